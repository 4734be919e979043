//! A plane frame, from its loads through its analysis to its members and displacements.

mod combinations;
mod data;
mod drawings;
mod limits;
mod model;
mod results;
mod solve;

use rayon::prelude::*;

use super::governing::Carrier;
use super::summary::{self, Finding};
use crate::analysis::frame::{Analysis, Mechanism};
use crate::calc::prelude::*;
use crate::check::{Findings, Report};
use crate::codes::cythye::EDITION;
use crate::input::structures::force_table::Row;
use crate::input::structures::frame::{Body, Frame};
use crate::table::Tables;
use model::Structure;
use solve::Run;

pub fn run(name: &str, frame: &Frame) -> Findings {
    let (mut sheet, mut tables, mut sheets) = (Sheet::default(), Tables::default(), Vec::new());
    let structure = Structure::new(frame);
    structure.record(&mut sheet);
    match Analysis::new(&structure.model) {
        Err(Mechanism { node, freedom }) => {
            let place = [frame.nodes[node].0.as_str().into(), ["x", "y"][freedom].into()];
            sheet.not_covered(NotCovered(Text::fill(w::FRAME_MECHANISM, place)));
        }
        Ok(analysis) => {
            let mixes = combinations::all(&mut sheet, frame);
            let runs: Vec<Run> = mixes
                .iter()
                .collect::<Vec<_>>()
                .into_par_iter()
                .flat_map_iter(|mix| solve::runs(&structure, &analysis, mix))
                .collect();
            let (findings, reports) = members(name, frame, &runs);
            results::record(&mut sheet, &structure, &analysis, &runs, &findings);
            limits::record(&mut sheet, &structure, &analysis);
            if !findings.is_empty() {
                summary::conclude(&mut sheet, &findings);
                tables = summary::tables(name, &findings);
            }
            tables.tables.push(data::combinations(name, frame, &runs));
            tables.datasets.extend(data::datasets(frame, &runs));
            sheets = reports;
        }
    }
    let lead = Report { name: name.to_owned(), subject: w::FRAME_TITLE.into(), code: EDITION, sheet };
    Findings { reports: [lead].into_iter().chain(sheets).collect(), tables }
}

/// Every member's finding, and the sheet of each group's worst. A frame that does not stand has neither.
fn members(check: &str, frame: &Frame, runs: &[Run]) -> (Vec<Finding>, Vec<Report>) {
    if !frame.procedure.designs() || runs.iter().any(|run| run.solution.is_err()) {
        return Default::default();
    }
    let combinations: Vec<(String, Method)> = runs.iter().map(|run| (run.name.clone(), run.method)).collect();
    let checked = |at: usize| {
        let bar = &frame.members[at];
        let Body::Checked(member) = &bar.body else { return None };
        let carrier = Carrier { member, combinations: &combinations };
        let (governing, mut report) = carrier.governing(&bar.name, &rows(runs, at, bar.weak));
        let finding =
            Finding::of(&report, bar.group.as_ref().unwrap_or(&bar.name).clone()).at(&governing, &combinations);
        report.name = format!("{check}, {}", bar.name);
        report.sheet.assume(w::SCHEDULE_GOVERNING_ONLY);
        report.sheet.assume(w::FRAME_FORCES_FIXED);
        for run in governing.iter().map(|row| &runs[row.combination]) {
            report.sheet.fact(Text::join(" ", [run.method.name().into(), run.name.as_str().into()]), run.label.clone());
        }
        Some((finding, report))
    };
    let (findings, reports): (Vec<Finding>, Vec<Report>) =
        (0..frame.members.len()).into_par_iter().filter_map(checked).unzip();
    let sheets = summary::leaders(&findings, |_| true).into_iter().map(|at| reports[at].clone()).collect();
    (findings, sheets)
}

fn rows(runs: &[Run], member: usize, weak: bool) -> Vec<Row> {
    // A few newtons, or a newton-metre, are round-off, as at a hinge or at the peak of a moment.
    let cleaned = |force: f64, least: f64| if force.abs() < least { 0.0 } else { force };
    let mut rows = Vec::new();
    for (combination, run) in runs.iter().enumerate() {
        rows.extend(run.stations(member).map(|station| {
            let (p, m, v) =
                (cleaned(station.compression, 1.0), cleaned(station.moment, 1e3), cleaned(station.shear, 10.0));
            Row {
                combination,
                station: station.at,
                forces: if weak { [p, 0.0, m, 0.0, v, 0.0] } else { [p, m, 0.0, v, 0.0, 0.0] },
            }
        }));
    }
    rows.dedup_by(|a, b| a.combination == b.combination && a.forces == b.forces);
    rows
}
