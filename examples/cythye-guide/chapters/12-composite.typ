#say[
  Kompozit bir elemanda çelik ile beton birlikte çalışır. Enkesit dayanımı plastik gerilme dağılımından bulunur ve betonun
  çekme dayanımı ihmal edilir (#clause("12.2.1")). Birlikte çalışma kendiliğinden olmaz: iki malzeme arasında aktarılacak
  kuvvet de hesaplanmalıdır (#clause("12.7.1") ve #clause("12.8.2")).
][
  In a composite member, steel and concrete act together. The section's strength comes from a plastic distribution of
  stress, without tension in the concrete (#clause("12.2.1")). They do not act together unaided: the force that passes
  between them must be designed for too (#clause("12.7.1") and #clause("12.8.2")).
]

== #say[Eksenel kuvvet][Axial force]

#example(
  "12.2",
  title: say[Beton dolgulu boru][A filled round tube],
  expect: "strengths-only",
  v => say[
    Çapı #v("D") olan bir boru, dayanımı #v("fck") olan betonla doldurulmuştur. Çekme dayanımını ve enkesitin diğer
    dayanımlarını bulunuz.
  ][
    A tube of #v("D") diameter is filled with concrete of #v("fck"). Find its tensile strength, and the other strengths of
    its section.
  ],
)

#example(
  "12.3",
  title: say[Beton dolgulu kutu kolon][A filled box column],
  v => say[
    Burkulma boyu #v("Lcx", unit: "m") olan beton dolgulu bir kutu kolon #stated("12.3", "PG") ve #stated("12.3", "PQ")
    taşımaktadır. Yük çeliğe etkimekte ve betona bir iç çerçeve levhasıyla aktarılmaktadır. Kolonu ve yük aktarımını kontrol
    ediniz.
  ][
    A filled box column with an effective length of #v("Lcx", unit: "m") carries #stated("12.3", "PG") and
    #stated("12.3", "PQ"). The load is applied to the steel, and an inner ring plate passes the concrete its share. Check
    the column and the transfer.
  ],
)

#example(
  "12.4",
  title: say[Betona gömülü kolon][An encased column],
  v => say[
    Bir I profil, kenarı #v("h1") olan kare bir betonarme enkesite gömülmüştür. Burkulma boyu #v("Lcx", unit: "m") olup
    #stated("12.4", "PG") ve #stated("12.4", "PQ") betona etkimektedir. Kolonu kontrol ediniz; yük aktarımını hem levhalarla
    hem başlıklı ankrajlarla çözünüz.
  ][
    An I-section is encased in a reinforced concrete square of #v("h1"). Its effective length is #v("Lcx", unit: "m"), and
    #stated("12.4", "PG") and #stated("12.4", "PQ") are applied to the concrete. Check the column, and design the transfer
    both by bearing plates and by studs.
  ],
) <encased>

#example(
  "12.5",
  title: say[Gömülü enkesitte çekme][An encased section in tension],
  expect: "strengths-only",
  only: "axial-tension",
  say[
    @encased enkesitinin çekme dayanımını bulunuz. Çekmeyi yalnız çelik profil ile boyuna donatı taşır.
  ][
    Find the tensile strength of the section of @encased. Only the steel section and the bars carry tension.
  ],
)

== #say[Kirişler][Beams]

#example(
  "12.6",
  title: say[Tam etkileşimli kiriş][A fully composite beam],
  expect: "strengths-only",
  v => say[
    Açıklığı #v("L", unit: "m") olan bir kiriş, toplam kalınlığı #v("hc") olan trapez saclı bir döşemeyle tam etkileşimli
    çalışmaktadır. Moment dayanımını bulunuz.
  ][
    A beam that spans #v("L", unit: "m") acts in full with a slab on steel deck, #v("hc") deep overall. Find its flexural
    strength.
  ],
)

#example(
  "12.8",
  title: say[Geçici desteksiz ana kiriş][An unshored girder],
  expect: "inadequate",
  v => say[
    Açıklığı #v("L", unit: "m") olan bir ana kiriş, üçte bir noktalarında tali kirişleri taşımaktadır. Beton dökülürken
    desteklenmeyecek ve ters sehim verilmeyecektir. Yapım ve kullanım aşamalarını kontrol ediniz.
  ][
    A girder spans #v("L", unit: "m") and carries secondary beams at its third points. It has no camber, and is not shored
    while the concrete is cast. Check it during construction and in service.
  ],
)

