//! 10.2.2, 10.3.2 and 13.9.7: transverse stiffeners.

use super::compression::{critical_stress, euler};
use super::shear::Sheared;
use super::tension::BEARING;
use super::{FACTORS, Member, RUPTURE_FACTORS};
use crate::calc::prelude::*;
use crate::codes::actions::{FLEXURAL_X, YIELDING};
use crate::codes::cythye::{clause, eq};
use crate::section::rolled::Flanged;

/// One plate, or one on each side of the web.
#[derive(Clone, Copy, Debug)]
pub struct Plates {
    pub width: f64,
    pub thickness: f64,
    pub is_pair: bool,
    /// If it is not the member's.
    pub yield_stress: Option<f64>,
    /// The width of each that bears on the flange.
    pub contact: Option<f64>,
}

#[derive(Clone, Copy, Debug)]
pub struct Stiffener {
    plates: Plates,
    shape: Flanged,
    width: Var,
    thickness: Var,
    fy: Var,
    inertia: Var,
}

impl Stiffener {
    pub fn record(sheet: &mut Sheet, member: &Member, shape: &Flanged, plates: Plates) -> Stiffener {
        sheet.subheading(w::ROLLED_STIFFENERS);
        let of = |word: &'static Word| Text::join(", ", [word.into(), w::ROLLED_STIFFENER.into()]);
        let width = sheet.input(mm("b_st", of(w::ROLLED_WIDTH)), plates.width);
        let thickness = sheet.input(mm("t_st", of(w::ROLLED_THICKNESS)), plates.thickness);
        let fy = plates.yield_stress.map_or(member.fy, |fy| sheet.input(mpa("F_yst", of(w::YIELD_STRESS)), fy));
        let inertia = match plates.is_pair {
            true => thickness * ((2.0 * width + shape.web).cubed() - shape.web.cubed()) / 12.0,
            false => thickness * width.cubed() / 3.0,
        };
        let inertia = sheet.step(mm4("I_st", w::ROLLED_STIFFENER_INERTIA), inertia, clause("10.2.2"));
        Stiffener { plates, shape: *shape, width, thickness, fy, inertia }
    }

    /// Ist1, which lets a panel of this length buckle on its own.
    pub fn holds_panel(&self, sheet: &mut Sheet, length: Var) -> Var {
        let (h, at) = (self.shape.clear, eq("10.4"));
        let j = sheet.step(ratio("j", w::ROLLED_STIFFENER_FACTOR), max(2.5 / (length / h).squared() - 2.0, 0.5), at);
        let needed =
            sheet.step(mm4("I_st1", w::ROLLED_INERTIA_NEEDED), j * min(length, h) * self.shape.web.cubed(), at);
        sheet.require(w::ROLLED_STIFFENER_INERTIA, self.inertia.at_least(needed), at);
        needed
    }

    /// Ist2, which anchors a full tension field.
    pub fn for_full_field(&self, sheet: &mut Sheet, member: &Member) -> Var {
        self.is_stocky(sheet, member);
        let mismatch = if self.fy == member.fy { number(1.0) } else { max(member.fy / self.fy, 1.0).pow(1.3) };
        let needed = self.shape.clear.pow(4.0) * mismatch / 40.0 * (member.fy / member.e).pow(1.5);
        sheet.step(mm4("I_st2", w::ROLLED_INERTIA_NEEDED), needed, eq("10.11"))
    }

    fn is_stocky(&self, sheet: &mut Sheet, member: &Member) {
        let limit = 0.56 * sqrt(member.e / self.fy);
        sheet.require(w::ROLLED_STIFFENER_RATIO, (self.width / self.thickness).at_most(limit), clause("10.3.2(a)"));
    }

    /// The inertia that the shear `required` asks for, between Ist1 and Ist2, over that provided.
    pub fn anchors(
        &self,
        sheet: &mut Sheet,
        method: Method,
        web: &Sheared,
        required: Var,
        [first, second]: [Var; 2],
    ) -> Option<(Expr, Reference)> {
        let plain = web.without_field?;
        let [plain, full] = [("V_c1", plain), ("V_c2", web.nominal.0)].map(|(symbol, nominal)| {
            let factored = method.pick(fixed(FACTORS.phi, 2) * nominal, nominal / FACTORS.omega);
            sheet.step(kn(symbol, w::AVAILABLE_STRENGTH), factored, clause("10.3.2"))
        });
        let share =
            sheet.step(ratio("ρ_w", w::ROLLED_FIELD_SHARE), max((required - plain) / (full - plain), 0.0), eq("10.10"));
        let needed = sheet.step(mm4("I_st,r", w::ROLLED_INERTIA_NEEDED), first + (second - first) * share, eq("10.9"));
        Some((needed / self.inertia, eq("10.9")))
    }

    /// The pair under a concentrated force: in bearing, and as a column with a strip of the web.
    pub fn under_force(
        &self,
        sheet: &mut Sheet,
        member: &Member,
        actions: [Action; 2],
        at_end: bool,
    ) -> Result<[Strength; 2], NotCovered> {
        let contact =
            self.plates.contact.filter(|_| self.plates.is_pair).ok_or(NotCovered::from(w::ROLLED_BEARING_NEEDS))?;
        let (tw, t, at) = (self.shape.web, self.thickness, clause("13.9.7"));
        self.is_stocky(sheet, member);
        let contact = sheet.input(mm("b_pb", w::ROLLED_CONTACT_WIDTH), contact);
        let area = sheet.step(mm2("A_pb", w::ROLLED_BEARING_AREA), 2.0 * min(contact, self.width) * t, clause("13.6"));
        let fy = if self.fy == member.fy {
            self.fy
        } else {
            sheet.step(mpa("F_y,min", w::YIELD_STRESS), min(self.fy, member.fy), at)
        };
        let crushing = sheet.step(actions[0].nominal(), 1.8 * fy * area, eq("13.21a"));
        let bearing = sheet.strength(actions[0], (crushing, BEARING), RUPTURE_FACTORS, clause("13.6"))?;

        let strip = if at_end { 12.0 } else { 25.0 } * tw;
        let area = sheet.step(mm2("A_c", w::AREA), 2.0 * self.width * t + &strip * tw, at);
        let inertia = sheet.step(mm4("I_c", w::ROLLED_STIFFENER_INERTIA), self.inertia + strip * tw.cubed() / 12.0, at);
        let slenderness = sheet.step(ratio("λ_c", w::SLENDERNESS), 0.75 * self.shape.clear / sqrt(inertia / area), at);
        let nominal = if sheet.decide(w::SLENDERNESS, slenderness.at_most(25.0), clause("13.4.4(a)")) {
            (sheet.step(actions[1].nominal(), fy * area, eq("13.20")), YIELDING)
        } else {
            let fe = sheet.step(mpa("F_e", w::ROLLED_ELASTIC_STRESS), euler(member.e, slenderness), eq("8.4"));
            let stress = critical_stress(sheet, fy, fe);
            (sheet.step(actions[1].nominal(), stress * area, eq("8.1")), FLEXURAL_X)
        };
        Ok([bearing, sheet.strength(actions[1], nominal, FACTORS, clause("13.4.4"))?])
    }
}
