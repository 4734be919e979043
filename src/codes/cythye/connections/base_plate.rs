//! 13.7: bearing on concrete, and the thickness of a base plate under concentric compression.

use super::{CRUSHING, Mode, YIELD};
use crate::calc::prelude::*;
use crate::codes::cythye::eq;

pub const CONCRETE_BEARING: Mode = Mode::new("c", "concrete-bearing", w::BASE_CRUSHING, CRUSHING);

/// The code has no rule for the plate's thickness.
pub const GUIDE: Reference = Reference::clause("AISC", "DG 1");

/// `plate` and `support` are sizes along the column's depth and across it.
pub fn bearing(sheet: &mut Sheet, action: Action, fck: Var, plate: [Var; 2], support: [Var; 2]) -> Strength {
    let at = eq("13.23");
    let loaded = sheet.step(mm2("A_1", w::BASE_LOADED_AREA), plate[0] * plate[1], at);
    let def = mm2("A_2", w::BASE_SUPPORT_AREA);
    let spread = sheet.step(def, loaded * min(support[0] / plate[0], support[1] / plate[1]).squared(), at);
    let nominal = min(0.85 * fck * loaded * sqrt(spread / loaded), 1.7 * fck * loaded);
    CONCRETE_BEARING.strength(sheet, action, nominal, at)
}

/// The parts of a plate that bend under the bearing pressure.
#[derive(Clone, Copy, Debug)]
pub struct Cantilevers {
    plate: [Var; 2],
    outer: [Var; 2],
    /// The column's depth and width and n′, if it is an I-section.
    inner: Option<[Var; 3]>,
}

impl Cantilevers {
    /// `shares` are the parts of the column's depth and width that lie between the lines of bending.
    pub fn record(sheet: &mut Sheet, plate: [Var; 2], column: [Var; 2], shares: [f64; 2], open: bool) -> Cantilevers {
        let outer = [0, 1].map(|axis| {
            let length = (plate[axis] - fixed(shares[axis], 2) * column[axis]) / 2.0;
            sheet.step(mm(["m", "n"][axis], w::BASE_CANTILEVER), length, GUIDE)
        });
        let [d, bf] = column;
        let def = mm("n′", w::BASE_INNER_CANTILEVER);
        Cantilevers { plate, outer, inner: open.then(|| [d, bf, sheet.step(def, sqrt(d * bf) / 4.0, GUIDE)]) }
    }

    /// `available` is the bearing strength of the concrete.
    pub fn thickness(&self, sheet: &mut Sheet, method: Method, load: Var, available: Var, fy: Var) -> Var {
        let inner = self.inner.map(|[d, bf, inner]| {
            let level = min(4.0 * d * bf / (d + bf).squared() * load / available, 1.0);
            let x = sheet.step(ratio("X", w::BASE_LOAD_LEVEL), level, GUIDE);
            let share = min(2.0 * sqrt(x) / (1.0 + sqrt(1.0 - x)), 1.0);
            sheet.step(ratio("λ", w::BASE_INNER_FACTOR), share, GUIDE) * inner
        });
        let longest = greatest(self.outer.map(Expr::from).into_iter().chain(inner));
        let length = sheet.step(mm("l", w::BASE_CRITICAL_CANTILEVER), longest, GUIDE);
        let def = mpa("f_p", w::BASE_PRESSURE);
        let pressure = sheet.step(def, load / (self.plate[0] * self.plate[1]), GUIDE);
        sheet.step(required_thickness(), length * sqrt(2.0 * pressure / bending_stress(method, fy)), GUIDE)
    }
}

pub fn required_thickness() -> Def {
    mm("t_req", w::PLATE_REQUIRED_THICKNESS)
}

/// The stress at which a plate's yield lines may work.
pub fn bending_stress(method: Method, fy: Var) -> Expr {
    method.pick(fixed(YIELD.phi, 2) * fy, fy / YIELD.omega)
}
