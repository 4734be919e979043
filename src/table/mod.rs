//! A catalog's tables. Every cell is the last line of a sheet.

pub mod book;
pub mod charts;
pub mod cold_formed;
pub mod data_sheet;
pub mod joints;
mod model;
pub mod plot;
pub mod profile;
pub mod rolled;
pub mod spans;
pub mod sweep;

pub use model::{Cell, Column, Dataset, Datum, Row, Style, Table, Tables, Topic};
