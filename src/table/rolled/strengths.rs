//! The strengths that no length changes: tension, shear and torsion.

use super::{Work, cell, data, mass, table};
use crate::calc::prelude::*;
use crate::calc::unit::{KN, KNM};
use crate::check::rolled::cells;
use crate::codes::actions::{RUPTURE, SHEAR_X, YIELDING};
use crate::codes::cythye::members::net_area::{Connection, Fastening, Through};
use crate::codes::cythye::members::tension::{self, Ends};
use crate::codes::cythye::members::{FACTORS, Member, shear, torsion};
use crate::table::{Cell, Column, Datum, Style, Topic};

pub(super) const TENSION: Topic = Topic { rank: 20, title: w::TENSION };

/// The Ae/Ag that rupture is tabulated for.
const EFFECTIVE_SHARE: f64 = 0.75;

pub(super) fn tension(work: &mut Work, member: &Member) {
    let mut table = table(work, member, TENSION, w::ROLLED_TABLE_TENSION.into(), w::TENSION.into(), &[]);
    table.note(Text::fill(w::ROLLED_NOTE_TENSION, [Text::number(EFFECTIVE_SHARE)]));
    let (length, gusset, eccentricity, shear_lag) = (None, None, None, Some(EFFECTIVE_SHARE));
    let connection =
        Connection { through: Through::All, fastening: Fastening::Welds, length, gusset, eccentricity, shear_lag };
    let ends = Ends { connection: Some(connection), ..Ends::default() };
    let tie = work.sheet.trial(|sheet| tension::strength(sheet, member, None, &ends));
    let (mut cells, mut row) = (vec![mass(work)], Vec::new());
    for (state, keys) in
        [(YIELDING, ["yielding_ydkt_kN", "yielding_gkt_kN"]), (RUPTURE, ["rupture_ydkt_kN", "rupture_gkt_kN"])]
    {
        let found = tie.as_ref().map(|tie| if state == YIELDING { tie.yielding } else { tie.rupture });
        row.extend(
            keys.into_iter().zip(Method::BOTH.map(|method| Datum::of(found.ok().map(|found| found[method]), KN))),
        );
        let cell = found.map_or_else(
            |reason| table.dash(reason),
            |found| Cell::Strength {
                available: PerMethod::new(|method| found[method].value()),
                mark: state.mark,
                too_slender: false,
                fallback: false,
            },
        );
        cells.push((Column::titled(state.name, KN, Style::Strength), cell));
    }
    let longest = tension::SLENDERNESS_LIMIT * member.section.least_gyration().value();
    cells.push((
        Column::of(Def::new("L_max", unit::M, w::ROLLED_LONGEST_TIE), Style::Figures(3)),
        Cell::Number(longest),
    ));
    work.row(table, cells);
    work.record("tension", row);
    if tie.is_ok() {
        work.sheet.heading(w::TENSION);
        tension::strength(&mut work.sheet, member, None, &ends).ok();
    }
}

pub(super) fn shear(work: &mut Work, member: &Member) {
    let (gross, is_hollow) = (&member.section.gross, member.section.sizes.is_hollow());
    let mut table = table(work, member, Topic::SHEAR, w::ROLLED_TABLE_SHEAR.into(), w::SHEAR.into(), &[]);
    table.note(Text::fill(w::ROLLED_NOTE_SHEAR, [FACTORS.phi, FACTORS.omega].map(|factor| Text::fixed(factor, 2))));
    let sheet = &mut work.sheet;
    sheet.heading(w::SHEAR_Y);
    let along_y = cells::shear(sheet, member);
    let along_x = (gross.ix != gross.iy).then(|| {
        sheet.heading(w::SHEAR_X);
        shear::along_x(sheet, member, None).strength(sheet, SHEAR_X)
    });
    let twist = is_hollow.then(|| {
        sheet.heading(w::TORSION);
        torsion::of_tube(sheet, member, None)
    });
    work.record("shear", data(["Vn_kN", "ydkt_kN", "gkt_kN"], along_y.as_ref().ok()));
    let mut cells = vec![mass(work)];
    for (name, unit, strength) in [(w::SHEAR_Y, KN, Some(along_y)), (w::SHEAR_X, KN, along_x), (w::TORSION, KNM, twist)]
    {
        let title = Text::join(", ", [name.into(), unit.label.into()]);
        cells.push((
            Column::titled(title, unit, Style::Strength),
            strength.map_or(Cell::Empty, |found| cell(work, &mut table, &found)),
        ));
    }
    work.row(table, cells);
}
