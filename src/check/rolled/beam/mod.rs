//! A member given as a beam: it is analysed for each combination, and each segment and panel is checked.

mod deflection;
mod drawing;
mod flexure;
mod shear;
mod torsion;

use std::ops::Range;

use super::strengths::Strengths;
use crate::analysis::beam::{Beam as Model, Load, Response};
use crate::calc::prelude::*;
use crate::calc::record::{Entry, Source};
use crate::check::demand::Combined;
use crate::input::loads::Component;
use crate::input::rolled::beam::{Beam, Extent};

/// Forces this small beside the greatest are round-off.
const NEGLIGIBLE: f64 = 1e-9;

/// The shares of the loads along y and along x that act in one plane.
type Direction = [f64; 2];

const ALONG_Y: Direction = [1.0, 0.0];
const ALONG_X: Direction = [0.0, 1.0];

/// A stretch of the beam, in mm.
#[derive(Clone, Copy, Debug)]
struct Stretch {
    from: f64,
    to: f64,
}

impl Stretch {
    fn length(self) -> f64 {
        self.to - self.from
    }

    fn name(self, subject: impl Into<Text>) -> Text {
        let ends = Text::join("–", [Text::number(self.from / 1e3), Text::Amount(self.to, unit::M)]);
        Text::fill(w::PART_OF, [subject.into(), ends])
    }
}

/// A combination's loads, by their components.
type Sizes = Vec<(Component, f64)>;

struct Spans<'a> {
    strengths: &'a Strengths<'a>,
    beam: &'a Beam,
    /// With EI = 1.
    model: Model,
    length: Var,
    /// The inputs that every force depends on.
    data: Vec<Var>,
    /// The loads of every combination.
    combinations: Vec<(Method, Sizes)>,
}

/// `loads` are the lines on which the loads were recorded.
pub(super) fn check(sheet: &mut Sheet, strengths: &Strengths, beam: &Beam, loads: Range<usize>) {
    let mut data: Vec<Var> = sheet.lines()[loads]
        .iter()
        .filter_map(|line| match line.entry {
            Entry::Step(var) if matches!(sheet.quantity(var).source, Source::Input(_)) => Some(var),
            _ => None,
        })
        .collect();
    let length = sheet.input(mm("L_k", w::ROLLED_BEAM_LENGTH), beam.length);
    data.extend([length].into_iter().chain(strengths.member.section.gross.principal.map(|axes| axes.angle)));
    let model = Model { supports: beam.supports.clone(), ..Model::continuous(&[beam.length], 1.0) };
    let mut spans = Spans { strengths, beam, model, length, data, combinations: Vec::new() };
    if spans.model.solve(&[]).is_none() {
        return sheet.not_covered(NotCovered(Text::fill(w::NOT_A_NUMBER, [w::ROLLED_BEAM.into()])));
    }
    let mut combinations = Vec::new();
    sheet.trial(|sheet| {
        strengths.demands.interaction(sheet, Text::default(), |sheet, method, set| {
            combinations.push((method, spans.sizes(sheet, set)));
            None
        });
    });
    spans.combinations = combinations;

    sheet.heading(w::ROLLED_BEAM);
    sheet.assume(w::ROLLED_BEAM_ASSUMED);
    sheet.not_checked(w::ROLLED_LOCAL_FORCES);
    drawing::add(sheet, &spans);
    spans.reactions(sheet);
    let bending = flexure::check(sheet, &spans);
    let web = shear::check(sheet, &spans);
    if let (Some(arm), Some(bending)) = (beam.eccentricity, &bending)
        && let Err(reason) = torsion::check(sheet, &spans, arm, bending, web)
    {
        sheet.not_covered(reason);
    }
    deflection::check(sheet, &spans);
}

