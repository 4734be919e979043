//! G2 and G3: shear.

use super::limits::{self, Applicability};
use super::{Member, clause, direct, eq};
use crate::calc::prelude::*;
use crate::codes::actions::{SHEAR_BUCKLING, SHEAR_X, SHEAR_Y, SHEAR_YIELDING, state};
use crate::codes::cythye;
use crate::section::centre_line::{Axis, CentreLine};

pub const FACTORS: Factors = Factors { phi: 0.95, omega: 1.60 };

const AT_A_HOLE: LimitState = state("shear-at-hole", w::SHEAR_AT_HOLE, w::MARK_HOLE);

/// Flats that carry shear as one plate: a web with any stiffeners folded into it.
#[derive(Debug)]
pub(super) struct Web {
    pub legs: Vec<usize>,
    /// From edge to edge along the wall.
    pub width: Expr,
    /// Its flats' length along the force.
    depth: Expr,
    pub has_free_edge: bool,
}

/// The webs for a force along `direction`. Free-edged flats count only where nothing else does. Nor does a flat that
/// is less than half as deep as the deepest web, such as a returned lip: the shear flow passes it by.
pub(super) fn webs(line: &CentreLine, direction: Axis) -> Vec<Web> {
    let along = |leg: usize| line.legs[leg].direction[direction as usize].value();
    let is_free = |leg: usize| line.has_free_edge(&line.legs[leg]);
    let before = |leg: usize| line.legs[leg].entry.as_ref().map(|(before, _)| *before);
    let carries = |leg: &usize| along(*leg).abs() > 0.1;
    let only_outstands = (0..line.legs.len()).filter(carries).all(is_free);
    let mut runs: Vec<Vec<usize>> = Vec::new();
    for leg in (0..line.legs.len()).filter(carries).filter(|leg| only_outstands || !is_free(*leg)) {
        let shorter = |step: usize, other: usize| line.legs[step].span.value() < line.legs[other].span.value();
        let joined = runs.last_mut().filter(|_| !only_outstands).and_then(|run| {
            let (last, step) = (*run.last().filter(|last| along(**last) * along(leg) > 0.0)?, before(leg)?);
            // A short square step does not part two flats.
            let is_stepped = before(step) == Some(last) && (shorter(step, last) || shorter(step, leg));
            (step == last || is_stepped).then(|| run.extend(is_stepped.then_some(step).into_iter().chain([leg])))
        });
        runs.extend(joined.is_none().then(|| vec![leg]));
    }
    let web = |legs: Vec<usize>| {
        let bends = legs[1..].iter().filter_map(|leg| Some(line.legs[*leg].entry.as_ref()?.1.arc));
        // The cosine is cut to the digits that are printed.
        let projected = |leg: &usize| line.legs[*leg].flat * ((along(*leg).abs() * 1e4 + 1e-6).floor() / 1e4);
        let width = sum(legs.iter().map(|leg| line.legs[*leg].flat).chain(bends));
        Web { width, depth: sum(legs.iter().map(projected)), has_free_edge: only_outstands, legs }
    };
    let all: Vec<Web> = runs.into_iter().map(web).collect();
    let deepest = all.iter().map(|web| web.depth.value()).fold(0.0, f64::max);
    all.into_iter().filter(|web| web.depth.value() >= deepest / 2.0).collect()
}

#[derive(Clone, Copy, Debug)]
pub struct Shear {
    pub strength: Strength,
    /// Whether transverse stiffeners are close enough for G2.2 and H2-2.
    pub stiffened: bool,
    pub applicability: Applicability,
}

/// `stiffeners` is the spacing of transverse stiffeners on the webs that carry shear along y.
pub fn strength(
    sheet: &mut Sheet,
    member: &Member,
    direction: Axis,
    stiffeners: Option<Var>,
) -> Result<Shear, NotCovered> {
    let (action, at) = (direction.pick(SHEAR_X, SHEAR_Y), clause("G2"));
    let mut applicability = limits::in_bending(sheet, member, direction.other())?;
    if let Some(known) = member.known.get(direction.pick("Vnx", "Vny")) {
        let nominal = member.nominal(sheet, action.nominal(), &[(known, super::flexure::AS_GIVEN)], at);
        let (factors, cited) = applicability.factors(FACTORS, at);
        let strength = sheet.strength(action, nominal, factors, cited)?;
        return Ok(Shear { strength, stiffened: false, applicability });
    }
    let all = webs(&member.line, direction);
    let is_holed =
        |web: &Web| member.holes.iter().flat_map(|holes| &holes.losses).any(|hole| web.legs.contains(&hole.leg));
    let alike = |a: &Web, b: &Web| {
        (a.width.value() - b.width.value()).abs() + (a.depth.value() - b.depth.value()).abs() < 1e-6
            && is_holed(a) == is_holed(b)
    };
    let distinct: Vec<&Web> = all
        .iter()
        .enumerate()
        .filter(|(at, web)| !all[..*at].iter().any(|earlier| alike(earlier, web)))
        .map(|(_, web)| web)
        .collect();

    let (mut total, mut governing, mut stiffened) = (number(0.0), SHEAR_YIELDING, false);
    for (at, web) in distinct.iter().enumerate() {
        sheet.caption(Text::join(", ", web.legs.iter().map(|leg| member.line.legs[*leg].name.clone())));
        let tag = if distinct.len() > 1 { (at + 1).to_string() } else { String::new() };
        let (mut one, mut state, has_stiffeners) =
            sheet.tagged(&tag, |sheet| one_web(sheet, member, web, stiffeners.filter(|_| direction == Axis::Y)));
        if is_holed(web) {
            (one, state) = (one * at_a_hole(sheet, member, &web.width)?, AT_A_HOLE);
            if applicability.within {
                let slenderness = &web.width / member.thickness();
                applicability.test(sheet, limits::ratio_of(w::WEB), slenderness.at_most(200.0), clause("G3"));
            }
        }
        total = total + (member.count() * all.iter().filter(|other| alike(other, web)).count() as f64) * one;
        (governing, stiffened) = (if governing == SHEAR_YIELDING { state } else { governing }, has_stiffeners);
    }
    let nominal = sheet.step(action.nominal(), total, at);
    let (factors, cited) = applicability.factors(FACTORS, at);
    Ok(Shear { strength: sheet.strength(action, (nominal, governing), factors, cited)?, stiffened, applicability })
}

