#{
  // One calculation sheet: the verdict, the data, then the working.
  show heading.where(level: sheet-level): set text(size: if sheet-level == 1 { 16pt } else { 13pt })
  show heading.where(level: sheet-level + 1): set text(size: 11.5pt)
  show heading.where(level: sheet-level + 1): set block(above: 15pt, below: 7pt)
  show heading.where(level: sheet-level + 2): set text(size: 10pt)
  show heading.where(level: sheet-level + 2): set block(above: 11pt, below: 6pt)
  let numbers = (1, 0)

  grid(
    columns: (1fr, auto),
    column-gutter: 4mm,
    align: horizon,
    heading(level: sheet-level, {{ title | safe }}),
    box(stroke: 0.8pt + {{ tone | safe }}, inset: 5pt, outcome({{ tone | safe }}, {{ verdict | safe }})),
  )

  let summary(columns, head, ..cells) = block(above: 9pt, table(
    columns: columns,
    stroke: none,
    inset: (x: 5pt, y: 4.5pt),
    align: (x, _) => if x < 2 { left } else { right },
    fill: (_, y) => if y == 0 { tint },
    table.header(table.hline(stroke: rule), ..head.map(strong), table.hline(stroke: rule)),
    ..cells,
    table.hline(stroke: rule),
  ))
{%- if ratios %}
  summary(
    (1fr, 1.2fr, 17mm, 17mm, 28mm),
    (words.usage, words.governing_limit_state, words.ydkt, words.gkt, words.result),
    {% for row in ratios %}{% for cell in row %}{{ cell | safe }},{% endfor %}
    {% endfor %}
  )
{%- endif %}
{%- if strengths %}
  summary(
    (1fr, 1.2fr, 17mm, 17mm, 15mm, 13mm),
    (words.strength, words.governing_limit_state, $R_n$, words.ydkt, words.gkt, words.unit),
    {% for row in strengths %}{% for cell in row %}{{ cell | safe }},{% endfor %}
    {% endfor %}
  )
{%- endif %}
{%- for remark in remarks %}
  block(above: 7pt, text(size: 8.5pt, grid(
    columns: (29mm, 1fr),
    text(weight: "bold", fill: {% if remark.urgent %}bad{% else %}ink{% endif %}, {{ remark.title | safe }}),
    stack(spacing: 6pt, {% for item in remark.items %}{{ item | safe }},{% endfor %}),
  )))
{%- endfor %}

  heading(level: sheet-level + 1, "1" + h(0.5em) + words.data)
  let data = grid(
    columns: (1fr, 1fr),
    column-gutter: 3mm,
    row-gutter: 6.5pt,
    {% for entry in data %}text(size: 8.5pt, {{ entry[0] | safe }}), {{ entry[1] | safe }},
    {% endfor %}
  )
{%- if sketch %}
  grid(columns: (67mm, 1fr), column-gutter: 3mm, align(center, {{ sketch | safe }}), data)
{%- else %}
  data
{%- endif %}

{%- for block in blocks %}
{%- if block.kind == "heading" and block.level == 1 %}
  numbers = (numbers.first() + 1, 0)
  heading(level: sheet-level + 1, str(numbers.first()) + h(0.5em) + {{ block.text | safe }})
{%- elif block.kind == "heading" and block.level == 2 %}
  numbers.last() += 1
  heading(level: sheet-level + 2, numbers.map(str).join(".") + h(0.5em) + {{ block.text | safe }})
{%- elif block.kind == "heading" %}
  caption({{ block.text | safe }})
{%- elif block.kind == "wide" %}
  {{ block.content | safe }}
{%- elif block.kind == "lines" %}
  steps(
  {%- for line in block.lines %}
    step({{ line.phrase | safe }}, {{ line.cite | safe }}, {{ line.tail | safe }}{% for math in line.math %}, {{ math | safe }}{% endfor %}),
  {%- endfor %}
  )
{%- else %}
  sides(
  {%- for row in block.rows %}
    {{ row[0] | safe }},
    {{ row[1] | safe }},
  {%- endfor %}
  )
{%- endif %}
{%- endfor %}
}
