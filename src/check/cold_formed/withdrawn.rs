//! A lipped C beam to a withdrawn standard.

use super::Checking;
use super::basis::{self, Geometry};
use crate::calc::prelude::*;
use crate::check::demand::Sense;
use crate::codes::actions::{COMPRESSION, FLEXURE_X, FLEXURE_Y, SHEAR_X, SHEAR_Y};
use crate::codes::aisi_s100::holes::{Flats, HoleRow};
use crate::codes::aisi_s100::{self, crippling};
use crate::codes::steel::Steel;
use crate::codes::withdrawn::{Beam, Hole, Withdrawn, ts_11372};
use crate::input::cold_formed::{ColdFormedMember, REACTION};
use crate::input::loads::{AXIAL, MX, MY, VX, VY};
use crate::section::channel::Family;
use crate::section::properties::Published;
use crate::section::sketch::Labels;
use crate::section::{Convention, Shape};

/// With the linear method, as those standards' examples have it.
pub fn beam(sheet: &mut Sheet, shape: &Shape, steel: &Steel, holes: &[HoleRow]) -> Result<Beam, NotCovered> {
    let found = basis::geometry(sheet, shape, Convention::Linear, &Published::default(), Labels::Values);
    let Some(Geometry { channel: Some(channel), line, gross }) = found else { return Err(w::WITHDRAWN_SCOPE.into()) };
    let lip = channel
        .top
        .lip
        .clone()
        .filter(|_| channel.family == Family::C && channel.has_equal_flanges())
        .ok_or(w::WITHDRAWN_SCOPE)?;
    let fy = sheet.input(mpa("F_y", w::YIELD_STRESS), steel.fy);
    let e = sheet.input(mpa("E", w::MODULUS_OF_ELASTICITY), steel.e.unwrap_or(aisi_s100::E));
    let hole = match holes {
        [] => None,
        [row] if row.flats == Flats::Named(&[w::WEB]) && row.offsets == [0.0] => Some(Hole {
            depth: sheet.input(mm("d_h", w::HOLE_DEPTH), row.depth),
            length: row.length.map(|length| sheet.input(mm("L_h", w::HOLE_LENGTH), length)),
            spacing: sheet.input(mm("s_h", w::HOLE_SPACING), row.spacing),
            corner_radius: row
                .corner_radius
                .map(|radius| sheet.input_in(mm("r_h", w::HOLE_CORNER), radius, Domain::NotNegative)),
        }),
        _ => return Err(w::HOLES_NOT_IN_WEB.into()),
    };
    Ok(Beam { channel, lip, line, gross, fy, e, hole, stiffeners: None })
}

pub(super) fn check(sheet: &mut Sheet, input: &ColdFormedMember, code: Withdrawn) -> Result<(), NotCovered> {
    basis::introduce(sheet, &input.section, &input.steel, code.code().into());
    sheet.warn(Text::fill(w::STANDARD_WITHDRAWN, [code.code().into()]));
    sheet.assume(w::WITHDRAWN_BRACED);
    sheet.not_checked(w::WITHDRAWN_UNCHECKED);
    let mut beam = beam(sheet, &input.section.shape, &input.steel, &input.options.holes)?;
    beam.stiffeners = input.stiffeners.map(|spacing| sheet.input(mm("a_s", w::STIFFENER_SPACING), spacing));
    let is_unbraced = [input.beam.length, input.beam.bottom].into_iter().flatten().any(|length| length > 0.0);
    if is_unbraced || input.pair.is_some() || input.sheeting.is_some() {
        return Err(w::WITHDRAWN_SCOPE.into());
    }
    let checking = Checking::start(sheet, input);
    checking.limit_state(sheet, (MX, &Sense::BOTH), (FLEXURE_X, true), |sheet| {
        if code == Withdrawn::Ts11372 && !ts_11372::web_is_whole(sheet, &beam) {
            match checking.is_loaded {
                true => sheet.not_covered(w::TS_SLENDER_WEB.into()),
                false => sheet.warn(w::TS_SLENDER_WEB),
            }
        }
        code.flexure(sheet, &beam).map(|found| (found, ()))
    });
    checking.limit_state(sheet, (VY, &Sense::BOTH), (SHEAR_Y, true), |sheet| {
        code.shear(sheet, &beam).map(|found| (found, ()))
    });
    let axial = Action { name: w::AXIAL_FORCE, ..COMPRESSION };
    for (component, action) in [(AXIAL, axial), (MY, FLEXURE_Y), (VX, SHEAR_X), (REACTION, crippling::BEARING)] {
        checking.refuse(sheet, component, action);
    }
    Ok(())
}
