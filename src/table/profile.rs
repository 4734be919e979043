//! One profile's share of a catalog: its rows, and its own sheet.

use super::{Cell, Column, Datum, Style, Table, Tables, cold_formed, rolled, spans};
use crate::calc::prelude::*;
use crate::check::Report;
use crate::codes::{aisi_s100, cythye};
use crate::input::catalog::Profile;
use crate::input::project::Settings;
use crate::section::Shape;

pub struct Computed {
    /// A row of each of the catalog's tables.
    pub rows: Tables,
    /// The same strengths, arranged for this profile alone.
    pub own_tables: Vec<Table>,
    pub report: Report,
    /// Why some of its strengths are missing.
    pub not_covered: Vec<Text>,
}

/// A profile and its place in a catalog.
#[derive(Clone, Copy)]
pub struct Listing<'a> {
    pub profile: &'a Profile,
    pub settings: &'a Settings,
    /// Whether the catalog has more than one steel, so that each row must name its own.
    pub mixed_steels: bool,
}

/// The standard that a profile's tables follow.
pub fn standard(profile: &Profile) -> &'static str {
    match profile.section.shape {
        Shape::Channel(_) | Shape::Folded(_) => aisi_s100::CODE,
        Shape::Rolled(_) => cythye::EDITION,
    }
}

pub fn compute(listing: Listing) -> Computed {
    let mut computed = match &listing.profile.section.shape {
        Shape::Channel(_) | Shape::Folded(_) => cold_formed::compute(listing),
        Shape::Rolled(sizes) => rolled::compute(listing, sizes),
    };
    spans::add(listing, &mut computed);
    computed
}

/// A profile being worked on. `basis` is what its standard has put on the sheet for every cell to start from.
pub struct Work<'a, Basis> {
    pub profile: &'a Profile,
    pub settings: &'a Settings,
    pub basis: Basis,
    pub sheet: Sheet,
    pub own_tables: Vec<Table>,
    rows: Tables,
    not_covered: Vec<Text>,
    series: u64,
    mixed_steels: bool,
}

impl<'a, Basis> Work<'a, Basis> {
    /// Rows of one `depth` stand together between two rules.
    pub fn new(
        Listing { profile, settings, mixed_steels }: Listing<'a>,
        sheet: Sheet,
        basis: Basis,
        depth: f64,
    ) -> Self {
        let (rows, own_tables, not_covered) = Default::default();
        Work { profile, settings, basis, sheet, own_tables, rows, not_covered, series: depth.to_bits(), mixed_steels }
    }

    pub fn finish(self, code: &'static str) -> Computed {
        let report = Report { name: String::new(), subject: self.profile.section.title(), code, sheet: self.sheet };
        Computed { rows: self.rows, own_tables: self.own_tables, report, not_covered: self.not_covered }
    }

    /// Adds this profile's row to a table of the catalog.
    pub fn row(&mut self, mut table: Table, cells: impl IntoIterator<Item = (Column, Cell)>) {
        let steel = (Column::titled(w::STEEL, unit::NONE, Style::Text), Cell::Text(self.profile.steel.name()));
        let cells = self.mixed_steels.then_some(steel).into_iter().chain(cells);
        self.profile.section.assumptions.iter().for_each(|assumption| table.note(assumption.clone()));
        self.rows.add(table.with_row(self.profile.section.title(), self.series, cells));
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

    /// The cell for a strength that cannot be given, whose reason goes under the table and to the user.
    pub fn refused(&mut self, table: &mut Table, reason: &NotCovered) -> Cell {
        if !self.not_covered.contains(&reason.0) {
            self.not_covered.push(reason.0.clone());
        }
        table.dash(reason)
    }
}

impl Settings {
    pub fn wants(&self, topic: super::Topic) -> bool {
        self.tables.as_ref().is_none_or(|chosen| chosen.contains(&topic.title.key))
    }
}
