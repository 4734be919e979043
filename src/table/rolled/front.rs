//! The opening chapters of a catalog of rolled, welded or hollow sections.

use crate::calc::figure::Figure;
use crate::calc::prelude::*;
use crate::check::rolled::wall_rule;
use crate::codes::cythye::{E, G};
use crate::codes::steel::Steel;
use crate::document::Part;
use crate::input::catalog::Profile;
use crate::input::project::Settings;
use crate::section::Shape;
use crate::section::properties::{DENSITY, Published};
use crate::section::rolled::{Rolled, Sizes, Wall};
use crate::section::sketch::Labels;
use crate::table::book::{FrontMatter, steels};

/// Drawings that fit side by side.
const MOST_DRAWINGS: usize = 3;

/// `IPE` of `IPE 300`, and `HE B` of `HE 300 B`.
fn series(profile: &Profile) -> String {
    let words = profile.name.split(|sign: char| !sign.is_alphabetic() || "xX".contains(sign));
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

fn drawing(sizes: &Sizes) -> Figure {
    let sheet = &mut Sheet::default();
    Rolled::record(sheet, sizes, Wall::Nominal, &Published::default()).sketch(sheet, Labels::Symbols)
}

pub fn front_matter(profiles: &[Profile], settings: &Settings) -> FrontMatter {
    let sized = |profile: &Profile| if let Shape::Rolled(sizes) = profile.section.shape { Some(sizes) } else { None };
    let mut kinds: Vec<Sizes> = Vec::new();
    // Start from the middle, where a series is at its most typical.
    for sizes in profiles.iter().cycle().skip(profiles.len() / 3).take(profiles.len()).filter_map(sized) {
        kinds.extend(
            kinds.iter().all(|known| std::mem::discriminant(known) != std::mem::discriminant(&sizes)).then_some(sizes),
        );
    }
    let mut names: Vec<String> = Vec::new();
    for name in profiles.iter().map(series) {
        names.extend((!names.contains(&name)).then_some(name));
    }
    let title = match names.len() {
        ..=4 => Text::fill(w::ROLLED_CATALOG_TITLE, [names.join(", ").as_str().into()]),
        _ => w::ROLLED_CATALOG_MIXED.into(),
    };
    let naming = vec![
        Part::Topic(w::NAMING.into()),
        Part::Paragraph(w::ROLLED_BASIS_NAMING.into()),
        Part::Topic(w::AXES.into()),
        Part::Paragraph(w::ROLLED_BASIS_AXES.into()),
        Part::Topic(w::READING_THE_TABLES.into()),
        Part::List(
            [w::ROLLED_READING_COLUMNS, w::ROLLED_READING_BEAMS, w::READING_COMPARE, w::READING_BETWEEN]
                .map(Text::from)
                .into(),
        ),
    ];
    FrontMatter {
        title,
        figures: kinds.iter().take(MOST_DRAWINGS).map(drawing).collect(),
        basis: basis(profiles, settings, &kinds),
        naming,
    }
}

fn basis(profiles: &[Profile], settings: &Settings, kinds: &[Sizes]) -> Vec<Part<'static>> {
    let steel = |steel: &Steel| {
        let moduli = [("E", steel.e.unwrap_or(E)), ("G", steel.g.unwrap_or(G))];
        let stresses = [("F_y", steel.fy)].into_iter().chain(steel.fu.map(|fu| ("F_u", fu))).chain(moduli);
        let values = Text::join("; ", stresses.map(|(symbol, value)| Text::stated(symbol, value, unit::MPA)));
        Text::join(": ", steel.grade.map(Text::from).into_iter().chain([values]))
    };
    let mut sections = vec![Text::fill(w::ROLLED_BASIS_PROPERTIES, [Text::number(DENSITY)])];
    sections.extend(kinds.iter().any(Sizes::is_hollow).then(|| wall_rule(settings.rolled.wall).into()));
    for assumption in profiles.iter().flat_map(|profile| &profile.section.assumptions) {
        sections.extend((!sections.contains(assumption)).then(|| assumption.clone()));
    }
    vec![
        Part::Topic(w::STANDARD_AND_METHODS.into()),
        Part::List([w::ROLLED_BASIS_STANDARD, w::BASIS_METHODS, w::BASIS_ROUNDING].map(Text::from).into()),
        Part::Topic(w::MATERIAL.into()),
        Part::List(steels(profiles).iter().map(steel).chain([w::ROLLED_BASIS_THICKNESS.into()]).collect()),
        Part::Topic(w::SECTION_PROPERTIES.into()),
        Part::List(sections),
        Part::Topic(w::ROLLED_BASIS_STRENGTHS.into()),
        Part::List(
            [w::ROLLED_BASIS_COMPRESSION, w::ROLLED_BASIS_FLEXURE, w::ROLLED_BASIS_SHEAR].map(Text::from).into(),
        ),
        Part::Topic(w::OUT_OF_SCOPE.into()),
        Part::Paragraph(w::BASIS_SCOPE.into()),
    ]
}
