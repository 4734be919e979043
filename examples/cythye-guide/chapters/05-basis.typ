#say[
  Her sınır durum için bir karakteristik dayanım $R_n$ hesaplanır. Yük ve dayanım katsayıları ile tasarımda (YDKT),
  katsayılarla büyütülmüş yüklerin etkisi $R_u$ tasarım dayanımını aşamaz. Güvenlik katsayıları ile tasarımda (GKT), işletme
  yüklerinin etkisi $R_a$ güvenli dayanımı aşamaz:
][
  Each limit state has a nominal strength $R_n$. In load and resistance factor design (LRFD), the effect $R_u$ of the
  factored loads may not exceed the design strength. In allowable strength design (ASD), the effect $R_a$ of the service
  loads may not exceed the allowable strength:
]

#[$ R_u <= phi.alt R_n wide wide R_a <= R_n \/ Omega $]

#say[
  Her yöntemin kendi yük birleşimleri vardır; biriyle bulunan kuvvet ötekinin dayanımıyla karşılaştırılamaz. Örneklerdeki
  kullanım oranı, gerekli dayanımın mevcut dayanıma oranıdır. Enkesitin sınıfı (#clause("5.1A", form: "table") ve
  #clause("5.1B", form: "table")), yerel burkulmanın dayanımı azaltıp azaltmadığını belirler.
][
  Each method has its own load combinations, and a force from one is never compared with a strength of the other. The
  utilization in the examples is the required strength over the available one. The class of a section
  (#clause("5.1A", form: "table") and #clause("5.1B", form: "table")) tells whether local buckling lowers its strength.
]

#example(
  "Yapma kesit",
  title: say[Bir yapma enkesitin dayanımları][The strengths of a welded section],
  expect: "strengths-only",
  detail: "results",
  v => say[
    Başlıkları eşit olmayan #subject("Yapma kesit") yapma enkesiti #fact("Yapma kesit", "steel") çeliğindendir ve
    #v("Lb", unit: "m") arayla tutulmuştur. Enkesiti her etki için sınıflandırınız ve dayanımlarını bulunuz.
  ][
    The welded section #subject("Yapma kesit"), with unequal flanges, is of #fact("Yapma kesit", "steel") steel and is
    braced every #v("Lb", unit: "m"). Classify it for each action, and find its strengths.
  ],
)
