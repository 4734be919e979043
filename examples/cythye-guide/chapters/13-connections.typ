#say[
  Bir birleşimde kuvvetin geçtiği her parça ayrı kontrol edilir: kaynak veya bulon, bağlanan levhalar ve kuvveti alan
  eleman. Dayanımın yanında en küçük ve en büyük ölçülere ilişkin yapım kuralları da sağlanmalıdır.
][
  Every part that a connection's force passes through is checked in turn: the weld or the bolt, the connected plates, and
  the member that receives it. Besides strength, the rules for least and greatest sizes must be met.
]

== #say[Kaynaklar][Welds]

#example(
  "13.1a",
  title: say[Tam penetrasyonlu küt kaynak][A complete-penetration groove weld],
  v => say[
    Kalınlıkları #v("t1") ve #v("t2") olan iki levha, #v("l") uzunluğunda tam penetrasyonlu küt kaynakla eklenmiştir.
    #stated("13.1a", "TG") ve #stated("13.1a", "TQ") için kontrol ediniz.
  ][
    Two plates, #v("t1") and #v("t2") thick, are spliced by a complete-penetration groove weld #v("l") long. Check it for
    #stated("13.1a", "TG") and #stated("13.1a", "TQ").
  ],
) <splice>

#example(
  "13.1b",
  title: say[Kısmi penetrasyonlu küt kaynak][A partial-penetration groove weld],
  expect: "inadequate",
  v => say[
    @splice eki, kaynak ağzı derinliği #v("s") olan kısmi penetrasyonlu bir kaynakla yapılabilir mi?
  ][
    Can the splice of @splice be made with a partial-penetration weld, whose groove is #v("s") deep?
  ],
)

#say[
  Yapılamaz: tasarım dayanımı #strength("13.1a", "tension", method: "ydkt") yerine
  #strength("13.1b", "tension", method: "ydkt") olur.
][
  It cannot: the design strength is #strength("13.1b", "tension", method: "ydkt") instead of
  #strength("13.1a", "tension", method: "ydkt").
]

#example(
  "13.3",
  title: say[Boyuna ve enine köşe kaynakları][Longitudinal and transverse fillet welds],
  v => say[
    Bir U profil, düğüm levhasına #v("a") kalınlığında iki boyuna ve bir enine köşe kaynağıyla bağlanmıştır. Kaynakları
    #stated("13.3", "FG") ve #stated("13.3", "FQ") için kontrol ediniz.
  ][
    A channel is lapped on a gusset, with two longitudinal fillet welds and a transverse one, of throat #v("a"). Check the
    welds for #stated("13.3", "FG") and #stated("13.3", "FQ").
  ],
)

#example(
  "13.5",
  title: say[Eğik yüklenen köşe kaynağı][Fillet welds loaded at an angle],
  v => say[
    Bir düğüm levhasının #v("a") kalınlığındaki iki köşe kaynağına kuvvet, kaynak ekseniyle #v("theta") açı yaparak
    etkimektedir. #stated("13.5", "FG") ve #stated("13.5", "FQ") için kontrol ediniz.
  ][
    The force on a gusset's two fillet welds, of throat #v("a"), acts at #v("theta") to their axis. Check them for
    #stated("13.5", "FG") and #stated("13.5", "FQ").
  ],
)

#example(
  "13.4",
  title: say[Kutu profilin köşesinde küt kaynak][Flare-bevel groove welds],
  v => say[
    Bir kutu profil, yuvarlak köşeleri boyunca #v("l") uzunluğunda dört kaynakla düğüm levhalarına bağlanmıştır.
    #stated("13.4", "VG") ve #stated("13.4", "VQ") için kontrol ediniz.
  ][
    A box is joined to gusset plates by four welds #v("l") long, laid along its rounded corners. Check them for
    #stated("13.4", "VG") and #stated("13.4", "VQ").
  ],
)

#example(
  "W1",
  title: say[Dışmerkez yüklü kaynak grubu][An eccentrically loaded weld group],
  v => say[
    Bir konsol levhası, üç kenarından #v("a") kalınlığında köşe kaynağıyla bağlanmıştır. Düşey kuvvet ve düzlem içi moment
    altında en çok zorlanan noktayı elastik yöntemle bulup kontrol ediniz.
  ][
    A bracket plate is welded on three sides, with fillets of throat #v("a"). Find the point that the shear and the moment
    in the plane load most, by the elastic method, and check it.
  ],
) <bracket>

== #say[Bulonlar][Bolts]

#say[
  Ezilme etkili bir birleşimde bulon gövdesi kesilir ya da delik kenarı ezilir. Sürtünme etkili bir birleşimde bunlara ek
  olarak, önçekmenin sağladığı sürtünmenin kaymayı önlediği gösterilir.
][
  In a bearing-type joint, the bolt shears or the edge of its hole gives way. A slip-critical joint must also be shown not
  to slip, by the friction that the pretension gives.
]

#example(
  "13.6",
  title: say[Ezilme etkili bindirme eki][A bearing-type lap joint],
  v => say[
    Kalınlıkları #v("tp") ve #v("ts") olan iki levha, şaşırtmalı dizilmiş beş bulonla eklenmiştir. Bulonları sabit yükten
    #v("Vx_G"), hareketli yükten #v("Vx_Q") için kontrol ediniz.
  ][
    Two plates, #v("tp") and #v("ts") thick, are lapped with five staggered bolts. Check the bolts for #v("Vx_G") of dead
    load and #v("Vx_Q") of live load.
  ],
)

