//! Analyses one combination as chapter 6 asks: at the level α, with notional loads and reduced stiffness.

use super::combinations::{Factored, Mix};
use super::model::Structure;
use crate::analysis::frame::{Analysis, Load, Solution, Station, Unsolved};
use crate::calc::prelude::*;
use crate::codes::cythye::amplification::load_level;
use crate::codes::cythye::combinations::Case;
use crate::codes::cythye::stability::direct::{STIFFNESS_FACTOR, inelastic_factor, notional_load};
use crate::input::structures::frame::Procedure;

/// Keeps a member's equations sound once it has yielded through; its own check then fails it.
const LEAST_STIFFNESS: f64 = 1e-3;

pub struct Run {
    pub name: String,
    pub method: Method,
    pub label: Text,
    /// Y, before α.
    pub gravity: f64,
    /// N, positive to the right.
    pub notional: f64,
    /// At the level α, as is the solution.
    pub loads: Vec<Load>,
    pub solution: Result<Solution, Unsolved>,
    level: f64,
}

impl Run {
    /// A member's required strengths.
    pub fn stations(&self, member: usize) -> impl Iterator<Item = Station> {
        let stations = self.solution.iter().flat_map(move |solution| &solution.diagrams[member].stations);
        stations.map(|it| Station {
            at: it.at,
            compression: it.compression / self.level,
            shear: it.shear / self.level,
            moment: it.moment / self.level,
        })
    }

    pub fn reaction(&self, node: usize) -> Option<[f64; 3]> {
        Some(self.solution.as_ref().ok()?.reactions[node].map(|part| part / self.level))
    }
}

impl Structure<'_> {
    pub fn factored(&self, terms: &Factored, level: f64) -> Vec<Load> {
        terms
            .iter()
            .flat_map(|&(case, factor)| self.loads[case].iter().map(move |load| load.times(level * factor)))
            .collect()
    }

    /// The factors on a member's stiffnesses under a `compression` at the level α.
    pub fn softening(&self, member: usize, compression: f64) -> [f64; 2] {
        let Some(squash) = self.sections[member].squash else { return [1.0; 2] };
        let sheet = &mut Sheet::default();
        let [load, squash] =
            [compression, squash].map(|force| sheet.input_in(kn("P", w::COMPRESSIVE_FORCE), force, Domain::Any));
        let inelastic = inelastic_factor(sheet, Method::Ydkt, load, squash).value();
        [STIFFNESS_FACTOR, STIFFNESS_FACTOR * inelastic.max(LEAST_STIFFNESS)]
    }
}

/// One run, or one for each direction of the notional load where the other loads do not settle it.
pub fn runs(structure: &Structure, analysis: &Analysis, mix: &Mix) -> Vec<Run> {
    let (frame, level) = (structure.frame, load_level(mix.method).value());
    let loads = structure.factored(&mix.terms, level);
    let is_gravity = |(case, _): &(usize, f64)| !matches!(frame.cases[*case].kind, Case::W | Case::E);
    let weights = structure.factored(&mix.terms.iter().copied().filter(is_gravity).collect(), 1.0);
    let gravity: f64 = weights.iter().map(|load| -load.resultant()[1]).sum();
    let lateral: f64 = loads.iter().map(|load| load.resultant()[0]).sum();
    let notional = if frame.procedure.designs() && gravity > 0.0 {
        let sheet = &mut Sheet::default();
        let gravity = sheet.input(kn("Y", w::FRAME_GRAVITY), gravity);
        notional_load(sheet, mix.method, gravity).value()
    } else {
        0.0
    };
    let senses = match frame.notional_sense {
        _ if notional == 0.0 => vec![0.0],
        Some(sense) => vec![sense],
        None if lateral.abs() > notional => vec![lateral.signum()],
        None => vec![1.0, -1.0],
    };
    let run = |sense: &f64| {
        let (notional, mut loads, nodes) = (sense * notional, loads.clone(), &frame.notional_nodes);
        loads.extend(nodes.iter().map(|node| Load::Node(*node, [notional / nodes.len() as f64, 0.0, 0.0])));
        if nodes.is_empty() && notional != 0.0 {
            loads.extend(weights.iter().map(|load| load.mapped(|[_, y]| [-y * notional / gravity, 0.0], 0.0)));
        }
        let soften = |member: usize, compression: f64| structure.softening(member, compression);
        let (sign, term) = if *sense > 0.0 { ("+", " + N") } else { ("−", " − N") };
        Run {
            name: format!("{}{}", mix.name, if senses.len() > 1 { sign } else { "" }),
            method: mix.method,
            label: Text::join("", [mix.label.clone(), if notional == 0.0 { "" } else { term }.into()]),
            gravity,
            notional,
            solution: analysis.solve(&loads, frame.procedure != Procedure::FirstOrder, &soften),
            loads,
            level,
        }
    };
    senses.iter().map(run).collect()
}
