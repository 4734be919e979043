//! A short way to draw a joint. Lengths are in mm.

use crate::calc::figure::{Figure, Item, Pen, Point, Side, Tone, rectangle};
use crate::calc::prelude::*;

/// The length of a force's arrow, in points.
const ARROW: f64 = 16.0;

#[derive(Default)]
pub struct Drawing(Vec<Item>);

impl Drawing {
    pub fn rings(&mut self, rings: Vec<Vec<Point>>, tone: Tone) {
        self.0.push(Item::Region { rings, tone });
    }

    pub fn shape(&mut self, outline: Vec<Point>, tone: Tone) {
        self.rings(vec![outline], tone);
    }

    pub fn block(&mut self, low: Point, high: Point, tone: Tone) {
        self.shape(rectangle(low, high), tone);
    }

    pub fn line(&mut self, points: impl Into<Vec<Point>>, pen: Pen) {
        self.0.push(Item::Path { points: points.into(), pen });
    }

    /// Labelled with its length, after `symbol` if that is not empty.
    pub fn measure(&mut self, symbol: &str, [from, to]: [Point; 2], side: Side, tier: u8) {
        let axis = usize::from(matches!(side, Side::Left | Side::Right));
        let size = (to[axis] - from[axis]).abs();
        let label = if symbol.is_empty() { Text::number(size) } else { Text::stated(symbol, size, unit::NONE) };
        self.dimension(label, [from, to], side, tier);
    }

    pub fn dimension(&mut self, label: Text, [from, to]: [Point; 2], side: Side, tier: u8) {
        self.0.push(Item::Dimension { from, to, side, tier, label });
    }

    /// The gaps between rising `marks` along a side, from the line at `level`. A run of equal gaps is one dimension.
    pub fn chain(&mut self, marks: &[f64], level: f64, side: Side) {
        let at = |mark: f64| if matches!(side, Side::Left | Side::Right) { [level, mark] } else { [mark, level] };
        let gaps: Vec<&[f64]> = marks.windows(2).collect();
        for run in gaps.chunk_by(|a, b| ((a[1] - a[0]) - (b[1] - b[0])).abs() < 1e-6) {
            let count = (run.len() > 1).then(|| Text::number(run.len() as f64));
            let label = Text::join("×", count.into_iter().chain([Text::number(run[0][1] - run[0][0])]));
            self.0.push(Item::Dimension { from: at(run[0][0]), to: at(run[run.len() - 1][1]), side, tier: 0, label });
        }
    }

    /// A force whose arrow lies from `at` towards `direction`.
    pub fn force(&mut self, symbol: &str, at: Point, direction: Point, pulls: bool) {
        let reach = direction.map(|part| ARROW * part / direction[0].hypot(direction[1]));
        self.0.push(Item::Arrow { at, reach, pulls, label: Text::symbol(symbol) });
    }

    pub fn call(&mut self, symbol: &str, value: f64, at: Point, reach: Point) {
        self.0.push(Item::Callout { at, reach, label: Text::stated(symbol, value, unit::NONE) });
    }

    pub fn label(&mut self, label: Text, at: Point, side: Side) {
        self.0.push(Item::Label { at, side, label });
    }

    pub fn mark(&mut self, label: Text, at: Point, side: Side) {
        self.0.push(Item::Marker { at, side, label });
    }

    pub fn finish(self, caption: Option<Text>) -> Option<Figure> {
        Some(Figure { items: self.0, caption })
    }
}
