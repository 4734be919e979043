#say[
  Eksenel kuvvet ile momentlerin oranları doğrusal olarak toplanır; momentler ikinci mertebe etkilerini içermelidir. Bu
  bölüm, tek bir açık profilin dışında kalan elemanları da ele alır: kaplamaya vidalı aşık (#clause("I6.2.1")), sırt sırta
  bağlanan iki profil (#clause("I1.2")) ve kapalı enkesitler.
][
  The ratios of axial force and of bending are added linearly, and the moments must include second-order effects. This
  chapter also takes members that are more than a lone open section: a purlin screwed to its sheeting (#clause("I6.2.1")),
  two sections back to back (#clause("I1.2")), and closed sections.
]

#example(
  "Aşık",
  title: say[Eksenel kuvvet de alan aşık][A purlin that is also a strut],
  only: ("load-combinations", "compressive-strength", "flexural-strength", "combined-forces"),
  v => say[
    Açıklığı #v("Ls", unit: "m") olan #subject("Aşık") aşığının üst başlığı kaplamaya vidalıdır. Kar #v("Mx_S") moment
    doğurur; rüzgar ise #v("Mx_W") momentle birlikte #v("PW") basınç getirir. Aşığı kontrol ediniz.
  ][
    A purlin #subject("Aşık") spans #v("Ls", unit: "m") with its top flange screwed to the sheeting. Snow gives a moment of
    #v("Mx_S"), and wind gives #v("Mx_W") with a compression of #v("PW"). Check it.
  ],
)

#example(
  "Sırt sırta",
  title: say[Sırt sırta iki C profil][Two C sections back to back],
  detail: "formulas",
  brief: ("local-buckling", "distortional-buckling"),
  v => say[
    #subject("Sırt sırta") elemanının iki profili gövdelerinden #v("s") arayla bağlanmıştır. Boyu #v("KxLx", unit: "m") olan
    elemanı ve bağlantılarını basınç ve eğilme için kontrol ediniz.
  ][
    The two sections of a member #subject("Sırt sırta") are joined through their webs every #v("s"). The member is
    #v("KxLx", unit: "m") long. Check it and its connectors in compression and bending.
  ],
)

#example(
  "Boru",
  title: say[İnce cidarlı boru][A thin round tube],
  v => say[
    Boyu #v("KxLx", unit: "m") olan #subject("Boru") elemanı sabit yükten #v("PG") basınç ve #v("Mx_G") moment almaktadır.
    Elemanı kontrol ediniz.
  ][
    A tube #subject("Boru"), #v("KxLx", unit: "m") long, carries a compression of #v("PG") and a moment of #v("Mx_G") from
    dead load. Check it.
  ],
)

#example(
  "Kutu",
  title: say[İnce cidarlı kutu][A thin box],
  v => say[
    Tutulmayan boyu #v("Lb", unit: "m") olan #subject("Kutu") kirişi sabit yükten #v("Mx_G") moment ve #v("Vy_G") kesme
    kuvveti almaktadır. Kirişi kontrol ediniz.
  ][
    A beam #subject("Kutu"), unbraced over #v("Lb", unit: "m"), carries a moment of #v("Mx_G") and a shear of #v("Vy_G")
    from dead load. Check it.
  ],
)
