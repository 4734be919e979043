//! A catalog's tables as a workbook of real numbers.

use std::collections::HashMap;

use rust_xlsxwriter::{Format, FormatAlign, Worksheet, XlsxError};

use super::charts::write_plot;
use super::{
    TINT, centred_header_format, decimals_format, faint_format, header_format, new_workbook, set_up_page, title_format,
    write_text, write_wrapped,
};
use crate::calc::number::decimals_for;
use crate::calc::{Method, Text};
use crate::document::{Document, Part};
use crate::publish::names::Names;
use crate::table::{Cell, Column, Style, Table};
use crate::words::{Lang, w};

const HEADER_ROW: u32 = 4;

/// In letters, over two columns, since LibreOffice never scales a lone column to fit the page.
const BASIS_WIDTH: usize = 90;

/// The document's tables and charts, a worksheet each, and last the text that comes before them in a book.
pub fn tables(document: &Document) -> Result<Vec<u8>, XlsxError> {
    let (lang, stamp) = (document.heading.lang, document.stamp);
    let mut workbook = new_workbook(&document.title.plain(lang), &stamp.text().plain(lang))?;
    let mut names = Names::default();
    let conditions = document.cover.as_ref().map(|cover| cover.conditions.clone());
    let mut figures = 0;
    for part in &document.parts {
        let (tab, title, own) = match part {
            Part::Table(table) => (table.tab.plain(lang), &table.title, &table.conditions),
            Part::Plot(plot) => {
                figures += 1;
                (format!("{} {figures}", w::CHARTS_FIGURE.text(lang)), &plot.title, &plot.conditions)
            }
            _ => continue,
        };
        let worksheet = workbook.add_worksheet().set_name(names.worksheet(&tab))?;
        set_up_page(worksheet, stamp, lang);
        write_text(worksheet, (0, 0), title, lang, &title_format())?;
        let under = [Some(document.title.clone()), conditions.clone(), Some(own.clone()), Some(stamp.text())];
        let under = Text::join(" · ", under.into_iter().flatten().filter(|text| !text.plain(lang).is_empty()));
        write_text(worksheet, (1, 0), &under, lang, &faint_format())?;
        match part {
            Part::Table(table) => write_table(worksheet, table, lang)?,
            Part::Plot(plot) => write_plot(worksheet, plot, lang)?,
            _ => {}
        }
    }
    if document.cover.is_none() {
        return workbook.save_to_buffer();
    }

    let worksheet = workbook.add_worksheet().set_name(names.worksheet(w::BASIS.text(lang)))?.set_column_range_width(
        0,
        1,
        BASIS_WIDTH as f64 / 2.0,
    )?;
    set_up_page(worksheet, stamp, lang);
    let mut lines = vec![(stamp.text(), faint_format())];
    for part in document.parts.iter().skip(1).take_while(|part| !matches!(part, Part::Chapter(_))) {
        match part {
            Part::Topic(title) => lines.push((title.clone(), header_format())),
            Part::Paragraph(text) => lines.push((text.clone(), Format::new())),
            Part::List(items) => lines.extend(items.iter().map(|item| (item.clone(), Format::new()))),
            _ => {}
        }
    }
    (0..)
        .zip(&lines)
        .try_for_each(|(row, (text, format))| write_wrapped(worksheet, (row, 1), BASIS_WIDTH, text, lang, format))?;
    workbook.save_to_buffer()
}

fn width_of(column: &Column) -> u16 {
    if column.style == Style::Strength { 3 } else { 1 }
}

