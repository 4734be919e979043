//! Runs the check kinds for structures.

use super::Report;
use crate::input::structures::Input;

pub fn run(_name: &str, input: &Input) -> Report {
    match *input {}
}
