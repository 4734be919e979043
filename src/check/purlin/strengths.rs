//! The strengths of a beam's sections by their own standard, each put on the sheet once.

use std::collections::HashMap;

use super::section::Basis;
use crate::calc::prelude::*;
use crate::calc::record::Entry;
use crate::check::cold_formed::beams;
use crate::codes::actions::{FLEXURE_X, FLEXURE_Y, SHEAR_Y};
use crate::codes::aisi_s100::crippling::{self, Bearing, Case};
use crate::codes::aisi_s100::distortional::MomentGradient;
use crate::codes::aisi_s100::flexure::{self, Bent, Bracing, Local, Parts};
use crate::codes::aisi_s100::{self, CODE};
use crate::codes::cythye::connections::concentrated::{self, Profile};
use crate::codes::cythye::connections::{PUSH, weakest};
use crate::codes::cythye::members;
use crate::input::purlin;
use crate::section::centre_line::Axis;
use crate::section::net::Bending;
use crate::section::properties::Properties;

/// A section bent one way.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Way {
    pub section: usize,
    /// Whether the top is compressed.
    pub top: bool,
    /// Whether any kφ of sheathing acts on the compressed flange.
    pub sheathed: bool,
}

impl Way {
    pub fn bare(section: usize, top: bool) -> Way {
        Way { section, top, sheathed: false }
    }
}

/// A web over a support.
#[derive(Clone, Copy)]
pub struct Web {
    pub strength: Strength,
    /// The bearing's.
    pub length: Var,
    pub within_limits: bool,
}

#[derive(Clone)]
enum Prepared<'a> {
    Cold(Box<Bent<'a>>),
    Rolled(&'a members::Member, members::flexure::Bending),
}

/// An unbraced length, and its Cb.
pub type Unbraced = (Var, Expr);

/// Everything here is on one sheet; a copy serves a copy of that sheet.
#[derive(Clone)]
pub struct Strengths<'a> {
    pub sections: &'a [Basis],
    /// Whether every strength so far lies within the limits of its rule.
    pub within_limits: bool,
    /// Whether the section is skew, and nothing holds it sideways between its supports.
    pub is_free: bool,
    /// Whether local and distortional buckling are worked in full only once, and then left to the workbook.
    pub abridges: bool,
    has_worked: bool,
    prepared: HashMap<Way, Prepared<'a>>,
    braced_parts: HashMap<Way, Parts>,
    /// By Lb and Cb, in millionths.
    moments: HashMap<(Way, [i64; 2]), Strength>,
    section_moments: HashMap<Way, (Var, PerMethod<Var>)>,
    shears: HashMap<usize, Strength>,
    bearings: HashMap<(usize, bool), Web>,
}

impl<'a> Strengths<'a> {
    pub fn new(sections: &'a [Basis], bracing: purlin::Bracing) -> Self {
        let (prepared, braced_parts, moments, section_moments, shears, bearings) = Default::default();
        let (within_limits, is_free) = (true, sections[0].is_free(bracing));
        Strengths {
            sections,
            within_limits,
            is_free,
            abridges: false,
            has_worked: false,
            prepared,
            braced_parts,
            moments,
            section_moments,
            shears,
            bearings,
        }
    }

    /// Leaves only `results` and the headings of the lines from `start` on, if such steps are on the page already.
    fn abridge(&mut self, sheet: &mut Sheet, start: usize, results: impl IntoIterator<Item = Var>) {
        if !(self.abridges && std::mem::replace(&mut self.has_worked, true)) {
            return;
        }
        let results: Vec<usize> = results.into_iter().map(Var::id).collect();
        for at in start..sheet.lines().len() {
            match &sheet.lines()[at].entry {
                Entry::Heading { level: 2, .. } => {}
                Entry::Step(var) if results.contains(&var.id()) => {}
                _ => sheet.unprint(at..at + 1),
            }
        }
        sheet.note(w::PURLIN_ABRIDGED);
    }

    fn parts(&mut self, sheet: &mut Sheet, bent: &Bent, bracing: &Bracing) -> Result<Parts, NotCovered> {
        let parts = bent.parts(sheet, bracing)?;
        let is_global = |entry: &Entry| matches!(entry, Entry::Step(var) if var.id() == parts.global.id());
        let start = sheet.lines().iter().rposition(|line| is_global(&line.entry)).map_or(usize::MAX, |at| at + 1);
        let distortional = parts.distortional.into_iter().flat_map(<[Var; 2]>::from);
        self.abridge(sheet, start, [parts.local.strength].into_iter().chain(parts.local.modulus).chain(distortional));
        Ok(parts)
    }

    fn canonical(&self, Way { section, top, sheathed }: Way) -> Way {
        let basis = &self.sections[section];
        Way {
            section,
            top: top || basis.is_reversible(),
            sheathed: sheathed && matches!(basis, Basis::Cold(_, Some(_))),
        }
    }

