//! The sizes of cold-formed sections.

use crate::calc::figure::Point;
use crate::calc::record::Domain;
use crate::calc::unit::{DEG, MM, Unit};
use crate::input::fields::{Fields, Given};
use crate::input::quantity;
use crate::input::tree::Value;
use crate::section::Shape;
use crate::section::channel::{ChannelSizes, Family, FlangeSizes};
use crate::section::folded::{self, Sizes};
use crate::section::outline::{MOST_SEGMENTS, Outline, Vertex};

/// The inside radius, in thicknesses, of a bend whose radius nobody gave.
pub const ASSUMED_RADIUS: f64 = 2.0;

pub const UNITS: [(&str, f64); 4] = [("mm", 1.0), ("cm", 10.0), ("m", 1e3), ("in", 25.4)];

type Reader = fn(&Fields, &mut Bends) -> Option<Shape>;

const CHANNEL: &[&str] = &["H", "B", "C", "t", "R", "B2", "C2", "lip_angle", "lip_angle2"];
const HAT: &[&str] = &["H", "B", "C", "D", "t", "R", "slope"];

/// Each shape's name, the columns of a catalog that it reads, and its reader.
pub const SHAPES: [(&str, &[&str], Reader); 9] = [
    ("C", CHANNEL, |fields, bends| channel(Family::C, fields, bends)),
    ("Z", CHANNEL, |fields, bends| channel(Family::Z, fields, bends)),
    ("sigma", &["H", "B", "C", "D", "S", "E", "t", "R", "slope"], |fields, bends| {
        parametric(folded::sigma, &["C", "D", "S", "slope"], fields, bends)
    }),
    ("hat", HAT, |fields, bends| parametric(folded::hat, &["C", "D", "slope"], fields, bends)),
    ("omega", HAT, |fields, bends| parametric(folded::hat, &["C", "D", "slope"], fields, bends)),
    ("rack", &["H", "B", "C", "S", "E", "t", "R", "slope"], |fields, bends| {
        parametric(folded::rack, &["C", "S", "slope"], fields, bends)
    }),
    ("angle", &["H", "B", "C", "t", "R"], |fields, bends| parametric(folded::angle, &["C"], fields, bends)),
    ("box", &["H", "B", "t", "R"], |fields, bends| parametric(folded::closed_box, &[], fields, bends)),
    ("free", &["t", "R", "unit"], free),
];

pub struct Bends {
    pub radius: Option<f64>,
    pub assumed: bool,
}

impl Bends {
    fn radius(&mut self, fields: &Fields, thickness: Option<f64>) -> Option<f64> {
        let given = fields.not_negative("R", MM).or(self.radius);
        self.assumed = given.is_none();
        given.or(thickness.map(|thickness| ASSUMED_RADIUS * thickness))
    }
}

fn need(fields: &Fields, key: &'static str) -> Option<f64> {
    fields.need(key)?.positive(MM)
}

fn channel(family: Family, fields: &Fields, bends: &mut Bends) -> Option<Shape> {
    let [depth, width, thickness] = ["H", "B", "t"].map(|key| need(fields, key));
    let (radius, square) = (bends.radius(fields, thickness), DEG.inner(90.0));
    let (lip, angle) =
        (fields.not_negative("C", MM).unwrap_or(0.0), fields.positive("lip_angle", DEG).unwrap_or(square));
    let bottom_width = fields.positive("B2", MM);
    let bottom_lip = fields.not_negative("C2", MM).unwrap_or(lip);
    let bottom_angle = fields.positive("lip_angle2", DEG).unwrap_or(angle);
    let flange = |width: f64, lip: f64, angle: f64| FlangeSizes {
        width,
        lip,
        lip_angle: if lip > 0.0 { angle } else { square },
    };
    let (top, bottom) = (flange(width?, lip, angle), flange(bottom_width.or(width)?, bottom_lip, bottom_angle));
    Some(Shape::Channel(ChannelSizes { family, depth: depth?, top, bottom, thickness: thickness?, radius: radius? }))
}

