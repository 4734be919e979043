//! The limits of applicability of Tables 14.1.1A to 14.3.2A. Beyond one of them the chapter gives no strength.

use super::{Branch, Tube};
use crate::calc::Condition;
use crate::calc::prelude::*;
use crate::codes::cythye::table;

/// Prints every limit, so that one run shows all that are broken.
pub struct Limits<'a> {
    sheet: &'a mut Sheet,
    at: Reference,
    broken: Option<NotCovered>,
}

impl<'a> Limits<'a> {
    pub fn of_table(sheet: &'a mut Sheet, number: &'static str) -> Self {
        Limits { sheet, at: table(number), broken: None }
    }

    pub fn finish(self) -> Result<(), NotCovered> {
        self.broken.map_or(Ok(()), Err)
    }

    pub fn check(&mut self, owner: &Text, phrase: &'static Word, condition: Condition) {
        let phrase =
            if *owner == Text::default() { phrase.into() } else { Text::join(": ", [owner.clone(), phrase.into()]) };
        if let Err(reason) = self.sheet.covers(phrase, condition, self.at) {
            self.sheet.not_covered(reason.clone());
            self.broken = Some(reason);
        }
    }

    pub fn angle(&mut self, owner: &Text, angle: Var, degrees: f64) {
        self.check(owner, w::HOLLOW_ANGLE, angle.at_least(amount(degrees, &unit::DEG)));
    }

    pub fn material(&mut self, owner: &Text, tube: &Tube) {
        self.check(owner, w::YIELD_STRESS, tube.fy.at_most(amount(360.0, &unit::MPA)));
        self.check(owner, w::HOLLOW_DUCTILITY, (tube.fy / tube.fu).at_most(0.8));
    }

    pub fn wall(&mut self, owner: &Text, width: impl Into<Expr>, tube: &Tube, limit: impl Into<Expr>) {
        self.check(owner, w::HOLLOW_WALL_SLENDERNESS, (width.into() / tube.t).at_most(limit));
    }

    pub fn walls(&mut self, owner: &Text, tube: &Tube, limit: impl Into<Expr>) {
        self.wall(owner, if tube.has_equal_sides() { tube.b.into() } else { max(tube.b, tube.h) }, tube, limit);
    }

    fn aspect(&mut self, owner: &Text, tube: &Tube) {
        if !tube.has_equal_sides() {
            self.check(owner, w::HOLLOW_ASPECT, (tube.h / tube.b).between(0.5, fixed(2.0, 1)));
        }
    }

    /// `limit` is on the slenderness of its walls.
    pub fn chord(&mut self, chord: &Tube, limit: f64) {
        let owner = &w::HOLLOW_CHORD.into();
        self.walls(owner, chord, limit);
        self.aspect(owner, chord);
        self.material(owner, chord);
    }

    /// What holds for a branch of any joint, but for its width.
    pub fn branch(&mut self, owner: &Text, Branch { tube, angle }: &Branch, compressed: bool, overlaps: bool) {
        self.angle(owner, *angle, 30.0);
        let limit = match (tube.is_round, compressed) {
            (true, true) => min(50.0, 0.05 * tube.e / tube.fy),
            (true, false) => number(50.0),
            (false, true) if overlaps => min(35.0, 1.1 * sqrt(tube.e / tube.fy)),
            (false, true) => min(35.0, 1.25 * sqrt(tube.e / tube.fy)),
            (false, false) => number(35.0),
        };
        self.walls(owner, tube, limit);
        self.aspect(owner, tube);
        self.material(owner, tube);
    }

    /// For every joint but a gapped K.
    pub fn width(&mut self, owner: &Text, chord: &Tube, branch: &Tube) {
        let ratio = branch.b / chord.b;
        let least = if chord.is_round { ratio.above(0.2) } else { narrowest(chord, branch).at_least(0.25) };
        self.check(owner, w::HOLLOW_WIDTH_RATIO, least.and(ratio.at_most(fixed(1.0, 1))));
    }
}

pub(super) fn narrowest(chord: &Tube, branch: &Tube) -> Expr {
    (if branch.has_equal_sides() { branch.b.into() } else { min(branch.b, branch.h) }) / chord.b
}

/// The slenderness that the chord of a T, Y or X joint may have.
pub fn chord_slenderness(chord: &Tube, crosses: bool) -> f64 {
    match (chord.is_round, crosses) {
        (true, false) => 50.0,
        (true, true) => 40.0,
        (false, _) => 35.0,
    }
}
