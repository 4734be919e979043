#say[
  Boru ve kutu profillerin kaynaklı birleşimlerinde dayanımı çoğu kez başlık elemanının ince cidarı belirler. Başlıktaki
  basınç gerilmesi bu dayanımı $Q_f$ katsayısıyla azaltır. Gerilme yük birleşimine bağlı olduğundan karakteristik dayanım
  bile iki yöntemde farklı çıkabilir. Denklemler yalnız uygulama sınırları içinde geçerlidir; her çözümde önce bu sınırlar
  denetlenir.
][
  In welded joints of hollow sections it is often the chord's thin wall that governs. Compression in the chord lowers its
  strength by the factor $Q_f$. That stress depends on the load combination, so even the nominal strength can differ between
  the methods. The equations hold only within their limits of applicability, which each solution checks before any strength.
]

== #say[Levha birleşimleri][Plates on tubes]

#example(
  "14.1",
  title: say[Boru kolona bağlanan kiriş başlıkları][A beam's flanges on a round column],
  v => say[
    Bir I kirişin başlıkları, çapı #v("D") olan boru kolona enine levhalar gibi kaynaklanmıştır. Kiriş sabit yükten
    #v("Mip_G"), hareketli yükten #v("Mip_Q") moment aktarmaktadır. Kolon cidarını kontrol ediniz.
  ][
    The flanges of an I-beam are welded, as transverse plates, to a round column of #v("D"). The beam passes a moment of
    #v("Mip_G") from dead load and #v("Mip_Q") from live load. Check the column's wall.
  ],
)

#example(
  "14.2",
  title: say[Boruda boyuna levha][A longitudinal plate on a round tube],
  v => say[
    Boyu #v("lb") olan bir askı levhası, çekme altındaki bir boruya boyuna kaynaklanmıştır. #stated("14.2", "TG") ve
    #stated("14.2", "TQ") için kontrol ediniz.
  ][
    A hanger plate #v("lb") long is welded along a round tube that is in tension. Check the joint for #stated("14.2", "TG")
    and #stated("14.2", "TQ").
  ],
)

#example(
  "14.4",
  title: say[Kutuda enine levha][A transverse plate on a box],
  v => say[
    Kalınlığı #v("tp") olan bir levha, bir kutu profilin bütün genişliğince enine kaynaklanmıştır. #stated("14.4", "PG") ve
    #stated("14.4", "PQ") için kontrol ediniz.
  ][
    A plate #v("tp") thick is welded across the whole width of a box. Check the joint for #stated("14.4", "PG") and
    #stated("14.4", "PQ").
  ],
)

#example(
  "14.5",
  title: say[Kutunun içinden geçen levha][A plate through a box],
  v => say[
    Aynı kuvvetler, kutunun içinden geçirilip iki yüzüne de kaynaklanan #v("lb") boyundaki bir levhayla aktarılmaktadır.
    Birleşimi kontrol ediniz.
  ][
    The same forces come through a plate #v("lb") long, which passes through the box and is welded to both faces. Check the
    joint.
  ],
)

#example(
  "14.6",
  title: say[Uç levhası][A cap plate],
  v => say[
    Bir kutu profilin ucunu kapatan #v("tp") kalınlığındaki levhaya, dar bir şerit boyunca #stated("14.6", "PG") ve
    #stated("14.6", "PQ") etkimektedir. Profilin cidarlarını kontrol ediniz.
  ][
    A plate #v("tp") thick caps a box, and takes #stated("14.6", "PG") and #stated("14.6", "PQ") along a narrow strip. Check
    the walls of the box.
  ],
)

== #say[Boru kafes birleşimleri][Truss joints of round tubes]

#say[
  Bir birleşimin türünü görünüşü değil, örgü elemanındaki kuvvetin nasıl dengelendiği belirler (#clause("14.2")): başlıktaki
  kesme kuvvetiyle dengeleniyorsa T veya Y, aynı yüzdeki başka bir örgü elemanıyla dengeleniyorsa K, karşı yüzdekiyle
  dengeleniyorsa X birleşimidir.
][
  A joint's type depends on how a branch's force is balanced, and not on its looks (#clause("14.2")): by shear in the chord
  in a T or Y joint, by another branch on the same face in a K joint, and by one on the opposite face in an X joint.
]

#example(
  "14.8",
  title: say[T birleşimi][A T joint],
  v => say[
    Çapı #v("Db") olan bir dikme, çapı #v("D") olan çekme başlığına bağlanmıştır. #stated("14.8", "PG") ve
    #stated("14.8", "PQ") için kontrol ediniz.
  ][
    A post of #v("Db") diameter meets a tension chord of #v("D"). Check the joint for #stated("14.8", "PG") and
    #stated("14.8", "PQ").
  ],
)

