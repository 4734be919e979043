//! E3.1: the effective section under uniform compression.

use super::effective_width::{self as width, FULLY_EFFECTIVE, FlangeWidth, STIFFENED, UNSTIFFENED};
use super::{Member, appendix, clause};
use crate::calc::prelude::*;
use crate::section::channel::Flange;

#[derive(Clone, Debug)]
pub struct EffectiveArea {
    pub web: Var,
    /// For each of `Channel::flanges`.
    pub flanges: Vec<EffectiveFlange>,
    pub area: Var,
}

#[derive(Clone, Debug)]
pub struct EffectiveFlange {
    pub flange: FlangeWidth,
    pub lip: Option<Var>,
}

pub fn at_stress(sheet: &mut Sheet, member: &Member, f: Var) -> Result<EffectiveArea, NotCovered> {
    let shape = &member.shape;
    sheet.caption(w::WEB);
    let web = sheet.tagged("w", |sheet| width::plate(sheet, member, shape.web.flat, STIFFENED, f));

    let (mut flanges, mut lost) = (Vec::new(), shape.web.flat - web);
    let count = if shape.has_equal_flanges() { 2.0 } else { 1.0 };
    for flange in shape.flanges() {
        let found = sheet.tagged(flange.tag, |sheet| flange_and_lip(sheet, member, flange, f))?;
        lost = lost + count * (flange.wall.flat - found.flange.effective);
        if let Some((lip, effective)) = flange.lip.as_ref().zip(found.lip) {
            lost = lost + count * (lip.wall.flat - effective);
        }
        flanges.push(found);
    }
    sheet.caption(w::EFFECTIVE_SECTION);
    let area = sheet.step(mm2("A_e", w::EFFECTIVE_AREA), member.gross.area - shape.thickness * lost, clause("E3.1"));
    Ok(EffectiveArea { web, flanges, area })
}

fn flange_and_lip(sheet: &mut Sheet, member: &Member, flange: &Flange, f: Var) -> Result<EffectiveFlange, NotCovered> {
    sheet.caption(flange.name);
    let found = width::flange(sheet, member, flange, f)?;
    let lip = flange.lip.as_ref().map(|lip| {
        sheet.caption(flange.lip_name);
        let own = sheet.tagged("d", |sheet| width::plate(sheet, member, lip.wall.flat, UNSTIFFENED, f));
        width::reduced_lip(sheet, own, &found)
    });
    Ok(EffectiveFlange { flange: found, lip })
}

/// The uniform stresses, at most Fy, up to which the web, both flanges and both lips lose nothing.
#[derive(Clone, Copy, Debug)]
pub struct FullStresses {
    pub web: Var,
    pub flange: Var,
    pub lip: Option<Var>,
}

pub fn full_stresses(sheet: &mut Sheet, member: &Member) -> FullStresses {
    let Member { shape, steel, .. } = member;
    let def =
        |symbol: &'static str, element: &'static Word| mpa(symbol, Text::fill(w::FULL_STRESS_OF, [element.into()]));
    let fcrl = sheet.unprinted(|s| s.tagged("w", |s| width::buckling_stress(s, member, shape.web.flat, STIFFENED)));
    let web = sheet.step(def("f_w", w::WEB), min(number(FULLY_EFFECTIVE).squared() * fcrl, steel.fy), appendix("1.1"));

    // A lip's adequacy, and with it the flange's k, depends on the stress, so these two are searched for.
    let mut depends = vec![steel.fy, steel.e, steel.mu, shape.thickness];
    for flange in shape.flanges() {
        depends.extend(flange.lip.iter().flat_map(|lip| [lip.length, lip.wall.flat]).chain([flange.wall.flat]));
    }
    let mut search = |def: Def, is_whole: fn(&Flange, &EffectiveFlange) -> bool| {
        let stress = sheet.search(&def, 0.0, steel.fy.value(), |sheet, f| {
            shape
                .flanges()
                .all(|flange| flange_and_lip(sheet, member, flange, f).is_ok_and(|found| is_whole(flange, &found)))
        });
        sheet.solved(def, stress, w::BY_BISECTION, &depends, appendix("1"))
    };
    let flange =
        search(def("f_f", w::FLANGE), |flange, found| found.flange.effective.at_least(flange.wall.flat).holds());
    let lip = shape.flanges().any(|flange| flange.lip.is_some()).then(|| {
        search(def("f_d", w::LIP), |flange, found| {
            flange.lip.as_ref().zip(found.lip).is_none_or(|(lip, effective)| effective.at_least(lip.wall.flat).holds())
        })
    });
    FullStresses { web, flange, lip }
}
