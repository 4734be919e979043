//! What `example.typ` is given: a sheet as a guide prints it, with its entries for the symbols and the index.

use serde::Serialize;

use super::{markup, sheet};
use crate::calc::record::{Entry, Source};
use crate::calc::{Reference, Text};
use crate::guide::excerpt::Excerpt;
use crate::guide::request::Detail;
use crate::words::Lang;

#[derive(Serialize)]
pub struct View {
    sheet: sheet::View,
    subject: String,
    standard: &'static str,
    omitted: Vec<String>,
    tables: Vec<String>,
    /// A key to sort by; the symbol and its meaning as Typst code, so that only those listed are ever parsed; the unit.
    symbols: Vec<[String; 4]>,
}

pub fn view(excerpt: &Excerpt, tables: Vec<String>, lang: Lang) -> View {
    let (report, text) = (excerpt.report, |text: &Text| markup::content(text, lang));
    let mut symbols = Vec::new();
    for (line, detail) in report.sheet.lines().iter().zip(&excerpt.details) {
        let Entry::Step(var) = line.entry else { continue };
        let quantity = report.sheet.quantity(var);
        // What follows a comma in a subscript only tells one use of a symbol from another.
        let symbol = quantity.def.symbol.split(',').next().unwrap_or_default();
        let is_printed = *detail > Detail::Summary || matches!(quantity.source, Source::Input(_));
        if is_printed && !symbol.contains(' ') {
            let key = format!("{} {symbol}", symbol.to_lowercase());
            let entry = [key, text(&Text::symbol(symbol)), text(&quantity.def.phrase), quantity.def.unit.label.into()];
            symbols.extend((!symbols.contains(&entry)).then_some(entry));
        }
    }
    View {
        sheet: sheet::excerpt(excerpt, lang),
        subject: text(&report.subject),
        standard: report.code,
        omitted: excerpt.omitted.iter().map(|title| text(title)).collect(),
        tables,
        symbols,
    }
}

/// `shown`, and a mark that the index of clauses finds. `form` tells a clause from an equation or a table.
pub fn cited(shown: &Text, code: &str, form: Reference, number: &str, lang: Lang) -> String {
    let runs: Vec<char> = number.chars().collect();
    let padded = runs.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()).map(|run| match run[0] {
        '0'..='9' => format!("{:0>4}", String::from_iter(run)),
        _ => String::from_iter(run),
    });
    let order = format!("{} {}", form.numbered("").plain(Lang::En), padded.collect::<String>());
    let entry = [code, &order, &form.numbered(number).plain(lang)].map(markup::string).join(",");
    format!("[#metadata(({entry}))<cetvel-clause>#{};]", markup::content(shown, lang))
}
