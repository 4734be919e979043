//! A chart that stands by itself in a book or a workbook, with both design methods.

use super::Topic;
use crate::calc::chart::Axis;
use crate::calc::prelude::*;

/// Values that span more than this factor get a logarithmic axis.
const WIDE_RANGE: f64 = 15.0;

/// Two scales share one grid while no YDKT to GKT ratio is further than this from the others.
const SAME_RATIO: f64 = 0.005;

#[derive(Clone, Debug)]
pub struct Plot {
    /// Names it to guides and in `charts.csv`, whatever the language.
    pub key: String,
    pub topic: Topic,
    pub title: Text,
    pub conditions: Text,
    pub x: Axis,
    pub y: Axis,
    /// If there are any, `x` counts them from 0.
    pub categories: Vec<Text>,
    pub drawn: Drawn,
    pub curves: Vec<Curve>,
    /// A line across the chart, such as a ratio of 1.
    pub limit: Option<f64>,
    pub notes: Vec<Text>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Drawn {
    /// Each named at its end.
    Lines,
    JoinedDots,
    Dots,
}

#[derive(Clone, Debug)]
pub struct Curve {
    pub name: Text,
    pub readings: Vec<Reading>,
}

/// In N and mm.
#[derive(Clone, Debug)]
pub struct Reading {
    /// The profile, where each point is another.
    pub name: Option<Text>,
    pub x: f64,
    /// `None` leaves a gap.
    pub y: PerMethod<Option<f64>>,
    pub too_slender: bool,
}

impl Plot {
    pub fn readings(&self) -> impl Iterator<Item = &Reading> + Clone {
        self.curves.iter().flat_map(|curve| &curve.readings)
    }

    pub fn values(&self) -> impl Iterator<Item = f64> + Clone {
        self.readings().flat_map(|reading| [reading.y.ydkt, reading.y.gkt]).flatten()
    }

    /// Those that have a value.
    pub fn methods(&self) -> Vec<Method> {
        Method::BOTH.into_iter().filter(|method| self.readings().any(|reading| reading.y[*method].is_some())).collect()
    }

    /// YDKT over GKT, if one curve serves for both. It is the greatest, so that no GKT strength is read too high.
    pub fn common_ratio(&self) -> Option<f64> {
        let known = self.readings().filter(|reading| reading.y != PerMethod::default());
        let ratios: Vec<f64> = known.map(|reading| Some(reading.y.ydkt? / reading.y.gkt?)).collect::<Option<_>>()?;
        let [least, most] = extent(ratios)?;
        (self.limit.is_none() && most <= least * (1.0 + SAME_RATIO)).then_some(most)
    }
}

/// The least and the greatest.
pub fn extent(values: impl IntoIterator<Item = f64>) -> Option<[f64; 2]> {
    values.into_iter().map(|value| [value; 2]).reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])])
}

/// Whether a linear axis would crowd the small ones together.
pub fn is_wide(values: impl IntoIterator<Item = f64>) -> bool {
    extent(values).is_some_and(|[least, most]| least > 0.0 && most > WIDE_RANGE * least)
}
