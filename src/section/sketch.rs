//! Dimensioned drawings, made from the geometry.

use super::centre_line::CentreLine;
use super::channel::{Channel, Family, Flange};
use super::properties::Properties;
use crate::calc::figure::{Figure, Item, Point, Side};
use crate::calc::prelude::*;

const FACETS: usize = 8;

/// Whether sizes are written with their values, or by symbol alone as in a catalog's key.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Labels {
    Values,
    Symbols,
}

pub fn wall(line: &CentreLine, pale: bool) -> Item {
    Item::Wall { points: line.points(FACETS), thickness: line.thickness.value(), pale }
}

pub fn channel(sheet: &Sheet, channel: &Channel, line: &CentreLine, properties: &Properties, labels: Labels) -> Figure {
    let label = |var: Var| {
        let def = &sheet.quantity(var).def;
        let bare = if def.unit == unit::MM { unit::NONE } else { def.unit };
        if labels == Labels::Values { Text::stated(&def.symbol, var.value(), bare) } else { Text::symbol(&def.symbol) }
    };
    let (t, half) = (channel.thickness.value(), channel.depth.value() / 2.0);
    let outward = if channel.family == Family::C { 1.0 } else { -1.0 };
    let mut items = vec![wall(line, false)];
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
    let extent = &line.extent;
    let (width, height) = (extent.right.value() - extent.left.value(), extent.top.value() - extent.bottom.value());
    let through = |angle: f64, back: f64, ahead: f64, label: &str, minor: bool| {
        let along = |reach: f64| -> Point { [xc + reach * angle.cos(), yc + reach * angle.sin()] };
        Item::Axis { from: along(-back), to: along(ahead), label: Text::symbol(label), minor }
    };
    let (margin, upright) = (0.05 * width.max(height), std::f64::consts::FRAC_PI_2);
    let mut items = vec![
        through(0.0, xc - extent.left.value() + margin, extent.right.value() - xc + margin, "x", false),
        through(upright, yc - extent.bottom.value() + margin, extent.top.value() - yc + margin, "y", false),
    ];
    if let Some(principal) = properties.principal {
        let (angle, reach) = (principal.angle.value(), [0.4 * width, 0.32 * height]);
        items.push(through(angle, reach[0], reach[0], "1", true));
        items.push(through(angle + upright, reach[1], reach[1], "2", true));
    }
    let [xo, yo] = [0, 1].map(|axis| properties.offset[axis].value());
    if xo.hypot(yo) > 0.02 * height {
        items.push(Item::Marker { at: [xc + xo, yc + yo], side: Side::Below, label: Text::symbol("S") });
    }
    items
}
