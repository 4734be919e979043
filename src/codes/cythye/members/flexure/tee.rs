//! 9.9: tees and double angles, loaded in their plane of symmetry.

use super::{Bending, FLANGE_BUCKLING, WEB_BUCKLING, angle, lateral_moment, moment};
use crate::calc::prelude::*;
use crate::codes::actions::YIELDING;
use crate::codes::cythye::members::Member;
use crate::codes::cythye::members::classes::{Bent, Class};
use crate::codes::cythye::{clause, eq};
use crate::section::rolled::{Angle, Flanged, Form};

#[derive(Clone, Copy, Debug)]
pub(super) enum Lateral {
    /// The moments at Lp and Lr.
    StemInTension {
        depth: Var,
        lengths: [Var; 2],
        moments: [Var; 2],
    },
    StemInCompression {
        depth: Var,
        first_yield: Var,
    },
}

impl Lateral {
    pub fn lengths(&self) -> Option<[Var; 2]> {
        match self {
            Lateral::StemInTension { lengths, .. } => Some(*lengths),
            Lateral::StemInCompression { .. } => None,
        }
    }

    pub fn moment(&self, sheet: &mut Sheet, member: &Member, lb: Var) -> Option<Var> {
        let (gross, at) = (&member.section.gross, clause("9.9.2"));
        let elastic = |sheet: &mut Sheet, depth: Var, sign: f64| {
            let b =
                sheet.step(ratio("B", w::ROLLED_TEE_FACTOR), sign * (2.3 * depth / lb * sqrt(gross.iy / gross.j)), at);
            let critical = 1.95 * member.e / lb * sqrt(gross.iy * gross.j) * (b + sqrt(1.0 + b.squared()));
            sheet.step(knm("M_cr", w::ROLLED_CRITICAL_MOMENT), critical, at)
        };
        match *self {
            Lateral::StemInCompression { depth, first_yield } => {
                let critical = elastic(sheet, depth, -1.0);
                Some(match member.section.form {
                    Form::Tee(_) => sheet.step(lateral_moment(), min(critical, first_yield), at),
                    _ => angle::inelastic(sheet, first_yield, critical),
                })
            }
            Lateral::StemInTension { depth, lengths: [lp, lr], moments: [plateau, knee] } => {
                if !sheet.decide(w::ROLLED_LATERAL_APPLIES, lb.above(lp), at) {
                    return None;
                }
                if sheet.guard(w::UNBRACED_LENGTH, lb.at_most(lr)) {
                    sheet.assume(w::ROLLED_TEE_CAPPED);
                    return Some(sheet.step(
                        lateral_moment(),
                        plateau - (plateau - knee) * (lb - lp) / (lr - lp),
                        eq("9.54"),
                    ));
                }
                sheet.decide(w::ROLLED_ELASTIC_RANGE, lb.above(lr), at);
                sheet.assume(w::ROLLED_TEE_BEYOND);
                let critical = elastic(sheet, depth, 1.0);
                Some(sheet.step(lateral_moment(), min(critical, knee), at))
            }
        }
    }
}

/// Yielding, with My. `bound` is Mp/My with the stem in compression.
fn yielding(sheet: &mut Sheet, member: &Member, sagging: bool, bound: f64) -> [Var; 2] {
    let (gross, fy, def) = (&member.section.gross, member.fy, knm("M_p", w::PLASTIC_MOMENT));
    sheet.subheading(w::YIELDING);
    let my = sheet.step(knm("M_y", w::YIELD_MOMENT), fy * gross.wex, clause("9.9.1"));
    match sagging {
        true => [sheet.step(def, min(fy * gross.wpx, 1.6 * my), eq("9.53a")), my],
        false => [sheet.step(def, bound * my, clause("9.9.1")), my],
    }
}

