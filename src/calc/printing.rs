//! The parts of a printed line, with as many digits as a reader needs to reproduce it.

use super::condition::{Comparison, Condition, Relation};
use super::expr::{Expr, Node, Var};
use super::number::{FIGURES, Numeral};
use super::record::Source;
use super::sheet::Sheet;
use super::term::Term;
use super::unit::Unit;

/// A line keyed in as printed comes this close to its result; the result's own rounding adds at most 0.05%.
const KEYING_ERROR: f64 = 0.001;

/// Figures that identify a float.
const ALL_FIGURES: usize = 17;

/// formula = numbers = result.
#[derive(Clone, Debug)]
pub struct Worked {
    pub formula: Term,
    pub numbers: Term,
    pub result: Numeral,
    pub unit: Unit,
}

#[derive(Clone, Debug)]
pub struct WorkedComparison {
    pub left: Worked,
    pub relation: Relation,
    pub right: Worked,
}

impl Sheet {
    /// The expression behind a quantity; inputs and solved values have none.
    pub fn formula(&self, var: Var) -> Option<&Expr> {
        match &self.quantity(var).source {
            Source::Formula(expr) => Some(expr),
            Source::Choice { branches, taken } => Some(&branches[*taken].expr),
            Source::Envelope { governs, all } => self.formula(*governs).or(Some(all)),
            Source::Input(_) | Source::Solved { .. } => None,
        }
    }

    pub fn worked(&self, var: Var) -> Option<Worked> {
        Some(self.work(self.formula(var)?, self.quantity(var).def.unit, FIGURES))
    }

    /// The comparisons that led to the branch of a choice: the one just ruled out, and its own.
    pub fn grounds(&self, var: Var) -> Vec<WorkedComparison> {
        let Source::Choice { branches, taken } = &self.quantity(var).source else { return Vec::new() };
        let conditions = branches[taken.saturating_sub(1)..=*taken].iter().filter_map(|b| b.condition.as_ref());
        conditions.flat_map(|condition| self.worked_condition(condition)).collect()
    }

    pub fn worked_condition(&self, condition: &Condition) -> Vec<WorkedComparison> {
        condition.as_found().iter().map(|comparison| self.worked_comparison(comparison)).collect()
    }

    /// The unit in which both sides of a comparison are shown.
    pub fn unit_of(&self, comparison: &Comparison) -> Unit {
        let own_unit = |side: &Expr| match side.node {
            Node::Var(id) => Some(self.quantities()[id].def.unit),
            Node::Literal { unit, .. } if !side.is(0.0) => Some(*unit),
            _ => None,
        };
        let usual = comparison.left.dimension.map_or(super::unit::NONE, |dimension| dimension.usual_unit());
        own_unit(&comparison.left).or(own_unit(&comparison.right)).unwrap_or(usual)
    }

    /// Adds figures until the printed sides compare as the true ones do.
    fn worked_comparison(&self, comparison: &Comparison) -> WorkedComparison {
        let (unit, relation) = (self.unit_of(comparison), comparison.relation);
        let side = |expr: &Expr, figures: usize| Numeral::new(unit.shown(expr.value), figures).value();
        let figures = (FIGURES..ALL_FIGURES)
            .find(|&figures| relation.holds(side(&comparison.left, figures), side(&comparison.right, figures)))
            .unwrap_or(FIGURES);
        let [left, right] = [&comparison.left, &comparison.right].map(|expr| self.work(expr, unit, figures));
        WorkedComparison { left, relation, right }
    }

    fn work(&self, expr: &Expr, unit: Unit, figures: usize) -> Worked {
        let (term, shown) = (Term::scaled(expr, unit, self), unit.shown(expr.value));
        let numbers = (figures..=ALL_FIGURES)
            .map(|figures| term.substituted(figures, self))
            .find(|numbers| (numbers.keyed_in() - shown).abs() <= KEYING_ERROR * shown.abs())
            .unwrap_or_else(|| term.substituted(ALL_FIGURES, self));
        let result = match expr.node {
            Node::Literal { decimals: places @ 1.., .. } => Numeral::literal(shown, usize::from(places)),
            _ => Numeral::new(shown, figures),
        };
        Worked { formula: Term::symbolic(expr), numbers, result, unit }
    }
}

/// A ratio to three decimals, or to more where three would hide that it exceeds 1 or blur a small one.
pub fn ratio_numeral(ratio: f64) -> Numeral {
    let faithful = |numeral: &Numeral| {
        (numeral.value() > 1.0) == (ratio > 1.0) && (numeral.value() - ratio).abs() <= KEYING_ERROR * ratio.abs()
    };
    let mut candidates = (3..ALL_FIGURES).map(|decimals| Numeral::with_decimals(ratio, decimals));
    candidates.find(faithful).unwrap_or_else(|| Numeral::with_decimals(ratio, 3))
}
