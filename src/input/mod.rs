//! Reads what users bring, and remembers where each value stood. Nothing here calculates.

pub mod brand;
pub mod catalog;
pub mod charts;
pub mod check_file;
pub mod cold_formed;
pub mod decode;
pub mod designation;
pub mod fault;
pub mod fields;
pub mod folder;
pub mod grid;
pub mod joints;
pub mod loads;
pub mod member;
pub mod numbers;
pub mod project;
pub mod purlin;
pub mod quantity;
pub mod rolled;
pub mod select;
pub mod shape;
pub mod spans;
pub mod steel;
pub mod structures;
pub mod sweep;
pub mod tree;
