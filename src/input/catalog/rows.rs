//! Reads the rows of one table as sections.

use std::collections::BTreeSet;

use super::Reading;
use super::family::{self, Family};
use super::heading::{self, Meaning};
use super::layout::{self, Block, Column};
use super::sizes::{self, Size};
use crate::calc::Text;
use crate::calc::unit::{self, DEG, MM};
use crate::codes::steel::Steel;
use crate::input::designation::{self, Designation};
use crate::input::fault::{Log, Place};
use crate::input::fields::{Fields, Given};
use crate::input::grid::{Cell, Row, column_letters};
use crate::input::shape::{self, Section};
use crate::input::tree::{Field, Node, Value};
use crate::input::{quantity, steel};
use crate::words::{fold, w};

/// In mm. A table whose depths or thicknesses are all below these is in some other unit.
const LEAST_DEPTH: f64 = 16.0;
const LEAST_THICKNESS: f64 = 0.35;
/// In mm. `1,000` may be a metre, but `100,000` is a hundred millimetres.
const GREATEST_SIZE: f64 = 5000.0;

pub struct Read {
    pub section: Section,
    /// Whether a radius had to be assumed.
    pub is_rough: bool,
}

pub struct Rows<'a> {
    pub block: &'a Block<'a>,
    reading: &'a Reading,
    /// In mm, for columns that state none.
    length_unit: Option<f64>,
    /// From the sheet's name or a title, and then from each subtitle.
    titled: Option<Family>,
    /// From the other rows or the file's name.
    likely: Option<Family>,
    used: BTreeSet<usize>,
}

