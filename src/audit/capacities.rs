//! Published strengths against ours.

use std::cmp::Reverse;
use std::collections::HashMap;

use rayon::prelude::*;

use super::columns::{Basis, Case, Force, Found};
use super::mistakes::{self, Mistaken};
use super::printed::{self, Figure, median};
use super::{Audited, Comparison, Entry, State};
use crate::calc::prelude::*;
use crate::calc::record::Remark;
use crate::calc::unit::M;
use crate::check::cold_formed::{basis, beams};
use crate::check::member;
use crate::codes::actions::{COMPRESSION, FLEXURE_X, SHEAR_Y};
use crate::codes::aisi_s100::flexure::Bent;
use crate::codes::aisi_s100::{self, Member, shear};
use crate::codes::cythye;
use crate::input::fault::Log;
use crate::input::fields::Fields;
use crate::input::member::{ColumnLengths, Listed};
use crate::input::tree::Node;
use crate::section::Shape;
use crate::section::centre_line::Axis;
use crate::section::net::Bending;
use crate::words::Lang;

/// Beyond the printed digits.
const TOLERANCE: f64 = 0.01;

/// In N and mm.
struct Ours {
    nominal: f64,
    available: PerMethod<f64>,
    mistaken: Vec<Mistaken>,
}

impl Ours {
    fn of(strength: &Strength, mistaken: Vec<Mistaken>) -> Ours {
        Ours {
            nominal: strength.nominal.value(),
            available: PerMethod::new(|it| strength.available[it].value()),
            mistaken,
        }
    }

    fn on(&self, basis: Basis) -> f64 {
        match basis {
            Basis::Ydkt => self.available.ydkt,
            Basis::Gkt => self.available.gkt,
            Basis::Nominal => self.nominal,
        }
    }
}

fn cold_formed(sheet: &mut Sheet, member: &Member, case: Case) -> Result<Ours, NotCovered> {
    match case.force {
        Force::Compression => {
            let lengths = ColumnLengths { x: case.x, y: case.y, twist: Some(case.twist) };
            let column = basis::column(sheet, member, lengths)?;
            Ok(Ours::of(&column.strength, mistakes::of_column(sheet, member, lengths, &column)))
        }
        Force::Flexure => {
            let mut sense = |positive: bool| {
                let bent = Bent::record(sheet, member, Bending { axis: Axis::X, positive })?;
                let mut bracing = basis::bracing(sheet, "L_b", case.unbraced);
                bracing.cb = number(case.cb);
                let parts = bent.parts(sheet, &bracing)?;
                let strength = bent.strength(sheet, FLEXURE_X, &parts)?;
                Ok::<_, NotCovered>(Ours::of(&strength, mistakes::of_beam(sheet, &bent, &parts)))
            };
            let first = sense(true)?;
            let second = (!beams::is_reversible(member, Axis::X)).then(|| sense(false)).transpose()?;
            Ok(second.filter(|second| second.nominal < first.nominal).unwrap_or(first))
        }
        Force::Shear => {
            shear::strength(sheet, member, Axis::Y, None).map(|found| Ours::of(&found.strength, Vec::new()))
        }
    }
}

/// By the check of a member with no loads.
fn rolled(listed: Listed, case: Case) -> Result<Ours, NotCovered> {
    let (action, lengths) = match case.force {
        Force::Compression => (COMPRESSION, vec![("Lcx", case.x), ("Lcy", case.y), ("Lcz", case.twist)]),
        Force::Flexure => (FLEXURE_X, vec![("Lb", case.unbraced)]),
        Force::Shear => (SHEAR_Y, Vec::new()),
    };
    let keys = lengths.into_iter().map(|(key, length)| (key.to_owned(), format!("{length} mm")));
    let keys: Vec<_> = keys.chain((case.cb != 1.0).then(|| ("Cb".to_owned(), case.cb.to_string()))).collect();
    let (node, log) = (Node::from_settings(&keys), Log::default());
    let input = crate::input::member::read(&Fields::new(&node, &log), Some(listed));
    let (input, _) = log.finish(input).map_err(|error| NotCovered(error.to_string().as_str().into()))?;
    let sheet = member::run("", &input).sheet;
    let found = sheet.strengths().find(|strength| strength.action.key == action.key);
    let reason = || sheet.remarks(Remark::NotCovered).first().map_or(action.name.into(), |reason| (*reason).clone());
    found.map(|strength| Ours::of(strength, Vec::new())).ok_or_else(|| NotCovered(reason()))
}

