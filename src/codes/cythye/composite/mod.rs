//! Chapter 12: composite members.

pub mod axial;
pub mod beam;
pub mod plastic;
pub mod section;
pub mod shear;
pub mod studs;
pub mod transfer;

use super::members::Member;
use super::{clause, eq};
use crate::calc::prelude::*;

/// In kg/m³, for concrete whose density is not given.
pub const USUAL_DENSITY: f64 = 2400.0;

#[derive(Clone, Copy, Debug)]
pub struct Concrete {
    pub fck: Var,
    pub modulus: Var,
}

/// 12.2.1 and 12.2.3: the concrete's modulus, if the materials are within the chapter's limits.
pub fn materials(
    sheet: &mut Sheet,
    steel: &Member,
    fck: Var,
    density: Var,
    bars: Option<Var>,
) -> Result<Concrete, NotCovered> {
    let (stress, at) = (|value: f64| amount(value, &unit::MPA), clause("12.2.3"));
    let range = [1500.0, 2500.0].map(|value| amount(value, &unit::KG_M3));
    let mut limits = vec![
        sheet.covers(w::CONCRETE_STRENGTH, Expr::from(fck).between(stress(20.0), stress(70.0)), at),
        sheet.covers(w::YIELD_STRESS, steel.fy.at_most(stress(460.0)), at),
        sheet.covers(w::CONCRETE_DENSITY, Expr::from(density).between(&range[0], &range[1]), clause("12.2.1")),
    ];
    limits.extend(bars.map(|fy| sheet.covers(w::BARS_YIELD_STRESS, fy.at_most(stress(500.0)), at)));
    limits.into_iter().collect::<Result<(), _>>()?;
    let modulus =
        0.043 * Expr::from(density).number_in(unit::KG_M3).pow(1.5) * sqrt(Expr::from(fck).number_in(unit::MPA));
    let def = mpa("E_c", w::CONCRETE_MODULUS);
    Ok(Concrete { fck, modulus: sheet.step(def, modulus.taken_as(unit::MPA), eq("12.1")) })
}
