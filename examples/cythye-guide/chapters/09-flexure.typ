#say[
  Bir kirişin eğilme dayanımı akma, yanal burulmalı burkulma ve yerel burkulma sınır durumlarının en küçüğüdür. Hangi
  maddenin uygulanacağını enkesitin biçimi ve sınıfı belirler. Yanal burulmalı burkulma, basınç başlığının tutulmayan boyu
  $L_b$ ile moment diyagramının biçimini gösteren $C_b$ katsayısına bağlıdır (#clause("9.1")). Kiriş örneklerinde kesme
  kuvveti de kontrol edilmiştir.
][
  The flexural strength of a beam is the least of yielding, lateral-torsional buckling and local buckling. The shape and the
  class of the section decide which clause applies. Lateral-torsional buckling depends on the unbraced length $L_b$ of the
  compression flange, and on the factor $C_b$ for the shape of the moment diagram (#clause("9.1")). The beams here are
  checked for shear as well.
]

== #say[Hadde I profiller][Rolled I-sections]

#example(
  "9.1",
  title: say[Kısa açıklıklı kiriş][A short beam],
  expect: "inadequate",
  v => say[
    #fact("9.1", "steel") çeliğinden #subject("9.1") basit kirişinin açıklığı #v("Lk", unit: "m") olup yalnız mesnetlerinde
    tutulmuştur. #stated("9.1", "wG") ve #stated("9.1", "wQ") yayılı yükleri için kontrol ediniz.
  ][
    A simple beam #subject("9.1") of #fact("9.1", "steel") steel spans #v("Lk", unit: "m") and is braced only at its
    supports. Check it for the line loads #stated("9.1", "wG") and #stated("9.1", "wQ").
  ],
) <short-beam>

#say[
  Eğilmede oran #utilization("9.1", of: "bending") olduğu hâlde kesmede #utilization("9.1", of: "shear") çıkar. Kısa ve ağır
  yüklü bir kirişi yalnız momente göre seçmek güvenli değildir.
][
  The ratio is #utilization("9.1", of: "bending") in bending, but #utilization("9.1", of: "shear") in shear. It is not safe
  to choose a short, heavily loaded beam by its moment alone.
]

#assert(utilization-number("9.1", of: "bending") < 1)

#example(
  "9.3",
  title: say[Elastik yanal burulmalı burkulma][Elastic lateral-torsional buckling],
  expect: "inadequate",
  brief: ("section-properties", "shear"),
  v => say[
    Aynı profil bu kez #v("Lk", unit: "m") açıklıkta, yine ara destek olmadan kullanılmaktadır. #stated("9.3", "wG") ve
    #stated("9.3", "wQ") için kontrol ediniz.
  ][
    The same section now spans #v("Lk", unit: "m"), again without a brace. Check it for #stated("9.3", "wG") and
    #stated("9.3", "wQ").
  ],
)

#say[
  Karakteristik moment dayanımı, @short-beam için bulunan #strength("9.1", "flexure_x") değerinden
  #strength("9.3", "flexure_x") değerine düşmüştür.
][
  The nominal moment has fallen from the #strength("9.1", "flexure_x") of @short-beam to #strength("9.3", "flexure_x").
]

#example(
  "9.4",
  title: say[Başlığı kompakt olmayan kiriş][A beam with noncompact flanges],
  brief: ("section-properties", "shear"),
  v => say[
    Açıklığı #v("Lk", unit: "m") olan #subject("9.4") kirişi ortasında #stated("9.4", "FG") ve #stated("9.4", "FQ") tekil
    yüklerini taşımakta ve orada tutulmaktadır. Kirişi kontrol ediniz.
  ][
    An #subject("9.4") spans #v("Lk", unit: "m"). It carries the point loads #stated("9.4", "FG") and #stated("9.4", "FQ")
    at midspan, where it is braced. Check it.
  ],
)

#example(
  "Sürekli kiriş",
  title: say[Konsollu sürekli kiriş][A continuous beam with an overhang],
  detail: "results",
  say[
    İki açıklıklı ve bir konsollu #subject("Sürekli kiriş") kirişinin üst başlığını döşeme tutmaktadır. Negatif moment
    bölgelerinde basınç altındaki alt başlık ise yalnız mesnetlerde tutulur. #stated("Sürekli kiriş", "wG") ve
    #stated("Sürekli kiriş", "wQ") için dayanımı ve sehimi kontrol ediniz.
  ][
    An #subject("Sürekli kiriş") has two spans and an overhang, and a deck holds its top flange. Where the moment hogs, the
    compressed bottom flange is held only at the supports. Check its strength and deflection for
    #stated("Sürekli kiriş", "wG") and #stated("Sürekli kiriş", "wQ").
  ],
)

