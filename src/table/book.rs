//! Arranges a catalog's tables into a book.

use super::plot::Plot;
use super::{Table, Tables, cold_formed, rolled};
use crate::calc::figure::Figure;
use crate::calc::prelude::*;
use crate::calc::record::Entry;
use crate::check::Report;
use crate::codes::steel::Steel;
use crate::document::{Cover, DataSheet, Document, Part, Stamp};
use crate::input::catalog::Profile;
use crate::input::project::{Heading, Settings};
use crate::section::Shape;

/// What a kind of section has to say before the tables.
pub struct FrontMatter {
    pub title: Text,
    pub figures: Vec<Figure>,
    pub basis: Vec<Part<'static>>,
    pub naming: Vec<Part<'static>>,
}

pub struct Book<'a> {
    /// Not empty.
    pub profiles: &'a [Profile],
    pub settings: &'a Settings,
    pub stamp: &'a Stamp,
    pub tables: &'a [Table],
    pub plots: &'a [Plot],
    pub worked: &'a Report,
    pub data_sheets: &'a [DataSheet],
}

pub fn steels(profiles: &[Profile]) -> Vec<Steel> {
    let mut steels = Vec::new();
    for profile in profiles {
        steels.extend((!steels.contains(&profile.steel)).then_some(profile.steel));
    }
    steels
}

impl<'a> Book<'a> {
    /// The grades, which head every page.
    pub fn conditions(&self) -> Text {
        match &steels(self.profiles)[..] {
            [only] => only.description(),
            _ => grades(self.profiles),
        }
    }

    /// Each kind of section has its say.
    fn front_matter(&self) -> FrontMatter {
        let (hot, cold): (Vec<Profile>, Vec<Profile>) =
            self.profiles.iter().cloned().partition(|profile| matches!(profile.section.shape, Shape::Rolled(_)));
        if cold.is_empty() {
            return rolled::front_matter(&hot, self.settings);
        }
        let mut front = cold_formed::front::front_matter(&cold, self.settings);
        if !hot.is_empty() {
            let FrontMatter { title, figures, basis, naming } = rolled::front_matter(&hot, self.settings);
            front.title = Text::join("; ", [front.title, title]);
            front.figures.extend(figures);
            front.basis.extend(basis);
            front.naming.extend(naming);
        }
        front
    }

    fn title(&self, usual: Text) -> Text {
        self.settings.title.as_deref().map_or(usual, Text::from)
    }

    /// From the basis to the data sheets.
    fn chapters(&self, front: FrontMatter, with_naming: bool) -> Vec<Part<'a>> {
        let mut parts = vec![Part::Chapter(w::BASIS.into())];
        parts.extend(front.basis);
        if with_naming {
            parts.extend([Part::Chapter(w::SECTION_AND_NAMING.into()), Part::Figures(front.figures)]);
            parts.extend(front.naming);
        }
        let mut topic = None;
        for table in self.tables {
            if topic.replace(table.topic) != Some(table.topic) {
                parts.push(Part::Chapter(table.topic.title.into()));
            }
            parts.push(Part::Table(table));
        }
        parts.extend(self.plots.first().map(|plot| Part::Chapter(plot.topic.title.into())));
        parts.extend(self.plots.iter().map(Part::Plot));
        if !self.data_sheets.is_empty() {
            parts.push(Part::Chapter(w::BOOK_DATA_SHEETS.into()));
            parts.extend(self.data_sheets.iter().map(Part::DataSheet));
        }
        parts
    }

    pub fn document(&self) -> Document<'a> {
        let front = self.front_matter();
        let title = self.title(front.title.clone());
        let cover = cover(self.profiles.len(), self.conditions(), self.stamp, front.figures.clone());
        let mut parts = self.chapters(front, true);
        parts.extend([Part::Chapter(w::WORKED_EXAMPLE.into()), Part::Sheet(self.worked)]);
        parts.extend([Part::Chapter(w::SYMBOLS.into()), Part::Symbols(symbols(self.tables, [self.worked]))]);
        Document { title, heading: &self.settings.heading, stamp: self.stamp, cover: Some(cover), parts }
    }
}

