//! Concentrated forces on an I-section, and the panel zone of a column.

use super::drawing::Drawing;
use super::shared::{self, Outcome, Worst, signed};
use crate::calc::figure::{Figure, Pen, Side, Tone};
use crate::calc::prelude::*;
use crate::check::demand::{Demands, Sense};
use crate::codes::cythye::clause;
use crate::codes::cythye::connections::concentrated::{Bearing, PANEL, Profile, Sidesway};
use crate::codes::cythye::connections::{PULL, PUSH, force, weakest};
use crate::input::joints::forces::{BEAM_MOMENTS, ConcentratedForce, MOMENT, PanelZone};
use crate::input::joints::parts::{self, Piece};
use crate::input::loads::AXIAL;

const PANEL_SHEAR: Action = Action { letter: "V", ..force("panel_shear", w::PANEL_SHEAR) };

fn profile(sheet: &mut Sheet, piece: &Piece) -> Result<Profile, NotCovered> {
    let section = shared::section(sheet, w::SECTION.into(), piece);
    let (fy, e) =
        (shared::yield_stress(sheet, None, piece.metal, section.thickest()), shared::modulus(sheet, piece.metal));
    let profile = Profile::of(&section, fy, e)
        .ok_or(NotCovered(Text::fill(w::NO_RULE_FOR, [w::KIND_CONCENTRATED_FORCE.into()])))?;
    sheet.heading(w::SECTION_PROPERTIES);
    shared::show(
        sheet,
        piece.section.title(),
        &[profile.d, profile.bf, profile.tf, profile.tw, profile.h, profile.area],
    );
    sheet.assume(w::FORCE_UNSTIFFENED);
    Ok(profile)
}

fn lever_arm(sheet: &mut Sheet, value: f64) -> Var {
    sheet.input(mm("z", w::FORCE_LEVER_ARM), value)
}

fn in_compression(sheet: &mut Sheet, input: &ConcentratedForce, profile: &Profile, bearing: Bearing) -> Vec<Strength> {
    let mut states = vec![profile.web_crippling(sheet, bearing)];
    match input.unbraced.map(|length| sheet.input(mm("L_b", w::UNBRACED_LENGTH), length)) {
        Some(unbraced) => {
            let held = if input.rotation_held { w::YES } else { w::NO };
            sheet.fact(w::FORCE_ROTATION_HELD, held);
            sheet.fact(w::FORCE_BELOW_YIELD, if input.below_yield_moment { w::YES } else { w::NO });
            let bracing = Sidesway { unbraced, rotation_held: input.rotation_held, elastic: input.below_yield_moment };
            states.extend(profile.web_sidesway(sheet, bracing));
        }
        None => sheet.assume(w::FORCE_FLANGES_BRACED),
    }
    if input.both_flanges {
        states.push(profile.web_buckling(sheet, bearing.distance));
    } else {
        sheet.assume(w::FORCE_ONE_FLANGE);
    }
    states
}

pub fn concentrated(sheet: &mut Sheet, input: &ConcentratedForce) -> Outcome {
    let profile = profile(sheet, &input.member)?;
    sheet.sketch = force_sketch(input, &profile);
    let mut length = |symbol, phrase, value| sheet.input_in(mm(symbol, phrase), value, Domain::NotNegative);
    let distance = length("y", w::FORCE_END_DISTANCE, input.end_distance);
    let bearing = Bearing { distance, length: length("l_b", w::FORCE_BEARING_LENGTH, input.bearing_length) };
    let arm = input.lever_arm.map(|value| lever_arm(sheet, value));
    let demands = Demands::record(sheet, input.loads.as_ref(), false);
    let bent = !demands.senses(sheet, MOMENT).is_empty();
    sheet.not_checked(w::FORCE_UNCHECKED);

    sheet.heading(w::FORCE_WEB_YIELDING);
    let yielding = profile.web_yielding(sheet, bearing);
    for (action, sense) in [(PULL, Sense::Negative), (PUSH, Sense::Positive)] {
        if !(demands.is_empty() || bent || demands.acts(sheet, AXIAL, sense)) {
            continue;
        }
        sheet.heading(action.name);
        let mut states = vec![yielding];
        if sense == Sense::Positive {
            states.extend(in_compression(sheet, input, &profile, bearing));
        } else {
            let phrase = w::FORCE_LOAD_WIDTH;
            let width = input.load_width.map(|width| sheet.input(mm("b_l", phrase), width));
            if width.is_none_or(|width| sheet.decide(phrase, width.at_least(0.15 * profile.bf), clause("13.9.1"))) {
                states.push(profile.flange_bending(sheet, distance));
            }
        }
        let strength = weakest(sheet, action, &states)?;
        let Some(arm) = arm.filter(|_| bent) else {
            demands.verify(sheet, AXIAL, &[sense], &strength);
            continue;
        };
        demands.interaction(sheet, action.name.into(), |sheet, method, set| {
            let couple = set.force(sheet, MOMENT).map(|(moment, _)| moment / arm);
            // A force of the other sense is not counted on to relieve the flange.
            let direct = set.force(sheet, AXIAL).filter(|(_, own)| *own == sense).map(|(size, _)| size.into());
            let total = couple.into_iter().chain(direct).reduce(|a, b| a + b)?;
            let required = sheet.step(action.required(method), total, Reference::MECHANICS);
            Some((required / strength.available[method], shared::basis(method)))
        });
    }
    Ok(())
}