impl Spans<'_> {
    /// Records a combination's loads.
    fn sizes(&self, sheet: &mut Sheet, set: &Combined) -> Sizes {
        let size = |component: Component| {
            Some((component, set.force(sheet, component).map(|(size, sense)| sense.sign() * size.value())?))
        };
        self.beam.placed.iter().map(|placed| placed.component).filter_map(size).collect()
    }

    fn loads(&self, sizes: &[(Component, f64)], direction: Direction) -> Vec<Load> {
        let mut loads = Vec::new();
        for (component, size) in sizes {
            let Some(placed) = self.beam.placed.iter().find(|placed| placed.component == *component) else { continue };
            let size = size * direction[usize::from(placed.along_x)];
            match &placed.extent {
                Extent::Over(from, to) => loads.push(Load::Uniform { from: *from, to: *to, intensity: size }),
                Extent::At(places) => loads.extend(places.iter().map(|at| Load::Point { at: *at, force: size })),
            }
        }
        loads
    }

    fn respond(&self, sizes: &[(Component, f64)], direction: Direction) -> Option<Response> {
        self.model.solve(&self.loads(sizes, direction))
    }

    fn is_loaded(&self, direction: Direction) -> bool {
        self.beam.placed.iter().any(|placed| direction[usize::from(placed.along_x)] != 0.0)
    }

    fn solved(&self, sheet: &mut Sheet, def: Def, value: f64) -> Var {
        sheet.solved(def, value, w::ROLLED_BY_ANALYSIS, &self.data, Reference::MECHANICS)
    }

    /// The greatest and the least reaction of each support to the vertical loads.
    fn reactions(&self, sheet: &mut Sheet) {
        sheet.both(|sheet, method| {
            let own = self.combinations.iter().filter(|(own, _)| *own == method && self.is_loaded(ALONG_Y));
            let responses: Vec<Response> = own.filter_map(|(_, sizes)| self.respond(sizes, ALONG_Y)).collect();
            if responses.is_empty() {
                return;
            }
            let mut rows = Vec::new();
            for (at, support) in self.beam.supports.iter().enumerate() {
                let found = || responses.iter().map(|response| response.reactions[at]);
                let extremes = [("max", found().fold(f64::MIN, f64::max)), ("min", found().fold(f64::MAX, f64::min))];
                let cells = extremes.map(|(tag, value)| {
                    let def = kn(format!("R_{tag},{}", at + 1), w::ROLLED_REACTION);
                    Some(sheet.unprinted(|sheet| self.solved(sheet, def, value)))
                });
                rows.push((Text::stated("z", support.at, unit::M), cells.into()));
            }
            let columns = ["R_max", "R_min"].map(|symbol| (Text::symbol(symbol), unit::KN)).into();
            sheet.grid(Grid { corner: w::ROLLED_REACTION.into(), columns, rows, totalled: false });
        });
    }

    /// A length that the input lays out.
    fn laid_out(&self, sheet: &mut Sheet, def: Def, value: f64) -> Var {
        sheet.solved(def, value, w::ROLLED_BY_LAYOUT, &self.data, Reference::MECHANICS)
    }

    /// The stretches between the ends, the supports and `places`.
    fn stretches(&self, places: &[f64]) -> Vec<Stretch> {
        let fixed = self.beam.supports.iter().map(|support| support.at).chain([0.0, self.beam.length]);
        let mut cuts: Vec<f64> = fixed.collect();
        for place in places {
            cuts.extend(cuts.iter().all(|cut| (cut - place).abs() > 0.5).then_some(*place));
        }
        cuts.sort_by(f64::total_cmp);
        cuts.dedup();
        cuts.windows(2).map(|ends| Stretch { from: ends[0], to: ends[1] }).collect()
    }

    fn overhangs(&self, stretch: Stretch) -> bool {
        let supports = &self.beam.supports;
        supports.iter().all(|it| it.at > stretch.from) || supports.iter().all(|it| it.at < stretch.to)
    }

    /// The widest panel, for the limit on a slender web.
    fn widest_panel(&self, sheet: &mut Sheet) -> Option<Var> {
        let panels = self.stretches(&self.strengths.input.stiffeners.as_ref()?.places);
        Some(self.laid_out(
            sheet,
            mm("a_max", w::ROLLED_PANEL),
            panels.iter().map(|it| it.length()).fold(0.0, f64::max),
        ))
    }
}
