//! Assembles a document's main Typst source from the templates.

use serde::Serialize;
use serde_json::json;

use super::pieces::{Piece, Pieces};
use super::table::Setting;
use super::{Typesetter, figure, markup, plot, sheet, style, table};
use crate::calc::Text;
use crate::document::{DataSheet, Document, Part};
use crate::input::fault::Fault;
use crate::publish::arrange;
use crate::table::Table;

/// In points.
const DATA_SHEET_SKETCH: [f64; 2] = [165.0, 175.0];

/// A table with no more columns of numbers than this takes half the width of a data sheet.
const NARROW_TABLE: usize = 6;

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
enum View<'a> {
    Division {
        title: String,
        conditions: String,
    },
    /// One that `flows` stands between short tables or charts, and needs no new page.
    Chapter {
        title: String,
        flows: bool,
    },
    Topic {
        title: String,
    },
    Paragraph {
        text: String,
    },
    List {
        items: Vec<String>,
    },
    Figures {
        drawings: Vec<String>,
    },
    Key {
        entries: Vec<[String; 2]>,
    },
    Symbols {
        entries: Vec<[String; 3]>,
    },
    Table {
        source: String,
    },
    /// A table that has been typeset apart.
    Pages {
        title: String,
        pieces: &'a [Piece],
    },
    Sheet {
        subject: String,
        source: String,
    },
    DataSheet {
        source: String,
    },
}

/// How much of a book a source is.
#[derive(Clone, Copy)]
pub enum Share<'a> {
    Whole(&'a Pieces),
    Piece { tables_before: usize },
}

pub fn source(typesetter: &Typesetter, document: &Document, share: Share) -> Result<String, Fault> {
    let (templates, lang) = (&typesetter.templates, document.heading.lang);
    let (pieces, tables_before) = match share {
        Share::Whole(pieces) => (Some(pieces), None),
        Share::Piece { tables_before } => (None, Some(tables_before)),
    };
    let setting = if document.cover.is_some() || tables_before.is_some() { Setting::Book } else { Setting::Sheet };
    let text = |text: &Text| markup::content(text, lang);
    let is_short = |at: usize| match document.parts.get(at) {
        Some(Part::Table(found)) => table::is_short(found),
        other => matches!(other, Some(Part::Plot(_))),
    };
    let view = |(at, part): (usize, &Part)| -> Result<View, Fault> {
        Ok(match part {
            Part::Division { title, conditions } => View::Division { title: text(title), conditions: text(conditions) },
            Part::Chapter(title) => {
                View::Chapter { title: text(title), flows: at > 0 && is_short(at - 1) && is_short(at + 1) }
            }
            Part::Topic(title) => View::Topic { title: text(title) },
            Part::Paragraph(paragraph) => View::Paragraph { text: text(paragraph) },
            Part::List(items) => View::List { items: items.iter().map(text).collect() },
            Part::Figures(figures) => View::Figures { drawings: style::drawings(figures, lang) },
            Part::Key(entries) => {
                View::Key { entries: entries.iter().map(|(term, meaning)| [term, meaning].map(text)).collect() }
            }
            Part::Symbols(defs) => View::Symbols {
                entries: defs
                    .iter()
                    .map(|def| [&Text::symbol(&def.symbol), &def.phrase, &def.unit.label.into()].map(text))
                    .collect(),
            },
            Part::Table(found) => match pieces.and_then(|pieces| pieces.get(&at)) {
                Some(pieces) => View::Pages { title: text(&found.title), pieces },
                None => View::Table { source: templates.render("table.typ", &table::view(found, setting, lang))? },
            },
            Part::Plot(found) => {
                View::Table { source: templates.render("chart.typ", &plot::view(found, setting, lang))? }
            }
            Part::Sheet(report) => View::Sheet {
                subject: text(&arrange::title(report)),
                source: templates.render("sheet.typ", &sheet::view(report, lang))?,
            },
            Part::DataSheet(found) => View::DataSheet { source: data_sheet(typesetter, found)? },
        })
    };
    let main = json!({
        "cover": document.cover.as_ref().map(|cover| style::cover(typesetter, cover)).transpose()?,
        "conditions": document.cover.as_ref().map(|cover| text(&cover.conditions)),
        "piece": tables_before.map(|count| json!({ "tables_before": count })),
        "divided": document.parts.iter().any(|part| matches!(part, Part::Division { .. })),
        "parts": document.parts.iter().enumerate().map(view).collect::<Result<Vec<View>, Fault>>()?,
    });
    templates.render("document.typ", &main)
}

fn data_sheet(typesetter: &Typesetter, sheet: &DataSheet) -> Result<String, Fault> {
    let (templates, lang) = (&typesetter.templates, typesetter.heading.lang);
    let text = |text: &Text| markup::content(text, lang);
    let table = |found: &Table| -> Result<_, Fault> {
        let view = table::view(found, Setting::DataSheet, lang);
        Ok(json!({ "narrow": view.width() <= NARROW_TABLE, "source": templates.render("table.typ", &view)? }))
    };
    let property = |(symbol, value): &(Text, Text)| [symbol, value].map(text);
    let view = json!({
        "title": text(&sheet.title),
        "conditions": text(&sheet.conditions),
        "sketch": sheet.sketch.as_ref().map(|sketch| figure::drawing(sketch, DATA_SHEET_SKETCH, lang)),
        "properties": sheet.properties.iter().map(property).collect::<Vec<_>>(),
        "notes": sheet.notes.iter().map(text).collect::<Vec<_>>(),
        "tables": sheet.tables.iter().map(table).collect::<Result<Vec<_>, Fault>>()?,
        "disclaimer": typesetter.heading.brand.disclaimer.paragraphs(lang).join(" "),
    });
    templates.render("data-sheet.typ", &view)
}
