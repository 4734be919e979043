//! Chapter 14: hollow-section joints.
