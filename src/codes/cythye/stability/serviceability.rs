//! Chapter 15: limits on deflection and sway.

use crate::calc::prelude::*;
use crate::codes::cythye::combinations::{Case, Combination};
use crate::codes::cythye::{CODE, clause};

pub const DEFLECTION: Reference = clause("15.2");
pub const SWAY: Reference = Reference::chapter(CODE, "15");

/// Loads, and the n of the limit L/n on what they cause.
#[derive(Clone, Debug)]
pub struct Criterion {
    pub loads: Vec<(Case, f64)>,
    pub limit: f64,
}

/// The criteria of 15.2 for the cases present. Roof live load is treated as live load.
pub fn deflection_criteria(present: &[Case], cantilever: bool) -> Vec<Criterion> {
    let variable =
        [(Case::Q, 1.0), (Case::Qr, 1.0), (Case::S, 0.5)].into_iter().filter(|(case, _)| present.contains(case));
    let dead = present.contains(&Case::G).then_some((Case::G, 1.0));
    let total = |more: Option<(Case, f64)>| Criterion {
        loads: dead.into_iter().chain(more).collect(),
        limit: if cantilever { 150.0 } else { 300.0 },
    };
    let mut criteria: Vec<Criterion> = variable.clone().map(Some).map(total).collect();
    criteria.extend((criteria.is_empty() && dead.is_some()).then(|| total(None)));
    criteria
        .extend(variable.filter(|_| !cantilever).map(|(case, _)| Criterion { loads: vec![(case, 1.0)], limit: 360.0 }));
    criteria
}

/// The loads under which sway is judged.
pub const SWAY_LOADS: [(Case, f64); 3] = [(Case::G, 1.0), (Case::Q, 0.5), (Case::W, 1.0)];

/// `1.2G + 1.6S2 − E`.
pub fn terms_label<'a>(terms: impl IntoIterator<Item = (&'a str, f64)>) -> Text {
    let term = |(at, (name, factor)): (usize, (&str, f64))| {
        let sign = if factor < 0.0 { " − " } else { [" + ", ""][usize::from(at == 0)] };
        let size = (factor.abs() != 1.0).then(|| Text::number(factor.abs()));
        Text::join("", [sign.into()].into_iter().chain(size).chain([name.into()]))
    };
    Text::join("", terms.into_iter().enumerate().map(term))
}

/// Compares a displacement with `length` over `limit`.
pub fn verify(sheet: &mut Sheet, subject: Text, moved: Var, length: Var, limit: f64, at: Reference) {
    let allowed = sheet.step(mm("δ_lim", w::SERVICE_LIMIT), length / limit, at);
    sheet.verify(subject, None, abs(moved) / allowed, at);
}

/// A prismatic beam under uniform load, and a point load at midspan or at the tip.
#[derive(Clone, Debug)]
pub struct Beam {
    pub span: f64,
    pub cantilever: bool,
    pub camber: Option<f64>,
    pub loads: Vec<(Case, [Option<f64>; 2])>,
}

pub fn beam(sheet: &mut Sheet, beam: &Beam, modulus: Var, inertia: Var) {
    let span = sheet.input(mm("L", w::SERVICE_SPAN), beam.span);
    let camber = beam.camber.map(|camber| sheet.input_in(mm("δ_0", w::SERVICE_CAMBER), camber, Domain::NotNegative));
    sheet.assume(w::SERVICE_BENDING_ONLY);
    sheet.not_checked(w::SERVICE_NOT_CHECKED);
    sheet.heading(w::SERVICE_BY_CASE);
    let mut by_case = Vec::new();
    for &(case, [spread, point]) in &beam.loads {
        let named = |phrase: &'static Word| Text::join(", ", [phrase.into(), case.name().into()]);
        let (key, rigidity) = (case.key(), |factor: f64| factor * modulus * inertia);
        let spread = spread.map(|load| {
            let load =
                sheet.input_in(Def::new(format!("w_{key}"), unit::KN_M, named(w::SERVICE_SPREAD)), load, Domain::Any);
            if beam.cantilever {
                load * span.pow(4.0) / rigidity(8.0)
            } else {
                5.0 * load * span.pow(4.0) / rigidity(384.0)
            }
        });
        let point = point.map(|load| {
            let load = sheet.input_in(kn(format!("P_{key}"), named(w::SERVICE_POINT)), load, Domain::Any);
            load * span.cubed() / rigidity(if beam.cantilever { 3.0 } else { 48.0 })
        });
        let def = mm(format!("δ_{key}"), named(w::SERVICE_DEFLECTION));
        by_case.push((case, sheet.step(def, sum(spread.into_iter().chain(point)), Reference::MECHANICS)));
    }

    sheet.heading(w::SERVICE_TITLE);
    let of = |case: Case| by_case.iter().find(|(own, _)| *own == case).map(|(_, moved)| Expr::from(*moved));
    let present: Vec<Case> = by_case.iter().map(|(case, _)| *case).collect();
    for (n, Criterion { loads, limit }) in (1..).zip(deflection_criteria(&present, beam.cantilever)) {
        let label = terms_label(loads.iter().map(|(case, factor)| (case.key(), *factor)));
        let subject = Text::join(", ", [w::SERVICE_DEFLECTION.into(), label]);
        // Camber takes out the dead load's deflection and no more.
        let taken_out =
            camber.zip(of(Case::G)).filter(|_| loads[0].0 == Case::G).map(|(camber, dead)| min(camber, max(dead, 0.0)));
        let total = Combination { number: "", terms: loads }.apply(of) - sum(taken_out);
        sheet.tagged(&format!("{n}"), |sheet| {
            let moved = sheet.step(mm("δ", subject.clone()), total, clause("15.1"));
            verify(sheet, subject, moved, span, limit, DEFLECTION);
        });
    }
}
