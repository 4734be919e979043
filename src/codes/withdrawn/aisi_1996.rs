//! The 1996 AISI Specification.

use super::{Beam, Hole, THESIS, clause, eq};
use crate::calc::prelude::*;
use crate::codes::actions::{FLEXURE_X, LOCAL, SHEAR_BUCKLING, SHEAR_Y, SHEAR_YIELDING, YIELDING};
use crate::codes::aisi_s100::holes::slot_corners;
use crate::codes::aisi_s100::shear::{hole_factor, stiffeners_count};
use crate::section::net::{Loss, Reduced};

const UNSTIFFENED: f64 = 0.43;
const LIMITS: Reference = Reference::table(THESIS, "3.2, 3.3");

pub(super) fn slenderness(sheet: &mut Sheet, beam: &Beam, w: Var, k: impl Into<Expr>, f: impl Into<Expr>) -> Var {
    let lambda = 1.052 / sqrt(k) * (w / beam.channel.thickness) * sqrt(f.into() / beam.e);
    sheet.step(ratio("λ", w::PLATE_SLENDERNESS), lambda, eq("3.25"))
}

fn effective(sheet: &mut Sheet, beam: &Beam, w: Var, k: impl Into<Expr>, f: Var) -> Var {
    let lambda = slenderness(sheet, beam, w, k, f);
    let reduced = min((1.0 - 0.22 / lambda) / lambda, 1.0) * w;
    sheet
        .choose(mm("b_e", w::EFFECTIVE_WIDTH))
        .when(lambda.at_most(0.673), w, eq("3.24"))
        .otherwise(reduced, eq("3.26"))
}

fn limits(sheet: &mut Sheet, beam: &Beam) -> Result<(), NotCovered> {
    let (t, h, at) = (beam.channel.thickness, beam.channel.web.flat, clause("3.9"));
    sheet.covers(Text::fill(w::WIDTH_RATIO_OF, [w::WEB.into()]), (h / t).below(200.0), LIMITS)?;
    let Some(Hole { depth, length, spacing, corner_radius }) = beam.hole else { return Ok(()) };
    let mm = |value: f64| amount(value, &unit::MM);
    sheet.covers(w::HOLE_TO_WEB, (depth / h).below(0.7), at)?;
    sheet.covers(w::HOLE_CLEAR_SPACING, (spacing - length.unwrap_or(depth)).at_least(mm(457.0)), at)?;
    sheet.covers(
        w::HOLE_DEPTH,
        depth.above(mm(14.0)).and(depth.at_most(mm(if length.is_some() { 64.0 } else { 152.0 }))),
        at,
    )?;
    length.iter().try_for_each(|length| {
        sheet.covers(w::HOLE_LENGTH, length.at_most(mm(114.0)), at)?;
        slot_corners(sheet, [depth, *length], corner_radius, t, at)
    })
}

