//! Charts as Typst calls, with positions as fractions of the plot.

use super::markup;
use crate::calc::Text;
use crate::calc::chart::{Axis, Chart};
use crate::calc::figure::Point;
use crate::calc::number::Numeral;
use crate::table::plot::extent;
use crate::words::Lang;

/// An axis's range and ticks, in its shown unit, or in decades of it.
pub struct Scale<'a> {
    axis: &'a Axis,
    low: f64,
    high: f64,
    ticks: Vec<f64>,
    /// Grid lines without numbers.
    minor: Vec<f64>,
    /// Stand for the ticks' numbers, if there are any.
    names: &'a [Text],
}

/// One, two or five times a power of ten, which `range` holds at most eight times.
fn round_step(range: f64) -> f64 {
    let decade = 10f64.powf((range / 8.0).log10().floor());
    [1.0, 2.0, 5.0].map(|step| step * decade).into_iter().find(|step| range / step <= 8.0).unwrap_or(10.0 * decade)
}

impl<'a> Scale<'a> {
    fn new(axis: &'a Axis, values: impl Iterator<Item = f64>) -> Scale<'a> {
        let mut scale = Scale { axis, low: 0.0, high: 1.0, ticks: Vec::new(), minor: Vec::new(), names: &[] };
        let values: Vec<f64> = values
            .map(|value| scale.along(value.min(axis.ceiling.unwrap_or(value))))
            .filter(|at| at.is_finite())
            .collect();
        let (least, most) =
            (values.iter().copied().fold(f64::MAX, f64::min), values.iter().copied().fold(f64::MIN, f64::max));
        if axis.logarithmic && least < most {
            let marks = (least.floor() as i32..=most.ceil() as i32)
                .flat_map(|decade| [1f64, 2.0, 5.0].map(|step| f64::from(decade) + step.log10()));
            scale.ticks = marks.filter(|mark| (least - 1e-9..=most + 1e-9).contains(mark)).collect();
            (scale.low, scale.high) = (least, most);
        } else if least.min(0.0) < most.max(0.0) {
            scale.divide(least.min(0.0), most.max(0.0));
        }
        scale
    }

    fn divide(&mut self, least: f64, most: f64) {
        let step = round_step(most - least);
        let (first, last) = ((least / step + 1e-9).floor(), (most / step - 1e-9).ceil());
        self.ticks = (0..=(last - first) as u32).map(|count| (first + f64::from(count)) * step).collect();
        (self.low, self.high) = (first * step, last * step);
    }

    /// With a grid fine enough to read values from. A linear one need not take in zero unless it is `from_zero`.
    pub fn fine(axis: &'a Axis, values: impl Iterator<Item = f64> + Clone, from_zero: bool) -> Scale<'a> {
        let mut scale = Scale::new(axis, values.clone());
        let Some([least, most]) = extent(values.map(|value| scale.along(value)).filter(|at| at.is_finite())) else {
            return scale;
        };
        if !axis.logarithmic {
            if !from_zero && least > 0.2 * most && least < most {
                scale.divide(least, most);
            }
            scale.minor = scale.ticks.windows(2).map(|two| (two[0] + two[1]) / 2.0).collect();
            return scale;
        }
        let decades = least.floor() as i32 - 1..=most.ceil() as i32;
        let marks =
            decades.flat_map(|decade| (1..10).map(move |digit| (digit, f64::from(decade) + f64::from(digit).log10())));
        scale.low = marks.clone().map(|(_, at)| at).filter(|at| *at < least).fold(f64::MIN, f64::max);
        scale.high = marks.clone().map(|(_, at)| at).filter(|at| *at > most).fold(f64::MAX, f64::min);
        let numbered: &[u8] = match scale.high - scale.low {
            ..0.7 => &[1, 2, 3, 4, 5, 6, 7, 8, 9],
            ..2.0 => &[1, 2, 3, 5, 7],
            ..5.0 => &[1, 2, 5],
            _ => &[1],
        };
        scale.ticks.clear();
        for (digit, at) in marks.filter(|(_, at)| (scale.low..=scale.high).contains(at)).collect::<Vec<(u8, f64)>>() {
            if numbered.contains(&digit) { &mut scale.ticks } else { &mut scale.minor }.push(at);
        }
        scale
    }

    /// The values count `names` from 0.
    pub fn of_names(axis: &'a Axis, names: &'a [Text]) -> Scale<'a> {
        let ticks = (0..names.len()).map(|at| at as f64).collect();
        Scale { axis, low: -0.5, high: names.len() as f64 - 0.5, ticks, minor: Vec::new(), names }
    }

    fn along(&self, value: f64) -> f64 {
        if self.axis.logarithmic { self.axis.unit.shown(value).log10() } else { self.axis.unit.shown(value) }
    }

    fn fraction(&self, along: f64) -> f64 {
        (along - self.low) / (self.high - self.low)
    }

    pub fn place(&self, value: f64) -> f64 {
        self.fraction(self.along(value))
    }

    /// Each tick's place, and its number.
    pub fn labelled(&self) -> impl Iterator<Item = (f64, f64)> {
        self.ticks.iter().map(|at| (self.fraction(*at), if self.axis.logarithmic { 10f64.powf(*at) } else { *at }))
    }

    /// `(title, ((fraction, label), …))`; a minor grid line has no label.
    pub fn source(&self, lang: Lang) -> String {
        let tick = |(count, (at, number)): (usize, (f64, f64))| {
            let label = self.names.get(count).cloned().unwrap_or_else(|| Text::Numeral(Numeral::new(number, 4)));
            format!("({at:.4},{}),", markup::content(&label, lang))
        };
        let minor = self.minor.iter().map(|at| format!("({:.4},none),", self.fraction(*at)));
        let ticks: String = minor.chain(self.labelled().enumerate().map(tick)).collect();
        format!("({},({ticks}))", markup::content(&self.axis.label(), lang))
    }
}

/// A `chart(…)` call whose plot is `height` points tall.
pub fn chart(chart: &Chart, height: f64, lang: Lang) -> String {
    let points =
        || chart.series.iter().flat_map(|series| &series.points).chain(chart.marks.iter().map(|(point, _)| point));
    let [x, y] = [(&chart.x, 0), (&chart.y, 1)].map(|(axis, at)| Scale::new(axis, points().map(|point| point[at])));
    let placed = |point: &Point| {
        let [across, up] = [x.place(point[0]), y.place(point[1])];
        (across.is_finite() && up.is_finite())
            .then(|| format!("({:.4},{:.4})", across.clamp(-9.0, 9.0), up.clamp(-9.0, 9.0)))
    };
    let mut curves = String::new();
    for series in &chart.series {
        let name = if series.name == Text::default() { "none".into() } else { markup::content(&series.name, lang) };
        let path: String = series.points.iter().filter_map(placed).map(|point| point + ",").collect();
        curves += &if path.is_empty() { path } else { format!("({name},({path})),") };
    }
    let marks: String = chart
        .marks
        .iter()
        .filter_map(|(point, label)| Some(format!("({},{}),", placed(point)?, markup::content(label, lang))))
        .collect();
    format!(
        "chart({},{height},{},{},({curves}),({marks}))",
        markup::content(&chart.title, lang),
        x.source(lang),
        y.source(lang)
    )
}
