//! TS EN 1991-1-3: snow on roofs, with its drifts.

use super::{metres, pressure};
use crate::calc::figure::{Figure, Item, Pen, Side, Tone};
use crate::calc::prelude::*;
use crate::calc::unit::{DEG, Dimension, M, Unit};

pub const CODE: &str = "TS EN 1991-1-3";

const KN_M3: Unit = Unit::new("kN/m³", Dimension::new(1, -3), -6);

const fn clause(number: &'static str) -> Reference {
    Reference::clause(CODE, number)
}

const fn eq(number: &'static str) -> Reference {
    Reference::equation(CODE, number)
}

#[derive(Clone, Debug)]
pub struct Snow {
    pub ground: f64,
    pub exposure: f64,
    pub thermal: f64,
    pub roof: Roof,
    /// Of the frames or purlins that carry the roof.
    pub spacing: Option<f64>,
}

#[derive(Clone, Copy, Debug)]
pub enum Roof {
    Monopitch(Slope),
    Duopitch(Slope),
    /// Between two equal spans.
    Valley(Slope),
    Step(Step),
    Parapet {
        height: f64,
    },
}

#[derive(Clone, Copy, Debug)]
pub struct Slope {
    pub pitch: f64,
    pub sliding_prevented: bool,
}

/// A flat roof beside a taller building.
#[derive(Clone, Copy, Debug)]
pub struct Step {
    pub height: f64,
    pub upper_width: f64,
    pub lower_width: f64,
    pub upper_pitch: f64,
    /// The plan length of the upper slope that falls towards the step.
    pub upper_slope: Option<f64>,
}

struct Site {
    ground: Var,
    exposure: Var,
    thermal: Var,
    spacing: Option<Var>,
}

impl Site {
    fn load(&self, sheet: &mut Sheet, tag: &str, phrase: &'static Word, shape: impl Into<Expr>) -> Var {
        let on_plan = shape.into() * self.exposure * self.thermal * self.ground;
        let load = sheet.step(pressure(format!("s_{tag}"), phrase), on_plan, clause("5.2(3)"));
        if let Some(spacing) = self.spacing {
            sheet.step(
                Def::new(format!("w_{tag}"), unit::KN_M, w::SITE_LINE_LOAD),
                load * spacing,
                Reference::MECHANICS,
            );
        }
        load
    }
}

pub fn record(sheet: &mut Sheet, snow: &Snow) {
    let site = Site {
        ground: sheet.input(pressure("s_k", w::SNOW_GROUND), snow.ground),
        exposure: sheet.input(ratio("C_e", w::SNOW_EXPOSURE), snow.exposure),
        thermal: sheet.input(ratio("C_t", w::SNOW_THERMAL), snow.thermal),
        spacing: snow.spacing.map(|spacing| sheet.input(metres("a", w::SITE_SPACING), spacing)),
    };
    sheet.assume(w::SNOW_ON_PLAN);
    sheet.not_checked(w::SNOW_NOT_CHECKED);
    sheet.heading(w::SNOW_UNDRIFTED);
    match snow.roof {
        Roof::Monopitch(slope) => {
            let (_, _, load) = undrifted(sheet, &site, slope);
            sheet.figure(arrangements(&[0.0, slope.pitch.tan()], &[vec![[load; 2]]]));
        }
        Roof::Duopitch(slope) => {
            let (_, shape, full) = undrifted(sheet, &site, slope);
            sheet.heading(w::SNOW_DRIFTED);
            let half = site.load(sheet, "half", w::SNOW_HALF, 0.5 * shape);
            sheet.note(w::SNOW_THREE_CASES);
            let cases = [[full, full], [half, full], [full, half]].map(|case| case.map(|load| [load; 2]).to_vec());
            sheet.figure(arrangements(&[0.0, slope.pitch.tan(), 0.0], &cases));
        }
        Roof::Valley(slope) => valley(sheet, &site, slope).unwrap_or_else(|reason| sheet.not_covered(reason)),
        Roof::Step(step) => beside_taller(sheet, &site, step).unwrap_or_else(|reason| sheet.not_covered(reason)),
        Roof::Parapet { height } => parapet(sheet, &site, height),
    }
}

