//! From a row's size columns to the keys of its shape. `d`, `D`, `r1` and `ro` mean different things to different shapes.

use crate::calc::Text;
use crate::input::fault::Place;
use crate::input::shape;
use crate::input::tree::{Field, Value};
use crate::words::w;

/// One filled cell of a size column, in mm or radians.
#[derive(Clone, Debug)]
pub struct Size {
    pub column: usize,
    /// One of `heading::SIZES`.
    pub symbol: &'static str,
    pub value: f64,
    pub place: Place,
}

pub fn may_reach_a_metre(symbol: &str) -> bool {
    ["H", "h", "d", "D", "A", "B", "B2", "h=b"].contains(&symbol)
}

/// Each key, and the columns that give it, best first.
fn sources(shape: &str, has: &dyn Fn(&str) -> bool) -> Vec<(&'static str, &'static [&'static str])> {
    const THICKNESS: &[&str] = &["t", "T", "s=t"];
    const ROOT: &[&str] = &["R", "ri", "r1"];
    let has_depth = has("H") || has("h") || has("A");
    match shape {
        "I" | "channel" | "T" | "2U" => vec![
            ("H", &["H", "h", "d", "D", "h=b"]),
            ("B", &["B", "h=b"]),
            ("tw", if has("T") || has("tf") { &["tw", "t", "s=t"] } else { &["tw", "s=t"] }),
            ("tf", if has("tw") { &["tf", "T", "t", "s=t"] } else { &["tf", "T", "s=t"] }),
            ("R", ROOT),
            ("r2", &["r2", "ro"]),
        ],
        "L" | "2L" => vec![
            ("H", &["H", "h", "d", "h=b"]),
            ("B", &["B", "h=b"]),
            ("t", THICKNESS),
            ("R", ROOT),
            ("r2", &["r2", "ro"]),
        ],
        "CHS" | "bar" => vec![("D", &["D", "d", "H", "h"]), ("t", THICKNESS)],
        "plate" => vec![("H", &["H", "h", "B"]), ("t", THICKNESS)],
        "RHS" | "RHS-hot" | "RHS-cold" | "SHS" => {
            vec![
                ("H", &["H", "h", "d", "D", "h=b"]),
                ("B", &["B", "h=b"]),
                ("t", THICKNESS),
                ("ro", &["ro", "R", "r1", "r2"]),
            ]
        }
        "C" | "Z" if has_depth => {
            vec![("H", &["H", "h", "A"]), ("C", &["C", "D", "d"]), ("t", THICKNESS), ("R", &["ri", "R", "r1"])]
        }
        "C" | "Z" => vec![("H", &["D", "d"]), ("t", THICKNESS), ("R", &["ri", "R", "r1"])],
        _ => vec![("H", &["H", "h", "A", "d"]), ("t", THICKNESS), ("R", &["ri", "R", "r1"])],
    }
}

/// The cells that give the sizes of `shape`, each with its key.
pub fn assign<'a>(shape: &str, sizes: &'a [Size], has_column: &dyn Fn(&str) -> bool) -> Vec<(&'static str, &'a Size)> {
    let sources = sources(shape, has_column);
    let pick = |key: &'static str| {
        let own = [key];
        let symbols = sources.iter().find(|(known, _)| *known == key).map_or(&own[..], |(_, symbols)| symbols);
        let mut found = symbols.iter().flat_map(|symbol| sizes.iter().filter(move |size| size.symbol == *symbol));
        // Beside the depth a table may give the clear web, and beside a tube's outer radius its inner one.
        let is_greatest = (key == "H" && shape != "plate") || key == "ro";
        let chosen = if is_greatest { found.rev().max_by(|a, b| a.value.total_cmp(&b.value)) } else { found.next() };
        chosen.map(|size| (key, size))
    };
    shape::columns(shape).iter().filter_map(|key| pick(key)).collect()
}

fn value_of(fields: &[Field], key: &str) -> Option<f64> {
    fields.iter().find_map(|field| match field.node.value {
        Value::Measured(value) if field.key == key => Some(value),
        _ => None,
    })
}

