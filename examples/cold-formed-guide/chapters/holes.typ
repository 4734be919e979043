#say[
  Tesisat için gövdede açılan delikler her sınır durumu başka türlü etkiler. Genel burkulmada boy üzerinden ortalanmış
  özellikler kullanılır; yerel burkulmada deliğin iki yanında kalan şeritler birer kenarı serbest levhalardır; çarpılmalı
  burkulmada gövde başlığı daha az tutar. Kesme (#clause("G3")) ve gövde buruşması (#clause("G6")) dayanımları da azaltılır.
][
  Service holes in a web affect each limit state differently. Global buckling takes properties averaged over the length; in
  local buckling the strips beside a hole are plates with a free edge; and in distortional buckling the web holds the flange
  less firmly. The strengths in shear (#clause("G3")) and web crippling (#clause("G6")) are reduced too.
]

#example(
  "Delikli dikme",
  title: say[Delikli cephe dikmesi][A punched wall stud],
  brief: ("bending-about-x", "axial-tension"),
  v => say[
    Boyu #v("KxLx", unit: "m") olan #subject("Delikli dikme") dikmesinin gövdesinde #v("sh") arayla, yüksekliği #v("dh")
    olan delikler vardır. Dikme #v("PG") sabit yük taşımakta; rüzgar onu hem eğmekte hem yukarı çekmektedir. Dikmeyi kontrol
    ediniz.
  ][
    A stud #subject("Delikli dikme"), #v("KxLx", unit: "m") long, has holes #v("dh") deep in its web every #v("sh"). It
    carries #v("PG") of dead load, and wind both bends and lifts it. Check it.
  ],
)

#example(
  "Kalın U",
  title: say[Yuvarlak delikli kalın U profil][A stocky channel with round holes],
  expect: "strengths-only",
  detail: "results",
  v => say[
    #subject("Kalın U") profilinde #v("sh") arayla #v("dh") çaplı delikler vardır. Soğuk şekillendirmeyle artan akma
    gerilmesinden (#clause("A3.3.2")), koşulları sağlandığı ölçüde yararlanarak bütün dayanımlarını bulunuz.
  ][
    A channel #subject("Kalın U") has holes of #v("dh") every #v("sh"). Find all its strengths, using the gain in yield
    stress from cold work (#clause("A3.3.2")) as far as its conditions hold.
  ],
)

#say[
  @hole-chart, bir dikmenin basınç dayanımının delik yüksekliğiyle nasıl değiştiğini üç sac kalınlığı için gösterir. Delik,
  gövdenin zaten büyük ölçüde etkisiz olan ortasında açıldığından değişim küçüktür.
][
  @hole-chart shows, for three thicknesses, how the compressive strength of a stud changes with the depth of its holes. The
  change is small, since the holes lie in the middle of the web, much of which is ineffective anyway.
]

#capacity-chart("hole-depth", "hole-depth-compression") <hole-chart>
