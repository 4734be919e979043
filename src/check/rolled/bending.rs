//! Which axes and senses of bending a member needs, and its strength for each.

use super::strengths::Strengths;
use crate::calc::prelude::*;
use crate::check::demand::Sense;
use crate::codes::actions::{FLEXURE_X, FLEXURE_Y};
use crate::codes::cythye::members::flexure::angle::{self, Axis, Restraint};
use crate::codes::cythye::members::flexure::{Bending, Details, gradient_factor};
use crate::input::loads::{AXIAL, Component, MX, MY};
use crate::input::rolled::{Axes, Gradient, MW, MX_SWAY, MY_SWAY, MZ};
use crate::section::rolled::Form;

/// An axis that a member bends about.
#[derive(Clone, Copy, Debug)]
pub(super) struct Plane {
    pub moment: Component,
    pub action: Action,
    /// The key of the strength for a negative moment, where both are given.
    negative: &'static str,
}

pub(super) const X: Plane = Plane { moment: MX, action: FLEXURE_X, negative: "flexure_x_negative" };
pub(super) const Y: Plane = Plane { moment: MY, action: FLEXURE_Y, negative: "flexure_y_negative" };
pub(super) const W: Plane = Plane {
    moment: MW,
    action: Action { key: "flexure_w", name: w::ROLLED_FLEXURE_W, axis: "w", ..FLEXURE_X },
    negative: "flexure_w_negative",
};
pub(super) const Z: Plane = Plane {
    moment: MZ,
    action: Action { key: "flexure_z", name: w::ROLLED_FLEXURE_Z, axis: "z", ..FLEXURE_X },
    negative: "flexure_z_negative",
};

impl Plane {
    /// The action of the second strength about one axis.
    pub fn reversed(self) -> Action {
        let names = [w::ROLLED_NEGATIVE_X, w::ROLLED_NEGATIVE_Y, w::ROLLED_NEGATIVE_W, w::ROLLED_NEGATIVE_Z];
        let at = [MX, MY, MW, MZ].iter().position(|moment| *moment == self.moment).unwrap_or(0);
        Action { key: self.negative, name: names[at], ..self.action }
    }
}

