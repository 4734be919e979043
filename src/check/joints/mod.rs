//! Runs the check kinds for joints.

use super::Report;
use crate::input::joints::Input;

pub fn run(_name: &str, input: &Input) -> Report {
    match *input {}
}
