//! Tables of compressive strength against length.

use super::Work;
use super::strengths::{self, Found, Record};
use crate::calc::prelude::*;
use crate::calc::unit::{KN, M};
use crate::check::cold_formed::basis;
use crate::codes::aisi_s100::compression::FACTORS;
use crate::input::member::ColumnLengths;
use crate::table::{Datum, Table, Topic};

/// A profile's sheet works through the cell nearest to this KxLx, in mm, braced at mid-length.
const WORKED_LENGTH: f64 = 3000.0;

fn lengths(x: f64, fraction: f64) -> ColumnLengths {
    ColumnLengths { x, y: x * fraction, twist: Some(x * fraction) }
}

pub(super) fn add(work: &mut Work) {
    let settings = work.settings;
    for &length in &settings.column_lengths {
        let title = Text::join(" · ", [w::COMPRESSION_TABLE.into(), Text::stated("K_x L_x", length, M)]);
        let mut table = strengths::table(
            Topic::COMPRESSION,
            title,
            Text::fill(w::TAB_COMPRESSION, [Text::Amount(length, M)]),
            w::NOTE_COMPRESSION,
        );
        table.conditions = strengths::factors("c", FACTORS);
        if work.basis.plain.line.legs.iter().any(|leg| leg.part == w::ANGLE_LEG) {
            table.note(w::NOTE_ANGLE_BOW);
        }
        let mut cells = Vec::new();
        for &fraction in &settings.brace_fractions {
            let lengths = lengths(length, fraction);
            let record = Record {
                datasets: ["compression", "compression-punched"],
                keys: vec![("KxLx_mm", lengths.x.into()), ("KyLy_mm", lengths.y.into())],
                strengths: ["Pn_kN", "ydkt_kN", "gkt_kN"],
                is_essential: true,
            };
            cells.extend(strengths::cells(work, &mut table, (heading(fraction), KN), &record, |sheet, member| {
                let column = basis::column(sheet, member, lengths)?;
                let forces =
                    [("Pne_kN", Some(column.global)), ("Pnl_kN", Some(column.local)), ("Pnd_kN", column.distortional)];
                let mut details = vec![("too_slender", column.too_slender.into()), ("KtLt_mm", lengths.y.into())];
                details.extend(forces.map(|(key, force)| (key, Datum::of(force, KN))));
                Ok(Found {
                    too_slender: column.too_slender,
                    details,
                    ..Found::of(column.strength, member.applicability.clone()?.within)
                })
            }));
        }
        let own = Table { title: w::COMPRESSION_TABLE.into(), corner: Text::symbol("K_x L_x"), ..table.clone() };
        strengths::publish_own(work, &own, Text::Amount(length, M), cells.clone());
        strengths::publish(work, &table, cells);
    }
    let worked = lengths(
        strengths::nearest(&settings.column_lengths, WORKED_LENGTH),
        strengths::nearest(&settings.brace_fractions, 0.5),
    );
    strengths::show(work, |sheet, member| basis::column(sheet, member, worked));
}

/// `KyLy = 0`, `KxLx/4`, `0.4 KxLx`.
fn heading(fraction: f64) -> Text {
    let (full, parts) = (Text::symbol("K_x L_x"), 1.0 / fraction);
    match fraction {
        0.0 => Text::stated("K_y L_y", 0.0, unit::NONE),
        1.0 => full,
        _ if (parts - parts.round()).abs() < 1e-9 => Text::join("/", [full, Text::number(parts.round())]),
        _ => Text::join("\u{a0}", [Text::number(fraction), full]),
    }
}
