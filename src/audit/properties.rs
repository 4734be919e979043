//! Published properties, against the geometry and each row against itself.

use rayon::prelude::*;

use super::printed::{self, Figure, median};
use super::{Audited, Comparison, Entry, State};
use crate::calc::unit::{KG_M, MM};
use crate::calc::{Sheet, Text};
use crate::check::cold_formed::basis;
use crate::input::catalog::heading::{Meaning, unit_of_property};
use crate::input::catalog::layout::Column;
use crate::section::channel::ChannelSizes;
use crate::section::properties::Published;
use crate::section::rolled::{Corners, Rolled, Sizes, TubeSizes, Wall};
use crate::section::sketch::Labels;
use crate::section::{Convention, Shape};
use crate::table::cold_formed::properties;
use crate::words::w;

const MASS: &str = "mass_kg_m";
const AREA: &str = "A_mm2";

/// Beyond the printed digits and the spread between conventions.
const TOLERANCE: f64 = 0.01;

type Data = Vec<(&'static str, f64)>;

fn get(data: &Data, key: &str) -> Option<f64> {
    data.iter().find(|(known, _)| *known == key).map(|(_, value)| value.abs()).filter(|value| *value > 1e-9)
}

/// Our properties, and those by the other accepted conventions. Any value within one of `spreads` is right.
struct Expected {
    own: Data,
    spreads: Vec<Vec<Data>>,
}

fn expected(entry: &Entry) -> Option<Expected> {
    let (shape, none) = (&entry.section.as_ref()?.shape, Published::default());
    let thin = |shape: &Shape, convention: Convention| {
        let found = basis::geometry(&mut Sheet::default(), shape, convention, &none, Labels::Values)?;
        Some(properties::data(&found.gross, &found.line, convention).to_vec())
    };
    let Shape::Rolled(sizes) = shape else {
        let mut shapes = vec![shape.clone()];
        if let (Shape::Channel(sizes), true) = (shape, entry.is_rough) {
            let wide = ChannelSizes { radius: 2.0 * sizes.radius, ..*sizes };
            shapes.extend(wide.faults().is_empty().then_some(Shape::Channel(wide)));
        }
        let all = shapes.iter().flat_map(|shape| Convention::NAMES.map(|(_, convention)| thin(shape, convention)));
        let own = thin(shape, entry.settings.cold_formed.convention_of(shape))?;
        return Some(Expected { own, spreads: vec![all.flatten().collect()] });
    };
    let solid = |sizes: &Sizes, wall: Wall| Rolled::record(&mut Sheet::default(), sizes, wall, &none).data();
    let shapes = match *sizes {
        Sizes::Box(tube) if tube.corners == Corners::Unstated => {
            [Corners::HotFinished, Corners::ColdFormed, Corners::Unstated]
                .map(|corners| Sizes::Box(TubeSizes { corners, ..tube }))
                .to_vec()
        }
        other => vec![other],
    };
    let spread = |wall: Wall| shapes.iter().map(|sizes| solid(sizes, wall)).collect();
    Some(Expected {
        own: solid(sizes, Wall::Nominal),
        spreads: [Wall::Nominal, entry.settings.rolled.wall].map(spread).into(),
    })
}

/// Tables differ in how they treat fillets and tapers, most of all in torsion.
fn tolerance(entry: &Entry, key: &str) -> f64 {
    let Some(Shape::Rolled(sizes)) = entry.section.as_ref().map(|section| &section.shape) else { return TOLERANCE };
    let is_tapered = matches!(sizes, Sizes::I(it) | Sizes::Channel(it) | Sizes::Tee(it) if it.taper.is_some());
    match key {
        "J_mm4" if entry.is_rough => 0.9,
        "J_mm4" | "Cw_mm6" if is_tapered || matches!(sizes, Sizes::Angle(_)) => 0.25,
        "J_mm4" | "Cw_mm6" if !matches!(sizes, Sizes::Box(_) | Sizes::Pipe { .. }) => 0.1,
        _ if entry.is_rough => 0.15,
        "Wpy_mm3" | "Wpx_mm3" if matches!(sizes, Sizes::Channel(_)) => 0.08,
        "Iy_mm4" | "Wey_mm3" | "Wpy_mm3" | "iy_mm" if is_tapered => 0.03,
        _ => TOLERANCE,
    }
}

/// A column of one property.
struct Listed<'a> {
    column: &'a Column,
    key: &'static str,
    /// To the units of `properties.csv`.
    scale: f64,
    figures: Vec<Option<Figure>>,
}

