//! PDF, workbooks, CSV and JSON. Nothing here knows any engineering.

mod arrange;
pub mod csv;
pub mod files;
pub mod json;
pub mod names;
#[cfg(feature = "pdf")]
pub mod pdf;
pub mod workbook;
