#say[
  Eksenel kuvvet ile eğilme momenti birlikte etkidiğinde her birinin dayanımı ayrı bulunur ve oranlar bir etkileşim
  denkleminde toplanır (#clause("11.1")). Momentler ikinci mertebe etkilerini içermelidir (@stability). Bölüm, burulmayı da
  kapsar.
][
  Where axial force and bending act together, each strength is found alone and the ratios are added in an interaction
  equation (#clause("11.1")). The moments must include second-order effects (@stability). The chapter covers torsion too.
]

== #say[Basınç ve eğilme][Compression and bending]

#example(
  "11.1",
  title: say[Eğilme etkisindeki kolon][A beam-column],
  v => say[
    Boyu #v("Lcx", unit: "m") olan #subject("11.1") elemanının ikinci mertebe analizi YDKT için #v("PY1") basınç ve
    #v("Mx_Y1") moment, GKT için #v("PG1") ve #v("Mx_G1") vermiştir. Elemanı kontrol ediniz.
  ][
    A second-order analysis of an #subject("11.1"), #v("Lcx", unit: "m") long, gives a compression of #v("PY1") and a moment
    of #v("Mx_Y1") for LRFD, and #v("PG1") and #v("Mx_G1") for ASD. Check the member.
  ],
) <beam-column>

#example(
  "11.1 B1",
  title: say[Birinci mertebe momentlerinin büyütülmesi][Amplifying first-order moments],
  detail: "results",
  say[
    @beam-column elemanını bu kez yüklerinden başlayarak çözünüz: ortasında #stated("11.1 B1", "FG") ve
    #stated("11.1 B1", "FQ"), ekseninde #stated("11.1 B1", "PG") ve #stated("11.1 B1", "PQ"). Momentleri $B_1$ katsayısıyla
    büyütünüz.
  ][
    Solve the member of @beam-column from its loads: #stated("11.1 B1", "FG") and #stated("11.1 B1", "FQ") at midspan, and
    #stated("11.1 B1", "PG") and #stated("11.1 B1", "PQ") along its axis. Amplify the moments by $B_1$.
  ],
)

#example(
  "11.2",
  title: say[Düzlem içi ve düzlem dışı kontrol][In and out of the plane],
  only: "combined-forces",
  say[
    @beam-column elemanını, düzlem içi stabiliteyi ve düzlem dışı burkulmayı ayrı ele alan #clause("11.1.3") ile kontrol
    ediniz.
  ][
    Check the member of @beam-column by #clause("11.1.3"), which treats stability in the plane and buckling out of it
    separately.
  ],
)

#say[
  Aynı eleman için üç yol YDKT ile sırasıyla #utilization("11.1", method: "ydkt"), #utilization("11.1 B1", method: "ydkt")
  ve #utilization("11.2", method: "ydkt") oranlarını verir.
][
  By LRFD the three ways give the one member ratios of #utilization("11.1", method: "ydkt"),
  #utilization("11.1 B1", method: "ydkt") and #utilization("11.2", method: "ydkt").
]

#example(
  "11.6",
  title: say[Konsol kolon, burkulma boyu yöntemi][A cantilever column by effective length],
  v => say[
    Zayıf ekseninde sürekli tutulan #subject("11.6") konsol kolonunun burkulma boyu #v("Lcx", unit: "m") alınmıştır. İkinci
    mertebe analizi YDKT için #v("PY1") ve #v("Mx_Y1") vermiştir. Kolonu kontrol ediniz.
  ][
    An #subject("11.6") cantilever column is braced all along about its weak axis, and has an effective length of
    #v("Lcx", unit: "m"). A second-order analysis gives #v("PY1") and #v("Mx_Y1") for LRFD. Check it.
  ],
) <cantilever>

#example(
  "11.6 B2",
  title: say[Konsol kolon, yaklaşık analiz][The cantilever by approximate analysis],
  only: "combined-forces",
  v => say[
    @cantilever kolonu #v("Hx") yatay kuvvet altında #v("Delta_H_x") ötelenmektedir. Birinci mertebe momentlerini $B_2$
    katsayısıyla büyüterek kontrol ediniz.
  ][
    The column of @cantilever drifts #v("Delta_H_x") under a lateral load of #v("Hx"). Amplify its first-order moments by
    $B_2$, and check it.
  ],
)

#example(
  "11.7",
  title: say[Konsol kolon, genel analiz yöntemi][The cantilever by direct analysis],
  detail: "results",
  v => say[
    Aynı kolon azaltılmış rijitlikle çözüldüğünde YDKT momenti #v("Mx_Y1") olur; buna karşılık burkulma boyu
    #v("Lcx", unit: "m") alınır. Kolonu kontrol ediniz.
  ][
    Analysed with a reduced stiffness, the same column has an LRFD moment of #v("Mx_Y1"), but an effective length of only
    #v("Lcx", unit: "m"). Check it.
  ],
)

#say[
  YDKT oranı burkulma boyu yöntemiyle #utilization("11.6", method: "ydkt"), genel analiz yöntemiyle
  #utilization("11.7", method: "ydkt") bulunur.
][
  The LRFD ratio is #utilization("11.6", method: "ydkt") by the effective length method and
  #utilization("11.7", method: "ydkt") by direct analysis.
]

#example(
  "Korniyer",
  title: say[Basınç ve eğilme altında korniyer][An angle in compression and bending],
  detail: "results",
  v => say[
    Boyu #v("Lcx", unit: "m") olan #subject("Korniyer") korniyeri sabit yükten #v("PG") basınç ve #v("Mx_G") moment
    almaktadır. Simetri ekseni olmadığından asal eksenlerinde kontrol ediniz.
  ][
    An angle #subject("Korniyer"), #v("Lcx", unit: "m") long, carries a compression of #v("PG") and a moment of #v("Mx_G")
    from dead load. It has no axis of symmetry, so check it about its principal axes.
  ],
)

