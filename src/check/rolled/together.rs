//! Chapter 11 for each load combination.

use super::second_order::Amplifiers;
use super::strengths::Strengths;
use crate::calc::prelude::*;
use crate::check::demand::{Combined, Sense};
use crate::codes::actions::{COMPRESSION, FLEXURE_X};
use crate::codes::cythye::members::classes::Class;
use crate::codes::cythye::members::flexure::Bending;
use crate::codes::cythye::members::{FACTORS, available, combined};
use crate::codes::cythye::{clause, eq};
use crate::input::loads::{AXIAL, Component, MX, MY, TORQUE, VX, VY};
use crate::input::rolled::{Interaction, MW, MX_SWAY, MY_SWAY, MZ, STOREY};
use crate::section::rolled::Form;

/// The size of a force and its sense.
pub(super) type Force = Option<(Var, Sense)>;

/// One combination's axial force, and its second-order moments about the two axes.
struct Acting {
    axial: Force,
    moments: [Force; 2],
}

/// The strengths of 11.1.3: Pc about x and y, and Mcx in the plane and, for Cb = 1, out of it.
struct Separate {
    axial: [PerMethod<Var>; 2],
    bending: [PerMethod<Var>; 2],
}

struct Together<'a> {
    strengths: &'a Strengths<'a>,
    amplifiers: Option<Amplifiers>,
}

fn signed(force: Force) -> Expr {
    sum(force.map(|(size, sense)| sense.sign() * size))
}

/// Records a signed moment as its size.
fn sized(sheet: &mut Sheet, def: Def, moment: Expr, at: Reference) -> Force {
    if moment.is(0.0) {
        return None;
    }
    let sense =
        Sense::BOTH.into_iter().find(|sense| sheet.guard(def.phrase.clone(), (sense.sign() * &moment).above(0.0)))?;
    Some((sheet.step(def, sense.sign() * moment, at), sense))
}

pub(super) fn check(sheet: &mut Sheet, strengths: &Strengths) {
    let (input, demands) = (strengths.input, strengths.demands);
    let acts = |sheet: &mut Sheet, components: &[Component]| {
        components.iter().any(|it| !demands.senses(sheet, *it).is_empty())
    };
    let [axial, about_x, about_y, sway, torque, shear] =
        [&[AXIAL][..], &[MX, MW, MX_SWAY], &[MY, MZ, MY_SWAY], &[MX_SWAY, MY_SWAY], &[TORQUE], &[VX, VY]]
            .map(|of| acts(sheet, of));
    let bends = about_x || about_y;
    let is_combined = bends && (axial || (about_x && about_y) || sway || strengths.principal);
    let is_twisted = torque && input.sizes.is_hollow() && (bends || axial || shear);
    if !is_combined && !is_twisted {
        return;
    }
    sheet.heading(w::COMBINED_FORCES);
    if input.first_order.is_none() && axial && bends {
        sheet.assume(w::SECOND_ORDER_GIVEN);
    }
    let amplifiers =
        input.first_order.as_ref().map(|given| Amplifiers::record(sheet, strengths, given, strengths.principal));
    let together = Together { strengths, amplifiers };
    if is_combined {
        let separate = (input.interaction == Interaction::Separate).then(|| together.separate(sheet)).flatten();
        demands.interaction(sheet, w::COMBINED_FORCES.into(), |sheet, method, set| {
            let acting = together.acting(sheet, method, set)?;
            let apart = separate.as_ref().and_then(|separate| together.apart(sheet, method, &acting, separate));
            apart.or_else(|| together.combined(sheet, method, &acting))
        });
    }
    if strengths.details.holes.is_some_and(|holes| holes.lost.is_some())
        && about_x
        && strengths.tie.is_some()
        && !strengths.principal
    {
        sheet.subheading(w::ROLLED_FLANGE_RUPTURE);
        demands.interaction(sheet, w::ROLLED_FLANGE_RUPTURE.into(), |sheet, method, set| {
            let acting = together.acting(sheet, method, set)?;
            let ((moment, sense), bending) = (acting.moments[0]?, &strengths.major);
            strengths.at_holes(sheet, method, acting.axial, moment, bending[sense as usize].as_ref()?)
        });
    }
    if is_twisted {
        sheet.subheading(w::ROLLED_WITH_TORSION);
        demands.interaction(sheet, w::ROLLED_WITH_TORSION.into(), |sheet, method, set| {
            let Acting { axial, moments: [mx, my] } = together.acting(sheet, method, set)?;
            let [vy, vx, torque] = [VY, VX, TORQUE].map(|component| set.force(sheet, component));
            let share = |component: Component, force: Force| strengths.share(method, component, force);
            let normal = sum([share(AXIAL, axial), share(MX, mx), share(MY, my)].into_iter().flatten());
            combined::with_torsion(
                sheet,
                normal,
                sum([share(VY, vy), share(VX, vx)].into_iter().flatten()),
                share(TORQUE, torque)?,
            )
        });
    }
}

