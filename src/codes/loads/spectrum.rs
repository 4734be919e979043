//! TBDY 2018, chapters 2 and 3: a site's spectrum and a building's classes.

use super::{SECOND, interpolated, metres, seconds};
use crate::calc::chart::{Axis, Chart, Series};
use crate::calc::prelude::*;

pub const CODE: &str = "TBDY";
pub const EDITION: &str = "TBDY 2018";

pub(super) const fn eq(number: &'static str) -> Reference {
    Reference::equation(CODE, number)
}

pub(super) const fn table(number: &'static str) -> Reference {
    Reference::table(CODE, number)
}

pub(super) const fn clause(number: &'static str) -> Reference {
    Reference::clause(CODE, number)
}

/// A soil class, with its rows of Tables 2.1 and 2.2. ZF has none.
#[derive(Clone, Copy, Debug)]
pub struct Soil {
    pub name: &'static str,
    factors: Option<[[f64; 6]; 2]>,
}

pub const SOILS: [Soil; 6] = [
    Soil { name: "ZA", factors: Some([[0.8; 6], [0.8; 6]]) },
    Soil { name: "ZB", factors: Some([[0.9; 6], [0.8; 6]]) },
    Soil { name: "ZC", factors: Some([[1.3, 1.3, 1.2, 1.2, 1.2, 1.2], [1.5, 1.5, 1.5, 1.5, 1.5, 1.4]]) },
    Soil { name: "ZD", factors: Some([[1.6, 1.4, 1.2, 1.1, 1.0, 1.0], [2.4, 2.2, 2.0, 1.9, 1.8, 1.7]]) },
    Soil { name: "ZE", factors: Some([[2.4, 1.7, 1.3, 1.1, 0.9, 0.8], [4.2, 3.3, 2.8, 2.4, 2.2, 2.0]]) },
    Soil { name: "ZF", factors: None },
];

const MAP_VALUES: [[f64; 6]; 2] = [[0.25, 0.5, 0.75, 1.0, 1.25, 1.5], [0.1, 0.2, 0.3, 0.4, 0.5, 0.6]];

/// Table 3.3: the greatest height in metres of BYS 8 down to 2, for DTS 1 and 2, 3, and 4.
const HEIGHTS: [[f64; 7]; 3] = [
    [7.0, 10.5, 17.5, 28.0, 42.0, 56.0, 70.0],
    [10.5, 17.5, 28.0, 42.0, 56.0, 70.0, 91.0],
    [10.5, 17.5, 28.0, 42.0, 56.0, 91.0, 105.0],
];

#[derive(Clone, Copy, Debug)]
pub struct Site {
    pub short: f64,
    pub one_second: f64,
    pub soil: Soil,
    /// BKS: 1, 2 or 3.
    pub use_class: usize,
}

#[derive(Clone, Copy, Debug)]
pub struct Spectrum {
    pub sds: Var,
    sd1: Var,
    /// TA, TB and TL.
    corners: [Var; 3],
    pub importance: Var,
    /// DTS.
    pub design_class: Var,
}

/// R and D.
#[derive(Clone, Copy, Debug)]
pub struct Behaviour {
    pub r: Var,
    pub d: Var,
}

impl Spectrum {
    pub fn record(sheet: &mut Sheet, site: &Site) -> Result<Spectrum, NotCovered> {
        sheet.fact(w::QUAKE_SOIL, site.soil.name);
        sheet.fact(w::QUAKE_USE_CLASS, site.use_class.to_string().as_str());
        let ss = sheet.input(ratio("S_S", w::QUAKE_MAP_SHORT), site.short);
        let s1 = sheet.input(ratio("S_1", w::QUAKE_MAP_LONG), site.one_second);
        let factors = site.soil.factors.ok_or(w::QUAKE_SITE_STUDY)?;
        let points = |at: usize| MAP_VALUES[at].into_iter().zip(factors[at]).collect::<Vec<_>>();

        sheet.heading(w::QUAKE_SPECTRUM);
        let fs = interpolated(sheet, ratio("F_S", w::QUAKE_SOIL_FACTOR), ss, &points(0), table("2.1"));
        let f1 = interpolated(sheet, ratio("F_1", w::QUAKE_SOIL_FACTOR), s1, &points(1), table("2.2"));
        let sds = sheet.step(ratio("S_DS", w::QUAKE_DESIGN_COEFFICIENT), ss * fs, eq("2.1"));
        let sd1 = sheet.step(ratio("S_D1", w::QUAKE_DESIGN_COEFFICIENT), s1 * f1, eq("2.1"));
        let corners = [("T_A", 0.2 * sd1 / sds), ("T_B", sd1 / sds), ("T_L", amount(6.0, &SECOND))]
            .map(|(symbol, period)| sheet.step(seconds(symbol, w::QUAKE_CORNER), period, eq("2.3")));
        let importance = fixed([1.5, 1.2, 1.0][site.use_class - 1], 1);
        let importance = sheet.step(ratio("I", w::QUAKE_IMPORTANCE), importance, table("3.1"));
        let design_class = sheet
            .choose(ratio("DTS", w::QUAKE_DESIGN_CLASS))
            .when(sds.below(0.33), 4.0, table("3.2"))
            .when(sds.below(0.5), 3.0, table("3.2"))
            .when(sds.below(0.75), 2.0, table("3.2"))
            .otherwise(1.0, table("3.2"));
        if site.use_class == 1 {
            sheet.note(w::QUAKE_SUFFIX);
        }
        Ok(Spectrum { sds, sd1, corners, importance, design_class })
    }

