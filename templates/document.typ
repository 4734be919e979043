// A book if there is a cover, and otherwise a set of calculation sheets.
#import "style.typ": *
#show: pages

#let title-block(subject) = {
  set text(size: 8.5pt)
  let field(name, value) = strong(name) + h(0.5em) + value
  let emblem = if about.logo != none { (table.cell(inset: (y: 1.5pt), align: horizon, logo(4mm)),) } else { () }
  table(
    columns: (auto,) * emblem.len() + (2.4fr, 2.6fr, 1.5fr, 1.5fr, auto),
    stroke: rule,
    inset: 4pt,
    ..emblem,
    field(words.project, about.project),
    field(words.element_name, subject),
    field(words.author, about.author),
    field(words.checker, about.checker),
    field(words.revision, about.revision + if about.date != "" { " · " + about.date } else { h(1em) }),
  )
}

// In a volume, each catalog is a division with chapters of its own.
#let chapter-level = {% if divided %}2{% else %}1{% endif %}
{% if cover or piece %}
#let sheet-level = chapter-level + 1
#show: book
#show heading.where(level: chapter-level + 1): set text(size: 11.5pt)
#show heading.where(level: chapter-level): set text(size: 16pt)
#show heading.where(level: chapter-level): set block(below: 12pt)
{% if piece %}
// Some pages of a large book's table, which the book shows under its own heads.
#set page(footer: none, fill: none)
#show heading: hide
#table-number.update({{ piece.tables_before }})
{% else %}
#set page(header: running-head(about.title, {{ conditions | safe }}))
{{ cover | safe }}
#outline(title: words.contents, depth: chapter-level + 1, indent: 1.4em)
{% endif %}
{% else %}
#let sheet-level = 1
{% endif %}

#let (division, chapter) = (0, 0)
#let (opens-division, opens-chapter) = (false, false)
{% for part in parts %}
{% if part.kind == "division" %}
#set page(header: running-head({{ part.title | safe }}, {{ part.conditions | safe }}))
#{ division += 1; chapter = 0; opens-division = true }
#block(width: 100%, fill: tint, inset: 10pt, below: 16pt, sticky: true, heading(level: 1, numbering("A", division) + h(0.6em) + {{ part.title | safe }}))
{% elif part.kind == "chapter" %}
#if {{ part.flows }} { v(10pt) } else if not opens-division { pagebreak(weak: true) }
#{ chapter += 1; opens-chapter = true; opens-division = false }
#heading(level: chapter-level, if division > 0 { numbering("A.", division) } + str(chapter) + h(0.6em) + {{ part.title | safe }})
{% elif part.kind == "topic" %}
#heading(level: chapter-level + 1, outlined: false, {{ part.title | safe }})
{% elif part.kind == "paragraph" %}
#par({{ part.text | safe }})
{% elif part.kind == "list" %}
#list({% for item in part.items %}{{ item | safe }},{% endfor %})
{% elif part.kind == "figures" %}
#align(center, scale(if about.landscape { 66% } else { 100% }, reflow: true, stack(dir: ltr, {% for drawing in part.drawings %}{{ drawing | safe }},{% endfor %})))
{% elif part.kind == "key" %}
#pad(left: 1em, grid(columns: 2, column-gutter: 1.5em, row-gutter: 0.75em,
  {% for entry in part.entries %}{{ entry[0] | safe }}, {{ entry[1] | safe }},{% endfor %}))
{% elif part.kind == "symbols" %}
#columns(2, gutter: 7mm, text(size: 8.5pt, grid(columns: (12mm, 1fr, auto), column-gutter: 2mm, row-gutter: 0.72em,
  {% for entry in part.entries %}{{ entry[0] | safe }}, {{ entry[1] | safe }}, aside({{ entry[2] | safe }}),
  {% endfor %})))
{% elif part.kind == "table" %}
{{ part.source | safe }}
#{ opens-chapter = false }
{% elif part.kind == "pages" %}
#if not opens-chapter { pagebreak(weak: true) }
#table-anchor(chapter-level + 1, {{ part.title | safe }})
{% for piece in part.pieces %}#finished-pages({{ piece.file }}, {{ piece.pages }}, {{ piece.size[0] }}pt, {{ piece.size[1] }}pt)
{% endfor %}#{ opens-chapter = false }
{% elif part.kind == "sheet" %}
{% if not cover %}#set page(header: title-block({{ part.subject | safe }})){% endif %}
{{ part.source | safe }}
{% elif part.kind == "data-sheet" %}
{% if not cover %}#set page(flipped: about.landscape, header: running-head(strong(about.company), about.address.join(" · ")))
{% endif %}#if not opens-chapter { pagebreak(weak: true) }
{{ part.source | safe }}
#{ opens-chapter = false }
{% endif %}
{% endfor %}
