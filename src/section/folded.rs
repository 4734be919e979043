//! The outlines of the usual folded sections, from their outside sizes.

use super::outline::{Outline, Size, Vertex};
use crate::calc::figure::{Point, Side};
use crate::calc::number::Numeral;
use crate::calc::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    Sigma,
    Hat,
    Angle,
    Box,
    Rack,
    Free,
}

impl Family {
    pub fn name(self) -> &'static Word {
        [w::SHAPE_SIGMA, w::SHAPE_HAT, w::SHAPE_ANGLE, w::SHAPE_BOX, w::SHAPE_RACK, w::SHAPE_FREE][self as usize]
    }
}

/// In mm and radians. A lip or a return of zero is absent.
#[derive(Clone, Copy, Debug, Default)]
pub struct Sizes {
    pub depth: f64,
    pub width: f64,
    pub lip: f64,
    pub return_lip: f64,
    /// How far a sigma's web, or a rack's rear flange, is set in.
    pub offset: f64,
    /// A sigma's outer web, or a rack's rear flange.
    pub shoulder: f64,
    /// Of the sloping parts.
    pub slope: f64,
    pub thickness: f64,
    pub radius: f64,
}

/// Collects half of a symmetric outline, from its axis outward.
struct Builder {
    sizes: Vec<Size>,
    half: Vec<Vertex>,
    given: Sizes,
}

impl Builder {
    fn new(given: Sizes) -> Builder {
        Builder { sizes: Vec::new(), half: Vec::new(), given }
    }

    fn to(&mut self, at: Point, part: &'static Word, key: &'static str) {
        self.half.push(Vertex { at, radius: self.given.radius, part: Some((part, key)) });
    }

    fn size(
        &mut self,
        key: &'static str,
        phrase: impl Into<Text>,
        value: f64,
        measured: Option<(Point, Point, Side, u8)>,
    ) {
        self.sizes.extend((value > 0.0).then(|| Size {
            key,
            symbol: key,
            phrase: phrase.into(),
            unit: unit::MM,
            value,
            measured,
        }));
    }

    fn slope(&mut self) {
        self.sizes.push(Size {
            key: "slope",
            symbol: "θ",
            phrase: w::SLOPE.into(),
            unit: unit::DEG,
            value: self.given.slope,
            measured: None,
        });
    }

    /// The image of the half, reversed, and then the half.
    fn mirrored(self, family: Family, image: fn(Point) -> Point) -> Outline {
        let parts = [None].into_iter().chain(self.half.iter().rev().map(|vertex| vertex.part));
        let other =
            self.half.iter().rev().zip(parts).map(|(vertex, part)| Vertex { at: image(vertex.at), part, ..*vertex });
        let path = other.chain(self.half.iter().copied()).collect();
        self.finish(family, path)
    }

    fn finish(mut self, family: Family, path: Vec<Vertex>) -> Outline {
        self.sizes.push(radius(self.given.radius));
        Outline { family, sizes: self.sizes, thickness: self.given.thickness, paths: vec![path] }
    }
}

pub fn radius(value: f64) -> Size {
    Size { key: "R", symbol: "R", phrase: w::INSIDE_RADIUS.into(), unit: unit::MM, value, measured: None }
}

fn of(word: &'static Word, part: &'static Word) -> Text {
    Text::fill(word, [part.into()])
}

/// A lip's centre-line length, with or without a bend at its far end.
fn lip_span(Sizes { lip, return_lip, thickness, .. }: Sizes) -> f64 {
    lip - if return_lip > 0.0 { thickness } else { thickness / 2.0 }
}

