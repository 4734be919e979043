//! A straight elastic beam on any number of supports, in N and mm, without shear deformation.
//!
//! Loads and deflections are positive downward, reactions upward, and moments where they sag. Shear is the slope of the
//! moment diagram.

#[cfg(test)]
mod tests;
pub mod warping;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Support {
    pub at: f64,
    pub clamped: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Beam {
    pub length: f64,
    /// An end without a support is a cantilever.
    pub supports: Vec<Support>,
    /// Where each EI starts, and its value: ascending, and the first at zero.
    pub stiffness: Vec<(f64, f64)>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Load {
    Uniform { from: f64, to: f64, intensity: f64 },
    Point { at: f64, force: f64 },
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct State {
    pub shear: f64,
    pub moment: f64,
    pub slope: f64,
    pub deflection: f64,
}

/// A length over which neither the load nor the stiffness changes.
#[derive(Clone, Copy, Debug)]
struct Piece {
    from: f64,
    to: f64,
    start: State,
    intensity: f64,
    stiffness: f64,
}

impl Piece {
    fn at(&self, x: f64) -> State {
        let (State { shear: v, moment: m, slope, deflection }, q, s) = (self.start, self.intensity, x - self.from);
        State {
            shear: v - q * s,
            moment: m + s * (v - q * s / 2.0),
            slope: slope - s * (m + s * (v / 2.0 - q * s / 6.0)) / self.stiffness,
            deflection: deflection + s * slope - s * s * (m / 2.0 + s * (v / 6.0 - q * s / 24.0)) / self.stiffness,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Response {
    /// In the order of the supports.
    pub reactions: Vec<f64>,
    pieces: Vec<Piece>,
}

impl Beam {
    /// Pinned at both ends of each span, with one stiffness throughout.
    pub fn continuous(spans: &[f64], stiffness: f64) -> Beam {
        let mut supports = vec![Support { at: 0.0, clamped: false }];
        for span in spans {
            supports.push(Support { at: supports[supports.len() - 1].at + span, clamped: false });
        }
        Beam { length: supports[spans.len()].at, supports, stiffness: vec![(0.0, stiffness)] }
    }

    /// `None` for a mechanism.
    pub fn solve(&self, loads: &[Load]) -> Option<Response> {
        let stations = self.stations(loads);
        let clamps = self.supports.iter().filter(|support| support.clamped).count();
        let count = 2 + self.supports.len() + clamps;
        let unit = |at: usize| (0..count).map(|other| f64::from(other == at)).collect::<Vec<f64>>();
        let columns: Vec<Vec<f64>> = (0..count).map(|at| self.march(&stations, &[], &unit(at)).1).collect();
        let (_, misfit) = self.march(&stations, loads, &vec![0.0; count]);
        let row = |at: usize| columns.iter().map(|column| column[at]).chain([-misfit[at]]).collect();
        let unknowns = eliminate((0..count).map(row).collect())?;
        let (pieces, _) = self.march(&stations, loads, &unknowns);
        Some(Response { reactions: unknowns[2..2 + self.supports.len()].to_vec(), pieces })
    }

    fn stations(&self, loads: &[Load]) -> Vec<f64> {
        let of_loads = loads.iter().flat_map(|load| match *load {
            Load::Uniform { from, to, .. } => [from, to],
            Load::Point { at, .. } => [at, at],
        });
        let fixed = self.supports.iter().map(|support| support.at).chain(self.stiffness.iter().map(|(from, _)| *from));
        let mut stations: Vec<f64> = of_loads.chain(fixed).chain([0.0, self.length]).map(|x| self.within(x)).collect();
        stations.sort_by(f64::total_cmp);
        stations.dedup();
        stations
    }

    fn within(&self, x: f64) -> f64 {
        x.min(self.length).max(0.0)
    }

    /// Integrates from the left end. The unknowns are its deflection and slope, the reactions and the clamping moments;
    /// the misfits are the movements at the supports and the forces left at the right end. All are scaled to forces.
    fn march(&self, stations: &[f64], loads: &[Load], unknowns: &[f64]) -> (Vec<Piece>, Vec<f64>) {
        let stiffness_at = |x: f64| self.stiffness.iter().rfind(|(from, _)| *from <= x).map_or(f64::NAN, |(_, ei)| *ei);
        let (length, flexibility) = (self.length, self.length.powi(2) / stiffness_at(0.0));
        let mut state = State {
            deflection: unknowns[0] * flexibility * length,
            slope: unknowns[1] * flexibility,
            ..State::default()
        };
        let mut couples = unknowns[2 + self.supports.len()..].iter();
        let (mut pieces, mut misfit) = (Vec::new(), Vec::new());
        for (index, &x) in stations.iter().enumerate() {
            for (support, reaction) in
                self.supports.iter().zip(&unknowns[2..]).filter(|(it, _)| self.within(it.at) == x)
            {
                state.shear += reaction;
                misfit.push(state.deflection / flexibility / length);
                if support.clamped {
                    state.moment += couples.next().map_or(0.0, |couple| couple * length);
                    misfit.push(state.slope / flexibility);
                }
            }
            let mut spread = 0.0;
            for load in loads {
                match *load {
                    Load::Point { at, force } if self.within(at) == x => state.shear -= force,
                    Load::Uniform { from, to, intensity } if from <= x && x < to => spread += intensity,
                    _ => {}
                }
            }
            if let Some(&to) = stations.get(index + 1) {
                let piece = Piece { from: x, to, start: state, intensity: spread, stiffness: stiffness_at(x) };
                state = piece.at(to);
                pieces.push(piece);
            }
        }
        misfit.extend([state.shear, state.moment / length]);
        (pieces, misfit)
    }
}

/// Gaussian elimination of rows that end in their right-hand side.
fn eliminate(mut rows: Vec<Vec<f64>>) -> Option<Vec<f64>> {
    let count = rows.len();
    for at in 0..count {
        let best = (at..count).max_by(|a, b| rows[*a][at].abs().total_cmp(&rows[*b][at].abs()))?;
        rows.swap(at, best);
        let pivot = rows[at].clone();
        if !pivot[at].is_finite() || pivot[at].abs() < 1e-13 {
            return None;
        }
        for (_, row) in rows.iter_mut().enumerate().filter(|(other, _)| *other != at) {
            let factor = row[at] / pivot[at];
            row.iter_mut().zip(&pivot).for_each(|(value, above)| *value -= factor * above);
        }
    }
    Some(rows.iter().enumerate().map(|(at, row)| row[count] / row[at]).collect())
}

impl Response {
    /// Just to the right of `x`, except at the right end.
    pub fn at(&self, x: f64) -> State {
        self.pieces.iter().rfind(|piece| piece.from <= x).unwrap_or(&self.pieces[0]).at(x)
    }

    /// In order: both sides of every jump, every peak of moment or deflection, and `steps` intervals between jumps.
    pub fn samples(&self, from: f64, to: f64, steps: usize) -> Vec<(f64, State)> {
        let mut found = Vec::new();
        for piece in &self.pieces {
            let (low, high) = (piece.from.max(from), piece.to.min(to));
            // A sliver left by round-off would bring in the shear from beyond a support.
            if high - low <= 1e-9 * (to - from) {
                continue;
            }
            let mut places: Vec<f64> =
                (0..=steps).map(|at| low + (high - low) * at as f64 / steps.max(1) as f64).collect();
            places.push(high);
            // Each of these is monotonic between the zeros of the one before.
            let derivatives: [fn(State) -> f64; 3] = [|it| it.shear, |it| it.moment, |it| it.slope];
            for of in derivatives {
                let value = |x: f64| of(piece.at(x));
                let crossings = places.windows(2).filter(|ends| value(ends[0]) * value(ends[1]) < 0.0);
                let zeros: Vec<f64> = crossings.map(|ends| zero(value, ends[0], ends[1])).collect();
                places.extend(zeros);
                places.sort_by(f64::total_cmp);
            }
            places.dedup();
            found.extend(places.into_iter().map(|x| (x, piece.at(x))));
        }
        found
    }

    /// The least and the greatest value of a field of [`State`] between two points.
    pub fn range(&self, from: f64, to: f64, of: impl Fn(&State) -> f64) -> [f64; 2] {
        let values = self.samples(from, to, 1).into_iter().map(|(_, state)| of(&state));
        values.fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], value| [low.min(value), high.max(value)])
    }

    /// The greatest size of a field of [`State`] between two points.
    pub fn peak(&self, from: f64, to: f64, of: impl Fn(&State) -> f64) -> f64 {
        let [low, high] = self.range(from, to, of);
        high.max(-low)
    }
}

fn zero(value: impl Fn(f64) -> f64, mut low: f64, mut high: f64) -> f64 {
    let rising = value(low) < 0.0;
    for _ in 0..40 {
        let middle = (low + high) / 2.0;
        if (value(middle) < 0.0) == rising { low = middle } else { high = middle }
    }
    (low + high) / 2.0
}
