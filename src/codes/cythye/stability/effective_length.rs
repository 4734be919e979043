//! 6.4.3: the effective length factor of a column in a frame.

use crate::calc::prelude::*;
use crate::codes::cythye::{E, clause};

const AT: Reference = clause("6.4.3");

#[derive(Clone, Debug)]
pub struct EffectiveLength {
    pub length: f64,
    pub restraint: Restraint,
}

#[derive(Clone, Debug)]
pub enum Restraint {
    Chart { sway: bool, ends: [Joint; 2] },
    Storey(Storey),
}

#[derive(Clone, Debug)]
pub enum Joint {
    Ratio(f64),
    /// The inertia and length of each member that is rigidly joined there.
    Members {
        columns: Vec<[f64; 2]>,
        beams: Vec<[f64; 2]>,
    },
}

#[derive(Clone, Copy, Debug)]
pub struct Storey {
    pub inertia: f64,
    /// Each pair is of this column, then of the whole storey.
    pub load: [f64; 2],
    pub shear: [f64; 2],
    pub leaning_load: f64,
    pub drift: f64,
}

pub fn record(sheet: &mut Sheet, input: &EffectiveLength) {
    let length = sheet.input(mm("L", w::FRAME_LENGTH), input.length);
    sheet.assume(w::CHART_METHOD_LIMIT);
    let factor = match &input.restraint {
        Restraint::Chart { sway, ends } => {
            sheet.heading(if *sway { w::CHART_SWAY } else { w::CHART_BRACED });
            sheet.assume(w::CHART_ASSUMED);
            let ends =
                [("A", &ends[0]), ("B", &ends[1])].map(|(tag, joint)| sheet.tagged(tag, |sheet| end(sheet, joint)));
            chart(sheet, *sway, ends)
        }
        Restraint::Storey(storey) => by_storey(sheet, storey, length),
    };
    sheet.step(mm("L_c", w::CHART_LENGTH), factor * length, AT);
}

fn end(sheet: &mut Sheet, joint: &Joint) -> Var {
    let def = ratio("G", w::CHART_RESTRAINT);
    let mut stiffness = |letter: &str, phrase: &'static Word, members: &[[f64; 2]]| {
        sum((1..).zip(members).map(|(n, [inertia, length])| {
            sheet.input(mm4(format!("I_{letter}{n}"), phrase), *inertia)
                / sheet.input(mm(format!("L_{letter}{n}"), phrase), *length)
        }))
    };
    match joint {
        Joint::Ratio(given) => sheet.input_in(def, *given, Domain::NotNegative),
        Joint::Members { columns, beams } => {
            let share = stiffness("c", w::CHART_COLUMN, columns) / stiffness("b", w::CHART_BEAM, beams);
            sheet.step(def, share, AT)
        }
    }
}

/// The root of the equation that the alignment chart is drawn from.
fn chart(sheet: &mut Sheet, sway: bool, [a, b]: [Var; 2]) -> Var {
    let def = ratio("K", w::CHART_FACTOR);
    if !sheet.guard(w::CHART_RESTRAINT, (a + b).above(0.0)) {
        return sheet.step(def, fixed(if sway { 1.0 } else { 0.5 }, 1), AT);
    }
    let (low, high, target) = if sway { (1.0, 1e4, 36.0) } else { (0.5, 1.0, 1.0) };
    let side = |sheet: &mut Sheet, factor: Var| {
        let x = sheet.step(ratio("x", w::CHART_PARAMETER), PI / factor, AT);
        let side = match sway {
            true => a * b * x.squared() - 6.0 * (a + b) * x / tan(x),
            false => a * b * x.squared() / 4.0 + (a + b) / 2.0 * (1.0 - x / tan(x)) + 2.0 * tan(x / 2.0) / x,
        };
        sheet.step(ratio("f", Text::fill(w::CHART_EQUATION, [Text::number(target)])), side, AT)
    };
    let root =
        sheet.search(&def, low + 1e-9, high - 1e-9, |sheet, factor| side(sheet, factor).at_least(target).holds());
    let factor = sheet.solved(def, root, w::BY_BISECTION, &[a, b], AT);
    let found = side(sheet, factor);
    sheet.agrees(found, target);
    factor
}

fn by_storey(sheet: &mut Sheet, storey: &Storey, length: Var) -> Var {
    let modulus = sheet.input(mpa("E", w::MODULUS_OF_ELASTICITY), E);
    let inertia = sheet.input(mm4("I", w::FRAME_INERTIA), storey.inertia);
    let load = sheet.input(kn("P_r", w::STOREY_COLUMN_LOAD), storey.load[0]);
    let all = sheet.input(kn("Σ P_r", w::STOREY_LOAD), storey.load[1]);
    let leaning = sheet.input_in(kn("P_L", w::STOREY_LEANING_LOAD), storey.leaning_load, Domain::NotNegative);
    let shear = sheet.input(kn("H", w::STOREY_COLUMN_SHEAR), storey.shear[0]);
    let total = sheet.input(kn("Σ H", w::STOREY_SHEAR), storey.shear[1]);
    let drift = sheet.input(mm("Δ_H", w::STOREY_DRIFT), storey.drift);

    sheet.heading(w::STOREY_METHOD);
    let euler = sheet.step(kn("P_e", w::EULER_LOAD), PI.squared() * modulus * inertia / length.squared(), AT);
    let share = sheet.step(ratio("R_L", w::STOREY_LEANING_SHARE), leaning / all, AT);
    let factor = sqrt(all / ((0.85 + 0.15 * share) * load) * euler * drift / (total * length));
    let factor = sheet.step(ratio("K_1", w::STOREY_METHOD), factor, AT);
    let bound = sheet.step(ratio("K_min", w::STOREY_LOWER_BOUND), sqrt(euler * drift / (1.7 * shear * length)), AT);
    sheet.step(ratio("K", w::CHART_FACTOR), max(factor, bound), AT)
}
