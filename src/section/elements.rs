//! The linear method: flats and bends as lines, summed in a table.

use super::Convention;
use super::centre_line::{Axis, Bend, CentreLine, Leg, Symmetry};
use crate::calc::prelude::*;

/// A line's length, centroid, and second moments about its centroid.
struct Element {
    name: Text,
    length: Expr,
    centroid: [Expr; 2],
    own: [Expr; 3],
}

/// Integrals along the centre line, about the origin. Those that symmetry makes zero are literal zeros.
#[derive(Clone, Debug)]
pub struct Sums {
    pub length: Var,
    pub x: Expr,
    pub y: Expr,
    pub yy: Expr,
    pub xx: Expr,
    pub xy: Expr,
}

pub fn sums(sheet: &mut Sheet, line: &CentreLine, convention: Convention) -> Sums {
    let elements = elements(sheet, line, convention);
    let [has_x, has_y] = Axis::BOTH.map(|axis| !line.symmetry.centres(axis));
    let has_xy = matches!(line.symmetry, Symmetry::None | Symmetry::Point);
    let columns = [
        ("l", unit::MM, true),
        ("x", unit::MM, true),
        ("y", unit::MM, true),
        ("S_x", unit::MM2, has_x),
        ("S_y", unit::MM2, has_y),
        ("S_yy", unit::MM3, true),
        ("S_xx", unit::MM3, true),
        ("S_xy", unit::MM3, has_xy),
    ];
    let mut table = SumTable::new(&columns);
    for Element { name, length, centroid: [x, y], own: [own_yy, own_xx, own_xy] } in elements {
        table.row(name);
        let [l, x, y] = [length, x, y].map(|expr| table.cell(sheet, expr));
        for moment in [&l * &x, &l * &y, &l * y.squared() + own_yy, &l * x.squared() + own_xx, l * x * y + own_xy] {
            table.cell(sheet, moment);
        }
    }
    let length = table.total(sheet, 0).expect("the lengths are always listed");
    let [x, y, yy, xx, xy] = [3, 4, 5, 6, 7].map(|column| table.total(sheet, column).map_or(number(0.0), Expr::from));
    sheet.note(w::ELEMENT_TABLE_NOTE);
    table.finish(sheet);
    Sums { length, x, y, yy, xx, xy }
}

fn elements(sheet: &mut Sheet, line: &CentreLine, convention: Convention) -> Vec<Element> {
    let square = convention == Convention::Square;
    let mut inertias: Vec<(Var, [Expr; 2])> = Vec::new();
    let mut elements = Vec::new();
    for (at, leg) in line.legs.iter().enumerate() {
        if let Some((before, bend)) = leg.entry.as_ref().filter(|_| !square) {
            if convention != Convention::Linear && !inertias.iter().any(|(arc, _)| *arc == bend.arc) {
                inertias.push((bend.arc, sheet.tagged(&bend.tag, |sheet| bend_inertia(sheet, bend))));
            }
            let own = inertias.iter().find(|(arc, _)| *arc == bend.arc).map(|(_, own)| own);
            elements.push(arc(&line.nodes[leg.from], [&line.legs[*before], leg], bend, own));
        }
        let (l, setback) = if square { (leg.span, number(0.0)) } else { (leg.flat, line.setback_before(at)) };
        let [dx, dy] = &leg.direction;
        elements.push(Element {
            name: leg.name.clone(),
            length: l.into(),
            centroid: [0, 1].map(|axis| &line.nodes[leg.from][axis] + (&setback + l / 2.0) * &leg.direction[axis]),
            own: [dy * dy, dx * dx, dx * dy].map(|share| l.cubed() / 12.0 * share),
        });
    }
    elements
}

