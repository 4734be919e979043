//! Reads what users bring, and remembers where each value stood. Nothing here calculates.

pub mod catalog;
pub mod check_file;
mod decode;
mod designation;
pub mod fault;
pub mod fields;
mod grid;
mod headings;
pub mod loads;
pub mod member;
mod numbers;
pub mod project;
mod quantity;
pub mod shape;
mod steel;
pub mod tree;
