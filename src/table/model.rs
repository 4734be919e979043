//! Tables for reading, and datasets for scripts.

use super::plot::Plot;
use crate::calc::chart::Chart;
use crate::calc::prelude::*;
use crate::document::Part;

/// The chapter that a table belongs to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Topic {
    /// Chapters come in this order.
    pub rank: u8,
    pub title: &'static Word,
}

impl Topic {
    pub const PROPERTIES: Topic = Topic { rank: 10, title: w::SECTION_PROPERTIES };
    pub const COMPRESSION: Topic = Topic { rank: 30, title: w::COMPRESSION };
    pub const FLEXURE: Topic = Topic { rank: 40, title: w::FLEXURE };
    pub const SHEAR: Topic = Topic { rank: 50, title: w::SHEAR };
}

#[derive(Clone, Debug)]
pub struct Table {
    pub topic: Topic,
    /// Tables with the same title and the same columns are one table.
    pub title: Text,
    /// Short enough for a worksheet's tab.
    pub tab: Text,
    /// The factors and the like, beside the title.
    pub conditions: Text,
    /// Heads the rows' names.
    pub corner: Text,
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
    pub notes: Vec<Text>,
    /// Printed after the table. A catalog has [`Plot`]s instead.
    pub charts: Vec<Chart>,
}

#[derive(Clone, Debug)]
pub struct Column {
    /// Spans the neighbouring columns that have the same.
    pub group: Option<Text>,
    pub title: Text,
    pub unit: unit::Unit,
    pub style: Style,
    /// For the list of symbols.
    pub def: Option<Def>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Text,
    /// As given, without rounding.
    Size,
    Figures(usize),
    Decimals(usize),
    /// YDKT, GKT and the mark of the limit state.
    Strength,
}

impl Column {
    pub fn of(def: Def, style: Style) -> Column {
        Column { group: None, title: Text::symbol(&def.symbol), unit: def.unit, style, def: Some(def) }
    }

    pub fn titled(title: impl Into<Text>, unit: unit::Unit, style: Style) -> Column {
        Column { group: None, title: title.into(), unit, style, def: None }
    }

    pub fn under(self, group: impl Into<Text>) -> Column {
        Column { group: Some(group.into()), ..self }
    }
}

#[derive(Clone, Debug)]
pub struct Row {
    pub name: Text,
    /// A rule is drawn where this changes, as from one depth to the next.
    pub series: u64,
    pub cells: Vec<Cell>,
}

/// Values are in N and mm.
#[derive(Clone, Debug, PartialEq)]
pub enum Cell {
    Empty,
    Number(f64),
    Text(Text),
    Strength { available: PerMethod<f64>, mark: &'static Word, too_slender: bool, fallback: bool },
    NotCovered,
}

impl Cell {
    /// `fallback` if the factors are not the chapter's own.
    pub fn strength(strength: &Strength, too_slender: bool, fallback: bool) -> Cell {
        let available = PerMethod::new(|method| strength.available[method].value());
        Cell::Strength { available, mark: strength.governing.mark, too_slender, fallback }
    }
}

impl From<Var> for Cell {
    fn from(var: Var) -> Cell {
        Cell::Number(var.value())
    }
}

impl From<Option<Var>> for Cell {
    fn from(var: Option<Var>) -> Cell {
        var.map_or(Cell::Empty, Cell::from)
    }
}

impl Table {
    pub fn new(topic: Topic, title: impl Into<Text>, tab: impl Into<Text>) -> Table {
        let (title, tab, corner) = (title.into(), tab.into(), w::PROFILE.into());
        Table {
            topic,
            title,
            tab,
            conditions: Text::default(),
            corner,
            columns: Vec::new(),
            rows: Vec::new(),
            notes: Vec::new(),
            charts: Vec::new(),
        }
    }

    pub fn with_row(mut self, name: Text, series: u64, cells: impl IntoIterator<Item = (Column, Cell)>) -> Table {
        let (columns, cells) = cells.into_iter().unzip();
        self.columns = columns;
        self.rows.push(Row { name, series, cells });
        self
    }

    fn heads(&self) -> impl Iterator<Item = (&Option<Text>, &Text, unit::Unit)> {
        self.columns.iter().map(|column| (&column.group, &column.title, column.unit))
    }

