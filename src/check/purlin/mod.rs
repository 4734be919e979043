//! A purlin, side rail or beam over its spans.

pub mod analysis;
pub mod beam;
pub mod describe;
mod loads;
pub mod section;
pub mod strengths;

use analysis::{Analysis, Demand, Effect};
use beam::{Beam, Direction, LineLoad, Usage};
use loads::Loading;
use section::Basis;
use strengths::Strengths;

use super::{Findings, Report, rolled};
use crate::calc::prelude::*;
use crate::calc::record::{Entry, Remark, Source};
use crate::codes::actions::FLEXURE_Y;
use crate::codes::{aisi_s100, cythye};
use crate::input::purlin::Purlin;
use crate::section::Shape;
use crate::section::rolled::Sizes;

pub fn run(name: &str, input: &Purlin) -> Findings {
    let mut sheet = Sheet::default();
    check(&mut sheet, input).unwrap_or_else(|reason| sheet.not_covered(reason));
    for subject in [w::CONNECTIONS, w::BRACES, w::PURLIN_TORSION] {
        sheet.not_checked(subject);
    }
    let code = if matches!(input.section.shape, Shape::Rolled(_)) { cythye::EDITION } else { aisi_s100::CODE };
    Report { name: name.to_owned(), subject: input.section.title(), code, sheet }.into()
}

fn check(sheet: &mut Sheet, input: &Purlin) -> Result<(), NotCovered> {
    let layout = &input.layout;
    let sections =
        Basis::record(sheet, (&input.section, &input.steel), (&input.options, input.wall), layout.details.end_bay)?;
    let is_standard =
        matches!(input.section.shape, Shape::Rolled(Sizes::I(it) | Sizes::Channel(it)) if it.radius > 0.0);
    if is_standard && !input.derivation {
        rolled::abridge(sheet);
    }
    sheet.fact(w::PURLIN_SYSTEM, layout.system.name);
    sheet.fact(w::PURLIN_BRACING, describe::bracing(layout.bracing));
    describe::system_notes(layout).into_iter().chain(describe::support_notes(layout)).for_each(|it| sheet.assume(it));
    if input.options.k_phi.is_some() {
        sheet.assume(w::PURLIN_KPHI_HELD_ONLY);
    }
    let span = sheet.input(mm("L", w::SHEETED_SPAN), input.span);
    let (data, lap) = (inputs(sheet), beam::lap(layout, &sections, input.span)?);
    if layout.system.lapped {
        sheet.fact(w::PURLIN_LAP, Text::Amount(lap * input.span, unit::MM));
    }
    let mass = mass(sheet, &sections, lap, &data);
    let loadings = loads::record(sheet, input, mass);

    let analysis = beam::analyse(layout, &sections, lap)?;
    sheet.heading(w::PURLIN_FORCES);
    sheet.note(w::PURLIN_DIAGRAMS);
    describe::force_diagrams(sheet, &analysis, input.span, &loadings);

    let mut strengths = Strengths::new(&sections, layout.bracing);
    strengths.abridges = !input.derivation;
    let beams = Direction::BOTH.map(|direction| Beam {
        layout,
        span,
        direction,
        load: loadings[direction as usize].normal,
        data: &data,
    });
    let mut sideways = Vec::new();
    for (beam, loading) in beams.iter().zip(&loadings).filter(|(beam, _)| beam.load != LineLoad::default()) {
        let mut bending = Vec::new();
        for (subject, demand) in worst(sheet, &strengths, beam, &analysis)? {
            sheet.heading(subject.clone());
            sheet.note(place(&demand, input.span));
            let start = sheet.lines().len();
            let usage = beam.check(sheet, &mut strengths, &demand, &subject)?;
            // The summary names a strength by its action alone, which would not tell these from their namesakes.
            if demand.section == 1
                || matches!(demand.effect, Effect::Reaction { .. } | Effect::MomentAndReaction { .. })
            {
                beam::unlist(sheet, start..sheet.lines().len());
            }
            bending.extend(matches!(demand.effect, Effect::Moment { .. }).then_some(usage));
        }
        sideways.extend((loading.down_slope != LineLoad::default()).then_some((beam.direction, *loading, bending)));
    }
    down_the_slope(sheet, &mut strengths, input, span, &sideways)?;

    let service = beams.iter().filter_map(|beam| Some((beam, beam.load.gkt?)));
    match (input.deflection_limit, service.clone().max_by(|a, b| a.1.value().total_cmp(&b.1.value()))) {
        (Some(limit), Some((beam, _))) => {
            sheet.heading(w::ROLLED_DEFLECTION);
            let (stiffness, statics) = (strengths.stiffness(sheet)?, Reference::MECHANICS);
            let def = Def::new("q_s", unit::KN_M, w::PURLIN_SERVICE_LOAD);
            let load = sheet.step(def, greatest(service.map(|(_, load)| load)), statics);
            let def = ratio("k_δ", w::PURLIN_DEFLECTION_COEFFICIENT);
            let factor = beam.coefficient(sheet, def, analysis.deflection, &[]);
            let found = beam::deflection(sheet, factor, load, span, &stiffness);
            let limit = sheet.input(ratio("n", w::PURLIN_DEFLECTION_RATIO), limit);
            let allowed = sheet.step(mm("δ_lim", w::ROLLED_DEFLECTION_LIMIT), span / limit, statics);
            sheet.verify(w::ROLLED_DEFLECTION.into(), None, found / allowed, statics);
            let scale = beam.direction.sign() * found.value() / analysis.deflection;
            describe::deflection_diagram(sheet, &analysis, input.span, scale);
        }
        _ => sheet.not_checked(w::DEFLECTIONS),
    }
    Ok(())
}

