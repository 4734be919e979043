//! A text table or a workbook, as sheets of cells.

use std::io::Cursor;
use std::path::Path;

use calamine::{Data, Reader, Sheets};

use super::decode;
use super::fault::{Fault, Place};

const TEXT_ENDINGS: [&str; 2] = ["csv", "tsv"];
const WORKBOOK_ENDINGS: [&str; 4] = ["xlsx", "xlsm", "xls", "ods"];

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
    if is_workbook { workbook(bytes, file) } else { Ok(vec![delimited(&bytes, file)?]) }
}

fn delimited(bytes: &[u8], file: Place) -> Result<Grid, Fault> {
    const DELIMITERS: [(u8, &str); 4] = [(b'|', "bars"), (b',', "commas"), (b';', "semicolons"), (b'\t', "tabs")];
    let (text, encoding) = decode::text(bytes, &file)?;
    let reader = |delimiter: u8| {
        csv::ReaderBuilder::new().delimiter(delimiter).has_headers(false).flexible(true).from_reader(text.as_bytes())
    };
    // The delimiter that splits the most rows; a comma loses a tie, since it may be a decimal mark.
    let rows_split =
        |(delimiter, _): &(u8, &str)| reader(*delimiter).records().take(200).flatten().filter(|r| r.len() > 1).count();
    let (delimiter, name) = DELIMITERS.into_iter().max_by_key(rows_split).unwrap_or(DELIMITERS[1]);

    let (mut rows, mut line, mut counted, mut wrapped) = (Vec::new(), 1, 0, 0);
    for record in reader(delimiter).records() {
        let record = record.map_err(|error| file.at_line(line).fault(format!("cannot read the table: {error}")))?;
        let start = record.position().map_or(counted, |position| position.byte() as usize);
        let start = start + text.as_bytes()[start..].iter().take_while(|byte| **byte == b'\n').count();
        line += text.as_bytes()[counted..start].iter().filter(|byte| **byte == b'\n').count();
        counted = start;
        let row = Row { number: line - wrapped, line: Some(line), cells: record.iter().map(Cell::from_text).collect() };
        wrapped += record.iter().map(|cell| cell.matches('\n').count()).sum::<usize>();
        rows.extend((row.filled().count() > 0 && !record[0].starts_with("sep=")).then_some(row));
    }
    Ok(Grid { file, sheet: None, form: format!("{encoding}, {name}"), rows })
}

fn workbook(bytes: Vec<u8>, file: Place) -> Result<Vec<Grid>, Fault> {
    let unreadable = |error: &dyn std::fmt::Display| file.fault(format!("cannot read the workbook: {error}"));
    let mut book = calamine::open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(|error| unreadable(&error))?;
    let mut grids = Vec::new();
    for name in book.sheet_names() {
        let range = book.worksheet_range(&name).map_err(|error| unreadable(&error))?;
        let (top, left) = range.start().map_or((0, 0), |(row, column)| (row as usize, column as usize));
        let row = |(at, cells): (usize, &[Data])| Row {
            number: top + at + 1,
            line: None,
            cells: std::iter::repeat_n(Cell::Empty, left).chain(cells.iter().map(cell)).collect(),
        };
        let mut rows: Vec<Row> = range.rows().enumerate().map(row).collect();
        let merges = match &mut book {
            Sheets::Xlsx(book) => book.merge_cells_by_sheet_name(&name).map_err(|error| unreadable(&error))?,
            Sheets::Xls(book) => book.merge_cells_by_sheet_name(&name).map_err(|error| unreadable(&error))?,
            _ => Vec::new(),
        };
        for merge in merges {
            let [first, last] = [merge.start, merge.end].map(|(row, column)| (row as usize, column as usize));
            let Some(value) = first.0.checked_sub(top).and_then(|at| rows.get(at)).map(|row| row.cell(first.1).clone())
            else {
                continue;
            };
            for row in rows.iter_mut().take((last.0 + 1).saturating_sub(top)).skip(first.0 - top) {
                row.cells.iter_mut().take(last.1 + 1).skip(first.1).for_each(|cell| *cell = value.clone());
            }
        }
        rows.retain(|row| row.filled().count() > 0);
        grids.push(Grid { file: file.clone(), sheet: Some(name), form: "workbook".into(), rows });
    }
    Ok(grids)
}

fn cell(data: &Data) -> Cell {
    match data {
        Data::Empty => Cell::Empty,
        Data::String(text) => Cell::from_text(text),
        Data::Float(number) => Cell::Number(*number),
        Data::Int(number) => Cell::Number(*number as f64),
        Data::DateTime(_) | Data::DateTimeIso(_) | Data::DurationIso(_) => Cell::Other("a date".into()),
        other => Cell::Other(other.to_string()),
    }
}
