//! Continuous beams.
