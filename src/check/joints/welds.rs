//! Groove welds, and fillet welds loaded through their centroid.

use super::drawing::Drawing;
use super::shared::{self, Outcome, Resistances};
use crate::calc::figure::{Figure, Pen, Side, Tone};
use crate::calc::prelude::*;
use crate::check::demand::{Demands, Sense};
use crate::codes::cythye::connections::welds::{
    self, ACROSS_AXIS, BASE_METAL, LEAST_FILLET, LEAST_GROOVE, WELD_METAL, Welded,
};
use crate::codes::cythye::connections::{Mode, PULL, PUSH, Part, SHEAR, force, millimetres, plates, weakest};
use crate::codes::cythye::{clause, eq, table};
use crate::input::joints::parts;
use crate::input::joints::welds::{Fillets, Groove, Joined, Preparation, Radius, Run};
use crate::input::loads::AXIAL;

pub(super) const WELDS: Action = force("weld", w::WELD);

/// The parts and the weld metal on the sheet.
pub(super) struct Materials {
    parts: Vec<Part>,
    pub welded: Vec<Welded>,
    pub fe: Var,
}

impl Materials {
    pub fn record(sheet: &mut Sheet, joined: &Joined) -> Materials {
        let mut welded = Vec::new();
        for (given, number) in joined.parts.iter().zip(["1", "2"]) {
            let name = Text::fill(w::WELD_PART, [number.into()]);
            welded.push((sheet.tagged(number, |sheet| shared::part(sheet, Some(&name), given.plate)), given.faces));
            if given.faces > 1 {
                sheet.assume(Text::fill(w::WELD_BOTH_FACES, [name]));
            }
        }
        let fe = sheet.input(mpa("F_E", w::WELD_METAL_STRENGTH), joined.fe);
        sheet.not_checked(w::JOINT_OTHER_STATES);
        if !joined.checks_base_metal {
            sheet.warn(w::WELD_BASE_LEFT_OUT);
        }
        Materials { parts: welded.iter().map(|(part, _)| *part).collect(), welded, fe }
    }

    /// Gives the thickness of the thinner part.
    pub fn require_fillet_size(&self, sheet: &mut Sheet, joined: &Joined, a: Var) -> Var {
        sheet.heading(w::WELD_LIMITS);
        welds::require_matching(sheet, self.fe, &self.parts);
        let thinner = welds::thinner(sheet, &self.parts);
        welds::require_least_throat(sheet, a, thinner, &LEAST_FILLET, joined.least_throat);
        for (part, _) in self.parts.iter().zip(&joined.parts).filter(|(_, given)| given.along_edge) {
            welds::require_greatest_throat(sheet, a, part.t);
        }
        thinner
    }
}

/// The number of welds, and the length of each without its craters.
fn lengths(sheet: &mut Sheet, owner: Option<&Text>, run: Run, a: Var) -> (Expr, Var) {
    let laid = sheet.input(mm("l", shared::of(owner, w::WELD_LAID_LENGTH)), run.length);
    let count = (run.count > 1).then(|| sheet.input(ratio("n", shared::of(owner, w::WELD_COUNT)), run.count as f64));
    let length = welds::net_length(sheet, laid, run.free_ends, a);
    sheet.guard(w::WELD_NET_LENGTH, length.above(0.0));
    (count.map_or(number(1.0), Expr::from), length)
}

pub fn fillets(sheet: &mut Sheet, input: &Fillets) -> Outcome {
    sheet.sketch = fillet_sketch(input);
    let a = sheet.input(welds::throat(), input.throat);
    let materials = Materials::record(sheet, &input.joined);
    let demands = Demands::record(sheet, input.loads.as_ref(), false);
    let thinner = materials.require_fillet_size(sheet, &input.joined, a);
    if let Some(lap) = input.lap {
        let lap = sheet.input(mm("l_lap", w::WELD_LAP), lap);
        sheet.require(w::WELD_LAP, lap.at_least(max(5.0 * thinner, millimetres(25.0))), clause("13.2.2.2"));
    }
    let (mut runs, mut net) = (Vec::new(), Vec::new());
    for (at, (run, angle)) in input.runs.iter().enumerate() {
        let tag = if input.runs.len() > 1 { (at + 1).to_string() } else { String::new() };
        let name = (!tag.is_empty()).then(|| Text::join(" ", [w::WELD.into(), tag.as_str().into()]));
        runs.push(sheet.tagged(&tag, |sheet| {
            let (count, length) = lengths(sheet, name.as_ref(), *run, a);
            let angle = sheet.input_in(deg("θ", shared::of(name.as_ref(), w::WELD_ANGLE)), *angle, Domain::NotNegative);
            net.push(length);
            welds::Run { length: count * welds::effective_length(sheet, length, a, Some(angle)), angle }
        }));
    }
    welds::require_least_length(sheet, least(net.iter().copied()), a);
    let phrase = w::WELD_PLATE_WIDTH;
    if runs.iter().all(|run| sheet.guard(w::WELD_ANGLE, run.angle.at_most(0.0))) {
        match input.width.map(|width| sheet.input(mm("w", phrase), width)) {
            Some(width) => drop(sheet.require(phrase, least(net).at_least(width), clause("13.2.2.2"))),
            None => sheet.not_checked(w::WELD_WIDTH_UNCHECKED),
        }
    }
    sheet.assume(w::WELD_CONCENTRIC);

    sheet.heading(w::WELD_STRENGTH);
    let mut states = vec![welds::fillets(sheet, WELDS, a, materials.fe, &runs)];
    if input.joined.checks_base_metal {
        states.push(welds::base_metal(sheet, WELDS, &materials.welded, sum(runs.iter().map(|run| &run.length))));
    }
    let strength = weakest(sheet, WELDS, &states)?;
    let senses = demands.senses(sheet, parts::FORCE);
    demands.verify(sheet, parts::FORCE, &senses, &strength);
    Ok(())
}

