// Colours, fonts, the page, and the parts that pages are built from.

#let words = (
{%- for key, text in words %}
  {{ key }}: {{ text }},
{%- endfor %}
)

#let about = (
  title: {{ title }},
  project: {{ project }},
  author: {{ author }},
  checker: {{ checker }},
  number: {{ number }},
  revision: {{ revision }},
  date: {{ date }},
  stamp: {{ stamp }},
  company: {{ company }},
  address: ({% for line in address %}{{ line }}, {% endfor %}),
  logo: {% if logo %}{{ logo }}{% else %}none{% endif %},
  landscape: {{ landscape }},
  lang: {{ lang }},
)

// Later fonts supply the letters that a brand's own lacks.
#let body-font = ({% if font %}{{ font }}, {% endif %}"Libertinus Serif",)
#let heading-font = ({% if heading_font %}{{ heading_font }}, {% endif %}) + body-font

#let ink = rgb({% if colour %}{{ colour }}{% else %}"#1c3a5e"{% endif %})
#let tint = {% if tint %}rgb({{ tint }}){% elif colour %}ink.lighten(90%){% else %}rgb("#e8eef7"){% endif %}
#let faint = luma(105)
#let good = rgb("#1b7a34")
#let bad = rgb("#b3261e")
#let rule = 0.6pt + ink
#let hairline = 0.3pt + luma(165)

// ---- Pages ----

// Scales `body` down if it would not fit, and aligns it in the space that there is.
#let shrink(alignment, body) = layout(size => {
  let own = measure(body, width: size.width)
  let factor = calc.min(1, size.height / calc.max(own.height, 1pt))
  let fitted = if factor < 1 { scale(factor * 100%, reflow: true, block(width: own.width, height: own.height, body)) } else { body }
  block(width: 100%, height: size.height, breakable: false, align(alignment, fitted))
})

#let logo(height) = if about.logo != none {
  context {
    let width = measure(image(about.logo, height: height)).width
    box(image(about.logo, height: height * calc.min(1, 6 * height / width)))
  }
}

#let running-head(subject, conditions) = text(size: 8.5pt, fill: ink, grid(
  columns: (auto, auto, 1fr),
  align: (left + horizon, left + horizon, right + horizon),
  if about.logo != none { pad(right: 3mm, logo(5mm)) }, pad(right: 4mm, [#subject]), conditions,
))

#let pages(body) = {
  set document(title: about.title, author: (about.company, about.author).filter(name => name != ""))
  set text(font: body-font, size: 9.5pt, lang: about.lang, hyphenate: false, number-width: "tabular")
  set list(marker: text(fill: ink, "•"), spacing: 0.8em)
  show math.equation: set text(font: "New Computer Modern Math")
  show heading: set text(font: heading-font, fill: ink)
  let issue = if about.number != "" and about.revision != "" { about.number + " " + words.revision + " " + about.revision } else { about.number }
  let footer = text(size: 7.5pt, fill: faint, grid(
    columns: (1fr, auto),
    column-gutter: 4mm,
    (about.company, issue, about.stamp).filter(part => part != "").join(" · "),
    context counter(page).display("1 / 1", both: true),
  ))
  set page(paper: "a4", margin: (x: 18mm, top: 24mm, bottom: 20mm), footer: footer)
  body
}

#let book(body) = {
  set page(flipped: about.landscape)
  show heading.where(level: 1): set text(size: 17pt)
  show heading.where(level: 1): set block(below: 12pt)
  show outline.entry.where(level: 1): set block(above: 1.2em)
  show outline.entry.where(level: 1): set text(weight: "bold", fill: ink)
  body
}

// A guide numbers its examples, tables and figures within each chapter or appendix.
#let chapter-pattern = state("chapter-pattern", "1")
#let in-chapter(number) = numbering(chapter-pattern.get() + ".1", counter(heading).get().first(), number)

// ---- Formulas ----

// Brackets of a group that runs over several lines.
#let open = math.class("opening", text(size: 1.25em, "["))
#let close = math.class("closing", text(size: 1.25em, "]"))

// Shrinks a formula that would pass the edge of its column.
#let fit(body) = box(layout(size => {
  let width = measure(body).width
  if width > size.width { scale(size.width / width * 99%, reflow: true, box(width: width + 1pt, body)) } else { body }
}))

