//! Tables and charts of bending strength against unbraced length.

use super::{Work, cell, data, mass, pages, worked_length};
use crate::calc::chart::{Axis, Chart, Series};
use crate::calc::prelude::*;
use crate::calc::unit::{KNM, M};
use crate::check::rolled::cells;
use crate::codes::actions::{FLEXURE_X, FLEXURE_Y};
use crate::codes::cythye::members::flexure::Bending;
use crate::codes::cythye::members::{FACTORS, Member};
use crate::section::rolled::Form;
use crate::table::{Cell, Column, Datum, Row, Style, Table, Topic};

/// Intervals along a curve.
const STEPS: usize = 48;

fn table(work: &Work, member: &Member, title: Text, tab: Text) -> Table {
    let mut table = super::table(work, member, Topic::FLEXURE, title, tab, &[("b", FACTORS)]);
    table.note(w::ROLLED_NOTE_FLEXURE);
    let own = match &member.section.form {
        Form::Angle(shape) => {
            Some(if shape.has_equal_legs() { w::ROLLED_NOTE_EQUAL_ANGLE } else { w::ROLLED_NOTE_UNEQUAL_ANGLE })
        }
        Form::Channel(_) => Some(w::ROLLED_CHANNEL_UNTWISTED),
        Form::DoubleChannel(..) => Some(w::ROLLED_CHANNELS_APART),
        Form::Box(_) => Some(w::ROLLED_NOTE_TUBE),
        _ => member.section.gross.offset[1].map(|_| w::ROLLED_TOP_COMPRESSED),
    };
    own.into_iter().for_each(|note| table.note(note));
    table
}

fn strength(work: &mut Work, member: &Member, unbraced: f64) -> Result<Strength, NotCovered> {
    work.sheet.trial(|sheet| cells::flexure(sheet, member, true, unbraced, 1.0))
}

fn weak_axis(sheet: &mut Sheet, member: &Member) -> Result<Strength, NotCovered> {
    Bending::about_y(sheet, member)?.strength(sheet, member, FLEXURE_Y, None, &fixed(1.0, 1))
}

pub(super) fn add(work: &mut Work, member: &Member) {
    let (lengths, gross) = (&work.settings.rolled.unbraced_lengths, &member.section.gross);
    let free = work.sheet.trial(|sheet| cells::strong_axis(sheet, member, true, false)).ok();
    let limits = free.as_ref().and_then(|(bending, _)| bending.limiting_lengths());
    let has_weak_axis = gross.ix != gross.iy
        && matches!(member.section.form, Form::I(_) | Form::Channel(_) | Form::Box(_) | Form::Plate { .. });
    let weak = has_weak_axis.then(|| work.sheet.trial(|sheet| weak_axis(sheet, member)));

    let mut held = table(work, member, w::ROLLED_TABLE_HELD.into(), "M".into());
    let strong = strength(work, member, 0.0);
    let limit = |at: usize, symbol: &'static str, phrase: &'static Word| {
        (Column::of(Def::new(symbol, M, phrase), Style::Figures(3)), limits.map(|limits| limits[at]).into())
    };
    let cells = [
        mass(work),
        (Column::titled(w::X_AXIS, KNM, Style::Strength), cell(work, &mut held, &strong)),
        limit(0, "L_p", w::ROLLED_LP),
        limit(1, "L_r", w::ROLLED_LR),
        (
            Column::titled(w::Y_AXIS, KNM, Style::Strength),
            weak.as_ref().map_or(Cell::Empty, |weak| cell(work, &mut held, weak)),
        ),
    ];
    work.row(held, cells);
    if let Some(weak) = &weak {
        work.record("flexure-y", data(["Mn_kNm", "ydkt_kNm", "gkt_kNm"], weak.as_ref().ok()));
    }

    let found: Vec<_> = lengths.iter().map(|length| (*length, strength(work, member, *length))).collect();
    for (length, strength) in &found {
        let axis = strength.as_ref().map_or("x", |strength| strength.action.axis);
        let rest = [
            ("axis", axis.into()),
            ("Lp_mm", Datum::of(limits.map(|it| it[0]), unit::MM)),
            ("Lr_mm", Datum::of(limits.map(|it| it[1]), unit::MM)),
        ];
        let strength = data(["Mn_kNm", "ydkt_kNm", "gkt_kNm"], strength.as_ref().ok());
        work.record("flexure", [("Lb_mm", (*length).into())].into_iter().chain(strength).chain(rest));
    }
    if let Some((_, action)) = free.filter(|(bending, _)| bending.can_buckle()) {
        against_length(work, member, action, &found, limits);
    }

    work.sheet.heading(FLEXURE_X.name);
    if let Err(reason) = cells::flexure(&mut work.sheet, member, true, worked_length(lengths), 1.0) {
        work.sheet.not_covered(reason);
    }
    if has_weak_axis {
        work.sheet.heading(FLEXURE_Y.name);
        if let Err(reason) = weak_axis(&mut work.sheet, member) {
            work.sheet.not_covered(reason);
        }
    }
}

fn against_length(
    work: &mut Work,
    member: &Member,
    action: Action,
    found: &[(f64, Result<Strength, NotCovered>)],
    limits: Option<[Var; 2]>,
) {
    let (title, tab) =
        if action == FLEXURE_X { (w::ROLLED_TABLE_UNBRACED, "Mx") } else { (w::ROLLED_TABLE_MAJOR, "Mw") };
    let mut found = found.iter().filter(|(length, _)| *length > 0.0);
    let lengths: Vec<f64> = found.clone().map(|(length, _)| *length).collect();
    let Some(&longest) = lengths.last() else { return };
    let mut own = table(work, member, title.into(), Text::default());
    own.corner = Text::symbol("L_b");
    own.columns = vec![Column::titled(action.name, KNM, Style::Strength)];
    own.charts.extend(limits.and_then(|limits| chart(work, member, longest, limits)));
    for (title, tab, page) in pages(&lengths, title, tab) {
        let (mut table, mut cells) = (table(work, member, title, tab), vec![mass(work)]);
        for (length, strength) in found.by_ref().take(page.len()) {
            let cell = cell(work, &mut table, strength);
            own.rows.push(Row { name: Text::Amount(*length, M), series: 0, cells: vec![cell.clone()] });
            cells.push((Column::titled(Text::stated("L_b", *length, M), KNM, Style::Strength), cell));
        }
        work.row(table, cells);
    }
    work.own_tables.push(own);
}

/// For the profile's own sheet.
fn chart(work: &mut Work, member: &Member, longest: f64, limits: [Var; 2]) -> Option<Chart> {
    let mut lengths: Vec<f64> = (0..=STEPS).map(|at| longest * at as f64 / STEPS as f64).collect();
    lengths.extend(limits.map(Var::value).into_iter().filter(|length| *length < longest));
    lengths.sort_by(f64::total_cmp);
    let point = |length: f64| Some([length, strength(work, member, length).ok()?.available.ydkt.value()]);
    let points: Vec<_> = lengths.into_iter().map(point).collect::<Option<_>>()?;
    Some(Chart {
        title: w::ROLLED_CHART.into(),
        x: Axis::new(Text::symbol("L_b"), M),
        y: Axis::new(Text::symbol("φ_b M_n"), KNM),
        series: vec![Series { name: work.profile.section.title(), points }],
        marks: Vec::new(),
    })
}
