//! The design tables of chapter 13, for catalogs of hot-rolled sections.

mod fasteners;
mod local_forces;

pub use fasteners::fasteners;
pub use local_forces::add_section;

use super::Topic;
use crate::words::w;

const TOPIC: Topic = Topic { rank: 80, title: w::JOINT_TABLES };
