#say[
  Doğrudan dayanım yöntemi, enkesiti parçalarına ayırmak yerine bütün enkesitin elastik burkulma yüklerinden yola çıkar. Bu
  yükler sonlu şerit çözümüyle bulunur: burkulma yükü yarım dalga boyuna göre çizildiğinde eğrinin ilk çukuru genellikle
  yerel, ikincisi çarpılmalı burkulmayı verir. Yöntem, ara kıvrımları olan ve etkin genişlikle hesabı zahmetli enkesitlere
  de uygulanır.
][
  The Direct Strength Method starts from the elastic buckling loads of the whole section, instead of taking it apart. A
  finite strip analysis finds them: when the buckling load is drawn against the half-wavelength, the curve's first trough is
  usually local buckling and its second distortional. The method also serves folded sections, for which effective widths are
  laborious.
]

== #say[Kirişler][Beams]

#example(
  "Sigma aşık",
  title: say[Sigma kesitli aşık][A sigma purlin],
  v => say[
    Yüksekliği #v("H"), kalınlığı #v("t") olan bir sigma profil #v("Lb", unit: "m") arayla tutulmuştur. Sabit yükten gelen
    #v("Mx_G") moment ve #v("Vy_G") kesme kuvveti için kontrol ediniz.
  ][
    A sigma section, #v("H") deep and #v("t") thick, is braced every #v("Lb", unit: "m"). Check it for a dead-load moment of
    #v("Mx_G") and a shear of #v("Vy_G").
  ],
)

#example(
  "Delikli C",
  title: say[Delikli C kiriş][A C beam with holes],
  v => say[
    Sürekli tutulan #subject("Delikli C") kirişinin gövdesinde yüksekliği #v("dh") olan delikler vardır. Sabit yükten gelen
    #v("Mx_G") için kontrol ediniz. Araştırmalarda önerilen bağıntılar yalnız karşılaştırma için verilmiştir; sonuca girmez.
  ][
    A beam #subject("Delikli C"), braced all along, has holes #v("dh") deep in its web. Check it for a dead-load moment of
    #v("Mx_G"). The formulas proposed by research are shown only for comparison, and do not enter the verdict.
  ],
)

#example(
  "Şapka",
  title: say[İki yönde eğilen şapka profil][A hat section bent both ways],
  detail: "formulas",
  v => say[
    Yüksekliği #v("H") olan bir şapka profile sabit yük #v("Mx_G"), rüzgar emmesi #v("Mx_W") moment getirmektedir. Enkesit
    bu eksene göre simetrik olmadığından iki yönü de kontrol ediniz.
  ][
    A hat section #v("H") deep takes a moment of #v("Mx_G") from dead load and #v("Mx_W") from wind suction. It is not
    symmetric about that axis, so check both senses.
  ],
)

#say[
  Karakteristik dayanım üst başlık basınçtayken #strength("Şapka", "flexure_x_positive"), ters yönde
  #strength("Şapka", "flexure_x_negative") olur.
][
  The nominal strength is #strength("Şapka", "flexure_x_positive") with the top in compression, and
  #strength("Şapka", "flexure_x_negative") the other way.
]

== #say[Kolonlar][Columns]

#example(
  "Dudaklı köşebent",
  title: say[Dudaklı köşebent][A lipped angle],
  detail: "formulas",
  v => say[
    Kolları #v("H"), boyu #v("KxLx", unit: "m") olan dudaklı bir köşebent #v("PG") sabit yük taşımaktadır. Standardın
    köşebentler için istediği ek momenti de katarak kontrol ediniz.
  ][
    A lipped angle with legs of #v("H") is #v("KxLx", unit: "m") long and carries #v("PG") of dead load. Check it, with the
    added moment that the standard asks of angles.
  ],
)

#example(
  "Verilen burkulma yükleri",
  title: say[Burkulma yükleri verilen köşebent][An angle whose buckling loads are given],
  detail: "formulas",
  v => say[
    Kolları eşit olmayan bir köşebendin yerel ve çarpılmalı burkulma yükleri başka bir programla bulunmuştur. Boyu
    #v("KxLx", unit: "m") olduğuna göre #v("PG") sabit yük için kontrol ediniz.
  ][
    The local and distortional buckling loads of an unequal angle come from another program. It is #v("KxLx", unit: "m")
    long. Check it for #v("PG") of dead load.
  ],
)

#example(
  "Özel kesit",
  title: say[Özel enkesit][A special section],
  v => say[
    Kapalı bir gözü ve iki çıkıntısı olan enkesit, orta çizgisinin köşe noktalarıyla tanımlanmıştır. Kalınlığı #v("t"), boyu
    #v("KxLx", unit: "m") olduğuna göre #v("PG") sabit yük için kontrol ediniz.
  ][
    A section with a closed cell and two outstands is given by the corners of its centre line. It is #v("t") thick and
    #v("KxLx", unit: "m") long. Check it for #v("PG") of dead load.
  ],
)

#example(
  "Raf ayağı",
  title: say[Delikli raf ayağı][A perforated rack upright],
  detail: "formulas",
  v => say[
    Bir raf ayağının gövdesinde #v("sh_1") arayla iki sıra yarık, arka başlıklarında bulon delikleri vardır. YDKT için
    #v("PY1") basınç ve #v("Mx_Y1") momenti kontrol ediniz.
  ][
    A rack upright has two rows of slots in its web, #v("sh_1") apart, and bolt holes in its rear flanges. Check it for an
    LRFD compression of #v("PY1") and a moment of #v("Mx_Y1").
  ],
)
