//! E3.1: the effective section under uniform compression.

use super::effective_width::{self as width, FULLY_EFFECTIVE, FlangeWidth, STIFFENED, UNSTIFFENED};
use super::{Member, appendix, clause, eq};
use crate::calc::figure::Figure;
use crate::calc::prelude::*;
use crate::section::centre_line::Gap;
use crate::section::channel::{Channel, Flange};
use crate::section::sketch;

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
    let Some(shape) = &member.channel else { return of_box(sheet, member, f) };
    sheet.caption(w::WEB);
    let web = sheet.tagged("w", |sheet| web(sheet, member, shape, f))?;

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
    let found = EffectiveArea { web, flanges, area };
    if area.value() < member.gross.area.value() {
        sheet.figure(drawing(member, shape, &found));
    }
    Ok(found)
}

fn drawing(member: &Member, shape: &Channel, found: &EffectiveArea) -> Figure {
    let (web, flat) = (shape.web_leg(), |leg: usize| member.line.legs[leg].flat.value());
    let mut gaps = vec![Gap { leg: web, from: found.web.value() / 2.0, to: flat(web) - found.web.value() / 2.0 }];
    for (top, EffectiveFlange { flange, lip }) in
        [(true, &found.flanges[0]), (false, &found.flanges[found.flanges.len() - 1])]
    {
        // Measured from the web's side, which for the bottom flange is its end.
        let mut gap = |steps: usize, from: f64, short_of_tip: f64| {
            let leg = if top { web + steps } else { web - steps };
            gaps.push(if top {
                Gap { leg, from, to: flat(leg) - short_of_tip }
            } else {
                Gap { leg, from: short_of_tip, to: flat(leg) - from }
            });
        };
        let beside_lip = lip.map_or(0.0, |_| flange.effective.value() / 2.0 * flange.adequacy.value());
        gap(1, flange.effective.value() - beside_lip, beside_lip);
        lip.iter().for_each(|lip| gap(2, lip.value(), 0.0));
    }
    Figure { items: sketch::walls(&member.line, &gaps), caption: Some(w::EFFECTIVE_SECTION_CAPTION.into()) }
}

fn of_box(sheet: &mut Sheet, member: &Member, f: Var) -> Result<EffectiveArea, NotCovered> {
    member.holes.iter().try_for_each(|holes| holes.in_web(member).map(|_| ()))?;
    let widths = member.line.legs.iter().enumerate().map(|(at, leg)| {
        sheet.caption(leg.name.clone());
        (leg.flat, sheet.tagged(&(at + 1).to_string(), |sheet| width::plate(sheet, member, leg.flat, STIFFENED, f)))
    });
    let widths: Vec<(Var, Var)> = widths.collect();
    let lost = sum(widths.iter().map(|&(flat, effective)| flat - effective));
    let area = sheet.step(mm2("A_e", w::EFFECTIVE_AREA), member.gross.area - member.thickness() * lost, clause("E3.1"));
    Ok(EffectiveArea { web: widths[0].1, flanges: Vec::new(), area })
}

/// The effective width of a uniformly compressed web: 1.1, or 1.1.1 with holes. A round hole beyond the limits of its
/// own rule is taken as any other.
pub fn web(sheet: &mut Sheet, member: &Member, shape: &Channel, f: Var) -> Result<Var, NotCovered> {
    let (w, at, def) = (shape.web.flat, appendix("1.1.1"), mm("b_e", w::EFFECTIVE_WIDTH));
    let Some(row) = member.holes.as_ref().map(|holes| holes.in_web(member)).transpose()? else {
        return Ok(width::plate(sheet, member, w, STIFFENED, f));
    };
    let (hole, millimetres) = (row.depth, |value: f64| amount(value, &unit::MM));
    let round_limits = (hole / w)
        .at_most(0.5)
        .and((w / shape.thickness).at_most(70.0))
        .and(row.spacing.at_least(max(0.5 * w, 3.0 * hole)));
    if row.is_round() && sheet.decide(w::ROUND_HOLE_LIMITS, round_limits, at) {
        let lambda = width::slenderness(sheet, member, w, STIFFENED, f);
        let reduced = w * (1.0 - 0.22 / lambda - 0.8 * hole / w + 0.085 * hole / (w * lambda)) / lambda;
        return Ok(sheet
            .choose(def)
            .when(lambda.at_most(FULLY_EFFECTIVE), w - hole, eq("1.1.1-1"))
            .otherwise(min(reduced, w - hole), eq("1.1.1-2")));
    }
    sheet.covers(w::HOLE_SPACING, row.spacing.at_least(millimetres(609.6)), at)?;
    sheet.covers(w::HOLE_DEPTH, hole.at_most(millimetres(63.5)), at)?;
    sheet.covers(w::HOLE_LENGTH, row.length.at_most(millimetres(114.3)), at)?;
    sheet.covers(w::HOLE_TO_WEB, (hole / shape.depth).at_most(0.5), at)?;
    row.clear_of_end(sheet, millimetres(254.0), at)?;
    let strip = sheet.step(mm("w_s", w::STRIP_BESIDE_HOLE), (w - hole) / 2.0, at);
    let strip = sheet.tagged("s", |sheet| width::plate(sheet, member, strip, UNSTIFFENED, f));
    Ok(sheet.step(def, 2.0 * strip, at))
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

pub fn full_stresses(sheet: &mut Sheet, member: &Member, shape: &Channel) -> FullStresses {
    let steel = member.steel;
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
