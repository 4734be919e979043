//! The tables that SAP2000 and ETABS export: member forces, section assignments and lengths.
//!
//! Each has a title, a row of names and a row of units. Tables and columns are known by their names, never by position.

use std::borrow::Cow;
use std::collections::HashMap;
use std::path::Path;

use crate::calc::unit::{KN, KNM, MM, Unit};
use crate::input::fault::{Log, Place};
use crate::input::grid::{self, Cell, Grid, Row};
use crate::input::{numbers, quantity};
use crate::words::fold;

/// After so many bad cells in a table, the rest are not listed.
const MOST_FAULTS: usize = 20;

const MOST_ROWS_ABOVE: usize = 20;

const FORCES: [(&str, Unit); 6] = [("p", KN), ("v2", KN), ("v3", KN), ("t", KNM), ("m2", KNM), ("m3", KNM)];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Single,
    Max,
    Min,
    /// A mode shape, which is not a load.
    Mode,
}

#[derive(Clone, Copy, Debug)]
pub struct Record {
    pub case: usize,
    pub step: Step,
    pub station: f64,
    /// P, V2, V3, T, M2 and M3, with the program's signs.
    pub forces: [f64; 6],
}

#[derive(Clone, Debug)]
pub struct OutputCase {
    pub name: String,
    /// Folded, as in `combination` or `linrespspec`; empty if the table does not say.
    pub kind: String,
    pub place: Place,
}

#[derive(Clone, Debug)]
pub struct Frame {
    pub id: String,
    /// ETABS's storey and label.
    pub label: Option<String>,
    pub section: Option<(String, Place)>,
    pub length: Option<f64>,
    pub records: Vec<Record>,
}

#[derive(Debug, Default)]
pub struct Exported {
    pub frames: Vec<Frame>,
    pub cases: Vec<OutputCase>,
    frame_index: HashMap<String, usize>,
    case_index: HashMap<String, usize>,
}

fn text(cell: &Cell) -> Cow<'_, str> {
    match cell {
        Cell::Text(text) => text.into(),
        other => other.text().into(),
    }
}

fn squeezed(cell: &Cell) -> String {
    fold(&text(cell)).replace([' ', '_', '/'], "")
}

struct Table<'a> {
    grid: &'a Grid,
    names: Vec<String>,
    /// The row of names, then that of units and the data.
    rows: &'a [Row],
    id: usize,
    log: &'a Log,
    errors: usize,
}

impl Table<'_> {
    fn column(&self, names: &[&str]) -> Option<usize> {
        names.iter().find_map(|name| self.names.iter().position(|own| own == name))
    }

    fn needed(&self, names: &[&str]) -> Option<usize> {
        let missing = || {
            self.grid.place_of(&self.rows[0], 0).fault(format!("the table has no column `{}`", names[0].to_uppercase()))
        };
        self.log.ok(self.column(names).ok_or_else(missing))
    }

    /// A column, and the size of the unit under its name.
    fn measured(&self, name: &str, like: Unit) -> Option<(usize, f64)> {
        let (at, units) = (self.needed(&[name])?, self.rows.get(1)?);
        let size = quantity::size_of(&text(units.cell(at)), like).ok_or_else(|| {
            let fault = format!("`{}` is not a unit of {}", text(units.cell(at)), name.to_uppercase());
            self.grid.place_of(units, at).fault(fault).hint("the row under the column names must hold their units")
        });
        Some((at, self.log.ok(size)?))
    }

    fn number(&self, row: &Row, (at, size): (usize, f64)) -> Option<f64> {
        let cause = match numbers::read(row.cell(at)) {
            Ok(Some(number)) if (number * size).abs() < 1e18 => return Some(number * size),
            Ok(Some(_)) => "is out of any sensible range".into(),
            Ok(None) => "is blank".into(),
            Err(cause) => cause,
        };
        self.log.refuse(self.grid.place_of(row, at).fault(format!("{} {cause}", self.names[at].to_uppercase())))
    }

    fn data(&self) -> impl Iterator<Item = &Row> {
        self.rows.iter().skip(2).take_while(|_| self.log.error_count() < self.errors + MOST_FAULTS)
    }

    fn name<'r>(&self, row: &'r Row, at: usize) -> Option<Cow<'r, str>> {
        match text(row.cell(at)) {
            name if name.is_empty() => self.log.refuse(self.grid.place_of(row, at).fault("the name is blank")),
            name => Some(name),
        }
    }
}

