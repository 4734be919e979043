// The cover of a book, and the publisher's page after it.
#page(header: none, footer: none, margin: 0pt, {
  let branded = about.logo != none or about.company != ""
  set block(spacing: 0pt)
  if branded {
    block(width: 100%, height: 32mm, inset: (x: 22mm), align(horizon, grid(columns: (auto, 1fr), align: (left + horizon, right + horizon),
      logo(15mm), text(font: heading-font, size: 14pt, weight: "bold", fill: ink, about.company))))
  }
  block(width: 100%, height: if about.landscape { 58mm } else if branded { 84mm } else { 112mm }, fill: ink, inset: (x: 22mm, top: 6mm, bottom: if about.landscape { 9mm } else { 16mm }), shrink(bottom, block(width: 100%, {
    set text(font: heading-font, fill: white)
    if about.project != "" { block(below: 10mm, text(size: 13pt, about.project)) }
    block(below: 7mm, par(leading: 14pt, text(size: 30pt, weight: "bold", about.title)))
    text(size: 11pt, tracking: 1.2pt, {{ subtitle }})
  })))
  block(width: 100%, height: 1fr, inset: (y: 5mm), shrink(center + horizon, stack(dir: ltr, {% for drawing in drawings %}{{ drawing | safe }},{% endfor %})))
  pad(x: 22mm, bottom: if about.landscape { 12mm } else { 20mm }, {
    set text(size: 12pt)
    block(below: 4mm, line(length: 100%, stroke: rule))
    let fields = ((words.author, about.author), (words.checker, about.checker), (words.book_number, about.number), (words.revision, about.revision), (words.date, about.date))
    grid(columns: (1fr, auto), column-gutter: 6mm, align: (left, right + bottom), {
      text(fill: ink, {{ conditions | safe }})
      {% for line in lines %}linebreak() + {{ line | safe }}
      {% endfor %}
    }, text(size: 9.5pt, fields.filter(((_, value)) => value != "").map(((name, value)) => text(fill: faint, name) + h(0.5em) + value).join(linebreak())))
  })
})
#{
  let foreword = ({% for paragraph in foreword %}{{ paragraph }}, {% endfor %})
  let disclaimer = ({% for paragraph in disclaimer %}{{ paragraph }}, {% endfor %})
  if foreword + disclaimer + about.address != () {
    set par(justify: true)
    if foreword != () {
      heading(level: 1, numbering: none, words.book_foreword)
      for paragraph in foreword { par(text(size: 10.5pt, paragraph)) }
    }
    v(1fr)
    if disclaimer != () {
      caption(words.book_disclaimer)
      for paragraph in disclaimer { par(text(size: 8.5pt, paragraph)) }
    }
    block(above: 8mm, width: 100%, stroke: (top: rule), inset: (top: 4mm), grid(columns: (1fr, auto), align: (left, right + horizon),
      (strong(about.company), ..about.address).join(linebreak()), logo(11mm)))
    pagebreak(weak: true)
  }
}
