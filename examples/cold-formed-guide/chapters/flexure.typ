#say[
  Kirişte de aynı üç burkulma biçimi incelenir: yanal burulmalı (#clause("F2.1")), yerel (#clause("F3.1")) ve çarpılmalı.
  Etkin genişlikler gerilmeye, gerilme de tarafsız eksenin yerine bağlı olduğundan etkin enkesit ardışık yaklaşımla bulunur.
  İnce gövde ayrıca kesmede burkulabilir (#clause("G2.1")) ve mesnette buruşabilir (#clause("G5")).
][
  A beam has the same three kinds of buckling: lateral-torsional (#clause("F2.1")), local (#clause("F3.1")) and
  distortional. The effective widths depend on the stress, and the stress on the neutral axis, so the effective section is
  found by iteration. A thin web may also buckle in shear (#clause("G2.1")) or cripple at a support (#clause("G5")).
]

#example(
  "Döşeme kirişi",
  title: say[İç mesnet üzerinde döşeme kirişi][A floor joist over an inner support],
  v => say[
    Sürekli bir #subject("Döşeme kirişi") kirişi, genişliği #v("N") olan iç mesnede oturmaktadır. Mesnette sabit yükten
    #v("Mx_G"), hareketli yükten #v("Mx_Q") moment vardır. Eğilmeyi, kesmeyi, gövde buruşmasını ve etkileşimlerini kontrol
    ediniz.
  ][
    A continuous joist #subject("Döşeme kirişi") bears on an inner support #v("N") wide. The moment there is #v("Mx_G") from
    dead load and #v("Mx_Q") from live load. Check bending, shear, web crippling and their interactions.
  ],
)

#say[
  Eğilmeyi #governing("Döşeme kirişi", "flexure_x") belirler. En büyük oran #utilization("Döşeme kirişi") olup tek başına
  eğilmenin oranı yalnız #utilization("Döşeme kirişi", of: "bending-about-x") kadardır; iç mesnette etkileşim göz ardı
  edilemez.
][
  Bending is governed by #governing("Döşeme kirişi", "flexure_x"). The greatest ratio is #utilization("Döşeme kirişi"),
  against only #utilization("Döşeme kirişi", of: "bending-about-x") for bending alone: at an inner support the interactions
  cannot be ignored.
]

#assert(utilization-number("Döşeme kirişi") > utilization-number("Döşeme kirişi", of: "bending-about-x"))

#example(
  "Aşık, iç mesnet",
  title: say[İç mesnet üzerinde aşık][A purlin over an inner support],
  detail: "formulas",
  brief: ("local-buckling", "strength-of-the-braced-section"),
  v => say[
    Sürekli bir #subject("Aşık, iç mesnet") aşığının mesnedinde sabit yük #v("Mx_G"), kar #v("Mx_S") moment doğurur. Kaplama
    yalnız üst başlığı tutar; burada basınç altında olan ise alt başlıktır. Aşığı kontrol ediniz.
  ][
    Over a support of a continuous purlin #subject("Aşık, iç mesnet"), dead load gives a moment of #v("Mx_G") and snow one
    of #v("Mx_S"). The sheeting holds only the top flange, and here it is the bottom one that is in compression. Check the
    purlin.
  ],
)

#example(
  "Lento",
  title: say[Soğuk şekillendirmeden yararlanan lento][A lintel that gains from cold work],
  detail: "formulas",
  brief: "local-buckling",
  v => say[
    Kalın cidarlı #subject("Lento") lentosu sabit yükten #v("Mx_G") moment ve #v("Vy_G") kesme kuvveti almaktadır. Köşelerde
    artan akma gerilmesini (#clause("A3.3.2")) hesaba katarak kontrol ediniz.
  ][
    A stocky lintel #subject("Lento") carries a moment of #v("Mx_G") and a shear of #v("Vy_G") from dead load. Check it,
    allowing for the higher yield stress of its corners (#clause("A3.3.2")).
  ],
)

#say[
  @beam-chart, tutulmayan boy uzadıkça Z profillerin moment dayanımının nasıl düştüğünü gösterir.
][
  @beam-chart shows how the flexural strength of the Z sections falls as their unbraced length grows.
]

#capacity-chart("purlins", "flexure-length") <beam-chart>
