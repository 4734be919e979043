#say[
  Stabilite tasarımı ikinci mertebe etkilerini, geometrik kusurları ve akmanın rijitliği azaltmasını hesaba katar
  (#clause("6.1")). Genel analiz yönteminde bunlar, fiktif yükler ve azaltılmış rijitlikle analize girer; burkulma boyu
  eleman boyuna eşit alınır. Burkulma boyu yönteminde (#clause("6.4")) rijitlik azaltılmaz, bunun yerine $K$ katsayısı
  hesaplanır.
][
  Design for stability allows for second-order effects, for imperfections, and for the stiffness lost by yielding
  (#clause("6.1")). The direct analysis method puts them into the analysis, as notional loads and a reduced stiffness, and
  takes the member's own length for buckling. The effective length method (#clause("6.4")) keeps the full stiffness and
  finds a factor $K$ instead.
]

== #say[Genel analiz yöntemi][The direct analysis method]

#example(
  "Ç1",
  title: say[Pandül kolonları tutan çerçeve][A portal that holds up leaning columns],
  say[
    Tek açıklıklı bir moment çerçevesi, kendi yüklerini taşırken iki pandül kolonun da yanal stabilitesini sağlamaktadır.
    Çerçeveyi genel analiz yöntemiyle çözünüz ve elemanlarını kontrol ediniz.
  ][
    A single-bay moment frame carries its own loads and also steadies two leaning columns. Analyse it by the direct method,
    and check its members.
  ],
) <portal>

#example(
  "Ç1",
  title: say[Çerçevenin kolonu][The portal's column],
  member: "B",
  say[
    @portal çerçevesinin en çok zorlanan kolonunu, ikinci mertebe analizinden gelen kuvvetlerle kontrol ediniz.
  ][
    Check the most heavily used column of @portal under the forces of the second-order analysis.
  ],
)

== #say[Burkulma boyu][Effective length]

#example(
  "Nomogram",
  title: say[Nomogramla burkulma boyu][Effective length by the alignment chart],
  expect: "strengths-only",
  v => say[
    Yanal ötelenmesi önlenmemiş bir çerçevenin #v("L", unit: "m") boyundaki kolonu altta mafsallı, üstte bir kirişe rijit
    bağlıdır. Burkulma boyunu bulunuz.
  ][
    A column #v("L", unit: "m") long in a sway frame is pinned at its foot and rigidly joined to a beam at its head. Find
    its effective length.
  ],
)

#example(
  "Pandül kolonlu kat",
  title: say[Kat rijitliğiyle burkulma boyu][Effective length by storey stiffness],
  expect: "strengths-only",
  v => say[
    Nomogram pandül kolonları görmez. Katın #v("sum_Pr") olan düşey yükünün #v("PL") kadarını pandül kolonlar taşıdığına
    göre burkulma boyunu katın yanal rijitliğinden bulunuz.
  ][
    The chart knows nothing of leaning columns. They carry #v("PL") of a storey's #v("sum_Pr"). Find the effective length
    from the storey's lateral stiffness.
  ],
)

== #say[Yaklaşık ikinci mertebe analizi][Approximate second-order analysis]

#example(
  "B1 ve B2",
  title: say[Büyütme katsayıları][Amplifying first-order forces],
  expect: "strengths-only",
  v => say[
    Yüksekliği #v("Lkat", unit: "m") olan bir kat, #v("H") yatay kuvvet altında #v("Delta_H") ötelenmektedir. Bir kolonun
    birinci mertebe kuvvetlerini #clause("6.5") uyarınca büyütünüz.
  ][
    A storey #v("Lkat", unit: "m") high drifts #v("Delta_H") under a shear of #v("H"). Amplify the first-order forces of one
    of its columns by #clause("6.5").
  ],
)