impl Exported {
    pub fn read(&mut self, path: &Path, log: &Log) -> Option<()> {
        let mut used = false;
        for grid in log.ok(grid::read(path))? {
            let is_title = |row: &Row| matches!(row.cell(0), Cell::Text(text) if text.starts_with("TABLE:"));
            for rows in grid.rows.chunk_by(|_, next| !is_title(next)) {
                let (title, rows) =
                    if is_title(&rows[0]) { (squeezed(rows[0].cell(0)), &rows[1..]) } else { (String::new(), rows) };
                // Rows of the user's own may stand above the names.
                let is_header = |row: &Row| {
                    row.cells.iter().any(|cell| ["uniquename", "frame", "station"].contains(&squeezed(cell).as_str()))
                };
                let Some(header) = rows.iter().take(MOST_ROWS_ABOVE).position(is_header) else { continue };
                let (names, rows) = (rows[header].cells.iter().map(squeezed).collect(), &rows[header..]);
                let mut table = Table { grid: &grid, names, rows, id: 0, log, errors: log.error_count() };
                // Tables of joints, shells, links and design results share some of the names.
                let is_other = ["joint", "area", "link", "pier", "spandrel", "designforces"]
                    .iter()
                    .any(|word| title.contains(word));
                let (ids, has_forces) =
                    (["uniquename", "frame"], table.column(&["station"]).and(table.column(&["m3", "p"])).is_some());
                let id = if has_forces && !is_other { table.needed(&ids) } else { table.column(&ids) };
                let Some(id) = id.filter(|_| !is_other) else { continue };
                table.id = id;
                if has_forces {
                    self.forces(&table);
                    used = true;
                } else {
                    used |= self.assignments(&table, &title);
                }
            }
        }
        let fault = || Place::file(path).fault("the file has no table of frame forces, section assignments or lengths");
        let hint = "export Element Forces - Frames and Frame Section Assignments, with their rows of names and units";
        log.ok(used.then_some(()).ok_or_else(|| fault().hint(hint)))
    }

    pub fn frame(&mut self, id: &str) -> &mut Frame {
        let at = self.frame_index.get(id).copied().unwrap_or_else(|| {
            self.frames.push(Frame { id: id.into(), label: None, section: None, length: None, records: Vec::new() });
            self.frame_index.insert(id.into(), self.frames.len() - 1);
            self.frames.len() - 1
        });
        &mut self.frames[at]
    }

    fn frame_of(&mut self, table: &Table, row: &Row, label: Option<[usize; 2]>) -> Option<&mut Frame> {
        let frame = self.frame(&table.name(row, table.id)?);
        if let (None, Some([storey, label])) = (&frame.label, label) {
            frame.label = Some(format!("{}/{}", text(row.cell(storey)), text(row.cell(label))));
        }
        Some(frame)
    }

    fn assignments(&mut self, table: &Table, title: &str) -> bool {
        let section = table.column(&["analsect", "analysissection", "sectionproperty"]);
        let has_length = section.is_some() || title.is_empty() || title.contains("connectivity");
        let length = table.column(&["length"]).filter(|_| has_length).and_then(|_| table.measured("length", MM));
        if section.is_none() && length.is_none() {
            return false;
        }
        for row in table.data() {
            let Some(frame) = self.frame_of(table, row, labels(table)) else { continue };
            frame.length = length.and_then(|column| table.number(row, column)).or(frame.length);
            if let Some(at) = section.filter(|at| *row.cell(*at) != Cell::Empty) {
                let (name, place) = (row.cell(at).text(), table.grid.place_of(row, at));
                if let Some((earlier, _)) = frame.section.as_ref().filter(|(earlier, _)| *earlier != name) {
                    let fault =
                        place.fault(format!("member `{}` was given `{earlier}` before, and `{name}` here", frame.id));
                    table.log.error(fault.hint("use one table of section assignments, from one model"));
                }
                frame.section = Some((name, place));
            }
        }
        true
    }

    fn forces(&mut self, table: &Table) -> Option<()> {
        let columns = FORCES.map(|(name, like)| table.measured(name, like));
        let (station, case) = (table.measured("station", MM), table.needed(&["outputcase", "loadcasecombo"]));
        let (kind, step, label) = (table.column(&["casetype"]), table.column(&["steptype"]), labels(table));
        let (columns, station, case): (Vec<_>, _, _) = (columns.into_iter().collect::<Option<_>>()?, station?, case?);
        let is_joined = table.names[case] == "loadcasecombo";
        for row in table.data() {
            let Some(name) = table.name(row, case) else { continue };
            let stated = step.map_or("".into(), |at| text(row.cell(at)));
            // Older ETABS appends the step to the name.
            let split = name.rsplit_once(' ').filter(|(_, last)| is_joined && matches!(*last, "Max" | "Min"));
            let (name, stated) = split.unwrap_or((&name, &stated));
            let steps = [("max", Step::Max), ("min", Step::Min), ("mode", Step::Mode)];
            let step =
                steps.iter().find(|(word, _)| stated.eq_ignore_ascii_case(word)).map_or(Step::Single, |found| found.1);
            let case = self.case_index.get(name).copied().unwrap_or_else(|| {
                let kind = kind.map(|at| squeezed(row.cell(at))).unwrap_or_default();
                self.cases.push(OutputCase { name: name.into(), kind, place: table.grid.place_of(row, case) });
                self.case_index.insert(name.into(), self.cases.len() - 1);
                self.cases.len() - 1
            });
            // A cell at fault is logged, which stops the run.
            let forces = std::array::from_fn(|at| table.number(row, columns[at]).unwrap_or(0.0));
            let record = Record { case, step, station: table.number(row, station).unwrap_or(0.0), forces };
            self.frame_of(table, row, label).into_iter().for_each(|frame| frame.records.push(record));
        }
        Some(())
    }
}

fn labels(table: &Table) -> Option<[usize; 2]> {
    Some([table.column(&["story"])?, table.column(&["label", "column", "beam", "brace"])?])
}
