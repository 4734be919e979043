//! One strip's matrices. With k = π/L the stiffness is K0 + k K1 + k² K2 + k⁴ K4, and the geometric stiffness k² G.

use super::Model;
use crate::section::wire::Side;

/// Each node has x, y, the warping displacement and the rotation, in this order.
pub const FREEDOMS: usize = 4;
pub const WARPING: usize = 2;
const ROTATION: usize = 3;

/// K0, K1, K2, K4 and G, for each pair of a strip's freedoms.
pub type Terms = [[[f64; 5]; 8]; 8];

/// Gauss points and weights on 0..1, exact for a cubic squared times a linear stress.
const GAUSS: [(f64, f64); 4] = [
    (0.069_431_844_202_973_71, 0.173_927_422_568_726_93),
    (0.330_009_478_207_571_87, 0.326_072_577_431_273_07),
    (0.669_990_521_792_428_1, 0.326_072_577_431_273_07),
    (0.930_568_155_797_026_3, 0.173_927_422_568_726_93),
];

pub fn terms(model: &Model, side: &Side) -> Terms {
    let ([from, to], b, t) = (model.wire.ends(side), model.wire.length(side), side.thickness);
    let (cosine, sine, nu) = ((to[0] - from[0]) / b, (to[1] - from[1]) / b, model.material.poisson);
    let membrane = model.material.modulus * t / (1.0 - nu * nu);
    let (shear, plate) = (membrane * (1.0 - nu) / 2.0, membrane * t * t / 12.0);

    // In the strip's own axes: 0 along its width and 1 normal to it.
    let mut own = [[[0.0; 5]; 8]; 8];
    for (x, weight) in GAUSS {
        let (weight, force) =
            (weight * b, t * (model.stresses[side.ends[0]] * (1.0 - x) + model.stresses[side.ends[1]] * x));
        let (line, slope) = ([1.0 - x, x], [-1.0 / b, 1.0 / b]);
        for (i, j) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
            let (values, slopes) = (weight * line[i] * line[j], weight * slope[i] * slope[j]);
            let (u, v) = ([i, j].map(|end| FREEDOMS * end), [i, j].map(|end| FREEDOMS * end + WARPING));
            add(&mut own[u[0]][u[1]], [membrane * slopes, 0.0, shear * values, 0.0, force * values]);
            add(&mut own[v[0]][v[1]], [shear * slopes, 0.0, membrane * values, 0.0, force * values]);
            let coupling = weight * (shear * line[i] * slope[j] - nu * membrane * slope[i] * line[j]);
            own[u[0]][v[1]][1] += coupling;
            own[v[1]][u[0]][1] += coupling;
        }
        let (x2, x3) = (x * x, x * x * x);
        let shape = [1.0 - 3.0 * x2 + 2.0 * x3, b * (x - 2.0 * x2 + x3), 3.0 * x2 - 2.0 * x3, b * (x3 - x2)];
        let slope = [6.0 * (x2 - x) / b, 1.0 - 4.0 * x + 3.0 * x2, 6.0 * (x - x2) / b, 3.0 * x2 - 2.0 * x];
        let bend = [(12.0 * x - 6.0) / (b * b), (6.0 * x - 4.0) / b, (6.0 - 12.0 * x) / (b * b), (6.0 * x - 2.0) / b];
        const BENDING: [usize; 4] = [1, ROTATION, FREEDOMS + 1, FREEDOMS + ROTATION];
        for i in 0..4 {
            for j in 0..4 {
                let twist = 2.0 * (1.0 - nu) * slope[i] * slope[j] - nu * (bend[i] * shape[j] + shape[i] * bend[j]);
                let (stiffness, values) = (weight * plate, shape[i] * shape[j]);
                add(
                    &mut own[BENDING[i]][BENDING[j]],
                    [
                        stiffness * bend[i] * bend[j],
                        0.0,
                        stiffness * twist,
                        stiffness * values,
                        weight * force * values,
                    ],
                );
            }
        }
    }

    let turn = |along: [f64; 5], normal: [f64; 5]| {
        (
            std::array::from_fn(|at| cosine * along[at] - sine * normal[at]),
            std::array::from_fn(|at| sine * along[at] + cosine * normal[at]),
        )
    };
    for first in [0, FREEDOMS] {
        for row in &mut own {
            (row[first], row[first + 1]) = turn(row[first], row[first + 1]);
        }
        let (above, below) = own.split_at_mut(first + 1);
        for (along, normal) in above[first].iter_mut().zip(&mut below[0]) {
            (*along, *normal) = turn(*along, *normal);
        }
    }
    own
}

pub fn add(sum: &mut [f64; 5], terms: [f64; 5]) {
    *sum = [sum[0] + terms[0], sum[1] + terms[1], sum[2] + terms[2], sum[3] + terms[3], sum[4] + terms[4]];
}
