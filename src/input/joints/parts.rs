//! What the joints' inputs have in common: plates, sections, concrete, counts and points.

use std::ops::RangeInclusive;

use crate::calc::figure::Point;
use crate::calc::record::Domain;
use crate::calc::unit::{self, MM, MPA};
use crate::codes::cythye::members::DESIGN_WALL;
use crate::codes::steel::Steel;
use crate::input::fields::{Fields, Given};
use crate::input::loads::Component;
use crate::input::shape::{self, Section};
use crate::input::{member, quantity, rolled, steel};
use crate::section::Shape;
use crate::section::properties::Published;
use crate::section::rolled::{PUBLISHED_KEYS, Sizes, Wall};
use crate::words::{Lang, fold, w};

pub const FORCE: Component = Component::signed("force", "F", w::JOINT_FORCE, unit::KN);
pub const SHEAR: Component = Component::signed("shear", "V", w::SHEAR_FORCE_Y, unit::KN);
pub const PULL: Component = Component::signed("tension", "T", w::TENSILE_FORCE, unit::KN);
pub const TWIST: Component = Component::signed("Mz", "M_z", w::JOINT_TWIST, unit::KNM);

/// A steel with both of its strengths, for the thickness that it has.
#[derive(Clone, Copy, Debug)]
pub struct Metal {
    pub steel: Steel,
    pub fu: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Plate {
    pub t: f64,
    pub metal: Metal,
}

/// A member that takes part in a joint.
#[derive(Clone, Debug)]
pub struct Piece {
    pub section: Section,
    pub sizes: Sizes,
    pub metal: Metal,
    pub wall: Wall,
    pub published: Published,
}

/// The `steel` and `wall` of a check, which serve every part that does not give its own.
#[derive(Clone, Copy)]
pub struct Defaults<'a> {
    steel: Option<(Given<'a>, Option<Steel>)>,
    wall: Wall,
}

impl<'a> Defaults<'a> {
    pub const NONE: Defaults<'a> = Defaults { steel: None, wall: DESIGN_WALL };

    pub fn read(check: &Fields<'a>) -> Self {
        Defaults { steel: check.get("steel").map(|given| (given, steel::read(given))), wall: DESIGN_WALL }
    }

    pub fn with_wall(self, check: &Fields) -> Self {
        Defaults { wall: rolled::wall(check).unwrap_or(self.wall), ..self }
    }

    pub fn metal(self, fields: &Fields<'a>, thickness: Option<f64>, is_hollow: bool) -> Option<Metal> {
        let (given, steel) = match self.steel {
            Some(common) if fields.get("steel").is_none() => common,
            _ => fields.need("steel").map(|given| (given, steel::read(given)))?,
        };
        let steel = match steel?.at_thickness(thickness?, is_hollow) {
            Ok(steel) => steel,
            Err(reason) => return given.refuse(format!("cannot be used: {}", reason.0.plain(Lang::En))),
        };
        let fu = steel.fu.or_else(|| given.refuse("needs Fu as well as Fy here"))?;
        Some(Metal { steel, fu })
    }

    pub fn plate(self, fields: &Fields<'a>) -> Option<Plate> {
        let t = length(fields, "t");
        Some(Plate { metal: self.metal(fields, t, false)?, t: t? })
    }

