//! 13.3.6 to 13.3.9: where the bolts stand, and the strength that their holes leave to the group.

use super::bolt_tables::Hole;
use super::bolts::{BOLT_SHEAR, Bolt, HOLE_BEARING};
use super::elastic::Group;
use super::{Part, millimetres, note_unconfirmed, tabulated};
use crate::calc::prelude::*;
use crate::codes::cythye::{clause, table};

/// Which bolt is next to which is fixed when the sheet is made: the coordinates are constants, or follow from the
/// pitches of a regular pattern.
#[derive(Clone, Debug)]
pub struct Layout {
    /// The distinct coordinates along x and along y, rising.
    pub lines: [Vec<Var>; 2],
    /// Each bolt's places in `lines`.
    pub bolts: Vec<[usize; 2]>,
    pub regular: bool,
    pub hole: Hole,
    /// The hole's size along each axis.
    pub opening: [Var; 2],
    /// The least centre distance, once [`Layout::require_distances`] has found it.
    pub spacing: Option<Var>,
}

#[derive(Clone, Debug)]
pub struct Ply {
    pub part: Part,
    /// Equal plates that share the force.
    pub count: f64,
    /// Along each axis, from the outermost bolts to its low and its high edge, where it has one.
    pub margins: [[Option<Var>; 2]; 2],
    /// Whether it holds the joint, so that the bolts bear on it the other way.
    pub reacts: bool,
    pub tag: &'static str,
}

/// What lies ahead of a bolt: its distance from the bolt's centre, and whether it is another hole.
type Obstacle = (Expr, bool);

/// Each distinct distance from the bolts to an edge of `plies` along `axes`.
fn margins(plies: &[Ply], axes: &[usize]) -> Vec<Var> {
    let mut found = Vec::new();
    for margin in plies.iter().flat_map(|ply| axes.iter().flat_map(|axis| ply.margins[*axis])).flatten() {
        found.extend((!found.contains(&margin)).then_some(margin));
    }
    found
}

impl Layout {
    pub fn at(&self, bolt: [usize; 2]) -> [Var; 2] {
        [0, 1].map(|axis| self.lines[axis][bolt[axis]])
    }

    pub fn extent(&self, axis: usize) -> [Var; 2] {
        [self.lines[axis][0], self.lines[axis][self.lines[axis].len() - 1]]
    }

    /// The centre distance to the next hole that a line of force along `axis` would meet.
    fn pitch(&self, bolt: [usize; 2], axis: usize, rising: bool) -> Option<Expr> {
        let (own, side) = (self.at(bolt), 1 - axis);
        let in_line = |other: &&[usize; 2]| {
            other[side] == bolt[side]
                || !self.regular
                    && (self.at(**other)[side].value() - own[side].value()).abs() < self.opening[side].value()
        };
        let ahead = |other: &&[usize; 2]| other[axis] != bolt[axis] && (other[axis] > bolt[axis]) == rising;
        let next =
            self.bolts.iter().filter(in_line).filter(ahead).min_by_key(|other| other[axis].abs_diff(bolt[axis]))?;
        let next = self.at(*next)[axis];
        Some(if rising { next - own[axis] } else { own[axis] - next })
    }

    fn obstacle(&self, ply: &Ply, bolt: [usize; 2], axis: usize, rising: bool) -> Option<Obstacle> {
        let own = self.at(bolt)[axis];
        let outermost = self.extent(axis)[usize::from(rising)];
        let inset = match (own == outermost, rising) {
            (true, _) => number(0.0),
            (false, true) => outermost - own,
            (false, false) => own - outermost,
        };
        let edge = ply.margins[axis][usize::from(rising)].map(|margin| margin + inset);
        self.pitch(bolt, axis, rising).map(|pitch| (pitch, true)).or(edge.map(|edge| (edge, false)))
    }