impl Strengths<'_> {
    /// The axes of a single angle. Unless it is held all along, only equal legs under one moment may use the geometric ones.
    pub(super) fn axes(&self, sheet: &mut Sheet, is_held: bool, is_biaxial: bool) -> Option<Axes> {
        let Form::Angle(shape) = &self.member.section.form else { return None };
        let is_simple = shape.has_equal_legs() && !is_biaxial && !self.demands.acts(sheet, AXIAL, Sense::Positive);
        let axes = match self.input.axes {
            Some(Axes::Principal) => Axes::Principal,
            _ if is_held => Axes::Geometric(Restraint::Continuous),
            Some(asked) if is_simple => asked,
            None if is_simple => Axes::Geometric(Restraint::AtEnds),
            Some(_) => {
                sheet.warn(w::ROLLED_UNEQUAL_GEOMETRIC);
                Axes::Principal
            }
            None => Axes::Principal,
        };
        if axes == Axes::Geometric(Restraint::AtPeakMoment) {
            sheet.assume(w::ROLLED_HELD_AT_PEAK);
        }
        Some(axes)
    }

    /// Whether the strength about `plane` is the same in both senses.
    pub(super) fn is_symmetric(&self, plane: Plane) -> bool {
        match &self.member.section.form {
            Form::Angle(shape) => plane.moment == MW && shape.has_equal_legs(),
            _ => plane.moment == MY || self.member.section.gross.offset[1].is_none(),
        }
    }

    pub(super) fn prepare(
        &self,
        sheet: &mut Sheet,
        plane: Plane,
        sense: Sense,
        axes: Option<Axes>,
        details: Details,
    ) -> Result<Bending, NotCovered> {
        let (member, positive) = (self.member, sense == Sense::Positive);
        if details.holes.is_some_and(|holes| plane.moment != MX || holes.in_web.is_some() || axes.is_some()) {
            let has = |moment| self.input.loads.as_ref().is_some_and(|loads| loads.has(moment));
            // A beam prepares only the planes that it is bent in.
            if self.input.beam.is_some() || has(plane.moment) || (axes.is_some() && (has(MX) || has(MY))) {
                sheet.not_covered(NotCovered(w::ROLLED_HOLES_NOT_COVERED.into()));
            } else {
                sheet.not_checked(w::ROLLED_HOLES_UNCHECKED);
            }
        }
        if !self.is_symmetric(plane) {
            let sides = if axes.is_some() {
                [w::ROLLED_POSITIVE_ANGLE, w::ROLLED_NEGATIVE_ANGLE]
            } else {
                [w::ROLLED_TOP_COMPRESSED, w::ROLLED_BOTTOM_COMPRESSED]
            };
            sheet.note(sides[sense as usize]);
        }
        match (&member.section.form, axes) {
            (Form::Angle(shape), Some(axes)) => {
                let axis = match axes {
                    Axes::Geometric(restraint) if plane.moment == MX => Axis::X(restraint),
                    Axes::Geometric(restraint) => Axis::Y(restraint),
                    Axes::Principal if plane.moment == MW => Axis::Major,
                    Axes::Principal => Axis::Minor,
                };
                angle::bending(sheet, member, shape, axis, positive)
            }
            _ if plane.moment == MX => Bending::about_x(sheet, member, positive, details),
            _ => Bending::about_y(sheet, member),
        }
    }

    fn gradient(&self, sheet: &mut Sheet) -> Expr {
        match self.input.gradient {
            Some(Gradient::Factor(value)) => sheet.input(ratio("C_b", w::MOMENT_GRADIENT_FACTOR), value).into(),
            Some(Gradient::Moments(values)) => {
                let moments = [0, 1, 2, 3].map(|at| sheet.input_in(quarter_point(at), values[at], Domain::NotNegative));
                sheet.guard(w::MOMENT_GRADIENT_FACTOR, moments[0].at_least(greatest(moments)));
                gradient_factor(sheet, moments).into()
            }
            None => fixed(1.0, 1),
        }
    }

    pub fn bending(&mut self, sheet: &mut Sheet) {
        let (input, demands, unloaded) = (self.input, self.demands, self.demands.is_empty());
        let [mx, my, mw, mz, sway_x, sway_y] =
            [MX, MY, MW, MZ, MX_SWAY, MY_SWAY].map(|moment| demands.senses(sheet, moment));
        let unbraced =
            input.unbraced.map(|length| sheet.input_in(mm("L_b", w::UNBRACED_LENGTH), length, Domain::NotNegative));
        let with = |own: &[Sense], sway: &[Sense]| {
            Sense::BOTH.into_iter().filter(|it| own.contains(it) || sway.contains(it)).collect()
        };
        let (about_x, about_y): (Vec<Sense>, Vec<Sense>) = (with(&mx, &sway_x), with(&my, &sway_y));
        let is_held = unbraced.is_some_and(|length| {
            matches!(self.member.section.form, Form::Angle(_)) && !sheet.guard(w::BRACING, length.above(0.0))
        });
        let axes = self.axes(sheet, is_held, !about_x.is_empty() && !about_y.is_empty());
        self.principal = axes == Some(Axes::Principal);

        // Each plane, the senses that its own loads have, those that it needs, and whether it is wanted without a load.
        let form = &self.member.section.form;
        let is_stable = matches!(form, Form::Box(_) | Form::Pipe(_) | Form::Bar { .. });
        let has_minor =
            !matches!(form, Form::Tee(_) | Form::DoubleAngle(..) | Form::DoubleChannel(..) | Form::Angle(_));
        let planes = if self.principal {
            let resolved =
                |own: Vec<Sense>| if about_x.is_empty() && about_y.is_empty() { own } else { Sense::BOTH.into() };
            [(W, Vec::new(), resolved(mw), unbraced.is_some()), (Z, Vec::new(), resolved(mz), unloaded)]
        } else {
            let minor = unloaded && (has_minor || (axes.is_some() && unbraced.is_some()));
            [(X, mx, about_x, unbraced.is_some() || (unloaded && is_stable)), (Y, my, about_y, minor)]
        };
        let mut has_gradient = false;
        for (plane, loaded, needed, is_wanted) in planes {
            let groups: Vec<Vec<Sense>> = match (needed.is_empty(), self.is_symmetric(plane)) {
                (true, _) if !is_wanted => continue,
                (_, true) => vec![Sense::BOTH.into()],
                (true, false) => Sense::BOTH.map(|sense| vec![sense]).into(),
                (false, false) => needed.iter().map(|sense| vec![*sense]).collect(),
            };
            for (at, serves) in groups.iter().enumerate() {
                let (action, tag) = if at == 0 { (plane.action, "") } else { (plane.reversed(), "−") };
                sheet.heading(action.name);
                let bending = sheet.tagged(tag, |sheet| self.prepare(sheet, plane, serves[0], axes, self.details));
                if !has_gradient && bending.as_ref().is_ok_and(Bending::can_buckle) {
                    has_gradient = true;
                    self.segment.1 = self.gradient(sheet);
                    if input.gradient.is_none() && input.unbraced.is_some_and(|length| length > 0.0) {
                        sheet.assume(w::ROLLED_CB_ASSUMED);
                    }
                }
                self.segment.0 = unbraced;
                let strength = bending.clone().and_then(|bending| match unbraced {
                    None if bending.can_buckle() => Err(w::ROLLED_LB_MISSING.into()),
                    _ => sheet
                        .tagged(tag, |sheet| bending.strength(sheet, self.member, action, unbraced, &self.segment.1)),
                });
                for sense in serves.iter().filter(|_| plane.moment == MX) {
                    self.major[*sense as usize] = bending.clone().ok();
                }
                let loaded: Vec<Sense> = loaded.iter().copied().filter(|sense| serves.contains(sense)).collect();
                let is_needed = !needed.is_empty() || (unloaded && unbraced.is_some() && plane.moment != MY);
                self.file(sheet, (plane.moment, action), serves, &loaded, is_needed, strength);
            }
            if !needed.is_empty() {
                sheet.not_checked(w::DEFLECTIONS);
                sheet.not_checked(w::ROLLED_LOCAL_FORCES);
            }
        }
    }
}

/// Mmax, MA, MB or MC.
pub(super) fn quarter_point(at: usize) -> Def {
    let phrase = if at == 0 {
        w::ROLLED_PEAK_MOMENT.into()
    } else {
        Text::fill(w::ROLLED_MOMENT_AT, [["", "1/4", "1/2", "3/4"][at].into()])
    };
    knm(["M_max", "M_A", "M_B", "M_C"][at], phrase)
}
