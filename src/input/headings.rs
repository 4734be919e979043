//! Finds a table's header, and what each column holds.

use super::fault::Log;
use super::grid::{Cell, Grid, Row, column_letters};
use super::{designation, numbers, quantity};
use crate::calc::unit::{self, Unit};
use crate::words::fold;

/// A column that a catalog may have.
#[derive(Debug, PartialEq)]
pub struct Known {
    pub key: &'static str,
    /// `None` for text.
    pub unit: Option<Unit>,
    /// Matched exactly, since case tells symbols apart.
    symbols: &'static [&'static str],
    /// Matched when folded.
    words: &'static [&'static str],
}

const fn text(key: &'static str, words: &'static [&'static str]) -> Known {
    Known { key, unit: None, symbols: &[], words }
}

const fn size(key: &'static str, symbols: &'static [&'static str], words: &'static [&'static str]) -> Known {
    Known { key, unit: Some(unit::MM), symbols, words }
}

static KNOWN: &[Known] = &[
    size("S", &["S"], &["offset", "girinti"]),
    size("E", &["E"], &["shoulder"]),
    Known { key: "slope", unit: Some(unit::DEG), symbols: &[], words: &["slope", "egim acisi"] },
    text("flats", &["flats"]),
    text("angles", &["angles"]),
    text("radii", &["radii"]),
    text("points", &["points"]),
    text("closed", &["closed"]),
    text("axes", &["axes"]),
    text("name", &["name", "profil", "profil adi", "ad", "profile", "designation", "section"]),
    text("shape", &["shape", "family", "kesit tipi", "tip"]),
    text("steel", &["steel", "grade", "celik", "celik sinifi"]),
    size("H", &["H", "h"], &["depth", "height", "yukseklik"]),
    size("B", &["B", "b"], &["width", "flange", "baslik", "b top"]),
    size("C", &["C", "c"], &["lip", "dudak"]),
    size("t", &["t", "T"], &["thickness", "kalinlik", "et kalinligi"]),
    size("R", &["R", "r", "r1"], &["radius", "yaricap", "root radius"]),
    size("tw", &["tw", "TW", "t_w"], &["web thickness", "govde kalinligi"]),
    size("tf", &["tf", "TF", "t_f"], &["flange thickness", "baslik kalinligi"]),
    size("tf2", &["tf2"], &[]),
    size("tf_at", &["tf_at"], &["tf from tip"]),
    size("r2", &["r2"], &["toe radius"]),
    size("ro", &["ro"], &[]),
    size("D", &["D"], &["diameter", "cap", "dis cap"]),
    size("gap", &[], &["gap", "aralik"]),
    Known { key: "slope_pct", unit: Some(unit::NONE), symbols: &[], words: &["slope pct"] },
    size("B2", &["B2", "b2"], &["b bottom"]),
    size("C2", &["C2", "c2"], &[]),
    Known { key: "lip_angle", unit: Some(unit::DEG), symbols: &[], words: &["lip angle", "dudak acisi"] },
    Known { key: "lip_angle2", unit: Some(unit::DEG), symbols: &[], words: &["lip angle2"] },
];

#[derive(Debug)]
pub struct Column {
    pub at: usize,
    pub known: &'static Known,
    /// The size of the unit that the header states.
    pub scale: Option<f64>,
}

#[derive(Debug)]
pub struct Header {
    pub columns: Vec<Column>,
    /// Headings that mean nothing to a catalog.
    pub ignored: Vec<String>,
    /// The number of cells in the header's widest row.
    pub width: usize,
    /// The position of the first row below it.
    pub body: usize,
}

fn recognized(heading: &str) -> Option<&'static Known> {
    let word = fold(&heading.replace('_', " "));
    KNOWN.iter().find(|known| known.symbols.contains(&heading.trim()) || known.words.contains(&word.as_str()))
}

/// `H`, `H (mm)`, `H [mm]` or `depth_in`: the column, and the text of its unit.
fn heading(text: &str) -> Option<(&'static Known, &str)> {
    let with_unit = text.rmatch_indices(['(', '[', '_', ' ', '\n', ',']).find_map(|(at, _)| {
        let known = recognized(&text[..at])?;
        let bracketed = text[at..].trim_start().starts_with(['(', '[']);
        (bracketed || quantity::size_of(bare(&text[at + 1..]), known.unit?).is_some())
            .then_some((known, bare(&text[at + 1..])))
    });
    recognized(text).map(|known| (known, "")).or(with_unit)
}

fn bare(unit: &str) -> &str {
    unit.trim_matches(|letter: char| letter.is_whitespace() || "()[]".contains(letter))
}

fn is_data(row: &Row) -> bool {
    row.filled()
        .any(|(_, cell)| numbers::read(cell).is_ok_and(|n| n.is_some()) || designation::parse(&cell.text()).is_some())
}

pub fn find(grid: &Grid, log: &Log) -> Option<Header> {
    let has_heading = |row: &Row| row.filled().any(|(_, cell)| heading(&cell.text()).is_some());
    let first = grid.rows.iter().position(|row| has_heading(row) && !is_data(row))?;
    let is_unit =
        |cell: &Cell| [unit::MM, unit::DEG].iter().any(|like| quantity::size_of(bare(&cell.text()), *like).is_some());
    let continues = |row: &&Row| !is_data(row) && (has_heading(row) || row.filled().any(|(_, cell)| is_unit(cell)));
    let rows: Vec<&Row> = grid.rows[first..].iter().take_while(continues).collect();
    let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);

    let mut header = Header { columns: Vec::new(), ignored: Vec::new(), width, body: first + rows.len() };
    for at in 0..width {
        let texts: Vec<(&Row, String)> = rows.iter().map(|row| (*row, row.cell(at).text())).collect();
        let Some((row, (known, written))) = texts.iter().rev().find_map(|(row, text)| Some((*row, heading(text)?)))
        else {
            header.ignored.extend(texts.into_iter().map(|(_, text)| text).find(|text| !text.is_empty()));
            continue;
        };
        let place = grid.place_of(row, at);
        if let Some(other) = header.columns.iter().find(|other| other.known == known) {
            log.error(place.fault(format!(
                "this column and column {} both give `{}`",
                column_letters(other.at),
                known.key
            )));
            continue;
        }
        let scale = known.unit.and_then(|like| match written {
            "" => texts.iter().rev().find_map(|(_, text)| quantity::size_of(bare(text), like)),
            _ => quantity::size_of(written, like)
                .or_else(|| log.refuse(place.fault(format!("`{written}` is not a unit of `{}`", known.key)))),
        });
        header.columns.push(Column { at, known, scale });
    }
    Some(header)
}
