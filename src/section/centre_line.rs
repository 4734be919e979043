//! The model that every thin-walled shape is reduced to: flats of one thickness, joined by circular bends.

use super::wire::{Side, Wire};
use crate::calc::figure::Point;
use crate::calc::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    X,
    Y,
}

impl Axis {
    pub const BOTH: [Axis; 2] = [Axis::X, Axis::Y];

    pub fn other(self) -> Axis {
        self.pick(Axis::Y, Axis::X)
    }

    pub fn pick<T>(self, x: T, y: T) -> T {
        if self == Axis::X { x } else { y }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Symmetry {
    None,
    /// A mirror image of itself in one axis, as a C is in x.
    About(Axis),
    /// Unchanged by half a turn about the origin, as a Z is.
    Point,
    Double,
}

impl Symmetry {
    pub fn is_about(self, axis: Axis) -> bool {
        self == Symmetry::Double || self == Symmetry::About(axis)
    }

    /// Whether the centroid and the shear centre have a zero coordinate along `axis`.
    pub fn centres(self, axis: Axis) -> bool {
        self == Symmetry::Point || self.is_about(axis.other())
    }
}

#[derive(Clone, Debug)]
pub struct CentreLine {
    pub thickness: Var,
    /// Where the legs' centre lines end or meet.
    pub nodes: Vec<[Expr; 2]>,
    /// Each but the first starts at a node that an earlier one has reached.
    pub legs: Vec<Leg>,
    pub symmetry: Symmetry,
    pub extent: Extent,
}

#[derive(Clone, Debug)]
pub struct Leg {
    pub name: Text,
    /// What kind of leg it is, such as a web.
    pub part: &'static Word,
    pub from: usize,
    pub to: usize,
    /// From node to node, as if the corners were square.
    pub span: Var,
    /// Between the bends.
    pub flat: Var,
    /// A unit vector.
    pub direction: [Expr; 2],
    /// The leg before, and the bend that leads from it into this one.
    pub entry: Option<(usize, Bend)>,
}

/// The coordinates of the outermost fibres.
#[derive(Clone, Debug)]
pub struct Extent {
    pub low: [Expr; 2],
    pub high: [Expr; 2],
}

impl Extent {
    pub fn size(&self, axis: Axis) -> f64 {
        self.high[axis as usize].value() - self.low[axis as usize].value()
    }
}

#[derive(Clone, Debug)]
pub struct Bend {
    /// Tells unlike bends apart in symbols.
    pub tag: String,
    /// Of the centre line.
    pub radius: Var,
    /// The change of direction; `None` is a right angle.
    pub angle: Option<Var>,
    pub arc: Var,
    /// From the node to where the flat begins.
    pub setback: Var,
    /// The arc's centroid lies at the node plus this times the change of the direction vector.
    pub shift: Var,
}

impl Bend {
    pub fn record(sheet: &mut Sheet, tag: &str, radius: Var, angle: Option<Var>) -> Bend {
        let mut step = |def: Def, expr: Expr| sheet.tagged(tag, |sheet| sheet.step(def, expr, Reference::MECHANICS));
        let (turn, sine) = (turn(angle), angle.map_or(number(1.0), sin));
        let arc = step(mm("u", w::BEND_ARC), &turn * radius);
        let setback = angle.map_or(radius, |angle| step(mm("e", w::BEND_SETBACK), radius * tan(angle / 2.0)));
        let shift = step(mm("g", w::BEND_SHIFT), radius / sine - radius.squared() / arc);
        Bend { tag: tag.to_owned(), radius, angle, arc, setback, shift }
    }

    /// The change of direction in radians.
    pub fn turn(&self) -> Expr {
        turn(self.angle)
    }
}

fn turn(angle: Option<Var>) -> Expr {
    angle.map_or(PI / 2.0, Expr::from)
}

/// tan(θ/2) of a change of direction; `None` is a right angle.
pub fn half_tangent(angle: Option<Var>) -> Expr {
    angle.map_or(number(1.0), |angle| tan(angle / 2.0))
}

/// A stretch of one flat that is missing, in mm from the flat's start.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Gap {
    pub leg: usize,
    pub from: f64,
    pub to: f64,
}

/// How finely a centre line is cut into straight sides.
#[derive(Clone, Copy, Debug)]
pub struct Fineness {
    /// For a right angle; zero makes every corner square.
    pub facets: usize,
    /// For the widest flat. Any other gets its share, and at least a third as many.
    pub pieces: usize,
}

impl Fineness {
    pub const SQUARE: Fineness = Fineness { facets: 0, pieces: 1 };
    pub const DRAWN: Fineness = Fineness { facets: 8, pieces: 1 };
    /// Twice as many facets change Cw by less than 0.001%.
    pub const ROUND: Fineness = Fineness { facets: 32, pieces: 1 };
}

impl CentreLine {
    /// From the start of leg `at` to the start of its flat.
    pub fn setback_before(&self, at: usize) -> Expr {
        self.legs[at].entry.as_ref().map_or(number(0.0), |(_, bend)| bend.setback.into())
    }

