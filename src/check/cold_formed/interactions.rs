//! Forces that act together, combination by combination.

use super::Checking;
use crate::calc::prelude::*;
use crate::check::demand::{Combined, Sense};
use crate::codes::aisi_s100::CODE;
use crate::codes::aisi_s100::combined::{self, Webs};
use crate::codes::aisi_s100::compression::Lengths;
use crate::codes::aisi_s100::crippling::Crippling;
use crate::codes::aisi_s100::shear::Shear;
use crate::codes::cythye::amplification;
use crate::input::cold_formed::REACTION;
use crate::input::loads::{AXIAL, MX, MY, VX, VY};
use crate::section::centre_line::Axis;

#[derive(Clone, Copy, Debug)]
pub struct Flexural {
    pub strength: Strength,
    /// Mnlo of one section, and Malo of the member.
    pub section: Option<(Var, PerMethod<Var>)>,
    /// Mat.
    pub tension_fibre: Option<PerMethod<Var>>,
}

/// A strength is missing only if no load needs it, or if the member is already not covered.
#[derive(Clone, Debug, Default)]
pub struct Capacities {
    pub tension: Option<Strength>,
    pub compression: Option<(Strength, Lengths)>,
    /// By axis and sense.
    pub flexure: [[Option<Flexural>; 2]; 2],
    /// By the direction of the force.
    pub shear: [Option<Shear>; 2],
    pub crippling: Option<Crippling>,
    /// Whether compression brings a moment PL/1000 with it.
    pub is_bowed: bool,
}

struct Together<'a> {
    found: &'a Capacities,
    /// Cm and Pe1 about each axis, where moments are to be amplified.
    amplifiers: [Option<(Var, Var)>; 2],
}

/// `stiffnesses` are EI about x and y.
pub(super) fn check(sheet: &mut Sheet, checking: &Checking, stiffnesses: [Expr; 2], is_pair: bool) {
    let (found, demands) = (&checking.found, &checking.demands);
    let is_bent = Axis::BOTH.map(|axis| found.flexure[axis as usize].iter().any(Option::is_some));
    if !checking.is_loaded || is_bent == [false; 2] {
        return;
    }
    sheet.heading(w::COMBINED_FORCES);
    let mut amplifiers = [None; 2];
    match (found.compression, checking.input.first_order) {
        (Some((_, lengths)), Some(gradients)) => {
            sheet.assume(w::BRACED_AGAINST_SWAY);
            for (axis, stiffness) in Axis::BOTH.into_iter().zip(stiffnesses).filter(|(axis, _)| is_bent[*axis as usize])
            {
                let length = axis.pick(lengths.x, lengths.y);
                amplifiers[axis as usize] = sheet.guard(w::BRACING, length.above(0.0)).then(|| {
                    sheet.tagged(axis.pick("x", "y"), |sheet| {
                        (
                            sheet.input(ratio("C_m", w::MOMENT_SHAPE_FACTOR), gradients[axis as usize]),
                            amplification::euler_load(sheet, stiffness, length),
                        )
                    })
                });
            }
        }
        (Some(_), None) => sheet.assume(w::SECOND_ORDER_GIVEN),
        (None, _) => {}
    }
    let together = Together { found, amplifiers };

    if found.compression.is_some() || is_bent == [true; 2] {
        let subject = if found.compression.is_some() { w::COMPRESSION_AND_BENDING } else { w::BIAXIAL_BENDING };
        sheet.subheading(subject);
        demands.interaction(sheet, subject.into(), |sheet, method, set| together.with_compression(sheet, method, set));
    }
    if found.tension.is_some() {
        sheet.subheading(w::TENSION_AND_BENDING);
        demands.interaction(sheet, w::TENSION_AND_BENDING.into(), |sheet, method, set| {
            together.with_tension(sheet, method, set)
        });
    }
    for (axis, component) in [(Axis::X, VY), (Axis::Y, VX)] {
        let Some(shear) = found.shear[axis.other() as usize].filter(|_| is_bent[axis as usize]) else { continue };
        let subject =
            Text::join(", ", [w::BENDING_AND_SHEAR.into(), Text::symbol(axis.pick("M_x + V_y", "M_y + V_x"))]);
        sheet.subheading(subject.clone());
        demands.interaction(sheet, subject, |sheet, method, set| {
            let ((moment, flexural), (force, _)) =
                (together.moment(sheet, method, set, axis)?, set.force(sheet, component)?);
            // With stiffeners, Malo is limited by distortional buckling too.
            let distortion = shear.stiffened.then(|| flexural.strength.available[method]);
            let section = least([flexural.section?.1[method]].into_iter().chain(distortion));
            combined::bending_and_shear(
                sheet,
                moment / section,
                force / shear.strength.available[method],
                shear.stiffened,
            )
        });
    }
    if let Some(crippling) = found.crippling.filter(|_| is_bent[0]) {
        sheet.subheading(w::BENDING_AND_CRIPPLING);
        let (webs, count) = if is_pair { (Webs::BackToBack, 2.0) } else { (Webs::Single, 1.0) };
        demands.interaction(sheet, w::BENDING_AND_CRIPPLING.into(), |sheet, method, set| {
            let ((moment, flexural), (force, _)) =
                (together.moment(sheet, method, set, Axis::X)?, set.force(sheet, REACTION)?);
            let shares = (force / crippling.strength.nominal, moment / (count * flexural.section?.0));
            Some(combined::bending_and_crippling(method, webs, crippling.applicability, shares.0, shares.1))
        });
    }
}