/// A shape that has `keys` beyond H, B, t and R. One with an offset S also has the shoulder E, and slopes at 45°.
fn parametric(build: fn(Sizes) -> Outline, keys: &[&str], fields: &Fields, bends: &mut Bends) -> Option<Shape> {
    let [depth, width, thickness] = ["H", "B", "t"].map(|key| need(fields, key));
    let (radius, is_stepped) = (bends.radius(fields, thickness), keys.contains(&"S"));
    let [lip, return_lip] =
        ["C", "D"].map(|key| keys.contains(&key).then(|| fields.not_negative(key, MM)).flatten().unwrap_or(0.0));
    let [offset, shoulder] = ["S", "E"].map(|key| if is_stepped { need(fields, key) } else { Some(0.0) });
    let slope = keys
        .contains(&"slope")
        .then(|| fields.positive("slope", DEG))
        .flatten()
        .unwrap_or(DEG.inner(if is_stepped { 45.0 } else { 90.0 }));
    if slope > DEG.inner(90.0) + 1e-9 {
        return fields.get("slope")?.refuse("cannot exceed 90°");
    } else if return_lip > 0.0 && lip == 0.0 {
        return fields.get("D")?.refuse("needs a `C` to be folded from");
    }
    let thickness = thickness?;
    if let Some((key, _)) = [("H", depth?), ("B", width?), ("C", lip), ("D", return_lip)]
        .into_iter()
        .find(|(_, size)| *size > 0.0 && *size <= thickness)
    {
        return fields.get(key)?.refuse("must be greater than the thickness");
    } else if is_stepped && shoulder? >= if keys.contains(&"D") { depth? / 2.0 } else { width? } {
        return fields.get("E")?.refuse("leaves no room for the rest of the section");
    }
    let sizes = Sizes {
        depth: depth?,
        width: width?,
        lip,
        return_lip,
        offset: offset?,
        shoulder: shoulder?,
        slope,
        thickness,
        radius: radius?,
    };
    Some(placed(build(sizes), false))
}

/// An angle always lies on its principal axes. An outline with faults is left as it is, for them to be reported.
fn placed(outline: Outline, principal: bool) -> Shape {
    Shape::Folded(match outline.faults().is_empty() {
        true if principal || outline.family == folded::Family::Angle => outline.on_principal_axes(),
        true => outline.centred(),
        false => outline,
    })
}

/// Lists of lengths or angles. Their numbers may be bare where `unit` is given, and may then be one text: "20; 50; 20".
struct Lists {
    scale: Option<f64>,
}

impl Lists {
    fn bare(&self, given: Given, number: Option<f64>, like: Unit) -> Option<f64> {
        match (number.filter(|number| number.abs() < 1e9), self.scale) {
            (Some(number), Some(scale)) => Some(if like == DEG { number.to_radians() } else { number * scale }),
            (Some(_), None) => given.log.refuse(
                given.fault("has numbers without a unit").hint("add unit = \"mm\"; bare angles are then degrees"),
            ),
            (None, _) => given.refuse("must be a list of numbers, as in \"20; 50; 20\""),
        }
    }

    fn values(&self, given: Given, like: Unit) -> Option<Vec<f64>> {
        match &given.node.value {
            Value::Text(text) if self.scale.is_some() => {
                text.split(';').map(|part| self.bare(given, quantity::number(part), like)).collect()
            }
            _ => given.list(|item| match item.node.value {
                Value::Number(number) => self.bare(item, Some(number), like),
                _ => item.amount(like, Domain::Any),
            }),
        }
    }

    /// `[[0, 0], [50, 0]]` or "0 0; 50 0".
    fn points(&self, given: Given) -> Option<Vec<Point>> {
        let pair = |given: Given, values: Vec<f64>| {
            Point::try_from(values).ok().or_else(|| given.refuse("must have an x and a y for each point"))
        };
        match &given.node.value {
            Value::Text(text) => {
                let point = |part: &str| {
                    part.split_whitespace()
                        .map(|word| self.bare(given, quantity::number(word), MM))
                        .collect::<Option<_>>()
                };
                text.split(';').map(|part| pair(given, point(part)?)).collect()
            }
            _ => given.list(|point| pair(point, self.values(point, MM)?)),
        }
    }
}

