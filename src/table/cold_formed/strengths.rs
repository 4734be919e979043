//! What the strength tables share: punched beside unpunched, the marks, and as many pages as the columns need.

use super::Work;
use crate::calc::prelude::*;
use crate::codes::aisi_s100::Member;
use crate::codes::aisi_s100::compression::ADVISED_SLENDERNESS;
use crate::codes::aisi_s100::limits::{RATIONAL_ANALYSIS, is_ductile};
use crate::table::{Cell, Column, Datum, Row, Style, Table, Topic};

/// Strength columns that fit across a page, with and without one for the mass.
const BESIDE_MASS: usize = 5;
const ON_A_PAGE: usize = 6;

/// What a rule gives for one cell.
pub struct Found {
    pub strength: Strength,
    pub within_limits: bool,
    pub too_slender: bool,
    /// More columns for the dataset.
    pub details: Vec<(&'static str, Datum)>,
}

impl Found {
    pub fn of(strength: Strength, within_limits: bool) -> Found {
        Found { strength, within_limits, too_slender: false, details: Vec::new() }
    }
}

/// Where one cell's numbers go.
pub struct Record {
    /// The dataset for the plain section, and for the punched one.
    pub datasets: [&'static str; 2],
    pub keys: Vec<(&'static str, Datum)>,
    /// The columns of the nominal and the two available strengths.
    pub strengths: [&'static str; 3],
    /// Whether a refusal is a fault of the catalog rather than a gap to be expected.
    pub is_essential: bool,
}

pub fn table(topic: Topic, title: impl Into<Text>, tab: impl Into<Text>, note: &'static Word) -> Table {
    let mut table = Table::new(topic, title, tab);
    table.note(note);
    table
}

pub fn factors(tag: &str, Factors { phi, omega }: Factors) -> Text {
    Text::join(
        " · ",
        [("φ", phi), ("Ω", omega)]
            .map(|(symbol, value)| Text::equation(&format!("{symbol}_{tag}"), Text::fixed(value, 2))),
    )
}

/// One column's cell, and the punched one beside it.
pub fn cells(
    work: &mut Work,
    table: &mut Table,
    (title, unit): (Text, unit::Unit),
    record: &Record,
    rule: impl Fn(&mut Sheet, &Member) -> Result<Found, NotCovered>,
) -> Vec<(Column, Cell)> {
    let members = [Some(&work.basis.plain), work.basis.punched.as_ref()];
    let results: Vec<_> =
        members.into_iter().flatten().map(|member| work.sheet.trial(|sheet| rule(sheet, member))).collect();
    let is_pair = results.len() > 1;
    let cell = |(at, result): (usize, Result<Found, NotCovered>)| {
        let found = result.as_ref().ok();
        let values = [|it: &Strength| it.nominal, |it: &Strength| it.available.ydkt, |it: &Strength| it.available.gkt];
        let values = record
            .strengths
            .into_iter()
            .zip(values)
            .map(|(key, pick)| (key, Datum::of(found.map(|found| pick(&found.strength)), unit)));
        let marks = [
            ("governing", found.map_or("not-covered", |found| found.strength.governing.key).into()),
            ("outside_limits", found.is_some_and(|found| !found.within_limits).into()),
        ];
        let details = found.iter().flat_map(|found| found.details.iter().cloned());
        work.record(record.datasets[at], record.keys.iter().cloned().chain(values).chain(marks).chain(details));

        let cell = match &result {
            Err(reason) if record.is_essential && at == 0 => work.refused(table, reason),
            Err(reason) => table.dash(reason),
            Ok(found) => marked(table, found),
        };
        let column = Column::titled(title.clone(), unit, Style::Strength);
        (
            if is_pair {
                Column { title: [w::UNPUNCHED, w::PUNCHED][at].into(), ..column.under(title.clone()) }
            } else {
                column
            },
            cell,
        )
    };
    let cells = results.into_iter().enumerate().map(cell).collect();
    options_note(work, table);
    holes_note(work, table);
    cells
}

pub fn marked(table: &mut Table, found: &Found) -> Cell {
    if found.too_slender {
        table.note(Text::fill(w::NOTE_SLENDER, [Text::number(ADVISED_SLENDERNESS)]));
    }
    if !found.within_limits {
        table.note(Text::fill(
            w::NOTE_FALLBACK,
            [RATIONAL_ANALYSIS.phi, RATIONAL_ANALYSIS.omega].map(|factor| Text::fixed(factor, 2)),
        ));
    }
    Cell::strength(&found.strength, found.too_slender, !found.within_limits)
}

/// Whatever the project has chosen that changes a strength.
pub fn options_note(work: &Work, table: &mut Table) {
    let options = &work.settings.cold_formed;
    if table.topic == Topic::COMPRESSION || table.topic == Topic::FLEXURE {
        for (symbol, value, unit) in [("k_φ", options.k_phi, unit::N), ("L_m", options.restraint_spacing, unit::MM)] {
            value
                .iter()
                .for_each(|value| table.note(Text::fill(w::NOTE_RESTRAINT, [Text::stated(symbol, *value, unit)])));
        }
    }
    let takes_cold_work = [Topic::COMPRESSION, Topic::FLEXURE, Topic::SHEAR].contains(&table.topic);
    let notes = [
        (options.cold_work && takes_cold_work, w::NOTE_COLD_WORK),
        (options.inelastic_reserve && table.topic == Topic::FLEXURE, w::NOTE_RESERVE),
        (!is_ductile(&mut Sheet::default(), work.basis.plain.steel), w::LOW_DUCTILITY),
    ];
    notes.into_iter().filter(|(applies, _)| *applies).for_each(|(_, note)| table.note(note));
}

pub fn holes_note(work: &Work, table: &mut Table) {
    for row in work.settings.cold_formed.holes.iter().filter(|_| work.basis.punched.is_some()) {
        let size = Text::join("×", [row.depth].into_iter().chain(row.length).map(Text::number));
        table.note(Text::fill(
            if row.length.is_some() { w::NOTE_SLOTS } else { w::NOTE_ROUND_HOLES },
            [size, Text::Amount(row.spacing, unit::MM)],
        ));
    }
}

fn pages(table: &Table, cells: Vec<(Column, Cell)>) -> Vec<(Table, Vec<(Column, Cell)>)> {
    let is_grouped = cells.iter().any(|(column, _)| column.group.is_some());
    // Columns are shared evenly between the pages, and a punched one stays beside its unpunched one.
    let together = if cells.iter().any(|(column, _)| column.title == w::PUNCHED.into()) { 2 } else { 1 };
    let (mut rest, mut pages) = (&cells[..], Vec::new());
    for left in (1..=cells.len().div_ceil(if is_grouped { ON_A_PAGE } else { BESIDE_MASS })).rev() {
        let page;
        (page, rest) = rest.split_at((rest.len() / together).div_ceil(left) * together);
        pages.push(page);
    }
    let numbered = |text: &Text, page: usize| {
        if pages.len() == 1 {
            text.clone()
        } else {
            Text::fill(w::PART_OF, [text.clone(), Text::number(page as f64 + 1.0)])
        }
    };
    let page = |(at, cells): (usize, &&[(Column, Cell)])| {
        (Table { title: numbered(&table.title, at), tab: numbered(&table.tab, at), ..table.clone() }, cells.to_vec())
    };
    pages.iter().enumerate().map(page).collect()
}

/// Adds the profile's row to the catalog.
pub fn publish(work: &mut Work, table: &Table, cells: Vec<(Column, Cell)>) {
    for (page, cells) in pages(table, cells) {
        let has_room = cells.iter().all(|(column, _)| column.group.is_none());
        let mass = has_room.then(|| work.quantity(work.basis.plain.gross.mass, unit::KG_M, 3));
        work.row(page, mass.into_iter().chain(cells));
    }
}

/// Adds a row named `name` to the profile's own version of `table`.
pub fn publish_own(work: &mut Work, table: &Table, name: Text, cells: Vec<(Column, Cell)>) {
    for (page, cells) in pages(table, cells) {
        match work.own_tables.iter_mut().find(|known| known.title == page.title) {
            None => work.own_tables.push(page.with_row(name.clone(), 0, cells)),
            Some(known) => {
                page.notes.into_iter().for_each(|note| known.note(note));
                known.rows.push(Row {
                    name: name.clone(),
                    series: 0,
                    cells: cells.into_iter().map(|(_, cell)| cell).collect(),
                });
            }
        }
    }
}

/// The value of `series` that a profile's sheet works through.
pub fn nearest(series: &[f64], target: f64) -> f64 {
    series.iter().copied().min_by(|a, b| (a - target).abs().total_cmp(&(b - target).abs())).unwrap_or(target)
}

/// Works a strength through on the profile's own sheet.
pub fn show<T>(work: &mut Work, rule: impl FnOnce(&mut Sheet, &Member) -> Result<T, NotCovered>) {
    if let Err(NotCovered(reason)) = rule(&mut work.sheet, work.basis.worked()) {
        work.sheet.warn(Text::fill(w::NOTE_NOT_COVERED, [reason]));
    }
}
