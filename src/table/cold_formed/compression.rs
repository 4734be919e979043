//! Tables of compressive strength against length.

use super::Work;
use crate::calc::prelude::*;
use crate::calc::unit::{KG_M, KN, M};
use crate::codes::aisi_s100::compression::{ADVISED_SLENDERNESS, Column as Found, FACTORS, distortional};
use crate::codes::aisi_s100::limits::RATIONAL_ANALYSIS;
use crate::input::member::ColumnLengths;
use crate::table::{Cell, Column, Datum, Row, Style, Table, Topic};

/// Strength columns that fit across a page.
const COLUMNS_ON_A_PAGE: usize = 5;

/// The cell that a profile's sheet works through is the one nearest to this KxLx, in mm, braced at mid-length.
const WORKED_LENGTH: f64 = 3000.0;

fn lengths(x: f64, fraction: f64) -> ColumnLengths {
    ColumnLengths { x, y: x * fraction, twist: Some(x * fraction) }
}

pub(super) fn add(work: &mut Work) {
    let settings = work.settings;
    for (page, fractions) in settings.brace_fractions.chunks(COLUMNS_ON_A_PAGE).enumerate() {
        let continued = |title: Text| {
            if page == 0 { title } else { Text::fill(w::PART_OF, [title, Text::number(page as f64 + 1.0)]) }
        };
        let mut own = table(work, continued(w::COMPRESSION_TABLE.into()), Text::default());
        own.corner = Text::symbol("K_x L_x");
        own.columns = fractions.iter().map(|fraction| column(*fraction)).collect();
        for &length in &settings.column_lengths {
            let title = Text::join(" · ", [w::COMPRESSION_TABLE.into(), Text::stated("K_x L_x", length, M)]);
            let mut table = table(work, continued(title), Text::fill(w::TAB_COMPRESSION, [Text::Amount(length, M)]));
            let cells: Vec<Cell> =
                fractions.iter().map(|fraction| cell(work, &mut table, lengths(length, *fraction))).collect();
            table.notes.iter().for_each(|note| own.note(note.clone()));
            own.rows.push(Row { name: Text::Amount(length, M), series: 0, cells: cells.clone() });
            let mass = work.quantity(work.basis.member.gross.mass, KG_M, 3);
            work.row(table, [mass].into_iter().chain(own.columns.iter().cloned().zip(cells)));
        }
        work.own_tables.push(own);
    }

    let buckling = work
        .sheet
        .trial(|sheet| distortional(sheet, &work.basis.member, work.basis.restraint))
        .map(|found| found.buckling);
    work.record(
        "distortional",
        [
            ("action", "compression".into()),
            ("Lcrd_mm", Datum::of(buckling.map(|found| found.critical_length), unit::MM)),
            ("Fcrd_MPa", Datum::of(buckling.map(|found| found.stress), unit::MPA)),
        ],
    );

    let nearest = |values: &[f64], target: f64| {
        values.iter().copied().min_by(|a, b| (a - target).abs().total_cmp(&(b - target).abs())).unwrap_or(target)
    };
    let worked = lengths(nearest(&settings.column_lengths, WORKED_LENGTH), nearest(&settings.brace_fractions, 0.5));
    if let Err(reason) = work.basis.column(&mut work.sheet, worked) {
        work.sheet.not_covered(reason);
    }
}

fn table(work: &Work, title: Text, tab: Text) -> Table {
    let mut table = Table::new(Topic::COMPRESSION, title, tab);
    let factor = |symbol: &str, value: f64| Text::equation(symbol, Text::fixed(value, 2));
    table.conditions = Text::join(" · ", [factor("φ_c", FACTORS.phi), factor("Ω_c", FACTORS.omega)]);
    table.note(w::NOTE_COMPRESSION);
    let options = &work.settings.cold_formed;
    let restraints = [("k_φ", options.k_phi, unit::N), ("L_m", options.restraint_spacing, unit::MM)];
    for (symbol, value, unit) in restraints {
        value.iter().for_each(|value| table.note(Text::fill(w::NOTE_RESTRAINT, [Text::stated(symbol, *value, unit)])));
    }
    table
}

/// `KyLy = 0`, `KxLx/4`, `0.4 KxLx`.
fn column(fraction: f64) -> Column {
    let (full, parts) = (Text::symbol("K_x L_x"), 1.0 / fraction);
    let title = match fraction {
        0.0 => Text::stated("K_y L_y", 0.0, unit::NONE),
        1.0 => full,
        _ if (parts - parts.round()).abs() < 1e-9 => Text::join("/", [full, Text::number(parts.round())]),
        _ => Text::join("\u{a0}", [Text::number(fraction), full]),
    };
    Column::titled(title, KN, Style::Strength)
}

fn cell(work: &mut Work, table: &mut Table, lengths: ColumnLengths) -> Cell {
    let result = work.sheet.trial(|sheet| work.basis.column(sheet, lengths));
    let fallback = work.basis.applicability.as_ref().is_ok_and(|found| !found.within);
    let found = result.as_ref().ok();
    let force = |pick: fn(&Found) -> Option<Var>| Datum::of(found.and_then(pick), KN);
    let flag = |is_set: bool| Datum::from(if is_set { "true" } else { "false" });
    work.record(
        "compression",
        [
            ("KxLx_mm", lengths.x.into()),
            ("KyLy_mm", lengths.y.into()),
            ("Pn_kN", force(|found| Some(found.strength.nominal))),
            ("ydkt_kN", force(|found| Some(found.strength.available.ydkt))),
            ("gkt_kN", force(|found| Some(found.strength.available.gkt))),
            ("governing", found.map_or("not-covered", |found| found.strength.governing.key).into()),
            ("KtLt_mm", lengths.y.into()),
            ("Pne_kN", force(|found| Some(found.global))),
            ("Pnl_kN", force(|found| Some(found.local))),
            ("Pnd_kN", force(|found| found.distortional)),
            ("too_slender", flag(found.is_some_and(|found| found.too_slender))),
            ("outside_limits", flag(fallback)),
        ],
    );
    let found = match &result {
        Ok(found) => found,
        Err(reason) => return work.refused(table, reason),
    };
    if found.too_slender {
        table.note(Text::fill(w::NOTE_SLENDER, [Text::number(ADVISED_SLENDERNESS)]));
    }
    if fallback {
        table.note(Text::fill(
            w::NOTE_FALLBACK,
            [RATIONAL_ANALYSIS.phi, RATIONAL_ANALYSIS.omega].map(|factor| Text::fixed(factor, 2)),
        ));
    }
    Cell::strength(&found.strength, found.too_slender, fallback)
}
