//! A cold-formed member, and the choices that a project can make for a whole catalog of them.

use super::fields::Fields;
use super::loads::{self, AXIAL, Loads};
use super::member::{self, COMPONENTS, ColumnLengths};
use super::shape::Section;
use crate::calc::unit::{MM, N};
use crate::codes::steel::Steel;
use crate::section::Convention;
use crate::section::properties::Published;

#[derive(Clone, Debug)]
pub struct ColdFormedMember {
    pub section: Section,
    pub steel: Steel,
    pub published: Published,
    pub options: ColdFormed,
    pub column: Option<ColumnLengths>,
    pub loads: Option<Loads>,
}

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
    }
}

/// The rest of a member's keys. `section` and `steel` are `None` if they were at fault, so that other faults are still found.
pub fn read(
    fields: &Fields,
    section: Option<Section>,
    steel: Option<Steel>,
    mut options: ColdFormed,
) -> Option<ColdFormedMember> {
    options.update(fields);
    fields.choice("code", &[("aisi-s100-16", ()), ("aisi", ())]);
    let published = member::published(fields, &Published::KEYS);
    let loads = loads::read(fields, &COMPONENTS);
    let column = member::column(fields, loads.as_ref().is_some_and(|loads| loads.may_be_positive(AXIAL)));
    Some(ColdFormedMember { section: section?, steel: steel?, published, options, column, loads })
}
