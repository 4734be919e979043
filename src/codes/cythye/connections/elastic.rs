//! The elastic method: a group of bolts or welds turns about its centroid as a rigid body.

use crate::calc::prelude::*;

const AT: Reference = Reference::MECHANICS;

/// Forces through the centroid and moments about it. z is out of the plane, and a force that is absent is zero.
#[derive(Clone, Debug)]
pub struct Resultants {
    pub vx: Expr,
    pub vy: Expr,
    /// Anticlockwise.
    pub mz: Expr,
    pub pull: Expr,
    /// Pulls where y is greatest.
    pub mx: Expr,
    /// Pulls where x is greatest.
    pub my: Expr,
}

#[derive(Clone, Debug)]
pub struct Group {
    /// The number of bolts, or the length of weld.
    size: Var,
    pub centre: [Var; 2],
    polar: Var,
    /// Ix, Iy and any Ixy of a weld group.
    inertia: Option<(Var, Var, Option<Var>)>,
    /// Where the force can be greatest.
    corners: Vec<[Var; 2]>,
}

fn centre(axis: usize) -> Def {
    mm(["x_c", "y_c"][axis], w::GROUP_CENTRE)
}

impl Group {
    /// `lines` are the coordinates along each axis, each with the number of bolts that have it.
    pub fn of_bolts(sheet: &mut Sheet, count: Var, lines: [Vec<(Var, f64)>; 2], corners: Vec<[Var; 2]>) -> Group {
        let centre =
            [0, 1].map(|axis| sheet.step(centre(axis), sum(lines[axis].iter().map(|(at, n)| *n * *at)) / count, AT));
        let terms = (0..2).flat_map(|axis| lines[axis].iter().map(move |(at, n)| *n * (*at - centre[axis]).squared()));
        let polar = sheet.step(mm2("I_p", w::GROUP_POLAR), sum(terms), AT);
        Group { size: count, centre, polar, inertia: None, corners }
    }

    /// Straight welds taken as lines, each from one point to another. Their coordinates are constants of the sheet.
    pub fn of_welds(sheet: &mut Sheet, lines: &[([[Var; 2]; 2], Var)]) -> Group {
        let size = sheet.step(mm("L_w", w::GROUP_LENGTH), sum(lines.iter().map(|line| line.1)), AT);
        let middle = |[from, to]: &[[Var; 2]; 2], axis: usize| (from[axis] + to[axis]) / 2.0;
        let centre = [0, 1].map(|axis| {
            sheet.step(centre(axis), sum(lines.iter().map(|(ends, l)| *l * middle(ends, axis))) / size, AT)
        });
        let mut grid = Grid { corner: w::WELD.into(), totalled: true, ..Grid::default() };
        grid.rows = (1..=lines.len()).map(|at| (Text::number(at as f64), Vec::new())).collect();
        let mut totals = Vec::new();
        let moments = [("I_x", w::INERTIA_X, 1, 1), ("I_y", w::INERTIA_Y, 0, 0), ("I_xy", w::PRODUCT_OF_INERTIA, 0, 1)];
        for (symbol, phrase, i, j) in moments {
            let mut parts = Vec::new();
            for (at, (ends, l)) in lines.iter().enumerate() {
                let (arm, run) = (|k: usize| middle(ends, k) - centre[k], |k: usize| ends[1][k] - ends[0][k]);
                let own = *l * (arm(i) * arm(j) + run(i) * run(j) / 12.0);
                parts.push(sheet.unprinted(|sheet| sheet.step(mm3(format!("{symbol},{}", at + 1), phrase), own, AT)));
                grid.rows[at].1.push(parts.last().copied());
            }
            totals.push(sheet.unprinted(|sheet| sheet.step(mm3(symbol, phrase), sum(parts), AT)));
            grid.columns.push((Text::symbol(symbol), unit::MM3));
        }
        grid.rows.push((w::TOTAL.into(), totals.iter().copied().map(Some).collect()));
        sheet.note(w::GROUP_LINES_NOTE);
        sheet.grid(grid);
        let polar = sheet.step(mm3("I_p", w::GROUP_POLAR), totals[0] + totals[1], AT);
        let skew = sheet.guard(w::PRODUCT_OF_INERTIA, abs(totals[2]).above(1e-9 * polar)).then_some(totals[2]);
        let corners = lines.iter().flat_map(|(ends, _)| *ends).collect();
        Group { size, centre, polar, inertia: Some((totals[0], totals[1], skew)), corners }
    }

    /// The force on the most loaded bolt, or on a unit length of weld at its most loaded point; `None` without loads.
    pub fn peak(&self, sheet: &mut Sheet, def: Def, forces: &Resultants) -> Option<Var> {
        let Resultants { vx, vy, mz, pull, mx, my } = forces;
        if [vx, vy, mz, pull, mx, my].iter().all(|force| force.is(0.0)) {
            return None;
        }
        let mut candidates = Vec::new();
        for [x, y] in &self.corners {
            let (x, y) = (*x - self.centre[0], *y - self.centre[1]);
            let bending = match self.inertia {
                None => number(0.0),
                Some((ix, iy, None)) => {
                    let term = |moment: &Expr, arm: &Expr, inertia: Var| {
                        if moment.is(0.0) { number(0.0) } else { moment * arm / inertia }
                    };
                    term(mx, &y, ix) + term(my, &x, iy)
                }
                Some(_) if mx.is(0.0) && my.is(0.0) => number(0.0),
                Some((ix, iy, Some(ixy))) => {
                    ((mx * iy - my * ixy) * &y + (my * ix - mx * ixy) * &x) / (ix * iy - ixy.squared())
                }
            };
            let turn = |arm: &Expr| if mz.is(0.0) { number(0.0) } else { mz * arm / self.polar };
            let parts = [vx / self.size - turn(&y), vy / self.size + turn(&x), pull / self.size + bending];
            let size = sqrt(sum(parts.iter().map(Expr::squared)));
            let own = Def { symbol: format!("{},{}", def.symbol, candidates.len() + 1).into(), ..def.clone() };
            candidates.push(sheet.unprinted(|sheet| sheet.step(own, size, AT)));
        }
        Some(sheet.envelope(def, &candidates).0)
    }
}
