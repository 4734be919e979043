//! 9.7, 9.8 and 9.11: tubes and solid bars.

use super::{Bending, FLANGE_BUCKLING, Lateral, WEB_BUCKLING, lateral_moment, moment};
use crate::calc::prelude::*;
use crate::codes::actions::{LOCAL, YIELDING};
use crate::codes::cythye::members::classes::{Bent, Class};
use crate::codes::cythye::members::{Member, flat};
use crate::codes::cythye::{clause, eq};
use crate::section::rolled::{Form, Pipe, Tube};

/// The properties about the axis of bending.
#[derive(Clone, Copy)]
struct Axis {
    inertia: Var,
    elastic: Var,
    plastic: Var,
    /// The radius of gyration about the other axis.
    sideways: Var,
}

pub(super) fn bending(sheet: &mut Sheet, member: &Member, about_x: bool) -> Result<Bending, NotCovered> {
    let (gross, fy) = (&member.section.gross, member.fy);
    let axis = match about_x {
        true => Axis { inertia: gross.ix, elastic: gross.wex, plastic: gross.wpx, sideways: gross.ry },
        false => Axis { inertia: gross.iy, elastic: gross.wey, plastic: gross.wpy, sideways: gross.rx },
    };
    match &member.section.form {
        Form::Box(shape) => tube(
            sheet,
            member,
            shape,
            axis,
            if about_x { [shape.depth, shape.width] } else { [shape.width, shape.depth] },
        ),
        Form::Pipe(shape) => pipe(sheet, member, shape, axis),
        form @ (Form::Plate { .. } | Form::Bar { .. }) => {
            let mp = sheet.step(plastic(), min(fy * axis.plastic, 1.6 * fy * axis.elastic), eq("9.74"));
            let lateral = if about_x && matches!(form, Form::Plate { .. }) { Lateral::Plate } else { Lateral::Stable };
            Ok(Bending { lateral, ..Bending::new((mp, YIELDING), Class::Compact, clause("9.11")) })
        }
        _ => Err(w::ROLLED_OUT_OF_PLANE.into()),
    }
}

fn plastic() -> Def {
    knm("M_p", w::PLASTIC_MOMENT)
}

fn tube(
    sheet: &mut Sheet,
    member: &Member,
    shape: &Tube,
    axis: Axis,
    [depth, width]: [Var; 2],
) -> Result<Bending, NotCovered> {
    let (gross, fy, t, root) = (&member.section.gross, member.fy, shape.thickness, member.root());
    let flange = Bent::record(sheet, w::FLANGE, "f", [flat(shape, width) / t, 1.12 * &root, fixed(1.4, 2) * &root]);
    let web = Bent::record(sheet, w::WEB, "w", [flat(shape, depth) / t, 2.42 * &root, fixed(5.7, 2) * &root]);
    if web.class == Class::Slender {
        return Err(w::ROLLED_SLENDER_TUBE_WEB.into());
    }
    let mp = sheet.step(plastic(), fy * axis.plastic, eq("9.43"));
    let mut bending = Bending::new((mp, YIELDING), flange.class.max(web.class), clause("9.7"));
    let reduced = |element: Bent, slope: f64, start: Expr| {
        mp - (mp - fy * axis.elastic) * (slope * element.slenderness * sqrt(fy / member.e) - start)
    };
    let def = moment("M_n,f", FLANGE_BUCKLING);
    let buckling = match flange.class {
        Class::Compact => None,
        Class::Noncompact => Some(sheet.step(def, reduced(flange, 3.57, fixed(4.0, 1)), eq("9.44"))),
        Class::Slender => {
            let (at, b) = (clause("9.7.2"), flat(shape, width));
            let effective = min(1.92 * t * &root * (1.0 - 0.38 / flange.slenderness * &root), &b);
            let effective = sheet.step(mm("b_e", Text::fill(w::EFFECTIVE_WIDTH_OF, [w::FLANGE.into()])), effective, at);
            let lost = sheet.step(mm2("ΔA", w::ROLLED_LOST_AREA), (b - effective) * t, at);
            let arm = (depth - t) / 2.0;
            let shift =
                sheet.step(mm("Δy", w::ROLLED_AXIS_SHIFT), lost * &arm / (gross.area - lost), Reference::MECHANICS);
            let inertia =
                axis.inertia - lost * (arm.squared() + t.squared() / 12.0) - (gross.area - lost) * shift.squared();
            let modulus = sheet.step(
                mm3("W_eff", w::ROLLED_EFFECTIVE_MODULUS),
                inertia / (depth / 2.0 + shift),
                Reference::MECHANICS,
            );
            Some(sheet.step(def, fy * modulus, at))
        }
    };
    bending.limits.extend(buckling.map(|found| (found, FLANGE_BUCKLING)));
    if web.class == Class::Noncompact {
        let found = sheet.step(moment("M_n,w", WEB_BUCKLING), reduced(web, 0.305, number(0.738)), clause("9.7.3"));
        bending.limits.push((found, WEB_BUCKLING));
    }
    if depth != width && sheet.guard(w::DEPTH, depth.above(width)) {
        let limit = 0.13 * member.e * axis.sideways * sqrt(gross.j * gross.area) / mp;
        let at = Reference::clause("AISC 360-16", "F7.4");
        bending.lateral =
            Lateral::Tube { limit: sheet.unprinted(|sheet| sheet.step(mm("L_p", w::ROLLED_LP), limit, at)) };
    }
    Ok(bending)
}

fn pipe(sheet: &mut Sheet, member: &Member, shape: &Pipe, axis: Axis) -> Result<Bending, NotCovered> {
    let Member { e, fy, .. } = *member;
    let wall =
        Bent::record(sheet, w::ROLLED_WALL, "w", [shape.diameter / shape.thickness, 0.07 * e / fy, 0.31 * e / fy]);
    sheet.covers(w::ROLLED_WALL_RATIO, wall.slenderness.below(0.45 * e / fy), clause("9.8"))?;
    let mp = sheet.step(plastic(), fy * axis.plastic, clause("9.8"));
    let mut bending = Bending::new((mp, YIELDING), wall.class, clause("9.8"));
    let stress = match wall.class {
        Class::Compact => return Ok(bending),
        Class::Noncompact => 0.021 * e / wall.slenderness + fy,
        Class::Slender => 0.33 * e / wall.slenderness,
    };
    bending.limits.push((sheet.step(moment("M_n,w", LOCAL), stress * axis.elastic, clause("9.8.2")), LOCAL));
    Ok(bending)
}

/// 9.11.2.
pub(super) fn plate_buckling(sheet: &mut Sheet, member: &Member, mp: Var, lb: Var, cb: &Expr) -> Option<Var> {
    let Form::Plate { depth, thickness } = member.section.form else { return None };
    let (e, fy, modulus, at) = (member.e, member.fy, member.section.gross.wex, clause("9.11.2"));
    let slenderness = sheet.step(ratio("λ_b", w::SLENDERNESS), lb * depth / thickness.squared(), at);
    sheet.decide(w::ROLLED_LATERAL_APPLIES, slenderness.above(0.08 * e / fy), at).then(|| {
        let inelastic = min(cb * (1.52 - 0.274 * slenderness * fy / e) * fy * modulus, mp);
        let choice = sheet.choose(lateral_moment()).when(slenderness.at_most(1.9 * e / fy), inelastic, at);
        choice.otherwise(min(1.9 * e * cb / slenderness * modulus, mp), at)
    })
}
