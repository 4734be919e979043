//! Tables of sizes, gross properties and effective properties.

use super::Work;
use crate::calc::prelude::*;
use crate::calc::unit::{CM2, CM3, CM4, CM6, DEG, KG_M, MM, NONE};
use crate::check::cold_formed::basis;
use crate::section::centre_line::{Axis, CentreLine};
use crate::section::channel::ChannelSizes;
use crate::section::properties::{Properties, Published};
use crate::section::sketch::Labels;
use crate::section::{Convention, Shape, plastic};
use crate::table::{Cell, Column, Datum, Style, Table, Topic};

pub(super) fn add(work: &mut Work) {
    sizes(work);
    gross(work);
    if work.settings.compare_conventions {
        conventions(work);
    }
    let data = data(
        &work.basis.plain.gross,
        &work.basis.plain.line,
        work.settings.cold_formed.convention_of(&work.profile.section.shape),
    );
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
    let size = |def: Def, value: Option<f64>| optional(def, Style::Size, value);
    let (member, mut table) = (&work.basis.plain, Table::new(Topic::PROPERTIES, w::DIMENSIONS, w::DIMENSIONS));
    let mut cells = match &work.profile.section.shape {
        Shape::Folded(outline) => {
            table.title = Text::join(" · ", [w::DIMENSIONS.into(), outline.family.name().into()]);
            let [width, depth] =
                Axis::BOTH.map(|axis| outline.size("H").is_none().then(|| member.line.extent.size(axis)));
            let given = |key: &'static str| outline.sizes.iter().find(|size| size.key == key);
            let keyed = |key: &'static str, symbol: &'static str, unit: unit::Unit| {
                let value =
                    given(key).map(|size| size.value).or(if key == "H" { depth } else { width.filter(|_| key == "B") });
                size(
                    Def::new(symbol, unit, given(key).map_or(w::OVERALL_SIZE.into(), |size| size.phrase.clone())),
                    value,
                )
            };
            let mut cells: Vec<_> = ["H", "B", "C", "D", "S", "E"].map(|key| keyed(key, key, MM)).into();
            cells.extend([
                keyed("slope", "θ", DEG),
                size(mm("t", w::THICKNESS), Some(outline.thickness)),
                keyed("R", "R", MM),
            ]);
            cells
        }
        Shape::Channel(ChannelSizes { depth, top, bottom, thickness, radius, .. }) => {
            let (of, unequal) =
                (|word: &'static Word, part: &'static Word| Text::fill(word, [part.into()]), top != bottom);
            vec![
                size(mm("H", w::DEPTH), Some(*depth)),
                size(mm("B", of(w::WIDTH_OF, w::FLANGE)), Some(top.width)),
                size(mm("C", of(w::LENGTH_OF, w::LIP)), top.is_lipped().then_some(top.lip)),
                size(deg("θ", of(w::ANGLE_OF, w::LIP)), top.is_sloped().then_some(top.lip_angle)),
                size(mm("B_2", of(w::WIDTH_OF, w::BOTTOM_FLANGE)), unequal.then_some(bottom.width)),
                size(mm("C_2", of(w::LENGTH_OF, w::BOTTOM_LIP)), unequal.then_some(bottom.lip)),
                size(
                    deg("θ_2", of(w::ANGLE_OF, w::BOTTOM_LIP)),
                    (unequal && bottom.is_sloped()).then_some(bottom.lip_angle),
                ),
                size(mm("t", w::THICKNESS), Some(*thickness)),
                size(mm("R", w::INSIDE_RADIUS), Some(*radius)),
            ]
        }
        Shape::Rolled(_) => return,
    };
    cells.extend([work.quantity(member.gross.area, CM2, 3), work.quantity(member.gross.mass, KG_M, 3)]);
    cells.push((
        Column::titled("TBDY", NONE, Style::Text),
        Cell::Text(if work.basis.meets_tbdy { w::YES } else { w::NO }.into()),
    ));
    table.note(w::NOTE_DIMENSIONS);
    table.note(w::NOTE_TBDY);
    work.row(table, cells);
}

fn gross(work: &mut Work) {
    let gross = work.basis.plain.gross.clone();
    let convention = work.settings.cold_formed.convention_of(&work.profile.section.shape);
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

/// Each other convention's difference from the project's, in percent.
fn conventions(work: &mut Work) {
    let chosen = work.settings.cold_formed.convention_of(&work.profile.section.shape);
    let compared = |gross: &Properties| [("A", gross.area), ("I_x", gross.ix), ("I_y", gross.iy), ("C_w", gross.cw)];
    let base = compared(&work.basis.plain.gross);
    let mut table = Table::new(Topic::PROPERTIES, w::CONVENTIONS_COMPARED, w::TAB_CONVENTIONS);
    table.note(Text::fill(w::NOTE_CONVENTIONS, [chosen.name().into()]));
    let mut cells = Vec::new();
    for (key, convention) in Convention::NAMES {
        let found = basis::geometry(
            &mut Sheet::default(),
            &work.profile.section.shape,
            convention,
            &Published::default(),
            Labels::Symbols,
        );
        let Some(basis::Geometry { gross, .. }) = found else { return };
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
