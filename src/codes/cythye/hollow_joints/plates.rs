//! Tables 14.1.1 and 14.1.2: plates on round and box sections.

use super::branches::FULL_WIDTH;
use super::limits::{Limits, chord_slenderness};
use super::{
    AXIAL, FACE_YIELD_LINES, IN_PLANE, Influence, OUT_OF_PLANE, PLASTIFICATION, PUNCHING, States, Tube, UNEVEN,
    WALL_CRIPPLING, WALL_YIELDING,
};
use crate::calc::prelude::*;
use crate::codes::cythye::connections::{Mode, YIELD};
use crate::codes::cythye::{eq, table};

const PLATE_YIELDING: Mode = Mode::new("py", "plate-yielding", w::HOLLOW_PLATE_YIELDING, UNEVEN);
const FORCE: Action = Action { letter: "R", ..AXIAL };

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    Transverse,
    Longitudinal,
    /// Longitudinal, and slotted through both walls of a box.
    Through,
    /// Across the end of the tube, loaded through a stem.
    Cap,
}

#[derive(Clone, Copy, Debug)]
pub struct PlateJoint {
    pub chord: Tube,
    pub layout: Layout,
    pub t: Var,
    pub fy: Var,
    /// Bp of a transverse plate; otherwise lb, which for a cap is the thickness of its stem.
    pub size: Var,
    /// A cap has none.
    pub angle: Option<Var>,
    pub crosses: bool,
}

/// The strengths of a plate: under axial force, and under the one bending that its table gives.
pub struct PlateStates {
    pub influence: Influence,
    pub axial: States,
    pub in_plane: Option<States>,
    pub out_of_plane: Option<States>,
}

impl PlateJoint {
    /// `pulled` stands for an axial force of either sense, or bending.
    pub fn limits(&self, sheet: &mut Sheet, [pulled, compressed, sheared]: [bool; 3]) -> Result<(), NotCovered> {
        let (chord, owner, plate) = (&self.chord, &w::HOLLOW_CHORD.into(), &w::BOLTS_PLATE.into());
        let mut limits = Limits::of_table(sheet, if chord.is_round { "14.1.1A" } else { "14.1.2A" });
        self.angle.into_iter().for_each(|angle| limits.angle(plate, angle, 30.0));
        let is_cap = self.layout == Layout::Cap;
        if pulled && !is_cap {
            let lengthwise = !chord.is_round && self.layout != Layout::Transverse;
            limits.wall(owner, chord.b, chord, if lengthwise { 40.0 } else { chord_slenderness(chord, self.crosses) });
        }
        if chord.is_round && (sheared || is_cap && compressed) {
            limits.wall(owner, chord.b, chord, 0.11 * chord.e / chord.fy);
        } else if sheared {
            limits.wall(owner, chord.b - 3.0 * chord.t, chord, fixed(1.4, 2) * sqrt(chord.e / chord.fy));
        }
        if self.layout == Layout::Transverse {
            let width = self.size / chord.b;
            let least = if chord.is_round { width.above(0.2) } else { width.at_least(0.25) };
            limits.check(plate, w::HOLLOW_WIDTH_RATIO, least.and(width.at_most(fixed(1.0, 1))));
        }
        limits.material(owner, chord);
        limits.finish()
    }

    /// A longitudinal plate in shear must yield before it punches the wall: its thickness over the greatest that does.
    pub fn shear_punching(&self, sheet: &mut Sheet) -> (Expr, Reference) {
        let at = table(if self.chord.is_round { "14.1.1" } else { "14.1.2" });
        let def = mm("t_p,max", w::HOLLOW_THICKEST_PLATE);
        (self.t / sheet.step(def, self.chord.fu / self.fy * self.chord.t, at), at)
    }

