//! Shapes, their geometry and their properties. Nothing here knows about design codes.
//!
//! Axes: x to the right and y up. A C or Z has its web on the y axis and its top flange pointing to +x.

pub mod centre_line;
pub mod channel;
mod elements;
pub mod folded;
pub mod net;
pub mod outline;
pub mod plastic;
pub mod properties;
pub mod rolled;
pub mod sketch;
mod warping;
pub mod wire;

#[cfg(test)]
mod tests;

use crate::words::{Word, w};

/// How corners enter the gross properties.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Convention {
    /// The AISI Design Manual's: round corners, but square ones for Cw and the shear centre.
    #[default]
    Manual,
    /// As the manual's, without the corners' inertia about their own centroids.
    Linear,
    Square,
    Round,
}

impl Convention {
    pub const NAMES: [(&'static str, Convention); 4] = [
        ("aisi-manual", Convention::Manual),
        ("linear", Convention::Linear),
        ("square", Convention::Square),
        ("round", Convention::Round),
    ];

    pub fn name(self) -> &'static Word {
        match self {
            Convention::Manual => w::CONVENTION_MANUAL,
            Convention::Linear => w::CONVENTION_LINEAR,
            Convention::Square => w::CONVENTION_SQUARE,
            Convention::Round => w::CONVENTION_ROUND,
        }
    }

    pub fn description(self) -> &'static Word {
        match self {
            Convention::Manual => w::CONVENTION_MANUAL_NOTE,
            Convention::Linear => w::CONVENTION_LINEAR_NOTE,
            Convention::Square => w::CONVENTION_SQUARE_NOTE,
            Convention::Round => w::CONVENTION_ROUND_NOTE,
        }
    }
}

/// Why a shape cannot exist, and the size to blame.
#[derive(Clone, Debug, PartialEq)]
pub struct Impossible {
    pub size: &'static str,
    pub cause: String,
}

/// Any section's sizes.
#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Channel(channel::ChannelSizes),
    Folded(outline::Outline),
    Rolled(rolled::Sizes),
}

impl Shape {
    pub fn designation(&self) -> crate::calc::Text {
        match self {
            Shape::Channel(sizes) => sizes.designation(),
            Shape::Folded(outline) => outline.designation(),
            Shape::Rolled(sizes) => sizes.designation(),
        }
    }
}
