//! Drawings, scaled to the page.

use super::markup;
use crate::calc::figure::{Figure, Item, Point, Side};
use crate::words::Lang;

/// Room around the geometry for dimensions and labels, in points: left, top, right, bottom.
const MARGINS: [f64; 4] = [28.0, 28.0, 44.0, 28.0];

/// From the geometry to its first dimension line, and from each to the next.
const FIRST_TIER: f64 = 13.0;
const NEXT_TIER: f64 = 14.0;

/// A `drawing(…)` call that fits within `size`, in points.
pub fn drawing(figure: &Figure, size: Point, lang: Lang) -> String {
    let mut bounds = [[f64::MAX; 2], [f64::MIN; 2]];
    for point in figure.items.iter().flat_map(extremes) {
        for axis in 0..2 {
            bounds[0][axis] = bounds[0][axis].min(point[axis]);
            bounds[1][axis] = bounds[1][axis].max(point[axis]);
        }
    }
    let [low, high] = bounds;
    let margins = [Side::Left, Side::Above, Side::Right, Side::Below].map(|edge| {
        let tiers = figure.items.iter().map(|item| match item {
            Item::Dimension { side, tier, .. } if *side == edge => *tier,
            _ => 0,
        });
        NEXT_TIER * f64::from(tiers.max().unwrap_or(0))
    });
    let margins: [f64; 4] = std::array::from_fn(|edge| MARGINS[edge] + margins[edge]);
    let scale = [0, 1].map(|axis| (size[axis] - margins[axis] - margins[axis + 2]) / (high[axis] - low[axis]));
    let scale = scale[0].min(scale[1]);
    if !(scale.is_finite() && scale > 0.0) {
        return "[]".into();
    }
    let page = |[x, y]: Point| -> Point { [margins[0] + (x - low[0]) * scale, margins[1] + (high[1] - y) * scale] };
    let (top_left, bottom_right) = (page([low[0], high[1]]), page([high[0], low[1]]));

    let path =
        |points: &[Point]| format!("({})", points.iter().map(|point| pair(page(*point)) + ",").collect::<String>());
    let mut marks = Vec::new();
    for item in &figure.items {
        let label = |text| markup::content(text, lang);
        marks.push(match item {
            Item::Wall { points, thickness, pale } => {
                format!("wall({},{:.2},{pale})", path(points), (thickness * scale).max(0.9))
            }
            Item::Region { rings, tone } => {
                format!("region({},{})", key(tone), rings.iter().map(|ring| path(ring)).collect::<Vec<_>>().join(","))
            }
            Item::Path { points, pen } => format!("trace({},{})", key(pen), path(points)),
            Item::Label { at, side, label: text } => {
                format!("beside({},{},{})", pair(page(*at)), name(*side), label(text))
            }
            Item::Arrow { at, reach, pulls, label: text } => {
                let [x, y] = page(*at);
                format!("arrow({},{},{pulls},{})", pair([x + reach[0], y - reach[1]]), pair([x, y]), label(text))
            }
            Item::Axis { from, to, label: text, minor } => {
                format!("axis({},{},{},{minor})", pair(page(*from)), pair(page(*to)), label(text))
            }
            Item::Marker { at, side, label: text } => {
                format!("marker({},{},{})", pair(page(*at)), name(*side), label(text))
            }
            Item::Callout { at, reach, label: text } => {
                let [x, y] = page(*at);
                format!("callout({},{},{})", pair([x, y]), pair([x + reach[0], y - reach[1]]), label(text))
            }
            Item::Dimension { from, to, side, tier, label: text } => {
                let gap = FIRST_TIER + NEXT_TIER * f64::from(*tier);
                let level = match side {
                    Side::Left => top_left[0] - gap,
                    Side::Right => bottom_right[0] + gap,
                    Side::Above => top_left[1] - gap,
                    Side::Below => bottom_right[1] + gap,
                };
                format!(
                    "dimension({},{},{level:.2},{},{})",
                    pair(page(*from)),
                    pair(page(*to)),
                    name(*side),
                    label(text)
                )
            }
        });
    }
    let caption = figure.caption.as_ref().map_or("none".into(), |caption| markup::content(caption, lang));
    format!(
        "drawing({:.2},{:.2},{caption},{})",
        bottom_right[0] + margins[2],
        bottom_right[1] + margins[3],
        marks.join(",")
    )
}

fn extremes(item: &Item) -> Vec<Point> {
    match item {
        Item::Wall { points, thickness, .. } => points
            .iter()
            .flat_map(|[x, y]| [-0.5, 0.5].map(|side| [x + side * thickness, y + side * thickness]))
            .collect(),
        Item::Axis { from, to, .. } | Item::Dimension { from, to, .. } => vec![*from, *to],
        Item::Region { rings, .. } => rings.concat(),
        Item::Path { points, .. } => points.clone(),
        Item::Marker { at, .. } | Item::Callout { at, .. } | Item::Arrow { at, .. } | Item::Label { at, .. } => {
            vec![*at]
        }
    }
}

fn pair([x, y]: Point) -> String {
    format!("({x:.2},{y:.2})")
}

fn name(side: Side) -> &'static str {
    match side {
        Side::Left => "left",
        Side::Right => "right",
        Side::Above => "top",
        Side::Below => "bottom",
    }
}

/// A tone or a pen, as the style file names it.
fn key(kind: &impl std::fmt::Debug) -> String {
    format!("\"{kind:?}\"").to_lowercase()
}
