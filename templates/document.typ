// A book if there is a cover, and otherwise a set of calculation sheets.
#import "style.typ": *

#set document(title: {{ title }}, date: none)
#set text(font: "Libertinus Serif", size: 9.5pt, lang: {{ lang }}, hyphenate: false, number-width: "tabular")
#set list(marker: text(fill: ink, "•"), spacing: 0.8em)
#show math.equation: set text(font: "New Computer Modern Math")
#show heading: set text(fill: ink)

#let footer = context text(size: 7.5pt, fill: faint, {
  {{ stamp }}
  h(1fr)
  counter(page).display("1 / 1", both: true)
})
#set page(paper: "a4", margin: (x: 18mm, top: 24mm, bottom: 20mm), footer: footer)

#let title-block(subject) = {
  set text(size: 8.5pt)
  let field(name, value) = strong(name) + h(0.5em) + value
  table(
    columns: (2.4fr, 2.6fr, 1.5fr, 1.5fr, auto),
    stroke: rule,
    inset: 4pt,
    field(words.project, {{ project }}),
    field(words.element_name, subject),
    field(words.author, {{ author }}),
    field(words.checker, {{ checker }}),
    field(words.revision, {{ revision }} + if {{ date }} != "" { " · " + {{ date }} } else { h(1em) }),
  )
}

{% if cover %}
#let sheet-level = 2
#page(footer: none, margin: 0pt, {
  block(width: 100%, height: 112mm, fill: ink, inset: (x: 22mm, bottom: 16mm), align(bottom, {
    set text(fill: white)
    text(size: 13pt, {{ project }})
    v(10mm)
    par(leading: 0.45em, text(size: 30pt, weight: "bold", {{ title }}))
    v(2mm)
    text(size: 11pt, tracking: 1.2pt, {{ cover.subtitle }})
  }))
  v(1fr)
  align(center, stack(dir: ltr, {% for drawing in cover.drawings %}{{ drawing | safe }},{% endfor %}))
  v(1fr)
  pad(x: 22mm, bottom: 20mm, {
    set text(size: 12pt)
    line(length: 100%, stroke: rule)
    grid(columns: (1fr, auto), align: (left, right + bottom), {
      text(fill: ink, {{ cover.conditions | safe }})
      {% for line in cover.lines %}linebreak() + {{ line | safe }}
      {% endfor %}
    }, text(size: 9.5pt, {
      for (name, value) in ((words.author, {{ author }}), (words.checker, {{ checker }}), (words.revision, {{ revision }}), (words.date, {{ date }})) {
        if value != "" { linebreak() + text(fill: faint, name) + h(0.5em) + value }
      }
    }))
  })
})
#set page(header: text(size: 8.5pt, fill: ink, {{ title }} + h(1fr) + {{ cover.conditions | safe }}))
#show heading.where(level: 1): set text(size: 16pt)
#show heading.where(level: 1): set block(below: 12pt)
#show heading.where(level: 2): set text(size: 11.5pt)
#show outline.entry.where(level: 1): set block(above: 1.2em)
#show outline.entry.where(level: 1): set text(weight: "bold", fill: ink)
#outline(title: words.contents, depth: 2, indent: 1.4em)
{% else %}
#let sheet-level = 1
{% endif %}

#let chapter = 0
#let opens-chapter = false
{% for part in parts %}
{% if part.kind == "chapter" %}
#pagebreak(weak: true)
#{ chapter += 1; opens-chapter = true }
#heading(level: 1, str(chapter) + h(0.6em) + {{ part.title | safe }})
{% elif part.kind == "topic" %}
#heading(level: 2, outlined: false, {{ part.title | safe }})
{% elif part.kind == "paragraph" %}
#par({{ part.text | safe }})
{% elif part.kind == "list" %}
#list({% for item in part.items %}{{ item | safe }},{% endfor %})
{% elif part.kind == "figures" %}
#align(center, stack(dir: ltr, {% for drawing in part.drawings %}{{ drawing | safe }},{% endfor %}))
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
{% elif part.kind == "sheet" %}
{% if not cover %}#set page(header: title-block({{ part.subject | safe }})){% endif %}
{{ part.source | safe }}
{% endif %}
{% endfor %}