/// Like a C, with the middle of its web set in towards the lips.
pub fn sigma(given: Sizes) -> Outline {
    let Sizes { depth, width, lip, return_lip, offset, shoulder, slope, thickness: t, .. } = given;
    let (mut shape, top, knee) = (Builder::new(given), (depth - t) / 2.0, depth / 2.0 - shoulder);
    let heel = width - if lip > 0.0 { t } else { t / 2.0 };
    // Slopes that would pass each other at mid-depth leave no web between them.
    let inner = (knee - offset / slope.tan()).max(1e-2);
    shape.to([offset, inner], w::WEB, "H");
    shape.to([0.0, knee], w::SLOPING_PART, "S");
    shape.to([0.0, top], w::OUTER_WEB, "E");
    shape.to([heel, top], w::FLANGE, "B");
    if lip > 0.0 {
        shape.to([heel, top - lip_span(given)], w::LIP, "C");
    }
    if return_lip > 0.0 {
        shape.to([heel - return_lip + t / 2.0, top - lip_span(given)], w::RETURN_LIP, "D");
    }
    let (back, face, toe) = (-t / 2.0, depth / 2.0, width - t / 2.0);
    shape.size("H", w::DEPTH, depth, Some(([back, -face], [back, face], Side::Left, 1)));
    shape.size("B", of(w::WIDTH_OF, w::FLANGE), width, Some(([back, face], [toe, face], Side::Above, 0)));
    shape.size("C", of(w::LENGTH_OF, w::LIP), lip, Some(([toe, face], [toe, face - lip], Side::Right, 0)));
    shape.size(
        "D",
        of(w::LENGTH_OF, w::RETURN_LIP),
        return_lip,
        Some(([toe - return_lip, lip - face], [toe, lip - face], Side::Below, 1)),
    );
    shape.size("S", w::SET_IN, offset, Some(([back, -face], [back + offset, -inner], Side::Below, 0)));
    shape.size("E", of(w::LENGTH_OF, w::OUTER_WEB), shoulder, Some(([back, knee], [back, face], Side::Left, 0)));
    shape.slope();
    shape.mirrored(Family::Sigma, |[x, y]| [x, -y])
}

/// A crown on top, two webs, and brims that point outward, with or without upturned lips.
pub fn hat(given: Sizes) -> Outline {
    let Sizes { depth, width, lip: brim, return_lip, slope, thickness: t, .. } = given;
    let (mut shape, height, mitre) = (Builder::new(given), depth - t, t / 2.0 * (slope / 2.0).tan());
    let foot = width / 2.0 - mitre + height / slope.tan();
    let tip = foot + brim - mitre - if return_lip > 0.0 { t / 2.0 } else { 0.0 };
    shape.to([width / 2.0 - mitre, height], w::CROWN, "B");
    shape.to([foot, 0.0], w::WEB, "H");
    if brim > 0.0 {
        shape.to([tip, 0.0], w::BRIM, "C");
    }
    if return_lip > 0.0 {
        shape.to([tip, return_lip - t / 2.0], w::LIP, "D");
    }
    let (base, crown, heel) = (-t / 2.0, height + t / 2.0, foot - mitre);
    shape.size("H", w::DEPTH, depth, Some(([-tip, base], [-width / 2.0, crown], Side::Left, 0)));
    shape.size(
        "B",
        of(w::WIDTH_OF, w::CROWN),
        width,
        Some(([-width / 2.0, crown], [width / 2.0, crown], Side::Above, 0)),
    );
    shape.size("C", of(w::WIDTH_OF, w::BRIM), brim, Some(([heel, base], [heel + brim, base], Side::Below, 0)));
    shape.size(
        "D",
        of(w::LENGTH_OF, w::LIP),
        return_lip,
        Some(([tip, base], [tip, base + return_lip], Side::Right, 0)),
    );
    shape.slope();
    shape.mirrored(Family::Hat, |[x, y]| [-x, y])
}

/// A web, flanges that slope in to two rear flanges, and lips that point outward.
pub fn rack(given: Sizes) -> Outline {
    let Sizes { depth, width, lip, offset, shoulder, slope, thickness: t, .. } = given;
    let (mut shape, top) = (Builder::new(given), (depth - t) / 2.0);
    let (heel, knee) = (width - if lip > 0.0 { t } else { t / 2.0 }, width - t / 2.0 - shoulder);
    shape.to([0.0, top], w::WEB, "H");
    shape.to([(knee - offset / slope.tan()).max(1e-2), top], w::FLANGE, "B");
    shape.to([knee, top - offset], w::SLOPING_PART, "S");
    shape.to([heel, top - offset], w::REAR_FLANGE, "E");
    if lip > 0.0 {
        shape.to([heel, top - offset + lip - t / 2.0], w::LIP, "C");
    }
    let (back, face, toe, rear) = (-t / 2.0, depth / 2.0, width - t / 2.0, top - offset - t / 2.0);
    shape.size("H", w::DEPTH, depth, Some(([back, -face], [back, face], Side::Left, 0)));
    shape.size("B", w::OVERALL_WIDTH, width, Some(([back, face], [toe, rear + lip], Side::Above, 0)));
    shape.size("C", of(w::LENGTH_OF, w::LIP), lip, Some(([toe, rear], [toe, rear + lip], Side::Right, 0)));
    shape.size("S", w::SET_IN, offset, Some(([knee, -face], [toe, offset - face], Side::Right, 0)));
    shape.size(
        "E",
        of(w::WIDTH_OF, w::REAR_FLANGE),
        shoulder,
        Some(([knee, offset - face], [toe, offset - face], Side::Below, 0)),
    );
    shape.slope();
    shape.mirrored(Family::Rack, |[x, y]| [x, -y])
}