impl<'a> Rows<'a> {
    pub fn new(block: &'a Block<'a>, reading: &'a Reading, stem: &str) -> Rows<'a> {
        let names: Vec<String> =
            block.rows.iter().filter(|row| !is_note(block, row)).filter_map(|row| block.name_of(row)).collect();
        let mut families: Vec<Family> = names.iter().filter_map(|name| Family::of_name(name)).collect();
        families.dedup_by_key(|family| family.shape);
        let likely =
            if families.is_empty() { Family::among(stem) } else { families.pop().filter(|_| families.is_empty()) };
        let titled = block.titles.iter().rev().chain(&block.grid.sheet).find_map(|text| Family::among(text));
        Rows {
            block,
            reading,
            length_unit: reading.length_unit.or_else(|| unit_in_words(block)),
            titled,
            likely,
            used: BTreeSet::new(),
        }
    }

    pub fn place(&self, row: &Row) -> Place {
        self.block.grid.place_of(row, self.block.column(Meaning::Name).map_or(0, |column| column.at))
    }

    /// Whether the row lists a section. Any other is reported, and may name the family of those below it.
    pub fn is_section(&mut self, row: &Row, log: &Log) -> bool {
        if !is_note(self.block, row) {
            return true;
        }
        let (text, at) = (layout::texts(row).join(" "), row.filled().next().map_or(0, |(at, _)| at));
        let (shown, place) = (text.chars().take(80).collect::<String>(), self.block.grid.place_of(row, at));
        match Family::among(&text).filter(|_| text.split_whitespace().count() <= 5 && !text.contains([':', '='])) {
            Some(family) => {
                log.note(place.fault(format!("`{shown}` is taken as the title of a family")));
                self.titled = Some(family);
            }
            None => log.warn(place.fault(format!("`{shown}` is taken as a note, not as a section"))),
        }
        false
    }

    /// Refuses a table whose sizes state no unit and cannot be in mm.
    pub fn has_known_unit(&self, log: &Log) -> bool {
        let unstated = |symbols: &[&'static str]| {
            let column = symbols.iter().find_map(|size| self.block.column(Meaning::Size(size)));
            let column = column.filter(|column| column.scale().or(self.length_unit).is_none());
            let value = |row: &'a Row| Some((row, self.number(row, column?, symbols[0]).ok()??));
            self.block.rows.iter().filter_map(value).filter(|(_, value)| *value > 0.0).collect::<Vec<_>>()
        };
        let (depths, thicknesses) = (unstated(&["H", "h", "A", "d"]), unstated(&["t", "tw", "T"]));
        let all_below =
            |values: &[(&Row, f64)], least: f64| !values.is_empty() && values.iter().all(|(_, it)| *it < least);
        let is_named_larger = |(row, depth): &&(&Row, f64)| {
            let named = self.block.name_of(row).and_then(|name| designation::parse(&name));
            named.is_some_and(|named| named.sizes[0].0 == "H" && named.sizes[0].1 > 9.0 * depth)
        };
        let is_small = all_below(&depths, LEAST_DEPTH)
            || all_below(&thicknesses, LEAST_THICKNESS)
            || 2 * depths.iter().filter(is_named_larger).count() > depths.len();
        if is_small {
            let fault = self.block.grid.place().fault("the sizes state no unit, and are too small to be in mm");
            log.error(fault.hint("give --units in (or cm, m), or set `units` in cetvel.toml"));
        }
        !is_small
    }

    /// A size's cell in mm or radians.
    fn number(&self, row: &Row, column: &Column, symbol: &str) -> Result<Option<f64>, String> {
        let (cell, like) = (row.cell(column.at), heading::unit_of_size(symbol));
        let usual = if like == Some(DEG) { 1f64.to_radians() } else { like.and(self.length_unit).unwrap_or(1.0) };
        let scale = column.scale().unwrap_or(usual * column.factor);
        let printed = match self.block.marks.read(cell) {
            Ok(printed) => printed,
            Err(cause) => {
                let with_unit = like
                    .filter(|_| matches!(cell, Cell::Text(_)))
                    .and_then(|like| quantity::parse(&cell.text(), like).ok());
                return with_unit.map(Some).ok_or(cause);
            }
        };
        Ok(printed.map(|printed| {
            let value = printed.value * scale;
            let as_decimal = quantity::number(&cell.text()).map_or(value, |number| number * scale);
            let is_thousands = printed.is_open && sizes::may_reach_a_metre(symbol) && 1e3 * value < GREATEST_SIZE;
            match () {
                _ if is_thousands => 1e3 * value,
                _ if value >= GREATEST_SIZE && self.reading.marks.is_none() => as_decimal,
                // Some tables measure a lip's angle downwards.
                _ if like == Some(DEG) => value.abs(),
                _ => value,
            }
        }))
    }

    /// The filled size cells; `None` if any cannot be read.
    fn sizes(&self, row: &Row, log: &Log) -> Option<Vec<Size>> {
        let (grid, columns) = (self.block.grid, &self.block.columns);
        let last = columns.iter().filter(|it| matches!(it.meaning, Some(Meaning::Size(_)))).map(|it| it.at).max();
        let is_short = last.is_some_and(|last| row.cells.len() <= last) && row.cells.len() > 1;
        if grid.sheet.is_none() && (row.filled().any(|(at, _)| at >= columns.len()) || is_short) {
            let message = format!("the row has {} cells, but the header has {}", row.cells.len(), columns.len());
            let hint = "keep a delimiter for each blank cell, and put a cell with a decimal comma in quotes";
            return log.refuse(grid.place_of(row, 0).fault(message).hint(hint));
        }
        let (errors, mut sizes) = (log.error_count(), Vec::new());
        for column in columns {
            let Some(Meaning::Size(symbol)) = column.meaning else { continue };
            let place = || grid.place_of(row, column.at);
            match self.number(row, column, symbol) {
                Ok(value) => sizes.extend(value.map(|value| Size { column: column.at, symbol, value, place: place() })),
                Err(cause) => log.error(place().fault(format!("`{symbol}` {cause}"))),
            }
        }
        (log.error_count() == errors).then_some(sizes)
    }

    fn text(&self, row: &Row, key: &'static str) -> Option<Field> {
        let at = self.block.column(Meaning::Text(key))?.at;
        let cell = Some(row.cell(at)).filter(|cell| **cell != Cell::Empty)?;
        Some(Field::new(key, &self.block.grid.place_of(row, at), Value::Text(cell.text())))
    }

    /// The row's own, or else the project's.
    pub fn steel(&self, row: &Row, log: &Log) -> Option<Steel> {
        match self.text(row, "steel") {
            Some(field) => steel::read(Given { key: "steel", node: &field.node, log }),
            None => self.reading.steel,
        }
    }

    /// The family, and whether it is a guess.
    fn family_of(&self, row: &Row, name: Option<&str>, log: &Log) -> Option<(Family, bool)> {
        let (listed, named) = (self.text(row, "shape"), name.and_then(Family::of_name));
        if let Some(Field { place, node: Node { value: Value::Text(text), .. }, .. }) = &listed {
            let unknown = || {
                place
                    .fault(format!("`shape` is `{text}`, which is not known"))
                    .suggest(text, shape::names().into_iter().map(|(name, _)| name))
            };
            return log.ok(Family::named(text).map(|family| (family, false)).ok_or_else(unknown));
        }
        // A title may say how a box was made, where its name does not.
        let finish = self.reading.shape.map(Family::of_shape).or(self.titled.clone());
        let stated = match (named, finish) {
            (Some(named), Some(finish)) if named.shape == "RHS" && finish.shape.starts_with("RHS") => Some(finish),
            (named, finish) => named.or(finish),
        };
        stated.map(|family| (family, false)).or(self.likely.clone().map(|family| (family, true))).or_else(|| {
            let hint = "start the name with its family, such as Z or IPE, add a `shape` column, or give --shape";
            log.refuse(self.place(row).fault("nothing says which shape this section is").hint(hint))
        })
    }

    pub fn section(&mut self, row: &Row, log: &Log) -> Option<Read> {
        let (name, place, errors) = (self.block.name_of(row), self.place(row), log.error_count());
        let mut cells = self.sizes(row, log)?;
        let (family, is_guess) = self.family_of(row, name.as_deref(), log)?;
        let mut assumptions = Vec::new();
        if is_guess {
            let shape = family.shape;
            log.warn(
                place.fault(format!("the name gives no shape; it is taken as a {shape}, like the rest of the file")),
            );
            assumptions.push(Text::fill(w::SHAPE_ASSUMED, [name.as_deref().unwrap_or("").into(), shape.into()]));
        }
        // In a table of several families, zero stands for "none" in another family's columns.
        cells.retain(|size| size.value != 0.0 || !["h", "d", "D", "T", "h=b", "s=t", "B2"].contains(&size.symbol));
        let has_column = |symbol: &str| {
            self.block.columns.iter().any(|it| matches!(it.meaning, Some(Meaning::Size(own)) if own == symbol))
        };
        let (mut shape, assigned) = (family.shape, sizes::assign(family.shape, &cells, &has_column));
        let mut fields = Vec::new();
        for (key, size) in &assigned {
            let twins = || cells.iter().filter(|other| other.symbol == size.symbol);
            if let Some(other) = twins().find(|other| (other.value - size.value).abs() > 0.02 * size.value) {
                let [letter, other_letter] = [size.column, other.column].map(column_letters);
                let fault =
                    other.place.fault(format!("this column and column {letter} both give `{key}`, and they differ"));
                log.error(fault.hint(format!(
                    "choose one with --column {}={other_letter}, or `columns` in cetvel.toml",
                    size.symbol
                )));
            }
            self.used.extend(twins().map(|size| size.column));
            fields.push(Field::new(key, &size.place, Value::Measured(size.value)));
        }
        // A blank lip is no lip.
        if has_column("C")
            && !cells.is_empty()
            && shape::columns(shape).contains(&"C")
            && !fields.iter().any(|it| it.key == "C")
        {
            fields.push(Field::new("C", &place, Value::Measured(0.0)));
        }
        if let Some(web) =
            cells.iter().find(|size| size.symbol == "web_angle" && (size.value - DEG.inner(90.0)).abs() > 1e-6)
        {
            log.error(
                web.place.fault("the web must be square to the flanges").hint("give a sloping web as a `free` shape"),
            );
        }

        let thickness = assigned.iter().find(|(key, _)| *key == "t").map(|(_, size)| size.value);
        let named = name.as_deref().and_then(|name| family::designation_of(name, Some(&family), thickness));
        let is_alike = |found: &Designation| found.sizes.iter().all(|(key, _)| shape::columns(shape).contains(key));
        let named = named.filter(|(_, found)| is_alike(found));
        if let Some((name, found)) = &named {
            // An inch catalog names its sections in inches.
            let scale = self.length_unit.filter(|_| found.sizes[0].1 < LEAST_DEPTH).unwrap_or(1.0);
            assumptions.extend(merge_name(name, found, scale, &mut fields, &place, log));
        }
        let completion = sizes::complete(&mut shape, &mut fields, &cells, &place);
        self.used.extend(&completion.used);
        assumptions.extend(completion.assumptions);
        if shape == "free" {
            fields.extend(
                ["flats", "angles", "radii", "points", "closed", "axes"]
                    .into_iter()
                    .filter_map(|key| self.text(row, key)),
            );
            fields.push(Field::new("unit", &place, Value::Measured(self.length_unit.unwrap_or(1.0))));
        }
        fields.push(Field::new("shape", &place, Value::Text(shape.into())));

        let is_bent = shape::is_cold_formed(shape);
        let is_rough =
            completion.is_rough || (is_bent && self.reading.radius.is_none() && !fields.iter().any(|it| it.key == "R"));
        let title = name
            .as_ref()
            .map(|name| named.filter(|_| family.complete(name).is_some()).map_or(name.clone(), |(whole, _)| whole));
        let node = Node { place, value: Value::Table(fields) };
        let mut section = shape::from_sizes(title, &Fields::new(&node, log), self.reading.radius)?;
        section.assumptions.extend(assumptions);
        (log.error_count() == errors).then_some(Read { section, is_rough })
    }

    /// How the table was understood, and the headings of filled columns that gave nothing.
    pub fn account(&self) -> (String, Vec<&str>) {
        let (mut taken, mut idle) = (Vec::new(), Vec::new());
        for column in &self.block.columns {
            let key = match column.meaning {
                Some(Meaning::Name) => "name",
                Some(Meaning::Text(key)) => key,
                Some(Meaning::Size(symbol)) if self.used.contains(&column.at) => symbol,
                Some(Meaning::Property(_)) => continue,
                _ => {
                    let is_filled = self.block.rows.iter().any(|row| row.cell(column.at) != &Cell::Empty);
                    idle.extend(is_filled.then_some(column.heading.as_str()));
                    continue;
                }
            };
            let unit = column.scale().or(self.length_unit).filter(|scale| {
                *scale != 1.0 && column.meaning == Some(Meaning::Size(key)) && heading::unit_of_size(key) == Some(MM)
            });
            let from =
                Some(&column.heading).filter(|heading| *heading != key).map(|heading| format!(" from `{heading}`"));
            taken.push(format!(
                "{key}{}{}",
                from.unwrap_or_default(),
                unit.map(|scale| format!(" × {scale} mm")).unwrap_or_default()
            ));
        }
        (format!("{}; columns {}", self.block.grid.form, taken.join(", ")), idle)
    }
}

/// A row of totals; or one of words, or a lone number, with nothing like a section's name.
fn is_note(block: &Block, row: &Row) -> bool {
    let is_name = |name: String| {
        let sizes = name.trim_start_matches(char::is_alphabetic).trim_start_matches([' ', '-', '_']);
        let is_short = name.chars().count() <= 30 && sizes.starts_with(|c: char| c.is_ascii_digit());
        let is_bare = sizes == name && name.contains(['x', 'X', '×', '*']);
        designation::parse(&name).is_some() || (is_short && (designation::shape_of(&name).is_some() || is_bare))
    };
    let is_in_sizes = |column: &Column| {
        matches!(column.meaning, Some(Meaning::Size(_)))
            && row.cell(column.at).text().starts_with(|c: char| c.is_ascii_digit())
    };
    let has_data = layout::texts(row).len() > 1 && (layout::has_numbers(row) || block.columns.iter().any(is_in_sizes));
    let is_total =
        |name: String| ["total", "grand total", "toplam", "genel toplam"].contains(&fold(&name).trim_end_matches(':'));
    block.name_of(row).is_some_and(is_total) || (!has_data && !block.name_of(row).is_some_and(is_name))
}

/// The unit in a title or a note such as "Ölçüler cm cinsindendir".
fn unit_in_words(block: &Block) -> Option<f64> {
    let notes = block.rows.iter().filter(|row| !layout::has_numbers(row)).flat_map(layout::texts);
    let is_on_sizes = |text: &String| ["olcu", "boyut", "dimension", "size"].iter().any(|word| text.contains(word));
    block.titles.iter().cloned().chain(notes).map(|text| fold(&text)).filter(is_on_sizes).find_map(|text| {
        let units = [("mm", 1.0), ("cm", 10.0), ("inch", 25.4), ("inches", 25.4), ("inc", 25.4)];
        let words = text.split(|c: char| !c.is_alphanumeric());
        let mut found = words.filter_map(|word| units.iter().find(|(name, _)| *name == word)).map(|(_, size)| *size);
        let first = found.next()?;
        found.all(|other| other == first).then_some(first)
    })
}

/// Adds what the name says and the columns do not. Columns win a disagreement, which the pages then mention.
fn merge_name(
    name: &str,
    named: &Designation,
    scale: f64,
    fields: &mut Vec<Field>,
    place: &Place,
    log: &Log,
) -> Vec<Text> {
    let mut remarks = Vec::new();
    for (key, size) in named.sizes.iter().map(|(key, size)| (*key, size * scale)) {
        match fields.iter().find(|field| field.key == key) {
            None => fields.push(Field::new(key, place, Value::Measured(size))),
            // Radii come from a built-in series, not from the name itself, and makers differ in them.
            Some(_) if ["R", "r2"].contains(&key) => {}
            Some(Field { place, node: Node { value: Value::Measured(column), .. }, .. })
                if (column - size).abs() > 1e-6 * size =>
            {
                log.warn(place.fault(format!(
                    "`{name}` has {key} = {column} mm here but {size} mm in its name; the column is used"
                )));
                let stated = Text::stated(key, *column, unit::MM);
                remarks.push(Text::fill(w::NAME_DISAGREES, [designation::typeset(name).as_str().into(), stated]));
            }
            Some(_) => {}
        }
    }
    remarks
}
