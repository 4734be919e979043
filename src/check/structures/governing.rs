//! Finds which of a member's many sets of forces govern. Every ratio comes from the member's own rules.

use crate::calc::prelude::*;
use crate::calc::record::Remark;
use crate::check::{Report, member};
use crate::input::loads::Loads;
use crate::input::member::{COMPONENTS, MemberInput};
use crate::input::structures::force_table::Row;

/// Rows that are tried on one sheet, which computes the strengths once for all of them.
const BATCH: usize = 48;

/// A member, and the name and method of each combination that its rows refer to.
#[derive(Clone, Copy)]
pub struct Carrier<'a> {
    pub member: &'a MemberInput,
    pub combinations: &'a [(String, Method)],
}

/// Whether something other than a ratio stands against the member.
fn objections(sheet: &Sheet) -> (bool, bool) {
    (!sheet.remarks(Remark::NotCovered).is_empty(), sheet.unmet().next().is_some())
}

impl Carrier<'_> {
    pub fn report(&self, name: &str, rows: &[Row]) -> Report {
        let sets = PerMethod::new(|method| {
            let own = rows.iter().filter(|row| self.combinations[row.combination].1 == method);
            let set = |row: &Row| {
                let mut forces: Vec<_> = COMPONENTS.into_iter().zip(row.forces).collect();
                // An unloaded member keeps one force, so that it is found adequate.
                let is_unloaded = row.forces == [0.0; 6];
                forces.retain(|(component, value)| *value != 0.0 || (is_unloaded && *component == COMPONENTS[0]));
                (Some(format!("{} @ {:.0} mm", self.combinations[row.combination].0, row.station)), forces)
            };
            own.map(set).collect()
        });
        member::run(name, &self.member.carrying(Some(Loads::Combined(sets))))
    }

    /// For each method the row with the greatest ratio, and after them any row that meets an objection.
    pub fn governing(&self, rows: &[Row]) -> Vec<Row> {
        let (mut worst, mut objected) = (Vec::new(), Vec::new());
        for method in Method::BOTH {
            let own: Vec<Row> =
                rows.iter().filter(|row| self.combinations[row.combination].1 == method).copied().collect();
            let ratio = |sheet: &Sheet| sheet.ratio(method).unwrap_or(0.0);
            let tried = own.chunks(BATCH).map(|batch| {
                let sheet = self.report("", batch).sheet;
                (batch, ratio(&sheet), objections(&sheet))
            });
            let tried: Vec<_> = tried.collect();
            if let Some((batch, greatest, _)) = tried.iter().max_by(|a, b| a.1.total_cmp(&b.1)) {
                worst.push(self.narrowed(batch, |sheet| ratio(sheet) >= *greatest));
            }
            if let Some((batch, _, found)) = tried.iter().filter(|it| it.2 != (false, false)).max_by_key(|it| it.2) {
                objected.push(self.narrowed(batch, |sheet| objections(sheet) >= *found));
            }
        }
        objected.retain(|row| !worst.iter().any(|known| known.forces == row.forces));
        [worst, objected].concat()
    }

    /// Halves `rows` down to one that still `shows` what they did together.
    fn narrowed(&self, mut rows: &[Row], shows: impl Fn(&Sheet) -> bool) -> Row {
        while rows.len() > 1 {
            let (first, second) = rows.split_at(rows.len() / 2);
            rows = if shows(&self.report("", first).sheet) { first } else { second };
        }
        rows[0]
    }
}
