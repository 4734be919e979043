// A design guide: the cover, the contents, the author's chapters, the symbols and the index of clauses.
#import "style.typ": *
#show: pages
#show: book

#let chapter-head = context {
  let started = query(heading.where(level: 1)).filter(found => found.location().page() <= here().page())
  running-head(about.title, if started != () and started.last().location().page() < here().page() {
    let chapter = started.last()
    if chapter.numbering != none { numbering(chapter.numbering, ..counter(heading).at(chapter.location())) + h(0.6em) }
    chapter.body
  })
}
#set page(header: chapter-head)

#show heading.where(level: 1): it => {
  for kind in ("example", table, image) { counter(figure.where(kind: kind)).update(0) }
  it
}
#show heading.where(level: 2): set text(size: 13pt)
#show heading.where(level: 2): set block(above: 20pt, below: 9pt)
#show heading: set par(justify: false)
#show link: set text(hyphenate: false)

#set figure(numbering: in-chapter)
#set figure.caption(separator: " · ")
#show figure.caption: set text(size: 9.5pt, fill: ink)
#show figure.where(kind: table): set figure.caption(position: top)
#show figure.where(kind: table): set block(breakable: true)
#show figure.where(kind: "example"): set block(breakable: true)
#show figure: it => {
  let has-title = it.kind == "example" or it.body.at("label", default: none) == <cetvel-titled>
  if has-title { it.body } else if it.placement == none { block(breakable: false, width: 100%, above: 14pt, below: 14pt, it) } else { it }
}

{{ cover | safe }}

#{
  show outline.entry.where(level: 1): set block(sticky: true)
  show outline.entry.where(level: 2): set text(fill: ink)
  outline(title: words.contents, depth: 3, indent: level => (0em, 1.4em, 3.4em).at(level))
}
#for (kind, title) in ((table, words.tables), (image, words.figures)) {
  context if query(figure.where(kind: kind)) != () {
    show outline.entry.where(level: 1): set block(above: 0.65em)
    show outline.entry.where(level: 1): set text(weight: "regular", fill: black)
    heading(level: 2, outlined: false, bookmarked: true, title)
    outline(title: none, target: figure.where(kind: kind))
  }
}

#let chapter(file, title, name, number, appendix, new-page) = {
  if new-page { pagebreak(weak: true) } else { v(18pt) }
  let pattern = if appendix { "A" } else { "1" }
  set text(size: 10.5pt)
  set par(justify: true)
  set heading(numbering: pattern + ".1")
  show heading.where(level: 1): set heading(supplement: if appendix { words.appendix } else { words.chapter })
  set table(stroke: (_, y) => (top: if y < 2 { rule } else { none }, bottom: rule), fill: (_, y) => if y == 0 { tint })
  chapter-pattern.update(pattern)
  counter(heading).update(number - 1)
  if title != none { [#heading(level: 1, title)#if name != none { label(name) }] }
  include file
}

{% for chapter in chapters %}
#chapter({{ chapter.file }}, {% if chapter.title %}{{ chapter.title }}{% else %}none{% endif %}, {% if chapter.label %}{{ chapter.label }}{% else %}none{% endif %}, {{ chapter.number }}, {{ chapter.appendix }}, {{ chapter.new_page }})
{% endfor %}

// Each symbol with its commonest meanings.
#context {
  let symbols = (:)
  for (key, symbol, meaning, unit) in query(<cetvel-symbols>).map(mark => mark.value).sum(default: ()) {
    let entry = symbols.at(key + " " + unit, default: (symbol: symbol, unit: unit, meanings: (:)))
    entry.meanings.insert(meaning, entry.meanings.at(meaning, default: 0) + 1)
    symbols.insert(key + " " + unit, entry)
  }
  if symbols.len() > 0 {
    pagebreak(weak: true)
    heading(level: 1, words.symbols)
    set grid.cell(breakable: false)
    columns(2, gutter: 7mm, text(size: 8.5pt, grid(columns: (13mm, 1fr, auto), column-gutter: 2mm, row-gutter: 0.72em,
      ..symbols.keys().sorted().map(key => {
        let (symbol, unit, meanings) = symbols.at(key)
        let commonest = meanings.pairs().sorted(key: ((_, count)) => -count).slice(0, calc.min(3, meanings.len()))
        (eval(symbol), commonest.map(((meaning, _)) => eval(meaning)).join("; "), aside(unit))
      }).flatten())))
  }
}

// The pages that cite each clause, equation and table, by standard.
#context {
  let standards = (:)
  for mark in query(<cetvel-clause>) {
    let ((standard, order, name), page) = (mark.value, mark.location().page())
    if standard not in standards { standards.insert(standard, (:)) }
    if order not in standards.at(standard) { standards.at(standard).insert(order, (name: name, runs: ())) }
    let runs = standards.at(standard).at(order).runs
    if runs != () and page <= runs.last().last + 1 {
      standards.at(standard).at(order).runs.last().last = calc.max(page, runs.last().last)
    } else {
      standards.at(standard).at(order).runs.push((first: page, last: page, at: mark.location()))
    }
  }
  if standards.len() > 0 {
    pagebreak(weak: true)
    heading(level: 1, words.clause_index)
    set text(size: 8.5pt)
    columns(3, gutter: 6mm, for (standard, entries) in standards.pairs().sorted(key: ((_, entries)) => -entries.len()) {
      block(above: 12pt, below: 6pt, sticky: true, text(size: 10pt, weight: "bold", fill: ink, standard))
      for order in entries.keys().sorted() {
        let (name, runs) = entries.at(order)
        let pages = runs.map(run => link(run.at, box(str(run.first) + if run.last > run.first { "–" + str(run.last) })))
        block(spacing: 0.6em, breakable: false, par(hanging-indent: 1.2em, leading: 0.45em, strong(name) + h(0.7em) + pages.join(", ")))
      }
    })
  }
}
