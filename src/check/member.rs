//! Sends a member to its standard.

use super::{Report, cold_formed};
use crate::input::member::MemberInput;

pub fn run(name: &str, input: &MemberInput) -> Report {
    match input {
        MemberInput::ColdFormed(member) => cold_formed::check(name, member),
    }
}