    fn prepare(&mut self, sheet: &mut Sheet, way: Way) -> Result<Prepared<'a>, NotCovered> {
        let way @ Way { section, top, sheathed } = self.canonical(way);
        if let Some(known) = self.prepared.get(&way) {
            return Ok(known.clone());
        }
        let sections = self.sections;
        let prepared = match &sections[section] {
            Basis::Cold(member, bare) => {
                let member = bare.as_ref().filter(|_| !sheathed).unwrap_or(member);
                let bent = Bent::record(sheet, member, Bending { axis: Axis::X, positive: top })?;
                self.within_limits &= bent.applicability.within;
                Prepared::Cold(Box::new(bent))
            }
            Basis::Rolled(member) => {
                Prepared::Rolled(member, members::flexure::Bending::about_x(sheet, member, top, Default::default())?)
            }
        };
        self.prepared.insert(way, prepared.clone());
        Ok(prepared)
    }

    fn bent(&mut self, sheet: &mut Sheet, way: Way) -> Result<Box<Bent<'a>>, NotCovered> {
        match self.prepare(sheet, way)? {
            Prepared::Cold(bent) => Ok(bent),
            Prepared::Rolled(..) => Err(w::NOT_COLD_FORMED.into()),
        }
    }

    /// With continuous bracing if there is no `unbraced` length.
    pub fn moment(
        &mut self,
        sheet: &mut Sheet,
        action: Action,
        way: Way,
        unbraced: Option<Unbraced>,
    ) -> Result<Strength, NotCovered> {
        let sizes = unbraced.as_ref().map_or([0.0; 2], |(length, cb)| [length.value(), cb.value()]);
        let key = (self.canonical(way), sizes.map(|size| (size * 1e6).round() as i64));
        if let Some(known) = self.moments.get(&key) {
            return Ok(*known);
        }
        let strength = match self.prepare(sheet, way)? {
            Prepared::Rolled(member, bending) => {
                let (length, cb) = unbraced.unzip();
                bending.strength(sheet, member, action, length, &cb.unwrap_or(number(1.0)))?
            }
            Prepared::Cold(bent) => {
                let is_braced = unbraced.is_none();
                let (length, cb) = unbraced.unwrap_or_else(|| {
                    let zero = |sheet: &mut Sheet| sheet.step(mm("L_b", w::UNBRACED_LENGTH), 0.0, Reference::MECHANICS);
                    (sheet.unprinted(zero), number(1.0))
                });
                let mut parts = self.parts(sheet, &bent, &between(length, cb))?;
                if let Some(member) = self.sections[way.section].cold().filter(|_| self.is_free) {
                    parts.global = freely_bent(sheet, member, parts.global);
                }
                self.braced_parts.extend(is_braced.then_some((key.0, parts)));
                bent.strength(sheet, action, &parts).and_then(|strength| sheet.report(strength))?
            }
        };
        self.moments.insert(key, strength);
        Ok(strength)
    }

    /// Mnlo and Malo of a cold-formed section.
    pub fn section_moment(&mut self, sheet: &mut Sheet, way: Way) -> Result<(Var, PerMethod<Var>), NotCovered> {
        let (way, at) = (self.canonical(way), Reference::chapter(CODE, "H"));
        if let Some(known) = self.section_moments.get(&way) {
            return Ok(*known);
        }
        let bent = self.bent(sheet, way)?;
        let (start, braced) = (sheet.lines().len(), self.braced_parts.get(&way).copied());
        let Local { strength: nominal, modulus, .. } = bent.section_strength(sheet, braced.as_ref())?;
        if braced.is_none() {
            self.abridge(sheet, start, [nominal].into_iter().chain(modulus));
        }
        let (factors, at) = bent.applicability.factors(flexure::FACTORS, at);
        let found = (nominal, sheet.factored(Action { axis: "lo", ..FLEXURE_X }, nominal, factors, at));
        self.section_moments.insert(way, found);
        Ok(found)
    }

    /// I6.2.1, with the bottom flange compressed.
    pub fn under_uplift(
        &mut self,
        sheet: &mut Sheet,
        action: Action,
        section: usize,
        factor: Expr,
    ) -> Result<Strength, NotCovered> {
        let (nominal, _) = self.section_moment(sheet, Way::bare(section, false))?;
        let strength = self.bent(sheet, Way::bare(section, false))?.under_uplift(sheet, action, factor, nominal)?;
        sheet.report(strength)
    }

    /// The available moment of section 0 about y, in its weaker sense.
    pub fn sideways(&mut self, sheet: &mut Sheet, length: Var) -> Result<PerMethod<Expr>, NotCovered> {
        let (sections, mut found) = (self.sections, Vec::new());
        match &sections[0] {
            Basis::Rolled(member) => {
                let bending = members::flexure::Bending::about_y(sheet, member)?;
                found.push(bending.strength(sheet, member, FLEXURE_Y, Some(length), &number(1.0))?);
            }
            Basis::Cold(member, bare) => {
                let member = bare.as_ref().unwrap_or(member);
                let is_one = beams::is_reversible(member, Axis::Y);
                for positive in [true, false].into_iter().take(if is_one { 1 } else { 2 }) {
                    let bending = Bending { axis: Axis::Y, positive };
                    let action = if is_one { FLEXURE_Y } else { beams::action_of(bending) };
                    let bent = Bent::record(sheet, member, bending)?;
                    let parts = self.parts(sheet, &bent, &between(length, number(1.0)))?;
                    found.push(bent.strength(sheet, action, &parts).and_then(|strength| sheet.report(strength))?);
                }
            }
        }
        Ok(PerMethod::new(|method| least(found.iter().map(|strength| strength.available[method]))))
    }

    pub fn shear(&mut self, sheet: &mut Sheet, section: usize) -> Result<Strength, NotCovered> {
        if let Some(known) = self.shears.get(&section) {
            return Ok(*known);
        }
        let strength = match &self.sections[section] {
            Basis::Cold(member, _) => aisi_s100::shear::strength(sheet, member, Axis::Y, None)?.strength,
            Basis::Rolled(member) => members::shear::along_y(sheet, member, None, None).strength(sheet, SHEAR_Y)?,
        };
        self.shears.insert(section, strength);
        Ok(strength)
    }

    pub fn bearing(
        &mut self,
        sheet: &mut Sheet,
        section: usize,
        is_end: bool,
        (length, fastened): (f64, bool),
    ) -> Result<Web, NotCovered> {
        if let Some(known) = self.bearings.get(&(section, is_end)) {
            return Ok(*known);
        }
        let (case, tag) = if is_end { (Case::Eof, "1") } else { (Case::Iof, "2") };
        let found = sheet.tagged(tag, |sheet| match &self.sections[section] {
            Basis::Cold(member, _) => {
                let bearing = Bearing { case, length, fastened, overhang: None, hole_distance: None };
                let found = crippling::strength(sheet, member, bearing)?;
                Ok(Web { strength: found.strength, length: found.length, within_limits: found.applicability.within })
            }
            Basis::Rolled(member) => rolled_web(sheet, member, is_end, length),
        })?;
        self.bearings.insert((section, is_end), found);
        Ok(found)
    }

    /// EI of section 0 for deflections, in its softer sense.
    pub fn stiffness(&mut self, sheet: &mut Sheet) -> Result<Expr, NotCovered> {
        let basis = &self.sections[0];
        let modulus = match basis {
            Basis::Rolled(member) => return Ok(member.e * basis.inertia()),
            Basis::Cold(member, _) => member.steel.e,
        };
        let mut inertias = Vec::new();
        for top in [true, false].into_iter().take(if basis.is_reversible() { 1 } else { 2 }) {
            inertias.push(self.bent(sheet, Way::bare(0, top))?.service_inertia(sheet, None)?);
        }
        let share = basis.cold().filter(|_| self.is_free).map(|member| free_share(sheet, &member.gross));
        Ok(share.map_or(number(1.0), Expr::from) * modulus * least(inertias))
    }
}

