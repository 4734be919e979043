//! Charts and sweeps of a whole catalog.

use super::Tables;
use crate::input::catalog::Profile;
use crate::input::project::Settings;

/// `tables` has every profile's rows and datasets.
pub fn add(_profiles: &[Profile], _settings: &Settings, _tables: &mut Tables) {}
