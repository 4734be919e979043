//! The internal forces of a member, and the limit states that standards share.

use crate::calc::prelude::*;

const fn action(key: &'static str, name: &'static Word, symbol: [&'static str; 3], unit: unit::Unit) -> Action {
    Action { key, name, letter: symbol[0], axis: symbol[1], factor_tag: symbol[2], unit }
}

pub const TENSION: Action = action("tension", w::TENSION, ["T", "", "t"], unit::KN);
pub const COMPRESSION: Action = action("compression", w::COMPRESSION, ["P", "", "c"], unit::KN);
pub const FLEXURE_X: Action = action("flexure_x", w::FLEXURE_X, ["M", "x", "b"], unit::KNM);
pub const FLEXURE_Y: Action = action("flexure_y", w::FLEXURE_Y, ["M", "y", "b"], unit::KNM);
pub const SHEAR_Y: Action = action("shear_y", w::SHEAR_Y, ["V", "y", "v"], unit::KN);
pub const SHEAR_X: Action = action("shear_x", w::SHEAR_X, ["V", "x", "v"], unit::KN);
pub const TORSION: Action = action("torsion", w::TORSION, ["M", "z", "T"], unit::KNM);

pub const fn state(key: &'static str, name: &'static Word, mark: &'static Word) -> LimitState {
    LimitState { key, name, mark }
}

pub const YIELDING: LimitState = state("yielding", w::YIELDING, w::MARK_YIELDING);
pub const FLEXURAL_X: LimitState = state("flexural-buckling", w::FLEXURAL_BUCKLING_X, w::MARK_GLOBAL);
pub const FLEXURAL_Y: LimitState = state("flexural-buckling", w::FLEXURAL_BUCKLING_Y, w::MARK_GLOBAL);
pub const FLEXURAL_MINOR: LimitState = state("flexural-buckling", w::FLEXURAL_BUCKLING_MINOR, w::MARK_GLOBAL);
pub const TORSIONAL: LimitState = state("torsional-buckling", w::TORSIONAL_BUCKLING, w::MARK_GLOBAL);
pub const FLEXURAL_TORSIONAL: LimitState =
    state("flexural-torsional-buckling", w::FLEXURAL_TORSIONAL_BUCKLING, w::MARK_GLOBAL);
pub const LOCAL: LimitState = state("local-buckling", w::LOCAL_BUCKLING, w::MARK_LOCAL);
pub const DISTORTIONAL: LimitState = state("distortional-buckling", w::DISTORTIONAL_BUCKLING, w::MARK_DISTORTIONAL);
pub const RUPTURE: LimitState = state("rupture", w::RUPTURE, w::MARK_RUPTURE);
pub const LATERAL_TORSIONAL: LimitState =
    state("lateral-torsional-buckling", w::LATERAL_TORSIONAL_BUCKLING, w::MARK_GLOBAL);
pub const SHEAR_YIELDING: LimitState = state("shear-yielding", w::SHEAR_YIELDING, w::MARK_YIELDING);
pub const SHEAR_BUCKLING: LimitState = state("shear-buckling", w::SHEAR_BUCKLING, w::MARK_SHEAR_BUCKLING);
