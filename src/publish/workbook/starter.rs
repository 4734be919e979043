//! A plain table for the user to fill in.

use rust_xlsxwriter::XlsxError;

use super::{header_format, new_workbook};
use crate::document::PROGRAM;
use crate::table::Datum;

pub fn starter(tab: &str, headings: &[&str], rows: &[Vec<Datum>]) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = new_workbook(tab, PROGRAM)?;
    let worksheet = workbook.add_worksheet().set_name(tab)?.set_freeze_panes(1, 1)?;
    for (column, heading) in (0..).zip(headings) {
        worksheet.write_string_with_format(0, column, *heading, &header_format())?;
        worksheet.set_column_width(column, if column == 0 { 24 } else { 12 })?;
    }
    for (row, data) in (1..).zip(rows) {
        for (column, datum) in (0..).zip(data) {
            match datum {
                Datum::Blank => continue,
                Datum::Number(number) => worksheet.write_number(row, column, *number)?,
                Datum::Text(text) => worksheet.write_string(row, column, text)?,
            };
        }
    }
    workbook.save_to_buffer()
}