/// Settles which property a column holds and, if its header does not say, in what unit.
fn listed<'a>(
    table: &Audited,
    column: &'a Column,
    keys: &[&'static str],
    ours: &[Option<Expected>],
) -> Option<Listed<'a>> {
    let (figures, like) = (printed::figures(table, column), unit_of_property(keys[0]));
    let power = if like == KG_M { 0 } else { keys[0].chars().last()?.to_digit(10).unwrap_or(1) as i32 };
    let imperial = if like == KG_M { 1.488_164 } else { 25.4f64.powi(power) };
    let scales: Vec<f64> = match column.scale() {
        Some(scale) => vec![if like == KG_M { KG_M.shown(scale) } else { scale }],
        None => (0..=3 * power).map(|power| 10f64.powi(power)).chain([imperial]).collect(),
    };
    let miss = |(key, scale): &(&str, f64)| {
        let ratio = |(figure, ours): (&Option<Figure>, &Option<Expected>)| {
            let expected = get(&ours.as_ref()?.own, key)? / scale;
            Some(((*figure)?.nearest(expected).value / expected).ln().abs())
        };
        median(figures.iter().zip(ours).filter_map(ratio).collect()).unwrap_or(f64::INFINITY)
    };
    let choices = keys.iter().flat_map(|key| scales.iter().map(|scale| (*key, *scale)));
    let (key, scale) = choices.min_by(|a, b| miss(a).total_cmp(&miss(b)))?;
    if column.scale().is_none() {
        // Further off than this, the heading means something else.
        (miss(&(key, scale)) < 0.35).then_some(())?;
        let unit = if like == MM { "mm".into() } else { like.plain() };
        let message =
            format!("`{}` states no unit; it is taken to be in {scale} {unit}, which fits the sizes", column.heading);
        table.log.note(table.block.grid.place().fault(message));
    }
    Some(Listed { column, key, scale, figures })
}

pub fn compare(table: &Audited, taken: &[usize]) -> Vec<Comparison> {
    let is_property =
        |column: &&Column| matches!(column.meaning, Some(Meaning::Property(_))) && !taken.contains(&column.at);
    if !table.block.columns.iter().any(|column| is_property(&column)) {
        return Vec::new();
    }
    let ours: Vec<Option<Expected>> = table.entries.par_iter().map(expected).collect();
    let list = |column| match column {
        &Column { meaning: Some(Meaning::Property(keys)), .. } => listed(table, column, keys, &ours),
        _ => None,
    };
    let columns: Vec<Listed> = table.block.columns.iter().filter(is_property).filter_map(list).collect();
    let mut all = Vec::new();
    for (at, (entry, ours)) in table.entries.iter().zip(&ours).enumerate() {
        let against = |listed: &Listed| against_geometry(table, entry, ours.as_ref()?, listed, listed.figures[at]?);
        let mut row: Vec<Option<Comparison>> = columns.iter().map(against).collect();
        // Exact geometry has already judged every cell more closely.
        if entry.is_rough || ours.is_none() {
            against_itself(table, at, &columns, &mut row);
        }
        all.extend(row.into_iter().flatten());
    }
    all
}

fn state(key: &str, [published, computed]: [f64; 2]) -> State {
    if published > computed && key != MASS { State::Unsafe } else { State::Wrong }
}

fn against_geometry(
    table: &Audited,
    entry: &Entry,
    ours: &Expected,
    listed: &Listed,
    figure: Figure,
) -> Option<Comparison> {
    let Listed { key, scale, column, .. } = *listed;
    let computed = get(&ours.own, key)? / scale;
    let (figure, tolerance) = (figure.nearest(computed), tolerance(entry, key));
    let agrees = |key: &str| {
        ours.spreads.iter().any(|spread| {
            let values = || spread.iter().filter_map(|data| get(data, key)).map(|value| value / scale);
            figure.lies_within([values().fold(f64::INFINITY, f64::min), values().fold(0.0, f64::max)], tolerance)
        })
    };
    let values = [figure.value, computed];
    if agrees(key) {
        return Some(table.comparison(entry, column, Some(values), State::Agrees));
    }
    let other_axis = if key.contains('x') { key.replace('x', "y") } else { key.replace('y', "x") };
    let cause = agrees(&other_axis).then(|| w::AUDIT_AXES.into()).or_else(|| figure.slip(computed, tolerance));
    Some(Comparison { cause, ..table.comparison(entry, column, Some(values), state(key, values)) })
}

