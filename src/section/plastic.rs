//! Plastic moduli of a thin-walled section, about the equal-area axes parallel to x and y.

use super::Convention;
use super::centre_line::{CentreLine, distance};

const FACETS: usize = 32;

/// Wpx and Wpy, in mm³.
pub fn moduli(line: &CentreLine, convention: Convention) -> [f64; 2] {
    let points = if convention == Convention::Square { line.corner_points() } else { line.points(FACETS) };
    [1, 0].map(|axis| {
        let moment = |level: f64| -> f64 {
            let arm = |a: f64, b: f64| {
                if a * b >= 0.0 { (a + b).abs() / 2.0 } else { (a * a + b * b) / (2.0 * (a - b).abs()) }
            };
            points
                .windows(2)
                .map(|side| distance(side[0], side[1]) * arm(side[0][axis] - level, side[1][axis] - level))
                .sum()
        };
        // The first moment of absolute distances is convex, and least at the equal-area axis.
        let levels = || points.iter().map(|point| point[axis]);
        let (mut low, mut high) = (levels().fold(f64::MAX, f64::min), levels().fold(f64::MIN, f64::max));
        for _ in 0..80 {
            let third = (high - low) / 3.0;
            if moment(low + third) < moment(high - third) { high -= third } else { low += third }
        }
        line.thickness.value() * moment(low)
    })
}
