//! Chapters 6, 15 and 16: stability, serviceability and stability bracing.

pub mod approximate;
pub mod bracing;
pub mod direct;
pub mod effective_length;
pub mod serviceability;
