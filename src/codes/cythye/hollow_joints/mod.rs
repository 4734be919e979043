//! Chapter 14: joints of round and box hollow sections.
//!
//! Qf depends on the chord's forces, so a strength that has it is worked out for each combination and each method.

pub mod branches;
pub mod k_joints;
pub mod limits;
pub mod plates;

use super::connections::{FRACTURE, Mode, PLASTIC, YIELD};
use super::{clause, eq};
use crate::calc::prelude::*;
use crate::section::rolled::{Form, Rolled};

const UNEVEN: Factors = Factors { phi: 0.95, omega: 1.58 };

const PLASTIFICATION: Mode = Mode::new("cp", "chord-plastification", w::HOLLOW_PLASTIFICATION, YIELD);
/// The yield-line solutions for a box's face have other factors.
const FACE_YIELD_LINES: Mode = Mode { factors: PLASTIC, ..PLASTIFICATION };
const PUNCHING: Mode = Mode::new("ps", "punching", w::HOLLOW_PUNCHING, UNEVEN);
const WALL_YIELDING: Mode = Mode::new("wy", "wall-yielding", w::HOLLOW_WALL_YIELDING, PLASTIC);
const WALL_CRIPPLING: Mode = Mode::new("wc", "wall-crippling", w::HOLLOW_WALL_CRIPPLING, FRACTURE);
const BRANCH_YIELDING: Mode = Mode::new("by", "branch-yielding", w::HOLLOW_BRANCH_YIELDING, UNEVEN);
const SIDEWALL_SHEAR: Mode = Mode::new("ss", "sidewall-shear", w::HOLLOW_SIDEWALL_SHEAR, YIELD);

#[derive(Clone, Copy, Debug)]
pub struct Tube {
    pub is_round: bool,
    /// In the plane of the joint; the diameter of a round tube.
    pub h: Var,
    /// Across that plane; the same quantity as `h` in a round or square tube.
    pub b: Var,
    /// The design wall.
    pub t: Var,
    pub fy: Var,
    pub fu: Var,
    pub e: Var,
    pub area: Var,
    pub elastic: Var,
    /// For bending in the plane of the joint, and out of it.
    pub plastic: [Var; 2],
}

#[derive(Clone, Copy, Debug)]
pub struct Branch {
    pub tube: Tube,
    pub angle: Var,
}

impl Tube {
    pub fn of(section: &Rolled, [fy, fu]: [Var; 2], e: Var) -> Option<Tube> {
        let (is_round, h, b, t) = match section.form {
            Form::Box(tube) => (false, tube.depth, tube.width, tube.thickness),
            Form::Pipe(pipe) => (true, pipe.diameter, pipe.diameter, pipe.thickness),
            _ => return None,
        };
        let gross = &section.gross;
        Some(Tube {
            is_round,
            h,
            b,
            t,
            fy,
            fu,
            e,
            area: gross.area,
            elastic: gross.wex,
            plastic: [gross.wpx, gross.wpy],
        })
    }

    fn has_equal_sides(&self) -> bool {
        self.h == self.b
    }

    /// Fy t², which every plastification strength starts from.
    fn face(&self) -> Expr {
        self.fy * self.t.squared()
    }

    pub fn width_ratio(&self, sheet: &mut Sheet, width: Var) -> Var {
        sheet.step(ratio("β", w::HOLLOW_WIDTH_RATIO), width / self.b, Reference::MECHANICS)
    }

    pub fn slenderness(&self, sheet: &mut Sheet) -> Var {
        sheet.step(ratio("γ", w::HOLLOW_SLENDERNESS), self.b / (2.0 * self.t), Reference::MECHANICS)
    }

    /// Both sidewalls of a box under a full-width load of length `bearing`.
    fn sidewall_yielding(&self, sheet: &mut Sheet, bearing: Var) -> Expr {
        let k = sheet.step(mm("k", w::ROLLED_OUTER_RADIUS), 1.5 * self.t, Reference::MECHANICS);
        2.0 * self.fy * self.t * (5.0 * k + bearing)
    }

    /// Without Qf. The load of an X joint passes through the chord.
    fn sidewall_crippling(&self, bearing: Var, crosses: bool) -> (Mode, Expr) {
        let (flat, stiffness) = (self.h - 3.0 * self.t, sqrt(self.e * self.fy));
        match crosses {
            true => (Mode { factors: YIELD, ..WALL_CRIPPLING }, 48.0 * self.t.cubed() / flat * stiffness),
            false => (WALL_CRIPPLING, 1.6 * self.t.squared() * (1.0 + 3.0 * bearing / flat) * stiffness),
        }
    }

    /// 10.4. Within this chapter's limits the walls cannot buckle in shear, so Cv2 is 1.
    fn sidewall_shear(&self) -> Expr {
        0.6 * self.fy * 2.0 * (self.h - 3.0 * self.t) * self.t
    }

    /// The width of a branch's transverse wall that bears on a face of this tube.
    fn effective_width(&self, branch: &Tube) -> Expr {
        min(10.0 / (self.b / self.t) * (self.fy * self.t / (branch.fy * branch.t)) * branch.b, branch.b)
    }
}

/// How the chord's own stress weakens its connected face.
#[derive(Clone, Copy, Debug)]
pub enum Influence {
    Round,
    /// With β, or βef of a gapped K joint, and the equation.
    AcrossBox(Var, Reference),
    AlongBox,
}

