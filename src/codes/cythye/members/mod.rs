//! Chapters 5 and 7 to 11: rolled, welded and hollow members.

pub mod built_up;
pub mod classes;
pub mod combined;
pub mod compression;
pub mod flexure;
pub mod net_area;
pub mod shear;
pub mod stiffeners;
pub mod tension;
pub mod torsion;

use super::{E, G, clause, table};
use crate::calc::prelude::*;
use crate::codes::steel::{Steel, THICKNESS_STEPS};
use crate::section::rolled::{Rolled, Tube, Wall};

/// 5.4.2.
pub const DESIGN_WALL: Wall = Wall::Reduced(0.93, clause("5.4.2"));

/// For yielding and buckling, and for rupture.
pub const FACTORS: Factors = Factors { phi: 0.90, omega: 1.67 };
pub const RUPTURE_FACTORS: Factors = Factors { phi: 0.75, omega: 2.00 };

#[derive(Clone, Debug)]
pub struct Member {
    pub section: Rolled,
    pub fy: Var,
    pub fu: Option<Var>,
    pub e: Var,
    pub g: Var,
}

impl Member {
    /// A grade has the strengths of the section's thickest part.
    pub fn record(sheet: &mut Sheet, section: Rolled, steel: &Steel) -> Result<Member, NotCovered> {
        let (thickest, is_hollow) = (section.thickest(), section.sizes.is_hollow());
        let steel = steel.at_thickness(thickest.value(), is_hollow)?;
        if steel.grade.is_some() {
            let [thin, thick] = THICKNESS_STEPS.map(|limit| amount(limit, &unit::MM));
            if !sheet.guard(w::ROLLED_GRADE_THICKNESS, thickest.at_most(&thin)) {
                let at = table(if is_hollow { "2.1B" } else { "2.1A" });
                sheet.decide(w::ROLLED_GRADE_THICKNESS, thickest.above(thin).and(thickest.at_most(thick)), at);
            }
        }
        Ok(Member {
            section,
            fy: sheet.input(mpa("F_y", w::YIELD_STRESS), steel.fy),
            fu: steel.fu.map(|fu| sheet.input(mpa("F_u", w::TENSILE_STRESS), fu)),
            e: sheet.input(mpa("E", w::MODULUS_OF_ELASTICITY), steel.e.unwrap_or(E)),
            g: sheet.input(mpa("G", w::SHEAR_MODULUS), steel.g.unwrap_or(G)),
        })
    }

    /// √(E/Fy).
    fn root(&self) -> Expr {
        sqrt(self.e / self.fy)
    }

    fn tensile_stress(&self) -> Result<Var, NotCovered> {
        self.fu.ok_or(w::ROLLED_FU_MISSING.into())
    }
}

/// 5.4.1.2(d): the flat of a tube's side.
fn flat(tube: &Tube, side: Var) -> Expr {
    if tube.radius_is_given { side - 2.0 * (tube.thickness + tube.inner_radius) } else { side - 3.0 * tube.thickness }
}

/// φRn or Rn/Ω, for one method.
pub fn available(
    sheet: &mut Sheet,
    method: Method,
    action: Action,
    nominal: Var,
    factors: Factors,
    at: Reference,
) -> Var {
    let factor = sheet.factor(action, factors, method, at);
    sheet.step(action.available(method), method.pick(factor * nominal, nominal / factor), at)
}
