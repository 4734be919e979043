//! What `chart.typ` is given. Positions are fractions of the plot, from its bottom left corner.

use serde::Serialize;

use super::chart::Scale;
use super::markup;
use super::table::Setting;
use crate::calc::figure::Point;
use crate::calc::number::Numeral;
use crate::calc::{Method, Text};
use crate::table::plot::{Drawn, Plot, Reading};
use crate::words::{Lang, w};

/// The least that a plot of the whole width measures, in points. Names are kept apart at this size.
const SIZE: Point = [400.0, 200.0];

/// Of the small type of names, in points.
const LETTER: Point = [3.7, 8.0];

/// More dots than this cannot all be named.
const CROWD: usize = 30;

/// Longer names are cut short.
const MOST_LETTERS: usize = 32;

/// Every string is a Typst expression.
#[derive(Serialize)]
pub struct View {
    title: String,
    conditions: String,
    setting: Setting,
    /// `panel` calls that lack only their height: one for both methods, or one for each.
    panels: Vec<String>,
    /// Whether curves are named at their ends, which takes the width of the page.
    tagged: bool,
    joined: bool,
    legend: Vec<String>,
    notes: Vec<String>,
}

/// One curve by one method.
struct Trace<'a> {
    name: Text,
    points: Vec<(Option<Point>, &'a Reading)>,
}

pub fn view(plot: &Plot, setting: Setting, lang: Lang) -> View {
    let (ratio, methods, text) = (plot.common_ratio(), plot.methods(), |text: &Text| markup::content(text, lang));
    let is_single = plot.curves.len() == 1 && plot.drawn != Drawn::Lines && plot.readings().all(|it| it.name.is_none());
    let panels: Vec<&[Method]> = match ratio {
        Some(_) => vec![&[Method::Ydkt]],
        None if is_single || methods.is_empty() => vec![&methods],
        None => methods.chunks(1).collect(),
    };
    let x = match plot.categories.len() {
        0 => Scale::fine(&plot.x, plot.readings().map(|reading| reading.x), false),
        _ => Scale::of_names(&plot.x, &plot.categories),
    };
    let shown = panels.concat();
    let drawn = plot.readings().flat_map(|reading| shown.iter().filter_map(|method| reading.y[*method]));
    let y = Scale::fine(&plot.y, drawn.chain(plot.limit), true);
    let width = if panels.len() > 1 && plot.drawn != Drawn::Lines { SIZE[0] / 2.0 } else { SIZE[0] };

    let (mut sources, mut legend) = (Vec::new(), Vec::new());
    for methods in &panels {
        let mut traces = Vec::new();
        for (curve, &method) in plot.curves.iter().flat_map(|curve| methods.iter().map(move |method| (curve, method))) {
            let placed = |reading: &Reading| {
                Some([x.place(reading.x), y.place(reading.y[method]?)]).filter(|at| at.iter().all(|it| it.is_finite()))
            };
            let name = if methods.len() > 1 { method.name().into() } else { curve.name.clone() };
            traces.push(Trace { name, points: curve.readings.iter().map(|it| (placed(it), it)).collect() });
        }
        let heads = match (ratio, methods) {
            (Some(_), _) => vec![w::YDKT, w::GKT],
            (None, [only]) => vec![only.name()],
            _ => Vec::new(),
        };
        let second = |ratio: f64| {
            let label = |value: f64| Numeral::significant(value / ratio, 3).text(lang);
            tuple(y.labelled().map(|(at, value)| format!("({at:.4},{})", markup::string(&label(value)))))
        };
        let mut parts = vec![
            x.source(lang),
            y.source(lang),
            format!("heads:{}", tuple(heads.into_iter().map(|head| text(&head.into())))),
            format!("second:{}", ratio.map_or("()".into(), second)),
            format!("slanted:{}", is_crowded(&plot.categories, width, lang)),
        ];
        parts.extend(plot.limit.map(|limit| format!("limit:{:.4}", y.place(limit))));
        parts.extend((plot.drawn != Drawn::Dots).then(|| format!("lines:{}", lines(&traces))));
        if plot.drawn == Drawn::Lines {
            parts.push(format!("tags:{}", tags(&traces, lang)));
        } else {
            parts.push(format!("dots:{}", dots(&traces)));
            parts.push(format!("names:{}", names(&traces, width, lang)));
            legend =
                traces.iter().filter(|trace| trace.name != Text::default()).map(|trace| text(&trace.name)).collect();
        }
        sources.push(format!("panel.with({})", parts.join(",")));
    }
    View {
        title: text(&plot.title),
        conditions: text(&plot.conditions),
        setting,
        panels: sources,
        tagged: plot.drawn == Drawn::Lines,
        joined: plot.drawn == Drawn::JoinedDots,
        legend,
        notes: ratio.map(|_| w::CHARTS_TWO_SCALES.into()).iter().chain(&plot.notes).map(text).collect(),
    }
}

fn tuple(items: impl IntoIterator<Item = String>) -> String {
    format!("({})", items.into_iter().map(|item| item + ",").collect::<String>())
}

fn pair([across, up]: Point) -> String {
    format!("({across:.4},{up:.4})")
}

fn short(name: &Text, lang: Lang) -> String {
    let name = name.plain(lang);
    if name.chars().count() > MOST_LETTERS {
        name.chars().take(MOST_LETTERS - 1).chain(['…']).collect()
    } else {
        name
    }
}

