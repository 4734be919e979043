//! Terms as Typst math, in pieces that a line can break between.

use super::markup;
use crate::calc::infix::Precedence;
use crate::calc::number::{Numeral, localized};
use crate::calc::printing::{Worked, WorkedComparison};
use crate::calc::term::{Function, Operator, Term};
use crate::calc::unit::{self, Unit};
use crate::calc::{Sheet, symbol};
use crate::words::Lang;

/// Math code and an estimate of its width, in ems.
#[derive(Clone, Debug, Default)]
pub struct Piece {
    code: String,
    width: f64,
    starts_line: bool,
}

impl Piece {
    fn new(code: impl Into<String>, width: f64) -> Piece {
        Piece { code: code.into(), width, starts_line: false }
    }

    pub fn then(self, next: Piece) -> Piece {
        Piece { code: self.code + &next.code, width: self.width + next.width, ..self }
    }

    fn wrapped(self, before: &str, after: &str, extra: f64) -> Piece {
        Piece { code: format!("{before}{}{after}", self.code), width: self.width + extra, ..self }
    }

    fn text(text: &str) -> Piece {
        let width = text.chars().map(|letter| if letter.is_alphanumeric() { 0.52 } else { 0.28 }).sum();
        Piece::new(markup::string(text), width)
    }
}

/// Writes the lines of one sheet into a column `room` ems wide.
#[derive(Clone, Copy)]
pub struct Writer<'a> {
    pub sheet: &'a Sheet,
    pub lang: Lang,
    pub room: f64,
    /// Whether a formula is printed again with its numbers.
    pub substitutes: bool,
}

/// Where a term stands: fractions are stacked only on the line itself.
#[derive(Clone, Copy, PartialEq)]
enum Level {
    Line,
    Nested,
}