fn cover(profiles: usize, conditions: Text, stamp: &Stamp, figures: Vec<Figure>) -> Cover {
    let count = Text::fill(w::PROFILE_COUNT, [Text::number(profiles as f64)]);
    let lines = vec![count, Text::join(" · ", [stamp.standard.as_str().into(), w::BOTH_METHODS.into()])];
    Cover { subtitle: w::CATALOG_SUBTITLE.into(), conditions, lines, figures }
}

/// Several catalogs between two covers: a division for each, then the sweeps, a worked example for each standard, and
/// the symbols.
pub fn volume<'a>(
    books: &[Book<'a>],
    sweeps: &[&'a Tables],
    title: Text,
    heading: &'a Heading,
    stamp: &'a Stamp,
) -> Document<'a> {
    const MOST_FIGURES: usize = 3;
    let (mut parts, mut figures, mut count, mut worked) = (Vec::new(), Vec::new(), 0, Vec::<&Report>::new());
    for (at, book) in books.iter().enumerate() {
        let sections = |book: &Book<'a>| book.profiles.iter().map(|profile| &profile.section);
        // The same sections in another grade are drawn, named and counted once.
        let is_new = !books[..at].iter().any(|earlier| sections(earlier).eq(sections(book)));
        let front = book.front_matter();
        if is_new {
            figures.extend(front.figures.iter().cloned());
            count += book.profiles.len();
        }
        let title = Text::join(" · ", [book.title(front.title.clone()), grades(book.profiles)]);
        parts.push(Part::Division { title, conditions: book.conditions() });
        parts.extend(book.chapters(front, is_new));
        worked.extend(worked.iter().all(|known| known.code != book.worked.code).then_some(book.worked));
    }
    parts.push(Part::Division { title: w::BOOK_APPENDICES.into(), conditions: Text::default() });
    parts.extend((!sweeps.is_empty()).then(|| Part::Chapter(w::SWEEPS.into())));
    parts.extend(sweeps.iter().flat_map(|sweep| sweep.parts()));
    parts.extend(worked.iter().flat_map(|report| [Part::Chapter(w::WORKED_EXAMPLE.into()), Part::Sheet(report)]));
    let tables = books.iter().flat_map(|book| book.tables);
    parts.extend([Part::Chapter(w::SYMBOLS.into()), Part::Symbols(symbols(tables, worked))]);

    figures.truncate(MOST_FIGURES);
    let profiles: Vec<Profile> = books.iter().flat_map(|book| book.profiles).cloned().collect();
    Document { title, heading, stamp, cover: Some(cover(count, grades(&profiles), stamp, figures)), parts }
}

fn grades(profiles: &[Profile]) -> Text {
    Text::join(", ", steels(profiles).iter().map(Steel::name))
}

/// Those of the tables and the worked sheets, Latin before Greek.
fn symbols<'a>(tables: impl IntoIterator<Item = &'a Table>, worked: impl IntoIterator<Item = &'a Report>) -> Vec<Def> {
    let on_sheets = worked.into_iter().flat_map(|Report { sheet, .. }| {
        sheet.lines().iter().filter(|line| line.printed).filter_map(|line| match line.entry {
            Entry::Step(var) => Some(&sheet.quantity(var).def),
            _ => None,
        })
    });
    let in_tables = tables.into_iter().flat_map(|table| &table.columns).filter_map(|column| column.def.as_ref());
    let mut symbols: Vec<Def> = in_tables.chain(on_sheets).cloned().collect();
    symbols.sort_by_key(|def| (def.symbol.to_lowercase(), def.symbol.clone()));
    symbols.dedup_by(|a, b| a.symbol == b.symbol);
    symbols
}
