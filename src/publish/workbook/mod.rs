//! Excel workbooks.

mod audit;
mod charts;
mod formulas;
mod live;
mod starter;
mod tables;

pub use audit::audit;
pub use live::checks;
use rust_xlsxwriter::{
    Color, DocProperties, ExcelDateTime, Format, FormatAlign, FormatBorder, Workbook, Worksheet, XlsxError,
};
pub use starter::starter;
pub use tables::tables;

use crate::calc::Text;
use crate::document::Stamp;
use crate::words::Lang;

const INK: Color = Color::RGB(0x1c3a5e);
const TINT: Color = Color::RGB(0xe8eef7);
const A4: u8 = 9;

/// The longest text that a cell holds.
const CELL_LETTERS: usize = 32_000;

fn new_workbook(title: &str, stamp: &str) -> Result<Workbook, XlsxError> {
    let mut workbook = Workbook::new();
    // A fixed date, so that the same inputs give the same bytes.
    let date = ExcelDateTime::from_ymd(2000, 1, 1)?;
    let title: String = title.chars().filter(|letter| !letter.is_control()).take(200).collect();
    workbook.set_properties(&DocProperties::new().set_title(title).set_comment(stamp).set_creation_datetime(&date));
    Ok(workbook)
}

fn set_up_page(worksheet: &mut Worksheet, stamp: &Stamp, lang: Lang) {
    worksheet.set_paper_size(A4).set_print_fit_to_pages(1, 0).set_margins(0.6, 0.6, 0.6, 0.8, 0.3, 0.4);
    worksheet.set_footer(format!("&L&8{}&R&8&P / &N", stamp.text().plain(lang))).set_screen_gridlines(false);
}

/// Always as a string, so that a name such as `=1+1` stays text.
fn write_text(
    worksheet: &mut Worksheet,
    (row, column): (u32, u16),
    text: &Text,
    lang: Lang,
    format: &Format,
) -> Result<(), XlsxError> {
    let text: String = text.plain(lang).chars().take(CELL_LETTERS).collect();
    worksheet.write_string_with_format(row, column, text, format).map(|_| ())
}

/// Across the columns up to `last`, which hold about `letters`. The row's height is set, since a merged cell never grows.
fn write_wrapped(
    worksheet: &mut Worksheet,
    (row, last): (u32, u16),
    letters: usize,
    text: &Text,
    lang: Lang,
    format: &Format,
) -> Result<(), XlsxError> {
    let format = format.clone().set_text_wrap().set_align(FormatAlign::Top);
    if last > 0 {
        worksheet.merge_range(row, 0, row, last, "", &format)?;
    }
    let lines = text.plain(lang).chars().count().div_ceil(letters).clamp(1, 27);
    write_text(worksheet.set_row_height(row, 15.0 * lines as f64)?, (row, 0), text, lang, &format)
}

fn title_format() -> Format {
    Format::new().set_bold().set_font_size(14).set_font_color(INK)
}

fn header_format() -> Format {
    Format::new().set_bold().set_font_color(INK).set_background_color(TINT).set_border_bottom(FormatBorder::Thin)
}

fn centred_header_format() -> Format {
    header_format().set_align(FormatAlign::Center).set_align(FormatAlign::VerticalCenter).set_text_wrap()
}

fn faint_format() -> Format {
    Format::new().set_font_color(Color::RGB(0x666666)).set_font_size(9)
}

fn decimals_format(decimals: usize) -> Format {
    Format::new().set_num_format(if decimals == 0 { "0".into() } else { format!("0.{}", "0".repeat(decimals.min(12))) })
}
