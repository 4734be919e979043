//! An expression as it is written down: in symbols, or in the units that its quantities are shown in.

use super::expr::{Expr, Node};
pub use super::expr::{Function, Operator};
use super::number::Numeral;
use super::record::Source;
use super::sheet::Sheet;
use super::unit::{self, Unit};

#[derive(Clone, Debug, PartialEq)]
pub enum Term {
    /// Digits with a decimal point and no sign.
    Digits(String),
    Pi,
    /// A quantity of the sheet, by position.
    Quantity(usize),
    /// A number of degrees, standing for an angle in radians.
    Degrees(Box<Term>),
    /// A constant with its unit, in a symbolic line.
    Labelled(Box<Term>, &'static str),
    Negated(Box<Term>),
    Binary(Operator, Box<Term>, Box<Term>),
    Call(Function, Vec<Term>),
}

impl From<&Numeral> for Term {
    fn from(numeral: &Numeral) -> Term {
        let size = Term::Digits(numeral.digits.clone()).times_ten_to(numeral.power);
        if numeral.negative { Term::Negated(Box::new(size)) } else { size }
    }
}

impl Term {
    /// The formula, without unit factors.
    pub fn symbolic(expr: &Expr) -> Term {
        match &expr.node {
            Node::Literal { shown, decimals, unit } => {
                let digits = Term::from(&Numeral::literal(*shown, usize::from(*decimals)));
                match **unit {
                    unit::NONE => digits,
                    unit::DEG => Term::Degrees(Box::new(digits)),
                    _ => Term::Labelled(Box::new(digits), unit.label),
                }
            }
            Node::Pi => Term::Pi,
            Node::Var(id) => Term::Quantity(*id),
            Node::Negated(inner) => Term::Negated(Box::new(Term::symbolic(inner))),
            Node::Binary(operator, both) => Term::symbolic(&both[0]).joined(*operator, Term::symbolic(&both[1])),
            Node::Call(function, arguments) => Term::Call(*function, arguments.iter().map(Term::symbolic).collect()),
            Node::Reread { inner, .. } => Term::symbolic(inner),
        }
    }

    /// Arithmetic that takes each quantity in its own unit and gives the result in `unit`.
    pub fn scaled(expr: &Expr, unit: Unit, sheet: &Sheet) -> Term {
        match scaled_to(expr, unit.power, sheet) {
            Term::Degrees(number) if unit == unit::DEG => *number,
            radians if unit == unit::DEG && !expr.is(0.0) => {
                radians.joined(Operator::Multiply, Term::Digits("180".into()).joined(Operator::Divide, Term::Pi))
            }
            term => term,
        }
    }

    /// Puts each quantity's value in its place, rounded to `figures`.
    pub fn substituted(&self, figures: usize, sheet: &Sheet) -> Term {
        let inner = |term: &Term| Box::new(term.substituted(figures, sheet));
        match self {
            Term::Quantity(id) => {
                let quantity = &sheet.quantities()[*id];
                let shown = quantity.def.unit.shown(quantity.value);
                Term::from(&match &quantity.source {
                    Source::Formula(Expr { node: Node::Literal { decimals: places @ 1.., .. }, .. }) => {
                        Numeral::literal(shown, usize::from(*places))
                    }
                    _ => Numeral::new(shown, figures),
                })
            }
            Term::Digits(_) | Term::Pi => self.clone(),
            Term::Degrees(number) => Term::Degrees(inner(number)),
            Term::Labelled(number, label) => Term::Labelled(inner(number), label),
            Term::Negated(term) => Term::Negated(inner(term)),
            Term::Binary(operator, left, right) => Term::Binary(*operator, inner(left), inner(right)),
            Term::Call(function, arguments) => Term::Call(*function, arguments.iter().map(|a| *inner(a)).collect()),
        }
    }

    /// What a pocket calculator makes of a substituted term.
    pub fn keyed_in(&self) -> f64 {
        match self {
            Term::Digits(digits) => digits.parse().unwrap_or(f64::NAN),
            Term::Pi => std::f64::consts::PI,
            Term::Quantity(_) => f64::NAN,
            Term::Degrees(number) => number.keyed_in().to_radians(),
            Term::Labelled(number, _) => number.keyed_in(),
            Term::Negated(term) => -term.keyed_in(),
            Term::Binary(operator, left, right) => operator.apply(left.keyed_in(), right.keyed_in()),
            Term::Call(function, arguments) => function.apply(arguments.iter().map(Term::keyed_in)),
        }
    }

    /// Whether this is one number or symbol, so that substituting would only repeat the result.
    pub fn is_single(&self) -> bool {
        match self {
            Term::Digits(_) | Term::Quantity(_) => true,
            Term::Degrees(inner) | Term::Labelled(inner, _) | Term::Negated(inner) => inner.is_single(),
            _ => false,
        }
    }