#example(
  "9.7",
  title: say[Zayıf eksende eğilme][Bending about the weak axis],
  brief: ("section-properties", "shear"),
  v => say[
    #subject("9.7") kirişi #v("Lk", unit: "m") açıklıkta zayıf ekseni etrafında eğilmektedir. Bu durumda yanal burulmalı
    burkulma oluşmaz (#clause("9.6")). #stated("9.7", "wx_G") ve #stated("9.7", "wx_Q") için kontrol ediniz.
  ][
    An #subject("9.7") spans #v("Lk", unit: "m") and bends about its weak axis, so that it cannot buckle laterally
    (#clause("9.6")). Check it for #stated("9.7", "wx_G") and #stated("9.7", "wx_Q").
  ],
)

== #say[Aşıklar][Purlins]

#example(
  "A3",
  title: say[Eğimli çatıda aşık][A purlin on a sloping roof],
  detail: "results",
  v => say[
    İki açıklıklı #subject("A3") aşıklarının açıklığı #v("L", unit: "m"), aralığı #v("s", unit: "m") olup her açıklıkta bir
    sıra gergi vardır. Çatının #v("theta") eğimi nedeniyle aşık zayıf ekseninde de eğilir. Sabit yük ve kar için kontrol
    ediniz.
  ][
    Purlins #subject("A3") run over two spans of #v("L", unit: "m"), #v("s", unit: "m") apart, with a row of sag rods in
    each. The roof slopes at #v("theta"), so they bend about the weak axis too. Check them for dead load and snow.
  ],
)

#example(
  "Saçak",
  title: say[Saçak konsolu][An eaves cantilever],
  detail: "results",
  v => say[
    Boyu #v("L", unit: "m") olan #subject("Saçak") konsolunu sabit yük ve kar altında dayanım ve sehim için kontrol ediniz.
  ][
    Check the strength and the deflection of a cantilever #subject("Saçak"), #v("L", unit: "m") long, under dead load and
    snow.
  ],
)

== #say[Yapma kirişler][Welded girders]

#example(
  "9.5",
  title: say[Tek simetri eksenli I enkesit][A singly symmetric I-section],
  brief: ("section-properties", "shear"),
  v => say[
    Başlıkları eşit olmayan yapma bir kiriş #v("Lk", unit: "m") açıklığın üçte bir noktalarında tutulmuştur.
    #stated("9.5", "wG") ve #stated("9.5", "wQ") için #clause("9.4") uyarınca kontrol ediniz.
  ][
    A welded beam with unequal flanges spans #v("Lk", unit: "m") and is braced at its third points. Check it by
    #clause("9.4") for #stated("9.5", "wG") and #stated("9.5", "wQ").
  ],
)

#example(
  "9.6",
  title: say[Gövdesi narin levha kiriş][A plate girder with a slender web],
  expect: "inadequate",
  v => say[
    Yüksekliği #v("d") olan bir levha kiriş #v("Lk", unit: "m") açıklığın ortasında tutulmuştur. Gövdesinde rijitlik levhası
    yoktur. #stated("9.6", "wG") ve #stated("9.6", "wQ") için #clause("9.5") uyarınca kontrol ediniz.
  ][
    A plate girder #v("d") deep spans #v("Lk", unit: "m") and is braced at midspan. Its web has no stiffeners. Check it by
    #clause("9.5") for #stated("9.6", "wG") and #stated("9.6", "wQ").
  ],
) <girder>

#say[
  Eğilmede oran #utilization("9.6", of: "bending"), kesmede #utilization("9.6", of: "shear") olur. Gövdeye rijitlik levhası
  konmalı ya da gövde kalınlaştırılmalıdır (@shear).
][
  The ratio is #utilization("9.6", of: "bending") in bending and #utilization("9.6", of: "shear") in shear. The web needs
  stiffeners or more thickness (@shear).
]

#assert(utilization-number("9.6", of: "bending") < 1)

== #say[Kutu, boru ve dolu enkesitler][Boxes, round tubes and bars]

#example(
  "9.9",
  title: say[Yatık kutu profil][A box on its side],
  brief: ("section-properties", "shear"),
  v => say[
    #subject("9.9") kirişi #v("Lk", unit: "m") açıklıkta, geniş yüzü basınç altında kalacak biçimde yerleştirilmiştir.
    #stated("9.9", "wx_G") ve #stated("9.9", "wx_Q") için kontrol ediniz.
  ][
    An #subject("9.9") spans #v("Lk", unit: "m") with its wide face in compression. Check it for #stated("9.9", "wx_G") and
    #stated("9.9", "wx_Q").
  ],
)

#example(
  "9.10",
  title: say[Boru kiriş][A round tube as a beam],
  brief: ("section-properties", "shear"),
  v => say[
    Açıklığı #v("Lk", unit: "m") olan #subject("9.10") kirişini #stated("9.10", "wG") ve #stated("9.10", "wQ") için kontrol
    ediniz.
  ][
    Check a beam #subject("9.10") that spans #v("Lk", unit: "m"), for #stated("9.10", "wG") and #stated("9.10", "wQ").
  ],
)

