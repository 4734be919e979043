//! 12.5.1(b): the reinforced concrete of an encased member alone in shear, by TS 500 without its material factors.

use super::section::{Section, Shape, Ties};
use crate::calc::prelude::*;
use crate::codes::cythye::clause;
use crate::codes::cythye::connections::{FRACTURE, Mode, tabulated};

const CONCRETE_SHEAR: Mode = Mode::new("rc", "reinforced-concrete", w::COMPOSITE_RC_SHEAR, FRACTURE);

/// What the ties add to their size and spacing when they are counted on for shear.
#[derive(Clone, Copy, Debug)]
pub struct Stirrups {
    pub ties: Ties,
    pub legs: Var,
    pub fy: Var,
    pub tensile_strength: Var,
}

pub fn tensile_strength(sheet: &mut Sheet, fck: Var, given: Option<f64>) -> Var {
    let def = mpa("f_ctk", w::CONCRETE_TENSILE);
    let usual = (0.35 * sqrt(Expr::from(fck).number_in(unit::MPA))).taken_as(unit::MPA);
    tabulated(sheet, def, given, usual, Reference::clause("TS 500", ""))
}

impl Section {
    /// For the shear that goes with bending about `axis`; `None` if the ties are too few to count.
    pub fn concrete_shear(
        &self,
        sheet: &mut Sheet,
        action: Action,
        axis: usize,
        stirrups: &Stirrups,
    ) -> Option<Strength> {
        let (Shape::Encased(_, sides), Some(reinforcement)) = (self.shape, &self.reinforcement) else { return None };
        let (Stirrups { ties, legs, fy, tensile_strength }, width, at) =
            (*stirrups, sides[1 - axis], clause("12.5.1(b)"));
        let area = sheet.step(mm2("A_sw", w::TIES_AREA), legs * PI * ties.diameter.squared() / 4.0, at);
        let enough = (area / ties.spacing).at_least(0.25 * tensile_strength * width / fy);
        if !sheet.within(w::TIES_LEAST, enough, at) {
            return None;
        }
        let d = sheet.step(
            mm("d_c", w::COMPOSITE_EFFECTIVE_DEPTH),
            sides[axis] / 2.0 + reinforcement.bars.outermost(axis),
            at,
        );
        let cracking = sheet.step(kn("V_cr", w::COMPOSITE_CRACKING), 0.65 * tensile_strength * width * d, at);
        let tied = sheet.step(kn("V_w", w::TIES_SHARE), area * fy * d / ties.spacing, at);
        let crushing = sheet.step(kn("V_max", w::COMPOSITE_SHEAR_CAP), 0.22 * self.concrete.fck * width * d, at);
        Some(CONCRETE_SHEAR.strength(sheet, action, min(0.8 * cracking + tied, crushing), at))
    }
}
