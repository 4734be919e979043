//! PDF, through Tera templates and Typst.

mod chart;
mod document;
mod example;
mod figure;
mod fonts;
mod guide;
#[cfg(test)]
mod layout_tests;
mod markup;
mod math;
mod pieces;
mod plot;
mod sheet;
mod style;
mod table;
mod templates;
mod world;

use std::collections::HashMap;
use std::path::Path;
use std::sync::Mutex;

use fonts::Fonts;
use templates::{Rendered, Templates};
use typst::foundations::Bytes;
use world::{Layout, Sources};

use crate::document::Document;
use crate::input::brand::Named;
use crate::input::fault::{Error, Log};
use crate::input::project::Heading;
use crate::publish::files::Staging;

/// The templates and fonts of one heading's brand.
pub struct Typesetter<'a> {
    heading: &'a Heading,
    templates: Templates<'a>,
    fonts: Fonts,
    /// Finished pages that a book shows, by the names of their files.
    pieces: Mutex<HashMap<String, Bytes>>,
}

impl<'a> Typesetter<'a> {
    pub fn new(heading: &'a Heading) -> Result<Typesetter<'a>, Error> {
        let log = Log::default();
        let fonts = Fonts::new(&heading.brand, &log);
        let typesetter = log.ok(Templates::new(&heading.brand)).map(|templates| Typesetter {
            heading,
            templates,
            fonts,
            pieces: Mutex::default(),
        });
        if let Some((typesetter, Named { name, place })) = typesetter.as_ref().zip(heading.brand.logo.as_ref()) {
            // Tried alone, so that the fault is the logo's and not that of the template which shows it.
            let trial = [("logo.typ".to_owned(), format!("#image({})", markup::string(&format!("/{name}"))))];
            for error in Sources::new(typesetter, &trial, "").compile().output.err().iter().flatten() {
                let fault = place.fault(format!("the logo {name} cannot be shown: {}", error.message));
                log.error(fault.hint("give an SVG, PNG or JPEG file"));
            }
        }
        Ok(log.finish(typesetter)?.0)
    }

    pub fn pdf(&self, document: &Document) -> Result<Vec<u8>, Error> {
        // A book's caches are large, and it shares little with other documents.
        let forget = || document.cover.iter().for_each(|_| typst::comemo::evict(0));
        forget();
        let layout = self.lay_out(document)?;
        forget();
        layout.export(&document.stamp.digest)
    }

    fn lay_out(&self, document: &Document) -> Result<Layout<'_>, Error> {
        let pieces = pieces::typeset(self, document)?;
        self.lay_out_source(document::source(self, document, document::Share::Whole(&pieces))?, document)
    }

    fn lay_out_source(&self, source: String, document: &Document) -> Result<Layout<'_>, Error> {
        let files = [("document.typ".to_owned(), source), style::source(self, &document.title, document.stamp)?];
        if let Some(folder) = std::env::var_os("CETVEL_KEEP_TYPST") {
            keep(&files, Path::new(&folder))?;
        }
        Sources::new(self, &files, "").lay_out()
    }
}

/// Writes a document's sources into a folder of their own, for whoever works on the templates.
fn keep(files: &[(String, String)], inside: &Path) -> Result<(), Error> {
    let (own, staging) = (inside.join(format!("{:032x}", typst::utils::hash128(files))), Staging::default());
    files.iter().try_for_each(|(name, text)| staging.add(&own.join(name), Rendered::new(text).text.as_bytes()))?;
    staging.commit(&[]).map(drop)
}