pub(super) fn write_table(worksheet: &mut Worksheet, table: &Table, lang: Lang) -> Result<(), XlsxError> {
    let header = centred_header_format();
    write_text(worksheet, (HEADER_ROW - 1, 0), &Text::default(), lang, &header)?;
    write_text(worksheet, (HEADER_ROW, 0), &table.corner, lang, &header_format())?;
    let longest = table.rows.iter().map(|row| row.name.plain(lang).chars().count()).max().unwrap_or(0);
    worksheet.set_column_width(0, longest.clamp(12, 60) as f64 + 3.0)?.set_row_height(HEADER_ROW, 32)?;

    let mut at = 1;
    let above = |column: &Column| match column.style {
        Style::Strength => Some(Text::join(": ", column.group.iter().cloned().chain([column.title.clone()]))),
        _ => column.group.clone(),
    };
    for group in table.columns.chunk_by(|a, b| above(a) == above(b)) {
        let span: u16 = group.iter().map(width_of).sum();
        if span > 1 {
            worksheet.merge_range(HEADER_ROW - 1, at, HEADER_ROW - 1, at + span - 1, "", &header)?;
        }
        write_text(worksheet, (HEADER_ROW - 1, at), &above(&group[0]).unwrap_or_default(), lang, &header)?;
        for column in group {
            let with_unit = |title: Text| {
                Text::join(
                    "\n",
                    [title].into_iter().chain((!column.unit.label.is_empty()).then(|| column.unit.label.into())),
                )
            };
            let titles = match column.style {
                Style::Strength => vec![with_unit(w::YDKT.into()), with_unit(w::GKT.into()), w::MODE.into()],
                _ => vec![with_unit(column.title.clone())],
            };
            for title in titles {
                write_text(worksheet, (HEADER_ROW, at), &title, lang, &header)?;
                worksheet.set_column_width(at, if column.style == Style::Strength { 9 } else { 12 })?;
                at += 1;
            }
        }
    }

    let mut widths = HashMap::new();
    for (number, row) in (HEADER_ROW + 1..).zip(&table.rows) {
        write_text(worksheet, (number, 0), &row.name, lang, &Format::new())?;
        let mut at = 1;
        for (column, cell) in table.columns.iter().zip(&row.cells) {
            write_cell(worksheet, (number, at), column, cell, lang)?;
            if let Cell::Text(text) = cell {
                let widest = widths.entry(at).or_insert(12);
                *widest = (text.plain(lang).chars().count() + 3).clamp(*widest, 60);
                worksheet.set_column_width(at, *widest as f64)?;
            }
            at += width_of(column);
        }
    }
    let last = HEADER_ROW + table.rows.len() as u32;
    // Their type is small.
    let letters = (longest.clamp(12, 60) + 9 * usize::from(at - 1)) * 6 / 5;
    for (row, note) in (last + 2..).zip(&table.notes) {
        write_wrapped(worksheet, (row, at - 1), letters, note, lang, &faint_format())?;
    }
    worksheet
        .autofilter(HEADER_ROW, 0, last, at - 1)?
        .set_freeze_panes(HEADER_ROW + 1, 1)?
        .set_repeat_rows(0, HEADER_ROW)?;
    if at > 12 {
        worksheet.set_landscape();
    }
    Ok(())
}

fn write_cell(
    worksheet: &mut Worksheet,
    (row, at): (u32, u16),
    column: &Column,
    cell: &Cell,
    lang: Lang,
) -> Result<(), XlsxError> {
    let right = Format::new().set_align(FormatAlign::Right);
    let format = |shown: f64| match column.style {
        Style::Text | Style::Size => Format::new(),
        Style::Figures(figures) => decimals_format(decimals_for(shown, figures)),
        Style::Decimals(decimals) => decimals_format(decimals),
        Style::Strength => decimals_format(decimals_for(shown, 3)),
    };
    match cell {
        Cell::Empty => Ok(()),
        Cell::Text(text) => write_text(worksheet, (row, at), text, lang, &right),
        Cell::NotCovered => (0..width_of(column).min(2))
            .try_for_each(|next| write_text(worksheet, (row, at + next), &"–".into(), lang, &right)),
        Cell::Number(value) => {
            let shown = column.unit.shown(*value);
            worksheet.write_number_with_format(row, at, shown, &format(shown)).map(|_| ())
        }
        Cell::Strength { available, mark, too_slender, fallback } => {
            for (next, method) in (0..).zip(Method::BOTH) {
                let shown = column.unit.shown(available[method]);
                let format = if *too_slender { format(shown).set_italic() } else { format(shown) };
                worksheet.write_number_with_format(
                    row,
                    at + next,
                    shown,
                    &method.pick(format.clone().set_background_color(TINT), format),
                )?;
            }
            let mark = Text::join("", [(*mark).into(), if *fallback { "*" } else { "" }.into()]);
            write_text(worksheet, (row, at + 2), &mark, lang, &faint_format().set_align(FormatAlign::Center))
        }
    }
}
