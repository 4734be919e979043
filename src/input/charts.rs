//! `[[chart]]`: what a project says of a catalog's charts.

use super::brand::{Named, Wording};
use super::fault::Place;
use super::fields::{Fields, Given};
use super::purlin::{Bracing, System};
use crate::calc::unit::{MM, NONE};

#[derive(Clone, Debug, Default)]
pub struct Options {
    /// The usual ones if `None`.
    pub chosen: Option<Vec<Request>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Strength {
    Compression,
    Flexure,
    FlexureY,
    Shear,
    /// The uniform load of the span tables.
    Load,
}

impl Strength {
    const NAMES: [(&str, Strength); 5] = [
        ("compression", Strength::Compression),
        ("flexure", Strength::Flexure),
        ("flexure-y", Strength::FlexureY),
        ("shear", Strength::Shear),
        ("load", Strength::Load),
    ];

    pub fn key(self) -> &'static str {
        Strength::NAMES[self as usize].0
    }

    fn has_length(self) -> bool {
        matches!(self, Strength::Compression | Strength::Flexure | Strength::Load)
    }
}

/// The sizes and properties that a strength can be drawn against.
pub const MEASURES: [&str; 17] = [
    "depth",
    "width",
    "lip",
    "thickness",
    "web-thickness",
    "mass",
    "area",
    "Ix",
    "Iy",
    "Wex",
    "Wey",
    "Wpx",
    "Wpy",
    "J",
    "Cw",
    "radius-x",
    "radius-y",
];

#[derive(Clone, Debug)]
pub struct Request {
    pub key: String,
    pub title: Option<Wording>,
    pub strength: Strength,
    /// One of [`MEASURES`], or else the length.
    pub against: Option<&'static str>,
    /// What the profiles of one curve have in common; `Some(None)` for one curve of all.
    pub by: Option<Option<&'static str>>,
    pub per_kg: bool,
    /// KxLx, Lb or the span, in mm: the longest, if the chart is against length.
    pub length: Option<f64>,
    /// KyLy = KtLt, over KxLx.
    pub fraction: f64,
    /// Of a load; the first of the span tables' if `None`.
    pub system: Option<System>,
    pub bracing: Option<Bracing>,
    pub uplift: bool,
    /// Whether a catalog's holes count.
    pub punched: bool,
    pub logarithmic: Option<bool>,
    /// Names, or their beginnings; empty for the whole catalog.
    pub profiles: Vec<Named>,
    /// Where the project asks for it.
    pub origin: Named,
}

impl Request {
    pub fn new(strength: Strength, against: Option<&'static str>, per_kg: bool) -> Request {
        let named = if per_kg && against == Some("mass") { None } else { Some(against.unwrap_or("length")) };
        let parts: Vec<&str> =
            [Some(strength.key()), named, per_kg.then_some("per-kg")].into_iter().flatten().collect();
        Request {
            key: parts.join("-"),
            title: None,
            strength,
            against,
            by: None,
            per_kg,
            length: None,
            fraction: 1.0,
            system: None,
            bracing: None,
            uplift: false,
            punched: true,
            logarithmic: None,
            profiles: Vec::new(),
            origin: Named { name: String::new(), place: Place::default() },
        }
    }
}

impl Options {
    /// Replaces what `fields` gives.
    pub fn update(&mut self, fields: &Fields) {
        let mut keys = Vec::new();
        let distinct = |given: Given| {
            let request = request(&given.table()?)?;
            if keys.contains(&request.key) {
                let fault = given.fault(format!("has the key `{}`, as an earlier one does", request.key));
                return given.log.refuse(fault.hint("give one of them a `key` of its own"));
            }
            keys.push(request.key.clone());
            Some(request)
        };
        self.chosen = fields.get("chart").and_then(|given| given.list(distinct)).or(self.chosen.take());
    }
}

/// `Some(true)` for a logarithmic one.
pub(super) fn scale(fields: &Fields) -> Option<bool> {
    fields.choice("scale", &[("linear", false), ("log", true)])
}

fn request(fields: &Fields) -> Option<Request> {
    let measure = |key: &'static str, other: &'static str| {
        let options: Vec<_> = [(other, None)].into_iter().chain(MEASURES.map(|name| (name, Some(name)))).collect();
        fields.choice(key, &options)
    };
    let (errors, per_kg) = (fields.log.error_count(), fields.flag("per_kg").unwrap_or(false));
    let strength = fields.need("strength").and_then(|given| given.choice(&Strength::NAMES));
    let is_load = strength == Some(Strength::Load);
    let is_long = strength.is_none_or(Strength::has_length);
    let against = measure("against", "length").unwrap_or((per_kg || !is_long).then_some("mass"));
    let usual = Request::new(strength.unwrap_or(Strength::Compression), against, per_kg);
    let request = Request {
        key: fields.text("key").unwrap_or(usual.key.clone()),
        title: fields.get("title").and_then(Wording::read),
        by: measure("by", "none"),
        length: if against.is_none() || is_load {
            fields.positive("length", MM)
        } else {
            fields.not_negative("length", MM)
        },
        fraction: fields.not_negative("fraction", NONE).unwrap_or(usual.fraction),
        system: fields.get("system").and_then(System::read),
        bracing: fields.get("bracing").and_then(Bracing::read),
        uplift: fields.choice("direction", &[("gravity", false), ("uplift", true)]).unwrap_or(usual.uplift),
        punched: fields.flag("punched").unwrap_or(usual.punched),
        logarithmic: scale(fields),
        profiles: fields.get("profiles").and_then(|given| given.list(Named::read)).unwrap_or_default(),
        origin: Named { name: String::new(), place: fields.place.clone() },
        ..usual
    };
    let idle = [
        ("against", !is_long && against.is_none(), "cannot be the length, which does not change this strength"),
        ("length", !is_long, "does not change this strength"),
        ("fraction", request.strength != Strength::Compression, "is only for compression"),
        ("system", !is_load, "is only for a load"),
        ("bracing", !is_load, "is only for a load"),
        ("direction", !is_load, "is only for a load"),
        ("punched", is_load, "is not for a load, which follows `spans.punched`"),
        ("by", against.is_none(), "is not for a chart against length, where each profile has its own curve"),
    ];
    for (key, _, cause) in idle.into_iter().filter(|(_, is_idle, _)| *is_idle) {
        fields.get(key).into_iter().for_each(|given| fields.log.error(given.fault(cause)));
    }
    (fields.log.error_count() == errors).then_some(request)
}
