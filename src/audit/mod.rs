//! Compares somebody's published table with our values, cell by cell.

mod capacities;
mod columns;
mod mistakes;
mod printed;
mod properties;
pub mod report;

use std::collections::HashMap;

pub use columns::{Basis, Force};

use crate::calc::Text;
use crate::codes::steel::Steel;
use crate::input::catalog::heading::Meaning;
use crate::input::catalog::layout::{self, Block, Column};
use crate::input::catalog::rows::{Read, Rows};
use crate::input::catalog::{self, Profile, Reading};
use crate::input::fault::Log;
use crate::input::grid::{Grid, Row, column_letters};
use crate::input::project::Settings;
use crate::input::shape::Section;
use crate::words::{Lang, fold, w};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum State {
    Unsafe,
    /// Wrong, but on the safe side or on neither.
    Wrong,
    Agrees,
}

/// One cell that was compared.
#[derive(Clone, Debug)]
pub struct Comparison {
    /// The grid's position, the row's number, and the column's position.
    pub at: (usize, usize, usize),
    pub name: String,
    pub column: String,
    /// The lengths that a strength is for.
    pub conditions: Text,
    /// Published and computed, in the column's unit; `None` for a repeated row.
    pub values: Option<[f64; 2]>,
    pub state: State,
    pub cause: Option<Text>,
}

impl Comparison {
    pub fn ratio(&self) -> Option<f64> {
        self.values.map(|[published, computed]| published / computed)
    }

    pub fn cell(&self) -> String {
        format!("{}{}", column_letters(self.at.2), self.at.1)
    }
}

/// What the flags say.
pub struct Request<'a> {
    pub stem: &'a str,
    /// Whether the file has several worksheets, of which some may be about other things.
    pub is_book: bool,
    pub settings: &'a Settings,
    /// The catalogs that the names refer to, with the settings of their tables.
    pub catalogs: &'a [(Vec<Profile>, Settings)],
    pub force: Option<Force>,
    pub basis: Option<Basis>,
}

/// The steel of a catalog that is read only for its sizes.
pub const NO_STEEL: Steel = Steel { grade: None, fy: 0.0, fu: None, e: None, g: None };

/// A row that lists a section.
struct Entry<'a> {
    row: &'a Row,
    name: String,
    /// `None` if the sizes cannot be read.
    section: Option<Section>,
    is_rough: bool,
    steel: Option<Steel>,
    settings: &'a Settings,
}

/// One table under audit.
struct Audited<'a> {
    grid: usize,
    block: &'a Block<'a>,
    entries: Vec<Entry<'a>>,
    log: &'a Log,
}

impl Audited<'_> {
    fn comparison(&self, entry: &Entry, column: &Column, values: Option<[f64; 2]>, state: State) -> Comparison {
        // A header of one row is quoted as it is; of several, by its last symbol.
        let heading = if let [only] = &column.labels[..] { only } else { &column.heading };
        Comparison {
            at: (self.grid, entry.row.number, column.at),
            name: entry.name.clone(),
            column: heading.split_whitespace().collect::<Vec<_>>().join(" "),
            conditions: Text::default(),
            values,
            state,
            cause: None,
        }
    }
}

pub struct Outcome {
    /// In the order of the file.
    pub comparisons: Vec<Comparison>,
    /// The standards that strengths were computed to.
    pub standards: Vec<&'static str>,
}

pub fn run(grids: &[Grid], request: &Request, log: &Log) -> Outcome {
    let reading = &request.settings.reading;
    let mut outcome = Outcome { comparisons: Vec::new(), standards: Vec::new() };
    for (at, grid) in grids.iter().enumerate() {
        let blocks = layout::blocks(grid, reading, log);
        if blocks.is_empty() {
            log.note(grid.place().fault("passed over: no heading of a table was found"));
        }
        for block in &blocks {
            let Some(entries) = entries(block, reading, request, log) else { continue };
            let (table, before) = (Audited { grid: at, block, entries, log }, outcome.comparisons.len());
            let strengths = columns::find(&table, request);
            if !columns::is_of_reduced_sections(&table) {
                outcome.comparisons.extend(properties::compare(&table, &strengths.taken()));
            }
            outcome.comparisons.extend(capacities::compare(&table, &strengths, &mut outcome.standards));
            account(&table, &outcome.comparisons[before..], &strengths.taken());
            let has_variants = block.columns.iter().any(|column| column.heading == "convention");
            if !has_variants && strengths.taken().is_empty() && outcome.comparisons.len() > before {
                outcome.comparisons.extend(repeats(&table));
            }
        }
    }
    outcome.comparisons.sort_by_key(|comparison| comparison.at);
    outcome
}