fn groove_throat(sheet: &mut Sheet, input: &Groove, thinner: Var) -> Var {
    let (name, a) = match input.preparation {
        Preparation::Complete => (w::WELD_COMPLETE, sheet.step(welds::throat(), thinner, clause("13.2.1.1"))),
        Preparation::Partial { depth, loses_root } => {
            let depth = sheet.input(mm("s", w::WELD_GROOVE_DEPTH), depth);
            sheet.guard(w::WELD_GROOVE_DEPTH, depth.at_most(thinner));
            (w::WELD_PARTIAL, welds::groove_throat(sheet, depth, loses_root))
        }
        Preparation::Flare { radius, both_curved, process } => {
            let def = mm("R", w::WELD_FLARE_RADIUS);
            let radius = match radius {
                Radius::Given(radius) => sheet.input(def, radius),
                Radius::OfWall(wall) => {
                    let wall = sheet.input(mm("t", w::ROLLED_NOMINAL_WALL), wall);
                    sheet.step(def, 2.0 * wall, table("13.2"))
                }
            };
            (w::WELD_FLARE, welds::flare_throat(sheet, radius, both_curved, process))
        }
    };
    sheet.fact(w::WELD, name);
    a
}

pub fn groove(sheet: &mut Sheet, input: &Groove) -> Outcome {
    let Materials { parts, welded, fe } = Materials::record(sheet, &input.joined);
    let demands = Demands::record(sheet, input.loads.as_ref(), false);
    sheet.heading(w::WELD_LIMITS);
    welds::require_matching(sheet, fe, &parts);
    let thinner = welds::thinner(sheet, &parts);
    let a = groove_throat(sheet, input, thinner);
    let complete = matches!(input.preparation, Preparation::Complete);
    if !complete {
        welds::require_least_throat(sheet, a, thinner, &LEAST_GROOVE, input.joined.least_throat);
    }
    let (count, length) = lengths(sheet, None, input.run, a);
    let area = welds::area(sheet, a, &count * length);
    sheet.sketch = groove_sketch(input, a.value());
    let fy = sheet.step(mpa("F_y", w::YIELD_STRESS), least(parts.iter().map(|part| part.fy)), Reference::MECHANICS);
    let fu = sheet.step(mpa("F_u", w::TENSILE_STRESS), least(parts.iter().map(|part| part.fu)), Reference::MECHANICS);
    let stress = (!complete).then(|| welds::stress(sheet, fe));
    // Welds on the two faces of a part share its thickness, and a flare weld's throat can exceed it.
    let shares = welded.iter().map(|(part, faces)| part.t / *faces as f64);
    let behind = if welded.iter().any(|(_, faces)| *faces > 1) { least(shares) } else { thinner.into() };
    let across = Mode { factors: ACROSS_AXIS, ..WELD_METAL };

    let mut found = Resistances { tension: None, compression: None, shear: None };
    if demands.is_empty() || demands.acts(sheet, AXIAL, Sense::Negative) {
        sheet.heading(w::WELD_TENSION_ACROSS);
        let states = match stress {
            None => plates::tension(sheet, PULL, [fy, fu], area, area),
            Some(stress) => [
                across.strength(sheet, PULL, stress * area, eq("13.2")),
                BASE_METAL.strength(sheet, PULL, fu * min(a, &behind) * &count * length, eq("13.1")),
            ],
        };
        let strength = found.tension.insert(weakest(sheet, PULL, &states)?);
        demands.verify(sheet, AXIAL, &[Sense::Negative], strength);
    }
    if demands.is_empty() || demands.acts(sheet, AXIAL, Sense::Positive) {
        sheet.heading(w::WELD_COMPRESSION_ACROSS);
        let mut states = Vec::new();
        let mut gross = area;
        if !complete {
            states.push(across.strength(sheet, PUSH, fixed(0.9, 2) * fe * area, table("13.5")));
            gross = sheet.step(mm2("A_g", w::AREA), &behind * &count * length, Reference::MECHANICS);
        }
        states.push(plates::squashing(sheet, PUSH, fy, gross));
        let strength = found.compression.insert(weakest(sheet, PUSH, &states)?);
        demands.verify(sheet, AXIAL, &[Sense::Positive], strength);
    }
    let senses = demands.senses(sheet, parts::SHEAR);
    if demands.is_empty() || !senses.is_empty() {
        sheet.heading(w::SHEAR);
        let states = match stress {
            None => plates::shear(sheet, SHEAR, [fy, fu], area, area),
            Some(stress) => {
                let mode = Mode { factors: input.shear_factors.unwrap_or(WELD_METAL.factors), ..WELD_METAL };
                if input.shear_factors.is_some() {
                    sheet.assume(w::WELD_FACTORS_GIVEN);
                } else {
                    sheet.assume(w::WELD_FACTORS_SAFE);
                }
                [
                    mode.strength(sheet, SHEAR, stress * area, eq("13.2")),
                    welds::base_metal(sheet, SHEAR, &welded, &count * length),
                ]
            }
        };
        let strength = found.shear.insert(weakest(sheet, SHEAR, &states)?);
        demands.verify(sheet, parts::SHEAR, &senses, strength);
    }
    found.verify_together(sheet, &demands, parts::SHEAR);
    Ok(())
}

