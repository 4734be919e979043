//! The lowest positive load factor at any half-wavelength.
//!
//! K − σG is positive definite exactly when σ lies below that factor, so a factorisation gives a lower bound, and the
//! Rayleigh quotient of inverse iteration an upper one. The answer is given only when the two meet, so a warm start
//! from the last length can never follow the wrong mode.

use std::f64::consts::PI;

use super::Model;
use super::band::{Factors, Rows, Vector, dot, multiply};
use super::element::{self, FREEDOMS};
use crate::calc::figure::Point;

/// How closely the bounds must meet. The upper one, which is the answer, is usually far closer than this.
const BRACKET: f64 = 2e-6;
const MOST_FACTORISATIONS: usize = 300;

pub struct Solver {
    system: Box<dyn System + Send>,
    /// Each point's place in the system.
    slots: Vec<usize>,
    /// Logarithms of the last few lengths and their factors.
    history: Vec<(f64, f64)>,
}

trait System {
    fn lowest(&mut self, wave_number: f64, guess: Option<f64>) -> Option<f64>;
    fn displacement(&self, freedom: usize) -> f64;
}

impl Solver {
    /// `None` for a section with so many branches abreast that no block is wide enough.
    pub fn new(model: &Model) -> Option<Solver> {
        let levels = levels(model);
        let width = levels.iter().map(Vec::len).max()?.next_power_of_two();
        let mut slots = vec![0; model.wire.points.len()];
        for (block, level) in levels.iter().enumerate() {
            level.iter().enumerate().for_each(|(at, point)| slots[*point] = block * width + at);
        }
        let system: Box<dyn System + Send> = match width {
            1 => Box::new(Blocks::<4>::new(model, &slots, levels.len())),
            2 => Box::new(Blocks::<8>::new(model, &slots, levels.len())),
            4 => Box::new(Blocks::<16>::new(model, &slots, levels.len())),
            8 => Box::new(Blocks::<32>::new(model, &slots, levels.len())),
            _ => return None,
        };
        Some(Solver { system, slots, history: Vec::new() })
    }

    /// `None` if nothing is in compression.
    pub fn load_factor(&mut self, half_wavelength: f64) -> Option<f64> {
        let at = half_wavelength.ln();
        // A parabola through the last three results, where this length lies near them.
        let span = self.history.iter().map(|(known, _)| (known - at).abs()).fold(0.0, f64::max);
        let weight = |own: f64| {
            self.history
                .iter()
                .filter(|(other, _)| *other != own)
                .map(|(other, _)| (at - other) / (own - other))
                .product::<f64>()
        };
        let guess = self.history.last().map(|(_, last)| {
            let predicted: f64 = self.history.iter().map(|(known, factor)| weight(*known) * factor).sum();
            if (predicted - last).abs() <= 3.0 * span { predicted.exp() } else { last.exp() }
        });
        let factor = self.system.lowest(PI / half_wavelength, guess)?;
        self.history.retain(|(known, _)| (known - at).abs() > 1e-9);
        self.history.drain(..self.history.len().saturating_sub(2));
        self.history.push((at, factor.ln()));
        Some(factor)
    }

    /// How each point moves in the section's plane, in the mode last solved; the largest movement is 1.
    pub fn shape(&self) -> Vec<Point> {
        let moves: Vec<Point> =
            self.slots.iter().map(|slot| [0, 1].map(|axis| self.system.displacement(FREEDOMS * slot + axis))).collect();
        let largest = moves.iter().map(|[x, y]| x.hypot(*y)).fold(f64::MIN_POSITIVE, f64::max);
        moves.into_iter().map(|point| point.map(|part| part / largest)).collect()
    }
}

/// The points by their distance, in sides, from an end of the piece that they belong to. Sides then join only points
/// of one level or of neighbouring ones.
fn levels(model: &Model) -> Vec<Vec<usize>> {
    let count = model.wire.points.len();
    let mut neighbours = vec![Vec::new(); count];
    for [a, b] in model.wire.sides.iter().map(|side| side.ends) {
        neighbours[a].push(b);
        neighbours[b].push(a);
    }
    let mut starts: Vec<usize> = (0..count).collect();
    starts.sort_by_key(|point| neighbours[*point].len());
    let (mut seen, mut levels) = (vec![false; count], Vec::new());
    for start in starts {
        let mut level = vec![start];
        loop {
            level.retain(|point| !std::mem::replace(&mut seen[*point], true));
            if level.is_empty() {
                break;
            }
            let next = level.iter().flat_map(|point| neighbours[*point].iter().copied()).collect();
            levels.push(std::mem::replace(&mut level, next));
        }
    }
    levels
}

struct Blocks<const N: usize> {
    /// K0, K1, K2 and K4.
    parts: Vec<[Rows<N>; 4]>,
    geometric: Vec<Rows<N>>,
    stiffness: Vec<Rows<N>>,
    factors: Factors<N>,
    mode: Vector<N>,
    /// G times the mode, and room for the next one.
    load: Vector<N>,
    next_load: Vector<N>,
    /// A first shift, from the size of the stresses.
    scale: Option<f64>,
}

