//! A beam's section on a sheet, by either standard.

use crate::calc::prelude::*;
use crate::check::cold_formed::{basis, beams};
use crate::check::rolled;
use crate::codes::aisi_s100;
use crate::codes::cythye::members;
use crate::codes::steel::Steel;
use crate::input::cold_formed::{ColdFormed, Givens};
use crate::input::purlin;
use crate::input::shape::Section;
use crate::section::Shape;
use crate::section::centre_line::Axis;
use crate::section::channel::ChannelSizes;
use crate::section::properties::Published;
use crate::section::rolled::{Rolled, Sizes, Wall};

pub enum Basis {
    /// As given, and without the sheathing's kφ if it has one.
    Cold(Box<aisi_s100::Member>, Option<Box<aisi_s100::Member>>),
    Rolled(Box<members::Member>),
}

impl Basis {
    /// The section, and then the same one `end_bay` mm thicker.
    pub fn record(
        sheet: &mut Sheet,
        (section, steel): (&Section, &Steel),
        (options, wall): (&ColdFormed, Wall),
        end_bay: Option<f64>,
    ) -> Result<Vec<Basis>, NotCovered> {
        let cold = |sheet: &mut Sheet, section: &Section| -> Result<Basis, NotCovered> {
            let plain = basis::member(sheet, section, steel, options, &Givens::default())?;
            let member = basis::punched(sheet, &plain, &section.shape, options, &Published::default());
            member.applicability.clone()?;
            let restraint = aisi_s100::Restraint { stiffness: None, ..member.restraint };
            let bare = member.restraint.stiffness.map(|_| Box::new(aisi_s100::Member { restraint, ..member.clone() }));
            Ok(Basis::Cold(Box::new(member), bare))
        };
        match (&section.shape, end_bay) {
            (Shape::Rolled(Sizes::Angle(_) | Sizes::Tee(_) | Sizes::DoubleAngle { .. }), _) => {
                Err(w::PURLIN_NO_ANGLES.into())
            }
            (Shape::Rolled(sizes), _) => {
                let member = rolled::basis(sheet, section, sizes, steel, wall, &Published::default())?;
                Ok(vec![Basis::Rolled(Box::new(member))])
            }
            (Shape::Channel(sizes), Some(extra)) => {
                let sizes = ChannelSizes { thickness: sizes.thickness + extra, ..*sizes };
                if !sizes.faults().is_empty() {
                    return Err(w::PURLIN_END_BAY_IMPOSSIBLE.into());
                }
                let thicker = Section { name: None, shape: Shape::Channel(sizes), assumptions: Vec::new() };
                let (inner, sketch) = (cold(sheet, section)?, sheet.sketch.take());
                sheet.fact(w::PURLIN_END_BAY, w::PURLIN_END_BAY_TAGGED);
                // Its steps repeat those above, and are left to the workbook.
                let end = sheet.unprinted(|sheet| sheet.tagged("e", |sheet| cold(sheet, &thicker)));
                sheet.sketch = sketch;
                Ok(vec![inner, end?])
            }
            _ => Ok(vec![cold(sheet, section)?]),
        }
    }

    /// A tube's is that of its nominal wall, whatever wall its strengths take.
    pub fn nominal_mass(&self) -> f64 {
        match self {
            Basis::Cold(..) => self.mass().value(),
            Basis::Rolled(member) => Rolled::nominal(&member.section.sizes).gross.mass.value(),
        }
    }

    pub fn mass(&self) -> Var {
        match self {
            Basis::Cold(member, _) => member.gross.mass,
            Basis::Rolled(member) => member.section.gross.mass,
        }
    }

    pub fn depth(&self) -> f64 {
        match self {
            Basis::Cold(member, _) => member.line.extent.size(Axis::Y),
            Basis::Rolled(member) => member.section.sizes.depth(),
        }
    }

    /// Whether a load in the web's plane moves it sideways too: x is no principal axis, and nothing holds it.
    pub fn is_free(&self, bracing: purlin::Bracing) -> bool {
        let is_skew = |member: &aisi_s100::Member| member.gross.ixy.value().abs() > 1e-4 * member.gross.iy.value();
        bracing == purlin::Bracing::NONE && self.cold().is_some_and(is_skew)
    }

    pub fn inertia(&self) -> Var {
        match self {
            Basis::Cold(member, _) => member.gross.ix,
            Basis::Rolled(member) => member.section.gross.ix,
        }
    }

    /// Whether it is as strong upside down.
    pub fn is_reversible(&self) -> bool {
        match self {
            Basis::Cold(member, _) => beams::is_reversible(member, Axis::X),
            Basis::Rolled(member) => member.section.gross.offset[1].is_none(),
        }
    }

    pub fn cold(&self) -> Option<&aisi_s100::Member> {
        match self {
            Basis::Cold(member, _) => Some(member),
            Basis::Rolled(_) => None,
        }
    }
}
