//! A1.1, B4: limits of applicability.

use super::effective_width::EdgeStiffener;
use super::{Design, Material, Member, clause, shear, table};
use crate::calc::Condition;
use crate::calc::prelude::*;
use crate::section::centre_line::{Axis, Leg};
use crate::section::channel::Channel;

/// For a member outside Table B4.1-1, by B4.2 and A1.2(c).
pub const RATIONAL_ANALYSIS: Factors = Factors { phi: 0.80, omega: 2.00 };

const LIMITS: Reference = table("B4.1-1");

/// Whether a section lies within the limits of its rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Applicability {
    pub within: bool,
}

impl Applicability {
    /// The chapter's own factors, or those of rational analysis.
    pub fn factors(self, own: Factors, at: Reference) -> (Factors, Reference) {
        let lowered =
            Factors { phi: own.phi.min(RATIONAL_ANALYSIS.phi), omega: own.omega.max(RATIONAL_ANALYSIS.omega) };
        if self.within { (own, at) } else { (lowered, clause("B4.2")) }
    }

    /// Tests one more limit, and warns if it is broken.
    pub(super) fn test(&mut self, sheet: &mut Sheet, phrase: Text, condition: Condition, at: Reference) {
        if !sheet.within(phrase.clone(), condition, at) {
            let [phi, omega] = [RATIONAL_ANALYSIS.phi, RATIONAL_ANALYSIS.omega].map(|factor| Text::fixed(factor, 2));
            sheet.warn(Text::fill(w::AISI_OUTSIDE_LIMITS, [phrase, at.under(super::CODE), phi, omega]));
            self.within = false;
        }
    }
}

pub(super) fn ratio_of(element: impl Into<Text>) -> Text {
    Text::fill(w::WIDTH_RATIO_OF, [element.into()])
}

/// The limits that hold for every action.
pub fn of_section(sheet: &mut Sheet, member: &Member) -> Result<Applicability, NotCovered> {
    let (t, steel, is_direct) = (member.thickness(), member.steel, member.design == Design::DirectStrength);
    let mut found = Applicability { within: true };
    sheet.covers(w::THICKNESS, t.at_most(amount(25.4, &unit::MM)), clause("A1.1"))?;
    let radius = match &member.channel {
        Some(channel) => {
            of_channel(sheet, member, channel, &mut found);
            channel.radius / t
        }
        None if is_direct || member.line.is_closed() && member.line.legs.len() == 4 => {
            of_outline(sheet, member, &mut found);
            let radii = member.line.legs.iter().filter_map(|leg| Some(leg.entry.as_ref()?.1.radius));
            radii.max_by(|a, b| a.value().total_cmp(&b.value())).map_or(number(0.0), |radius| radius / t - 0.5)
        }
        None => return Err(w::WIDTHS_DO_NOT_COVER.into()),
    };
    found.test(sheet, w::RADIUS_TO_THICKNESS.into(), radius.at_most(if is_direct { 20.0 } else { 10.0 }), LIMITS);
    of_steel(sheet, steel, member.design, &mut found);
    Ok(found)
}

pub fn of_steel(sheet: &mut Sheet, steel: Material, design: Design, found: &mut Applicability) {
    let limit = amount(if design == Design::DirectStrength { 655.0 } else { 552.0 }, &unit::MPA);
    found.test(sheet, w::YIELD_STRESS.into(), steel.fy.below(limit), LIMITS);
    if !is_ductile(sheet, steel) {
        sheet.warn(w::LOW_DUCTILITY);
    }
}

pub fn is_ductile(sheet: &mut Sheet, steel: Material) -> bool {
    steel.fu.is_none_or(|fu| sheet.guard(w::STRENGTH_RATIO, (fu / steel.fy).at_least(1.08)))
}

