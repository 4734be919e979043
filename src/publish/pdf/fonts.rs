//! The embedded fonts and a project's own. The machine's are never used, so that every machine prints the same pages.

use std::sync::LazyLock;

use typst::foundations::Bytes;
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;

use crate::input::brand::{Brand, Named};
use crate::input::fault::Log;

static EMBEDDED: LazyLock<Vec<Font>> =
    LazyLock::new(|| typst_assets::fonts().flat_map(|data| Font::iter(Bytes::new(data))).collect());

pub struct Fonts {
    pub book: LazyHash<FontBook>,
    pub all: Vec<Font>,
}

impl Fonts {
    pub fn new(brand: &Brand, log: &Log) -> Fonts {
        let mut all = EMBEDDED.clone();
        for (Named { name, place }, data) in &brand.font_files {
            let before = all.len();
            all.extend(Font::iter(Bytes::new(data.clone())));
            if all.len() == before {
                log.error(place.fault(format!("{name} is not a TrueType or OpenType font")));
            }
        }
        let book = FontBook::from_fonts(&all);
        for Named { name, place } in brand.font.iter().chain(&brand.heading_font) {
            if !book.contains_family(&name.to_lowercase()) {
                let known: Vec<&str> = book.families().map(|(family, _)| family).collect();
                let hint = format!("list its files under `font_files`, or choose one of: {}", known.join(", "));
                log.error(place.fault(format!("there is no font named `{name}`")).hint(hint));
            }
        }
        Fonts { book: LazyHash::new(book), all }
    }
}
