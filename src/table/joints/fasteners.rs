//! The strengths of one bolt and of a length of fillet weld, which depend on no section.

use super::TOPIC;
use crate::calc::prelude::*;
use crate::calc::unit::{DEG, KN, MM, MPA};
use crate::codes::cythye::connections::bolt_tables::{Grade, Hole, SURFACES, Size};
use crate::codes::cythye::connections::bolts::{BOLT_SHEAR, BOLT_TENSION, Bolt, Friction, Reductions, slip_mode};
use crate::codes::cythye::connections::welds::{self, Run, WELD_METAL};
use crate::codes::cythye::connections::{PULL, SHEAR, millimetres};
use crate::input::catalog::Profile;
use crate::input::project::Settings;
use crate::section::Shape;
use crate::table::{Cell, Column, Datum, Style, Table, Tables};

const THROATS: [f64; 12] = [3.0, 3.5, 4.0, 4.5, 5.0, 5.5, 6.0, 7.0, 8.0, 10.0, 12.0, 14.0];
/// FE of the electrodes that the application guide uses.
const ELECTRODES: [f64; 2] = [480.0, 550.0];
const WELD_LENGTH: f64 = 100.0;

/// Empty for a catalog without hot-rolled sections.
pub fn fasteners(profiles: &[Profile], settings: &Settings) -> Tables {
    let (mut tables, mut sheet) = (Tables::default(), Sheet::default());
    if !(settings.wants(TOPIC) && profiles.iter().any(|profile| matches!(profile.section.shape, Shape::Rolled(_)))) {
        return tables;
    }
    for (series, grade) in (0..).zip(Grade::ALL) {
        for size in Size::ALL {
            sheet.trial(|sheet| bolt(&mut tables, sheet, size, grade, series));
        }
    }
    for throat in THROATS {
        sheet.trial(|sheet| fillet(&mut tables, sheet, throat));
    }
    tables
}

fn table(
    title: impl Into<Text>,
    tab: &'static Word,
    corner: impl Into<Text>,
    factors: Factors,
    note: &'static Word,
) -> Table {
    let stated =
        [("φ", factors.phi), ("Ω", factors.omega)].map(|(symbol, value)| Text::equation(symbol, Text::fixed(value, 2)));
    let mut table =
        Table { corner: corner.into(), conditions: Text::join(" · ", stated), ..Table::new(TOPIC, title, tab) };
    table.note(note);
    table
}

/// Each column has one limit state, so its cells carry no mark.
fn cells(group: Text, found: &Strength) -> [(Column, Cell); 2] {
    Method::BOTH.map(|method| {
        (Column::titled(method.name(), KN, Style::Figures(3)).under(group.clone()), found.available[method].into())
    })
}

fn data(found: &Strength) -> [(&'static str, Datum); 3] {
    [("Rn_kN", found.nominal), ("ydkt_kN", found.available.ydkt), ("gkt_kN", found.available.gkt)]
        .map(|(key, var)| (key, Datum::of(var, KN)))
}

fn bolt(tables: &mut Tables, sheet: &mut Sheet, size: Size, grade: Grade, series: u64) {
    let (bolt, name) = (Bolt::record(sheet, size, grade), Text::join("\u{a0}", [size.name.into(), grade.name.into()]));
    let record = |tables: &mut Tables, action: &str, found: &Strength| {
        let keys = [("bolt", size.name), ("grade", grade.name), ("action", action)]
            .map(|(key, text)| (key, Datum::from(text)));
        tables.record("bolts", keys.into_iter().chain(data(found)));
    };
    let mut row = vec![(Column::of(sheet.quantity(bolt.area).def.clone(), Style::Figures(3)), bolt.area.into())];
    let ways = [(true, "shear", w::TABLE_BOLT_THREADED), (false, "shear-shank", w::TABLE_BOLT_SHANK)];
    for (threaded, action, title) in ways {
        let stress = bolt.shear_stress(sheet, threaded, &Reductions::default());
        let nominal = bolt.shear(sheet, stress, 1.0);
        let found = BOLT_SHEAR.factored(sheet, SHEAR, nominal);
        record(tables, action, &found);
        row.extend(cells(title.into(), &found));
    }
    let stress = bolt.tensile_stress(sheet);
    let nominal = bolt.tension(sheet, PULL, stress, 1.0);
    let found = BOLT_TENSION.factored(sheet, PULL, nominal);
    record(tables, "tension", &found);
    row.extend(cells(PULL.name.into(), &found));
    let note = w::NOTE_BOLTS;
    let strengths = table(w::TABLE_BOLTS, w::BOLTS, w::BOLTS, BOLT_SHEAR.factors, note);
    tables.add(strengths.with_row(name.clone(), series, row));
    if !grade.is_high_strength() {
        return;
    }

    let (mode, mut row) = (slip_mode(Hole::Standard.slip_factors(None)), Vec::new());
    for (class, coefficient) in SURFACES {
        let slip = bolt.slip(sheet, Friction { coefficient, measured: false, pretension: None, fillers: 0 }, 1.0);
        let found = mode.factored(sheet, SHEAR, slip.nominal);
        record(tables, &format!("slip-{class}"), &found);
        row.extend(
            row.is_empty()
                .then(|| (Column::of(kn("T_b", w::BOLT_PRETENSION), Style::Size), Cell::Number(slip.clamping.value()))),
        );
        row.extend(cells(Text::join(", ", [class.into(), Text::equation("μ", Text::fixed(coefficient, 2))]), &found));
    }
    let note = w::NOTE_SLIP;
    let slip = table(w::TABLE_SLIP, w::BOLTS_SLIP, w::BOLTS, mode.factors, note);
    tables.add(slip.with_row(name, series, row));
}

fn fillet(tables: &mut Tables, sheet: &mut Sheet, throat: f64) {
    let (a, mut row) = (sheet.input(welds::throat(), throat), Vec::new());
    for (electrode, degrees) in ELECTRODES.into_iter().flat_map(|electrode| [(electrode, 0.0), (electrode, 90.0)]) {
        let fe = sheet.input(mpa("F_E", w::WELD_METAL_STRENGTH), electrode);
        let angle = sheet.input_in(deg("θ", w::WELD_ANGLE), DEG.inner(degrees), Domain::NotNegative);
        let found = welds::fillets(sheet, SHEAR, a, fe, &[Run { length: millimetres(WELD_LENGTH), angle }]);
        let keys = [("a_mm", throat), ("Le_mm", WELD_LENGTH), ("FE_MPa", electrode), ("angle_deg", degrees)];
        tables
            .record("fillet-welds", keys.map(|(key, value)| (key, Datum::from(value))).into_iter().chain(data(&found)));
        row.extend(cells(
            Text::join(", ", [Text::stated("F_E", electrode, MPA), Text::Amount(angle.value(), DEG)]),
            &found,
        ));
    }
    let title = Text::fill(w::TABLE_FILLETS, [Text::Amount(WELD_LENGTH, MM)]);
    let note = w::NOTE_FILLETS;
    let fillets = table(title, w::KIND_FILLET_WELD, Text::symbol("a"), WELD_METAL.factors, note);
    tables.add(fillets.with_row(Text::Amount(throat, MM), 0, row));
}
