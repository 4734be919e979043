//! Dimensioned drawings, made from the geometry.

use super::centre_line::{Axis, CentreLine, Fineness, Gap};
use super::channel::{Channel, Family, Flange};
use super::outline::Outline;
use super::properties::Properties;
use crate::calc::figure::{Figure, Item, Point, Side};
use crate::calc::prelude::*;

/// Whether sizes are written with their values, or by symbol alone as in a catalog's key.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Labels {
    Values,
    Symbols,
}

/// The section to scale, with its `gaps` pale.
pub fn walls(line: &CentreLine, gaps: &[Gap]) -> Vec<Item> {
    let draw = |wire: super::wire::Wire, pale: bool| {
        let wall = |run: Vec<usize>| Item::Wall {
            points: run.iter().map(|at| wire.points[*at]).collect(),
            thickness: line.thickness.value(),
            pale,
        };
        wire.runs().into_iter().map(wall).collect::<Vec<_>>()
    };
    let behind = if gaps.is_empty() { Vec::new() } else { draw(line.wire(Fineness::DRAWN, &[]), true) };
    [behind, draw(line.wire(Fineness::DRAWN, gaps).solid(), false)].concat()
}

impl Labels {
    fn of(self, symbol: &str, value: f64, unit: unit::Unit) -> Text {
        let bare = if unit == unit::MM { unit::NONE } else { unit };
        if self == Labels::Values { Text::stated(symbol, value, bare) } else { Text::symbol(symbol) }
    }
}

/// With its sizes where they can be measured along the axes, and otherwise with its segments numbered.
pub fn outline(outline: &Outline, line: &CentreLine, properties: &Properties, labels: Labels) -> Figure {
    let mut items = [walls(line, &[]), axes(line, properties)].concat();
    let drawn = items.len();
    items.extend(outline.sizes.iter().filter_map(|size| {
        let (from, to, side, tier) = size.measured?;
        Some(Item::Dimension { from, to, side, tier, label: labels.of(size.symbol, size.value, size.unit) })
    }));
    if items.len() == drawn {
        let ([left, bottom], [right, top]) =
            ([0, 1].map(|at| line.extent.low[at].value()), [0, 1].map(|at| line.extent.high[at].value()));
        for (from, to, side, size) in [
            ([left, bottom], [left, top], Side::Left, top - bottom),
            ([left, bottom], [right, bottom], Side::Below, right - left),
        ] {
            items.extend((labels == Labels::Values).then(|| Item::Dimension {
                from,
                to,
                side,
                tier: 0,
                label: Text::number(size),
            }));
        }
        for (at, leg) in line.legs.iter().enumerate() {
            let middle = Axis::BOTH.map(|axis| line.coordinate(at, axis, 0.4 * leg.flat).value());
            let side = if leg.direction[0].value().abs() > 0.8 { Side::Above } else { Side::Right };
            items.push(Item::Label {
                at: middle,
                side,
                label: Text::fill(w::SEGMENT_NUMBER, [Text::number(at as f64 + 1.0)]),
            });
        }
    }
    Figure { items, caption: Some(Text::stated("t", outline.thickness, unit::MM)).filter(|_| labels == Labels::Values) }
}

pub fn channel(sheet: &Sheet, channel: &Channel, line: &CentreLine, properties: &Properties, labels: Labels) -> Figure {
    let label = |var: Var| labels.of(&sheet.quantity(var).def.symbol, var.value(), sheet.quantity(var).def.unit);
    let (t, half) = (channel.thickness.value(), channel.depth.value() / 2.0);
    let outward = if channel.family == Family::C { 1.0 } else { -1.0 };
    let mut items = walls(line, &[]);
    items.extend(axes(line, properties));

    let back = |side: f64| -side * t / 2.0;
    let depth = [[back(1.0), -half], [back(1.0), half]];
    items.push(Item::Dimension {
        from: depth[0],
        to: depth[1],
        side: Side::Left,
        tier: 0,
        label: label(channel.depth),
    });
    let mut flange = |flange: &Flange, side: f64, level: f64| {
        let (y, heel) = (level * half, back(side) + side * flange.width.value());
        let edge = if level > 0.0 { Side::Above } else { Side::Below };
        items.push(Item::Dimension {
            from: [back(side), y],
            to: [heel, y],
            side: edge,
            tier: 0,
            label: label(flange.width),
        });
        let Some(lip) = &flange.lip else { return };
        let length = lip.length.value();
        let tip = [heel + side * length * lip.cos().value(), y - level * length * lip.sin().value()];
        items.push(match lip.bend.angle {
            None if side > 0.0 => {
                Item::Dimension { from: [heel, y], to: tip, side: Side::Right, tier: 0, label: label(lip.length) }
            }
            angle => Item::Callout {
                at: [(heel + tip[0]) / 2.0, (y + tip[1]) / 2.0],
                reach: if side > 0.0 { [10.0, 8.0] } else { [6.0, 16.0] },
                label: Text::join("; ", [lip.length].into_iter().chain(angle).map(label)),
            },
        });
    };
    flange(&channel.top, 1.0, 1.0);
    if !channel.has_equal_flanges() {
        flange(channel.bottom(), outward, -1.0);
    }
    items.push(Item::Callout { at: [t / 2.0, -0.55 * half], reach: [16.0, -6.0], label: label(channel.thickness) });
    let inside = t / 2.0 + 0.3 * channel.radius.value();
    let corner = [outward * inside, t / 2.0 - half + inside];
    let reach = if channel.family == Family::C { [14.0, -16.0] } else { [16.0, -6.0] };
    let reach = if channel.has_equal_flanges() || channel.family == Family::Z { reach } else { [8.0, 9.0] };
    items.push(Item::Callout { at: corner, reach, label: label(channel.radius) });
    Figure { items, caption: None }
}

/// The centroidal axes, the principal ones if they differ, and the shear centre if it is elsewhere.
pub fn axes(line: &CentreLine, properties: &Properties) -> Vec<Item> {
    let [xc, yc] = [0, 1].map(|axis| properties.centroid[axis].value());
    let ([width, height], extent) = (Axis::BOTH.map(|axis| line.extent.size(axis)), &line.extent);
    let through = |angle: f64, back: f64, ahead: f64, label: &str, minor: bool| {
        let along = |reach: f64| -> Point { [xc + reach * angle.cos(), yc + reach * angle.sin()] };
        Item::Axis { from: along(-back), to: along(ahead), label: Text::symbol(label), minor }
    };
    let (margin, upright) = (0.05 * width.max(height), std::f64::consts::FRAC_PI_2);
    let [xo, yo] = [0, 1].map(|axis| properties.offset[axis].value());
    // A hat's shear centre lies above it, where the axis would have its name.
    let top = (extent.high[1].value() - yc).max(yo);
    let mut items = vec![
        through(0.0, xc - extent.low[0].value() + margin, extent.high[0].value() - xc + margin, "x", false),
        through(upright, yc - extent.low[1].value() + margin, top + margin, "y", false),
    ];
    if let Some(principal) = properties.principal {
        let (angle, reach) = (principal.angle.value(), [0.4 * width, 0.32 * height]);
        items.push(through(angle, reach[0], reach[0], "1", true));
        items.push(through(angle + upright, reach[1], reach[1], "2", true));
    }
    if xo.hypot(yo) > 0.02 * height {
        let side = if xo.abs() < 0.02 * width { Side::Right } else { Side::Below };
        items.push(Item::Marker { at: [xc + xo, yc + yo], side, label: Text::symbol("S") });
    }
    items
}
