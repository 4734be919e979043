//! Plastic moduli of a thin-walled section, about the equal-area axes parallel to x and y.

use super::Convention;
use super::centre_line::{CentreLine, Fineness};

/// Wpx and Wpy, in mm³.
pub fn moduli(line: &CentreLine, convention: Convention) -> [f64; 2] {
    let wire = line.wire(if convention == Convention::Square { Fineness::SQUARE } else { Fineness::ROUND }, &[]);
    [1, 0].map(|axis| wire.plastic_modulus(axis))
}
