//! Hollow sections, when `code` asks for AISI.

use super::interactions::{self, Flexural};
use super::{Checking, basis};
use crate::calc::prelude::*;
use crate::check::demand::Sense;
use crate::codes::actions::{FLEXURE_X, FLEXURE_Y, SHEAR_X, SHEAR_Y};
use crate::codes::aisi_s100::crippling::BEARING;
use crate::codes::aisi_s100::limits::{self, Applicability};
use crate::codes::aisi_s100::tube::Tube;
use crate::codes::aisi_s100::{CODE, Design, Material, flexure, tension};
use crate::input::cold_formed::{ColdFormedMember, REACTION};
use crate::input::loads::{AXIAL, MX, MY, VX, VY};
use crate::input::shape::Section;
use crate::section::properties::Published;
use crate::section::rolled::{Form, Rolled, Sizes};
use crate::section::{Shape, folded};

pub(super) fn check(sheet: &mut Sheet, input: &ColdFormedMember, sizes: &Sizes) -> Result<(), NotCovered> {
    if let Form::Box(tube) = Rolled::record(&mut Sheet::default(), sizes, input.wall, &Published::default()).form {
        let [depth, width, thickness, outer] =
            [tube.depth, tube.width, tube.thickness, tube.outer_radius].map(Var::value);
        let outline = folded::closed_box(folded::Sizes {
            depth,
            width,
            thickness,
            radius: (outer - thickness).max(0.0),
            ..Default::default()
        });
        if !outline.faults().is_empty() {
            return Err(w::NOT_COLD_FORMED.into());
        } else if tube.thickness != tube.nominal {
            sheet.assume(Text::fill(w::DESIGN_WALL_TAKEN, [Text::number(thickness / tube.nominal.value())]));
        }
        let section = Section {
            name: Some(input.section.title().plain(crate::words::Lang::Tr)),
            shape: Shape::Folded(outline),
            ..input.section.clone()
        };
        return super::thin_walled(sheet, &ColdFormedMember { section, ..input.clone() });
    }
    basis::introduce(sheet, &input.section, &input.steel, CODE.into());
    sheet.heading(w::SECTION_PROPERTIES);
    let Rolled { form: Form::Pipe(pipe), gross, .. } = Rolled::record(sheet, sizes, input.wall, &input.given.gross)
    else {
        return Err(w::NOT_COLD_FORMED.into());
    };
    if !input.options.holes.is_empty() || input.sheeting.is_some() {
        return Err(w::PLAIN_TUBES_ONLY.into());
    }
    let steel = Material::record(sheet, &input.steel);
    sheet.covers(w::THICKNESS, pipe.thickness.at_most(amount(25.4, &unit::MM)), Reference::clause(CODE, "A1.1"))?;
    let mut applicability = Applicability { within: true };
    limits::of_steel(sheet, steel, Design::EffectiveWidth, &mut applicability);
    let tube = Tube {
        diameter: pipe.diameter,
        thickness: pipe.thickness,
        area: gross.area,
        gyration: gross.rx,
        modulus: gross.wex,
        steel,
        applicability,
    };

    let mut checking = Checking::start(sheet, input);
    checking.tension(sheet, |sheet, net| {
        tension::strength(
            sheet,
            (gross.area.into(), steel.fy),
            (least([gross.area].into_iter().chain(net)), steel.fu),
            applicability,
        )
    });
    checking.compression(sheet, |sheet, lengths| tube.compression(sheet, lengths));
    let is_stretched = checking.demands.acts(sheet, AXIAL, Sense::Negative);
    for (axis, (component, action)) in [(MX, FLEXURE_X), (MY, FLEXURE_Y)].into_iter().enumerate() {
        let strength = checking.limit_state(sheet, (component, &Sense::BOTH), (action, true), |sheet| {
            tube.flexure(sheet, action).map(|found| (found, found))
        });
        let tension_fibre = strength.filter(|_| is_stretched).map(|_| {
            let at = Reference::clause(CODE, "H1.1");
            let nominal = sheet.step(action.def("nt", w::TENSION_FIBRE_MOMENT), gross.wex * steel.fy, at);
            let (factors, at) = applicability.factors(flexure::FACTORS, at);
            sheet.tagged("t", |sheet| sheet.factored(action, nominal, factors, at))
        });
        checking.found.flexure[axis] =
            [strength.map(|strength| Flexural { strength, section: None, tension_fibre }); 2];
    }
    for (component, action) in [(VY, SHEAR_Y), (VX, SHEAR_X), (REACTION, BEARING)] {
        checking.refuse(sheet, component, action);
    }
    interactions::check(sheet, &checking, [steel.e * gross.ix, steel.e * gross.iy], false);
    Ok(())
}
