//! Withdrawn rules for laterally braced lipped C beams, kept for checking old projects. Neither standard was seen: the
//! rules and their numbers are those of F. Genç's 2008 master's thesis.

pub mod aisi_1996;
pub mod ts_11372;

use crate::calc::prelude::*;
use crate::section::centre_line::{Axis, CentreLine};
use crate::section::channel::{Channel, Lip};
use crate::section::net::{self, Bending, Loss, Reduced};
use crate::section::properties::Properties;

const THESIS: &str = "Genç 2008";

const fn eq(number: &'static str) -> Reference {
    Reference::equation(THESIS, number)
}

const fn clause(number: &'static str) -> Reference {
    Reference::clause(THESIS, number)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Withdrawn {
    Aisi1996,
    Ts11372,
}

impl Withdrawn {
    pub fn code(self) -> &'static str {
        if self == Withdrawn::Aisi1996 { "AISI 1996" } else { "TS 11372 (1994)" }
    }

    pub fn flexure(self, sheet: &mut Sheet, beam: &Beam) -> Result<Strength, NotCovered> {
        if self == Withdrawn::Aisi1996 { aisi_1996::flexure(sheet, beam) } else { ts_11372::flexure(sheet, beam) }
    }

    pub fn shear(self, sheet: &mut Sheet, beam: &Beam) -> Result<Strength, NotCovered> {
        if self == Withdrawn::Aisi1996 { aisi_1996::shear(sheet, beam) } else { ts_11372::shear(sheet, beam) }
    }
}

/// A lipped C with equal flanges.
pub struct Beam {
    pub channel: Channel,
    pub lip: Lip,
    pub line: CentreLine,
    pub gross: Properties,
    pub fy: Var,
    pub e: Var,
    pub hole: Option<Hole>,
    pub stiffeners: Option<Var>,
}

#[derive(Clone, Copy, Debug)]
pub struct Hole {
    pub depth: Var,
    /// `None` for a round one.
    pub length: Option<Var>,
    pub spacing: Var,
    pub corner_radius: Option<Var>,
}

impl Beam {
    /// A loss that starts `start` below the top of the web's flat.
    fn in_web(&self, start: Expr, length: Var) -> Loss {
        Loss { leg: self.channel.web_leg(), middle: self.channel.web.flat - start - length / 2.0, length }
    }

    /// What the top flange and its lip lose, given what they keep.
    fn in_flange(&self, sheet: &mut Sheet, flange: Var, lip: Expr, at: Reference) -> Vec<Loss> {
        let (web, w, d) = (self.channel.web_leg(), self.channel.top.wall.flat, self.lip.wall.flat);
        let lost = [("Δb_f", w - flange), ("Δb_d", d - lip)]
            .map(|(symbol, length)| sheet.step(mm(symbol, w::LOST_WIDTH), length, at));
        vec![
            Loss { leg: web + 1, middle: w / 2.0, length: lost[0] },
            Loss { leg: web + 2, middle: d - lost[1] / 2.0, length: lost[1] },
        ]
    }

    fn without(&self, sheet: &mut Sheet, losses: &[Loss]) -> Reduced {
        sheet.caption(w::EFFECTIVE_SECTION);
        let centroid = sheet.step(mm("z_g", w::TO_COMPRESSION_FIBRE), self.channel.depth / 2.0, Reference::MECHANICS);
        net::reduced(sheet, &self.line, &self.gross, Bending { axis: Axis::X, positive: true }, centroid, losses)
    }

    fn lip_inertia(&self, sheet: &mut Sheet) -> Var {
        let inertia = self.lip.wall.flat.cubed() * self.channel.thickness * self.lip.sin().squared() / 12.0;
        sheet.step(mm4("I_s", w::LIP_INERTIA), inertia, eq("3.40"))
    }
}
