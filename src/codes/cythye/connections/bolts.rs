//! 13.3: the strength of one bolt in shear, tension, bearing and slip.

use super::bolt_tables::{CLASS_B, Grade, Size};
use super::{FRACTURE, Mode, millimetres, note_unconfirmed, tabulated};
use crate::calc::prelude::*;
use crate::codes::cythye::{clause, eq, table};

pub const BOLT_SHEAR: Mode = Mode::new("v", "bolt-shear", w::BOLT_SHEAR, FRACTURE);
pub const BOLT_TENSION: Mode = Mode::new("t", "bolt-tension", w::BOLT_TENSION, FRACTURE);
pub const HOLE_BEARING: Mode = Mode::new("v", "hole-bearing", w::HOLE_BEARING, FRACTURE);

pub const fn slip_mode(factors: Factors) -> Mode {
    Mode::new("s", "slip", w::BOLT_SLIP, factors)
}

/// The size and grade select rows of tables, so they are constants of the sheet and not its inputs.
#[derive(Clone, Copy, Debug)]
pub struct Bolt {
    pub size: Size,
    pub grade: Grade,
    pub d: Var,
    pub area: Var,
    pub fub: Var,
}

/// What lowers a bolt's shear strength, where it is known.
#[derive(Clone, Debug, Default)]
pub struct Reductions {
    pub joint_length: Option<Expr>,
    pub grip: Option<Expr>,
    pub filler: Option<Var>,
}

#[derive(Clone, Copy, Debug)]
pub struct Friction {
    pub coefficient: f64,
    /// Whether the coefficient is the user's and not that of a surface class.
    pub measured: bool,
    pub pretension: Option<f64>,
    pub fillers: usize,
}

/// One bolt's slip resistance, and the clamping force Du Tb that gives it.
#[derive(Clone, Debug)]
pub struct Slip {
    pub nominal: Var,
    pub clamping: Expr,
}

impl Bolt {
    pub fn record(sheet: &mut Sheet, size: Size, grade: Grade) -> Bolt {
        let d = sheet.step(mm("d", w::BOLT_DIAMETER), millimetres(size.d), Reference::MECHANICS);
        let area = sheet.step(mm2("A_b", w::BOLT_AREA), PI * d.squared() / 4.0, clause("13.3.9"));
        let def = mpa("F_ub", w::BOLT_ULTIMATE);
        Bolt { size, grade, d, area, fub: sheet.step(def, amount(grade.fub, &unit::MPA), table("2.2")) }
    }

    pub fn shear_stress(&self, sheet: &mut Sheet, threaded: bool, reductions: &Reductions) -> Var {
        let at = table("13.7");
        let share = if threaded || !self.grade.is_high_strength() { 0.450 } else { 0.563 };
        let mut stress = fixed(share, 3) * self.fub;
        if let Some(length) = &reductions.joint_length {
            let phrase = w::BOLT_LONG_JOINT;
            if sheet.guard(phrase, length.above(millimetres(950.0))) {
                stress = stress * sheet.step(ratio("k_L", phrase), 0.833, at);
            }
        }
        if let Some(grip) = reductions.grip.as_ref().filter(|_| !self.grade.is_high_strength()) {
            let phrase = w::BOLT_LONG_GRIP;
            if sheet.guard(phrase, grip.above(5.0 * self.d)) {
                stress = stress
                    * sheet.step(ratio("k_g", phrase), 1.0 - 0.01 * (grip - 5.0 * self.d) / millimetres(2.0), at);
            }
        }
        if let Some(filler) = reductions.filler {
            let factor = 1.0 - 0.0154 * (Expr::from(filler).number_in(unit::MM) - 6.0);
            let def = ratio("k_f", w::BOLT_FILLER_REDUCTION);
            stress = stress * sheet.step(def, min(max(factor, 0.85), 1.0), Reference::chapter(at.code, "13"));
        }
        sheet.step(mpa("F_nv", w::BOLT_SHEAR_STRESS), stress, at)
    }

