//! Tables 14.2.1, 14.2.2, 14.3.1 and 14.3.2: T, Y and X joints under axial force and bending.

use super::limits::{Limits, chord_slenderness};
use super::{
    AXIAL, BRANCH_YIELDING, Branch, FACE_YIELD_LINES, IN_PLANE, Influence, OUT_OF_PLANE, PLASTIFICATION, PUNCHING,
    SIDEWALL_SHEAR, States, Tube, WALL_YIELDING,
};
use crate::calc::prelude::*;
use crate::codes::cythye::connections::{Mode, PLASTIC};
use crate::codes::cythye::{clause, eq, table};

const DISTORTION: Mode = Mode::new("cd", "chord-distortion", w::HOLLOW_DISTORTION, PLASTIC);

/// β of a branch or plate that is as wide as its chord, allowing for rounded sizes.
pub(super) const FULL_WIDTH: f64 = 0.995;

#[derive(Clone, Copy, Debug)]
pub struct Joint {
    pub chord: Tube,
    pub branch: Branch,
    /// An X joint.
    pub crosses: bool,
    beta: Var,
    gamma: Var,
}

/// Whether a round branch stands inside the chord's walls, and so can punch through.
pub(super) fn punches(sheet: &mut Sheet, chord: &Tube, branch: &Tube) -> bool {
    let phrase = w::HOLLOW_CAN_PUNCH;
    sheet.decide(phrase, branch.b.below(chord.b - 2.0 * chord.t), Reference::MECHANICS)
}

pub(super) fn round_punching(sheet: &mut Sheet, states: &mut States, chord: &Tube, Branch { tube, angle }: &Branch) {
    if punches(sheet, chord, tube) {
        let shape = (1.0 + sin(*angle)) / (2.0 * sin(*angle).squared());
        states.settle(sheet, PUNCHING, 0.6 * chord.fy * chord.t * PI * tube.b * shape, eq("14.2.1"));
    }
}

/// lb and η of a box branch; `gap` lies between two that stand side by side.
pub(super) fn footprint(sheet: &mut Sheet, chord: &Tube, branch: &Branch, gap: Option<Var>) -> [Var; 2] {
    let one = branch.tube.h / sin(branch.angle);
    let length = gap.map_or(one.clone(), |gap| 2.0 * one + gap);
    let length = sheet.step(mm("l_b", w::HOLLOW_FOOTPRINT), length, Reference::MECHANICS);
    [length, sheet.step(ratio("η_b", w::HOLLOW_LENGTH_RATIO), length / chord.b, Reference::MECHANICS)]
}

pub(super) fn punching_ratio(sheet: &mut Sheet, beta: Var, gamma: Var) -> Var {
    sheet.step(ratio("β_eop", w::HOLLOW_PUNCHING_RATIO), min(5.0 * beta / gamma, beta), eq("14.2.25"))
}

pub(super) fn effective_width(sheet: &mut Sheet, chord: &Tube, branch: &Tube, at: Reference) -> Var {
    sheet.step(mm("b_eoi", w::HOLLOW_EFFECTIVE_WIDTH), chord.effective_width(branch), at)
}

impl Joint {
    pub fn record(sheet: &mut Sheet, chord: Tube, branch: Branch, crosses: bool) -> Joint {
        Joint { chord, branch, crosses, beta: chord.width_ratio(sheet, branch.tube.b), gamma: chord.slenderness(sheet) }
    }

    pub fn limits(&self, sheet: &mut Sheet, compressed: bool, bent: bool) -> Result<(), NotCovered> {
        let number =
            [["14.2.2A", "14.3.2A"], ["14.2.1A", "14.3.1A"]][usize::from(self.chord.is_round)][usize::from(bent)];
        let (mut limits, owner) = (Limits::of_table(sheet, number), &w::HOLLOW_BRANCH.into());
        limits.chord(&self.chord, chord_slenderness(&self.chord, self.crosses));
        limits.branch(owner, &self.branch, compressed || bent, false);
        limits.width(owner, &self.chord, &self.branch.tube);
        if bent && !self.chord.is_round {
            limits.angle(owner, self.branch.angle, 90.0);
        }
        limits.finish()
    }

    pub fn influence(&self) -> Influence {
        if self.chord.is_round { Influence::Round } else { Influence::AcrossBox(self.beta, eq("14.1.16")) }
    }