== #say[Çekme ve eğilme][Tension and bending]

#example(
  "11.5",
  title: say[Eğilme etkisindeki çekme elemanı][A tie in bending],
  v => say[
    Boyu #v("L", unit: "m") olan #subject("11.5") elemanı YDKT için #v("TY1") çekme ve #v("Mx_Y1") moment almaktadır.
    Çekmenin yanal burulmalı burkulmayı geciktirmesinden (#clause("11.1.2")) yararlanarak kontrol ediniz.
  ][
    An #subject("11.5"), #v("L", unit: "m") long, carries a tension of #v("TY1") and a moment of #v("Mx_Y1") for LRFD. Check
    it, allowing for the way that tension delays lateral-torsional buckling (#clause("11.1.2")).
  ],
)

#example(
  "11.12",
  title: say[Başlığı delikli enkesit][A section with holes in its flanges],
  v => say[
    #subject("11.12") elemanının başlıklarında #v("dh") çaplı bulon delikleri vardır. Sabit yükten gelen #v("TG") çekme ve
    #v("Mx_G") moment için başlığın kırılmasını da içerecek biçimde kontrol ediniz.
  ][
    An #subject("11.12") has bolt holes of #v("dh") in its flanges. Check it, rupture of the flange included, for a
    dead-load tension of #v("TG") and a moment of #v("Mx_G").
  ],
)

== #say[Burulma][Torsion]

#say[
  Kapalı enkesitler burulmayı cidarlarında dolaşan kayma akımıyla taşır (#clause("11.3.1")). Açık enkesitlerde çarpılma
  normal gerilmeler de doğurur; bunlar mesnet koşullarına bağlıdır (#clause("11.3.3")).
][
  A closed section carries torsion by a shear flow round its wall (#clause("11.3.1")). In an open one, warping adds normal
  stresses, which depend on the supports (#clause("11.3.3")).
]

#example(
  "11.8",
  title: say[Kutu profilde burulma][A box in torsion],
  v => say[
    #subject("11.8") profili sabit yükten #v("Mz_G"), hareketli yükten #v("Mz_Q") burulma momenti almaktadır. Profili
    kontrol ediniz.
  ][
    An #subject("11.8") carries a torque of #v("Mz_G") from dead load and #v("Mz_Q") from live load. Check it.
  ],
)

#example(
  "11.9",
  title: say[Boruda burulma][A round tube in torsion],
  v => say[
    Boyu #v("L", unit: "m") olan #subject("11.9") profili sabit yükten #v("Mz_G"), hareketli yükten #v("Mz_Q") burulma
    momenti almaktadır. Profili kontrol ediniz.
  ][
    A tube #subject("11.9"), #v("L", unit: "m") long, carries a torque of #v("Mz_G") from dead load and #v("Mz_Q") from live
    load. Check it.
  ],
)

#example(
  "11.10",
  title: say[Dışmerkez yüklü kutu kiriş][A box beam under an eccentric load],
  v => say[
    Açıklığı #v("Lk", unit: "m") olan #subject("11.10") kirişine #stated("11.10", "wG") ve #stated("11.10", "wQ") yükleri
    #v("e") dışmerkezlikle etkimektedir. Eğilme, kesme ve burulmayı birlikte kontrol ediniz.
  ][
    An #subject("11.10") spans #v("Lk", unit: "m") under #stated("11.10", "wG") and #stated("11.10", "wQ"), which act
    #v("e") off its centre. Check bending, shear and torsion together.
  ],
) <eccentric>

#example(
  "11.10 z",
  title: say[Aynı kirişin bir ara kesiti][One section of the same beam],
  detail: "results",
  say[
    @eccentric kirişinin mesnede yakın bir kesitinde üç etki de önemlidir. Bu kesiti #clause("11.3.2") ile kontrol ediniz.
  ][
    Near a support of the beam of @eccentric, all three actions matter. Check that section by #clause("11.3.2").
  ],
)

#example(
  "11.11",
  title: say[Dışmerkez yüklü I konsol][An I cantilever under an eccentric load],
  v => say[
    Boyu #v("Lk", unit: "m") olan #subject("11.11") konsolunun ucuna #v("FG") sabit yük #v("e") dışmerkezlikle etkimektedir.
    Çarpılmayı hesaba katarak gerilmeleri kontrol ediniz.
  ][
    An #subject("11.11") cantilever, #v("Lk", unit: "m") long, carries a dead load of #v("FG") at its tip, #v("e") off its
    centre. Check its stresses, allowing for warping.
  ],
)

#example(
  "Burulan U",
  title: say[Mesnetleri bilinmeyen açık enkesit][An open section whose supports are unknown],
  expect: "not-covered",
  v => say[
    #subject("Burulan U") profili için yalnız #v("Mz_G") burulma momenti verilmiştir. Bu bilgi kontrol için yeterli midir?
  ][
    All that is known of a channel #subject("Burulan U") is a torque of #v("Mz_G"). Is that enough to check it?
  ],
)

#say[
  Değildir: çarpılmanın nerede önlendiği bilinmeden gerilmeler hesaplanamaz. Hesaplanamayan bir eleman uygun sayılmaz.
][
  It is not: the stresses cannot be found without knowing where warping is prevented. What cannot be calculated is never
  called adequate.
]