    pub fn note(&mut self, note: impl Into<Text>) {
        let note = note.into();
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    /// The cell for a value that cannot be given, whose reason goes under the table.
    pub fn dash(&mut self, NotCovered(reason): &NotCovered) -> Cell {
        self.note(Text::fill(w::NOTE_NOT_COVERED, [reason.clone()]));
        Cell::NotCovered
    }

    pub fn drop_empty_columns(&mut self) {
        let used: Vec<bool> =
            (0..self.columns.len()).map(|at| self.rows.iter().any(|row| row.cells[at] != Cell::Empty)).collect();
        let mut keep = used.iter().cycle();
        self.columns.retain(|_| keep.next() == Some(&true));
        self.rows.iter_mut().for_each(|row| row.cells.retain(|_| keep.next() == Some(&true)));
    }
}

/// Unrounded values in long form.
#[derive(Clone, Debug)]
pub struct Dataset {
    pub name: &'static str,
    pub columns: Vec<&'static str>,
    pub rows: Vec<Vec<Datum>>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Datum {
    Blank,
    Number(f64),
    Text(String),
}

impl Datum {
    pub fn of(var: impl Into<Option<Var>>, unit: unit::Unit) -> Datum {
        var.into().map_or(Datum::Blank, |var| Datum::Number(unit.shown(var.value())))
    }
}

impl From<f64> for Datum {
    fn from(number: f64) -> Datum {
        Datum::Number(number)
    }
}

impl From<bool> for Datum {
    fn from(flag: bool) -> Datum {
        Datum::Text(flag.to_string())
    }
}

impl From<&str> for Datum {
    fn from(text: &str) -> Datum {
        Datum::Text(text.to_owned())
    }
}

#[derive(Clone, Debug, Default)]
pub struct Tables {
    pub tables: Vec<Table>,
    pub plots: Vec<Plot>,
    pub datasets: Vec<Dataset>,
}

impl Tables {
    /// Adds the rows and notes of `table` to the one with its title and its columns.
    pub fn add(&mut self, table: Table) {
        match self.tables.iter_mut().find(|known| known.title == table.title && known.heads().eq(table.heads())) {
            None => self.tables.push(table),
            Some(known) => {
                known.rows.extend(table.rows);
                table.notes.into_iter().for_each(|note| known.note(note));
            }
        }
    }

    pub fn record(&mut self, name: &'static str, row: impl IntoIterator<Item = (&'static str, Datum)>) {
        let (columns, row) = row.into_iter().unzip();
        self.add_data(Dataset { name, columns, rows: vec![row] });
    }

    fn add_data(&mut self, data: Dataset) {
        match self.datasets.iter_mut().find(|known| known.name == data.name) {
            None => self.datasets.push(data),
            Some(known) if known.columns == data.columns => known.rows.extend(data.rows),
            // Sections of different kinds have different columns; each is blank in the other's.
            Some(known) => {
                let added: Vec<&str> =
                    data.columns.iter().copied().filter(|column| !known.columns.contains(column)).collect();
                known.columns.extend(added);
                let place = |column: &&str| data.columns.iter().position(|own| own == column);
                let aligned = |row: Vec<Datum>| {
                    known
                        .columns
                        .iter()
                        .map(|column| place(column).map_or(Datum::Blank, |at| row[at].clone()))
                        .collect()
                };
                known.rows.extend(data.rows.into_iter().map(aligned).collect::<Vec<_>>());
                known.rows.iter_mut().for_each(|row| row.resize(known.columns.len(), Datum::Blank));
            }
        }
    }

    pub fn absorb(&mut self, other: Tables) {
        other.tables.into_iter().for_each(|table| self.add(table));
        self.plots.extend(other.plots);
        other.datasets.into_iter().for_each(|data| self.add_data(data));
    }

    /// The tables, then the charts.
    pub fn parts(&self) -> impl Iterator<Item = Part<'_>> {
        self.tables.iter().map(Part::Table).chain(self.plots.iter().map(Part::Plot))
    }

    pub fn tidy(&mut self) {
        self.tables.iter_mut().for_each(Table::drop_empty_columns);
        self.tables.sort_by_key(|table| table.topic.rank);
    }
}
