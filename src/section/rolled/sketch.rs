//! Dimensioned drawings.

use super::outline::{COARSE, Outline};
use super::{Flanged, Form, Rolled, Sizes};
use crate::calc::figure::{Figure, Item, Point, Side, Tone, circle};
use crate::calc::prelude::*;
use crate::section::sketch::Labels;

struct Drawing<'a> {
    sheet: &'a Sheet,
    labels: Labels,
    items: Vec<Item>,
}

impl Drawing<'_> {
    fn label(&self, var: Var) -> Text {
        let symbol = &self.sheet.quantity(var).def.symbol;
        if self.labels == Labels::Values { Text::stated(symbol, var.value(), unit::NONE) } else { Text::symbol(symbol) }
    }

    /// Measures `size` from the point `from`, upward or to the right.
    fn measure(&mut self, size: Var, from: Point, side: Side) {
        let to = if side == Side::Left { [from[0], from[1] + size.value()] } else { [from[0] + size.value(), from[1]] };
        self.items.push(Item::Dimension { from, to, side, tier: 0, label: self.label(size) });
    }

    fn call(&mut self, size: impl Into<Option<Var>>, at: Point, reach: Point) {
        let label = size.into().map(|size| self.label(size));
        self.items.extend(label.map(|label| Item::Callout { at, reach, label }));
    }

    /// `face` is the x of the web's right face, and `tip` that of the top flange's right tip.
    fn flanged(&mut self, shape: &Flanged, [left, face, tip]: [f64; 3]) {
        let (half, tf) = (shape.depth.value() / 2.0, shape.top.thickness.value());
        self.measure(shape.depth, [left, -half], Side::Left);
        self.measure(shape.top.width, [tip - shape.top.width.value(), half], Side::Above);
        self.call(shape.web, [face, -0.4 * half], [16.0, 0.0]);
        self.call(shape.top.thickness, [tip, half - tf / 2.0], [10.0, 0.0]);
        let inset = 0.29 * shape.radius.map_or(0.0, Var::value);
        self.call(shape.radius, [face + inset, half - tf - inset], [12.0, -12.0]);
    }
}

impl Rolled {
    /// The rings of each piece, about the middle of the section's extent.
    pub fn outlines(&self) -> Vec<Vec<Vec<Point>>> {
        let placed = |outline: Outline, scale: Point, shift: Point| -> Vec<Point> {
            let points = outline.polygon(COARSE).0.into_iter();
            points.map(|[x, y]| [scale[0] * x + shift[0], scale[1] * y + shift[1]]).collect()
        };
        let (plain, half) = ([1.0, 1.0], self.sizes.depth() / 2.0);
        let one = |outline: Outline, left: f64| vec![vec![placed(outline, plain, [left, -half])]];
        let both = |make: &dyn Fn(f64) -> Vec<Point>| vec![vec![make(1.0)], vec![make(-1.0)]];
        match (&self.sizes, &self.form) {
            (Sizes::I(sizes), _) => one(Outline::i_section(sizes), 0.0),
            (Sizes::Tee(sizes), _) => one(Outline::tee(sizes), 0.0),
            (Sizes::Channel(sizes), _) => one(Outline::channel(sizes), -sizes.top.width / 2.0),
            (Sizes::Angle(sizes), _) => one(Outline::angle(sizes), -sizes.short / 2.0),
            (Sizes::DoubleAngle { angle, gap }, _) => {
                both(&|side| placed(Outline::angle(angle), [side, -1.0], [side * gap / 2.0, half]))
            }
            (Sizes::DoubleChannel { channel, gap, toes_in }, _) => {
                let (facing, back) = if *toes_in { (-1.0, gap / 2.0 + channel.top.width) } else { (1.0, gap / 2.0) };
                both(&|side| placed(Outline::channel(channel), [side * facing, 1.0], [side * back, -half]))
            }
            (_, Form::Box(tube)) => {
                let ring = |inset: f64, radius: Var| {
                    let (width, depth) = (tube.width.value() - inset, tube.depth.value() - inset);
                    placed(Outline::rectangle(width, depth, radius.value()), plain, [0.0; 2])
                };
                vec![vec![ring(0.0, tube.outer_radius), ring(2.0 * tube.thickness.value(), tube.inner_radius)]]
            }
            (Sizes::Pipe { thickness, .. }, _) => {
                vec![vec![circle([0.0; 2], half), circle([0.0; 2], half - thickness)]]
            }
            (Sizes::Plate { depth, thickness }, _) => {
                vec![vec![placed(Outline::rectangle(*thickness, *depth, 0.0), plain, [0.0; 2])]]
            }
            _ => vec![vec![circle([0.0; 2], half)]],
        }
    }

