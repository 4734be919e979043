//! 9.10: single angles.

use super::{Bending, lateral_moment, moment};
use crate::calc::prelude::*;
use crate::codes::actions::{YIELDING, state};
use crate::codes::cythye::members::Member;
use crate::codes::cythye::members::classes::{Bent, Class};
use crate::codes::cythye::{clause, eq};
use crate::section::rolled::{Angle, Principal};

const LEG_BUCKLING: LimitState = state("leg-local-buckling", w::ROLLED_LEG_BUCKLING, w::MARK_LOCAL);

/// A positive moment compresses the toe of the upright leg about x and w, of the level leg about y, and both about z.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    X(Restraint),
    Y(Restraint),
    Major,
    Minor,
}

/// What keeps an angle bent about a geometric axis from twisting. Unequal legs need it to be continuous.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Restraint {
    Continuous,
    AtPeakMoment,
    AtEnds,
}

#[derive(Clone, Debug)]
pub(super) struct Lateral {
    shape: Angle,
    axes: Principal,
    axis: Axis,
    positive: bool,
    first_yield: Var,
}

impl Lateral {
    pub fn moment(&self, sheet: &mut Sheet, member: &Member, lb: Var, cb: &Expr) -> Var {
        let (b, t, e, iz) = (self.shape.long, self.shape.thickness, member.e, self.axes.r_minor);
        let (cb, def) = (min(cb, 1.5), knm("M_cr", w::ROLLED_CRITICAL_MOMENT));
        let critical = match self.axis {
            Axis::X(restraint) | Axis::Y(restraint) => {
                let root = sqrt(1.0 + 0.88 * (lb * t / b.squared()).squared());
                let (bracket, at) = if self.positive { (root - 1.0, eq("9.69a")) } else { (root + 1.0, eq("9.69b")) };
                let gain = if restraint == Restraint::AtPeakMoment { 1.25 } else { 1.0 };
                sheet.step(def, gain * (0.58 * e * b.pow(4.0) * t * cb / lb.squared()) * bracket, at)
            }
            _ => {
                let asymmetry = self.axes.moduli.and_then(|moduli| moduli.asymmetry).map(|beta| {
                    if !self.positive {
                        sheet.assume(w::ROLLED_LONG_LEG_IN_TENSION);
                    }
                    let beta = if self.positive { -beta } else { beta.into() };
                    let q = sheet.step(ratio("q", w::ROLLED_ASYMMETRY), 4.4 * beta * iz / (lb * t), eq("9.68"));
                    sqrt(1.0 + q.squared()) + q
                });
                let even = 9.0 * e * member.section.gross.area * iz * t * cb / (8.0 * lb);
                sheet.step(def, even * asymmetry.unwrap_or(number(1.0)), eq("9.68"))
            }
        };
        inelastic(sheet, self.first_yield, critical)
    }
}

/// Mn from My and Mcr.
pub(super) fn inelastic(sheet: &mut Sheet, my: Var, critical: Var) -> Var {
    sheet
        .choose(lateral_moment())
        .when((my / critical).at_most(1.0), min((1.92 - 1.17 * sqrt(my / critical)) * my, 1.5 * my), eq("9.66"))
        .otherwise((0.92 - 0.17 * critical / my) * critical, clause("9.10.2"))
}

/// 9.10.3, for a leg whose toe is in compression.
pub(super) fn leg_buckling(
    sheet: &mut Sheet,
    member: &Member,
    tag: &str,
    slenderness: Expr,
    modulus: Expr,
) -> (Class, Option<(Var, LimitState)>) {
    let Member { e, fy, .. } = *member;
    let leg = Bent::record(sheet, w::ROLLED_LEG, tag, [slenderness, 0.54 * member.root(), 0.91 * member.root()]);
    let (found, at) = match leg.class {
        Class::Compact => return (leg.class, None),
        Class::Noncompact => (fy * modulus * (2.43 - 1.72 * leg.slenderness * sqrt(fy / e)), eq("9.71")),
        Class::Slender => (0.71 * e / leg.slenderness.squared() * modulus, clause("9.10.3")),
    };
    (leg.class, Some((sheet.tagged(tag, |sheet| sheet.step(moment("M_n", LEG_BUCKLING), found, at)), LEG_BUCKLING)))
}

pub fn bending(
    sheet: &mut Sheet,
    member: &Member,
    shape: &Angle,
    axis: Axis,
    positive: bool,
) -> Result<Bending, NotCovered> {
    let gross = &member.section.gross;
    let (axes, moduli) =
        gross.principal.and_then(|axes| Some((axes, axes.moduli?))).ok_or(NotCovered::from(w::ROLLED_OUT_OF_PLANE))?;
    let lesser = |moduli: &[Var]| {
        let mut distinct = moduli.to_vec();
        distinct.dedup();
        least(distinct)
    };
    // The least modulus, and each leg whose toe is compressed with the modulus to that toe.
    let (modulus, toes): (Expr, Vec<(Var, Expr)>) = match axis {
        Axis::X(restraint) | Axis::Y(restraint) => {
            if restraint != Restraint::Continuous && !shape.has_equal_legs() {
                return Err(w::ROLLED_UNEQUAL_GEOMETRIC.into());
            }
            let (leg, modulus) =
                if matches!(axis, Axis::X(_)) { (shape.long, gross.wex) } else { (shape.short, gross.wey) };
            let modulus = if restraint == Restraint::AtEnds { fixed(0.8, 2) * modulus } else { modulus.into() };
            (modulus.clone(), positive.then_some((leg, modulus)).into_iter().collect())
        }
        Axis::Major => {
            let (leg, modulus) = if positive { (shape.long, moduli.major[0]) } else { (shape.short, moduli.major[1]) };
            (lesser(&moduli.major), vec![(leg, modulus.into())])
        }
        Axis::Minor => {
            let mut toes = vec![(shape.long, moduli.minor[0].into()), (shape.short, moduli.minor[1].into())];
            toes.truncate(if positive { 2 - usize::from(shape.has_equal_legs()) } else { 0 });
            (lesser(&[moduli.heel, moduli.minor[0], moduli.minor[1]]), toes)
        }
    };
    let first_yield = sheet.step(knm("M_y", w::YIELD_MOMENT), member.fy * modulus, clause("9.10.1"));
    let yielding = sheet.step(moment("M_n,y", YIELDING), 1.5 * first_yield, eq("9.65"));
    let mut bending = Bending::new((yielding, YIELDING), Class::Compact, clause("9.10"));
    for (leg, modulus) in toes {
        let tag = if shape.has_equal_legs() {
            "b"
        } else if leg == shape.long {
            "b1"
        } else {
            "b2"
        };
        let (class, local) = leg_buckling(sheet, member, tag, leg / shape.thickness, modulus);
        bending.class = bending.class.max(class);
        bending.limits.extend(local);
    }
    if !matches!(axis, Axis::Minor | Axis::X(Restraint::Continuous) | Axis::Y(Restraint::Continuous)) {
        bending.lateral = super::Lateral::Angle(Box::new(Lateral { shape: *shape, axes, axis, positive, first_yield }));
    }
    Ok(bending)
}