/// Centre-line `points` with any `branches`, or `flats` with the `angles` between them.
fn free(fields: &Fields, bends: &mut Bends) -> Option<Shape> {
    let scale = fields.get("unit").and_then(|given| {
        if let Value::Measured(scale) = given.node.value { Some(scale) } else { given.choice(&UNITS) }
    });
    let (lists, thickness) = (Lists { scale }, need(fields, "t"));
    let (radii, closed) = (fields.get("radii"), fields.flag("closed").unwrap_or(false));
    let radius = if radii.is_some() {
        Some(fields.not_negative("R", MM).unwrap_or(0.0))
    } else {
        bends.radius(fields, thickness)
    };
    let principal = fields.choice("axes", &[("given", false), ("principal", true)]).unwrap_or(false);
    let (flats, angles, points, branches) =
        (fields.get("flats"), fields.get("angles"), fields.get("points"), fields.get("branches"));
    let heading = fields.get("start_angle").and_then(|given| given.amount(DEG, Domain::Any)).unwrap_or(0.0);
    let radii_for = |count: usize| match radii.map(|given| (given, lists.values(given, MM))) {
        None => Some(vec![radius?; count]),
        Some((_, Some(radii))) if radii.len() == count && radii.iter().all(|radius| *radius >= 0.0) => Some(radii),
        Some((given, found)) => found
            .and_then(|_| given.refuse(format!("must list {count} inside radii, one for each bend, none negative"))),
    };
    let vertex = |at: Point, radius: f64| Vertex { at, radius, part: None };

    let mut paths =
        vec![match (flats, angles, points) {
            (Some(flats), Some(angles), None) if !closed => {
                let (widths, turns) = (lists.values(flats, MM), lists.values(angles, DEG));
                let (widths, turns) = (widths?, turns?);
                if let Some(at) = widths.iter().position(|width| *width <= 0.0) {
                    return flats.refuse(format!("must be greater than zero, and segment {} is not", at + 1));
                } else if turns.len() + 1 != widths.len() || turns.iter().any(|turn| turn.abs() > DEG.inner(170.0)) {
                    return angles
                        .refuse(format!("must list {} turns, one for each bend, none above 170°", widths.len() - 1));
                }
                let bends: Vec<(f64, f64)> = turns.iter().copied().zip(radii_for(turns.len())?).collect();
                folded::path_of_flats(&widths, &bends, heading, thickness?)
            }
            (None, None, Some(points)) => {
                let mut points = lists.points(points)?;
                let closed = closed || (points.len() > 3 && points.first() == points.last());
                points.extend(points.first().copied().filter(|first| closed && points.last() != Some(first)));
                // The first point of a closed outline is a bend too.
                let inner = radii_for(points.len().saturating_sub(if closed { 1 } else { 2 }))?;
                let radii = (!closed).then_some(0.0).into_iter().chain(inner).chain([0.0]);
                points.into_iter().zip(radii).map(|(at, radius)| vertex(at, radius)).collect()
            }
            _ => {
                return fields.log.refuse(fields.place.fault(
                    "a free shape needs either `flats` and `angles`, or `points`; a closed one needs `points`",
                ));
            }
        }];
    let branch =
        |given: Given| Some(lists.points(given)?.into_iter().map(|at| vertex(at, radius.unwrap_or(0.0))).collect());
    paths.extend(branches.map_or(Some(Vec::new()), |given| given.list(branch))?);
    paths.truncate(MOST_SEGMENTS + 1);
    let sizes = radii.is_none().then(|| radius.map(folded::radius)).flatten().into_iter().collect();
    Some(placed(Outline { family: folded::Family::Free, sizes, thickness: thickness?, paths }, principal))
}
