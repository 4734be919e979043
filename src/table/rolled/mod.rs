//! The tables of a catalog of rolled, welded or hollow sections.

mod compression;
mod flexure;
mod front;
mod properties;
mod strengths;

pub use front::front_matter;

use super::profile::{Computed, Listing};
use super::{Cell, Column, Datum, Style, Table, Topic};
use crate::calc::prelude::*;
use crate::check::rolled::{basis, wall_rule};
use crate::codes::cythye::EDITION;
use crate::codes::cythye::members::Member;
use crate::section::properties::Published;
use crate::section::rolled::{Rolled, Sizes};

/// Its basis is the section with its nominal wall.
type Work<'a> = super::profile::Work<'a, Rolled>;

type Chapter = fn(&mut Work, &Member);

/// Strength columns that fit across a page.
const COLUMNS_ON_A_PAGE: usize = 5;

/// A profile's sheet works through the tabulated length nearest to this, in mm.
const WORKED_LENGTH: f64 = 3000.0;

pub fn compute(listing: Listing, sizes: &Sizes) -> Computed {
    let (profile, wall, mut sheet) = (listing.profile, listing.settings.rolled.wall, Sheet::default());
    let member = basis(&mut sheet, &profile.section, sizes, &profile.steel, wall, &Published::default());
    // The many thicknesses of one size stand together, and an I or a channel has only one.
    let series =
        if matches!(sizes, Sizes::I(_) | Sizes::Channel(_)) { (sizes.depth() / 200.0).ceil() } else { sizes.depth() };
    let mut work = Work::new(listing, sheet, Rolled::nominal(sizes), series);
    properties::add(&mut work, member.as_ref().ok());
    match &member {
        Ok(member) => {
            let chapters: [(Topic, Chapter); 4] = [
                (strengths::TENSION, strengths::tension),
                (Topic::COMPRESSION, compression::add),
                (Topic::FLEXURE, flexure::add),
                (Topic::SHEAR, strengths::shear),
            ];
            let wanted = chapters.into_iter().filter(|(topic, _)| listing.settings.wants(*topic));
            wanted.for_each(|(_, add)| add(&mut work, member));
            super::joints::add_section(&mut work, member);
        }
        Err(reason) => {
            work.refused(&mut Table::new(Topic::PROPERTIES, "", ""), reason);
            work.sheet.not_covered(reason.clone());
        }
    }
    work.finish(EDITION)
}

/// A table of strengths, with the notes that every one of them needs.
fn table(work: &Work, member: &Member, topic: Topic, title: Text, tab: Text, factors: &[(&str, Factors)]) -> Table {
    let mut table = Table::new(topic, title, tab);
    let stated = factors.iter().flat_map(|(tag, factors)| {
        [("φ", factors.phi), ("Ω", factors.omega)]
            .map(|(letter, value)| Text::equation(&format!("{letter}_{tag}"), Text::fixed(value, 2)))
    });
    table.conditions = Text::join(" · ", stated);
    if member.section.sizes.is_hollow() {
        table.note(wall_rule(work.settings.rolled.wall));
    }
    if member.fy.value() != work.profile.steel.fy {
        table.note(Text::fill(
            w::ROLLED_NOTE_THICK,
            [work.profile.section.title(), Text::stated("F_y", member.fy.value(), unit::MPA)],
        ));
    }
    table
}

fn mass(work: &Work) -> (Column, Cell) {
    (Column::of(Def::new("m", unit::KG_M, w::MASS), Style::Figures(3)), work.basis.gross.mass.into())
}

fn cell(work: &mut Work, table: &mut Table, strength: &Result<Strength, NotCovered>) -> Cell {
    match strength {
        Ok(strength) => Cell::strength(strength, false, false),
        Err(reason) => work.refused(table, reason),
    }
}

/// The nominal and the two available strengths under `keys`, and what governs.
fn data(keys: [&'static str; 3], strength: Option<&Strength>) -> Vec<(&'static str, Datum)> {
    let values =
        strength.map(|it| [it.nominal, it.available.ydkt, it.available.gkt].map(|var| Datum::of(var, it.action.unit)));
    let governing = ("governing", strength.map_or("not-covered", |it| it.governing.key).into());
    keys.into_iter().zip(values.unwrap_or([const { Datum::Blank }; 3])).chain([governing]).collect()
}

/// A table's title and tab for each page of `lengths`.
fn pages<'a>(lengths: &'a [f64], title: &'static Word, tab: &'a str) -> impl Iterator<Item = (Text, Text, &'a [f64])> {
    lengths.chunks(COLUMNS_ON_A_PAGE).map(move |page| {
        let range = Text::join("–", [Text::number(page[0] / 1e3), Text::Amount(page[page.len() - 1], unit::M)]);
        (Text::join(" · ", [title.into(), range.clone()]), Text::join(" ", [tab.into(), range]), page)
    })
}

fn worked_length(lengths: &[f64]) -> f64 {
    lengths
        .iter()
        .copied()
        .min_by(|a, b| (a - WORKED_LENGTH).abs().total_cmp(&(b - WORKED_LENGTH).abs()))
        .unwrap_or(WORKED_LENGTH)
}
