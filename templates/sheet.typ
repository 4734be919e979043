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
{%- if tone != "ink" or strengths %}
    box(stroke: 0.8pt + {{ tone | safe }}, inset: 5pt, outcome({{ tone | safe }}, {{ verdict | safe }})),
{%- endif %}
  )

  ratios(
    {% for row in ratios %}{% for cell in row %}{{ cell | safe }},{% endfor %}
    {% endfor %}
  )
  strengths(
    {% for row in strengths %}{% for cell in row %}{{ cell | safe }},{% endfor %}
    {% endfor %}
  )
{%- for remark in remarks %}
  remark({{ remark.title | safe }}, {{ remark.urgent }}, {% for item in remark.items %}{{ item | safe }},{% endfor %})
{%- endfor %}

  heading(level: sheet-level + 1, "1" + h(0.5em) + words.data)
  givens(
    {% if sketch %}{{ sketch | safe }}{% else %}none{% endif %},
    {% for entry in data %}({{ entry[0] | safe }}, {{ entry[1] | safe }}),
    {% endfor %}
  )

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
