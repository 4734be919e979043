#say[
  Bir çekme elemanı ya kayıpsız enkesitinde akar ya da birleşimdeki etkin net enkesitinde kırılır (#clause("7.2")). Kuvvet
  enkesitin yalnız bir kısmından aktarılıyorsa net alan, #clause("7.1", form: "table") ile verilen $U$ katsayısıyla
  azaltılır. Birleşimde blok kırılma (#clause("13.4.3")) ayrıca incelenir. Sınır durumların katsayıları farklı olduğundan
  karakteristik dayanımlar değil, mevcut dayanımlar karşılaştırılır.
][
  A tension member either yields on its gross section or ruptures on the effective net section at its connection
  (#clause("7.2")). Where only part of the section is connected, the net area is reduced by the factor $U$ of
  #clause("7.1", form: "table"). Block shear at the connection (#clause("13.4.3")) is checked too. These limit states have
  different factors, so it is their available strengths that are compared, and not the nominal ones.
]

== #say[Bulonlu uçlar][Bolted ends]

#example(
  "7.1",
  title: say[Bulonlu levha][A bolted plate],
  remarks: (
    "rupture": say[
      Kırılma ani olduğundan katsayıları akmanınkilerden daha güvenlidir.
    ][
      Rupture is sudden, so its factors are more cautious than those of yielding.
    ],
  ),
  v => say[
    #fact("7.1", "steel") çeliğinden #subject("7.1") elemanı, çapı #v("dh") olan deliklerle bağlanmıştır. Sabit yükten
    #v("TG"), hareketli yükten #v("TQ") çekme kuvveti almaktadır. Elemanı kontrol ediniz.
  ][
    A plate #subject("7.1") of #fact("7.1", "steel") steel is bolted through holes of #v("dh"). It carries a tension of
    #v("TG") from dead load and #v("TQ") from live load. Check it.
  ],
)

#say[
  Dayanımı #governing("7.1", "tension") belirler: tasarım dayanımı #strength("7.1", "tension", method: "ydkt"), güvenli
  dayanım #strength("7.1", "tension", method: "gkt") olur.
][
  The plate is governed by #governing("7.1", "tension"), with a design strength of
  #strength("7.1", "tension", method: "ydkt") and an allowable strength of #strength("7.1", "tension", method: "gkt").
]

#example(
  "7.2",
  title: say[Başlıklarından bağlanan I profil][An I-section bolted through its flanges],
  v => say[
    #subject("7.2") profili yalnız başlıklarından, #v("l") uzunluğunda bir bulonlu birleşimle bağlanmıştır.
    #stated("7.2", "TG") ve #stated("7.2", "TQ") için elemanı kontrol ediniz.
  ][
    An #subject("7.2") is connected through its flanges alone, by a bolted joint #v("l") long. Check it for
    #stated("7.2", "TG") and #stated("7.2", "TQ").
  ],
)

#example(
  "7.8",
  title: say[Şaşırtmalı delikler][Staggered holes],
  expect: "strengths-only",
  only: ("bolt-holes", "axial-tension"),
  v => say[
    #subject("7.8") elemanındaki #v("dh") çaplı delikler şaşırtmalı dizilmiştir. En küçük net alanı veren kırılma çizgisini
    (#clause("5.4.3")) ve çekme dayanımını bulunuz.
  ][
    The holes of #v("dh") in a plate #subject("7.8") are staggered. Find the path with the least net area
    (#clause("5.4.3")), and the tensile strength.
  ],
)

== #say[Kaynaklı uçlar][Welded ends]

#example(
  "7.5",
  title: say[Düğüm levhasına kaynaklı boru][A round tube welded to a gusset],
  brief: (),
  v => say[
    #subject("7.5") çaprazının ucu yarılmış ve #v("tg") kalınlığındaki düğüm levhasına #v("l") boyunca kaynaklanmıştır.
    #stated("7.5", "TG") ve #stated("7.5", "TQ") için kontrol ediniz.
  ][
    A brace #subject("7.5") is slotted, and welded over #v("l") to a gusset #v("tg") thick. Check it for
    #stated("7.5", "TG") and #stated("7.5", "TQ").
  ],
)

#example(
  "7.6",
  title: say[Düğüm levhasına kaynaklı kutu][A box welded to a gusset],
  v => say[
    Aynı birleşim #subject("7.6") profiliyle ve #v("l") uzunluğunda kaynaklarla yapılmıştır. #stated("7.6", "TG") ve
    #stated("7.6", "TQ") için kontrol ediniz.
  ][
    The same detail is made with an #subject("7.6") and welds #v("l") long. Check it for #stated("7.6", "TG") and
    #stated("7.6", "TQ").
  ],
)

#say[
  Belirleyici sınır durum boruda #governing("7.5", "tension"), kutuda #governing("7.6", "tension") olmuştur.
][
  The round tube is governed by #governing("7.5", "tension"), and the box by #governing("7.6", "tension").
]

== #say[Miller ve gergiler][Pins and rods]

#example(
  "7.7",
  title: say[Mil birleşimli levha][A pin-connected plate],
  v => say[
    #subject("7.7") askısı, çapı #v("dp") olan bir mile asılmıştır. Ölçülerini ve #stated("7.7", "TG"), #stated("7.7", "TQ")
    için dayanımını kontrol ediniz.
  ][
    A hanger #subject("7.7") hangs from a pin of #v("dp"). Check its proportions, and its strength for #stated("7.7", "TG")
    and #stated("7.7", "TQ").
  ],
)

#example(
  "Gergi",
  title: say[Diş açılmış gergi][A threaded rod],
  v => say[
    Çapı #v("D") olan ve uçlarına diş açılmış bir gergi, sabit yükten #v("TG") kuvvet almaktadır. Gergiyi kontrol ediniz.
  ][
    A rod of #v("D") with threaded ends carries #v("TG") of dead load. Check it.
  ],
)
