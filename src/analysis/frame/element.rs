//! One member: its segments, their condensation to its two ends, and the forces along it.

use super::{Diagram, Member, MemberLoad, Station};

/// Load positions closer than this share of the length are one, since a sliver of a segment spoils the arithmetic.
const SNAP: f64 = 1e-3;

/// Stiffness and load on the deflection and rotation of two cross-sections.
type Block = ([[f64; 4]; 4], [f64; 4]);

#[derive(Clone, Debug)]
struct Segment {
    start: f64,
    length: f64,
    /// The load along the member and across it, at the segment's two ends.
    along: [f64; 2],
    across: [f64; 2],
    /// The point load at its start, along and across.
    point: [f64; 2],
    /// The load along the member up to and at its start.
    carried: f64,
}

/// A member under its loads, in its own axes.
#[derive(Clone, Debug)]
pub struct Element {
    pub length: f64,
    pub direction: [f64; 2],
    segments: Vec<Segment>,
    /// The point load at the second end.
    last_point: [f64; 2],
    /// What the load along the member puts on its two ends when both are held.
    pub end_thrusts: [f64; 2],
}

/// What a member's bending depends on in one pass.
#[derive(Clone, Copy, Debug)]
pub struct Condition {
    pub bending: f64,
    pub shear: Option<f64>,
    /// At the first end.
    pub tension: f64,
    /// Multiplies the axial force in the geometric stiffness; zero is first order.
    pub geometric: f64,
}

/// The row of an eliminated freedom, from which it is found again.
#[derive(Clone, Copy, Debug)]
struct Eliminated {
    row: [f64; 6],
    load: f64,
}

pub struct Condensed {
    pub stiffness: [[f64; 4]; 4],
    pub load: [f64; 4],
    blocks: Vec<Block>,
    inner: Vec<[Eliminated; 2]>,
    joints: [Option<Eliminated>; 2],
}

/// Six freedoms, of which the last two are to be eliminated.
#[derive(Default)]
struct Front {
    matrix: [[f64; 6]; 6],
    load: [f64; 6],
}

impl Front {
    fn add(&mut self, (matrix, load): &Block, places: [usize; 4]) {
        for (row, &i) in places.iter().enumerate() {
            self.load[i] += load[row];
            for (column, &j) in places.iter().enumerate() {
                self.matrix[i][j] += matrix[row][column];
            }
        }
    }

    /// Eliminates freedom `last` from those before it; `None` if the member has buckled.
    fn eliminate(&mut self, last: usize) -> Option<Eliminated> {
        let (row, load) = (self.matrix[last], self.load[last]);
        if row[last].is_nan() || row[last] <= 0.0 {
            return None;
        }
        for i in 0..last {
            let share = row[i] / row[last];
            self.load[i] -= share * load;
            self.matrix[i].iter_mut().zip(&row).for_each(|(entry, pivot)| *entry -= share * pivot);
        }
        Some(Eliminated { row, load })
    }

    fn rest(&self) -> Block {
        let four = |row: &[f64; 6]| [row[0], row[1], row[2], row[3]];
        ([0, 1, 2, 3].map(|i| four(&self.matrix[i])), four(&self.load))
    }
}

impl Eliminated {
    fn value(&self, known: &[f64]) -> f64 {
        (self.load - known.iter().zip(&self.row).map(|(value, entry)| value * entry).sum::<f64>())
            / self.row[known.len()]
    }
}

impl Segment {
    fn mean_carried(&self) -> f64 {
        self.carried + self.length * (2.0 * self.along[0] + self.along[1]) / 6.0
    }

    fn carried_at_end(&self) -> f64 {
        self.carried + self.length * (self.along[0] + self.along[1]) / 2.0
    }

