//! Appendix 1: effective widths of single elements.

use super::{Member, appendix, eq, table};
use crate::calc::prelude::*;
use crate::section::channel::{Flange, Lip};

/// The plate buckling coefficient of a uniformly compressed element held along both edges, and along one.
pub const STIFFENED: f64 = 4.0;
pub const UNSTIFFENED: f64 = 0.43;

/// The slenderness up to which an element is fully effective.
pub const FULLY_EFFECTIVE: f64 = 0.673;

pub fn buckling_stress(sheet: &mut Sheet, member: &Member, w: Var, k: impl Into<Expr>) -> Var {
    let (steel, t) = (member.steel, member.thickness());
    let plate = k.into() * PI.squared() * steel.e / (12.0 * (1.0 - steel.mu.squared())) * (t / w).squared();
    sheet.step(mpa("F_crl", w::PLATE_BUCKLING_STRESS), plate, eq("1.1-4"))
}

pub fn slenderness(sheet: &mut Sheet, member: &Member, w: Var, k: impl Into<Expr>, f: Var) -> Var {
    let fcrl = buckling_stress(sheet, member, w, k);
    sheet.step(ratio("λ", w::PLATE_SLENDERNESS), sqrt(f / fcrl), eq("1.1-3"))
}

/// Winter's curve, which passes 1 by 0.015% just above the limit.
pub fn winter(lambda: Var) -> Expr {
    min((1.0 - 0.22 / lambda) / lambda, 1.0)
}

/// 1.1: the effective part of a flat `w` under the stress `f`.
pub fn plate(sheet: &mut Sheet, member: &Member, w: Var, k: impl Into<Expr>, f: Var) -> Var {
    let lambda = slenderness(sheet, member, w, k, f);
    let rho = sheet
        .choose(ratio("ρ", w::REDUCTION_FACTOR))
        .when(lambda.at_most(FULLY_EFFECTIVE), 1.0, appendix("1.1"))
        .otherwise(winter(lambda), eq("1.1-2"));
    sheet.step(mm("b_e", w::EFFECTIVE_WIDTH), rho * w, eq("1.1-1"))
}

/// What 1.3 asks of a simple lip at one stress.
pub struct EdgeStiffener {
    s: Var,
    required: Var,
    provided: Var,
}

impl EdgeStiffener {
    /// `None` for a flange stocky enough to need no stiffener.
    fn record(sheet: &mut Sheet, member: &Member, flange: &Flange, lip: &Lip, f: Var) -> Option<EdgeStiffener> {
        let t = member.thickness();
        let slenderness = flange.wall.flat / t;
        let s = sheet.step(ratio("S", w::STIFFENER_PARAMETER), 1.28 * sqrt(member.steel.e / f), eq("1.3-7"));
        if sheet.decide(w::NEED_OF_STIFFENER, slenderness.at_most(0.328 * s), appendix("1.3")) {
            return None;
        }
        let demand = min(
            399.0 * t.pow(4.0) * (&slenderness / s - 0.328).cubed(),
            t.pow(4.0) * (115.0 * (slenderness / s) + 5.0),
        );
        let required = sheet.step(mm4("I_a", w::REQUIRED_LIP_INERTIA), demand, eq("1.3-8"));
        let own = lip.wall.flat.cubed() * t * lip.sin().squared() / 12.0;
        let provided = sheet.step(mm4("I_s", w::LIP_INERTIA), own, appendix("1.3"));
        Some(EdgeStiffener { s, required, provided })
    }

    pub fn is_adequate(sheet: &mut Sheet, member: &Member, flange: &Flange, lip: &Lip, f: Var) -> bool {
        EdgeStiffener::record(sheet, member, flange, lip, f).is_none_or(|found| {
            sheet.decide(w::ADEQUACY_OF_LIP, found.provided.at_least(found.required), appendix("1.3"))
        })
    }
}

/// The effective width of a uniformly compressed flange.
#[derive(Clone, Debug)]
pub struct FlangeWidth {
    pub effective: Var,
    /// RI, the share of the lip that counts; a literal 1 where no stiffener is needed.
    pub adequacy: Expr,
}

/// 1.2.1 for a plain flange, 1.3 for one with a simple lip.
pub fn flange(sheet: &mut Sheet, member: &Member, flange: &Flange, f: Var) -> Result<FlangeWidth, NotCovered> {
    let w = flange.wall.flat;
    let whole = |effective: Var| Ok(FlangeWidth { effective, adequacy: number(1.0) });
    let Some(lip) = &flange.lip else {
        return whole(sheet.tagged("f", |sheet| plate(sheet, member, w, UNSTIFFENED, f)));
    };
    let Some(EdgeStiffener { s, required, provided }) = EdgeStiffener::record(sheet, member, flange, lip, f) else {
        return whole(sheet.step(mm("b_e,f", w::EFFECTIVE_WIDTH), w, appendix("1.3")));
    };
    if let Some(angle) = lip.bend.angle {
        sheet.covers(w::LIP_ANGLE, angle.at_least(amount(40.0, &unit::DEG)), table("1.3-1"))?;
    }
    let proportion = lip.length / w;
    sheet.covers(w::LIP_TO_FLAT, proportion.at_most(0.8), table("1.3-1"))?;

    let ri = sheet.step(ratio("R_I", w::LIP_ADEQUACY), min(provided / required, 1.0), appendix("1.3"));
    let exponent = max(0.582 - w / member.thickness() / (4.0 * s), number(1.0) / 3.0);
    let n = sheet.step(ratio("n", w::EXPONENT), exponent, eq("1.3-11"));
    let coefficient = |factor: Expr| min(factor * ri.pow(n) + UNSTIFFENED, STIFFENED);
    let effective = sheet.tagged("f", |sheet| {
        let k = sheet
            .choose(ratio("k", w::PLATE_COEFFICIENT))
            .when(proportion.at_most(0.25), coefficient(number(3.57)), table("1.3-1"))
            .otherwise(coefficient(4.82 - 5.0 * lip.length / w), table("1.3-1"));
        plate(sheet, member, w, k, f)
    });
    Ok(FlangeWidth { effective, adequacy: ri.into() })
}

/// 1.3: the part of a lip that counts, from its own effective width.
pub fn reduced_lip(sheet: &mut Sheet, own: Var, flange: &FlangeWidth) -> Var {
    sheet.step(mm("d_s", w::REDUCED_LIP), own * &flange.adequacy, appendix("1.3"))
}
