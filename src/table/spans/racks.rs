//! The load on a pair of pallet beams.

use super::{Rows, TOPIC, capacity, limit_name, option_notes, publish};
use crate::calc::prelude::*;
use crate::calc::unit::{KN, M};
use crate::check::purlin::beam::{self, Direction};
use crate::check::purlin::section::Basis;
use crate::check::purlin::strengths::Strengths;
use crate::input::purlin::{Bracing, Details, Layout, System};
use crate::input::spans::Racks;
use crate::table::{Cell, Column, Datum, Style, Table};

pub(super) fn add(rows: &mut Rows, sections: &[Basis], given: &Racks) {
    let layout = Layout::new(System::SIMPLE, Bracing::NONE, Details::default());
    let (mut strengths, limit) = (Strengths::new(sections, layout.bracing), given.deflection_limit);
    let stiffness = strengths.stiffness(&mut rows.sheet);
    let analysis = beam::analyse(&layout, sections, 0.0);
    let mut strong = Table::new(TOPIC, w::PALLET_TABLE, w::TAB_PALLET);
    let title = Text::fill(w::PALLET_DEFLECTION_TABLE, [limit_name(limit)]);
    let mut stiff = Table::new(TOPIC, title, w::TAB_PALLET_DEFLECTION);
    for table in [&mut strong, &mut stiff] {
        table.note(w::PALLET_NOTE);
        option_notes(rows, table, rows.settings.spans.punched);
    }
    strong.note(if sections[0].cold().is_some() { w::SPANS_MARKS } else { w::SPANS_MARKS_ROLLED });
    stiff.note(w::SPANS_DEFLECTION_NOTE);

    let (mut strong_cells, mut stiff_cells) = (Vec::new(), Vec::new());
    for &span in &given.lengths {
        let (pair, sheet, analysis) = (2.0 * span, &mut rows.sheet, analysis.clone());
        let strength = analysis.clone().and_then(|analysis| {
            capacity::strength(sheet, &mut strengths, (&layout, &analysis), span, Direction::Gravity)
        });
        let deflection =
            analysis.and_then(|it| Ok(pair * capacity::deflection(sheet, &stiffness.clone()?, &it, span, limit)));
        let column = |style: Style| Column::titled(Text::stated("L", span, M), KN, style);
        strong_cells.push((column(Style::Strength), capacity::cell(&mut strong, &strength, pair)));
        let cell = deflection.as_ref().map_or_else(|reason| stiff.dash(reason), |load| Cell::Number(*load));
        stiff_cells.push((column(Style::Figures(3)), cell));

        let (strength, force) = (strength.ok(), |it: Option<f64>| it.map_or(Datum::Blank, |it| KN.shown(it).into()));
        let data = [
            ("span_mm", span.into()),
            ("ydkt_kN", force(strength.as_ref().map(|it| pair * it.load.ydkt))),
            ("gkt_kN", force(strength.as_ref().map(|it| pair * it.load.gkt))),
            ("deflection_limit", limit.into()),
            ("deflection_kN", force(deflection.ok())),
        ];
        rows.record("racks", data.into_iter().chain(capacity::marks(strength.as_ref())));
    }
    publish(rows, &strong, &strong_cells);
    publish(rows, &stiff, &stiff_cells);
}