impl Strengths<'_> {
    /// A force over its available strength. A missing strength has already refused the sheet.
    pub(super) fn share(&self, method: Method, component: Component, force: Force) -> Option<Expr> {
        let (size, sense) = force?;
        Some(size / self.get(component, sense)?.available[method])
    }

    /// 11.1, or the plain sum of 11.2.
    pub(super) fn axial_with_bending(
        &self,
        sheet: &mut Sheet,
        axial: Option<Expr>,
        bending: Expr,
    ) -> (Expr, Reference) {
        if self.input.interaction == Interaction::Stresses || matches!(self.member.section.form, Form::Angle(_)) {
            return (sum(axial) + bending, eq("11.3"));
        }
        combined::symmetric(sheet, axial, bending)
    }

    /// Tension and bending at a section with holes in its flanges.
    pub(super) fn at_holes(
        &self,
        sheet: &mut Sheet,
        method: Method,
        axial: Force,
        moment: Var,
        bending: &Bending,
    ) -> Option<(Expr, Reference)> {
        let (Some((tension, Sense::Negative)), Some(tie)) = (axial, self.tie) else { return None };
        let strength = sheet
            .tagged("h", |sheet| available(sheet, method, FLEXURE_X, bending.at_holes(), FACTORS, clause("9.13.1")));
        Some((tension / tie.rupture[method] + moment / strength, Reference::chapter(crate::codes::cythye::CODE, "11")))
    }
}

