//! One quantity with several formulas.

use super::condition::Condition;
use super::expr::{Expr, Var, greatest};
use super::record::{Branch, Def, Source};
use super::reference::Reference;
use super::sheet::Sheet;

#[must_use = "a choice is recorded by `otherwise`"]
pub struct Choice<'a> {
    sheet: &'a mut Sheet,
    def: Def,
    branches: Vec<Branch>,
}

impl Sheet {
    /// The page shows the branch taken, and the workbook has an `IF` over all of them.
    pub fn choose(&mut self, def: Def) -> Choice<'_> {
        Choice { sheet: self, def, branches: Vec::new() }
    }

    /// The greatest of `candidates`, which must not be empty, and the position of the one that governs.
    pub fn envelope(&mut self, def: Def, candidates: &[Var]) -> (Var, usize) {
        let all = greatest(candidates.iter().copied());
        self.expect_consistent(all.fits(def.unit.dimension), &def.phrase);
        let at = candidates.iter().position(|candidate| candidate.value == all.value).unwrap_or(0);
        let reference = self.quantity(candidates[at]).reference;
        (self.record(def, all.value, Source::Envelope { all, governs: candidates[at] }, reference), at)
    }
}

impl Choice<'_> {
    pub fn when(mut self, condition: Condition, expr: impl Into<Expr>, reference: Reference) -> Self {
        self.branches.push(Branch { condition: Some(condition), expr: expr.into(), reference });
        self
    }

    pub fn otherwise(self, expr: impl Into<Expr>, reference: Reference) -> Var {
        let Choice { sheet, def, mut branches } = self;
        let holds = |branch: &Branch| branch.condition.as_ref().is_some_and(Condition::holds);
        let taken = branches.iter().position(holds).unwrap_or(branches.len());
        branches.push(Branch { condition: None, expr: expr.into(), reference });

        for condition in branches[..=taken].iter().filter_map(|branch| branch.condition.as_ref()) {
            sheet.expect_sound(condition, &def.phrase);
        }
        sheet.expect_consistent(branches.iter().all(|branch| branch.expr.fits(def.unit.dimension)), &def.phrase);
        let (value, reference) = (branches[taken].expr.value, branches[taken].reference);
        sheet.record(def, value, Source::Choice { branches, taken }, reference)
    }
}