fn is_crowded(categories: &[Text], width: f64, lang: Lang) -> bool {
    let longest = categories.iter().map(|name| name.plain(lang).chars().count()).max().unwrap_or(0);
    1.25 * LETTER[0] * (longest * categories.len()) as f64 > width
}

/// `(curve, pale, path)` for each unbroken stretch. One that reaches a point that is too slender is pale.
fn lines(traces: &[Trace]) -> String {
    let mut stretches = Vec::new();
    for (at, trace) in traces.iter().enumerate() {
        let segment = |two: &[(Option<Point>, &Reading)]| {
            Some(([two[0].0?, two[1].0?], two[0].1.too_slender || two[1].1.too_slender))
        };
        let segments: Vec<([Point; 2], bool)> = trace.points.windows(2).filter_map(segment).collect();
        for run in segments.chunk_by(|(a, a_is_pale), (b, b_is_pale)| a[1] == b[0] && a_is_pale == b_is_pale) {
            let path = [run[0].0[0]].into_iter().chain(run.iter().map(|(ends, _)| ends[1]));
            stretches.push(format!("({at},{},{})", run[0].1, tuple(path.map(pair))));
        }
    }
    tuple(stretches)
}

/// `(curve, pale, point)`.
fn dots(traces: &[Trace]) -> String {
    let all = traces.iter().enumerate().flat_map(|(at, trace)| trace.points.iter().map(move |point| (at, point)));
    tuple(all.filter_map(|(at, (point, reading))| Some(format!("({at},{},{})", reading.too_slender, pair((*point)?)))))
}

/// `(end, height, name)`: each curve's name stands beside the plot, as near to the height of its end as the others allow.
fn tags(traces: &[Trace], lang: Lang) -> String {
    let gap = LETTER[1] / SIZE[1];
    let end =
        |trace: &Trace| Some((trace.points.iter().rev().find_map(|(point, _)| *point)?, short(&trace.name, lang)));
    let mut ends: Vec<(Point, String)> = traces.iter().filter_map(end).collect();
    ends.sort_by(|(a, _), (b, _)| a[1].total_cmp(&b[1]));
    // Names that would touch form a stack, centred on their ends: its count, and the height of its lowest name.
    let mut stacks: Vec<(f64, f64)> = Vec::new();
    for (point, _) in &ends {
        let (mut count, mut foot) = (1.0, point[1]);
        while let Some((below, base)) = stacks.pop_if(|(below, base)| *base + *below * gap > foot) {
            foot = (base * below + (foot - below * gap) * count) / (below + count);
            count += below;
            foot = foot.min(1.0 - (count - 1.0) * gap).max(0.0);
        }
        stacks.push((count, foot));
    }
    let heights = stacks.iter().flat_map(|(count, foot)| (0..*count as u32).map(move |at| foot + f64::from(at) * gap));
    tuple(
        ends.iter().zip(heights).map(|((end, name), up)| format!("({},{up:.4},{})", pair(*end), markup::string(name))),
    )
}

/// `(point, side, name)` for each dot whose name finds room, clear of the other dots and names. In a crowd, where a name
/// could be any dot's, only those that stand above all to their left are named.
fn names(traces: &[Trace], width: f64, lang: Lang) -> String {
    let in_points = |[across, up]: Point| [across * width, up * SIZE[1]];
    let mut dots: Vec<(Point, &Reading)> =
        traces.iter().flat_map(|trace| &trace.points).filter_map(|(point, it)| Some(((*point)?, *it))).collect();
    let mut taken: Vec<[f64; 4]> =
        dots.iter().map(|(point, _)| in_points(*point)).map(|[x, y]| [x - 3.0, y - 3.0, x + 3.0, y + 3.0]).collect();
    dots.sort_by(|(a, _), (b, _)| a[0].total_cmp(&b[0]).then(b[1].total_cmp(&a[1])));
    let (is_crowd, mut highest, mut placed) = (dots.len() > CROWD, f64::MIN, Vec::new());
    dots.retain(|([_, up], _)| {
        let earlier = highest;
        highest = highest.max(*up);
        !is_crowd || *up > earlier
    });
    for (point, name) in dots.iter().rev().filter_map(|(point, it)| Some((*point, it.name.as_ref()?))) {
        let (name, [x, y]) = (short(name, lang), in_points(point));
        let long = LETTER[0] * name.chars().count() as f64;
        let corners = [(-1, 1), (1, -1), (-1, 0), (1, 0), (1, 1), (-1, -1)].map(|(right, up): (i8, i8)| {
            let left = if right > 0 { x + 4.0 } else { x - 4.0 - long };
            let bottom = y + 4.0 * f64::from(up) - 3.4;
            ((right, up), [left, bottom, left + long, bottom + 6.8])
        });
        let is_free = |own: &[f64; 4]| {
            let is_inside = own[0] > 0.0 && own[1] > 0.0 && own[2] < width && own[3] < SIZE[1];
            is_inside && !taken.iter().any(|it| own[0] < it[2] && it[0] < own[2] && own[1] < it[3] && it[1] < own[3])
        };
        if let Some(((right, up), bounds)) =
            corners.into_iter().take(if is_crowd { 1 } else { corners.len() }).find(|(_, bounds)| is_free(bounds))
        {
            taken.push(bounds);
            placed.push(format!("({},({right},{up}),{})", pair(point), markup::string(&name)));
        }
    }
    tuple(placed)
}
