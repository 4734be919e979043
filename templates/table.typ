#{
  // One table. Its title, header and notes are on each of its pages.
  let kinds = ("name", {% for kind in kinds %}"{{ kind | safe }}", {% endfor %})
  let title = {{ title | safe }}
  let depth = {{ header | length }}
  let small = {% if setting == "data-sheet" %}0.93{% else %}1{% endif %}
{%- if setting == "book" %}
  // A short table stays whole, and follows the one before it if there is room.
  if not opens-chapter and not {{ short }} { pagebreak(weak: true) }
  let anchor = table-anchor(chapter-level + 1, title)
  title = words.table + " " + context table-number.display() + " · " + title
{%- elif setting == "guide" %}
  let anchor = none
  title = number + " · " + title
{%- else %}
  let anchor = none
{%- endif %}
  set text(size: 8.5pt * small)
  set table.cell(breakable: false)
  let insets = kinds.map(kind => (left: (mark: 1pt, text: 9pt).at(kind, default: 3pt), right: if kind == "mark" { 1pt } else { 3pt }, y: 3.35pt * small * small))
  let body = table(
    columns: kinds.map(kind => (name: {% if long_names %}44mm{% else %}auto{% endif %}, text: auto, mark: 4mm).at(kind, default: 1fr)),
    stroke: none,
    // Rows whose height is known are laid out once instead of twice.
    rows: if {{ long_names }} or {{ close }} or {{ short }} or "text" in kinds { auto } else { (auto,) * (depth + 1) + (0.66em + 2 * insets.first().y,) * {{ row_count }} + (auto,) },
    inset: if {{ close }} { (x, y) => insets.at(x) + if y > depth { (y: 2.1pt) } } else { insets },
    align: kinds.map(kind => if kind in ("name", "text", "mark") { left + bottom } else { right + bottom }),
    fill: (x, y) => if y >= depth and kinds.at(x) == "ydkt" { tint },
    table.header(
      table.cell(colspan: kinds.len(), inset: (x: 0pt, top: 0pt, bottom: 7pt), {
        text(font: heading-font, size: 12pt * small * small, weight: "bold", fill: ink, title)
        h(1fr)
        text(fill: ink, {{ conditions | safe }})
      }),
      table.hline(stroke: rule),
      table.cell(rowspan: depth, align: left + top, strong({{ corner | safe }})),
    {%- for row in header %}
      {% for cell in row %}table.cell(colspan: {{ cell[1] }}{% if cell[1] > 1 or cell[2] %}, align: center + bottom{% endif %}{% if cell[2] %}, box(width: 100%, stroke: (bottom: hairline), outset: (bottom: 3pt), {{ cell[0] | safe }}){% else %}, {{ cell[0] | safe }}{% endif %}), {% endfor %}
    {%- endfor %}
      table.hline(stroke: rule),
    ),
  {%- for rows in series %}
    {% if not loop.first %}table.hline(stroke: hairline),{% endif %}
{{ rows | safe }}
  {%- endfor %}
    table.footer(table.cell(colspan: kinds.len(), align: left, stroke: (top: rule), inset: (x: 0pt, top: 6pt), text(size: 7.5pt * small, {
      set par(leading: 0.5em)
    {%- for note in notes %}
      {{ note | safe }} + " "
    {%- endfor %}
    }))),
  )
  let spaced = block.with(above: 14pt, below: 18pt)
  // With long notes, even a short table may need more than a landscape page.
  let is-whole() = not page.flipped or measure(body, width: 261mm).height < 390pt
  if {{ short }} { context spaced(breakable: not is-whole(), anchor + body) } else { spaced(anchor + body) }
{%- for chart in charts %}
  {{ chart | safe }}
{%- endfor %}
}
