//! Two branches on one face of a chord. What they leave unbalanced acts as a Y or an X joint.

use super::{branch, chord, chord_forces, on_worse_face, remark_on_chord, report_unloaded, sketch};
use crate::calc::prelude::*;
use crate::check::demand::{Combined, Demands, Sense};
use crate::check::joints::shared::{self, Outcome, Worst, signed};
use crate::codes::cythye::clause;
use crate::codes::cythye::hollow_joints::States;
use crate::codes::cythye::hollow_joints::branches::Joint;
use crate::codes::cythye::hollow_joints::k_joints::{self, KJoint, Placing, TAGS};
use crate::codes::cythye::hollow_joints::limits::{Limits, chord_slenderness};
use crate::input::joints::hollow::{self, BRANCHES, EXCESS_CHORD};

struct Loaded<'a> {
    input: &'a hollow::KJoint,
    joint: KJoint,
    states: [States; 2],
}

pub fn check(sheet: &mut Sheet, input: &hollow::KJoint) -> Outcome {
    let chord = chord(sheet, &input.chord)?;
    let [first, second] = [0, 1].map(|at| branch(sheet, k_joints::name(at), TAGS[at], &input.branches[at], &chord));
    let placing = match input.placing {
        Placing::Eccentricity(e) => Placing::Eccentricity(sheet.input_in(k_joints::eccentricity(), e, Domain::Any)),
        Placing::Gap(gap) => Placing::Gap(sheet.input_in(k_joints::gap(), gap, Domain::Any)),
    };
    let joint = KJoint::record(sheet, chord, [first?, second?], placing, input.upper);
    sheet.sketch = sketch::k_joint(input, joint.eccentricity.value(), joint.gap.value());
    if joint.overlap.is_some() {
        sheet.fact(w::HOLLOW_UPPER, k_joints::name(input.upper));
    }
    sheet.assume(w::HOLLOW_NO_ECCENTRIC_MOMENT);
    // A load on one branch can relieve the other by balancing it.
    let demands = Demands::record(sheet, input.loads.as_ref(), true);
    sheet.heading(w::LIMITS_OF_APPLICABILITY);
    let compressed =
        [0, 1].map(|at| demands.is_empty() && at == 0 || demands.acts(sheet, BRANCHES[at], Sense::Positive));
    joint.limits(sheet, compressed)?;
    sheet.heading(w::HOLLOW_AXIAL);
    let loaded = Loaded { input, joint, states: joint.states(sheet) };
    remark_on_chord(sheet, &demands, &chord, loaded.states[0].has_stress_function());
    if demands.is_empty() {
        sheet.assume(w::HOLLOW_K_SENSES);
        return report_unloaded(sheet, &[0, 1].map(|at| (&loaded.states[at], at == 0, TAGS[at])));
    }
    for at in 0..2 {
        sheet.heading(Text::fill(w::HOLLOW_BRANCH_UNDER_LOADS, [k_joints::name(at)]));
        let mut worst = Worst::default();
        demands.interaction(sheet, k_joints::name(at), |sheet, method, set| {
            loaded.usage(sheet, method, set, at, &mut worst).unwrap_or_else(|reason| {
                sheet.not_covered(reason);
                None
            })
        });
        worst.report(sheet, loaded.states[at].action)?;
    }
    Ok(())
}

type Usage = Result<Option<(Expr, Reference)>, NotCovered>;

impl Loaded<'_> {
    fn usage(&self, sheet: &mut Sheet, method: Method, set: &Combined, at: usize, worst: &mut Worst) -> Usage {
        let (joint, forces) = (&self.joint, BRANCHES.map(|component| set.force(sheet, component)));
        let Some((force, sense)) = forces[at] else { return Ok(None) };
        let compressed = sense == Sense::Positive;
        // The part of the force that the other branch balances, where that is not all of it.
        let shared = match forces[1 - at] {
            None => Some(None),
            Some((_, other)) if other == sense => return Err(w::HOLLOW_SAME_SENSE.into()),
            Some((other, _)) => {
                let (sizes, strut) =
                    (if at == 0 { [force, other] } else { [other, force] }, if compressed { at } else { 1 - at });
                let balancing = other * sin(joint.branches[1 - at].angle) / sin(joint.branches[at].angle);
                let phrase = w::HOLLOW_K_PART;
                let has_excess = !joint.is_balanced(sheet, sizes, strut) && sheet.guard(phrase, balancing.below(force));
                has_excess.then(|| Some(sheet.step(kn("P_rK", phrase), balancing, clause("14.2"))))
            }
        };
        let in_chord = chord_forces(sheet, set, false);
        let mut terms = Vec::new();
        if let Some(part) = shared.unwrap_or(Some(force)) {
            let qf = match self.states[at].has_stress_function() {
                true => joint.influence().factor(sheet, method, &joint.chord, in_chord.clone()).map(Some),
                false => Some(None),
            };
            let Some(qf) = qf else { return Ok(None) };
            let found = sheet.tagged(TAGS[at], |sheet| self.states[at].governing(sheet, method, qf, compressed));
            terms.push(part / found.available);
            worst.offer(method, &terms[0], found.nominal, found.available, found.state);
        }
        let Some(part) = shared else { return Ok(terms.pop().map(|usage| (usage, shared::basis(method)))) };
        let Some(available) = self.excess(sheet, method, set, (at, compressed), in_chord)? else { return Ok(None) };
        terms.push(part.map_or(force.into(), |part| force - part) / available);
        Ok(Some((sum(terms), clause("14.2"))))
    }

    /// The available strength of one branch as a Y or an X joint.
    fn excess(
        &self,
        sheet: &mut Sheet,
        method: Method,
        set: &Combined,
        (at, compressed): (usize, bool),
        [whole, moment]: [Expr; 2],
    ) -> Result<Option<Var>, NotCovered> {
        let (KJoint { chord, branches, overlap, .. }, crosses) = (self.joint, self.input.excess_crosses);
        if overlap.is_some() {
            return Err(w::HOLLOW_UNBALANCED_OVERLAP.into());
        }
        let kind = Text::from(if crosses { "X" } else { "Y" });
        sheet.assume(Text::fill(w::HOLLOW_EXCESS_AS, [kind.clone()]));
        sheet.caption(Text::fill(w::HOLLOW_EXCESS, [kind]));
        let mut limits = Limits::of_table(sheet, if chord.is_round { "14.2.1A" } else { "14.2.2A" });
        limits.walls(&w::HOLLOW_CHORD.into(), &chord, chord_slenderness(&chord, crosses));
        limits.width(&k_joints::name(at), &chord, &branches[at].tube);
        limits.finish()?;
        let apart = self.input.loads.as_ref().is_some_and(|loads| loads.all().any(|(given, _)| *given == EXCESS_CHORD));
        if apart {
            sheet.assume(w::HOLLOW_CHORD_SHARED);
        }
        let force = if apart { signed(sheet, set, EXCESS_CHORD) } else { whole };
        let moment = on_worse_face(sheet, moment, crosses);
        sheet.tagged("x", |sheet| {
            let joint = Joint::record(sheet, chord, branches[at], crosses);
            let states = joint.axial(sheet, None, Some(method))?;
            let qf = joint.influence().factor(sheet, method, &chord, [force, moment]);
            Ok(qf.map(|qf| states.governing(sheet, method, Some(qf), compressed).available))
        })
    }
}