    /// One coordinate of the point `distance` along the flat of leg `at`.
    pub fn coordinate(&self, at: usize, axis: Axis, distance: impl Into<Expr>) -> Expr {
        let leg = &self.legs[at];
        &self.nodes[leg.from][axis as usize]
            + (self.setback_before(at) + distance.into()) * &leg.direction[axis as usize]
    }

    pub fn is_free(&self, node: usize) -> bool {
        self.legs.iter().filter(|leg| leg.from == node || leg.to == node).count() == 1
    }

    pub fn has_free_edge(&self, leg: &Leg) -> bool {
        self.is_free(leg.from) || self.is_free(leg.to)
    }

    pub fn is_closed(&self) -> bool {
        self.legs.len() >= self.nodes.len()
    }

    /// Everything that the geometry is made from, for values that are solved on it.
    pub fn sizes(&self) -> Vec<Var> {
        let bends = self.legs.iter().filter_map(|leg| leg.entry.as_ref()).flat_map(|(_, bend)| [bend.radius, bend.arc]);
        let mut sizes: Vec<Var> =
            self.legs.iter().flat_map(|leg| [leg.span, leg.flat]).chain(bends).chain([self.thickness]).collect();
        sizes.sort_by_key(|size| size.id());
        sizes.dedup();
        sizes
    }

    /// The centre line in straight sides; those in `gaps` have no thickness.
    pub fn wire(&self, fineness: Fineness, gaps: &[Gap]) -> Wire {
        let (mut wire, thickness, square) = (Wire::default(), self.thickness.value(), fineness.facets == 0);
        let widest = self.legs.iter().map(|leg| leg.flat.value()).fold(0.0, f64::max);
        for (at, leg) in self.legs.iter().enumerate() {
            let (flat, setback) = (leg.flat.value(), self.setback_before(at).value());
            let heading = |leg: &Leg| [leg.direction[0].value(), leg.direction[1].value()];
            let along = |distance: f64| -> Point {
                [0, 1].map(|axis| self.nodes[leg.from][axis].value() + (setback + distance) * heading(leg)[axis])
            };
            if let Some((before, bend)) = leg.entry.as_ref().filter(|_| !square) {
                let ([ax, ay], [bx, by], start) = (heading(&self.legs[*before]), heading(leg), along(0.0));
                let (radius, sense, turn) = (bend.radius.value(), (ax * by - ay * bx).signum(), bend.turn().value());
                let facets = (fineness.facets as f64 * turn / std::f64::consts::FRAC_PI_2 - 1e-6).ceil().max(1.0);
                let back = |facet: usize| -> Point {
                    let (sine, cosine) = (turn * facet as f64 / facets).sin_cos();
                    let (behind, aside) = (radius * sine, sense * radius * (1.0 - cosine));
                    [start[0] - behind * bx - aside * by, start[1] - behind * by + aside * bx]
                };
                (0..facets as usize)
                    .rev()
                    .for_each(|facet| wire.add(back(facet + 1), back(facet), Side::bend(thickness)));
            }
            let (first, last) = if square { (-setback, leg.span.value() - setback) } else { (0.0, flat) };
            let gaps: Vec<&Gap> = gaps.iter().filter(|gap| gap.leg == at && gap.to > gap.from).collect();
            let mut cuts: Vec<f64> = gaps
                .iter()
                .flat_map(|gap| [gap.from, gap.to])
                .map(|cut| cut.clamp(first, last))
                .chain([first, last])
                .collect();
            cuts.sort_by(f64::total_cmp);
            for stretch in cuts.windows(2).filter(|stretch| stretch[1] - stretch[0] > 1e-4) {
                let (from, length) = (stretch[0], stretch[1] - stretch[0]);
                let is_gap = gaps.iter().any(|gap| (gap.from..gap.to).contains(&(from + length / 2.0)));
                // Strips much narrower than they are thick would only add round-off.
                let share =
                    (fineness.pieces as f64 * (length / widest).clamp(1.0 / 3.0, 1.0)).min(2.0 * length / thickness);
                let pieces = if is_gap { 1.0 } else { share.ceil() };
                for piece in 0..pieces as usize {
                    let [start, end] = [piece, piece + 1].map(|count| along(from + length * count as f64 / pieces));
                    wire.add(start, end, Side::flat(at, if is_gap { 0.0 } else { thickness }));
                }
            }
        }
        wire
    }
}
