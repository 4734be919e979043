//! A chart as a worksheet: a native chart for each method, over the numbers that they are drawn from.

use rust_xlsxwriter::{
    Chart, ChartAxis, ChartAxisCrossing, ChartFont, ChartFormat, ChartLine, ChartLineDashType, ChartMarker,
    ChartMarkerType, ChartSolidFill, ChartType, Color, Format, Worksheet, XlsxError,
};

use super::{centred_header_format, decimals_format, faint_format, write_text, write_wrapped};
use crate::calc::chart::Axis;
use crate::calc::number::decimals_for;
use crate::calc::{Method, Text};
use crate::table::plot::{Drawn, Plot, extent};
use crate::words::{Lang, w};

const NOTES_ROW: u32 = 2;

/// Of 20 pixels each.
const ROWS_OF_A_CHART: u32 = 21;

/// The curve, the profile, x, YDKT and GKT; in pixels.
const WIDTHS: [u32; 5] = [170, 170, 190, 110, 110];

const COLOURS: [u32; 3] = [0x1c3a5e, 0xb5541c, 0x2f7d6d];

/// Five of each to three colours, so that curves differ in grey too.
const DASHES: [ChartLineDashType; 5] = {
    use ChartLineDashType::{Dash, DashDot, LongDash, Solid, SquareDot};
    [Solid, LongDash, SquareDot, DashDot, Dash]
};
const MARKERS: [ChartMarkerType; 4] =
    [ChartMarkerType::Circle, ChartMarkerType::Square, ChartMarkerType::Triangle, ChartMarkerType::Diamond];

pub(super) fn write_plot(worksheet: &mut Worksheet, plot: &Plot, lang: Lang) -> Result<(), XlsxError> {
    let (methods, tab) = (plot.methods(), worksheet.name());
    let header_row = NOTES_ROW + 2 + ROWS_OF_A_CHART * methods.len() as u32;
    let notes = Text::join(" ", plot.notes.iter().cloned());
    write_wrapped(worksheet, (NOTES_ROW, 4), 120, &notes, lang, &faint_format())?;

    let valued = |method: Method| Axis::new(method.name(), plot.y.unit).label();
    let titles = [w::CHARTS_CURVE.into(), w::PROFILE.into(), plot.x.label(), valued(Method::Ydkt), valued(Method::Gkt)];
    for ((at, title), width) in (0..).zip(&titles).zip(WIDTHS) {
        write_text(
            worksheet.set_column_width_pixels(at, width)?,
            (header_row, at),
            title,
            lang,
            &centred_header_format(),
        )?;
    }
    let (mut row, mut ranges) = (header_row, Vec::new());
    for curve in &plot.curves {
        ranges.push([row + 1, row + curve.readings.len() as u32]);
        for reading in &curve.readings {
            row += 1;
            write_text(worksheet, (row, 0), &curve.name, lang, &Format::new())?;
            write_text(worksheet, (row, 1), &reading.name.clone().unwrap_or_default(), lang, &Format::new())?;
            match plot.categories.get(reading.x as usize) {
                Some(name) => write_text(worksheet, (row, 2), name, lang, &Format::new())?,
                None => worksheet.write_number(row, 2, plot.x.unit.shown(reading.x)).map(|_| ())?,
            }
            for (at, method) in (3..).zip(Method::BOTH) {
                let Some(shown) = reading.y[method].map(|value| plot.y.unit.shown(value)) else { continue };
                let format = decimals_format(decimals_for(shown, 3));
                let format = if reading.too_slender { format.set_italic() } else { format };
                worksheet.write_number_with_format(row, at, shown, &format)?;
            }
        }
    }
    for (at, method) in (0..).zip(methods) {
        let chart = chart(plot, method, (&tab, &ranges), lang);
        worksheet.insert_chart(NOTES_ROW + 1 + at * ROWS_OF_A_CHART, 0, &chart)?;
    }
    worksheet.set_print_area(0, 0, header_row - 1, 4)?;
    Ok(())
}

/// `ranges` are the first and the last row of each curve.
fn chart(plot: &Plot, method: Method, (tab, ranges): (&str, &[[u32; 2]]), lang: Lang) -> Chart {
    let mut chart = Chart::new(match plot.drawn {
        _ if !plot.categories.is_empty() => ChartType::Line,
        Drawn::Lines => ChartType::ScatterStraight,
        Drawn::JoinedDots => ChartType::ScatterStraightWithMarkers,
        Drawn::Dots => ChartType::Scatter,
    });
    let column = method.pick(3, 4);
    for (at, &[first, last]) in ranges.iter().enumerate() {
        let colour = Color::RGB(COLOURS[at % COLOURS.len()]);
        let mut line = ChartLine::new();
        line.set_color(colour)
            .set_width(1.5)
            .set_dash_type(DASHES[at % DASHES.len()])
            .set_hidden(plot.drawn == Drawn::Dots);
        let series = chart.add_series().set_name((tab, first, 0)).set_format(&mut line);
        series.set_categories((tab, first, 2, last, 2)).set_values((tab, first, column, last, column));
        if plot.drawn != Drawn::Lines {
            let mut paint = ChartFormat::new();
            paint
                .set_solid_fill(ChartSolidFill::new().set_color(colour))
                .set_border(ChartLine::new().set_color(colour));
            series.set_marker(
                ChartMarker::new().set_type(MARKERS[at % MARKERS.len()]).set_size(6).set_format(&mut paint),
            );
        }
    }
    chart.title().set_name(method.name().text(lang)).set_font(ChartFont::new().set_size(12));
    if plot.curves.iter().all(|curve| curve.name == Text::default()) {
        chart.legend().set_hidden();
    }
    set_up_axis(chart.x_axis(), &plot.x, plot.readings().map(|reading| reading.x), lang);
    set_up_axis(chart.y_axis(), &plot.y, plot.values(), lang);
    chart.set_width(WIDTHS.iter().sum::<u32>() - 2).set_height(20 * ROWS_OF_A_CHART - 8);
    chart
}

fn set_up_axis(drawn: &mut ChartAxis, axis: &Axis, values: impl Iterator<Item = f64>, lang: Lang) {
    let mut grid = ChartLine::new();
    grid.set_color(Color::RGB(0xd9d9d9)).set_width(0.5);
    // A name that looked like `Sheet!A1` would be taken for a reference.
    let name = axis.label().plain(lang).replace('!', "\u{1c3}");
    drawn.set_name(name.trim_start_matches('=')).set_num_format("General").set_crossing(ChartAxisCrossing::Min);
    drawn.set_major_gridlines(true).set_major_gridlines_line(&grid);
    if let Some([least, most]) = extent(values.map(|value| axis.unit.shown(value).log10())).filter(|_| axis.logarithmic)
    {
        drawn.set_log_base(10).set_min(10f64.powf(least.floor())).set_max(10f64.powf(most.ceil()));
        drawn.set_minor_gridlines(true).set_minor_gridlines_line(&grid);
    }
}
