//! The shear centre and warping constant from sectorial coordinates.

use super::centre_line::{Axis, CentreLine, Symmetry};
use super::elements::SumTable;
use super::wire::Wire;
use crate::calc::prelude::*;

/// The shear centre in the coordinates of the centre line, and Cw.
pub struct Warping {
    pub centre: [Expr; 2],
    pub constant: Expr,
}

struct Polygon {
    nodes: Vec<[Expr; 2]>,
    sides: Vec<Stretch>,
}

struct Stretch {
    name: Text,
    ends: [usize; 2],
    /// Zero across a hole, which keeps the section connected but adds nothing to an integral.
    length: Expr,
    /// What shear flow takes from the sectorial area, in a closed cell.
    relief: Expr,
}

/// Row by row, for an open section.
pub fn with_square_corners(sheet: &mut Sheet, line: &CentreLine) -> Warping {
    let stretch = |leg: &super::centre_line::Leg| Stretch {
        name: leg.name.clone(),
        ends: [leg.from, leg.to],
        length: leg.span.into(),
        relief: number(0.0),
    };
    sheet.note(w::SECTORIAL_NOTE);
    sectorial(
        sheet,
        Polygon { nodes: line.nodes.clone(), sides: line.legs.iter().map(stretch).collect() },
        line.thickness,
        line.symmetry,
    )
}

/// The same integrals over a wire with facets, cells or holes, whose rows are not printed.
pub fn solved(sheet: &mut Sheet, wire: &Wire, (t, symmetry): (Var, Symmetry), depends: &[Var]) -> Warping {
    let length = |value: f64| amount(value, &unit::MM);
    let sides = wire.sides.iter().zip(wire.shear_relief()).map(|(side, relief)| Stretch {
        name: Text::default(),
        ends: side.ends,
        length: length(wire.length(side) * side.thickness / t.value()),
        relief: amount(relief, &unit::MM2),
    });
    let polygon =
        Polygon { nodes: wire.points.iter().map(|point| point.map(length)).collect(), sides: sides.collect() };
    let Warping { centre: [x, y], constant } = sheet.trial(|sheet| sectorial(sheet, polygon, t, symmetry));
    let mut solved =
        |def: Def, value: f64| Expr::from(sheet.solved(def, value, w::BY_FACETS, depends, Reference::MECHANICS));
    let centre = [("x_s", x), ("y_s", y)]
        .map(|(symbol, at)| if at.is(0.0) { at } else { solved(mm(symbol, w::SHEAR_CENTRE), at.value()) });
    Warping { centre, constant: solved(mm6("I_ω", w::SECTORIAL_INERTIA), constant.value().max(0.0)) }
}

