//! A composite beam: its slab, studs and strengths.

use super::floor::{self, Span};
use super::sketch;
use crate::calc::prelude::*;
use crate::check::demand::{Demands, Sense};
use crate::check::joints::shared::{self, Outcome};
use crate::codes::actions::SHEAR_Y;
use crate::codes::cythye::clause;
use crate::codes::cythye::composite::beam::{Beam, Deck, effective_width};
use crate::codes::cythye::composite::studs::{Seat, Stud};
use crate::codes::cythye::members::shear;
use crate::input::joints::composite_beam::{self as given, Studs};
use crate::input::loads::{MX, VY};
use crate::section::rolled::Form;

/// The application guide's advice for the least degree of interaction.
const ADVISED_DEGREE: f64 = 0.5;
/// Below this, the commentary of AISC 360 no longer trusts the formulas for partial interaction.
const LEAST_DEGREE: f64 = 0.25;

fn beam(sheet: &mut Sheet, input: &given::Beam) -> Result<(Beam, Span), NotCovered> {
    let steel = super::steel(sheet, &input.steel);
    let Form::I(shape) = steel.section.form else {
        return Err(NotCovered(Text::fill(w::NO_RULE_FOR, [w::KIND_COMPOSITE_BEAM.into()])));
    };
    let length = sheet.input(mm("L", w::SLAB_SPAN), input.span);
    let sides = [0, 1].map(|side| match input.spacing.get(side) {
        Some(spacing) => sheet.input(mm(["s_1", "s_2"][side], w::SLAB_SPACING), *spacing) / 2.0,
        None => sheet.input(mm("s_e", w::SLAB_OVERHANG), input.overhang.unwrap_or_default()).into(),
    });
    let slab = sheet.input(mm("h_c", w::SLAB_DEPTH), input.slab);
    let deck = input.deck.map(|deck| {
        let ribs = if deck.along_beam { w::DECK_ALONG } else { w::DECK_ACROSS };
        sheet.fact(w::DECK_RIBS, ribs);
        Deck {
            height: sheet.input(mm("h_r", w::DECK_HEIGHT), deck.height),
            width: sheet.input(mm("w_r", w::DECK_WIDTH), deck.width),
            sheet: sheet.input(mm("t_d", w::DECK_SHEET), deck.sheet),
            fill: deck.fill.map(|fill| sheet.input(ratio("k_r", w::DECK_FILL), fill)),
        }
    });
    let concrete = super::concrete(sheet, &steel, (&input.concrete, input.density), None)?;
    sheet.heading(w::SECTION_PROPERTIES);
    let own = &steel.section.gross;
    shared::show(sheet, input.steel.section.title(), &[shape.clear, own.area, own.mass, own.ix, own.wex, own.wpx]);
    let beam = Beam { width: effective_width(sheet, length, &sides), steel, shape, concrete, slab, deck };
    sheet.sketch = sketch::beam(input, beam.width.value());
    beam.limits(sheet)?;
    Ok((beam, Span { length, carried: sum(sides) }))
}

