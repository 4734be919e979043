//! What is left of a thin-walled section without some stretches of its flats: holes, or widths that are not effective.

use super::centre_line::{Axis, CentreLine, Fineness, Gap, Symmetry};
use super::properties::{Properties, Published};
use super::{Convention, warping};
use crate::calc::prelude::*;

/// A stretch of a flat that does not count.
#[derive(Clone, Debug)]
pub struct Loss {
    pub leg: usize,
    /// From the flat's start to the middle of the stretch.
    pub middle: Expr,
    pub length: Var,
}

impl Loss {
    pub fn gap(&self) -> Gap {
        let (middle, half) = (self.middle.value(), self.length.value() / 2.0);
        Gap { leg: self.leg, from: middle - half, to: middle + half }
    }
}

pub fn gaps(losses: &[Loss]) -> Vec<Gap> {
    losses.iter().map(Loss::gap).collect()
}

/// Bending about one axis, in one sense.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bending {
    pub axis: Axis,
    /// Whether the side with the higher coordinates, the top or the right, is compressed.
    pub positive: bool,
}

impl Bending {
    /// The coordinate that stress varies with.
    pub fn across(self) -> Axis {
        self.axis.other()
    }

    pub fn sign(self) -> f64 {
        if self.positive { 1.0 } else { -1.0 }
    }

    pub fn reversed(self) -> Bending {
        Bending { positive: !self.positive, ..self }
    }

    /// The distance of a coordinate from the extreme compression fibre.
    pub fn depth_of(self, line: &CentreLine, coordinate: impl Into<Expr>) -> Expr {
        let across = self.across() as usize;
        if self.positive {
            &line.extent.high[across] - coordinate.into()
        } else {
            coordinate.into() - &line.extent.low[across]
        }
    }

    pub fn centroid_depth(self, line: &CentreLine, gross: &Properties) -> Expr {
        self.depth_of(line, &gross.centroid[self.across() as usize])
    }
}

/// A section in bending without its losses.
#[derive(Clone, Copy, Debug)]
pub struct Reduced {
    /// Of the neutral axis, from the extreme compression fibre.
    pub depth: Var,
    pub inertia: Var,
}

/// `centroid` is the gross centroid's depth.
pub fn reduced(
    sheet: &mut Sheet,
    line: &CentreLine,
    gross: &Properties,
    bending: Bending,
    centroid: Var,
    losses: &[Loss],
) -> Reduced {
    let (t, at) = (line.thickness, Reference::MECHANICS);
    let mut pieces = Vec::new();
    for loss in losses.iter().filter(|loss| sheet.guard(w::LOST_WIDTH, loss.length.above(0.0))).collect::<Vec<_>>() {
        let depth = bending.depth_of(line, line.coordinate(loss.leg, bending.across(), &loss.middle));
        let phrase = Text::fill(w::DEPTH_OF_LOSS, [Text::symbol(&sheet.quantity(loss.length).def.symbol)]);
        let depth = sheet.step(mm(format!("z_{}", pieces.len() + 1), phrase), depth, at);
        pieces.push((loss.length, depth, &line.legs[loss.leg].direction[bending.across() as usize]));
    }
    let area = sheet.step(mm2("A_e", w::EFFECTIVE_AREA), gross.area - t * sum(pieces.iter().map(|piece| piece.0)), at);
    let moment = gross.area * centroid - t * sum(pieces.iter().map(|&(length, depth, _)| length * depth));
    let depth = sheet.step(
        mm("z_e", w::EFFECTIVE_CENTROID),
        if pieces.is_empty() { centroid.into() } else { moment / area },
        at,
    );
    let lost = sum(pieces.iter().map(|&(l, z, slope)| l * (z - depth).squared() + l.cubed() / 12.0 * (slope * slope)));
    let shifted = if pieces.is_empty() { number(0.0) } else { gross.area * (depth - centroid).squared() };
    let inertia = sheet.step(mm4("I_e", w::EFFECTIVE_INERTIA), gross.inertia(bending.axis) + shifted - t * lost, at);
    Reduced { depth, inertia }
}

