//! A guide's pages. A chapter asks for something by importing a file whose name spells the request, and is answered
//! here with Typst source.

use serde::{Deserialize, Serialize};
use serde_json::json;
use typst::foundations::{Label, Selector};
use typst::introspection::{Introspector, MetadataElem};
use typst::utils::PicoStr;

use super::table::Setting;
use super::world::{Layout, Sources};
use super::{Typesetter, example, figure, markup, plot, style, table};
use crate::calc::{Reference, Text};
use crate::guide::request::{Form, Request, Target};
use crate::guide::values::{self, Quoted};
use crate::guide::{Guide, Shelf};
use crate::input::fault::{Error, Fault, Place};
use crate::table::Table;

/// Gives every chapter the functions that it places things with.
const PRELUDE: &str = "#import \"/templates/chapter.typ\": *\n";

/// In points.
const SKETCH_SIZE: [f64; 2] = [220.0, 200.0];

/// An example as the book has numbered it.
#[derive(Debug, Deserialize)]
pub struct Placed {
    pub target: Target,
    pub number: String,
}

impl<'a> Typesetter<'a> {
    pub fn lay_out_guide(&'a self, guide: &'a Guide, shelves: &'a [Shelf<'a>]) -> Result<Layout<'a>, Error> {
        let lang = self.heading.lang;
        let chapters = guide.outline.chapters.iter().map(|chapter| {
            json!({
                "file": format!("/{}", chapter.file.text(lang)),
                "title": chapter.title.as_ref().map(|title| title.text(lang)),
                "label": chapter.label,
                "number": chapter.number,
                "appendix": chapter.appendix,
                "new_page": chapter.new_page,
            })
        });
        let view = json!({ "cover": style::cover(self, &guide.cover)?, "chapters": chapters.collect::<Vec<_>>() });
        let files = [
            ("guide.typ".to_owned(), self.templates.render("guide.typ", &view)?),
            ("chapter.typ".to_owned(), self.templates.render("chapter.typ", &json!({}))?),
            style::source(self, &guide.title(), &guide.stamp)?,
        ];
        Sources::new(self, &files, PRELUDE).answering(move |request| self.answer(guide, shelves, request)).lay_out()
    }

    /// A module that defines `answer`.
    fn answer(&self, guide: &Guide, shelves: &[Shelf], request: &[u8]) -> Result<String, Fault> {
        let lang = self.heading.lang;
        let text = |text: &Text| markup::content(text, lang);
        let request = serde_json::from_slice(request).map_err(|error| {
            let cause = error.to_string().replace("unknown variant", "it cannot be");
            Place::default().fault(format!("an argument is wrong: {}", cause.split(" at line ").next().unwrap_or("")))
        })?;
        let answer = match request {
            Request::Example(asked) => {
                let excerpt = guide.excerpt(&asked)?;
                let tables = excerpt.tables.iter().map(|found| self.table(found)).collect::<Result<_, _>>()?;
                return self.templates.render("example.typ", &example::view(&excerpt, tables, lang));
            }
            Request::Value(asked) => {
                let Quoted { text: bare, stated, number } = guide.quote(&asked)?;
                let number = number.map_or("none".into(), |number| format!("float(\"{number:e}\")"));
                format!("(text: {}, stated: {}, number: {number})", text(&bare), text(&stated))
            }
            Request::Sketch { target } => figure::drawing(guide.sketch(&target)?, SKETCH_SIZE, lang),
            Request::Table { catalog, name, rows } => {
                self.table(&Shelf::named(shelves, &catalog)?.table(&name, &rows)?)?
            }
            Request::Chart { catalog, name } => {
                let found = Shelf::named(shelves, &catalog)?.chart(&name)?;
                self.titled(&found.title, "chart.typ", &plot::view(&found, Setting::Guide, lang))?
            }
            Request::Clause { number, form, standard } => {
                let form = match form {
                    Form::Clause => Reference::clause("", ""),
                    Form::Equation => Reference::equation("", ""),
                    Form::Table => Reference::table("", ""),
                };
                let code = standard.as_deref().unwrap_or(guide.code());
                let shown = Text::join("\u{a0}", [code.into(), form.numbered(&number)]);
                example::cited(&shown, code, form, &number, lang)
            }
            Request::Numeral { value, figures } => text(&values::numeral(value, figures)?),
        };
        Ok(format!("#import \"style.typ\": *\n#let answer = {answer}\n"))
    }

    fn table(&self, found: &Table) -> Result<String, Fault> {
        self.titled(&found.title, "table.typ", &table::view(found, Setting::Guide, self.heading.lang))
    }

    /// A table's or a chart's title, and its body as a function of its number.
    fn titled(&self, title: &Text, template: &str, view: &impl Serialize) -> Result<String, Fault> {
        let source = self.templates.render(template, view)?;
        Ok(format!("(title: {}, body: number => [{source}])", markup::content(title, self.heading.lang)))
    }
}

impl Layout<'_> {
    /// In the order of the book.
    pub fn examples(&self) -> Vec<Placed> {
        let label = Label::new(PicoStr::intern("cetvel-example")).expect("the label is not empty");
        let marks = self.pages.introspector().query(&Selector::Label(label));
        let values =
            marks.iter().filter_map(|mark| serde_json::to_value(&mark.to_packed::<MetadataElem>()?.value).ok());
        values.filter_map(|value| serde_json::from_value(value).ok()).collect()
    }
}
