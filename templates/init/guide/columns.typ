// A chapter is Typst. `say` takes the Turkish and then the English; a guide in one language needs none.

#say[
  Bir kolonun dayanımını burkulma boyu belirler (#clause("8.2")). @braced ile @unbraced aynı kolonu iki durumda inceler.
][
  A column's strength depends on its buckling length (#clause("8.2")). @braced and @unbraced take one column in two states.
]

#example(
  "K1",
  title: say[Ortasından tutulan kolon][A column braced at mid-height],
  remarks: ("P_n": say[Bu değer iki yöntem için ortaktır.][This value serves both methods.]),
  say[
    #subject("K1") kolonu, zayıf ekseninde #value("K1", "L_cy", unit: "m") arayla tutulmuştur. Kolonu kontrol ediniz.
  ][
    An #subject("K1") column is braced about its weak axis every #value("K1", "L_cy", unit: "m"). Check it.
  ],
) <braced>

#example(
  "K2",
  title: say[Desteksiz kolon][The column without its brace],
  expect: "inadequate",
  detail: "results",
  say[Aynı kolonu ara destek olmadan kontrol ediniz.][Check the same column without the brace.],
) <unbraced>

#say[
  Destek kalkınca tasarım dayanımı #strength("K1", "compression", method: "ydkt") değerinden
  #strength("K2", "compression", method: "ydkt") değerine düşer. Hafif dikmeler için @studs kullanılabilir.
][
  Without the brace the design strength falls from #strength("K1", "compression", method: "ydkt") to
  #strength("K2", "compression", method: "ydkt"). For light studs, see @studs.
]

#capacity-table("studs", "compression") <studs>
