//! TBDY 2018, 10.2: what the steel and the section of a light steel building's member must meet.

use super::spectrum::{clause, eq};
use crate::calc::prelude::*;
use crate::calc::unit::{Dimension, MM, MPA, Unit};

const PERCENT: Unit = Unit::new("%", Dimension::NONE, 0);

/// A C section, or a U if it has no lip.
#[derive(Clone, Debug)]
pub struct Stud {
    pub flange: f64,
    pub lip: f64,
    pub thickness: f64,
    pub radius: f64,
    pub fy: f64,
    pub fu: f64,
    /// At fracture, in percent.
    pub elongation: f64,
    pub load_bearing: bool,
}

pub fn record(sheet: &mut Sheet, stud: &Stud) -> Result<(), NotCovered> {
    let b = sheet.input(mm("b", w::STUD_FLANGE), stud.flange);
    let c = sheet.input_in(mm("c", w::STUD_LIP), stud.lip, Domain::NotNegative);
    let t = sheet.input(mm("t", w::THICKNESS), stud.thickness);
    let r = sheet.input_in(mm("r", w::INSIDE_RADIUS), stud.radius, Domain::NotNegative);
    let fy = sheet.input(mpa("F_y", w::YIELD_STRESS), stud.fy);
    let fu = sheet.input(mpa("F_u", w::TENSILE_STRESS), stud.fu);
    let elongation = sheet.input(Def::new("ε_u", PERCENT, w::STUD_ELONGATION), stud.elongation);
    sheet.not_checked(w::STUD_NOT_CHECKED);

    sheet.heading(w::MATERIAL);
    let steel = clause("10.2.3.2");
    sheet.require(w::THICKNESS, Expr::from(t).between(amount(0.45, &MM), amount(16.0, &MM)), clause("10.2.3.1"));
    sheet.require(w::YIELD_STRESS, fy.at_least(amount(235.0, &MPA)), steel);
    let hardening = sheet.step(ratio("k_u", w::STUD_HARDENING), fu / fy, steel);
    sheet.require(w::STUD_HARDENING, hardening.at_least(1.08), steel);
    sheet.require(w::STUD_NORMAL_DUCTILITY, elongation.at_least(amount(10.0, &PERCENT)), steel);
    if stud.load_bearing {
        sheet.require(w::STUD_HIGH_DUCTILITY, elongation.at_least(amount(16.0, &PERCENT)), steel);
    }
    if sheet.decide(w::STUD_TESTS, fu.at_least(amount(550.0, &MPA)), steel) {
        sheet.warn(w::STUD_TESTS_NEEDED);
    }

    sheet.heading(w::SECTION);
    let lipped = sheet.guard(w::STUD_LIP, c.above(0.0));
    sheet.require(w::STUD_FLANGE, b.at_least(amount(if lipped { 30.0 } else { 20.0 }, &MM)), clause("10.2.4.7"));
    sheet.decide(w::STUD_SHARP_CORNERS, r.below(5.0 * t).and(r.below(0.1 * b)), clause("10.2.4.5"));
    if lipped {
        let share = sheet.step(ratio("k_c", w::LIP_TO_FLANGE), c / b, eq("10.1a"));
        if !sheet.within(w::STUD_LIP_COUNTS, share.at_least(0.2), eq("10.1a")) {
            sheet.warn(w::STUD_LIP_IGNORED);
        }
        sheet.covers(w::LIP_TO_FLANGE, share.at_most(0.6), eq("10.1a"))?;
    }
    Ok(())
}
