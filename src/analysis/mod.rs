//! Structural analysis. Nothing here knows about design codes.

pub mod beam;
pub mod frame;
pub mod strip;
