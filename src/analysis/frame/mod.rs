//! Plane frames and trusses: first-order, second-order and buckling analysis, with small rotations.
//!
//! x is to the right, y up and rotations anticlockwise. Each member is divided into short shear-deformable segments,
//! which are condensed out again, so that P-δ is captured while the frame's equations hold only its nodes.

mod element;
mod solver;
mod stiffness;

pub use stiffness::{Analysis, Mechanism, State, Unsolved};

#[derive(Clone, Debug, Default)]
pub struct Model {
    pub nodes: Vec<Node>,
    pub members: Vec<Member>,
}

#[derive(Clone, Copy, Debug)]
pub struct Node {
    pub at: [f64; 2],
    /// Along x, along y, and in rotation.
    pub fixed: [bool; 3],
    pub springs: [f64; 3],
}

#[derive(Clone, Copy, Debug)]
pub struct Member {
    pub ends: [usize; 2],
    /// The rotational stiffness of each end's joint: `None` is rigid, and zero a hinge.
    pub joints: [Option<f64>; 2],
    /// EA, EI and GAv.
    pub axial: f64,
    pub bending: f64,
    pub shear: Option<f64>,
}

/// A load along a member, in global directions. Positions are distances from its first end.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum MemberLoad {
    /// Per unit of the member's length, varying linearly.
    Spread {
        over: [f64; 2],
        values: [[f64; 2]; 2],
    },
    Point {
        at: f64,
        force: [f64; 2],
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Load {
    Node(usize, [f64; 3]),
    Member(usize, MemberLoad),
}

impl Load {
    /// The same load with each of its forces changed, and any moment multiplied by `turning`.
    pub fn mapped(self, change: impl Fn([f64; 2]) -> [f64; 2], turning: f64) -> Load {
        match self {
            Load::Node(node, [x, y, moment]) => {
                let [x, y] = change([x, y]);
                Load::Node(node, [x, y, turning * moment])
            }
            Load::Member(member, MemberLoad::Spread { over, values }) => {
                Load::Member(member, MemberLoad::Spread { over, values: values.map(change) })
            }
            Load::Member(member, MemberLoad::Point { at, force }) => {
                Load::Member(member, MemberLoad::Point { at, force: change(force) })
            }
        }
    }

    pub fn times(self, factor: f64) -> Load {
        self.mapped(|force| force.map(|part| factor * part), factor)
    }

    pub fn resultant(self) -> [f64; 2] {
        match self {
            Load::Node(_, [x, y, _]) => [x, y],
            Load::Member(_, MemberLoad::Point { force, .. }) => force,
            Load::Member(_, MemberLoad::Spread { over, values: [first, last] }) => {
                [0, 1].map(|axis| 0.5 * (first[axis] + last[axis]) * (over[1] - over[0]))
            }
        }
    }
}

/// The forces at one cross-section.
#[derive(Clone, Copy, Debug)]
pub struct Station {
    pub at: f64,
    pub compression: f64,
    /// Normal to the undeformed axis.
    pub shear: f64,
    /// Positive where it stretches the side on the right, looking from the first end to the second.
    pub moment: f64,
}

#[derive(Clone, Debug)]
pub struct Diagram {
    /// With both sides of each point load, and each peak of the moment.
    pub stations: Vec<Station>,
    /// The greatest distance of the deflected member from its chord.
    pub bow: f64,
}

#[derive(Clone, Debug)]
pub struct Solution {
    pub displacements: Vec<[f64; 3]>,
    /// Of supports and springs; zero elsewhere.
    pub reactions: Vec<[f64; 3]>,
    pub diagrams: Vec<Diagram>,
}

/// The length of a line, and its direction as a unit vector.
pub fn axis(from: [f64; 2], to: [f64; 2]) -> (f64, [f64; 2]) {
    let (x, y) = (to[0] - from[0], to[1] - from[1]);
    let length = x.hypot(y);
    (length, [x / length, y / length])
}

impl Model {
    pub fn axis(&self, member: usize) -> (f64, [f64; 2]) {
        let [from, to] = self.members[member].ends.map(|node| self.nodes[node].at);
        axis(from, to)
    }
}
