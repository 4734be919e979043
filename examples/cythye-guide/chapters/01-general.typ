#say[
  Bu kitap, Çelik Yapıların Tasarım, Hesap ve Yapımına Dair Esaslar'ın (ÇYTHYE) uygulanışını çözümlü örneklerle gösterir.
  Bölümler Yönetmeliğin bölüm numaralarını taşır. Örneklerin çoğunun verileri Yönetmeliğin uygulama kılavuzundan alınmıştır;
  metin, çözümler ve örnek numaraları bu kitaba aittir. Kitap Yönetmeliğin ve proje mühendisinin hesabının yerini tutmaz.
][
  This book shows, by worked examples, how Türkiye's steel code (ÇYTHYE) is applied. Its chapters carry the code's numbers.
  Most examples take their data from the code's application guide; the text, the solutions and the numbers of the examples
  are this book's own. It replaces neither the code nor the design engineer's calculation.
]

#say[
  Her örnek soruyla başlar; veriler, çözüm ve sonuçla sürer. Her satırın sağında dayandığı madde veya denklem yazılıdır. İki
  tasarım yöntemi ayrıldıkları yerde yan yana gösterilir. Hesaplanan değerlerin tümü, cümlelerin içindekiler de, örneğin
  girdi dosyasından gelir. Kitapla birlikte verilen çalışma kitabında her örneğin, verileri değiştirilebilen bir sayfası
  vardır.
][
  Each example states its problem, then gives the data, the solution and the result. The clause or equation behind a line
  stands at its right. Where the two design methods differ they are set side by side. Every calculated value, in the
  sentences too, comes from the example's input file. The companion workbook has a sheet for each example, whose data can be
  changed.
]

== #say[Kar yükü][Snow]

#say[
  Yönetmelik yükleri kendisi tanımlamaz. Kar için TS EN 1991-1-3, rüzgar için TS EN 1991-1-4, deprem için deprem yönetmeliği
  kullanılır.
][
  The code does not define loads. Snow follows TS EN 1991-1-3, wind TS EN 1991-1-4, and earthquakes the seismic code.
]

#example(
  "site/Kar",
  title: say[Beşik çatıda kar yükü][Snow on a duopitch roof],
  expect: "strengths-only",
  v => say[
    Eğimi #v("alpha") olan bir beşik çatının çerçeveleri #v("a", unit: "m") arayla dizilmiştir. Zemin kar yükü #v("sk")
    olduğuna göre bir çerçeveye gelen yükü bulunuz.
  ][
    A duopitch roof slopes at #v("alpha"), on frames #v("a", unit: "m") apart. The snow on the ground weighs #v("sk"). Find
    the load on one frame.
  ],
)

#example(
  "Sundurma",
  title: say[Alçak çatıda kar birikmesi][A drift on a lower roof],
  expect: "strengths-only",
  v => say[
    Bir sundurma, bitişik olduğu binanın çatısından #v("h", unit: "m") aşağıdadır. Rüzgarın yığdığı ve üst çatıdan kayan
    karı hesaplayınız.
  ][
    A lean-to lies #v("h", unit: "m") below the roof of the building beside it. Find the snow that the wind piles on it and
    that slides from the upper roof.
  ],
)

== #say[Rüzgar yükü][Wind]

#example(
  "Aşıklar",
  title: say[Aşıklara gelen rüzgar][Wind on purlins],
  expect: "strengths-only",
  v => say[
    Yüksekliği #v("h", unit: "m") olan bir binanın bulunduğu yerde temel rüzgar hızı #v("vb_0") alınmaktadır. Aralığı
    #v("a", unit: "m") olan aşıklara gelen yükleri, çatının her bölgesi için bulunuz.
  ][
    A building #v("h", unit: "m") high stands where the basic wind speed is #v("vb_0"). Find the loads on purlins
    #v("a", unit: "m") apart, in each zone of the roof.
  ],
)

== #say[Deprem yükü][Earthquakes]

#example(
  "Büro",
  title: say[Büro binasında eşdeğer deprem yükü][The equivalent lateral load of an office building],
  expect: "strengths-only",
  v => say[
    Yüksekliği #v("HN", unit: "m") olan bir büro binasının yerinde #stated("Büro", "SS") ve #stated("Büro", "S1")
    okunmuştur. Taban kesme kuvvetini ve katlara dağılımını bulunuz.
  ][
    The site of an office building #v("HN", unit: "m") high has #stated("Büro", "SS") and #stated("Büro", "S1"). Find the
    base shear, and share it among the floors.
  ],
)

#example(
  "Eski depo",
  title: say[Eski yönetmeliğe göre bir depo][A warehouse under the earlier seismic code],
  expect: "strengths-only",
  v => say[
    Yüksekliği #v("H1", unit: "m") olan mevcut bir deponun projesi incelenmektedir. Deprem yükünü, yapıldığı dönemin
    yönetmeliğine göre bulunuz.
  ][
    The design of an existing warehouse #v("H1", unit: "m") high is under review. Find its earthquake load by the code of
    its day.
  ],
)