/// `result` = `factor` × Π `of`^power.
struct Relation {
    result: &'static str,
    factor: f64,
    of: Vec<(&'static str, f64)>,
    formula: &'static str,
}

fn relations(entry: &Entry) -> Vec<Relation> {
    /// In kg/m for each mm².
    const DENSITY: f64 = 7850e-6;
    let mut relations = vec![Relation { result: MASS, factor: DENSITY, of: vec![(AREA, 1.0)], formula: "G = 0.785 A" }];
    for (result, inertia) in [("ix_mm", "Ix_mm4"), ("iy_mm", "Iy_mm4"), ("i2_mm", "I2_mm4")] {
        relations
            .push(Relation { result, factor: 1.0, of: vec![(inertia, 0.5), (AREA, -0.5)], formula: "i = √(I/A)" });
    }
    let [depth, width] = match entry.section.as_ref().map(|section| &section.shape) {
        Some(Shape::Rolled(Sizes::I(it))) if it.top == it.bottom => [Some(it.depth), Some(it.top.width)],
        Some(Shape::Rolled(Sizes::Channel(it))) => [Some(it.depth), None],
        Some(Shape::Channel(it)) if it.top == it.bottom => [Some(it.depth), None],
        _ => [None; 2],
    };
    for (result, inertia, size) in [("Wex_mm3", "Ix_mm4", depth), ("Wey_mm3", "Iy_mm4", width)] {
        relations.extend(size.map(|size| Relation {
            result,
            factor: 2.0 / size,
            of: vec![(inertia, 1.0)],
            formula: "W = 2I/h",
        }));
    }
    relations
}

/// Blames the cell that is in the most relations that fail and in none that holds; of equals, the derived one.
fn against_itself(table: &Audited, at: usize, columns: &[Listed], row: &mut [Option<Comparison>]) {
    let entry = &table.entries[at];
    let place = |key: &str| columns.iter().position(|listed| listed.key == key && listed.figures[at].is_some());
    // Each relation as its cells with their powers, and the factor by which it fails.
    let mut tested = Vec::new();
    for Relation { result, factor, of, formula } in relations(entry) {
        let terms = [(result, -1.0)].into_iter().chain(of).map(|(key, power)| Some((place(key)?, power)));
        let Some(terms) = terms.collect::<Option<Vec<(usize, f64)>>>() else { continue };
        let figure = |cell: usize| {
            let (figure, known) = (columns[cell].figures[at]?, row[cell].as_ref().and_then(|it| it.values));
            Some(known.map_or(figure, |[_, computed]| figure.nearest(computed)))
        };
        let figures = || terms.iter().filter_map(|(cell, power)| Some((figure(*cell)?, columns[*cell].scale, *power)));
        let error =
            factor * figures().map(|(figure, scale, power)| (figure.value * scale).powf(power)).product::<f64>();
        let allowed = TOLERANCE + figures().map(|(figure, _, power)| figure.doubt() * power.abs()).sum::<f64>();
        tested.push((terms.clone(), error, error.ln().abs() <= allowed, formula));
    }
    let has = |terms: &[(usize, f64)], cell: usize| terms.iter().any(|(own, _)| *own == cell);
    let count =
        |cell: usize, holds: bool| tested.iter().filter(|(terms, _, it, _)| *it == holds && has(terms, cell)).count();
    let is_wrong = |cell: &Option<Comparison>| cell.as_ref().is_some_and(|it| it.state != State::Agrees);
    for (terms, error, holds, formula) in &tested {
        if terms.iter().any(|(cell, _)| is_wrong(&row[*cell])) {
            continue;
        }
        let suspects = terms.iter().rev().max_by_key(|(cell, _)| (count(*cell, true) == 0, count(*cell, false)));
        let Some(&(cell, power)) = (if *holds { terms.first() } else { suspects }) else { continue };
        let Some(figure) = columns[cell].figures[at].filter(|_| !holds || row[cell].is_none()) else { continue };
        let values = [figure.value, figure.value * error.powf(-1.0 / power)];
        let found = |state: State| table.comparison(entry, columns[cell].column, Some(values), state);
        let contradiction = Text::fill(w::AUDIT_CONTRADICTS, [(*formula).into()]);
        let cause = Text::join("; ", [contradiction].into_iter().chain(figure.slip(values[1], TOLERANCE)));
        row[cell] = Some(if *holds {
            found(State::Agrees)
        } else {
            Comparison { cause: Some(cause), ..found(state(columns[cell].key, values)) }
        });
    }
}
