#say[
  Bu ek, önceki bölümleri tek bir yapıda birleştirir. Yapı, #value("shed/Rüzgar", "B", unit: "m") açıklığında ve
  #value("shed/Rüzgar", "L", unit: "m") uzunluğundadır. Enine doğrultuda #value("shed/Kar", "a", unit: "m") aralıklı
  çerçeveler, boyuna doğrultuda düşey çaprazlar çalışır. Kalkan duvar dikmeleri, çatı çaprazları, birleşimler ve temeller
  ele alınmamıştır.
][
  This appendix brings the chapters together in one building, #value("shed/Rüzgar", "B", unit: "m") wide and
  #value("shed/Rüzgar", "L", unit: "m") long. Portals #value("shed/Kar", "a", unit: "m") apart carry it across, and vertical
  bracing along its length. Gable posts, roof bracing, connections and foundations are left out.
]

== #say[Yükler][Loads]

#example(
  "shed/Kar",
  title: say[Kar][Snow],
  expect: "strengths-only",
  v => say[
    Çatı eğimi #v("alpha"), zemin kar yükü #v("sk") olduğuna göre bir iç çerçeveye gelen kar yükünü bulunuz.
  ][
    The roof slopes at #v("alpha"), and the snow on the ground weighs #v("sk"). Find the load on an inner portal.
  ],
)

#example(
  "Rüzgar",
  title: say[Rüzgar][Wind],
  expect: "strengths-only",
  v => say[
    Mahya yüksekliği #v("h", unit: "m"), temel rüzgar hızı #v("vb_0") olduğuna göre bir iç çerçeveye gelen rüzgar yüklerini
    bulunuz.
  ][
    The ridge is #v("h", unit: "m") high, and the basic wind speed is #v("vb_0"). Find the wind loads on an inner portal.
  ],
)

#example(
  "Deprem, enine",
  title: say[Enine doğrultuda deprem][The earthquake across the building],
  expect: "strengths-only",
  say[
    #stated("Deprem, enine", "SS") ve #stated("Deprem, enine", "S1", nth: 1) için bir çerçevenin eşdeğer deprem yükünü
    bulunuz. Periyodu çerçevenin yer değiştirmelerinden hesaplayınız.
  ][
    Find the equivalent lateral load of one portal for #stated("Deprem, enine", "SS") and
    #stated("Deprem, enine", "S1", nth: 1). Take its period from its displacements.
  ],
)

#example(
  "Deprem, boyuna",
  title: say[Boyuna doğrultuda deprem][The earthquake along the building],
  expect: "strengths-only",
  detail: "results",
  say[
    Yapının dörtte birini taşıyan bir çaprazlı açıklığın deprem yükünü bulunuz.
  ][
    Find the earthquake load of one braced bay, which takes a quarter of the building.
  ],
)

== #say[Taşıyıcı sistem][The structure]

#say[
  Aşağıdaki modellerin yükleri, yukarıdaki sonuçlardan girdi dosyasına aktarılmıştır. Yapının yeri değişirse yeniden
  aktarılmaları gerekir.
][
  The loads of the models below were copied into the input file from the results above. If the site changes, they must be
  copied again.
]

#example(
  "Çerçeve",
  title: say[İç çerçeve][An inner portal],
  say[
    Tabanı ankastre çerçeveyi sabit yük, kar, rüzgar ve deprem altında genel analiz yöntemiyle çözünüz. Elemanları, mahya
    sehimini ve yatay yer değiştirmeyi kontrol ediniz.
  ][
    Analyse the fixed-base portal by the direct method under dead load, snow, wind and earthquake. Check its members, the
    deflection of its ridge, and its drift.
  ],
) <shed-frame>

#example(
  "Çerçeve",
  title: say[Çerçeve kirişi][The rafter],
  member: "CD",
  say[
    @shed-frame çerçevesinin en çok zorlanan kirişini, belirleyici yük birleşimleri için kontrol ediniz.
  ][
    Check the most heavily used rafter of @shed-frame under the combinations that govern it.
  ],
)

#example(
  "Düşey çapraz",
  title: say[Çaprazlı açıklık][A braced bay],
  say[
    Yan duvardaki çaprazlı açıklığı rüzgar ve deprem için çözünüz. Yalnız çekmeye çalışan diyagonaller modele alınmıştır.
  ][
    Analyse the braced bay of a side wall for wind and earthquake. Only the diagonals that are in tension are modelled.
  ],
)

#example(
  "Aşık",
  title: say[Aşık][A purlin],
  detail: "results",
  omit: "section-properties",
  v => say[
    Soğuk şekillendirilmiş #subject("Aşık") aşığı #v("Lb", unit: "m") arayla gergilerle tutulmuştur. Kar ve rüzgar emmesi
    için AISI S100-16'ya göre kontrol ediniz.
  ][
    A cold-formed purlin #subject("Aşık") is held by sag rods every #v("Lb", unit: "m"). Check it to AISI S100-16 for snow
    and for wind uplift.
  ],
)
