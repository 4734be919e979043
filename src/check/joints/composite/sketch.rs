//! Cross-sections of composite members, with the steel's centre at the origin.

use crate::calc::figure::{Figure, Pen, Side, Tone, circle, rectangle};
use crate::calc::prelude::*;
use crate::check::joints::drawing::Drawing;
use crate::input::joints::composite_beam::Beam;
use crate::input::joints::composite_column::Column;
use crate::input::joints::parts::outside;
use crate::section::rolled::{Rolled, Sizes};

pub fn column(input: &Column) -> Option<Figure> {
    let (mut drawing, steel) = (Drawing::default(), Rolled::nominal(&input.steel.sizes).outlines());
    let [depth, width] = input.encasement.unwrap_or(outside(&input.steel.sizes));
    let (low, high) = ([-width / 2.0, -depth / 2.0], [width / 2.0, depth / 2.0]);
    drawing.shape(if input.encasement.is_some() { rectangle(low, high) } else { steel[0][0].clone() }, Tone::Pale);
    steel.into_iter().for_each(|rings| drawing.rings(rings, Tone::Steel));
    if let Some(bars) = &input.bars {
        bars.positions.iter().for_each(|at| drawing.shape(circle(*at, bars.diameter / 2.0), Tone::Steel));
        let [x, y] =
            [0, 1].map(|axis| bars.positions.iter().map(|at| at[axis]).fold(0.0, f64::max) + 0.8 * bars.diameter);
        input.ties.iter().for_each(|_| drawing.line([[-x, -y], [x, -y], [x, y], [-x, y], [-x, -y]], Pen::Thin));
    }
    let symbols = match input.steel.sizes {
        Sizes::Pipe { .. } => ["D", "D"],
        Sizes::Box(_) => ["H", "B"],
        _ => ["h_2", "h_1"],
    };
    drawing.measure(symbols[0], [low, [low[0], high[1]]], Side::Left, 0);
    drawing.measure(symbols[1], [low, [high[0], low[1]]], Side::Below, 0);
    drawing.line([[low[0], 0.0], [1.1 * high[0], 0.0]], Pen::Dashed);
    drawing.label(Text::symbol("x"), [1.1 * high[0], 0.0], Side::Right);
    drawing.finish(None)
}

/// The slab is drawn no wider than twice the beam's depth.
pub fn beam(input: &Beam, effective_width: f64) -> Option<Figure> {
    let (mut drawing, [depth, flange]) = (Drawing::default(), outside(&input.steel.sizes));
    let (half, base, top) = ((effective_width / 2.0).min(depth.max(flange)), depth / 2.0, depth / 2.0 + input.slab);
    match input.deck {
        Some(deck) if deck.along_beam => {
            let (rib, level) = ((deck.width / 2.0).min(0.5 * half), base + deck.height);
            let side = [[0.85 * rib, base], [1.15 * rib, level], [half, level], [half, top]];
            drawing.shape(side.into_iter().chain(side.iter().rev().map(|[x, y]| [-x, *y])).collect(), Tone::Pale);
        }
        deck => {
            drawing.block([-half, base], [half, top], Tone::Pale);
            deck.iter()
                .for_each(|deck| drawing.line([[-half, base + deck.height], [half, base + deck.height]], Pen::Dashed));
        }
    }
    Rolled::nominal(&input.steel.sizes).outlines().into_iter().for_each(|rings| drawing.rings(rings, Tone::Steel));
    if let Some(studs) = input.studs {
        let [d, height, _] = studs.stud;
        for x in (0..studs.per_row).map(|at| (at as f64 - (studs.per_row - 1) as f64 / 2.0) * 4.0 * d) {
            drawing.block([x - d / 2.0, base], [x + d / 2.0, base + height], Tone::Steel);
            drawing.block([x - 0.85 * d, base + height - d / 2.0], [x + 0.85 * d, base + height], Tone::Steel);
        }
    }
    drawing.dimension(Text::stated("b", effective_width, unit::NONE), [[-half, top], [half, top]], Side::Above, 0);
    drawing.measure("d", [[-flange / 2.0, -base], [-flange / 2.0, base]], Side::Left, 0);
    drawing.measure("h_c", [[half, base], [half, top]], Side::Right, 0);
    drawing.finish(None)
}
