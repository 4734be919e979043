//! Composite members.

pub mod beam;
pub mod column;
mod floor;
mod interaction;
mod sketch;
mod transfer;

use super::shared;
use crate::calc::prelude::*;
use crate::codes::cythye::G;
use crate::codes::cythye::composite::{self, Concrete, USUAL_DENSITY};
use crate::codes::cythye::members::Member;
use crate::input::joints::parts::{self, Piece};

fn steel(sheet: &mut Sheet, piece: &Piece) -> Member {
    let section = shared::section(sheet, w::SECTION.into(), piece);
    let (fy, e) =
        (shared::yield_stress(sheet, None, piece.metal, section.thickest()), shared::modulus(sheet, piece.metal));
    let g = sheet.input(mpa("G", w::SHEAR_MODULUS), piece.metal.steel.g.unwrap_or(G));
    Member { section, fy, fu: None, e, g }
}

/// `bars` is their yield stress.
fn concrete(
    sheet: &mut Sheet,
    steel: &Member,
    given: (&parts::Concrete, Option<f64>),
    bars: Option<Var>,
) -> Result<Concrete, NotCovered> {
    sheet.heading(w::MATERIAL);
    let fck = shared::concrete(sheet, given.0);
    let def = Def::new("w_c", unit::KG_M3, w::CONCRETE_DENSITY);
    let density = sheet.input(def, given.1.unwrap_or(unit::KG_M3.inner(USUAL_DENSITY)));
    composite::materials(sheet, steel, fck, density, bars)
}
