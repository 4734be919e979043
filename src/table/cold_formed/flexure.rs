//! Tables of flexural strength, and the three standards side by side.

use super::Work;
use super::strengths::{self, Found, Record};
use crate::calc::prelude::*;
use crate::calc::unit::{KN, KNM, M, MM3, MPA};
use crate::check::cold_formed::{basis, beams, withdrawn};
use crate::codes::actions::{FLEXURE_X, FLEXURE_Y};
use crate::codes::aisi_s100::flexure::{Bent, FACTORS};
use crate::codes::aisi_s100::{CODE, Member, shear};
use crate::codes::withdrawn::Withdrawn;
use crate::section::centre_line::Axis;
use crate::section::net::Bending;
use crate::table::{Cell, Column, Datum, Style, Table, Topic};

/// A profile's sheet works through the cell nearest to this Lb, in mm.
const WORKED_LENGTH: f64 = 2000.0;

const STRENGTHS: [&str; 3] = ["Mn_kNm", "ydkt_kNm", "gkt_kNm"];

/// One sense, with Cb = 1.
fn bent(sheet: &mut Sheet, member: &Member, bending: Bending, length: f64) -> Result<Found, NotCovered> {
    let action = if beams::is_reversible(member, bending.axis) {
        bending.axis.pick(FLEXURE_X, FLEXURE_Y)
    } else {
        beams::action_of(bending)
    };
    sheet.heading(action.name);
    let (bent, bracing) = (Bent::record(sheet, member, bending)?, basis::bracing(sheet, "L_b", length));
    let parts = bent.parts(sheet, &bracing)?;
    let strength = bent.strength(sheet, action, &parts).and_then(|strength| sheet.report(strength))?;
    let details = vec![
        ("sense", if bending.positive { "positive" } else { "negative" }.into()),
        ("Fcre_MPa", Datum::of(parts.elastic, MPA)),
        ("Fn_MPa", Datum::of(parts.stress, MPA)),
        ("Se_mm3", Datum::of(parts.local.modulus, MM3)),
        ("Mne_kNm", Datum::of(parts.global, KNM)),
        ("Mnl_kNm", Datum::of(parts.local.strength, KNM)),
        ("Mnd_kNm", Datum::of(parts.distortional.map(|(strength, _)| strength), KNM)),
    ];
    Ok(Found { details, ..Found::of(strength, bent.applicability.within) })
}

fn flexure_table(title: impl Into<Text>, tab: impl Into<Text>) -> Table {
    Table {
        conditions: strengths::factors("b", FACTORS),
        ..strengths::table(Topic::FLEXURE, title, tab, w::NOTE_FLEXURE)
    }
}

pub(super) fn add(work: &mut Work) {
    let (lengths, is_reversible) = (&work.settings.beam_lengths, beams::is_reversible(work.basis.worked(), Axis::X));
    let sense = |positive: bool| Bending { axis: Axis::X, positive };
    let mut against_length = |mut table: Table, datasets: [&'static str; 2], senses: &[bool]| {
        let (mut cells, mut own) = (Vec::new(), Vec::new());
        for &length in lengths {
            let record = Record {
                datasets,
                keys: vec![("Lb_mm", length.into())],
                strengths: STRENGTHS,
                is_essential: length == 0.0,
            };
            let found =
                strengths::cells(work, &mut table, (Text::stated("L_b", length, M), KNM), &record, |sheet, member| {
                    let each: Vec<Found> = senses
                        .iter()
                        .map(|positive| bent(sheet, member, sense(*positive), length))
                        .collect::<Result<_, _>>()?;
                    each.into_iter()
                        .min_by(|a, b| a.strength.nominal.value().total_cmp(&b.strength.nominal.value()))
                        .ok_or(w::NOT_COLD_FORMED.into())
                });
            own.push((length, found.clone()));
            cells.extend(found);
        }
        for (length, found) in own {
            let renamed = |(column, cell): (Column, Cell)| {
                (
                    Column {
                        group: None,
                        title: if column.group.is_some() { column.title } else { Text::symbol("M_x") },
                        ..column
                    },
                    cell,
                )
            };
            let own = Table { corner: Text::symbol("L_b"), ..table.clone() };
            strengths::publish_own(work, &own, Text::Amount(length, M), found.into_iter().map(renamed).collect());
        }
        strengths::publish(work, &table, cells);
    };
    let mut main = flexure_table(w::FLEXURE_TABLE, w::TAB_FLEXURE);
    if !is_reversible {
        main.note(w::NOTE_WEAKER_SENSE);
    }
    against_length(main, ["flexure", "flexure-punched"], if is_reversible { &[true] } else { &[true, false] });
    if !is_reversible {
        against_length(
            flexure_table(w::FLEXURE_TOP_TABLE, w::TAB_FLEXURE_TOP),
            ["flexure-top", "flexure-top-punched"],
            &[true],
        );
        against_length(
            flexure_table(w::FLEXURE_BOTTOM_TABLE, w::TAB_FLEXURE_BOTTOM),
            ["flexure-bottom", "flexure-bottom-punched"],
            &[false],
        );
    }
    about_y(work);
    if work.settings.compare_codes {
        standards(work, false);
        if work.basis.punched.is_some() {
            standards(work, true);
        }
    }
    let worked = strengths::nearest(lengths, WORKED_LENGTH);
    strengths::show(work, |sheet, member| bent(sheet, member, sense(true), worked));
}

