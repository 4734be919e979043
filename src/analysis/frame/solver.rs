//! A sparse symmetric system, as a chain of dense blocks that `nalgebra` factorises.
//!
//! Nodes are grouped by their distance, in members, from one end of the structure. A member then joins a group only
//! to itself or to the next, so the work grows with the number of groups and not with the cube of the nodes.

use nalgebra::{Cholesky, DMatrix, DVector, Dyn};

/// Smaller groups are merged, since a tiny block costs more than it saves.
const LEAST_BLOCK: usize = 18;

/// A pivot this small, beside the stiffness of the members at its node, is round-off.
const LEAST_PIVOT: f64 = 1e-12;

/// Where one unknown stands.
#[derive(Clone, Copy, Debug)]
pub struct Slot {
    block: usize,
    row: usize,
    /// Brings its stiffness to about one.
    scale: f64,
}

#[derive(Clone, Debug)]
pub struct Layout {
    /// By node; `None` for a freedom that is not an unknown.
    pub slots: Vec<[Option<Slot>; 3]>,
    sizes: Vec<usize>,
}

pub struct Matrix {
    diagonal: Vec<DMatrix<f64>>,
    /// Between each block and the next.
    above: Vec<DMatrix<f64>>,
}

pub struct Factor {
    pivots: Vec<Cholesky<f64, Dyn>>,
    couplings: Vec<DMatrix<f64>>,
}

/// The nodes that can be reached from `start`, by distance.
fn levels(neighbours: &[Vec<usize>], start: usize, seen: &mut [bool]) -> Vec<Vec<usize>> {
    let (mut found, mut level) = (Vec::new(), vec![start]);
    seen[start] = true;
    while !level.is_empty() {
        let next = level.iter().flat_map(|node| &neighbours[*node]).copied();
        let next = next.filter(|node| !std::mem::replace(&mut seen[*node], true)).collect();
        found.push(std::mem::replace(&mut level, next));
    }
    found
}

impl Layout {
    /// `typical` gives the order of each unknown's stiffness, by node.
    pub fn new(typical: &[[Option<f64>; 3]], links: impl Iterator<Item = [usize; 2]>) -> Layout {
        let mut neighbours = vec![Vec::new(); typical.len()];
        for [a, b] in links {
            neighbours[a].push(b);
            neighbours[b].push(a);
        }
        let mut layout = Layout { slots: vec![[None; 3]; typical.len()], sizes: vec![0] };
        let (mut probed, mut placed) = (vec![false; typical.len()], vec![false; typical.len()]);
        while let Some(start) = placed.iter().position(|placed| !placed) {
            let farthest = levels(&neighbours, start, &mut probed).last().map_or(start, |level| level[0]);
            for level in levels(&neighbours, farthest, &mut placed) {
                let block = layout.sizes.len() - 1;
                for node in level {
                    layout.slots[node] = typical[node].map(|stiffness| {
                        let scale = stiffness?.sqrt().recip();
                        layout.sizes[block] += 1;
                        Some(Slot { block, row: layout.sizes[block] - 1, scale })
                    });
                }
                layout.sizes.extend((layout.sizes[block] >= LEAST_BLOCK).then_some(0));
            }
        }
        layout.sizes.retain(|size| *size > 0);
        layout
    }

    /// A matrix with `shift` on its scaled diagonal.
    pub fn matrix(&self, shift: f64) -> Matrix {
        Matrix {
            diagonal: self.sizes.iter().map(|size| DMatrix::from_diagonal_element(*size, *size, shift)).collect(),
            above: self.sizes.windows(2).map(|pair| DMatrix::zeros(pair[0], pair[1])).collect(),
        }
    }

    /// The displacement of each node under the `loads` on them.
    pub fn solve(&self, factor: &Factor, loads: &[[f64; 3]]) -> Vec<[f64; 3]> {
        let mut parts: Vec<DVector<f64>> = self.sizes.iter().map(|size| DVector::zeros(*size)).collect();
        for (slot, load) in self.slots.iter().flatten().zip(loads.iter().flatten()) {
            slot.iter().for_each(|slot| parts[slot.block][slot.row] = load * slot.scale);
        }
        for (at, coupling) in factor.couplings.iter().enumerate() {
            let passed = coupling.tr_mul(&parts[at]);
            parts[at + 1] -= passed;
        }
        for at in (0..parts.len()).rev() {
            factor.pivots[at].solve_mut(&mut parts[at]);
            if let Some(passed) = factor.couplings.get(at).map(|coupling| coupling * &parts[at + 1]) {
                parts[at] -= passed;
            }
        }
        let value = |slot: Option<Slot>| slot.map_or(0.0, |slot| parts[slot.block][slot.row] * slot.scale);
        self.slots.iter().map(|slots| slots.map(value)).collect()
    }
}

impl Matrix {
    /// Takes every entry of the symmetric matrix, and keeps those that it stores.
    pub fn add(&mut self, row: Slot, column: Slot, value: f64) {
        let blocks = match column.block.checked_sub(row.block) {
            Some(0) => &mut self.diagonal,
            Some(_) => &mut self.above,
            None => return,
        };
        blocks[row.block][(row.row, column.row)] += value * row.scale * column.scale;
    }

    /// `None` unless the matrix is positive definite.
    pub fn factor(self) -> Option<Factor> {
        let mut factor = Factor { pivots: Vec::new(), couplings: Vec::new() };
        for (at, mut block) in self.diagonal.into_iter().enumerate() {
            if let Some(coupling) = factor.couplings.last() {
                block -= self.above[at - 1].tr_mul(coupling);
            }
            let pivot = block.cholesky()?;
            let sound = pivot.l_dirty().diagonal().iter().all(|root| root * root > LEAST_PIVOT);
            factor.couplings.extend(self.above.get(at).map(|above| pivot.solve(above)));
            factor.pivots.push(sound.then_some(pivot)?);
        }
        Some(factor)
    }
}
