//! A composite beam under the loads of its floor: while the concrete is wet, at its strength, and in service.

use crate::calc::prelude::*;
use crate::calc::unit::{Dimension, Unit};
use crate::check::joints::shared::{self, Outcome};
use crate::codes::actions::FLEXURE_X;
use crate::codes::cythye::combinations::{self, Case, Situation};
use crate::codes::cythye::composite::beam::Beam;
use crate::codes::cythye::connections::millimetres;
use crate::codes::cythye::members::flexure::{Bending, Details};
use crate::input::joints::composite_beam::Floor;

const AT: Reference = Reference::MECHANICS;
const WET: Action = Action { key: "construction_flexure", name: w::FLOOR_WET_FLEXURE, axis: "c", ..FLEXURE_X };

/// In N/kg.
const GRAVITY: f64 = 9.81;

pub struct Span {
    pub length: Var,
    /// The width of floor that the beam carries.
    pub carried: Expr,
}

/// A line load, and a force at each third point; either may be a plain zero.
struct Load {
    line: Expr,
    point: Expr,
}

impl Load {
    fn and(&self, other: &Load) -> Load {
        Load { line: &self.line + &other.line, point: &self.point + &other.point }
    }

    fn moment(&self, span: Var) -> Expr {
        &self.line * span.squared() / 8.0 + &self.point * span / 3.0
    }

    fn shear(&self, span: Var) -> Expr {
        &self.line * span / 2.0 + &self.point
    }

    fn deflection(&self, span: Var, e: Var, inertia: Var) -> Expr {
        5.0 * &self.line * span.pow(4.0) / (384.0 * e * inertia)
            + 23.0 * &self.point * span.cubed() / (648.0 * e * inertia)
    }
}

/// The wet slab with the steel, the construction live load, the finishes, and the live load.
fn loads(sheet: &mut Sheet, floor: Floor, beam: &Beam, span: &Span) -> [Load; 4] {
    let def = Def::new("g_b", unit::KN_M, w::FLOOR_SELF_WEIGHT);
    let own = match floor.self_weight {
        Some(weight) => sheet.input_in(def, weight, Domain::NotNegative),
        None => {
            let mass = Expr::from(beam.steel.section.gross.mass).number_in(unit::KG_M);
            sheet.step(def, (GRAVITY * mass).taken_as(Unit::new("N/m", Dimension::new(1, -1), -3)), AT)
        }
    };
    let def = Def::new("g_s", unit::KN_M, w::FLOOR_SECONDARY_WEIGHT);
    let secondary = floor.secondary.map(|weight| sheet.input_in(def, weight, Domain::NotNegative));
    let width = sheet.step(mm("b_t", w::FLOOR_CARRIED), &span.carried, AT);
    let stages = [
        ("G1", w::FLOOR_SLAB, floor.slab),
        ("Q1", w::FLOOR_CONSTRUCTION, floor.construction),
        ("G2", w::FLOOR_FINISHES, floor.finishes),
        ("Q2", w::FLOOR_LIVE, floor.live),
    ];
    stages.map(|(tag, phrase, value)| {
        let area = sheet.input_in(Def::new(format!("q_{tag}"), unit::KN_M2, phrase), value, Domain::NotNegative);
        let weight = |weight: Var| if tag == "G1" { weight.into() } else { number(0.0) };
        match secondary {
            None => {
                let line = sheet.step(Def::new(format!("w_{tag}"), unit::KN_M, phrase), area * width + weight(own), AT);
                Load { line: line.into(), point: number(0.0) }
            }
            Some(secondary) => {
                let point = sheet.step(
                    kn(format!("F_{tag}"), phrase),
                    (area * span.length / 3.0 + weight(secondary)) * width,
                    AT,
                );
                Load { line: weight(own), point: point.into() }
            }
        }
    })
}

