//! `kind = "snow"` and `kind = "wind"`.

use super::Input;
use super::values::{factor, measured, need, pitch};
use crate::calc::record::Domain;
use crate::calc::unit::{DEG, KN_M2, M, NONE};
use crate::codes::loads::snow::{Roof, Slope, Snow, Step};
use crate::codes::loads::wind::{TERRAINS, Wind};
use crate::codes::loads::wind_zones::{Building, M2};
use crate::input::fields::Fields;

type RoofReader = fn(&Fields) -> Option<Roof>;

const ROOFS: [(&str, RoofReader); 5] = [
    ("monopitch", |fields| slope(fields).map(Roof::Monopitch)),
    ("duopitch", |fields| slope(fields).map(Roof::Duopitch)),
    ("valley", |fields| slope(fields).map(Roof::Valley)),
    ("step", step),
    ("parapet", |fields| Some(Roof::Parapet { height: need(fields, "h", M)? })),
];

pub fn snow(fields: &Fields) -> Option<Input> {
    let (ground, spacing) = (need(fields, "sk", KN_M2), fields.positive("spacing", M));
    let (exposure, thermal) = (factor(fields, "Ce", 1.0), factor(fields, "Ct", 1.0));
    let Some(roof) = fields.need("roof").and_then(|roof| roof.choice(&ROOFS)) else { return fields.abandon() };
    Some(Input::Snow(Snow { roof: roof(fields)?, ground: ground?, exposure, thermal, spacing }))
}

fn slope(fields: &Fields) -> Option<Slope> {
    let sliding_prevented = fields.flag("sliding_prevented").unwrap_or(false);
    Some(Slope { pitch: pitch(fields.need("pitch")?)?, sliding_prevented })
}

fn step(fields: &Fields) -> Option<Roof> {
    let [height, upper_width, lower_width] = ["h", "b1", "b2"].map(|key| need(fields, key, M));
    let upper_pitch = fields.need("upper_pitch").and_then(pitch);
    let slides = upper_pitch.is_some_and(|pitch| pitch > DEG.inner(15.0));
    let upper_slope = if slides { need(fields, "upper_slope", M) } else { fields.positive("upper_slope", M) };
    Some(Roof::Step(Step {
        height: height?,
        upper_width: upper_width?,
        lower_width: lower_width?,
        upper_pitch: upper_pitch?,
        upper_slope,
    }))
}

pub fn wind(fields: &Fields) -> Option<Input> {
    let speeds = [("m/s", 1.0), ("km/h", 1.0 / 3.6)];
    let velocity = fields.need("vb0").and_then(|given| measured(given, &speeds, Domain::Positive));
    let terrain = fields.need("terrain").and_then(|given| given.choice(&TERRAINS.map(|found| (found.name, found))));
    let [direction, season, orography] = ["cdir", "cseason", "co"].map(|key| factor(fields, key, 1.0));
    let height = need(fields, "height", M);
    let building = fields.table("building").and_then(|fields| building(&fields));
    Some(Input::Wind(Wind {
        velocity: velocity?,
        direction,
        season,
        orography,
        terrain: terrain?,
        height: height?,
        building,
    }))
}

fn building(fields: &Fields) -> Option<Building> {
    let [span, length] = ["span", "length"].map(|key| need(fields, key, M));
    let pitch = fields.need("pitch").and_then(pitch);
    let (area, spacing) = (fields.positive("area", M2).unwrap_or(M2.inner(10.0)), fields.positive("spacing", M));
    let internal = match fields.get("cpi") {
        Some(given) if given.items().len() > 2 => given.refuse("takes one or two values"),
        Some(given) => given.list(|cpi| cpi.amount(NONE, Domain::Any)),
        None => Some(vec![-0.3, 0.2]),
    };
    Some(Building { span: span?, length: length?, pitch: pitch?, area, internal: internal?, spacing })
}
