//! What `style.typ` and `cover.typ` are given: the brand, the title block and the words.

use std::collections::BTreeMap;

use serde_json::json;

use super::{Typesetter, figure, markup};
use crate::calc::Text;
use crate::calc::figure::Figure;
use crate::document::{Cover, Stamp};
use crate::input::brand::Named;
use crate::input::fault::Fault;
use crate::words::{Lang, Word, w};

/// Shared among the figures of one row, in points.
const FIGURES_SIZE: [f64; 2] = [460.0, 290.0];

/// Those that templates use besides their own.
const WORDS: &[&Word] = &[
    w::YDKT,
    w::GKT,
    w::DATA,
    w::RESULT,
    w::PROJECT,
    w::AUTHOR,
    w::CHECKER,
    w::REVISION,
    w::UNIT,
    w::SYMBOLS,
    w::BOOK_NUMBER,
    w::BOOK_FOREWORD,
    w::BOOK_DISCLAIMER,
    w::BOOK_DATA_SHEET,
    w::BOOK_MORE_TABLES,
    w::CHARTS_FIGURE,
];

pub fn drawings(figures: &[Figure], lang: Lang) -> Vec<String> {
    let size = [FIGURES_SIZE[0] / figures.len() as f64, FIGURES_SIZE[1]];
    figures.iter().map(|found| figure::drawing(found, size, lang)).collect()
}

/// The style file's name and text.
pub fn source(typesetter: &Typesetter, title: &Text, stamp: &Stamp) -> Result<(String, String), Fault> {
    let heading = typesetter.heading;
    let (brand, lang) = (&heading.brand, heading.lang);
    let words: BTreeMap<String, &str> =
        w::FOR_TEMPLATES.iter().chain(WORDS).map(|word| (word.key.replace('-', "_"), word.text(lang))).collect();
    let name = |named: &Option<Named>| named.as_ref().map(|named| named.name.clone());
    let view = json!({
        "words": words,
        "lang": lang.code(),
        "title": title.plain(lang),
        "stamp": stamp.text().plain(lang),
        "project": heading.project,
        "author": heading.author,
        "checker": heading.checker,
        "number": heading.number,
        "revision": heading.revision,
        "date": heading.date,
        "landscape": heading.landscape,
        "company": brand.company,
        "address": brand.address,
        "logo": name(&brand.logo).map(|name| format!("/{name}")),
        "colour": brand.colour,
        "tint": brand.tint,
        "font": name(&brand.font),
        "heading_font": name(&brand.heading_font),
    });
    Ok(("style.typ".into(), typesetter.templates.render("style.typ", &view)?))
}

pub fn cover(typesetter: &Typesetter, cover: &Cover) -> Result<String, Fault> {
    let (brand, lang) = (&typesetter.heading.brand, typesetter.heading.lang);
    let view = json!({
        "subtitle": lang.upper(&cover.subtitle.plain(lang)),
        "conditions": markup::content(&cover.conditions, lang),
        "lines": cover.lines.iter().map(|line| markup::content(line, lang)).collect::<Vec<_>>(),
        "drawings": drawings(&cover.figures, lang),
        "foreword": brand.foreword.paragraphs(lang),
        "disclaimer": brand.disclaimer.paragraphs(lang),
    });
    typesetter.templates.render("cover.typ", &view)
}
