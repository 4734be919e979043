// One worked example of a guide, after its problem: the data, the solution, then the result by both methods.
#import "style.typ": *

#let stage(title) = block(above: 12pt, below: 7pt, sticky: true, width: 100%, stroke: (bottom: hairline), inset: (bottom: 4pt),
  text(font: heading-font, size: 10.5pt, weight: "bold", fill: ink, title))
#let topic(level, title) = block(above: if level == 1 { 12pt } else { 9pt }, below: 6pt, sticky: true,
  text(font: heading-font, size: if level == 1 { 10pt } else { 9.5pt }, weight: "bold", style: if level == 1 { "normal" } else { "italic" }, fill: ink, title))
#let comment(body, sticky) = block(above: 7pt, below: 7pt, sticky: sticky, breakable: false, width: 100%, stroke: (left: 2pt + ink.lighten(55%)), inset: (left: 8pt, y: 3pt), {
  set par(justify: true)
  body
})

// Steps without their formulas, two to a line.
#let results(..lines) = {
  set grid.cell(breakable: false)
  block(above: 5pt, below: 5pt, grid(
    columns: (1fr, 34mm) * 2,
    inset: (x, _) => (y: 2.8pt, left: if x == 0 { 0pt } else if x == 2 { 3mm } else { 1.5mm }),
    align: left + horizon,
    ..lines.pos().map(((phrase, cite, formula)) => (text(size: 8.5pt, phrase) + " " + box(aside(cite)), fit(formula))).flatten(),
  ))
}

#let body(remarks, numbered) = {
  set text(size: 9.5pt)
  set par(justify: false)
  stage(words.data)
  block(breakable: {{ sheet.data | length > 36 }}, givens(
    {% if sheet.sketch %}{{ sheet.sketch | safe }}{% else %}none{% endif %},
    {% for entry in sheet.data %}({{ entry[0] | safe }}, {{ entry[1] | safe }}),
    {% endfor %}
  ))
{%- if sheet.blocks %}
  stage(words.solution)
{%- endif %}
{%- if omitted and sheet.blocks %}
  note(text(fill: faint, words.in_workbook_only + " " + ({% for title in omitted %}{{ title | safe }},{% endfor %}).join("; ") + "."))
{%- endif %}
{%- for block in sheet.blocks %}
{%- if block.kind == "heading" and block.level < 3 %}
  topic({{ block.level }}, {{ block.text | safe }})
{%- elif block.kind == "heading" %}
  caption({{ block.text | safe }})
{%- elif block.kind == "remark" %}
  comment(remarks.at({{ block.at }}), {{ block.leads }})
{%- elif block.kind == "wide" %}
  {{ block.content | safe }}
{%- elif block.kind == "results" %}
  results(
  {%- for line in block.lines %}
    ({{ line.phrase | safe }}, {{ line.cite | safe }}, {{ line.math[0] | safe }}),
  {%- endfor %}
  )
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
{%- for table in tables %}
  numbered({{ table | safe }})
{%- endfor %}

  // The result is whole whatever the solution leaves out.
  block(width: 100%, above: 12pt, below: 16pt, breakable: {{ sheet.ratios | length > 16 }}, stroke: (bottom: 1pt + ink), inset: (bottom: 8pt), {
  {%- if sheet.strengths or sheet.ratios or sheet.tone == "bad" %}
    stage(words.result + h(1fr) + outcome({{ sheet.tone | safe }}, {{ sheet.verdict | safe }}))
  {%- endif %}
    strengths(
      {% for row in sheet.strengths %}{% for cell in row %}{{ cell | safe }},{% endfor %}
      {% endfor %}
    )
    ratios(
      {% for row in sheet.ratios %}{% for cell in row %}{{ cell | safe }},{% endfor %}
      {% endfor %}
    )
  {%- for remark in sheet.remarks %}
    remark({{ remark.title | safe }}, {{ remark.urgent }}, {% for item in remark.items %}{{ item | safe }},{% endfor %})
  {%- endfor %}
  })
}

#let answer = (
  subject: {{ subject | safe }},
  standard: {{ standard }},
  symbols: ({% for entry in symbols %}({{ entry[0] }}, {{ entry[1] }}, {{ entry[2] }}, {{ entry[3] }}), {% endfor %}),
  body: body,
)
