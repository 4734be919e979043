//! 6.5: required strengths from two first-order analyses, by B1 and B2.

use super::direct::GREATEST_AMPLIFICATION;
use crate::calc::prelude::*;
use crate::codes::cythye::{E, amplification, clause, eq};

#[derive(Clone, Debug)]
pub struct Amplification {
    pub member: Option<Column>,
    pub storey: Option<Storey>,
    pub forces: PerMethod<Option<FirstOrder>>,
}

#[derive(Clone, Copy, Debug)]
pub struct Column {
    pub inertia: f64,
    pub length: f64,
    /// EI* over EI.
    pub stiffness_factor: f64,
    /// M1/M2, positive in reverse curvature; `None` with load in the span.
    pub end_moments: Option<f64>,
}

#[derive(Clone, Copy, Debug)]
pub struct Storey {
    pub shear: f64,
    pub height: f64,
    pub drift: f64,
    /// The share of the storey's load that stands on moment-frame columns.
    pub frame_share: f64,
}

/// Each pair is with sway prevented, then from sway alone.
#[derive(Clone, Copy, Debug)]
pub struct FirstOrder {
    pub axial: [f64; 2],
    pub moment: [f64; 2],
    pub storey_load: f64,
}

pub fn record(sheet: &mut Sheet, input: &Amplification) {
    sheet.not_checked(w::AMPLIFIED_NOT_CHECKED);
    sheet.heading(w::AMPLIFIED_BUCKLING_LOADS);
    let member = input.member.map(|column| member(sheet, column));
    let storey = input.storey.map(|storey| storey_buckling(sheet, storey));
    if member.is_none() {
        sheet.assume(Text::stated("B_1", 1.0, unit::NONE));
    }
    sheet.heading(w::AMPLIFIED_FORCES);
    sheet.both(|sheet, method| {
        let forces = input.forces[method]?;
        let mut given = |def: Def, value: f64, domain: Domain| {
            let phrase = Text::join(", ", [def.phrase, method.name().into()]);
            sheet.input_in(Def { phrase, ..def }, value, domain)
        };
        let pnt = given(kn("P_nt", w::AMPLIFIED_HELD), forces.axial[0], Domain::NotNegative);
        let mnt = given(knm("M_nt", w::AMPLIFIED_HELD), forces.moment[0], Domain::NotNegative);
        let [axial, moment] = match storey {
            None => [number(0.0), number(0.0)],
            Some(buckling) => {
                let plt = given(kn("P_lt", w::AMPLIFIED_SWAYING), forces.axial[1], Domain::NotNegative);
                let mlt = given(knm("M_lt", w::AMPLIFIED_SWAYING), forces.moment[1], Domain::NotNegative);
                let load = given(kn("P_kat", w::STOREY_LOAD), forces.storey_load, Domain::Positive);
                let b2 = amplification::b2(sheet, method, load, buckling)?;
                sheet.within(w::FRAME_LENGTH_METHOD_ALLOWED, b2.at_most(GREATEST_AMPLIFICATION), clause("6.4.1"));
                [b2 * plt, b2 * mlt]
            }
        };
        let load = sheet.step(kn("P_r", w::REQUIRED_STRENGTH), pnt + axial, clause("6.5"));
        let held = match member {
            Some((euler, cm)) => amplification::b1(sheet, method, cm, load, euler)? * mnt,
            None => mnt.into(),
        };
        Some(sheet.step(knm("M_r", w::REQUIRED_STRENGTH), held + moment, eq("6.7")))
    });
}

/// Pe1 and Cm.
fn member(sheet: &mut Sheet, column: Column) -> (Var, Var) {
    let modulus = sheet.input(mpa("E", w::MODULUS_OF_ELASTICITY), E);
    let inertia = sheet.input(mm4("I", w::FRAME_INERTIA), column.inertia);
    let length = sheet.input(mm("L", w::FRAME_LENGTH), column.length);
    let factor = sheet.input(ratio("k_EI", w::FRAME_STIFFNESS_FACTOR), column.stiffness_factor);
    let euler = amplification::euler_load(sheet, factor * modulus * inertia, length);
    let gradient = match column.end_moments {
        Some(share) => 0.6 - 0.4 * sheet.input_in(ratio("r_M", w::AMPLIFIED_END_MOMENTS), share, Domain::Any),
        None => fixed(1.0, 1),
    };
    (euler, sheet.step(ratio("C_m", w::AMPLIFIED_GRADIENT), gradient, clause("6.5")))
}

fn storey_buckling(sheet: &mut Sheet, storey: Storey) -> Var {
    let shear = sheet.input(kn("H", w::STOREY_SHEAR), storey.shear);
    let height = sheet.input(mm("L_kat", w::STOREY_HEIGHT), storey.height);
    let drift = sheet.input(mm("Δ_H", w::STOREY_DRIFT), storey.drift);
    let share = sheet.input_in(ratio("r_mf", w::STOREY_FRAME_SHARE), storey.frame_share, Domain::NotNegative);
    let factor = sheet.step(ratio("R_M", w::STOREY_CURVATURE_FACTOR), 1.0 - 0.15 * share, eq("6.14"));
    sheet.step(kn("P_e,kat", w::STOREY_BUCKLING_LOAD), factor * shear * height / drift, eq("6.13"))
}
