//! Catalogs: a row for each section.

use std::collections::HashMap;
use std::path::Path;

use super::fault::{Log, Place};
use super::fields::{Fields, Given};
use super::grid::{self, Cell, Grid, Row};
use super::headings::{self, Header};
use super::shape::{self, Section};
use super::tree::{Field, Node, Value};
use super::{designation, numbers, steel};
use crate::calc::{Text, unit};
use crate::codes::steel::Steel;
use crate::words::w;

/// No section is this shallow in mm, so a smaller depth in an unstated unit is in some other unit.
const LEAST_DEPTH: f64 = 16.0;

/// What the project or the flags say, for rows that do not say it themselves.
#[derive(Clone, Debug, Default)]
pub struct Reading {
    pub steel: Option<Steel>,
    pub radius: Option<f64>,
    pub shape: Option<&'static str>,
    /// In mm.
    pub length_unit: Option<f64>,
}

impl Reading {
    /// Replaces what `fields` gives.
    pub fn update(&mut self, fields: &Fields) {
        self.steel = fields.get("steel").and_then(steel::read).or(self.steel);
        self.radius = fields.not_negative("radius", unit::MM).or(self.radius);
        self.shape = fields.choice("shape", &shape::names()).or(self.shape);
        self.length_unit = fields.choice("units", &super::cold_formed::shapes::UNITS).or(self.length_unit);
    }
}

#[derive(Clone, Debug)]
pub struct Profile {
    pub name: String,
    pub section: Section,
    pub steel: Steel,
}

pub fn read(path: &Path, reading: &Reading, log: &Log) -> Option<Vec<Profile>> {
    let errors = log.error_count();
    let mut reader = Reader {
        reading,
        log,
        profiles: Vec::new(),
        seen: HashMap::new(),
        has_steel_column: false,
        stem: path.file_stem()?.to_string_lossy().into(),
    };
    for grid in log.ok(grid::read(path))?.iter().filter(|grid| !grid.rows.is_empty()) {
        match headings::find(grid, log) {
            Some(header) => reader.table(grid, &header),
            None => log.note(grid.place().fault("passed over: no heading of a catalog was found")),
        }
    }
    if reader.profiles.is_empty() && log.error_count() == errors {
        return log.refuse(
            Place::file(path).fault("the file lists no section").hint("the plain form has the header name,H,B,C,t,R"),
        );
    }
    Some(reader.profiles)
}

/// The profile that `name` means: spelled the same, or else with the same designation.
pub fn find<'a>(profiles: &'a [Profile], name: &str) -> Vec<&'a Profile> {
    let exact: Vec<&Profile> = profiles.iter().filter(|profile| profile.name == name).collect();
    let alike = |profile: &&Profile| {
        designation::parse(name).is_some_and(|given| designation::parse(&profile.name) == Some(given))
    };
    if exact.is_empty() { profiles.iter().filter(alike).collect() } else { exact }
}

struct Reader<'a> {
    reading: &'a Reading,
    log: &'a Log,
    stem: String,
    has_steel_column: bool,
    profiles: Vec<Profile>,
    seen: HashMap<String, Place>,
}

