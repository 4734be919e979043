//! The signature curve: load factor against half-wavelength, and its minima.

use super::Solver;
use crate::calc::figure::Point;

/// Golden-section steps; they leave the length within 0.3% and, since a minimum is flat, the factor within 1e-5.
const REFINEMENTS: usize = 10;

pub fn lengths(shortest: f64, longest: f64, count: usize) -> Vec<f64> {
    (0..count).map(|at| shortest * (longest / shortest).powf(at as f64 / (count - 1) as f64)).collect()
}

/// Pairs of length and factor.
pub fn curve(solver: &mut Solver, lengths: &[f64]) -> Option<Vec<Point>> {
    lengths.iter().map(|length| Some([*length, solver.load_factor(*length)?])).collect()
}

/// The interior minima of `curve`, shortest first, each refined between its neighbours on `factor_at`.
pub fn minima(curve: &[Point], mut factor_at: impl FnMut(f64) -> Option<f64>) -> Vec<Point> {
    // The margin keeps round-off on a plateau from making a minimum.
    let dips = curve.windows(3).filter(|near| near[1][1] <= near[0][1] && near[1][1] * (1.0 + 1e-7) < near[2][1]);
    dips.filter_map(|near| refined([near[0], near[1], near[2]], &mut factor_at)).collect()
}

fn refined(
    [mut left, mut best, mut right]: [Point; 3],
    factor_at: &mut impl FnMut(f64) -> Option<f64>,
) -> Option<Point> {
    const GOLDEN: f64 = 0.381_966;
    for _ in 0..REFINEMENTS {
        let rightward = right[0] / best[0] > best[0] / left[0];
        let length = best[0] * (if rightward { right[0] } else { left[0] } / best[0]).powf(GOLDEN);
        let probe = [length, factor_at(length)?];
        match (probe[1] < best[1], rightward) {
            (true, true) => (left, best) = (best, probe),
            (true, false) => (right, best) = (best, probe),
            (false, true) => right = probe,
            (false, false) => left = probe,
        }
    }
    Some(best)
}