#example(
  "13.7",
  title: say[Çekme ve kesme altında bulonlar][Bolts in tension and shear],
  v => say[
    Bir çaprazı kolona bağlayan bulonlar hareketli yükten #v("TQ") çekme ve #v("Vx_Q") kesme kuvveti almaktadır. Sabit yükü
    de katarak ezilme etkili birleşim olarak kontrol ediniz.
  ][
    The bolts that join a brace to a column take a tension of #v("TQ") and a shear of #v("Vx_Q") from live load. Add the
    dead load, and check them as a bearing-type joint.
  ],
)

#example(
  "13.9",
  title: say[Çekme altında sürtünme etkili birleşim][A slip-critical joint in tension],
  v => say[
    Benzer bir birleşim sürtünme etkili yapılacaktır. Çekme kuvveti yüzeyler arasındaki basıncı azaltır. Hareketli yükten
    gelen #v("TQ") çekme ve #v("Vx_Q") kesme kuvvetini sabit yükle birlikte kontrol ediniz.
  ][
    A similar joint is to be slip-critical, and tension lessens the pressure between its surfaces. Check it for a live-load
    tension of #v("TQ") and shear of #v("Vx_Q"), with the dead load.
  ],
)

#example(
  "13.11",
  title: say[Uzun oval delikler][Long slots],
  v => say[
    Sürtünme etkili bir bindirme ekinde uzun oval delikler kullanılmıştır. Sabit yükten #v("Vx_G"), hareketli yükten
    #v("Vx_Q") için kontrol ediniz.
  ][
    A slip-critical lap joint has long slots. Check it for #v("Vx_G") of dead load and #v("Vx_Q") of live load.
  ],
)

#example(
  "B1",
  title: say[Dışmerkez yüklü bulon grubu][An eccentrically loaded bolt group],
  say[
    @bracket konsolu bu kez iki sıra bulonla, sürtünme etkili olarak bağlanmıştır. En çok zorlanan bulonu elastik yöntemle
    bulup kontrol ediniz.
  ][
    The bracket of @bracket is now held by two lines of bolts, as a slip-critical joint. Find the most heavily loaded bolt
    by the elastic method, and check it.
  ],
)

== #say[Bağlanan levhalar][Connected plates]

#example(
  "L1",
  title: say[Çapraz ek levhası][A brace's splice plate],
  v => say[
    Kalınlığı #v("t") olan bir ek levhasına depremde yön değiştiren #v("TE") eksenel kuvvet gelmektedir. Sabit yükü de
    katarak çekme, basınç ve kesme için kontrol ediniz.
  ][
    A splice plate #v("t") thick takes an axial force of #v("TE") that reverses in an earthquake. Add the dead load, and
    check it in tension, compression and shear.
  ],
)

#example(
  "13.18",
  title: say[Kolon taban levhası][A column base plate],
  v => say[
    Boyu #v("N"), kalınlığı #v("t") olan bir taban levhası #stated("13.18", "PG") ve #stated("13.18", "PQ") yüklerini betona
    aktarmaktadır. Betonun ezilmesini ve levhanın eğilmesini kontrol ediniz.
  ][
    A base plate #v("N") long and #v("t") thick passes #stated("13.18", "PG") and #stated("13.18", "PQ") to the concrete.
    Check the concrete in bearing and the plate in bending.
  ],
)

== #say[Tekil kuvvet etkisindeki başlık ve gövdeler][Flanges and webs under concentrated forces]

#example(
  "13.12",
  title: say[Kiriş başlıklarının kolona etkisi][A beam's flanges on a column],
  v => say[
    Bir kiriş, kolon başlığına #stated("13.12", "MG") ve #stated("13.12", "MQ") momentlerini #v("z") kollu bir kuvvet çifti
    olarak aktarmaktadır. Kolonda süreklilik levhası gerekip gerekmediğini araştırınız.
  ][
    A beam passes #stated("13.12", "MG") and #stated("13.12", "MQ") to a column's flange, as a couple with a lever arm of
    #v("z"). Find whether the column needs stiffeners.
  ],
)

#example(
  "13.15",
  title: say[Gövdenin yanal burkulması][Sidesway buckling of a web],
  v => say[
    Çekme başlığı #v("Lb", unit: "m") boyunca tutulmayan bir kirişin ortasına #stated("13.15", "PG") ve
    #stated("13.15", "PQ") etkimektedir. Yükün altındaki gövdeyi kontrol ediniz.
  ][
    A beam whose tension flange is unbraced over #v("Lb", unit: "m") carries #stated("13.15", "PG") and
    #stated("13.15", "PQ") at midspan. Check the web under the load.
  ],
)

#example(
  "13.17",
  title: say[Panel bölgesi][A panel zone],
  v => say[
    Bir kolona iki yanından bağlanan kirişler YDKT için #v("M1_Y1") ve #v("M2_Y1") moment aktarmaktadır. Kolon gövdesinin
    panel bölgesini kesme için kontrol ediniz.
  ][
    The beams on the two sides of a column pass it #v("M1_Y1") and #v("M2_Y1") for LRFD. Check the panel zone of its web in
    shear.
  ],
)

#example(
  "P1",
  title: say[Ağır yüklü kolonda panel bölgesi][The panel zone of a heavily loaded column],
  v => say[
    YDKT için #v("PY1") basınç taşıyan bir kolona tek yandan #v("M1_Y1") moment gelmektedir. Eksenel kuvvetin etkisini
    hesaba katarak panel bölgesini kontrol ediniz.
  ][
    A column with an LRFD compression of #v("PY1") takes a moment of #v("M1_Y1") from one side. Check its panel zone,
    allowing for the axial force.
  ],
)
