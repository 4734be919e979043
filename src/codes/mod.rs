//! Design rules: a folder for each standard, a file for each chapter or limit state.

pub mod actions;
pub mod aisi_s100;
pub mod cythye;
pub mod light_steel;
pub mod loads;
pub mod steel;
pub mod withdrawn;