#example(
  "14.9",
  title: say[X birleşimi][An X joint],
  v => say[
    Çapı #v("Db") olan iki örgü elemanı, basınç başlığına karşılıklı yüzlerden #v("theta") açıyla bağlanmıştır.
    #stated("14.9", "TG") ve #stated("14.9", "TQ") için kontrol ediniz.
  ][
    Two branches of #v("Db") diameter meet a compression chord from opposite sides, at #v("theta"). Check the joint for
    #stated("14.9", "TG") and #stated("14.9", "TQ").
  ],
)

#example(
  "14.10",
  title: say[Bindirmeli K birleşimi][An overlapped K joint],
  v => say[
    Çapı #v("D") olan başlıkta bir diyagonal, dikmenin üzerine binmektedir. Düğüm noktasının dışmerkezliği #v("e") olduğuna
    göre iki örgü elemanını da kontrol ediniz.
  ][
    On a chord of #v("D") diameter, a diagonal overlaps a post. The joint's eccentricity is #v("e"). Check both branches.
  ],
)

#example(
  "D1",
  title: say[Dengelenmemiş aralıklı K birleşimi][An unbalanced gapped K joint],
  detail: "formulas",
  v => say[
    Bir çatı makasının düğüm noktasında iki diyagonal arasında #v("g") aralık vardır. Aşıktan gelen yük nedeniyle diyagonal
    kuvvetleri birbirini tam dengelemez. Birleşimi sabit yük ve kar için kontrol ediniz.
  ][
    Two diagonals of a roof truss meet the chord with a gap of #v("g"). A purlin's load leaves their forces out of balance.
    Check the joint for dead load and snow.
  ],
)

== #say[Kutu kafes birleşimleri][Truss joints of boxes]

#example(
  "D2",
  title: say[T birleşiminin dayanımları][The strengths of a T joint],
  expect: "strengths-only",
  v => say[
    Kenarı #v("Hb") olan kare bir dikme, kenarı #v("H") olan başlığa bağlanmıştır. Başlıkta gerilme yokken birleşimin
    dayanımlarını bulunuz.
  ][
    A post #v("Hb") square meets a chord #v("H") square. Find the strengths of the joint while the chord is unstressed.
  ],
)

#example(
  "14.13",
  title: say[Y birleşimi][A Y joint],
  v => say[
    Kenarı #v("Hb") olan bir diyagonal, kenarı #v("H") olan başlığa #v("theta") açıyla bağlanmıştır. #stated("14.13", "TG")
    ve #stated("14.13", "TQ") için kontrol ediniz.
  ][
    A diagonal #v("Hb") square meets a chord #v("H") square at #v("theta"). Check the joint for #stated("14.13", "TG") and
    #stated("14.13", "TQ").
  ],
)

#example(
  "14.11",
  title: say[Tam genişlikli X birleşimi][A full-width X joint],
  v => say[
    Başlığın iki yüzüne, başlıkla aynı genişlikte ikişer basınç çubuğu #v("theta") açıyla bağlanmıştır.
    #stated("14.11", "PG") ve #stated("14.11", "PQ") için yan cidarları kontrol ediniz.
  ][
    Two struts as wide as the chord meet each of two faces, at #v("theta"). Check the side walls for #stated("14.11", "PG")
    and #stated("14.11", "PQ").
  ],
)

#example(
  "14.14",
  title: say[Bindirmeli K birleşimi][An overlapped K joint],
  v => say[
    Kenarı #v("H") olan başlıkta çekme diyagonali basınç diyagonalinin üzerine binmektedir. Dışmerkezlik #v("e") olduğuna
    göre birleşimi kontrol ediniz.
  ][
    On a chord #v("H") square, the tension diagonal overlaps the compression one. The eccentricity is #v("e"). Check the
    joint.
  ],
)