/// Whether transverse stiffeners are close enough to raise kv. The limits are those of the 1996 edition.
pub fn stiffeners_count(sheet: &mut Sheet, spacing: Var, h: &Expr, t: Var, at: Reference) -> bool {
    sheet.decide(w::STIFFENER_SPACING, (spacing / h).at_most(min((260.0 / (h / t)).squared(), 3.0)), at)
}

fn one_web(sheet: &mut Sheet, member: &Member, web: &Web, stiffeners: Option<Var>) -> (Expr, LimitState, bool) {
    let (steel, t, def) = (member.steel, member.thickness(), ratio("k_v", w::SHEAR_COEFFICIENT));
    let h = &match web.legs.len() {
        1 => web.width.clone(),
        _ => sheet.step(mm("h", w::DEVELOPED_WEB), &web.width, Reference::MECHANICS).into(),
    };
    let area = sheet.step(mm2("A_w", w::WEB_AREA), &web.depth * t, clause("G2.1"));
    let yielding = sheet.step(kn("V_y", w::SHEAR_YIELD_FORCE), 0.6 * area * steel.fy, clause("G2.1"));
    let stiffeners = stiffeners.filter(|spacing| stiffeners_count(sheet, *spacing, h, t, clause("G4")));
    let kv = match stiffeners {
        _ if web.has_free_edge => {
            sheet.assume(w::OUTSTAND_IN_SHEAR);
            sheet.step(def, 1.2, cythye::clause("10.7"))
        }
        None => sheet.step(def, 5.34, clause("G2.3")),
        Some(spacing) => {
            let (aspect, four) = (spacing / h, fixed(4.0, 2));
            sheet
                .choose(def)
                .when(aspect.at_most(1.0), &four + 5.34 / aspect.squared(), eq("G2.3-3"))
                .otherwise(5.34 + four / aspect.squared(), eq("G2.3-4"))
        }
    };
    let critical = area * PI.squared() * steel.e * kv / (12.0 * (1.0 - steel.mu.squared()) * (h / t).squared());
    let critical = sheet.step(kn("V_cr", w::SHEAR_BUCKLING_FORCE), critical, clause("G2.3"));
    let lambda = sheet.step(ratio("λ_v", w::SHEAR_SLENDERNESS), sqrt(yielding / critical), clause("G2.1"));
    let stiffened = stiffeners.is_some_and(|spacing| {
        !web.has_free_edge && sheet.decide(w::STIFFENER_SPACING, spacing.at_most(2.0 * h), clause("G2.2"))
    });
    let strength = sheet.choose(kn("V_w", w::STRENGTH_OF_WEB));
    let strength = match stiffened {
        true => strength
            .when(lambda.at_most(direct::LOCAL_LIMIT), yielding, eq("G2.2-1"))
            .otherwise(direct::local_curve(critical, yielding), eq("G2.2-2")),
        false => strength
            .when(lambda.at_most(0.815), yielding, eq("G2.1-1"))
            .when(lambda.at_most(1.227), 0.815 * sqrt(critical * yielding), eq("G2.1-2a"))
            .otherwise(critical, eq("G2.1-3a")),
    };
    (strength.into(), if strength.value() < yielding.value() { SHEAR_BUCKLING } else { SHEAR_YIELDING }, stiffened)
}

fn at_a_hole(sheet: &mut Sheet, member: &Member, h: &Expr) -> Result<Var, NotCovered> {
    let at = clause("G3");
    let row = member.holes.as_ref().ok_or(w::HOLES_NOT_IN_WEB)?.in_c_web(sheet, member, at)?;
    hole_factor(sheet, h, member.thickness(), (row.depth, row.is_round()), at)
}

/// qs, which the 1996 edition has in the same form.
pub fn hole_factor(
    sheet: &mut Sheet,
    h: &Expr,
    t: Var,
    (depth, is_round): (Var, bool),
    at: Reference,
) -> Result<Var, NotCovered> {
    let stub = sheet.step(mm("c_h", w::WEB_BESIDE_HOLE), h / 2.0 - depth / if is_round { 2.83 } else { 2.0 }, at);
    sheet.covers(w::WEB_BESIDE_HOLE, (stub / t).at_least(5.0), at)?;
    Ok(sheet.step(ratio("q_s", w::HOLE_REDUCTION), min(stub / (54.0 * t), 1.0), at))
}
