//! The tables of a catalog of cold-formed sections.

mod compression;
pub mod front;
pub mod properties;

use super::profile::{Computed, Listing};
use crate::calc::Sheet;
use crate::check::cold_formed::Basis;
use crate::codes::aisi_s100::CODE;
use crate::section::properties::Published;

type Work<'a> = super::profile::Work<'a, Basis>;

pub fn compute(listing: Listing) -> Computed {
    let (profile, mut sheet) = (listing.profile, Sheet::default());
    let basis = Basis::record(
        &mut sheet,
        &profile.section,
        &profile.steel,
        &listing.settings.cold_formed,
        &Published::default(),
    );
    let depth = basis.member.shape.depth.value();
    let mut work = Work::new(listing, sheet, basis, depth);
    properties::add(&mut work);
    compression::add(&mut work);
    work.finish(CODE)
}
