#{
  // One chart: a panel that serves both methods, or a panel for each.
  let panels = ({% for panel in panels %}{{ panel | safe }},{% endfor %})
  let legend = ({% for name in legend %}{{ name | safe }},{% endfor %})
  let title = {{ title | safe }}
  let anchor = none
{%- if setting == "book" %}
  anchor = chart-number.step() + context {
    show heading: none
    heading(level: chapter-level + 1, words.charts_figure + " " + str(chart-number.get().first()) + " · " + title)
  }
  title = words.charts_figure + " " + context chart-number.display() + " · " + title
{%- elif setting == "guide" %}
  title = number + " · " + title
{%- endif %}
  let head = block(below: 7pt, width: 100%, stroke: (bottom: rule), inset: (bottom: 6pt), {
    text(font: heading-font, size: 12pt, weight: "bold", fill: ink, title)
    h(1fr)
    box(text(size: 8.5pt, fill: ink, {{ conditions | safe }}))
  })
  let foot = {
    if legend != () {
      block(above: 7pt, pad(left: 38pt, grid(columns: (18pt, 1fr) * 6, column-gutter: 3pt, row-gutter: 5pt, align: left + horizon,
        ..legend.enumerate().map(((at, name)) => (sample(at, {{ joined }}), text(size: 7.5pt, name))).flatten())))
    }
    block(above: 7pt, par(leading: 0.5em, text(size: 7.5pt, ({% for note in notes %}{{ note | safe }}, {% endfor %}).join(" "))))
  }
  block(above: 14pt, below: 20pt, width: 100%, breakable: false, anchor + context {
    let across = if {{ tagged }} and not page.flipped { 1 } else { panels.len() }
    let rows = panels.len() / across
    // Under a chapter's heading, an upright page holds two rows of panels and a landscape page one.
    let (width, room) = if page.flipped { (261mm, 425pt) } else { (174mm, 326pt * rows) }
    let left = (room - measure(head + foot, width: width).height) / rows - 52pt
    head
    grid(columns: (1fr,) * across, row-gutter: 8pt, ..panels.map(panel => panel(height: calc.clamp(left.pt(), 200, 310))))
    foot
  })
}
