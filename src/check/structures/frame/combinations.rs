//! Spells out a frame's combinations over the alternatives of its load cases.

use crate::calc::prelude::*;
use crate::codes::cythye::combinations::{Case, Situation, combinations};
use crate::codes::cythye::stability::serviceability::terms_label;
use crate::codes::loads::{spectrum, tbdy};
use crate::input::structures::frame::{Frame, Term};

/// Load cases, each with its factor.
pub type Factored = Vec<(usize, f64)>;

pub struct Mix {
    pub name: String,
    pub method: Method,
    pub label: Text,
    pub terms: Factored,
}

/// Every way of taking one case for each term.
pub fn spelled_out(terms: &[Term]) -> Vec<Factored> {
    terms.iter().fold(vec![Vec::new()], |sets, term| {
        sets.iter()
            .flat_map(|set| term.cases.iter().map(move |case| [&set[..], &[(*case, term.factor)]].concat()))
            .collect()
    })
}

pub fn label(frame: &Frame, terms: &Factored) -> Text {
    terms_label(terms.iter().map(|(case, factor)| (frame.cases[*case].name.as_str(), *factor)))
}

pub fn all(sheet: &mut Sheet, frame: &Frame) -> Vec<Mix> {
    sheet.heading(w::LOAD_COMBINATIONS);
    if frame.cases.iter().any(|case| case.name != case.kind.key()) {
        sheet.note(w::FRAME_ALTERNATIVES);
    }
    if frame.combinations.is_empty() {
        return standard(sheet, frame);
    }
    sheet.assume(w::FRAME_STATED_COMBINATIONS);
    let mut mixes = Vec::new();
    for stated in &frame.combinations {
        let sets = spelled_out(&stated.terms);
        for (n, terms) in (1..).zip(&sets) {
            let name = if sets.len() == 1 { stated.name.clone() } else { format!("{}.{n}", stated.name) };
            mixes.push(Mix { name, method: stated.method, label: label(frame, terms), terms: terms.clone() });
        }
    }
    let criteria = || frame.limits.iter().flat_map(|limit| &limit.criteria).flat_map(|(terms, _)| terms);
    for (at, case) in frame.cases.iter().enumerate() {
        if mixes.iter().flat_map(|mix| &mix.terms).any(|term| term.0 == at) {
            continue;
        }
        let unused = Text::fill(w::FRAME_UNUSED_CASE, [case.name.as_str().into()]);
        // A case may be there for a displacement alone.
        if frame.procedure.designs() && !criteria().any(|term| term.cases.contains(&at)) {
            sheet.not_covered(NotCovered(unused));
        } else {
            sheet.warn(unused);
        }
    }
    mixes
}

fn standard(sheet: &mut Sheet, frame: &Frame) -> Vec<Mix> {
    let present: Vec<Case> =
        Case::ALL.into_iter().filter(|kind| frame.cases.iter().any(|case| case.kind == *kind)).collect();
    for kind in present.iter().filter(|kind| matches!(kind, Case::W | Case::E) || frame.reversible.contains(kind)) {
        let word = if frame.reversible.contains(kind) { w::LOAD_REVERSES } else { w::LOAD_AS_GIVEN };
        sheet.assume(Text::fill(word, [kind.key().into()]));
    }
    sheet.note(w::FRAME_STANDARD_COMBINATIONS);
    let vertical = frame.sds.map(|sds| {
        let sds =
            sheet.solved(ratio("S_DS", w::QUAKE_DESIGN_COEFFICIENT), sds, w::FRAME_GIVEN, &[], Reference::MECHANICS);
        let share = tbdy::vertical_share(sheet, sds);
        sheet
            .step(ratio("Δ γ_G", w::FRAME_VERTICAL_FACTOR), 0.3 * share, Reference::clause(spectrum::CODE, "4.4.4"))
            .value()
    });
    if vertical.is_none() && present.contains(&Case::E) {
        sheet.not_checked(w::FRAME_NO_VERTICAL);
    }
    let mut mixes = Vec::new();
    for method in Method::BOTH {
        let mut count = 0;
        // Second-order forces do not add up, so no combination can be ruled out beforehand.
        for found in combinations(method, Situation { present: &present, reversible: &frame.reversible, opposed: true })
        {
            let quake = found.terms.iter().find(|(kind, _)| *kind == Case::E).map_or(0.0, |(_, factor)| factor.abs());
            let shaken = |&(kind, factor): &(Case, f64)| {
                let added = if kind == Case::G { quake * vertical.unwrap_or(0.0) } else { 0.0 };
                Term::of_kind(&frame.cases, (kind, if factor < 1.0 { factor - added } else { factor + added }))
            };
            for terms in spelled_out(&found.terms.iter().filter_map(shaken).collect::<Vec<_>>()) {
                count += 1;
                let label = Text::join(" ", [format!("({})", found.number).as_str().into(), label(frame, &terms)]);
                mixes.push(Mix { name: format!("{}{count}", method.pick("U", "A")), method, label, terms });
            }
        }
    }
    mixes
}
