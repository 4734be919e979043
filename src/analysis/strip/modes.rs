//! A section's local and distortional buckling loads: a converged mesh, the signature curve, and its modes told apart.

use super::{Elasticity, Loading, Model, Solver, pure, signature};
use crate::calc::figure::Point;
use crate::section::centre_line::{Axis, CentreLine, Fineness, Gap};
use crate::section::wire::{Wire, distance};

/// The curve runs between these multiples of the section's largest size.
const RANGE: [f64; 2] = [0.04, 50.0];
const LENGTHS: usize = 64;

/// The mesh is doubled until that changes the curve by less than this; the finer one is used.
const CONVERGED: f64 = 0.01;
const COARSEST: Fineness = Fineness { facets: 2, pieces: 6 };
const DOUBLINGS: usize = 3;

/// A mode is local while its fold lines move less than this share of its largest movement.
const STRAIGHT_FOLDS: f64 = 0.35;

/// How a value was taken from the curve.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    Minimum,
    /// Read where the sharp-cornered model with its corners held has its minimum.
    CornersHeld,
    /// The least value of that model, which has no minimum: an angle's plateau.
    Plateau,
    /// Read at the half-wavelength of the standard's closed form.
    ClosedForm,
    /// Read where the pure distortional curve has its minimum.
    PureMode,
    /// Read at a length that something else fixes, such as a hole.
    AtLength,
}

#[derive(Clone, Debug)]
pub struct Mode {
    /// The multiple of the loading at which it buckles.
    pub factor: f64,
    pub half_wavelength: f64,
    pub rule: Rule,
    pub wire: Wire,
    /// The movement of each of the wire's points; the largest is 1.
    pub shape: Vec<Point>,
}

#[derive(Clone, Debug)]
pub struct Signature {
    pub curve: Vec<Point>,
    pub local: Mode,
    /// `None` where the section has no such mode.
    pub distortional: Option<Mode>,
    fineness: Fineness,
}

#[derive(Clone, Copy)]
pub struct Analysis<'a> {
    pub line: &'a CentreLine,
    pub loading: Loading,
    pub material: Elasticity,
}

/// A model with its solver.
struct Run {
    wire: Wire,
    solver: Solver,
}

impl Run {
    fn new(model: Model) -> Option<Run> {
        Some(Run { solver: Solver::new(&model)?, wire: model.wire })
    }

    fn mode(&mut self, half_wavelength: f64, rule: Rule) -> Option<Mode> {
        let factor = self.solver.load_factor(half_wavelength)?;
        Some(Mode { factor, half_wavelength, rule, wire: self.wire.clone(), shape: self.solver.shape() })
    }

    fn minima(&mut self, lengths: &[f64]) -> Option<(Vec<Point>, Vec<Point>)> {
        let curve = signature::curve(&mut self.solver, lengths)?;
        let minima = signature::minima(&curve, |length| self.solver.load_factor(length));
        Some((curve, minima))
    }
}

