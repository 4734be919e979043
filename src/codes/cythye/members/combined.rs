//! 11.1 to 11.3.2: forces that act together. Each argument is a required strength over an available one.

use super::Member;
use crate::calc::prelude::*;
use crate::codes::cythye::amplification::load_level;
use crate::codes::cythye::{clause, eq};

/// 11.1.1 and 11.1.2.
pub fn symmetric(sheet: &mut Sheet, axial: Option<Expr>, bending: Expr) -> (Expr, Reference) {
    let Some(axial) = axial else { return (bending, eq("11.1b")) };
    match sheet.decide(w::ROLLED_AXIAL_SHARE, axial.at_least(0.2), clause("11.1")) {
        true => (axial + number(8.0) / 9.0 * bending, eq("11.1a")),
        false => (axial / 2.0 + bending, eq("11.1b")),
    }
}

/// 11.1.2: Cb of a doubly symmetric member in tension.
pub fn raised_gradient(
    sheet: &mut Sheet,
    member: &Member,
    method: Method,
    tension: Var,
    unbraced: Var,
    cb: &Expr,
) -> Var {
    let (iy, at) = (member.section.gross.iy, clause("11.1.2"));
    let euler = sheet.step(kn("P_ey", w::EULER_LOAD), PI.squared() * member.e * iy / unbraced.squared(), at);
    sheet.step(ratio("C_b", w::MOMENT_GRADIENT_FACTOR), cb * sqrt(1.0 + load_level(method) * tension / euler), at)
}

/// 11.1.3(b).
pub fn out_of_plane(axial: Expr, bending: Expr) -> (Expr, Reference) {
    (&axial * (1.5 - 0.5 * &axial) + bending.squared(), eq("11.2"))
}

/// 11.2 at the toes and the heel of an angle. The arguments are signed: positive compresses the toe of the long leg.
pub fn angle(sheet: &mut Sheet, [axial, major, minor]: [Expr; 3], equal_legs: bool) -> (Expr, Reference) {
    let at_heel = if equal_legs { &axial - &minor } else { &axial - &major - &minor };
    let points = [
        ("η_1", w::ROLLED_AT_UPRIGHT_TOE, &axial + &major + &minor),
        ("η_2", w::ROLLED_AT_LEVEL_TOE, axial - major + minor),
        ("η_0", w::ROLLED_AT_HEEL, at_heel),
    ];
    (greatest(points.map(|(symbol, phrase, sum)| sheet.step(ratio(symbol, phrase), abs(sum), eq("11.3")))), eq("11.3"))
}

/// 11.3.2; `None` where the torque is small enough to leave out.
pub fn with_torsion(sheet: &mut Sheet, normal: Expr, shear: Expr, torque: Expr) -> Option<(Expr, Reference)> {
    sheet
        .decide(w::ROLLED_TORSION_SHARE, torque.above(0.2), clause("11.3.2"))
        .then(|| (normal + (shear + torque).squared(), eq("11.11")))
}