/// Laps add to the mass of the heaviest section, and a tube weighs what its nominal wall does.
fn mass(sheet: &mut Sheet, sections: &[Basis], lap: f64, data: &[Var]) -> loads::Mass {
    let (lightest, heaviest) = (sections[0].mass(), sections[sections.len() - 1].mass());
    match &sections[0] {
        Basis::Rolled(member) if member.section.sizes.is_hollow() => {
            let (def, nominal) = (Def::new("m", unit::KG_M, w::MASS), sections[0].nominal_mass());
            (sheet.solved(def, nominal, w::PURLIN_NOMINAL_WALL, data, Reference::MECHANICS).into(), None)
        }
        _ if lap > 0.0 => {
            let share =
                sheet.solved(ratio("k_b", w::PURLIN_LAP_SHARE), lap, w::ROLLED_BY_LAYOUT, data, Reference::MECHANICS);
            (heaviest * (1.0 + 2.0 * share), Some(lightest))
        }
        _ => (heaviest.into(), None),
    }
}

fn inputs(sheet: &Sheet) -> Vec<Var> {
    let input = |entry: &Entry| match *entry {
        Entry::Step(var) if matches!(sheet.quantity(var).source, Source::Input(_)) => Some(var),
        _ => None,
    };
    sheet.lines().iter().filter_map(|line| input(&line.entry)).collect()
}

