//! The model that every thin-walled shape is reduced to: flats of one thickness, joined by circular bends.

use crate::calc::figure::Point;
use crate::calc::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Symmetry {
    None,
    /// A mirror image of itself in the x axis, as a C is.
    AboutX,
    /// Unchanged by half a turn about the origin, as a Z is.
    Point,
}

#[derive(Clone, Debug)]
pub struct CentreLine {
    pub thickness: Var,
    /// Where the legs' centre lines end or meet.
    pub nodes: Vec<[Expr; 2]>,
    /// Leg i runs from node i to node i + 1.
    pub legs: Vec<Leg>,
    /// Bend i joins leg i to leg i + 1.
    pub bends: Vec<Bend>,
    pub symmetry: Symmetry,
    pub extent: Extent,
}

#[derive(Clone, Debug)]
pub struct Leg {
    pub name: Text,
    /// From node to node, as if the corners were square.
    pub span: Var,
    /// Between the bends.
    pub flat: Var,
    /// A unit vector.
    pub direction: [Expr; 2],
}

/// The coordinates of the outermost fibres.
#[derive(Clone, Debug)]
pub struct Extent {
    pub left: Expr,
    pub right: Expr,
    pub bottom: Expr,
    pub top: Expr,
}

#[derive(Clone, Debug)]
pub struct Bend {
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
    pub fn record(sheet: &mut Sheet, radius: Var, angle: Option<Var>) -> Bend {
        let mut step = |def: Def, expr: Expr| sheet.step(def, expr, Reference::MECHANICS);
        let (turn, sine) = (turn(angle), angle.map_or(number(1.0), sin));
        let arc = step(mm("u", w::BEND_ARC), &turn * radius);
        let setback = angle.map_or(radius, |angle| step(mm("e", w::BEND_SETBACK), radius * tan(angle / 2.0)));
        let shift = step(mm("g", w::BEND_SHIFT), radius / sine - radius.squared() / arc);
        Bend { radius, angle, arc, setback, shift }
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

impl CentreLine {
    /// From the start of leg `at` to the start of its flat.
    pub fn setback_before(&self, at: usize) -> Expr {
        at.checked_sub(1).map_or(number(0.0), |bend| self.bends[bend].setback.into())
    }

    /// The point `distance` mm along the flat of leg `at`.
    pub fn along_flat(&self, at: usize, distance: f64) -> Point {
        let reach = self.setback_before(at).value() + distance;
        [0, 1].map(|axis| self.nodes[at][axis].value() + reach * self.legs[at].direction[axis].value())
    }

    /// The centre line with each bend as `facets` chords.
    pub fn points(&self, facets: usize) -> Vec<Point> {
        let mut points = vec![self.along_flat(0, 0.0)];
        for (at, leg) in self.legs.iter().enumerate() {
            let end = self.along_flat(at, leg.flat.value());
            points.push(end);
            let (Some(bend), Some(next)) = (self.bends.get(at), self.legs.get(at + 1)) else { continue };
            let [[ax, ay], [bx, by]] = [leg, next].map(|leg| [leg.direction[0].value(), leg.direction[1].value()]);
            let (radius, sense) = (bend.radius.value(), (ax * by - ay * bx).signum());
            for facet in 1..=facets {
                let (sine, cosine) = (bend.turn().value() * facet as f64 / facets as f64).sin_cos();
                let (forward, aside) = (radius * sine, sense * radius * (1.0 - cosine));
                points.push([end[0] + forward * ax - aside * ay, end[1] + forward * ay + aside * ax]);
            }
        }
        points
    }

    /// The centre line with square corners.
    pub fn corner_points(&self) -> Vec<Point> {
        self.nodes.iter().map(|[x, y]| [x.value(), y.value()]).collect()
    }
}

pub fn distance(a: Point, b: Point) -> f64 {
    (b[0] - a[0]).hypot(b[1] - a[1])
}
