//! The library's public face: each command, from its files to its output.

mod audit;
mod buckle;
mod build;
mod check;
mod init;
mod section;
mod strip;

use std::path::Path;

pub use audit::Audit;
pub use buckle::Buckling;
pub use build::{Build, Built};
pub use check::Checks;
pub use init::init;
pub use section::SectionProperties;
pub use strip::StripChain;

use crate::document::Document;
use crate::input::fault::{Fault, Place};
use crate::input::tree::Node;

/// Keys of a project or check file, given as the command line gives them.
///
/// ```
/// let settings = cetvel::Settings::new().with("steel", "S235").with("project.author", "Design office");
/// # drop(settings);
/// ```
#[derive(Clone, Debug, Default)]
pub struct Settings(Vec<(String, String)>);

impl Settings {
    /// No settings.
    pub fn new() -> Self {
        Settings::default()
    }

    /// Sets a key; a dotted one reaches into a table. The job that takes the settings reports any that are wrong.
    pub fn with(mut self, key: &str, value: &str) -> Self {
        self.0.push((key.to_owned(), value.to_owned()));
        self
    }

    fn node(&self) -> Node {
        Node::from_settings(&self.0)
    }
}

/// A kind of file that is published.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Pages; needs the `pdf` feature.
    Pdf,
    /// Workbooks.
    Xlsx,
    /// Unrounded data.
    Csv,
}

impl Format {
    /// Those that this build of the library can write.
    pub const AVAILABLE: &[Format] =
        if cfg!(feature = "pdf") { &[Format::Pdf, Format::Xlsx, Format::Csv] } else { &[Format::Xlsx, Format::Csv] };

    fn ending(self) -> &'static str {
        match self {
            Format::Pdf => "pdf",
            Format::Xlsx => "xlsx",
            Format::Csv => "csv",
        }
    }
}

/// Turns a failure to produce the file at `path` into a fault.
fn made<E: std::fmt::Display>(path: &Path, bytes: Result<Vec<u8>, E>) -> Result<Vec<u8>, Fault> {
    bytes.map_err(|error| Place::file(path).fault(format!("cannot make the file: {error}")))
}

#[cfg(feature = "pdf")]
fn pdf(document: &Document) -> Result<Vec<u8>, String> {
    static TYPESETTER: std::sync::LazyLock<Result<crate::publish::pdf::Typesetter, String>> =
        std::sync::LazyLock::new(crate::publish::pdf::Typesetter::new);
    TYPESETTER.as_ref().map_err(String::clone)?.pdf(document)
}

#[cfg(not(feature = "pdf"))]
fn pdf(_: &Document) -> Result<Vec<u8>, String> {
    Err("cetvel was built without its `pdf` feature".into())
}
