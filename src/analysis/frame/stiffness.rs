//! The stiffness method over a whole frame.

use super::element::{Condensed, Condition, Element};
use super::solver::{Factor, Layout};
use super::{Load, Member, Model, Node, Solution};

/// In each member: enough for 0.02% on the closed forms.
const SEGMENTS: f64 = 16.0;

/// In a skeleton, whose members all have a stiffness of one, a motion that meets less than this is free.
const FREE: f64 = 1e-12;

const MOST_PASSES: usize = 80;

/// Axial forces have settled when none changes by more than this share of the greatest.
const SETTLED: f64 = 1e-6;

/// A buckling factor beyond this is of no interest, and is not sought.
const GREATEST_FACTOR: f64 = 1e4;

/// The factors on a member's EA and GAv, and on its EI, given its position and its greatest compression.
pub type Softening<'a> = &'a (dyn Fn(usize, f64) -> [f64; 2] + Sync);

/// A node that can move without straining anything, and the freedom in which it moves most.
#[derive(Clone, Copy, Debug)]
pub struct Mechanism {
    pub node: usize,
    pub freedom: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unsolved {
    /// The load is at or above the buckling load.
    Unstable,
    /// A moment acts on a node where every member is hinged.
    Spinning(usize),
}

/// A model that is known to stand.
pub struct Analysis<'a> {
    model: &'a Model,
    layout: Layout,
    segments: f64,
}

/// A frame under one set of loads, with the axial forces and stiffnesses that it has reached.
#[derive(Clone)]
pub struct State {
    elements: Vec<Element>,
    nodal: Vec<[f64; 3]>,
    tensions: Vec<f64>,
    softening: Vec<[f64; 2]>,
}

/// One linear solution, and the axial forces that it gives.
struct Pass {
    condensed: Vec<Condensed>,
    moved: Vec<[f64; 3]>,
    tensions: Vec<f64>,
}

/// For each of a member's six end freedoms, its share in the stretch and in the four bending freedoms.
fn projections([cos, sin]: [f64; 2]) -> [(f64, usize, f64); 6] {
    [(-cos, 0, -sin), (-sin, 0, cos), (0.0, 1, 1.0), (cos, 2, -sin), (sin, 2, cos), (0.0, 3, 1.0)]
}

/// The same geometry, supports and hinges with members all alike, so that round-off cannot pass for stiffness.
fn skeleton(model: &Model) -> Model {
    let node = |node: &Node| Node {
        fixed: [0, 1, 2].map(|at| node.fixed[at] || node.springs[at] > 0.0),
        springs: [0.0; 3],
        ..*node
    };
    let member = |(at, member): (usize, &Member)| {
        let (length, joints) = (model.axis(at).0, member.joints.map(|joint| joint.filter(|spring| *spring == 0.0)));
        Member { ends: member.ends, joints, axial: length, bending: length.powi(3) / 12.0, shear: None }
    };
    Model {
        nodes: model.nodes.iter().map(node).collect(),
        members: model.members.iter().enumerate().map(member).collect(),
    }
}

