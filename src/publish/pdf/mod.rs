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
mod plot;
mod sheet;
mod style;
mod table;
mod templates;
mod world;

use fonts::Fonts;
use templates::Templates;
use world::{Layout, Sources};

use crate::document::Document;
use crate::input::brand::Named;
use crate::input::fault::{Error, Log};
use crate::input::project::Heading;

/// The templates and fonts of one heading's brand.
pub struct Typesetter<'a> {
    heading: &'a Heading,
    templates: Templates<'a>,
    fonts: Fonts,
}

impl<'a> Typesetter<'a> {
    pub fn new(heading: &'a Heading) -> Result<Typesetter<'a>, Error> {
        let log = Log::default();
        let fonts = Fonts::new(&heading.brand, &log);
        let typesetter =
            log.ok(Templates::new(&heading.brand)).map(|templates| Typesetter { heading, templates, fonts });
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
        self.lay_out(document)?.export(&document.stamp.digest)
    }

    fn lay_out(&self, document: &Document) -> Result<Layout<'_>, Error> {
        let main = ("document.typ".to_owned(), document::source(self, document)?);
        let style = style::source(self, &document.title, document.stamp)?;
        Sources::new(self, &[main, style], "").lay_out()
    }
}
