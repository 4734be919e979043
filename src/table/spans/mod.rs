//! Load tables.

use super::profile::{Computed, Listing};

pub fn add(_listing: Listing, _computed: &mut Computed) {}
