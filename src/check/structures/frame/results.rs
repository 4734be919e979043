//! What the analysis found, on the frame's sheet.

use super::drawings;
use super::model::{Structure, grid};
use super::solve::Run;
use super::summary::{self, Finding};
use crate::analysis::frame::{Analysis, State, Station, Unsolved};
use crate::calc::prelude::*;
use crate::calc::unit::Unit;
use crate::codes::cythye::clause;
use crate::codes::cythye::stability::direct::{
    GREATEST_AMPLIFICATION, STIFFNESS_FACTOR, inelastic_factor, notional_load,
};
use crate::input::structures::frame::Procedure;

/// One of the forces in a member.
#[derive(Clone, Copy)]
pub struct Force {
    pub symbol: &'static str,
    pub name: &'static Word,
    pub unit: Unit,
    pub of: fn(&Station) -> f64,
}

const FORCES: [Force; 3] = [
    Force { symbol: "M", name: w::FRAME_MOMENT, unit: unit::KNM, of: |station| station.moment },
    Force { symbol: "P", name: w::FRAME_AXIAL, unit: unit::KN, of: |station| station.compression },
    Force { symbol: "V", name: w::FRAME_SHEAR, unit: unit::KN, of: |station| station.shear },
];

fn titled(phrase: &'static Word, run: &Run) -> Text {
    Text::join(": ", [phrase.into(), run.name.as_str().into()])
}

fn found(sheet: &mut Sheet, def: Def, value: f64) -> Var {
    sheet.solved(def, value, w::FRAME_BY_ANALYSIS, &[], Reference::MECHANICS)
}

pub fn record(sheet: &mut Sheet, structure: &Structure, analysis: &Analysis, runs: &[Run], findings: &[Finding]) {
    let frame = structure.frame;
    let own = PerMethod::new(|method| runs.iter().filter(|run| run.method == method).collect::<Vec<_>>());
    sheet
        .note(Text::fill(w::FRAME_RUN_COUNT, Method::BOTH.map(|method| own[method].len().to_string().as_str().into())));
    sheet.heading(w::FRAME_STABILITY);
    if frame.procedure.designs() {
        sheet.note(if frame.notional_nodes.is_empty() {
            w::FRAME_NOTIONAL_SPREAD.into()
        } else {
            Text::fill(
                w::FRAME_NOTIONAL_AT,
                [summary::names(frame.notional_nodes.iter().map(|node| &frame.nodes[*node].0))],
            )
        });
        if frame.notional_sense.is_some() {
            sheet.assume(w::FRAME_NOTIONAL_ONE_WAY);
        }
    }
    if frame.procedure == Procedure::Direct {
        sheet.step(ratio("k_EI", w::FRAME_STIFFNESS_FACTOR), STIFFNESS_FACTOR, clause("6.2.3"));
    }
    sheet.both(|sheet, method| stability(sheet, structure, analysis, &own[method], findings));

    let failed = |cause: fn(&Unsolved) -> bool| runs.iter().filter(move |run| run.solution.as_ref().is_err_and(cause));
    for run in failed(|cause| *cause != Unsolved::Unstable) {
        let Err(Unsolved::Spinning(node)) = run.solution else { continue };
        sheet.not_covered(NotCovered(Text::fill(w::FRAME_SPINNING, [frame.nodes[node].0.as_str().into()])));
    }
    let unstable: Vec<&String> = failed(|cause| *cause == Unsolved::Unstable).map(|run| &run.name).collect();
    if !unstable.is_empty() {
        let count = found(sheet, ratio("n", w::FRAME_UNSTABLE_COUNT), unstable.len() as f64);
        sheet.require(w::FRAME_STANDS, count.at_most(0.0), clause("6.1"));
        sheet.warn(Text::fill(w::FRAME_UNSTABLE, [summary::names(unstable.into_iter())]));
    }
    if runs.iter().all(|run| run.solution.is_ok()) {
        let methods = Method::BOTH.into_iter().filter(|method| !own[*method].is_empty());
        methods.enumerate().for_each(|(at, method)| envelopes(sheet, structure, &own[method], at == 0));
    }
}