#let outcome(colour, body) = box(text(fill: colour, weight: "bold", body))
#let aside(body) = text(size: 8pt, fill: faint, body)
#let note(body) = block(above: 7pt, below: 7pt, sticky: true, text(size: 8.5pt, body))
#let caption(body) = block(above: 8pt, below: 5pt, sticky: true, text(fill: ink, style: "italic", body))

#let working(tail, formulas) = {
  set par(leading: 0.6em, hanging-indent: 1.5em, spacing: 0.6em)
  // An inline formula may reach into the leading; without any, it claims its full height.
  show math.equation: set par(leading: 0pt)
  for (at, formula) in formulas.enumerate() {
    par(formula + if at == formulas.len() - 1 and tail != none { h(0.8em) + h(1fr) + tail })
  }
}

// One line: a phrase, its formulas and its clause.
#let step(phrase, cite, tail, ..formulas) = (text(size: 8.5pt, phrase), working(tail, formulas.pos()), aside(cite))

#let steps(..rows) = {
  set grid.cell(breakable: false)
  block(above: 5pt, below: 5pt, grid(
    columns: (44mm, 1fr, 21mm),
    column-gutter: 2.5mm,
    inset: (y: 3.1pt),
    align: (left + horizon, left + horizon, right + horizon),
    ..rows.pos().flatten(),
  ))
}

// A line of one method, in half the width.
#let side(phrase, cite, tail, ..formulas) = {
  block(below: 5.5pt, text(size: 8.5pt, phrase) + h(1fr) + aside(cite))
  working(tail, formulas.pos())
}

#let sides(..cells) = {
  set table.cell(breakable: false)
  block(above: 6pt, below: 8pt, breakable: cells.pos().len() > 8 or cells.pos().len() == 2, table(
    columns: (1fr, 1fr),
    stroke: rule,
    inset: (x: 6pt, top: 6pt, bottom: 5pt),
    fill: (_, y) => if y == 0 { tint },
    table.header(..(words.ydkt, words.gkt).map(name => table.cell(inset: 4.5pt, align: center, strong(name)))),
    ..cells,
  ))
}

// Steps set out as a table, whose last row may hold their sums.
#let sums(corner, heads, totalled, ..cells) = {
  set text(size: 8pt)
  let (cells, width) = (cells.pos(), heads.len() + 1)
  let last = if totalled { cells.slice(-width) } else { () }
  block(above: 6pt, below: 8pt, breakable: cells.len() > 16 * width, table(
    columns: (auto,) + (1fr,) * heads.len(),
    stroke: none,
    inset: (x: 2.5pt, y: 3pt),
    align: (x, _) => if x == 0 { left } else { right },
    table.header(table.hline(stroke: rule), corner, ..heads.map(head => head.at(0) + [ \ ] + aside(head.at(1))), table.hline(stroke: hairline)),
    ..cells.slice(0, cells.len() - last.len()),
    ..if totalled { (table.hline(stroke: hairline),) + last },
    table.hline(stroke: rule),
  ))
}

// ---- The head of a sheet ----

#let summary(columns, head, cells) = if cells != () {
  block(above: 9pt, table(
    columns: columns,
    stroke: none,
    inset: (x: 5pt, y: 4.5pt),
    align: (x, _) => if x < 2 { left } else { right },
    fill: (_, y) => if y == 0 { tint },
    table.header(table.hline(stroke: rule), ..head.map(strong), table.hline(stroke: rule)),
    ..cells,
    table.hline(stroke: rule),
  ))
}

#let ratios(..cells) = summary((1fr, 1.2fr, 17mm, 17mm, 28mm), (words.usage, words.governing_limit_state, words.ydkt, words.gkt, words.result), cells.pos())
#let strengths(..cells) = summary((1fr, 1.2fr, 17mm, 17mm, 15mm, 13mm), (words.strength, words.governing_limit_state, $R_n$, words.ydkt, words.gkt, words.unit), cells.pos())

#let remark(title, urgent, ..items) = block(above: 7pt, text(size: 8.5pt, grid(
  columns: (29mm, 1fr),
  text(weight: "bold", fill: if urgent { bad } else { ink }, title),
  stack(spacing: 6pt, ..items),
)))

// Pairs of a phrase and its value, beside the sketch if there is one.
#let givens(sketch, ..entries) = {
  let data = grid(columns: (1fr, 1fr), column-gutter: 3mm, row-gutter: 6.5pt,
    ..entries.pos().map(((phrase, value)) => (text(size: 8.5pt, phrase), value)).flatten())
  if sketch == none { data } else { grid(columns: (67mm, 1fr), column-gutter: 3mm, align(center, sketch), data) }
}

