//! The shear centre and warping constant of an open section, from sectorial coordinates.

use super::centre_line::{CentreLine, Symmetry, distance};
use super::elements::SumTable;
use crate::calc::prelude::*;

/// Chords for each bend of the round-cornered model; twice as many change Cw by less than 0.001%.
const FACETS: usize = 32;

/// The shear centre in the coordinates of the centre line, and Cw.
pub struct Warping {
    pub centre: [Expr; 2],
    pub constant: Expr,
}

struct Polygon {
    nodes: Vec<[Expr; 2]>,
    sides: Vec<(Text, Expr)>,
}

pub fn with_square_corners(sheet: &mut Sheet, line: &CentreLine) -> Warping {
    let sides = line.legs.iter().map(|leg| (leg.name.clone(), leg.span.into())).collect();
    sheet.note(w::SECTORIAL_NOTE);
    sectorial(sheet, Polygon { nodes: line.nodes.clone(), sides }, line.thickness, line.symmetry)
}

/// The same integrals over finely faceted bends, too many to print.
pub fn with_round_corners(sheet: &mut Sheet, line: &CentreLine) -> Warping {
    let points = line.points(FACETS);
    let length = |value: f64| amount(value, &unit::MM);
    let polygon = Polygon {
        nodes: points.iter().map(|point| point.map(length)).collect(),
        sides: points.windows(2).map(|side| (Text::default(), length(distance(side[0], side[1])))).collect(),
    };
    let Warping { centre: [x, y], constant } =
        sheet.trial(|sheet| sectorial(sheet, polygon, line.thickness, line.symmetry));

    let sizes = line.legs.iter().flat_map(|leg| [leg.span, leg.flat]).chain(line.bends.iter().map(|bend| bend.arc));
    let depends: Vec<Var> = sizes.chain([line.thickness]).collect();
    let mut solved = |def: Def, found: Expr| match found.is(0.0) {
        true => found,
        false => sheet.solved(def, found.value(), w::BY_FACETS, &depends, Reference::MECHANICS).into(),
    };
    Warping {
        centre: [solved(mm("x_s", w::SHEAR_CENTRE), x), solved(mm("y_s", w::SHEAR_CENTRE), y)],
        constant: solved(mm6("I_ω", w::SECTORIAL_INERTIA), constant),
    }
}

fn sectorial(sheet: &mut Sheet, polygon: Polygon, t: Var, symmetry: Symmetry) -> Warping {
    let (general, off_centre) = (symmetry == Symmetry::None, symmetry != Symmetry::Point);
    let sectorial_columns = [
        ("s", unit::MM, true),
        ("X", unit::MM, true),
        ("Y", unit::MM, true),
        ("ω", unit::MM2, true),
        ("Q_ω", unit::MM3, true),
        ("Q_ωω", unit::MM5, true),
        ("Q_xω", unit::MM4, general),
        ("Q_yω", unit::MM4, off_centre),
    ];
    let plane_columns = [
        ("Q_x", unit::MM2, general),
        ("Q_y", unit::MM2, general),
        ("Q_xx", unit::MM3, general),
        ("Q_yy", unit::MM3, off_centre),
        ("Q_xy", unit::MM3, general),
    ];
    // One table if it fits across the page.
    let all_columns = [&sectorial_columns[..], &plane_columns[..]].concat();
    let mut first = SumTable::new(if general { &sectorial_columns } else { &all_columns });
    let mut second = general.then(|| SumTable::new(&plane_columns));

    let mut nodes = polygon.nodes.into_iter();
    let [x, y] = nodes.next().expect("a polygon has a first node");
    first.row(w::FREE_EDGE.into());
    let [_, x, y, omega] = [number(0.0), x, y, number(0.0)].map(|expr| first.cell(sheet, expr));
    let mut start = [x, y, omega];
    for ((name, length), [x, y]) in polygon.sides.into_iter().zip(nodes) {
        first.row(name.clone());
        let [s, x, y] = [length, x, y].map(|expr| first.cell(sheet, expr));
        let omega = first.cell(sheet, &start[2] + &start[0] * &y - &x * &start[1]);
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
        start = end;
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
        Symmetry::Point => Warping { centre: [0.0; 2].map(number), constant: t * about_origin },
        Symmetry::AboutX => {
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
