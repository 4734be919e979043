//! PDF, through Tera templates and Typst.

mod chart;
mod document;
mod figure;
#[cfg(test)]
mod layout_tests;
mod markup;
mod math;
mod sheet;
mod table;
mod world;

use std::io::Write;

use serde::Serialize;
use tera::{Context, Tera};

use crate::document::Document;

const TEMPLATES: [(&str, &str); 4] = [
    ("style.typ", include_str!("../../../templates/style.typ")),
    ("document.typ", include_str!("../../../templates/document.typ")),
    ("sheet.typ", include_str!("../../../templates/sheet.typ")),
    ("table.typ", include_str!("../../../templates/table.typ")),
];

pub struct Typesetter {
    tera: Tera,
}

impl Typesetter {
    pub fn new() -> Result<Typesetter, String> {
        let mut tera = Tera::new();
        // Whatever a template prints without `safe` reaches Typst as a string, never as markup.
        tera.set_escape_fn(|text: &str, output: &mut dyn Write| output.write_all(markup::string(text).as_bytes()));
        tera.autoescape_on([".typ"]);
        tera.add_raw_templates(TEMPLATES).map_err(|error| error.to_string())?;
        Ok(Typesetter { tera })
    }

    pub fn pdf(&self, document: &Document) -> Result<Vec<u8>, String> {
        world::export(&self.lay_out(document)?.pages, &document.stamp.digest)
    }

    fn lay_out(&self, document: &Document) -> Result<world::Layout, String> {
        let (style, main) = document::sources(self, document)?;
        world::lay_out(style, main)
    }

    fn render(&self, template: &str, view: &impl Serialize) -> Result<String, String> {
        Context::from_serialize(view)
            .and_then(|context| self.tera.render(template, &context))
            .map_err(|error| error.to_string())
    }
}
