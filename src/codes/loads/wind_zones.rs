//! TS EN 1991-1-4, 7.2: pressures on the walls and the flat or duopitch roof of a rectangular building.

use super::wind::CODE;
use super::{between, interpolated, metres, pressure};
use crate::calc::figure::{Figure, Item, Pen, Side, rectangle};
use crate::calc::prelude::*;
use crate::calc::unit::{DEG, Dimension, M, Unit};

pub const M2: Unit = Unit::new("m²", Dimension::new(0, 2), 6);

#[derive(Clone, Debug)]
pub struct Building {
    /// Across the ridge, and along it.
    pub span: f64,
    pub length: f64,
    pub pitch: f64,
    /// The loaded area of the element; 10 m² or more for a frame.
    pub area: f64,
    pub internal: Vec<f64>,
    pub spacing: Option<f64>,
}

/// cpe,10 and cpe,1.
type Pair = [f64; 2];

const fn both(value: f64) -> Pair {
    [value; 2]
}

const PITCHES: [f64; 6] = [5.0, 15.0, 30.0, 45.0, 60.0, 75.0];

/// Table 7.4a by zone and pitch. A `+` marks the second set of values.
const ACROSS: [(&str, [Pair; 6]); 10] = [
    ("F", [[-1.7, -2.5], [-0.9, -2.0], [-0.5, -1.5], both(0.0), both(0.7), both(0.8)]),
    ("G", [[-1.2, -2.0], [-0.8, -1.5], [-0.5, -1.5], both(0.0), both(0.7), both(0.8)]),
    ("H", [[-0.6, -1.2], both(-0.3), both(-0.2), both(0.0), both(0.7), both(0.8)]),
    ("I", [both(-0.6), both(-0.4), both(-0.4), both(-0.2), both(-0.2), both(-0.2)]),
    ("J", [both(-0.6), [-1.0, -1.5], both(-0.5), both(-0.3), both(-0.3), both(-0.3)]),
    ("F+", [both(0.0), both(0.2), both(0.7), both(0.7), both(0.7), both(0.8)]),
    ("G+", [both(0.0), both(0.2), both(0.7), both(0.7), both(0.7), both(0.8)]),
    ("H+", [both(0.0), both(0.2), both(0.4), both(0.6), both(0.7), both(0.8)]),
    ("I+", [both(-0.6), both(0.0), both(0.0), both(0.0), both(-0.2), both(-0.2)]),
    ("J+", [both(0.2), both(0.0), both(0.0), both(0.0), both(-0.3), both(-0.3)]),
];

/// Table 7.4b.
const ALONG: [(&str, [Pair; 6]); 4] = [
    ("F", [[-1.6, -2.2], [-1.3, -2.0], [-1.1, -1.5], [-1.1, -1.5], [-1.1, -1.5], [-1.1, -1.5]]),
    ("G", [[-1.3, -2.0], [-1.3, -2.0], [-1.4, -2.0], [-1.4, -2.0], [-1.2, -2.0], [-1.2, -2.0]]),
    ("H", [[-0.7, -1.2], [-0.6, -1.2], [-0.8, -1.2], [-0.9, -1.2], [-0.8, -1.0], [-0.8, -1.0]]),
    ("I", [both(-0.6), both(-0.5), both(-0.5), both(-0.5), both(-0.5), both(-0.5)]),
];

/// Table 7.2, sharp eaves.
const FLAT: [(&str, Pair); 5] =
    [("F", [-1.8, -2.5]), ("G", [-1.2, -2.0]), ("H", [-0.7, -1.2]), ("I", both(-0.2)), ("I+", both(0.2))];

/// Table 7.1, side walls.
const SIDES: [(&str, Pair); 3] = [("A", [-1.2, -1.4]), ("B", [-0.8, -1.1]), ("C", both(-0.5))];

/// What the zones of both wind directions share.
struct Shared {
    height: Var,
    peak: Var,
    internal: Vec<Var>,
    spacing: Option<Var>,
    /// How far a small element lies from cpe,1 towards cpe,10.
    size: Option<Var>,
    /// The tabulated pitch at or below the roof's, and how far the roof lies towards the next; `None` if flat.
    pitch: Option<(usize, Var)>,
}

