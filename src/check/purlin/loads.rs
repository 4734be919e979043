//! From the loads on a roof to the line loads on one purlin.

use super::beam::{Direction, LineLoad};
use crate::calc::prelude::*;
use crate::calc::symbol::tagged;
use crate::calc::unit::KN_M;
use crate::codes::cythye::combinations::{self, Case, Situation};
use crate::input::loads::{Forces, Loads};
use crate::input::purlin::{AREA, Purlin};

/// In m/s².
const GRAVITY: f64 = 9.81;

/// The worst of the combinations that act one way.
#[derive(Clone, Copy, Default)]
pub struct Loading {
    pub normal: LineLoad,
    pub down_slope: LineLoad,
}

/// One combination: its name, and its load normal to the roof and down the slope.
type Combined = (Text, Var, Option<Var>);

fn line(symbol: String, phrase: impl Into<Text>) -> Def {
    Def::new(symbol, KN_M, phrase)
}

/// The mass for each length of the beam, at most and, where laps or end bays make that differ, at least.
pub type Mass = (Expr, Option<Var>);

/// By [`Direction`].
pub fn record(sheet: &mut Sheet, input: &Purlin, mass: Mass) -> [Loading; 2] {
    sheet.heading(w::PURLIN_LOADS);
    let spacing = input.spacing.map(|spacing| sheet.input(mm("s", w::PURLIN_SPACING), spacing));
    let sets = match &input.loads {
        Loads::ByCase { cases, reversible } => by_case(sheet, input, (cases, reversible), spacing, mass),
        Loads::Combined(sets) => {
            sheet.assume(w::PURLIN_COMBINED_LOADS);
            sheet.both(|sheet, method| {
                let given = |(at, (name, forces)): (usize, &(Option<String>, Forces))| {
                    let label =
                        Text::join(" ", [method.name().into()].into_iter().chain(name.as_deref().map(Text::from)));
                    let tag = format!("{}{}", method.pick("Y", "G"), at + 1);
                    let total = total(sheet, forces, (&tag, label.clone()), spacing.map(Expr::from));
                    let def = line(tagged("q", &tag), label.clone());
                    (label, sheet.unprinted(|sheet| sheet.step(def, total, Reference::MECHANICS)), None)
                };
                sets[method].iter().enumerate().map(given).collect()
            })
        }
    };
    Direction::BOTH.map(|direction| {
        let found = sheet.both(|sheet, method| worst(sheet, method, direction, &sets[method]));
        Loading {
            normal: PerMethod::new(|method| found[method].map(|(normal, _)| normal)),
            down_slope: PerMethod::new(|method| found[method].and_then(|(_, along)| along)),
        }
    })
}

/// Area loads over `width`, and line loads.
fn total(sheet: &mut Sheet, forces: &Forces, (tag, source): (&str, Text), width: Option<Expr>) -> Expr {
    sum(forces.iter().map(|(component, value)| {
        let phrase = Text::join(", ", [component.name.into(), source.clone()]);
        let size = sheet.input_in(Def::new(tagged(component.symbol, tag), component.unit, phrase), *value, Domain::Any);
        width.as_ref().filter(|_| *component == AREA).map_or(size.into(), |width| size * width)
    }))
}

