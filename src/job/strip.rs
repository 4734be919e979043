//! The finite strip solver on a mesh of the caller's own.

use crate::analysis::strip::{Elasticity, Model, Solver, signature};
use crate::section::wire::{Side, Wire};

/// An open chain of strips, in any consistent units: strip i joins nodes i and i + 1.
///
/// ```
/// let nodes = vec![[50.0, 0.0], [25.0, 0.0], [0.0, 0.0], [0.0, 25.0], [0.0, 50.0]];
/// let angle = cetvel::StripChain { stresses: vec![1.0; 5], nodes, thickness: 2.0, modulus: 203_000.0, poisson: 0.3 };
/// let factors = angle.load_factors(&[100.0, 5000.0]).unwrap();
/// assert!(factors[1] < factors[0]);
/// ```
#[derive(Clone, Debug)]
pub struct StripChain {
    /// On the centre line.
    pub nodes: Vec<[f64; 2]>,
    /// At each node, compression positive.
    pub stresses: Vec<f64>,
    /// Of every strip.
    pub thickness: f64,
    /// The modulus of elasticity.
    pub modulus: f64,
    /// Poisson's ratio.
    pub poisson: f64,
}

impl StripChain {
    /// The lowest positive multiple of the stresses that buckles the member, at each half-wavelength. `None` if nothing
    /// is in compression, or if the chain is not sound.
    pub fn load_factors(&self, half_wavelengths: &[f64]) -> Option<Vec<f64>> {
        (self.nodes.len() > 1 && self.nodes.len() == self.stresses.len()).then_some(())?;
        let sides =
            (1..self.nodes.len()).map(|at| Side { ends: [at - 1, at], ..Side::flat(at, self.thickness) }).collect();
        let material = Elasticity { modulus: self.modulus, poisson: self.poisson };
        let model = Model {
            wire: Wire { points: self.nodes.clone(), sides },
            stresses: self.stresses.clone(),
            held: Vec::new(),
            material,
        };
        Some(
            signature::curve(&mut Solver::new(&model)?, half_wavelengths)?
                .into_iter()
                .map(|[_, factor]| factor)
                .collect(),
        )
    }
}
