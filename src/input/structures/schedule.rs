//! A member schedule: a table with a row for each member, whose headings are the keys of a check.

use std::path::Path;

use super::Input;
use super::members::Keys;
use crate::calc::unit::{KN, KNM, MM, MPA, NONE};
use crate::codes::cythye::combinations::Case;
use crate::input::fault::{Log, Place};
use crate::input::fields::{Fields, Given};
use crate::input::grid::{self, Cell, Grid};
use crate::input::member::MemberInput;
use crate::input::quantity;
use crate::input::tree::{Field, Node, Value};
use crate::words::fold;

#[derive(Clone, Debug)]
pub struct Entry {
    pub name: String,
    pub group: Option<String>,
    pub member: MemberInput,
}

/// A row, before it is read as a member.
pub(super) struct Listing {
    pub name: String,
    pub group: Option<String>,
    pub keys: Keys,
}

/// Headings in words, folded, and their keys. A note is passed over.
const WORDS: [(&str, &[&str]); 8] = [
    ("name", &["name", "member", "frame", "unique name", "ad", "eleman", "eleman adi"]),
    ("group", &["group", "grup"]),
    ("section", &["section", "profile", "kesit", "profil"]),
    ("steel", &["steel", "grade", "celik", "celik sinifi", "malzeme"]),
    ("compression", &["compression", "basinc"]),
    ("tension", &["tension", "cekme"]),
    ("torsion", &["torsion", "burulma"]),
    ("note", &["note", "notes", "not", "notlar", "aciklama"]),
];

/// Keys that may be written in any case.
const SYMBOLS: [&str; 13] = ["Lcx", "Lcy", "Lcz", "Lb", "Cb", "Mx", "My", "Vx", "Vy", "YDKT", "GKT", "LRFD", "ASD"];

/// The path of a column's key within a check, and its unit.
struct Column {
    path: Vec<String>,
    unit: String,
}

fn key(word: &str) -> String {
    let folded = fold(word);
    let named = WORDS.iter().find(|(_, words)| words.contains(&folded.as_str())).map(|(key, _)| *key);
    named.or(SYMBOLS.into_iter().find(|symbol| fold(symbol) == folded)).unwrap_or(word).to_owned()
}

/// `Lcx (m)`, `steel.Fy [MPa]` or `G compression (kN)`.
fn column(heading: &str) -> Column {
    let (words, unit) = heading.split_once(['(', '[']).unwrap_or((heading, ""));
    let (whole, unit) = (key(words.trim()), unit.trim_end_matches([')', ']']).trim().to_owned());
    let mut path: Vec<String> =
        whole.split(|c: char| c == '.' || c.is_whitespace()).filter(|it| !it.is_empty()).map(key).collect();
    let is_load = |first: &str| Case::ALL.iter().any(|case| case.key() == first) || SYMBOLS[9..].contains(&first);
    if path.len() == 2 && is_load(&path[0]) {
        path.insert(0, "loads".into());
    }
    Column { path, unit }
}

/// The rows of every sheet that has a column of names.
pub(super) fn listings(path: &Path, log: &Log) -> Option<Vec<Listing>> {
    let (mut found, errors) = (Vec::new(), log.error_count());
    for grid in log.ok(grid::read(path))? {
        let is_name = |cell: &Cell| column(&cell.text()).path == ["name"];
        match grid.rows.iter().position(|row| row.filled().count() > 1 && row.cells.iter().any(is_name)) {
            Some(header) => found.extend(rows(&grid, header, log)),
            None if grid.rows.is_empty() => {}
            None => log.warn(grid.place().fault("passed over, since no column is headed `name`")),
        }
    }
    let mut names = std::collections::HashSet::new();
    for listing in found.iter().filter(|listing| !names.insert(listing.name.clone())) {
        log.error(listing.keys.place.fault(format!("an earlier row is also named `{}`", listing.name)));
    }
    if found.is_empty() && log.error_count() == errors {
        let fault = Place::file(path).fault("the schedule has no member");
        return log.refuse(
            fault.hint("it needs a row of headings such as name, section, steel, Lcx (m), and a row for each member"),
        );
    }
    Some(found)
}

