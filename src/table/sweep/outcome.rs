//! What a sweep keeps of each case's sheet.

use crate::calc::Verdict;
use crate::calc::prelude::*;
use crate::calc::record::{Entry, Remark, Source};
use crate::check::{self, Report};
use crate::input::check_file::CheckInput;
use crate::table::Cell;

pub struct Outcome {
    pub code: &'static str,
    pub subject: Text,
    pub verdict: Verdict,
    /// Absent unless everything is covered, since what is not could govern.
    pub ratio: PerMethod<Option<f64>>,
    /// What has the greatest ratio.
    pub governing: Option<Text>,
    /// The least for each action.
    pub strengths: Vec<Strength>,
    pub facts: Vec<Text>,
    pub inputs: Vec<(Def, f64)>,
    pub not_covered: Vec<Text>,
    /// Warnings, and requirements that are not met.
    pub remarks: Vec<Text>,
    /// With what the check leaves out.
    pub assumptions: Vec<Text>,
}

/// The sheet that carries the verdict.
pub fn report(case: &CheckInput) -> Report {
    check::run(case).reports.swap_remove(0)
}

impl Outcome {
    pub fn of(case: &CheckInput) -> Outcome {
        let Report { sheet, subject, code, .. } = report(case);
        let (verdict, mut strengths) = (sheet.verdict(), Vec::<Strength>::new());
        for found in sheet.strengths() {
            match strengths.iter_mut().find(|known| known.action.key == found.action.key) {
                Some(known) if found.available.ydkt.value() < known.available.ydkt.value() => *known = *found,
                Some(_) => {}
                None => strengths.push(*found),
            }
        }
        let (mut facts, mut inputs) = (Vec::new(), Vec::new());
        for line in sheet.lines().iter().filter(|line| line.printed) {
            match &line.entry {
                Entry::Fact { phrase, value } => facts.push(Text::join(": ", [phrase.clone(), value.clone()])),
                Entry::Step(var) if matches!(sheet.quantity(*var).source, Source::Input(_)) => {
                    inputs.push((sheet.quantity(*var).def.clone(), var.value()));
                }
                _ => {}
            }
        }
        let is_covered = verdict != Verdict::NotCovered;
        let worst = |ratio: &PerMethod<Option<Var>>| {
            [ratio.ydkt, ratio.gkt].into_iter().flatten().map(Var::value).fold(0.0, f64::max)
        };
        let governing = sheet.utilizations().into_iter().max_by(|a, b| worst(&a.ratio).total_cmp(&worst(&b.ratio)));
        let remarks = |kind: Remark| sheet.remarks(kind).into_iter().cloned().collect::<Vec<Text>>();
        let unmet = sheet.unmet().map(|phrase| Text::join(": ", [phrase.clone(), w::NOT_MET.into()]));
        let unchecked = Some(remarks(Remark::NotChecked)).filter(|subjects| !subjects.is_empty());
        let unchecked = unchecked.map(|all| Text::fill(w::SWEEP_TERM, [w::NOT_CHECKED.into(), Text::join("; ", all)]));
        Outcome {
            code,
            subject,
            verdict,
            ratio: PerMethod::new(|method| sheet.ratio(method).filter(|_| is_covered)),
            governing: governing.filter(|_| is_covered).map(|row| row.subject),
            strengths,
            facts,
            inputs,
            not_covered: remarks(Remark::NotCovered),
            remarks: unmet.chain(remarks(Remark::Warning)).collect(),
            assumptions: remarks(Remark::Assumption).into_iter().chain(unchecked).collect(),
        }
    }

    /// The cell of a value that this case does not give.
    pub fn absent(&self) -> Cell {
        if self.not_covered.is_empty() { Cell::Empty } else { Cell::NotCovered }
    }

    pub fn strength(&self, action: Action) -> Option<&Strength> {
        self.strengths.iter().find(|strength| strength.action.key == action.key)
    }
}
