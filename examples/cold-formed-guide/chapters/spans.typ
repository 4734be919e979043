#say[
  Bir aşık çoğu kez yük tablosundan seçilir. Tablonun her değeri, bir aşık kontrolünde kullanım oranını tam sınıra getiren
  yayılı yüktür ve aşığın kendi ağırlığını da içerir. Sonuç, statik sistem kadar başlıkların nasıl tutulduğuna da bağlıdır:
  kaplama yalnız üst başlığı tutar, rüzgar emmesi ise alt başlığı basınca sokar.
][
  A purlin is usually chosen from a load table. Each value in it is the line load that brings a purlin check exactly to its
  limit, and includes the purlin's own weight. The result depends on how the flanges are held as much as on the system of
  spans: sheeting holds the top flange alone, and wind suction compresses the bottom one.
]

== #say[Çatı yüklerinden aşığa][From the roof's loads to the purlin]

#example(
  "A1",
  title: say[Kaplamaya vidalı basit aşık][A simple span under screwed sheeting],
  detail: "formulas",
  brief: ("local-buckling", "distortional-buckling", "effective-inertia"),
  v => say[
    #subject("A1") aşıkları #v("L", unit: "m") açıklıkta ve #v("s", unit: "m") aralıklıdır. Sabit yük, kar ve rüzgar emmesi
    için kontrol ediniz.
  ][
    Purlins #subject("A1") span #v("L", unit: "m") and lie #v("s", unit: "m") apart. Check them for dead load, snow and wind
    suction.
  ],
)

#example(
  "A2",
  title: say[Bindirmeli sürekli aşık][A lapped continuous purlin],
  only: ("loads-on-the-purlin", "load-combinations", "force-diagrams"),
  v => say[
    #subject("A2") aşıkları #v("L", unit: "m") açıklıklarda, mesnetlerde bindirilerek sürekli yapılmıştır; kenar
    açıklıklarda sac daha kalındır. Karın açıklıklara eşit dağılmayabileceğini göz önüne alarak kontrol ediniz.
  ][
    Purlins #subject("A2") run over spans of #v("L", unit: "m"), lapped at the supports, with thicker steel in the end bays.
    Check them, allowing for snow that lies unevenly on the spans.
  ],
)

#example(
  "Cephe kuşağı",
  title: say[Cephe kuşağı][A side rail],
  only: ("loads-on-the-purlin", "load-combinations", "biaxial-bending"),
  v => say[
    Açıklığı #v("L", unit: "m") olan #subject("Cephe kuşağı") kuşağını rüzgar kuvvetli ekseninde, kaplamanın ağırlığı ise
    gergiler arasında zayıf ekseninde eğmektedir. Kuşağı kontrol ediniz.
  ][
    A side rail #subject("Cephe kuşağı") spans #v("L", unit: "m"). Wind bends it about its strong axis, and the cladding's
    weight about its weak one, between the sag rods. Check it.
  ],
)

#example(
  "Desteksiz Z",
  title: say[Tutulmayan Z kiriş][A Z that nothing holds],
  detail: "results",
  only: ("first-yield-in-free-bending", "flexural-strength", "deflection"),
  v => say[
    Açıklığı #v("L", unit: "m") olan #subject("Desteksiz Z") kirişi ne kaplamayla ne gergiyle tutulmuştur. Verilen
    birleştirilmiş yükler için kontrol ediniz.
  ][
    A beam #subject("Desteksiz Z") spans #v("L", unit: "m"), and neither sheeting nor sag rods hold it. Check it for the
    combined loads that are given.
  ],
)

== #say[Yük tabloları][Load tables]

#say[
  @gravity-loads aşağı doğru, @uplift-loads yukarı doğru taşınabilen yükleri verir. Her yöntemin değeri kendi yük
  birleşimiyle karşılaştırılır. Uzun açıklıklarda çoğu kez sehim belirleyicidir; @deflection-loads büyütülmemiş yükle
  karşılaştırılmalıdır.
][
  @gravity-loads gives the loads that can be carried downward, and @uplift-loads those upward. Each method's value is
  compared with its own combinations. On long spans deflection often governs; compare @deflection-loads with the unfactored
  load.
]

#capacity-table("purlins", "1 span, sheet, down") <gravity-loads>

#capacity-table("purlins", "1 span, sheet, up") <uplift-loads>

#capacity-table("purlins", "deflection-200") <deflection-loads>