#say[
  Eğilmede oran #utilization("12.8", of: "bending") olduğu hâlde toplam sehimde #utilization("12.8", of: "deflection-total")
  olur. Islak betonun yol açtığı sehim kalıcıdır; ters sehim ya da geçici destek gerekir.
][
  The ratio is #utilization("12.8", of: "bending") in bending, but #utilization("12.8", of: "deflection-total") for the
  total deflection. The sag under the wet concrete stays, so the girder needs camber or shoring.
]

#assert(utilization-number("12.8", of: "bending") < 1)

#example(
  "12.9a",
  title: say[Tali döşeme kirişi][A floor beam],
  v => say[
    Açıklığı #v("L", unit: "m") olan tali kirişte sacın hadveleri kirişe diktir. Tam etkileşim için gereken #v("dsa") çaplı
    ankrajların sayısını bulunuz ve kirişi kontrol ediniz.
  ][
    A floor beam spans #v("L", unit: "m") across the ribs of the deck. Find how many studs of #v("dsa") full interaction
    needs, and check the beam.
  ],
) <floor-beam>

#example(
  "12.9b",
  title: say[Kısmi etkileşim][Partial interaction],
  omit: "section-properties",
  detail: "formulas",
  v => say[
    @floor-beam kirişini, her yarım açıklıkta yalnız #v("N") ankraj kullanarak yeniden kontrol ediniz.
  ][
    Check the beam of @floor-beam again, with only #v("N") studs in each half of the span.
  ],
)

#say[
  Ankrajlar azalınca karakteristik moment dayanımı #strength("12.9a", "flexure_x") yerine #strength("12.9b", "flexure_x")
  olur.
][
  With fewer studs the nominal moment is #strength("12.9b", "flexure_x") instead of #strength("12.9a", "flexure_x").
]

== #say[Eksenel kuvvet ve eğilme][Axial force and bending]

#example(
  "12.10",
  title: say[Eğilme etkisindeki dolgulu kutu][A filled box in bending],
  v => say[
    Burkulma boyu #v("Lcx", unit: "m") olan beton dolgulu bir kutu kolon YDKT için #v("PY1") basınç, #v("Mx_Y1") moment ve
    #v("Vy_Y1") kesme kuvveti almaktadır. Kolonu kontrol ediniz.
  ][
    A filled box column with an effective length of #v("Lcx", unit: "m") carries, for LRFD, a compression of #v("PY1"), a
    moment of #v("Mx_Y1") and a shear of #v("Vy_Y1"). Check it.
  ],
)

#example(
  "12.11",
  title: say[Eğilme etkisindeki gömülü kolon][An encased column in bending],
  v => say[
    Kenarı #v("h1") olan gömülü bir kolon YDKT için #v("PY1") basınç, #v("Mx_Y1") moment ve #v("Vy_Y1") kesme kuvveti
    almaktadır. Kolonu kontrol ediniz.
  ][
    An encased column #v("h1") square carries, for LRFD, a compression of #v("PY1"), a moment of #v("Mx_Y1") and a shear of
    #v("Vy_Y1"). Check it.
  ],
)

#example(
  "S1",
  title: say[İki eksenli eğilmede dolgulu boru][A filled tube bent about both axes],
  detail: "results",
  v => say[
    Çapı #v("D"), burkulma boyu #v("Lcx", unit: "m") olan beton dolgulu bir boru, #stated("S1", "PG") ve #stated("S1", "PQ")
    ile birlikte iki eksende moment almaktadır. Kolonu kontrol ediniz.
  ][
    A filled tube of #v("D") diameter, with an effective length of #v("Lcx", unit: "m"), carries #stated("S1", "PG") and
    #stated("S1", "PQ") with moments about both axes. Check it.
  ],
)

#example(
  "S2",
  title: say[İki eksenli eğilmede gömülü kolon][An encased column bent about both axes],
  detail: "results",
  v => say[
    Kenarı #v("h1") olan gömülü bir kolon YDKT için #v("PY1") basınç ile #v("Mx_Y1") ve #v("My_Y1") momentlerini almaktadır.
    Kolonu kontrol ediniz.
  ][
    An encased column #v("h1") square carries, for LRFD, a compression of #v("PY1") and moments of #v("Mx_Y1") and
    #v("My_Y1"). Check it.
  ],
)
