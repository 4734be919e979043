//! The sizes of a rolled, welded or hollow section, from a table or a catalog's row.

use crate::calc::Text;
use crate::calc::unit::{MM, NONE};
use crate::input::fields::{Fields, Given};
use crate::section::rolled::{AngleSizes, Corners, FlangeSizes, FlangedSizes, Sizes, Taper, TubeSizes};
use crate::words::w;

pub const SHAPES: [&str; 13] =
    ["I", "channel", "T", "L", "2L", "2U", "RHS", "RHS-hot", "RHS-cold", "SHS", "CHS", "plate", "bar"];

/// The columns of a catalog that `shape` reads.
pub fn columns(shape: &str) -> &'static [&'static str] {
    match shape {
        "I" => &["H", "B", "tw", "tf", "R", "r2", "slope_pct", "tf_at", "B2", "tf2"],
        "channel" | "T" => &["H", "B", "tw", "tf", "R", "r2", "slope_pct", "tf_at"],
        "2U" => &["H", "B", "tw", "tf", "R", "r2", "slope_pct", "tf_at", "gap"],
        "L" => &["H", "B", "t", "R", "r2"],
        "2L" => &["H", "B", "t", "R", "r2", "gap"],
        "CHS" => &["D", "t"],
        "plate" => &["H", "t"],
        "bar" => &["D"],
        _ => &["H", "B", "t", "ro"],
    }
}

/// `assumed` takes what had to be assumed.
pub fn read(shape: &str, fields: &Fields, assumed: &mut Vec<Text>) -> Option<Sizes> {
    let gap = |assumed: &mut Vec<Text>| {
        assumed.extend(fields.get("gap").is_none().then(|| w::ROLLED_GAP_ASSUMED.into()));
        fields.not_negative("gap", MM).unwrap_or(0.0)
    };
    match shape {
        "I" => flanged(fields, true).map(Sizes::I),
        "channel" => flanged(fields, false).map(Sizes::Channel),
        "T" => flanged(fields, false).map(Sizes::Tee),
        "L" => angle(fields, assumed).map(Sizes::Angle),
        "2L" => {
            let (angle, gap) = (angle(fields, assumed), gap(assumed));
            let turned = fields.choice("together", &[("long", false), ("short", true)]).unwrap_or(false);
            let angle =
                angle.map(|it| if turned { AngleSizes { long: it.short, short: it.long, ..it } } else { it })?;
            Some(Sizes::DoubleAngle { angle, gap })
        }
        "2U" => {
            let (channel, gap) = (flanged(fields, false), gap(assumed));
            let toes_in = fields.choice("toes", &[("out", false), ("in", true)]).unwrap_or(false);
            Some(Sizes::DoubleChannel { channel: channel?, gap, toes_in })
        }
        "CHS" => {
            let (diameter, thickness) = (size(fields, "D", "d"), size(fields, "t", "T"));
            Some(Sizes::Pipe { diameter: diameter?, thickness: thickness? })
        }
        "plate" => {
            let (depth, thickness) = (size(fields, "h", "H"), size(fields, "t", "T"));
            Some(Sizes::Plate { depth: depth?, thickness: thickness? })
        }
        "bar" => size(fields, "D", "d").map(|diameter| Sizes::Bar { diameter }),
        _ => tube(shape, fields, assumed).map(Sizes::Box),
    }
}

/// A check file writes `h`, and a catalog's column arrives as `H`.
fn need<'a>(fields: &Fields<'a>, key: &'static str, other: &'static str) -> Option<Given<'a>> {
    if fields.get(other).is_some() { fields.either(key, other) } else { fields.need(key) }
}

fn size(fields: &Fields, key: &'static str, other: &'static str) -> Option<f64> {
    need(fields, key, other)?.positive(MM)
}

fn flanged(fields: &Fields, may_differ: bool) -> Option<FlangedSizes> {
    let (depth, width) = (size(fields, "h", "H"), size(fields, "b", "B"));
    let [web, thickness] = ["tw", "tf"].map(|key| fields.need(key)?.positive(MM));
    let radius = need(fields, "r", "R").and_then(|radius| radius.not_negative(MM));
    let bottom_width = may_differ.then(|| fields.either("b2", "B2")?.positive(MM)).flatten();
    let bottom_thickness = may_differ.then(|| fields.positive("tf2", MM)).flatten();
    let percent = fields.not_negative("slope_pct", NONE).map(|percent| percent / 100.0);
    let slope = fields.not_negative("slope", NONE).or(percent).filter(|slope| *slope > 0.0);
    let toe_radius = fields.not_negative("r2", MM).unwrap_or(0.0);
    let gauge = if slope.is_some() || toe_radius > 0.0 { fields.need("tf_at") } else { fields.get("tf_at") };
    let taper = gauge.and_then(|gauge| gauge.not_negative(MM)).filter(|_| slope.is_some() || toe_radius > 0.0);
    let taper = taper.map(|gauge| Taper { slope: slope.unwrap_or(0.0), toe_radius, gauge });
    let top = FlangeSizes { width: width?, thickness: thickness? };
    let bottom = FlangeSizes { width: bottom_width.or(width)?, thickness: bottom_thickness.or(thickness)? };
    Some(FlangedSizes { depth: depth?, web: web?, top, bottom, radius: radius?, taper })
}

fn angle(fields: &Fields, assumed: &mut Vec<Text>) -> Option<AngleSizes> {
    let (long, short, thickness) = (size(fields, "h", "H"), size(fields, "b", "B"), size(fields, "t", "T"));
    let radius = fields.either("r", "R").and_then(|radius| radius.not_negative(MM));
    assumed.extend(radius.is_none().then(|| w::ROLLED_SHARP_ASSUMED.into()));
    let toe_radius = fields.not_negative("r2", MM).unwrap_or(0.0);
    Some(AngleSizes { long: long?, short: short?, thickness: thickness?, radius: radius.unwrap_or(0.0), toe_radius })
}

fn tube(shape: &str, fields: &Fields, assumed: &mut Vec<Text>) -> Option<TubeSizes> {
    let (depth, thickness) = (size(fields, "h", "H"), size(fields, "t", "T"));
    let square = shape == "SHS" && fields.either("b", "B").is_none();
    let width = if square { depth } else { size(fields, "b", "B") };
    let corners = match (fields.not_negative("ro", MM), shape) {
        (Some(radius), _) => Corners::Given(radius),
        (None, "RHS-hot") => Corners::HotFinished,
        (None, "RHS-cold") => Corners::ColdFormed,
        (None, _) => Corners::Unstated,
    };
    assumed.extend((corners == Corners::Unstated).then(|| w::ROLLED_CORNERS_ASSUMED.into()));
    Some(TubeSizes { depth: depth?, width: width?, thickness: thickness?, corners })
}
