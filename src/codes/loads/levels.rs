//! The masses of a building, its period, and the sharing of a base shear among them. Both earthquake codes use these.

use super::{metres, seconds};
use crate::calc::prelude::*;

const ACCELERATION: unit::Unit = unit::Unit::new("mm/s²", unit::MM.dimension, 0);

#[derive(Clone, Debug)]
pub struct Masses {
    /// From the lowest up.
    pub levels: Vec<Level>,
    pub storeys: usize,
    /// n, the share of the live load that counts as mass.
    pub live_share: Option<f64>,
    pub period: Option<Period>,
}

#[derive(Clone, Copy, Debug)]
pub struct Level {
    pub height: f64,
    pub dead: f64,
    pub live: Option<f64>,
    pub snow: Option<f64>,
}

#[derive(Clone, Debug)]
pub enum Period {
    Given(f64),
    /// From the sway of each level under fictitious loads of this `total`.
    Rayleigh {
        total: f64,
        sways: Vec<f64>,
    },
}

pub struct Weights {
    /// Height and weight.
    levels: Vec<(Var, Var)>,
    pub total: Var,
    moment: Var,
}

fn level(n: usize, phrase: &'static Word) -> Text {
    Text::join(", ", [phrase.into(), Text::fill(w::QUAKE_LEVEL, [n.to_string().as_str().into()])])
}

impl Weights {
    pub fn record(sheet: &mut Sheet, masses: &Masses, at: Reference) -> Weights {
        sheet.heading(w::QUAKE_WEIGHTS);
        let share = masses.live_share.map(|n| sheet.input_in(ratio("n", w::QUAKE_LIVE_SHARE), n, Domain::NotNegative));
        let mut levels = Vec::new();
        for (n, given) in (1..).zip(&masses.levels) {
            let height = sheet.input(metres(format!("H_{n}"), level(n, w::QUAKE_LEVEL_HEIGHT)), given.height);
            let mut load = |letter: &str, phrase: &'static Word, value: f64| {
                sheet.input_in(kn(format!("{letter}_{n}"), level(n, phrase)), value, Domain::NotNegative)
            };
            let mut parts = vec![Expr::from(load("G", w::QUAKE_DEAD, given.dead))];
            parts.extend(given.live.zip(share).map(|(live, share)| share * load("Q", w::QUAKE_LIVE, live)));
            parts.extend(given.snow.map(|snow| 0.3 * load("S", w::SNOW_TITLE, snow)));
            levels.push((height, sheet.step(kn(format!("w_{n}"), level(n, w::QUAKE_WEIGHT)), sum(parts), at)));
        }
        let total = sheet.step(kn("W", w::QUAKE_TOTAL_WEIGHT), sum(levels.iter().map(|(_, weight)| *weight)), at);
        let moment = sum(levels.iter().map(|&(height, weight)| weight * height));
        Weights {
            moment: sheet.step(knm("Σ w H", w::QUAKE_WEIGHT_MOMENT), moment, Reference::MECHANICS),
            levels,
            total,
        }
    }

    pub fn period(&self, sheet: &mut Sheet, period: &Period, at: Reference) -> Var {
        let def = seconds("T_c", w::QUAKE_COMPUTED_PERIOD);
        let (total, sways) = match period {
            Period::Given(period) => return sheet.input(def, *period),
            Period::Rayleigh { total, sways } => (sheet.input(kn("F_f", w::QUAKE_FICTITIOUS), *total), sways),
        };
        let (mut inertia, mut work) = (Vec::new(), Vec::new());
        for ((n, &(height, weight)), sway) in (1..).zip(&self.levels).zip(sways) {
            let force = total * weight * height / self.moment;
            let force = sheet.step(kn(format!("F_f{n}"), level(n, w::QUAKE_FICTITIOUS)), force, at);
            let sway = sheet.input(mm(format!("d_f{n}"), level(n, w::QUAKE_SWAY)), *sway);
            inertia.push(weight * sway.squared());
            work.push(force * sway);
        }
        let sway = sheet.step(mm("d_e", w::QUAKE_EQUIVALENT_SWAY), sum(inertia) / sum(work), at);
        sheet.step(def, 2.0 * PI * sqrt(sway / amount(9810.0, &ACCELERATION)), at)
    }

    /// Shares `shear` among the levels, after any `extra` force that goes to the top.
    pub fn distribute(&self, sheet: &mut Sheet, shear: Var, extra: Option<Var>, at: Reference) {
        let extra = extra.map_or(number(0.0), Expr::from);
        let mut moments = Vec::new();
        for (n, &(height, weight)) in (1..).zip(&self.levels) {
            let top = if n == self.levels.len() { extra.clone() } else { number(0.0) };
            let force = (shear - &extra) * weight * height / self.moment + top;
            moments.push(sheet.step(kn(format!("F_E{n}"), level(n, w::QUAKE_FORCE)), force, at) * height);
        }
        sheet.step(knm("M_o", w::QUAKE_OVERTURNING), sum(moments), Reference::MECHANICS);
    }
}
