//! The tables of a catalog of cold-formed sections.

mod bearing;
mod compression;
mod effective;
mod flexure;
pub mod front;
pub mod properties;
mod shear;
mod strengths;

use super::Topic;
use super::profile::{Computed, Listing};
use crate::calc::Sheet;
use crate::check::cold_formed::basis;
use crate::codes::aisi_s100::{CODE, Member};
use crate::codes::light_steel;
use crate::input::cold_formed::Givens;
use crate::section::centre_line::Axis;

pub struct Members {
    pub plain: Member,
    /// With the project's holes, if it gives any.
    pub punched: Option<Member>,
    pub meets_tbdy: bool,
}

impl Members {
    /// The one that the profile's sheet works through.
    pub fn worked(&self) -> &Member {
        self.punched.as_ref().unwrap_or(&self.plain)
    }
}

pub type Work<'a> = super::profile::Work<'a, Members>;

pub fn compute(listing: Listing) -> Computed {
    let (profile, options, mut sheet) = (listing.profile, &listing.settings.cold_formed, Sheet::default());
    let plain = basis::member(&mut sheet, &profile.section, &profile.steel, options, &Givens::default());
    let plain = plain.expect("only thin-walled shapes are sent here");
    let meets_tbdy = light_steel::limits(&mut sheet, &plain);
    let punched = (!options.holes.is_empty())
        .then(|| basis::punched(&mut sheet, &plain, &profile.section.shape, options, &Default::default()));
    let depth = (plain.line.extent.size(Axis::Y) * 1e3).round();
    let mut work = Work::new(listing, sheet, Members { plain, punched, meets_tbdy }, depth);
    type Chapter = fn(&mut Work);
    let chapters: [(Topic, Chapter); 6] = [
        (Topic::PROPERTIES, properties::add),
        (Topic::PROPERTIES, effective::add),
        (Topic::COMPRESSION, compression::add),
        (Topic::FLEXURE, flexure::add),
        (Topic::SHEAR, shear::add),
        (bearing::TOPIC, bearing::add),
    ];
    chapters.into_iter().filter(|(topic, _)| listing.settings.wants(*topic)).for_each(|(_, add)| add(&mut work));
    work.finish(CODE)
}
