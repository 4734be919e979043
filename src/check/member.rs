//! Sends a member to its standard.

use super::{Report, cold_formed, rolled};
use crate::input::member::MemberInput;

pub fn run(name: &str, input: &MemberInput) -> Report {
    match input {
        MemberInput::ColdFormed(member) => cold_formed::check(name, member),
        MemberInput::Rolled(member) => rolled::check(name, member),
    }
}
