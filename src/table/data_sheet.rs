//! One profile on one page.

use super::profile::{self, Computed, Listing};
use super::{Cell, Style, Table, Topic};
use crate::calc::Text;
use crate::calc::number::{FIGURES, Numeral};
use crate::document::DataSheet;
use crate::input::project::Settings;
use crate::words::w;

/// The sizes and the gross properties come first; later tables of properties need their headings to be understood.
const PROPERTY_TABLES: usize = 3;

pub fn data_sheet(listing: Listing, Computed { rows, own_tables, report, .. }: &Computed) -> DataSheet {
    // A data sheet has the properties even if the book leaves that chapter out.
    let recomputed = (!listing.settings.wants(Topic::PROPERTIES)).then(|| {
        let settings = &Settings { tables: Some(vec![Topic::PROPERTIES.title.key]), ..listing.settings.clone() };
        profile::compute(Listing { settings, ..listing }).rows
    });
    let rows = recomputed.as_ref().unwrap_or(rows);
    let (mut properties, mut notes) = (Vec::new(), Vec::new());
    for table in rows.tables.iter().filter(|table| table.topic == Topic::PROPERTIES).take(PROPERTY_TABLES) {
        for (column, cell) in table.columns.iter().zip(table.rows.iter().flat_map(|row| &row.cells)) {
            let (Some(_), Cell::Number(value)) = (&column.def, cell) else { continue };
            let number = match (column.style, column.unit.shown(*value)) {
                (Style::Figures(figures), shown) => Numeral::significant(shown, figures),
                (_, shown) => Numeral::new(shown, FIGURES),
            };
            let is_repeated = table.columns.iter().filter(|other| other.title == column.title).count() > 1;
            let group = column.group.clone().filter(|_| is_repeated);
            let name = Text::join(", ", [column.title.clone()].into_iter().chain(group));
            if properties.iter().all(|(known, _)| *known != name) {
                properties.push((name, Text::join("\u{a0}", [Text::Numeral(number), column.unit.label.into()])));
            }
        }
        for note in table.notes.iter().filter(|note| **note != w::NOTE_TBDY.into()) {
            notes.extend((!notes.contains(note)).then(|| note.clone()));
        }
    }
    // What does not fit is left out from the end, so every chapter's first table comes before any second one.
    let turn = |at: usize| own_tables[..at].iter().filter(|earlier| earlier.topic == own_tables[at].topic).count();
    let mut order: Vec<usize> = (0..own_tables.len()).collect();
    order.sort_by_key(|at| turn(*at));
    DataSheet {
        title: report.subject.clone(),
        conditions: listing.profile.steel.description(),
        sketch: report.sheet.sketch.clone(),
        properties,
        notes,
        tables: order.into_iter().map(|at| Table { charts: Vec::new(), ..own_tables[at].clone() }).collect(),
    }
}