    /// The keys `section`, `steel`, `wall` and `properties`. `wanted` describes the sections that `accepts` takes.
    pub fn piece(self, fields: &Fields<'a>, wanted: &str, accepts: fn(&Sizes) -> bool) -> Option<Piece> {
        let found = section(fields, wanted, accepts);
        let wall = rolled::wall(fields).unwrap_or(self.wall);
        let published = member::published(fields, &PUBLISHED_KEYS.map(|(key, unit)| (key, unit, Domain::Positive)));
        let sizes = found.as_ref().map(|(_, sizes)| *sizes);
        let metal = self.metal(fields, sizes.map(thickest), sizes.is_some_and(|sizes| sizes.is_hollow()));
        let (section, sizes) = found?;
        Some(Piece { section, sizes, metal: metal?, wall, published })
    }
}

pub fn section(fields: &Fields, wanted: &str, accepts: fn(&Sizes) -> bool) -> Option<(Section, Sizes)> {
    let given = fields.need("section")?;
    let section = shape::read(given, None)?;
    match section.shape {
        Shape::Rolled(sizes) if accepts(&sizes) => Some((section, sizes)),
        _ => given.refuse(format!("must be {wanted}")),
    }
}

pub const I_SECTION: &str = "an I-section with equal flanges";

pub fn is_symmetric_i(sizes: &Sizes) -> bool {
    matches!(sizes, Sizes::I(sizes) if sizes.top == sizes.bottom)
}

fn thickest(sizes: Sizes) -> f64 {
    match sizes {
        Sizes::I(sizes) => sizes.top.thickness.max(sizes.web),
        Sizes::Box(sizes) => sizes.thickness,
        Sizes::Pipe { thickness, .. } => thickness,
        _ => sizes.depth(),
    }
}

/// The outside depth and width of an I-section or a tube.
pub fn outside(sizes: &Sizes) -> [f64; 2] {
    match sizes {
        Sizes::I(sizes) => [sizes.depth, sizes.top.width],
        Sizes::Box(sizes) => [sizes.depth, sizes.width],
        _ => [sizes.depth(); 2],
    }
}

pub fn length(fields: &Fields, key: &'static str) -> Option<f64> {
    fields.need(key)?.positive(MM)
}

pub fn whole(given: Given, range: RangeInclusive<usize>) -> Option<usize> {
    let value = given.amount(unit::NONE, Domain::Any)?;
    if value.fract() == 0.0 && value >= 0.0 && range.contains(&(value as usize)) {
        return Some(value as usize);
    }
    given.refuse(format!("must be a whole number from {} to {}", range.start(), range.end()))
}

/// A count that may be left out. After a fault the run fails, so `usual` may stand in for it.
pub fn count(fields: &Fields, key: &'static str, range: RangeInclusive<usize>, usual: usize) -> usize {
    fields.get(key).and_then(|given| whole(given, range)).unwrap_or(usual)
}

/// An angle of at most 90°.
pub fn acute(given: Given, domain: Domain) -> Option<f64> {
    let angle = given.amount(unit::DEG, domain)?;
    if angle.to_degrees() > 90.0 + 1e-9 { given.refuse("must be at most 90 deg") } else { Some(angle) }
}

pub fn point(given: Given) -> Option<Point> {
    match given.list(|item| item.amount(MM, Domain::Any))?[..] {
        [x, y] => Some([x, y]),
        _ => given.refuse("must hold x and y, as in [\"35 mm\", \"40 mm\"]"),
    }
}

/// Logs `message` against the key unless `sound`.
pub fn insist(fields: &Fields, key: &'static str, sound: bool, message: impl std::fmt::Display) -> Option<()> {
    match fields.get(key) {
        _ if sound => Some(()),
        Some(given) => given.refuse(message),
        None => fields.log.refuse(fields.place.fault(format!("`{key}` {message}"))),
    }
}

#[derive(Clone, Debug)]
pub struct Concrete {
    pub class: Option<String>,
    pub fck: f64,
}

/// `C30`, `C30/37` or `{ fck = "30 MPa" }`.
pub fn concrete(check: &Fields) -> Option<Concrete> {
    let given = check.need("concrete")?;
    if given.is_table() {
        return Some(Concrete { class: None, fck: given.table()?.need("fck")?.positive(MPA)? });
    }
    let text = given.text()?;
    let strength = fold(&text).trim().strip_prefix('c').and_then(|rest| quantity::number(rest.split('/').next()?));
    match strength.filter(|fck| (8.0..=120.0).contains(fck)) {
        Some(fck) => Some(Concrete { class: Some(text.trim().to_uppercase()), fck }),
        None => given.refuse(format!("is `{text}`, but must be a class such as \"C30\", or {{ fck = \"30 MPa\" }}")),
    }
}

/// The concrete's `density`, as in `"2400 kg/m3"`.
pub fn density(check: &Fields) -> Option<f64> {
    let given = check.get("density")?;
    let text = given.text()?.replace('³', "3");
    match text.trim().strip_suffix("kg/m3").and_then(quantity::number).filter(|value| *value > 0.0) {
        Some(value) => Some(unit::KG_M3.inner(value)),
        None => given.refuse("must be a density with its unit, as in \"2400 kg/m3\""),
    }
}
