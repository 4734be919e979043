//! Values that no formula gives directly.

use super::expr::{Expr, Var};
use super::record::{Def, Entry, Source};
use super::reference::Reference;
use super::sheet::Sheet;
use super::text::Text;

/// Halvings that take any bracket to the precision of a float.
const HALVINGS: usize = 60;

const ROUNDS: usize = 200;

impl Sheet {
    /// A value found outside the sheet. The workbook asks for a new run once any of `depends` changes.
    pub fn solved(&mut self, def: Def, value: f64, method: impl Into<Text>, depends: &[Var], at: Reference) -> Var {
        self.record(def, value, Source::Solved { method: method.into(), depends: depends.to_vec() }, at)
    }

    /// States that `found` equals `expected`, which verifies a solved value. The workbook guards it.
    pub fn agrees(&mut self, found: Var, expected: impl Into<Expr>) {
        self.push(Entry::Agreement(found, expected.into()));
    }

    /// Repeats `improve` from `start` until the value of `def` stands still; `None` if it does not. As in
    /// [`Sheet::search`], the steps are taken off again.
    pub fn iterate(
        &mut self,
        def: &Def,
        start: f64,
        mut improve: impl FnMut(&mut Sheet, Var) -> Option<Var>,
    ) -> Option<f64> {
        let mut value = start;
        for _ in 0..ROUNDS {
            let next = self.trial(|sheet| {
                let guess = sheet.solved(def.clone(), value, Text::default(), &[], Reference::MECHANICS);
                improve(sheet, guess)
            })?;
            if (next.value() - value).abs() <= 1e-10 * value.abs() {
                return Some(value);
            }
            value = next.value();
        }
        None
    }

    /// Bisects for the greatest value of `def` in `low..=high` that `passes`, given that `low` does. The steps of
    /// `passes` are tried on the sheet and taken off again, so that the search uses the very rule that is printed.
    pub fn search(&mut self, def: &Def, low: f64, high: f64, mut passes: impl FnMut(&mut Sheet, Var) -> bool) -> f64 {
        let mut test = |value: f64| {
            self.trial(|sheet| {
                let guess = sheet.solved(def.clone(), value, Text::default(), &[], Reference::MECHANICS);
                passes(sheet, guess)
            })
        };
        if test(high) {
            return high;
        }
        let (mut low, mut high) = (low, high);
        for _ in 0..HALVINGS {
            let middle = 0.5 * (low + high);
            if high - low <= 1e-13 * high.abs() {
                break;
            } else if test(middle) {
                low = middle;
            } else {
                high = middle;
            }
        }
        low
    }
}