/// Tries every demand on a copy of the sheet, and gives the worst of each subject by each method.
fn worst(
    sheet: &Sheet,
    strengths: &Strengths,
    beam: &Beam,
    analysis: &Analysis,
) -> Result<Vec<(Text, Demand)>, NotCovered> {
    let (mut sheet, mut strengths) = (sheet.clone(), strengths.clone());
    // Under a unit load, so that the choice holds for whatever load is typed into the workbook.
    let unit = sheet.input(Def::new("q", unit::KN_M, w::PURLIN_LINE_LOAD), 1.0);
    let trial = Beam { load: PerMethod::new(|method| beam.load[method].map(|_| unit)), ..*beam };
    let mut tried = Vec::new();
    for demand in &analysis.demands {
        let Some(subject) = beam.subject(strengths.sections, demand) else { continue };
        tried.push((trial.check(&mut sheet, &mut strengths, demand, &subject)?, subject, *demand));
    }
    if let Some(reason) = sheet.remarks(Remark::NotCovered).first() {
        return Err(NotCovered((*reason).clone()));
    }
    tried.sort_by_key(|(.., demand)| match demand.effect {
        Effect::Moment { peak, .. } => usize::from(peak < 0.0),
        Effect::Shear(_) => 2,
        Effect::MomentAndShear { .. } => 3,
        Effect::Reaction { is_end, .. } => 4 + usize::from(!is_end),
        Effect::MomentAndReaction { .. } => 6,
    });
    let mut chosen: Vec<usize> = Vec::new();
    for (_, subject, _) in &tried {
        for method in Method::BOTH {
            let alike = tried.iter().enumerate().filter(|(_, (_, own, _))| own == subject);
            let ratios = alike.filter_map(|(at, (usage, ..))| Some((at, usage.ratio[method]?.value())));
            let at = ratios.reduce(|best, next| if next.1 > best.1 * (1.0 + 1e-9) { next } else { best });
            chosen.extend(at.map(|(at, _)| at).filter(|at| !chosen.contains(at)));
        }
    }
    Ok(chosen.into_iter().map(|at| (tried[at].1.clone(), tried[at].2)).collect())
}

fn place(demand: &Demand, span: f64) -> Text {
    let [from, to] = demand.place.map(|at| Text::Amount(at * span, unit::M));
    let place = if from == to { from } else { Text::join(" – ", [from, to]) };
    Text::fill(if demand.section == 0 { w::PURLIN_WORST_AT } else { w::PURLIN_WORST_IN_END_BAY }, [place])
}

/// Either the sheeting carries the load down the slope, or the purlin bends about y between its rods.
fn down_the_slope(
    sheet: &mut Sheet,
    strengths: &mut Strengths,
    Purlin { layout, bends_down_slope, .. }: &Purlin,
    span: Var,
    loaded: &[(Direction, Loading, Vec<Usage>)],
) -> Result<(), NotCovered> {
    if loaded.is_empty() {
        return Ok(());
    } else if !bends_down_slope {
        sheet.assume(w::PURLIN_SLOPE_BY_SHEETING);
        return Ok(());
    }
    sheet.heading(w::BIAXIAL_BENDING);
    sheet.assume(w::PURLIN_SLOPE_BY_BENDING);
    sheet.not_checked(w::PURLIN_SLOPE_UNCHECKED);
    let (parts, divisor) = if layout.system.is_cantilever() { (1, 2.0) } else { (layout.bracing.rods + 1, 8.0) };
    let length = sheet.step(mm("L_y", w::PURLIN_ROD_SPACING), span / parts as f64, Reference::MECHANICS);
    let available = strengths.sideways(sheet, length)?;
    for (direction, loading, bending) in loaded {
        let subject = Text::join(", ", [w::BIAXIAL_BENDING.into(), direction.name().into()]);
        sheet.subheading(subject.clone());
        beam::verify(sheet, &subject, None, |sheet, method| {
            let moment = loading.down_slope[method]? * length.squared() / divisor;
            let moment = sheet.step(FLEXURE_Y.required(method), moment, Reference::MECHANICS);
            let about_x = greatest(bending.iter().filter_map(|usage| usage.ratio[method]));
            let about_x = sheet.step(ratio("η_x", w::PURLIN_RATIO_ABOUT_X), about_x, Reference::MECHANICS);
            let about_y = moment / (0.5 * &available[method]);
            Some(match strengths.sections[0] {
                Basis::Cold(..) => aisi_s100::combined::compression_and_bending([about_x.into(), about_y]),
                Basis::Rolled(_) => cythye::members::combined::symmetric(sheet, None, about_x + about_y),
            })
        });
    }
    Ok(())
}
