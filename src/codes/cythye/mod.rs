//! Çelik Yapıların Tasarım, Hesap ve Yapım Esaslarına Dair Yönetmelik.

pub mod amplification;
pub mod block_shear;
pub mod combinations;
pub mod composite;
pub mod connections;
pub mod hollow_joints;
pub mod members;
pub mod stability;

use crate::calc::Reference;

/// As it is cited, and as a sheet names it.
pub const CODE: &str = "ÇYTHYE";
pub const EDITION: &str = "ÇYTHYE 2018";

/// In MPa.
pub const E: f64 = 200_000.0;
pub const G: f64 = 77_200.0;

pub const fn clause(number: &'static str) -> Reference {
    Reference::clause(CODE, number)
}

pub const fn eq(number: &'static str) -> Reference {
    Reference::equation(CODE, number)
}

pub const fn table(number: &'static str) -> Reference {
    Reference::table(CODE, number)
}
