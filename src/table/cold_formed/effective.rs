//! Tables of effective properties, or for Direct Strength, of elastic buckling loads.

use super::Work;
use crate::calc::prelude::*;
use crate::calc::unit::{CM2, CM3, CM4, KN, KNM, MM, MM2, MM3, MM4, MPA};
use crate::codes::aisi_s100::distortional::{self, MomentGradient};
use crate::codes::aisi_s100::effective_area::{self, EffectiveArea};
use crate::codes::aisi_s100::elastic::{self, ACTIONS};
use crate::codes::aisi_s100::flexure::Bent;
use crate::codes::aisi_s100::{Design, Member, compression};
use crate::section::centre_line::Axis;
use crate::section::channel::{Channel, Flange};
use crate::section::net::Bending;
use crate::table::{Cell, Column, Datum, Style, Table, Topic};

const SAGGING: Bending = Bending { axis: Axis::X, positive: true };

pub(super) fn add(work: &mut Work) {
    if work.basis.plain.design == Design::DirectStrength {
        return buckling(work);
    }
    if let Some(channel) = work.basis.plain.channel.clone() {
        in_compression(work, &channel);
        closed_forms(work, &channel);
    }
    in_bending(work);
}

/// Uniform compression at yield, which also goes on the profile's sheet.
fn in_compression(work: &mut Work, shape: &Channel) {
    let (member, sheet) = (&work.basis.plain, &mut work.sheet);
    sheet.heading(w::EFFECTIVE_AT_YIELD);
    let found = member.applicability.clone().and_then(|_| effective_area::at_stress(sheet, member, member.steel.fy));
    let (full, fy) = (effective_area::full_stresses(sheet, member, shape), member.steel.fy);

    let mut table = Table::new(Topic::PROPERTIES, w::EFFECTIVE_PROPERTIES, w::TAB_EFFECTIVE);
    table.note(w::NOTE_FULL_STRESS);
    if !shape.has_equal_flanges() {
        table.note(w::NOTE_TOP_FLANGE);
    }
    let widths = |found: &EffectiveArea| {
        [Some(found.web), Some(found.flanges[0].flange.effective), found.flanges[0].lip, Some(found.area)]
    };
    let [web, flange, lip, area] = match &found {
        Ok(found) => widths(found).map(Cell::from),
        Err(reason) => std::array::from_fn(|_| work.refused(&mut table, reason)),
    };
    let Flange { wall, lip: own_lip, .. } = &shape.top;
    let of = |word: &'static Word, part: &'static Word| Text::fill(word, [part.into()]);
    let column = |def: Def, group: &'static Word| Column::of(def, Style::Figures(3)).under(group);
    let stress = |var: Option<Var>| match var {
        Some(var) if var.at_least(fy).holds() => Cell::Text(Text::symbol("F_y")),
        other => other.into(),
    };
    let mut cells = Vec::new();
    for (part, symbols, flat, effective, full) in [
        (w::WEB, ["h", "b_e,w", "f_w"], Some(shape.web.flat), web, Some(full.web)),
        (w::FLANGE, ["w", "b_e,f", "f_f"], Some(wall.flat), flange, Some(full.flange)),
        (w::LIP, ["d", "d_s", "f_d"], own_lip.as_ref().map(|lip| lip.wall.flat), lip, full.lip),
    ] {
        cells.push((column(mm(symbols[0], of(w::FLAT_OF, part)), part), flat.into()));
        cells.push((column(mm(symbols[1], of(w::EFFECTIVE_WIDTH_OF, part)), part), effective));
        cells.push((column(mpa(symbols[2], of(w::FULL_STRESS_OF, part)), part), stress(full)));
    }
    cells.push((Column::of(Def::new("A_e", CM2, w::EFFECTIVE_AREA), Style::Figures(3)), area));
    work.row(table, cells);

    let [web, flange, lip, area] = found.as_ref().map_or([None; 4], widths);
    work.record(
        "effective",
        [
            ("b_web_mm", Datum::of(web, MM)),
            ("b_flange_mm", Datum::of(flange, MM)),
            ("ds_mm", Datum::of(lip, MM)),
            ("Ae_mm2", Datum::of(area, MM2)),
            ("f_web_MPa", Datum::of(full.web, MPA)),
            ("f_flange_MPa", Datum::of(full.flange, MPA)),
            ("f_lip_MPa", Datum::of(full.lip, MPA)),
        ],
    );
}

