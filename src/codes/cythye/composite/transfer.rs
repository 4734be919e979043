//! 12.7: passing an axial force between the steel and the concrete.

use super::axial::Squash;
use super::section::Section;
use crate::calc::prelude::*;
use crate::codes::cythye::connections::base_plate::{CONCRETE_BEARING, bending_stress, required_thickness};
use crate::codes::cythye::{clause, eq};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AppliedTo {
    Steel,
    Concrete,
    Both,
}

/// A plate that bears on the concrete, and the moment of its yield lines.
#[derive(Clone, Debug)]
pub struct BearingPlate {
    area: Var,
    /// t² F / w at collapse.
    span: Expr,
}

impl Section {
    /// V'r / Pr.
    pub fn transferred_share(&self, sheet: &mut Sheet, squash: Squash, applied: AppliedTo) -> Var {
        let (def, at) = (ratio("k_s", w::TRANSFER_STEEL_SHARE), clause("12.7.1"));
        let steel = sheet.step(def, squash.steel_stress * self.steel_area() / squash.load, at);
        let (e, own) = (self.steel.e, self.steel.e * self.steel_area());
        let whole = &own + self.concrete.modulus * self.concrete_area + e * self.bar_area();
        let def = ratio("k_e", w::TRANSFER_ELASTIC_SHARE);
        let elastic = sheet.step(def, own / whole, Reference::MECHANICS);
        let (share, at) = match applied {
            AppliedTo::Steel => (1.0 - steel, eq("12.29")),
            AppliedTo::Concrete if squash.steel_stress == self.steel.fy => (steel.into(), eq("12.30a")),
            AppliedTo::Concrete => (steel.into(), clause("12.7.1.2")),
            AppliedTo::Both => (abs(elastic - steel), eq("12.31")),
        };
        sheet.step(ratio("k_V", w::TRANSFER_SHARE), share, at)
    }

    pub fn introduction_length(&self, sheet: &mut Sheet) -> Var {
        sheet.step(mm("L_in", w::TRANSFER_LENGTH), 2.0 * self.least_side(), clause("12.7.3"))
    }
}

fn loaded_area() -> Def {
    mm2("A_1", w::BASE_LOADED_AREA)
}

impl BearingPlate {
    /// A ring of this `width` inside a box.
    pub fn ring(sheet: &mut Sheet, concrete_area: Expr, [hi, bi]: [Var; 2], width: Var) -> BearingPlate {
        sheet.guard(w::SECTION_EXISTS, (2.0 * width).below(min(hi, bi)));
        let area =
            sheet.step(loaded_area(), concrete_area - (hi - 2.0 * width) * (bi - 2.0 * width), Reference::MECHANICS);
        BearingPlate { area, span: (width * (bi + hi) - 8.0 * width.squared() / 3.0) / 2.0 }
    }

    /// Plates `a` by `b` between the flanges, on both sides of the web. A plate as thick as the flanges cannot be
    /// held rigidly by them.
    pub fn between_flanges(
        sheet: &mut Sheet,
        [a, b, clip, levels]: [Var; 4],
        t: Var,
        flange: Var,
    ) -> Result<BearingPlate, NotCovered> {
        let at = Reference::MECHANICS;
        sheet.covers(w::TRANSFER_PLATE_SHAPE, b.at_least(2.0 * a), clause("12.7.2.1"))?;
        let area = sheet.step(loaded_area(), (2.0 * a * b - 2.0 * clip.squared()) * levels, at);
        let def = ratio("k", w::TRANSFER_FIXITY);
        let fixity = sheet.choose(def).when(t.at_least(flange), 4.0, at).otherwise(6.0, at);
        Ok(BearingPlate { area, span: 2.0 * a.squared() * (3.0 * b - 2.0 * a) / (3.0 * (fixity * a + b)) })
    }

    pub fn bearing(&self, sheet: &mut Sheet, action: Action, fck: Var) -> Strength {
        CONCRETE_BEARING.strength(sheet, action, 1.7 * fck * self.area, eq("12.32"))
    }

    pub fn thickness(&self, sheet: &mut Sheet, method: Method, force: Var, fy: Var) -> Var {
        let pressure = sheet.step(mpa("w", w::BASE_PRESSURE), force / self.area, Reference::MECHANICS);
        sheet.step(required_thickness(), sqrt(pressure / bending_stress(method, fy) * &self.span), Reference::MECHANICS)
    }
}