impl Together<'_> {
    fn amplified(
        &self,
        sheet: &mut Sheet,
        method: Method,
        axis: Axis,
        moment: Expr,
        compression: Option<Var>,
    ) -> Option<Expr> {
        let Some(((gradient, euler), load)) = self.amplifiers[axis as usize].zip(compression) else {
            return Some(moment);
        };
        sheet
            .tagged(axis.pick("x", "y"), |sheet| amplification::b1(sheet, method, gradient, load, euler))
            .map(|factor| factor * moment)
    }

    fn compression(sheet: &mut Sheet, set: &Combined) -> Option<Var> {
        set.force(sheet, AXIAL).filter(|(_, sense)| *sense == Sense::Positive).map(|(force, _)| force)
    }

    /// The second-order moment about `axis`, with the strengths of its sense.
    fn moment(&self, sheet: &mut Sheet, method: Method, set: &Combined, axis: Axis) -> Option<(Expr, Flexural)> {
        let (moment, sense) = set.force(sheet, axis.pick(MX, MY))?;
        let load = self.amplifiers[axis as usize].and_then(|_| Together::compression(sheet, set));
        Some((
            self.amplified(sheet, method, axis, moment.into(), load)?,
            self.found.flexure[axis as usize][sense as usize]?,
        ))
    }

    fn with_compression(&self, sheet: &mut Sheet, method: Method, set: &Combined) -> Option<combined::Interaction> {
        let axial = set.force(sheet, AXIAL);
        // Tension has a rule of its own.
        let load = match axial {
            Some((_, Sense::Negative)) => return None,
            other => other.map(|(force, _)| force),
        };
        let column = load.zip(self.found.compression);
        let mut terms: Vec<Expr> =
            column.iter().map(|(load, (strength, _))| *load / strength.available[method]).collect();
        for axis in Axis::BOTH {
            let (own, strengths) = (set.force(sheet, axis.pick(MX, MY)), self.found.flexure[axis as usize]);
            let (moment, strength) = match (column.filter(|_| self.found.is_bowed && axis == Axis::Y), own) {
                (Some((load, (_, lengths))), _) => {
                    let bow = sheet.step(
                        knm("M_L", w::ANGLE_BOW),
                        load * max(lengths.x, lengths.y) / 1000.0,
                        Reference::clause(CODE, "H1.2"),
                    );
                    (
                        sum(own.map(|(moment, _)| moment)) + bow,
                        min(strengths[0]?.strength.available[method], strengths[1]?.strength.available[method]),
                    )
                }
                (None, Some((moment, sense))) => {
                    (moment.into(), strengths[sense as usize]?.strength.available[method].into())
                }
                (None, None) => continue,
            };
            terms.push(self.amplified(sheet, method, axis, moment, load)? / strength);
        }
        (!terms.is_empty()).then(|| combined::compression_and_bending(terms))
    }

    fn with_tension(&self, sheet: &mut Sheet, method: Method, set: &Combined) -> Option<combined::Interaction> {
        let (force, _) = set.force(sheet, AXIAL).filter(|(_, sense)| *sense == Sense::Negative)?;
        let (mut on_tension_fibre, mut bending) = (number(0.0), number(0.0));
        for axis in Axis::BOTH {
            let Some((moment, sense)) = set.force(sheet, axis.pick(MX, MY)) else { continue };
            let flexural = self.found.flexure[axis as usize][sense as usize]?;
            on_tension_fibre = on_tension_fibre + moment / flexural.tension_fibre?[method];
            bending = bending + moment / flexural.strength.available[method];
        }
        Some(combined::tension_and_bending(force / self.found.tension?.available[method], on_tension_fibre, bending))
    }
}
