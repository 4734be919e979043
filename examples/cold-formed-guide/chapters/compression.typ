#say[
  İnce cidarlı bir kolon üç biçimde burkulabilir. Genel burkulmada enkesit biçimini koruyarak eğilir veya burulur
  (#clause("E2")). Yerel burkulmada köşeler yerinde kalır, aralarındaki düz parçalar dalgalanır; burkulan parça yük taşımayı
  sürdürdüğünden etkin genişliğiyle hesaba girer (#clause("E3.1")). Çarpılmalı burkulmada başlık, dudağıyla birlikte döner
  (#clause("E4.1")). Dayanım bunların en küçüğüdür.
][
  A thin-walled column can buckle in three ways. In global buckling it bends or twists, and its section keeps its shape
  (#clause("E2")). In local buckling the corners stay put and the flats between them ripple; a buckled flat goes on carrying
  load, and counts with its effective width (#clause("E3.1")). In distortional buckling the flange turns together with its
  lip (#clause("E4.1")). The strength is the least of these.
]

#example(
  "Z dikme",
  title: say[Ortasından tutulan Z dikme][A Z column braced at mid-height],
  omit: "section-properties",
  remarks: (
    "local-buckling": say[
      Etkin genişlikler akma gerilmesinde değil, genel burkulmanın izin verdiği gerilmede hesaplanır.
    ][
      The effective widths are found at the stress that global buckling allows, and not at yield.
    ],
  ),
  v => say[
    #fact("Z dikme", "steel") çeliğinden #subject("Z dikme") dikmesinin boyu #v("KxLx", unit: "m") olup yanal ötelenmesi ve
    burulması #v("KyLy", unit: "m") arayla önlenmiştir. Sabit yükten #v("PG"), hareketli yükten #v("PQ"), kardan #v("PS")
    almaktadır. Dikmeyi kontrol ediniz.
  ][
    A column #subject("Z dikme") of #fact("Z dikme", "steel") steel is #v("KxLx", unit: "m") long, and is held against sway
    and twist every #v("KyLy", unit: "m"). It carries #v("PG") of dead load, #v("PQ") of live load and #v("PS") of snow.
    Check it.
  ],
)

#say[
  Dayanımı #governing("Z dikme", "compression") belirler: tasarım dayanımı
  #strength("Z dikme", "compression", method: "ydkt"), güvenli dayanım #strength("Z dikme", "compression", method: "gkt")
  olur.
][
  The column is governed by #governing("Z dikme", "compression"), with a design strength of
  #strength("Z dikme", "compression", method: "ydkt") and an allowable strength of
  #strength("Z dikme", "compression", method: "gkt").
]

#example(
  "362S162-54",
  title: say[Kaplamalı duvar dikmesi][A sheathed wall stud],
  brief: "local-buckling",
  v => say[
    Verileri AISI Tasarım El Kitabı'ndan alınan dikmenin boyu #v("KxLx", unit: "m") olup kaplama, başlığın dönmesine
    #stated("362S162-54", "k_phi") rijitlikle karşı koymaktadır. YDKT için #v("PY1"), GKT için #v("PG1") yükünü kontrol
    ediniz.
  ][
    This stud, whose data come from the AISI Design Manual, is #v("KxLx", unit: "m") long. Its sheathing resists the turning
    of a flange with #stated("362S162-54", "k_phi"). Check it for #v("PY1") by LRFD and #v("PG1") by ASD.
  ],
)

#example(
  "Simetrisiz Z",
  title: say[Başlıkları eşit olmayan Z][A Z with unequal flanges],
  expect: "strengths-only",
  only: "axial-compression",
  detail: "formulas",
  say[
    #subject("Simetrisiz Z") profilinin simetrisi yoktur; iki eksendeki eğilme ile burulma birlikte oluşur.
    #stated("Simetrisiz Z", "KxLx", unit: "m") ve #stated("Simetrisiz Z", "KyLy", unit: "m") için basınç dayanımını bulunuz.
  ][
    A section #subject("Simetrisiz Z") has no symmetry, so that it bends about both axes and twists all at once. Find its
    compressive strength for #stated("Simetrisiz Z", "KxLx", unit: "m") and #stated("Simetrisiz Z", "KyLy", unit: "m").
  ],
)

#say[
  @stud-table bir dizi C profilin dayanımını verir. @column-chart, aynı profillerde dayanımın boyla nasıl azaldığını
  gösterir.
][
  @stud-table gives the strengths of a range of C sections, and @column-chart shows how they fall with length.
]

#capacity-table("studs", "compression") <stud-table>

#capacity-chart("studs", "compression-length") <column-chart>
