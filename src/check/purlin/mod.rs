//! A purlin, side rail or beam over its spans.

use super::Findings;
use crate::input::purlin::Purlin;

pub fn run(_name: &str, input: &Purlin) -> Findings {
    match *input {}
}
