//! Runs a check: from its input, through the rules, to a finished sheet.

pub mod cold_formed;
pub mod demand;
pub mod joints;
pub mod member;
pub mod purlin;
pub mod rolled;
pub mod select;
pub mod structures;

use crate::calc::{Sheet, Text};
use crate::input::check_file::{CheckInput, Kind};
use crate::table::Tables;

/// A finished calculation.
#[derive(Clone, Debug)]
pub struct Report {
    pub name: String,
    /// What was checked, such as the section.
    pub subject: Text,
    /// The standard and its edition.
    pub code: &'static str,
    pub sheet: Sheet,
}

/// What a check gives: its sheet, which carries the verdict, then any members' sheets; and its tables.
#[derive(Clone, Debug)]
pub struct Findings {
    pub reports: Vec<Report>,
    pub tables: Tables,
}

impl From<Report> for Findings {
    fn from(report: Report) -> Self {
        Findings { reports: vec![report], tables: Tables::default() }
    }
}

pub fn run(input: &CheckInput) -> Findings {
    match &input.kind {
        Kind::Member(member) => member::run(&input.name, member).into(),
        Kind::Joint(joint) => joints::run(&input.name, joint).into(),
        Kind::Purlin(purlin) => purlin::run(&input.name, purlin),
        Kind::Structure(structure) => structures::run(&input.name, structure),
    }
}
