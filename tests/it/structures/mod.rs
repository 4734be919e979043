//! Loads, frames and schedules.