fn rows(grid: &Grid, header: usize, log: &Log) -> Vec<Listing> {
    let head = &grid.rows[header];
    let mut columns: Vec<Column> = head.cells.iter().map(|cell| column(&cell.text())).collect();
    let bare = |cell: &Cell| cell.text().trim_matches(['(', ')', '[', ']']).to_owned();
    let is_unit =
        |unit: &str| unit == "-" || [MM, KN, KNM, MPA].iter().any(|like| quantity::size_of(unit, *like).is_some());
    let units = grid.rows.get(header + 1).filter(|row| row.filled().all(|(_, cell)| is_unit(&bare(cell))));
    for (column, cell) in
        columns.iter_mut().zip(units.iter().flat_map(|row| &row.cells)).filter(|(it, _)| it.unit.is_empty())
    {
        column.unit = bare(cell);
    }
    for (at, own) in columns.iter().enumerate().filter(|(_, own)| !own.path.is_empty() && own.path != ["note"]) {
        if columns[..at].iter().any(|earlier| earlier.path == own.path) {
            log.error(grid.place_of(head, at).fault(format!("an earlier column also gives `{}`", own.path.join("."))));
        }
    }
    let listing = |row: &grid::Row| {
        let mut node = Node { place: grid.place_of(row, 0), value: Value::Table(Vec::new()) };
        for (at, cell) in row.filled().filter(|(_, cell)| !matches!(cell.text().as_str(), "-" | "–" | "—")) {
            let place = grid.place_of(row, at);
            match columns.get(at).filter(|column| !column.path.is_empty()) {
                None => log.error(place.fault("this value has no heading above it")),
                Some(column) if column.path == ["note"] => {}
                Some(column) => {
                    let nest = |value: Value, key: &String| Value::Table(vec![Field::new(key, &place, value)]);
                    let value = column.path.iter().rev().fold(value(cell, column), nest);
                    node.overlay(Node { place, value });
                }
            }
        }
        let mut keys = Keys::of(Given { key: "row", node: &node, log })?;
        let identity = keys.take(&["name", "group"]);
        let identity = Fields::new(&identity, log);
        Some(Listing { group: identity.text("group"), name: identity.need("name")?.text()?, keys })
    };
    grid.rows[header + 1 + usize::from(units.is_some())..].iter().filter_map(listing).collect()
}

/// A number takes the unit of its column; anything else is read as it would be in a check file.
fn value(cell: &Cell, column: &Column) -> Value {
    let text = cell.text();
    let has_unit = !column.unit.is_empty() && column.unit != "-" && quantity::size_of(&column.unit, NONE).is_none();
    match quantity::number(&text) {
        // The exponent tells a stored 1.250 from a typed one, which may have meant thousands.
        Some(number) if has_unit && matches!(cell, Cell::Number(_)) => {
            Value::Text(format!("{number}e0 {}", column.unit))
        }
        Some(_) if has_unit => Value::Text(format!("{text} {}", column.unit)),
        _ => Value::Text(text),
    }
}

/// A schedule whose rows hold their own loads.
fn from_file(path: &Path, defaults: Option<&Keys>, log: &Log) -> Option<Input> {
    let entry = |Listing { name, group, keys }: Listing| {
        let mut keys = defaults.map_or(keys.clone(), |defaults| defaults.under(&keys));
        let length = Fields::new(&keys.take(&["length"]), log).positive("length", MM);
        Some(Entry { name, group, member: keys.member(length, &[], log)? })
    };
    let entries: Vec<Option<Entry>> = listings(path, log)?.into_iter().map(entry).collect();
    entries.into_iter().collect::<Option<_>>().map(Input::Schedule)
}

/// `kind = "schedule"`.
pub fn read(fields: &Fields, folder: &Path) -> Option<Input> {
    let defaults = Keys::defaults(fields);
    from_file(&folder.join(fields.need("file")?.text()?), Some(&defaults), fields.log)
}

/// A schedule that is checked on its own.
pub fn alone(path: &Path, log: &Log) -> Option<Input> {
    from_file(path, None, log)
}
