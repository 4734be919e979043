//! What a chapter can ask for. `templates/chapter.typ` writes these, and docs/guides.md explains them.

use std::fmt;

use serde::Deserialize;

use crate::calc::Method;

#[derive(Debug, Deserialize)]
#[serde(tag = "ask", rename_all = "kebab-case")]
pub enum Request {
    Example(Example),
    Value(Value),
    Sketch { target: Target },
    Table { catalog: String, name: String, rows: Vec<String> },
    Chart { catalog: String, name: String },
    Clause { number: String, form: Form, standard: Option<String> },
    Numeral { value: f64, figures: u8 },
}

/// A check, or one of the governing members of a frame or a schedule.
#[derive(Clone, Debug, Deserialize)]
pub struct Target {
    pub check: String,
    pub member: Option<String>,
}

impl fmt::Display for Target {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.member.iter().try_for_each(|member| write!(f, "member `{member}` of "))?;
        write!(f, "`{}`", self.check)
    }
}

#[derive(Debug, Deserialize)]
pub struct Example {
    pub target: Target,
    /// The verdict, by its name in JSON.
    pub expect: String,
    pub detail: Detail,
    pub only: Vec<String>,
    /// `None` for the guide's own.
    pub omit: Option<Vec<String>>,
    pub brief: Option<Vec<String>>,
    /// The steps and headings that the author's remarks follow.
    pub remarks: Vec<String>,
    pub tables: bool,
}

/// How much of a step is printed, from the least.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Eq, PartialOrd, Ord)]
#[serde(rename_all = "kebab-case")]
pub enum Detail {
    Summary,
    Results,
    Formulas,
    Full,
}

#[derive(Debug, Deserialize)]
pub struct Value {
    pub target: Target,
    pub what: What,
    /// A symbol, an action or a phrase, according to `what`.
    pub name: Option<String>,
    pub method: Option<MethodName>,
    /// Which of several steps with the same symbol, from 1, or from −1 at the end.
    pub nth: Option<i32>,
    pub unit: Option<String>,
    pub figures: Option<u8>,
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum What {
    Step,
    Strength,
    Utilization,
    Governing,
    Verdict,
    Subject,
    Fact,
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum MethodName {
    #[serde(alias = "YDKT", alias = "lrfd", alias = "LRFD")]
    Ydkt,
    #[serde(alias = "GKT", alias = "asd", alias = "ASD")]
    Gkt,
}

impl From<MethodName> for Method {
    fn from(name: MethodName) -> Method {
        match name {
            MethodName::Ydkt => Method::Ydkt,
            MethodName::Gkt => Method::Gkt,
        }
    }
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Form {
    Clause,
    Equation,
    Table,
}