    /// Sae, in g.
    pub fn elastic(&self, sheet: &mut Sheet, period: Var) -> Var {
        let ([ta, tb, tl], at) = (self.corners, eq("2.2"));
        sheet
            .choose(ratio("S_ae", w::QUAKE_ELASTIC))
            .when(period.at_most(ta), (0.4 + 0.6 * period / ta) * self.sds, at)
            .when(period.at_most(tb), self.sds, at)
            .when(period.at_most(tl), self.sd1 / period, at)
            .otherwise(self.sd1 * tl / period.squared(), at)
    }

    /// SaR, in g.
    pub fn reduced(&self, sheet: &mut Sheet, Behaviour { r, d }: Behaviour, period: Var) -> Var {
        let (elastic, tb) = (self.elastic(sheet, period), self.corners[1]);
        let reduction = sheet
            .choose(ratio("R_a", w::QUAKE_REDUCTION))
            .when(period.above(tb), r / self.importance, eq("4.1a"))
            .otherwise(d + (r / self.importance - d) * period / tb, eq("4.1b"));
        sheet.step(ratio("S_aR", w::QUAKE_REDUCED), elastic / reduction, eq("4.8"))
    }

    /// The spectrum at each of `periods`, reduced too if there is a `behaviour`. Gives the periods.
    pub fn at_periods(&self, sheet: &mut Sheet, behaviour: Option<Behaviour>, periods: &[f64]) -> Vec<Var> {
        let at_period = |(n, period): (usize, &f64)| {
            sheet.tagged(&(n + 1).to_string(), |sheet| {
                sheet.caption(Text::join(" ", [w::QUAKE_PERIOD.into(), Text::symbol(&format!("T_{}", n + 1))]));
                let period = sheet.input_in(seconds("T", w::QUAKE_PERIOD), *period, Domain::NotNegative);
                match behaviour {
                    Some(behaviour) => self.reduced(sheet, behaviour, period),
                    None => self.elastic(sheet, period),
                };
                period
            })
        };
        periods.iter().enumerate().map(at_period).collect()
    }

    /// HN and BYS.
    pub fn height_class(&self, sheet: &mut Sheet, height: f64) -> (Var, Var) {
        let height = sheet.input(metres("H_N", w::QUAKE_HEIGHT), height);
        let row = (0..2).find(|row| sheet.guard(w::QUAKE_DESIGN_CLASS, self.design_class.at_most(*row as f64 + 2.0)));
        let mut choice = sheet.choose(ratio("BYS", w::QUAKE_HEIGHT_CLASS));
        for (class, limit) in (2..=8).rev().zip(HEIGHTS[row.unwrap_or(2)]) {
            choice = choice.when(height.at_most(amount(limit, &unit::M)), f64::from(class), table("3.3"));
        }
        (height, choice.otherwise(1.0, table("3.3")))
    }

    pub fn chart(&self, sheet: &mut Sheet, behaviour: Option<Behaviour>) {
        let mut periods: Vec<f64> = (0..=80).map(|at| f64::from(at) * 0.05).collect();
        periods.extend(self.corners[..2].iter().map(|corner| corner.value()));
        periods.sort_by(f64::total_cmp);
        let mut curve = |symbol: &str, rule: &dyn Fn(&mut Sheet, Var) -> Var| {
            let point = |period: &f64| {
                sheet.trial(|sheet| {
                    let given = sheet.input_in(seconds("T", w::QUAKE_PERIOD), *period, Domain::NotNegative);
                    [*period, rule(sheet, given).value()]
                })
            };
            Series { name: Text::symbol(symbol), points: periods.iter().map(point).collect() }
        };
        let mut series = vec![curve("S_ae", &|sheet, period| self.elastic(sheet, period))];
        series.extend(behaviour.map(|found| curve("S_aR", &|sheet, period| self.reduced(sheet, found, period))));
        let (x, y) = (Axis::new(w::QUAKE_PERIOD, SECOND), Axis::new(w::QUAKE_ACCELERATION, unit::NONE));
        sheet.chart(Chart { title: Text::default(), x, y, series, marks: Vec::new() });
    }
}

impl Behaviour {
    pub fn record(sheet: &mut Sheet, [r, d]: [f64; 2]) -> Behaviour {
        Behaviour {
            r: sheet.input(ratio("R", w::QUAKE_BEHAVIOUR), r),
            d: sheet.input(ratio("D", w::QUAKE_OVERSTRENGTH), d),
        }
    }
}