fn entries<'a>(block: &'a Block<'a>, reading: &'a Reading, request: &'a Request, log: &Log) -> Option<Vec<Entry<'a>>> {
    let (mut rows, mut entries) = (Rows::new(block, reading, request.stem), Vec::new());
    if !rows.has_known_unit(log) {
        return None;
    }
    let has_sizes = block.columns.iter().any(|column| matches!(column.meaning, Some(Meaning::Size(_))));
    let mut known = HashMap::new();
    for row in block.rows {
        if !rows.is_section(row, log) {
            continue;
        }
        let (name, steel) = (block.name_of(row).unwrap_or_default(), rows.steel(row, log));
        let key = format!("{name}\n{steel:?}\n{}", if has_sizes { row.number } else { 0 });
        let find = || match listed(request.catalogs, &name, steel) {
            Some((profile, settings)) => {
                let own = Some(profile.steel).filter(|steel| *steel != NO_STEEL);
                (Some(profile.section.clone()), false, steel.or(own), settings)
            }
            None => {
                if !request.catalogs.is_empty() {
                    log.warn(rows.place(row).fault(format!("`{name}` is not in the catalog; its own sizes are used")));
                }
                // A row with impossible sizes can still be checked against itself.
                let faults = Log::default();
                let read = rows.section(row, &faults);
                match faults.finish(Some(())) {
                    Ok(((), messages)) => messages.warnings.into_iter().for_each(|warning| log.warn(warning)),
                    Err(error) => error.faults().iter().for_each(|fault| log.warn(fault.clone())),
                }
                let is_rough = read.as_ref().is_some_and(|read| read.is_rough);
                (read.map(|Read { section, .. }| section), is_rough, steel, request.settings)
            }
        };
        let (section, is_rough, steel, settings) = known.entry(key).or_insert_with(find).clone();
        let name = if name.is_empty() { section.iter().map(|it| it.title().plain(Lang::En)).collect() } else { name };
        entries.push(Entry { row, name, section, is_rough, steel, settings });
    }
    Some(entries)
}

/// Of several with the name, the one in `steel`.
fn listed<'a>(
    catalogs: &'a [(Vec<Profile>, Settings)],
    name: &str,
    steel: Option<Steel>,
) -> Option<(&'a Profile, &'a Settings)> {
    let found = catalogs
        .iter()
        .flat_map(|(profiles, settings)| catalog::find(profiles, name).into_iter().map(move |it| (it, settings)));
    found.min_by_key(|(profile, _)| (profile.name != name, Some(profile.steel) != steel))
}

/// Says what was compared and what was not.
fn account(table: &Audited, comparisons: &[Comparison], strength_columns: &[usize]) {
    let (place, rows) = (table.block.grid.place(), table.entries.len());
    table.log.note(place.fault(format!(
        "{rows} rows, {} cells compared; {}",
        comparisons.len(),
        table.block.grid.form
    )));
    let is_idle = |column: &&Column| {
        matches!(column.meaning, None | Some(Meaning::Property(_)))
            && !strength_columns.contains(&column.at)
            && !comparisons.iter().any(|comparison| comparison.at.2 == column.at)
            && table
                .entries
                .iter()
                .any(|entry| table.block.marks.read(entry.row.cell(column.at)).is_ok_and(|it| it.is_some()))
    };
    let mut idle: Vec<&str> =
        table.block.columns.iter().filter(is_idle).map(|column| column.heading.as_str()).collect();
    idle.dedup();
    if !idle.is_empty() {
        table.log.warn(place.fault(format!("these columns are not compared: {}", idle.join(", "))));
    }
}

/// Rows of a table of properties that repeat an earlier name.
fn repeats(table: &Audited) -> Vec<Comparison> {
    let Some(names) = table.block.column(Meaning::Name) else { return Vec::new() };
    let (mut seen, mut found) = (HashMap::new(), Vec::new());
    for entry in &table.entries {
        let title = entry.section.as_ref().map_or(entry.name.clone(), |section| section.title().plain(Lang::En));
        let Some(earlier) = seen.insert((fold(&title), format!("{:?}", entry.steel)), entry) else { continue };
        let row = Text::from(earlier.row.number.to_string().as_str());
        let differing = |column: &Column| {
            let values = [entry, earlier].map(|it| Some(table.block.marks.read(it.row.cell(column.at)).ok()??.value));
            let values = [values[0]?, values[1]?];
            (matches!(column.meaning, Some(Meaning::Size(_))) && values[0] != values[1] && values[1] != 0.0)
                .then_some(values)
        };
        found.push(match table.block.columns.iter().find_map(|column| Some((column, differing(column)?))) {
            Some((column, values)) => Comparison {
                cause: Some(Text::fill(w::AUDIT_TWO_SIZES, [row])),
                ..table.comparison(entry, column, Some(values), State::Wrong)
            },
            None => Comparison {
                cause: Some(Text::fill(w::AUDIT_TWICE, [row])),
                ..table.comparison(entry, names, None, State::Wrong)
            },
        });
    }
    found
}
