//! Chapter 9: bending. What depends on the section alone is recorded once, as a [`Bending`], which then gives the
//! strength for any unbraced length.

pub mod angle;
mod closed;
mod flanged;
mod tee;

use super::classes::Class;
use super::net_area::Holed;
use super::{FACTORS, Member};
use crate::calc::prelude::*;
use crate::codes::actions::{LATERAL_TORSIONAL, RUPTURE, state};
use crate::codes::cythye::{clause, eq};
use crate::section::rolled::{Flange, Form};

const FLANGE_BUCKLING: LimitState = state("flange-local-buckling", w::ROLLED_FLANGE_BUCKLING, w::MARK_LOCAL);
const WEB_BUCKLING: LimitState = state("web-local-buckling", w::ROLLED_WEB_BUCKLING, w::MARK_LOCAL);

/// What bending needs to know beyond the section.
#[derive(Clone, Copy, Debug, Default)]
pub struct Details {
    /// its by equation 9.8b rather than 9.8a.
    pub approximate_its: bool,
    pub holes: Option<Holed>,
    /// The widest panel between transverse stiffeners.
    pub panel: Option<Var>,
}

#[derive(Clone, Debug)]
pub struct Bending {
    /// The limit states that do not depend on the length; the first is yielding.
    limits: Vec<(Var, LimitState)>,
    lateral: Lateral,
    clause: Reference,
    /// Of the worst element.
    pub class: Class,
}

#[derive(Clone, Debug)]
enum Lateral {
    Stable,
    Flanged(Box<flanged::Lateral>),
    Tube { limit: Var },
    Tee(tee::Lateral),
    Plate,
    Angle(Box<angle::Lateral>),
}

fn moment(symbol: &'static str, state: LimitState) -> Def {
    knm(symbol, state.name)
}

fn lateral_moment() -> Def {
    moment("M_n,LT", LATERAL_TORSIONAL)
}

impl Bending {
    fn new(yielding: (Var, LimitState), class: Class, clause: Reference) -> Bending {
        Bending { limits: vec![yielding], lateral: Lateral::Stable, clause, class }
    }

    /// About x, with the top in compression if `sagging`. A single angle has its own constructors.
    pub fn about_x(sheet: &mut Sheet, member: &Member, sagging: bool, details: Details) -> Result<Bending, NotCovered> {
        let mut bending = match &member.section.form {
            Form::I(shape) => flanged::i_section(sheet, member, shape, sagging, details),
            Form::Channel(shape) | Form::DoubleChannel(shape, _) => flanged::channel(sheet, member, shape),
            Form::Tee(shape) => Ok(tee::tee(sheet, member, shape, sagging)),
            Form::DoubleAngle(shape, _) => Ok(tee::double_angle(sheet, member, shape, sagging)),
            _ => closed::bending(sheet, member, true),
        }?;
        let Some(lost) = details.holes.and_then(|holes| holes.lost) else { return Ok(bending) };
        let stretched = match &member.section.form {
            Form::I(shape) | Form::Channel(shape) | Form::DoubleChannel(shape, _) => {
                Some(if sagging { shape.bottom } else { shape.top })
            }
            Form::Tee(shape) => (!sagging).then_some(shape.top),
            _ => return Err(w::ROLLED_HOLES_IN_BENDING.into()),
        };
        if let Some(flange) = stretched {
            bending.limits.extend(flange_rupture(sheet, member, flange, lost)?.map(|moment| (moment, RUPTURE)));
        }
        Ok(bending)
    }

    pub fn about_y(sheet: &mut Sheet, member: &Member) -> Result<Bending, NotCovered> {
        let gross = &member.section.gross;
        match &member.section.form {
            Form::I(_) | Form::Channel(_) if !sheet.guard(w::FLEXURE_Y, gross.iy.at_most(gross.ix)) => {
                Err(w::ROLLED_Y_IS_STRONG.into())
            }
            Form::I(shape) => Ok(flanged::minor_axis(sheet, member, shape, 2.0)),
            Form::Channel(shape) => Ok(flanged::minor_axis(sheet, member, shape, 1.0)),
            _ => closed::bending(sheet, member, false),
        }
    }