    /// The least centre distance; `None` for a single bolt.
    fn closest(&self) -> Option<Expr> {
        if self.regular {
            let pitches: Vec<Expr> = self.lines.iter().filter(|at| at.len() > 1).map(|at| at[1] - at[0]).collect();
            return (!pitches.is_empty()).then(|| least(pitches));
        }
        let pairs = self.bolts.iter().enumerate().flat_map(|(at, a)| self.bolts[..at].iter().map(move |b| (*a, *b)));
        let distance = |(a, b): ([usize; 2], [usize; 2])| {
            let apart = (0..2).filter(|axis| a[*axis] != b[*axis]);
            sqrt(sum(apart.map(|axis| (self.at(a)[axis] - self.at(b)[axis]).squared())))
        };
        pairs.map(distance).min_by(|a, b| a.value().total_cmp(&b.value()))
    }

    /// `axes` are those along which a force acts.
    pub fn require_distances(
        &mut self,
        sheet: &mut Sheet,
        bolt: &Bolt,
        plies: &[Ply],
        axes: &[usize],
        edge: Option<f64>,
    ) {
        if let Some(spacing) = self.closest() {
            let phrase = w::BOLT_LEAST_SPACING;
            let spacing = *self.spacing.insert(sheet.step(mm("s_min", phrase), spacing, Reference::MECHANICS));
            sheet.require(phrase, spacing.at_least(3.0 * bolt.d), clause("13.3.6"));
        }
        if plies.is_empty() {
            return;
        }
        let thinnest = least(plies.iter().map(|ply| ply.part.t));
        let along = |axis: &usize| {
            let pitches = self.bolts.iter().filter_map(|bolt| self.pitch(*bolt, *axis, true));
            pitches.max_by(|a, b| a.value().total_cmp(&b.value()))
        };
        for pitch in axes.iter().filter_map(along) {
            let limit = min(14.0 * &thinnest, millimetres(200.0));
            sheet.require(w::BOLT_GREATEST_SPACING, pitch.at_most(limit), clause("13.3.8"));
        }
        let phrase = w::BOLT_LEAST_EDGE;
        let listed = millimetres(bolt.size.edge(self.hole, 0)[0]);
        note_unconfirmed(sheet, edge.is_none(), table("13.9"));
        let basic = tabulated(sheet, mm("e_min", phrase), edge, listed, table("13.9"));
        for axis in 0..2 {
            let added = bolt.size.edge(self.hole, axis)[1];
            let limit = if added > 0.0 { basic + millimetres(added) } else { basic.into() };
            let nearest = least(margins(plies, &[axis]));
            let named = Text::join(", ", [phrase.into(), Text::symbol(["x", "y"][axis])]);
            sheet.require(named, nearest.at_least(limit), clause("13.3.7"));
        }
        for ply in plies {
            let farthest = greatest(margins(std::slice::from_ref(ply), &[0, 1]));
            let limit = min(12.0 * ply.part.t, millimetres(150.0));
            sheet.require(w::BOLT_GREATEST_EDGE, farthest.at_most(limit), clause("13.3.8"));
        }
    }

