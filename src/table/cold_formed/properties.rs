//! Tables of sizes, gross properties and effective properties.

use super::Work;
use crate::calc::prelude::*;
use crate::calc::unit::{CM2, CM3, CM4, CM6, DEG, KG_M, MM, MM2, MPA, NONE};
use crate::check::cold_formed;
use crate::codes::aisi_s100::effective_area::{self, EffectiveArea};
use crate::section::centre_line::CentreLine;
use crate::section::channel::{ChannelSizes, Flange};
use crate::section::properties::{Properties, Published};
use crate::section::{Convention, plastic};
use crate::table::{Cell, Column, Datum, Style, Table, Topic};

pub(super) fn add(work: &mut Work) {
    sizes(work);
    gross(work);
    effective(work);
    if work.settings.compare_conventions {
        conventions(work);
    }
    let data = data(&work.basis.member.gross, &work.basis.line, work.settings.cold_formed.convention);
    work.record("properties", data.map(|(key, value)| (key, Datum::Number(value))));
}

/// The numbers of `properties.csv` and `section --json`.
pub fn data(gross: &Properties, line: &CentreLine, convention: Convention) -> [(&'static str, f64); 20] {
    let ([major, minor], [wpx, wpy]) = (gross.principal_values(), plastic::moduli(line, convention));
    let upright = if gross.ix.value() >= gross.iy.value() { 0.0 } else { 90.0 };
    [
        ("mass_kg_m", KG_M.shown(gross.mass.value())),
        ("A_mm2", gross.area.value()),
        ("Ix_mm4", gross.ix.value()),
        ("Iy_mm4", gross.iy.value()),
        ("Ixy_mm4", gross.ixy.value()),
        ("I1_mm4", major),
        ("I2_mm4", minor),
        ("J_mm4", gross.j.value()),
        ("Cw_mm6", gross.cw.value()),
        ("Wex_mm3", gross.wex.value()),
        ("Wey_mm3", gross.wey.value()),
        ("Wpx_mm3", wpx),
        ("Wpy_mm3", wpy),
        ("alpha_deg", gross.principal.map_or(upright, |axes| axes.angle.value().to_degrees())),
        ("ix_mm", gross.rx.value()),
        ("iy_mm", gross.ry.value()),
        ("i2_mm", (minor / gross.area.value()).sqrt()),
        ("io_mm", gross.ro.value()),
        ("xo_mm", gross.offset[0].value()),
        ("yo_mm", gross.offset[1].value()),
    ]
}

fn optional(def: Def, style: Style, value: Option<f64>) -> (Column, Cell) {
    (Column::of(def, style), value.map_or(Cell::Empty, Cell::Number))
}

fn sizes(work: &mut Work) {
    let ChannelSizes { depth, top, bottom, thickness, radius, .. } = work.basis.sizes;
    let size = |def: Def, value: Option<f64>| optional(def, Style::Size, value);
    let of = |word: &'static Word, part: &'static Word| Text::fill(word, [part.into()]);
    let unequal = top != bottom;
    let gross = &work.basis.member.gross;
    let cells = [
        size(mm("H", w::DEPTH), Some(depth)),
        size(mm("B", of(w::WIDTH_OF, w::FLANGE)), Some(top.width)),
        size(mm("C", of(w::LENGTH_OF, w::LIP)), top.is_lipped().then_some(top.lip)),
        size(deg("θ", of(w::ANGLE_OF, w::LIP)), top.is_sloped().then_some(top.lip_angle)),
        size(mm("B_2", of(w::WIDTH_OF, w::BOTTOM_FLANGE)), unequal.then_some(bottom.width)),
        size(mm("C_2", of(w::LENGTH_OF, w::BOTTOM_LIP)), unequal.then_some(bottom.lip)),
        size(deg("θ_2", of(w::ANGLE_OF, w::BOTTOM_LIP)), (unequal && bottom.is_sloped()).then_some(bottom.lip_angle)),
        size(mm("t", w::THICKNESS), Some(thickness)),
        size(mm("R", w::INSIDE_RADIUS), Some(radius)),
        work.quantity(gross.area, CM2, 3),
        work.quantity(gross.mass, KG_M, 3),
    ];
    let mut table = Table::new(Topic::PROPERTIES, w::DIMENSIONS, w::DIMENSIONS);
    table.note(w::NOTE_DIMENSIONS);
    work.row(table, cells);
}

fn gross(work: &mut Work) {
    let gross = work.basis.member.gross.clone();
    let convention = work.settings.cold_formed.convention;
    let figures = Style::Figures(4);
    let unless_zero = |def: Def, expr: &Expr| optional(def, figures, (!expr.is(0.0)).then(|| expr.value()));
    let about = |axis: &'static Word, columns: [(Var, unit::Unit); 3]| {
        columns.map(|(var, unit)| work.quantity(var, unit, 4)).map(|(column, cell)| (column.under(axis), cell))
    };
    let mut cells = vec![work.quantity(gross.mass, KG_M, 3), work.quantity(gross.area, CM2, 4)];
    cells.extend(about(w::X_AXIS, [(gross.ix, CM4), (gross.wex, CM3), (gross.rx, MM)]));
    cells.extend(about(w::Y_AXIS, [(gross.iy, CM4), (gross.wey, CM3), (gross.ry, MM)]));
    cells.extend([0, 1].map(|axis| unless_zero(mm(["x_c", "y_c"][axis], w::CENTROID), &gross.centroid[axis])));
    let mut table = Table::new(Topic::PROPERTIES, w::GROSS_PROPERTIES, w::TAB_GROSS);
    table.note(convention.description());
    work.row(table, cells);

    let axes = gross.principal;
    let principal = [
        unless_zero(Def::new("I_xy", CM4, w::PRODUCT_OF_INERTIA), &gross.ixy),
        optional(Def::new("I_1", CM4, w::MAJOR_INERTIA), figures, axes.map(|axes| axes.major.value())),
        optional(Def::new("I_2", CM4, w::MINOR_INERTIA), figures, axes.map(|axes| axes.minor.value())),
        optional(mm("i_2", w::GYRATION_MINOR), figures, axes.map(|axes| axes.r_minor.value())),
        optional(Def::new("α", DEG, w::PRINCIPAL_ANGLE), Style::Figures(3), axes.map(|axes| axes.angle.value())),
    ];
    let torsion = [
        unless_zero(mm("x_o", w::SHEAR_CENTRE_OFFSET), &gross.offset[0]),
        unless_zero(mm("y_o", w::SHEAR_CENTRE_OFFSET), &gross.offset[1]),
        work.quantity(gross.ro, MM, 4),
        work.quantity(gross.j, CM4, 3),
        work.quantity(gross.cw, CM6, 4),
    ];
    let grouped =
        |cells: [(Column, Cell); 5], group: &'static Word| cells.map(|(column, cell)| (column.under(group), cell));
    let mut table = Table::new(Topic::PROPERTIES, w::PRINCIPAL_AND_TORSION, w::TAB_TORSION);
    table.note(convention.description());
    work.row(table, [grouped(principal, w::PRINCIPAL_AXES), grouped(torsion, w::TORSION_PROPERTIES)].concat());
}

