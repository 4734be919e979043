//! Chapter E: members in compression.

use super::distortional::{self, Buckling};
use super::elastic::{Stressing, Strips};
pub use super::global::ADVISED_SLENDERNESS;
use super::{Design, Member, chapter, clause, cold_work, direct, effective_area, eq, global};
use crate::calc::prelude::*;
use crate::codes::actions::{COMPRESSION, DISTORTIONAL, LOCAL};

pub const FACTORS: Factors = Factors { phi: 0.85, omega: 1.80 };

const UNIFORM: Stressing = Stressing(None);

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

/// The parts are those of one section.
#[derive(Clone, Copy, Debug)]
pub struct Column {
    pub strength: Strength,
    pub global: Var,
    pub local: Var,
    pub distortional: Option<Var>,
    /// Beyond the slenderness that the Commentary advises.
    pub too_slender: bool,
}

/// `sheeted` is the weak-axis strength of I6.2.3, which also takes the place of E4.
pub fn strength(
    sheet: &mut Sheet,
    member: &Member,
    lengths: Lengths,
    sheeted: Option<(Var, LimitState)>,
) -> Result<Column, NotCovered> {
    let applicability = member.applicability.clone()?;
    let worked = cold_work::raised(sheet, member, None, |sheet| {
        let squash = sheet.step(kn("P_y", w::YIELD_LOAD), member.gross.area * member.steel.fy, clause("E4.1"));
        let (local, distortional) = cross_section(sheet, member, (member.steel.fy, squash), true)?;
        Ok((least([local].into_iter().chain(distortional)), squash))
    })?;
    let member = worked.as_ref().unwrap_or(member);

    sheet.subheading(w::YIELDING_AND_GLOBAL_BUCKLING);
    let global = global::column(sheet, member.whole(), member.steel, lengths, member.pair.as_ref());
    let strength = sheet.step(kn("P_ne", w::GLOBAL_STRENGTH), member.gross.area * global.stress, eq("E2-1"));
    let (local, distortional) = cross_section(sheet, member, (global.stress, strength), sheeted.is_none())?;

    sheet.subheading(w::COMPRESSIVE_STRENGTH);
    let mut candidates = vec![(strength, global.mode), (local, LOCAL)];
    candidates.extend(distortional.map(|strength| (strength, DISTORTIONAL)).or(sheeted));
    let nominal = member.nominal(sheet, COMPRESSION.nominal(), &candidates, chapter("E"));
    let (factors, reference) = applicability.factors(FACTORS, chapter("E"));
    let found = sheet.strength(COMPRESSION, nominal, factors, reference)?;
    Ok(Column { strength: found, global: strength, local, distortional, too_slender: global.too_slender })
}

/// E3 at the global stress and strength, and E4.
fn cross_section(
    sheet: &mut Sheet,
    member: &Member,
    (stress, global): (Var, Var),
    distorts: bool,
) -> Result<(Var, Option<Var>), NotCovered> {
    let (fy, is_direct) = (member.steel.fy, member.design == Design::DirectStrength);
    let [known_local, known_distortional] = ["crl", "crd"].map(|mode| UNIFORM.known(member, mode));
    let known_area = member.known.get("Ae");
    sheet.subheading(w::LOCAL_BUCKLING);
    let is_solved = is_direct && (known_local.or(known_area).is_none() || known_distortional.is_none());
    let strips = is_solved.then(|| Strips::record(sheet, member, UNIFORM)).transpose()?;
    let net_yield = member
        .holes
        .as_ref()
        .map(|holes| sheet.step(kn("P_ynet", w::NET_YIELD_LOAD), holes.net.area * fy, clause("E3.2.2")));

    let from_area =
        |sheet: &mut Sheet, area: Var| sheet.step(kn("P_nl", w::LOCAL_STRENGTH), area * stress, eq("E3.1-1"));
    let local = match (known_area, known_local, &strips) {
        (Some(area), ..) => from_area(sheet, area),
        (None, Some(critical), _) => direct::local(sheet, UNIFORM, global, critical, net_yield),
        (None, None, Some(strips)) => {
            strips.local(sheet).map(|critical| direct::local(sheet, UNIFORM, global, critical, net_yield))?
        }
        (None, None, None) => {
            sheet.note(w::WIDTHS_AT_GLOBAL_STRESS);
            effective_area::at_stress(sheet, member, stress).map(|effective| from_area(sheet, effective.area))?
        }
    };
    if !distorts {
        return Ok((local, None));
    }
    sheet.subheading(w::DISTORTIONAL_BUCKLING);
    let critical = match (known_distortional, &strips) {
        (Some(critical), _) => Some(critical),
        (None, Some(strips)) => strips.distortional(sheet)?,
        (None, None) => weaker_flange(sheet, member)?
            .map(|found| sheet.step(UNIFORM.distortional("crd"), member.gross.area * found.stress, eq("2.3.1.3-1"))),
    };
    let distortional = critical.map(|critical| {
        let squash = sheet.step(kn("P_y", w::YIELD_LOAD), member.gross.area * fy, clause("E4.1"));
        direct::distortional(sheet, UNIFORM, squash, critical, net_yield)
    });
    Ok((local, distortional))
}

/// Appendix 2.3.1.3; `None` for a section without lips.
pub fn weaker_flange(sheet: &mut Sheet, member: &Member) -> Result<Option<Buckling>, NotCovered> {
    let Some(channel) = &member.channel else { return Ok(None) };
    let mut found = Vec::new();
    for flange in channel.flanges().filter(|flange| flange.lip.is_some()) {
        if !channel.has_equal_flanges() {
            sheet.assume(w::AISI_WEAKER_FLANGE);
            sheet.caption(flange.name);
        }
        found.extend(sheet.tagged(flange.tag, |sheet| distortional::in_compression(sheet, member, channel, flange))?);
    }
    Ok(match found[..] {
        [top, bottom] => {
            let stress =
                sheet.step(mpa("F_crd", w::DISTORTIONAL_STRESS), min(top.stress, bottom.stress), eq("2.3.1.3-2"));
            Some(Buckling { stress, ..if stress.value() == top.stress.value() { top } else { bottom } })
        }
        _ => found.pop(),
    })
}