    pub fn shear(&self, sheet: &mut Sheet, stress: Var, planes: impl Into<Expr>) -> Var {
        let def = kn("R_nv", w::BOLT_ONE_IN_SHEAR);
        sheet.step(def, stress * planes.into() * self.area, eq("13.10b"))
    }

    pub fn tensile_stress(&self, sheet: &mut Sheet) -> Var {
        let def = mpa("F_nt", w::BOLT_TENSILE_STRESS);
        sheet.step(def, 0.75 * self.fub, table("13.7"))
    }

    pub fn tension(&self, sheet: &mut Sheet, action: Action, stress: Var, count: impl Into<Expr>) -> Var {
        sheet.step(BOLT_TENSION.nominal(action), count.into() * stress * self.area, clause("13.3.9"))
    }

    /// One hole of a ply. `clear` is absent where no hole or edge lies ahead of the bolt.
    pub fn bearing(&self, sheet: &mut Sheet, clear: Option<Var>, t: &Expr, fu: Var, long_slot: bool) -> Var {
        let (tearing, crushing, at) = if long_slot { (1.0, 2.0, clause("13.3.13")) } else { (1.2, 2.4, eq("13.14a")) };
        let limits = clear.map(|clear| fixed(tearing, 1) * clear * t * fu).into_iter();
        sheet.step(kn("R_nb", w::HOLE_BEARING), least(limits.chain([fixed(crushing, 1) * self.d * t * fu])), at)
    }

    pub fn slip(&self, sheet: &mut Sheet, friction: Friction, planes: impl Into<Expr>) -> Slip {
        let def = kn("T_b", w::BOLT_PRETENSION);
        let listed = amount(self.size.pretension(self.grade), &unit::KN);
        let pretension = tabulated(sheet, def, friction.pretension, listed, table("13.6"));
        let (def, given) = (ratio("μ", w::BOLT_FRICTION), friction.measured.then_some(friction.coefficient));
        let mu = tabulated(sheet, def, given, fixed(friction.coefficient, 2), table("13.11"));
        note_unconfirmed(
            sheet,
            friction.pretension.is_none() && !self.size.is_pretension_confirmed(self.grade),
            table("13.6"),
        );
        note_unconfirmed(sheet, !friction.measured && friction.coefficient != CLASS_B, table("13.11"));
        let at = clause("13.3.11");
        let du = sheet.step(ratio("D_u", w::BOLT_PRETENSION_RATIO), fixed(1.0, 1), at);
        let filler = fixed(if friction.fillers > 1 { 0.85 } else { 1.0 }, 1);
        let hf = sheet.step(ratio("h_f", w::BOLT_FILLER_FACTOR), filler, at);
        let def = kn("R_ns", w::BOLT_ONE_IN_SLIP);
        let nominal = sheet.step(def, mu * du * hf * pretension * planes.into(), eq("13.12"));
        Slip { nominal, clamping: du * pretension }
    }
}

/// F'nt. A shear stress above its own limit already fails the joint, and is held at that limit here.
pub fn stress_beside_shear(sheet: &mut Sheet, method: Method, fnt: Var, fnv: Var, frv: Var) -> Var {
    let factors = BOLT_SHEAR.factors;
    let used = method.pick(frv / (fixed(factors.phi, 2) * fnv), fixed(factors.omega, 2) * frv / fnv);
    let at = clause("13.3.10");
    let def = mpa("F′_nt", w::BOLT_REDUCED_TENSION);
    sheet.choose(def).when(used.at_most(1.0), min(1.3 * fnt - fnt * &used, fnt), at).otherwise(0.3 * fnt, at)
}

/// ksc, or `None` if the tension undoes the pretension.
pub fn slip_beside_tension(sheet: &mut Sheet, method: Method, slip: &Slip, tension: Var, count: Var) -> Option<Var> {
    let lost = method.pick(1.0, 1.5) * tension / (&slip.clamping * count);
    let phrase = w::BOLT_STAYS_CLAMPED;
    sheet.require(phrase, lost.below(1.0), clause("13.3.12"));
    let def = ratio("k_sc", w::BOLT_SLIP_REDUCTION);
    sheet.guard(phrase, lost.below(1.0)).then(|| sheet.step(def, 1.0 - lost, eq("13.13")))
}