#example(
  "14.15",
  title: say[K ve X olarak çalışan birleşim][A joint that is part K and part X],
  detail: "formulas",
  v => say[
    Aralığı #v("g") olan bir K birleşiminde basınç diyagonalinin kuvveti çekme diyagonalininkinden büyüktür; fark başlığın
    karşı yüzüne geçer. Kuvveti K ve X paylarına ayırarak kontrol ediniz.
  ][
    In a K joint with a gap of #v("g"), the strut's force exceeds the tie's, and the excess passes to the far face of the
    chord. Split it into K and X parts, and check the joint.
  ],
)

#example(
  "D3",
  title: say[Uygulama sınırlarının dışında][Outside the limits],
  expect: "not-covered",
  v => say[
    Bir diyagonal, cidarı #v("tn") olan başlığa #v("theta") açıyla bağlanmak istenmektedir. Bu birleşim hesaplanabilir mi?
  ][
    A diagonal is to meet a chord with a wall of #v("tn"), at #v("theta"). Can this joint be calculated?
  ],
)

#say[
  Bu bölümün denklemleriyle hesaplanamaz. Sağlanmayan sınırlar, birleşimde neyin değiştirilmesi gerektiğini gösterir.
][
  Not by the equations of this chapter. The limits that are not met show what must change.
]

== #say[Moment aktaran birleşimler][Moment joints]

#example(
  "14.16",
  title: say[Boruda düzlem içi moment][Round tubes bent in the plane],
  v => say[
    Çapı #v("Db") olan örgü elemanları bir X birleşiminde sabit yükten #v("Mip_G"), hareketli yükten #v("Mip_Q") düzlem içi
    moment aktarmaktadır. Birleşimi kontrol ediniz.
  ][
    The branches of an X joint, of #v("Db") diameter, pass a moment in the plane of #v("Mip_G") from dead load and
    #v("Mip_Q") from live load. Check the joint.
  ],
)

#example(
  "14.17",
  title: say[Boruda düzlem dışı moment][Round tubes bent out of the plane],
  say[
    Aynı profiller dik açıyla birleşmekte; #stated("14.17", "PG") ve #stated("14.17", "PQ") ile birlikte düzlem dışı moment
    aktarmaktadır. Birleşimi kontrol ediniz.
  ][
    The same tubes meet at a right angle, and pass #stated("14.17", "PG") and #stated("14.17", "PQ") with a moment out of
    the plane. Check the joint.
  ],
)

#example(
  "14.18",
  title: say[Vierendeel birleşimi][A Vierendeel joint],
  detail: "formulas",
  v => say[
    Kenarı #v("H") olan başlığa aynı genişlikte bir dikme bağlanmıştır. Dikme, küçük bir basınç kuvvetiyle birlikte sabit
    yükten #v("Mip_G"), hareketli yükten #v("Mip_Q") moment aktarmaktadır. Birleşimi kontrol ediniz.
  ][
    A post meets a chord #v("H") square over its full width. With a small compression, it passes a moment of #v("Mip_G")
    from dead load and #v("Mip_Q") from live load. Check the joint.
  ],
)

#example(
  "14.19",
  title: say[Dar örgü elemanında düzlem dışı moment][Narrow branches bent out of the plane],
  v => say[
    Genişliği #v("Bb") olan örgü elemanları, genişliği #v("B") olan başlığa sabit yükten #v("Mop_G"), hareketli yükten
    #v("Mop_Q") düzlem dışı moment aktarmaktadır. Birleşimi kontrol ediniz.
  ][
    Branches #v("Bb") wide pass a chord #v("B") wide a moment out of the plane, of #v("Mop_G") from dead load and
    #v("Mop_Q") from live load. Check the joint.
  ],
)

#example(
  "14.20",
  title: say[Geniş örgü elemanında düzlem dışı moment][Wide branches bent out of the plane],
  v => say[
    Örgü elemanları bu kez başlıkla aynı genişliktedir. Sabit yükten #v("Mop_G"), hareketli yükten #v("Mop_Q") için kontrol
    ediniz.
  ][
    The branches are now as wide as the chord. Check the joint for #v("Mop_G") of dead load and #v("Mop_Q") of live load.
  ],
)

#say[
  Belirleyici sınır durum dar elemanlarda #governing("14.19", "moment_out_of_plane"), geniş elemanlarda
  #governing("14.20", "moment_out_of_plane") olmuştur.
][
  The narrow branches are governed by #governing("14.19", "moment_out_of_plane"), and the wide ones by
  #governing("14.20", "moment_out_of_plane").
]