/// Plain or lipped, with its legs along x and y; the caller turns it onto its principal axes.
pub fn angle(given: Sizes) -> Outline {
    let Sizes { depth, width, lip, thickness: t, .. } = given;
    let (mut shape, end) = (Builder::new(given), if lip > 0.0 { t } else { t / 2.0 });
    if lip > 0.0 {
        shape.to([width - end, lip - t / 2.0], w::LIP, "C");
    }
    shape.to([width - end, 0.0], w::LIP, "C");
    shape.to([0.0, 0.0], w::ANGLE_LEG, "B");
    shape.to([0.0, depth - end], w::ANGLE_LEG, "H");
    if lip > 0.0 {
        shape.to([lip - t / 2.0, depth - end], w::LIP, "C");
    }
    shape.size("H", of(w::LENGTH_OF, w::ANGLE_LEG), depth, None);
    shape.size("B", of(w::LENGTH_OF, w::ANGLE_LEG), width, None);
    shape.size("C", of(w::LENGTH_OF, w::LIP), lip, None);
    let path = shape.half.clone();
    shape.finish(Family::Angle, path)
}

pub fn closed_box(given: Sizes) -> Outline {
    let Sizes { depth, width, thickness: t, .. } = given;
    let (mut shape, [x, y]) = (Builder::new(given), [(width - t) / 2.0, (depth - t) / 2.0]);
    for (at, part, key) in [
        ([-x, -y], w::FLANGE, "B"),
        ([-x, y], w::WEB, "H"),
        ([x, y], w::FLANGE, "B"),
        ([x, -y], w::WEB, "H"),
        ([-x, -y], w::FLANGE, "B"),
    ] {
        shape.to(at, part, key);
    }
    let [x, y] = [width / 2.0, depth / 2.0];
    shape.size("H", w::DEPTH, depth, Some(([-x, -y], [-x, y], Side::Left, 0)));
    shape.size("B", w::OVERALL_WIDTH, width, Some(([-x, y], [x, y], Side::Above, 0)));
    let path = shape.half.clone();
    shape.finish(Family::Box, path)
}

/// The path of flats joined by bends, starting along `heading`. A positive turn is anticlockwise; there is one turn
/// and one inside radius fewer than there are flats.
pub fn path_of_flats(flats: &[f64], bends: &[(f64, f64)], mut heading: f64, thickness: f64) -> Vec<Vertex> {
    let setback =
        |at: usize| bends.get(at).map_or(0.0, |(turn, radius)| (radius + thickness / 2.0) * (turn.abs() / 2.0).tan());
    let mut path = vec![Vertex { at: [0.0; 2], radius: 0.0, part: None }];
    for (at, flat) in flats.iter().enumerate() {
        let (span, [x, y]) = (flat + setback(at) + at.checked_sub(1).map_or(0.0, setback), path[at].at);
        let (turn, radius) = bends.get(at).copied().unwrap_or_default();
        path.push(Vertex { at: [x + span * heading.cos(), y + span * heading.sin()], radius, part: None });
        heading += turn;
    }
    path
}

impl Outline {
    /// `Sigma 200×65×20×2`.
    pub fn designation(&self) -> Text {
        let sizes = ["H", "B", "C"].into_iter().filter_map(|key| self.size(key)).chain([self.thickness]);
        let sizes = Text::join("×", sizes.map(|size| Text::Numeral(Numeral::new(size, 4))));
        if self.family == Family::Free {
            self.family.name().into()
        } else {
            Text::join("\u{a0}", [self.family.name().into(), sizes])
        }
    }
}