/// The pitch, μ1 and its load.
fn undrifted(sheet: &mut Sheet, site: &Site, slope: Slope) -> (Var, Var, Var) {
    let pitch = sheet.input_in(deg("α", w::SITE_PITCH), slope.pitch, Domain::NotNegative);
    let shape = if slope.sliding_prevented {
        sheet.assume(w::SNOW_SLIDING_PREVENTED);
        sheet.step(ratio("μ_1", w::SNOW_SHAPE), 0.8, clause("5.3.3"))
    } else {
        sliding_shape(sheet, ratio("μ_1", w::SNOW_SHAPE), pitch)
    };
    (pitch, shape, site.load(sheet, "1", w::SNOW_ROOF_LOAD, shape))
}

fn sliding_shape(sheet: &mut Sheet, def: Def, pitch: Var) -> Var {
    let at = Reference::table(CODE, "5.2");
    sheet
        .choose(def)
        .when(pitch.at_most(amount(30.0, &DEG)), 0.8, at)
        .when(pitch.below(amount(60.0, &DEG)), 0.8 * (amount(60.0, &DEG) - pitch) / amount(30.0, &DEG), at)
        .otherwise(0.0, at)
}

fn valley(sheet: &mut Sheet, site: &Site, slope: Slope) -> Result<(), NotCovered> {
    let ((pitch, _, ridge), at) = (undrifted(sheet, site, slope), clause("5.3.4"));
    sheet.heading(w::SNOW_DRIFTED);
    sheet.covers(w::SITE_PITCH, pitch.below(amount(60.0, &DEG)), at)?;
    let shape = sheet.step(ratio("μ_2", w::SNOW_SHAPE), min(0.8 + 0.8 * pitch / amount(30.0, &DEG), 1.6), at);
    let peak = site.load(sheet, "2", w::SNOW_PEAK, shape);
    let rise = slope.pitch.tan();
    sheet.figure(arrangements(&[rise, 0.0, rise], &[vec![[ridge; 2]; 2], vec![[ridge, peak], [peak, ridge]]]));
    Ok(())
}

/// μ1 of a flat roof, and its load.
fn flat(sheet: &mut Sheet, site: &Site) -> (Var, Var) {
    let shape = sheet.step(ratio("μ_1", w::SNOW_SHAPE), 0.8, eq("5.6"));
    let load = site.load(sheet, "1", w::SNOW_ROOF_LOAD, shape);
    sheet.assume(w::SNOW_LOWER_FLAT);
    sheet.heading(w::SNOW_DRIFTED);
    (shape, load)
}

fn drift_length(sheet: &mut Sheet, height: Var, at: Reference) -> Var {
    sheet.step(metres("l_s", w::SNOW_DRIFT_LENGTH), min(max(2.0 * height, amount(5.0, &M)), amount(15.0, &M)), at)
}

/// The shape coefficient of snow heaped to the full `height`.
fn heaped(sheet: &mut Sheet, site: &Site, height: Var, at: Reference) -> Var {
    let weight = sheet.step(Def::new("γ", KN_M3, w::SNOW_WEIGHT), amount(2.0, &KN_M3), at);
    sheet.step(ratio("μ_h", w::SNOW_HEIGHT_CAP), weight * height / site.ground, at)
}

fn beside_taller(sheet: &mut Sheet, site: &Site, step: Step) -> Result<(), NotCovered> {
    let height = sheet.input(metres("h", w::SNOW_STEP_HEIGHT), step.height);
    let upper = sheet.input(metres("b_1", w::SNOW_UPPER_WIDTH), step.upper_width);
    let lower = sheet.input(metres("b_2", w::SNOW_LOWER_WIDTH), step.lower_width);
    let pitch = sheet.input_in(deg("α", w::SNOW_UPPER_PITCH), step.upper_pitch, Domain::NotNegative);
    let ((base, even), at) = (flat(sheet, site), clause("5.3.6"));
    let length = drift_length(sheet, height, eq("5.9"));
    let supply = sheet.step(ratio("μ_b", w::SNOW_SUPPLY), (upper + lower) / (2.0 * height), eq("5.8"));
    let cap = heaped(sheet, site, height, eq("5.8"));
    let wind = sheet.step(
        ratio("μ_w", w::SNOW_WIND_PART),
        max(least([supply.into(), cap.into(), number(4.0)]), 0.8),
        eq("5.8"),
    );
    let slid = if sheet.decide(w::SNOW_UPPER_PITCH, pitch.above(amount(15.0, &DEG)), at) {
        let slope = sheet.input(metres("b_s", w::SNOW_UPPER_SLOPE), step.upper_slope.ok_or(w::SNOW_SLOPE_MISSING)?);
        sheet.assume(w::SNOW_SLID_ASSUMED);
        // The greatest load on the upper slope, whatever its pitch, since what has slid off lies here.
        0.8 * slope / length
    } else {
        number(0.0)
    };
    let slid = sheet.step(ratio("μ_s", w::SNOW_SLIDING_PART), slid, at);
    let shape = sheet.step(ratio("μ_2", w::SNOW_SHAPE), slid + wind, eq("5.7"));
    let peak = site.load(sheet, "2", w::SNOW_PEAK, shape);
    sheet.step(pressure("Δ s", w::SNOW_SURCHARGE), peak - even, Reference::MECHANICS);
    let cut = sheet
        .choose(ratio("μ_e", w::SNOW_EDGE_SHAPE))
        .when(lower.below(length), base + (shape - base) * (length - lower) / length, at)
        .otherwise(base, at);
    let edge = site.load(sheet, "e", w::SNOW_EDGE, cut);
    sheet.figure(drift(height.value(), length.value().min(lower.value()), lower.value(), [peak, edge]));
    Ok(())
}

