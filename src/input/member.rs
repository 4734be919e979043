//! `kind = "member"`.

use super::fields::Fields;
use super::loads::{self, AXIAL, Component, Loads, MX, MY, TORQUE, VX, VY};
use super::shape::{self, Section};
use super::steel;
use crate::calc::unit::{MM, N};
use crate::codes::steel::Steel;
use crate::section::Convention;
use crate::section::properties::Published;

pub const COMPONENTS: [Component; 6] = [AXIAL, MX, MY, VY, VX, TORQUE];

#[derive(Clone, Debug)]
pub struct MemberInput {
    pub section: Section,
    pub steel: Steel,
    pub published: Published,
    pub cold_formed: ColdFormed,
    pub column: Option<ColumnLengths>,
    pub loads: Option<Loads>,
}

/// Effective lengths in mm; zero is continuous bracing.
#[derive(Clone, Copy, Debug)]
pub struct ColumnLengths {
    pub x: f64,
    pub y: f64,
    pub twist: Option<f64>,
}

/// Choices that a project makes for a whole catalog, and a check for one member.
#[derive(Clone, Debug, Default)]
pub struct ColdFormed {
    pub convention: Convention,
    pub k_phi: Option<f64>,
    pub restraint_spacing: Option<f64>,
}

impl ColdFormed {
    /// Replaces what `fields` gives.
    pub fn update(&mut self, fields: &Fields) {
        self.convention = fields.choice("convention", &Convention::NAMES).unwrap_or(self.convention);
        self.k_phi = fields.not_negative("kphi", N).or(self.k_phi);
        self.restraint_spacing = fields.positive("Lm", MM).or(self.restraint_spacing);
        fields.choice("method", &[("effective-width", ())]);
        fields.choice("code", &[("aisi-s100-16", ()), ("aisi", ())]);
    }
}

/// What a catalog says of a section that a check takes from it.
#[derive(Clone, Debug)]
pub struct Listed {
    pub section: Section,
    pub steel: Steel,
    pub cold_formed: ColdFormed,
}

pub fn read(fields: &Fields, listed: Option<Listed>) -> Option<MemberInput> {
    let (section, steel, mut cold_formed) = match listed {
        Some(listed) => {
            (Some(listed.section), fields.get("steel").map_or(Some(listed.steel), steel::read), listed.cold_formed)
        }
        None => {
            let radius = fields.not_negative("radius", MM);
            let section = fields.need("section").and_then(|given| shape::read(given, radius));
            (section, fields.need("steel").and_then(steel::read), ColdFormed::default())
        }
    };
    cold_formed.update(fields);
    let published = fields.table("properties").map(|table| published(&table)).unwrap_or_default();
    let loads = loads::read(fields, &COMPONENTS);
    let column = column(fields, loads.as_ref().is_some_and(|loads| loads.may_be_positive(AXIAL)));
    Some(MemberInput { section: section?, steel: steel?, published, cold_formed, column, loads })
}

fn published(fields: &Fields) -> Published {
    let read = |(key, unit, domain)| Some((key, fields.get(key)?.amount(unit, domain)?));
    Published(Published::KEYS.into_iter().filter_map(read).collect())
}

fn column(fields: &Fields, compressed: bool) -> Option<ColumnLengths> {
    let given = [("Lcx", "KxLx"), ("Lcy", "KyLy"), ("Lcz", "KtLt")].map(|(key, other)| fields.either(key, other));
    if compressed || given.iter().any(Option::is_some) {
        for (_, key) in given.iter().zip(["Lcx", "Lcy"]).filter(|(length, _)| length.is_none()) {
            let fault = fields.place.fault(format!("`{key}` is missing, and compression needs it"));
            fields.log.error(fault.hint("give the effective length; \"0 m\" is continuous bracing"));
        }
    }
    let [x, y, twist] = given.map(|length| length?.not_negative(MM));
    Some(ColumnLengths { x: x?, y: y?, twist })
}