/// The section through its holes, about its own centroid.
#[derive(Clone, Debug)]
pub struct Net {
    pub area: Var,
    pub centroid: [Expr; 2],
    pub ix: Var,
    pub iy: Var,
    pub ixy: Expr,
    pub j: Var,
    pub cw: Var,
    pub offset: [Expr; 2],
}

impl Net {
    /// `depends` are the holes' own sizes, and `symmetry` is what they leave of the section's.
    pub fn record(
        sheet: &mut Sheet,
        (line, gross, convention): (&CentreLine, &Properties, Convention),
        (holes, depends, symmetry): (&[Loss], &[Var], Symmetry),
        published: &Published,
    ) -> Net {
        let (t, [x, y]) = (line.thickness, [0, 1]);
        let mut step = |def: Def, expr: Expr| sheet.tagged("net", |sheet| published.or_step(sheet, def, expr));
        let removed = sum(holes.iter().map(|hole| hole.length));
        let area = step(mm2("A", w::NET_AREA), gross.area - t * &removed);
        let position = |hole: &Loss, axis: usize| line.coordinate(hole.leg, Axis::BOTH[axis], &hole.middle);
        let centroid = [x, y].map(|axis| match symmetry.centres(Axis::BOTH[axis]) {
            true => number(0.0),
            false => {
                let arms = sum(holes.iter().map(|hole| hole.length * (position(hole, axis) - &gross.centroid[axis])));
                step(
                    mm(["x_c", "y_c"][axis], w::CENTROID),
                    &gross.centroid[axis] - t * arms / (gross.area - t * &removed),
                )
                .into()
            }
        });
        let second = |whole: Expr, a: usize, b: usize| {
            let product = |f: &dyn Fn(usize) -> Expr| if a == b { f(a).squared() } else { f(a) * f(b) };
            let own = |hole: &Loss| {
                let direction = &line.legs[hole.leg].direction;
                hole.length * product(&|axis| position(hole, axis) - &centroid[axis])
                    + hole.length.cubed() / 12.0 * (&direction[a] * &direction[b])
            };
            whole + gross.area * product(&|axis| &gross.centroid[axis] - &centroid[axis])
                - t * sum(holes.iter().map(own))
        };
        let ix = step(mm4("I_x", w::INERTIA_X), second(gross.ix.into(), y, y));
        let iy = step(mm4("I_y", w::INERTIA_Y), second(gross.iy.into(), x, x));
        let is_skew = matches!(symmetry, Symmetry::None | Symmetry::Point);
        let ixy = if is_skew {
            step(mm4("I_xy", w::PRODUCT_OF_INERTIA), second(gross.ixy.clone(), x, y)).into()
        } else {
            number(0.0)
        };
        // A hole opens a closed cell.
        let j = step(mm4("J", w::TORSION_CONSTANT), t.squared() * area / 3.0);

        let wire =
            line.wire(if convention == Convention::Round { Fineness::ROUND } else { Fineness::SQUARE }, &gaps(holes));
        let depends = [&line.sizes()[..], depends].concat();
        sheet.tagged("net", |sheet| {
            let found = warping::solved(sheet, &wire, (t, symmetry), &depends);
            let cw = published.or_step(sheet, mm6("C_w", w::WARPING_CONSTANT), found.constant);
            let offset = [x, y].map(|axis| {
                published.unless_zero(
                    sheet,
                    mm(["x_o", "y_o"][axis], w::SHEAR_CENTRE_OFFSET),
                    &found.centre[axis] - &centroid[axis],
                )
            });
            Net { area, centroid, ix, iy, ixy, j, cw, offset }
        })
    }

    pub fn inertia(&self, axis: Axis) -> Var {
        axis.pick(self.ix, self.iy)
    }
}