fn by_case(
    sheet: &mut Sheet,
    input: &Purlin,
    (cases, reversible): (&[(Case, Forces)], &[Case]),
    spacing: Option<Var>,
    (most, least_mass): Mass,
) -> PerMethod<Vec<Combined>> {
    let statics = Reference::MECHANICS;
    // A wall's cosine is zero, and not the round-off that a right angle gives.
    let is_wall = input.slope.to_degrees() > 90.0 - 1e-6;
    let slope = (input.slope > 0.0 && !is_wall).then(|| sheet.input(deg("θ", w::PURLIN_SLOPE), input.slope));
    let (cosine, sine) = if is_wall {
        sheet.fact(w::PURLIN_SLOPE, w::PURLIN_WALL);
        (number(0.0), Some(number(1.0)))
    } else {
        (slope.map_or(number(1.0), cos), slope.map(sin))
    };
    sheet.note(w::PURLIN_LOAD_DIRECTIONS);
    sheet.assume(if input.self_weight { w::PURLIN_WEIGHT_ADDED } else { w::PURLIN_WEIGHT_GIVEN });
    let mut weigh = |symbol: &str, phrase: &'static Word, mass: Expr| {
        let newtons = mass.number_in(unit::KG_M) * GRAVITY / 1000.0;
        input.self_weight.then(|| sheet.step(line(symbol.into(), phrase), newtons.taken_as(KN_M), statics))
    };
    let weight = weigh("g", w::PURLIN_WEIGHT, most);
    let least_weight = least_mass.and_then(|mass| weigh("g_min", w::PURLIN_LEAST_WEIGHT, mass.into()));

    let (mut loads, mut least_dead, nothing) = (Vec::new(), None, Forces::new());
    for case in Case::ALL {
        let weight = weight.filter(|_| case == Case::G);
        let given = cases.iter().find(|(own, _)| *own == case).map(|(_, forces)| forces);
        let Some(forces) = given.or(weight.map(|_| &nothing)) else { continue };
        let is_normal = matches!(case, Case::W | Case::E);
        let width =
            spacing.map(|spacing| if is_normal || case == Case::G { spacing.into() } else { spacing * &cosine });
        let total = total(sheet, forces, (case.key(), case.name().into()), width);
        let phrase = Text::join(", ", [w::PURLIN_LINE_LOAD.into(), case.name().into()]);
        let load = sheet.step(line(tagged("q", case.key()), phrase.clone()), &total + sum(weight), statics);
        loads.push((case, is_normal, load));
        if let Some(least) = least_weight.filter(|_| case == Case::G) {
            least_dead = Some(sheet.step(line("q_G,min".into(), phrase), total + least, statics));
        }
    }
    let present: Vec<Case> = loads.iter().map(|(case, ..)| *case).collect();
    for case in present.iter().filter(|case| matches!(case, Case::W | Case::E) || reversible.contains(case)) {
        let word = if reversible.contains(case) { w::LOAD_REVERSES } else { w::LOAD_AS_GIVEN };
        sheet.assume(Text::fill(word, [case.key().into()]));
    }
    let is_aligned = sheet.guard(w::LOAD_COMBINATIONS, least(loads.iter().map(|(.., load)| *load)).at_least(0.0));
    let opposed = !is_aligned || reversible.iter().any(|case| present.contains(case));
    let situation = Situation { present: &present, reversible, opposed };

    sheet.subheading(w::LOAD_COMBINATIONS);
    sheet.both(|sheet, method| {
        let (mut sets, at): (Vec<Combined>, _) = (Vec::new(), combinations::reference(method));
        for (index, combination) in combinations::combinations(method, situation).iter().enumerate() {
            let part = |wants_normal: bool| {
                let of =
                    |case: Case| loads.iter().find(|(own, is_normal, _)| *own == case && *is_normal == wants_normal);
                let relieves = combination.terms.iter().any(|(case, factor)| *case == Case::G && *factor < 1.0);
                let lighter = |case: Case| least_dead.filter(|_| relieves && case == Case::G);
                combination.apply(|case| of(case).map(|(.., load)| lighter(case).unwrap_or(*load).into()))
            };
            let label = combination.label();
            let mut step = |axis: &str, load: Expr| {
                sheet.unprinted(|sheet| sheet.step(line(format!("q_{axis}{}", index + 1), label.clone()), load, at))
            };
            let normal = step("y", part(false) * &cosine + part(true));
            let along = sine.as_ref().map(|sine| step("x", part(false) * sine));
            sets.push((label, normal, along));
        }
        let columns = ["q_y", "q_x"].into_iter().take(if sine.is_some() { 2 } else { 1 });
        let row = |(label, normal, along): &Combined| {
            (label.clone(), [*normal].into_iter().chain(*along).map(Some).collect())
        };
        sheet.grid(Grid {
            corner: at.in_full(),
            columns: columns.map(|symbol| (Text::symbol(symbol), KN_M)).collect(),
            rows: sets.iter().map(row).collect(),
            totalled: false,
        });
        sets
    })
}

/// A load that is wholly down the slope, as on a side rail, goes with gravity.
fn worst(sheet: &mut Sheet, method: Method, direction: Direction, sets: &[Combined]) -> Option<(Var, Option<Var>)> {
    let acts = |(_, normal, _): &&Combined| {
        sheet.guard(
            direction.name(),
            if direction == Direction::Gravity { normal.at_least(0.0) } else { normal.below(0.0) },
        )
    };
    let acting: Vec<&Combined> = sets.iter().filter(acts).collect();
    let def = |axis: &str, phrase: &'static Word| {
        let phrase = Text::join(", ", [phrase.into(), direction.name().into()]);
        line(format!("q_{}{axis}", method.pick("u", "a")), phrase)
    };
    let (label, ..) = acting.iter().max_by(|a, b| a.1.value().abs().total_cmp(&b.1.value().abs()))?;
    let normal = greatest(acting.iter().map(|(_, normal, _)| direction.sign() * *normal));
    let normal = sheet.step(def("", w::PURLIN_NORMAL_LOAD), normal, Reference::MECHANICS);
    sheet.annotate(normal, label.clone());
    let along: Vec<Expr> = acting.iter().filter_map(|(.., along)| along.map(abs)).collect();
    let along = (!along.is_empty())
        .then(|| sheet.step(def("x", w::PURLIN_DOWN_SLOPE_LOAD), greatest(along), Reference::MECHANICS));
    Some((normal, along))
}
