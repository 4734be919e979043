//! The opening chapters of a catalog of cold-formed sections.

use crate::calc::figure::Figure;
use crate::calc::prelude::*;
use crate::check::cold_formed;
use crate::codes::aisi_s100;
use crate::codes::steel::Steel;
use crate::document::Part;
use crate::input::catalog::Profile;
use crate::input::project::Settings;
use crate::section::Shape;
use crate::section::channel::{ChannelSizes, Family};
use crate::section::properties::{DENSITY, Published};
use crate::section::sketch::{self, Labels};
use crate::table::book::{FrontMatter, steels};

pub fn front_matter(profiles: &[Profile], settings: &Settings) -> FrontMatter {
    let front = Front { profiles, settings };
    let samples = front.samples();
    let letters = Text::join(", ", samples.iter().map(|(_, sizes)| sizes.family.letter().into()));
    FrontMatter {
        title: Text::fill(w::CATALOG_TITLE, [letters]),
        figures: samples.iter().map(|(_, sizes)| front.drawing(sizes)).collect(),
        basis: front.basis(),
        naming: front.naming(),
    }
}

struct Front<'a> {
    profiles: &'a [Profile],
    settings: &'a Settings,
}

impl<'a> Front<'a> {
    /// For each family, the profile with the most to show in a drawing.
    fn samples(&self) -> Vec<(&'a Profile, &'a ChannelSizes)> {
        let sized = self.profiles.iter().filter_map(|profile| match &profile.section.shape {
            Shape::Channel(sizes) => Some((profile, sizes)),
            Shape::Rolled(_) => None,
        });
        let detail = |(_, sizes): &(&Profile, &ChannelSizes)| {
            let is_clear =
                (2.0..=3.0).contains(&(sizes.depth / sizes.top.width)) && sizes.thickness >= sizes.depth / 80.0;
            (!sizes.has_equal_flanges(), sizes.top.is_sloped(), sizes.top.is_lipped(), is_clear)
        };
        let of = |family: Family| sized.clone().rev().filter(|(_, sizes)| sizes.family == family).max_by_key(detail);
        [Family::Z, Family::C].into_iter().filter_map(of).collect()
    }

    fn drawing(&self, sizes: &ChannelSizes) -> Figure {
        let sheet = &mut Sheet::default();
        let (shape, line, gross) =
            cold_formed::geometry(sheet, sizes, self.settings.cold_formed.convention, &Published::default());
        sketch::channel(sheet, &shape, &line, &gross, Labels::Symbols)
    }

    fn basis(&self) -> Vec<Part<'static>> {
        let steels = steels(self.profiles);
        let steel = |steel: &Steel| {
            let moduli = [("E", steel.e.unwrap_or(aisi_s100::E)), ("G", steel.g.unwrap_or(aisi_s100::G))];
            let stresses = [("F_y", steel.fy)].into_iter().chain(steel.fu.map(|fu| ("F_u", fu))).chain(moduli);
            let values = Text::join("; ", stresses.map(|(symbol, value)| Text::stated(symbol, value, unit::MPA)));
            Text::join(": ", steel.grade.map(Text::from).into_iter().chain([values]))
        };
        let constants = Text::fill(w::BASIS_CONSTANTS, [Text::number(aisi_s100::POISSON), Text::number(DENSITY)]);
        let options = &self.settings.cold_formed;
        let mut sections: Vec<Text> =
            vec![options.convention.description().into(), w::BASIS_THICKNESS.into(), w::BASIS_LIMITS.into()];
        for assumption in self.profiles.iter().flat_map(|profile| &profile.section.assumptions) {
            sections.extend((!sections.contains(assumption)).then(|| assumption.clone()));
        }

        let mut columns: Vec<Text> = vec![w::BASIS_COMPRESSION.into(), w::BASIS_LENGTHS.into()];
        let samples = self.samples();
        columns
            .extend(samples.iter().any(|(_, sizes)| sizes.family == Family::Z).then(|| w::AISI_MINOR_AXIS_RULE.into()));
        if samples.iter().any(|(_, sizes)| !sizes.has_equal_flanges()) {
            columns.extend([w::AISI_UNSYMMETRIC_RULE, w::AISI_WEAKER_FLANGE].map(Text::from));
        }
        columns.extend(
            (options.k_phi.is_none() && options.restraint_spacing.is_none()).then(|| w::BASIS_NO_RESTRAINT.into()),
        );
        vec![
            Part::Topic(w::STANDARD_AND_METHODS.into()),
            Part::List([w::BASIS_STANDARD, w::BASIS_METHODS, w::BASIS_ROUNDING].map(Text::from).into()),
            Part::Topic(w::MATERIAL.into()),
            Part::List(steels.iter().map(steel).chain([constants]).collect()),
            Part::Topic(w::SECTION_PROPERTIES.into()),
            Part::List(sections),
            Part::Topic(w::COMPRESSION.into()),
            Part::List(columns),
            Part::Topic(w::OUT_OF_SCOPE.into()),
            Part::Paragraph(w::BASIS_SCOPE.into()),
        ]
    }

    fn naming(&self) -> Vec<Part<'static>> {
        let (_, sizes) = self.samples()[0];
        let size =
            |symbol: &str, value: f64, meaning: &'static Word| (Text::stated(symbol, value, unit::MM), meaning.into());
        let mut key = vec![
            (sizes.family.letter().into(), w::KEY_SHAPE.into()),
            size("H", sizes.depth, w::KEY_DEPTH),
            size("B", sizes.top.width, w::KEY_WIDTH),
        ];
        key.extend(sizes.top.is_lipped().then(|| size("C", sizes.top.lip, w::KEY_LIP)));
        key.push(size("t", sizes.thickness, w::KEY_THICKNESS));
        vec![
            Part::Topic(w::NAMING.into()),
            Part::Paragraph(Text::fill(w::NAMING_EXAMPLE, [sizes.designation()])),
            Part::Key(key),
            Part::Topic(w::AXES.into()),
            Part::Paragraph(w::AXES_NOTE.into()),
            Part::Topic(w::READING_THE_TABLES.into()),
            Part::List([w::READING_LENGTHS, w::READING_COMPARE, w::READING_BETWEEN].map(Text::from).into()),
        ]
    }
}