fn lateral(sheet: &mut Sheet, member: &Member, depth: Var, sagging: bool, [mp, my]: [Var; 2]) -> super::Lateral {
    let (gross, e, fy) = (&member.section.gross, member.e, member.fy);
    sheet.subheading(w::LATERAL_TORSIONAL_BUCKLING);
    if !sagging {
        return super::Lateral::Tee(Lateral::StemInCompression { depth, first_yield: my });
    }
    sheet.assume(w::ROLLED_STEM_IN_TENSION);
    let [flange, stem] = gross.wex_fibres;
    let lp = sheet.step(mm("L_p", w::ROLLED_LP), 1.76 * gross.ry * member.root(), eq("9.56a"));
    let lr =
        1.95 * (e / fy) * sqrt(gross.iy * gross.j) / flange * sqrt(1.0 + 2.36 * (fy / e) * depth * flange / gross.j);
    let lr = sheet.step(mm("L_r", w::ROLLED_LR), lr, eq("9.56b"));
    let knee = sheet.step(knm("M_L", w::ROLLED_MOMENT_AT_LR), min(0.7 * fy * flange, fy * stem), eq("9.54"));
    super::Lateral::Tee(Lateral::StemInTension { depth, lengths: [lp, lr], moments: [mp, knee] })
}

pub(super) fn tee(sheet: &mut Sheet, member: &Member, shape: &Flanged, sagging: bool) -> Bending {
    let (e, fy, root, [flange, stem]) = (member.e, member.fy, member.root(), member.section.gross.wex_fibres);
    sheet.subheading(w::ROLLED_CLASSIFICATION);
    let element = if sagging {
        Bent::record(
            sheet,
            w::FLANGE,
            "f",
            [shape.top.width / (2.0 * shape.top.thickness), 0.38 * &root, fixed(1.0, 1) * &root],
        )
    } else {
        Bent::record(sheet, w::WEB, "w", [shape.depth / shape.web, 0.84 * &root, 1.03 * &root])
    };
    let (moments @ [mp, my], lambda) = (yielding(sheet, member, sagging, 1.0), element.slenderness);
    let mut bending = Bending::new((mp, YIELDING), element.class, clause("9.9"));
    let local = match (sagging, element.class) {
        (_, Class::Compact) => None,
        (true, Class::Noncompact) => {
            Some((min(mp - (mp - 0.7 * fy * flange) * element.excess(), 1.6 * my), eq("9.61")))
        }
        (true, Class::Slender) => Some((0.7 * e * flange / lambda.squared(), clause("9.9.3"))),
        (false, Class::Noncompact) => Some(((2.55 - 1.84 * lambda * sqrt(fy / e)) * fy * stem, clause("9.9.4"))),
        (false, Class::Slender) => Some((0.69 * e / lambda.squared() * stem, clause("9.9.4"))),
    };
    if let Some((found, at)) = local {
        let (symbol, state) = if sagging { ("M_n,f", FLANGE_BUCKLING) } else { ("M_n,w", WEB_BUCKLING) };
        if !sagging {
            sheet.assume(w::ROLLED_STEM_EDITION);
        }
        sheet.subheading(state.name);
        bending.limits.push((sheet.step(moment(symbol, state), found, at), state));
    }
    Bending { lateral: lateral(sheet, member, shape.depth, sagging, moments), ..bending }
}

pub(super) fn double_angle(sheet: &mut Sheet, member: &Member, shape: &Angle, sagging: bool) -> Bending {
    let [flange, stem] = member.section.gross.wex_fibres;
    let (leg, modulus) = if sagging { (shape.short, flange) } else { (shape.long, stem) };
    sheet.subheading(w::ROLLED_CLASSIFICATION);
    let (class, local) = angle::leg_buckling(sheet, member, "b", leg / shape.thickness, modulus.into());
    let moments = yielding(sheet, member, sagging, 1.5);
    let mut bending = Bending::new((moments[0], YIELDING), class, clause("9.9"));
    bending.limits.extend(local);
    Bending { lateral: lateral(sheet, member, shape.long, sagging, moments), ..bending }
}
