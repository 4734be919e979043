//! Appendix 1.1.2 and 1.2.2: effective widths under a stress gradient.

use super::effective_width::{self as width, FULLY_EFFECTIVE};
use super::{Member, appendix, eq};
use crate::calc::prelude::*;

/// A flat's end stresses, compression positive, with f1 > 0 and f1 ≥ f2.
#[derive(Clone, Copy, Debug)]
pub struct Gradient {
    pub width: Var,
    pub f1: Var,
    pub f2: Var,
}

/// The stretch that is not effective: how far from the edge at f1 it starts, and its length.
#[derive(Clone, Debug)]
pub struct Ineffective {
    pub start: Expr,
    pub length: Var,
}

fn lost(sheet: &mut Sheet, length: Expr, at: Reference) -> Var {
    sheet.step(mm("Δb", w::LOST_WIDTH), length, at)
}

impl Gradient {
    /// ψ, and whether f2 is tension.
    fn ratio(&self, sheet: &mut Sheet, at: Reference) -> (Var, bool) {
        let reverses = sheet.guard(w::STRESS_RATIO, self.f2.below(0.0));
        (sheet.step(ratio("ψ", w::STRESS_RATIO), abs(self.f2 / self.f1), at), reverses)
    }

    /// 1.1.2: held along both edges. `proportion` is ho/bo.
    pub fn stiffened(&self, sheet: &mut Sheet, member: &Member, proportion: Expr) -> Ineffective {
        let (at, w) = (appendix("1.1.2"), self.width);
        let (psi, reverses) = self.ratio(sheet, at);
        let sense = if reverses { 1.0 } else { -1.0 };
        let term = 1.0 + sense * psi;
        let k = sheet.step(
            ratio("k", w::PLATE_COEFFICIENT),
            4.0 + 2.0 * term.cubed() + 2.0 * &term,
            if reverses { eq("1.1.2-2") } else { at },
        );
        let be = width::plate(sheet, member, w, k, self.f1);
        let first = sheet.step(mm("b_1", w::PART_AT_PEAK), be / (3.0 + sense * psi), at);
        if !reverses {
            return Ineffective { start: first.into(), length: lost(sheet, w - be, at) };
        }
        let second = sheet
            .choose(mm("b_2", w::PART_AT_AXIS))
            .when(proportion.above(4.0), be / &term - first, eq("1.1.2-7"))
            .when(psi.above(0.236), be / 2.0, eq("1.1.2-4"))
            .otherwise(be - first, eq("1.1.2-5"));
        Ineffective { start: first.into(), length: lost(sheet, max(w / term - first - second, 0.0), at) }
    }

    /// 1.2.2: the effective width of a flat with one free edge.
    pub fn unstiffened(&self, sheet: &mut Sheet, member: &Member, peak_at_tip: bool) -> (Var, Option<Var>) {
        let (at, w, def) = (appendix("1.2.2"), self.width, ratio("k", w::PLATE_COEFFICIENT));
        let (psi, reverses) = self.ratio(sheet, at);
        let k = match (reverses, peak_at_tip) {
            (false, false) => sheet.step(def, 0.578 / (psi + 0.34), eq("1.2.2-2")),
            (false, true) => sheet.step(def, 0.57 - 0.21 * psi + 0.07 * psi.squared(), eq("1.2.2-3")),
            (true, true) => sheet.step(def, 0.57 + 0.21 * psi + 0.07 * psi.squared(), at),
            (true, false) => sheet.step(def, fixed(1.7, 2) + 5.0 * psi + 17.1 * psi.squared(), at),
        };
        if !reverses {
            return (width::plate(sheet, member, w, k, self.f1), None);
        }
        let lambda = width::slenderness(sheet, member, w, k, self.f1);
        let rho = sheet.choose(ratio("ρ", w::REDUCTION_FACTOR));
        let rho = match peak_at_tip {
            true => rho
                .when(lambda.at_most(FULLY_EFFECTIVE * (1.0 + psi)), 1.0, at)
                .otherwise(min((1.0 + psi) * (1.0 - 0.22 * (1.0 + psi) / lambda) / lambda, 1.0), at),
            false => rho
                .when(psi.at_least(1.0), 1.0, at)
                .when(lambda.at_most(FULLY_EFFECTIVE), 1.0, at)
                .otherwise((1.0 - psi) * width::winter(lambda) + psi, at),
        };
        (sheet.step(mm("b_e", w::EFFECTIVE_WIDTH), rho * w, at), (!peak_at_tip).then_some(psi))
    }
}
