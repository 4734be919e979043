//! Chapter E: members in compression, by the effective width method.

use super::distortional::{self, Buckling};
pub use super::global::ADVISED_SLENDERNESS;
use super::limits::Applicability;
use super::{Member, Restraint, chapter, clause, effective_area, eq, global};
use crate::calc::prelude::*;
use crate::codes::actions::{COMPRESSION, DISTORTIONAL, LOCAL};

pub const FACTORS: Factors = Factors { phi: 0.85, omega: 1.80 };

/// Effective lengths; zero is continuous bracing.
#[derive(Clone, Copy, Debug)]
pub struct Lengths {
    pub x: Var,
    pub y: Var,
    pub twist: Var,
}

impl Lengths {
    pub fn record(sheet: &mut Sheet, [x, y, twist]: [f64; 3]) -> Lengths {
        let mut input = |symbol: &'static str, phrase: &'static Word, value: f64| {
            sheet.input_in(mm(symbol, phrase), value, Domain::NotNegative)
        };
        Lengths {
            x: input("K_x L_x", w::EFFECTIVE_LENGTH_X, x),
            y: input("K_y L_y", w::EFFECTIVE_LENGTH_Y, y),
            twist: input("K_t L_t", w::EFFECTIVE_LENGTH_TWIST, twist),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Column {
    pub strength: Strength,
    pub global: Var,
    pub local: Var,
    pub distortional: Option<Var>,
    /// Beyond the slenderness that the Commentary advises.
    pub too_slender: bool,
}

pub fn strength(
    sheet: &mut Sheet,
    member: &Member,
    applicability: Applicability,
    lengths: Lengths,
    restraint: Restraint,
) -> Result<Column, NotCovered> {
    sheet.subheading(w::YIELDING_AND_GLOBAL_BUCKLING);
    let global = global::column(sheet, &member.gross, member.steel, lengths);

    sheet.subheading(w::LOCAL_BUCKLING);
    sheet.note(w::WIDTHS_AT_GLOBAL_STRESS);
    let effective = effective_area::at_stress(sheet, member, global.stress)?;
    let local = sheet.step(kn("P_nl", w::LOCAL_STRENGTH), effective.area * global.stress, eq("E3.1-1"));

    let distortional = distortional(sheet, member, restraint).map(|found| found.strength);

    sheet.subheading(w::COMPRESSIVE_STRENGTH);
    let mut candidates = vec![(global.strength, global.mode), (local, LOCAL)];
    candidates.extend(distortional.map(|strength| (strength, DISTORTIONAL)));
    let nominal = sheet.governing(COMPRESSION.nominal(), &candidates, chapter("E"));
    let (factors, reference) = applicability.factors(FACTORS, chapter("E"));
    let strength = sheet.strength(COMPRESSION, nominal, factors, reference)?;
    Ok(Column { strength, global: global.strength, local, distortional, too_slender: global.too_slender })
}

#[derive(Clone, Copy, Debug)]
pub struct Distortional {
    /// Of the weaker flange.
    pub buckling: Buckling,
    pub strength: Var,
}

/// E4; `None` for a section without lips.
pub fn distortional(sheet: &mut Sheet, member: &Member, restraint: Restraint) -> Option<Distortional> {
    let lipped: Vec<_> = member.shape.flanges().filter_map(|flange| Some((flange, flange.lip.as_ref()?))).collect();
    if lipped.is_empty() {
        return None;
    }
    sheet.subheading(w::DISTORTIONAL_BUCKLING);
    let mut found = Vec::new();
    for (flange, lip) in lipped {
        if !member.shape.has_equal_flanges() {
            sheet.assume(w::AISI_WEAKER_FLANGE);
            sheet.caption(flange.name);
        }
        found.push(
            sheet.tagged(flange.tag, |sheet| distortional::in_compression(sheet, member, flange, lip, restraint)),
        );
    }
    let (area, stress) = (member.gross.area, least(found.iter().map(|buckling| buckling.stress)));
    let buckling = *found.iter().find(|buckling| buckling.stress.value() == stress.value()).unwrap_or(&found[0]);
    let pcrd = sheet.step(kn("P_crd", w::DISTORTIONAL_LOAD), area * stress, eq("2.3.1.3-1"));
    let py = sheet.step(kn("P_y", w::YIELD_LOAD), area * member.steel.fy, clause("E4.1"));
    let lambda = sheet.step(ratio("λ_d", w::DISTORTIONAL_SLENDERNESS), sqrt(py / pcrd), clause("E4.1"));
    let share = (pcrd / py).pow(0.6);
    let strength = sheet
        .choose(kn("P_nd", w::DISTORTIONAL_STRENGTH))
        .when(lambda.at_most(0.561), py, eq("E4.1-1"))
        .otherwise((1.0 - 0.25 * &share) * share * py, eq("E4.1-2"));
    Some(Distortional { buckling, strength })
}
