//! PDF, workbooks, CSV and JSON. Nothing here knows any engineering.

mod arrange;
pub mod csv;
pub mod files;
pub mod json;
pub mod names;
#[cfg(feature = "pdf")]
pub mod pdf;
pub mod workbook;

use std::sync::{Mutex, MutexGuard, PoisonError};

/// Documents to typeset in parallel, a few for each thread. Typst's memory grows by about 15 MB with each document until the
/// threads fall idle, which they do between rounds.
pub fn rounds<T>(documents: &[T]) -> std::slice::Chunks<'_, T> {
    documents.chunks(5 * rayon::current_num_threads())
}

/// A panic on another thread is reported there, and leaves these collections whole.
fn locked<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}
