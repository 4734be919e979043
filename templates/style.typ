// Colours, and the parts that pages are built from.

#let words = (
{%- for key, text in words %}
  {{ key }}: {{ text }},
{%- endfor %}
)

#let ink = rgb("#1c3a5e")
#let tint = rgb("#e8eef7")
#let faint = luma(105)
#let good = rgb("#1b7a34")
#let bad = rgb("#b3261e")
#let rule = 0.6pt + ink
#let hairline = 0.3pt + luma(165)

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

// ---- Tables ----

#let method(body) = text(size: 7.5pt, weight: "bold", body)
#let mark(body) = text(size: 7pt, fill: faint, body)
#let table-number = counter("table")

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
  stroke: (paint: if pale { rgb("#c5d0df") } else { ink }, thickness: thickness * 1pt, join: "round"),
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
