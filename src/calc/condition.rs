//! Comparisons between expressions.

use super::expr::Expr;

/// Sides this close are equal: 0.7 in over 0.07 in meets a limit of 10.
pub const EQUALITY: f64 = 1e-12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Below,
    AtMost,
    AtLeast,
    Above,
}

impl Relation {
    pub fn holds(self, left: f64, right: f64) -> bool {
        let equal = left == right || (left - right).abs() <= EQUALITY * left.abs().min(right.abs());
        match self {
            Relation::Below => left < right && !equal,
            Relation::AtMost => left < right || equal,
            Relation::AtLeast => left > right || equal,
            Relation::Above => left > right && !equal,
        }
    }

    pub fn opposite(self) -> Relation {
        match self {
            Relation::Below => Relation::AtLeast,
            Relation::AtMost => Relation::Above,
            Relation::AtLeast => Relation::Below,
            Relation::Above => Relation::AtMost,
        }
    }

    pub fn sign(self) -> &'static str {
        match self {
            Relation::Below => "<",
            Relation::AtMost => "≤",
            Relation::AtLeast => "≥",
            Relation::Above => ">",
        }
    }

    pub fn ascii(self) -> &'static str {
        match self {
            Relation::AtMost => "<=",
            Relation::AtLeast => ">=",
            strict => strict.sign(),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Comparison {
    pub left: Expr,
    pub relation: Relation,
    pub right: Expr,
}

impl Comparison {
    pub fn holds(&self) -> bool {
        self.relation.holds(self.left.value, self.right.value)
    }

    fn is_consistent(&self) -> bool {
        let fits = |a: &Expr, b: &Expr| a.dimension.is_some_and(|dimension| b.fits(dimension));
        fits(&self.left, &self.right) || fits(&self.right, &self.left)
    }
}

/// Comparisons that must all hold.
#[derive(Clone, Debug)]
pub struct Condition(Vec<Comparison>);

impl Condition {
    pub(super) fn new(left: Expr, relation: Relation, right: Expr) -> Self {
        Condition(vec![Comparison { left, relation, right }])
    }

    pub fn and(mut self, other: Condition) -> Condition {
        self.0.extend(other.0);
        self
    }

    pub fn comparisons(&self) -> &[Comparison] {
        &self.0
    }

    pub fn holds(&self) -> bool {
        self.0.iter().all(Comparison::holds)
    }

    /// What is true, for printing: every comparison, or else the opposite of the first that fails.
    pub fn as_found(&self) -> Vec<Comparison> {
        match self.0.iter().find(|comparison| !comparison.holds()) {
            None => self.0.clone(),
            Some(failed) => vec![Comparison { relation: failed.relation.opposite(), ..failed.clone() }],
        }
    }

    pub(super) fn is_consistent(&self) -> bool {
        self.0.iter().all(Comparison::is_consistent)
    }

    /// Comparisons after one that fails are not looked at, so the first may protect a division in the second.
    pub(super) fn is_finite(&self) -> bool {
        let reached = self.0.iter().position(|comparison| !comparison.holds()).map_or(self.0.len(), |at| at + 1);
        self.0[..reached].iter().all(|comparison| (comparison.left.value - comparison.right.value).is_finite())
    }
}