impl Together<'_> {
    /// `None` if the member or its storey buckles, which is then a requirement that is not met.
    fn acting(&self, sheet: &mut Sheet, method: Method, set: &Combined) -> Option<Acting> {
        let axial = set.force(sheet, AXIAL);
        let mut moments = [MX, MY].map(|moment| set.force(sheet, moment));
        let principal = self.strengths.member.section.gross.principal.filter(|_| self.strengths.principal);
        let resolve = |sheet: &mut Sheet, [mx, my]: [Expr; 2], [mw, mz]: [Expr; 2], tag: &str| {
            let Some(axes) = principal else { return [mx, my] };
            let (sine, cosine) = (sin(axes.angle), cos(axes.angle));
            let turned = [
                ("M_rw", w::ROLLED_FLEXURE_W, mw + &mx * &cosine - &my * &sine),
                ("M_rz", w::ROLLED_FLEXURE_Z, mz + mx * sine + my * cosine),
            ];
            turned.map(|(symbol, name, moment)| match moment.is(0.0) {
                true => moment,
                false => sheet.tagged(tag, |sheet| sheet.step(knm(symbol, name), moment, Reference::MECHANICS)).into(),
            })
        };
        if principal.is_none() && self.amplifiers.is_none() {
            return Some(Acting { axial, moments });
        }
        let own = [MW, MZ].map(|moment| signed(set.force(sheet, moment)));
        let braced = resolve(sheet, moments.map(signed), own, "");
        let mut swayed = [number(0.0), number(0.0)];
        if let Some(amplifiers) = &self.amplifiers {
            let storey = set.force(sheet, STOREY).filter(|(_, sense)| *sense == Sense::Positive).map(|(load, _)| load);
            for (axis, component) in [MX_SWAY, MY_SWAY].into_iter().enumerate() {
                if let sway @ Some(_) = set.force(sheet, component) {
                    swayed[axis] = amplifiers.of_sway(sheet, method, axis, storey)? * signed(sway);
                }
            }
        }
        let swayed = resolve(sheet, swayed, [number(0.0), number(0.0)], "lt");
        let compression = axial.filter(|(_, sense)| *sense == Sense::Positive).map(|(load, _)| load);
        for axis in 0..2 {
            let symbol = if principal.is_some() { ["M_w", "M_z"] } else { ["M_2x", "M_2y"] }[axis];
            moments[axis] = match &self.amplifiers {
                None => sheet.unprinted(|sheet| {
                    sized(sheet, knm(symbol, w::MOMENT_X), braced[axis].clone(), Reference::MECHANICS)
                }),
                Some(amplifiers) => {
                    let factor = if braced[axis].is(0.0) {
                        number(1.0)
                    } else {
                        amplifiers.within(sheet, method, axis, compression)?
                    };
                    sized(
                        sheet,
                        knm(symbol, w::ROLLED_SECOND_ORDER_MOMENT),
                        factor * &braced[axis] + &swayed[axis],
                        eq("6.7"),
                    )
                }
            };
        }
        Some(Acting { axial, moments })
    }

    fn combined(&self, sheet: &mut Sheet, method: Method, acting: &Acting) -> Option<(Expr, Reference)> {
        let (strengths, [major, minor]) = (self.strengths, acting.moments);
        major.or(minor)?;
        if let (Form::Angle(shape), true) = (&strengths.member.section.form, strengths.principal) {
            let terms = [(AXIAL, acting.axial), (MW, major), (MZ, minor)].map(|(component, force)| {
                sum(strengths
                    .share(method, component, force)
                    .zip(force)
                    .map(|(share, (_, sense))| sense.sign() * share))
            });
            return Some(combined::angle(sheet, terms, shape.has_equal_legs()));
        }
        let about_x = self.in_tension(sheet, method, acting).or_else(|| strengths.share(method, MX, major));
        let bending = sum(about_x.into_iter().chain(strengths.share(method, MY, minor)));
        Some(strengths.axial_with_bending(sheet, strengths.share(method, AXIAL, acting.axial), bending))
    }

    /// Mrx/Mcx with the Cb of 11.1.2, where that raises the strength.
    fn in_tension(&self, sheet: &mut Sheet, method: Method, acting: &Acting) -> Option<Expr> {
        let strengths = self.strengths;
        let (Some((tension, Sense::Negative)), Some((moment, sense)), (Some(unbraced), cb)) =
            (acting.axial, acting.moments[0], &strengths.segment)
        else {
            return None;
        };
        let (member, bending) = (strengths.member, strengths.major[sense as usize].as_ref()?);
        let buckles = strengths.get(MX, sense)?.governing == crate::codes::actions::LATERAL_TORSIONAL;
        if !buckles || !matches!(&member.section.form, Form::I(shape) if shape.has_equal_flanges()) {
            return None;
        }
        sheet.guard(w::BRACING, unbraced.above(0.0));
        Some(
            moment
                / sheet.tagged("t", |sheet| {
                    let cb = combined::raised_gradient(sheet, member, method, tension, *unbraced, cb);
                    let (nominal, _) = bending.nominal(sheet, member, FLEXURE_X.nominal(), Some(*unbraced), &cb.into());
                    available(sheet, method, FLEXURE_X, nominal, FACTORS, clause("9.1"))
                }),
        )
    }

    /// `None`, with a warning, for a member that 11.1.3 is not for.
    fn separate(&self, sheet: &mut Sheet) -> Option<Separate> {
        let (strengths, at) = (self.strengths, clause("11.1.3"));
        let (member, gross) = (strengths.member, &strengths.member.section.gross);
        let is_rolled = matches!(&member.section.form, Form::I(shape) if shape.radius.is_some());
        let found = strengths.strut().zip(strengths.major[0].as_ref()).filter(|(strut, bending)| {
            let twist = strut.lengths.twist.map_or(max(strut.lengths.x, strut.lengths.y), Expr::from);
            is_rolled
                && bending.class == Class::Compact
                && sheet.guard(w::EFFECTIVE_LENGTH_TWIST, twist.at_most(strut.lengths.y))
        });
        let Some((strut, bending)) = found else {
            sheet.warn(w::ROLLED_NOT_SEPARATE);
            return None;
        };
        let [about_x, about_y] =
            [("x", strut.lengths.x, gross.rx), ("y", strut.lengths.y, gross.ry)].map(|(tag, length, radius)| {
                sheet.tagged(tag, |sheet| {
                    strut
                        .about(sheet, length, radius)
                        .ok()
                        .map(|nominal| sheet.factored(COMPRESSION, nominal, FACTORS, at))
                })
            });
        let in_plane = sheet.tagged("p", |sheet| sheet.factored(FLEXURE_X, bending.at_holes(), FACTORS, at));
        let out_of_plane = sheet.tagged("1", |sheet| {
            let (nominal, _) = bending.nominal(sheet, member, FLEXURE_X.nominal(), strengths.segment.0, &fixed(1.0, 1));
            sheet.factored(FLEXURE_X, nominal, FACTORS, at)
        });
        Some(Separate { axial: [about_x?, about_y?], bending: [in_plane, out_of_plane] })
    }

    /// The greater of the two checks of 11.1.3, if this combination may use them.
    fn apart(
        &self,
        sheet: &mut Sheet,
        method: Method,
        acting: &Acting,
        separate: &Separate,
    ) -> Option<(Expr, Reference)> {
        let (Some((load, Sense::Positive)), Some((moment, _))) = (acting.axial, acting.moments[0]) else { return None };
        let minor = self.strengths.share(method, MY, acting.moments[1]);
        if minor.is_some_and(|minor| !sheet.decide(w::FLEXURE_Y, minor.below(0.05), clause("11.1.3"))) {
            return None;
        }
        let (inside, at) =
            combined::symmetric(sheet, Some(load / separate.axial[0][method]), moment / separate.bending[0][method]);
        let inside = sheet.step(ratio("η_1", w::ROLLED_IN_PLANE), inside, at);
        let cb = &self.strengths.segment.1;
        let (outside, at) =
            combined::out_of_plane(load / separate.axial[1][method], moment / (cb * separate.bending[1][method]));
        Some((max(inside, sheet.step(ratio("η_2", w::ROLLED_OUT_OF_PLANE_CHECK), outside, at)), clause("11.1.3")))
    }
}
