//! One profile's share of a catalog: its rows, and its own sheet.

use super::{Cell, Column, Datum, Style, Table, Tables, compression, properties};
use crate::calc::prelude::*;
use crate::check::Report;
use crate::check::cold_formed::Basis;
use crate::codes::aisi_s100::CODE;
use crate::input::catalog::Profile;
use crate::input::project::Settings;
use crate::section::Shape;
use crate::section::channel::ChannelSizes;
use crate::section::properties::Published;

pub struct Computed {
    /// A row of each of the catalog's tables.
    pub rows: Tables,
    /// The same strengths, arranged for this profile alone.
    pub own_tables: Vec<Table>,
    pub report: Report,
    /// Why some of its strengths are missing.
    pub not_covered: Vec<Text>,
}

/// A profile being worked on.
pub(super) struct Work<'a> {
    pub profile: &'a Profile,
    pub sizes: &'a ChannelSizes,
    pub settings: &'a Settings,
    pub basis: Basis,
    pub sheet: Sheet,
    pub rows: Tables,
    pub own_tables: Vec<Table>,
    pub not_covered: Vec<Text>,
    /// Whether the catalog has more than one steel, so that each row must name its own.
    mixed_steels: bool,
}

pub fn compute(profile: &Profile, settings: &Settings, mixed_steels: bool) -> Computed {
    let Shape::Channel(sizes) = &profile.section.shape;
    let mut sheet = Sheet::default();
    let basis = Basis::record(
        &mut sheet,
        &profile.section,
        sizes,
        &profile.steel,
        &settings.cold_formed,
        &Published::default(),
    );
    let (rows, own_tables, not_covered) = Default::default();
    let mut work = Work { profile, sizes, settings, basis, sheet, rows, own_tables, not_covered, mixed_steels };
    properties::add(&mut work);
    compression::add(&mut work);

    let Work { sheet, rows, own_tables, not_covered, .. } = work;
    let report = Report { name: String::new(), subject: profile.section.title(), code: CODE, sheet };
    Computed { rows, own_tables, report, not_covered }
}

impl Work<'_> {
    /// Adds this profile's row to a table of the catalog.
    pub fn row(&mut self, mut table: Table, cells: impl IntoIterator<Item = (Column, Cell)>) {
        let steel = (Column::titled(w::STEEL, unit::NONE, Style::Text), Cell::Text(self.profile.steel.name()));
        let cells = self.mixed_steels.then_some(steel).into_iter().chain(cells);
        self.profile.section.assumptions.iter().for_each(|assumption| table.note(assumption.clone()));
        self.rows.add(table.with_row(self.profile.section.title(), self.sizes.depth.to_bits(), cells));
    }

    /// Adds a row to a dataset, between the profile's name and its steel.
    pub fn record(&mut self, dataset: &'static str, data: impl IntoIterator<Item = (&'static str, Datum)>) {
        let steel = self.profile.steel;
        let last = [("steel", steel.grade.map_or(Datum::Blank, Datum::from)), ("Fy_MPa", steel.fy.into())];
        self.rows.record(dataset, [("name", self.profile.name.as_str().into())].into_iter().chain(data).chain(last));
    }

    /// A column headed as the quantity is on the sheet, in a table's unit.
    pub fn quantity(&self, var: Var, unit: unit::Unit, figures: usize) -> (Column, Cell) {
        let def = Def { unit, ..self.sheet.quantity(var).def.clone() };
        (Column::of(def, Style::Figures(figures)), var.into())
    }

    /// The cell for a strength that cannot be given, whose reason goes under the table.
    pub fn refused(&mut self, table: &mut Table, NotCovered(reason): &NotCovered) -> Cell {
        table.note(Text::fill(w::NOTE_NOT_COVERED, [reason.clone()]));
        if !self.not_covered.contains(reason) {
            self.not_covered.push(reason.clone());
        }
        Cell::NotCovered
    }
}
