//! Joints of hollow sections from the side, with the chord's axis at y = 0.

use crate::calc::figure::{Figure, Pen, Point, Side, Tone};
use crate::calc::prelude::*;
use crate::check::joints::drawing::Drawing;
use crate::codes::cythye::hollow_joints::plates::Layout;
use crate::input::joints::hollow::{BranchOnTube, KJoint, PlateOnTube};
use crate::input::joints::parts::{Piece, outside};
use crate::section::rolled::{Rolled, Sizes};

fn depth_symbol(piece: &Piece) -> &'static str {
    if matches!(piece.sizes, Sizes::Pipe { .. }) { "D" } else { "H" }
}

fn chord(drawing: &mut Drawing, piece: &Piece, [left, right]: [f64; 2]) {
    let half = piece.sizes.depth() / 2.0;
    drawing.block([left, -half], [right, half], Tone::Plate);
    drawing.line([[left, 0.0], [right, 0.0]], Pen::Dashed);
    drawing.measure(depth_symbol(piece), [[left, -half], [left, half]], Side::Left, 0);
}

/// A member of this depth whose axis leaves the chord's face at `foot`, heading at `angle` to x. Gives its far end.
fn strut(drawing: &mut Drawing, foot: Point, angle: f64, depth: f64, length: f64, tone: Tone) -> Point {
    let (sine, cosine) = angle.sin_cos();
    let (toe, length) = (depth / (2.0 * sine), length + (depth / 2.0 * cosine / sine).abs());
    let end = [foot[0] + length * cosine, foot[1] + length * sine];
    let corner = |side: f64| [end[0] + side * depth / 2.0 * sine, end[1] - side * depth / 2.0 * cosine];
    drawing.shape(vec![[foot[0] - toe, foot[1]], [foot[0] + toe, foot[1]], corner(1.0), corner(-1.0)], tone);
    drawing.line([foot, end], Pen::Dashed);
    end
}

fn load(drawing: &mut Drawing, symbol: &str, end: Point, angle: f64) {
    drawing.force(symbol, end, [angle.cos(), angle.sin()], false);
}

fn degrees(symbol: &str, angle: f64) -> Text {
    Text::stated(symbol, angle, unit::DEG)
}

pub fn joint(input: &BranchOnTube) -> Option<Figure> {
    let mut drawing = Drawing::default();
    let (half, depth, angle) = (input.chord.sizes.depth() / 2.0, input.branch.piece.sizes.depth(), input.branch.angle);
    let (foot, flat) = (depth / angle.sin(), std::f64::consts::PI);
    let feet = match input.pair_gap {
        Some(gap) => vec![((gap + foot) / 2.0, angle), (-(gap + foot) / 2.0, flat - angle)],
        None => vec![(half / angle.tan(), angle)],
    };
    let reach = feet[0].0 + foot / 2.0 + 2.0 * half;
    chord(&mut drawing, &input.chord, [-reach, reach]);
    for (x, heading) in feet {
        let end = strut(&mut drawing, [x, half], heading, depth, 1.6 * half, Tone::Plate);
        load(&mut drawing, "P", end, heading);
        if input.crosses {
            strut(&mut drawing, [-x, -half], heading + flat, depth, 1.6 * half, Tone::Plate);
        }
    }
    let symbol = format!("{}_b", depth_symbol(&input.branch.piece));
    drawing.finish(Some(Text::join(", ", [Text::stated(&symbol, depth, unit::NONE), degrees("θ", angle)])))
}

