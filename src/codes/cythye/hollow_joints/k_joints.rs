//! Tables 14.2.1 and 14.2.2: K joints, with a gap or an overlap.

use super::branches::{effective_width, footprint, punches, punching_ratio, round_punching};
use super::limits::{Limits, narrowest};
use super::{AXIAL, BRANCH_YIELDING, Branch, Influence, PLASTIFICATION, PUNCHING, SIDEWALL_SHEAR, States, Tube};
use crate::calc::prelude::*;
use crate::codes::cythye::{clause, eq, table};

pub const TAGS: [&str; 2] = ["1", "2"];

const ACTIONS: [Action; 2] = [
    Action { key: "branch_1", name: w::HOLLOW_FIRST_BRANCH, ..AXIAL },
    Action { key: "branch_2", name: w::HOLLOW_SECOND_BRANCH, ..AXIAL },
];

pub fn name(branch: usize) -> Text {
    ACTIONS[branch].name.into()
}

/// The one of the two that is a datum.
#[derive(Clone, Copy, Debug)]
pub enum Placing<T> {
    /// Positive away from the branches.
    Eccentricity(T),
    /// Negative for an overlap.
    Gap(T),
}

#[derive(Clone, Copy, Debug)]
pub struct KJoint {
    pub chord: Tube,
    pub branches: [Branch; 2],
    pub eccentricity: Var,
    pub gap: Var,
    /// The overlapping branch, and Ov in per cent.
    pub overlap: Option<(usize, Var)>,
    gamma: Var,
    /// βef of a gapped box joint.
    mean_width: Option<Var>,
}

pub fn eccentricity() -> Def {
    mm("e", w::HOLLOW_ECCENTRICITY)
}

pub fn gap() -> Def {
    mm("g", w::HOLLOW_GAP)
}

impl KJoint {
    /// `upper` is the branch that overlaps the other, should they meet.
    pub fn record(
        sheet: &mut Sheet,
        chord: Tube,
        branches: [Branch; 2],
        placing: Placing<Var>,
        upper: usize,
    ) -> KJoint {
        let ([a, b], at) = (branches, Reference::MECHANICS);
        let spread = sin(a.angle + b.angle) / (sin(a.angle) * sin(b.angle));
        let feet = sum(branches.map(|branch| branch.tube.h / (2.0 * sin(branch.angle))));
        let (eccentricity, gap) = match placing {
            Placing::Eccentricity(e) => (e, sheet.step(gap(), (e + chord.h / 2.0) * spread - feet, at)),
            Placing::Gap(g) => (sheet.step(eccentricity(), (g + feet) / spread - chord.h / 2.0, at), g),
        };
        let overlap = sheet.guard(w::HOLLOW_GAP, gap.below(0.0)).then(|| {
            let Branch { tube, angle } = branches[upper];
            let def = mm("l_p", w::HOLLOW_UPPER_FOOTPRINT);
            let foot = sheet.step(def, tube.h / sin(angle), at);
            (upper, sheet.step(ratio("O_v", w::HOLLOW_OVERLAP), 100.0 * abs(gap) / foot, at))
        });
        let mean_width = (!chord.is_round && overlap.is_none()).then(|| {
            let sides = sum(branches.map(|branch| branch.tube.b + branch.tube.h));
            sheet.step(ratio("β_ef", w::HOLLOW_MEAN_WIDTH), sides / (4.0 * chord.b), table("14.2.2"))
        });
        KJoint { chord, branches, eccentricity, gap, overlap, gamma: chord.slenderness(sheet), mean_width }
    }

