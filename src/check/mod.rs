//! Runs a check: from its input, through the rules, to a finished sheet.

pub mod cold_formed;
mod demand;

use crate::calc::{Sheet, Text};
use crate::input::check_file::{CheckInput, Kind};
use crate::input::member::MemberInput;
use crate::section::Shape;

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
        Kind::Member(member) => run_member(&input.name, member),
    }
}

fn run_member(name: &str, input: &MemberInput) -> Report {
    let (code, sheet) = match &input.section.shape {
        Shape::Channel(sizes) => (crate::codes::aisi_s100::CODE, cold_formed::check(input, sizes)),
    };
    Report { name: name.to_owned(), subject: input.section.title(), code, sheet }
}
