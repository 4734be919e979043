//! A frame's model and its force diagrams.

use super::results::Force;
use super::solve::Run;
use crate::analysis::frame::{Model, Station};
use crate::calc::figure::{Figure, Item, Pen, Point, Side, Tone, circle, rectangle};
use crate::calc::number::Numeral;
use crate::calc::prelude::*;
use crate::input::structures::frame::Frame;

/// The room that a sheet gives a figure's geometry, and that a letter takes, in points.
const ROOM: Point = [368.0, 124.0];
const LETTER: Point = [4.6, 10.0];

const SAMPLES: usize = 32;

/// Members drawn shorter than this, in points, leave no room for a label each; the tables have the rest.
const CROWDED: f64 = 40.0;

fn mean_length(model: &Model) -> f64 {
    (0..model.members.len()).map(|member| model.axis(member).0).sum::<f64>() / model.members.len() as f64
}

/// Millimetres to a point, when `points` fill the figure.
fn scale(points: impl Iterator<Item = Point> + Clone) -> f64 {
    let extent = |axis: usize| {
        let along = points.clone().map(move |point| point[axis]);
        along.clone().fold(f64::MIN, f64::max) - along.fold(f64::MAX, f64::min)
    };
    (extent(0) / ROOM[0]).max(extent(1) / ROOM[1])
}

/// Places labels, leaving out any that would cover an earlier one.
struct Labels {
    scale: f64,
    taken: Vec<(Point, f64)>,
}

impl Labels {
    fn place(&mut self, at: Point, side: Side, label: Text) -> Option<Item> {
        let half = 0.5 * LETTER[0] * label.plain(crate::words::Lang::En).chars().count() as f64 + 2.0;
        let [x, y] = at.map(|part| part / self.scale);
        let centre = match side {
            Side::Left => [x - half, y],
            Side::Right => [x + half, y],
            Side::Above => [x, y + 6.0],
            Side::Below => [x, y - 6.0],
        };
        let covers = |(other, width): &(Point, f64)| {
            (other[0] - centre[0]).abs() < half + width && (other[1] - centre[1]).abs() < LETTER[1]
        };
        let is_free = half < 40.0 && !self.taken.iter().any(covers);
        self.taken.extend(is_free.then_some((centre, half)));
        is_free.then_some(Item::Label { at, side, label })
    }
}

fn facing([x, y]: Point) -> Side {
    match (x.abs() > y.abs(), x > 0.0, y > 0.0) {
        (true, true, _) => Side::Right,
        (true, false, _) => Side::Left,
        (false, _, true) => Side::Above,
        (false, _, false) => Side::Below,
    }
}

/// The point `along` a member and so far to its right.
fn beside(model: &Model, member: usize, along: f64, right: f64) -> Point {
    let ([x, y], (_, [cos, sin])) = (model.nodes[model.members[member].ends[0]].at, model.axis(member));
    [x + along * cos + right * sin, y + along * sin - right * cos]
}

fn lines(model: &Model) -> impl Iterator<Item = Item> {
    model
        .members
        .iter()
        .map(|member| Item::Path { points: member.ends.map(|node| model.nodes[node].at).into(), pen: Pen::Heavy })
}

pub fn model(frame: &Frame, model: &Model) -> Figure {
    let plain = scale(model.nodes.iter().map(|node| node.at));
    // The supports add to the drawing's size.
    let (point, mut items) = (1.1 * plain, Vec::from_iter(lines(model)));
    let mut labels = Labels { scale: point, taken: Vec::new() };
    let middle = model.nodes.iter().map(|node| node.at[0]).sum::<f64>() / model.nodes.len() as f64;
    let top = model.nodes.iter().map(|node| node.at[1]).fold(f64::MIN, f64::max);
    for (name, node) in &frame.nodes {
        let ([x, y], size) = (node.at, 4.5 * point);
        let ring = match node.fixed {
            [_, _, true] => Some(rectangle([x - size, y - size], [x + size, y])),
            [_, true, _] => Some(vec![[x, y], [x - size, y - 1.6 * size], [x + size, y - 1.6 * size]]),
            [true, _, _] => Some(vec![[x, y], [x - 1.6 * size, y - size], [x - 1.6 * size, y + size]]),
            _ => (node.springs != [0.0; 3]).then(|| circle([x, y], 0.7 * size)),
        };
        let is_held = ring.is_some();
        let tone = if node.fixed[0] && node.fixed[1] { Tone::Plate } else { Tone::Void };
        items.extend(ring.map(|ring| Item::Region { rings: vec![ring], tone }));
        let outward = if x < middle { -1.0 } else { 1.0 };
        items.extend(match is_held {
            false if y == top => labels.place([x, y], Side::Above, name.as_str().into()),
            true => labels.place([x, y - 1.6 * size], Side::Below, name.as_str().into()),
            false => labels.place([x + outward * point, y + 4.0 * point], facing([outward, 0.0]), name.as_str().into()),
        });
    }
    let has_room = mean_length(model) > CROWDED * point;
    for (at, bar) in frame.members.iter().enumerate() {
        let (length, [cos, sin]) = model.axis(at);
        for (joint, along) in
            bar.joints.iter().zip([(5.0 * point).min(0.2 * length), (length - 5.0 * point).max(0.8 * length)])
        {
            let tone = if *joint == Some(0.0) { Tone::Void } else { Tone::Plate };
            items.extend(
                joint.map(|_| Item::Region { rings: vec![circle(beside(model, at, along, 0.0), 1.8 * point)], tone }),
            );
        }
        if has_room {
            items.extend(labels.place(
                beside(model, at, 0.5 * length, 0.0),
                facing([sin, -cos]),
                bar.name.as_str().into(),
            ));
        }
    }
    Figure { items, caption: None }
}

