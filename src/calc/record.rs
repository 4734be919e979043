//! What a sheet holds: quantities, and the lines that present them.

use std::borrow::Cow;

use super::chart::Chart;
use super::condition::Condition;
use super::expr::{Expr, Var};
use super::figure::Figure;
use super::outcome::{LimitState, Method, Strength};
use super::reference::Reference;
use super::text::Text;
use super::unit::{self, Unit};

/// What a quantity is called, and the unit that it must have and is shown in.
#[derive(Clone, Debug)]
pub struct Def {
    pub symbol: Cow<'static, str>,
    pub unit: Unit,
    pub phrase: Text,
}

impl Def {
    pub fn new(symbol: impl Into<Cow<'static, str>>, unit: Unit, phrase: impl Into<Text>) -> Self {
        Def { symbol: symbol.into(), unit, phrase: phrase.into() }
    }
}

macro_rules! definitions {
    ($($name:ident => $unit:ident),*) => {$(
        pub fn $name(symbol: impl Into<Cow<'static, str>>, phrase: impl Into<Text>) -> Def {
            Def::new(symbol, unit::$unit, phrase)
        }
    )*};
}

definitions!(
    ratio => NONE, deg => DEG, mm => MM, mm2 => MM2, mm3 => MM3, mm4 => MM4, mm6 => MM6, kn => KN, knm => KNM, mpa => MPA
);

/// The values that an input may be changed to in the workbook.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Domain {
    Positive,
    NotNegative,
    NotPositive,
    Any,
}

#[derive(Clone, Debug)]
pub struct Quantity {
    pub def: Def,
    pub value: f64,
    pub source: Source,
    pub reference: Reference,
    pub method: Option<Method>,
    /// Printed after the phrase, but kept out of the workbook, where a changed input could make it untrue.
    pub annotation: Option<Text>,
}

#[derive(Clone, Debug)]
pub enum Source {
    Input(Domain),
    Formula(Expr),
    /// The first branch whose condition holds; the last has none.
    Choice {
        branches: Vec<Branch>,
        taken: usize,
    },
    /// The greatest of several quantities, printed as the formula of the one that `governs`.
    Envelope {
        all: Expr,
        governs: Var,
    },
    /// Found by `method`, and valid only while the quantities that it `depends` on keep their values.
    Solved {
        method: Text,
        depends: Vec<Var>,
    },
}

#[derive(Clone, Debug)]
pub struct Branch {
    pub condition: Option<Condition>,
    pub expr: Expr,
    pub reference: Reference,
}

#[derive(Clone, Debug)]
pub struct Line {
    pub entry: Entry,
    /// `None` for a line that holds for both methods.
    pub method: Option<Method>,
    /// A line that is not printed is still in the workbook and the JSON.
    pub printed: bool,
}

#[derive(Clone, Debug)]
pub enum Entry {
    Heading {
        level: u8,
        text: Text,
    },
    Note(Text),
    /// A datum that is not a number, such as the grade.
    Fact {
        phrase: Text,
        value: Text,
    },
    Step(Var),
    /// The steps that follow depend on how this came out.
    Decision {
        phrase: Text,
        condition: Condition,
        kind: DecisionKind,
        reference: Reference,
    },
    /// Two quantities that are equal when a solved value is right.
    Agreement(Var, Expr),
    /// Names the least of the candidates.
    Governing {
        least: Var,
        candidates: Vec<Var>,
        state: LimitState,
    },
    /// Demand over strength, which may not exceed 1.
    Ratio {
        ratio: Var,
        subject: Text,
        state: Option<LimitState>,
    },
    Strength(Strength),
    Grid(Grid),
    Figure(Figure),
    Chart(Box<Chart>),
    Remark(Remark, Text),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecisionKind {
    /// Either outcome is normal.
    Branch,
    /// A limit of applicability; the rule says what follows from breaking it.
    Limit,
    /// The member is inadequate unless this holds.
    Requirement,
}

/// Statements that are gathered at the head of the sheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Remark {
    NotCovered,
    Warning,
    Assumption,
    NotChecked,
}

/// Steps set out as a table.
#[derive(Clone, Debug, Default)]
pub struct Grid {
    pub corner: Text,
    pub columns: Vec<(Text, Unit)>,
    pub rows: Vec<(Text, Vec<Option<Var>>)>,
    /// Whether the last row holds sums.
    pub totalled: bool,
}
