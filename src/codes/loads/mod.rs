//! Loads on structures: snow, wind, earthquake, and the combinations for racks.

pub mod dbybhy;
pub mod levels;
pub mod light_steel;
pub mod rack;
pub mod snow;
pub mod spectrum;
pub mod tbdy;
pub mod wind;
pub mod wind_zones;

use std::borrow::Cow;

use crate::calc::prelude::*;
use crate::calc::unit::{Dimension, Unit};

/// Time is not a dimension of the sheet, so these are plain numbers with a label.
pub const SECOND: Unit = Unit::new("s", Dimension::NONE, 0);
pub const SPEED: Unit = Unit::new("m/s", Dimension::NONE, 0);

fn metres(symbol: impl Into<Cow<'static, str>>, phrase: impl Into<Text>) -> Def {
    Def::new(symbol, unit::M, phrase)
}

fn pressure(symbol: impl Into<Cow<'static, str>>, phrase: impl Into<Text>) -> Def {
    Def::new(symbol, unit::KN_M2, phrase)
}

fn seconds(symbol: impl Into<Cow<'static, str>>, phrase: impl Into<Text>) -> Def {
    Def::new(symbol, SECOND, phrase)
}

/// Reads a table of two or more rising `points` linearly, and holds its end values beyond them.
fn interpolated(sheet: &mut Sheet, def: Def, x: Var, points: &[(f64, f64)], at: Reference) -> Var {
    let mut choice = sheet.choose(def).when(x.at_most(points[0].0), fixed(points[0].1, 1), at);
    for pair in points.windows(2) {
        let ((x0, y0), (x1, y1)) = (pair[0], pair[1]);
        choice = choice.when(x.at_most(x1), between(y0, y1, (x - x0) / (number(x1) - x0)), at);
    }
    choice.otherwise(fixed(points[points.len() - 1].1, 1), at)
}

/// The tabulated value that lies `share` of the way from one entry to the next.
fn between(from: f64, to: f64, share: impl Into<Expr>) -> Expr {
    if from == to { fixed(from, 1) } else { fixed(from, 1) + (fixed(to, 1) - fixed(from, 1)) * share.into() }
}