impl Analysis<'_> {
    fn model(&self, wire: Wire) -> Model {
        Model::loaded(wire, self.loading, self.material)
    }

    fn run(&self, fineness: Fineness) -> Option<Run> {
        Run::new(self.model(self.line.wire(fineness, &[])))
    }

    fn lengths(&self) -> Vec<f64> {
        let size = self.line.extent.size(Axis::X).max(self.line.extent.size(Axis::Y));
        signature::lengths(RANGE[0] * size, RANGE[1] * size, LENGTHS)
    }

    /// The corners that are not free edges.
    fn folds(&self) -> Vec<Point> {
        let nodes = self.line.nodes.iter().enumerate().filter(|(at, _)| !self.line.is_free(*at));
        nodes.map(|(_, [x, y])| [x.value(), y.value()]).collect()
    }

    fn folds_in(&self, wire: &Wire) -> Vec<usize> {
        let nearest = |fold: Point| {
            (0..wire.points.len())
                .min_by(|a, b| distance(wire.points[*a], fold).total_cmp(&distance(wire.points[*b], fold)))
        };
        self.folds().into_iter().filter_map(nearest).collect()
    }

    fn converged(&self, lengths: &[f64]) -> Option<(Fineness, Run)> {
        let probes = [3, 4, 5].map(|eighths| lengths[LENGTHS * eighths / 8]);
        let (mut fineness, mut coarse) = (COARSEST, signature::curve(&mut self.run(COARSEST)?.solver, &probes)?);
        for doubling in 1.. {
            fineness = Fineness { facets: 2 * fineness.facets, pieces: 2 * fineness.pieces };
            let mut run = self.run(fineness)?;
            let fine = signature::curve(&mut run.solver, &probes)?;
            if doubling == DOUBLINGS
                || coarse.iter().zip(&fine).all(|(coarse, fine)| (coarse[1] / fine[1] - 1.0).abs() < CONVERGED)
            {
                return Some((fineness, run));
            }
            coarse = fine;
        }
        None
    }

    /// `closed_form` is the standard's distortional half-wavelength, where it has one. `None` if nothing buckles.
    pub fn signature(&self, closed_form: Option<f64>) -> Option<Signature> {
        let lengths = self.lengths();
        let (fineness, mut run) = self.converged(&lengths)?;
        let (curve, minima) = run.minima(&lengths)?;
        let folds = self.folds_in(&run.wire);
        let (mut local, mut distortional): (Option<Mode>, Option<Mode>) = (None, None);
        for [length, _] in minima {
            let mode = run.mode(length, Rule::Minimum)?;
            let folds_move = folds.iter().any(|fold| distance(mode.shape[*fold], [0.0; 2]) > STRAIGHT_FOLDS);
            let kind = if folds_move { &mut distortional } else { &mut local };
            if kind.as_ref().is_none_or(|known| mode.factor < known.factor) {
                *kind = Some(mode);
            }
        }
        let local = match local {
            Some(mode) => mode,
            None => self.local_without_minimum(&mut run, &lengths)?,
        };
        if distortional.is_none() && self.can_distort() {
            let sharp = || pure::distortional_length(&self.model(self.line.wire(Fineness::SQUARE, &[])), &lengths);
            let reading =
                closed_form.map(|length| (length, Rule::ClosedForm)).or_else(|| Some((sharp()?, Rule::PureMode)));
            // With no length to read at, the one value stands in both curves.
            distortional = Some(reading.map_or(Some(local.clone()), |(length, rule)| run.mode(length, rule))?);
        }
        Some(Signature { curve, local, distortional, fineness })
    }

    fn local_without_minimum(&self, run: &mut Run, lengths: &[f64]) -> Option<Mode> {
        let mut model = self.model(self.line.wire(Fineness { facets: 0, ..COARSEST }, &[]));
        model.held = self.folds_in(&model.wire).into_iter().flat_map(|fold| [(fold, 0), (fold, 1)]).collect();
        let mut held = Run::new(model)?;
        let (_, minima) = held.minima(lengths)?;
        match minima.iter().min_by(|a, b| a[1].total_cmp(&b[1])) {
            Some([length, _]) => run.mode(*length, Rule::CornersHeld),
            None => held.mode(lengths[LENGTHS - 1], Rule::Plateau),
        }
    }

    /// Not a closed section, nor one with fewer than three folds, nor one whose free edges are all in tension and whose
    /// compressed side is a single flat between two webs.
    fn can_distort(&self) -> bool {
        let model = self.model(self.line.wire(Fineness::SQUARE, &[]));
        let folds = self.folds_in(&model.wire);
        let compressed: Vec<usize> = (0..model.stresses.len()).filter(|at| model.stresses[*at] > 0.0).collect();
        let has_free_edge = self.line.legs.iter().any(|leg| self.line.has_free_edge(leg));
        has_free_edge && folds.len() > 2 && (compressed.len() > 2 || compressed.iter().any(|at| !folds.contains(at)))
    }

    /// The section through `holes`, whose strips are taken out, at its first minimum or at `hole_length` if shorter.
    pub fn through_holes(&self, gross: &Signature, holes: &[Gap], hole_length: f64) -> Option<Mode> {
        let mut run = Run::new(self.model(self.line.wire(gross.fineness, holes).solid()))?;
        let lengths: Vec<f64> = self.lengths().into_iter().filter(|length| *length < 1.3 * hole_length).collect();
        match run.minima(&lengths)?.1.first() {
            Some([length, _]) if *length < hole_length => run.mode(*length, Rule::Minimum),
            _ => run.mode(hole_length, Rule::AtLength),
        }
    }

    /// The section with some of its flats made thinner, at one half-wavelength.
    pub fn thinned(&self, gross: &Signature, flats: &[(usize, f64)], half_wavelength: f64) -> Option<Mode> {
        let mut wire = self.line.wire(gross.fineness, &[]);
        for side in &mut wire.sides {
            let own = flats.iter().filter(|(leg, _)| side.leg == Some(*leg));
            side.thickness = own.map(|(_, thickness)| *thickness).fold(side.thickness, f64::min);
        }
        Run::new(self.model(wire))?.mode(half_wavelength, Rule::AtLength)
    }
}
