//! Cold-formed C and Z sections, lipped or plain.

use std::f64::consts::FRAC_PI_2;

use super::Impossible;
use super::centre_line::{Axis, Bend, CentreLine, Extent, Leg, Symmetry, half_tangent};
use crate::calc::number::Numeral;
use crate::calc::prelude::*;
use crate::words::Lang;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    C,
    Z,
}

impl Family {
    pub fn letter(self) -> &'static str {
        match self {
            Family::C => "C",
            Family::Z => "Z",
        }
    }
}

/// Outside sizes and the inside radius, in mm.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ChannelSizes {
    pub family: Family,
    pub depth: f64,
    pub top: FlangeSizes,
    pub bottom: FlangeSizes,
    pub thickness: f64,
    pub radius: f64,
}

/// A sloped lip and its flange are measured to where their outer faces would meet.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FlangeSizes {
    pub width: f64,
    /// Zero for a plain flange.
    pub lip: f64,
    /// Between the lip and the line of the flange, in radians.
    pub lip_angle: f64,
}

impl FlangeSizes {
    pub fn is_lipped(&self) -> bool {
        self.lip > 0.0
    }

    pub fn is_sloped(&self) -> bool {
        self.is_lipped() && (self.lip_angle - FRAC_PI_2).abs() > 1e-9
    }
}

/// A C or Z whose sizes are on a sheet.
#[derive(Clone, Debug)]
pub struct Channel {
    pub family: Family,
    pub depth: Var,
    pub thickness: Var,
    pub radius: Var,
    pub web: Wall,
    /// The bend between the web and a flange.
    pub corner: Bend,
    pub top: Flange,
    /// `None` when it is the same as the top one.
    bottom: Option<Flange>,
}

/// One leg's length on the centre line with square corners, and its flat width.
#[derive(Clone, Copy, Debug)]
pub struct Wall {
    pub span: Var,
    pub flat: Var,
}

#[derive(Clone, Debug)]
pub struct Flange {
    /// Tells two unequal flanges apart in symbols; empty when they are equal.
    pub tag: &'static str,
    pub name: &'static Word,
    pub lip_name: &'static Word,
    pub width: Var,
    pub wall: Wall,
    pub lip: Option<Lip>,
}

#[derive(Clone, Debug)]
pub struct Lip {
    pub length: Var,
    pub wall: Wall,
    pub bend: Bend,
}

impl Lip {
    pub fn cos(&self) -> Expr {
        self.bend.angle.map_or(number(0.0), cos)
    }

    pub fn sin(&self) -> Expr {
        self.bend.angle.map_or(number(1.0), sin)
    }
}

impl ChannelSizes {
    pub fn has_equal_flanges(&self) -> bool {
        self.top == self.bottom
    }

    /// `Z 300×88×26×4`, or `Z 200×60/66×20×2` for unequal flanges.
    pub fn designation(&self) -> Text {
        let size = |value: f64| Text::Numeral(Numeral::new(value, 4));
        let pair =
            |top: f64, bottom: f64| if top == bottom { size(top) } else { Text::join("/", [top, bottom].map(size)) };
        let lip = (self.top.is_lipped() || self.bottom.is_lipped()).then(|| pair(self.top.lip, self.bottom.lip));
        let sizes = [size(self.depth), pair(self.top.width, self.bottom.width)].into_iter().chain(lip);
        Text::join("\u{a0}", [self.family.letter().into(), Text::join("×", sizes.chain([size(self.thickness)]))])
    }

