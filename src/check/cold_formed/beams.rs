//! Bending about both axes and in both senses.

use super::interactions::Flexural;
use super::{Checking, basis};
use crate::calc::prelude::*;
use crate::check::demand::Sense;
use crate::codes::actions::{FLEXURE_X, FLEXURE_Y};
use crate::codes::aisi_s100::distortional::MomentGradient;
use crate::codes::aisi_s100::flexure::{self, AS_GIVEN, Bent, Bracing, Parts};
use crate::codes::aisi_s100::sheeting::{self, Sheeting};
use crate::codes::aisi_s100::{CODE, Member, Restraint};
use crate::codes::cythye::combinations::Case;
use crate::input::cold_formed::{ColdFormedMember, REACTION};
use crate::input::loads::{AXIAL, Loads, MX, MY, VX, VY};
use crate::section::centre_line::Axis;
use crate::section::net::Bending;

/// Bending in one sense, where the two differ.
pub fn action_of(bending: Bending) -> Action {
    let (key, name, axis) = match (bending.axis, bending.positive) {
        (Axis::X, true) => ("flexure_x_positive", w::FLEXURE_TOP, "x+"),
        (Axis::X, false) => ("flexure_x_negative", w::FLEXURE_BOTTOM, "x−"),
        (Axis::Y, true) => ("flexure_y_positive", w::FLEXURE_RIGHT, "y+"),
        (Axis::Y, false) => ("flexure_y_negative", w::FLEXURE_LEFT, "y−"),
    };
    Action { key, name, axis, ..FLEXURE_X }
}

/// Whether bending about `axis` is the same in both senses.
pub fn is_reversible(member: &Member, axis: Axis) -> bool {
    member.holes.as_ref().map_or(member.line.symmetry, |holes| holes.symmetry).centres(axis.other())
}

/// The member without kφ, if the sheathing that gives it lies on the top flange only.
pub(super) fn without_sheathing(sheet: &mut Sheet, input: &ColdFormedMember, member: &Member) -> Option<Member> {
    let is_one_sided = input.sheeting.is_some() || input.beam.bottom.is_some_and(|length| length > 0.0);
    (is_one_sided && member.restraint.stiffness.is_some()).then(|| {
        sheet.assume(w::SHEATHING_ON_TOP);
        Member { restraint: Restraint { stiffness: None, ..member.restraint }, ..member.clone() }
    })
}

/// Whether a load other than wind compresses the bottom flange, as it does over a support.
fn hogs_without_wind(loads: Option<&Loads>) -> bool {
    let Some(Loads::ByCase { cases, .. }) = loads else { return false };
    let others = cases.iter().filter(|(case, _)| *case != Case::W);
    others.flat_map(|(_, forces)| forces).any(|(component, value)| *component == MX && *value < 0.0)
}

pub(super) fn flexure(sheet: &mut Sheet, checking: &mut Checking, member: &Member, sheeted: Option<(Sheeting, Var)>) {
    let given = checking.input.beam;
    for (axis, component, whole) in [(Axis::X, MX, FLEXURE_X), (Axis::Y, MY, FLEXURE_Y)] {
        let (sheeted, acting) = (sheeted.filter(|_| axis == Axis::X), checking.demands.senses(sheet, component));
        let is_offered = !checking.is_loaded
            && (given.length.or(axis.pick(given.bottom, given.about_y)).is_some() || sheeted.is_some());
        // Back to back, either sense about y bends one channel each way.
        let needs_both = is_offered
            || (axis == Axis::Y && (checking.found.is_bowed || (member.pair.is_some() && !acting.is_empty())));
        let mut senses = if needs_both { Sense::BOTH.into() } else { acting.clone() };
        let is_one = is_reversible(member, axis) && sheeted.is_none() && (axis == Axis::Y || given.bottom.is_none());
        senses.truncate(if is_one { 1 } else { 2 });

        let (mut inputs, mut found) = (Inputs::default(), Vec::new());
        for &sense in &senses {
            let bending = Bending { axis, positive: is_one || sense == Sense::Positive };
            let named = if is_one {
                whole
            } else {
                Action { key: if senses.len() == 1 { whole.key } else { action_of(bending).key }, ..action_of(bending) }
            };
            sheet.heading(named.name);
            let flexural = checking.accept(sheet, named, |sheet| {
                one_sense(sheet, checking, member, (bending, named), sheeted, &mut inputs)
            });
            found.extend(flexural.map(|flexural| (sense, flexural)));
            if let Some(flexural) = flexural.filter(|_| member.pair.is_none() || axis == Axis::X) {
                let own: Vec<Sense> = acting.iter().copied().filter(|own| is_one || *own == sense).collect();
                if !own.is_empty() {
                    sheet.subheading(w::FLEXURE_VERIFIED);
                }
                checking.demands.verify(sheet, component, &own, &flexural.strength);
            }
        }
        let weaker = match found[..] {
            [(_, a), (_, b)] => Some(weaker(sheet, whole, [a, b])),
            [(_, only)] if is_one => Some(only),
            _ => None,
        };
        let slots = &mut checking.found.flexure[axis as usize];
        found.iter().for_each(|(sense, flexural)| slots[*sense as usize] = Some(*flexural));
        if let Some(weaker) = weaker.filter(|_| is_one || (axis == Axis::Y && member.pair.is_some())) {
            *slots = [Some(weaker); 2];
            if !is_one {
                checking.demands.verify(sheet, component, &acting, &weaker.strength);
            }
        }
    }
}

