//! Span tables.

use super::capacity::{self, Capacity};
use super::{Rows, TOPIC, limit_name, option_notes, publish};
use crate::calc::prelude::*;
use crate::calc::unit::{KN_M, M};
use crate::check::purlin::analysis::Analysis;
use crate::check::purlin::beam::{self, Direction};
use crate::check::purlin::describe;
use crate::check::purlin::strengths::{Basis, Strengths};
use crate::input::purlin::Layout;
use crate::input::spans::Options;
use crate::table::{Cell, Column, Datum, Row, Style, Table};

/// One layout at one span.
struct Found {
    span: f64,
    /// By direction.
    strength: [Result<Capacity, NotCovered>; 2],
    /// By limit.
    deflection: Vec<Result<f64, NotCovered>>,
}

pub(super) fn add(rows: &mut Rows, sections: &[Basis]) {
    let (options, shape) = (&rows.settings.spans, &rows.profile.section.shape);
    for &system in options.systems.iter().filter(|system| system.suits(shape)) {
        // Bracing changes a deflection only by leaving a skew section free.
        let mut deflections = [None, None];
        for &bracing in &options.bracings {
            let layout = Layout::new(system, bracing, options.details);
            let found = rows.sheet.trial(|sheet| compute(sheet, options, sections, &layout));
            let is_free = sections[0].is_free(bracing);
            record(rows, &layout, &found);
            let is_alike = sections[0].is_reversible() && !bracing.is_sheeted() && layout.details.bearing.is_none();
            let directions = match is_alike {
                true => vec![(Direction::Gravity, w::SPANS_EITHER_WAY)],
                false => Direction::BOTH.map(|direction| (direction, direction.name())).into(),
            };
            for &(direction, name) in &directions {
                let mut table = strength_table(rows, &layout, Some(name));
                let cell = |at: &Found| {
                    let column = Column::titled(Text::stated("L", at.span, M), KN_M, Style::Strength);
                    (column, capacity::cell(&mut table, &at.strength[direction as usize], 1.0))
                };
                let cells: Vec<_> = found.iter().map(cell).collect();
                publish(rows, &table, &cells);
            }
            if rows.own_tables.is_empty() {
                own_table(rows, &layout, &found, &directions);
            }
            deflections[usize::from(is_free)] = Some((layout, found, is_free));
        }
        for (layout, found, is_free) in deflections.into_iter().flatten() {
            deflection_tables(rows, &layout, &found, is_free);
        }
    }
}

fn compute(sheet: &mut Sheet, options: &Options, sections: &[Basis], layout: &Layout) -> Vec<Found> {
    let strengths = &mut Strengths::new(sections, layout.bracing);
    let stiffness = strengths.stiffness(sheet);
    // One analysis serves all the spans whose laps are the same share of them.
    let (mut known, mut found): (Option<(_, Result<Analysis, NotCovered>)>, _) = (None, Vec::new());
    for &span in &options.lengths {
        let lap = beam::lap(layout, strengths.sections, span);
        known.take_if(|(known, _)| *known != lap);
        let analyse = || (lap.clone(), lap.clone().and_then(|lap| beam::analyse(layout, strengths.sections, lap)));
        let (_, analysis) = &*known.get_or_insert_with(analyse);
        let analysis = || analysis.as_ref().map_err(NotCovered::clone);
        let strength =
            Direction::BOTH.map(|way| capacity::strength(sheet, strengths, (layout, analysis()?), span, way));
        let deflection = |limit: &f64| Ok(capacity::deflection(sheet, &stiffness.clone()?, analysis()?, span, *limit));
        found.push(Found { span, strength, deflection: options.deflection_limits.iter().map(deflection).collect() });
    }
    found
}

