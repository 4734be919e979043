//! AISI S100-16, first printing, without supplements: cold-formed members.

pub mod cold_work;
pub mod combined;
pub mod compression;
pub mod crippling;
mod direct;
pub mod distortional;
pub mod effective_area;
pub mod effective_modulus;
pub mod effective_width;
pub mod elastic;
pub mod flexure;
mod global;
mod gradient;
pub mod holes;
mod lateral;
pub mod limits;
mod member;
pub mod pair;
pub mod shear;
pub mod sheeting;
pub mod tension;
pub mod tube;
pub mod variants;

pub use member::{Design, Known, Material, Member, Restraint};

use crate::calc::Reference;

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
