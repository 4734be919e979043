//! 12.8: headed stud anchors.

use super::Concrete;
use crate::calc::prelude::*;
use crate::codes::cythye::connections::{CRUSHING, Mode};
use crate::codes::cythye::{clause, eq, table};

pub const STUD_SHEAR: Mode = Mode::new("sa", "stud-shear", w::STUD_SHEAR, CRUSHING);

#[derive(Clone, Copy, Debug)]
pub struct Stud {
    pub diameter: Var,
    pub height: Var,
    pub fu: Var,
    area: Var,
}

/// Where the studs of a beam stand.
#[derive(Clone, Copy, Debug)]
pub enum Seat {
    SolidSlab,
    /// With the ribs' mean width and height.
    RibsAlong([Var; 2]),
    /// `far_from_web` if eog is at least 50 mm.
    RibsAcross {
        per_rib: usize,
        far_from_web: bool,
    },
}

impl Stud {
    pub fn record(sheet: &mut Sheet, [diameter, height, fu]: [f64; 3]) -> Stud {
        let diameter = sheet.input(mm("d_sa", w::STUD_DIAMETER), diameter);
        let height = sheet.input(mm("h_sa", w::STUD_HEIGHT), height);
        let fu = sheet.input(mpa("F_u,sa", w::STUD_ULTIMATE), fu);
        let area = sheet.step(mm2("A_sa", w::STUD_AREA), PI * diameter.squared() / 4.0, Reference::MECHANICS);
        Stud { diameter, height, fu, area }
    }

    pub fn require_base(&self, sheet: &mut Sheet, thickness: Var) {
        let phrase = w::STUD_BASE;
        sheet.require(phrase, self.diameter.at_most(2.5 * thickness), clause("12.8.1"));
    }

    /// Qn, which has no factors of its own.
    pub fn in_beam(&self, sheet: &mut Sheet, concrete: Concrete, seat: Seat) -> Var {
        sheet.require(w::STUD_HEIGHT, self.height.at_least(4.0 * self.diameter), clause("12.8.2"));
        let (def, at) = (ratio("R_g", w::STUD_GROUP_FACTOR), table("12.6"));
        let group = match seat {
            Seat::SolidSlab => sheet.step(def, fixed(1.0, 1), at),
            Seat::RibsAlong([width, height]) => {
                sheet.choose(def).when((width / height).at_least(1.5), fixed(1.0, 1), at).otherwise(0.85, at)
            }
            Seat::RibsAcross { per_rib, .. } => {
                sheet.step(def, fixed([1.0, 0.85, 0.70][per_rib.clamp(1, 3) - 1], 2), at)
            }
        };
        let position = if matches!(seat, Seat::RibsAcross { far_from_web: false, .. }) { 0.60 } else { 0.75 };
        let position = sheet.step(ratio("R_p", w::STUD_POSITION_FACTOR), fixed(position, 2), at);
        let def = kn("Q_nc", w::STUD_IN_CONCRETE);
        let crushing = sheet.step(def, 0.5 * self.area * sqrt(concrete.fck * concrete.modulus), eq("12.35"));
        sheet.step(one_stud(), min(crushing, group * position * self.area * self.fu), eq("12.35"))
    }

    /// Qnv, where the concrete cannot break out.
    pub fn in_column(&self, sheet: &mut Sheet, spacing: Var) -> Var {
        sheet.require(w::STUD_HEIGHT, (self.height / self.diameter).at_least(5.0), clause("12.8.3"));
        let spaced = Expr::from(spacing).between(4.0 * self.diameter, 32.0 * self.diameter);
        sheet.require(w::STUD_SPACING, spaced, clause("12.8.3.5"));
        sheet.step(one_stud(), self.fu * self.area, eq("12.37"))
    }
}

fn one_stud() -> Def {
    kn("Q_n", w::STUD_ONE)
}
