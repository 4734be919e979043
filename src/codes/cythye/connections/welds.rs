//! 13.2: groove and fillet welds. A weld's size is its throat.

use super::{FRACTURE, Mode, Part, millimetres, note_unconfirmed};
use crate::calc::prelude::*;
use crate::codes::cythye::{clause, eq, table};

pub const WELD_METAL: Mode = Mode::new("w", "weld-metal", w::WELD_METAL, FRACTURE);
pub const BASE_METAL: Mode = Mode::new("BM", "base-metal", w::WELD_BASE_METAL, FRACTURE);

/// For a partial-penetration weld loaded across its axis.
pub const ACROSS_AXIS: Factors = Factors { phi: 0.80, omega: 1.88 };

pub struct LeastThroats {
    /// The least throat up to each thickness of the thinner part, and `beyond` the last.
    rows: &'static [(f64, f64)],
    beyond: f64,
    /// The throats that the application guide shows.
    confirmed: &'static [f64],
    at: Reference,
}

pub const LEAST_GROOVE: LeastThroats = LeastThroats {
    rows: &[(6.0, 3.0), (13.0, 5.0), (19.0, 6.0), (38.0, 8.0), (57.0, 10.0), (150.0, 13.0)],
    beyond: 16.0,
    confirmed: &[6.0],
    at: table("13.3"),
};
pub const LEAST_FILLET: LeastThroats = LeastThroats {
    rows: &[(6.0, 3.0), (13.0, 3.5), (19.0, 4.0)],
    beyond: 5.5,
    confirmed: &[3.5, 4.0],
    at: table("13.4"),
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Process {
    ShieldedArc,
    /// Gas metal arc, or gas-shielded flux-cored arc.
    GasShielded,
    SubmergedArc,
}

pub fn throat() -> Def {
    mm("a", w::WELD_THROAT)
}

/// Table 13.1. A 45° bevel loses 3 mm unless it is gas-shielded and laid flat or horizontally.
pub fn groove_throat(sheet: &mut Sheet, depth: Var, loses_root: bool) -> Var {
    sheet.step(throat(), if loses_root { depth - millimetres(3.0) } else { depth.into() }, table("13.1"))
}

/// Table 13.2, for a groove filled flush between one curved face and a flat one, or between two curved faces.
pub fn flare_throat(sheet: &mut Sheet, radius: Var, both_curved: bool, process: Process) -> Var {
    let (above, below) = match (both_curved, process) {
        (false, Process::GasShielded) | (true, Process::ShieldedArc) => (5.0, 8.0),
        (false, _) => (5.0, 16.0),
        (true, Process::GasShielded) => (3.0, 4.0),
        (true, Process::SubmergedArc) => (1.0, 2.0),
    };
    sheet.step(throat(), above * radius / below, table("13.2"))
}

pub fn thinner(sheet: &mut Sheet, parts: &[Part]) -> Var {
    let def = mm("t_min", w::WELD_THINNER_PART);
    sheet.step(def, least(parts.iter().map(|part| part.t)), Reference::MECHANICS)
}

pub fn require_matching(sheet: &mut Sheet, fe: Var, parts: &[Part]) {
    let base = greatest(parts.iter().map(|part| part.fu));
    sheet.require(w::WELD_MATCHES, fe.at_least(base), clause("13.2.6"));
}

pub fn require_least_throat(sheet: &mut Sheet, a: Var, thinner: Var, rows: &LeastThroats, given: Option<f64>) {
    let (def, LeastThroats { rows, beyond, confirmed, at }) = (mm("a_min", w::WELD_LEAST_THROAT), rows);
    let limit = match given {
        Some(given) => sheet.input(def, given),
        None => rows
            .iter()
            .fold(sheet.choose(def), |choice, (t, a)| {
                choice.when(thinner.at_most(millimetres(*t)), millimetres(*a), *at)
            })
            .otherwise(millimetres(*beyond), *at),
    };
    sheet.require(w::WELD_LEAST_THROAT, a.at_least(limit), *at);
    let decides = given.is_none() && a.below(millimetres(*beyond)).holds();
    note_unconfirmed(sheet, decides && !confirmed.contains(&limit.value()), *at);
}

/// For a fillet laid along the edge of a part.
pub fn require_greatest_throat(sheet: &mut Sheet, a: Var, edge: Var) {
    let at = clause("13.2.2.2");
    let limit = sheet
        .choose(mm("a_max", w::WELD_GREATEST_THROAT))
        .when(edge.at_least(millimetres(6.0)), 0.7 * (edge - millimetres(2.0)), at)
        .otherwise(0.7 * edge, at);
    sheet.require(w::WELD_GREATEST_THROAT, a.at_most(limit), at);
}

pub fn require_least_length(sheet: &mut Sheet, length: impl Into<Expr>, a: Var) {
    let at = clause("13.2.2.2");
    let limit = sheet.step(mm("L_min", w::WELD_LEAST_LENGTH), max(6.0 * a, millimetres(40.0)), at);
    sheet.require(w::WELD_LEAST_LENGTH, length.into().at_least(limit), at);
}

/// The length laid, less a throat for each crater.
pub fn net_length(sheet: &mut Sheet, laid: Var, free_ends: usize, a: Var) -> Var {
    let def = mm("L", w::WELD_NET_LENGTH);
    sheet.step(def, laid - free_ends as f64 * a, clause("13.2.2"))
}

/// A long fillet is taken as end-loaded unless it is known to lie square to the force.
pub fn effective_length(sheet: &mut Sheet, length: Var, a: Var, angle: Option<Var>) -> Var {
    let at = clause("13.2.2.2");
    let short = sheet.choose(mm("L_e", w::WELD_EFFECTIVE_LENGTH)).when(length.at_most(150.0 * a), length, at);
    match angle {
        Some(angle) => short.when(sin(angle).at_least(1.0), length, at),
        None => short,
    }
    .when(length.at_most(400.0 * a), (1.2 - 0.0014 * length / a) * length, at)
    .otherwise(250.0 * a, at)
}

fn weld_stress() -> Def {
    mpa("F_nw", w::WELD_STRESS)
}

pub fn stress(sheet: &mut Sheet, fe: Var) -> Var {
    sheet.step(weld_stress(), fixed(0.6, 2) * fe, table("13.5"))
}

pub fn area(sheet: &mut Sheet, a: Var, length: Expr) -> Var {
    sheet.step(mm2("A_we", w::WELD_AREA), a * length, clause("13.2.2.1"))
}

/// Equal fillets at one angle to the force.
#[derive(Clone, Debug)]
pub struct Run {
    /// The effective length of all of them.
    pub length: Expr,
    pub angle: Var,
}

/// The weld metal of fillets of one size that are loaded through their centroid.
pub fn fillets(sheet: &mut Sheet, action: Action, a: Var, fe: Var, runs: &[Run]) -> Strength {
    let total = |runs: &[&Run]| sum(runs.iter().map(|run| &run.length));
    let all: Vec<&Run> = runs.iter().collect();
    let (first, phrase) = (runs[0].angle, w::WELD_ANGLE);
    if runs[1..].iter().all(|run| sheet.guard(phrase, run.angle.at_least(first).and(run.angle.at_most(first)))) {
        let increase = 1.0 + 0.5 * sin(first).pow(1.5);
        let stress = sheet.step(weld_stress(), fixed(0.6, 2) * fe * increase, eq("13.4"));
        let area = area(sheet, a, total(&all));
        return WELD_METAL.strength(sheet, action, stress * area, eq("13.2"));
    }
    let stress = stress(sheet, fe);
    let along: Vec<&Run> = runs.iter().filter(|run| sheet.guard(phrase, run.angle.at_most(0.0))).collect();
    let across: Vec<&Run> = runs.iter().filter(|run| sheet.guard(phrase, sin(run.angle).at_least(1.0))).collect();
    if along.len() + across.len() < runs.len() {
        sheet.assume(w::WELD_NO_INCREASE);
        let area = area(sheet, a, total(&all));
        return WELD_METAL.strength(sheet, action, stress * area, eq("13.2"));
    }
    let along = sheet.step(kn("R_nwl", w::WELD_LONGITUDINAL), stress * a * total(&along), eq("13.2"));
    let across = sheet.step(kn("R_nwt", w::WELD_TRANSVERSE), stress * a * total(&across), eq("13.2"));
    let plain = sheet.step(kn("R_nw1", w::WELD_PLAIN_SUM), along + across, eq("13.5"));
    let def = kn("R_nw2", w::WELD_WEIGHTED_SUM);
    let weighted = sheet.step(def, 0.85 * along + 1.5 * across, eq("13.6"));
    WELD_METAL.strength(sheet, action, max(plain, weighted), clause("13.2.4(b)"))
}

/// A part, and the number of its faces whose welds share its thickness.
pub type Welded = (Part, usize);

/// Shear rupture of the weaker part beside welds of this total length; a length of 1 gives a force per length.
pub fn base_metal(sheet: &mut Sheet, action: Action, parts: &[Welded], length: Expr) -> Strength {
    let weaker = least(parts.iter().map(|(part, faces)| part.fu * part.t / *faces as f64));
    BASE_METAL.strength(sheet, action, fixed(0.6, 2) * weaker * length, clause("13.4.2"))
}
