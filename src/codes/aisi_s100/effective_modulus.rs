//! F3.1: the effective section in bending, with its neutral axis iterated.

use super::effective_width::{self as width, FlangeWidth, STIFFENED, UNSTIFFENED};
use super::gradient::{Gradient, Ineffective};
use super::{Member, appendix, clause, effective_area};
use crate::calc::figure::{Figure, Item};
use crate::calc::prelude::*;
use crate::section::centre_line::Axis;
use crate::section::channel::{Channel, Flange};
use crate::section::net::{self, Bending, Loss, Reduced};
use crate::section::sketch;

const AT: Reference = clause("F3.1");

/// The stress that is held at an extreme fibre.
#[derive(Clone, Copy, Debug)]
pub enum Held {
    Compression(Var),
    Tension(Var),
}

/// `centroid` is the gross centroid's depth from the compression fibre.
pub fn at_stress(
    sheet: &mut Sheet,
    member: &Member,
    bending: Bending,
    centroid: Var,
    held: Held,
) -> Result<Reduced, NotCovered> {
    if let Some(holes) = &member.holes {
        holes.in_web(member)?;
        if bending.axis == Axis::X {
            holes.in_c_web(sheet, member, appendix("1.1.3"))?;
        }
    }
    let def = mm("z_c", w::NEUTRAL_AXIS);
    let mut refusal = NotCovered::from(w::AXIS_DOES_NOT_SETTLE);
    let mut pass = |sheet: &mut Sheet, depth: Var| {
        let found =
            Pass::new(sheet, member, bending, depth, held).losses(sheet).map_err(|reason| refusal = reason).ok()?;
        sheet.caption(w::EFFECTIVE_SECTION);
        Some((net::reduced(sheet, &member.line, &member.gross, bending, centroid, &found), found))
    };
    let depth =
        sheet.iterate(&def, centroid.value(), |sheet, depth| pass(sheet, depth).map(|(reduced, _)| reduced.depth));
    // Without a solution, the first pass shows what stands in the way.
    let trial = sheet.solved(def, depth.unwrap_or(centroid.value()), w::BY_ITERATION, &[], AT);
    let Some((reduced, losses)) = pass(sheet, trial).filter(|_| depth.is_some()) else { return Err(refusal) };
    sheet.agrees(reduced.depth, trial);
    if losses.iter().any(|loss| loss.length.value() > 0.0) {
        sheet.figure(drawing(member, bending, trial.value(), &losses));
    }
    Ok(reduced)
}

fn drawing(member: &Member, bending: Bending, depth: f64, losses: &[Loss]) -> Figure {
    let (line, across) = (&member.line, bending.across() as usize);
    let level = if bending.positive {
        line.extent.high[across].value() - depth
    } else {
        line.extent.low[across].value() + depth
    };
    let margin = 0.15 * line.extent.size(bending.axis);
    let end = |along: f64| bending.axis.pick([along, level], [level, along]);
    let (from, to) =
        (end(line.extent.low[1 - across].value() - margin), end(line.extent.high[1 - across].value() + margin));
    let mut items = sketch::walls(line, &net::gaps(losses));
    items.push(Item::Axis { from, to, label: Text::symbol("z_e"), minor: false });
    Figure { items, caption: Some(w::EFFECTIVE_SECTION_CAPTION.into()) }
}

/// One round of the iteration.
struct Pass<'a> {
    member: &'a Member,
    bending: Bending,
    /// Of the neutral axis.
    depth: Var,
    extreme: Var,
}

/// A flat with some compression in it.
struct Flat {
    leg: usize,
    width: Var,
    peak: Var,
    /// `None` under uniform stress.
    gradient: Option<Gradient>,
    peak_at_start: bool,
}

impl Flat {
    /// A stretch that begins `start` from the more compressed end.
    fn loss(&self, Ineffective { start, length }: Ineffective) -> Loss {
        self.loss_from(self.peak_at_start, start, length)
    }

    fn loss_from(&self, from_start: bool, start: Expr, length: Var) -> Loss {
        Loss {
            leg: self.leg,
            middle: if from_start { start + length / 2.0 } else { self.width - start - length / 2.0 },
            length,
        }
    }
}

fn lost(sheet: &mut Sheet, length: Expr) -> Var {
    sheet.step(mm("Δb", w::LOST_WIDTH), length, AT)
}