impl Influence {
    /// Qf for the chord's force and moment, each positive where it compresses the connected face. `None` if the chord
    /// has nothing left, which makes the joint inadequate.
    pub fn factor(self, sheet: &mut Sheet, method: Method, chord: &Tube, [force, moment]: [Expr; 2]) -> Option<Var> {
        if force.is(0.0) && moment.is(0.0) {
            return Some(unstressed(sheet));
        }
        let stress = method.pick(chord.fy.into(), 0.6 * chord.fy);
        let phrase = w::HOLLOW_UTILISATION;
        let u = sheet.step(
            ratio("U", phrase),
            force / (&stress * chord.area) + moment / (stress * chord.elastic),
            eq("14.1.6"),
        );
        let (reduced, at) = match self {
            Influence::Round => (1.0 - 0.3 * u * (1.0 + u), eq("14.1.5b")),
            Influence::AcrossBox(beta, at) => (min(1.3 - 0.4 * u / beta, 1.0), at),
            Influence::AlongBox => (sqrt(1.0 - u.squared()), clause("14.1")),
        };
        let holds = abs(u).at_most(1.0);
        let phrase = w::HOLLOW_CHORD_HOLDS;
        sheet.require(phrase, holds.clone(), eq("14.1.6"));
        sheet.guard(phrase, holds).then_some(())?;
        let qf =
            sheet.choose(stress_function()).when(u.at_most(0.0), fixed(1.0, 1), eq("14.1.5a")).otherwise(reduced, at);
        let phrase = w::HOLLOW_FACE_HOLDS;
        if sheet.guard(phrase, qf.above(0.0)) {
            return Some(qf);
        }
        sheet.require(phrase, qf.above(0.0), at);
        None
    }
}

fn stress_function() -> Def {
    ratio("Q_f", w::HOLLOW_STRESS_FUNCTION)
}

pub fn unstressed(sheet: &mut Sheet) -> Var {
    sheet.step(stress_function(), fixed(1.0, 1), eq("14.1.5a"))
}

/// A nominal strength, from Qf and from whether the branch is in compression.
type Formula = Box<dyn Fn(Var, bool) -> Option<Expr>>;

/// The limit states of one action of one branch or plate.
pub struct States {
    pub action: Action,
    /// Those without Qf, which are already on the sheet; each with whether it needs compression.
    settled: Vec<(Strength, bool)>,
    stressed: Vec<(Mode, Reference, Formula)>,
    /// Set where the lines stand in one method's column.
    only: Option<Method>,
}

/// The limit state that governs in one combination.
#[derive(Clone, Copy, Debug)]
pub struct Governing {
    pub nominal: Var,
    pub available: Var,
    pub state: LimitState,
}

impl States {
    fn new(action: Action) -> States {
        States { action, settled: Vec::new(), stressed: Vec::new(), only: None }
    }

    fn settle(&mut self, sheet: &mut Sheet, mode: Mode, nominal: Expr, at: Reference) -> Var {
        let nominal = sheet.step(mode.nominal(self.action), nominal, at);
        self.keep(sheet, mode, nominal, false);
        nominal
    }

    fn keep(&mut self, sheet: &mut Sheet, mode: Mode, nominal: Var, needs_compression: bool) {
        let strength = match self.only {
            None => mode.factored(sheet, self.action, nominal),
            Some(method) => {
                let available = mode.available(sheet, self.action, nominal, method);
                Strength {
                    action: self.action,
                    nominal,
                    available: PerMethod::new(|_| available),
                    governing: mode.state,
                }
            }
        };
        self.settled.push((strength, needs_compression));
    }

    fn stress(&mut self, mode: Mode, at: Reference, formula: impl Fn(Var) -> Expr + 'static) {
        self.stressed.push((mode, at, Box::new(move |qf, _| Some(formula(qf)))));
    }

    fn stress_in_compression(&mut self, mode: Mode, at: Reference, formula: impl Fn(Var) -> Expr + 'static) {
        self.stressed.push((mode, at, Box::new(move |qf, compressed| compressed.then(|| formula(qf)))));
    }

    pub fn has_stress_function(&self) -> bool {
        !self.stressed.is_empty()
    }

    /// `qf` may be absent if no limit state has it.
    pub fn governing(&self, sheet: &mut Sheet, method: Method, qf: Option<Var>, compressed: bool) -> Governing {
        let mut all = Vec::new();
        for (mode, at, formula) in &self.stressed {
            let Some(nominal) = qf.and_then(|qf| formula(qf, compressed)) else { continue };
            let nominal = sheet.step(mode.nominal(self.action), nominal, *at);
            all.push(Governing {
                nominal,
                available: mode.available(sheet, self.action, nominal, method),
                state: mode.state,
            });
        }
        let applying = self.settled.iter().filter(|(_, needs_compression)| compressed || !needs_compression);
        all.extend(applying.map(|(it, _)| Governing {
            nominal: it.nominal,
            available: it.available[method],
            state: it.governing,
        }));
        if let [only] = all[..] {
            return only;
        }
        let each: Vec<_> = all.iter().map(|it| (it.available, it.state)).collect();
        let (available, state) = sheet.governing(self.action.available(method), &each, Reference::MECHANICS);
        Governing { available, ..*all.iter().find(|it| it.state == state).unwrap_or(&all[0]) }
    }
}

const fn moment(key: &'static str, name: &'static Word, axis: &'static str) -> Action {
    Action { key, name, letter: "M", axis, factor_tag: "", unit: unit::KNM }
}

pub const AXIAL: Action = Action { letter: "P", ..super::connections::force("axial", w::HOLLOW_AXIAL) };
pub const IN_PLANE: Action = moment("moment_in_plane", w::HOLLOW_IN_PLANE, "ip");
pub const OUT_OF_PLANE: Action = moment("moment_out_of_plane", w::HOLLOW_OUT_OF_PLANE, "op");