/// Reports the lesser of the two senses under the plain name of the action.
fn weaker(sheet: &mut Sheet, action: Action, [a, b]: [Flexural; 2]) -> Flexural {
    let at = Reference::chapter(CODE, "F");
    sheet.unprinted(|sheet| {
        let (nominal, governing) =
            sheet.governing(action.nominal(), &[a, b].map(|it| (it.strength.nominal, it.strength.governing)), at);
        let mut lesser = |def: &dyn Fn(Method) -> Def, a: PerMethod<Var>, b: PerMethod<Var>| {
            sheet.both(|sheet, method| sheet.step(def(method), min(a[method], b[method]), at))
        };
        let available = lesser(&|method| action.available(method), a.strength.available, b.strength.available);
        let section = a
            .section
            .zip(b.section)
            .map(|((nominal, a), (_, b))| (nominal, lesser(&|_| action.def("ao", w::SECTION_MOMENT), a, b)));
        let tension_fibre = a
            .tension_fibre
            .zip(b.tension_fibre)
            .map(|(a, b)| lesser(&|_| action.def("at", w::TENSION_FIBRE_MOMENT), a, b));
        let strength = Strength { action, nominal, available, governing };
        Flexural { strength: sheet.report(strength).unwrap_or(strength), section, tension_fibre }
    })
}

/// The inputs that the two senses of one axis share, once they are on the sheet.
#[derive(Default)]
struct Inputs(Option<Bracing>);

impl Inputs {
    fn bracing(
        &mut self,
        sheet: &mut Sheet,
        input: &ColdFormedMember,
        bending: Bending,
        fallback: Option<f64>,
    ) -> Result<Bracing, NotCovered> {
        let given = input.beam;
        let bottom = given.bottom.filter(|_| bending == Bending { axis: Axis::X, positive: false });
        // About y the beam would move along y, which the braces of its flanges need not prevent.
        let flanges = given.length.map(|length| length.max(given.bottom.unwrap_or(0.0)));
        let along_y = flanges.map(|length| length.max(input.column.map_or(0.0, |lengths| lengths.x)));
        let (symbol, length) = bending.axis.pick(("L_b", given.length), ("L_by", given.about_y.or(along_y)));
        if let Some(known) = self.0.clone().filter(|_| bottom.is_none()) {
            return Ok(known);
        }
        let symbol = if bottom.is_some() { "L_b2" } else { symbol };
        let mut bracing =
            basis::bracing(sheet, symbol, bottom.or(length).or(fallback).ok_or(w::UNBRACED_LENGTH_MISSING)?);
        let at_flanges = flanges.filter(|_| bending.axis == Axis::Y && given.about_y.is_none() && flanges != along_y);
        if let Some(twist) = given.twist.or(at_flanges) {
            bracing.twist = sheet.input_in(mm("L_t", w::EFFECTIVE_LENGTH_TWIST), twist, Domain::NotNegative);
        }
        let mut factor = |symbol: &'static str, phrase: &'static Word, value: f64, [least, most]: [f64; 2]| {
            let factor = sheet.input_in(ratio(symbol, phrase), value, Domain::Any);
            sheet.guard(phrase, Expr::from(factor).between(least, most));
            factor
        };
        if bending.axis == Axis::X {
            bracing.cb =
                given.cb.map_or(bracing.cb, |cb| factor("C_b", w::MOMENT_GRADIENT_FACTOR, cb, [0.5, 5.0]).into());
            let beta = given
                .beta
                .map(|beta| MomentGradient::Factor(factor("β", w::DISTORTIONAL_GRADIENT_FACTOR, beta, [1.0, 1.3])));
            let ends = given
                .end_ratio
                .map(|ends| MomentGradient::EndRatio(factor("r_M", w::END_MOMENT_RATIO, ends, [-1.0, 1.0])));
            bracing.gradient = beta.or(ends).unwrap_or(MomentGradient::None);
        }
        bracing.ctf = given.ctf.map_or(bracing.ctf, |ctf| factor("C_TF", w::END_MOMENT_FACTOR, ctf, [0.2, 1.0]).into());
        self.0 = Some(bracing.clone());
        Ok(bracing)
    }
}

