#say[
  Hesapta çeliğin karakteristik akma gerilmesi $F_y$ ve çekme dayanımı $F_u$ kullanılır. Kalın levhalarda bu değerler
  azalır. Elastisite modülü bütün sınıflarda #stated("7.1", "E"), kayma modülü #stated("7.1", "G") alınır. @grades,
  örneklerde geçen üç sınıfın ince cidarlar için değerlerini verir.
][
  A calculation takes the steel's characteristic yield stress $F_y$ and tensile strength $F_u$. Both may be lower in thick
  plates. Every grade has the elastic modulus #stated("7.1", "E") and the shear modulus #stated("7.1", "G"). @grades gives
  the three grades of the examples, for thin walls.
]

#figure(
  table(
    columns: 3,
    say[Sınıf][Grade], $F_y$, $F_u$,
    ..("7.1", "7.7", "8.1").map(check => (fact(check, "steel"), value(check, "F_y"), value(check, "F_u"))).flatten(),
  ),
  caption: say[Örneklerdeki yapısal çelikler][The structural steels of the examples],
) <grades>
