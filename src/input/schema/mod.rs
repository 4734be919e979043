//! JSON Schemas of check and project files. A test derives them from what the readers ask, so the two cannot drift apart.

#[cfg(test)]
mod describe;
#[cfg(test)]
mod survey;
#[cfg(test)]
mod tests;

#[cfg(test)]
pub(super) use survey::heard;

use crate::calc::unit::Unit;

/// The JSON Schema of a check file, with which an editor can complete its keys.
pub const CHECK_SCHEMA: &str = include_str!("../../../schemas/check.json");

/// The JSON Schema of `cetvel.toml`.
pub const PROJECT_SCHEMA: &str = include_str!("../../../schemas/project.json");

/// What a reader wants of a value.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Asked {
    /// Whether its table has it.
    Key,
    Text,
    Flag,
    Choice(Vec<&'static str>),
    Amount(Unit),
    List,
    Table,
}

#[cfg(not(test))]
pub(super) fn heard(_: &super::fault::Place, _key: &str, _: impl FnOnce() -> Asked) {}