impl<'a> Pass<'a> {
    fn new(sheet: &mut Sheet, member: &'a Member, bending: Bending, depth: Var, held: Held) -> Pass<'a> {
        let extreme = match held {
            Held::Compression(stress) => stress,
            Held::Tension(stress) => {
                let total = bending.depth_of(
                    &member.line,
                    if bending.positive { &member.line.extent.low } else { &member.line.extent.high }
                        [bending.across() as usize]
                        .clone(),
                );
                sheet.step(mpa("f_c", w::EXTREME_STRESS), stress * depth / (total - depth), AT)
            }
        };
        Pass { member, bending, depth, extreme }
    }

    fn depth_at(&self, leg: usize, at_start: bool) -> Expr {
        let line = &self.member.line;
        let distance = if at_start { number(0.0) } else { line.legs[leg].flat.into() };
        self.bending.depth_of(line, line.coordinate(leg, self.bending.across(), distance))
    }

    fn is_compressed(&self, sheet: &mut Sheet, leg: usize, at_start: bool) -> bool {
        sheet.guard(w::IN_COMPRESSION, self.depth_at(leg, at_start).below(self.depth))
    }

    /// The stresses at the ends of a flat; one that lies level takes that of its outer face.
    fn flat(&self, sheet: &mut Sheet, leg: usize, tag: &str) -> Option<Flat> {
        let own = &self.member.line.legs[leg];
        let (rise, t) =
            (self.bending.sign() * own.direction[self.bending.across() as usize].value(), self.member.thickness());
        let peak_at_start = rise <= 0.0;
        if !self.is_compressed(sheet, leg, peak_at_start) {
            return None;
        }
        sheet.caption(own.name.clone());
        let stress = |sheet: &mut Sheet, number: &str, depth: Expr| {
            sheet.tagged(tag, |sheet| {
                let depth = sheet.step(mm(format!("z_{number}"), w::DEPTH_OF_EDGE), depth, Reference::MECHANICS);
                sheet.step(mpa(format!("f_{number}"), w::EDGE_STRESS), self.extreme * (1.0 - depth / self.depth), AT)
            })
        };
        let (width, top) = (own.flat, self.depth_at(leg, peak_at_start));
        if rise == 0.0 {
            let peak = if sheet.guard(w::IN_COMPRESSION, top.at_most(t)) {
                self.extreme
            } else {
                stress(sheet, "1", top - t / 2.0)
            };
            return Some(Flat { leg, width, peak, gradient: None, peak_at_start });
        }
        let (f1, f2) = (stress(sheet, "1", top), stress(sheet, "2", self.depth_at(leg, !peak_at_start)));
        Some(Flat { leg, width, peak: f1, gradient: Some(Gradient { width, f1, f2 }), peak_at_start })
    }

    fn losses(&self, sheet: &mut Sheet) -> Result<Vec<Loss>, NotCovered> {
        let (line, mut losses) = (&self.member.line, Vec::new());
        let Some(channel) = &self.member.channel else {
            for leg in 0..line.legs.len() {
                let (tag, proportion) =
                    ((leg + 1).to_string(), line.legs[leg].span / line.legs[(leg + 1) % line.legs.len()].span);
                losses.extend(
                    self.flat(sheet, leg, &tag)
                        .map(|flat| sheet.tagged(&tag, |sheet| self.stiffened(sheet, &flat, proportion))),
                );
            }
            return Ok(losses);
        };
        let (web, last) = (channel.web_leg(), line.legs.len() - 1);
        losses.extend(self.flange(sheet, channel, true)?);
        if line.symmetry.is_about(self.bending.across()) {
            let mirrored = |loss: &Loss| Loss {
                leg: last - loss.leg,
                middle: line.legs[loss.leg].flat - &loss.middle,
                length: loss.length,
            };
            losses.extend(losses.iter().map(mirrored).collect::<Vec<_>>());
        } else {
            let tag = if losses.is_empty() || !channel.has_equal_flanges() { "" } else { "2" };
            losses.extend(sheet.tagged(tag, |sheet| self.flange(sheet, channel, false))?);
        }
        let hole = self
            .member
            .holes
            .as_ref()
            .map(|holes| holes.in_web(self.member).map(|row| (row, &holes.losses[0])))
            .transpose()?;
        let Some(flat) = self.flat(sheet, web, "w") else {
            return Ok(losses.into_iter().chain(hole.map(|(_, hole)| hole.clone())).collect());
        };
        sheet.tagged("w", |sheet| {
            let proportion = channel.depth / channel.compressed(self.bending.positive).width;
            match (hole, flat.gradient) {
                (None, _) => losses.push(self.stiffened(sheet, &flat, proportion)),
                (Some((row, _)), Some(gradient)) => {
                    losses.extend(self.holed_web(sheet, &flat, gradient, row, proportion))
                }
                (Some(_), None) => {
                    let effective = effective_area::web(sheet, self.member, channel, flat.peak)?;
                    losses.push(
                        flat.loss(Ineffective { start: effective / 2.0, length: lost(sheet, flat.width - effective) }),
                    );
                }
            }
            Ok(losses)
        })
    }

    fn stiffened(&self, sheet: &mut Sheet, flat: &Flat, proportion: Expr) -> Loss {
        flat.loss(match flat.gradient {
            Some(gradient) => gradient.stiffened(sheet, self.member, proportion),
            None => {
                let effective = width::plate(sheet, self.member, flat.width, STIFFENED, flat.peak);
                Ineffective { start: effective / 2.0, length: lost(sheet, flat.width - effective) }
            }
        })
    }

    /// 1.1.3. A shallow hole leaves the web's effective widths as they are, but is itself deducted.
    fn holed_web(
        &self,
        sheet: &mut Sheet,
        flat: &Flat,
        gradient: Gradient,
        row: &super::holes::Row,
        proportion: Expr,
    ) -> Vec<Loss> {
        let (at, hole) = (appendix("1.1.3"), row.depth);
        let strip = sheet.step(mm("w_s", w::STRIP_BESIDE_HOLE), (flat.width - hole) / 2.0, at);
        if sheet.decide(w::HOLE_TO_WEB, (hole / flat.width).below(0.38), at) {
            let Ineffective { start, length } = gradient.stiffened(sheet, self.member, proportion);
            let end = &start + length;
            let above = sheet.tagged("1", |sheet| lost(sheet, max(min(&end, strip) - &start, 0.0)));
            let through = sheet.tagged("2", |sheet| lost(sheet, max(end - strip, hole)));
            return vec![
                flat.loss(Ineffective { start, length: above }),
                flat.loss(Ineffective { start: strip.into(), length: through }),
            ];
        }
        let effective = if row.given.graded_strip {
            let f2 = sheet.step(
                mpa("f_h", w::EDGE_STRESS),
                gradient.f1 + (gradient.f2 - gradient.f1) * strip / flat.width,
                AT,
            );
            Gradient { width: strip, f2, ..gradient }.unstiffened(sheet, self.member, false).0
        } else {
            width::plate(sheet, self.member, strip, UNSTIFFENED, gradient.f1)
        };
        vec![flat.loss(Ineffective { start: effective.into(), length: lost(sheet, strip - effective + hole) })]
    }

    /// One flange with its lip. The top one runs from the web to its tip, and the bottom one the other way.
    fn flange(&self, sheet: &mut Sheet, channel: &Channel, top: bool) -> Result<Vec<Loss>, NotCovered> {
        let flange: &Flange = channel.compressed(top);
        let outward = |steps: usize| if top { channel.web_leg() + steps } else { channel.web_leg() - steps };
        sheet.tagged(flange.tag, |sheet| {
            let (mut losses, mut stiffened) = (Vec::new(), None);
            if let Some(flat) = self.flat(sheet, outward(1), "f") {
                losses.push(if flange.lip.is_none() {
                    sheet.tagged("f", |sheet| self.outstand(sheet, &flat, !top, None))
                } else if self.is_compressed(sheet, flat.leg, !top) {
                    let found = width::flange(sheet, self.member, flange, flat.peak)?;
                    let (mut length, start) = (flat.width - found.effective, found.effective / 2.0 * &found.adequacy);
                    if let Some(Gradient { f1, f2, .. }) = flat.gradient {
                        sheet.assume(w::FLANGE_AT_PEAK_STRESS);
                        length = min(length, max(flat.width * f1 / (f1 - f2) - &start, 0.0));
                    }
                    stiffened = Some(found);
                    flat.loss_from(!top, start, sheet.tagged("f", |sheet| lost(sheet, length)))
                } else {
                    sheet.tagged("f", |sheet| self.stiffened(sheet, &flat, flange.width / channel.depth))
                });
            }
            let lip = flange.lip.as_ref().and_then(|_| self.flat(sheet, outward(2), "d"));
            losses.extend(
                lip.map(|flat| sheet.tagged("d", |sheet| self.outstand(sheet, &flat, !top, stiffened.as_ref()))),
            );
            Ok(losses)
        })
    }

    /// A plain flange or a lip, whose effective part stays next to its support.
    fn outstand(&self, sheet: &mut Sheet, flat: &Flat, tip_at_start: bool, stiffens: Option<&FlangeWidth>) -> Loss {
        let (own, tip_in_tension) = match flat.gradient {
            None => (width::plate(sheet, self.member, flat.width, UNSTIFFENED, flat.peak), None),
            Some(gradient) => gradient.unstiffened(sheet, self.member, flat.peak_at_start == tip_at_start),
        };
        let effective = stiffens.map_or(own, |flange| width::reduced_lip(sheet, own, flange));
        let length = lost(sheet, flat.width - effective);
        match tip_in_tension.filter(|_| stiffens.is_none()) {
            Some(psi) => flat.loss(Ineffective { start: flat.width / (1.0 + psi) - length, length }),
            None => flat.loss_from(tip_at_start, number(0.0), length),
        }
    }
}
