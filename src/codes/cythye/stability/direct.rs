//! 6.2: the notional loads and reduced stiffness of a second-order analysis.

use crate::calc::prelude::*;
use crate::codes::cythye::amplification::load_level;
use crate::codes::cythye::{clause, eq};

/// 6.2.3(a), on EI, EA and GA.
pub const STIFFNESS_FACTOR: f64 = 0.8;

/// 6.4.1(b): the greatest Δ2/Δ1 of the effective length method.
pub const GREATEST_AMPLIFICATION: f64 = 1.5;

/// Ni, from the combination's gravity load before α.
pub fn notional_load(sheet: &mut Sheet, method: Method, gravity: Var) -> Var {
    sheet.step(kn("N", w::FRAME_NOTIONAL), 0.002 * load_level(method) * gravity, eq("6.1"))
}

/// τb, from the member's required compression and its section strength Pns.
pub fn inelastic_factor(sheet: &mut Sheet, method: Method, load: Var, squash: Var) -> Var {
    let share = sheet.step(ratio("n", w::FRAME_SQUASH_SHARE), load_level(method) * load / squash, clause("6.2.3"));
    sheet
        .choose(ratio("τ_b", w::FRAME_INELASTIC_FACTOR))
        .when(share.at_most(0.5), fixed(1.0, 1), eq("6.3"))
        .otherwise(4.0 * share * (1.0 - share), clause("6.2.3"))
}
