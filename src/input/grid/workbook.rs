//! Workbooks (xlsx, xls, ods), read within limits: a small file can stand for a vast sheet.

use std::collections::BTreeMap;
use std::io::{Cursor, Read};

use calamine::{Data, Dimensions, Reader, Sheets};

use super::{Cell, Grid, MOST_COLUMNS, Row, within_limits};
use crate::input::fault::{Fault, Place};

/// Of an xlsx file's worksheets together, which are read as they are unpacked. A million rows of forces take about 450 MB.
const MOST_STREAMED: u64 = 1000 << 20;
/// Of the other parts together, which are held whole, and of the text of the cells.
const MOST_HELD: u64 = 200 << 20;

fn unreadable(file: &Place, error: impl std::fmt::Display) -> Fault {
    file.fault(format!("cannot read the workbook: {error}"))
}

fn too_large(file: &Place, most: u64) -> Fault {
    file.fault(format!("unpacked, the workbook is larger than the limit of {} MB", most >> 20))
}

/// The sizes that an archive declares are checked by unpacking it.
fn check_archive(bytes: &[u8], file: &Place) -> Result<(), Fault> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(|error| unreadable(file, error))?;
    let (mut streamed, mut held) = (0u64, 0u64);
    for at in 0..archive.len() {
        let part = archive.by_index(at).map_err(|error| unreadable(file, error))?;
        let is_streamed = part.name().is_ok_and(|name| name.starts_with("xl/worksheets/") && name.ends_with(".xml"));
        let (total, most) = if is_streamed { (&mut streamed, MOST_STREAMED) } else { (&mut held, MOST_HELD) };
        *total = total.saturating_add(part.size());
        if *total > most {
            return Err(too_large(file, most));
        }
    }
    for at in 0..archive.len() {
        let part = archive.by_index(at).map_err(|error| unreadable(file, error))?;
        let (size, mut content) = (part.size(), Vec::new());
        let is_ods = part.name().is_ok_and(|name| name == "content.xml");
        let mut limited = part.take(size + 1);
        let found = if is_ods {
            std::io::copy(&mut limited, &mut content)
        } else {
            std::io::copy(&mut limited, &mut std::io::sink())
        };
        if found.map_err(|error| unreadable(file, error))? > size {
            return Err(unreadable(file, "a part is larger than it says"));
        }
        check_repeats(&String::from_utf8_lossy(&content), file)?;
    }
    Ok(())
}

/// An ods file gives a count with each repeated row and cell, and its reader expands them all at once.
fn check_repeats(content: &str, file: &Place) -> Result<(), Fault> {
    let repeats = |tag: &str, attribute: &str| {
        let digits = tag.split_once(attribute).and_then(|(_, rest)| rest.split(['"', '\'']).nth(1));
        digits.map_or(1, |digits| digits.parse::<u32>().unwrap_or(u32::MAX) as usize)
    };
    let (mut row, mut column, mut width, mut cells, mut earlier) = (0, 0, 0, 0, 0usize);
    for tag in content.split("<table:").map(|rest| rest.split('>').next().unwrap_or(rest)) {
        if tag.starts_with("table ") {
            (row, width, earlier) = (0, 0, cells);
        } else if tag.split([' ', '/']).next() == Some("table-row") {
            (row, column) = (row + repeats(tag, "number-rows-repeated"), 0);
        } else if tag.starts_with("table-cell") || tag.starts_with("covered-table-cell") {
            column += repeats(tag, "number-columns-repeated");
            if tag.contains("value") {
                width = width.max(column);
                cells = earlier.saturating_add(row.saturating_mul(width));
                within_limits(file, [row, width, cells])?;
            }
        }
    }
    Ok(())
}

/// The rows of one sheet, and what the whole workbook has used of its limits.
struct Filling<'a> {
    file: &'a Place,
    rows: BTreeMap<usize, Vec<Cell>>,
    cells: usize,
    text: u64,
}

