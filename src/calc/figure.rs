//! Drawings, as geometry in mm with y upward. The publisher scales them to the page.

use super::text::Text;

pub type Point = [f64; 2];

#[derive(Clone, Debug, Default)]
pub struct Figure {
    pub items: Vec<Item>,
    pub caption: Option<Text>,
}

#[derive(Clone, Debug)]
pub enum Item {
    /// A wall drawn to scale along its centre line. A pale one is material that does not count.
    Wall {
        points: Vec<Point>,
        thickness: f64,
        pale: bool,
    },
    /// A filled outline, then any holes in it.
    Region {
        rings: Vec<Vec<Point>>,
        tone: Tone,
    },
    Path {
        points: Vec<Point>,
        pen: Pen,
    },
    /// A force that ends at `at`, with a tail `reach` typographic points to the right and upward, labelled there.
    /// One that `pulls` points away from `at` instead.
    Arrow {
        at: Point,
        reach: Point,
        pulls: bool,
        label: Text,
    },
    /// Text beside a point.
    Label {
        at: Point,
        side: Side,
        label: Text,
    },
    /// A chain line, labelled at `to`. A minor one is dashed.
    Axis {
        from: Point,
        to: Point,
        label: Text,
        minor: bool,
    },
    /// Measures `from` to `to` along the edge of the drawing that `side` names, on the `tier`-th line out from it.
    Dimension {
        from: Point,
        to: Point,
        side: Side,
        tier: u8,
        label: Text,
    },
    /// A dot with a label on one side.
    Marker {
        at: Point,
        side: Side,
        label: Text,
    },
    /// A label with a leader, reaching `reach` typographic points to the right and upward.
    Callout {
        at: Point,
        reach: Point,
        label: Text,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Left,
    Right,
    Above,
    Below,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    /// Cut steel.
    Steel,
    /// Steel seen from the side.
    Plate,
    /// Concrete, or the area under a diagram.
    Pale,
    Void,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pen {
    Thin,
    Dashed,
    Heavy,
    /// For welds, failure lines and the like.
    Accent,
}

pub fn rectangle([left, bottom]: Point, [right, top]: Point) -> Vec<Point> {
    vec![[left, bottom], [right, bottom], [right, top], [left, top]]
}

pub fn circle([x, y]: Point, radius: f64) -> Vec<Point> {
    (0..48)
        .map(|at| (f64::from(at) * 7.5).to_radians().sin_cos())
        .map(|(sine, cosine)| [x + radius * cosine, y + radius * sine])
        .collect()
}