/// Uniform compression at yield, which also goes on the profile's sheet.
fn effective(work: &mut Work) {
    let (member, sheet) = (&work.basis.member, &mut work.sheet);
    sheet.heading(w::EFFECTIVE_AT_YIELD);
    let found =
        work.basis.applicability.clone().and_then(|_| effective_area::at_stress(sheet, member, member.steel.fy));
    let full = effective_area::full_stresses(sheet, member);
    let (shape, fy) = (member.shape.clone(), member.steel.fy);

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

/// Each other convention's difference from the project's, in percent.
fn conventions(work: &mut Work) {
    let chosen = work.settings.cold_formed.convention;
    let compared = |gross: &Properties| [("A", gross.area), ("I_x", gross.ix), ("I_y", gross.iy), ("C_w", gross.cw)];
    let base = compared(&work.basis.member.gross);
    let mut table = Table::new(Topic::PROPERTIES, w::CONVENTIONS_COMPARED, w::TAB_CONVENTIONS);
    table.note(Text::fill(w::NOTE_CONVENTIONS, [chosen.name().into()]));
    let mut cells = Vec::new();
    for (key, convention) in Convention::NAMES {
        let (.., gross) =
            cold_formed::geometry(&mut Sheet::default(), &work.basis.sizes, convention, &Published::default());
        let keys = ["A_mm2", "Ix_mm4", "Iy_mm4", "Cw_mm6"].into_iter();
        let values = keys.zip(compared(&gross)).map(|(key, (_, var))| (key, var.value().into()));
        work.record("conventions", [("convention", key.into())].into_iter().chain(values));
        table.note(convention.description());
        for ((symbol, var), (_, base)) in compared(&gross).into_iter().zip(base).filter(|_| convention != chosen) {
            let column = Column::titled(Text::symbol(symbol), NONE, Style::Decimals(2)).under(convention.name());
            cells.push((column, Cell::Number(100.0 * (var.value() / base.value() - 1.0))));
        }
    }
    work.row(table, cells);
}
