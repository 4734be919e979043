//! Arranges a catalog's tables into a book.

use super::{Table, cold_formed, rolled};
use crate::calc::figure::Figure;
use crate::calc::prelude::*;
use crate::calc::record::Entry;
use crate::check::Report;
use crate::codes::steel::Steel;
use crate::document::{Cover, Document, Part, Stamp};
use crate::input::catalog::Profile;
use crate::input::project::Settings;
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
    pub worked: &'a Report,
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
            several => Text::join(", ", several.iter().map(Steel::name)),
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

    pub fn document(&self) -> Document<'a> {
        let FrontMatter { title, figures, basis, naming } = self.front_matter();
        let mut parts = vec![Part::Chapter(w::BASIS.into())];
        parts.extend(basis);
        parts.extend([Part::Chapter(w::SECTION_AND_NAMING.into()), Part::Figures(figures.clone())]);
        parts.extend(naming);

        let mut topic = None;
        for table in self.tables {
            if topic.replace(table.topic) != Some(table.topic) {
                parts.push(Part::Chapter(table.topic.title.into()));
            }
            parts.push(Part::Table(table));
        }
        parts.extend([Part::Chapter(w::WORKED_EXAMPLE.into()), Part::Sheet(self.worked)]);
        parts.extend([Part::Chapter(w::SYMBOLS.into()), Part::Symbols(self.symbols())]);

        let count = Text::fill(w::PROFILE_COUNT, [Text::number(self.profiles.len() as f64)]);
        let lines = vec![count, Text::join(" · ", [self.stamp.standard.as_str().into(), w::BOTH_METHODS.into()])];
        let cover = Cover { subtitle: w::CATALOG_SUBTITLE.into(), conditions: self.conditions(), lines, figures };
        Document {
            title: self.settings.title.as_deref().map_or(title, Text::from),
            heading: &self.settings.heading,
            stamp: self.stamp,
            cover: Some(cover),
            parts,
        }
    }

    /// Those of the tables and the worked sheet, Latin before Greek.
    fn symbols(&self) -> Vec<Def> {
        let sheet = &self.worked.sheet;
        let on_sheet = sheet.lines().iter().filter(|line| line.printed).filter_map(|line| match line.entry {
            Entry::Step(var) => Some(&sheet.quantity(var).def),
            _ => None,
        });
        let in_tables = self.tables.iter().flat_map(|table| &table.columns).filter_map(|column| column.def.as_ref());
        let mut symbols: Vec<Def> = in_tables.chain(on_sheet).cloned().collect();
        symbols.sort_by_key(|def| (def.symbol.to_lowercase(), def.symbol.clone()));
        symbols.dedup_by(|a, b| a.symbol == b.symbol);
        symbols
    }
}