/// A cut across the weld.
fn groove_sketch(input: &Groove, a: f64) -> Option<Figure> {
    let mut drawing = Drawing::default();
    let [first, second] = [0, 1].map(|at| input.joined.parts[at].plate.t);
    let reach = 2.0 * first.max(second);
    if let Preparation::Flare { radius, .. } = input.preparation {
        let r = match radius {
            Radius::Given(radius) => radius,
            Radius::OfWall(wall) => 2.0 * wall,
        };
        let arc = |radius: f64| {
            (0..=8)
                .map(move |at| (f64::from(at) * 11.25).to_radians().sin_cos())
                .map(move |(sine, cosine)| [radius * sine - r, r - radius * cosine])
        };
        let (inner, far) = ((r - first).max(0.0), r + reach);
        let ends = [[0.0, far], [-first, far]];
        let wall = [[-far, 0.0]].into_iter().chain(arc(r)).chain(ends).chain(arc(inner).rev()).chain([[-far, first]]);
        drawing.shape(wall.collect(), Tone::Plate);
        drawing.block([-far, -second], [reach / 2.0, 0.0], Tone::Plate);
        drawing.shape(arc(r).skip(2).chain([[0.0, 0.0], [-0.6 * r, 0.0]]).collect(), Tone::Steel);
        drawing.measure("t_1", [[-first, far], [0.0, far]], Side::Above, 0);
        drawing.measure("t_2", [[-far, -second], [-far, 0.0]], Side::Left, 0);
        drawing.call("a", a, [0.0, 0.25 * r], [14.0, 10.0]);
    } else {
        drawing.block([-reach, -first], [0.0, 0.0], Tone::Plate);
        drawing.block([0.0, -second], [reach, 0.0], Tone::Plate);
        drawing.shape(vec![[-0.58 * a, 0.0], [0.0, -a], [0.58 * a, 0.0], [0.0, 0.1 * a]], Tone::Steel);
        drawing.measure("t_1", [[-reach, -first], [-reach, 0.0]], Side::Left, 0);
        drawing.measure("t_2", [[reach, -second], [reach, 0.0]], Side::Right, 0);
        drawing.call("a", a, [0.0, 0.0], [10.0, 16.0]);
    }
    drawing.finish(Some(Text::stated("l", input.run.length, unit::MM)))
}

/// Each entry's welds at their angle to the force. The input does not say where they lie.
fn fillet_sketch(input: &Fillets) -> Option<Figure> {
    let mut drawing = Drawing::default();
    let longest = input.runs.iter().map(|(run, _)| run.length).fold(0.0, f64::max);
    let (mut left, mut top) = (0.0, 0.0_f64);
    for (run, angle) in &input.runs {
        let ((sine, cosine), gap) = (angle.sin_cos(), 0.16 * longest);
        let (shown, along) = (run.count.min(4), [run.length * cosine, run.length * sine]);
        let shift = if sine > 0.5 { [gap, 0.0] } else { [0.0, gap] };
        let start = |copy: usize| [left + copy as f64 * shift[0], copy as f64 * shift[1]];
        for [x, y] in (0..shown).map(start) {
            drawing.line([[x, y], [x + along[0], y + along[1]]], Pen::Accent);
        }
        let [x, y] = start(shown - 1);
        let label = Text::join("×", [Text::number(run.count as f64), Text::number(run.length)]);
        drawing.label(
            Text::join(", ", [label, Text::Amount(*angle, unit::DEG)]),
            [(left + x + along[0]) / 2.0, 0.0],
            Side::Below,
        );
        (left, top) = (x + along[0] + 2.0 * gap, top.max(y + along[1]));
    }
    let top = top.max(0.1 * longest);
    drawing.line([[0.0, top / 2.0], [left, top / 2.0]], Pen::Dashed);
    drawing.force("F", [left, top / 2.0], [1.0, 0.0], true);
    drawing.label(Text::stated("a", input.throat, unit::NONE), [left / 2.0, top], Side::Above);
    drawing.finish(Some(w::WELD_SCHEMATIC.into()))
}
