#{
  // One profile on one page: its sketch and properties, then as many of its tables as there is room for.
  let tables = (
  {%- for table in tables %}
    (narrow: {{ table.narrow }}, body: [{{ table.source | safe }}]),
  {%- endfor %}
  )
  let properties = {
    set text(size: 8.5pt)
    grid(columns: (auto, 1fr) * if about.landscape { 5 } else { 3 }, inset: (x, _) => (y: 4.5pt, left: if calc.even(x) { 6pt } else { 3pt }),
      fill: (_, y) => if calc.even(y) { tint },
      {% for entry in properties %}{{ entry[0] | safe }}, "= " + {{ entry[1] | safe }},
      {% endfor %}
    )
    block(above: 6pt, par(leading: 0.45em, text(size: 7pt, ({% for note in notes %}{{ note | safe }}, {% endfor %}).join(" "))))
  }
  let head = {
    block(width: 100%, stroke: (bottom: rule), inset: (bottom: 6pt), below: 8pt, grid(columns: (1fr, auto), align: (left + bottom, right + bottom),
      { show heading: set text(size: 18pt); heading(level: sheet-level, {{ title | safe }}) },
      text(fill: ink, strong(words.book_data_sheet) + " · " + {{ conditions | safe }}),
    ))
    grid(columns: (auto, 1fr), column-gutter: 4mm, align: horizon, {% if sketch %}{{ sketch | safe }}{% else %}[]{% endif %}, properties)
  }
  let page-of(kept) = block(width: 100%, {
    head
    let across = if about.landscape { 3 } else { 2 }
    for found in kept.filter(found => not found.narrow) { block(above: 13pt, found.body) }
    for row in kept.filter(found => found.narrow).chunks(across) {
      block(above: 13pt, grid(columns: (1fr,) * calc.max(row.len(), 2), column-gutter: 5mm, ..row.map(found => found.body)))
    }
    let small = (if kept.len() < tables.len() { words.book_more_tables }, {{ disclaimer }})
    block(above: 9pt, par(leading: 0.45em, text(size: 7pt, fill: faint, small.filter(part => part != none).join(" "))))
  })
  block(width: 100%, height: 1fr, layout(size => {
    let kept = ()
    for found in tables {
      if measure(page-of(kept + (found,)), width: size.width).height <= size.height { kept.push(found) }
    }
    shrink(top, page-of(kept))
  }))
}
