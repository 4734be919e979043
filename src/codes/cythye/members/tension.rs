//! Chapter 7: axial tension.

use super::net_area::{self, Connection, Holed, Through};
use super::{FACTORS, Member, RUPTURE_FACTORS};
use crate::calc::prelude::*;
use crate::codes::actions::{RUPTURE, TENSION, YIELDING, state};
use crate::codes::cythye::block_shear::{self, BLOCK_SHEAR, Block};
use crate::codes::cythye::{clause, eq};
use crate::codes::steel::Steel;
use crate::section::rolled::Form;

/// 7.1.1.
pub const SLENDERNESS_LIMIT: f64 = 300.0;

const SHEAR_RUPTURE: LimitState = state("shear-rupture", w::ROLLED_SHEAR_RUPTURE, w::MARK_RUPTURE);
pub const BEARING: LimitState = state("bearing", w::ROLLED_BEARING, w::MARK_YIELDING);

/// How a tie is held at its ends.
#[derive(Clone, Debug, Default)]
pub struct Ends {
    pub connection: Option<Connection>,
    pub blocks: Vec<Tearing>,
    pub pin: Option<Pin>,
    pub threaded: bool,
}

/// A block that may tear out of the member or its gusset.
#[derive(Clone, Copy, Debug)]
pub struct Tearing {
    pub thickness: f64,
    pub shear: Planes,
    pub tension: Planes,
    pub uniformity: f64,
    /// If it is not the member's.
    pub steel: Option<Steel>,
}