#example(
  "9.19",
  title: say[Dolu dikdörtgen enkesit][A solid bar],
  brief: ("section-properties", "shear"),
  v => say[
    #subject("9.19") laması #v("Lk", unit: "m") açıklıkta kuvvetli ekseni etrafında eğilmekte ve ortasında tutulmaktadır.
    #stated("9.19", "wG") ve #stated("9.19", "wQ") için kontrol ediniz.
  ][
    A bar #subject("9.19") spans #v("Lk", unit: "m") on edge and is braced at midspan. Check it for #stated("9.19", "wG")
    and #stated("9.19", "wQ").
  ],
)

== #say[T enkesitler][Tees]

#example(
  "9.11",
  title: say[Sürekli tutulan T kiriş][A tee braced all along],
  brief: ("section-properties", "shear"),
  v => say[
    Açıklığı #v("Lk", unit: "m") olan #subject("9.11") kirişinin başlığı basınç altındadır ve kiriş boyunca tutulmuştur.
    #stated("9.11", "wG") ve #stated("9.11", "wQ") için kontrol ediniz.
  ][
    A tee #subject("9.11") spans #v("Lk", unit: "m") with its flange in compression, and is braced all along. Check it for
    #stated("9.11", "wG") and #stated("9.11", "wQ").
  ],
)

#example(
  "9.13",
  title: say[Ara desteksiz T kiriş][An unbraced tee],
  brief: ("section-properties", "shear"),
  v => say[
    #subject("9.13") kirişi #v("Lk", unit: "m") açıklıkta yalnız mesnetlerinde tutulmuştur. #stated("9.13", "wG") ve
    #stated("9.13", "wQ") için kontrol ediniz. Burkulma denkleminde de plastik moment, güvenli tarafta kalmak için üst
    sınırıyla alınmıştır.
  ][
    A tee #subject("9.13") spans #v("Lk", unit: "m") and is braced only at its supports. Check it for #stated("9.13", "wG")
    and #stated("9.13", "wQ"). To be safe, the plastic moment keeps its upper limit in the buckling equation too.
  ],
)

== #say[Korniyerler][Angles]

#say[
  Korniyerin asal eksenleri kollarına paralel değildir; yanal olarak tutulmazsa düşey yük altında yana da yer değiştirir.
  #clause("9.10"), eşit kollu korniyerlerin geometrik eksende hesabına izin verir; genel durumda asal eksenler kullanılır.
][
  An angle's principal axes are not parallel to its legs, so unless it is held it moves sideways under a vertical load.
  #clause("9.10") lets an equal angle be designed about a geometric axis; the general case takes the principal axes.
]

#example(
  "9.15",
  title: say[Kol ucu basınçta][The toe in compression],
  brief: ("section-properties", "shear"),
  v => say[
    #subject("9.15") korniyeri #v("Lk", unit: "m") açıklıkta ara desteksizdir ve düşey kolunun ucu basınç altındadır.
    #stated("9.15", "wG") ve #stated("9.15", "wQ") için kontrol ediniz.
  ][
    An angle #subject("9.15") spans #v("Lk", unit: "m") without a brace, with the toe of its upright leg in compression.
    Check it for #stated("9.15", "wG") and #stated("9.15", "wQ").
  ],
)

#example(
  "9.16",
  title: say[Kol ucu çekmede][The toe in tension],
  brief: ("section-properties", "shear"),
  say[
    Aynı korniyer ters çevrilmiş ve açıklık ortasında tutulmuştur. Yükler kol ucuna doğru etkidiğinden eksi işaretlidir:
    #stated("9.16", "wG") ve #stated("9.16", "wQ"). Korniyeri kontrol ediniz.
  ][
    The same angle is turned over and braced at midspan. The loads point towards the toe, and so are negative:
    #stated("9.16", "wG") and #stated("9.16", "wQ"). Check it.
  ],
)

#example(
  "9.17",
  title: say[Asal eksende eğilme][Bending about a principal axis],
  v => say[
    Tutulmayan boyu #v("Lb", unit: "m") olan #subject("9.17") korniyeri, kuvvetli asal ekseni etrafında sabit yükten
    #v("Mw_G") moment almaktadır. Korniyeri kontrol ediniz.
  ][
    An angle #subject("9.17"), unbraced over #v("Lb", unit: "m"), carries a dead-load moment of #v("Mw_G") about its major
    principal axis. Check it.
  ],
)

#example(
  "9.18",
  title: say[İki eksenli eğilme][Bending about both axes],
  expect: "inadequate",
  v => say[
    Tutulmayan boyu #v("Lb", unit: "m") olan #subject("9.18") korniyerine düşey yük ve rüzgar birlikte etkimektedir.
    Momentleri asal eksenlere ayırarak kontrol ediniz.
  ][
    An angle #subject("9.18"), unbraced over #v("Lb", unit: "m"), carries gravity load and wind together. Resolve the
    moments onto the principal axes, and check it.
  ],
)