/// The strengths of one section.
fn compute(entry: &Entry, cases: &[Case]) -> Option<Vec<Result<Ours, NotCovered>>> {
    let (section, steel, settings) = (entry.section.as_ref()?, entry.steel?, entry.settings);
    if matches!(section.shape, Shape::Rolled(_)) {
        let (cold_formed, options) = (settings.cold_formed.clone(), settings.rolled.clone());
        let listed = Listed { section: section.clone(), steel, cold_formed, rolled: options };
        return Some(cases.iter().map(|case| rolled(listed.clone(), *case)).collect());
    }
    let sheet = &mut Sheet::default();
    let member = basis::member(sheet, section, &steel, &settings.cold_formed, &Default::default());
    Some(
        cases
            .iter()
            .map(|case| sheet.trial(|sheet| cold_formed(sheet, member.as_ref().map_err(Clone::clone)?, *case)))
            .collect(),
    )
}

/// One published strength.
struct Cell {
    entry: usize,
    column: usize,
    figure: Figure,
    case: Case,
}

fn conditions(case: Case) -> Text {
    let lengths: &[(&str, f64)] = match case.force {
        Force::Compression => &[("K_x L_x", case.x), ("K_y L_y", case.y)],
        Force::Flexure => &[("L_b", case.unbraced)],
        Force::Shear => &[],
    };
    Text::join(", ", lengths.iter().map(|(symbol, length)| Text::stated(symbol, length.round(), M)))
}

pub fn compare(table: &Audited, found: &Found, standards: &mut Vec<&'static str>) -> Vec<Comparison> {
    let (place, log, mut cells) = (table.block.grid.place(), table.log, Vec::new());
    if found.strengths.is_empty() {
        return Vec::new();
    } else if table.entries.iter().any(|entry| entry.steel.is_none()) {
        log.error(
            place
                .fault("no steel grade is given, and one is never assumed")
                .hint("give --steel S235, or add a `steel` column"),
        );
        return Vec::new();
    } else if table.entries.iter().any(|entry| entry.is_rough) {
        log.warn(
            place.fault("some strengths rest on an assumed radius").hint("give --radius, or the sizes with --catalog"),
        );
    }
    for (column, strengths) in found.strengths.iter().enumerate() {
        for (entry, figure) in printed::figures(table, strengths.column).into_iter().enumerate() {
            let case = figure.and_then(|_| found.case(table, table.entries[entry].row, strengths));
            cells.extend(figure.zip(case).map(|(figure, case)| Cell { entry, column, figure, case }));
        }
    }
    cells.sort_by_key(|cell| (&table.entries[cell.entry].name, cell.entry));
    let entries = &table.entries;
    let is_alike = |a: &Cell, b: &Cell| {
        let [a, b] = [a, b].map(|cell| &entries[cell.entry]);
        a.section == b.section && a.steel == b.steel
    };
    // The two methods' columns share a calculation.
    let of_section = |cells: &&[Cell]| {
        let mut cases: Vec<Case> = Vec::new();
        cells.iter().for_each(|cell| cases.extend((!cases.contains(&cell.case)).then_some(cell.case)));
        compute(&entries[cells[0].entry], &cases).map(|results| (cases, results))
    };
    let groups: Vec<&[Cell]> = cells.chunk_by(is_alike).collect();
    let computed: Vec<_> = groups.par_iter().map(of_section).collect();

    let mut pairs: Vec<(&Cell, &Ours)> = Vec::new();
    for (cells, (cases, results)) in
        groups.iter().zip(&computed).filter_map(|(cells, found)| Some((cells, found.as_ref()?)))
    {
        let entry = &entries[cells[0].entry];
        let is_rolled = entry.section.as_ref().is_some_and(|section| matches!(section.shape, Shape::Rolled(_)));
        standards.push(if is_rolled { cythye::EDITION } else { aisi_s100::CODE });
        let result = |cell: &Cell| cases.iter().position(|case| *case == cell.case).map(|at| &results[at]);
        pairs.extend(cells.iter().filter_map(|cell| Some((cell, result(cell)?.as_ref().ok()?))));
        if let Some(NotCovered(reason)) = results.iter().find_map(|result| result.as_ref().err()) {
            let message = format!("some strengths of `{}` are not compared: {}", entry.name, reason.plain(Lang::En));
            log.warn(table.block.grid.place_of(entry.row, 0).fault(message));
        }
    }

    let unstated = found.strengths.iter().any(|strengths| strengths.basis.is_none()).then(|| {
        let miss = |basis: Basis| {
            let open = pairs.iter().filter(|(cell, _)| found.strengths[cell.column].basis.is_none());
            let ratios = open.map(|(cell, ours)| {
                (cell.figure.value * found.strengths[cell.column].scale / ours.on(basis)).ln().abs()
            });
            median(ratios.collect()).unwrap_or(0.0)
        };
        // Nominal values are never guessed, or a table without its φ would pass.
        let (name, basis) = Basis::NAMES[usize::from(miss(Basis::Gkt) < miss(Basis::Ydkt))];
        let fault = place.fault(format!(
            "nothing says which method the strengths are for; {} fits best, and is taken",
            name.to_uppercase()
        ));
        log.warn(fault.hint("give --basis ydkt, gkt or nominal"));
        basis
    });
    let judged = |(cell, ours): &(&Cell, &Ours)| {
        let strengths = &found.strengths[cell.column];
        let basis = strengths.basis.or(unstated)?;
        let computed = ours.on(basis) / strengths.scale;
        let figure = cell.figure.nearest(computed);
        let state = match figure.lies_within([computed; 2], TOLERANCE) {
            true => State::Agrees,
            false if figure.value > computed => State::Unsafe,
            false => State::Wrong,
        };
        let fitting = if state == State::Agrees { Vec::new() } else { explanations(figure, computed, ours, basis) };
        let cause = (state != State::Agrees).then(|| figure.slip(computed, TOLERANCE)).flatten();
        let plain = table.comparison(&entries[cell.entry], strengths.column, Some([figure.value, computed]), state);
        Some((Comparison { conditions: conditions(cell.case), cause, ..plain }, fitting))
    };
    with_causes(pairs.iter().filter_map(judged).collect())
}

