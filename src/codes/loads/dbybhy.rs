//! DBYBHY 2007, chapter 2: the equivalent earthquake load, for buildings designed before 2019.

use super::levels::{Masses, Weights};
use super::{SECOND, seconds};
use crate::calc::prelude::*;

pub const CODE: &str = "DBYBHY";
pub const EDITION: &str = "DBYBHY 2007";

/// Table 2.4: TA and TB in seconds.
pub const SOILS: [(&str, [f64; 2]); 4] =
    [("Z1", [0.1, 0.3]), ("Z2", [0.15, 0.4]), ("Z3", [0.15, 0.6]), ("Z4", [0.2, 0.9])];

#[derive(Clone, Debug)]
pub struct Earthquake {
    /// 1 to 4.
    pub zone: usize,
    pub soil: (&'static str, [f64; 2]),
    pub importance: f64,
    pub behaviour: f64,
    pub masses: Masses,
}

pub fn record(sheet: &mut Sheet, quake: &Earthquake) {
    let (clause, eq, table) =
        (|n| Reference::clause(CODE, n), |n| Reference::equation(CODE, n), |n| Reference::table(CODE, n));
    sheet.warn(w::QUAKE_SUPERSEDED);
    sheet.not_checked(w::QUAKE_NOT_CHECKED);
    sheet.not_checked(w::QUAKE_OLD_NOT_CHECKED);
    sheet.fact(w::QUAKE_ZONE, quake.zone.to_string().as_str());
    sheet.fact(w::QUAKE_SOIL, quake.soil.0);
    let importance = sheet.input(ratio("I", w::QUAKE_IMPORTANCE), quake.importance);
    let r = sheet.input(ratio("R", w::QUAKE_BEHAVIOUR), quake.behaviour);
    let weights = Weights::record(sheet, &quake.masses, clause("2.7"));

    sheet.heading(w::QUAKE_EQUIVALENT_LOAD);
    let ground =
        sheet.step(ratio("A_0", w::QUAKE_GROUND), fixed([0.4, 0.3, 0.2, 0.1][quake.zone - 1], 2), table("2.2"));
    let [ta, tb] = [("T_A", quake.soil.1[0]), ("T_B", quake.soil.1[1])]
        .map(|(symbol, period)| sheet.step(seconds(symbol, w::QUAKE_CORNER), amount(period, &SECOND), table("2.4")));
    let period = match &quake.masses.period {
        Some(period) => weights.period(sheet, period, eq("2.11")),
        None => {
            sheet.assume(w::QUAKE_PLATEAU);
            sheet.step(seconds("T_c", w::QUAKE_PERIOD), tb, Reference::MECHANICS)
        }
    };
    let spectrum = sheet
        .choose(ratio("S", w::QUAKE_SPECTRUM_COEFFICIENT))
        .when(period.below(ta), 1.0 + 1.5 * period / ta, clause("2.4"))
        .when(period.at_most(tb), 2.5, clause("2.4"))
        .otherwise(2.5 * (tb / period).pow(0.8), clause("2.4"));
    let reduction = sheet
        .choose(ratio("R_a", w::QUAKE_REDUCTION))
        .when(period.below(ta), 1.5 + (r - 1.5) * period / ta, clause("2.5"))
        .otherwise(r, clause("2.5"));
    let share =
        sheet.step(ratio("C", w::QUAKE_SHEAR_COEFFICIENT), ground * importance * spectrum / reduction, eq("2.4"));
    let least =
        sheet.step(kn("V_min", w::QUAKE_LEAST_SHEAR), fixed(0.1, 2) * ground * importance * weights.total, eq("2.4"));
    let shear = sheet.step(kn("V_t", w::QUAKE_BASE_SHEAR), max(share * weights.total, least), eq("2.4"));
    let storeys = quake.masses.storeys;
    let extra = (storeys > 1)
        .then(|| sheet.step(kn("Δ F_N", w::QUAKE_TOP_FORCE), 0.0075 * number(storeys as f64) * shear, clause("2.7")));
    weights.distribute(sheet, shear, extra, eq("2.9"));
    sheet.note(w::QUAKE_DIRECTIONS);
}
