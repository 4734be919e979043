//! The check kinds for structures.

mod climate;
mod exported;
pub mod force_table;
pub mod frame;
mod members;
pub mod schedule;
mod seismic;
mod stability;
mod values;

use std::path::Path;

use super::fields::Fields;
use super::loads::Loads;
use crate::codes::cythye::stability::{approximate, bracing, effective_length, serviceability};
use crate::codes::loads::{dbybhy, light_steel, rack, snow, tbdy, wind};

#[derive(Clone, Debug)]
pub enum Input {
    Snow(snow::Snow),
    Wind(wind::Wind),
    Earthquake(tbdy::Earthquake),
    OldEarthquake(dbybhy::Earthquake),
    Rack(rack::Rack),
    LightSteel(light_steel::Stud),
    Amplification(approximate::Amplification),
    EffectiveLength(effective_length::EffectiveLength),
    Bracing(bracing::Bracing, Loads),
    /// With the beam's moment of inertia.
    Deflection(serviceability::Beam, f64),
    Frame(Box<frame::Frame>),
    Schedule(Vec<schedule::Entry>),
    ForceTable(Box<force_table::ForceTable>),
}

/// Takes the folder that the check's own files are named from.
pub type Reader = fn(&Fields, &Path) -> Option<Input>;

pub const KINDS: &[(&str, Reader)] = &[
    ("snow", |fields, _| climate::snow(fields)),
    ("wind", |fields, _| climate::wind(fields)),
    ("earthquake", |fields, _| seismic::earthquake(fields)),
    ("rack-loads", |fields, _| seismic::rack(fields)),
    ("light-steel", |fields, _| seismic::light_steel(fields)),
    ("amplification", |fields, _| stability::amplification(fields)),
    ("effective-length", |fields, _| stability::effective_length(fields)),
    ("bracing", |fields, _| stability::bracing(fields)),
    ("deflection", |fields, _| stability::deflection(fields)),
    ("frame", |fields, _| frame::read(fields)),
    ("schedule", schedule::read),
    ("force-table", force_table::read),
];
