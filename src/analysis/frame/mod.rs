//! Plane frames.