    /// The sum over the bolts of the least of shear and bearing, for a force along `axis` through the centroid.
    pub fn concentric(
        &self,
        sheet: &mut Sheet,
        action: Action,
        (bolt, shear): (&Bolt, Var),
        plies: &[Ply],
        (axis, positive): (usize, bool),
    ) -> Strength {
        let mut kinds: Vec<(Vec<Option<Obstacle>>, f64)> = Vec::new();
        let key = |ahead: &Option<Obstacle>| ahead.as_ref().map(|(far, hole)| ((far.value() * 1e6).round(), *hole));
        for own in &self.bolts {
            let ahead: Vec<_> =
                plies.iter().map(|ply| self.obstacle(ply, *own, axis, positive == ply.reacts)).collect();
            match kinds.iter_mut().find(|(known, _)| known.iter().map(key).eq(ahead.iter().map(key))) {
                Some((_, count)) => *count += 1.0,
                None => kinds.push((ahead, 1.0)),
            }
        }
        let (mut terms, mut mode) = (Vec::new(), BOLT_SHEAR);
        for (at, (ahead, count)) in kinds.iter().enumerate() {
            sheet.caption(Text::fill(w::BOLTS_ALIKE, [Text::number(at as f64 + 1.0), Text::number(*count)]));
            let opening = self.opening[axis];
            let clear = |(far, hole): &Obstacle| if *hole { far - opening } else { far - opening / 2.0 };
            let clears = ahead.iter().map(|ahead| ahead.as_ref().map(clear));
            let long_slot = self.hole == Hole::LongSlot(1 - axis);
            let one =
                sheet.tagged(&(at + 1).to_string(), |sheet| one_bolt(sheet, (bolt, shear), plies, clears, long_slot));
            if one.below(shear).holds() {
                mode = HOLE_BEARING;
            }
            terms.push(*count * one);
        }
        let def = Def { phrase: w::BOLTS_TOGETHER.into(), ..mode.nominal(action) };
        let nominal = sheet.step(def, sum(terms), clause("13.3.9"));
        mode.factored(sheet, action, nominal)
    }

    /// One bolt pushed in any direction: the least clear distance of the whole group counts.
    pub fn any_direction(
        &self,
        sheet: &mut Sheet,
        action: Action,
        (bolt, shear): (&Bolt, Var),
        plies: &[Ply],
    ) -> Strength {
        let widest = self.opening[usize::from(matches!(self.hole, Hole::ShortSlot(1) | Hole::LongSlot(1)))];
        let clears = plies.iter().map(|ply| {
            let edges = (0..2).flat_map(|axis| {
                margins(std::slice::from_ref(ply), &[axis]).into_iter().map(move |far| far - self.opening[axis] / 2.0)
            });
            Some(least(edges.chain(self.spacing.map(|spacing| spacing - widest))))
        });
        let one = one_bolt(sheet, (bolt, shear), plies, clears, matches!(self.hole, Hole::LongSlot(_)));
        if one.below(shear).holds() { HOLE_BEARING } else { BOLT_SHEAR }.factored(sheet, action, one)
    }

    pub fn group(&self, sheet: &mut Sheet, count: Var) -> Group {
        let lines = [0, 1].map(|axis| {
            let on_line = |at: usize| self.bolts.iter().filter(|bolt| bolt[axis] == at).count() as f64;
            self.lines[axis].iter().enumerate().map(|(at, line)| (*line, on_line(at))).collect()
        });
        let outermost = |bolt: &&[usize; 2]| (0..2).all(|axis| [0, self.lines[axis].len() - 1].contains(&bolt[axis]));
        let corners = self.bolts.iter().filter(|bolt| !self.regular || outermost(bolt));
        Group::of_bolts(sheet, count, lines, corners.map(|bolt| self.at(*bolt)).collect())
    }
}

/// `clears` holds the clear distance ahead of the bolt in each ply.
fn one_bolt(
    sheet: &mut Sheet,
    (bolt, shear): (&Bolt, Var),
    plies: &[Ply],
    clears: impl Iterator<Item = Option<Expr>>,
    long_slot: bool,
) -> Var {
    let mut limits = vec![shear];
    for (ply, clear) in plies.iter().zip(clears) {
        limits.push(sheet.tagged(ply.tag, |sheet| {
            let def = mm("l_c", w::HOLE_CLEAR_DISTANCE);
            let clear = clear.map(|clear| sheet.step(def, clear, clause("13.3.13")));
            bolt.bearing(sheet, clear, &(ply.count * ply.part.t), ply.part.fu, long_slot)
        }));
    }
    sheet.step(kn("r_n", w::BOLT_ONE), least(limits), clause("13.3.9"))
}
