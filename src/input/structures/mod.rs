//! The check kinds for structures.

use super::fields::Fields;

#[derive(Clone, Debug)]
pub enum Input {}

pub type Reader = fn(&Fields) -> Option<Input>;

pub const KINDS: &[(&str, Reader)] = &[];
