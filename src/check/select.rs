//! One check, run with every section that might serve.

use rayon::prelude::*;

use super::cold_formed::basis;
use crate::calc::Verdict;
use crate::calc::prelude::*;
use crate::calc::record::Remark;
use crate::input::check_file::{CheckInput, Kind};
use crate::input::fault::{Error, Log};
use crate::input::loads::Loads;
use crate::input::member::{Listed, MemberInput};
use crate::input::select::{Candidate, Request};
use crate::section::Shape;
use crate::section::centre_line::Axis;
use crate::section::properties::Published;
use crate::section::rolled::Rolled;
use crate::section::sketch::Labels;

/// How one section fared.
#[derive(Debug)]
pub struct Trial {
    /// Its place among the candidates.
    pub at: usize,
    pub mass: f64,
    pub depth: f64,
    /// By the methods that must pass; `None` outside the limits on depth.
    pub verdict: Option<Verdict>,
    pub ratio: PerMethod<Option<f64>>,
    /// The greatest ratio of those methods.
    pub worst: Option<f64>,
    /// What has that ratio, a requirement that is not met, or why the section is not covered.
    pub reason: Option<Text>,
}

/// Lightest first, and the less used of two that weigh the same. A check that suits no section at all is an error.
pub fn trials(request: &Request) -> Result<Vec<Trial>, Error> {
    let tried = request.candidates.par_iter().enumerate().map(|(at, candidate)| trial(request, at, candidate));
    let (mut trials, faults): (Vec<Trial>, Vec<Option<Error>>) = tried.unzip();
    let faults: Option<Vec<Error>> = faults.into_iter().collect();
    if let Some(error) = faults.into_iter().flatten().min_by_key(|error| error.faults().len()) {
        return Err(error);
    }
    let key = |trial: &Trial| ((trial.mass * 1e12).round(), trial.worst.unwrap_or(f64::INFINITY));
    trials.sort_by(|a, b| key(a).0.total_cmp(&key(b).0).then(key(a).1.total_cmp(&key(b).1)));
    Ok(trials)
}

/// The check with one candidate's section.
pub fn input(request: &Request, candidate: &Candidate, log: &Log) -> Option<CheckInput> {
    let kind = request.with(candidate, log)?;
    let loads = match &kind {
        Kind::Member(MemberInput::ColdFormed(member)) => member.loads.as_ref(),
        Kind::Member(MemberInput::Rolled(member)) => member.loads.as_ref(),
        Kind::Purlin(purlin) => Some(&purlin.loads),
        _ => None,
    };
    match (loads, request.criteria.method) {
        (Some(Loads::Combined(sets)), Some(method)) if sets[method].is_empty() => {
            let name = method.key().to_uppercase();
            log.refuse(request.node.place.fault(format!("{name} must pass, but the check has no {name} loads")))
        }
        _ => Some(CheckInput { name: request.name.clone(), kind }),
    }
}

fn trial(request: &Request, at: usize, candidate: &Candidate) -> (Trial, Option<Error>) {
    let ((mass, depth), log) = (mass_and_depth(&candidate.listed), Log::default());
    let mut trial = Trial { at, mass, depth, verdict: None, ratio: PerMethod::default(), worst: None, reason: None };
    let read = input(request, candidate, &log);
    let read = log.finish(read);
    match &read {
        _ if !request.criteria.admits(depth) => {}
        Ok((input, _)) => judge(&mut trial, &super::run(input).reports[0].sheet, request.criteria.method),
        Err(error) => {
            trial.verdict = Some(Verdict::NotCovered);
            trial.reason = error.faults().first().map(|fault| Text::fill(w::SELECT_UNSUITED, [fault.cause().into()]));
        }
    }
    (trial, read.err())
}

fn judge(trial: &mut Trial, sheet: &Sheet, only: Option<Method>) {
    let rows = sheet.utilizations();
    let methods = || Method::BOTH.into_iter().filter(|method| only.is_none_or(|only| only == *method));
    let ratios =
        rows.iter().flat_map(|row| methods().filter_map(move |it| Some((row.ratio[it]?.value(), &row.subject))));
    let worst = ratios.reduce(|worst, next| if next.0 > worst.0 { next } else { worst });
    let (verdict, reason) = match (sheet.remarks(Remark::NotCovered).first(), sheet.unmet().next(), worst) {
        (Some(reason), ..) => (Verdict::NotCovered, Some((*reason).clone())),
        (_, Some(phrase), _) => (Verdict::Inadequate, Some(Text::join(": ", [phrase.clone(), w::NOT_MET.into()]))),
        (.., Some((ratio, subject))) => {
            (if ratio <= 1.0 { Verdict::Adequate } else { Verdict::Inadequate }, Some(subject.clone()))
        }
        _ => (Verdict::StrengthsOnly, None),
    };
    (trial.verdict, trial.reason) = (Some(verdict), reason);
    // The ratios of a section that is not covered leave out what could not be computed.
    if verdict != Verdict::NotCovered {
        (trial.ratio, trial.worst) = (PerMethod::new(|method| sheet.ratio(method)), worst.map(|(ratio, _)| ratio));
    }
}

fn mass_and_depth(Listed { section, cold_formed, .. }: &Listed) -> (f64, f64) {
    if let Shape::Rolled(sizes) = &section.shape {
        return (Rolled::nominal(sizes).gross.mass.value(), sizes.depth());
    }
    let (sheet, convention) = (&mut Sheet::default(), cold_formed.convention_of(&section.shape));
    let found = basis::geometry(sheet, &section.shape, convention, &Published::default(), Labels::Values);
    found.map_or((f64::NAN, f64::NAN), |found| (found.gross.mass.value(), found.line.extent.size(Axis::Y)))
}
