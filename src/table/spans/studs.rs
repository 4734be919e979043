//! The axial load that a wall stud can carry together with wind.

use super::{Rows, TOPIC, capacity, fallback_note, limit_name, option_notes, publish};
use crate::calc::prelude::*;
use crate::calc::record::Remark;
use crate::calc::unit::{KN, KN_M2, M, MM};
use crate::check::cold_formed::basis;
use crate::check::purlin::beam;
use crate::check::purlin::section::Basis;
use crate::check::purlin::strengths::{Strengths, Way};
use crate::codes::actions::{COMPRESSION, FLEXURE_X, SHEAR_Y, state};
use crate::codes::aisi_s100::compression::{ADVISED_SLENDERNESS, Column as Strut};
use crate::codes::aisi_s100::{Member, combined};
use crate::codes::cythye::amplification;
use crate::codes::cythye::combinations::{self, Case, Situation};
use crate::input::member::ColumnLengths;
use crate::input::purlin::{Bracing, Details, Layout, System};
use crate::input::spans::Studs;
use crate::table::{Cell, Column, Datum, Style, Table};

const WITH_BENDING: LimitState = state("compression-and-bending", w::COMPRESSION_AND_BENDING, w::MARK_WITH_BENDING);

/// A stud of one height.
struct Stud {
    height: Var,
    column: Strut,
    euler: Var,
    /// With the top compressed, and with the bottom.
    bending: [Strength; 2],
    shear: Strength,
}

pub(super) fn add(rows: &mut Rows, sections: &[Basis], given: &Studs) {
    let Some(member) = sections[0].cold() else { return };
    let is_held = given.braces.is_some_and(|spacing| given.heights.iter().all(|height| spacing < *height));
    let mut strengths = Strengths::new(sections, if is_held { Bracing::CONTINUOUS } else { Bracing::NONE });
    let of_height = |height: &f64| Stud::record(&mut rows.sheet, member, &mut strengths, *height, given.braces);
    let studs: Vec<_> = given.heights.iter().map(of_height).collect();
    let fallback = !strengths.within_limits;

    for &pressure in &given.pressures {
        let wind = Text::stated("W", pressure, KN_M2);
        let title = Text::join(" · ", [w::STUDS_TABLE.into(), wind]);
        let mut table = Table::new(TOPIC, title, Text::fill(w::TAB_STUDS, [Text::number(KN_M2.shown(pressure))]));
        table.note(Text::fill(w::STUDS_NOTE, [Text::Amount(given.spacing, MM)]));
        table.note(
            given.braces.map_or(w::STUDS_UNBRACED.into(), |it| Text::fill(w::STUDS_BRACED, [Text::Amount(it, MM)])),
        );
        option_notes(rows, &mut table, true);
        rows.sheet.remarks(Remark::Assumption).into_iter().for_each(|assumption| table.note(assumption.clone()));
        let mut cells = Vec::new();
        for (&height, stud) in given.heights.iter().zip(&studs) {
            let found = stud.as_ref().map_err(NotCovered::clone).and_then(|stud| {
                let loads = PerMethod::new(|method| stud.axial(&mut rows.sheet, method, pressure * given.spacing));
                let state = if pressure > 0.0 { WITH_BENDING } else { stud.column.strength.governing };
                let (ydkt, gkt) = loads.ydkt.zip(loads.gkt).ok_or(w::STUDS_WIND_TOO_GREAT)?;
                Ok((PerMethod { ydkt, gkt }, state, stud.column.too_slender))
            });
            let cell = match found {
                Err(ref reason) => table.dash(reason),
                Ok((available, state, too_slender)) => {
                    let slender = too_slender.then(|| Text::fill(w::NOTE_SLENDER, [Text::number(ADVISED_SLENDERNESS)]));
                    slender.into_iter().chain(fallback.then(fallback_note)).for_each(|note| table.note(note));
                    Cell::Strength { available, mark: state.mark, too_slender, fallback }
                }
            };
            cells.push((Column::titled(Text::stated("L", height, M), KN, Style::Strength), cell));
            let found = found.ok();
            let force = |method: Method| found.map_or(Datum::Blank, |(loads, ..)| KN.shown(loads[method]).into());
            let data = [
                ("height_mm", height.into()),
                ("pressure_kN_m2", KN_M2.shown(pressure).into()),
                ("spacing_mm", given.spacing.into()),
                ("KyLy_mm", unbraced(height, given.braces).into()),
                ("ydkt_kN", force(Method::Ydkt)),
                ("gkt_kN", force(Method::Gkt)),
                ("governing", found.map_or("not-covered", |(_, state, _)| state.key).into()),
                ("too_slender", found.is_some_and(|(.., too_slender)| too_slender).into()),
                ("outside_limits", fallback.into()),
            ];
            rows.record("studs", data);
        }
        publish(rows, &table, &cells);
    }
    deflections(rows, &mut strengths, given);
}

