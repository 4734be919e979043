//! 5.4.1: the classes of elements, for local buckling.

use super::{Member, flat};
use crate::calc::Condition;
use crate::calc::prelude::*;
use crate::codes::cythye::table;
use crate::section::rolled::{Angle, Flange, Flanged, Form};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Class {
    Compact,
    Noncompact,
    Slender,
}

impl Class {
    pub fn name(self) -> &'static Word {
        [w::ROLLED_COMPACT, w::ROLLED_NONCOMPACT, w::ROLLED_SLENDER][self as usize]
    }
}

/// An element in flexure.
#[derive(Clone, Copy, Debug)]
pub struct Bent {
    pub slenderness: Var,
    pub compact: Var,
    pub noncompact: Var,
    pub class: Class,
}

impl Bent {
    /// Table 5.1B, given λ, λp and λr.
    pub fn record(sheet: &mut Sheet, name: &'static Word, tag: &str, [value, compact, noncompact]: [Expr; 3]) -> Bent {
        let at = table("5.1B");
        let slenderness =
            sheet.step(ratio(format!("λ_{tag}"), Text::fill(w::ROLLED_RATIO_OF, [name.into()])), value, at);
        let compact = sheet.step(ratio(format!("λ_p{tag}"), w::ROLLED_COMPACT_LIMIT), compact, at);
        let noncompact = sheet.step(ratio(format!("λ_r{tag}"), w::ROLLED_SLENDER_LIMIT), noncompact, at);
        let ranges = [
            (Class::Compact, slenderness.at_most(compact)),
            (Class::Noncompact, slenderness.above(compact).and(slenderness.at_most(noncompact))),
        ];
        let slender = (Class::Slender, slenderness.above(noncompact));
        let (class, found) = ranges.into_iter().find(|(_, range)| range.holds()).unwrap_or(slender);
        state(sheet, name, class.name(), found, at);
        Bent { slenderness, compact, noncompact, class }
    }

    /// How far a noncompact element is from λp to λr.
    pub fn excess(&self) -> Expr {
        (self.slenderness - self.compact) / (self.noncompact - self.compact)
    }
}

/// Prints, and guards, the class that was found.
fn state(sheet: &mut Sheet, name: &'static Word, class: &'static Word, found: Condition, at: Reference) {
    sheet.decide(Text::join(": ", [name.into(), class.into()]), found, at);
}

/// kc, of a welded or slender flange.
pub fn flange_restraint(sheet: &mut Sheet, shape: &Flanged) -> Var {
    let bounded = min(max(4.0 / sqrt(shape.clear / shape.web), 0.35), 0.76);
    sheet.step(ratio("k_c", w::ROLLED_KC), bounded, table("5.1B"))
}

/// c1 and c2 of Table 8.2.
const STIFFENED: [f64; 2] = [0.18, 1.31];
const TUBE_WALL: [f64; 2] = [0.20, 1.38];
const UNSTIFFENED: [f64; 2] = [0.22, 1.49];

/// Like elements in uniform compression.
#[derive(Clone, Debug)]
pub struct Compressed {
    pub name: &'static Word,
    pub tag: &'static str,
    pub count: f64,
    pub width: Expr,
    pub thickness: Var,
    pub slenderness: Var,
    pub limit: Var,
    pub is_slender: bool,
    /// `None` for the wall of a round tube.
    pub imperfection: Option<[f64; 2]>,
}

struct Listing<'a> {
    sheet: &'a mut Sheet,
    member: &'a Member,
    found: Vec<Compressed>,
}

