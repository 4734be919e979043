//! The finite strip method: elastic buckling of a prismatic thin-walled member with simply supported ends, in one
//! half sine wave. Strips have linear membrane and cubic bending shape functions, and each node four freedoms.

mod band;
mod element;
pub mod modes;
mod pure;
pub mod signature;
mod solver;

#[cfg(test)]
mod tests;

pub use solver::Solver;

use crate::calc::figure::Point;
use crate::section::wire::Wire;

#[derive(Clone, Copy, Debug)]
pub struct Elasticity {
    pub modulus: f64,
    pub poisson: f64,
}

#[derive(Clone, Debug)]
pub struct Model {
    pub wire: Wire,
    /// At each point, compression positive.
    pub stresses: Vec<f64>,
    /// Points that cannot move along x (0) or y (1).
    pub held: Vec<(usize, usize)>,
    pub material: Elasticity,
}

/// Forces on a section, in N and mm. Positive ones compress the whole, the top and the right.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Loading {
    pub axial: f64,
    pub mx: f64,
    pub my: f64,
    /// Whether the section is free to deflect across the plane of a moment. If not, stress is linear in y for Mx.
    pub unrestrained: bool,
}

impl Model {
    /// The stresses whose resultants on this very wire are `loading`.
    pub fn loaded(wire: Wire, loading: Loading, material: Elasticity) -> Model {
        let (centre, [xx, yy, xy], uniform) =
            (wire.centroid(), wire.second_moments(), loading.axial / wire.integral(|_| 1.0));
        let xy = if loading.unrestrained { xy } else { 0.0 };
        let slopes = [loading.my * yy - loading.mx * xy, loading.mx * xx - loading.my * xy]
            .map(|slope| slope / (xx * yy - xy * xy));
        let stress = |point: &Point| uniform + slopes[0] * (point[0] - centre[0]) + slopes[1] * (point[1] - centre[1]);
        Model { stresses: wire.points.iter().map(stress).collect(), wire, held: Vec::new(), material }
    }
}