fn about_y(work: &mut Work) {
    let (mut table, mut cells) = (flexure_table(w::FLEXURE_Y_TABLE, w::TAB_FLEXURE_Y), Vec::new());
    table.note(w::NOTE_FLEXURE_Y);
    for (positive, title) in [(true, w::RIGHT_COMPRESSED), (false, w::LEFT_COMPRESSED)] {
        let keys = vec![("compressed", if positive { "right" } else { "left" }.into())];
        let record =
            Record { datasets: ["flexure-y", "flexure-y-punched"], keys, strengths: STRENGTHS, is_essential: false };
        cells.extend(strengths::cells(work, &mut table, (title.into(), KNM), &record, |sheet, member| {
            bent(
                sheet,
                member,
                Bending { axis: Axis::Y, positive: positive || beams::is_reversible(member, Axis::Y) },
                0.0,
            )
        }));
    }
    strengths::publish(work, &table, cells);
}

/// Nominal strengths of a braced beam. TS 11372 has no rule for a punched one.
fn standards(work: &mut Work, is_punched: bool) {
    let named = |word: &'static Word| {
        Text::join(", ", [word].into_iter().chain(is_punched.then_some(w::WITH_HOLES)).map(Text::from))
    };
    let mut table =
        strengths::table(Topic::FLEXURE, named(w::STANDARDS_COMPARED), named(w::TAB_STANDARDS), w::NOTE_STANDARDS);
    strengths::options_note(work, &mut table);
    if is_punched {
        strengths::holes_note(work, &mut table);
    }
    let (codes, holes): (&[Withdrawn], &[_]) = match is_punched {
        true => (&[Withdrawn::Aisi1996], &work.settings.cold_formed.holes),
        false => (&[Withdrawn::Aisi1996, Withdrawn::Ts11372], &[]),
    };
    table.note(if is_punched { w::TS_HAS_NO_HOLES } else { w::TS_WEB_IS_WHOLE });
    let current = work.sheet.trial(|sheet| {
        let member = if is_punched { work.basis.worked() } else { &work.basis.plain };
        let moment = bent(sheet, member, Bending { axis: Axis::X, positive: true }, 0.0).map(|found| found.strength);
        [moment, shear::strength(sheet, member, Axis::Y, None).map(|found| found.strength)]
    });
    let old = codes.iter().map(|code| {
        let sheet = &mut Sheet::default();
        let beam = withdrawn::beam(sheet, &work.profile.section.shape, &work.profile.steel, holes);
        let beam = || beam.as_ref().map_err(NotCovered::clone);
        (
            code.code(),
            [beam().and_then(|beam| code.flexure(sheet, beam)), beam().and_then(|beam| code.shear(sheet, beam))],
        )
    });
    let all: Vec<_> = [(CODE, current)].into_iter().chain(old).collect();
    let mut cells = Vec::new();
    for (at, (symbol, unit)) in [("M_n", KNM), ("V_n", KN)].into_iter().enumerate() {
        for (code, found) in &all {
            let cell = found[at].as_ref().map_or_else(|reason| table.dash(reason), |strength| strength.nominal.into());
            cells.push((
                Column::titled(code.split(" (").next().unwrap_or(code), unit, Style::Figures(3))
                    .under(Text::symbol(symbol)),
                cell,
            ));
        }
    }
    for (code, found) in all {
        let [moment, force] = found.map(|found| found.ok().map(|strength| strength.nominal));
        work.record(
            if is_punched { "standards-punched" } else { "standards" },
            [("code", code.into()), ("Mn_kNm", Datum::of(moment, KNM)), ("Vn_kN", Datum::of(force, KN))],
        );
    }
    work.row(table, cells);
}