impl Listing<'_> {
    fn add(
        &mut self,
        (name, tag): (&'static Word, &'static str),
        (count, width, thickness): (f64, Expr, Var),
        limit: Expr,
        imperfection: Option<[f64; 2]>,
    ) {
        let (sheet, at) = (&mut *self.sheet, table("5.1A"));
        let phrase = Text::fill(w::ROLLED_RATIO_OF, [name.into()]);
        let slenderness = sheet.step(ratio(format!("λ_{tag}"), phrase), &width / thickness, at);
        let limit = sheet.step(ratio(format!("λ_r{tag}"), w::ROLLED_SLENDER_LIMIT), limit, at);
        let is_slender = slenderness.above(limit).holds();
        match is_slender {
            true => state(sheet, name, w::ROLLED_SLENDER, slenderness.above(limit), at),
            false => state(sheet, name, w::ROLLED_NONSLENDER, slenderness.at_most(limit), at),
        }
        self.found.push(Compressed {
            name,
            tag,
            count,
            width,
            thickness,
            slenderness,
            limit,
            is_slender,
            imperfection,
        });
    }

    fn flanges(&mut self, shape: &Flanged, count: f64, outstands: f64) {
        let Member { e, fy, .. } = *self.member;
        let limit = match (&self.member.section.form, shape.radius) {
            (Form::I(_), None) => 0.64 * sqrt(flange_restraint(self.sheet, shape) * e / fy),
            _ => 0.56 * self.member.root(),
        };
        let mut add = |name, count: f64, flange: Flange| {
            let sizes = (count * outstands, flange.width / outstands, flange.thickness);
            self.add(name, sizes, limit.clone(), Some(UNSTIFFENED));
        };
        if shape.has_equal_flanges() {
            add((w::FLANGE, "f"), count, shape.top);
        } else {
            add((w::TOP_FLANGE, "f1"), 1.0, shape.top);
            add((w::BOTTOM_FLANGE, "f2"), 1.0, shape.bottom);
        }
    }

    fn flanged(&mut self, shape: &Flanged, copies: f64, outstands: f64) {
        self.flanges(shape, 2.0 * copies, outstands);
        self.add((w::WEB, "w"), (copies, shape.clear.into(), shape.web), 1.49 * self.member.root(), Some(STIFFENED));
    }

    fn legs(&mut self, shape: &Angle, copies: f64) {
        let limit = 0.45 * self.member.root();
        let mut add = |name, count: f64, leg: Var| {
            self.add(name, (count, leg.into(), shape.thickness), limit.clone(), Some(UNSTIFFENED));
        };
        if shape.has_equal_legs() {
            add((w::ROLLED_LEG, "b"), 2.0 * copies, shape.long);
        } else {
            add((w::ROLLED_UPRIGHT, "b1"), copies, shape.long);
            add((w::ROLLED_LEVEL, "b2"), copies, shape.short);
        }
    }
}

/// Table 5.1A. A plate or a bar has no element to class.
pub fn in_compression(sheet: &mut Sheet, member: &Member) -> Vec<Compressed> {
    if matches!(member.section.form, Form::Plate { .. } | Form::Bar { .. }) {
        return Vec::new();
    }
    sheet.subheading(w::ROLLED_CLASSIFICATION);
    let mut list = Listing { sheet, member, found: Vec::new() };
    match &member.section.form {
        Form::I(shape) => list.flanged(shape, 1.0, 2.0),
        Form::Channel(shape) => list.flanged(shape, 1.0, 1.0),
        Form::DoubleChannel(shape, _) => list.flanged(shape, 2.0, 1.0),
        Form::Tee(shape) => {
            list.flanges(shape, 1.0, 2.0);
            list.add((w::WEB, "w"), (1.0, shape.depth.into(), shape.web), 0.75 * member.root(), Some(UNSTIFFENED));
        }
        Form::Angle(shape) => list.legs(shape, 1.0),
        Form::DoubleAngle(shape, _) => list.legs(shape, 2.0),
        Form::Box(tube) => {
            let mut add = |name, count: f64, side: Var| {
                list.add(
                    name,
                    (count, flat(tube, side), tube.thickness),
                    fixed(1.4, 2) * member.root(),
                    Some(TUBE_WALL),
                );
            };
            if tube.depth == tube.width {
                add((w::ROLLED_WALL, "w"), 4.0, tube.depth);
            } else {
                add((w::FLANGE, "f"), 2.0, tube.width);
                add((w::WEB, "w"), 2.0, tube.depth);
            }
        }
        Form::Pipe(pipe) => {
            list.add(
                (w::ROLLED_WALL, "w"),
                (1.0, pipe.diameter.into(), pipe.thickness),
                0.11 * member.e / member.fy,
                None,
            );
        }
        Form::Plate { .. } | Form::Bar { .. } => {}
    }
    list.found
}
