//! Charts as Typst calls, with positions as fractions of the plot.

use super::markup;
use crate::calc::Text;
use crate::calc::chart::{Axis, Chart};
use crate::calc::figure::Point;
use crate::calc::number::Numeral;
use crate::words::Lang;

/// An axis's range and ticks, in its shown unit, or in decades of it.
struct Scale<'a> {
    axis: &'a Axis,
    low: f64,
    high: f64,
    ticks: Vec<f64>,
}

impl<'a> Scale<'a> {
    fn new(axis: &'a Axis, values: impl Iterator<Item = f64>) -> Scale<'a> {
        let mut scale = Scale { axis, low: 0.0, high: 1.0, ticks: Vec::new() };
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
            let (least, most) = (least.min(0.0), most.max(0.0));
            let decade = 10f64.powf(((most - least) / 8.0).log10().floor());
            let step = [1.0, 2.0, 5.0]
                .map(|step| step * decade)
                .into_iter()
                .find(|step| (most - least) / step <= 8.0)
                .unwrap_or(10.0 * decade);
            let (first, last) = ((least / step + 1e-9).floor(), (most / step - 1e-9).ceil());
            scale.ticks = (first as i32..=last as i32).map(|count| f64::from(count) * step).collect();
            (scale.low, scale.high) = (first * step, last * step);
        }
        scale
    }

    fn along(&self, value: f64) -> f64 {
        if self.axis.logarithmic { self.axis.unit.shown(value).log10() } else { self.axis.unit.shown(value) }
    }

    fn fraction(&self, along: f64) -> f64 {
        (along - self.low) / (self.high - self.low)
    }

    /// `(title, ((fraction, label), …))`.
    fn source(&self, lang: Lang) -> String {
        let tick = |at: &f64| {
            let label = Numeral::new(if self.axis.logarithmic { 10f64.powf(*at) } else { *at }, 4).text(lang);
            format!("({:.4},{}),", self.fraction(*at), markup::string(&label))
        };
        format!("({},({}))", markup::content(&self.axis.label(), lang), self.ticks.iter().map(tick).collect::<String>())
    }
}

/// A `chart(…)` call whose plot is `height` points tall.
pub fn chart(chart: &Chart, height: f64, lang: Lang) -> String {
    let points =
        || chart.series.iter().flat_map(|series| &series.points).chain(chart.marks.iter().map(|(point, _)| point));
    let [x, y] = [(&chart.x, 0), (&chart.y, 1)].map(|(axis, at)| Scale::new(axis, points().map(|point| point[at])));
    let placed = |point: &Point| {
        let [across, up] = [x.fraction(x.along(point[0])), y.fraction(y.along(point[1]))];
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