fn of_channel(sheet: &mut Sheet, member: &Member, channel: &Channel, found: &mut Applicability) {
    let t = channel.thickness;
    found.test(sheet, ratio_of(w::WEB), (channel.web.flat / t).at_most(500.0), LIMITS);
    for flange in channel.flanges() {
        let slenderness = flange.wall.flat / t;
        let Some(lip) = &flange.lip else {
            found.test(sheet, ratio_of(flange.name), slenderness.at_most(60.0), LIMITS);
            continue;
        };
        // The lip is judged at yield, where it is asked the most.
        let mut is_adequate = || {
            !sheet.guard(ratio_of(flange.name), slenderness.at_most(60.0))
                && sheet
                    .tagged(flange.tag, |sheet| EdgeStiffener::is_adequate(sheet, member, flange, lip, member.steel.fy))
        };
        let limit = if member.design == Design::DirectStrength {
            160.0
        } else if is_adequate() {
            90.0
        } else {
            60.0
        };
        found.test(sheet, ratio_of(flange.name), slenderness.at_most(limit), LIMITS);
        found.test(sheet, ratio_of(flange.lip_name), (lip.wall.flat / t).at_most(60.0), LIMITS);
        found.test(sheet, w::LIP_TO_FLANGE.into(), (lip.length / flange.width).at_most(0.7), LIMITS);
    }
}

/// The widest flat of each kind. One is edge-stiffened if a lip, with or without a return, is all that holds an edge.
fn of_outline(sheet: &mut Sheet, member: &Member, found: &mut Applicability) {
    let (line, t) = (&member.line, member.thickness());
    let neighbours = |leg: &'_ Leg| {
        let ends = [leg.from, leg.to];
        line.legs.iter().filter(move |other| {
            ends != [other.from, other.to] && (ends.contains(&other.from) || ends.contains(&other.to))
        })
    };
    let stiffener_of = |leg: &Leg| {
        let is_stiffener =
            |other: &&Leg| line.has_free_edge(other) || (other.part == w::LIP && leg.part != w::RETURN_LIP);
        neighbours(leg)
            .find(is_stiffener)
            .filter(|_| line.legs.len() > 3 && !line.has_free_edge(leg) && leg.part != w::LIP)
    };
    let limit_of = |leg: &Leg| {
        if line.has_free_edge(leg) {
            60.0
        } else if stiffener_of(leg).is_some() {
            160.0
        } else {
            500.0
        }
    };
    for limit in [500.0, 160.0, 60.0] {
        if let Some(leg) = line
            .legs
            .iter()
            .filter(|leg| limit_of(leg) == limit)
            .max_by(|a, b| a.flat.value().total_cmp(&b.flat.value()))
        {
            found.test(sheet, ratio_of(leg.name.clone()), (leg.flat / t).at_most(limit), LIMITS);
        }
    }
    let proportions = line.legs.iter().filter_map(|leg| Some((stiffener_of(leg)?.span + t / 2.0) / (leg.span + t)));
    if let Some(proportion) = proportions.max_by(|a, b| a.value().total_cmp(&b.value())) {
        found.test(sheet, w::LIP_TO_FLANGE.into(), proportion.at_most(0.7), LIMITS);
    }
    if line.legs.iter().any(|leg| leg.part == w::SEGMENT) {
        sheet.assume(w::STIFFENER_COUNT_ASSUMED);
    }
}

/// Adds the limit on a web in bending about `axis`, which shear takes too.
pub fn in_bending(sheet: &mut Sheet, member: &Member, axis: Axis) -> Result<Applicability, NotCovered> {
    let mut found = member.applicability.clone()?;
    let flats = shear::webs(&member.line, axis.other())
        .into_iter()
        .flat_map(|web| web.legs)
        .map(|leg| member.line.legs[leg].flat);
    if let Some(widest) = flats.max_by(|a, b| a.value().total_cmp(&b.value())) {
        let slenderness = widest / member.thickness();
        let condition =
            if member.design == Design::DirectStrength { slenderness.at_most(300.0) } else { slenderness.below(200.0) };
        found.test(sheet, w::WEB_IN_BENDING.into(), condition, LIMITS);
    }
    Ok(found)
}