#[derive(Clone, Copy, Debug)]
pub struct Planes {
    pub count: f64,
    pub length: f64,
    /// In each plane.
    pub holes: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Pin {
    pub diameter: f64,
    /// From the edge of the hole to the plate's end, to its side and to a cut corner.
    pub end: f64,
    pub side: f64,
    pub corner: Option<f64>,
}

#[derive(Clone, Copy, Debug)]
pub struct Tie {
    pub strength: Strength,
    pub yielding: PerMethod<Var>,
    /// Of the net section.
    pub rupture: PerMethod<Var>,
}

/// The limit states so far, each with its own factors.
#[derive(Default)]
struct Limits(Vec<(Var, PerMethod<Var>, LimitState)>);

impl Limits {
    fn add(
        &mut self,
        sheet: &mut Sheet,
        tag: &str,
        state: LimitState,
        nominal: impl FnOnce(&mut Sheet, Def) -> Var,
    ) -> PerMethod<Var> {
        let factors = if state == YIELDING { FACTORS } else { RUPTURE_FACTORS };
        sheet.tagged(tag, |sheet| {
            let nominal = nominal(sheet, TENSION.nominal());
            let available = sheet.factored(TENSION, nominal, factors, sheet.quantity(nominal).reference);
            self.0.push((nominal, available, state));
            available
        })
    }
}

pub fn strength(sheet: &mut Sheet, member: &Member, holes: Option<Holed>, ends: &Ends) -> Result<Tie, NotCovered> {
    let (area, fu, mut limits) = (member.section.gross.area, member.tensile_stress()?, Limits::default());
    sheet.subheading(w::YIELDING);
    let yielding = limits.add(sheet, "y", YIELDING, |sheet, def| sheet.step(def, member.fy * area, eq("7.2")));

    sheet.subheading(w::RUPTURE);
    let rupture = match (ends.pin, &member.section.form) {
        (Some(pin), Form::Plate { depth, thickness }) => {
            pinned(sheet, member, &mut limits, pin, [*depth, *thickness, fu])
        }
        _ if ends.threaded => {
            limits.add(sheet, "r", RUPTURE, |sheet, def| sheet.step(def, 0.75 * fu * area, clause("13.3.4")))
        }
        _ => {
            let effective = effective_area(sheet, member, holes, ends.connection)?;
            limits.add(sheet, "r", RUPTURE, |sheet, def| sheet.step(def, fu * effective, eq("7.3")))
        }
    };
    if ends.blocks.is_empty() && ends.pin.is_none() && !ends.threaded {
        sheet.not_checked(w::ROLLED_BLOCK_UNCHECKED);
    }
    for (at, tearing) in ends.blocks.iter().enumerate() {
        sheet.subheading(w::BLOCK_SHEAR);
        let tag = if ends.blocks.len() > 1 { format!("b{}", at + 1) } else { "b".into() };
        let (block, [fy, fu]) = sheet.tagged(&tag, |sheet| tearing.record(sheet, [member.fy, fu], holes))?;
        limits.add(sheet, &tag, BLOCK_SHEAR, |sheet, def| block_shear::nominal(sheet, def, &block, fy, fu));
    }

    sheet.subheading(w::ROLLED_TENSILE_STRENGTH);
    let found = sheet.both(|sheet, method| {
        let candidates: Vec<_> = limits.0.iter().map(|(_, available, state)| (available[method], *state)).collect();
        sheet.governing(TENSION.available(method), &candidates, clause("7.2"))
    });
    let governs = limits.0.iter().find(|(_, available, _)| available.ydkt.value() == found.ydkt.0.value());
    let (nominal, _, governing) = *governs.unwrap_or(&limits.0[0]);
    let available = PerMethod::new(|method| found[method].0);
    Ok(Tie { strength: sheet.report(Strength { action: TENSION, nominal, available, governing })?, yielding, rupture })
}

fn effective_area(
    sheet: &mut Sheet,
    member: &Member,
    holes: Option<Holed>,
    connection: Option<Connection>,
) -> Result<Var, NotCovered> {
    let gusset = connection.filter(|it| it.through == Through::Gusset).and_then(|it| it.gusset);
    let net = net_area::net_area(sheet, member, holes, gusset);
    sheet.covers(w::NET_AREA, net.above(0.0), clause("5.4.3"))?;
    let factor = match connection {
        Some(connection) => connection.shear_lag(sheet, member)?.into(),
        None => {
            sheet.assume(if holes.is_some() { w::ROLLED_NO_CONNECTION } else { w::ROLLED_NO_HOLES });
            fixed(1.0, 1)
        }
    };
    Ok(sheet.step(mm2("A_e", w::ROLLED_EFFECTIVE_NET_AREA), factor * net, eq("7.1")))
}

impl Tearing {
    /// The block's areas, and its Fy and Fu.
    fn record(&self, sheet: &mut Sheet, own: [Var; 2], holes: Option<Holed>) -> Result<(Block, [Var; 2]), NotCovered> {
        let at = clause("13.4.3");
        let t = sheet.input(mm("t", w::ROLLED_BLOCK_THICKNESS), self.thickness);
        let mut planes = |planes: Planes, symbol: &'static str, phrase: &'static Word| {
            let length = sheet.input(mm(symbol, phrase), planes.length);
            let lost = sum(holes.map(|holes| planes.holes * holes.hole));
            [planes.count * length * t, planes.count * (length - lost) * t]
        };
        let [gross, net] = planes(self.shear, "l_v", w::ROLLED_SHEAR_PLANE);
        let [_, across] = planes(self.tension, "l_t", w::ROLLED_TENSION_PLANE);
        let block = Block {
            gross_shear: sheet.step(mm2("A_gv", w::ROLLED_GROSS_SHEAR_AREA), gross, at),
            net_shear: sheet.step(mm2("A_nv", w::ROLLED_NET_SHEAR_AREA), net, at),
            net_tension: sheet.step(mm2("A_nt", w::ROLLED_NET_TENSION_AREA), across, at),
            uniformity: fixed(self.uniformity, 1),
        };
        if !sheet.guard(w::NET_AREA, block.net_shear.above(0.0).and(block.net_tension.above(0.0))) {
            return Err(NotCovered(Text::fill(w::NOT_A_NUMBER, [w::BLOCK_SHEAR.into()])));
        }
        let Some(steel) = self.steel else { return Ok((block, own)) };
        let steel = steel.at_thickness(self.thickness, false)?;
        let fu = steel.fu.ok_or(NotCovered::from(w::ROLLED_FU_MISSING))?;
        Ok((
            block,
            [sheet.input(mpa("F_y", w::YIELD_STRESS), steel.fy), sheet.input(mpa("F_u", w::TENSILE_STRESS), fu)],
        ))
    }
}

/// 13.10; gives the strength in tensile rupture.
fn pinned(
    sheet: &mut Sheet,
    member: &Member,
    limits: &mut Limits,
    pin: Pin,
    [width, t, fu]: [Var; 3],
) -> PerMethod<Var> {
    let d = sheet.input(mm("d_p", w::ROLLED_PIN_DIAMETER), pin.diameter);
    let a = sheet.input(mm("a", w::ROLLED_PIN_END), pin.end);
    let b = sheet.input(mm("b", w::ROLLED_PIN_SIDE), pin.side);
    let be = min(2.0 * t + amount(16.0, &unit::MM), b);
    let be = sheet.step(mm("b_e", w::ROLLED_PIN_WIDTH), be, clause("13.10.1"));
    let rupture = limits.add(sheet, "r", RUPTURE, |sheet, def| sheet.step(def, fu * 2.0 * t * be, eq("13.30")));

    sheet.subheading(w::ROLLED_SHEAR_RUPTURE);
    let sheared = sheet.step(mm2("A_sf", w::ROLLED_NET_SHEAR_AREA), 2.0 * t * (a + d / 2.0), eq("13.32"));
    limits.add(sheet, "v", SHEAR_RUPTURE, |sheet, def| sheet.step(def, 0.6 * fu * sheared, eq("13.31")));
    sheet.subheading(w::ROLLED_BEARING);
    let contact = sheet.step(mm2("A_pb", w::ROLLED_BEARING_AREA), d * t, clause("13.6"));
    limits.add(sheet, "p", BEARING, |sheet, def| sheet.step(def, 1.8 * member.fy * contact, eq("13.21a")));

    sheet.subheading(w::ROLLED_PIN_GEOMETRY);
    let at = clause("13.10.2");
    sheet.require(w::ROLLED_PIN_END, a.at_least(4.0 * be / 3.0), at);
    sheet.require(w::ROLLED_WIDTH, width.at_least(2.0 * be + d), at);
    if let Some(corner) = pin.corner {
        let c = sheet.input(mm("c", w::ROLLED_PIN_CORNER), corner);
        sheet.require(w::ROLLED_PIN_CORNER, c.at_least(a), at);
    }
    rupture
}
