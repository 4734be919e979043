#say[
  Mevcut bir yapıyı incelerken projesinin dayandığı standardı da bilmek gerekir. Bu ekteki kirişler, yürürlükten kalkmış iki
  standarda göre çözülmüştür. Bu standartlar çarpılmalı burkulmayı ayrı bir sınır durum olarak ele almaz; yeni tasarımda
  kullanılmamalıdır.
][
  To assess an existing structure one must also know the standard that it was designed to. The beams of this appendix are
  solved to two withdrawn standards. Neither treats distortional buckling as a limit state of its own, and neither may be
  used for new work.
]

#example(
  "AISI 1996",
  title: say[Delikli kiriş, eski AISI standardı][A punched beam to an earlier AISI standard],
  detail: "formulas",
  v => say[
    Gövdesinde #v("dh") çaplı delikler olan #subject("AISI 1996") kirişini sabit yükten gelen #v("Mx_G") ve #v("Vy_G") için
    kontrol ediniz.
  ][
    Check a beam #subject("AISI 1996"), with holes of #v("dh") in its web, for #v("Mx_G") and #v("Vy_G") of dead load.
  ],
)

#example(
  "TS 11372",
  title: say[Eski Türk standardına göre kiriş][A beam to the earlier Turkish standard],
  detail: "formulas",
  v => say[
    #subject("TS 11372") kirişini, işletme yüklerinden gelen #v("Mx_G1") ve #v("Vy_G1") için emniyet gerilmeleriyle kontrol
    ediniz.
  ][
    Check a beam #subject("TS 11372") by allowable stresses, for #v("Mx_G1") and #v("Vy_G1") of service load.
  ],
)

#example(
  "TS 11372, kısa dudak",
  title: say[Dudağı yetersiz kiriş][A beam whose lip is too small],
  expect: "not-covered",
  detail: "results",
  say[
    #subject("TS 11372, kısa dudak") kirişinin moment dayanımı aynı standartla bulunabilir mi?
  ][
    Can the same standard give the flexural strength of a beam #subject("TS 11372, kısa dudak")?
  ],
)

#say[
  Bulunamaz: dudak, başlığı rijitleştirmeye yetmez ve standart bu durum için kural vermez.
][
  It cannot: the lip is too small to stiffen the flange, and the standard has no rule for that case.
]