/// The slab's force, and the degree of interaction where the number of studs is given.
fn connect(
    sheet: &mut Sheet,
    input: &given::Beam,
    (beam, span): (&Beam, &Span),
    studs: Studs,
    full: Var,
) -> (Var, Option<Var>) {
    sheet.subheading(w::STUDS);
    let stud = Stud::record(sheet, studs.stud);
    sheet.fact(w::STUD_PER_ROW, Text::number(studs.per_row as f64));
    beam.require_embedment(sheet, &stud);
    if !studs.over_web {
        stud.require_base(sheet, beam.shape.top.thickness);
    }
    let seat = match input.deck.zip(beam.deck) {
        None => Seat::SolidSlab,
        Some((given, deck)) if given.along_beam => Seat::RibsAlong([deck.width, deck.height]),
        Some(_) => Seat::RibsAcross { per_rib: studs.per_row, far_from_web: studs.far_from_web },
    };
    let (one, at) = (stud.in_beam(sheet, beam.concrete, seat), clause("12.8.2.3"));
    let needed = sheet.step(ratio("N_f", w::STUD_NEEDED), full / one, at);
    let rounded = Text::number(needed.value().ceil());
    sheet.annotate(needed, Text::fill(w::STUD_AT_LEAST, [rounded]));
    let phrase = w::STUD_IN_SHEAR_SPAN;
    let count = studs.count.map(|count| sheet.input(ratio("N", phrase), count as f64));
    let parts = if input.floor.is_some_and(|floor| floor.secondary.is_some()) { 3.0 } else { 2.0 };
    let spacing = studs.per_row as f64 * span.length / (parts * count.unwrap_or(needed));
    let spacing = sheet.step(mm("s_sa", w::STUD_SPACING), spacing, Reference::MECHANICS);
    beam.require_spacing(sheet, &stud, spacing, studs.per_row);
    match input.deck.filter(|deck| !deck.along_beam).map(|deck| deck.pitch) {
        Some(Some(pitch)) => {
            let pitch = sheet.input(mm("s_r", w::DECK_PITCH), pitch);
            sheet.require(w::DECK_ENOUGH_RIBS, spacing.at_least(pitch), Reference::MECHANICS);
        }
        Some(None) => sheet.not_checked(w::DECK_PITCH_UNCHECKED),
        None => {}
    }
    let Some(count) = count else {
        sheet.assume(w::STUD_FULL_ASSUMED);
        return (full, None);
    };
    let at = clause("12.4.2.4(a)");
    let force = sheet.step(kn("C", w::SLAB_FORCE), min(full, count * one), at);
    let degree = sheet.step(ratio("k_i", w::SLAB_DEGREE), force / full, at);
    if !sheet.within(w::SLAB_DEGREE, degree.at_least(LEAST_DEGREE), Reference::MECHANICS) {
        sheet.not_covered(w::SLAB_TOO_FEW_STUDS.into());
    } else if sheet.guard(w::SLAB_DEGREE, degree.below(ADVISED_DEGREE)) {
        sheet.warn(w::SLAB_LOW_DEGREE);
    }
    (force, Some(degree))
}

pub fn check(sheet: &mut Sheet, input: &given::Beam) -> Outcome {
    let (beam, span) = beam(sheet, input)?;
    sheet.assume(w::SLAB_SIMPLE_SPAN);
    sheet.not_checked(w::SLAB_UNCHECKED);
    let demands = Demands::record(sheet, input.loads.as_ref(), false);

    sheet.heading(w::SLAB_INTERACTION);
    let forces = beam.full_interaction(sheet);
    let (force, degree) = match input.studs {
        Some(studs) => connect(sheet, input, (&beam, &span), studs, forces[1]),
        None => {
            sheet.assume(w::SLAB_FULL_ASSUMED);
            (forces[1], None)
        }
    };
    sheet.heading(w::FLEXURE);
    let flexure = beam.flexure(sheet, forces, force)?;
    demands.verify(sheet, MX, &[Sense::Positive], &flexure);
    sheet.heading(w::SHEAR);
    sheet.note(w::COMPOSITE_STEEL_SHEAR);
    let shear = shear::along_y(sheet, &beam.steel, None, None).strength(sheet, SHEAR_Y)?;
    let senses = demands.senses(sheet, VY);
    demands.verify(sheet, VY, &senses, &shear);
    sheet.heading(w::SLAB_STIFFNESS);
    let inertia = beam.effective_inertia(sheet, degree);
    if demands.acts(sheet, MX, Sense::Negative) {
        return Err(w::SLAB_HOGGING.into());
    }
    let Some(given) = input.floor else {
        sheet.not_checked(w::SLAB_STAGES_UNCHECKED);
        return Ok(());
    };
    floor::check(sheet, given, (&beam, &span), [flexure, shear], inertia)
}