impl Filling<'_> {
    fn set(&mut self, (row, column): (usize, usize), cell: Cell) -> Result<(), Fault> {
        if let Cell::Text(text) = &cell {
            self.text += text.len() as u64;
        } else if cell == Cell::Empty {
            return Ok(());
        }
        let cells = self.rows.entry(row).or_default();
        self.cells += (column + 1).saturating_sub(cells.len()).max(1);
        within_limits(self.file, [row + 1, column + 1, self.cells])?;
        if self.text > MOST_HELD {
            return Err(too_large(self.file, MOST_HELD));
        } else if cells.len() <= column {
            cells.resize(column + 1, Cell::Empty);
        }
        cells[column] = cell;
        Ok(())
    }

    /// Repeats a merged value over the rows and columns that are in use.
    fn spread(&mut self, merge: Dimensions, width: usize) -> Result<(), Fault> {
        let [first, last] = [merge.start, merge.end].map(|(row, column)| (row as usize, column as usize));
        let Some(value) = self.rows.get(&first.0).and_then(|cells| cells.get(first.1)).cloned() else { return Ok(()) };
        let rows: Vec<usize> = self.rows.range(first.0..=last.0.max(first.0)).map(|(row, _)| *row).collect();
        let places =
            rows.into_iter().flat_map(|row| (first.1..(last.1 + 1).min(width)).map(move |column| (row, column)));
        places.take_while(|_| value != Cell::Empty).try_for_each(|place| self.set(place, value.clone()))
    }
}

pub fn read(bytes: Vec<u8>, file: &Place) -> Result<Vec<Grid>, Fault> {
    if bytes.starts_with(b"PK") {
        check_archive(&bytes, file)?;
    }
    // The reader is known to panic on some damaged files.
    let found = std::panic::catch_unwind(|| sheets(bytes, file));
    found.unwrap_or_else(|_| Err(unreadable(file, "it is damaged")))
}

fn sheets(bytes: Vec<u8>, file: &Place) -> Result<Vec<Grid>, Fault> {
    let mut book = calamine::open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(|error| unreadable(file, error))?;
    let (mut filling, mut grids) = (Filling { file, rows: BTreeMap::new(), cells: 0, text: 0 }, Vec::new());
    let worksheets = book.sheets_metadata().iter().filter(|sheet| sheet.typ == calamine::SheetType::WorkSheet);
    for name in worksheets.map(|sheet| sheet.name.clone()).collect::<Vec<_>>() {
        if let Sheets::Xlsx(book) = &mut book {
            let mut reader = book.worksheet_cells_reader(&name).map_err(|error| unreadable(file, error))?;
            while let Some(found) = reader.next_cell().map_err(|error| unreadable(file, error))? {
                let (row, column) = found.get_position();
                filling.set((row as usize, column as usize), cell(&found.get_value().clone().into()))?;
            }
        } else {
            let range = book.worksheet_range(&name).map_err(|error| unreadable(file, error))?;
            let (top, left) = range.start().map_or((0, 0), |(row, column)| (row as usize, column as usize));
            range
                .used_cells()
                .try_for_each(|(row, column, data)| filling.set((top + row, left + column), cell(data)))?;
        }
        let merges = match &mut book {
            Sheets::Xlsx(book) => book.merge_cells_by_sheet_name(&name).map_err(|error| unreadable(file, error))?,
            Sheets::Xls(book) => book.merge_cells_by_sheet_name(&name).map_err(|error| unreadable(file, error))?,
            _ => Vec::new(),
        };
        let width = filling.rows.values().map(Vec::len).max().unwrap_or(0).min(MOST_COLUMNS);
        merges.into_iter().try_for_each(|merge| filling.spread(merge, width))?;
        let row = |(at, cells): (usize, Vec<Cell>)| Row { number: at + 1, line: None, cells };
        let rows = std::mem::take(&mut filling.rows).into_iter().map(row).collect();
        grids.push(Grid { file: file.clone(), sheet: Some(name), form: "workbook".into(), rows });
    }
    Ok(grids)
}

fn cell(data: &Data) -> Cell {
    match data {
        Data::Empty => Cell::Empty,
        Data::String(text) => Cell::from_text(text),
        Data::Float(number) if number.is_finite() => Cell::Number(*number),
        Data::Int(number) => Cell::Number(*number as f64),
        Data::DateTime(_) | Data::DateTimeIso(_) | Data::DurationIso(_) => Cell::Other("a date".into()),
        other => Cell::Other(other.to_string()),
    }
}
