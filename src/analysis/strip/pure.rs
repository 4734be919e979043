//! The half-wavelength of pure distortional buckling, by the constrained finite strip method.
//!
//! On a sharp-cornered model with one strip to a leg, distortional modes are those that leave each strip free of shear
//! and of stretch across its width, bend the section only as a frame loaded at its corners, and whose warping is
//! orthogonal to that of the four rigid-body modes.

use std::f64::consts::PI;

use nalgebra::DMatrix;

use super::element::{self, FREEDOMS, WARPING};
use super::{Model, signature};

type Matrix = DMatrix<f64>;

/// The eigenvectors of a positive semi-definite matrix whose eigenvalues vanish, and the others.
fn split(matrix: Matrix, vanishing: f64) -> [Matrix; 2] {
    let eigen = matrix.symmetric_eigen();
    let limit = vanishing * eigen.eigenvalues.amax();
    [true, false].map(|zero| {
        let columns: Vec<usize> =
            (0..eigen.eigenvalues.len()).filter(|at| (eigen.eigenvalues[*at] <= limit) == zero).collect();
        eigen.eigenvectors.select_columns(&columns)
    })
}

fn null_space(constraints: &Matrix) -> Matrix {
    let [free, _] = split(constraints.tr_mul(constraints), 1e-11);
    free
}

/// `None` if the section has no distortional mode under these stresses, or its curve no minimum among `lengths`.
pub fn distortional_length(model: &Model, lengths: &[f64]) -> Option<f64> {
    let (wire, size) = (&model.wire, FREEDOMS * model.wire.points.len());
    let longest = wire.sides.iter().map(|side| wire.length(side)).fold(0.0, f64::max);
    let mut parts = [(); 5].map(|_| Matrix::zeros(size, size));
    // Warping is counted in units of k times the longest side, which makes the constraints the same at every length.
    let (mut strains, mut warping) = (Matrix::zeros(2 * wire.sides.len(), size), Matrix::zeros(size, size));
    for (at, side) in wire.sides.iter().enumerate() {
        let ([from, to], width, [i, j]) = (wire.ends(side), wire.length(side), side.ends.map(|end| FREEDOMS * end));
        let freedom = |at: usize| [i, j][at / FREEDOMS] + at % FREEDOMS;
        for (row, terms) in element::terms(model, side).iter().enumerate() {
            for (column, terms) in terms.iter().enumerate() {
                parts.iter_mut().zip(terms).for_each(|(part, term)| part[(freedom(row), freedom(column))] += term);
            }
        }
        for axis in 0..2 {
            let along = (to[axis] - from[axis]) / width;
            (strains[(2 * at, i + axis)], strains[(2 * at, j + axis)], strains[(2 * at + 1, i + axis)]) =
                (-along, along, along);
        }
        (strains[(2 * at + 1, i + WARPING)], strains[(2 * at + 1, j + WARPING)]) = (-longest / width, longest / width);
        for (a, b, share) in [(i, i, 2.0), (j, j, 2.0), (i, j, 1.0), (j, i, 1.0)] {
            warping[(a + WARPING, b + WARPING)] += share * width / 6.0;
        }
    }
    let is_warping = |at: usize| at % FREEDOMS == WARPING;
    let frame = Matrix::from_fn(size, size, |i, j| if is_warping(i) || is_warping(j) { 0.0 } else { parts[0][(i, j)] });
    let project = |matrix: &Matrix, basis: &Matrix| basis.tr_mul(&(matrix * basis));

    let unstrained = null_space(&strains);
    let [local, others] = split(project(&warping, &unstrained), 1e-11).map(|part| &unstrained * part);
    let balanced = &others - &local * project(&frame, &local).cholesky()?.solve(&local.tr_mul(&(&frame * &others)));
    // With warping as the mass, the rigid-body modes are the four of no frequency.
    let scaled = &balanced * project(&warping, &balanced).cholesky()?.l().try_inverse()?.transpose();
    let modes = project(&frame, &scaled).symmetric_eigen();
    let mut order: Vec<usize> = (0..modes.eigenvalues.len()).collect();
    order.sort_by(|a, b| modes.eigenvalues[*a].total_cmp(&modes.eigenvalues[*b]));
    let basis = scaled * modes.eigenvectors.select_columns(order.get(4..).filter(|rest| !rest.is_empty())?);

    let factor_at = |length: f64| {
        let k = PI / length;
        let basis =
            Matrix::from_fn(size, basis.ncols(), |i, j| basis[(i, j)] * if is_warping(i) { k * longest } else { 1.0 });
        let stiffness = &parts[0] + &parts[1] * k + &parts[2] * (k * k) + &parts[3] * k.powi(4);
        let reduced = project(&stiffness, &basis).cholesky()?.l().try_inverse()?.transpose();
        let greatest = project(&project(&parts[4], &basis), &reduced).symmetric_eigen().eigenvalues.max();
        (greatest > 0.0).then(|| 1.0 / (k * k * greatest))
    };
    let curve: Vec<[f64; 2]> =
        lengths.iter().step_by(3).filter_map(|length| Some([*length, factor_at(*length)?])).collect();
    signature::minima(&curve, factor_at).into_iter().min_by(|a, b| a[1].total_cmp(&b[1])).map(|[length, _]| length)
}