impl<const N: usize> Blocks<N> {
    fn new(model: &Model, slots: &[usize], count: usize) -> Self {
        let mut is_free = vec![false; count * N];
        slots.iter().for_each(|slot| is_free[FREEDOMS * slot..][..FREEDOMS].fill(true));
        model.held.iter().for_each(|(point, axis)| is_free[FREEDOMS * slots[*point] + axis] = false);

        let (mut parts, mut geometric) = (vec![[Rows::ZERO; 4]; count], vec![Rows::ZERO; count]);
        for side in &model.wire.sides {
            let freedom = |at: usize| FREEDOMS * slots[side.ends[at / FREEDOMS]] + at % FREEDOMS;
            for (i, row) in element::terms(model, side).iter().enumerate() {
                for (j, terms) in row.iter().enumerate() {
                    let (i, j) = (freedom(i), freedom(j));
                    if is_free[i] && is_free[j] && j / N <= i / N {
                        for (rows, term) in parts[i / N].iter_mut().chain([&mut geometric[i / N]]).zip(terms) {
                            (if j / N == i / N { &mut rows.own } else { &mut rows.before })[i % N][j % N] += term;
                        }
                    }
                }
            }
        }
        (0..count * N).filter(|at| !is_free[*at]).for_each(|at| parts[at / N][0].own[at % N][at % N] = 1.0);

        let largest = model.stresses.iter().copied().fold(0.0, f64::max);
        let zeros = vec![[0.0; N]; count];
        let mut blocks = Blocks {
            stiffness: geometric.clone(),
            factors: Factors(geometric.clone()),
            parts,
            geometric,
            mode: zeros.clone(),
            load: zeros.clone(),
            next_load: zeros,
            scale: (largest > 0.0).then(|| 1e-3 * model.material.modulus / largest),
        };
        blocks.disturb();
        blocks
    }

    /// Mixes in a fixed irregular vector, since a symmetric mode holds nothing of an antisymmetric one.
    fn disturb(&mut self) {
        let size = self.mode.iter().flatten().fold(1e-30, |size: f64, part| size.max(part.abs()));
        let mut noise = 0.37;
        for part in self.mode.iter_mut().flatten() {
            noise = if noise < 0.382 { noise + 0.618 } else { noise - 0.382 };
            *part = *part / size + 0.3 * (noise - 0.3);
        }
        multiply(&self.geometric, &self.mode, &mut self.load);
    }

    /// One step of inverse iteration. Gives how far the Rayleigh quotient lies above the shift, if it is positive.
    fn improve(&mut self) -> Option<f64> {
        self.factors.solve(&self.load, &mut self.mode);
        multiply(&self.geometric, &self.mode, &mut self.next_load);
        let (work, energy) = (dot(&self.mode, &self.next_load), dot(&self.mode, &self.load));
        let scale = 1.0 / energy.sqrt();
        for (load, next) in self.load.iter_mut().zip(&self.next_load) {
            *load = next.map(|part| part * scale);
        }
        (work > 0.0 && energy > 0.0).then(|| energy / work)
    }
}

impl<const N: usize> System for Blocks<N> {
    fn lowest(&mut self, k: f64, guess: Option<f64>) -> Option<f64> {
        // Over k², so that G needs no scaling.
        for (stiffness, [k0, k1, k2, k4]) in self.stiffness.iter_mut().zip(&self.parts) {
            *stiffness = k2.plus(k * k, k4).plus(1.0 / k, k1).plus(1.0 / (k * k), k0);
        }
        let (scale, mut low, mut high) = (self.scale?, 0.0, f64::INFINITY);
        let (mut shift, mut retreat, mut quotient) = (guess.map_or(scale, |guess| 0.995 * guess), 0.01, None);
        for _ in 0..MOST_FACTORISATIONS {
            if !self.factors.factor(&self.stiffness, &self.geometric, shift) {
                // Below the mode being followed lies another.
                if quotient.take().is_some() {
                    self.disturb();
                }
                high = shift;
                shift = (high * (1.0 - retreat)).max(low + 0.25 * (high - low)).max(high / 4.0);
                retreat *= 4.0;
                if high - low <= 0.01 * BRACKET * high && low > 0.0 {
                    shift = low;
                }
                continue;
            }
            low = shift;
            if quotient.is_some() && high - low <= BRACKET * high {
                return Some(high);
            }
            let [first, second] = [self.improve(), self.improve()].map(|above| above.map(|above| shift + above));
            quotient = second.filter(|second| *second <= high * (1.0 + 1e-9));
            high = quotient.unwrap_or(high).min(high);
            if high.is_finite() && high - low <= BRACKET * high {
                return Some(high);
            }
            shift = match (first, quotient) {
                (Some(first), Some(second)) => {
                    (high - (0.1 * (first - second).abs()).max(0.9 * BRACKET * high)).max(0.5 * (low + high))
                }
                _ if high.is_finite() => 0.5 * (low + high),
                _ if low > 1e12 * scale => return None,
                _ => 4.0 * low,
            };
        }
        None
    }

    fn displacement(&self, freedom: usize) -> f64 {
        self.mode[freedom / N][freedom % N]
    }
}
