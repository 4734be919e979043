//! 6.5: second-order effects from first-order forces.

use super::eq;
use crate::calc::prelude::*;

/// α, which takes a combination to the level of strength.
pub fn load_level(method: Method) -> Expr {
    fixed(method.pick(1.0, 1.6), 1)
}

/// Pe1, for a flexural stiffness EI* and a length that is not zero.
pub fn euler_load(sheet: &mut Sheet, stiffness: Expr, length: Var) -> Var {
    sheet.step(kn("P_e1", w::EULER_LOAD), PI.squared() * stiffness / length.squared(), eq("6.11"))
}

/// B1. At or above the buckling load there is none, and the member is inadequate.
pub fn b1(sheet: &mut Sheet, method: Method, cm: impl Into<Expr>, load: Var, euler: Var) -> Option<Var> {
    amplifier(sheet, ratio("B_1", w::AMPLIFIER_MEMBER), cm.into(), load_level(method) * load / euler, eq("6.9"))
}

/// B2, from the whole storey's vertical load and its buckling load.
pub fn b2(sheet: &mut Sheet, method: Method, load: Var, buckling: Var) -> Option<Var> {
    amplifier(sheet, ratio("B_2", w::AMPLIFIER_SWAY), number(1.0), load_level(method) * load / buckling, eq("6.12"))
}

fn amplifier(sheet: &mut Sheet, def: Def, gradient: Expr, share: Expr, at: Reference) -> Option<Var> {
    sheet.require(w::BELOW_BUCKLING_LOAD, share.below(1.0), at);
    sheet
        .guard(w::BELOW_BUCKLING_LOAD, share.below(1.0))
        .then(|| sheet.step(def, max(gradient / (1.0 - share), 1.0), at))
}
