//! The tables of a catalog of rolled, welded or hollow sections.

use super::Datum;
use super::book::FrontMatter;
use super::profile::{Computed, Listing, Work};
use crate::calc::prelude::*;
use crate::codes::cythye::EDITION;
use crate::input::catalog::Profile;
use crate::input::project::Settings;
use crate::section::properties::Published;
use crate::section::rolled::{Rolled, Sizes, Wall};

pub fn compute(listing: Listing, sizes: &Sizes) -> Computed {
    let mut sheet = Sheet::default();
    let section = Rolled::record(&mut sheet, sizes, Wall::Nominal, &Published::default());
    let mut work = Work::new(listing, sheet, (), sizes.depth());
    work.record("properties", section.data().into_iter().map(|(key, value)| (key, Datum::Number(value))));
    work.finish(EDITION)
}

pub fn front_matter(_: &[Profile], _: &Settings) -> FrontMatter {
    FrontMatter { title: w::SECTION_PROPERTIES.into(), figures: Vec::new(), basis: Vec::new(), naming: Vec::new() }
}
