//! Strengths for given lengths and no loads, as the cells of tables need them.

use super::strengths::record_lengths;
use crate::calc::prelude::*;
use crate::codes::actions::{FLEXURE_X, SHEAR_Y};
use crate::codes::cythye::members::built_up::Connectors;
use crate::codes::cythye::members::classes::Compressed;
use crate::codes::cythye::members::compression::{Column, Strut, Truss};
use crate::codes::cythye::members::flexure::angle::{self, Axis, Restraint};
use crate::codes::cythye::members::flexure::{Bending, Details};
use crate::codes::cythye::members::{Member, shear};
use crate::input::member::ColumnLengths;
use crate::section::rolled::Form;

/// The components of a pair are welded together closely enough to act as one.
pub fn column(
    sheet: &mut Sheet,
    member: &Member,
    elements: &[Compressed],
    lengths: ColumnLengths,
    truss: Option<Truss>,
) -> Result<Column, NotCovered> {
    let connectors = match &member.section.form {
        Form::DoubleAngle(_, pair) | Form::DoubleChannel(_, pair) => {
            let (gross, own) = (&member.section.gross, pair.least_gyration().value());
            let slenderness = f64::max(lengths.x / gross.rx.value(), lengths.y / gross.ry.value());
            let spacing = (own * f64::min(40.0, 0.75 * slenderness)).min(lengths.x.max(lengths.y) / 3.0);
            Some(Connectors { spacing: spacing.floor().max(1.0), can_slip: false, member_length: None })
        }
        _ => None,
    };
    Strut { member, elements, lengths: record_lengths(sheet, lengths), connectors, truss }.strength(sheet)
}

/// About x, with the top in compression if `sagging`. An unequal angle that is not `held` all along bends about w instead.
pub fn strong_axis(
    sheet: &mut Sheet,
    member: &Member,
    sagging: bool,
    held: bool,
) -> Result<(Bending, Action), NotCovered> {
    let Form::Angle(shape) = &member.section.form else {
        return Ok((Bending::about_x(sheet, member, sagging, Details::default())?, FLEXURE_X));
    };
    let (axis, action) = match (held, shape.has_equal_legs()) {
        (true, _) => (Axis::X(Restraint::Continuous), FLEXURE_X),
        (false, true) => (Axis::X(Restraint::AtEnds), FLEXURE_X),
        (false, false) => (Axis::Major, super::bending::W.action),
    };
    Ok((angle::bending(sheet, member, shape, axis, sagging)?, action))
}

/// The strength of [`strong_axis`] for an unbraced length in mm.
pub fn flexure(
    sheet: &mut Sheet,
    member: &Member,
    sagging: bool,
    unbraced: f64,
    cb: f64,
) -> Result<Strength, NotCovered> {
    let (bending, action) = strong_axis(sheet, member, sagging, unbraced == 0.0)?;
    let unbraced = sheet.input_in(mm("L_b", w::UNBRACED_LENGTH), unbraced, Domain::NotNegative);
    let cb = sheet.input(ratio("C_b", w::MOMENT_GRADIENT_FACTOR), cb);
    bending.strength(sheet, member, action, Some(unbraced), &cb.into())
}

/// Along y, without stiffeners.
pub fn shear(sheet: &mut Sheet, member: &Member) -> Result<Strength, NotCovered> {
    shear::along_y(sheet, member, None, None).strength(sheet, SHEAR_Y)
}
