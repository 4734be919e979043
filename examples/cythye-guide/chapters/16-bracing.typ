#say[
  Bir destek, elemanın burkulma boyunu ancak hem yeterince dayanıklı hem de yeterince rijitse kısaltır. Çaprazlı (panel) bir
  destek iki komşu noktanın birbirine göre hareketini, noktasal bir destek ise tek bir noktanın hareketini önler. Seri bağlı
  parçaların esneklikleri toplanır.
][
  A brace shortens a member's buckling length only if it is both strong enough and stiff enough. Panel bracing holds two
  neighbouring points relative to each other, and point bracing holds one point alone. The flexibilities of parts in series
  add up.
]

#example(
  "Kolon desteği",
  title: say[Kolonun noktasal desteği][A column's point brace],
  v => say[
    #stated("Kolon desteği", "PG") ve #stated("Kolon desteği", "PQ") taşıyan bir kolon #v("Lbr", unit: "m") arayla
    tutulacaktır. Destek çubuğu, eğilerek esneyen bir kirişe dayanmaktadır. Gerekli dayanımı bulunuz ve rijitliği kontrol
    ediniz.
  ][
    A column that carries #stated("Kolon desteği", "PG") and #stated("Kolon desteği", "PQ") is to be braced every
    #v("Lbr", unit: "m"). The strut that holds it bears on a beam, which bends. Find the strength that is needed, and check
    the stiffness.
  ],
)

#example(
  "Levha kirişler",
  title: say[Kirişlerin yatay çaprazı][Plan bracing of girders],
  v => say[
    Levha kirişlerin basınç başlıkları #v("Lbr", unit: "m") arayla bir yatay çapraz sistemine bağlanmıştır. Her kiriş sabit
    yükten #v("Mx_G"), hareketli yükten #v("Mx_Q") moment taşımaktadır. Diyagonali kontrol ediniz.
  ][
    The compression flanges of plate girders are tied to plan bracing every #v("Lbr", unit: "m"). Each girder carries a
    moment of #v("Mx_G") from dead load and #v("Mx_Q") from live load. Check the diagonal.
  ],
)
