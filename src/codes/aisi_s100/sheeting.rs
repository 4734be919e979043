//! I6.2.1 and I6.2.3: a C or Z with one flange through-fastened to steel sheeting.

use super::{Member, clause, eq, table};
use crate::calc::prelude::*;
use crate::codes::actions::state;
use crate::section::channel::{Channel, Family};

pub const FREE_FLANGE: LimitState = state("through-fastened", w::FREE_FLANGE_BUCKLING, w::MARK_SHEETED);

/// In mm.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sheeting {
    pub span: f64,
    /// Over supports, with laps, and with neighbouring spans within 20% of each other.
    pub continuous: bool,
    /// The uncompressed blanket between purlin and sheeting.
    pub insulation: Option<f64>,
    /// From the outer face of the web to the fasteners; mid-flange if not given.
    pub fastener: Option<f64>,
}

fn mm_of(value: f64) -> Expr {
    amount(value, &unit::MM)
}

/// The limits that the two clauses share, with the ranges of d/t, d/b and w/t that each has.
fn limits<'a>(
    sheet: &mut Sheet,
    member: &'a Member,
    [slenderness, proportion, flange]: [[f64; 2]; 3],
    at: Reference,
) -> Result<&'a Channel, NotCovered> {
    let is_suited = |channel: &&Channel| {
        member.pair.is_none() && member.holes.is_none() && channel.flanges().all(|flange| flange.lip.is_some())
    };
    let channel = member
        .channel
        .as_ref()
        .filter(is_suited)
        .ok_or(NotCovered(Text::fill(w::SHEETING_NEEDS_LIPPED, [at.in_full()])))?;
    let (d, t) = (channel.depth, channel.thickness);
    sheet.covers(w::DEPTH, d.at_most(mm_of(305.0)), at)?;
    sheet.covers(w::DEPTH_TO_THICKNESS, (d / t).between(slenderness[0], slenderness[1]), at)?;
    for own in channel.flanges() {
        sheet.covers(w::DEPTH_TO_FLANGE, (d / own.width).between(proportion[0], proportion[1]), at)?;
        sheet.covers(
            Text::fill(w::WIDTH_RATIO_OF, [own.name.into()]),
            (own.wall.flat / t).between(flange[0], flange[1]),
            at,
        )?;
    }
    Ok(channel)
}

/// R, the share of Mnlo that a beam keeps when its free flange is compressed.
pub fn uplift_factor(sheet: &mut Sheet, member: &Member, sheeting: Sheeting, span: Var) -> Result<Expr, NotCovered> {
    let (at, values) = (clause("I6.2.1"), table("I6.2.1-1"));
    let channel = limits(sheet, member, [[60.0, 170.0], [2.8, 5.5], [16.0, 43.0]], at)?;
    sheet.covers(
        Text::fill(w::WIDTH_OF, [w::FLANGE.into()]),
        least(channel.flanges().map(|flange| flange.width)).at_least(mm_of(54.0)),
        at,
    )?;
    sheet.covers(w::SHEETED_SPAN, span.at_most(amount(10.0, &unit::M)), at)?;
    sheet.covers(
        w::STRENGTH_RATIO,
        (member.steel.fu.ok_or(w::TENSILE_STRENGTH_MISSING)? / member.steel.fy).at_least(1.08),
        at,
    )?;
    let insulation =
        sheeting.insulation.map(|thickness| sheet.input_in(mm("t_i", w::INSULATION), thickness, Domain::NotNegative));
    insulation.iter().try_for_each(|thickness| sheet.covers(w::INSULATION, thickness.at_most(mm_of(152.4)), at))?;
    sheet.assume(w::SHEETING_FOR_UPLIFT);

    let (def, is_z, value) =
        (ratio("R_u", w::UPLIFT_FACTOR), channel.family == Family::Z, |factor: f64| fixed(factor, 2));
    if sheeting.continuous {
        sheet.assume(w::SHEETING_CONTINUOUS);
        return Ok(sheet.step(def, value(if is_z { 0.70 } else { 0.60 }), values).into());
    }
    let factor = sheet
        .choose(def)
        .when(channel.depth.at_most(mm_of(165.1)), value(0.70), values)
        .when(channel.depth.at_most(mm_of(216.0)), value(0.65), values)
        .otherwise(value(if is_z { 0.50 } else { 0.40 }), values);
    let blanket = |thickness: Var| {
        sheet.step(
            ratio("r_i", w::INSULATION_FACTOR),
            1.0 - 0.0004 * Expr::from(thickness).number_in(unit::MM),
            eq("I6.2.1-3"),
        )
    };
    Ok(insulation.map(blanket).map_or(factor.into(), |blanket| factor * blanket))
}

/// The nominal strength of a column about its weak axis.
pub fn weak_axis(sheet: &mut Sheet, member: &Member, sheeting: Sheeting, span: Var) -> Result<Var, NotCovered> {
    let at = clause("I6.2.3");
    let channel = limits(sheet, member, [[70.0, 170.0], [2.8, 5.0], [16.0, 50.0]], at)?;
    let (d, b, t) = (channel.depth, channel.top.width, channel.thickness);
    sheet.covers(w::DEPTH, d.at_least(mm_of(152.0)), at)?;
    sheet.covers(w::THICKNESS, t.at_most(mm_of(3.22)), at)?;
    sheet.covers(w::YIELD_STRESS, member.steel.fy.at_least(amount(227.5, &unit::MPA)), at)?;
    sheet.covers(w::SHEETED_SPAN, span.at_most(amount(10.1, &unit::M)), at)?;
    sheet.assume(w::SHEETING_FOR_COLUMNS);

    let position = match sheeting.fastener.map(|distance| sheet.input(mm("a_f", w::FASTENER_POSITION), distance)) {
        None => {
            sheet.assume(w::FASTENER_AT_MID_FLANGE);
            number(0.5)
        }
        Some(a) => sheet
            .covers(w::FASTENER_POSITION, a.below(b), at)
            .map(|()| if channel.family == Family::Z { a / b } else { (b - a) / b })?,
    };
    let inches = |length: Expr| 0.0394 * length.number_in(unit::MM);
    let c1 = sheet.step(ratio("C_1", w::SHEETED_COEFFICIENT), 0.79 * position + 0.54, eq("I6.2.3-2"));
    let c2 = sheet.step(ratio("C_2", w::SHEETED_COEFFICIENT), 1.17 * inches(t.into()) + 0.93, eq("I6.2.3-3"));
    let c3 = sheet.step(ratio("C_3", w::SHEETED_COEFFICIENT), inches(2.5 * b - 1.63 * d) + 22.8, eq("I6.2.3-4"));
    Ok(sheet.step(
        kn("P_ns", w::FREE_FLANGE_BUCKLING),
        c1 * c2 * c3 * member.gross.area * member.steel.e / 29500.0,
        eq("I6.2.3-1"),
    ))
}
