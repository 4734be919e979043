#say[
  Bir basınç elemanının dayanımı, elastik burkulma gerilmesi $F_e$ en küçük olan burkulma biçiminden bulunur
  (#clause("8.2")). Çift simetri eksenli profillerde bu genellikle eğilmeli burkulmadır; tek simetri eksenli enkesitler
  eğilirken burulabilir de (#clause("8.2.2")). Narin enkesit parçaları etkin genişlikleriyle hesaba girer (#clause("8.5")).
][
  The strength of a compression member follows from the mode with the least elastic buckling stress $F_e$ (#clause("8.2")).
  For doubly symmetric sections that is usually flexural buckling; a singly symmetric one may twist as it bends
  (#clause("8.2.2")). Slender elements count with their effective widths (#clause("8.5")).
]

== #say[Eğilmeli burkulma][Flexural buckling]

#example(
  "8.1",
  title: say[Ortasından tutulan kolon][A column braced at mid-height],
  remarks: (
    "P_n": say[
      Karakteristik dayanım iki yöntem için ortaktır; yöntemler buradan sonra ayrılır.
    ][
      The nominal strength serves both methods, which part from here on.
    ],
  ),
  v => say[
    #fact("8.1", "steel") çeliğinden #subject("8.1") kolonunun burkulma boyu kuvvetli eksende #v("Lcx", unit: "m"), zayıf
    eksende #v("Lcy", unit: "m") olarak verilmiştir. Kolon sabit yükten #v("PG"), hareketli yükten #v("PQ") almaktadır.
    Kolonu kontrol ediniz.
  ][
    An #subject("8.1") column of #fact("8.1", "steel") steel has effective lengths of #v("Lcx", unit: "m") about its strong
    axis and #v("Lcy", unit: "m") about its weak one. It carries #v("PG") of dead load and #v("PQ") of live load. Check it.
  ],
) <column>

#say[
  Kolonun kullanım oranı YDKT ile #utilization("8.1", method: "ydkt"), GKT ile #utilization("8.1", method: "gkt") bulunur.
  Ön boyutlandırmada @columns kullanılabilir; tablo, burkulma boyunun dayanımı ne kadar hızlı düşürdüğünü de gösterir.
][
  The column's utilization is #utilization("8.1", method: "ydkt") by LRFD and #utilization("8.1", method: "gkt") by ASD. For
  a first choice of section use @columns, which also shows how quickly strength falls with length.
]

#capacity-table("heb", "p-0-5-4-m", rows: ("HE 200 B", "HE 240 B", "HE 300 B", "HE 360 B", "HE 400 B", "HE 450 B")) <columns>

#example(
  "8.4",
  title: say[Boru kolon][A round tube],
  v => say[
    İki ucu mafsallı #subject("8.4") kolonunun boyu #v("Lcx", unit: "m") olarak verilmiştir. #stated("8.4", "PG") ve
    #stated("8.4", "PQ") için kontrol ediniz.
  ][
    A pin-ended column #subject("8.4") is #v("Lcx", unit: "m") long. Check it for #stated("8.4", "PG") and
    #stated("8.4", "PQ").
  ],
)

== #say[T enkesitler ve korniyerler][Tees and angles]

#example(
  "8.2",
  title: say[T enkesitli basınç çubuğu][A tee strut],
  v => say[
    Bir I profilin ikiye kesilmesiyle elde edilen #subject("8.2") çubuğunun burkulma boyu #v("Lcx", unit: "m") olarak
    verilmiştir. #stated("8.2", "PG") ve #stated("8.2", "PQ") için kontrol ediniz.
  ][
    A strut #subject("8.2"), cut from an I-section, has an effective length of #v("Lcx", unit: "m"). Check it for
    #stated("8.2", "PG") and #stated("8.2", "PQ").
  ],
)

#example(
  "8.8",
  title: say[Gövdesi narin T enkesit][A tee with a slender stem],
  v => say[
    #subject("8.8") çubuğunun gövdesi narindir. Burkulma boyu #v("Lcx", unit: "m") olduğuna göre #stated("8.8", "PG") ve
    #stated("8.8", "PQ") için kontrol ediniz.
  ][
    The stem of a strut #subject("8.8") is slender. Its effective length is #v("Lcx", unit: "m"). Check it for
    #stated("8.8", "PG") and #stated("8.8", "PQ").
  ],
)

#say[
  Belirleyici sınır durum ilk çubukta #governing("8.2", "compression"), ikincisinde #governing("8.8", "compression")
  olmuştur.
][
  The first strut is governed by #governing("8.2", "compression"), and the second by #governing("8.8", "compression").
]

#example(
  "8.7",
  title: say[Tek kolundan bağlı korniyer][An angle connected by one leg],
  v => say[
    Düzlem bir kafesin #v("L", unit: "m") boyundaki #subject("8.7") örgü çubuğu kısa kolundan bağlanmıştır. Dışmerkezliği
    #clause("8.3") uyarınca etkin narinlikle hesaba katarak #stated("8.7", "PG") için kontrol ediniz.
  ][
    A web member #subject("8.7") of a plane truss is #v("L", unit: "m") long and is connected by its short leg. Check it for
    #stated("8.7", "PG"), allowing for the eccentricity by the effective slenderness of #clause("8.3").
  ],
)

== #say[Yapma enkesitler][Built-up members]

#say[
  Parçaları aralıklı bağlanan bir eleman, bağlantılardaki kayma nedeniyle tek parça bir elemandan daha narin davranır
  (#clause("8.4")).
][
  A member whose parts are joined at intervals is more slender than a solid one, since its connectors deform in shear
  (#clause("8.4")).
]

#example(
  "8.6",
  title: say[Çift korniyer][A double angle],
  v => say[
    #subject("8.6") çubuğunun korniyerleri #v("a", unit: "m") arayla kaynaklı ara levhalarla bağlanmıştır. Burkulma boyu
    #v("Lcx", unit: "m") olduğuna göre #stated("8.6", "PG") için kontrol ediniz.
  ][
    The angles of a strut #subject("8.6") are joined by welded fillers #v("a", unit: "m") apart. Its effective length is
    #v("Lcx", unit: "m"). Check it for #stated("8.6", "PG").
  ],
)

#example(
  "8.5",
  title: say[Kafes bağlantılı kolon][A laced column],
  v => say[
    #subject("8.5") kolonunun iki profili tek sıra örgü çubuklarıyla birleştirilmiştir. Burkulma boyu #v("Lcx", unit: "m")
    olduğuna göre kolonu ve örgü çubuğunu #stated("8.5", "PG") için kontrol ediniz.
  ][
    The two channels of a column #subject("8.5") are joined by single lacing. Its effective length is #v("Lcx", unit: "m").
    Check the column and a lacing bar for #stated("8.5", "PG").
  ],
)