fn one_sense(
    sheet: &mut Sheet,
    checking: &Checking,
    member: &Member,
    (bending, action): (Bending, Action),
    sheeted: Option<(Sheeting, Var)>,
    inputs: &mut Inputs,
) -> Result<Flexural, NotCovered> {
    let (input, axis, at) = (checking.input, bending.axis, Reference::chapter(CODE, "H"));
    let is_hogging = bending == Bending { axis: Axis::X, positive: false };
    let bare = is_hogging.then(|| without_sheathing(sheet, input, member)).flatten();
    let bent = Bent::record(sheet, bare.as_ref().unwrap_or(member), bending)?;
    sheet.assume(w::BENDING_WITHOUT_TWIST);
    sheet.not_checked(w::SHEAR_LAG_OF_SHORT_SPANS);
    let known = |suffix: &str| member.known.get(&format!("Mn{}{suffix}", axis.pick("x", "y")));
    let (mut parts, mut section): (Option<Parts>, Option<Var>) = (None, known("o"));
    let strength = match (known(""), sheeted.filter(|_| is_hogging && input.beam.bottom.is_none())) {
        (Some(nominal), _) => bent.finish(sheet, action, &[(nominal, AS_GIVEN)], Reference::chapter(CODE, "F"))?,
        (None, Some(_)) if hogs_without_wind(input.loads.as_ref()) => return Err(w::HOGGING_IS_NOT_UPLIFT.into()),
        (None, Some((given, span))) => {
            let factor = sheeting::uplift_factor(sheet, member, given, span)?;
            let local = *section.insert(bent.section_strength(sheet, None)?.strength);
            bent.under_uplift(sheet, action, factor, local)?
        }
        (None, None) => {
            // Sheeting braces the flange that it is fastened to, and an angle is held where it is held as a column.
            let fallback = sheeted
                .map(|_| 0.0)
                .or(input.column.filter(|_| checking.found.is_bowed).map(|lengths| lengths.x.max(lengths.y)));
            let bracing = inputs.bracing(sheet, input, bending, fallback)?;
            let found = parts.insert(bent.parts(sheet, &bracing)?);
            if input.compare_variants && axis == Axis::X {
                bent.compare_variants(sheet, found);
            }
            bent.strength(sheet, action, found)?
        }
    };
    let strength = sheet.report(strength)?;

    let (demands, factors) = (&checking.demands, bent.applicability.factors(flexure::FACTORS, at).0);
    let available = |sheet: &mut Sheet, subscript: &str, phrase: &'static Word, nominal: Expr| {
        let factored =
            |method: Method| method.pick(fixed(factors.phi, 2) * &nominal, &nominal / fixed(factors.omega, 2));
        sheet.both(|sheet, method| sheet.step(action.def(subscript, phrase), factored(method), at))
    };
    let meets = axis.pick(&[VY, REACTION][..], &[VX]).iter().any(|other| !demands.senses(sheet, *other).is_empty());
    if meets && section.is_none() {
        section = Some(bent.section_strength(sheet, parts.as_ref())?.strength);
    }
    let section =
        section.filter(|_| meets).map(|one| (one, available(sheet, "ao", w::SECTION_MOMENT, member.count() * one)));
    let is_stretched = demands.acts(sheet, AXIAL, Sense::Negative);
    let tension_fibre =
        is_stretched.then(|| available(sheet, "at", w::TENSION_FIBRE_MOMENT, member.count() * bent.tension_yield()));
    if axis == Axis::X && known("").is_none() && (!checking.is_loaded || input.service_stress.is_some()) {
        let given = input.service_stress.map(|stress| sheet.input(mpa("f_s", w::SERVICE_STRESS), stress));
        bent.service_inertia(sheet, given)?;
    }
    Ok(Flexural { strength, section, tension_fibre })
}