    pub fn states(&self, sheet: &mut Sheet) -> PlateStates {
        let PlateJoint { chord, t, size, .. } = *self;
        let sine = self.angle.map_or(number(1.0), sin);
        let mut found =
            PlateStates { influence: Influence::Round, axial: States::new(FORCE), in_plane: None, out_of_plane: None };
        // A moment's strength is that of the force times a lever arm.
        let mut round = |mode: Mode, force: Expr, at: Reference, bending: Action, arm: f64| {
            let (mut bent, axial, across) = (States::new(bending), force.clone(), sine.clone());
            let along = across.clone();
            found.axial.stress(mode, at, move |qf| &axial * qf / &along);
            bent.stress(mode, table("14.1.1"), move |qf| arm * size * (&force * qf / &across));
            Some(bent)
        };
        match (self.layout, chord.is_round) {
            (Layout::Cap, _) => self.cap(sheet, &mut found.axial),
            (Layout::Transverse, true) => {
                let force = chord.face() * (5.5 / (1.0 - 0.81 * chord.width_ratio(sheet, size)));
                found.out_of_plane =
                    round(Mode { factors: YIELD, ..WALL_YIELDING }, force, eq("14.1.1"), OUT_OF_PLANE, 0.5);
            }
            (_, true) => {
                let force = 5.5 * chord.face() * (1.0 + 0.25 * size / chord.b);
                found.in_plane = round(PLASTIFICATION, force, eq("14.1.2"), IN_PLANE, 0.8);
            }
            (Layout::Transverse, false) => found.influence = self.across_box(sheet, &mut found.axial),
            (layout, false) => {
                let (walls, at) = if layout == Layout::Through { (2.0, eq("14.1.13")) } else { (1.0, table("14.1.2")) };
                let free = 1.0 - t / chord.b;
                found.influence = Influence::AlongBox;
                found.axial.stress(FACE_YIELD_LINES, at, move |qf| {
                    walls * chord.face() / &free * (2.0 * size / chord.b + 4.0 * sqrt(&free) * qf) / &sine
                });
            }
        }
        found
    }

    fn across_box(&self, sheet: &mut Sheet, states: &mut States) -> Influence {
        let (PlateJoint { chord, t, fy, size, crosses, .. }, at) = (*self, table("14.1.2"));
        let beta = chord.width_ratio(sheet, size);
        let share = 10.0 / (chord.b / chord.t);
        states.settle(sheet, PLATE_YIELDING, min(&share * chord.fy * chord.t * size, fy * t * size), eq("14.1.7"));
        if sheet.decide(w::HOLLOW_CAN_PUNCH, Expr::from(size).between(0.85 * chord.b, chord.b - 2.0 * chord.t), at) {
            let width = sheet.step(mm("B_ep", w::EFFECTIVE_WIDTH), min(share * size, size), at);
            states.settle(sheet, PUNCHING, 0.6 * chord.fy * chord.t * (2.0 * t + 2.0 * width), at);
        }
        if sheet.guard(w::HOLLOW_WIDTH_RATIO, beta.at_least(FULL_WIDTH)) {
            let walls = chord.sidewall_yielding(sheet, t);
            states.settle(sheet, WALL_YIELDING, walls, eq("14.1.9"));
            let (mode, walls) = chord.sidewall_crippling(t, crosses);
            states.stress_in_compression(mode, if crosses { at } else { eq("14.1.10") }, move |qf| &walls * qf);
        }
        Influence::AcrossBox(beta, eq("14.1.16"))
    }

    fn cap(&self, sheet: &mut Sheet, states: &mut States) {
        let PlateJoint { chord, t, size, .. } = *self;
        let def = mm("l_s", w::HOLLOW_SPREAD);
        let spread = sheet.step(def, 5.0 * t + size, Reference::MECHANICS);
        let (walls, whole) = (2.0 * chord.fy * chord.t * spread, chord.fy * chord.area);
        if chord.is_round {
            states.settle(sheet, WALL_YIELDING, min(walls, whole), eq("14.1.4"));
        } else if sheet.decide(w::HOLLOW_SPREAD, spread.below(chord.b), table("14.1.2")) {
            states.settle(sheet, WALL_YIELDING, walls, eq("14.1.14a"));
            let shape = 1.0 + 6.0 * size / chord.b * (chord.t / t).pow(1.5);
            let crippling = 1.6 * chord.t.squared() * shape * sqrt(chord.e * chord.fy * t / chord.t);
            let nominal = sheet.step(WALL_CRIPPLING.nominal(FORCE), crippling, eq("14.1.15"));
            states.keep(sheet, WALL_CRIPPLING, nominal, true);
        } else {
            states.settle(sheet, WALL_YIELDING, whole, table("14.1.2"));
        }
    }
}
