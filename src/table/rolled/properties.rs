//! Tables of sizes, properties and classes.

use super::{Work, mass};
use crate::calc::prelude::*;
use crate::calc::unit::{CM2, CM3, CM4, CM6, DEG, MM, NONE, Unit};
use crate::check::rolled::{cells, wall_rule};
use crate::codes::cythye::members::{Member, classes};
use crate::section::rolled::{Flanged, Form, Gross, Wall};
use crate::table::{Cell, Column, Datum, Style, Table, Topic};

pub(super) fn add(work: &mut Work, member: Option<&Member>) {
    sizes(work);
    let gross = work.basis.gross.clone();
    let mut table = Table::new(Topic::PROPERTIES, w::GROSS_PROPERTIES, w::TAB_GROSS);
    if work.basis.sizes.is_hollow() {
        table.note(w::ROLLED_NOTE_NOMINAL);
    }
    work.row(table, about_axes(&gross));
    others(work, &gross);
    work.record("properties", work.basis.data().into_iter().map(|(key, value)| (key, Datum::Number(value))));
    let Some(member) = member else { return };
    if work.basis.sizes.is_hollow() && work.settings.rolled.wall != Wall::Nominal {
        let mut table = Table::new(Topic::PROPERTIES, w::ROLLED_DESIGN_PROPERTIES, w::ROLLED_DESIGN_WALL);
        table.note(wall_rule(work.settings.rolled.wall));
        work.row(table, about_axes(&member.section.gross));
    }
    classification(work, member);
}

fn property(symbol: &'static str, unit: Unit, phrase: &'static Word, value: impl Into<Option<Var>>) -> (Column, Cell) {
    (Column::of(Def::new(symbol, unit, phrase), Style::Figures(4)), value.into().into())
}

fn sizes(work: &mut Work) {
    let (mut flanged, mut angle, mut tube, mut diameter, mut thickness, mut depth, mut gap) = Default::default();
    match &work.basis.form {
        Form::I(shape) | Form::Channel(shape) | Form::Tee(shape) => flanged = Some(*shape),
        Form::DoubleChannel(shape, pair) => (flanged, gap) = (Some(*shape), Some(pair.gap)),
        Form::Angle(shape) => angle = Some(*shape),
        Form::DoubleAngle(shape, pair) => (angle, gap) = (Some(*shape), Some(pair.gap)),
        Form::Box(shape) => (tube, thickness) = (Some(*shape), Some(shape.nominal)),
        Form::Pipe(shape) => (diameter, thickness) = (Some(shape.diameter), Some(shape.nominal)),
        Form::Plate { depth: d, thickness: t } => (depth, thickness) = (Some(*d), Some(*t)),
        Form::Bar { diameter: d } => diameter = Some(*d),
    }
    let of = |word: &'static Word, part: &'static Word| Text::fill(word, [part.into()]);
    let bottom = flanged.filter(|shape: &Flanged| !shape.has_equal_flanges()).map(|shape| shape.bottom);
    let has_web = matches!(work.basis.form, Form::I(_) | Form::Channel(_));
    let sizes = [
        (mm("d", w::DEPTH), flanged.map(|it| it.depth).or(depth)),
        (mm("b_f", of(w::WIDTH_OF, w::FLANGE)), flanged.map(|it| it.top.width)),
        (mm("t_w", of(w::ROLLED_THICKNESS_OF, w::WEB)), flanged.map(|it| it.web)),
        (mm("t_f", of(w::ROLLED_THICKNESS_OF, w::FLANGE)), flanged.map(|it| it.top.thickness)),
        (mm("b_f2", of(w::WIDTH_OF, w::BOTTOM_FLANGE)), bottom.map(|it| it.width)),
        (mm("t_f2", of(w::ROLLED_THICKNESS_OF, w::BOTTOM_FLANGE)), bottom.map(|it| it.thickness)),
        (mm("b_1", w::ROLLED_UPRIGHT_LEG), angle.map(|it| it.long)),
        (mm("b_2", w::ROLLED_LEVEL_LEG), angle.map(|it| it.short)),
        (mm("H", w::DEPTH), tube.map(|it| it.depth)),
        (mm("B", w::ROLLED_WIDTH), tube.map(|it| it.width)),
        (mm("D", w::ROLLED_DIAMETER), diameter),
        (mm("t", w::THICKNESS), thickness.or(angle.map(|it| it.thickness))),
        (mm("r", w::ROLLED_ROOT_RADIUS), flanged.and_then(|it| it.radius).or(angle.and_then(|it| it.radius))),
        (mm("r_o", w::ROLLED_OUTER_RADIUS), tube.map(|it| it.outer_radius)),
        (mm("r_i", w::ROLLED_INNER_RADIUS), tube.map(|it| it.inner_radius)),
        (mm("s", w::ROLLED_GAP), gap),
        (mm("h", w::ROLLED_CLEAR_WEB), flanged.filter(|_| has_web).map(|it| it.clear)),
    ];
    let rounded = |size: Var| Cell::Number((size.value() * 1e3).round() / 1e3);
    let cells = sizes.map(|(def, size)| (Column::of(def, Style::Size), size.map_or(Cell::Empty, rounded)));
    let last = [property("A", CM2, w::AREA, work.basis.gross.area), mass(work)];
    work.row(Table::new(Topic::PROPERTIES, w::DIMENSIONS, w::DIMENSIONS), cells.into_iter().chain(last));
}