fn arc(corner: &[Expr; 2], [before, after]: [&Leg; 2], bend: &Bend, inertia: Option<&[Expr; 2]>) -> Element {
    let change = [0, 1].map(|axis| &after.direction[axis] - &before.direction[axis]);
    let own = inertia.map_or([0.0; 3].map(number), |[radial, tangential]| {
        let [nx, ny] = &change;
        let chord = 2.0 - 2.0 * bend.angle.map_or(number(0.0), cos);
        [
            (radial * ny.squared() + tangential * nx.squared()) / &chord,
            (radial * nx.squared() + tangential * ny.squared()) / &chord,
            (radial - tangential) * nx * ny / chord,
        ]
    });
    let centroid = [0, 1].map(|axis| &corner[axis] + bend.shift * &change[axis]);
    Element { name: w::BEND.into(), length: bend.arc.into(), centroid, own }
}

/// An arc's second moments about its centroid: of distances along its bisector, and across it.
fn bend_inertia(sheet: &mut Sheet, bend: &Bend) -> [Expr; 2] {
    let (r, u) = (bend.radius, bend.arc);
    let (sine, cosine) = bend.angle.map_or((number(1.0), number(0.0)), |angle| (sin(angle), cos(angle)));
    let radial = r.squared() * (u + r * &sine) / 2.0 - 2.0 * r.pow(4.0) * (1.0 - cosine) / u;
    let tangential = r.squared() * (u - r * sine) / 2.0;
    [(mm3("S_n", w::BEND_RADIAL_INERTIA), radial), (mm3("S_t", w::BEND_TANGENTIAL_INERTIA), tangential)]
        .map(|(def, expr)| sheet.step(def, expr, Reference::MECHANICS).into())
}

/// Builds a table whose cells are steps, row by row and left to right. A column that is not wanted is passed over.
pub(super) struct SumTable<'a> {
    columns: &'a [(&'static str, unit::Unit, bool)],
    rows: Vec<(Text, Vec<Option<Var>>)>,
    totals: Vec<Option<Var>>,
}

impl<'a> SumTable<'a> {
    pub fn new(columns: &'a [(&'static str, unit::Unit, bool)]) -> Self {
        SumTable { columns, rows: Vec::new(), totals: vec![None; columns.len()] }
    }

    pub fn row(&mut self, name: Text) {
        self.rows.push((name, Vec::new()));
    }

    /// The cell as a quantity, or `expr` itself if its column is not wanted.
    pub fn cell(&mut self, sheet: &mut Sheet, expr: Expr) -> Expr {
        let row = self.rows.len().to_string();
        let Some((name, cells)) = self.rows.last_mut() else { return expr };
        let (symbol, unit, wanted) = self.columns[cells.len()];
        let def = Def::new(symbol, unit, name.clone());
        let step = |sheet: &mut Sheet| sheet.tagged(&row, |sheet| sheet.step(def, &expr, Reference::MECHANICS));
        let cell = wanted.then(|| sheet.unprinted(step));
        cells.push(cell);
        cell.map_or(expr, Expr::from)
    }

    pub fn total(&mut self, sheet: &mut Sheet, column: usize) -> Option<Var> {
        let (symbol, unit, wanted) = self.columns[column];
        let cells = self.rows.iter().filter_map(|(_, cells)| cells.get(column).copied().flatten());
        let def = Def::new(format!("Σ {symbol}"), unit, w::TOTAL);
        self.totals[column] =
            wanted.then(|| sheet.unprinted(|sheet| sheet.step(def, sum(cells), Reference::MECHANICS)));
        self.totals[column]
    }

    pub fn finish(self, sheet: &mut Sheet) {
        let wanted = || (0..self.columns.len()).filter(|&column| self.columns[column].2);
        let rows = self.rows.iter().cloned().chain([(w::TOTAL.into(), self.totals.clone())]);
        sheet.grid(Grid {
            corner: w::ELEMENT.into(),
            columns: wanted().map(|column| (Text::symbol(self.columns[column].0), self.columns[column].1)).collect(),
            rows: rows
                .map(|(name, cells)| (name, wanted().map(|at| cells.get(at).copied().flatten()).collect()))
                .collect(),
            totalled: true,
        });
    }
}
