//! Terms on one line: plain arithmetic for JSON, and Excel's formulas. Brackets follow from precedence.

use super::sheet::Sheet;
use super::symbol;
use super::term::{Operator, Term};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Precedence {
    Sum,
    Product,
    Power,
    Atom,
}

impl Term {
    pub fn precedence(&self) -> Precedence {
        match self {
            Term::Negated(_) | Term::Binary(Operator::Add | Operator::Subtract, ..) => Precedence::Sum,
            Term::Labelled(..) | Term::Binary(Operator::Multiply | Operator::Divide, ..) => Precedence::Product,
            Term::Binary(Operator::Power, ..) => Precedence::Power,
            _ => Precedence::Atom,
        }
    }

    /// Whether the left and right operands of `operator` need brackets when written on one line.
    pub fn needs_brackets(operator: Operator, left: &Term, right: &Term) -> (bool, bool) {
        let (left, right) = (left.precedence(), right.precedence());
        match operator {
            Operator::Add | Operator::Subtract => (false, right == Precedence::Sum),
            Operator::Multiply => (left == Precedence::Sum, right == Precedence::Sum),
            Operator::Divide => (left == Precedence::Sum, right <= Precedence::Product),
            Operator::Power => (left != Precedence::Atom, right != Precedence::Atom),
        }
    }

    /// With ASCII identifiers for the quantities.
    pub fn plain(&self, sheet: &Sheet) -> String {
        self.infix(Dialect::Plain, &|id| symbol::identifier(&sheet.quantities()[id].def.symbol))
    }

    pub fn infix(&self, dialect: Dialect, name: &dyn Fn(usize) -> String) -> String {
        let write = |term: &Term, bracketed: bool| match term.infix(dialect, name) {
            text if bracketed => format!("({text})"),
            text => text,
        };
        match (self, dialect) {
            (Term::Digits(digits), _) => digits.clone(),
            (Term::Quantity(id), _) => name(*id),
            (Term::Pi, Dialect::Plain) => "pi".into(),
            (Term::Pi, Dialect::Excel) => "PI()".into(),
            (Term::Degrees(number), Dialect::Plain) => format!("({}*pi/180)", write(number, false)),
            (Term::Degrees(number), Dialect::Excel) => format!("RADIANS({})", write(number, false)),
            (Term::Labelled(number, _), _) => write(number, false),
            // Excel reads -a^2 as (-a)^2.
            (Term::Negated(term), _) => format!("-{}", write(term, term.precedence() != Precedence::Atom)),
            (Term::Binary(operator, left, right), _) => {
                let (bracket_left, bracket_right) = Term::needs_brackets(*operator, left, right);
                let sign = match operator {
                    Operator::Add => '+',
                    Operator::Subtract => '-',
                    Operator::Multiply => '*',
                    Operator::Divide => '/',
                    Operator::Power => '^',
                };
                format!("{}{sign}{}", write(left, bracket_left), write(right, bracket_right))
            }
            (Term::Call(function, arguments), _) => {
                let arguments: Vec<String> = arguments.iter().map(|argument| write(argument, false)).collect();
                match dialect {
                    Dialect::Plain => format!("{}({})", function.name(), arguments.join(", ")),
                    Dialect::Excel => format!("{}({})", function.name().to_uppercase(), arguments.join(",")),
                }
            }
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Plain,
    Excel,
}