    fn is_narrow(&self, sheet: &mut Sheet) -> bool {
        sheet.decide(w::HOLLOW_WIDTH_RATIO, self.beta.at_most(0.85), table("14.2.2"))
    }

    /// `gap` lies between two full-width box branches that share one face. With `only`, the result serves that method alone.
    pub fn axial(&self, sheet: &mut Sheet, gap: Option<Var>, only: Option<Method>) -> Result<States, NotCovered> {
        let (Joint { chord, branch, crosses, beta, gamma }, mut states) =
            (*self, States { only, ..States::new(AXIAL) });
        let (sine, tube) = (move || sin(branch.angle), branch.tube);
        if chord.is_round {
            let (shape, at) = match crosses {
                true => (5.7 / (1.0 - 0.81 * beta), eq("14.2.3")),
                false => ((3.1 + 15.6 * beta.squared()) * gamma.pow(0.2), eq("14.2.2")),
            };
            states.stress(PLASTIFICATION, at, move |qf| chord.face() * &shape * qf / sine());
            round_punching(sheet, &mut states, &chord, &branch);
            return Ok(states);
        }
        if gap.is_some() {
            sheet.covers(w::HOLLOW_PAIR_WIDTH, beta.at_least(FULL_WIDTH), table("14.2.2"))?;
        }
        let [length, eta] = footprint(sheet, &chord, &branch, gap);
        let narrow = self.is_narrow(sheet);
        if narrow {
            let shape = 2.0 * eta / (1.0 - beta) + 4.0 / sqrt(1.0 - beta);
            states.stress(FACE_YIELD_LINES, eq("14.2.7"), move |qf| chord.face() * &shape * qf / sine());
        }
        let inside = !narrow && sheet.decide(w::HOLLOW_CAN_PUNCH, beta.at_most(1.0 - 1.0 / gamma), table("14.2.2"));
        if inside || sheet.guard(w::HOLLOW_CAN_PUNCH, (chord.b / chord.t).below(10.0)) {
            let effective = punching_ratio(sheet, beta, gamma);
            let nominal = 0.6 * chord.fy * chord.t * chord.b * (2.0 * eta + 2.0 * effective) / sine();
            states.settle(sheet, PUNCHING, nominal, eq("14.2.8"));
        }
        let is_full = sheet.guard(w::HOLLOW_WIDTH_RATIO, beta.at_least(FULL_WIDTH));
        // Read to the letter, the table checks no part of the chord under a branch that is nearly as wide.
        if is_full || !narrow && !inside {
            if !is_full {
                sheet.assume(w::HOLLOW_NEARLY_FULL);
            }
            let sharing = move || if gap.is_some() { 2.0 } else { 1.0 } * sine();
            let walls = chord.sidewall_yielding(sheet, length);
            states.settle(sheet, WALL_YIELDING, walls / sharing(), eq("14.2.9"));
            let ((mode, walls), at) =
                (chord.sidewall_crippling(length, crosses), eq(if crosses { "14.2.11" } else { "14.2.10" }));
            states.stress_in_compression(mode, at, move |qf| &walls * qf / sharing());
        }
        if !narrow {
            let width = effective_width(sheet, &chord, &tube, eq("14.2.13"));
            states.settle(
                sheet,
                BRANCH_YIELDING,
                tube.fy * tube.t * (2.0 * tube.h + 2.0 * width - 4.0 * tube.t),
                eq("14.2.12"),
            );
        }
        let offset = chord.h * cos(branch.angle) / sine();
        if crosses && sheet.guard(w::HOLLOW_SIDEWALL_SHEAR, offset.above(length)) {
            states.settle(sheet, SIDEWALL_SHEAR, chord.sidewall_shear() / sine(), clause("10.4"));
        }
        Ok(states)
    }