/// The mistakes that together give a published figure.
type Explanation = Vec<&'static Word>;

/// Where several explanations fit a cell, the one that fits most cells of the table is the likely one.
fn with_causes(cells: Vec<(Comparison, Vec<Explanation>)>) -> Vec<Comparison> {
    let keys = |explanation: &Explanation| explanation.iter().map(|word| word.key).collect::<Vec<_>>();
    let mut counts: HashMap<Vec<&str>, usize> = HashMap::new();
    cells.iter().flat_map(|(_, fitting)| fitting).for_each(|it| *counts.entry(keys(it)).or_default() += 1);
    let explained = |(comparison, fitting): (Comparison, Vec<Explanation>)| {
        let likely = fitting.into_iter().min_by_key(|it| (Reverse(counts[&keys(it)]), it.len()));
        let cause = likely.map(|mistakes| Text::join("; ", mistakes.into_iter().map(Text::from)));
        Comparison { cause: cause.or(comparison.cause.clone()), ..comparison }
    };
    cells.into_iter().map(explained).collect()
}

/// Those that fit, and have no mistake to spare.
fn explanations(figure: Figure, computed: f64, ours: &Ours, basis: Basis) -> Vec<Explanation> {
    const CLOSE: f64 = 0.003;
    let factors = [
        (Some(w::AUDIT_NO_FACTOR), ours.nominal / ours.on(basis)),
        (
            Some(w::AUDIT_OTHER_METHOD),
            ours.on(if basis == Basis::Ydkt { Basis::Gkt } else { Basis::Ydkt }) / ours.on(basis),
        ),
    ];
    let sound = Mistaken { mistakes: Vec::new(), nominal: ours.nominal };
    let candidates = [(None, 1.0)].into_iter().chain(factors).flat_map(|(word, factor)| {
        [&sound].into_iter().chain(&ours.mistaken).map(move |Mistaken { mistakes, nominal }| {
            (mistakes.iter().copied().chain(word).collect::<Vec<_>>(), computed * factor * nominal / ours.nominal)
        })
    });
    let fitting = candidates.filter(|(_, value)| figure.lies_within([*value; 2], CLOSE));
    let fitting: Vec<Explanation> = fitting.map(|(mistakes, _)| mistakes).collect();
    let is_part =
        |part: &Explanation, whole: &Explanation| part.len() < whole.len() && part.iter().all(|it| whole.contains(it));
    fitting.iter().filter(|whole| !fitting.iter().any(|part| is_part(part, whole))).cloned().collect()
}
