//! F2: yielding and lateral-torsional buckling.

use super::global::{flexural_stress, is_on_principal_axes, torsional_stress};
use super::{Member, appendix, clause, eq};
use crate::calc::prelude::*;
use crate::section::centre_line::{Axis, Fineness, Symmetry};
use crate::section::net::Bending;

/// How a beam is held, and how its moment varies. A length of zero is continuous bracing.
#[derive(Clone, Debug)]
pub struct Bracing {
    pub lateral: Var,
    pub twist: Var,
    pub cb: Expr,
    /// CTF, which takes the place of Cb about an axis normal to that of symmetry.
    pub ctf: Expr,
    /// β of distortional buckling, given or from M1/M2.
    pub gradient: super::distortional::MomentGradient,
}

/// Fcre at the compression fibre, whose modulus is `modulus`; `None` where the beam cannot buckle sideways.
pub fn elastic_stress(
    sheet: &mut Sheet,
    member: &Member,
    bending: Bending,
    bracing: &Bracing,
    modulus: Var,
) -> Result<Option<Var>, NotCovered> {
    let (whole, steel, weak) = (member.whole(), member.steel, bending.across());
    let def = mpa("F_cre", w::ELASTIC_LATERAL_STRESS);
    if !sheet.guard(w::BRACING, bracing.lateral.above(0.0).and(bracing.twist.above(0.0))) {
        sheet.note(w::BEAM_BRACED);
        return Ok(None);
    }
    // These two formulas have one length for both kinds of bracing.
    let length =
        if bracing.lateral == bracing.twist { bracing.lateral.into() } else { max(bracing.lateral, bracing.twist) };
    if member.line.is_closed() {
        let stress = &bracing.cb * PI * sqrt(steel.e * steel.g * whole.j * whole.inertia(weak)) / (length * modulus);
        return Ok(Some(sheet.step(def, stress, eq("F2.1.4-2"))));
    }
    if let (Some(pair), Some(channel), Axis::X) = (&member.pair, &member.channel, bending.axis) {
        let stress = &bracing.cb * PI.squared() * steel.e * channel.depth * (pair.whole.iy / 2.0)
            / (2.0 * modulus * length.squared());
        return Ok(Some(sheet.step(def, stress, eq("F2.1.1-6"))));
    }
    // Back to back and bent about y, each channel is taken on its own.
    let whole = if member.pair.is_some() { &member.gross } else { whole };
    let symmetry = member.holes.as_ref().map_or(member.line.symmetry, |holes| holes.symmetry);
    if symmetry == Symmetry::None && member.channel.is_none() && !is_on_principal_axes(sheet, whole) {
        return Err(w::NOT_A_PRINCIPAL_AXIS.into());
    }

    let sideways = mpa(weak.pick("σ_ex", "σ_ey"), weak.pick(w::FLEXURAL_BUCKLING_X, w::FLEXURAL_BUCKLING_Y));
    let flexural = flexural_stress(sheet, sideways, steel, &(bracing.lateral / whole.gyration(weak)));
    let torsional = torsional_stress(sheet, whole, steel, bracing.twist);
    let symmetric = &bracing.cb * whole.ro * whole.area * sqrt(flexural * torsional);
    let with_asymmetry =
        |j: Expr| whole.area * flexural * (&j + sqrt(j.squared() + whole.ro.squared() * torsional / flexural));
    Ok(Some(match symmetry {
        _ if symmetry.is_about(bending.axis) => sheet.step(def, symmetric / modulus, eq("F2.1.1-1")),
        Symmetry::Point => {
            if bending.axis == Axis::Y {
                sheet.assume(w::Z_ABOUT_Y);
            }
            sheet.step(def, symmetric / (2.0 * modulus), eq("F2.1.3-1"))
        }
        Symmetry::None => {
            sheet.assume(w::UNSYMMETRIC_BEAM);
            let (j, halving) = (monosymmetry(sheet, member, bending), if member.channel.is_some() { 2.0 } else { 1.0 });
            sheet.step(def, with_asymmetry(min(j, 0.0)) / (halving * modulus), appendix("2.3"))
        }
        _ => {
            if !bracing.cb.is(1.0) {
                sheet.assume(w::CTF_FOR_CB);
            }
            let j = monosymmetry(sheet, member, bending);
            sheet.step(def, with_asymmetry(j) / (&bracing.ctf * modulus), eq("F2.1.2-1"))
        }
    }))
}

/// Cs j: positive with compression on the side of the shear centre.
fn monosymmetry(sheet: &mut Sheet, member: &Member, bending: Bending) -> Expr {
    let across = bending.across() as usize;
    let integral = member.line.wire(Fineness::DRAWN, &[]).asymmetry(across);
    let integral =
        sheet.solved(mm("j_o", w::ASYMMETRY_INTEGRAL), integral, w::BY_FACETS, &member.line.sizes(), clause("F2.1.2"));
    -bending.sign() * sheet.step(mm("j", w::MONOSYMMETRY), integral - &member.gross.offset[across], eq("F2.1.2-4"))
}

/// Fn. A closed box yields up to Lu, where Fcre is Fy/0.36, and so shares the curve.
pub fn nominal_stress(sheet: &mut Sheet, fy: Var, elastic: Option<Var>) -> Var {
    let def = mpa("F_n", w::GLOBAL_STRESS);
    let Some(fcre) = elastic else { return sheet.step(def, fy, clause("F2.1")) };
    sheet
        .choose(def)
        .when(fcre.at_least(2.78 * fy), fy, eq("F2.1-3"))
        .when(fcre.above(0.56 * fy), min(number(10.0) / 9.0 * fy * (1.0 - 10.0 * fy / (36.0 * fcre)), fy), eq("F2.1-4"))
        .otherwise(fcre, eq("F2.1-5"))
}