fn parapet(sheet: &mut Sheet, site: &Site, height: f64) {
    let height = sheet.input(metres("h", w::SNOW_STEP_HEIGHT), height);
    let ((_, even), at) = (flat(sheet, site), clause("6.2"));
    let length = drift_length(sheet, height, at).value();
    let cap = heaped(sheet, site, height, at);
    let shape = sheet.step(ratio("μ_2", w::SNOW_SHAPE), min(max(cap, 0.8), 2.0), at);
    let peak = site.load(sheet, "2", w::SNOW_PEAK, shape);
    sheet.figure(drift(height.value(), length, 1.4 * length, [peak, even]));
}

fn labelled(at: [f64; 2], side: Side, load: Var) -> Item {
    Item::Label { at, side, label: Text::Amount(load.value(), unit::KN_M2) }
}

/// Side by side, a roof whose slopes end at `levels` under each case: the loads at the two ends of each slope.
fn arrangements(levels: &[f64], cases: &[Vec<[Var; 2]>]) -> Figure {
    let greatest = cases.iter().flatten().flatten().map(|load| load.value()).fold(1e-9, f64::max);
    let levels: Vec<f64> = levels.iter().map(|level| level.min(1.0)).collect();
    let base = levels.iter().copied().fold(0.0, f64::max) + 0.15;
    let mut items = Vec::new();
    for (case, slopes) in cases.iter().enumerate() {
        let x = |at: usize| (case * levels.len()) as f64 * 0.85 + at as f64;
        items.push(Item::Path {
            points: levels.iter().enumerate().map(|(at, y)| [x(at), *y]).collect(),
            pen: Pen::Heavy,
        });
        for (at, ends) in slopes.iter().enumerate() {
            let [left, right] = ends.map(|load| base + 0.35 * load.value() / greatest);
            let ring = vec![[x(at), base], [x(at + 1), base], [x(at + 1), right], [x(at), left]];
            items.push(Item::Region { rings: vec![ring], tone: Tone::Pale });
            if left == right {
                items.push(labelled([x(at) + 0.5, left], Side::Above, ends[0]));
            } else if right > left {
                items.push(labelled([x(at + 1), right], Side::Above, ends[1]));
            }
        }
    }
    Figure { items, caption: None }
}

fn drift(height: f64, length: f64, width: f64, [peak, edge]: [Var; 2]) -> Figure {
    let (top, height) = (0.25 * width, height.min(0.6 * width));
    let low = top * edge.value() / peak.value();
    let ring = vec![[0.0, 0.0], [width, 0.0], [width, low], [length, low], [0.0, top]];
    let label = Text::Amount(length, M);
    let items = vec![
        Item::Region { rings: vec![ring], tone: Tone::Pale },
        Item::Path { points: vec![[0.0, height], [0.0, 0.0], [width, 0.0]], pen: Pen::Heavy },
        Item::Dimension { from: [0.0, 0.0], to: [length, 0.0], side: Side::Below, tier: 0, label },
        labelled([0.0, top], Side::Left, peak),
        labelled([width, low], Side::Right, edge),
    ];
    Figure { items, caption: None }
}
