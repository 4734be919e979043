//! A frame's deflections and drifts, in first order and with full stiffness.

use super::combinations::{Factored, label, spelled_out};
use super::model::Structure;
use crate::analysis::frame::{Analysis, Solution};
use crate::calc::prelude::*;
use crate::codes::cythye::stability::serviceability::{DEFLECTION, SWAY, verify};
use crate::input::structures::frame::{Frame, Target, Term};

/// The terms as given, and with their reversible loads turned round.
fn both_ways(frame: &Frame, terms: &[Term]) -> Vec<Factored> {
    let mut sets = spelled_out(terms);
    for kind in &frame.reversible {
        let is_turned = |case: usize| frame.cases[case].kind == *kind;
        let turned = |set: &Factored| {
            set.iter().map(|&(case, factor)| (case, if is_turned(case) { -factor } else { factor })).collect()
        };
        let more: Vec<Factored> =
            sets.iter().filter(|set| set.iter().any(|term| is_turned(term.0))).map(turned).collect();
        sets.extend(more);
    }
    sets
}

fn moved(solution: &Solution, target: Target) -> f64 {
    match target {
        Target::Member(member) => solution.diagrams[member].bow,
        Target::Node { node, from, freedom } => (solution.displacements[node][freedom]
            - from.map_or(0.0, |from| solution.displacements[from][freedom]))
        .abs(),
    }
}

pub fn record(sheet: &mut Sheet, structure: &Structure, analysis: &Analysis) {
    let frame = structure.frame;
    if frame.limits.is_empty() {
        return sheet.not_checked(w::DEFLECTIONS);
    }
    sheet.heading(w::SERVICE_TITLE);
    sheet.note(w::FRAME_SERVICE_NOTE);
    let mut count = 0;
    for (n, limit) in (1..).zip(&frame.limits) {
        let is_sway = matches!(limit.target, Target::Node { freedom: 0, .. });
        let place = match limit.target {
            Target::Member(member) => frame.members[member].name.clone(),
            Target::Node { node, from, .. } => {
                [node].into_iter().chain(from).map(|at| frame.nodes[at].0.as_str()).collect::<Vec<_>>().join("–")
            }
        };
        let (kind, symbol, phrase) = if is_sway {
            (w::FRAME_DRIFT, "H", w::STOREY_HEIGHT)
        } else {
            (w::SERVICE_DEFLECTION, "L", w::SERVICE_SPAN)
        };
        let length = sheet
            .input(mm(format!("{symbol}_{n}"), Text::join(", ", [phrase.into(), place.as_str().into()])), limit.length);
        for (terms, divisor) in &limit.criteria {
            let solved = both_ways(frame, terms).into_iter().map(|set| {
                let solution = analysis.solve(&structure.factored(&set, 1.0), false, &|_, _| [1.0; 2]);
                (solution.map_or(f64::INFINITY, |solution| moved(&solution, limit.target)), set)
            });
            let Some((size, set)) = solved.max_by(|a, b| a.0.total_cmp(&b.0)) else { continue };
            let subject = Text::join(", ", [kind.into(), place.as_str().into(), label(frame, &set)]);
            count += 1;
            sheet.tagged(&format!("{count}"), |sheet| {
                let size =
                    sheet.solved(mm("δ", subject.clone()), size, w::FRAME_BY_ANALYSIS, &[], Reference::MECHANICS);
                verify(sheet, subject, size, length, *divisor, if is_sway { SWAY } else { DEFLECTION });
            });
        }
    }
}