    /// Whether the strength can depend on the unbraced length.
    pub fn can_buckle(&self) -> bool {
        !matches!(self.lateral, Lateral::Stable | Lateral::Tube { .. })
    }

    /// Lp and Lr, where the clause has them.
    pub fn limiting_lengths(&self) -> Option<[Var; 2]> {
        match &self.lateral {
            Lateral::Flanged(lateral) => Some(lateral.lengths),
            Lateral::Tee(lateral) => lateral.lengths(),
            _ => None,
        }
    }

    /// The strength at a section with holes in its flanges, for 11.4.
    pub fn at_holes(&self) -> Var {
        self.limits.iter().find(|(_, state)| *state == RUPTURE).unwrap_or(&self.limits[0]).0
    }

    /// Mn and what governs it. `unbraced` is zero under continuous bracing.
    pub fn nominal(
        &self,
        sheet: &mut Sheet,
        member: &Member,
        def: Def,
        unbraced: Option<Var>,
        cb: &Expr,
    ) -> (Var, LimitState) {
        let free = unbraced.filter(|length| sheet.guard(w::BRACING, length.above(0.0)));
        let buckling = free.and_then(|length| match &self.lateral {
            Lateral::Stable => None,
            Lateral::Flanged(lateral) => lateral.moment(sheet, member, length, cb),
            Lateral::Tee(lateral) => lateral.moment(sheet, member, length),
            Lateral::Plate => closed::plate_buckling(sheet, member, self.limits[0].0, length, cb),
            Lateral::Angle(lateral) => Some(lateral.moment(sheet, member, length, cb)),
            Lateral::Tube { limit } => {
                if sheet.guard(w::UNBRACED_LENGTH, length.above(*limit)) {
                    sheet.assume(w::ROLLED_TUBE_LATERAL);
                }
                None
            }
        });
        let candidates: Vec<_> =
            self.limits.iter().copied().chain(buckling.map(|it| (it, LATERAL_TORSIONAL))).collect();
        sheet.governing(def, &candidates, self.clause)
    }

    pub fn strength(
        &self,
        sheet: &mut Sheet,
        member: &Member,
        action: Action,
        unbraced: Option<Var>,
        cb: &Expr,
    ) -> Result<Strength, NotCovered> {
        let nominal = self.nominal(sheet, member, action.nominal(), unbraced, cb);
        sheet.strength(action, nominal, FACTORS, clause("9.1"))
    }
}

/// Cb from the greatest moment in an unbraced length and those at its quarter points, all as sizes.
pub fn gradient_factor(sheet: &mut Sheet, [peak, a, b, c]: [Var; 4]) -> Var {
    sheet.step(
        ratio("C_b", w::MOMENT_GRADIENT_FACTOR),
        12.5 * peak / (2.5 * peak + 3.0 * a + 4.0 * b + 3.0 * c),
        eq("9.1"),
    )
}

/// 9.13.1; `None` where the holes do not count.
fn flange_rupture(sheet: &mut Sheet, member: &Member, flange: Flange, lost: Var) -> Result<Option<Var>, NotCovered> {
    let (at, fy, fu) = (clause("9.13.1"), member.fy, member.tensile_stress()?);
    sheet.subheading(w::ROLLED_FLANGE_RUPTURE);
    let gross = sheet.step(mm2("A_fg", w::ROLLED_GROSS_FLANGE), flange.area(), at);
    let net = sheet.step(mm2("A_fn", w::ROLLED_NET_FLANGE), (flange.width - lost) * flange.thickness, at);
    sheet.covers(w::ROLLED_NET_FLANGE, net.above(0.0), at)?;
    let factor = sheet.choose(ratio("Y_t", w::ROLLED_HOLE_FACTOR)).when((fy / fu).at_most(0.8), fixed(1.0, 1), at);
    let factor = factor.otherwise(1.1, at);
    let counts = sheet.decide(w::ROLLED_FLANGE_RUPTURE, (fu * net).below(factor * fy * gross), at);
    Ok(counts.then(|| sheet.step(moment("M_n,r", RUPTURE), fu * net / gross * member.section.gross.wex, at)))
}
