//! An audited table, with its wrong cells coloured and our value beside each compared one.

use std::collections::{BTreeSet, HashMap};

use rust_xlsxwriter::{Color, Format, Note, Worksheet, XlsxError};

use super::tables::write_table;
use super::{decimals_format, faint_format, header_format, new_workbook, set_up_page, title_format, write_text};
use crate::audit::{Comparison, State};
use crate::calc::Text;
use crate::calc::number::decimals_for;
use crate::document::Document;
use crate::input::grid::{Cell, Grid};
use crate::publish::names::Names;
use crate::table::Table;
use crate::words::{Lang, w};

pub fn audit(
    document: &Document,
    findings: &[Table],
    grids: &[Grid],
    comparisons: &[Comparison],
) -> Result<Vec<u8>, XlsxError> {
    let (lang, stamp, mut names) = (document.heading.lang, document.stamp, Names::default());
    let mut workbook = new_workbook(&document.title.plain(lang), &stamp.text().plain(lang))?;
    for (at, grid) in grids.iter().enumerate() {
        let name = names.worksheet(grid.sheet.as_deref().unwrap_or(w::AUDIT_TABLE.text(lang)));
        let worksheet = workbook.add_worksheet().set_name(name)?;
        set_up_page(worksheet, stamp, lang);
        write_grid(worksheet, grid, &comparisons.iter().filter(|it| it.at.0 == at).collect::<Vec<_>>(), lang)?;
    }
    for table in findings {
        let worksheet = workbook.add_worksheet().set_name(names.worksheet(&table.tab.plain(lang)))?;
        set_up_page(worksheet, stamp, lang);
        write_text(worksheet, (0, 0), &table.title, lang, &title_format())?;
        write_text(
            worksheet,
            (1, 0),
            &Text::join(" · ", [document.title.clone(), stamp.text()]),
            lang,
            &faint_format(),
        )?;
        write_table(worksheet, table, lang)?;
        worksheet.autofit();
    }
    workbook.save_to_buffer()
}

fn colour(state: State) -> Option<Color> {
    match state {
        State::Unsafe => Some(Color::RGB(0xf4b6b6)),
        State::Wrong => Some(Color::RGB(0xffe8a3)),
        State::Agrees => None,
    }
}

/// Rows keep their numbers, and a column of ours follows each that was compared.
fn write_grid(
    worksheet: &mut Worksheet,
    grid: &Grid,
    comparisons: &[&Comparison],
    lang: Lang,
) -> Result<(), XlsxError> {
    let doubled: BTreeSet<usize> = comparisons.iter().filter(|it| it.values.is_some()).map(|it| it.at.2).collect();
    let shifted = |column: usize| (column + doubled.range(..column).count()) as u16;
    let compared: HashMap<(usize, usize), &Comparison> =
        comparisons.iter().map(|it| ((it.at.1, it.at.2), *it)).collect();
    let first = comparisons.iter().map(|it| it.at.1).min();
    let heading = grid.rows.iter().rfind(|row| Some(row.number) < first).map(|row| row.number);
    for row in &grid.rows {
        let (number, is_heading) = (row.number as u32 - 1, Some(row.number) == heading);
        for (column, cell) in row.filled() {
            let (found, at) = (compared.get(&(row.number, column)), shifted(column));
            let plain = if is_heading { header_format() } else { Format::new() };
            let format =
                found.and_then(|it| colour(it.state)).map_or(plain, |fill| Format::new().set_background_color(fill));
            let published = found.and_then(|it| it.values).map(|[published, _]| published);
            match (cell, published) {
                (&Cell::Number(value), _) | (_, Some(value)) => {
                    worksheet.write_number_with_format(number, at, value, &format).map(|_| ())?
                }
                _ => write_text(worksheet, (number, at), &cell.text().as_str().into(), lang, &format)?,
            }
            if let Some([_, computed]) = found.and_then(|it| it.values) {
                let format = decimals_format(decimals_for(computed, 4)).set_italic().set_font_color(super::INK);
                worksheet.write_number_with_format(number, at + 1, computed, &format)?;
            }
            if let Some(cause) = found.and_then(|it| it.cause.as_ref()) {
                worksheet.insert_note(number, at, &Note::new(cause.plain(lang)).add_author_prefix(false))?;
            }
        }
        for column in doubled.iter().filter(|_| is_heading) {
            write_text(worksheet, (number, shifted(*column) + 1), &w::AUDIT_COMPUTED.into(), lang, &header_format())?;
        }
    }
    let last = grid.rows.last().map_or(0, |row| row.number as u32);
    for (row, (state, meaning)) in
        (last + 1..1 << 20).zip([(State::Unsafe, w::AUDIT_UNSAFE), (State::Wrong, w::AUDIT_WRONG)])
    {
        write_text(
            worksheet,
            (row, 0),
            &meaning.into(),
            lang,
            &Format::new().set_background_color(colour(state).unwrap_or_default()),
        )?;
    }
    worksheet.set_column_width(0, 24)?.set_freeze_panes(heading.filter(|row| *row < 12).unwrap_or(0) as u32, 1)?;
    Ok(())
}
