//! AISI S100-16, first printing, without supplements: cold-formed members.

pub mod compression;
mod distortional;
pub mod effective_area;
mod effective_width;
mod global;
pub mod limits;

use super::steel::Steel;
use crate::calc::prelude::*;
use crate::section::channel::Channel;
use crate::section::properties::Properties;

pub const CODE: &str = "AISI S100-16";

/// In MPa.
pub const E: f64 = 203_000.0;
pub const G: f64 = 78_000.0;
pub const POISSON: f64 = 0.3;

const fn eq(number: &'static str) -> Reference {
    Reference::equation(CODE, number)
}

const fn clause(number: &'static str) -> Reference {
    Reference::clause(CODE, number)
}

const fn chapter(letter: &'static str) -> Reference {
    Reference::chapter(CODE, letter)
}

const fn table(number: &'static str) -> Reference {
    Reference::table(CODE, number)
}

const fn appendix(number: &'static str) -> Reference {
    Reference::appendix(CODE, number)
}

#[derive(Clone, Copy, Debug)]
pub struct Material {
    pub fy: Var,
    pub e: Var,
    pub g: Var,
    pub mu: Var,
}

impl Material {
    pub fn record(sheet: &mut Sheet, steel: &Steel) -> Material {
        Material {
            fy: sheet.input(mpa("F_y", w::YIELD_STRESS), steel.fy),
            e: sheet.input(mpa("E", w::MODULUS_OF_ELASTICITY), steel.e.unwrap_or(E)),
            g: sheet.input(mpa("G", w::SHEAR_MODULUS), steel.g.unwrap_or(G)),
            mu: sheet.input(ratio("μ", w::POISSONS_RATIO), POISSON),
        }
    }
}

/// A C or Z and its steel, on a sheet.
#[derive(Clone, Debug)]
pub struct Member {
    pub shape: Channel,
    pub gross: Properties,
    pub steel: Material,
}

/// What holds a flange against distortion.
#[derive(Clone, Copy, Debug, Default)]
pub struct Restraint {
    /// kφ of the sheathing, a moment for each radian and unit length.
    pub stiffness: Option<Var>,
    /// Lm, the spacing of discrete restraints.
    pub spacing: Option<Var>,
}