    /// Every reason why the section cannot be formed. Sizes are taken to be finite, and positive where they must be.
    pub fn faults(&self) -> Vec<Impossible> {
        let show = |value: f64| Numeral::new(value, 4).text(Lang::En);
        let mut faults = Vec::new();
        let mut refuse = |size: &'static str, cause: String| faults.push(Impossible { size, cause });

        let names = [("B", "C", "lip_angle"), ("B2", "C2", "lip_angle2")];
        let flanges = [self.top, self.bottom].into_iter().zip(names).take(if self.has_equal_flanges() { 1 } else { 2 });
        let section = self.record(&mut Sheet::default());
        let mut short = |size: &'static str, part: &str, outside: f64, wall: Wall| {
            let bends = show(outside - wall.flat.value());
            if wall.flat.value() <= 0.0 {
                let (outside, r, t) = (show(outside), show(self.radius), show(self.thickness));
                let cause =
                    format!("{size} = {outside} mm, but with R = {r} mm and t = {t} mm the bends take {bends} mm");
                refuse(size, format!("the {part} has no flat: {cause}"));
            }
        };
        short("H", "web", self.depth, section.web);
        for ((sizes, (width, length, _)), flange) in flanges.clone().zip(section.flanges()) {
            short(width, "flange", sizes.width, flange.wall);
            if let Some(lip) = &flange.lip {
                short(length, "lip", sizes.lip, lip.wall);
            }
        }
        for (sizes, (.., angle)) in flanges.filter(|(sizes, _)| sizes.is_lipped()) {
            if sizes.lip_angle > FRAC_PI_2 + 1e-9 {
                refuse(angle, format!("the lip turns by {}°, more than 90°", show(sizes.lip_angle.to_degrees())));
            }
        }
        let [top, bottom] = [self.top, self.bottom].map(|flange| flange.lip * flange.lip_angle.sin());
        if self.family == Family::C && top + bottom >= self.depth {
            refuse(
                "C",
                format!("the lips meet: together they reach {} mm of H = {} mm", show(top + bottom), show(self.depth)),
            );
        } else if top.max(bottom) >= self.depth {
            refuse("C", format!("the lip is longer than the depth H = {} mm", show(self.depth)));
        }
        faults
    }

    /// Puts the sizes on the sheet and works out the centre line's.
    pub fn record(&self, sheet: &mut Sheet) -> Channel {
        let depth = sheet.input(mm("H", w::DEPTH), self.depth);
        let roles = if self.has_equal_flanges() {
            vec![("", w::FLANGE, w::LIP, self.top)]
        } else {
            vec![("1", w::TOP_FLANGE, w::TOP_LIP, self.top), ("2", w::BOTTOM_FLANGE, w::BOTTOM_LIP, self.bottom)]
        };
        let inputs: Vec<(Var, Option<Var>, Option<Var>)> = roles
            .iter()
            .map(|(tag, name, lip, sizes)| sheet.tagged(tag, |s| flange_inputs(s, sizes, name, lip)))
            .collect();
        let t = sheet.input(mm("t", w::THICKNESS), self.thickness);
        let radius = sheet.input_in(mm("R", w::INSIDE_RADIUS), self.radius, Domain::NotNegative);

        let r = sheet.step(mm("r", w::BEND_RADIUS), radius + t / 2.0, Reference::MECHANICS);
        let corner = Bend::record(sheet, "", r, None);
        let web = wall(sheet, ["a", "h"], w::WEB, depth - t, 2.0 * r);
        let mut flanges = roles.iter().zip(inputs).map(|(&(tag, name, lip_name, _), (width, length, angle))| {
            sheet.tagged(tag, |sheet| {
                let Some(length) = length else {
                    let wall = wall(sheet, ["b", "w"], name, width - t / 2.0, r.into());
                    return Flange { tag, name, lip_name, width, wall, lip: None };
                };
                let bend = angle
                    .map_or(corner.clone(), |_| Bend { tag: format!("d{tag}"), ..Bend::record(sheet, "d", r, angle) });
                let offset = t / 2.0 * half_tangent(angle);
                let (span, bends) = match angle {
                    None => (width - t, 2.0 * r),
                    Some(_) => (width - t / 2.0 - &offset, r + bend.setback),
                };
                let flange = wall(sheet, ["b", "w"], name, span, bends);
                let lip =
                    Lip { length, wall: wall(sheet, ["c", "d"], lip_name, length - offset, bend.setback.into()), bend };
                Flange { tag, name, lip_name, width, wall: flange, lip: Some(lip) }
            })
        });
        let (top, bottom) = (flanges.next().expect("a section has a top flange"), flanges.next());
        let channel = Channel { family: self.family, depth, thickness: t, radius, web, corner, top, bottom };
        channel.guard_lips(sheet);
        channel
    }
}

fn flange_inputs(
    sheet: &mut Sheet,
    sizes: &FlangeSizes,
    name: &'static Word,
    lip: &'static Word,
) -> (Var, Option<Var>, Option<Var>) {
    let width = sheet.input(mm("B", Text::fill(w::WIDTH_OF, [name.into()])), sizes.width);
    let length = sizes.is_lipped().then(|| sheet.input(mm("C", Text::fill(w::LENGTH_OF, [lip.into()])), sizes.lip));
    let angle =
        sizes.is_sloped().then(|| sheet.input(deg("θ", Text::fill(w::ANGLE_OF, [lip.into()])), sizes.lip_angle));
    (width, length, angle)
}