    /// A Timoshenko beam with its consistent geometric stiffness.
    fn block(&self, condition: Condition) -> Block {
        let (l, [a, b]) = (self.length, self.across);
        let phi = condition.shear.map_or(0.0, |shear| 12.0 * condition.bending / (shear * l * l));
        let elastic = condition.bending / (l * l * l * (1.0 + phi));
        let geometric =
            condition.geometric * (condition.tension - self.mean_carried()) / (l * (1.0 + phi) * (1.0 + phi));
        let shared = phi / 6.0 + phi * phi / 12.0;
        let slide = 12.0 * elastic + (1.2 + 12.0 * shared) * geometric;
        let coupled = (6.0 * elastic + 0.1 * geometric) * l;
        let near = ((4.0 + phi) * elastic + (2.0 / 15.0 + shared) * geometric) * l * l;
        let far = ((2.0 - phi) * elastic - (1.0 / 30.0 + shared) * geometric) * l * l;
        let matrix = [
            [slide, coupled, -slide, coupled],
            [coupled, near, -coupled, far],
            [-slide, -coupled, slide, -coupled],
            [coupled, far, -coupled, near],
        ];
        let forces = [7.0 * a + 3.0 * b, 3.0 * a + 7.0 * b].map(|part| part * l / 20.0);
        let moments = [3.0 * a + 2.0 * b, -2.0 * a - 3.0 * b].map(|part| part * l * l / 60.0);
        (matrix, [forces[0], moments[0], forces[1], moments[1]])
    }
}

/// Where within a segment a parabola through `ends` with this `curvature` peaks, as a share, and its value there.
fn peak([first, last]: [f64; 2], curvature: f64, length: f64) -> Option<(f64, f64)> {
    let bend = curvature * length * length;
    let share = 0.5 - (last - first) / bend;
    (0.01..0.99)
        .contains(&share)
        .then_some((share, first + (last - first) * share + 0.5 * bend * share * (share - 1.0)))
}

impl Element {
    pub fn new((length, direction): (f64, [f64; 2]), loads: &[MemberLoad], divisions: f64) -> Element {
        let [cos, sin] = direction;
        let local = |[x, y]: [f64; 2]| [cos * x + sin * y, cos * y - sin * x];
        let mut breaks = vec![0.0, length];
        for load in loads {
            let places = match *load {
                MemberLoad::Spread { over, .. } => over,
                MemberLoad::Point { at, .. } => [at; 2],
            };
            for place in places {
                breaks.extend(breaks.iter().all(|known| (known - place).abs() > SNAP * length).then_some(place));
            }
        }
        breaks.sort_by(f64::total_cmp);
        let snapped = |place: f64| {
            breaks.iter().copied().min_by(|a, b| (a - place).abs().total_cmp(&(b - place).abs())).unwrap_or(place)
        };

        let mut segments = Vec::new();
        for pair in breaks.windows(2) {
            let count = (divisions * (pair[1] - pair[0]) / length - 1e-9).ceil();
            let length = (pair[1] - pair[0]) / count;
            segments.extend((0..count as usize).map(|at| Segment {
                start: pair[0] + at as f64 * length,
                length,
                along: [0.0; 2],
                across: [0.0; 2],
                point: [0.0; 2],
                carried: 0.0,
            }));
        }
        let mut last_point = [0.0; 2];
        for load in loads {
            match *load {
                MemberLoad::Spread { over, values } if snapped(over[0]) < snapped(over[1]) => {
                    let [from, to] = over.map(snapped);
                    // Keeps the resultant of a load whose ends were moved.
                    let [first, last] =
                        values.map(|value| local(value).map(|part| part * (over[1] - over[0]) / (to - from)));
                    for segment in segments.iter_mut().filter(|it| (from..to).contains(&(it.start + 0.5 * it.length))) {
                        for (end, place) in [segment.start, segment.start + segment.length].into_iter().enumerate() {
                            let share = (place - from) / (to - from);
                            segment.along[end] += first[0] + (last[0] - first[0]) * share;
                            segment.across[end] += first[1] + (last[1] - first[1]) * share;
                        }
                    }
                }
                MemberLoad::Spread { over: [at, _], .. } | MemberLoad::Point { at, .. } => {
                    let (at, force) = (snapped(at), local(super::Load::Member(0, *load).resultant()));
                    let point =
                        segments.iter_mut().find(|it| it.start == at).map_or(&mut last_point, |it| &mut it.point);
                    *point = [point[0] + force[0], point[1] + force[1]];
                }
            }
        }
        let (mut carried, mut mean) = (0.0, 0.0);
        for segment in &mut segments {
            segment.carried = carried + segment.point[0];
            mean += segment.mean_carried() * segment.length / length;
            carried = segment.carried_at_end();
        }
        Element { length, direction, segments, last_point, end_thrusts: [mean, carried + last_point[0] - mean] }
    }

    /// The greatest compression along the member, given the tension at its first end.
    pub fn compression(&self, tension: f64) -> f64 {
        self.segments.iter().map(|it| it.carried.max(it.carried_at_end()) - tension).fold(f64::MIN, f64::max)
    }

