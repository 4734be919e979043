//! 13.4: plates and other connected elements.

use super::{FRACTURE, Mode, PLASTIC, Part, YIELD, millimetres};
use crate::calc::prelude::*;
use crate::codes::actions::FLEXURAL_Y;
use crate::codes::cythye::block_shear::{self, BLOCK_SHEAR, Block};
use crate::codes::cythye::members::compression::{SLENDERNESS_LIMIT, critical_stress, euler};
use crate::codes::cythye::{clause, eq};

pub const YIELDING: Mode = Mode::new("y", "yielding", w::YIELDING, YIELD);
pub const RUPTURE: Mode = Mode::new("r", "rupture", w::RUPTURE, FRACTURE);
const SHEAR_YIELDING: Mode = Mode::new("vy", "shear-yielding", w::SHEAR_YIELDING, PLASTIC);
const SHEAR_RUPTURE: Mode = Mode::new("vr", "shear-rupture", w::PLATE_SHEAR_RUPTURE, FRACTURE);
const BUCKLING: Mode = Mode { tag: "c", state: FLEXURAL_Y, factors: YIELD };
const BLOCK: Mode = Mode { tag: "bs", state: BLOCK_SHEAR, factors: block_shear::FACTORS };

pub fn tension(sheet: &mut Sheet, action: Action, [fy, fu]: [Var; 2], gross: Var, effective: Var) -> [Strength; 2] {
    [
        YIELDING.strength(sheet, action, fy * gross, eq("13.15")),
        RUPTURE.strength(sheet, action, fu * effective, clause("13.4.1")),
    ]
}

pub fn shear(sheet: &mut Sheet, action: Action, [fy, fu]: [Var; 2], gross: Var, net: Var) -> [Strength; 2] {
    [
        SHEAR_YIELDING.strength(sheet, action, fixed(0.6, 2) * fy * gross, clause("13.4.2")),
        SHEAR_RUPTURE.strength(sheet, action, fixed(0.6, 2) * fu * net, clause("13.4.2")),
    ]
}

/// An element too short to buckle.
pub fn squashing(sheet: &mut Sheet, action: Action, fy: Var, gross: Var) -> Strength {
    YIELDING.strength(sheet, action, fy * gross, eq("13.20"))
}

/// 13.4.4: a plate whose smaller side is `thickness`.
pub fn compression(
    sheet: &mut Sheet,
    action: Action,
    [fy, e]: [Var; 2],
    gross: Var,
    length: Var,
    thickness: Expr,
) -> Strength {
    let at = clause("13.4.4");
    let radius = sheet.step(mm("i", w::GYRATION_Y), thickness / sqrt(12.0), Reference::MECHANICS);
    let slenderness = sheet.step(ratio("λ", w::SLENDERNESS), length / radius, at);
    if sheet.decide(w::SLENDERNESS, slenderness.at_most(25.0), at) {
        return squashing(sheet, action, fy, gross);
    }
    sheet.require(w::SLENDERNESS, slenderness.at_most(SLENDERNESS_LIMIT), clause("8.1.1"));
    let elastic = sheet.step(mpa("F_e", w::ROLLED_ELASTIC_STRESS), euler(e, slenderness), eq("8.4"));
    let stress = critical_stress(sheet, fy, elastic);
    BUCKLING.strength(sheet, action, stress * gross, eq("8.1"))
}

/// A regular pattern of holes. Along each axis: their number, their pitch, and the distance to the nearest edge.
#[derive(Clone, Debug)]
pub struct Holes {
    pub count: [f64; 2],
    pub pitch: [Expr; 2],
    pub edge: [Var; 2],
    /// What each hole takes from a net section that runs along that axis.
    pub lost: [Var; 2],
}

pub fn lost_to_hole(sheet: &mut Sheet, hole: Var) -> Var {
    let def = mm("d_e", w::HOLE_EFFECTIVE);
    sheet.step(def, hole + millimetres(2.0), clause("5.4.3(b)"))
}

impl Holes {
    /// From the edge to the farthest hole: the gross length, and the holes in it.
    fn reach(&self, axis: usize) -> (Expr, f64) {
        (self.edge[axis] + (self.count[axis] - 1.0) * &self.pitch[axis], self.count[axis] - 0.5)
    }

    /// Every block that a force along `axis` can tear out. Along x the plate has an edge on both sides of the bolts.
    pub fn block_shear(&self, sheet: &mut Sheet, action: Action, part: Part, axis: usize) -> Strength {
        let (side, at) = (1 - axis, clause("13.4.3"));
        let mut paths = vec![(w::BLOCK_TO_ONE_EDGE, 1.0, self.reach(side))];
        if axis == 0 && self.count[side] > 1.0 {
            let between = self.count[side] - 1.0;
            paths.push((w::BLOCK_BETWEEN_LINES, 2.0, (between * &self.pitch[side], between)));
            paths.push((w::BLOCK_OUTSIDE_LINES, 2.0, (2.0 * self.edge[side], 1.0)));
        }
        // A shear plate with several lines of bolts is not evenly stressed in tension.
        let uniformity = fixed(if axis == 1 && self.count[side] > 1.0 { 0.5 } else { 1.0 }, 1);
        let (length, holes) = self.reach(axis);
        let mut strengths = Vec::new();
        for (index, (name, planes, (width, cut))) in paths.into_iter().enumerate() {
            sheet.caption(name);
            strengths.push(sheet.tagged(&(index + 1).to_string(), |sheet| {
                let gross = mm2("A_gv", w::BLOCK_GROSS_SHEAR);
                let gross_shear = sheet.step(gross, planes * &length * part.t, at);
                let net = mm2("A_nv", w::BLOCK_NET_SHEAR);
                let net_shear = sheet.step(net, gross_shear - planes * holes * self.lost[axis] * part.t, at);
                let torn = mm2("A_nt", w::BLOCK_NET_TENSION);
                let net_tension = sheet.step(torn, (width - cut * self.lost[side]) * part.t, at);
                let block = Block { gross_shear, net_shear, net_tension, uniformity: uniformity.clone() };
                block_shear::nominal(sheet, BLOCK.nominal(action), &block, part.fy, part.fu)
            }));
        }
        match strengths[..] {
            [only] => BLOCK.factored(sheet, action, only),
            _ => BLOCK.strength(sheet, action, least(strengths), at),
        }
    }
}