/// What symmetry repeats about y is left out.
fn about_axes(gross: &Gross) -> Vec<(Column, Cell)> {
    let differing = |var: Var| (gross.ix != gross.iy).then_some(var);
    let x = [
        property("I_x", CM4, w::INERTIA_X, gross.ix),
        property("W_ex", CM3, w::ELASTIC_MODULUS_X, gross.wex),
        property("W_px", CM3, w::ROLLED_PLASTIC_X, gross.wpx),
        property("i_x", MM, w::GYRATION_X, gross.rx),
    ];
    let y = [
        property("I_y", CM4, w::INERTIA_Y, differing(gross.iy)),
        property("W_ey", CM3, w::ELASTIC_MODULUS_Y, differing(gross.wey)),
        property("W_py", CM3, w::ROLLED_PLASTIC_Y, differing(gross.wpy)),
        property("i_y", MM, w::GYRATION_Y, differing(gross.ry)),
    ];
    let under =
        |cells: [(Column, Cell); 4], axis: &'static Word| cells.map(|(column, cell)| (column.under(axis), cell));
    let torsion =
        [property("J", CM4, w::TORSION_CONSTANT, gross.j), property("C_w", CM6, w::WARPING_CONSTANT, gross.cw)];
    [&[property("A", CM2, w::AREA, gross.area)][..], &under(x, w::X_AXIS), &under(y, w::Y_AXIS), &torsion].concat()
}

/// Of a section that is not doubly symmetric.
fn others(work: &mut Work, gross: &Gross) {
    if gross.offset == [None, None] {
        return;
    }
    let axes = gross.principal;
    let cells = [
        property("x_g", MM, w::CENTROID, gross.xg),
        property("y_g", MM, w::CENTROID, gross.yg),
        property("x_o", MM, w::SHEAR_CENTRE_OFFSET, gross.offset[0]),
        property("y_o", MM, w::SHEAR_CENTRE_OFFSET, gross.offset[1]),
        property("I_w", CM4, w::MAJOR_INERTIA, axes.map(|it| it.major)),
        property("I_z", CM4, w::MINOR_INERTIA, axes.map(|it| it.minor)),
        property("i_z", MM, w::GYRATION_MINOR, axes.map(|it| it.r_minor)),
        property("α", DEG, w::PRINCIPAL_ANGLE, axes.map(|it| it.angle)),
    ];
    let mut table = Table::new(Topic::PROPERTIES, w::ROLLED_CENTRES, w::ROLLED_TAB_CENTRES);
    table.note(w::ROLLED_NOTE_CENTRES);
    work.row(table, cells);
}

fn classification(work: &mut Work, member: &Member) {
    let elements = work.sheet.trial(|sheet| classes::in_compression(sheet, member));
    if elements.is_empty() {
        return;
    }
    let bending = work.sheet.trial(|sheet| cells::strong_axis(sheet, member, true, true));
    let mut table = super::table(
        work,
        member,
        Topic::PROPERTIES,
        w::ROLLED_CLASSIFICATION.into(),
        w::ROLLED_TAB_CLASSES.into(),
        &[],
    );
    table.note(w::ROLLED_NOTE_CLASSES);
    let mut cells = Vec::new();
    for part in [
        w::FLANGE,
        w::TOP_FLANGE,
        w::BOTTOM_FLANGE,
        w::WEB,
        w::ROLLED_WALL,
        w::ROLLED_LEG,
        w::ROLLED_UPRIGHT,
        w::ROLLED_LEVEL,
    ] {
        let element = elements.iter().find(|element| element.name == part);
        for (symbol, value) in [("λ", element.map(|it| it.slenderness)), ("λ_r", element.map(|it| it.limit))] {
            cells.push((Column::titled(Text::symbol(symbol), NONE, Style::Figures(3)).under(part), value.into()));
        }
    }
    let compressed =
        if elements.iter().any(|element| element.is_slender) { w::ROLLED_SLENDER } else { w::ROLLED_NONSLENDER };
    let bent =
        bending.map_or_else(|reason| table.dash(&reason), |(bending, _)| Cell::Text(bending.class.name().into()));
    cells.push((Column::titled(w::COMPRESSION, NONE, Style::Text), Cell::Text(compressed.into())));
    cells.push((Column::titled(w::FLEXURE_X, NONE, Style::Text), bent));
    work.row(table, cells);
}
