//! Warping torsion of one span.

use super::Load;

/// A span held against twist at both ends and free to warp there, or a cantilever fixed against both at its left end.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    pub length: f64,
    /// √(E Cw / G J).
    pub decay: f64,
    pub cantilever: bool,
}

impl Span {
    /// The bimoment and the warping torque at `x`, where `torques` are the loads times their eccentricity. A point torque
    /// at `x` counts as passed if `beyond`.
    pub fn at(&self, torques: &[Load], x: f64, beyond: bool) -> [f64; 2] {
        let [bimoment, torque] = self.forked(torques, x, beyond);
        if !self.cantilever {
            return [bimoment, torque];
        }
        let total = |load: &Load| match *load {
            Load::Point { force, .. } => force,
            Load::Uniform { from, to, intensity } => intensity * (to - from),
        };
        // At the fixed end, warping carries the whole torque.
        let missing = torques.iter().map(total).sum::<f64>() - self.forked(torques, 0.0, false)[1];
        let (rest, scale) = ((self.length - x) / self.decay, missing / (self.length / self.decay).cosh());
        [bimoment - scale * self.decay * rest.sinh(), torque + scale * rest.cosh()]
    }

    fn forked(&self, torques: &[Load], x: f64, beyond: bool) -> [f64; 2] {
        let (a, length) = (self.decay, self.length);
        let (mut left, mut right) = (0.0, 0.0);
        for load in torques {
            match *load {
                Load::Point { at, force } if at < x || (beyond && at == x) => left += force * (at / a).sinh(),
                Load::Point { at, force } => right += force * ((length - at) / a).sinh(),
                Load::Uniform { from, to, intensity } => {
                    let split = x.min(to).max(from);
                    left += intensity * a * ((split / a).cosh() - (from / a).cosh());
                    right += intensity * a * (((length - split) / a).cosh() - ((length - to) / a).cosh());
                }
            }
        }
        let (here, rest, whole) = (x / a, (length - x) / a, (length / a).sinh());
        [a * (left * rest.sinh() + right * here.sinh()) / whole, (right * here.cosh() - left * rest.cosh()) / whole]
    }
}
