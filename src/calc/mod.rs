//! Quantities, expressions and the sheet that records them. Nothing here knows about steel.
//!
//! A rule builds an [`Expr`] from [`Var`]s and records it with [`Sheet::step`]. That one expression gives the value,
//! and through [`term::Term`] the symbolic line, the substituted line and the Excel formula.

pub mod chart;
mod choice;
mod condition;
mod expr;
pub mod figure;
pub mod infix;
pub mod number;
mod operators;
mod outcome;
pub mod printing;
pub mod record;
mod reference;
mod sheet;
mod solve;
pub mod symbol;
pub mod term;
mod text;
pub mod unit;

#[cfg(test)]
mod tests;

pub use condition::{Comparison, Condition, Relation};
pub use expr::{Expr, Var};
pub use outcome::{Action, Factors, LimitState, Method, NotCovered, PerMethod, Strength, Verdict};
pub use reference::Reference;
pub use sheet::Sheet;
#[cfg(feature = "pdf")]
pub use text::Span;
pub use text::Text;

/// What a rule needs.
pub mod prelude {
    pub use super::expr::{
        Expr, PI, Var, abs, amount, asin, atan, cos, exp, fixed, greatest, least, ln, max, min, number, pow, sin, sqrt,
        sum, tan,
    };
    pub use super::record::{Def, Domain, Grid, deg, kn, knm, mm, mm2, mm3, mm4, mm6, mpa, ratio};
    pub use super::unit;
    pub use super::{Action, Factors, LimitState, Method, NotCovered, PerMethod, Reference, Sheet, Strength, Text};
    pub use crate::words::{Word, w};
}
