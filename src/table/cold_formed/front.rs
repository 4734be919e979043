//! The opening chapters of a catalog of cold-formed sections.

use crate::calc::figure::Figure;
use crate::calc::prelude::*;
use crate::check::cold_formed::basis;
use crate::codes::aisi_s100::{self, Design};
use crate::codes::steel::Steel;
use crate::document::Part;
use crate::input::catalog::Profile;
use crate::input::project::Settings;
use crate::section::Shape;
use crate::section::channel::{ChannelSizes, Family};
use crate::section::properties::{DENSITY, Published};
use crate::section::sketch::Labels;
use crate::table::Topic;
use crate::table::book::{FrontMatter, steels};

pub fn front_matter(profiles: &[Profile], settings: &Settings) -> FrontMatter {
    let front = Front { profiles, settings };
    let mut shapes: Vec<(Text, &Shape)> =
        front.samples().iter().map(|(profile, sizes)| (sizes.family.letter().into(), &profile.section.shape)).collect();
    // The profile of each folded family with the most sizes to show.
    let mut folded: Vec<(usize, Text, &Shape)> = Vec::new();
    for profile in profiles {
        let Shape::Folded(outline) = &profile.section.shape else { continue };
        let entry = (outline.sizes.len(), outline.family.name().into(), &profile.section.shape);
        match folded.iter_mut().find(|(_, name, _)| *name == entry.1) {
            None => folded.push(entry),
            Some(known) if known.0 < entry.0 => *known = entry,
            Some(_) => {}
        }
    }
    shapes.extend(folded.into_iter().map(|(_, name, shape)| (name, shape)));
    FrontMatter {
        title: Text::fill(w::CATALOG_TITLE, [Text::join(", ", shapes.iter().map(|(name, _)| name.clone()))]),
        figures: shapes.iter().filter_map(|(_, shape)| front.drawing(shape)).collect(),
        basis: front.basis(),
        naming: front.naming(shapes[0].1),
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
            _ => None,
        });
        let detail = |(_, sizes): &(&Profile, &ChannelSizes)| {
            let is_clear =
                (2.0..=3.0).contains(&(sizes.depth / sizes.top.width)) && sizes.thickness >= sizes.depth / 80.0;
            (!sizes.has_equal_flanges(), sizes.top.is_sloped(), sizes.top.is_lipped(), is_clear)
        };
        let of = |family: Family| sized.clone().rev().filter(|(_, sizes)| sizes.family == family).max_by_key(detail);
        [Family::Z, Family::C].into_iter().filter_map(of).collect()
    }

    fn drawing(&self, shape: &Shape) -> Option<Figure> {
        let mut sheet = Sheet::default();
        basis::geometry(
            &mut sheet,
            shape,
            self.settings.cold_formed.convention_of(shape),
            &Published::default(),
            Labels::Symbols,
        )?;
        sheet.sketch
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
        let mut sections: Vec<Text> = Vec::new();
        let shapes = || self.profiles.iter().map(|profile| &profile.section.shape);
        let conventions = shapes().map(|shape| options.convention_of(shape).description());
        let designs = shapes().map(|shape| {
            if options.design_of(shape) == Design::DirectStrength { w::BASIS_DIRECT } else { w::BASIS_WIDTHS }
        });
        let general = conventions.chain(designs).chain([w::BASIS_THICKNESS, w::BASIS_LIMITS]).map(Text::from);
        for remark in
            general.chain(self.profiles.iter().flat_map(|profile| profile.section.assumptions.iter().cloned()))
        {
            sections.extend((!sections.contains(&remark)).then_some(remark));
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
        let mut beams: Vec<Text> = vec![w::BASIS_FLEXURE.into()];
        beams.extend(samples.iter().any(|(_, sizes)| sizes.family == Family::Z).then(|| w::RESTRAINED_BENDING.into()));
        beams.extend(samples.iter().any(|(_, sizes)| !sizes.has_equal_flanges()).then(|| w::UNSYMMETRIC_BEAM.into()));
        let chapters =
            [(Topic::COMPRESSION, columns), (Topic::FLEXURE, beams), (Topic::SHEAR, vec![w::BASIS_SHEAR.into()])];
        let chapters = chapters.into_iter().filter(|(topic, _)| self.settings.wants(*topic));
        let mut parts = vec![
            Part::Topic(w::STANDARD_AND_METHODS.into()),
            Part::List([w::BASIS_STANDARD, w::BASIS_METHODS, w::BASIS_ROUNDING].map(Text::from).into()),
            Part::Topic(w::MATERIAL.into()),
            Part::List(steels.iter().map(steel).chain([constants]).collect()),
            Part::Topic(w::SECTION_PROPERTIES.into()),
            Part::List(sections),
        ];
        parts.extend(chapters.flat_map(|(topic, items)| [Part::Topic(topic.title.into()), Part::List(items)]));
        parts.extend([Part::Topic(w::OUT_OF_SCOPE.into()), Part::Paragraph(w::BASIS_SCOPE.into())]);
        parts
    }

    fn naming(&self, sample: &Shape) -> Vec<Part<'static>> {
        let size = |symbol: &str, value: f64, meaning: &'static Word| {
            (Text::stated(symbol, value, unit::MM), Text::from(meaning))
        };
        let key = match sample {
            Shape::Channel(sizes) => {
                let mut key = vec![
                    (sizes.family.letter().into(), w::KEY_SHAPE.into()),
                    size("H", sizes.depth, w::KEY_DEPTH),
                    size("B", sizes.top.width, w::KEY_WIDTH),
                ];
                key.extend(sizes.top.is_lipped().then(|| size("C", sizes.top.lip, w::KEY_LIP)));
                key.push(size("t", sizes.thickness, w::KEY_THICKNESS));
                key
            }
            Shape::Folded(outline) => {
                let sizes = outline
                    .sizes
                    .iter()
                    .map(|size| (Text::stated(size.symbol, size.value, size.unit), size.phrase.clone()));
                sizes.chain([size("t", outline.thickness, w::THICKNESS)]).collect()
            }
            Shape::Rolled(_) => Vec::new(),
        };
        let lengths = self.settings.wants(Topic::COMPRESSION).then_some(w::READING_LENGTHS);
        vec![
            Part::Topic(w::NAMING.into()),
            Part::Paragraph(Text::fill(w::NAMING_EXAMPLE, [sample.designation()])),
            Part::Key(key),
            Part::Topic(w::AXES.into()),
            Part::Paragraph(w::AXES_NOTE.into()),
            Part::Topic(w::READING_THE_TABLES.into()),
            Part::List(lengths.into_iter().chain([w::READING_COMPARE, w::READING_BETWEEN]).map(Text::from).collect()),
        ]
    }
}
