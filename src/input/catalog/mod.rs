//! Catalogs: a row for each section, however the file was laid out.

pub mod family;
pub mod heading;
pub mod layout;
pub mod rows;
mod sizes;

use std::collections::HashMap;
use std::path::Path;

use heading::Meaning;
use rows::Rows;

use super::cold_formed::shapes::UNITS;
use super::fault::{Log, Place};
use super::fields::{Fields, Given};
use super::grid::{self, Grid};
use super::numbers::Marks;
use super::shape::{self, Section};
use super::{designation, steel};
use crate::calc::unit::MM;
use crate::codes::steel::Steel;
use crate::words::{Lang, fold};

/// In one catalog or audited table.
const MOST_ROWS: usize = 100_000;

/// What the project or the flags say, for files and rows that do not say it themselves.
#[derive(Clone, Debug, Default)]
pub struct Reading {
    pub steel: Option<Steel>,
    pub radius: Option<f64>,
    pub shape: Option<&'static str>,
    /// In mm.
    pub length_unit: Option<f64>,
    marks: Option<Marks>,
    /// The worksheets to read; all if empty.
    sheets: Vec<String>,
    /// What a column holds, with its heading or letter; `None` to pass it over.
    columns: Vec<(Option<Meaning>, String)>,
}

impl Reading {
    /// The keys that say how a file is read.
    pub const KEYS: [&str; 7] = ["radius", "shape", "units", "decimal", "sheet", "columns", "ignore"];

    /// Replaces what `fields` gives.
    pub fn update(&mut self, fields: &Fields) {
        self.steel = fields.get("steel").and_then(steel::read).or(self.steel);
        self.radius = fields.not_negative("radius", MM).or(self.radius);
        self.shape = fields.choice("shape", &shape::names()).or(self.shape);
        self.length_unit = fields.choice("units", &UNITS).or(self.length_unit);
        self.marks = fields.choice("decimal", &[("point", Marks::POINT), ("comma", Marks::COMMA)]).or(self.marks);
        let texts = |key: &'static str| fields.get(key).and_then(|given| given.list(Given::text));
        self.sheets = texts("sheet").unwrap_or(std::mem::take(&mut self.sheets));
        self.columns.extend(texts("ignore").into_iter().flatten().map(|column| (None, column)));
        let Some(columns) = fields.table("columns") else { return };
        let sizes = heading::SIZES.map(|(size, ..)| (size, Meaning::Size(size)));
        let others = heading::TEXTS.map(|(key, _)| (key, Meaning::Text(key)));
        for (key, meaning) in [("name", Meaning::Name)].into_iter().chain(sizes).chain(others) {
            if let Some(column) = columns.text(key) {
                self.columns.retain(|(known, _)| *known != Some(meaning));
                self.columns.push((Some(meaning), column));
            }
        }
    }

    /// The sheets of a file that are to be read and are not blank.
    pub fn grids(&self, path: &Path, log: &Log) -> Option<Vec<Grid>> {
        let mut grids = log.ok(grid::read(path))?;
        let names: Vec<String> = grids.iter().filter_map(|grid| grid.sheet.clone()).collect();
        for sheet in
            self.sheets.iter().filter(|sheet| !names.is_empty() && !names.iter().any(|it| fold(it) == fold(sheet)))
        {
            let fault = Place::file(path).fault(format!("no sheet is named `{sheet}`"));
            log.error(fault.suggest(sheet, names.iter().map(String::as_str)));
        }
        let is_chosen = |name: &String| self.sheets.is_empty() || self.sheets.iter().any(|it| fold(it) == fold(name));
        grids.retain(|grid| !grid.rows.is_empty() && grid.sheet.as_ref().is_none_or(is_chosen));
        if grids.iter().map(|grid| grid.rows.len()).sum::<usize>() > MOST_ROWS {
            return log
                .refuse(Place::file(path).fault(format!("the file has more than the limit of {MOST_ROWS} rows")));
        }
        Some(grids)
    }
}

#[derive(Clone, Debug)]
pub struct Profile {
    pub name: String,
    pub section: Section,
    pub steel: Steel,
}

pub fn read(path: &Path, reading: &Reading, log: &Log) -> Option<Vec<Profile>> {
    let (errors, stem) = (log.error_count(), path.file_stem()?.to_string_lossy());
    let (mut profiles, mut seen) = (Vec::new(), HashMap::new());
    let mut lacks_steel = false;
    for grid in &reading.grids(path, log)? {
        let blocks = layout::blocks(grid, reading, log);
        if blocks.is_empty() {
            log.note(grid.place().fault("passed over: no heading of a catalog was found"));
        }
        for block in &blocks {
            let (mut rows, before) = (Rows::new(block, reading, &stem), profiles.len());
            let has_steel_column = block.column(Meaning::Text("steel")).is_some();
            if reading.steel.is_none() && !has_steel_column && !std::mem::replace(&mut lacks_steel, true) {
                let hint = "give --steel S235, set `steel` in cetvel.toml, or add a `steel` column";
                log.error(grid.place().fault("no steel grade is given, and one is never assumed").hint(hint));
            }
            if !rows.has_known_unit(log) {
                continue;
            }
            for row in block.rows {
                if !rows.is_section(row, log) {
                    continue;
                }
                let (read, place, sound) = (rows.section(row, log), rows.place(row), log.error_count());
                let steel = rows.steel(row, log);
                if steel.is_none() && has_steel_column && log.error_count() == sound {
                    log.error(place.fault("`steel` is blank, and a grade is never assumed"));
                }
                let (Some(rows::Read { section, .. }), Some(steel)) = (read, steel) else { continue };
                let title = section.title().plain(Lang::En);
                if let Some(earlier) = seen.insert((fold(&title), format!("{steel:?}")), place.clone()) {
                    log.warn(place.fault(format!(
                        "`{}` is listed twice; the other is at {earlier}",
                        block.name_of(row).unwrap_or(title.clone())
                    )));
                }
                profiles.push(Profile { name: block.name_of(row).unwrap_or(title), section, steel });
            }
            report(&rows, profiles.len() - before, log);
        }
    }
    if profiles.is_empty() && log.error_count() == errors {
        let hint = "the plain form has the header name,H,B,C,t,R; other headings can be stated, as in --column H=Boy";
        return log.refuse(Place::file(path).fault("the file lists no section").hint(hint));
    }
    Some(profiles)
}

fn report(rows: &Rows, count: usize, log: &Log) {
    let ((account, idle), place) = (rows.account(), rows.block.grid.place());
    log.note(place.fault(format!("{count} sections; {account}")));
    if rows.block.columns.iter().any(|column| matches!(column.meaning, Some(Meaning::Property(_)))) {
        log.note(
            place.fault("properties are computed from the sizes; `cetvel audit` compares the file's own with them"),
        );
    }
    if !idle.is_empty() {
        let fault = place.fault(format!("these columns are not used: {}", idle.join(", ")));
        log.warn(if rows.block.has_header { fault } else { fault.hint("add a header, such as name,H,B,C,t,R") });
    }
}

/// The profile that `name` means: spelled the same, or else with the same designation.
pub fn find<'a>(profiles: &'a [Profile], name: &str) -> Vec<&'a Profile> {
    let exact: Vec<&Profile> = profiles.iter().filter(|profile| profile.name == name).collect();
    let given = designation::parse(name);
    let alike =
        |profile: &&Profile| given.is_some() && profile.section.name.as_deref().and_then(designation::parse) == given;
    if exact.is_empty() { profiles.iter().filter(alike).collect() } else { exact }
}
