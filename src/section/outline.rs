//! Any folded section, as the points of its centre line: open, closed or branched.

use std::f64::consts::FRAC_PI_2;

use super::Impossible;
use super::centre_line::{Axis, Bend, CentreLine, Extent, Fineness, Leg, Symmetry};
use super::folded::Family;
use super::wire::{Side, Wire, distance};
use crate::calc::figure::{self, Point};
use crate::calc::prelude::*;

/// Points closer than this, in mm, are one; and a shape this close to its mirror image is symmetric.
const TOLERANCE: f64 = 1e-4;

pub const MOST_SEGMENTS: usize = 60;

#[derive(Clone, Debug, PartialEq)]
pub struct Outline {
    pub family: Family,
    /// What the user gave, apart from the thickness.
    pub sizes: Vec<Size>,
    pub thickness: f64,
    /// Each after the first starts on an earlier one. A path that ends where it began is closed.
    pub paths: Vec<Vec<Vertex>>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Size {
    pub key: &'static str,
    pub symbol: &'static str,
    pub phrase: Text,
    pub unit: unit::Unit,
    pub value: f64,
    /// Where a drawing measures it: the two ends, the edge and the tier.
    pub measured: Option<(Point, Point, figure::Side, u8)>,
}

/// The end of a segment.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Vertex {
    pub at: Point,
    /// The inside radius of the bend here, if there is one.
    pub radius: f64,
    /// Of the segment that ends here, with the size that sets its length.
    pub part: Option<(&'static Word, &'static str)>,
}

/// The segments, joined up.
struct Graph {
    wire: Wire,
    vertices: Vec<Vertex>,
    /// For each side: the one before it, the centre-line radius and the turn of the bend between them.
    bends: Vec<Option<(usize, f64, f64)>>,
}

fn cross(origin: Point, a: Point, b: Point) -> f64 {
    (a[0] - origin[0]) * (b[1] - origin[1]) - (a[1] - origin[1]) * (b[0] - origin[0])
}

fn distance_to(point: Point, [a, b]: [Point; 2]) -> f64 {
    let along = ((point[0] - a[0]) * (b[0] - a[0]) + (point[1] - a[1]) * (b[1] - a[1])) / distance(a, b).powi(2);
    distance(point, [0, 1].map(|axis| a[axis] + along.clamp(0.0, 1.0) * (b[axis] - a[axis])))
}

fn tidy(value: f64, decimals: i32) -> f64 {
    (value * 10f64.powi(decimals)).round() / 10f64.powi(decimals) + 0.0
}

impl Outline {
    pub fn size(&self, key: &str) -> Option<f64> {
        self.sizes.iter().find(|size| size.key == key).map(|size| size.value)
    }

    /// Moves every point.
    fn transform(&mut self, change: impl Fn(Point) -> Point) {
        self.paths.iter_mut().flatten().for_each(|vertex| vertex.at = change(vertex.at).map(|value| tidy(value, 9)));
        for (from, to, ..) in self.sizes.iter_mut().filter_map(|size| size.measured.as_mut()) {
            (*from, *to) = (change(*from), change(*to));
        }
    }

    /// Puts any axis or centre of symmetry through the origin. The outline must be free of faults.
    pub fn centred(mut self) -> Outline {
        let (centre, symmetry) = (self.graph().wire.centroid(), self.symmetry());
        self.transform(|point| {
            [0, 1].map(|axis| point[axis] - if symmetry.centres(Axis::BOTH[axis]) { centre[axis] } else { 0.0 })
        });
        self
    }

    /// Turns the section so that x is its major principal axis. The outline must be free of faults.
    pub fn on_principal_axes(mut self) -> Outline {
        let [xx, yy, xy] = self.record(&mut Sheet::default()).wire(Fineness::ROUND, &[]).second_moments();
        let (sine, cosine) = (0.5 * (-2.0 * xy).atan2(yy - xx)).sin_cos();
        self.transform(|[x, y]| [x * cosine + y * sine, y * cosine - x * sine]);
        self.sizes.iter_mut().for_each(|size| size.measured = None);
        self.centred()
    }

