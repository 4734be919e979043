//! Chapter H: combined forces. Each rule gives a ratio that may not exceed 1, and its equation.

use super::limits::Applicability;
use super::{Member, clause, eq};
use crate::calc::prelude::*;

const CRIPPLING_FACTORS: Factors = Factors { phi: 0.90, omega: 1.70 };

pub type Interaction = (Expr, Reference);

/// H1.2; each term is a force over its available strength.
pub fn compression_and_bending(terms: impl IntoIterator<Item = Expr>) -> Interaction {
    (sum(terms), eq("H1.2-1"))
}

/// H1.1: the tension fibre, and the compression fibre that tension relieves.
pub fn tension_and_bending(tension: Expr, on_tension_fibre: Expr, bending: Expr) -> Interaction {
    (max(on_tension_fibre + &tension, bending - tension), clause("H1.1"))
}

/// H2, of M/Malo and V/Va. With stiffeners it applies only where both are high.
pub fn bending_and_shear(sheet: &mut Sheet, bending: Expr, shear: Expr, stiffened: bool) -> Option<Interaction> {
    if !stiffened {
        return Some((sqrt(bending.squared() + shear.squared()), eq("H2-1")));
    }
    sheet
        .guard(w::BENDING_AND_SHEAR, bending.above(0.5).and(shear.above(0.7)))
        .then(|| ((0.6 * bending + shear) / 1.3, eq("H2-2")))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Webs {
    Single,
    BackToBack,
    /// Two Z sections, lapped over a support.
    Nested,
}

/// H3, of P/Pn and M/Mnlo.
pub fn bending_and_crippling(
    method: Method,
    webs: Webs,
    applicability: Applicability,
    crippling: Expr,
    bending: Expr,
) -> Interaction {
    let (weight, limit, equations) = match webs {
        Webs::Single => (0.91, 1.33, ["H3-1a", "H3-1b"]),
        Webs::BackToBack => (0.88, 1.46, ["H3-2a", "H3-2b"]),
        Webs::Nested => (0.86, 1.65, ["H3-3a", "H3-3b"]),
    };
    let Factors { phi, omega } = applicability.factors(CRIPPLING_FACTORS, clause("H3")).0;
    let allowed = method.pick(limit * fixed(phi, 2), limit / fixed(omega, 2));
    ((weight * crippling + bending) / allowed, eq(method.pick(equations[1], equations[0])))
}

/// Whether two Z sections with the bearing length `bearing` may take the rule for nested webs.
pub fn may_nest(sheet: &mut Sheet, mut pair: [&Member; 2], bearing: Var) -> bool {
    pair.sort_by(|a, b| a.thickness().value().total_cmp(&b.thickness().value()));
    let [thinner, thicker] = pair;
    let Some(channel) = &thinner.channel else { return false };
    let t = channel.thickness;
    sheet.assume(w::NESTED_BOLTS);
    let limits =
        (channel.web.flat / t).at_most(150.0).and((bearing / t).at_most(140.0)).and((channel.radius / t).at_most(5.5));
    let limits = limits.and(thinner.steel.fy.at_most(amount(483.0, &unit::MPA)));
    sheet.within(w::NESTED_LIMITS, limits.and((thicker.thickness() / t).at_most(1.3)), clause("H3"))
}