    /// `sheet` is the one that the section is on.
    pub fn sketch(&self, sheet: &Sheet, labels: Labels) -> Figure {
        let pieces = self.outlines();
        let right = pieces.iter().flatten().flatten().map(|point| point[0]).fold(0.0, f64::max);
        let half = self.sizes.depth() / 2.0;
        let items = pieces.into_iter().map(|rings| Item::Region { rings, tone: Tone::Steel }).collect();
        let mut drawing = Drawing { sheet, labels, items };
        drawing.items.extend(self.axes(right, half));
        match &self.form {
            Form::I(shape) | Form::Tee(shape) => {
                // A tee's x axis passes where the radius would be written.
                let radius = shape.radius.filter(|_| matches!(self.form, Form::I(_)));
                drawing.flanged(
                    &Flanged { radius, ..*shape },
                    [-right, shape.web.value() / 2.0, shape.top.width.value() / 2.0],
                );
                if !shape.has_equal_flanges() {
                    let tip = shape.bottom.width.value() / 2.0;
                    drawing.measure(shape.bottom.width, [-tip, -half], Side::Below);
                    drawing.call(
                        shape.bottom.thickness,
                        [tip, shape.bottom.thickness.value() / 2.0 - half],
                        [10.0, 0.0],
                    );
                }
            }
            Form::Channel(shape) => drawing.flanged(shape, [-right, shape.web.value() - right, right]),
            Form::DoubleChannel(shape, pair) => {
                let inner = pair.gap.value() / 2.0;
                let face = if pair.toes_in { right } else { inner + shape.web.value() };
                drawing.flanged(&Flanged { radius: None, ..*shape }, [-right, face, right]);
                drawing.measure(pair.gap, [-inner, -half], Side::Below);
            }
            Form::Angle(shape) => {
                let t = shape.thickness.value();
                drawing.measure(shape.long, [-right, -half], Side::Left);
                drawing.measure(shape.short, [-right, -half], Side::Below);
                drawing.call(shape.thickness, [right, t / 3.0 - half], [10.0, 0.0]);
            }
            Form::DoubleAngle(shape, pair) => {
                let inner = pair.gap.value() / 2.0;
                drawing.measure(shape.long, [-right, -half], Side::Left);
                drawing.measure(shape.short, [inner, half], Side::Above);
                drawing.measure(pair.gap, [-inner, -half], Side::Below);
                drawing.call(shape.thickness, [inner + shape.thickness.value(), -0.5 * half], [14.0, 0.0]);
            }
            Form::Box(tube) => {
                drawing.measure(tube.depth, [-right, -half], Side::Left);
                drawing.measure(tube.width, [-right, -half], Side::Below);
                drawing.call(tube.nominal, [right, 0.5 * half], [10.0, 0.0]);
            }
            Form::Pipe(pipe) => {
                drawing.measure(pipe.diameter, [0.0, -half], Side::Left);
                drawing.call(pipe.nominal, [0.707 * half, 0.707 * half], [10.0, 8.0]);
            }
            Form::Plate { depth, thickness } => {
                drawing.measure(*depth, [-right, -half], Side::Left);
                drawing.call(*thickness, [right, 0.5 * half], [14.0, 0.0]);
            }
            Form::Bar { diameter } => drawing.measure(*diameter, [0.0, -half], Side::Left),
        }
        Figure { items: drawing.items, caption: None }
    }

    fn axes(&self, right: f64, half: f64) -> Vec<Item> {
        let gross = &self.gross;
        let upward = if gross.principal.is_some() { 1.0 } else { -1.0 };
        let x = gross.xg.map_or(0.0, |xg| xg.value() - right);
        let y = gross.yg.map_or(0.0, |yg| upward * (yg.value() - half));
        let margin = 0.1 * right.max(half);
        let axis =
            |from: Point, to: Point, name: &str, minor: bool| Item::Axis { from, to, label: Text::symbol(name), minor };
        let mut items = vec![
            axis([-right - margin, y], [right + margin, y], "x", false),
            axis([x, -half - margin], [x, half + margin], "y", false),
        ];
        if let Some(principal) = gross.principal {
            let (sine, cosine) = principal.angle.value().sin_cos();
            let along = |[dx, dy]: Point, reach: f64| [x + reach * dx, y + reach * dy];
            items.push(axis(along([cosine, sine], -0.6 * right), along([cosine, sine], right), "w", true));
            items.push(axis(along([-sine, cosine], -0.7 * half), along([-sine, cosine], 1.1 * half), "z", true));
        }
        if let Form::Channel(_) = self.form {
            items.push(Item::Marker {
                at: [x + self.shear_centre()[0], y],
                side: Side::Below,
                label: Text::symbol("S"),
            });
        }
        items
    }
}