    /// Reduces the member to the deflections and rotations of its nodes; `None` if it buckles between them.
    pub fn condense(&self, member: &Member, condition: Condition) -> Option<Condensed> {
        let blocks: Vec<Block> = self.segments.iter().map(|segment| segment.block(condition)).collect();
        let (mut whole, mut inner) = (blocks[0], Vec::with_capacity(blocks.len()));
        for (block, segment) in blocks.iter().zip(&self.segments).skip(1) {
            let mut front = Front::default();
            front.add(&whole, [0, 1, 4, 5]);
            front.add(block, [4, 5, 2, 3]);
            front.load[4] += segment.point[1];
            let rotation = front.eliminate(5)?;
            inner.push([front.eliminate(4)?, rotation]);
            whole = front.rest();
        }
        whole.1[0] += self.segments[0].point[1];
        whole.1[2] += self.last_point[1];

        let mut joints = [None; 2];
        for (end, spring) in member.joints.iter().enumerate().filter_map(|(end, joint)| Some((end, (*joint)?))) {
            let (mut front, node) = (Front::default(), 2 * end + 1);
            front.add(&whole, [0, 1, 2, 3].map(|place| if place == node { 4 } else { place }));
            for (i, j, sign) in [(node, node, 1.0), (4, 4, 1.0), (node, 4, -1.0), (4, node, -1.0)] {
                front.matrix[i][j] += sign * spring;
            }
            joints[end] = Some(front.eliminate(4)?);
            whole = front.rest();
        }
        Some(Condensed { stiffness: whole.0, load: whole.1, blocks, inner, joints })
    }

    /// The forces along the member, from the deflections and rotations of its nodes.
    pub fn diagram(&self, condensed: &Condensed, condition: Condition, mut ends: [f64; 4]) -> Diagram {
        for end in [1, 0] {
            ends[2 * end + 1] = condensed.joints[end].map_or(ends[2 * end + 1], |joint| joint.value(&ends));
        }
        let mut shape = vec![[ends[2], ends[3]]];
        for [deflection, rotation] in condensed.inner.iter().rev() {
            let next = shape[shape.len() - 1];
            let moved = deflection.value(&[ends[0], ends[1], next[0], next[1]]);
            shape.push([moved, rotation.value(&[ends[0], ends[1], next[0], next[1], moved])]);
        }
        shape.push([ends[0], ends[1]]);
        shape.reverse();

        let (mut stations, mut bow) = (Vec::with_capacity(shape.len() + 2), 0.0f64);
        let off_chord = |deflection: f64, at: f64| deflection - ends[0] - (ends[2] - ends[0]) * at / self.length;
        for (at, (segment, (matrix, load))) in self.segments.iter().zip(&condensed.blocks).enumerate() {
            let ([v0, r0], [v1, r1]) = (shape[at], shape[at + 1]);
            let force =
                |i: usize| matrix[i][0] * v0 + matrix[i][1] * r0 + matrix[i][2] * v1 + matrix[i][3] * r1 - load[i];
            let (end, pressed) = (segment.start + segment.length, |carried: f64| carried - condition.tension);
            let first = Station {
                at: segment.start,
                compression: pressed(segment.carried),
                shear: force(0),
                moment: -force(1),
            };
            let last =
                Station { at: end, compression: pressed(segment.carried_at_end()), shear: -force(2), moment: force(3) };
            let curvature = 0.5 * (first.moment + last.moment) / condition.bending;
            let spread =
                0.5 * (segment.across[0] + segment.across[1]) - condition.geometric * first.compression * curvature;
            stations.push(first);
            stations.extend(peak([first.moment, last.moment], spread, segment.length).map(|(share, moment)| Station {
                at: first.at + share * segment.length,
                compression: first.compression + share * (last.compression - first.compression),
                shear: first.shear + share * (last.shear - first.shear),
                moment,
            }));
            stations.extend(self.segments.get(at + 1).is_none_or(|next| next.point != [0.0; 2]).then_some(last));
            let offsets = [off_chord(v0, first.at), off_chord(v1, end)];
            bow = bow
                .max(peak(offsets, curvature, segment.length).map_or(0.0, |(_, offset)| offset.abs()))
                .max(offsets[0].abs());
        }
        Diagram { stations, bow }
    }
}
