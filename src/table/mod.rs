//! A catalog's tables. Every cell is the last line of a sheet.

pub mod book;
mod compression;
mod model;
pub mod profile;
pub mod properties;

pub use model::{Cell, Column, Dataset, Datum, Row, Style, Table, Tables, Topic};