pub fn k_joint(input: &KJoint, eccentricity: f64, gap: f64) -> Option<Figure> {
    let (mut drawing, half) = (Drawing::default(), input.chord.sizes.depth() / 2.0);
    let headings = [std::f64::consts::PI - input.branches[0].angle, input.branches[1].angle];
    let feet = headings.map(|heading| (half + eccentricity) / heading.tan());
    let toes = [0, 1].map(|at| input.branches[at].piece.sizes.depth() / (2.0 * headings[at].sin()));
    chord(&mut drawing, &input.chord, [feet[0] - toes[0] - 1.5 * half, feet[1] + toes[1] + 1.5 * half]);
    // The overlapping branch is cut to fit the other, which therefore hides it.
    for at in [input.upper, 1 - input.upper] {
        let end = strut(
            &mut drawing,
            [feet[at], half],
            headings[at],
            input.branches[at].piece.sizes.depth(),
            2.0 * half,
            Tone::Plate,
        );
        drawing.line([[0.0, -eccentricity], [feet[at], half]], Pen::Dashed);
        load(&mut drawing, ["P_1", "P_2"][at], end, headings[at]);
    }
    drawing.mark(Text::default(), [0.0, -eccentricity], Side::Below);
    let toe = feet[0] + toes[0];
    drawing.dimension(Text::stated("g", gap, unit::NONE), [[toe, half], [toe + gap, half]], Side::Below, 0);
    let angles = [degrees("θ_1", input.branches[0].angle), degrees("θ_2", input.branches[1].angle)];
    drawing.finish(Some(Text::join(", ", angles.into_iter().chain([Text::stated("e", eccentricity, unit::NONE)]))))
}

pub fn plate(input: &PlateOnTube) -> Option<Figure> {
    let (mut drawing, [depth, width], t) = (Drawing::default(), outside(&input.chord.sizes), input.plate.t);
    let (half, size, angle) = (depth / 2.0, input.size, input.angle);
    match input.layout {
        Layout::Transverse => {
            drawing.block(
                [-size / 2.0, if input.crosses { -2.2 * half } else { 0.0 }],
                [size / 2.0, 2.2 * half],
                Tone::Plate,
            );
            for rings in Rolled::nominal(&input.chord.sizes).outlines() {
                drawing.shape(rings[0].clone(), Tone::Void);
                drawing.rings(rings, Tone::Steel);
            }
            drawing.measure(depth_symbol(&input.chord), [[-width / 2.0, -half], [-width / 2.0, half]], Side::Left, 0);
            drawing.measure("B_p", [[-size / 2.0, half], [size / 2.0, half]], Side::Below, 0);
            drawing.force("R", [0.0, 2.2 * half], [0.0, 1.0], false);
        }
        Layout::Cap => {
            drawing.block([-width / 2.0, -width], [width / 2.0, 0.0], Tone::Plate);
            drawing.block([-0.55 * width, 0.0], [0.55 * width, t], Tone::Steel);
            drawing.block([-size / 2.0, t], [size / 2.0, t + width / 2.0], Tone::Steel);
            drawing.measure("", [[-width / 2.0, -width], [width / 2.0, -width]], Side::Below, 0);
            drawing.call("l_b", size, [size / 2.0, t + width / 4.0], [12.0, 0.0]);
            drawing.force("R", [0.0, t + width / 2.0], [0.0, 1.0], false);
        }
        Layout::Longitudinal | Layout::Through => {
            let reach = size / 2.0 + depth;
            chord(&mut drawing, &input.chord, [-reach, reach]);
            let end = strut(&mut drawing, [0.0, half], angle, size * angle.sin(), 1.2 * half, Tone::Pale);
            load(&mut drawing, "R", end, angle);
            if input.crosses {
                strut(
                    &mut drawing,
                    [0.0, -half],
                    angle + std::f64::consts::PI,
                    size * angle.sin(),
                    1.2 * half,
                    Tone::Pale,
                );
            } else if input.layout == Layout::Through {
                drawing.line(
                    [[-size / 2.0, half], [-size / 2.0, -1.2 * half], [size / 2.0, -1.2 * half], [size / 2.0, half]],
                    Pen::Dashed,
                );
            }
            drawing.measure("l_b", [[-size / 2.0, half], [size / 2.0, half]], Side::Below, 0);
        }
    }
    drawing.finish(Some(Text::stated("t_p", t, unit::MM)))
}
