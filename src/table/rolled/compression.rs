//! Tables of compressive strength against length.

use super::{Work, data, mass, pages, worked_length};
use crate::calc::prelude::*;
use crate::calc::unit::{KN, M};
use crate::check::rolled::cells;
use crate::codes::cythye::members::compression::{Column as Found, SLENDERNESS_LIMIT, Truss};
use crate::codes::cythye::members::{FACTORS, Member, classes};
use crate::input::member::ColumnLengths;
use crate::section::rolled::Form;
use crate::table::{Cell, Column, Row, Style, Table, Topic};

/// How a column of a table is held.
#[derive(Clone, Copy)]
struct Bracing {
    title: &'static Word,
    tab: &'static str,
    heading: &'static Word,
    note: &'static Word,
    /// Lcy = Lcz, over Lcx.
    fraction: f64,
    truss: Option<Truss>,
}

const FREE: Bracing = Bracing {
    title: w::ROLLED_TABLE_FREE,
    tab: "P",
    heading: w::ROLLED_FREE,
    note: w::ROLLED_NOTE_FREE,
    fraction: 1.0,
    truss: None,
};
const BRACED: Bracing = Bracing {
    title: w::ROLLED_TABLE_BRACED,
    tab: "Px",
    heading: w::X_AXIS,
    note: w::ROLLED_NOTE_BRACED,
    fraction: 0.0,
    truss: None,
};
const IN_TRUSS: Bracing = Bracing {
    title: w::ROLLED_TABLE_TRUSS,
    tab: "P 8.3",
    heading: w::ROLLED_BY_ONE_LEG,
    note: w::ROLLED_NOTE_TRUSS,
    fraction: 1.0,
    truss: Some(Truss { is_planar: true, by_long_leg: true }),
};

fn lengths(x: f64, fraction: f64) -> ColumnLengths {
    ColumnLengths { x, y: x * fraction, twist: Some(x * fraction) }
}

fn is_too_slender(found: &Found) -> bool {
    found.slenderness.above(SLENDERNESS_LIMIT).holds()
}

pub(super) fn add(work: &mut Work, member: &Member) {
    let (settings, gross) = (work.settings, &member.section.gross);
    work.sheet.heading(w::COMPRESSION);
    let elements = classes::in_compression(&mut work.sheet, member);
    let column = |work: &mut Work, lengths: ColumnLengths, truss: Option<Truss>| {
        work.sheet.trial(|sheet| cells::column(sheet, member, &elements, lengths, truss))
    };
    let bracings: &[Bracing] = match member.section.form {
        Form::Angle(_) => &[FREE, IN_TRUSS],
        _ if gross.ix == gross.iy => &[FREE],
        _ => &[FREE, BRACED],
    };

    let mut own = table(work, member, w::COMPRESSION_TABLE.into(), Text::default());
    own.corner = Text::symbol("L_c");
    own.rows = settings
        .column_lengths
        .iter()
        .map(|length| Row { name: Text::Amount(*length, M), series: 0, cells: Vec::new() })
        .collect();
    for bracing in bracings {
        let mut all = Vec::new();
        for (title, tab, page) in pages(&settings.column_lengths, bracing.title, bracing.tab) {
            let (mut table, mut cells) = (table(work, member, title, tab), vec![mass(work)]);
            table.note(bracing.note);
            for &length in page {
                let cell = match column(work, lengths(length, bracing.fraction), bracing.truss) {
                    Ok(found) => {
                        if is_too_slender(&found) {
                            table.note(Text::fill(w::NOTE_SLENDER, [Text::number(SLENDERNESS_LIMIT)]));
                        }
                        Cell::strength(&found.strength, is_too_slender(&found), false)
                    }
                    // 8.3 is an option; the member itself is covered.
                    Err(reason) if bracing.truss.is_some() => table.dash(&reason),
                    Err(reason) => work.refused(&mut table, &reason),
                };
                all.push(cell.clone());
                cells.push((Column::titled(Text::stated("L_c", length, M), KN, Style::Strength), cell));
            }
            table.notes.iter().for_each(|note| own.note(note.clone()));
            // Small angles are too slender for 8.3 at every length of a later page.
            let is_void = bracing.truss.is_some()
                && all.len() > page.len()
                && cells[1..].iter().all(|(_, cell)| *cell == Cell::NotCovered);
            if !is_void {
                work.row(table, cells);
            }
        }
        own.columns.push(Column::titled(bracing.heading, KN, Style::Strength));
        own.rows.iter_mut().zip(all).for_each(|(row, cell)| row.cells.push(cell));
    }
    work.own_tables.push(own);

    for &length in &settings.column_lengths {
        for lengths in settings.brace_fractions.iter().map(|fraction| lengths(length, *fraction)) {
            let found = column(work, lengths, None).ok();
            let place = [("KxLx_mm", lengths.x.into()), ("KyLy_mm", lengths.y.into())];
            let too_slender = found.as_ref().is_some_and(is_too_slender);
            let rest = [("KtLt_mm", lengths.y.into()), ("too_slender", too_slender.into())];
            let strength = data(["Pn_kN", "ydkt_kN", "gkt_kN"], found.as_ref().map(|found| &found.strength));
            work.record("compression", place.into_iter().chain(strength).chain(rest));
        }
    }
    match cells::column(&mut work.sheet, member, &elements, lengths(worked_length(&settings.column_lengths), 1.0), None)
    {
        Ok(found) if is_too_slender(&found) => {
            work.sheet.warn(Text::fill(w::OUTSIDE_LIMIT, [w::SLENDERNESS.into(), "ÇYTHYE 8.1.1".into()]))
        }
        Ok(_) => {}
        Err(reason) => work.sheet.not_covered(reason),
    }
}

fn table(work: &Work, member: &Member, title: Text, tab: Text) -> Table {
    let mut table = super::table(work, member, Topic::COMPRESSION, title, tab, &[("c", FACTORS)]);
    table.note(w::ROLLED_NOTE_COMPRESSION);
    if matches!(member.section.form, Form::DoubleAngle(..) | Form::DoubleChannel(..)) {
        table.note(w::ROLLED_NOTE_PAIR);
    }
    table
}
