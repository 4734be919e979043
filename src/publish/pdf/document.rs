//! Assembles a document's Typst sources from the templates.

use std::collections::BTreeMap;

use serde::Serialize;
use serde_json::json;

use super::{Typesetter, figure, markup, sheet, table};
use crate::calc::Text;
use crate::calc::figure::Figure;
use crate::document::{Document, Part};
use crate::publish::arrange;
use crate::words::w;

/// Shared among the figures of one row, in points.
const FIGURES_SIZE: [f64; 2] = [460.0, 290.0];

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
enum View {
    Chapter { title: String },
    Topic { title: String },
    Paragraph { text: String },
    List { items: Vec<String> },
    Figures { drawings: Vec<String> },
    Key { entries: Vec<[String; 2]> },
    Symbols { entries: Vec<[String; 3]> },
    Table { source: String },
    Sheet { subject: String, source: String },
}

/// The style file and the main file.
pub fn sources(typesetter: &Typesetter, document: &Document) -> Result<(String, String), String> {
    let (heading, lang, in_book) = (document.heading, document.heading.lang, document.cover.is_some());
    let text = |text: &Text| markup::content(text, lang);
    let drawings = |figures: &[Figure]| -> Vec<String> {
        let size = [FIGURES_SIZE[0] / figures.len() as f64, FIGURES_SIZE[1]];
        figures.iter().map(|found| figure::drawing(found, size, lang)).collect()
    };
    let view = |part: &Part| -> Result<View, String> {
        Ok(match part {
            Part::Chapter(title) => View::Chapter { title: text(title) },
            Part::Topic(title) => View::Topic { title: text(title) },
            Part::Paragraph(paragraph) => View::Paragraph { text: text(paragraph) },
            Part::List(items) => View::List { items: items.iter().map(text).collect() },
            Part::Figures(figures) => View::Figures { drawings: drawings(figures) },
            Part::Key(entries) => {
                View::Key { entries: entries.iter().map(|(term, meaning)| [term, meaning].map(text)).collect() }
            }
            Part::Symbols(defs) => View::Symbols {
                entries: defs
                    .iter()
                    .map(|def| [&Text::symbol(&def.symbol), &def.phrase, &def.unit.label.into()].map(text))
                    .collect(),
            },
            Part::Table(found) => {
                View::Table { source: typesetter.render("table.typ", &table::view(found, in_book, lang))? }
            }
            Part::Sheet(report) => View::Sheet {
                subject: text(&arrange::title(report)),
                source: typesetter.render("sheet.typ", &sheet::view(report, lang))?,
            },
        })
    };
    let cover = document.cover.as_ref().map(|cover| {
        json!({
            "subtitle": lang.upper(&cover.subtitle.plain(lang)),
            "conditions": text(&cover.conditions),
            "lines": cover.lines.iter().map(text).collect::<Vec<_>>(),
            "drawings": drawings(&cover.figures),
        })
    });
    let main = json!({
        "lang": lang.code(),
        "title": document.title.plain(lang),
        "stamp": document.stamp.text().plain(lang),
        "project": heading.project,
        "author": heading.author,
        "checker": heading.checker,
        "revision": heading.revision,
        "date": heading.date,
        "cover": cover,
        "parts": document.parts.iter().map(view).collect::<Result<Vec<View>, String>>()?,
    });
    let shared = [w::YDKT, w::GKT, w::DATA, w::RESULT, w::PROJECT, w::AUTHOR, w::CHECKER, w::REVISION, w::UNIT];
    let words: BTreeMap<String, &str> =
        w::FOR_TEMPLATES.iter().chain(&shared).map(|word| (word.key.replace('-', "_"), word.text(lang))).collect();
    Ok((typesetter.render("style.typ", &json!({ "words": words }))?, typesetter.render("document.typ", &main)?))
}