fn flange(sheet: &mut Sheet, beam: &Beam) -> Result<Vec<Loss>, NotCovered> {
    let (t, w, fy) = (beam.channel.thickness, beam.channel.top.wall.flat, beam.fy);
    let slenderness = w / t;
    sheet.caption(w::FLANGE);
    sheet.covers(Text::fill(w::WIDTH_RATIO_OF, [w::FLANGE.into()]), slenderness.below(60.0), LIMITS)?;
    let s = sheet.step(ratio("S", w::STIFFENER_PARAMETER), 1.28 * sqrt(beam.e / fy), eq("3.33"));
    let (width, share) = if sheet.decide(w::NEED_OF_STIFFENER, slenderness.at_most(s / 3.0), eq("3.34")) {
        (sheet.step(mm("b_e,f", w::EFFECTIVE_WIDTH), w, eq("3.34")), number(1.0))
    } else {
        sheet.covers(w::LIP_TO_FLAT, (beam.lip.length / w).at_most(0.8), eq("3.45"))?;
        beam.lip
            .bend
            .angle
            .iter()
            .try_for_each(|angle| sheet.covers(w::LIP_ANGLE, angle.at_least(amount(40.0, &unit::DEG)), eq("3.45")))?;
        let required = sheet
            .choose(mm4("I_a", w::REQUIRED_LIP_INERTIA))
            .when(
                slenderness.below(s),
                399.0 * t.pow(4.0) * (&slenderness / s - sqrt(number(UNSTIFFENED) / 4.0)).cubed(),
                eq("3.39"),
            )
            .otherwise(t.pow(4.0) * (115.0 * (&slenderness / s) + 5.0), eq("3.49"));
        let n = sheet
            .choose(ratio("n", w::EXPONENT))
            .when(slenderness.below(s), 0.5, eq("3.41"))
            .otherwise(number(1.0) / 3.0, eq("3.48"));
        let provided = beam.lip_inertia(sheet);
        let share = sheet.step(ratio("C_2", w::LIP_ADEQUACY), min(provided / required, 1.0), eq("3.42"));
        let ka = sheet.step(ratio("k_a", w::PLATE_COEFFICIENT), min(5.25 - 5.0 * beam.lip.length / w, 4.0), eq("3.45"));
        let k =
            sheet.step(ratio("k_f", w::PLATE_COEFFICIENT), share.pow(n) * (ka - UNSTIFFENED) + UNSTIFFENED, eq("3.44"));
        (sheet.tagged("f", |sheet| effective(sheet, beam, w, k, fy)), share.into())
    };
    sheet.caption(w::LIP);
    let own = sheet.tagged("d", |sheet| effective(sheet, beam, beam.lip.wall.flat, UNSTIFFENED, fy));
    let lip = sheet.step(mm("d_s", w::REDUCED_LIP), share * own, eq("3.46"));
    Ok(beam.in_flange(sheet, width, lip.into(), clause("4.2")))
}

/// The web's loss with the neutral axis at `depth`.
fn web(sheet: &mut Sheet, beam: &Beam, depth: Var) -> Loss {
    let (channel, h) = (&beam.channel, beam.channel.web.flat);
    let corner = channel.radius + channel.thickness;
    let f1 = sheet.step(mpa("f_1", w::EDGE_STRESS), beam.fy * (depth - &corner) / depth, clause("4.2"));
    let f2 = sheet.step(mpa("f_2", w::EDGE_STRESS), beam.fy * (depth - &corner - h) / depth, clause("4.2"));
    let psi = sheet.step(ratio("ψ", w::STRESS_RATIO), f2 / f1, eq("3.32"));
    let k =
        sheet.step(ratio("k", w::PLATE_COEFFICIENT), 4.0 + 2.0 * (1.0 - psi).cubed() + 2.0 * (1.0 - psi), eq("3.31"));
    let be = effective(sheet, beam, h, k, f1);
    let first = sheet.step(mm("b_1", w::PART_AT_PEAK), be / (3.0 - psi), eq("3.28"));
    let second = sheet
        .choose(mm("b_2", w::PART_AT_AXIS))
        .when(psi.at_most(-0.236), be / 2.0, eq("3.29"))
        .otherwise(be - first, eq("3.30"));
    beam.in_web(
        first.into(),
        sheet.step(mm("Δb", w::LOST_WIDTH), max(depth - corner - first - second, 0.0), clause("4.2")),
    )
}