    pub fn in_plane(&self, sheet: &mut Sheet) -> States {
        let (Joint { chord, branch, beta, gamma, .. }, mut states) = (*self, States::new(IN_PLANE));
        let (sine, tube) = (move || sin(branch.angle), branch.tube);
        if chord.is_round {
            states.stress(PLASTIFICATION, eq("14.3.1"), move |qf| {
                5.39 * chord.face() * gamma.pow(0.5) * beta * tube.b * qf / sine()
            });
            self.punching_in_bending(sheet, &mut states, 1.0 + 3.0 * sine(), eq("14.3.2"));
        } else if self.is_narrow(sheet) {
            let [_, eta] = footprint(sheet, &chord, &branch, None);
            let shape = 1.0 / (2.0 * eta) + 2.0 / sqrt(1.0 - beta) + eta / (1.0 - beta);
            states.stress(FACE_YIELD_LINES, table("14.3.2"), move |qf| chord.face() * tube.h * &shape * qf);
        } else {
            let (fy, width) = self.sidewalls_in_bending(sheet);
            states.settle(sheet, WALL_YIELDING, 0.5 * fy * chord.t * (tube.h + 5.0 * chord.t).squared(), eq("14.3.7"));
            let lost = (1.0 - width / tube.b) * tube.b * tube.h * tube.t;
            states.settle(sheet, BRANCH_YIELDING, tube.fy * (tube.plastic[0] - lost), eq("14.3.8"));
        }
        states
    }

    /// `balanced` moments of an X joint do not twist the chord.
    pub fn out_of_plane(&self, sheet: &mut Sheet, balanced: bool) -> States {
        let (Joint { chord, branch, beta, .. }, mut states) = (*self, States::new(OUT_OF_PLANE));
        let (sine, tube) = (move || sin(branch.angle), branch.tube);
        if chord.is_round {
            let shape = fixed(3.0, 1) / (1.0 - 0.81 * beta);
            states.stress(PLASTIFICATION, eq("14.3.3"), move |qf| chord.face() * tube.b * &shape * qf / sine());
            self.punching_in_bending(sheet, &mut states, 3.0 + sine(), eq("14.3.4"));
            return states;
        }
        if self.is_narrow(sheet) {
            let spread = (1.0 + beta) / (1.0 - beta);
            let shape = 0.5 * tube.h * &spread + sqrt(2.0 * chord.b * tube.b * spread);
            states.stress(FACE_YIELD_LINES, eq("14.3.9"), move |qf| chord.face() * &shape * qf);
        } else {
            let (fy, width) = self.sidewalls_in_bending(sheet);
            states.settle(
                sheet,
                WALL_YIELDING,
                fy * chord.t * (chord.b - chord.t) * (tube.h + 5.0 * chord.t),
                eq("14.3.10"),
            );
            let lost = 0.5 * (1.0 - width / tube.b).squared() * tube.b.squared() * tube.t;
            states.settle(sheet, BRANCH_YIELDING, tube.fy * (tube.plastic[1] - lost), eq("14.3.11"));
        }
        if !(self.crosses && balanced) {
            let Tube { h, b, t, fy, .. } = chord;
            states.settle(sheet, DISTORTION, 2.0 * fy * t * (tube.h * t + sqrt(b * h * t * (b + h))), table("14.3.2"));
        }
        states
    }

    fn punching_in_bending(&self, sheet: &mut Sheet, states: &mut States, shape: Expr, at: Reference) {
        let Joint { chord, branch: Branch { tube, angle }, .. } = self;
        if punches(sheet, chord, tube) {
            states.settle(
                sheet,
                PUNCHING,
                0.6 * chord.fy * chord.t * tube.b.squared() * (shape / (4.0 * sin(*angle).squared())),
                at,
            );
        }
    }

    /// Fy* and beoi.
    fn sidewalls_in_bending(&self, sheet: &mut Sheet) -> (Var, Var) {
        let def = mpa("F_yw^*", w::HOLLOW_SIDEWALL_STRESS);
        let fy = sheet.step(def, if self.crosses { 0.8 } else { 1.0 } * self.chord.fy, table("14.3.2"));
        (fy, effective_width(sheet, &self.chord, &self.branch.tube, eq("14.2.13")))
    }
}

/// The ratios of axial force and of bending in and out of the plane, where each acts.
pub fn combined(is_round: bool, [axial, in_plane, out_of_plane]: [Option<Expr>; 3]) -> (Expr, Reference) {
    let in_plane = in_plane.map(|ratio| if is_round { ratio.squared() } else { ratio });
    (sum([axial, in_plane, out_of_plane].into_iter().flatten()), eq(if is_round { "14.3.5" } else { "14.3.13" }))
}
