//! A centre line as plain numbers: straight sides between points. Solvers and drawings work on this.

use nalgebra::{DMatrix, DVector};

use crate::calc::figure::Point;

/// Ends closer than this, in mm, are one point.
const SAME_POINT: f64 = 1e-5;

#[derive(Clone, Debug, Default)]
pub struct Wire {
    pub points: Vec<Point>,
    pub sides: Vec<Side>,
}

#[derive(Clone, Copy, Debug)]
pub struct Side {
    pub ends: [usize; 2],
    /// Zero in a hole.
    pub thickness: f64,
    /// The leg whose flat this is part of; `None` in a bend.
    pub leg: Option<usize>,
}

impl Side {
    pub fn flat(leg: usize, thickness: f64) -> Side {
        Side { ends: [0; 2], thickness, leg: Some(leg) }
    }

    pub fn bend(thickness: f64) -> Side {
        Side { ends: [0; 2], thickness, leg: None }
    }
}

pub fn distance(a: Point, b: Point) -> f64 {
    (b[0] - a[0]).hypot(b[1] - a[1])
}

impl Wire {
    /// Adds a side, joined to whatever already ends at its points.
    pub fn add(&mut self, from: Point, to: Point, side: Side) {
        let ends = [from, to].map(|point| self.point(point));
        self.sides.extend((ends[0] != ends[1]).then_some(Side { ends, ..side }));
    }

    fn point(&mut self, point: Point) -> usize {
        let is_same =
            |known: &Point| (known[0] - point[0]).abs() < SAME_POINT && (known[1] - point[1]).abs() < SAME_POINT;
        self.points.iter().rposition(is_same).unwrap_or_else(|| {
            self.points.push(point);
            self.points.len() - 1
        })
    }

    pub fn ends(&self, side: &Side) -> [Point; 2] {
        side.ends.map(|end| self.points[end])
    }

    pub fn length(&self, side: &Side) -> f64 {
        distance(self.points[side.ends[0]], self.points[side.ends[1]])
    }

    /// ∫ f dA, exact up to cubics.
    pub fn integral(&self, f: impl Fn(Point) -> f64) -> f64 {
        let simpson = |side: &Side| {
            let [a, b] = self.ends(side);
            side.thickness * self.length(side) * (f(a) + 4.0 * f([(a[0] + b[0]) / 2.0, (a[1] + b[1]) / 2.0]) + f(b))
                / 6.0
        };
        self.sides.iter().map(simpson).sum()
    }

    pub fn centroid(&self) -> Point {
        [0, 1].map(|axis| self.integral(|point| point[axis]) / self.integral(|_| 1.0))
    }

    /// ∫x², ∫y² and ∫xy about the centroid.
    pub fn second_moments(&self) -> [f64; 3] {
        let centre = self.centroid();
        [(0, 0), (1, 1), (0, 1)].map(|(a, b)| self.integral(|point| (point[a] - centre[a]) * (point[b] - centre[b])))
    }

    /// Without the sides that have no thickness.
    pub fn solid(&self) -> Wire {
        let mut solid = Wire::default();
        for side in self.sides.iter().filter(|side| side.thickness > 0.0) {
            solid.add(self.points[side.ends[0]], self.points[side.ends[1]], *side);
        }
        solid
    }

    /// Unbroken runs of sides, as indices of points.
    pub fn runs(&self) -> Vec<Vec<usize>> {
        let mut runs: Vec<Vec<usize>> = Vec::new();
        for Side { ends: [from, to], .. } in &self.sides {
            match runs.last_mut() {
                Some(run) if run.last() == Some(from) => run.push(*to),
                _ => runs.push(vec![*from, *to]),
            }
        }
        runs
    }

    /// The part of each side's swept sectorial area that St Venant shear flow takes up: zero outside closed cells.
    /// The sectorial coordinates that leave the least shear energy give it, for any number of cells.
    pub fn shear_relief(&self) -> Vec<f64> {
        let count = self.points.len();
        if self.sides.len() < count {
            return vec![0.0; self.sides.len()];
        }
        let swept = |side: &Side| {
            let [a, b] = self.ends(side);
            a[0] * b[1] - b[0] * a[1]
        };
        let (mut stiffness, mut load) = (DMatrix::<f64>::zeros(count, count), DVector::<f64>::zeros(count));
        stiffness[(0, 0)] = 1.0;
        for side in &self.sides {
            let ([i, j], weight) = (side.ends, 1.0 / self.length(side));
            for (at, other, sign) in [(i, j, -1.0), (j, i, 1.0)] {
                stiffness[(at, at)] += weight;
                stiffness[(at, other)] -= weight;
                load[at] += sign * weight * swept(side);
            }
        }
        let omega = stiffness.cholesky().map_or(DVector::repeat(count, f64::NAN), |factors| factors.solve(&load));
        self.sides.iter().map(|side| swept(side) - (omega[side.ends[1]] - omega[side.ends[0]])).collect()
    }

    /// Bredt's part of the torsion constant.
    pub fn cell_torsion(&self) -> f64 {
        self.sides
            .iter()
            .zip(self.shear_relief())
            .map(|(side, relief)| side.thickness * relief * relief / self.length(side))
            .sum()
    }

    /// The plastic modulus for bending that stretches fibres by their coordinate along `axis`.
    pub fn plastic_modulus(&self, axis: usize) -> f64 {
        let moment = |level: f64| -> f64 {
            let arm = |[a, b]: [f64; 2]| {
                if a * b >= 0.0 { (a + b).abs() / 2.0 } else { (a * a + b * b) / (2.0 * (a - b).abs()) }
            };
            self.sides
                .iter()
                .map(|side| side.thickness * self.length(side) * arm(self.ends(side).map(|end| end[axis] - level)))
                .sum()
        };
        // The first moment of absolute distances is convex, and least at the equal-area axis.
        let levels = || self.points.iter().map(|point| point[axis]);
        let (mut low, mut high) = (levels().fold(f64::MAX, f64::min), levels().fold(f64::MIN, f64::max));
        for _ in 0..50 {
            let third = (high - low) / 3.0;
            if moment(low + third) < moment(high - third) { high -= third } else { low += third }
        }
        moment(low)
    }

    /// ∫ a (x² + y²) dA / (2 ∫ a² dA), where a is the centroidal coordinate along `axis`. Less the shear centre's own
    /// a, it is the monosymmetry constant j.
    pub fn asymmetry(&self, axis: usize) -> f64 {
        let centre = self.centroid();
        self.integral(|point| (point[axis] - centre[axis]) * distance(point, centre).powi(2))
            / (2.0 * self.second_moments()[axis])
    }
}