/// A force at `at`, between the stations on either side.
fn sampled(stations: &[Station], force: Force, at: f64) -> f64 {
    let next = stations.partition_point(|station| station.at < at).clamp(1, stations.len() - 1);
    let (a, b) = (&stations[next - 1], &stations[next]);
    let share = if b.at > a.at { (at - a.at) / (b.at - a.at) } else { 0.0 };
    (force.of)(a) + share * ((force.of)(b) - (force.of)(a))
}

/// The least and greatest of `force` over all `runs`; `None` if it is nowhere.
pub fn envelope(model: &Model, runs: &[&Run], force: Force) -> Option<Figure> {
    let (mut bands, mut peaks) = (Vec::new(), Vec::new());
    for member in 0..model.members.len() {
        let (length, all) =
            (model.axis(member).0, runs.iter().map(|run| run.stations(member).collect()).collect::<Vec<Vec<_>>>());
        let band = (0..=SAMPLES).map(|step| {
            let at = length * step as f64 / SAMPLES as f64;
            all.iter()
                .map(|stations| sampled(stations, force, at))
                .fold([at, 0.0, 0.0], |[at, low, high]: [f64; 3], it| [at, low.min(it), high.max(it)])
        });
        bands.push(band.collect::<Vec<_>>());
        for sign in [1.0, -1.0] {
            let peak = all.iter().flatten().max_by(|a, b| (sign * (force.of)(a)).total_cmp(&(sign * (force.of)(b))))?;
            peaks.extend((sign * (force.of)(peak) > 0.0).then(|| (member, peak.at, (force.of)(peak))));
        }
    }
    peaks.sort_by(|a, b| b.2.abs().total_cmp(&a.2.abs()));
    let greatest = peaks.first().map(|peak| peak.2.abs()).filter(|size| force.unit.shown(*size) > 1e-3)?;
    let (point, typical) = (scale(model.nodes.iter().map(|node| node.at)), mean_length(model));
    let reach = (20.0 * point).min(0.15 * typical) / greatest;
    if typical < CROWDED * point {
        peaks.truncate(1);
    }
    let ring = |(member, band): (usize, &Vec<[f64; 3]>)| -> Vec<Point> {
        let edge = band.iter().map(|it| (it[0], it[1])).chain(band.iter().rev().map(|it| (it[0], it[2])));
        edge.map(|(at, value)| beside(model, member, at, value * reach)).collect()
    };
    let rings: Vec<Vec<Point>> = bands.iter().enumerate().map(ring).collect();
    let mut labels = Labels { scale: scale(rings.iter().flatten().copied()), taken: Vec::new() };
    let mut items: Vec<Item> = rings
        .into_iter()
        .map(|ring| Item::Region { rings: vec![ring], tone: Tone::Pale })
        .chain(lines(model))
        .collect();
    for (member, at, value) in peaks.into_iter().filter(|peak| peak.2.abs() > 0.02 * greatest) {
        let ([cos, sin], number) =
            (model.axis(member).1, Text::Numeral(Numeral::significant(force.unit.shown(value), 3)));
        // Labels keep away from the joints, where other members would cross them.
        let ([middle, low, high], length) = (bands[member][SAMPLES / 2], model.axis(member).0);
        let is_level = (low / value).max(high / value) > 0.75;
        let clearance = (12.0 * labels.scale).min(0.5 * length);
        let at = if is_level { middle } else { at.clamp(clearance, length - clearance) };
        items.extend(labels.place(
            beside(model, member, at, value * reach),
            facing([sin * value, -cos * value]),
            number,
        ));
    }
    let caption =
        Text::join(", ", [Text::join(" ", [force.name.into(), Text::symbol(force.symbol)]), force.unit.label.into()]);
    Some(Figure { items, caption: Some(caption) })
}