    fn graph(&self) -> Graph {
        let joints: Vec<Point> =
            self.paths.iter().skip(1).flat_map(|path| [path[0].at, path[path.len() - 1].at]).collect();
        let (mut wire, mut vertices, mut radii) = (Wire::default(), Vec::new(), Vec::new());
        for segment in self.paths.iter().flat_map(|path| path.windows(2)) {
            // A branch may start in the middle of a segment.
            let ends = [segment[0].at, segment[1].at];
            let is_inside = |joint: &Point| {
                distance_to(*joint, ends) < TOLERANCE && ends.iter().all(|end| distance(*end, *joint) > TOLERANCE)
            };
            let mut stops: Vec<Point> = joints.iter().copied().filter(is_inside).chain(ends).collect();
            stops.sort_by(|a, b| distance(ends[0], *a).total_cmp(&distance(ends[0], *b)));
            for piece in stops.windows(2) {
                wire.add(piece[0], piece[1], Side::flat(wire.sides.len(), self.thickness));
                vertices.resize(wire.sides.len(), segment[1]);
                radii.resize(wire.sides.len(), segment[0].radius);
            }
        }
        let bend = |(at, side): (usize, &Side)| {
            let meeting: Vec<usize> =
                (0..wire.sides.len()).filter(|other| wire.sides[*other].ends.contains(&side.ends[0])).collect();
            let before =
                *meeting.iter().find(|other| meeting.len() == 2 && wire.sides[**other].ends[1] == side.ends[0])?;
            let ([a, b], [_, c]) = (wire.ends(&wire.sides[before]), wire.ends(side));
            let turn = cross(a, b, c).atan2((b[0] - a[0]) * (c[0] - b[0]) + (b[1] - a[1]) * (c[1] - b[1])).abs();
            (turn > 1e-6).then_some((before, radii[at] + self.thickness / 2.0, turn))
        };
        Graph { bends: wire.sides.iter().enumerate().map(bend).collect(), wire, vertices }
    }

    /// Every reason why the section cannot be formed, naming the segment.
    pub fn faults(&self) -> Vec<Impossible> {
        let key = if self.size("H").is_some() { "H" } else { "points" };
        let refused = |cause: String| vec![Impossible { size: key, cause }];
        let segments: Vec<&[Vertex]> = self.paths.iter().flat_map(|path| path.windows(2)).collect();
        if self.paths.iter().any(|path| path.len() < 2) || !(2..=MOST_SEGMENTS).contains(&segments.len()) {
            return refused(format!(
                "an outline needs 2 to {MOST_SEGMENTS} segments, and each of its branches two points"
            ));
        } else if let Some(at) = segments.iter().position(|ends| distance(ends[0].at, ends[1].at) < 10.0 * TOLERANCE) {
            return refused(format!("segment {} has no length", at + 1));
        }
        let Graph { wire, vertices, bends } = self.graph();
        let mut faults = Vec::new();
        for (at, side) in wire.sides.iter().enumerate() {
            let (size, name) = match vertices[at].part {
                Some((name, size)) => {
                    (size, format!("segment {} (the {})", at + 1, name.text(crate::words::Lang::En).to_lowercase()))
                }
                None => (key, format!("segment {}", at + 1)),
            };
            let mut refuse = |cause: String| faults.push(Impossible { size, cause: format!("{name} {cause}") });
            let own_bends = bends
                .iter()
                .enumerate()
                .filter_map(|(after, bend)| bend.filter(|(before, ..)| after == at || *before == at));
            let taken: f64 = own_bends.map(|(_, radius, turn)| radius * (turn / 2.0).tan()).sum();
            if at > 0 && !wire.sides[..at].iter().any(|earlier| earlier.ends.contains(&side.ends[0])) {
                refuse("is not connected: a branch must start on an earlier segment".into());
            } else if taken > wire.length(side) - TOLERANCE {
                refuse(format!(
                    "has no flat: it is {:.1} mm long, and its bends take {taken:.1} mm",
                    wire.length(side)
                ));
            }
            let touches = |other: &Side| {
                let (ours, theirs) = (wire.ends(side), wire.ends(other));
                let apart = |[a, b]: [Point; 2], [c, d]: [Point; 2]| cross(a, b, c) * cross(a, b, d) < 0.0;
                let gaps = [(ours[0], theirs), (ours[1], theirs), (theirs[0], ours), (theirs[1], ours)]
                    .map(|(end, line)| distance_to(end, line));
                match other.ends.iter().any(|end| side.ends.contains(end)) {
                    true => gaps.iter().filter(|gap| **gap < TOLERANCE).count() > 2,
                    false => {
                        (apart(ours, theirs) && apart(theirs, ours))
                            || gaps.iter().any(|gap| *gap < 0.999 * self.thickness)
                    }
                }
            };
            if let Some(other) = wire.sides[..at].iter().position(touches) {
                refuse(format!("crosses or overlaps segment {}", other + 1));
            }
        }
        if faults.is_empty()
            && wire.points.iter().all(|point| cross(wire.points[0], wire.points[1], *point).abs() < TOLERANCE)
        {
            return refused("the outline is one straight line".into());
        }
        faults
    }

