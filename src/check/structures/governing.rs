//! Finds which of a member's many sets of forces govern. Every ratio comes from the member's own rules.

use crate::calc::prelude::*;
use crate::calc::record::{Entry, Remark};
use crate::check::{Report, member};
use crate::input::loads::Loads;
use crate::input::member::{COMPONENTS, MemberInput};
use crate::input::structures::force_table::Row;

/// Rows that are tried on one sheet, which computes the strengths once for all of them.
const BATCH: usize = 64;

/// A member, and the name and method of each combination that its rows refer to.
#[derive(Clone, Copy)]
pub struct Carrier<'a> {
    pub member: &'a MemberInput,
    pub combinations: &'a [(String, Method)],
}

/// What stands against a member other than a ratio, from the least grave.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Objection {
    None,
    Unmet,
    NotCovered,
}

fn objection(sheet: &Sheet) -> Objection {
    match sheet.unmet().next() {
        _ if !sheet.remarks(Remark::NotCovered).is_empty() => Objection::NotCovered,
        Some(_) => Objection::Unmet,
        None => Objection::None,
    }
}

/// The greatest ratio of a batch, and the row that the sheet names just before it.
struct Peak<'r> {
    ratio: f64,
    batch: &'r [Row],
    row: Row,
}

/// The position in its batch of the row that `label` names.
fn position(label: &Text) -> Option<usize> {
    let Text::Joined(_, parts) = label else { return None };
    let Text::Verbatim(name) = parts.last()? else { return None };
    name.strip_prefix('#')?.parse().ok()
}

impl Carrier<'_> {
    fn method(&self, row: &Row) -> Method {
        self.combinations[row.combination].1
    }

    fn run(&self, name: &str, rows: &[Row], label: impl Fn(usize, &Row) -> String) -> Report {
        let set = |(at, row): (usize, &Row)| {
            (Some(label(at, row)), COMPONENTS.into_iter().zip(row.forces).filter(|(_, value)| *value != 0.0).collect())
        };
        let sets = PerMethod::new(|method| {
            rows.iter().enumerate().filter(|it| self.method(it.1) == method).map(set).collect()
        });
        member::run(name, &self.member.carrying(Some(Loads::Combined(sets))))
    }

    fn tried(&self, rows: &[Row]) -> Sheet {
        self.run("", rows, |at, _| format!("#{at}")).sheet
    }

    pub fn report(&self, name: &str, rows: &[Row]) -> Report {
        self.run(name, rows, |_, row| format!("{} @ {:.0} mm", self.combinations[row.combination].0, row.station))
    }

    /// Each method's peak, and the batch that meets the gravest objection.
    fn survey<'r>(&self, rows: &'r [Row]) -> (Vec<Peak<'r>>, (Objection, &'r [Row])) {
        let (mut peaks, mut gravest): ([Option<Peak>; 2], _) = ([None, None], (Objection::None, rows));
        for batch in rows.chunks(rows.len().div_ceil(rows.len().div_ceil(BATCH).max(1)).max(1)) {
            let (sheet, mut named) = (self.tried(batch), None);
            for line in sheet.lines() {
                match &line.entry {
                    Entry::Heading { text, .. } => named = position(text).or(named),
                    Entry::Step(var) => named = sheet.quantity(*var).annotation.as_ref().and_then(position).or(named),
                    Entry::Ratio { ratio, .. } => {
                        for method in Method::BOTH.into_iter().filter(|it| line.method.is_none_or(|own| own == *it)) {
                            let peak = &mut peaks[method as usize];
                            if peak.as_ref().is_none_or(|peak| ratio.value() > peak.ratio) {
                                let mut own = named.and_then(|at| batch.get(at)).into_iter().chain(batch);
                                let row = own.find(|row| self.method(row) == method);
                                *peak = row.map(|row| Peak { ratio: ratio.value(), batch, row: *row }).or(peak.take());
                            }
                        }
                    }
                    _ => {}
                }
            }
            gravest = Some((objection(&sheet), batch)).filter(|found| found.0 > gravest.0).unwrap_or(gravest);
        }
        (peaks.into_iter().flatten().collect(), gravest)
    }

    /// The rows that govern, and their sheet: for each method the one with the greatest ratio, and after them any that
    /// meets an objection. The sheet is always as bad as the worst that any row gave.
    pub fn governing(&self, name: &str, rows: &[Row]) -> (Vec<Row>, Report) {
        if let Some(idle) = rows.first().filter(|_| rows.iter().all(|row| row.forces == [0.0; 6])) {
            // A member that carries nothing has no ratio, so it is checked as a strut under one newton.
            return self.governing(name, &[Row { forces: [1.0, 0.0, 0.0, 0.0, 0.0, 0.0], ..*idle }]);
        }
        let (peaks, (gravest, objected)) = self.survey(rows);
        let reaches = |sheet: &Sheet, peak: &Peak| sheet.ratio(self.method(&peak.row)) >= Some(peak.ratio);
        let is_whole = |sheet: &Sheet| objection(sheet) >= gravest && peaks.iter().all(|peak| reaches(sheet, peak));

        let named: Vec<Row> = peaks.iter().map(|peak| peak.row).collect();
        let report = self.report(name, &named);
        if !named.is_empty() && is_whole(&report.sheet) {
            return (named, report);
        }
        let confirmed = |peak: &Peak| match reaches(&report.sheet, peak) {
            true => peak.row,
            false => self.narrowed(peak.batch, |sheet| reaches(sheet, peak)),
        };
        let mut found: Vec<Row> = peaks.iter().map(confirmed).collect();
        if objection(&report.sheet) < gravest || found.is_empty() {
            found.push(self.narrowed(objected, |sheet| objection(sheet) >= gravest));
        }
        let report = self.report(name, &found);
        if is_whole(&report.sheet) {
            return (found, report);
        }
        // Some rule depends on several rows together, so whole batches are shown.
        found.extend(
            peaks.iter().flat_map(|peak| peak.batch).chain(objected.iter().filter(|_| gravest > Objection::None)),
        );
        let report = self.report(name, &found);
        (found, report)
    }

    /// Halves `rows` down to one that still `shows` what they did together.
    fn narrowed(&self, mut rows: &[Row], shows: impl Fn(&Sheet) -> bool) -> Row {
        while rows.len() > 1 {
            let (first, second) = rows.split_at(rows.len() / 2);
            rows = if shows(&self.tried(first)) { first } else { second };
        }
        rows[0]
    }
}
