//! What a project says of its charts and sweeps.

use super::fields::Fields;

#[derive(Clone, Debug, Default)]
pub struct Options {}

impl Options {
    /// Replaces what `fields` gives.
    pub fn update(&mut self, _fields: &Fields) {}
}