pub fn flexure(sheet: &mut Sheet, beam: &Beam) -> Result<Strength, NotCovered> {
    limits(sheet, beam)?;
    let (losses, h, at) = (flange(sheet, beam)?, beam.channel.web.flat, clause("4.2"));
    let without = |sheet: &mut Sheet, web: Loss| beam.without(sheet, &[&losses[..], &[web]].concat());
    sheet.caption(w::WEB);
    let Reduced { depth, inertia } =
        match beam.hole.filter(|hole| sheet.decide(w::HOLE_TO_WEB, (hole.depth / h).at_least(0.4), clause("3.9"))) {
            Some(hole) => {
                let strip = sheet.step(mm("w_s", w::STRIP_BESIDE_HOLE), (h - hole.depth) / 2.0, clause("3.9"));
                let kept = sheet.tagged("w", |sheet| effective(sheet, beam, strip, UNSTIFFENED, beam.fy));
                let lost = sheet.step(mm("Δb_w", w::LOST_WIDTH), strip - kept + hole.depth, clause("3.9"));
                without(sheet, beam.in_web(kept.into(), lost))
            }
            None => {
                let def = mm("z_c", w::NEUTRAL_AXIS);
                let pass = |sheet: &mut Sheet, depth: Var| {
                    let loss = sheet.tagged("w", |sheet| web(sheet, beam, depth));
                    without(sheet, loss)
                };
                let depth = sheet
                    .iterate(&def, beam.channel.depth.value() / 2.0, |sheet, depth| Some(pass(sheet, depth).depth));
                let depth = sheet.solved(def, depth.ok_or(w::AXIS_DOES_NOT_SETTLE)?, w::BY_ITERATION, &[], at);
                let reduced = pass(sheet, depth);
                sheet.agrees(reduced.depth, depth);
                reduced
            }
        };
    let modulus = sheet.step(mm3("W_e", w::EFFECTIVE_MODULUS), inertia / depth, at);
    let nominal = sheet.step(FLEXURE_X.nominal(), modulus * beam.fy, at);
    sheet.strength(
        FLEXURE_X,
        (nominal, if inertia.value() < beam.gross.ix.value() { LOCAL } else { YIELDING }),
        Factors { phi: 0.90, omega: 1.67 },
        at,
    )
}

pub fn shear(sheet: &mut Sheet, beam: &Beam) -> Result<Strength, NotCovered> {
    limits(sheet, beam)?;
    let (h, t, fy, e, at) = (beam.channel.web.flat, beam.channel.thickness, beam.fy, beam.e, clause("4.3.2"));
    let def = ratio("k_v", w::SHEAR_COEFFICIENT);
    let stiffeners = beam.stiffeners.filter(|spacing| {
        sheet.not_checked(w::STIFFENERS_THEMSELVES);
        stiffeners_count(sheet, *spacing, &h.into(), t, clause("4.3.1"))
    });
    let kv = match stiffeners.map(|spacing| spacing / h) {
        None => sheet.step(def, 5.34, at),
        Some(aspect) => sheet
            .choose(def)
            .when(aspect.at_most(1.0), 4.0 + 5.34 / aspect.squared(), eq("4.27"))
            .otherwise(5.34 + 4.0 / aspect.squared(), eq("4.28")),
    };
    let (slenderness, scale, def) = (h / t, sqrt(e * kv / fy), kn("V_w", w::STRENGTH_OF_WEB));
    let yields = sheet.decide(w::SHEAR_YIELDING, slenderness.at_most(0.96 * &scale), eq("4.21"));
    let solid = match yields {
        true => sheet.step(def, fixed(0.6, 2) * fy * h * t, eq("4.22")),
        false => sheet
            .choose(def)
            .when(slenderness.at_most(1.415 * scale), 0.64 * t.squared() * sqrt(kv * fy * e), eq("4.24"))
            .otherwise(0.905 * e * kv * t.cubed() / h, eq("4.26")),
    };
    let reduction =
        beam.hole.map(|hole| hole_factor(sheet, &h.into(), t, (hole.depth, hole.length.is_none()), at)).transpose()?;
    let nominal = sheet.step(SHEAR_Y.nominal(), reduction.map_or(solid.into(), |qs| qs * solid), at);
    let (state, factors) = if yields {
        (SHEAR_YIELDING, Factors { phi: 1.00, omega: 1.50 })
    } else {
        (SHEAR_BUCKLING, Factors { phi: 0.90, omega: 1.67 })
    };
    sheet.strength(SHEAR_Y, (nominal, state), factors, at)
}
