//! Fillet welds under forces and moments, by the elastic method.

use super::drawing::Drawing;
use super::shared::{self, Outcome, constant, signed};
use super::welds::{Materials, WELDS};
use crate::calc::figure::{Figure, Pen, Side};
use crate::calc::prelude::*;
use crate::calc::unit::Unit;
use crate::check::demand::Demands;
use crate::codes::cythye::connections::elastic::{Group, Resultants};
use crate::codes::cythye::connections::weakest;
use crate::codes::cythye::connections::welds::{self, WELD_METAL};
use crate::codes::cythye::eq;
use crate::input::joints::parts::{PULL, TWIST};
use crate::input::joints::welds::WeldGroup;
use crate::input::loads::{MX, MY, VX, VY};

const PER_LENGTH: Action = Action { letter: "r", unit: Unit::new("N/mm", unit::KN_M.dimension, 0), ..WELDS };

pub fn check(sheet: &mut Sheet, input: &WeldGroup) -> Outcome {
    let a = sheet.input(welds::throat(), input.throat);
    let materials = Materials::record(sheet, &input.joined);
    let demands = Demands::record(sheet, input.loads.as_ref(), true);
    sheet.assume(w::GROUP_WELD_BASIS);

    sheet.heading(w::GROUP_GEOMETRY);
    let lines = lines(sheet, input);
    let group = Group::of_welds(sheet, &lines);
    sheet.sketch = sketch(input, &group);
    materials.require_fillet_size(sheet, &input.joined, a);
    let lengths = || lines.iter().map(|(_, length)| *length);
    welds::require_least_length(sheet, least(lengths()), a);
    let mut counted = number(1.0);
    if sheet.guard(w::WELD_EFFECTIVE_LENGTH, greatest(lengths()).above(150.0 * a)) {
        sheet.assume(w::GROUP_LONG_WELD);
        let longest = sheet.step(mm("L_max", w::GROUP_LONGEST), greatest(lengths()), Reference::MECHANICS);
        counted = welds::effective_length(sheet, longest, a, None) / longest;
    }

    sheet.heading(w::GROUP_UNIT_STRENGTH);
    let stress = welds::stress(sheet, materials.fe);
    let mut states = vec![WELD_METAL.strength(sheet, PER_LENGTH, stress * a * &counted, eq("13.2"))];
    if input.joined.checks_base_metal {
        states.push(welds::base_metal(sheet, PER_LENGTH, &materials.welded, counted));
    }
    let strength = weakest(sheet, PER_LENGTH, &states)?;
    sheet.heading(w::REQUIRED_STRENGTH);
    demands.interaction(sheet, w::WELD.into(), |sheet, method, set| {
        let [vx, vy, mz, pull, mx, my] = [VX, VY, TWIST, PULL, MX, MY].map(|component| signed(sheet, set, component));
        let def = PER_LENGTH.def("r", w::GROUP_PEAK_WELD);
        let peak = group.peak(sheet, def, &Resultants { vx, vy, mz, pull, mx, my })?;
        Some((peak / strength.available[method], shared::basis(method)))
    });
    Ok(())
}

/// Each weld's ends and its length, set out as a table.
fn lines(sheet: &mut Sheet, input: &WeldGroup) -> Vec<([[Var; 2]; 2], Var)> {
    let symbols = [["x_i", "y_i"], ["x_j", "y_j"]];
    let columns = symbols.as_flattened().iter().chain(&["L"]).map(|symbol| (Text::symbol(symbol), unit::MM));
    let mut grid = Grid { corner: w::WELD.into(), columns: columns.collect(), ..Grid::default() };
    let mut lines = Vec::new();
    for (at, line) in input.lines.iter().enumerate() {
        let (ends, length) = sheet.tagged(&(at + 1).to_string(), |sheet| {
            let phrase = w::GROUP_COORDINATE;
            let ends =
                [0, 1].map(|end| [0, 1].map(|axis| constant(sheet, mm(symbols[end][axis], phrase), line[end][axis])));
            let length = sqrt(sum((0..2).map(|axis| (ends[1][axis] - ends[0][axis]).squared())));
            (ends, sheet.unprinted(|sheet| sheet.step(mm("L", w::WELD_EFFECTIVE_LENGTH), length, Reference::MECHANICS)))
        });
        let cells = ends.as_flattened().iter().copied().chain([length]).map(Some);
        grid.rows.push((Text::number(at as f64 + 1.0), cells.collect()));
        lines.push((ends, length));
    }
    sheet.grid(grid);
    lines
}

fn sketch(input: &WeldGroup, group: &Group) -> Option<Figure> {
    let mut drawing = Drawing::default();
    input.lines.iter().for_each(|line| drawing.line(*line, Pen::Accent));
    let [xs, ys] = [0, 1].map(|axis| {
        let mut marks: Vec<f64> = input.lines.iter().flatten().map(|point| point[axis]).collect();
        marks.sort_by(f64::total_cmp);
        marks.dedup();
        marks
    });
    drawing.chain(&xs, ys[0], Side::Below);
    drawing.chain(&ys, xs[0], Side::Left);
    let centre = group.centre.map(Var::value);
    drawing.mark(Text::default(), centre, Side::Left);
    drawing.force("V_x", centre, [1.0, 0.0], true);
    drawing.force("V_y", centre, [0.0, 1.0], true);
    drawing.finish(Some(Text::stated("a", input.throat, unit::MM)))
}