    fn symmetry(&self) -> Symmetry {
        let Graph { wire, bends, .. } = self.graph();
        let centre = wire.centroid();
        // The middles of the segments, and the corners with their radii.
        let mut features: Vec<(Point, f64)> = Vec::new();
        for (side, bend) in wire.sides.iter().zip(bends) {
            let [a, b] = wire.ends(side);
            features.push(([(a[0] + b[0]) / 2.0, (a[1] + b[1]) / 2.0], -wire.length(side)));
            features.extend(bend.map(|(_, radius, _)| (a, radius)));
        }
        let survives = |signs: Point| {
            features.iter().all(|(point, size)| {
                let image = [0, 1].map(|axis| centre[axis] + signs[axis] * (point[axis] - centre[axis]));
                features
                    .iter()
                    .any(|(other, other_size)| distance(image, *other) + (size - other_size).abs() < TOLERANCE)
            })
        };
        match (survives([1.0, -1.0]), survives([-1.0, 1.0])) {
            (true, true) => Symmetry::Double,
            (true, false) => Symmetry::About(Axis::X),
            (false, true) => Symmetry::About(Axis::Y),
            _ if survives([-1.0, -1.0]) => Symmetry::Point,
            _ => Symmetry::None,
        }
    }

    /// Puts the sizes and the centre line on the sheet. The line's numbers come from the geometry, not from formulas,
    /// since any change of them calls for a new strip analysis anyway.
    pub fn record(&self, sheet: &mut Sheet) -> CentreLine {
        let input = |size: &Size| {
            sheet.input_in(Def::new(size.symbol, size.unit, size.phrase.clone()), size.value, Domain::NotNegative)
        };
        let mut given: Vec<Var> = self.sizes.iter().map(input).collect();
        let thickness = sheet.input(mm("t", w::THICKNESS), self.thickness);
        given.push(thickness);
        let found = |sheet: &mut Sheet, def: Def, value: f64| {
            sheet.solved(def, value, w::FROM_THE_OUTLINE, &given, Reference::MECHANICS)
        };
        let Graph { wire, vertices, bends } = self.graph();

        let mut distinct: Vec<Bend> = Vec::new();
        let mut entry = |(before, radius, turn): (usize, f64, f64)| {
            let same = |bend: &Bend| (bend.radius.value() - radius).abs() + (bend.turn().value() - turn).abs() < 1e-7;
            if !distinct.iter().any(same) {
                let tag = (distinct.len() + 1).to_string();
                let radius = found(sheet, mm(format!("r_{tag}"), w::BEND_RADIUS), radius);
                let angle = ((turn - FRAC_PI_2).abs() > 1e-7)
                    .then(|| found(sheet, deg(format!("θ_{tag}"), w::BEND_ANGLE), turn));
                distinct.push(Bend::record(sheet, &tag, radius, angle));
            }
            distinct.iter().find(|bend| same(bend)).map(|bend| (before, bend.clone()))
        };
        let entries: Vec<Option<(usize, Bend)>> = bends.into_iter().map(|bend| bend.and_then(&mut entry)).collect();

        let (mut legs, mut rows) = (Vec::new(), Vec::new());
        for (at, side) in wire.sides.iter().enumerate() {
            let part = vertices[at].part.map_or(w::SEGMENT, |(name, _)| name);
            let name = Text::join(" ", [Text::number(at as f64 + 1.0), part.into()]);
            let ([a, b], length) = (wire.ends(side), wire.length(side));
            let own_bends = entries
                .iter()
                .enumerate()
                .filter_map(|(after, entry)| entry.as_ref().filter(|(before, _)| after == at || *before == at));
            let (span, flat) = sheet.unprinted(|sheet| {
                let span = found(sheet, mm(format!("a_{}", at + 1), name.clone()), length);
                let flat = span - sum(own_bends.map(|(_, bend)| bend.setback));
                (span, sheet.step(mm(format!("w_{}", at + 1), name.clone()), flat, Reference::MECHANICS))
            });
            rows.push((name.clone(), vec![Some(span), entries[at].as_ref().map(|(_, bend)| bend.setback), Some(flat)]));
            let direction = [0, 1].map(|axis| number(tidy((b[axis] - a[axis]) / length, 12)));
            legs.push(Leg {
                name,
                part,
                from: side.ends[0],
                to: side.ends[1],
                span,
                flat,
                direction,
                entry: entries[at].clone(),
            });
        }
        sheet.note(w::OUTLINE_TABLE_NOTE);
        let columns = ["a", "e", "w"].map(|symbol| (Text::symbol(symbol), unit::MM)).into();
        sheet.grid(Grid { corner: w::ELEMENT.into(), columns, rows, totalled: false });

        let length = |value: f64| if tidy(value, 9) == 0.0 { number(0.0) } else { amount(tidy(value, 9), &unit::MM) };
        let nodes = wire.points.iter().map(|point| point.map(length)).collect();
        let extent = Extent { low: [0.0; 2].map(number), high: [0.0; 2].map(number) };
        let line = CentreLine { thickness, nodes, legs, symmetry: self.symmetry(), extent };
        let faces = faces(&line.wire(Fineness::ROUND, &[]));
        let [low, high] = [("min", f64::min as fn(f64, f64) -> f64), ("max", f64::max)].map(|(tag, further)| {
            [0, 1].map(|axis| {
                let value = faces.iter().map(|point| point[axis]).reduce(further).unwrap_or(0.0);
                found(sheet, mm(format!("{}_{tag}", ["x", "y"][axis]), w::EXTREME_FIBRE), tidy(value, 9)).into()
            })
        });
        CentreLine { extent: Extent { low, high }, ..line }
    }
}

/// The corners of every side, drawn with its thickness.
fn faces(wire: &Wire) -> Vec<Point> {
    let corners = |side: &Side| {
        let ([a, b], half) = (wire.ends(side), side.thickness / (2.0 * wire.length(side)));
        [(a, 1.0), (a, -1.0), (b, 1.0), (b, -1.0)]
            .map(|(end, face)| [end[0] - face * half * (b[1] - a[1]), end[1] + face * half * (b[0] - a[0])])
    };
    wire.sides.iter().flat_map(corners).collect()
}