fn record(rows: &mut Rows, layout: &Layout, found: &[Found]) {
    let number = |value: Option<f64>| value.map_or(Datum::Blank, Datum::from);
    for (at, direction) in found.iter().flat_map(|at| Direction::BOTH.map(|direction| (at, direction))) {
        let strength = at.strength[direction as usize].as_ref().ok();
        for (limit, deflection) in rows.settings.spans.deflection_limits.iter().zip(&at.deflection) {
            let data = [
                ("system", layout.system.key.into()),
                ("span_mm", at.span.into()),
                ("bracing", layout.bracing.key.into()),
                ("direction", direction.key().into()),
                ("ydkt_kN_m", number(strength.map(|it| it.load.ydkt))),
                ("gkt_kN_m", number(strength.map(|it| it.load.gkt))),
                ("deflection_limit", (*limit).into()),
                ("deflection_kN_m", number(deflection.as_ref().ok().copied())),
            ];
            rows.record("spans", data.into_iter().chain(capacity::marks(strength)));
        }
    }
}

fn strength_table(rows: &Rows, layout: &Layout, direction: Option<&'static Word>) -> Table {
    let names = [layout.system.name.into(), describe::bracing(layout.bracing)];
    let names = Text::join(", ", names.into_iter().chain(direction.map(Text::from)));
    let mut table = Table::new(TOPIC, Text::join(" · ", [w::SPANS_TABLE.into(), names.clone()]), names);
    let is_rolled = matches!(rows.profile.section.shape, crate::section::Shape::Rolled(_));
    table.note(w::SPANS_NOTE);
    table.note(if is_rolled { w::SPANS_MARKS_ROLLED } else { w::SPANS_MARKS });
    describe::system_notes(layout).into_iter().chain(describe::support_notes(layout)).for_each(|it| table.note(it));
    if rows.settings.cold_formed.k_phi.is_some() && !is_rolled {
        table.note(w::PURLIN_KPHI_HELD_ONLY);
    }
    option_notes(rows, &mut table, rows.settings.spans.punched);
    table
}

fn deflection_cell(table: &mut Table, load: &Result<f64, NotCovered>) -> Cell {
    load.as_ref().map_or_else(|reason| table.dash(reason), |load| Cell::Number(*load))
}

fn deflection_tables(rows: &mut Rows, layout: &Layout, found: &[Found], is_free: bool) {
    for (index, &limit) in rows.settings.spans.deflection_limits.iter().enumerate() {
        let bracing = is_free.then(|| describe::bracing(layout.bracing));
        let name = Text::join(", ", [layout.system.name.into()].into_iter().chain(bracing));
        let title = Text::join(" · ", [Text::fill(w::SPANS_DEFLECTION_TABLE, [limit_name(limit)]), name.clone()]);
        let tab = Text::join(" ", [w::ROLLED_DEFLECTION.into(), Text::number(limit), name]);
        let mut table = Table::new(TOPIC, title, tab);
        table.note(w::SPANS_DEFLECTION_NOTE);
        describe::system_notes(layout).into_iter().for_each(|note| table.note(note));
        option_notes(rows, &mut table, rows.settings.spans.punched);
        if is_free {
            table.note(w::SPANS_FREE_NOTE);
        }
        let cell = |at: &Found| {
            let column = Column::titled(Text::Amount(at.span, M), KN_M, Style::Figures(3)).under(w::SHEETED_SPAN);
            (column, deflection_cell(&mut table, &at.deflection[index]))
        };
        let cells: Vec<_> = found.iter().map(cell).collect();
        publish(rows, &table, &cells);
    }
}

/// The first layout, with a row for each span.
fn own_table(rows: &mut Rows, layout: &Layout, found: &[Found], directions: &[(Direction, &'static Word)]) {
    let mut table = strength_table(rows, layout, None);
    table.corner = Text::symbol("L");
    table.note(w::SPANS_DEFLECTION_NOTE);
    let limit = |limit: &f64| Column::titled(limit_name(*limit), KN_M, Style::Figures(3));
    table.columns = directions.iter().map(|(_, name)| Column::titled(*name, KN_M, Style::Strength)).collect();
    table.columns.extend(rows.settings.spans.deflection_limits.iter().map(limit));
    for at in found {
        let strength =
            |(direction, _): &(Direction, _)| capacity::cell(&mut table, &at.strength[*direction as usize], 1.0);
        let mut cells: Vec<Cell> = directions.iter().map(strength).collect();
        cells.extend(at.deflection.iter().map(|load| deflection_cell(&mut table, load)));
        table.rows.push(Row { name: Text::Amount(at.span, M), series: 0, cells });
    }
    rows.own_tables.push(table);
}