    pub fn limits(&self, sheet: &mut Sheet, compressed: [bool; 2]) -> Result<(), NotCovered> {
        let (chord, joint, [a, b]) = (&self.chord, &Text::default(), self.branches.map(|branch| branch.tube));
        let mut limits = Limits::of_table(sheet, if chord.is_round { "14.2.1A" } else { "14.2.2A" });
        limits.check(joint, w::HOLLOW_ECCENTRICITY, (self.eccentricity / chord.h).between(-0.55, 0.25));
        limits.chord(chord, if chord.is_round { 50.0 } else { 35.0 });
        for (at, branch) in self.branches.iter().enumerate() {
            limits.branch(&name(at), branch, compressed[at], self.overlap.is_some());
            let fits = (branch.tube.b / chord.b).at_most(fixed(1.0, 1));
            let least = if chord.is_round { number(0.4) } else { 0.1 + self.gamma / 50.0 };
            match self.overlap {
                Some(_) => limits.width(&name(at), chord, &branch.tube),
                None => limits.check(
                    &name(at),
                    w::HOLLOW_WIDTH_RATIO,
                    narrowest(chord, &branch.tube).at_least(least).and(fits),
                ),
            }
        }
        let widths = w::HOLLOW_BRANCH_WIDTHS;
        if let Some((upper, overlap)) = self.overlap {
            let (i, j) = (self.branches[upper].tube, self.branches[1 - upper].tube);
            limits.check(joint, w::HOLLOW_OVERLAP, Expr::from(overlap).between(25.0, 100.0));
            limits.check(joint, w::HOLLOW_BRANCH_WALLS, i.t.at_most(j.t));
            if !chord.is_round {
                limits.check(joint, widths, (i.b / j.b).at_least(0.75));
                limits.wall(&w::HOLLOW_CHORD.into(), chord.b, chord, 30.0);
            }
            return limits.finish();
        }
        let phrase = w::HOLLOW_LEAST_GAP;
        limits.check(joint, phrase, self.gap.at_least(a.t + b.t));
        if let Some(mean) = self.mean_width {
            limits.check(joint, phrase, (self.gap / chord.b).at_least(0.5 * (1.0 - mean)));
            limits.check(joint, w::HOLLOW_MEAN_WIDTH, mean.at_least(0.35));
            limits.check(joint, widths, (min(a.b, b.b) / max(a.b, b.b)).at_least(0.63));
        }
        limits.finish()
    }

    pub fn influence(&self) -> Influence {
        self.mean_width.map_or(Influence::Round, |mean| Influence::AcrossBox(mean, eq("14.2.23")))
    }

    pub fn states(&self, sheet: &mut Sheet) -> [States; 2] {
        let mut states = ACTIONS.map(States::new);
        match (self.mean_width, self.overlap) {
            (None, Some((upper, overlap))) if !self.chord.is_round => {
                self.overlapped_box(sheet, &mut states, upper, overlap)
            }
            (None, _) => self.round(sheet, &mut states),
            (Some(mean), _) => {
                for (at, states) in states.iter_mut().enumerate() {
                    sheet.subheading(name(at));
                    sheet.tagged(TAGS[at], |sheet| self.gapped_box(sheet, states, self.branches[at], mean));
                }
            }
        }
        states
    }

    fn round(&self, sheet: &mut Sheet, states: &mut [States; 2]) {
        let KJoint { chord, gamma, .. } = *self;
        let gap = if self.overlap.is_some() { number(0.0) } else { self.gap.into() };
        if self.overlap.is_some() {
            sheet.assume(w::HOLLOW_ZERO_GAP);
        }
        let closeness = 1.0 + 0.024 * gamma.pow(1.2) / (exp(0.5 * gap / chord.t - 1.33) + 1.0);
        let qg = sheet.step(ratio("Q_g", w::HOLLOW_GAP_FUNCTION), gamma.pow(0.2) * closeness, eq("14.2.6"));
        for (at, states) in states.iter_mut().enumerate() {
            let (own, other) = (self.branches[at], self.branches[1 - at]);
            let nominal = move |qf: Var, strut: Branch| {
                chord.face() * (fixed(2.0, 1) + 11.33 * strut.tube.b / chord.b) * qg * qf / sin(own.angle)
            };
            states.stress_in_compression(PLASTIFICATION, eq("14.2.4"), move |qf| nominal(qf, own));
            states.stressed.push((
                PLASTIFICATION,
                eq("14.2.5"),
                Box::new(move |qf, compressed| (!compressed).then(|| nominal(qf, other))),
            ));
            if self.overlap.is_none() {
                sheet.subheading(name(at));
                sheet.tagged(TAGS[at], |sheet| round_punching(sheet, states, &chord, &own));
            }
        }
    }