/// The share of Ix that is left to a section that is free to move sideways.
fn free_share(sheet: &mut Sheet, gross: &Properties) -> Var {
    let share = 1.0 - gross.ixy.squared() / (gross.ix * gross.iy);
    sheet.step(ratio("k_xy", w::PURLIN_FREE_SHARE), share, Reference::MECHANICS)
}

/// `global`, or less if such a section first yields at the corners of its web.
fn freely_bent(sheet: &mut Sheet, member: &aisi_s100::Member, global: Var) -> Var {
    let (gross, statics) = (&member.gross, Reference::MECHANICS);
    sheet.subheading(w::PURLIN_FREE_BENDING);
    sheet.assume(w::PURLIN_FREE_STRENGTH);
    let off_centre = match gross.centroid[0].is(0.0) {
        true => number(0.0),
        false => abs(&gross.ixy * &gross.centroid[0]) / gross.iy,
    };
    let modulus = free_share(sheet, gross) * gross.ix / (gross.ix / gross.wex + off_centre);
    let modulus = sheet.step(mm3("W_xy", w::PURLIN_FREE_MODULUS), modulus, statics);
    sheet.step(knm("M_ne,xy", w::GLOBAL_STRENGTH), min(global, modulus * member.steel.fy), statics)
}

/// 13.9.2 and 13.9.3, at the very end of the beam or well away from it.
fn rolled_web(sheet: &mut Sheet, member: &members::Member, is_end: bool, length: f64) -> Result<Web, NotCovered> {
    let profile = Profile::of(&member.section, member.fy, member.e).ok_or(w::PURLIN_BEARING_NEEDS_I)?;
    let distance = if is_end { number(0.0) } else { 2.0 * profile.d };
    let distance = sheet.step(mm("y", w::FORCE_END_DISTANCE), distance, Reference::MECHANICS);
    let length = sheet.input(mm("l_b", w::FORCE_BEARING_LENGTH), length);
    let bearing = concentrated::Bearing { distance, length };
    let action = Action { key: "web_bearing", name: w::PURLIN_WEB_BEARING, ..PUSH };
    let states = [profile.web_yielding(sheet, bearing), profile.web_crippling(sheet, bearing)];
    Ok(Web { strength: weakest(sheet, action, &states)?, length, within_limits: true })
}

fn between(length: Var, cb: Expr) -> Bracing {
    Bracing { lateral: length, twist: length, cb, ctf: number(1.0), gradient: MomentGradient::None }
}