fn sectorial(sheet: &mut Sheet, polygon: Polygon, t: Var, symmetry: Symmetry) -> Warping {
    let (general, [off_in_x, off_in_y]) = (symmetry == Symmetry::None, Axis::BOTH.map(|axis| !symmetry.centres(axis)));
    let sectorial_columns = [
        ("s", unit::MM, true),
        ("X", unit::MM, true),
        ("Y", unit::MM, true),
        ("ω", unit::MM2, true),
        ("Q_ω", unit::MM3, true),
        ("Q_ωω", unit::MM5, true),
        ("Q_xω", unit::MM4, off_in_y),
        ("Q_yω", unit::MM4, off_in_x),
    ];
    let plane_columns = [
        ("Q_x", unit::MM2, general),
        ("Q_y", unit::MM2, general),
        ("Q_xx", unit::MM3, off_in_y),
        ("Q_yy", unit::MM3, off_in_x),
        ("Q_xy", unit::MM3, general),
    ];
    // One table if it fits across the page.
    let all_columns = [&sectorial_columns[..], &plane_columns[..]].concat();
    let mut first = SumTable::new(if general { &sectorial_columns } else { &all_columns });
    let mut second = general.then(|| SumTable::new(&plane_columns));

    let origin = polygon.sides[0].ends[0];
    let [x, y] = polygon.nodes[origin].clone();
    first.row(w::FREE_EDGE.into());
    let [_, x, y, omega] = [number(0.0), x, y, number(0.0)].map(|expr| first.cell(sheet, expr));
    let mut reached = vec![[0.0; 3].map(number); polygon.nodes.len()];
    reached[origin] = [x, y, omega];
    for Stretch { name, ends: [from, to], length, relief } in polygon.sides {
        first.row(name.clone());
        let (start, [x, y]) = (reached[from].clone(), polygon.nodes[to].clone());
        let [s, x, y] = [length, x, y].map(|expr| first.cell(sheet, expr));
        let omega = first.cell(sheet, &start[2] + &start[0] * &y - &x * &start[1] - relief);
        let end = [x, y, omega];
        let mean = |f: usize| &s * (&start[f] + &end[f]) / 2.0;
        let product = |f: usize, g: usize| {
            &s * (&start[f] * (2.0 * &start[g] + &end[g]) + &end[f] * (&start[g] + 2.0 * &end[g])) / 6.0
        };
        for integral in [mean(2), product(2, 2), product(0, 2), product(1, 2)] {
            first.cell(sheet, integral);
        }
        second.iter_mut().for_each(|table| table.row(name.clone()));
        for integral in [mean(0), mean(1), product(0, 0), product(1, 1), product(0, 1)] {
            second.as_mut().unwrap_or(&mut first).cell(sheet, integral);
        }
        reached[to] = end;
    }

    let or_zero = |total: Option<Var>| total.map_or(number(0.0), Expr::from);
    let [s, o, oo, xo, yo] = [0, 4, 5, 6, 7].map(|column| or_zero(first.total(sheet, column)));
    let [x, y, xx, yy, xy] = [0, 1, 2, 3, 4].map(|column| match &mut second {
        Some(table) => or_zero(table.total(sheet, column)),
        None => or_zero(first.total(sheet, sectorial_columns.len() + column)),
    });
    first.finish(sheet);
    second.into_iter().for_each(|table| table.finish(sheet));

    let mut step = |def: Def, expr: Expr| Expr::from(sheet.step(def, expr, Reference::MECHANICS));
    let about_origin = &oo - o.squared() / &s;
    match symmetry {
        Symmetry::Point | Symmetry::Double => Warping { centre: [0.0; 2].map(number), constant: t * about_origin },
        Symmetry::About(Axis::Y) => {
            let ys = step(mm("y_s", w::SHEAR_CENTRE), -(&xo / xx));
            Warping { constant: t * (about_origin + &ys * xo), centre: [number(0.0), ys] }
        }
        Symmetry::About(Axis::X) => {
            let xs = step(mm("x_s", w::SHEAR_CENTRE), &yo / yy);
            Warping { constant: t * (about_origin - &xs * yo), centre: [xs, number(0.0)] }
        }
        Symmetry::None => {
            let mut central = |symbol: &'static str, unit: unit::Unit, fg: &Expr, f: &Expr, g: &Expr| {
                step(Def::new(symbol, unit, w::CENTRAL_INTEGRAL), fg - f * g / &s)
            };
            let xo = central("Q′_xω", unit::MM4, &xo, &x, &o);
            let yo = central("Q′_yω", unit::MM4, &yo, &y, &o);
            let xx = central("Q′_xx", unit::MM3, &xx, &x, &x);
            let yy = central("Q′_yy", unit::MM3, &yy, &y, &y);
            let xy = central("Q′_xy", unit::MM3, &xy, &x, &y);
            let determinant = &xx * &yy - xy.squared();
            let xs = step(mm("x_s", w::SHEAR_CENTRE), (&yo * xx - &xo * &xy) / &determinant);
            let ys = step(mm("y_s", w::SHEAR_CENTRE), (&yo * xy - &xo * yy) / determinant);
            Warping { constant: t * (about_origin - &xs * yo + &ys * xo), centre: [xs, ys] }
        }
    }
}
