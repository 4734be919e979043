//! Chapter D: members in tension.

use super::limits::Applicability;
use super::{chapter, clause, eq};
use crate::calc::prelude::*;
use crate::codes::actions::{RUPTURE, TENSION, YIELDING};

const YIELD_FACTORS: Factors = Factors { phi: 0.90, omega: 1.67 };
const RUPTURE_FACTORS: Factors = Factors { phi: 0.75, omega: 2.00 };

/// Each limit state is factored before the least is taken. The nominal strength is that of the one governing in YDKT.
pub fn strength(
    sheet: &mut Sheet,
    (gross, fy): (Expr, Var),
    (net, fu): (Expr, Option<Var>),
    applicability: Applicability,
) -> Result<Strength, NotCovered> {
    let fu = fu.ok_or(w::TENSILE_STRENGTH_MISSING)?;
    let yielding = sheet.step(kn("T_n,y", w::YIELDING), gross * fy, eq("D2-1"));
    let rupture = sheet.step(kn("T_n,u", w::RUPTURE), net * fu, eq("D3-1"));
    let states = [
        (yielding, YIELDING, applicability.factors(YIELD_FACTORS, clause("D2")).0),
        (rupture, RUPTURE, applicability.factors(RUPTURE_FACTORS, clause("D3")).0),
    ];
    let factored = |method: Method| {
        states.map(|(nominal, _, factors)| {
            method.pick(fixed(factors.phi, 2) * nominal, nominal / fixed(factors.omega, 2))
        })
    };
    let [by_yield, by_rupture] = factored(Method::Ydkt);
    let governing = states[usize::from(by_rupture.value() < by_yield.value())].1;
    let nominal = sheet.unprinted(|sheet| {
        sheet
            .choose(TENSION.nominal())
            .when(by_yield.at_most(by_rupture), yielding, eq("D2-1"))
            .otherwise(rupture, eq("D3-1"))
    });
    let available =
        sheet.both(|sheet, method| sheet.step(TENSION.available(method), least(factored(method)), chapter("D")));
    sheet.report(Strength { action: TENSION, nominal, available, governing })
}
