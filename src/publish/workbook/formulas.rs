//! A sheet's expressions and conditions as Excel formulas.

use crate::calc::infix::Dialect;
use crate::calc::record::{Branch, Domain, Source};
use crate::calc::term::Term;
use crate::calc::unit::Unit;
use crate::calc::{Comparison, Condition, Expr, Relation, Sheet, Var};

/// A solved value stands while what it depends on stays within this of the run's values.
const UNCHANGED: f64 = 1e-9;

/// A verifying line must hold this closely.
const AGREEMENT: f64 = 1e-6;

pub struct Formulas<'a> {
    pub sheet: &'a Sheet,
    /// The cell of each quantity.
    pub cells: Vec<String>,
}

impl Formulas<'_> {
    pub fn cell(&self, var: Var) -> &str {
        &self.cells[var.id()]
    }

    fn expression(&self, expr: &Expr, unit: Unit) -> String {
        Term::scaled(expr, unit, self.sheet).infix(Dialect::Excel, &|id| self.cells[id].clone())
    }

    /// `None` for an input or a solved value.
    pub fn value(&self, var: Var) -> Option<String> {
        let quantity = self.sheet.quantity(var);
        let unit = quantity.def.unit;
        match &quantity.source {
            Source::Formula(expr) | Source::Envelope { all: expr, .. } => Some(self.expression(expr, unit)),
            Source::Choice { branches, .. } => {
                Some(self.by_branch(branches, |branch| self.expression(&branch.expr, unit)))
            }
            Source::Input(_) | Source::Solved { .. } => None,
        }
    }

    /// Nested IFs that give `result` of the branch that holds.
    pub fn by_branch(&self, branches: &[Branch], result: impl Fn(&Branch) -> String) -> String {
        branches.iter().rev().fold(String::new(), |rest, branch| match &branch.condition {
            Some(condition) => format!("IF({},{},{rest})", self.condition(condition), result(branch)),
            None => result(branch),
        })
    }

    /// Nested IFs rather than AND, which would evaluate a comparison that an earlier one protects.
    pub fn condition(&self, condition: &Condition) -> String {
        let tests = condition.comparisons().iter().rev().map(|comparison| self.comparison(comparison));
        tests.reduce(|rest, test| format!("IF({test},{rest},FALSE)")).unwrap_or_else(|| "TRUE".into())
    }

    fn comparison(&self, comparison: &Comparison) -> String {
        let unit = self.sheet.unit_of(comparison);
        let [left, right] = [&comparison.left, &comparison.right].map(|side| self.expression(side, unit));
        let (a, b, sign) = (comparison.left.value(), comparison.right.value(), comparison.relation.ascii());
        // Sides that the run took as equal could fall either way in Excel's arithmetic.
        let on_the_limit = b != 0.0 && Relation::AtMost.holds(a, b) && Relation::AtLeast.holds(a, b);
        if on_the_limit {
            format!("ROUND(({left}-({right}))/{:E},11){sign}0", unit.shown(b).abs())
        } else {
            format!("{left}{sign}{right}")
        }
    }

    /// What must stay true of an input or a solved value for the sheet to hold.
    pub fn guard(&self, var: Var) -> Option<String> {
        let cell = self.cell(var);
        match &self.sheet.quantity(var).source {
            Source::Input(Domain::Any) => Some(format!("ISNUMBER({cell})")),
            Source::Input(Domain::Positive) => Some(format!("AND(ISNUMBER({cell}),{cell}>0)")),
            Source::Input(Domain::NotNegative) => Some(format!("AND(ISNUMBER({cell}),{cell}>=0)")),
            Source::Input(Domain::NotPositive) => Some(format!("AND(ISNUMBER({cell}),{cell}<=0)")),
            Source::Solved { depends, .. } => {
                let unchanged = |var: &Var| {
                    let stored = self.sheet.quantity(*var).def.unit.shown(var.value());
                    format!("ABS({}-({stored:E}))<={:.1E}", self.cell(*var), UNCHANGED * stored.abs() + 1e-12)
                };
                Some(format!("AND({})", depends.iter().chain([&var]).map(unchanged).collect::<Vec<_>>().join(",")))
            }
            _ => None,
        }
    }

    pub fn agreement(&self, found: Var, expected: &Expr) -> String {
        let expected = self.expression(expected, self.sheet.quantity(found).def.unit);
        format!("ABS({}-({expected}))<={AGREEMENT:E}*ABS({expected})", self.cell(found))
    }
}

/// A string in a formula, which Excel limits to 255 characters.
pub fn quoted(text: &str) -> String {
    format!("\"{}\"", text.chars().take(250).collect::<String>().replace('"', "\"\""))
}
