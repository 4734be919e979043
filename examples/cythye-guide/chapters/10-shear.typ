#say[
  Kesme kuvvetini gövde taşır. Kalın bir gövde kaymada akar; narin bir gövde daha önce burkulur (#clause("10.2.1")). Düşey
  rijitlik levhaları burkulma dayanımını artırır ve iç panellerde çekme alanı katkısından yararlanmayı sağlar
  (#clause("10.3")). Kesmenin belirleyici olduğu iki kiriş @short-beam ile @girder içinde görülmüştü.
][
  The web carries the shear. A stocky web yields, and a slender one buckles first (#clause("10.2.1")). Transverse stiffeners
  raise the buckling strength, and let inner panels count on a tension field (#clause("10.3")). @short-beam and @girder have
  already shown two beams that shear governs.
]

== #say[I ve U enkesitler][I-sections and channels]

#example(
  "10.2",
  title: say[U profil][A channel],
  v => say[
    #fact("10.2", "steel") çeliğinden #subject("10.2") profilinde gerekli kesme dayanımı YDKT için #v("Vy_Y1"), GKT için
    #v("Vy_G1") olarak bulunmuştur. Profili kontrol ediniz.
  ][
    A channel #subject("10.2") of #fact("10.2", "steel") steel needs a shear strength of #v("Vy_Y1") by LRFD and #v("Vy_G1")
    by ASD. Check it.
  ],
)

#example(
  "10.3",
  title: say[Rijitlik levhasız narin gövde][A slender web without stiffeners],
  only: "shear",
  v => say[
    @girder kirişinin enkesiti aynı yüklerle #v("Lk", unit: "m") açıklıkta kullanılmaktadır. Gövdeyi kesme kuvveti için
    kontrol ediniz.
  ][
    The section of @girder carries the same loads over a span of #v("Lk", unit: "m"). Check its web in shear.
  ],
)

#example(
  "10.5",
  title: say[Rijitlik levhalı kiriş][A stiffened girder],
  expect: "inadequate",
  brief: ("section-properties", "bending"),
  v => say[
    Yüksekliği #v("d"), açıklığı #v("Lk", unit: "m") olan bir levha kiriş, yayılı yükle birlikte üç tekil yük taşımaktadır.
    Gövde panellerini, çekme alanı katkısını da kullanarak, ve rijitlik levhalarını kontrol ediniz.
  ][
    A plate girder #v("d") deep spans #v("Lk", unit: "m") under a line load and three point loads. Check its web panels,
    using the tension field, and its stiffeners.
  ],
)

#say[
  En büyük oran YDKT ile #utilization("10.5", method: "ydkt"), GKT ile #utilization("10.5", method: "gkt") olur. Sınırdaki
  bir eleman bir yöntemle yeterli, ötekiyle yetersiz çıkabilir; bir projede baştan sona tek yöntem kullanılır.
][
  The greatest ratio is #utilization("10.5", method: "ydkt") by LRFD and #utilization("10.5", method: "gkt") by ASD. A
  member at the limit can pass by one method and fail by the other; a project keeps to one method throughout.
]

#assert(utilization-number("10.5", method: "ydkt") <= 1)

== #say[Diğer enkesitler][Other sections]

#example(
  "10.7",
  title: say[Boru][A round tube],
  v => say[
    #subject("10.7") profilinde kesme kuvvetinin en büyük olduğu kesit ile sıfır olduğu kesit arası #v("Lv", unit: "m")
    olarak verilmiştir. YDKT için #v("Vy_Y1"), GKT için #v("Vy_G1") kuvvetini kontrol ediniz.
  ][
    In a tube #subject("10.7"), the shear falls from its greatest value to zero over #v("Lv", unit: "m"). Check it for
    #v("Vy_Y1") by LRFD and #v("Vy_G1") by ASD.
  ],
)

#example(
  "10.8",
  title: say[Korniyer][An angle],
  v => say[
    #subject("10.8") korniyeri uzun kolu doğrultusunda sabit yükten #v("Vy_G"), hareketli yükten #v("Vy_Q") kesme kuvveti
    almaktadır. Korniyeri kontrol ediniz.
  ][
    An angle #subject("10.8") carries a shear along its long leg of #v("Vy_G") from dead load and #v("Vy_Q") from live load.
    Check it.
  ],
)
