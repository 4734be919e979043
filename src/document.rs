//! What is to be published, in no particular format.

use crate::calc::Text;
use crate::calc::figure::Figure;
use crate::calc::record::Def;
use crate::check::Report;
use crate::input::project::Heading;
use crate::table::Table;
use crate::table::plot::Plot;

/// What every file says of its origin.
#[derive(Clone, Debug)]
pub struct Stamp {
    /// The standards, with their editions.
    pub standard: String,
    pub digest: String,
}

pub const PROGRAM: &str = concat!("cetvel ", env!("CARGO_PKG_VERSION"));

impl Stamp {
    /// `inputs` are as they were understood, so that the same inputs saved another way give the same digest.
    pub fn new<'a>(codes: impl IntoIterator<Item = &'a str>, inputs: &impl std::fmt::Debug) -> Stamp {
        use sha2::{Digest, Sha256};
        let mut distinct: Vec<&str> = Vec::new();
        for code in codes {
            distinct.extend((!distinct.contains(&code)).then_some(code));
        }
        let digest = Sha256::digest(format!("{inputs:?}")).iter().take(4).map(|byte| format!("{byte:02x}")).collect();
        Stamp { standard: distinct.join(", "), digest }
    }

    pub fn text(&self) -> Text {
        let digest = Text::fill(crate::words::w::INPUT_DIGEST, [self.digest.as_str().into()]);
        Text::join(" · ", [self.standard.as_str().into(), PROGRAM.into(), digest])
    }
}

#[derive(Clone, Debug)]
pub struct Document<'a> {
    pub title: Text,
    pub heading: &'a Heading,
    pub stamp: &'a Stamp,
    /// A book has a cover, contents and chapters; without a cover the document is a set of sheets.
    pub cover: Option<Cover>,
    pub parts: Vec<Part<'a>>,
}

#[derive(Clone, Debug)]
pub struct Cover {
    pub subtitle: Text,
    /// The grade and the like, which also head every page.
    pub conditions: Text,
    pub lines: Vec<Text>,
    pub figures: Vec<Figure>,
}

#[derive(Clone, Debug)]
pub enum Part<'a> {
    /// Starts a share of a volume that has chapters and a running head of its own.
    Division {
        title: Text,
        conditions: Text,
    },
    /// Starts a new page.
    Chapter(Text),
    Topic(Text),
    Paragraph(Text),
    List(Vec<Text>),
    /// Side by side.
    Figures(Vec<Figure>),
    /// Terms and what they mean.
    Key(Vec<(Text, Text)>),
    Table(&'a Table),
    Plot(&'a Plot),
    Sheet(&'a Report),
    Symbols(Vec<Def>),
    DataSheet(&'a DataSheet),
}

/// One profile on one page.
#[derive(Clone, Debug)]
pub struct DataSheet {
    pub title: Text,
    pub conditions: Text,
    pub sketch: Option<Figure>,
    /// Symbols and their values.
    pub properties: Vec<(Text, Text)>,
    pub notes: Vec<Text>,
    /// The most wanted first, since those that find no room are left out.
    pub tables: Vec<Table>,
}
