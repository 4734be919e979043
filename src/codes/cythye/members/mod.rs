//! Chapters 5 and 7 to 11: rolled, welded and hollow members.

use super::clause;
use crate::section::rolled::Wall;

/// 5.4.2.
pub const DESIGN_WALL: Wall = Wall::Reduced(0.93, clause("5.4.2"));
