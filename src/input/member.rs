//! `kind = "member"`: what every member has, and the choice of its standard.

use super::cold_formed::{self, ColdFormed, ColdFormedMember};
use super::fields::Fields;
use super::loads::{AXIAL, Component, MX, MY, TORQUE, VX, VY};
use super::rolled::{self, RolledMember};
use super::shape::{self, Section};
use super::steel;
use crate::calc::record::Domain;
use crate::calc::unit::{MM, Unit};
use crate::codes::steel::Steel;
use crate::codes::withdrawn::Withdrawn;
use crate::section::Shape;
use crate::section::properties::Published;

pub const COMPONENTS: [Component; 6] = [AXIAL, MX, MY, VY, VX, TORQUE];

#[derive(Clone, Debug)]
pub enum MemberInput {
    ColdFormed(Box<ColdFormedMember>),
    Rolled(Box<RolledMember>),
}

impl MemberInput {
    pub fn section(&self) -> &Section {
        match self {
            MemberInput::ColdFormed(member) => &member.section,
            MemberInput::Rolled(member) => &member.section,
        }
    }
}

/// Effective lengths in mm; zero is continuous bracing.
#[derive(Clone, Copy, Debug)]
pub struct ColumnLengths {
    pub x: f64,
    pub y: f64,
    pub twist: Option<f64>,
}

/// What a catalog says of a section that a check takes from it.
#[derive(Clone, Debug)]
pub struct Listed {
    pub section: Section,
    pub steel: Steel,
    pub cold_formed: ColdFormed,
    pub rolled: rolled::Options,
}

/// With the options that the check's own keys will change.
pub(super) fn section_and_steel(
    fields: &Fields,
    listed: Option<Listed>,
) -> (Option<Section>, Option<Steel>, ColdFormed, rolled::Options) {
    match listed {
        Some(listed) => {
            let steel = fields.get("steel").map_or(Some(listed.steel), steel::read);
            (Some(listed.section), steel, listed.cold_formed, listed.rolled)
        }
        None => {
            let radius = fields.not_negative("radius", MM);
            let section = fields.need("section").and_then(|given| shape::read(given, radius));
            (section, fields.need("steel").and_then(steel::read), ColdFormed::default(), rolled::Options::default())
        }
    }
}

pub fn read(fields: &Fields, listed: Option<Listed>) -> Option<MemberInput> {
    let (section, steel, cold_options, rolled_options) = section_and_steel(fields, listed);
    // A section at fault still says which keys to expect.
    let is_rolled = section.as_ref().map_or_else(
        || fields.get("section").is_none_or(|given| !shape::looks_cold_formed(given)),
        |section| matches!(section.shape, Shape::Rolled(_)),
    );
    let codes = [
        ("cythye", Code::Cythye),
        ("aisi-s100-16", Code::Aisi(None)),
        ("aisi", Code::Aisi(None)),
        ("aisi-1996", Code::Aisi(Some(Withdrawn::Aisi1996))),
        ("ts-11372", Code::Aisi(Some(Withdrawn::Ts11372))),
    ];
    match fields.choice("code", &codes).unwrap_or(if is_rolled { Code::Cythye } else { Code::Aisi(None) }) {
        Code::Cythye if !is_rolled => {
            let fault = fields.get("code")?.fault("cannot be ÇYTHYE, which has no rules for cold-formed open sections");
            fields.log.error(fault);
            fields.abandon()
        }
        Code::Cythye => {
            rolled::read(fields, section, steel, &rolled_options).map(|member| MemberInput::Rolled(Box::new(member)))
        }
        Code::Aisi(withdrawn) => cold_formed::read(fields, section, steel, cold_options, withdrawn)
            .map(|member| MemberInput::ColdFormed(Box::new(member))),
    }
}

#[derive(Clone, Copy)]
enum Code {
    Cythye,
    Aisi(Option<Withdrawn>),
}

/// The `properties` table, which may give any of `keys`.
pub fn published(member: &Fields, keys: &[(&'static str, Unit, Domain)]) -> Published {
    let Some(fields) = member.table("properties") else { return Published::default() };
    Published(
        keys.iter().filter_map(|&(key, unit, domain)| Some((key, fields.get(key)?.amount(unit, domain)?))).collect(),
    )
}

pub fn column(fields: &Fields, compressed: bool) -> Option<ColumnLengths> {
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
