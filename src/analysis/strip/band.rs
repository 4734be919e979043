//! Symmetric block-tridiagonal matrices. An open chain has one node, four freedoms, to a block; closed and branched
//! sections have several. The block size is a constant so that the inner loops unroll.

// The loops index several small arrays at once, as the formulas do.
#![allow(clippy::needless_range_loop)]

pub type Block<const N: usize> = [[f64; N]; N];
pub type Vector<const N: usize> = Vec<[f64; N]>;

/// The rows of one block: its coupling to the block before, and its own part.
#[derive(Clone, Copy)]
pub struct Rows<const N: usize> {
    pub before: Block<N>,
    pub own: Block<N>,
}

impl<const N: usize> Rows<N> {
    pub const ZERO: Rows<N> = Rows { before: [[0.0; N]; N], own: [[0.0; N]; N] };

    /// `self + factor × other`.
    #[inline(always)]
    pub fn plus(mut self, factor: f64, other: &Rows<N>) -> Rows<N> {
        for i in 0..N {
            for j in 0..N {
                self.before[i][j] += factor * other.before[i][j];
                self.own[i][j] += factor * other.own[i][j];
            }
        }
        self
    }
}

/// Σ weights[i] × rows[i], which works along rows and so vectorises.
#[inline(always)]
fn combined<const N: usize>(rows: &Block<N>, weights: &[f64; N]) -> [f64; N] {
    let mut sum = [0.0; N];
    for i in 0..N {
        for j in 0..N {
            sum[j] += weights[i] * rows[i][j];
        }
    }
    sum
}

#[inline(always)]
fn transposed<const N: usize>(block: &Block<N>) -> Block<N> {
    std::array::from_fn(|i| std::array::from_fn(|j| block[j][i]))
}

#[inline(always)]
fn plus<const N: usize>(a: [f64; N], factor: f64, b: [f64; N]) -> [f64; N] {
    std::array::from_fn(|i| a[i] + factor * b[i])
}

pub fn dot<const N: usize>(a: &Vector<N>, b: &Vector<N>) -> f64 {
    let mut sums = [0.0; N];
    for (a, b) in a.iter().zip(b) {
        for i in 0..N {
            sums[i] += a[i] * b[i];
        }
    }
    sums.iter().sum()
}

pub fn multiply<const N: usize>(matrix: &[Rows<N>], x: &Vector<N>, product: &mut Vector<N>) {
    for (at, rows) in matrix.iter().enumerate() {
        product[at] = combined(&rows.own, &x[at]);
        if at > 0 {
            product[at] = plus(product[at], 1.0, combined(&transposed(&rows.before), &x[at - 1]));
            product[at - 1] = plus(product[at - 1], 1.0, combined(&rows.before, &x[at]));
        }
    }
}

/// L D Lᵀ: `before` and the part of `own` below its diagonal are L, and that diagonal is 1/D.
pub struct Factors<const N: usize>(pub Vec<Rows<N>>);

impl<const N: usize> Factors<N> {
    /// Factors `stiffness − shift × geometric`, unless it is not positive definite.
    pub fn factor(&mut self, stiffness: &[Rows<N>], geometric: &[Rows<N>], shift: f64) -> bool {
        let mut last = Rows::<N>::ZERO.own;
        for ((factors, stiffness), geometric) in self.0.iter_mut().zip(stiffness).zip(geometric) {
            let Rows { before, mut own } = stiffness.plus(-shift, geometric);
            let mut columns = transposed(&before);
            let mut scaled = columns;
            for j in 0..N {
                for k in 0..j {
                    columns[j] = plus(columns[j], -last[j][k], columns[k]);
                }
                scaled[j] = plus([0.0; N], last[j][j], columns[j]);
                for i in 0..N {
                    own[i] = plus(own[i], -scaled[j][i], columns[j]);
                }
            }
            for j in 0..N {
                if own[j][j].is_nan() || own[j][j] <= 0.0 {
                    return false;
                }
                let inverse = 1.0 / own[j][j];
                for i in j + 1..N {
                    let multiplier = own[j][i] * inverse;
                    for k in i..N {
                        own[i][k] -= multiplier * own[j][k];
                    }
                    own[i][j] = multiplier;
                }
                own[j][j] = inverse;
            }
            (*factors, last) = (Rows { before: scaled, own }, own);
        }
        true
    }

    /// Here `before` is stored by columns.
    pub fn solve(&self, load: &Vector<N>, x: &mut Vector<N>) {
        let mut carried = [0.0; N];
        for ((rows, load), x) in self.0.iter().zip(load).zip(x.iter_mut()) {
            carried = plus(*load, -1.0, combined(&rows.before, &carried));
            for i in 1..N {
                for j in 0..i {
                    carried[i] -= rows.own[i][j] * carried[j];
                }
            }
            *x = std::array::from_fn(|i| carried[i] * rows.own[i][i]);
        }
        let mut carried = [0.0; N];
        for (rows, x) in self.0.iter().zip(x.iter_mut()).rev() {
            let mut found = plus(*x, -1.0, carried);
            for i in (1..N).rev() {
                for j in 0..i {
                    found[j] -= rows.own[i][j] * found[i];
                }
            }
            (*x, carried) = (found, combined(&transposed(&rows.before), &found));
        }
    }
}