// ---- Tables ----

#let method(body) = text(size: 7.5pt, weight: "bold", body)
#let mark(body) = text(size: 7pt, fill: faint, body)
#let table-number = counter("table")

// Numbers a table, and enters it in the contents.
#let table-anchor(level, title) = table-number.step() + context {
  show heading: none
  heading(level: level, words.table + " " + str(table-number.get().first()) + " · " + title)
}

// Lays each page of a file over a page of this document.
#let finished-pages(file, count, width, height) = for number in range(1, count + 1) {
  place(top + left, context {
    let (x, y, ..) = here().position()
    place(dx: -x, dy: -y, image(file, page: number, width: width, height: height))
  })
  pagebreak(weak: true)
}

// ---- Drawings: lengths are numbers of points, from the top left corner ----

#let points(point) = (point.at(0) * 1pt, point.at(1) * 1pt)
#let thin-line = 0.35pt + luma(60)
#let segment(from, to, stroke) = place(line(start: points(from), end: points(to), stroke: stroke))

// Puts `body` beside a point, on the given side of it, or centred on it.
#let beside(point, side, body) = {
  let (x, y) = points(point)
  let (dx, dy, alignment) = if side == left { (-82pt, -10pt, right + horizon) }
    else if side == right { (2pt, -10pt, left + horizon) }
    else if side == top { (-40pt, -23pt, center + bottom) }
    else if side == bottom { (-40pt, 3.5pt, center + top) }
    else { (-40pt, -10pt, center + horizon) }
  place(dx: x + dx, dy: y + dy, box(width: 80pt, height: 20pt, align(alignment, body)))
}

#let wall(path, thickness, pale) = place(curve(
  stroke: (paint: if pale { ink.lighten(75%) } else { ink }, thickness: thickness * 1pt, join: "round"),
  curve.move(points(path.first())),
  ..path.slice(1).map(point => curve.line(points(point))),
))

#let axis(from, to, label, minor) = {
  segment(from, to, (paint: luma(90), thickness: 0.35pt, dash: if minor { (2pt, 1.5pt) } else { (7pt, 1.5pt, 1pt, 1.5pt) }))
  let (dx, dy) = (to.at(0) - from.at(0), to.at(1) - from.at(1))
  let length = calc.sqrt(dx * dx + dy * dy)
  beside((to.at(0) + 5 * dx / length, to.at(1) + 5.5 * dy / length), center, label)
}

#let marker(point, side, label) = {
  place(dx: point.at(0) * 1pt - 1.3pt, dy: point.at(1) * 1pt - 1.3pt, circle(radius: 1.3pt, fill: ink))
  beside(point, side, label)
}

#let callout(point, end, label) = {
  segment(point, end, thin-line)
  beside(end, if end.at(0) < point.at(0) { left } else { right }, label)
}

#let dimension(from, to, level, side, label) = {
  let upright = side == left or side == right
  let outward = if side == left or side == top { -1 } else { 1 }
  let moved(point, at) = if upright { (at, point.at(1)) } else { (point.at(0), at) }
  for point in (from, to) {
    let (x, y) = moved(point, level)
    segment(moved(point, point.at(if upright { 0 } else { 1 }) + 2.5 * outward), moved(point, level + 2.5 * outward), 0.25pt + luma(140))
    segment((x - 1.8, y + 1.8), (x + 1.8, y - 1.8), 0.6pt + luma(40))
  }
  segment(moved(from, level), moved(to, level), thin-line)
  let middle = moved(((from.at(0) + to.at(0)) / 2, (from.at(1) + to.at(1)) / 2), level)
  if side == left { beside((middle.at(0) - 6.5, middle.at(1)), center, rotate(-90deg, label)) } else { beside(middle, side, label) }
}

#let drawing(width, height, title, ..marks) = block(breakable: false, {
  set text(size: 8pt)
  box(width: width * 1pt, height: height * 1pt, align(top + left, marks.pos().join()))
  if title != none { block(above: 0pt, text(fill: faint, title)) }
})

#let paints = (steel: ink, plate: ink.lighten(60%), pale: rgb("#e3e3df"), void: white)

// The first ring is the outline, and any others are holes in it.
#let region(tone, ..rings) = place(curve(
  fill: paints.at(tone),
  fill-rule: "even-odd",
  stroke: if tone == "steel" { 0.3pt + ink } else { 0.4pt + luma(50) },
  ..rings.pos().map(ring => (curve.move(points(ring.first())), ..ring.slice(1).map(point => curve.line(points(point))), curve.close(mode: "straight"))).flatten(),
))

