//! Span tables.

use std::rc::Rc;

use super::capacity::{self, Capacity};
use super::{Rows, TOPIC, limit_name, option_notes, publish};
use crate::calc::prelude::*;
use crate::calc::unit::{KN_M, M};
use crate::check::purlin::analysis::Analysis;
use crate::check::purlin::beam::{self, Direction};
use crate::check::purlin::describe;
use crate::check::purlin::section::Basis;
use crate::check::purlin::strengths::Strengths;
use crate::input::purlin::{Bracing, Layout, System};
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
            let found = compute(&mut rows.sheet, options, sections, &layout);
            let is_free = sections[0].is_free(bracing);
            record(rows, &layout, &found);
            let directions = match is_alike(sections, &layout) {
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

/// Whether uplift gives what gravity does.
fn is_alike(sections: &[Basis], layout: &Layout) -> bool {
    sections[0].is_reversible() && !layout.bracing.is_sheeted() && layout.details.bearing.is_none()
}

fn compute(sheet: &mut Sheet, options: &Options, sections: &[Basis], layout: &Layout) -> Vec<Found> {
    // One analysis serves all the spans whose laps are the same share of them.
    let mut analyses: Vec<Result<(f64, Rc<Analysis>), NotCovered>> = Vec::new();
    for &span in &options.lengths {
        analyses.push(beam::lap(layout, sections, span).and_then(|lap| match analyses.last() {
            Some(Ok(known)) if known.0 == lap => Ok(known.clone()),
            _ => Ok((lap, Rc::new(beam::analyse(layout, sections, lap)?))),
        }));
    }
    let spans = || options.lengths.iter().zip(&analyses).map(|(span, found)| (*span, found.clone().map(|(_, it)| it)));
    // Each direction starts afresh, so that its table has the assumptions of its own strengths and no others.
    let mut loaded = |direction: Direction| -> Vec<_> {
        let strengths = &mut Strengths::new(sections, layout.bracing);
        sheet.trial(|sheet| {
            spans().map(|(span, it)| capacity::strength(sheet, strengths, (layout, &*it?), span, direction)).collect()
        })
    };
    let gravity = loaded(Direction::Gravity);
    let uplift = if is_alike(sections, layout) { gravity.clone() } else { loaded(Direction::Uplift) };
    sheet.trial(|sheet| {
        let stiffness = Strengths::new(sections, layout.bracing).stiffness(sheet);
        let found = |((span, analysis), strength): ((f64, Result<Rc<Analysis>, NotCovered>), (_, _))| {
            let load =
                |limit: &f64| Ok(capacity::deflection(sheet, &stiffness.clone()?, &*analysis.clone()?, span, *limit));
            Found { span, strength: strength.into(), deflection: options.deflection_limits.iter().map(load).collect() }
        };
        spans().zip(gravity.into_iter().zip(uplift)).map(found).collect()
    })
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

/// For a worksheet's tab.
fn short_system(system: System) -> Text {
    let Some(count) = system.counts.first() else { return system.name.into() };
    let count = format!("{count}{}", if system.counts.len() > 1 { "+" } else { "" });
    Text::fill(if system.lapped { w::TAB_SPANS_LAPPED } else { w::TAB_SPANS }, [count.as_str().into()])
}

fn short_bracing(bracing: Bracing) -> Text {
    let rods =
        (bracing.rods > 0 || !bracing.held[0]).then(|| Text::fill(w::TAB_RODS, [Text::number(bracing.rods as f64)]));
    let held = bracing.held[0].then(|| if bracing.held[1] { w::TAB_BRACED } else { w::TAB_SHEETING }.into());
    Text::join("+", held.into_iter().chain(rods))
}

fn strength_table(rows: &Rows, layout: &Layout, direction: Option<&'static Word>) -> Table {
    let names = [layout.system.name.into(), describe::bracing(layout.bracing)];
    let names = Text::join(", ", names.into_iter().chain(direction.map(Text::from)));
    let arrow =
        direction.filter(|name| *name != w::SPANS_EITHER_WAY).map(|it| if it == w::PURLIN_UPLIFT { "↑" } else { "↓" });
    let tab = [short_system(layout.system), short_bracing(layout.bracing)].into_iter().chain(arrow.map(Text::from));
    let mut table = Table::new(TOPIC, Text::join(" · ", [w::SPANS_TABLE.into(), names]), Text::join(" ", tab));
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
        let title = Text::join(" · ", [Text::fill(w::SPANS_DEFLECTION_TABLE, [limit_name(limit)]), name]);
        let tab = [Text::fill(w::TAB_SPANS_DEFLECTION, [Text::number(limit)]), short_system(layout.system)];
        let tab = Text::join(" ", tab.into_iter().chain(is_free.then(|| short_bracing(layout.bracing))));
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
