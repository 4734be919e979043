#say[
  Bu kitap, soğuk şekillendirilmiş çelik elemanların AISI S100-16'ya göre hesabını çözümlü örneklerle gösterir. Yük
  birleşimleri ÇYTHYE'den alınmış; yük ve dayanım katsayıları ile tasarım (YDKT) ve güvenlik katsayıları ile tasarım (GKT)
  yan yana verilmiştir. Hesaplanan değerlerin tümü örneklerin girdi dosyalarından gelir. Çalışma kitabında her örneğin,
  verileri değiştirilebilen bir sayfası vardır. Kitap standardın ve proje mühendisinin hesabının yerini tutmaz.
][
  This book shows, by worked examples, how cold-formed steel members are designed to AISI S100-16. The load combinations are
  those of Türkiye's steel code, with load and resistance factor design (LRFD) and allowable strength design (ASD) side by
  side. Every calculated value comes from the examples' input files. The workbook has a sheet for each example, whose data
  can be changed. The book replaces neither the standard nor the design engineer's calculation.
]

#say[
  İnce cidarlı bir enkesit, orta çizgisi boyunca düz parçalar ve köşe yaylarından oluşan bir tel gibi düşünülür. Her
  parçanın uzunluğu ve momentleri toplanır, sonuç kalınlıkla çarpılır. Ölçüler dıştan dışa, büküm yarıçapı içten verilir
  (@lipped-z). Özellikler @channel içinde adım adım bulunmuş, sonraki örneklerde yinelenmemiştir.
][
  A thin-walled section is treated as a wire along its centre line, made of flats and corner arcs. The length and the
  moments of each part are summed, and multiplied by the thickness. Sizes are outside ones, and the bend radius is the
  inside one (@lipped-z). @channel finds the properties step by step, and later examples do not repeat them.
]

#figure(sketch("Z dikme"), caption: say[Dudaklı bir Z profilin ölçüleri ve eksenleri][The sizes and axes of a lipped Z]) <lipped-z>

#example(
  "U",
  title: say[Bir U profilin enkesit özellikleri][The properties of a plain channel],
  expect: "strengths-only",
  only: "section-properties",
  v => say[
    İç büküm yarıçapı #v("R") olan #subject("U") profilinin alanını, atalet momentlerini ve burulma özelliklerini bulunuz.
    Burulma sabitini üreticinin verdiği gibi #stated("U", "J") alınız.
  ][
    Find the area, the moments of inertia and the torsional properties of a channel #subject("U") with an inside bend radius
    of #v("R"). Take the torsion constant as its maker gives it, #stated("U", "J").
  ],
) <channel>

#say[
  Bir Z profilin asal eksenleri gövdesine göre eğiktir. Bu yüzden serbest bir Z, gövdesi düzleminde yüklendiğinde yana da
  eğilir. @z-gross ile @z-principal, bu kitabın tablolarında kullanılan profillerin özelliklerini verir.
][
  The principal axes of a Z are inclined to its web, so a free Z that is loaded in the plane of its web bends sideways too.
  @z-gross and @z-principal give the properties of the profiles in this book's tables.
]

#capacity-table("purlins", "gross") <z-gross>

#capacity-table("purlins", "principal-axes") <z-principal>