impl Writer<'_> {
    /// Pieces as content, each kept whole; one that may be too wide is measured and shrunk to fit.
    pub fn content(&self, pieces: &[Piece]) -> String {
        let boxed = |piece: &Piece| {
            let holder = if piece.width > 0.7 * self.room { "fit" } else { "box" };
            format!("{}#{holder}($display({})$)", if piece.starts_line { "\\ " } else { "" }, piece.code)
        };
        let whole = pieces
            .iter()
            .cloned()
            .reduce(|line, piece| line.then(piece.wrapped(" ", "", 0.0)))
            .filter(|line| line.width < 0.7 * self.room);
        match whole {
            Some(line) => format!("[$display({})$]", line.code.replace(" med ", " ")),
            None => format!("[{}]", pieces.iter().map(boxed).collect::<Vec<_>>().join(" ")),
        }
    }

    pub fn symbol(&self, text: &str) -> Piece {
        let width = |atom: symbol::Atom| {
            0.7 * atom.base.chars().count() as f64 + 0.4 * atom.sub.chars().count().max(atom.sup.len()) as f64
        };
        Piece::new(markup::symbol(text), symbol::atoms(text).map(width).sum())
    }

    pub fn amount(&self, numeral: &Numeral, unit: Unit) -> Piece {
        let number = self.term(&Term::from(numeral), Level::Line, true);
        match unit {
            _ if unit.label.is_empty() => number,
            unit::DEG => number.wrapped("", "°", 0.4),
            _ => number.then(self.unit(unit.label)),
        }
    }

    fn unit(&self, label: &str) -> Piece {
        let (name, power) = label.split_at(label.find(['²', '³', '⁴', '⁵', '⁶']).unwrap_or(label.len()));
        let power = "⁰¹²³⁴⁵⁶".chars().position(|raised| power.starts_with(raised));
        Piece::text(&format!("\u{a0}{name}")).wrapped(
            "",
            &power.map(|power| format!("^({power})")).unwrap_or_default(),
            1.0,
        )
    }

    /// `sign piece`, to follow what came before.
    pub fn related(sign: &str, piece: Piece) -> Piece {
        piece.wrapped(&format!("{sign} "), "", 1.35)
    }

    /// formula = numbers = result, leaving out whatever would only repeat; after `symbol =` if there is one.
    pub fn chain(&self, symbol: Option<Piece>, worked: &Worked) -> Vec<Piece> {
        let (formula, mut stages) = (&worked.formula, Vec::new());
        if formula.has_quantity() {
            stages.push(self.pieces(formula, false));
        }
        if !formula.is_single() && (self.substitutes || stages.is_empty()) {
            stages.push(self.pieces(&worked.numbers, true));
        }
        stages.push(vec![self.amount(&worked.result, worked.unit)]);
        let mut line: Vec<Piece> = Vec::new();
        let mut symbol = symbol;
        for mut stage in stages {
            let first = Piece { starts_line: stage.len() > 1 && !line.is_empty(), ..stage.remove(0) };
            line.push(match symbol.take() {
                Some(symbol) => symbol.then(Writer::related(" =", first)),
                None if line.is_empty() => first,
                None => Writer::related("=", first),
            });
            line.extend(stage);
        }
        line
    }

    pub fn comparison(&self, comparison: &WorkedComparison) -> Vec<Piece> {
        let (mut left, mut right) = (self.chain(None, &comparison.left), self.chain(None, &comparison.right));
        left.push(Writer::related(comparison.relation.sign(), right.remove(0)));
        left.extend(right);
        left
    }

    /// The term whole if it fits the column, and otherwise split at its outermost operators.
    fn pieces(&self, term: &Term, numeric: bool) -> Vec<Piece> {
        let whole = self.term(term, Level::Line, numeric);
        if whole.width < self.room - 1.5 {
            return vec![whole];
        }
        let enclosed = |mut pieces: Vec<Piece>, before: &str, after: &str| {
            pieces[0] = pieces[0].clone().wrapped(before, "", if before.is_empty() { 0.0 } else { 1.2 });
            let last = pieces.len() - 1;
            pieces[last] = pieces[last].clone().wrapped("", after, if after.is_empty() { 0.0 } else { 0.6 });
            pieces
        };
        let operand = |term: &Term, bracketed: bool| match self.pieces(term, numeric) {
            pieces if !bracketed => pieces,
            pieces if pieces.len() == 1 => enclosed(pieces, "(", ")"),
            pieces => enclosed(pieces, "open ", " close"),
        };
        match term {
            Term::Binary(Operator::Power, base, exponent) => {
                enclosed(operand(base, true), "", &format!("^({})", self.term(exponent, Level::Nested, numeric).code))
            }
            Term::Binary(operator, left, right) => {
                let (bracket_left, bracket_right) = Term::needs_brackets(*operator, left, right);
                let sign = match operator {
                    Operator::Add => "+ med ",
                    Operator::Subtract => "− med ",
                    Operator::Divide => "\\/ med ",
                    _ => "⋅ med ",
                };
                [operand(left, bracket_left), enclosed(operand(right, bracket_right), sign, "")].concat()
            }
            Term::Negated(inner) => enclosed(operand(inner, true), "−", ""),
            Term::Call(Function::Sqrt, arguments) => enclosed(operand(&arguments[0], true), "", "^(1\\/2)"),
            Term::Call(function, arguments) => {
                let last = arguments.len() - 1;
                let listed = arguments.iter().enumerate().flat_map(|(at, argument)| {
                    enclosed(operand(argument, false), "", if at < last { self.separator() } else { "" })
                });
                enclosed(listed.collect(), &format!("op(\"{}\") open ", self.name(*function)), " close")
            }
            _ => vec![whole],
        }
    }

    fn separator(&self) -> &'static str {
        if self.lang.decimal_mark() == ',' { "\\;" } else { "\\," }
    }

    fn name(&self, function: Function) -> &'static str {
        match function {
            Function::Max => crate::words::w::MAX.text(self.lang),
            Function::Atan => "arctan",
            Function::Asin => "arcsin",
            other => other.name(),
        }
    }

    fn term(&self, term: &Term, level: Level, numeric: bool) -> Piece {
        let inner = |term: &Term, bracketed: bool| match self.term(term, level, numeric) {
            piece if bracketed => piece.wrapped("(", ")", 1.0),
            piece => piece,
        };
        match term {
            Term::Digits(digits) => Piece::text(&localized(digits, self.lang)),
            Term::Pi => Piece::new("π", 0.6),
            Term::Quantity(id) => self.symbol(&self.sheet.quantities()[*id].def.symbol),
            Term::Degrees(number) if number.has_quantity() => inner(number, false),
            Term::Degrees(number) => inner(number, number.precedence() != Precedence::Atom).wrapped("", "°", 0.4),
            Term::Labelled(number, label) => inner(number, false).then(self.unit(label)),
            Term::Negated(term) => inner(term, term.precedence() == Precedence::Sum).wrapped("−", "", 0.8),
            Term::Binary(Operator::Divide, above, below) if level == Level::Line => {
                let [above, below] = [above, below].map(|part| self.term(part, Level::Nested, numeric));
                Piece::new(format!("frac({},{})", above.code, below.code), above.width.max(below.width) + 0.3)
            }
            Term::Binary(Operator::Power, base, exponent) => {
                let bracketed =
                    !matches!(**base, Term::Digits(_) | Term::Pi | Term::Quantity(_)) || self.is_compound(base);
                let exponent = self.term(exponent, Level::Nested, numeric);
                match &**base {
                    Term::Call(function @ (Function::Sin | Function::Cos | Function::Tan), arguments) => {
                        inner(&arguments[0], true).wrapped(&format!("{}^({})", function.name(), exponent.code), "", 2.0)
                    }
                    _ => inner(base, bracketed).wrapped("", &format!("^({})", exponent.code), 0.75 * exponent.width),
                }
            }
            Term::Binary(operator, left, right) => {
                let (mut bracket_left, mut bracket_right) = Term::needs_brackets(*operator, left, right);
                let is_slash =
                    |term: &Term| level == Level::Nested && matches!(term, Term::Binary(Operator::Divide, ..));
                bracket_left |= matches!(operator, Operator::Multiply | Operator::Divide) && is_slash(left);
                bracket_right |= (*operator == Operator::Multiply && is_slash(right))
                    || (*operator == Operator::Divide && self.is_compound(right));
                let joint = match operator {
                    Operator::Add => Piece::new("+", 1.25),
                    Operator::Subtract => Piece::new("−", 1.25),
                    Operator::Divide => Piece::new("\\/", 0.5),
                    _ if !numeric && (bracket_right || !opens_with_number(right, level)) => Piece::new(" thin ", 0.17),
                    _ => Piece::new("⋅", 0.75),
                };
                inner(left, bracket_left).then(joint).then(inner(right, bracket_right))
            }
            Term::Call(Function::Sqrt, arguments) => inner(&arguments[0], false).wrapped("sqrt(", ")", 1.1),
            Term::Call(Function::Abs, arguments) => inner(&arguments[0], false).wrapped("abs(", ")", 0.7),
            Term::Call(function, arguments) => {
                let listed = arguments.iter().map(|argument| inner(argument, false));
                let listed = listed
                    .reduce(|list, next| list.then(Piece::new(self.separator(), 0.5)).then(next))
                    .unwrap_or_default();
                listed.wrapped(&format!("op(\"{}\")(", self.name(*function)), ")", 3.0)
            }
        }
    }

    fn is_compound(&self, term: &Term) -> bool {
        matches!(term, Term::Quantity(id) if symbol::is_compound(&self.sheet.quantities()[*id].def.symbol))
    }
}

/// Whether a factor could be misread if it simply stood next to the one before.
fn opens_with_number(term: &Term, level: Level) -> bool {
    match term {
        Term::Digits(_) | Term::Labelled(..) => true,
        Term::Binary(Operator::Divide, ..) if level == Level::Line => true,
        Term::Degrees(first) | Term::Binary(_, first, _) => {
            first.precedence() > Precedence::Sum && opens_with_number(first, level)
        }
        _ => false,
    }
}