pub fn panel(sheet: &mut Sheet, input: &PanelZone) -> Outcome {
    let profile = profile(sheet, &input.column)?;
    sheet.sketch = panel_sketch(input, &profile);
    let arm = lever_arm(sheet, input.lever_arm);
    let depth = input.beam_depth.map(|depth| sheet.input(mm("d_b", w::PANEL_BEAM_DEPTH), depth));
    sheet.fact(w::PANEL_IN_ANALYSIS, if depth.is_some() { w::YES } else { w::NO });
    sheet.assume(w::PANEL_SIGNS);
    sheet.not_checked(w::PANEL_UNCHECKED);
    let demands = Demands::record(sheet, input.loads.as_ref(), true);

    sheet.heading(PANEL_SHEAR.name);
    let full = profile.panel(sheet, PANEL_SHEAR, depth);
    let plain = demands.senses(sheet, AXIAL).is_empty().then(|| PANEL.factored(sheet, PANEL_SHEAR, full));
    let mut worst = Worst::default();
    demands.interaction(sheet, PANEL_SHEAR.name.into(), |sheet, method, set| {
        let moments = sum(BEAM_MOMENTS.map(|component| signed(sheet, set, component)));
        let shear = moments / arm - signed(sheet, set, parts::SHEAR);
        if shear.is(0.0) {
            return None;
        }
        let required = sheet.step(PANEL_SHEAR.required(method), abs(shear), clause("13.9.6"));
        if let Some(plain) = plain {
            return Some((required / plain.available[method], shared::basis(method)));
        }
        let nominal = match set.force(sheet, AXIAL) {
            Some((axial, _)) => profile.panel_beside(sheet, method, (full, depth.is_some()), axial)?,
            None => full,
        };
        let available = PANEL.available(sheet, PANEL_SHEAR, nominal, method);
        worst.offer(method, &(required / available), nominal, available, PANEL.state);
        Some((required / available, shared::basis(method)))
    });
    match plain {
        Some(plain) => {
            sheet.assume(w::PANEL_NO_AXIAL);
            sheet.report(plain).map(drop)
        }
        None => worst.report(sheet, PANEL_SHEAR),
    }
}

/// The member from the side, from its end; a far end is drawn nearer than it is.
fn force_sketch(input: &ConcentratedForce, profile: &Profile) -> Option<Figure> {
    let (mut drawing, d, tf) = (Drawing::default(), profile.d.value(), profile.tf.value());
    let half = input.bearing_length / 2.0;
    let at = input.end_distance.min(1.5 * d + half).max(half);
    let end = at + half + 0.7 * d;
    drawing.block([0.0, 0.0], [end, d], Tone::Plate);
    for level in [0.0, d - tf] {
        drawing.block([0.0, level], [end, level + tf], Tone::Steel);
    }
    drawing.block([at - half, d], [at + half, d + tf], Tone::Pale);
    drawing.force("R", [at, d + tf], [0.0, 1.0], false);
    if input.both_flanges {
        drawing.force("", [at, 0.0], [0.0, -1.0], false);
    }
    drawing.measure("d", [[0.0, 0.0], [0.0, d]], Side::Left, 0);
    drawing.call("l_b", input.bearing_length, [at + half, d + tf], [10.0, 8.0]);
    drawing.dimension(Text::stated("y", input.end_distance, unit::NONE), [[0.0, 0.0], [at, 0.0]], Side::Below, 1);
    drawing.finish(None)
}

fn panel_sketch(input: &PanelZone, profile: &Profile) -> Option<Figure> {
    let (mut drawing, d, tf, z) = (Drawing::default(), profile.d.value(), profile.tf.value(), input.lever_arm);
    let (reach, top) = (0.6 * d, z + 0.6 * d);
    drawing.block([-reach, 0.0], [d + reach, z], Tone::Plate);
    drawing.block([0.0, -reach], [d, top], Tone::Plate);
    for face in [0.0, d - tf] {
        drawing.block([face, -reach], [face + tf, top], Tone::Steel);
    }
    drawing.line([[tf, 0.0], [d - tf, 0.0], [d - tf, z], [tf, z], [tf, 0.0], [d - tf, z]], Pen::Accent);
    drawing.label(Text::symbol("M_1"), [-reach / 2.0, z], Side::Above);
    drawing.label(Text::symbol("M_2"), [d + reach / 2.0, z], Side::Above);
    drawing.force("V", [d, top], [1.0, 0.0], false);
    drawing.measure("z", [[-reach, 0.0], [-reach, z]], Side::Left, 0);
    drawing.measure("d", [[0.0, -reach], [d, -reach]], Side::Below, 0);
    drawing.finish(None)
}