#let pens = (thin: thin-line, dashed: (paint: luma(70), thickness: 0.45pt, dash: (2.5pt, 1.5pt)), heavy: 1.3pt + ink, accent: 1.3pt + bad)

#let trace(pen, path) = place(curve(stroke: pens.at(pen), curve.move(points(path.first())), ..path.slice(1).map(point => curve.line(points(point)))))

#let arrow(tail, point, pulls, label) = {
  let (from, to) = if pulls { (point, tail) } else { (tail, point) }
  let (dx, dy) = (to.at(0) - from.at(0), to.at(1) - from.at(1))
  let length = calc.max(calc.sqrt(dx * dx + dy * dy), 0.01)
  let at(back, aside) = (to.at(0) + (aside * dy - back * dx) / length, to.at(1) - (aside * dx + back * dy) / length)
  segment(from, at(3, 0), 0.7pt + bad)
  place(polygon(fill: bad, ..(to, at(5, 1.7), at(5, -1.7)).map(points)))
  let (dx, dy) = (point.at(0) - tail.at(0), point.at(1) - tail.at(1))
  beside(tail, if calc.abs(dx) > calc.abs(dy) { if dx > 0 { left } else { right } } else if dy > 0 { top } else { bottom }, label)
}

// ---- Charts: positions are fractions of the plot, from its bottom left corner ----

// Dashes tell the curves apart in grey.
#let curve-pen(at) = (
  paint: (ink, rgb("#b5541c"), rgb("#2f7d6d")).at(calc.rem(at, 3)),
  thickness: if at < 15 { 1pt } else { 0.55pt },
  join: "round",
  dash: (none, (6pt, 2pt), (1.2pt, 1.6pt), (6pt, 1.8pt, 1.2pt, 1.8pt), (2.8pt, 2.2pt)).at(calc.rem(at, 5)),
)

#let spot(point) = (point.at(0) * 100%, (1 - point.at(1)) * 100%)
#let spot-label(point, dx, dy, alignment, body) = place(dx: spot(point).at(0) + dx, dy: spot(point).at(1) + dy, box(width: 130pt, height: 12pt, align(alignment, body)))
#let polyline(pen, path) = place(curve(stroke: pen, curve.move(spot(path.first())), ..path.slice(1).map(point => curve.line(spot(point)))))

// The grid and the titles around `body`. An axis is its title and its ticks; `margins` are left and right of the grid.
#let graph(height, x, y, body, margins: (27pt, 14pt), slanted: false) = context {
  let grey(label) = if label == none { 0.2pt + luma(225) } else { 0.3pt + luma(195) }
  let drop = if slanted { calc.max(..x.at(1).map(((_, label)) => measure(label).width)) + 12pt } else { 17pt }
  let plot = box(width: 100%, height: height * 1pt, {
    for (at, label) in x.at(1) {
      polyline(grey(label), ((at, 0), (at, 1)))
      if slanted { place(dx: at * 100% - 3pt, dy: 100% + 4pt, rotate(-90deg, reflow: true, box(width: measure(label).width + 1pt, label))) }
      else if label != none { spot-label((at, 0), -65pt, 4pt, center + top, label) }
    }
    for (at, label) in y.at(1) {
      polyline(grey(label), ((0, at), (1, at)))
      if label != none { spot-label((0, at), -134pt, -6pt, right + horizon, label) }
    }
    place(rect(width: 100%, height: 100%, stroke: 0.5pt + luma(70)))
    body
  })
  grid(
    columns: (11pt, margins.first(), 1fr, margins.last()),
    align(horizon, rotate(-90deg, reflow: true, y.at(0))), [], plot, [],
    [], [], pad(top: drop, align(center, x.at(0))), [],
  )
}