/// The wind pressure that deflects a stud to its limit.
fn deflections(rows: &mut Rows, strengths: &mut Strengths, given: &Studs) {
    let layout = Layout::new(System::SIMPLE, Bracing::CONTINUOUS, Details::default());
    let stiffness = strengths.stiffness(&mut rows.sheet);
    let found = stiffness.and_then(|stiffness| Ok((stiffness, beam::analyse(&layout, strengths.sections, 0.0)?)));
    let title = Text::fill(w::STUDS_DEFLECTION_TABLE, [limit_name(given.deflection_limit)]);
    let mut table = Table::new(TOPIC, title, w::TAB_STUDS_DEFLECTION);
    table.note(Text::fill(w::STUDS_DEFLECTION_NOTE, [Text::Amount(given.spacing, MM)]));
    let mut cells = Vec::new();
    for &height in &given.heights {
        let pressure = found.as_ref().map(|(stiffness, analysis)| {
            capacity::deflection(&mut rows.sheet, stiffness, analysis, height, given.deflection_limit) / given.spacing
        });
        let cell = pressure.map_or_else(|reason| table.dash(reason), Cell::Number);
        cells.push((Column::titled(Text::stated("L", height, M), KN_M2, Style::Figures(3)), cell));
        let data = [
            ("height_mm", height.into()),
            ("spacing_mm", given.spacing.into()),
            ("deflection_limit", given.deflection_limit.into()),
            ("pressure_kN_m2", pressure.map_or(Datum::Blank, |pressure| KN_M2.shown(pressure).into())),
        ];
        rows.record("studs-deflection", data);
    }
    publish(rows, &table, &cells);
}

fn unbraced(height: f64, braces: Option<f64>) -> f64 {
    braces.map_or(height, |spacing| spacing.min(height))
}

/// The greatest factor that any combination puts on wind.
fn wind_factor(method: Method) -> f64 {
    let all = combinations::combinations(method, Situation { present: &[Case::W], reversible: &[], opposed: false });
    all.iter().flat_map(|combination| &combination.terms).map(|(_, factor)| *factor).fold(0.0, f64::max)
}

impl Stud {
    fn record(
        sheet: &mut Sheet,
        member: &Member,
        strengths: &mut Strengths,
        height: f64,
        braces: Option<f64>,
    ) -> Result<Stud, NotCovered> {
        let between = unbraced(height, braces);
        let column = basis::column(sheet, member, ColumnLengths { x: height, y: between, twist: Some(between) })?;
        let (height, held) = (sheet.input(mm("L", w::SHEETED_SPAN), height), basis::bracing(sheet, "L_b", between));
        let mut bent = |top: bool| {
            let way = Way { section: 0, top, sheathed: true };
            strengths.moment(sheet, FLEXURE_X, way, Some((held.lateral, held.cb.clone())))
        };
        let bending = [bent(true)?, bent(false)?];
        let euler = amplification::euler_load(sheet, member.steel.e * member.whole().ix, height);
        Ok(Stud { height, column, euler, bending, shear: strengths.shear(sheet, 0)? })
    }

    /// `wind` is unfactored, in N/mm; `None` if it alone is too much.
    fn axial(&self, sheet: &mut Sheet, method: Method, wind: f64) -> Option<f64> {
        let (strength, statics) = (self.column.strength.available[method], Reference::MECHANICS);
        if wind == 0.0 {
            return Some(strength.value());
        }
        let load = sheet.input(Def::new("q", unit::KN_M, w::PURLIN_LINE_LOAD), wind_factor(method) * wind);
        let moment = sheet.step(FLEXURE_X.required(method), load * self.height.squared() / 8.0, statics);
        let shear = sheet.step(SHEAR_Y.required(method), load * self.height / 2.0, statics);
        let bending = least(self.bending.map(|strength| strength.available[method]));
        if !moment.below(&bending).and(shear.at_most(self.shear.available[method])).holds() {
            return None;
        }
        Some(sheet.search(&COMPRESSION.required(method), 0.0, strength.value(), |sheet, axial| {
            amplification::b1(sheet, method, 1.0, axial, self.euler).is_some_and(|factor| {
                combined::compression_and_bending([axial / strength, factor * moment / &bending]).0.at_most(1.0).holds()
            })
        }))
    }
}