impl<'a> Analysis<'a> {
    pub fn new(model: &'a Model) -> Result<Analysis<'a>, Mechanism> {
        let analysis = Analysis::divided(model, SEGMENTS);
        Analysis::divided(&skeleton(model), 1.0).stands(FREE)?;
        analysis.stands(0.0)?;
        Ok(analysis)
    }

    /// Whether every motion meets a stiffness of more than `least`.
    fn stands(&self, least: f64) -> Result<(), Mechanism> {
        let unloaded = self.loaded(&[], &|_, _| [1.0; 2]);
        self.factor(&unloaded, 0.0, -least).map(drop).ok_or_else(|| self.mechanism(&unloaded))
    }

    fn divided(model: &'a Model, segments: f64) -> Analysis<'a> {
        let mut typical: Vec<[f64; 3]> = model.nodes.iter().map(|node| node.springs).collect();
        for (at, member) in model.members.iter().enumerate() {
            let length = model.axis(at).0;
            for (node, joint) in member.ends.into_iter().zip(member.joints) {
                let turning = if joint == Some(0.0) { 0.0 } else { member.bending / length };
                let added = [member.axial / length, member.axial / length, turning];
                typical[node] = [0, 1, 2].map(|freedom| typical[node][freedom] + added[freedom]);
            }
        }
        // The rotation of a node where every member is hinged means nothing, so it is no unknown.
        let unknowns = model.nodes.iter().zip(typical).map(|(node, typical)| {
            [0, 1, 2].map(|at| (!node.fixed[at] && (at < 2 || typical[at] > 0.0)).then(|| typical[at].max(1.0)))
        });
        let layout = Layout::new(&unknowns.collect::<Vec<_>>(), model.members.iter().map(|member| member.ends));
        Analysis { model, layout, segments }
    }

    /// With a trace of stiffness everywhere, any load moves the mechanism far more than the rest.
    fn mechanism(&self, state: &State) -> Mechanism {
        let probe: Vec<[f64; 3]> =
            (1..=state.nodal.len()).map(|at| [(at as f64).sin() + 1.3, (at as f64).cos() + 1.7, 0.0]).collect();
        let moved =
            self.factor(state, 0.0, 1e-10).map(|(factor, _)| self.layout.solve(&factor, &probe)).unwrap_or_default();
        let all = (0..moved.len()).flat_map(|node| [0, 1].map(|freedom| Mechanism { node, freedom }));
        let size = |found: &Mechanism| moved[found.node][found.freedom].abs();
        all.max_by(|a, b| size(a).total_cmp(&size(b))).unwrap_or(Mechanism { node: 0, freedom: 0 })
    }

    fn loaded(&self, loads: &[Load], soften: Softening) -> State {
        let count = self.model.members.len();
        let (mut nodal, mut spans) = (vec![[0.0; 3]; self.model.nodes.len()], vec![Vec::new(); count]);
        for load in loads {
            match *load {
                Load::Node(node, forces) => nodal[node] = [0, 1, 2].map(|at| nodal[node][at] + forces[at]),
                Load::Member(member, load) => spans[member].push(load),
            }
        }
        State {
            elements: spans
                .iter()
                .enumerate()
                .map(|(at, loads)| Element::new(self.model.axis(at), loads, self.segments))
                .collect(),
            nodal,
            tensions: vec![0.0; count],
            softening: (0..count).map(|member| soften(member, 0.0)).collect(),
        }
    }

    fn condition(&self, state: &State, at: usize, geometric: f64) -> Condition {
        let (member, [all, bending]) = (&self.model.members[at], state.softening[at]);
        let shear = member.shear.map(|shear| all * shear);
        Condition { bending: bending * member.bending, shear, tension: state.tensions[at], geometric }
    }

    fn axial(&self, state: &State, at: usize) -> f64 {
        state.softening[at][0] * self.model.members[at].axial / state.elements[at].length
    }

    /// `None` if the frame is unstable with its axial forces multiplied by `geometric`.
    fn factor(&self, state: &State, geometric: f64, shift: f64) -> Option<(Factor, Vec<Condensed>)> {
        let (mut matrix, mut all) = (self.layout.matrix(shift), Vec::with_capacity(state.elements.len()));
        for (node, slots) in self.model.nodes.iter().zip(&self.layout.slots) {
            for (slot, spring) in slots.iter().zip(node.springs) {
                slot.iter().for_each(|slot| matrix.add(*slot, *slot, spring));
            }
        }
        for (at, (member, element)) in self.model.members.iter().zip(&state.elements).enumerate() {
            let condensed = element.condense(member, self.condition(state, at, geometric))?;
            let slots =
                member.ends.iter().flat_map(|node| self.layout.slots[*node]).zip(projections(element.direction));
            let (free, axial): (Vec<_>, _) =
                (slots.filter_map(|(slot, share)| Some((slot?, share))).collect(), self.axial(state, at));
            for &(row, (a, i, p)) in &free {
                for &(column, (b, j, q)) in &free {
                    matrix.add(row, column, axial * a * b + condensed.stiffness[i][j] * p * q);
                }
            }
            all.push(condensed);
        }
        Some((matrix.factor()?, all))
    }

    /// What the members need from each node to hold it `moved`, less the loads on it.
    fn imbalance(&self, state: &State, condensed: &[Condensed], moved: &[[f64; 3]]) -> Vec<[f64; 3]> {
        let mut forces: Vec<[f64; 3]> = state.nodal.iter().map(|load| load.map(|part| -part)).collect();
        for (at, (member, element)) in self.model.members.iter().zip(&state.elements).enumerate() {
            let (stretch, ends) = self.deformation(state, at, moved);
            let (pull, thrusts) = (self.axial(state, at) * stretch, element.end_thrusts);
            for (place, (along, i, across)) in projections(element.direction).into_iter().enumerate() {
                let bending =
                    condensed[at].stiffness[i].iter().zip(ends).map(|(entry, value)| entry * value).sum::<f64>();
                let tension = if place < 3 { pull + thrusts[0] } else { pull - thrusts[1] };
                forces[member.ends[place / 3]][place % 3] +=
                    along * tension + across * (bending - condensed[at].load[i]);
            }
        }
        forces
    }

    /// A member's stretch, and the deflections and rotations of its ends.
    fn deformation(&self, state: &State, at: usize, moved: &[[f64; 3]]) -> (f64, [f64; 4]) {
        let (mut stretch, mut ends) = (0.0, [0.0; 4]);
        let values = self.model.members[at].ends.iter().flat_map(|node| moved[*node]);
        for (value, (along, i, across)) in values.zip(projections(state.elements[at].direction)) {
            stretch += along * value;
            ends[i] += across * value;
        }
        (stretch, ends)
    }

    fn pass(&self, state: &State, geometric: f64) -> Option<Pass> {
        let (factor, condensed) = self.factor(state, geometric, 0.0)?;
        let held = self.imbalance(state, &condensed, &vec![[0.0; 3]; state.nodal.len()]);
        let moved = self.layout.solve(&factor, &held.iter().map(|force| force.map(|part| -part)).collect::<Vec<_>>());
        let tension = |at: usize| {
            self.axial(state, at) * self.deformation(state, at, &moved).0 + state.elements[at].end_thrusts[0]
        };
        let tensions = (0..state.elements.len()).map(tension).collect();
        Some(Pass { condensed, moved, tensions })
    }

    /// The frame with its first-order axial forces, from which buckling is judged.
    pub fn first_order(&self, loads: &[Load], soften: Softening) -> Option<State> {
        let mut state = self.loaded(loads, soften);
        let tensions = self.pass(&state, 0.0)?.tensions;
        state.update(tensions, soften);
        Some(state)
    }

    pub fn solve(&self, loads: &[Load], second_order: bool, soften: Softening) -> Result<Solution, Unsolved> {
        let mut state = self.loaded(loads, soften);
        let spins = |node: &usize| self.layout.slots[*node][2].is_none() && !self.model.nodes[*node].fixed[2];
        if let Some(node) = (0..state.nodal.len()).filter(spins).find(|node| state.nodal[*node][2] != 0.0) {
            return Err(Unsolved::Spinning(node));
        }
        for pass in 0..MOST_PASSES {
            let geometric = if pass == 0 { 0.0 } else { 1.0 };
            let Pass { condensed, moved, tensions } = self.pass(&state, geometric).ok_or(Unsolved::Unstable)?;
            let greatest = tensions.iter().fold(1.0f64, |most, tension| most.max(tension.abs()));
            let settled =
                tensions.iter().zip(&state.tensions).all(|(new, old)| (new - old).abs() <= SETTLED * greatest);
            if !second_order || (pass > 0 && settled) {
                state.tensions = tensions;
                return Ok(self.solution(&state, &condensed, moved, geometric));
            }
            state.update(tensions, soften);
        }
        Err(Unsolved::Unstable)
    }

    fn solution(
        &self,
        state: &State,
        condensed: &[Condensed],
        displacements: Vec<[f64; 3]>,
        geometric: f64,
    ) -> Solution {
        let reactions = self.imbalance(state, condensed, &displacements).into_iter().zip(&self.model.nodes);
        let reactions = reactions.map(|(force, node)| {
            [0, 1, 2].map(|at| if node.fixed[at] || node.springs[at] > 0.0 { force[at] } else { 0.0 })
        });
        let diagram = |(at, element): (usize, &Element)| {
            element.diagram(
                &condensed[at],
                self.condition(state, at, geometric),
                self.deformation(state, at, &displacements).1,
            )
        };
        Solution {
            reactions: reactions.collect(),
            diagrams: state.elements.iter().enumerate().map(diagram).collect(),
            displacements,
        }
    }

    /// The least multiplier of the loads at which the frame buckles in its plane, if there is one below `ceiling`.
    /// The stiffness is positive definite up to that load and no further, so bisection cannot pass over a mode.
    pub fn buckling_factor(&self, state: &State, ceiling: Option<f64>) -> Option<f64> {
        let stands = |factor: f64| self.factor(state, factor, 0.0).is_some();
        let (mut low, mut high) = (1.0 / GREATEST_FACTOR, ceiling.unwrap_or(GREATEST_FACTOR));
        if stands(high) {
            return None;
        }
        while high > low * (1.0 + 1e-6) {
            let middle = (low * high).sqrt();
            *if stands(middle) { &mut low } else { &mut high } = middle;
        }
        Some(low)
    }

    /// Second-order over first-order drift under a small sideways load, in the column where that is greatest.
    pub fn sway_amplification(&self, state: &State) -> Option<f64> {
        let probe = vec![[1.0, 0.0, 0.0]; state.nodal.len()];
        let drifts = |geometric: f64| {
            let moved = self.layout.solve(&self.factor(state, geometric, 0.0)?.0, &probe);
            let columns = self.model.members.iter().zip(&state.elements).filter(|(_, it)| it.direction[0].abs() < 0.5);
            Some(
                columns
                    .map(|(it, element)| (moved[it.ends[1]][0] - moved[it.ends[0]][0]).abs() / element.length)
                    .collect::<Vec<_>>(),
            )
        };
        let (first, second) = (drifts(0.0)?, drifts(1.0)?);
        // A column that hardly leans says nothing of its storey.
        let slight = 0.05 * first.iter().copied().fold(0.0, f64::max);
        Some(
            first
                .iter()
                .zip(second)
                .filter(|(first, _)| **first > slight)
                .map(|(first, second)| second / first)
                .fold(1.0, f64::max),
        )
    }
}

impl State {
    fn update(&mut self, tensions: Vec<f64>, soften: Softening) {
        let compressions = self.elements.iter().zip(&tensions).map(|(element, tension)| element.compression(*tension));
        self.softening = compressions.enumerate().map(|(member, compression)| soften(member, compression)).collect();
        self.tensions = tensions;
    }
}