impl Reader<'_> {
    fn table(&mut self, grid: &Grid, header: &Header) {
        let column = |key: &str| header.columns.iter().find(|column| column.known.key == key);
        let name_at = column("name").map(|column| column.at);
        let name_of = |row: &Row| name_at.map(|at| row.cell(at).text()).filter(|name| !name.is_empty());
        let rows = &grid.rows[header.body..];
        self.has_steel_column = column("steel").is_some();
        if self.reading.steel.is_none() && !self.has_steel_column {
            let hint = "give --steel S235, set `steel` in cetvel.toml, or add a `steel` column";
            self.log.error(grid.place().fault("no steel grade is given, and one is never assumed").hint(hint));
        }
        if let Some(depth) = column("H").filter(|depth| depth.scale.or(self.reading.length_unit).is_none()) {
            let depths: Vec<f64> = rows.iter().filter_map(|row| numbers::read(row.cell(depth.at)).ok()?).collect();
            if depths.iter().any(|depth| *depth > 0.0) && depths.iter().all(|depth| *depth < LEAST_DEPTH) {
                let fault = grid.place().fault("the sizes state no unit, and are too small to be in mm");
                return self.log.error(fault.hint("give --units in (or cm, m), or set `units` in cetvel.toml"));
            }
        }

        let mut shapes: Vec<&str> = rows.iter().filter_map(|row| designation::shape_of(&name_of(row)?)).collect();
        shapes.dedup();
        let likely =
            if shapes.is_empty() { designation::shape_of(&self.stem) } else { (shapes.len() == 1).then(|| shapes[0]) };
        let before = self.profiles.len();
        for row in rows {
            let place = grid.place_of(row, name_at.unwrap_or(0));
            let mut cells = row.filled().map(|(_, cell)| cell);
            let first = cells.next().map(Cell::text).unwrap_or_default();
            if cells.all(|cell| cell.text() == first) && designation::shape_of(&first).is_none() {
                self.log.warn(place.fault(format!("`{first}` is taken as a note, not as a section")));
            } else if let Some(fields) = self.cells(grid, header, row) {
                self.row(name_of(row), Node { place, value: Value::Table(fields) }, likely);
            }
        }
        let keys: Vec<&str> = header.columns.iter().map(|column| column.known.key).collect();
        let count = self.profiles.len() - before;
        self.log.note(grid.place().fault(format!("{count} sections; {}; columns {}", grid.form, keys.join(", "))));
        if !header.ignored.is_empty() {
            self.log.warn(grid.place().fault(format!("these columns are not used: {}", header.ignored.join(", "))));
        }
    }

    /// The row's values under the keys of a check file; `None` if any cannot be read.
    fn cells(&self, grid: &Grid, header: &Header, row: &Row) -> Option<Vec<Field>> {
        let is_short = row.cells.len()
            <= header.columns.iter().filter(|c| c.known.unit.is_some()).map(|c| c.at).max().unwrap_or(0);
        if grid.sheet.is_none() && (row.filled().any(|(at, _)| at >= header.width) || (is_short && row.cells.len() > 1))
        {
            let message = format!("the row has {} cells, but the header has {}", row.cells.len(), header.width);
            let hint = "keep a delimiter for each blank cell, and put a cell with a decimal comma in quotes";
            return self.log.refuse(grid.place_of(row, 0).fault(message).hint(hint));
        }
        let (mut fields, mut sound) = (Vec::new(), true);
        for column in header.columns.iter().filter(|column| column.known.key != "name") {
            let (cell, key, place) = (row.cell(column.at), column.known.key, grid.place_of(row, column.at));
            let value = match (column.known.unit, numbers::read(cell)) {
                (None, _) => (*cell != Cell::Empty).then(|| Value::Text(cell.text())),
                (Some(_), Err(cause)) => {
                    sound = false;
                    self.log.refuse(place.fault(format!("`{key}` {cause}")))
                }
                // A blank lip is no lip.
                (Some(_), Ok(None)) => (key == "C" && row.filled().count() > 1).then_some(Value::Measured(0.0)),
                (Some(unit::DEG), Ok(Some(angle))) => {
                    Some(Value::Measured(column.scale.map_or(angle.to_radians(), |size| angle * size)))
                }
                (Some(unit::NONE), Ok(Some(number))) => Some(Value::Measured(number)),
                (Some(_), Ok(Some(size))) => {
                    Some(Value::Measured(size * column.scale.or(self.reading.length_unit).unwrap_or(1.0)))
                }
            };
            fields.extend(value.map(|value| Field::new(key, &place, value)));
        }
        if fields.iter().any(|field| ["flats", "points"].contains(&field.key.as_str())) {
            fields.push(Field::new(
                "unit",
                &grid.place_of(row, 0),
                Value::Measured(self.reading.length_unit.unwrap_or(1.0)),
            ));
        }
        sound.then_some(fields)
    }

    fn row(&mut self, name: Option<String>, mut node: Node, likely: Option<&'static str>) {
        let (log, place) = (self.log, node.place.clone());
        let Value::Table(fields) = &mut node.value else { return };
        let mut assumptions = name.as_deref().map(|name| merge_name(name, fields, &place, log)).unwrap_or_default();
        if !fields.iter().any(|field| field.key == "shape") {
            let stated = name.as_deref().and_then(designation::shape_of).or(self.reading.shape);
            let Some(shape) = stated.or(likely) else {
                let hint = "start the name with its family, such as Z or IPE, add a `shape` column, or give --shape";
                return log.error(place.fault("nothing says which shape this section is").hint(hint));
            };
            if stated.is_none() {
                log.warn(
                    place
                        .fault(format!("the name gives no shape; it is taken as a {shape}, like the rest of the file")),
                );
                assumptions.push(Text::fill(w::SHAPE_ASSUMED, [name.as_deref().unwrap_or("").into(), shape.into()]));
            }
            fields.push(Field::new("shape", &place, Value::Text(shape.into())));
        }

        drop_foreign_sizes(fields, log);
        let fields = Fields::new(&node, log);
        let steel = fields.get("steel").map_or(self.reading.steel, |given: Given| steel::read(given));
        if steel.is_none() && fields.get("steel").is_none() && self.has_steel_column {
            log.error(place.fault("`steel` is blank, and a grade is never assumed"));
        }
        let (Some(mut section), Some(steel)) = (shape::from_sizes(name, &fields, self.reading.radius), steel) else {
            return;
        };
        section.assumptions.extend(assumptions);
        let name = section.name.clone().unwrap_or_else(|| section.title().plain(crate::words::Lang::En));
        if let Some(earlier) = self.seen.insert(format!("{name}\n{steel:?}"), place.clone()) {
            log.warn(place.fault(format!("`{name}` is listed twice; the other is at {earlier}")));
        }
        self.profiles.push(Profile { name, section, steel });
    }
}

