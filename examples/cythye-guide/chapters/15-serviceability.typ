#say[
  Yeterince dayanıklı bir yapı, fazla sehim yapıyorsa yine de kullanılamaz. Yer değiştirmeler büyütülmemiş yüklerle
  hesaplanır (#clause("15.1")); bu nedenle sonuç iki tasarım yönteminde aynıdır. Düşey yer değiştirme sınırları
  #clause("15.2") ile verilir.
][
  A structure that is strong enough is still unfit for use if it sags too far. Displacements are found under unfactored
  loads (#clause("15.1")), so the result is the same by both design methods. #clause("15.2") limits vertical deflection.
]

#example(
  "Döşeme kirişi",
  title: say[Döşeme kirişinin sehimi][The deflection of a floor beam],
  v => say[
    Açıklığı #v("L", unit: "m") olan basit kirişe #v("delta_0") ters sehim verilmiştir. #stated("Döşeme kirişi", "wG") ve
    #stated("Döşeme kirişi", "wQ") altındaki sehimini kontrol ediniz.
  ][
    A simple beam spans #v("L", unit: "m") and has a camber of #v("delta_0"). Check its deflection under
    #stated("Döşeme kirişi", "wG") and #stated("Döşeme kirişi", "wQ").
  ],
)