fn stability(
    sheet: &mut Sheet,
    structure: &Structure,
    analysis: &Analysis,
    runs: &[&Run],
    findings: &[Finding],
) -> Option<()> {
    let (frame, method) = (structure.frame, runs.first()?.method);
    let worst = findings
        .iter()
        .filter_map(|it| it.ratio[method].zip(it.place[method].as_ref()))
        .max_by(|a, b| a.0.total_cmp(&b.0));
    let heaviest = runs.iter().max_by(|a, b| a.gravity.total_cmp(&b.gravity))?;
    let leading = worst.and_then(|(_, (name, _))| runs.iter().find(|run| run.name == *name)).unwrap_or(heaviest);
    if leading.notional != 0.0 {
        sheet.caption(Text::join(": ", [leading.name.as_str().into(), leading.label.clone()]));
        let gravity = found(sheet, kn("Y", w::FRAME_GRAVITY), leading.gravity);
        notional_load(sheet, method, gravity);
    }

    let members = structure.sections.iter().enumerate().filter_map(|(at, section)| Some((at, section.squash?)));
    let pressed = members.flat_map(|(at, squash)| {
        runs.iter().flat_map(move |run| run.stations(at).map(move |it| (it.compression, squash, at, run)))
    });
    if let Some((load, squash, at, run)) =
        pressed.max_by(|a, b| (a.0 / a.1).total_cmp(&(b.0 / b.1))).filter(|it| it.0 > 0.0)
    {
        sheet.caption(Text::fill(
            w::FRAME_MOST_PRESSED,
            [frame.members[at].name.as_str().into(), run.name.as_str().into()],
        ));
        let load = found(sheet, kn("P_r", w::COMPRESSIVE_FORCE), load);
        let squash = sheet.unprinted(|sheet| found(sheet, kn("P_ns", w::FRAME_SQUASH), squash));
        inelastic_factor(sheet, method, load, squash);
    }

    let soften = |member: usize, compression: f64| structure.softening(member, compression);
    let states: Vec<(&Run, State)> =
        runs.iter().filter_map(|run| Some((*run, analysis.first_order(&run.loads, &soften)?))).collect();
    let mut least: Option<(f64, &Run)> = None;
    for (run, state) in &states {
        least = analysis.buckling_factor(state, least.map(|it| it.0)).map(|factor| (factor, *run)).or(least);
    }
    if let Some((factor, run)) = least {
        sheet.caption(w::FRAME_BUCKLING);
        let factor = found(sheet, ratio("λ_cr", titled(w::FRAME_BUCKLING_FACTOR, run)), factor);
        sheet.require(w::FRAME_BELOW_BUCKLING, factor.above(1.0), clause("6.1"));
    }
    if frame.procedure == Procedure::EffectiveLength {
        let amplified = states.iter().filter_map(|(run, state)| Some((analysis.sway_amplification(state)?, run)));
        let (amplification, run) = amplified.max_by(|a, b| a.0.total_cmp(&b.0))?;
        let amplification = found(sheet, ratio("B_2", titled(w::FRAME_DRIFT_RATIO, run)), amplification);
        let limit = sheet.covers(
            w::FRAME_LENGTH_METHOD_ALLOWED,
            amplification.at_most(GREATEST_AMPLIFICATION),
            clause("6.4.1"),
        );
        limit.unwrap_or_else(|reason| sheet.not_covered(reason));
    }
    Some(())
}

/// The least and the greatest, without round-off.
fn bounds(values: impl Iterator<Item = f64>, unit: Unit) -> [Option<f64>; 2] {
    let [low, high] = values.fold([f64::MAX, f64::MIN], |[low, high], value| [low.min(value), high.max(value)]);
    [low, high].map(|value| Some(if unit.shown(value).abs() < 1e-3 { 0.0 } else { value }))
}

fn envelopes(sheet: &mut Sheet, structure: &Structure, runs: &[&Run], in_full: bool) {
    let (frame, method) = (structure.frame, runs[0].method);
    sheet.heading(Text::join(", ", [w::FRAME_ENVELOPES.into(), method.name().into()]));
    sheet.note(if in_full { w::FRAME_SIGNS } else { w::FRAME_SAME_SIGNS });
    for force in &FORCES[..if in_full { 3 } else { 1 }] {
        drawings::envelope(&structure.model, runs, *force).into_iter().for_each(|figure| sheet.figure(figure));
    }
    let paired = |symbols: [(&str, Unit); 3]| {
        symbols.map(|(symbol, unit)| ["min", "max"].map(|end| (format!("{symbol}{end}"), unit))).concat()
    };
    let mut table = |corner: &'static Word, columns: Vec<(String, Unit)>, rows| {
        let columns: Vec<(&str, Unit)> = columns.iter().map(|(symbol, unit)| (symbol.as_str(), *unit)).collect();
        sheet.tagged(method.pick("u", "a"), |sheet| grid(sheet, corner.into(), &columns, rows, w::FRAME_BY_ANALYSIS));
    };
    let members = frame.members.iter().enumerate().map(|(at, bar)| {
        let of =
            |force: Force| bounds(runs.iter().flat_map(|run| run.stations(at)).map(|it| (force.of)(&it)), force.unit);
        (bar.name.as_str().into(), FORCES.map(of).concat())
    });
    table(w::SCHEDULE_MEMBER, paired([("M_", unit::KNM), ("P_", unit::KN), ("V_", unit::KN)]), members.collect());
    let supports = frame.nodes.iter().enumerate().filter_map(|(at, (name, node))| {
        let held = [0, 1, 2].map(|freedom| node.fixed[freedom] || node.springs[freedom] > 0.0);
        let of = |freedom: usize| match held[freedom] {
            true => bounds(
                runs.iter().filter_map(|run| Some(run.reaction(at)?[freedom])),
                if freedom < 2 { unit::KN } else { unit::KNM },
            ),
            false => [None; 2],
        };
        held.contains(&true).then(|| (name.as_str().into(), [0, 1, 2].map(of).concat()))
    });
    table(
        w::FRAME_REACTIONS,
        paired([("R_x,", unit::KN), ("R_y,", unit::KN), ("M_z,", unit::KNM)]),
        supports.collect(),
    );
}