/// Adds what the name says and the columns do not. Columns win a disagreement, which the pages then mention.
fn merge_name(name: &str, fields: &mut Vec<Field>, place: &Place, log: &Log) -> Vec<Text> {
    let mut remarks = Vec::new();
    for named in designation::parse(name).iter().flat_map(|found| shape::fields_of(found, place)) {
        match (fields.iter().find(|field| field.key == named.key), &named.node.value) {
            (None, _) => fields.push(named),
            (Some(Field { key, place, node: Node { value: Value::Measured(column), .. } }), Value::Measured(size))
                if (column - size).abs() > 1e-6 * size =>
            {
                log.warn(place.fault(format!(
                    "`{name}` has {key} = {column} mm here but {size} mm in its name; the column is used"
                )));
                remarks.push(Text::fill(
                    w::NAME_DISAGREES,
                    [designation::typeset(name).as_str().into(), Text::stated(key, *column, unit::MM)],
                ));
            }
            _ => {}
        }
    }
    remarks
}

/// One table may hold several families, each with columns that mean nothing to the others.
fn drop_foreign_sizes(fields: &mut Vec<Field>, log: &Log) {
    let named = |field: &Field| match &field.node.value {
        Value::Text(text) if field.key == "shape" => {
            shape::names().into_iter().find(|(name, _)| name.eq_ignore_ascii_case(text))
        }
        _ => None,
    };
    let Some((shape, _)) = fields.iter().find_map(named) else { return };
    let own = shape::columns(shape);
    fields.retain(|field| {
        let Value::Measured(size) = field.node.value else { return true };
        let is_own = own.contains(&field.key.as_str());
        if !is_own && size != 0.0 {
            log.warn(field.place.fault(format!("`{}` is not a size of the shape {shape}, and is not used", field.key)));
        }
        is_own
    });
}
