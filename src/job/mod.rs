//! The library's public face: each command, from its files to its output.

mod audit;
mod buckle;
mod build;
mod catalog;
mod check;
mod guide;
mod init;
mod section;
mod select;
mod strip;
mod sweep;
mod templates;

use std::path::Path;

pub use audit::Audit;
pub use buckle::Buckling;
pub use build::{Build, Built};
pub use check::Checks;
pub use init::{init, init_guide};
pub use section::SectionProperties;
pub use select::Selection;
pub use strip::StripChain;
pub use templates::copy_templates;

use crate::document::Document;
use crate::input::fault::{Error, Fault, Place};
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

fn pdf(document: &Document) -> Result<Vec<u8>, String> {
    typeset(document).map_err(|error| error.to_string())
}

#[cfg(feature = "pdf")]
fn typeset(document: &Document) -> Result<Vec<u8>, Error> {
    crate::publish::pdf::Typesetter::new(document.heading)?.pdf(document)
}

#[cfg(not(feature = "pdf"))]
fn typeset(_: &Document) -> Result<Vec<u8>, Error> {
    Err(no_pdf())
}

#[cfg(not(feature = "pdf"))]
fn no_pdf() -> Error {
    Place::named("cetvel").fault("this build of the program lacks the `pdf` feature").into()
}
