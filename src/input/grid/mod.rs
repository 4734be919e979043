//! A text table or a workbook, as sheets of cells.

mod workbook;

use std::path::Path;

use super::fault::{Fault, Place};
use super::{decode, designation};

const TEXT_ENDINGS: [&str; 2] = ["csv", "tsv"];
const WORKBOOK_ENDINGS: [&str; 4] = ["xlsx", "xlsm", "xls", "ods"];

const MOST_COLUMNS: usize = 1024;
/// As in Excel.
const MOST_ROWS: usize = 1 << 20;
/// Counting the blank ones that come before a filled one in their row.
const MOST_CELLS: usize = 16_000_000;
const MOST_TEXT_BYTES: usize = 64 << 20;

fn within_limits(file: &Place, [rows, columns, cells]: [usize; 3]) -> Result<(), Fault> {
    let limits = [(rows, MOST_ROWS, "rows"), (columns, MOST_COLUMNS, "columns"), (cells, MOST_CELLS, "cells")];
    match limits.into_iter().find(|(count, most, _)| count > most) {
        Some((_, most, what)) => Err(file.fault(format!("the file has more than the limit of {most} {what}"))),
        None => Ok(()),
    }
}

pub fn is_table(path: &Path) -> bool {
    let ending = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    TEXT_ENDINGS.contains(&ending.as_str()) || WORKBOOK_ENDINGS.contains(&ending.as_str())
}

#[derive(Clone, Debug, PartialEq)]
pub enum Cell {
    Empty,
    /// Trimmed, and not empty.
    Text(String),
    Number(f64),
    /// A date, an error or a truth value, described.
    Other(String),
}

impl Cell {
    fn from_text(text: &str) -> Cell {
        let text =
            text.trim_matches(|letter: char| letter.is_whitespace() || matches!(letter, '\u{200b}' | '\u{feff}'));
        if text.is_empty() { Cell::Empty } else { Cell::Text(text.to_owned()) }
    }

    pub fn text(&self) -> String {
        match self {
            Cell::Empty => String::new(),
            Cell::Text(text) | Cell::Other(text) => text.clone(),
            Cell::Number(number) => number.to_string(),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Row {
    /// As Excel numbers it.
    pub number: usize,
    /// In a text file.
    line: Option<usize>,
    pub cells: Vec<Cell>,
}

impl Row {
    pub fn cell(&self, column: usize) -> &Cell {
        self.cells.get(column).unwrap_or(&Cell::Empty)
    }

    pub fn filled(&self) -> impl Iterator<Item = (usize, &Cell)> {
        self.cells.iter().enumerate().filter(|(_, cell)| **cell != Cell::Empty)
    }
}

/// The rows that are not blank. A merged value is repeated in each cell that it covers.
#[derive(Clone, Debug)]
pub struct Grid {
    file: Place,
    /// `None` for a text table.
    pub sheet: Option<String>,
    /// Such as "UTF-8, semicolons".
    pub form: String,
    pub rows: Vec<Row>,
}

impl Grid {
    pub fn place(&self) -> Place {
        self.sheet.as_ref().map_or(self.file.clone(), |sheet| self.file.at_cell(format!("sheet `{sheet}`")))
    }

    pub fn place_of(&self, row: &Row, column: usize) -> Place {
        let sheet = self.sheet.iter().map(|sheet| format!("sheet `{sheet}`, ")).collect::<String>();
        let place = self.file.at_cell(format!("{sheet}cell {}{}", column_letters(column), row.number));
        row.line.map_or(place.clone(), |line| place.at_line(line))
    }
}

pub fn column_letters(column: usize) -> String {
    let letter = char::from(b'A' + (column % 26) as u8);
    if column < 26 { letter.into() } else { format!("{}{letter}", column_letters(column / 26 - 1)) }
}

pub fn read(path: &Path) -> Result<Vec<Grid>, Fault> {
    let (bytes, file) = (decode::read(path)?, Place::file(path));
    let is_workbook = bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(&[0xd0, 0xcf, 0x11, 0xe0]);
    if is_workbook { workbook::read(bytes, &file) } else { Ok(vec![delimited(&bytes, file)?]) }
}

fn delimited(bytes: &[u8], file: Place) -> Result<Grid, Fault> {
    const DELIMITERS: [(u8, &str); 4] = [(b'|', "bars"), (b',', "commas"), (b';', "semicolons"), (b'\t', "tabs")];
    if bytes.len() > MOST_TEXT_BYTES {
        return Err(file.fault(format!("the file is larger than the limit of {} MB for text", MOST_TEXT_BYTES >> 20)));
    }
    let (text, encoding) = decode::text(bytes, &file)?;
    let reader = |delimiter: u8| {
        csv::ReaderBuilder::new().delimiter(delimiter).has_headers(false).flexible(true).from_reader(text.as_bytes())
    };
    let count = |text: &str, wanted: u8| text.bytes().filter(|byte| *byte == wanted).count();
    let most = |text: &str| DELIMITERS.iter().map(|(delimiter, _)| count(text, *delimiter)).max().unwrap_or(0);
    let lines = count(&text, b'\n');
    within_limits(&file, [lines, 0, 0])?;
    // Decimal commas may double a line's count.
    let widest = text.lines().filter(|line| line.len() > MOST_COLUMNS).map(most).max().unwrap_or(0);
    within_limits(&file, [0, widest / 2, (lines + most(&text)) / 2])?;

    // The delimiter that splits the most rows; a comma loses a tie, since it may be a decimal mark.
    let sample = |delimiter: u8| reader(delimiter).into_records().take(200).flatten();
    let rows_split = |(delimiter, _): &(u8, &str)| sample(*delimiter).filter(|record| record.len() > 1).count();
    let found = DELIMITERS.into_iter().max_by_key(rows_split).unwrap_or(DELIMITERS[1]);
    // In a list of names such as `Z 100*50*15*1,2` the comma is no delimiter.
    let is_one_name = |record: csv::StringRecord| {
        let is_joined = |(before, after): (&str, &str)| {
            before.ends_with(|c: char| c.is_ascii_digit()) && after.starts_with(|c: char| c.is_ascii_digit())
        };
        let whole = record.iter().collect::<Vec<_>>().join(",");
        record.len() == 1
            || (record.iter().zip(record.iter().skip(1)).all(is_joined) && designation::parse(&whole).is_some())
    };
    let is_list = found.0 == b',' && sample(b',').all(is_one_name);
    let (delimiter, name) = if is_list || rows_split(&found) == 0 { (b'\t', "one column") } else { found };
    within_limits(&file, [0, 0, lines + count(&text, delimiter)])?;

    let (mut rows, mut line, mut counted, mut wrapped) = (Vec::new(), 1, 0, 0);
    for record in reader(delimiter).records() {
        let record = record.map_err(|error| file.at_line(line).fault(format!("cannot read the table: {error}")))?;
        let start = record.position().map_or(counted, |position| position.byte() as usize);
        let start = start + text.as_bytes()[start..].iter().take_while(|byte| **byte == b'\n').count();
        line += text.as_bytes()[counted..start].iter().filter(|byte| **byte == b'\n').count();
        counted = start;
        within_limits(&file.at_line(line), [0, record.len(), 0])?;
        let row = Row { number: line - wrapped, line: Some(line), cells: record.iter().map(Cell::from_text).collect() };
        wrapped += record.iter().map(|cell| cell.matches('\n').count()).sum::<usize>();
        rows.extend((row.filled().count() > 0 && !record[0].starts_with("sep=")).then_some(row));
    }
    Ok(Grid { file, sheet: None, form: format!("{encoding}, {name}"), rows })
}