fn closed_forms(work: &mut Work, channel: &Channel) {
    let found = work.sheet.trial(|sheet| {
        let member = &work.basis.plain;
        let fibres = [SAGGING, SAGGING.reversed()]
            .map(|way| sheet.step(mm("z", ""), way.centroid_depth(&member.line, &member.gross), Reference::MECHANICS));
        [
            compression::weaker_flange(sheet, member),
            distortional::in_bending(sheet, member, channel, true, fibres, MomentGradient::None),
        ]
    });
    for (action, found) in ["compression", "flexure-x"].into_iter().zip(found) {
        let (length, stress) = found.ok().flatten().map(|found| (found.critical_length, found.stress)).unzip();
        work.record(
            "distortional",
            [("action", action.into()), ("Lcrd_mm", Datum::of(length, MM)), ("Fcrd_MPa", Datum::of(stress, MPA))],
        );
    }
}

/// We at yield, and the inertia for deflections.
fn moduli(sheet: &mut Sheet, member: &Member) -> Result<[Option<Var>; 2], NotCovered> {
    let bent = Bent::record(sheet, member, SAGGING)?;
    Ok([bent.section_strength(sheet, None)?.modulus, Some(bent.service_inertia(sheet, None)?)])
}

fn in_bending(work: &mut Work) {
    let mut table = super::strengths::table(
        Topic::PROPERTIES,
        w::EFFECTIVE_IN_BENDING,
        w::TAB_EFFECTIVE_BENDING,
        w::NOTE_EFFECTIVE_BENDING,
    );
    super::strengths::holes_note(work, &mut table);
    let gross = &work.basis.plain.gross;
    let mut cells: Vec<(Column, Cell)> = [work.quantity(gross.wex, CM3, 4), work.quantity(gross.ix, CM4, 4)]
        .map(|(column, cell)| (column.under(w::GROSS), cell))
        .into();
    let members = [Some(&work.basis.plain), work.basis.punched.as_ref()];
    let results: Vec<_> =
        members.into_iter().flatten().map(|member| work.sheet.trial(|sheet| moduli(sheet, member))).collect();
    for (found, (group, dataset)) in
        results.iter().zip([(w::EFFECTIVE, "effective-bending"), (w::PUNCHED, "effective-bending-punched")])
    {
        for (at, def) in [Def::new("W_e", CM3, w::EFFECTIVE_MODULUS), Def::new("I_e", CM4, w::SERVICE_INERTIA)]
            .into_iter()
            .enumerate()
        {
            cells.push((
                Column::of(def, Style::Figures(4)).under(group),
                found.as_ref().map_or_else(|reason| table.dash(reason), |found| found[at].into()),
            ));
        }
        let [modulus, inertia] = found.clone().unwrap_or_default();
        work.record(dataset, [("Se_mm3", Datum::of(modulus, MM3)), ("Ie_mm4", Datum::of(inertia, MM4))]);
    }
    work.row(table, cells);
}

/// Of the section without holes.
fn buckling(work: &mut Work) {
    let (mut table, mut cells) =
        (super::strengths::table(Topic::PROPERTIES, w::BUCKLING_TABLE, w::TAB_BUCKLING, w::NOTE_BUCKLING), Vec::new());
    for ((action, stressing), (group, unit)) in ACTIONS.into_iter().zip([(w::COMPRESSION, KN), (w::FLEXURE_TOP, KNM)]) {
        let found = elastic::signature(&mut work.sheet, &work.basis.plain, stressing)
            .map(|found| [Some(found.local.clone()), found.distortional.clone()]);
        for (at, (mode, def, length)) in
            [("local", stressing.local("crl"), "L_crl"), ("distortional", stressing.distortional("crd"), "L_crd")]
                .into_iter()
                .enumerate()
        {
            let values = found.as_ref().map(|modes| modes[at].as_ref().map(|mode| [mode.factor, mode.half_wavelength]));
            for (which, def) in [def, mm(length, w::HALF_WAVELENGTH)].into_iter().enumerate() {
                let cell = values.map_or_else(
                    |reason| table.dash(reason),
                    |values| values.map_or(Cell::Empty, |values| Cell::Number(values[which])),
                );
                cells.push((Column::of(def, Style::Figures(3)).under(group), cell));
            }
            if let Some(found) = found.as_ref().ok().and_then(|modes| modes[at].as_ref()) {
                let (value, rule) = (
                    unit.shown(found.factor).into(),
                    elastic::rule_name(found.rule).key.trim_start_matches("rule-").into(),
                );
                let length = ("half_wavelength_mm", found.half_wavelength.into());
                work.record(
                    "buckling",
                    [
                        ("action", action.into()),
                        ("mode", mode.into()),
                        ("value", value),
                        ("unit", unit.label.into()),
                        length,
                        ("rule", rule),
                    ],
                );
            }
        }
    }
    work.row(table, cells);
}
