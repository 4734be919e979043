#{
  // One profile on one page: its sketch and properties, then as many of its tables as there is room for.
  let tables = (
  {%- for table in tables %}
    (narrow: {{ table.narrow }}, body: [{{ table.source | safe }}]),
  {%- endfor %}
  )
  let properties = {
    set text(size: 8.5pt)
    grid(columns: (auto, 1fr) * if about.landscape { 2 } else { 3 }, inset: (x, _) => (y: if about.landscape { 3.5pt } else { 4.5pt }, left: if calc.even(x) { 6pt } else { 3pt }),
      fill: (_, y) => if calc.even(y) { tint },
      {% for entry in properties %}{{ entry[0] | safe }}, "= " + {{ entry[1] | safe }},
      {% endfor %}
    )
    block(above: 6pt, par(leading: 0.45em, text(size: 7pt, ({% for note in notes %}{{ note | safe }}, {% endfor %}).join(" "))))
  }
  let head = block(width: 100%, stroke: (bottom: rule), inset: (bottom: 6pt), below: 8pt, grid(columns: (1fr, auto), align: (left + bottom, right + bottom),
    { show heading: set text(size: 18pt); heading(level: sheet-level, {{ title | safe }}) },
    text(fill: ink, strong(words.book_data_sheet) + " · " + {{ conditions | safe }}),
  ))
  let section = grid(columns: (auto, 1fr), column-gutter: 4mm, align: horizon, {% if sketch %}{{ sketch | safe }}{% else %}[]{% endif %}, properties)
  let stacked(kept) = for found in kept { block(above: 13pt, found.body) }
  let page-of(kept) = block(width: 100%, {
    let (narrow, wide) = (true, false).map(kind => kept.filter(found => found.narrow == kind))
    head
    if about.landscape {
      // The first narrow table stands under the section, and the others beside it.
      let under = if kept.len() > 1 { calc.min(narrow.len(), 1) } else { 0 }
      grid(columns: (120mm, 1fr), column-gutter: 6mm, section + stacked(narrow.slice(0, under)), stacked(wide + narrow.slice(under)))
    } else {
      section + stacked(wide)
      for row in narrow.chunks(2) { block(above: 13pt, grid(columns: (1fr, 1fr), column-gutter: 5mm, ..row.map(found => found.body))) }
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