pub fn record(sheet: &mut Sheet, building: &Building, height: Var, peak: Var) -> Result<(), NotCovered> {
    let span = sheet.input(metres("B", w::WIND_SPAN), building.span);
    let length = sheet.input(metres("L", w::WIND_LENGTH), building.length);
    let pitch = sheet.input_in(deg("α", w::SITE_PITCH), building.pitch, Domain::NotNegative);
    let area = sheet.input(Def::new("A", M2, w::WIND_AREA), building.area);
    let internal = (1..).zip(&building.internal);
    let internal =
        internal.map(|(n, cpi)| sheet.input_in(ratio(format!("c_pi,{n}"), w::WIND_INTERNAL), *cpi, Domain::Any));
    let internal = internal.collect();
    let spacing = building.spacing.map(|spacing| sheet.input(metres("a", w::SITE_SPACING), spacing));
    sheet.assume(w::WIND_ZONES_ASSUMED);
    sheet.not_checked(w::WIND_NOT_CHECKED);
    if !sheet.guard(w::WIND_HEIGHT, height.below(amount(15.0, &M))) {
        sheet.warn(w::WIND_TALL);
    }

    sheet.heading(w::WIND_TABLE_POSITION);
    let (by_area, table) = (Reference::clause(CODE, "7.2.1"), Reference::table(CODE, "7.4a"));
    let size = sheet.decide(w::WIND_AREA, area.below(amount(10.0, &M2)), by_area).then(|| {
        sheet.step(ratio("k_A", w::WIND_AREA_SHARE), max(ln(area / amount(1.0, &M2)) / ln(10.0), 0.0), by_area)
    });
    sheet.covers(w::SITE_PITCH, pitch.at_most(amount(75.0, &DEG)), table)?;
    let angle = |at: usize| amount(PITCHES[at], &DEG);
    let pitch = sheet.decide(w::WIND_IS_PITCHED, pitch.at_least(angle(0)), table).then(|| {
        let row = (0..4).find(|row| sheet.guard(w::SITE_PITCH, pitch.at_most(angle(row + 1)))).unwrap_or(4);
        (
            row,
            sheet.step(ratio("k_α", w::WIND_PITCH_SHARE), (pitch - angle(row)) / (angle(row + 1) - angle(row)), table),
        )
    });
    let shared = Shared { height, peak, internal, spacing, size, pitch };
    sheet.heading(w::WIND_ACROSS);
    sheet.tagged("0", |sheet| direction(sheet, &shared, [length, span], true));
    sheet.heading(w::WIND_ALONG);
    sheet.tagged("90", |sheet| direction(sheet, &shared, [span, length], false));
    Ok(())
}

fn direction(sheet: &mut Sheet, shared: &Shared, [breadth, depth]: [Var; 2], across: bool) {
    let (walls, table) = (Reference::clause(CODE, "7.2.2"), Reference::table(CODE, "7.1"));
    let e = sheet.step(metres("e", w::WIND_ZONE_SIZE), min(breadth, 2.0 * shared.height), walls);
    let slender = sheet.step(ratio("r", w::WIND_SLENDERNESS), shared.height / depth, table);
    sheet.figure(plan(breadth.value(), depth.value(), e.value(), across && shared.pitch.is_some()));

    let mut zones: Vec<(&str, Var)> = Vec::new();
    for (at, (zone, pair)) in SIDES.into_iter().enumerate() {
        if at == 0 || sheet.guard(w::WIND_ZONE_SIZE, e.below(if at == 1 { 5.0 } else { 1.0 } * depth)) {
            zones.push((zone, external(sheet, shared, zone, [pair; 2], None, table)));
        }
    }
    let def = if shared.size.is_some() { large("D") } else { coefficient("D") };
    let windward = interpolated(sheet, def, slender, &[(0.25, 0.7), (1.0, 0.8)], table);
    zones.push(("D", shared.size.map_or(windward, |size| small(sheet, "D", windward.into(), fixed(1.0, 1), size))));
    zones.push(("E", interpolated(sheet, coefficient("E"), slender, &[(0.25, -0.3), (1.0, -0.5), (5.0, -0.7)], table)));
    match shared.pitch {
        None => {
            zones.extend(FLAT.map(|(zone, pair)| {
                (zone, external(sheet, shared, zone, [pair; 2], None, Reference::table(CODE, "7.2")))
            }))
        }
        Some((row, share)) => {
            let (rows, number) = if across { (&ACROSS[..], "7.4a") } else { (&ALONG[..], "7.4b") };
            for (zone, pairs) in rows {
                zones.push((
                    zone,
                    external(
                        sheet,
                        shared,
                        zone,
                        [pairs[row], pairs[row + 1]],
                        Some(share),
                        Reference::table(CODE, number),
                    ),
                ));
            }
        }
    }
    net_pressures(sheet, shared, &zones);
    if across && shared.pitch.is_some() {
        sheet.note(w::WIND_FOUR_CASES);
    }
}

fn zone_name(zone: &str) -> Text {
    Text::fill(w::WIND_ZONE, [zone.into()])
}

fn coefficient(zone: &str) -> Def {
    ratio(format!("c_pe,{zone}"), zone_name(zone))
}

fn large(zone: &str) -> Def {
    ratio(format!("c_pe10,{zone}"), zone_name(zone))
}

/// The coefficient that lies `share` of the way between two rows of a table.
fn external(sheet: &mut Sheet, shared: &Shared, zone: &str, rows: [Pair; 2], share: Option<Var>, at: Reference) -> Var {
    let [ten, one] = [0, 1].map(|size| between(rows[0][size], rows[1][size], sum(share)));
    let Some(size) = shared.size.filter(|_| rows.iter().any(|[ten, one]| ten != one)) else {
        return sheet.step(coefficient(zone), ten, at);
    };
    let ten = sheet.step(large(zone), ten, at);
    let one = sheet.step(ratio(format!("c_pe1,{zone}"), zone_name(zone)), one, at);
    small(sheet, zone, ten.into(), one.into(), size)
}

