//! TS EN 1991-1-4, section 4: from the basic wind velocity to the peak pressure.

use super::wind_zones::{self, Building};
use super::{SPEED, metres, pressure};
use crate::calc::prelude::*;
use crate::calc::unit::{Dimension, KN_M2, M, Unit};
use crate::codes::cythye;

pub const CODE: &str = "TS EN 1991-1-4";

const PASCAL: Unit = Unit::new("N/m²", Dimension::new(1, -2), -6);
const DENSITY: Unit = Unit::new("kg/m³", Dimension::NONE, 0);

const fn eq(number: &'static str) -> Reference {
    Reference::equation(CODE, number)
}

/// A category of Table 4.1, with z0 and zmin in metres.
#[derive(Clone, Copy, Debug)]
pub struct Terrain {
    pub name: &'static str,
    roughness: f64,
    least_height: f64,
}

pub const TERRAINS: [Terrain; 5] = [
    Terrain { name: "0", roughness: 0.003, least_height: 1.0 },
    Terrain { name: "I", roughness: 0.01, least_height: 1.0 },
    Terrain { name: "II", roughness: 0.05, least_height: 2.0 },
    Terrain { name: "III", roughness: 0.3, least_height: 5.0 },
    Terrain { name: "IV", roughness: 1.0, least_height: 10.0 },
];

#[derive(Clone, Debug)]
pub struct Wind {
    /// In m/s.
    pub velocity: f64,
    pub direction: f64,
    pub season: f64,
    pub orography: f64,
    pub terrain: Terrain,
    /// The reference height; a building's is that of its ridge.
    pub height: f64,
    pub building: Option<Building>,
}

pub fn record(sheet: &mut Sheet, wind: &Wind) -> Result<(), NotCovered> {
    let (terrain, table) = (wind.terrain, Reference::table(CODE, "4.1"));
    sheet.fact(w::WIND_TERRAIN, terrain.name);
    let given = sheet.input(Def::new("v_b,0", SPEED, w::WIND_FUNDAMENTAL), wind.velocity);
    let direction = sheet.input(ratio("c_dir", w::WIND_DIRECTION_FACTOR), wind.direction);
    let season = sheet.input(ratio("c_season", w::WIND_SEASON), wind.season);
    let orography = sheet.input(ratio("c_o", w::WIND_OROGRAPHY), wind.orography);
    let height = sheet.input(metres("h", w::WIND_HEIGHT), wind.height);

    sheet.heading(w::WIND_PEAK_PRESSURE);
    sheet.covers(w::WIND_HEIGHT, height.at_most(amount(200.0, &M)), eq("4.4"))?;
    let least = amount(28.0, &SPEED);
    let fundamental = if sheet.within(w::WIND_LEAST_VELOCITY, given.at_least(&least), cythye::clause("5.3")) {
        given.into()
    } else {
        sheet.warn(w::WIND_VELOCITY_RAISED);
        least
    };
    let basic = sheet.step(Def::new("v_b", SPEED, w::WIND_BASIC), direction * season * fundamental, eq("4.1"));
    let z0 = sheet.step(metres("z_0", w::WIND_ROUGHNESS_LENGTH), amount(terrain.roughness, &M), table);
    let lowest = sheet.step(metres("z_min", w::WIND_LEAST_HEIGHT), amount(terrain.least_height, &M), table);
    let z = sheet.step(metres("z", w::WIND_HEIGHT), max(height, lowest), eq("4.4"));
    let kr = sheet.step(ratio("k_r", w::WIND_TERRAIN_FACTOR), 0.19 * (z0 / amount(0.05, &M)).pow(0.07), eq("4.5"));
    let cr = sheet.step(ratio("c_r", w::WIND_ROUGHNESS), kr * ln(z / z0), eq("4.4"));
    let mean = sheet.step(Def::new("v_m", SPEED, w::WIND_MEAN), cr * orography * basic, eq("4.3"));
    let gusts = sheet.step(ratio("I_v", w::WIND_TURBULENCE), fixed(1.0, 1) / (orography * ln(z / z0)), eq("4.7"));
    let air = sheet.step(Def::new("ρ", DENSITY, w::WIND_AIR), amount(1.25, &DENSITY), Reference::clause(CODE, "4.5"));
    let qb =
        sheet.step(pressure("q_b", w::WIND_BASIC_PRESSURE), (0.5 * air * basic.squared()).taken_as(PASCAL), eq("4.10"));
    let peak = ((1.0 + 7.0 * gusts) * 0.5 * air * mean.squared()).taken_as(PASCAL);
    let peak = sheet.step(pressure("q_p", w::WIND_PEAK_PRESSURE), peak, eq("4.8"));
    sheet.step(ratio("c_e", w::WIND_EXPOSURE), peak / qb, eq("4.8"));
    let design =
        sheet.step(pressure("q", w::WIND_DESIGN_PRESSURE), max(peak, amount(0.5, &KN_M2)), cythye::clause("5.3"));
    sheet.assume(w::WIND_FLOOR);
    wind.building.iter().try_for_each(|building| wind_zones::record(sheet, building, height, design))
}
