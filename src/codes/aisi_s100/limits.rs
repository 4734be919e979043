//! A1.1, B4: limits of applicability.

use super::effective_width::EdgeStiffener;
use super::{Member, clause, table};
use crate::calc::Condition;
use crate::calc::prelude::*;

/// For a member outside Table B4.1-1, by B4.2 and A1.2(c).
pub const RATIONAL_ANALYSIS: Factors = Factors { phi: 0.80, omega: 2.00 };

const LIMITS: Reference = table("B4.1-1");

/// Whether a section lies within Table B4.1-1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Applicability {
    pub within: bool,
}

impl Applicability {
    /// The chapter's own factors, or those of rational analysis.
    pub fn factors(self, own: Factors, at: Reference) -> (Factors, Reference) {
        if self.within { (own, at) } else { (RATIONAL_ANALYSIS, clause("B4.2")) }
    }

    /// Tests one more limit of the table, and warns if it is broken.
    pub(super) fn test(&mut self, sheet: &mut Sheet, phrase: Text, condition: Condition) {
        if !sheet.within(phrase.clone(), condition, LIMITS) {
            let [phi, omega] = [RATIONAL_ANALYSIS.phi, RATIONAL_ANALYSIS.omega].map(|factor| Text::fixed(factor, 2));
            sheet.warn(Text::fill(w::AISI_OUTSIDE_LIMITS, [phrase, phi, omega]));
            self.within = false;
        }
    }
}

/// The limits of the effective width method that hold for every action.
pub fn effective_width(sheet: &mut Sheet, member: &Member) -> Result<Applicability, NotCovered> {
    let Member { shape, steel, .. } = member;
    let t = shape.thickness;
    let of = |element: &'static Word| Text::fill(w::WIDTH_RATIO_OF, [element.into()]);
    let mut found = Applicability { within: true };

    sheet.covers(w::THICKNESS, t.at_most(amount(25.4, &unit::MM)), clause("A1.1"))?;
    found.test(sheet, of(w::WEB), (shape.web.flat / t).at_most(500.0));
    for flange in shape.flanges() {
        let slenderness = flange.wall.flat / t;
        let Some(lip) = &flange.lip else {
            found.test(sheet, of(flange.name), slenderness.at_most(60.0));
            continue;
        };
        // The lip is judged at yield, where it is asked the most.
        let adequate = !sheet.guard(of(flange.name), slenderness.at_most(60.0))
            && sheet.tagged(flange.tag, |sheet| EdgeStiffener::is_adequate(sheet, member, flange, lip, steel.fy));
        found.test(sheet, of(flange.name), slenderness.at_most(if adequate { 90.0 } else { 60.0 }));
        found.test(sheet, of(flange.lip_name), (lip.wall.flat / t).at_most(60.0));
        found.test(sheet, w::LIP_TO_FLANGE.into(), (lip.length / flange.width).at_most(0.7));
    }
    found.test(sheet, w::RADIUS_TO_THICKNESS.into(), (shape.radius / t).at_most(10.0));
    found.test(sheet, w::YIELD_STRESS.into(), steel.fy.below(amount(552.0, &unit::MPA)));
    Ok(found)
}
