//! Expressions. Each knows its value and dimension as soon as it is built.

use std::sync::Arc;

use super::unit::{self, Dimension, Unit};

/// A sum this much smaller than its terms is round-off, and is taken as zero.
const ROUND_OFF: f64 = 1e-12;

/// A quantity recorded on a sheet.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Var {
    pub(super) id: usize,
    pub(super) value: f64,
    pub(super) dimension: Dimension,
}

impl Var {
    /// In N and mm. For tables, drawings and solvers: a rule that branches on a value uses `Sheet::decide`, so that
    /// the workbook learns of the branch.
    pub fn value(self) -> f64 {
        self.value
    }

    /// The position among the sheet's quantities.
    pub fn id(self) -> usize {
        self.id
    }
}

#[derive(Clone, Debug)]
pub struct Expr {
    pub(super) value: f64,
    /// `None` once unlike dimensions have been mixed.
    pub(super) dimension: Option<Dimension>,
    pub(super) node: Node,
}

#[derive(Clone, Debug)]
pub(super) enum Node {
    /// `decimals` is the least number to print, as in 0.90.
    Literal {
        shown: f64,
        decimals: u8,
        unit: &'static Unit,
    },
    Pi,
    Var(usize),
    Negated(Arc<Expr>),
    Binary(Operator, Arc<[Expr; 2]>),
    Call(Function, Arc<[Expr]>),
    /// Reads the inner expression as a number of 10^from, and that number as so many 10^to.
    Reread {
        inner: Arc<Expr>,
        from: i32,
        to: i32,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

impl Operator {
    pub(super) fn apply(self, left: f64, right: f64) -> f64 {
        let cleaned = |sum: f64| if sum.is_finite() && sum.abs() <= ROUND_OFF * left.abs() { 0.0 } else { sum };
        match self {
            Operator::Add => cleaned(left + right),
            Operator::Subtract => cleaned(left - right),
            Operator::Multiply => left * right,
            Operator::Divide => left / right,
            Operator::Power => left.powf(right),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Sqrt,
    Abs,
    Min,
    Max,
    Sin,
    Cos,
    Tan,
    Atan,
    Asin,
    Ln,
    Exp,
}

impl Function {
    pub fn name(self) -> &'static str {
        match self {
            Function::Sqrt => "sqrt",
            Function::Abs => "abs",
            Function::Min => "min",
            Function::Max => "max",
            Function::Sin => "sin",
            Function::Cos => "cos",
            Function::Tan => "tan",
            Function::Atan => "atan",
            Function::Asin => "asin",
            Function::Ln => "ln",
            Function::Exp => "exp",
        }
    }

    pub(super) fn apply(self, mut arguments: impl Iterator<Item = f64>) -> f64 {
        let first = arguments.next().unwrap_or(f64::NAN);
        let cleaned = |value: f64| if value.abs() < ROUND_OFF { 0.0 } else { value };
        // Unlike `f64::min`, these keep a NaN, so that a failure cannot be passed over.
        match self {
            Function::Min => arguments.fold(first, |a, b| if b < a || b.is_nan() { b } else { a }),
            Function::Max => arguments.fold(first, |a, b| if b > a || b.is_nan() { b } else { a }),
            Function::Sqrt => first.sqrt(),
            Function::Abs => first.abs(),
            Function::Sin => cleaned(first.sin()),
            Function::Cos => cleaned(first.cos()),
            Function::Tan => first.tan(),
            Function::Atan => first.atan(),
            Function::Asin => first.asin(),
            Function::Ln => first.ln(),
            Function::Exp => first.exp(),
        }
    }
}

pub const PI: Expr = Expr { value: std::f64::consts::PI, dimension: Some(Dimension::NONE), node: Node::Pi };

impl From<Var> for Expr {
    fn from(var: Var) -> Self {
        Expr { value: var.value, dimension: Some(var.dimension), node: Node::Var(var.id) }
    }
}

impl From<f64> for Expr {
    fn from(value: f64) -> Self {
        fixed(value, 0)
    }
}

impl From<&Expr> for Expr {
    fn from(expr: &Expr) -> Self {
        expr.clone()
    }
}

impl Expr {
    /// In N and mm; see [`Var::value`].
    pub fn value(&self) -> f64 {
        self.value
    }

    /// The bare number in `unit`, for an empirical formula that assumes it.
    pub fn number_in(self, unit: Unit) -> Expr {
        let dimension = (self.dimension == Some(unit.dimension)).then_some(Dimension::NONE);
        let value = unit::times_ten_to(self.value, -unit.power);
        Expr { value, dimension, node: Node::Reread { inner: Arc::new(self), from: unit.power, to: 0 } }
    }

    /// Gives the result of an empirical formula its unit.
    pub fn taken_as(self, unit: Unit) -> Expr {
        let dimension = (self.dimension == Some(Dimension::NONE)).then_some(unit.dimension);
        let value = unit::times_ten_to(self.value, unit.power);
        Expr { value, dimension, node: Node::Reread { inner: Arc::new(self), from: 0, to: unit.power } }
    }

    /// Whether this is the plain literal `value`.
    pub fn is(&self, value: f64) -> bool {
        matches!(self.node, Node::Literal { shown, decimals: 0, unit } if shown == value && *unit == unit::NONE)
    }

    /// A literal zero fits any dimension.
    pub(super) fn fits(&self, dimension: Dimension) -> bool {
        self.is(0.0) || self.dimension == Some(dimension)
    }

    pub(super) fn is_constant(&self) -> bool {
        match &self.node {
            Node::Literal { .. } | Node::Pi => true,
            Node::Var(_) => false,
            Node::Negated(inner) | Node::Reread { inner, .. } => inner.is_constant(),
            Node::Binary(_, operands) => operands.iter().all(Expr::is_constant),
            Node::Call(_, arguments) => arguments.iter().all(Expr::is_constant),
        }
    }

    pub(super) fn negated(self) -> Expr {
        match &self.node {
            Node::Negated(inner) => Expr::clone(inner),
            Node::Literal { shown, decimals: 0, unit } if **unit == unit::NONE => number(0.0 - shown),
            _ => Expr { value: 0.0 - self.value, dimension: self.dimension, node: Node::Negated(Arc::new(self)) },
        }
    }

    /// Plain zeros and ones drop out, so that a general formula prints simply for a square corner.
    pub(super) fn binary(operator: Operator, left: Expr, right: Expr) -> Expr {
        use Operator::{Add, Divide, Multiply, Power, Subtract};
        match (operator, &right.node) {
            (Add | Subtract, _) if right.is(0.0) => return left,
            (Add, _) if left.is(0.0) => return right,
            (Subtract, _) if left.is(0.0) => return right.negated(),
            (Add, Node::Negated(inner)) => return Expr::binary(Subtract, left, Expr::clone(inner)),
            (Subtract, Node::Negated(inner)) => return Expr::binary(Add, left, Expr::clone(inner)),
            (Multiply, _) if left.is(0.0) || right.is(0.0) => return number(0.0),
            (Divide, _) if left.is(0.0) && right.value != 0.0 => return left,
            (Multiply | Divide | Power, _) if right.is(1.0) => return left,
            (Multiply, _) if left.is(1.0) => return right,
            (Multiply, _) if left.is(-1.0) => return right.negated(),
            (Multiply, _) if right.is(-1.0) => return left.negated(),
            (Power, _) if right.value > 0.0 && (left.is(0.0) || left.is(1.0)) => return left,
            _ => {}
        }
        let dimension = left.dimension.zip(right.dimension).and_then(|(a, b)| match operator {
            Add | Subtract => (a == b).then_some(a),
            Multiply => Some(a.times(b)),
            Divide => Some(a.times(b.raised(-1.0)?)),
            Power if b != Dimension::NONE => None,
            Power if a == Dimension::NONE => Some(a),
            Power => right.is_constant().then(|| a.raised(right.value))?,
        });
        let value = operator.apply(left.value, right.value);
        Expr { value, dimension, node: Node::Binary(operator, Arc::new([left, right])) }
    }

    fn call(function: Function, arguments: Vec<Expr>) -> Expr {
        let first = arguments.iter().find(|argument| !argument.is(0.0)).or(arguments.first());
        let dimension = first.and_then(|first| first.dimension).and_then(|dimension| match function {
            Function::Sqrt => dimension.raised(0.5),
            Function::Abs | Function::Min | Function::Max => {
                arguments.iter().all(|argument| argument.fits(dimension)).then_some(dimension)
            }
            _ => (dimension == Dimension::NONE).then_some(dimension),
        });
        let value = function.apply(arguments.iter().map(Expr::value));
        Expr { value, dimension, node: Node::Call(function, arguments.into()) }
    }

    fn extreme(function: Function, mut candidates: Vec<Expr>) -> Expr {
        if candidates.len() == 1 { candidates.remove(0) } else { Expr::call(function, candidates) }
    }
}

pub fn number(value: f64) -> Expr {
    value.into()
}

/// A coefficient printed as its standard prints it: `fixed(0.9, 2)` is 0.90.
pub fn fixed(value: f64, decimals: u8) -> Expr {
    Expr { value, dimension: Some(Dimension::NONE), node: Node::Literal { shown: value, decimals, unit: &unit::NONE } }
}

/// A constant with a unit: `amount(457.0, &unit::MM)`.
pub fn amount(shown: f64, unit: &'static Unit) -> Expr {
    Expr { value: unit.inner(shown), dimension: Some(unit.dimension), node: Node::Literal { shown, decimals: 0, unit } }
}

pub fn pow(base: impl Into<Expr>, exponent: impl Into<Expr>) -> Expr {
    Expr::binary(Operator::Power, base.into(), exponent.into())
}

pub fn min(a: impl Into<Expr>, b: impl Into<Expr>) -> Expr {
    least([a.into(), b.into()])
}

pub fn max(a: impl Into<Expr>, b: impl Into<Expr>) -> Expr {
    greatest([a.into(), b.into()])
}

pub fn least(candidates: impl IntoIterator<Item = impl Into<Expr>>) -> Expr {
    Expr::extreme(Function::Min, candidates.into_iter().map(Into::into).collect())
}

pub fn greatest(candidates: impl IntoIterator<Item = impl Into<Expr>>) -> Expr {
    Expr::extreme(Function::Max, candidates.into_iter().map(Into::into).collect())
}

pub fn sum(terms: impl IntoIterator<Item = impl Into<Expr>>) -> Expr {
    terms.into_iter().fold(number(0.0), |total, term| total + term.into())
}

macro_rules! functions {
    ($($name:ident => $function:ident),*) => {$(
        pub fn $name(argument: impl Into<Expr>) -> Expr {
            Expr::call(Function::$function, vec![argument.into()])
        }
    )*};
}

functions!(sqrt => Sqrt, abs => Abs, sin => Sin, cos => Cos, tan => Tan, atan => Atan, asin => Asin, ln => Ln, exp => Exp);
