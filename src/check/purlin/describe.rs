//! What a sheet and a table both say of a beam's arrangement, and the sheet's diagrams.

use super::analysis::Analysis;
use super::beam::Direction;
use super::loads::Loading;
use crate::calc::chart::{Axis, Chart, Series};
use crate::calc::prelude::*;
use crate::input::purlin::{Bracing, Lap, Layout};

pub fn bracing(bracing: Bracing) -> Text {
    let rods = || Text::fill(w::BRACING_RODS, [Text::number(bracing.rods as f64)]);
    match (bracing.held, bracing.rods) {
        ([true, true], _) => w::BRACING_CONTINUOUS.into(),
        ([true, _], 0) => w::BRACING_SHEETING.into(),
        ([true, _], _) => Text::join(", ", [w::BRACING_SHEETING.into(), rods()]),
        (_, 0) => w::BRACING_NONE.into(),
        _ => rods(),
    }
}

/// What the forces and deflections rest on.
pub fn system_notes(Layout { system, details, .. }: &Layout) -> Vec<Text> {
    let mut notes = Vec::new();
    if system.is_continuous() {
        notes.push(match details.pattern {
            0.0 => w::PURLIN_NO_PATTERN.into(),
            share => Text::fill(w::PURLIN_PATTERN, [Text::number(100.0 * share)]),
        });
    }
    notes.extend(system.is_cantilever().then(|| w::PURLIN_BUILT_IN.into()));
    notes.extend((system.counts.len() > 1).then(|| w::PURLIN_MANY_SPANS.into()));
    if system.lapped {
        let lap = match details.lap {
            Lap::Usual => Text::fill(w::PURLIN_USUAL_LAP, [Lap::USUAL_SHARE, Lap::LEAST_DEPTHS].map(Text::number)),
            Lap::OfSpan(share) => Text::join("\u{a0}", [Text::number(share), Text::symbol("L")]),
            Lap::Length(length) => Text::Amount(length, unit::MM),
        };
        notes.push(Text::fill(w::PURLIN_LAPPED, [lap]));
    }
    let extra = details.end_bay.filter(|_| system.has_end_bays());
    notes.extend(extra.map(|extra| Text::fill(w::PURLIN_END_BAY_THICKER, [Text::Amount(extra, unit::MM)])));
    notes
}

/// What the strengths rest on.
pub fn support_notes(Layout { bracing, details, .. }: &Layout) -> Vec<Text> {
    let held = match bracing.held {
        [true, true] => w::PURLIN_BOTH_HELD,
        [true, false] => w::PURLIN_TOP_HELD,
        _ => w::PURLIN_NONE_HELD,
    };
    let supports = details.bearing.map_or(w::PURLIN_CLEATED.into(), |(length, fastened)| {
        let fixing = if fastened { w::FASTENED } else { w::UNFASTENED };
        Text::fill(w::PURLIN_BEARS, [Text::Amount(length, unit::MM), fixing.into()])
    });
    [held.into()].into_iter().chain((bracing.rods > 0).then(|| w::PURLIN_RODS.into())).chain([supports]).collect()
}

/// One curve for each load, which is given as its name and the factor on `points`.
fn chart(title: &'static Word, y: Axis, points: &[[f64; 2]], loads: Vec<(Text, f64)>) -> Chart {
    let curve =
        |(name, scale): (Text, f64)| Series { name, points: points.iter().map(|[x, y]| [*x, y * scale]).collect() };
    let x = Axis::new(Text::symbol("x"), unit::M);
    Chart { title: title.into(), x, y, series: loads.into_iter().map(curve).collect(), marks: Vec::new() }
}

/// By YDKT, or by GKT where that alone has loads.
pub fn force_diagrams(sheet: &mut Sheet, analysis: &Analysis, span: f64, loadings: &[Loading; 2]) {
    let loaded = |method: &Method| loadings.iter().any(|loading| loading.normal[*method].is_some());
    let Some(method) = Method::BOTH.into_iter().find(loaded) else { return };
    let curves = |power: i32| {
        let of = |direction: Direction| {
            let load = loadings[direction as usize].normal[method]?.value() * direction.sign();
            Some((Text::join(", ", [method.name().into(), direction.name().into()]), load * span.powi(power)))
        };
        Direction::BOTH.into_iter().filter_map(of).collect()
    };
    let (moments, shears): (Vec<_>, Vec<_>) =
        analysis.diagram.iter().map(|(x, state)| ([x * span, state.moment], [x * span, state.shear])).unzip();
    sheet.chart(chart(w::PURLIN_MOMENT_DIAGRAM, Axis::new(Text::symbol("M"), unit::KNM), &moments, curves(2)));
    sheet.chart(chart(w::PURLIN_SHEAR_DIAGRAM, Axis::new(Text::symbol("V"), unit::KN), &shears, curves(1)));
}

/// `scale` is qL⁴/EI, with gravity positive.
pub fn deflection_diagram(sheet: &mut Sheet, analysis: &Analysis, span: f64, scale: f64) {
    let points: Vec<_> = analysis.diagram.iter().map(|(x, state)| [x * span, -state.deflection]).collect();
    let y = Axis::new(Text::symbol("δ"), unit::MM);
    sheet.chart(chart(w::PURLIN_DEFLECTION_DIAGRAM, y, &points, vec![(Text::default(), scale)]));
}
