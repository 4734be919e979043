//! PDF, workbooks, CSV and JSON. Nothing here knows any engineering.

mod arrange;
pub mod csv;
pub mod files;
pub mod json;
pub mod names;
#[cfg(feature = "pdf")]
pub mod pdf;
pub mod workbook;

/// Documents to typeset in parallel, a few for each thread. Typst's memory grows by about 15 MB with each document until the
/// threads fall idle, which they do between rounds.
pub fn rounds<T>(documents: &[T]) -> std::slice::Chunks<'_, T> {
    documents.chunks(5 * rayon::current_num_threads())
}
