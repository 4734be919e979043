//! The publisher's identity: `[brand]` in a project, and the templates that the project replaces.

use std::fmt;
use std::sync::Arc;

use super::fault::Place;
use super::fields::{Fields, Given};
use super::folder::Folder;
use crate::words::Lang;

pub const TEMPLATE_FOLDER: &str = "templates";

macro_rules! templates {
    ($($name:literal),*) => { [$(($name, include_str!(concat!("../../templates/", $name)))),*] };
}

/// The built-in templates, by name.
pub const TEMPLATES: &[(&str, &str)] = &templates!(
    "style.typ",
    "cover.typ",
    "document.typ",
    "sheet.typ",
    "table.typ",
    "chart.typ",
    "data-sheet.typ",
    "guide.typ",
    "chapter.typ",
    "example.typ"
);

/// Text in a colour lighter than this, on a scale of 0 to 1, is hard to read on white.
const PALEST_INK: f64 = 0.6;

/// A user's text, the same in both languages or given for each.
#[derive(Clone, Debug, Default)]
pub struct Wording {
    tr: String,
    en: String,
}

impl Wording {
    pub fn new(text: impl Fn(Lang) -> String) -> Wording {
        Wording { tr: text(Lang::Tr), en: text(Lang::En) }
    }

    pub fn read(given: Given) -> Option<Wording> {
        Wording::read_with(given, Given::text)
    }

    pub fn read_with<'a>(given: Given<'a>, read: impl Fn(Given<'a>) -> Option<String>) -> Option<Wording> {
        if !given.is_table() {
            return read(given).map(|text| Wording { tr: text.clone(), en: text });
        }
        let fields = given.table()?;
        let [tr, en] = ["tr", "en"].map(|code| fields.need(code).and_then(&read));
        Some(Wording { tr: tr?, en: en? })
    }

    pub fn text(&self, lang: Lang) -> &str {
        match lang {
            Lang::Tr => &self.tr,
            Lang::En => &self.en,
        }
    }

    /// Blank lines part them.
    pub fn paragraphs(&self, lang: Lang) -> Vec<String> {
        let lines: Vec<&str> = self.text(lang).lines().map(str::trim).collect();
        lines.split(|line| line.is_empty()).filter(|lines| !lines.is_empty()).map(|lines| lines.join(" ")).collect()
    }
}

/// Something that can only be judged later, and where the project names it.
#[derive(Clone)]
pub struct Named {
    pub name: String,
    pub place: Place,
}

/// Without the place, which must not reach an input digest.
impl fmt::Debug for Named {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.name.fmt(f)
    }
}

impl Named {
    pub fn read(given: Given) -> Option<Named> {
        Some(Named { name: given.text()?, place: given.node.place.clone() })
    }
}

#[derive(Clone, Default)]
pub struct Brand {
    /// What pages may read; nothing, outside a project.
    pub folder: Option<Folder>,
    pub company: String,
    pub address: Vec<String>,
    pub logo: Option<Named>,
    /// As `#rrggbb`.
    pub colour: Option<String>,
    pub tint: Option<String>,
    pub font: Option<Named>,
    pub heading_font: Option<Named>,
    pub font_files: Vec<(Named, Arc<[u8]>)>,
    pub foreword: Wording,
    pub disclaimer: Wording,
    /// The project's own, by the names of those that they replace.
    pub templates: Vec<(Named, String)>,
}

/// Input digests are taken from `Debug`. A brand changes no number, and its paths differ from one machine to the next.
impl fmt::Debug for Brand {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("Brand")
    }
}

impl Brand {
    pub fn read(project: &Fields, folder: &Folder) -> Brand {
        let replaced = |(name, _): &(&str, &str)| {
            let path = format!("{TEMPLATE_FOLDER}/{name}");
            folder.join(&path).symlink_metadata().ok()?;
            Some((Named { name: name.to_string(), place: folder.place(&path) }, project.log.ok(folder.text(&path))?))
        };
        let templates = TEMPLATES.iter().filter_map(replaced).collect();
        let plain = Brand { folder: Some(folder.clone()), templates, ..Brand::default() };
        let Some(fields) = project.table("brand") else { return plain };

        let file = |given: Given| Some(Named { name: folder.named(&given.text()?, given)?, ..Named::read(given)? });
        let font_file = |given: Given| {
            let found = file(given)?;
            let bytes = fields.log.ok(folder.bytes(&found.name))?;
            Some((found, bytes.into()))
        };
        let wording = |key| fields.get(key).and_then(Wording::read).unwrap_or_default();
        Brand {
            company: fields.text("company").unwrap_or_default(),
            address: fields.get("address").and_then(|lines| lines.list(Given::text)).unwrap_or_default(),
            logo: fields.get("logo").and_then(file),
            colour: fields.either("colour", "color").and_then(ink),
            tint: fields.get("tint").and_then(colour).map(|(text, _)| text),
            font: fields.get("font").and_then(Named::read),
            heading_font: fields.get("heading_font").and_then(Named::read),
            font_files: fields.get("font_files").and_then(|files| files.list(font_file)).unwrap_or_default(),
            foreword: wording("foreword"),
            disclaimer: wording("disclaimer"),
            ..plain
        }
    }
}

/// The colour as written, and its lightness.
fn colour(given: Given) -> Option<(String, f64)> {
    let text = given.text()?;
    let digits = text.strip_prefix('#').filter(|hex| hex.len() == 6 && hex.bytes().all(|it| it.is_ascii_hexdigit()));
    let Some([_, red, green, blue]) = digits.and_then(|hex| u32::from_str_radix(hex, 16).ok()).map(u32::to_be_bytes)
    else {
        return given.refuse("must be # and six hexadecimal digits, as in \"#1c3a5e\"");
    };
    Some((text, (0.299 * f64::from(red) + 0.587 * f64::from(green) + 0.114 * f64::from(blue)) / 255.0))
}

fn ink(given: Given) -> Option<String> {
    let (text, lightness) = colour(given)?;
    if lightness > PALEST_INK {
        given.log.warn(given.fault("is pale, and headings printed in it will be hard to read"));
    }
    Some(text)
}
