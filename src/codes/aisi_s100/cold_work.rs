//! A3.3.2: the strength gained in forming the bends.

use super::{Member, clause, eq};
use crate::calc::prelude::*;
use crate::section::centre_line::{Axis, Bend};
use crate::section::net::Bending;

const AT: Reference = clause("A3.3.2");

/// The member with Fya for Fy, if it asks for that and may have it. `at_yield` gives the least of its local and
/// distortional strengths with Fn = Fy, and the strength that they must not fall below.
pub fn raised(
    sheet: &mut Sheet,
    member: &Member,
    bending: Option<Bending>,
    at_yield: impl FnOnce(&mut Sheet) -> Result<(Expr, Var), NotCovered>,
) -> Result<Option<Member>, NotCovered> {
    if !member.cold_work {
        return Ok(None);
    }
    sheet.subheading(w::COLD_WORK);
    let mut average = average_yield(sheet, member, bending);
    if average.is_some() {
        let (reduced, full) = sheet.unprinted(|sheet| sheet.tagged("v", at_yield))?;
        average = average.filter(|_| sheet.decide(w::NO_BUCKLING_AT_YIELD, reduced.at_least(full), AT));
    }
    if average.is_none() {
        sheet.assume(w::NO_COLD_WORK);
    }
    Ok(average.map(|average| member.with_yield_stress(average)))
}

/// Fya of the whole section, or in bending about x of a C or Z, of its weaker flange.
fn average_yield(sheet: &mut Sheet, member: &Member, bending: Option<Bending>) -> Option<Var> {
    let (line, t, fy, fu) = (&member.line, member.thickness(), member.steel.fy, member.steel.fu?);
    let (bends, flats): (Vec<&Bend>, Vec<Var>) = match (bending, &member.channel) {
        (None, _) => (
            line.legs.iter().filter_map(|leg| Some(&leg.entry.as_ref()?.1)).collect(),
            line.legs.iter().map(|leg| leg.flat).collect(),
        ),
        (Some(Bending { axis: Axis::X, .. }), Some(channel)) if channel.has_equal_flanges() => (
            [&channel.corner].into_iter().chain(channel.top.lip.as_ref().map(|lip| &lip.bend)).collect(),
            vec![channel.top.wall.flat],
        ),
        _ => return None,
    };
    // The largest radius stands for all, and a bend that is too gentle counts as flat.
    let radius = bends.iter().map(|bend| bend.radius).max_by(|a, b| a.value().total_cmp(&b.value()))?;
    let (hardening, tightness) = (fu / fy, radius / t - 0.5);
    if !sheet.within(
        w::COLD_WORK_LIMITS,
        hardening.at_least(1.2).and(tightness.at_most(7.0)).and(tightness.above(0.0)),
        AT,
    ) {
        return None;
    }
    let is_sharp = |bend: &&&Bend| {
        bend.angle.is_none_or(|angle| sheet.guard(w::BEND_ANGLE, angle.at_least(amount(60.0, &unit::DEG))))
    };
    let corners = sum(bends.iter().filter(is_sharp).map(|bend| bend.arc).collect::<Vec<_>>());
    let share = sheet.step(
        ratio("C_c", w::CORNER_SHARE),
        corners / sum(flats.into_iter().chain(bends.iter().map(|bend| bend.arc))),
        AT,
    );
    let factor = sheet.step(
        ratio("B_c", w::HARDENING_FACTOR),
        3.69 * &hardening - 0.819 * hardening.squared() - 1.79,
        eq("A3.3.2-3"),
    );
    let exponent = sheet.step(ratio("m_c", w::EXPONENT), 0.192 * hardening - 0.068, eq("A3.3.2-4"));
    let corner = sheet.step(mpa("F_yc", w::CORNER_YIELD), factor * fy / tightness.pow(exponent), eq("A3.3.2-2"));
    Some(sheet.step(mpa("F_ya", w::AVERAGE_YIELD), min(share * corner + (1.0 - share) * fy, fu), eq("A3.3.2-1")))
}

/// For a tie, which has no buckling to rule it out.
pub fn in_tension(sheet: &mut Sheet, member: &Member) -> Var {
    member.cold_work.then(|| average_yield(sheet, member, None)).flatten().unwrap_or(member.steel.fy)
}
