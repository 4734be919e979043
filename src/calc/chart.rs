//! Charts of one value against another. Values are in N and mm; each axis shows them in its unit.

use super::figure::Point;
use super::record::Def;
use super::text::Text;
use super::unit::Unit;

#[derive(Clone, Debug)]
pub struct Chart {
    pub title: Text,
    pub x: Axis,
    pub y: Axis,
    pub series: Vec<Series>,
    /// Labelled points.
    pub marks: Vec<(Point, Text)>,
}

#[derive(Clone, Debug)]
pub struct Axis {
    pub title: Text,
    pub unit: Unit,
    pub logarithmic: bool,
    /// Curves are cut off above this.
    pub ceiling: Option<f64>,
}

impl Axis {
    /// A linear axis that takes in zero and every point.
    pub fn new(title: impl Into<Text>, unit: Unit) -> Axis {
        Axis { title: title.into(), unit, logarithmic: false, ceiling: None }
    }

    /// Titled by the quantity's phrase and its symbol, if it has one.
    pub fn of(def: &Def) -> Axis {
        let symbol = (!def.symbol.is_empty()).then(|| Text::symbol(&def.symbol));
        Axis::new(Text::join(" ", [def.phrase.clone()].into_iter().chain(symbol)), def.unit)
    }

    pub fn label(&self) -> Text {
        Text::join(
            ", ",
            [self.title.clone()].into_iter().chain((!self.unit.label.is_empty()).then(|| self.unit.label.into())),
        )
    }
}

#[derive(Clone, Debug)]
pub struct Series {
    /// Empty for a curve that needs no legend.
    pub name: Text,
    pub points: Vec<Point>,
}
