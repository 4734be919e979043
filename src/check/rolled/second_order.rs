//! 6.5: a member's second-order moments from its first-order ones.

use super::strengths::Strengths;
use crate::calc::prelude::*;
use crate::codes::cythye::amplification::{b1, b2, euler_load, load_level};
use crate::codes::cythye::{clause, eq};
use crate::input::rolled::{FirstOrder, Storey};

/// What the amplifiers about two axes share among the combinations.
pub(super) struct Amplifiers {
    gradients: [Var; 2],
    /// Pe1; `None` under continuous bracing.
    euler: [Option<Var>; 2],
    /// Pe,kat.
    storeys: [Option<Var>; 2],
    /// Pns, where the stiffness is reduced.
    squash: Option<Var>,
}

const AXES: [&str; 2] = ["x", "y"];

impl Amplifiers {
    pub fn record(sheet: &mut Sheet, strengths: &Strengths, given: &FirstOrder, is_principal: bool) -> Amplifiers {
        let (member, gross) = (strengths.member, &strengths.member.section.gross);
        let lengths = strengths.column.as_ref().map(|(_, lengths)| [lengths.x, lengths.y]);
        let sways = given.sway.iter().any(Option::is_some);
        sheet.assume(if sways { w::ROLLED_SWAY_AXIAL } else { w::ROLLED_NO_SWAY });
        let tags = if is_principal { ["w", "z"] } else { AXES };
        let gradients = [0, 1].map(|at| sheet.input(ratio(["C_mx", "C_my"][at], w::ROLLED_CM), given.gradients[at]));
        let euler = [0, 1].map(|at| {
            let (inertia, length) = match gross.principal.filter(|_| is_principal) {
                Some(axes) => (
                    [axes.major, axes.minor][at],
                    sheet.unprinted(|sheet| {
                        lengths.map(|[x, y]| {
                            sheet.step(mm("L_c", w::ROLLED_BUCKLING_LENGTH), max(x, y), Reference::MECHANICS)
                        })
                    })?,
                ),
                None => ([gross.ix, gross.iy][at], lengths?[at]),
            };
            let stiffness = if given.is_direct { 0.8 } else { 1.0 } * member.e * inertia;
            sheet
                .guard(w::BRACING, length.above(0.0))
                .then(|| sheet.tagged(tags[at], |sheet| euler_load(sheet, stiffness, length)))
        });
        let storeys =
            [0, 1].map(|at| given.sway[at].map(|storey| sheet.tagged(AXES[at], |sheet| buckling_load(sheet, storey))));
        let squash =
            given.is_direct.then(|| sheet.step(kn("P_ns", w::YIELD_LOAD), member.fy * gross.area, clause("6.2.3")));
        Amplifiers { gradients, euler, storeys, squash }
    }

    /// B1 about the first or the second axis; `None` if the member buckles.
    pub fn within(&self, sheet: &mut Sheet, method: Method, axis: usize, compression: Option<Var>) -> Option<Expr> {
        let Some((load, mut euler)) = compression.zip(self.euler[axis]) else { return Some(number(1.0)) };
        sheet.tagged(AXES[axis], |sheet| {
            if let Some(squash) = self.squash {
                let (share, at) = (load_level(method) * load / squash, clause("6.2.3"));
                let factor =
                    sheet.choose(ratio("τ_b", w::ROLLED_STIFFNESS_FACTOR)).when(share.at_most(0.5), fixed(1.0, 1), at);
                let factor = factor.otherwise(4.0 * &share * (1.0 - &share), at);
                sheet.require(w::BELOW_BUCKLING_LOAD, factor.above(0.0), at);
                sheet.guard(w::BELOW_BUCKLING_LOAD, factor.above(0.0)).then_some(())?;
                euler = sheet.step(kn("P_e1", w::EULER_LOAD), factor * euler, eq("6.11"));
            }
            b1(sheet, method, self.gradients[axis], load, euler).map(Expr::from)
        })
    }

    /// B2; `None` if the storey buckles.
    pub fn of_sway(&self, sheet: &mut Sheet, method: Method, axis: usize, storey_load: Option<Var>) -> Option<Expr> {
        let Some((load, buckling)) = storey_load.zip(self.storeys[axis]) else { return Some(number(1.0)) };
        let factor = sheet.tagged(AXES[axis], |sheet| b2(sheet, method, load, buckling))?;
        if self.squash.is_none() {
            sheet.require(w::ROLLED_EFFECTIVE_LENGTH_ALLOWED, factor.at_most(1.5), clause("6.4.1(b)"));
        }
        Some(factor.into())
    }
}

fn buckling_load(sheet: &mut Sheet, storey: Storey) -> Var {
    let shear = sheet.input(kn("H", w::ROLLED_STOREY_SHEAR), storey.shear);
    let drift = sheet.input(mm("Δ_H", w::ROLLED_STOREY_DRIFT), storey.drift);
    let height = sheet.input(mm("L_kat", w::ROLLED_STOREY_HEIGHT), storey.height);
    let reduction = sheet.input(ratio("R_M", w::ROLLED_RM), storey.reduction);
    sheet.step(kn("P_e,kat", w::EULER_LOAD), reduction * shear * height / drift, eq("6.13"))
}
