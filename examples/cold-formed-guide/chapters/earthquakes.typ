#say[
  Türkiye Bina Deprem Yönetmeliği (TBDY), hafif çelik binalarda kullanılacak profillerin malzemesine ve ölçülerine sınırlar
  koyar. Depolama raflarında ise deprem, ayakların boyutunu çoğu kez tek başına belirler. Buradaki raf, raf ayaklarını
  TBDY'ye göre inceleyen bir tezden alınmıştır.
][
  Türkiye's seismic code (TBDY) limits the material and the sizes of the sections in light steel buildings. In a storage
  rack, the earthquake often sizes the uprights by itself. The rack here comes from a thesis on rack uprights under that
  code.
]

== #say[Hafif çelik binalar][Light steel buildings]

#example(
  "Dikme",
  title: say[Bir dikmenin deprem yönetmeliğine uygunluğu][A stud under the seismic code's limits],
  expect: "strengths-only",
  v => say[
    Başlığı #v("b"), dudağı #v("c"), kalınlığı #v("t") olan bir dikme hafif çelik bir binada kullanılabilir mi?
  ][
    May a stud with flanges of #v("b"), lips of #v("c") and a thickness of #v("t") be used in a light steel building?
  ],
)

#say[
  Kullanılabilir: malzeme ve ölçü koşullarının hepsi sağlanmaktadır. Dayanımı ayrıca kontrol edilmelidir.
][
  It may, since its material and its sizes meet every requirement. Its strength must still be checked.
]

== #say[Bir palet rafı][A pallet rack]

#example(
  "Depremsiz",
  title: say[Düşey yükler][Gravity loads],
  expect: "strengths-only",
  v => say[
    Bir rafın #v("nk") katının her birinde, #v("L", unit: "m") açıklıkta, her biri #v("Wp") ağırlığında #v("np") palet
    vardır. Yükleri ve birleşim katsayılarını bulunuz.
  ][
    Each of a rack's #v("nk") levels holds #v("np") pallets of #v("Wp") on a span of #v("L", unit: "m"). Find its loads and
    their combination factors.
  ],
)

#example(
  "Karapınar",
  title: say[Deprem tehlikesi düşük bir yer][A site of low seismicity],
  expect: "strengths-only",
  say[
    Aynı raf Karapınar'da kurulacaktır: #stated("Karapınar", "SS") ve #stated("Karapınar", "S1"). Deprem yükünü bulunuz.
  ][
    The same rack is to stand at Karapınar, where #stated("Karapınar", "SS") and #stated("Karapınar", "S1"). Find its
    earthquake load.
  ],
)

#example(
  "Karlıova",
  title: say[Deprem tehlikesi yüksek bir yer][A site of high seismicity],
  expect: "strengths-only",
  detail: "results",
  say[
    Hesabı Karlıova için yineleyiniz: #stated("Karlıova", "SS") ve #stated("Karlıova", "S1").
  ][
    Repeat the calculation for Karlıova, where #stated("Karlıova", "SS") and #stated("Karlıova", "S1").
  ],
)

#example(
  "Omega 120x2,5",
  title: say[Ayağın üç durumda kontrolü][The upright in all three cases],
  expect: "inadequate",
  say[
    Analiz programının kuvvet tablosunda her durumun en çok zorlanan ayağı vardır. Ayağı bu kuvvetler için kontrol ediniz.
    Enkesit özellikleri tezde yayımlanan değerlerdir; çizim yalnız temsilîdir.
  ][
    The analysis program's table of forces has the worst upright of each case; the row Depremsiz is that without an
    earthquake. Check the upright under them. Its properties are those that the thesis publishes, and its outline is only a
    stand-in.
  ],
) <upright>

#example(
  "Omega 120x2,5",
  title: say[En elverişsiz durumda ayak][The upright in the worst case],
  member: "Karlıova",
  expect: "inadequate",
  v => say[
    @upright içinde belirleyici olan Karlıova kuvvetleri için ayağın hesabını gösteriniz: #v("PY1") basınç, #v("My_Y1")
    moment ve #v("Vx_Y1") kesme kuvveti.
  ][
    Show the upright's calculation for the forces at Karlıova, which govern @upright: a compression of #v("PY1"), a moment
    of #v("My_Y1") and a shear of #v("Vx_Y1").
  ],
)

#say[
  En büyük oran #utilization("Omega 120x2,5", member: "Karlıova") olur; bu yerde çok daha ağır bir ayak gerekir. Ayak
  değişince rafın rijitliği de değişeceğinden analiz yeni ayakla yinelenmelidir.
][
  The greatest ratio is #utilization("Omega 120x2,5", member: "Karlıova"), so this site needs a much heavier upright. That
  changes the rack's stiffness, and the rack must then be analysed again.
]
