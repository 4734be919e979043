//! Rolled, welded and hollow members.

pub mod names;
pub mod series;
pub mod sizes;

use super::fields::Fields;
use super::loads::{self, AXIAL, Loads};
use super::member::{self, COMPONENTS, ColumnLengths};
use super::shape::Section;
use crate::codes::cythye::members::DESIGN_WALL;
use crate::codes::steel::Steel;
use crate::section::Shape;
use crate::section::rolled::{Sizes, Wall};

#[derive(Clone, Debug)]
pub struct RolledMember {
    pub section: Section,
    pub sizes: Sizes,
    pub steel: Steel,
    pub wall: Wall,
    pub column: Option<ColumnLengths>,
    pub loads: Option<Loads>,
}

/// The choices that a project can make for a whole catalog.
#[derive(Clone, Debug)]
pub struct Options {
    pub wall: Wall,
}

impl Default for Options {
    fn default() -> Self {
        Options { wall: DESIGN_WALL }
    }
}

impl Options {
    /// Replaces what `fields` gives.
    pub fn update(&mut self, fields: &Fields) {
        self.wall = wall(fields).unwrap_or(self.wall);
    }
}

/// The `wall` key.
pub fn wall(fields: &Fields) -> Option<Wall> {
    fields.choice("wall", &[("design", DESIGN_WALL), ("nominal", Wall::Nominal)])
}

/// The rest of a member's keys. `section` and `steel` are `None` if they were at fault, so that other faults are still found.
pub fn read(
    fields: &Fields,
    section: Option<Section>,
    steel: Option<Steel>,
    options: &Options,
) -> Option<RolledMember> {
    let wall = wall(fields).unwrap_or(options.wall);
    let loads = loads::read(fields, &COMPONENTS);
    let column = member::column(fields, loads.as_ref().is_some_and(|loads| loads.may_be_positive(AXIAL)));
    let section = section?;
    let Shape::Rolled(sizes) = section.shape else { return None };
    Some(RolledMember { section, sizes, steel: steel?, wall, column, loads })
}
