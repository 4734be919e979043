//! The beam's layout and its diagrams.

use super::{ALONG_X, ALONG_Y, Spans};
use crate::analysis::beam::{Response, State};
use crate::calc::chart::{Axis, Chart, Series};
use crate::calc::figure::{Figure, Item, Pen, Side, Tone, rectangle};
use crate::calc::prelude::*;
use crate::input::rolled::beam::Extent;

/// Points of a diagram between neighbouring loads.
const STEPS: usize = 32;

pub(super) fn add(sheet: &mut Sheet, spans: &Spans) {
    let beam = spans.beam;
    let places = |places: &[f64]| Text::join("; ", places.iter().map(|at| Text::Amount(*at, unit::M)));
    for placed in &beam.placed {
        let extent = match &placed.extent {
            Extent::Over(from, to) => Text::join(" – ", [*from, *to].map(|at| Text::Amount(at, unit::M))),
            Extent::At(at) => places(at),
        };
        sheet.fact(Text::fill(w::ROLLED_PLACE_OF, [Text::symbol(placed.component.symbol)]), extent);
    }
    if !beam.braces.is_empty() {
        sheet.fact(w::ROLLED_BRACES_AT, places(&beam.braces));
    }
    for (_, flange) in beam.held.iter().zip([w::TOP_FLANGE, w::BOTTOM_FLANGE]).filter(|(held, _)| **held) {
        sheet.fact(w::ROLLED_HELD_ALL_ALONG, flange);
    }
    sheet.figure(layout(spans));
    let direction = if spans.is_loaded(ALONG_Y) { ALONG_Y } else { ALONG_X };
    let responses = |method: Method| -> Vec<Response> {
        let own = spans.combinations.iter().filter(|(own, _)| *own == method);
        own.filter_map(|(_, sizes)| spans.respond(sizes, direction)).collect()
    };
    for (name, unit) in [(w::MOMENT_X, unit::KNM), (w::SHEAR_FORCE_Y, unit::KN)] {
        let of = |state: &State| if unit == unit::KNM { state.moment } else { state.shear };
        let series = Method::BOTH.into_iter().filter_map(|method| {
            let peak = |response: &Response| response.peak(0.0, beam.length, of);
            let worst = responses(method).into_iter().max_by(|a, b| peak(a).total_cmp(&peak(b)))?;
            let points = worst.samples(0.0, beam.length, STEPS).into_iter().map(|(x, state)| [x, of(&state)]).collect();
            Some(Series { name: method.name().into(), points })
        });
        sheet.chart(Chart {
            title: Text::fill(w::ROLLED_DIAGRAM, [name.into()]),
            x: Axis::new(Text::symbol("z"), unit::M),
            y: Axis::new(name, unit),
            series: series.collect(),
            marks: Vec::new(),
        });
    }
}

fn layout(spans: &Spans) -> Figure {
    let (beam, size) = (spans.beam, spans.beam.length / 50.0);
    let path = |points: &[[f64; 2]], pen: Pen| Item::Path { points: points.into(), pen };
    let mut items = vec![path(&[[0.0, 0.0], [beam.length, 0.0]], Pen::Heavy)];
    for support in &beam.supports {
        let x = support.at;
        items.push(match support.clamped {
            true => path(&[[x, -2.0 * size], [x, 2.0 * size]], Pen::Heavy),
            false => path(&[[x, 0.0], [x - size, -1.7 * size], [x + size, -1.7 * size], [x, 0.0]], Pen::Thin),
        });
    }
    for (x, slant) in beam.braces.iter().flat_map(|x| [(*x, 0.7 * size), (*x, -0.7 * size)]) {
        items.push(path(&[[x - slant, -0.7 * size], [x + slant, 0.7 * size]], Pen::Accent));
    }
    let mut level = size;
    for placed in &beam.placed {
        let label = Text::symbol(placed.component.symbol);
        match &placed.extent {
            Extent::Over(from, to) => {
                items.push(Item::Region {
                    rings: vec![rectangle([*from, level], [*to, level + 1.5 * size])],
                    tone: Tone::Pale,
                });
                items.push(Item::Label { at: [*from, level + 0.75 * size], side: Side::Left, label });
                level += 2.0 * size;
            }
            Extent::At(places) => {
                items.extend(places.iter().map(|x| Item::Arrow {
                    at: [*x, level],
                    reach: [0.0, 16.0],
                    pulls: false,
                    label: label.clone(),
                }));
            }
        }
    }
    for stretch in spans.stretches(&beam.braces) {
        let (from, to, label) = ([stretch.from, 0.0], [stretch.to, 0.0], Text::number(stretch.length()));
        items.push(Item::Dimension { from, to, side: Side::Below, tier: 0, label });
    }
    Figure { items, caption: None }
}
