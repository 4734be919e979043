//! 12.2.4 and 12.3: the class of a filled section, and axial strength.

use super::section::{AXES, Section, Shape};
use crate::calc::prelude::*;
use crate::calc::unit::{Dimension, Unit};
use crate::codes::actions::{COMPRESSION, FLEXURAL_X, FLEXURAL_Y, TENSION, YIELDING};
use crate::codes::cythye::connections::YIELD;
use crate::codes::cythye::{clause, eq, table};

pub const FACTORS: Factors = Factors { phi: 0.75, omega: 2.00 };

const STIFFNESS: Unit = Unit::new("kNm²", Dimension::new(1, 2), 9);

/// The strength of the section in compression.
#[derive(Clone, Copy, Debug)]
pub struct Squash {
    pub load: Var,
    /// The stress that the steel reaches.
    pub steel_stress: Var,
    pub is_compact: bool,
}

fn squash_load() -> Def {
    kn("P_no", w::COMPOSITE_SQUASH)
}

fn compact_limit(symbol: String) -> Def {
    ratio(symbol, w::FILLED_COMPACT_LIMIT)
}

impl Section {
    pub fn tension(&self, sheet: &mut Sheet) -> Result<Strength, NotCovered> {
        let at = eq(if self.is_encased() { "12.7" } else { "12.16" });
        let nominal = sheet.step(TENSION.nominal(), self.steel.fy * self.steel_area() + self.bar_force(), at);
        sheet.strength(TENSION, (nominal, YIELDING), YIELD, at)
    }

    pub fn squash(&self, sheet: &mut Sheet) -> Result<Squash, NotCovered> {
        let (fy, e, area, at) = (self.steel.fy, self.steel.e, self.steel_area(), table("12.1A"));
        let (wall, [compact, noncompact, greatest]) = match self.shape {
            Shape::Encased(..) => {
                let load = fy * area + self.bar_force() + self.block_stress() * self.concrete_area;
                return Ok(Squash {
                    load: sheet.step(squash_load(), load, eq("12.5")),
                    steel_stress: fy,
                    is_compact: true,
                });
            }
            Shape::Round(pipe, _) => (pipe.diameter / pipe.thickness, [0.15, 0.19, 0.31].map(|share| share * e / fy)),
            Shape::Box(tube, _) => (
                (max(tube.depth, tube.width) - 3.0 * tube.thickness) / tube.thickness,
                [2.26, 3.0, 5.0].map(|share| fixed(share, 2) * sqrt(e / fy)),
            ),
        };
        let lambda = sheet.step(ratio("λ", w::HOLLOW_WALL_SLENDERNESS), wall, at);
        let compact = sheet.step(compact_limit("λ_p".into()), compact, at);
        let filling = self.concrete_area + self.bar_area() * e / self.concrete.modulus;
        let plastic = fy * area + self.block_stress() * &filling;
        if sheet.decide(w::FILLED_IS_COMPACT, lambda.at_most(compact), at) {
            return Ok(Squash {
                load: sheet.step(squash_load(), plastic, eq("12.9")),
                steel_stress: fy,
                is_compact: true,
            });
        }
        sheet.covers(w::HOLLOW_WALL_SLENDERNESS, lambda.at_most(greatest), at)?;
        let noncompact = sheet.step(ratio("λ_r", w::FILLED_SLENDER_LIMIT), noncompact, at);
        let unconfined = 0.7 * self.concrete.fck * filling;
        if sheet.decide(w::FILLED_IS_NONSLENDER, lambda.at_most(noncompact), at) {
            let at = clause("12.3.2.2(b)");
            let plastic = sheet.step(kn("P_p", w::FILLED_PLASTIC_LOAD), plastic, eq("12.9"));
            let first = sheet.step(kn("P_y", w::YIELD_LOAD), fy * area + unconfined, at);
            let load = plastic - (plastic - first) * (lambda - compact).squared() / (noncompact - compact).squared();
            return Ok(Squash { load: sheet.step(squash_load(), load, at), steel_stress: fy, is_compact: false });
        }
        let (at, is_round) = (clause("12.3.2.2(c)"), matches!(self.shape, Shape::Round(..)));
        let buckling = if is_round { 0.72 * fy / (lambda * fy / e).pow(0.2) } else { 9.0 * e / lambda.squared() };
        let stress = sheet.step(mpa("F_cr", w::FILLED_WALL_BUCKLING), min(buckling, fy), at);
        Ok(Squash {
            load: sheet.step(squash_load(), stress * area + unconfined, at),
            steel_stress: stress,
            is_compact: false,
        })
    }

