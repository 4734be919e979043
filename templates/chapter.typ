// What a guide's chapters can call without importing anything. The manual's page on guides explains each.
#import "style.typ" as cetvel-style

// The program answers the import of a file whose name spells the request.
#let cetvel-ask(ask, ..fields) = {
  let request = json.encode((ask: ask, ..fields.named()), pretty: false)
  import "ask-" + array(bytes(request)).map(byte => str(256 + byte, base: 16).slice(1)).join() + ".typ" as reply
  reply.answer
}

#let cetvel-list(given) = if given == auto { none } else if given == none { () } else if type(given) == array { given } else { (given,) }

#let cetvel-quote(what, check, name, member: none, method: none, nth: none, unit: none, figures: none) = cetvel-ask(
  "value", target: (check: check, member: member), what: what, name: name, method: method, nth: nth, unit: unit, figures: figures,
)

// A table or a chart that prints its own title.
#let cetvel-titled(kind, word, found) = figure(kind: kind, caption: found.title, [#block(width: 100%, above: 16pt, below: 16pt, {
  set align(start)
  set text(size: 9.5pt)
  set par(justify: false)
  (found.body)(word + " " + context counter(figure.where(kind: kind)).display(cetvel-style.in-chapter))
})<cetvel-titled>])
#let cetvel-table = cetvel-titled.with(table, cetvel-style.words.table)

#let say(turkish, english) = if cetvel-style.about.lang == "tr" { turkish } else { english }

#let value(check, symbol, ..options) = cetvel-quote("step", check, symbol, ..options).text
#let stated(check, symbol, ..options) = cetvel-quote("step", check, symbol, ..options).stated
#let strength(check, action, ..options) = cetvel-quote("strength", check, action, ..options).text
#let utilization(check, of: none, ..options) = cetvel-quote("utilization", check, of, ..options).text
#let governing(check, action, ..options) = cetvel-quote("governing", check, action, ..options).text
#let verdict(check, ..options) = cetvel-quote("verdict", check, none, ..options).text
#let subject(check, ..options) = cetvel-quote("subject", check, none, ..options).text
#let fact(check, phrase, ..options) = cetvel-quote("fact", check, phrase, ..options).text

// Unrounded, to compute with or to assert what the prose claims.
#let value-number(check, symbol, ..options) = cetvel-quote("step", check, symbol, ..options).number
#let strength-number(check, action, ..options) = cetvel-quote("strength", check, action, ..options).number
#let utilization-number(check, of: none, ..options) = cetvel-quote("utilization", check, of, ..options).number
#let numeral(number, figures: 3) = cetvel-ask("numeral", value: number, figures: figures)

#let clause(number, form: "clause", standard: none) = cetvel-ask("clause", number: number, form: form, standard: standard)
#let sketch(check, member: none) = cetvel-ask("sketch", target: (check: check, member: member))

#let capacity-table(catalog, name, rows: ()) = cetvel-table(cetvel-ask("table", catalog: catalog, name: name, rows: cetvel-list(rows)))
#let capacity-chart(catalog, name) = cetvel-titled(image, cetvel-style.words.charts_figure, cetvel-ask("chart", catalog: catalog, name: name))

#let example(
  check, problem, member: none, title: auto, expect: "adequate", detail: "full", only: (), omit: auto, brief: auto,
  remarks: (:), tables: true,
) = {
  import cetvel-style: aside, in-chapter, ink, rule, tint, words
  let target = (check: check, member: member)
  let remarks = if remarks == () { (:) } else { remarks }
  let found = cetvel-ask(
    "example", target: target, expect: expect, detail: detail, only: cetvel-list(only), omit: cetvel-list(omit),
    brief: cetvel-list(brief), remarks: remarks.keys(), tables: tables,
  )
  let title = if title == auto { found.subject } else { title }
  figure(kind: "example", supplement: words.example, caption: title, {
    set align(start)
    block(width: 100%, above: 20pt, below: 8pt, sticky: true, breakable: false, fill: tint, stroke: (top: 1pt + ink), inset: (x: 7pt, y: 7pt), context {
      let number = counter(figure.where(kind: "example")).display(in-chapter)
      set par(justify: false)
      show heading: set text(size: 11.5pt)
      [#metadata((target: target, number: number))<cetvel-example>#metadata(found.symbols)<cetvel-symbols>]
      grid(columns: (1fr, auto), column-gutter: 4mm, align: horizon,
        heading(level: 3, numbering: none, words.example + " " + number + " " + h(0.4em) + title), aside(found.standard))
    })
    // The problem stays on the page of its data.
    block(width: 100%, sticky: true, if type(problem) == function { problem(value.with(check, member: member)) } else { problem })
    (found.body)(remarks.values(), cetvel-table)
  })
}
