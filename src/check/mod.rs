//! Runs a check: from its input, through the rules, to a finished sheet.

pub mod cold_formed;
pub mod demand;
pub mod joints;
pub mod member;
pub mod rolled;
pub mod structures;

use crate::calc::{Sheet, Text};
use crate::input::check_file::{CheckInput, Kind};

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

pub fn run(input: &CheckInput) -> Report {
    match &input.kind {
        Kind::Member(member) => member::run(&input.name, member),
        Kind::Joint(joint) => joints::run(&input.name, joint),
        Kind::Structure(structure) => structures::run(&input.name, structure),
    }
}