// A chart within a sheet.
#let chart(title, height, x, y, curves, marks) = block(breakable: false, width: 100%, above: 10pt, below: 10pt, {
  set text(size: 8pt)
  let legend = curves.enumerate().filter(((_, found)) => found.at(0) != none)
  if title != "" { block(below: 9pt, text(size: 9.5pt, weight: "bold", fill: ink, title)) }
  graph(height, x, y, {
    place(box(width: 100%, height: 100%, clip: true, for (at, (_, path)) in curves.enumerate() { polyline(curve-pen(at), path) }))
    for (at, (point, name)) in marks.enumerate() {
      // A name goes above its point if an earlier one has the place below.
      let is-near(other) = calc.abs(other.at(0) - point.at(0)) < 0.2 and calc.abs(other.at(1) - point.at(1)) * height < 10
      let is-crowded = marks.slice(0, at).any(mark => is-near(mark.first()))
      place(dx: spot(point).at(0) - 2pt, dy: spot(point).at(1) - 2pt, circle(radius: 2pt, fill: bad))
      let (dx, side) = if point.at(0) > 0.8 { (-133pt, right) } else if point.at(0) < 0.2 { (3pt, left) } else { (-65pt, center) }
      spot-label(point, dx, if point.at(1) < 0.1 { if is-crowded { -25pt } else { -15pt } } else if is-crowded { -15pt } else { 3pt }, side + horizon, name)
    }
  })
  if legend.len() > 0 {
    pad(left: 38pt, grid(columns: (20pt, 1fr) * 4, column-gutter: 4pt, row-gutter: 5pt, align: left + horizon,
      ..legend.map(((at, found)) => (line(length: 100%, stroke: curve-pen(at)), found.at(0))).flatten()))
  }
})

#let chart-number = counter("chart")
#let pale = luma(175)

// Five shapes, each solid, open or with a centre, tell dots apart in grey. It is centred on where it is placed.
#let chart-dot(at, paint) = {
  let corners(count, radius, turn) = range(count).map(k => turn + 360deg * k / count).map(angle => (radius * calc.sin(angle), -radius * calc.cos(angle)))
  let outline = corners(..((16, 2.1pt, 0deg), (4, 2.6pt, 45deg), (3, 2.9pt, 0deg), (4, 2.7pt, 0deg), (3, 2.9pt, 180deg)).at(calc.rem(at, 5)))
  place(polygon(fill: if at < 5 { paint } else { white }, stroke: 0.55pt + paint, ..outline))
  if at >= 10 { place(polygon(fill: paint, ..corners(8, 0.8pt, 0deg))) }
}

#let joining-pen(at) = curve-pen(at) + (thickness: 0.55pt)

// A curve's entry in a legend.
#let sample(at, joined) = box(width: 100%, height: 0pt, align(top + left, {
  if joined { place(line(length: 100%, stroke: joining-pen(at))) }
  place(dx: 50%, chart-dot(at, curve-pen(at).paint))
}))

// One grid of a book's chart. `heads` name the scale on its left and a `second` one beside that.
#let panel(x, y, height: 200, heads: (), second: (), slanted: false, limit: none, lines: (), tags: (), dots: (), names: ()) = context {
  set text(size: 8pt)
  let small(name) = text(size: 7pt, name)
  let gutter = calc.max(0pt, ..tags.map(((_, _, name)) => measure(small(name)).width)) + 14pt
  pad(top: if heads == () { 4pt } else { 15pt }, graph(if slanted { height - 50 } else { height }, x, y, margins: (if second == () { 29pt } else { 57pt }, gutter), slanted: slanted, {
    for (at, head) in heads.enumerate() { spot-label((0, 1), -134pt - at * 29pt, -18pt, right + horizon, method(head)) }
    for (at, label) in second { spot-label((0, at), -163pt, -6pt, right + horizon, label) }
    if limit != none { polyline(1.1pt + bad, ((0, limit), (1, limit))) }
    for (at, is-pale, path) in lines {
      let pen = if dots == () { curve-pen(at) } else { joining-pen(at) }
      polyline(if is-pale { pen + (paint: pale, thickness: 0.6pt) } else { pen }, path)
    }
    for (at, is-pale, point) in dots {
      place(dx: spot(point).at(0), dy: spot(point).at(1), chart-dot(at, if is-pale { pale } else { curve-pen(at).paint }))
    }
    for (end, up, name) in tags {
      if end.at(0) < 0.999 { polyline((paint: pale, thickness: 0.3pt, dash: "loosely-dotted"), (end, (1, end.at(1)))) }
      place(line(start: spot((1, end.at(1))), end: (100% + 9pt, (1 - up) * 100%), stroke: thin-line))
      spot-label((1, up), 11pt, -6pt, left + horizon, small(name))
    }
    for (point, (across, up), name) in names {
      spot-label(point, if across > 0 { 4pt } else { -134pt }, -6pt - up * 4pt, horizon + if across > 0 { left } else { right }, small(name))
    }
  }))
}