    /// Table 12.1B.
    pub fn is_compact_in_flexure(&self, sheet: &mut Sheet, axis: usize) -> bool {
        let (fy, e, at) = (self.steel.fy, self.steel.e, table("12.1B"));
        let elements = match self.shape {
            Shape::Encased(..) => Vec::new(),
            Shape::Round(pipe, _) => {
                vec![("f", w::HOLLOW_WALL_SLENDERNESS, pipe.diameter / pipe.thickness, 0.09 * e / fy)]
            }
            Shape::Box(tube, _) => {
                let (sides, t) = ([tube.depth, tube.width], tube.thickness);
                let wall = |tag, name, side: Var, share: f64| {
                    (tag, name, (side - 3.0 * t) / t, fixed(share, 2) * sqrt(e / fy))
                };
                vec![wall("f", w::FLANGE, sides[1 - axis], 2.26), wall("w", w::WEB, sides[axis], 3.0)]
            }
        };
        let mut compact = true;
        for (tag, name, slenderness, limit) in elements {
            let slenderness = sheet.step(ratio(format!("λ_{tag}"), name), slenderness, at);
            let limit = sheet.step(compact_limit(format!("λ_p{tag}")), limit, at);
            compact &= sheet.decide(w::FILLED_IS_COMPACT, slenderness.at_most(limit), at);
        }
        compact
    }

    /// Flexural buckling. A length of zero is continuous bracing.
    pub fn compression(&self, sheet: &mut Sheet, squash: Var, lengths: [Var; 2]) -> Result<Strength, NotCovered> {
        let (symbol, base, cap, at) =
            if self.is_encased() { ("C_1", 0.25, 0.7, eq("12.6")) } else { ("C_3", 0.45, 0.9, eq("12.15")) };
        let share = min(base + 3.0 * (self.steel_area() + self.bar_area()) / self.gross, cap);
        let share = sheet.step(ratio(symbol, w::COMPOSITE_STIFFNESS_FACTOR), share, at);
        let (e, own, mut loads) = (self.steel.e, &self.steel.section.gross, Vec::new());
        for (axis, state) in [FLEXURAL_X, FLEXURAL_Y].into_iter().enumerate() {
            if !sheet.guard(w::BRACING, lengths[axis].above(0.0)) {
                continue;
            }
            let bars = self.reinforcement.as_ref().map_or(number(0.0), |it| e * it.inertia[axis]);
            let stiffness =
                e * [own.ix, own.iy][axis] + bars + share * self.concrete.modulus * self.concrete_inertia[axis];
            let def = Def::new(format!("E I_ef,{}", AXES[axis]), STIFFNESS, w::COMPOSITE_STIFFNESS);
            let stiffness = sheet.step(def, stiffness, at);
            let load = PI.squared() * stiffness / lengths[axis].squared();
            loads.push((sheet.step(kn(format!("P_e{}", AXES[axis]), w::EULER_LOAD), load, clause("12.3.1.2")), state));
        }
        let nominal = if loads.is_empty() {
            (sheet.step(COMPRESSION.nominal(), squash, clause("12.3.1.2")), YIELDING)
        } else {
            let (euler, state) = sheet.governing(kn("P_e", w::EULER_LOAD), &loads, clause("12.3.1.2"));
            let nominal = sheet
                .choose(COMPRESSION.nominal())
                .when((squash / euler).at_most(2.25), squash * pow(0.658, squash / euler), eq("12.3"))
                .otherwise(0.877 * euler, clause("12.3.1.2(b)"));
            (nominal, state)
        };
        sheet.strength(COMPRESSION, nominal, FACTORS, clause("12.3"))
    }
}