    fn gapped_box(&self, sheet: &mut Sheet, states: &mut States, branch: Branch, mean: Var) {
        let (KJoint { chord, gamma, .. }, Branch { tube, angle }) = (*self, branch);
        states.stress(PLASTIFICATION, eq("14.2.14"), move |qf| {
            chord.face() * (9.8 * mean * gamma.pow(0.5)) * qf / sin(angle)
        });
        if !chord.has_equal_sides() {
            states.settle(sheet, SIDEWALL_SHEAR, chord.sidewall_shear() / sin(angle), clause("10.4"));
        }
        if tube.has_equal_sides() {
            return;
        }
        if punches(sheet, &chord, &tube) {
            let (beta, [_, eta]) = (chord.width_ratio(sheet, tube.b), footprint(sheet, &chord, &branch, None));
            let perimeter = 2.0 * eta + beta + punching_ratio(sheet, beta, gamma);
            states.settle(sheet, PUNCHING, 0.6 * chord.fy * chord.t * chord.b * perimeter / sin(angle), eq("14.2.15"));
        }
        let phrase = w::HOLLOW_BRANCH_CAN_YIELD;
        if sheet.decide(phrase, (chord.b / chord.t).below(15.0), table("14.2.2")) {
            let width = effective_width(sheet, &chord, &tube, eq("14.2.13"));
            states.settle(
                sheet,
                BRANCH_YIELDING,
                tube.fy * tube.t * (2.0 * tube.h + tube.b + width - 4.0 * tube.t),
                table("14.2.2"),
            );
        }
    }

    fn overlapped_box(&self, sheet: &mut Sheet, states: &mut [States; 2], upper: usize, overlap: Var) {
        let (i, j) = (self.branches[upper].tube, self.branches[1 - upper].tube);
        sheet.subheading(name(upper));
        let on_chord = effective_width(sheet, &self.chord, &i, eq("14.2.20"));
        let def = mm("b_eov", w::HOLLOW_OVERLAP_WIDTH);
        let on_branch = sheet.step(def, j.effective_width(&i), eq("14.2.21"));
        let (sides, wall) = (2.0 * i.h - 4.0 * i.t, i.fy * i.t);
        let nominal = sheet.tagged(TAGS[upper], |sheet| {
            let nominal = sheet
                .choose(BRANCH_YIELDING.nominal(AXIAL))
                .when(overlap.below(50.0), &wall * (overlap / 50.0 * &sides + on_chord + on_branch), table("14.2.2"))
                .when(overlap.below(80.0), &wall * (&sides + on_chord + on_branch), eq("14.2.18"))
                .otherwise(wall * (sides + i.b + on_branch), table("14.2.2"));
            states[upper].keep(sheet, BRANCH_YIELDING, nominal, false);
            nominal
        });
        sheet.subheading(name(1 - upper));
        let in_proportion = nominal * (j.fy * j.area / (i.fy * i.area));
        sheet.tagged(TAGS[1 - upper], |sheet| {
            states[1 - upper].settle(sheet, BRANCH_YIELDING, in_proportion, eq("14.2.22"))
        });
    }

    /// 14.2(b): whether the forces square to the chord balance within 20%.
    pub fn is_balanced(&self, sheet: &mut Sheet, forces: [Var; 2], strut: usize) -> bool {
        let normal = |at: usize| forces[at] * sin(self.branches[at].angle);
        let phrase = w::HOLLOW_BALANCE;
        let balance = sheet.step(ratio("ρ", phrase), normal(strut) / normal(1 - strut), clause("14.2(b)"));
        sheet.decide(w::HOLLOW_IS_K, Expr::from(balance).between(0.8, 1.2), clause("14.2(b)"))
    }
}
