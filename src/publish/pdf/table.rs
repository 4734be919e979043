//! What `table.typ` is given. Every string here is a Typst expression.

use serde::Serialize;

use super::{chart, markup};
use crate::calc::number::{FIGURES, Numeral};
use crate::calc::{Method, Text};
use crate::table::{Cell, Column, Style, Table};
use crate::words::{Lang, w};

/// Names longer than this share their row's width with the values instead of setting their own.
const LONG_NAME: usize = 26;

/// In points; two charts fill a page.
const CHART_HEIGHT: f64 = 230.0;

/// A table with no more rows than this fits on a page of either orientation, with its notes.
const SHORT_TABLE: usize = 26;

/// A short table with more rows than this is set closer, so that two still share an upright page.
const ROOMY_TABLE: usize = 19;

/// What a table is printed in.
#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Setting {
    Sheet,
    Book,
    DataSheet,
    Guide,
}

#[derive(Serialize)]
pub struct View {
    title: String,
    conditions: String,
    setting: Setting,
    short: bool,
    close: bool,
    long_names: bool,
    row_count: usize,
    /// After the names: `text`, `value`, `ydkt`, `gkt` or `mark`.
    kinds: Vec<&'static str>,
    corner: String,
    /// Header rows of (content, span, whether a rule goes under it).
    header: Vec<Vec<(String, usize, bool)>>,
    /// The cells of the rows between two rules.
    series: Vec<String>,
    notes: Vec<String>,
    charts: Vec<String>,
}

impl View {
    /// The number of columns after the names.
    pub fn width(&self) -> usize {
        self.kinds.len()
    }
}

pub fn is_short(table: &Table) -> bool {
    table.rows.len() <= SHORT_TABLE
}

fn kinds(column: &Column) -> &'static [&'static str] {
    match column.style {
        Style::Text => &["text"],
        Style::Strength => &["ydkt", "gkt", "mark"],
        _ => &["value"],
    }
}

pub fn view(table: &Table, setting: Setting, lang: Lang) -> View {
    let text = |text: &Text| markup::content(text, lang);
    let mut header = Vec::new();
    if table.columns.iter().any(|column| column.group.is_some()) {
        let group = |columns: &[Column]| {
            (
                text(&columns[0].group.clone().unwrap_or_default()),
                columns.iter().map(|column| kinds(column).len()).sum(),
                columns[0].group.is_some(),
            )
        };
        header.push(table.columns.chunk_by(|a, b| a.group == b.group).map(group).collect());
    }
    header.push(table.columns.iter().map(|column| (text(&column.title), kinds(column).len(), false)).collect());
    let under = |column: &Column| match column.style {
        Style::Strength => {
            [w::YDKT.into(), w::GKT.into(), Text::default()].map(|name| format!("method({})", text(&name))).to_vec()
        }
        _ => vec![markup::string(column.unit.label)],
    };
    header.push(table.columns.iter().flat_map(under).map(|content| (content, 1, false)).collect());

    let decimals: Vec<usize> =
        table.columns.iter().enumerate().map(|(at, column)| most_decimals(table, at, column)).collect();
    let series = table.rows.chunk_by(|a, b| a.series == b.series).map(|rows| {
        let mut cells = String::new();
        for row in rows {
            cells += &text(&row.name);
            for ((column, cell), decimals) in table.columns.iter().zip(&row.cells).zip(&decimals) {
                cells += &format!(",{}", content(column, cell, *decimals, lang));
            }
            cells += ",\n";
        }
        cells
    });
    View {
        title: text(&table.title),
        conditions: text(&table.conditions),
        setting,
        short: is_short(table),
        close: is_short(table) && table.rows.len() > ROOMY_TABLE,
        long_names: table.rows.iter().any(|row| row.name.plain(lang).chars().count() > LONG_NAME),
        row_count: table.rows.len(),
        kinds: table.columns.iter().flat_map(kinds).copied().collect(),
        corner: text(&table.corner),
        header,
        series: series.collect(),
        notes: table.notes.iter().map(text).collect(),
        charts: table.charts.iter().map(|found| chart::chart(found, CHART_HEIGHT, lang)).collect(),
    }
}

fn numeral(column: &Column, value: f64) -> Numeral {
    let shown = column.unit.shown(value);
    match column.style {
        Style::Text | Style::Size => Numeral::new(shown, FIGURES),
        Style::Figures(figures) => Numeral::significant(shown, figures),
        Style::Decimals(decimals) => Numeral::with_decimals(shown, decimals),
        Style::Strength => Numeral::significant(shown, 3),
    }
}

fn decimals_of(numeral: &Numeral) -> usize {
    numeral.digits.split_once('.').map_or(0, |(_, fraction)| fraction.len())
}

fn most_decimals(table: &Table, at: usize, column: &Column) -> usize {
    let decimals = |cell: &Cell| if let Cell::Number(value) = cell { decimals_of(&numeral(column, *value)) } else { 0 };
    table.rows.iter().map(|row| decimals(&row.cells[at])).max().unwrap_or(0)
}

/// Blanks as wide as the missing digits and mark, so that a column's decimal marks line up.
fn padding(own: usize, most: usize) -> String {
    let mark = if own == 0 && most > 0 { "\u{2008}" } else { "" };
    if own >= most { String::new() } else { format!("{mark}{}\u{2060}", "\u{2007}".repeat(most - own)) }
}

fn content(column: &Column, cell: &Cell, decimals: usize, lang: Lang) -> String {
    let repeated =
        |text: &str| if column.style == Style::Strength { format!("{text},{text},\"\"") } else { text.to_owned() };
    match cell {
        Cell::Empty => repeated("\"\""),
        Cell::NotCovered => repeated("\"–\""),
        Cell::Text(text) => {
            markup::content(&Text::join("", [text.clone(), padding(0, decimals).as_str().into()]), lang)
        }
        Cell::Number(value) => {
            let numeral = numeral(column, *value);
            markup::string(&(numeral.text(lang) + &padding(decimals_of(&numeral), decimals)))
        }
        Cell::Strength { available, mark, too_slender, fallback } => {
            let [ydkt, gkt] =
                Method::BOTH.map(|method| match markup::string(&numeral(column, available[method]).text(lang)) {
                    number if *too_slender => format!("emph({number})"),
                    number => number,
                });
            format!(
                "{ydkt},{gkt},mark({})",
                markup::string(&format!("{}{}", mark.text(lang), if *fallback { "*" } else { "" }))
            )
        }
    }
}