    pub fn has_quantity(&self) -> bool {
        match self {
            Term::Quantity(_) => true,
            Term::Digits(_) | Term::Pi => false,
            Term::Degrees(inner) | Term::Labelled(inner, _) | Term::Negated(inner) => inner.has_quantity(),
            Term::Binary(_, left, right) => left.has_quantity() || right.has_quantity(),
            Term::Call(_, arguments) => arguments.iter().any(Term::has_quantity),
        }
    }

    fn joined(self, operator: Operator, right: Term) -> Term {
        Term::Binary(operator, Box::new(self), Box::new(right))
    }

    fn times_ten_to(self, power: i32) -> Term {
        if power == 0 {
            return self;
        }
        let exponent = Term::from(&Numeral::with_decimals(f64::from(power), 0));
        self.joined(Operator::Multiply, Term::Digits("10".into()).joined(Operator::Power, exponent))
    }
}

fn scaled_to(expr: &Expr, power: i32, sheet: &Sheet) -> Term {
    let (term, own) = naturally_scaled(expr, sheet);
    if expr.is(0.0) { term } else { term.times_ten_to(own - power) }
}

/// The term with as few unit factors as possible, and the power of ten that takes it to N and mm.
fn naturally_scaled(expr: &Expr, sheet: &Sheet) -> (Term, i32) {
    match &expr.node {
        Node::Literal { unit, .. } => match Term::symbolic(expr) {
            Term::Labelled(digits, _) => (*digits, unit.power),
            term => (term, 0),
        },
        Node::Pi => (Term::Pi, 0),
        Node::Var(id) => match sheet.quantities()[*id].def.unit {
            unit::DEG => (Term::Degrees(Box::new(Term::Quantity(*id))), 0),
            unit => (Term::Quantity(*id), unit.power),
        },
        Node::Negated(inner) => {
            let (term, power) = naturally_scaled(inner, sheet);
            (Term::Negated(Box::new(term)), power)
        }
        Node::Reread { inner, from, to } => (scaled_to(inner, *from, sheet), *to),
        Node::Binary(operator @ (Operator::Add | Operator::Subtract), both) => {
            let (mut terms, power) = on_one_scale(&both[..], sheet);
            (terms.remove(0).joined(*operator, terms.remove(0)), power)
        }
        Node::Binary(Operator::Power, both) => {
            let exponent = both[1].is_constant().then_some(both[1].value);
            let (base, power) = raised(&both[0], exponent, sheet);
            (base.joined(Operator::Power, scaled_to(&both[1], 0, sheet)), power)
        }
        Node::Binary(operator, both) => {
            let ((left, a), (right, b)) = (naturally_scaled(&both[0], sheet), naturally_scaled(&both[1], sheet));
            (left.joined(*operator, right), if *operator == Operator::Divide { a - b } else { a + b })
        }
        Node::Call(Function::Sqrt, arguments) => {
            let (radicand, power) = raised(&arguments[0], Some(0.5), sheet);
            (Term::Call(Function::Sqrt, vec![radicand]), power)
        }
        Node::Call(function @ (Function::Abs | Function::Min | Function::Max), arguments) => {
            let (terms, power) = on_one_scale(arguments, sheet);
            (Term::Call(*function, terms), power)
        }
        Node::Call(function, arguments) => {
            (Term::Call(*function, arguments.iter().map(|argument| scaled_to(argument, 0, sheet)).collect()), 0)
        }
    }
}

/// The base of a power and the scale of the result. The base keeps its unit if that leaves a whole power of ten.
fn raised(base: &Expr, exponent: Option<f64>, sheet: &Sheet) -> (Term, i32) {
    let (term, power) = naturally_scaled(base, sheet);
    match exponent.map(|exponent| f64::from(power) * exponent) {
        Some(result) if result.fract() == 0.0 => (term, result as i32),
        _ => (term.times_ten_to(power), 0),
    }
}

/// Terms that are added or compared, in the largest unit among them; pure numbers stay pure numbers.
fn on_one_scale(operands: &[Expr], sheet: &Sheet) -> (Vec<Term>, i32) {
    let scaled: Vec<(Term, i32)> = operands.iter().map(|operand| naturally_scaled(operand, sheet)).collect();
    let powers = || operands.iter().zip(&scaled).filter(|(operand, _)| !operand.is(0.0)).map(|(_, (_, power))| *power);
    let pure = operands.iter().all(|operand| operand.dimension == Some(unit::NONE.dimension));
    let common = if pure && powers().min() != powers().max() { 0 } else { powers().max().unwrap_or(0) };
    let rescaled = |(operand, (term, power)): (&Expr, (Term, i32))| {
        if operand.is(0.0) { term } else { term.times_ten_to(power - common) }
    };
    (operands.iter().zip(scaled).map(rescaled).collect(), common)
}