/// What has been filled in for a row.
#[derive(Debug, Default)]
pub struct Completion {
    pub assumptions: Vec<Text>,
    /// Columns that were read here.
    pub used: Vec<usize>,
    /// The row gives no root radius, so that its geometry is rough.
    pub is_rough: bool,
}

/// Adds the sizes that follow from others, once the name has given its own.
pub fn complete(shape: &mut &'static str, fields: &mut Vec<Field>, sizes: &[Size], place: &Place) -> Completion {
    let mut done = Completion::default();
    let cell = |symbol: &str| sizes.iter().find(|size| size.symbol == symbol);
    let mut supply = |fields: &mut Vec<Field>, key: &str, from: Option<(f64, Option<&Size>)>| {
        let (value, size) = from.filter(|_| value_of(fields, key).is_none())?;
        done.used.extend(size.map(|size| size.column));
        fields.push(Field::new(key, size.map_or(place, |size| &size.place), Value::Measured(value)));
        Some(())
    };
    let (width, thickness) = (value_of(fields, "B"), value_of(fields, "t"));
    let shifted =
        |symbol: &str, sign: f64| cell(symbol).zip(thickness).map(|(size, t)| (size.value + sign * t, Some(size)));
    let mut assumptions = Vec::new();
    match *shape {
        "I" | "channel" | "T" | "2U" => {
            let is_rough = supply(fields, "R", Some((0.0, None))).is_some();
            assumptions.extend(is_rough.then(|| w::CATALOG_ROOT_ASSUMED.into()));
            let percent = |size: &Size| if size.value < 1.0 { 100.0 * size.value } else { size.value };
            supply(fields, "slope_pct", cell("taper").map(|size| (percent(size), Some(size))));
            let parts = if matches!(*shape, "I" | "T") { 4.0 } else { 2.0 };
            let is_tapered = ["slope_pct", "r2"].iter().any(|key| value_of(fields, key).is_some_and(|it| it > 0.0));
            let gauge = is_tapered.then(|| (width.unwrap_or(0.0) / parts, None));
            assumptions.extend(
                supply(fields, "tf_at", gauge).map(|()| Text::fill(w::CATALOG_GAUGE_ASSUMED, [Text::number(parts)])),
            );
            done.is_rough = is_rough;
        }
        "L" | "2L" => {
            // A table of equal angles gives one leg.
            supply(fields, "H", width.map(|leg| (leg, None)));
            done.is_rough = value_of(fields, "R").is_none();
        }
        "RHS" | "RHS-hot" | "RHS-cold" | "SHS" => {
            supply(fields, "H", width.map(|side| (side, None)));
            supply(fields, "ro", shifted("ri", 1.0));
            // A hot-finished corner is not concentric: its radii are 1.5 t and t.
            let near = |radius: Option<f64>, times: f64| {
                radius.zip(thickness).is_some_and(|(r, t)| (r / t - times).abs() < 0.01)
            };
            let inner = ["ri", "r1", "r2"].into_iter().filter_map(cell).map(|size| size.value).reduce(f64::min);
            if near(value_of(fields, "ro"), 1.5) && (near(inner, 1.0) || *shape == "RHS-hot") {
                fields.retain(|field| field.key != "ro");
                *shape = "RHS-hot";
            }
            done.used.extend(["ri", "r1", "r2"].into_iter().filter_map(cell).map(|size| size.column));
        }
        "CHS" | "bar" | "plate" => {}
        _ => {
            supply(fields, "R", shifted("ro", -1.0));
            let radii: Vec<&Size> = ["r1", "r2", "r3", "r4"].into_iter().filter_map(cell).collect();
            let largest = radii.iter().map(|size| size.value).fold(0.0, f64::max);
            if cell("R").or(cell("ri")).is_none() && radii.iter().any(|size| size.value < largest) {
                fields.retain(|field| field.key != "R");
                supply(fields, "R", Some((largest, None)));
                assumptions.push(w::CATALOG_LARGEST_RADIUS.into());
            }
            done.used.extend(radii.iter().map(|size| size.column).chain(cell("web_angle").map(|size| size.column)));
        }
    }
    Completion { assumptions, ..done }
}