fn wall(sheet: &mut Sheet, symbols: [&'static str; 2], name: &'static Word, span: Expr, bends: Expr) -> Wall {
    let span = sheet.step(mm(symbols[0], Text::fill(w::SPAN_OF, [name.into()])), span, Reference::MECHANICS);
    let flat = sheet.step(mm(symbols[1], Text::fill(w::FLAT_OF, [name.into()])), span - bends, Reference::MECHANICS);
    sheet.guard(w::SECTION_EXISTS, flat.above(0.0));
    Wall { span, flat }
}

impl Channel {
    pub fn bottom(&self) -> &Flange {
        self.bottom.as_ref().unwrap_or(&self.top)
    }

    /// The flanges that differ from each other.
    pub fn flanges(&self) -> impl Iterator<Item = &Flange> {
        std::iter::once(&self.top).chain(&self.bottom)
    }

    pub fn has_equal_flanges(&self) -> bool {
        self.bottom.is_none()
    }

    /// Keeps a workbook from being edited into a section that [`ChannelSizes::faults`] refuses.
    fn guard_lips(&self, sheet: &mut Sheet) {
        let lips = [&self.top, self.bottom()].map(|flange| flange.lip.as_ref());
        let reaches = lips.into_iter().flatten().map(|lip| lip.length * lip.sin()).chain([number(0.0)]);
        let reach = if self.family == Family::C { sum(reaches) } else { greatest(reaches) };
        sheet.guard(w::SECTION_EXISTS, self.depth.above(reach));
        for angle in self.flanges().filter_map(|flange| flange.lip.as_ref()?.bend.angle) {
            sheet.guard(w::SECTION_EXISTS, angle.at_most(amount(90.0, &unit::DEG)));
        }
    }

    /// From the tip of the bottom flange, up the web, to the tip of the top one.
    pub fn centre_line(&self) -> CentreLine {
        let (t, half) = (self.thickness, self.web.span / 2.0);
        let outward = if self.family == Family::C { 1.0 } else { -1.0 };
        let leg = |name: &'static Word, wall: Wall, direction: [Expr; 2]| (name, wall, direction);
        // One flange from the web outward, pointing to `side` in x, at the top (1) or bottom (−1).
        let branch = |flange: &Flange, names: [&'static Word; 2], side: f64, level: f64| {
            let (b, y) = (flange.wall.span, level * &half);
            let mut nodes = vec![[number(0.0), y.clone()], [side * b, y]];
            let mut legs = vec![leg(names[0], flange.wall, [number(side * level), number(0.0)])];
            let (mut bends, mut tip) = (vec![self.corner.clone()], Expr::from(b));
            if let Some(lip) = &flange.lip {
                let c = lip.wall.span;
                nodes.push([side * (b + c * lip.cos()), level * (&half - c * lip.sin())]);
                legs.push(leg(names[1], lip.wall, [side * level * lip.cos(), -lip.sin()]));
                bends.push(lip.bend.clone());
                tip = b + c * lip.cos() + t / 2.0 * lip.sin();
            }
            (nodes, legs, bends, tip)
        };
        let (top_nodes, top_legs, top_bends, top_tip) = branch(&self.top, [w::TOP_FLANGE, w::TOP_LIP], 1.0, 1.0);
        let (nodes, legs, bends, tip) = branch(self.bottom(), [w::BOTTOM_FLANGE, w::BOTTOM_LIP], outward, -1.0);
        let web = leg(w::WEB, self.web, [number(0.0), number(1.0)]);

        let (left, right, symmetry) = match (self.family, self.has_equal_flanges()) {
            (Family::C, true) => (-(t / 2.0), top_tip, Symmetry::About(Axis::X)),
            (Family::C, false) => (-(t / 2.0), max(top_tip, tip), Symmetry::None),
            (Family::Z, true) => (-tip, top_tip, Symmetry::Point),
            (Family::Z, false) => (-tip, top_tip, Symmetry::None),
        };
        let entries = [None].into_iter().chain(bends.into_iter().rev().chain(top_bends).enumerate().map(Some));
        let legs = legs.into_iter().rev().chain([web]).chain(top_legs).zip(entries).enumerate();
        let joined = legs.map(|(from, ((name, Wall { span, flat }, direction), entry))| Leg {
            name: name.into(),
            part: name,
            from,
            to: from + 1,
            span,
            flat,
            direction,
            entry,
        });
        CentreLine {
            thickness: t,
            nodes: nodes.into_iter().rev().chain(top_nodes).collect(),
            legs: joined.collect(),
            symmetry,
            extent: Extent { low: [left, -(self.depth / 2.0)], high: [right, self.depth / 2.0] },
        }
    }

    /// The web's position among the legs of the centre line.
    pub fn web_leg(&self) -> usize {
        1 + usize::from(self.bottom().lip.is_some())
    }

    /// The flange that bending about x compresses.
    pub fn compressed(&self, positive: bool) -> &Flange {
        if positive { &self.top } else { self.bottom() }
    }
}