fn small(sheet: &mut Sheet, zone: &str, ten: Expr, one: Expr, size: Var) -> Var {
    sheet.step(coefficient(zone), &one - (&one - ten) * size, Reference::clause(CODE, "7.2.1"))
}

fn net_pressures(sheet: &mut Sheet, shared: &Shared, zones: &[(&str, Var)]) {
    let at = Reference::clause(CODE, "5.2");
    let mut grid = Grid { columns: vec![(Text::symbol("c_pe"), unit::NONE)], ..Grid::default() };
    for n in 1..=shared.internal.len() {
        grid.columns.push((Text::symbol(&format!("c_pe − c_pi,{n}")), unit::NONE));
        grid.columns.push((Text::symbol(&format!("w_{n}")), unit::KN_M2));
        grid.columns.extend(shared.spacing.map(|_| (Text::symbol(&format!("w_{n} a")), unit::KN_M)));
    }
    sheet.unprinted(|sheet| {
        for &(zone, external) in zones {
            let mut cells = vec![Some(external)];
            for (n, internal) in (1..).zip(&shared.internal) {
                let net = sheet.step(ratio(format!("c_net{n},{zone}"), zone_name(zone)), external - *internal, at);
                let load = sheet.step(pressure(format!("w_{n},{zone}"), zone_name(zone)), shared.peak * net, at);
                cells.extend([Some(net), Some(load)]);
                let line = Def::new(format!("p_{n},{zone}"), unit::KN_M, w::SITE_LINE_LOAD);
                cells
                    .extend(shared.spacing.map(|spacing| Some(sheet.step(line, load * spacing, Reference::MECHANICS))));
            }
            grid.rows.push((zone_name(zone), cells));
        }
    });
    sheet.note(w::WIND_NET_NOTE);
    sheet.grid(grid);
}

/// The roof from above, with the wind from the left and the walls' zones around it.
fn plan(breadth: f64, depth: f64, e: f64, across_ridge: bool) -> Figure {
    let mut outline = rectangle([0.0, 0.0], [depth, breadth]);
    outline.push([0.0, 0.0]);
    let label = |x: f64, y: f64, side: Side, zone: &str| Item::Label { at: [x, y], side, label: zone.into() };
    let line = |from: [f64; 2], to: [f64; 2]| Item::Path { points: vec![from, to], pen: Pen::Thin };
    let size = |from: [f64; 2], to: [f64; 2], side: Side, length: f64| Item::Dimension {
        from,
        to,
        side,
        tier: 0,
        label: Text::Amount(length, M),
    };
    let mut items = vec![
        Item::Path { points: outline, pen: Pen::Heavy },
        Item::Arrow { at: [0.0, breadth / 2.0], reach: [-16.0, 0.0], pulls: false, label: "D".into() },
        label(depth, breadth * 0.75, Side::Right, "E"),
        size([0.0, 0.0], [depth, 0.0], Side::Below, depth),
        size([depth, 0.0], [depth, breadth], Side::Right, breadth),
    ];
    let strip = (e / 10.0).min(depth);
    for (edge, middle) in [(e / 4.0, e / 8.0), (breadth - e / 4.0, breadth - e / 8.0)] {
        items.extend([line([0.0, edge], [strip, edge]), label(0.0, middle, Side::Left, "F")]);
    }
    items.push(label(0.0, breadth * 0.65, Side::Left, "G"));
    let roof: &[(f64, &str)] = if across_ridge {
        &[(strip, "H"), (depth / 2.0, "J"), (depth / 2.0 + strip, "I")]
    } else {
        &[(strip, "H"), (e / 2.0, "I")]
    };
    for (at, &(start, zone)) in roof.iter().enumerate().filter(|(_, (start, _))| *start < depth) {
        let end = roof.get(at + 1).map_or(depth, |next| next.0.min(depth));
        items.extend([
            line([start, 0.0], [start, breadth]),
            label((start + end) / 2.0, breadth / 2.0, Side::Above, zone),
        ]);
    }
    for (start, end, zone) in [(0.0, e / 5.0, "A"), (e / 5.0, e, "B"), (e, depth, "C")] {
        if start < depth {
            items.push(line([start, breadth], [start, 1.04 * breadth]));
            items.push(label((start + end.min(depth)) / 2.0, breadth, Side::Above, zone));
        }
    }
    let sizes = [10.0, 5.0, 4.0, 2.0].map(|part| Text::stated(&format!("e/{part}"), e / part, M));
    Figure {
        items,
        caption: Some(Text::fill(if across_ridge { w::WIND_PLAN_ACROSS } else { w::WIND_PLAN_ALONG }, sizes)),
    }
}