/// Combines the dead and live parts of an effect, and compares the worst with `strength`.
fn verify(sheet: &mut Sheet, strength: &Strength, effects: [Expr; 2]) {
    let (action, cases) = (strength.action, [Case::G, Case::Q]);
    let phrase = |case: Case| Text::join(", ", [action.name.into(), case.name().into()]);
    let effects = [0, 1].map(|at| sheet.step(action.def(cases[at].key(), phrase(cases[at])), &effects[at], AT));
    sheet.both(|sheet, method| {
        let all = combinations::combinations(method, Situation { present: &cases, reversible: &[], opposed: false });
        let combine = |(at, combination): (usize, &combinations::Combination)| {
            let value = combination.apply(|case| Some(effects[usize::from(case == Case::Q)].into()));
            let def = action.def(&format!("{}{}", method.pick("u", "a"), at + 1), combination.label());
            sheet.unprinted(|sheet| sheet.step(def, value, combinations::reference(method)))
        };
        let candidates: Vec<Var> = all.iter().enumerate().map(combine).collect();
        let (required, governs) = sheet.envelope(action.required(method), &candidates);
        sheet.annotate(required, all[governs].label());
        sheet.verify(
            action.name.into(),
            Some(strength.governing),
            required / strength.available[method],
            shared::basis(method),
        );
    });
}

/// `strengths` are those of the composite beam in flexure and shear.
pub fn check(
    sheet: &mut Sheet,
    floor: Floor,
    (beam, span): (&Beam, &Span),
    strengths: [Strength; 2],
    inertia: Var,
) -> Outcome {
    let (steel, length) = (&beam.steel, span.length);
    sheet.heading(w::FLOOR_LOADS);
    sheet.fact(w::FLOOR_SHORED, if floor.unshored.is_some() { w::NO } else { w::YES });
    if floor.secondary.is_some() {
        sheet.note(w::FLOOR_THIRD_POINTS);
    }
    let [slab, construction, finishes, live] = loads(sheet, floor, beam, span);
    let dead = slab.and(&finishes);
    verify(sheet, &strengths[0], [dead.moment(length), live.moment(length)]);
    verify(sheet, &strengths[1], [dead.shear(length), live.shear(length)]);

    if let Some(unbraced) = floor.unshored {
        sheet.heading(w::FLOOR_WET_STAGE);
        let unbraced = sheet.input_in(mm("L_b", w::FLOOR_UNBRACED), unbraced, Domain::NotNegative);
        sheet.assume(w::FLOOR_UNIFORM_MOMENT);
        let bending = Bending::about_x(sheet, steel, true, Details::default())?;
        let strength = bending.strength(sheet, steel, WET, Some(unbraced), &fixed(1.0, 1))?;
        verify(sheet, &strength, [slab.moment(length), construction.moment(length)]);
        if sheet.guard(w::FLOOR_CONSTRUCTION, construction.shear(length).above(live.shear(length))) {
            let action = Action { name: w::FLOOR_WET_SHEAR, axis: "c", ..strengths[1].action };
            verify(sheet, &Strength { action, ..strengths[1] }, [slab.shear(length), construction.shear(length)]);
        }
    }

    sheet.heading(w::FLOOR_DEFLECTIONS);
    let bare = floor.unshored.map(|_| steel.section.gross.ix);
    let mut deflect = |tag: &str, phrase, load: &Load, inertia| {
        sheet.step(mm(format!("Δ_{tag}"), phrase), load.deflection(length, steel.e, inertia), AT)
    };
    let wet = deflect("G1", w::FLOOR_SLAB, &slab, bare.unwrap_or(inertia));
    if let Some(bare) = bare {
        deflect("Q1", w::FLOOR_CONSTRUCTION, &construction, bare);
    }
    let (added, moving) =
        (deflect("G2", w::FLOOR_FINISHES, &finishes, inertia), deflect("Q2", w::FLOOR_LIVE, &live, inertia));
    let total = sheet.step(mm("Δ_t", w::TOTAL), wet + added + moving, AT);
    let camber = floor.camber.map(|camber| sheet.input_in(mm("Δ_0", w::FLOOR_CAMBER), camber, Domain::NotNegative));
    let net = |sag: Var| camber.map_or(sag.into(), |camber| abs(sag - camber));
    let mut limit = |subject: &'static Word, sag: Expr, at: usize, cap: Option<Expr>| {
        let allowed = least([length / floor.limits[at]].into_iter().chain(cap));
        let allowed = sheet.step(mm(format!("Δ_lim{}", at + 1), w::FLOOR_LIMIT), allowed, AT);
        sheet.verify(subject.into(), None, sag / allowed, AT);
    };
    if bare.is_some() {
        limit(w::FLOOR_WET_DEFLECTION, net(wet), 0, Some(millimetres(25.0)));
    }
    limit(w::FLOOR_LIVE_DEFLECTION, moving.into(), 1, None);
    limit(w::FLOOR_TOTAL_DEFLECTION, net(total), 2, None);
    Ok(())
}
