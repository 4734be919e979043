//! A sweep's tables, charts and data. Every row is the outcome of a whole check.

mod outcome;

use outcome::Outcome;
use rayon::prelude::*;

use super::plot::{Curve, Drawn, Plot, Reading};
use super::{Cell, Column, Datum, Row, Style, Table, Tables, Topic};
use crate::calc::chart::Axis;
use crate::calc::prelude::*;
use crate::check::Report;
use crate::codes::actions::{COMPRESSION, FLEXURE_X};
use crate::input::fault::{Fault, Log};
use crate::input::sweep::{Sweep, Varied};
use crate::words::Lang;

pub const TOPIC: Topic = Topic { rank: 210, title: w::SWEEPS };

/// Strength columns that fit across a page.
const ON_A_PAGE: usize = 4;

/// A check with more inputs, such as a frame, leaves them to its sheet.
const MOST_GIVENS: usize = 40;

const RATIO: &str = "ratio";

/// A sweep that has been run.
#[derive(Debug)]
pub struct Swept {
    pub title: Text,
    pub codes: Vec<&'static str>,
    pub tables: Tables,
    /// The header and the rows of its CSV file.
    pub data: (Vec<String>, Vec<Vec<Datum>>),
    /// The first case, in full.
    pub worked: Report,
    pub not_covered: Vec<Fault>,
}

struct Study<'a> {
    sweep: &'a Sweep,
    lang: Lang,
    outcomes: Vec<Outcome>,
    /// How the sheets know each varied input.
    inputs: Vec<Def>,
}

pub fn run(sweep: &Sweep, lang: Lang, log: &Log) -> Option<Swept> {
    let outcomes = sweep.cases.par_iter().map(Outcome::of).collect();
    let mut study = Study { sweep, lang, outcomes, inputs: Vec::new() };
    study.inputs = (0..sweep.inputs.len()).map(|input| study.def(input)).collect();

    let mut actions: Vec<Action> = Vec::new();
    for Strength { action, .. } in study.outcomes.iter().flat_map(|outcome| &outcome.strengths) {
        actions.extend(actions.iter().all(|known| known.key != action.key).then_some(*action));
    }
    let is_loaded = study.outcomes.iter().any(|outcome| outcome.ratio != PerMethod::default());
    let known = || is_loaded.then_some(RATIO).into_iter().chain(actions.iter().map(|action| action.key));
    let (data, errors) = (study.data(&actions), log.error_count());
    for named in sweep.show.iter().filter(|named| !known().any(|key| key == named.name)) {
        let fault = named.place.fault(format!("`show` names `{}`, which no case of the sweep gives", named.name));
        log.error(fault.suggest(&named.name, known()));
    }
    let is_shown = |key: &str| sweep.show.is_empty() || sweep.show.iter().any(|named| named.name == key);
    actions.retain(|action| is_shown(action.key));
    let is_main = |action: &Action| [COMPRESSION.key, FLEXURE_X.key].contains(&action.key);
    let drawn = actions
        .iter()
        .enumerate()
        .filter(|(at, action)| !sweep.show.is_empty() || is_main(action) || *at == 0 && !actions.iter().any(is_main));
    let ratio = (is_loaded && is_shown(RATIO)).then_some(None);
    let plots =
        ratio.into_iter().chain(drawn.map(|(_, action)| Some(*action))).map(|action| study.plot(action)).collect();

    let mut not_covered = Vec::new();
    for (case, outcome) in study.outcomes.iter().enumerate() {
        let stated = study.case(case).map(|(input, at)| format!("{} = {}", input.key, input.values[at].0));
        let stated = stated.collect::<Vec<_>>().join(", ");
        let fault =
            |reason: &Text| sweep.origin.place.fault(format!("{stated} is not covered: {}", reason.plain(Lang::En)));
        not_covered.extend(outcome.not_covered.iter().map(fault));
    }
    (log.error_count() == errors).then(|| Swept {
        title: study.title(),
        codes: study.outcomes.iter().map(|outcome| outcome.code).collect(),
        tables: Tables { tables: study.tables(is_loaded, &actions), plots, ..Tables::default() },
        data,
        worked: outcome::report(&sweep.cases[0]),
        not_covered,
    })
}

impl Study<'_> {
    fn title(&self) -> Text {
        self.sweep.title(self.lang).into()
    }

    /// Each input, and the position of its value in that case.
    fn case(&self, case: usize) -> impl Iterator<Item = (&Varied, usize)> {
        let count = self.sweep.inputs[0].values.len();
        self.sweep.inputs.iter().zip([case % count, case / count])
    }

    /// That of the sheets' input which follows the varied one, if there is such.
    fn def(&self, input: usize) -> Def {
        let varied = &self.sweep.inputs[input];
        let follows = |def: &&Def| {
            self.outcomes.iter().enumerate().all(|(case, outcome)| {
                let value = self.case(case).nth(input).map(|(_, at)| varied.values[at].1);
                let mut own = outcome.inputs.iter().filter(|(known, _)| known.symbol == def.symbol).peekable();
                own.peek().is_none() || own.any(|(_, own)| Some(*own) == value)
            })
        };
        let is_alike = |def: &&Def| varied.unit.is_some_and(|unit| unit.dimension == def.unit.dimension);
        let all =
            self.outcomes.iter().take(varied.values.len()).flat_map(|outcome| &outcome.inputs).map(|(def, _)| def);
        let found = all.filter(is_alike).find(follows).filter(|_| varied.values.len() > 1);
        let phrase = match (&varied.label, found, varied.key.as_str()) {
            (Some(label), ..) => label.text(self.lang).into(),
            (None, Some(def), _) => def.phrase.clone(),
            (None, None, "section") => w::PROFILE.into(),
            (None, None, "steel") => w::STEEL.into(),
            (None, None, key) => key.into(),
        };
        Def::new(found.map_or("".into(), |def| def.symbol.clone()), varied.unit.unwrap_or(unit::NONE), phrase)
    }

    fn heading(&self, input: usize) -> Text {
        let def = &self.inputs[input];
        if def.symbol.is_empty() { def.phrase.clone() } else { Text::symbol(&def.symbol) }
    }

    fn value(&self, input: usize, at: usize) -> Text {
        let Varied { unit, values, .. } = &self.sweep.inputs[input];
        unit.map_or_else(
            || crate::input::designation::typeset(&values[at].0).as_str().into(),
            |unit| Text::Amount(values[at].1, unit),
        )
    }

    /// The subject, if every case has the same.
    fn conditions(&self) -> Text {
        let subject = &self.outcomes[0].subject;
        if self.outcomes.iter().all(|outcome| outcome.subject == *subject) { subject.clone() } else { Text::default() }
    }

    /// What every case has in common, and what the varied symbols mean.
    fn givens(&self) -> Vec<Text> {
        let all = |holds: &dyn Fn(&Outcome) -> bool| self.outcomes.iter().all(holds);
        let first = &self.outcomes[0];
        let mut givens: Vec<Text> =
            first.facts.iter().filter(|fact| all(&|it| it.facts.contains(fact))).cloned().collect();
        for (def, value) in &first.inputs {
            let stated = Text::stated(&def.symbol, *value, def.unit);
            let is_fixed = all(&|it| it.inputs.iter().any(|(own, same)| own.symbol == def.symbol && same == value));
            givens.extend((is_fixed && !givens.contains(&stated)).then_some(stated));
        }
        let named = self.inputs.iter().filter(|def| !def.symbol.is_empty());
        let mut notes: Vec<Text> =
            named.map(|def| Text::fill(w::SWEEP_TERM, [Text::symbol(&def.symbol), def.phrase.clone()])).collect();
        if (1..=MOST_GIVENS).contains(&givens.len()) {
            notes.push(Text::fill(w::SWEEP_GIVENS, [Text::join("; ", givens)]));
        }
        notes
    }

    /// The ratios first, if there are loads, and then the strengths.
    fn tables(&self, is_loaded: bool, actions: &[Action]) -> Vec<Table> {
        let pages: Vec<&[Action]> = is_loaded.then_some(&[][..]).into_iter().chain(actions.chunks(ON_A_PAGE)).collect();
        let pages = if pages.is_empty() { vec![&[][..]] } else { pages };
        let table = |(page, actions): (usize, &&[Action])| {
            let numbered = |text: Text| match pages.len() {
                1 => text,
                _ => Text::fill(w::PART_OF, [text, Text::number(page as f64 + 1.0)]),
            };
            let mut table = Table::new(TOPIC, numbered(self.title()), numbered(self.sweep.name.as_str().into()));
            (table.conditions, table.corner) = (self.conditions(), self.heading(self.inputs.len() - 1));
            self.givens().into_iter().for_each(|note| table.note(note));
            let mut remarks = Vec::new();
            for (case, outcome) in self.outcomes.iter().enumerate() {
                let places: Vec<usize> = self.case(case).map(|(_, at)| at).collect();
                let mut cells = Vec::new();
                if let [at, _] = places[..] {
                    cells.push(match self.sweep.inputs[0].unit {
                        Some(unit) => (
                            Column::titled(self.heading(0), unit, Style::Size),
                            Cell::Number(self.sweep.inputs[0].values[at].1),
                        ),
                        None => {
                            (Column::titled(self.heading(0), unit::NONE, Style::Text), Cell::Text(self.value(0, at)))
                        }
                    });
                }
                cells.extend(if actions.is_empty() {
                    verdict_cells(outcome)
                } else {
                    strength_cells(outcome, actions, &mut table)
                });
                cells.push(remark_cell(outcome, &mut remarks));
                let (columns, cells) = cells.into_iter().unzip();
                let name = self.value(places.len() - 1, places[places.len() - 1]);
                table.columns = columns;
                table.rows.push(Row { name, series: places.get(1).map_or(0, |at| *at as u64), cells });
            }
            for (number, remark) in (1..).zip(remarks) {
                table.note(Text::fill(w::SWEEP_REMARK, [Text::number(f64::from(number)), remark]));
            }
            self.outcomes.iter().flat_map(|outcome| &outcome.assumptions).for_each(|note| table.note(note.clone()));
            table.drop_empty_columns();
            table
        };
        pages.iter().enumerate().map(table).collect()
    }

    /// Of a strength, or else of the ratio.
    fn plot(&self, action: Option<Action>) -> Plot {
        let first = &self.sweep.inputs[0];
        let reading = |((_, x), outcome): (&(String, f64), &Outcome)| {
            let strength = |action, method| Some(outcome.strength(action)?.available[method].value());
            let y = PerMethod::new(|method| action.map_or(outcome.ratio[method], |action| strength(action, method)));
            Reading { name: None, x: *x, y, too_slender: false }
        };
        let curve = |(at, outcomes): (usize, &[Outcome])| Curve {
            name: match self.inputs.get(1) {
                None => Text::default(),
                Some(def) if def.symbol.is_empty() => self.value(1, at),
                Some(def) => Text::equation(&def.symbol, self.value(1, at)),
            },
            readings: first.values.iter().zip(outcomes).map(reading).collect(),
        };
        let y = action.map_or(Axis::new(w::RATIO, unit::NONE), |action| Axis::new(action.name, action.unit));
        let is_named = first.unit.is_none();
        let mut plot = Plot {
            key: format!("{}-{}", self.sweep.name, action.map_or(RATIO, |action| action.key)),
            topic: TOPIC,
            title: Text::join(" · ", [self.title(), y.title.clone()]),
            conditions: self.conditions(),
            x: Axis::of(&self.inputs[0]),
            y,
            categories: (0..first.values.len()).filter(|_| is_named).map(|at| self.value(0, at)).collect(),
            drawn: if is_named { Drawn::Dots } else { Drawn::JoinedDots },
            curves: self.outcomes.chunks(first.values.len()).enumerate().map(curve).collect(),
            limit: action.is_none().then_some(1.0),
            notes: vec![w::SWEEP_DOTS.into()],
        };
        plot.y.logarithmic = self.sweep.logarithmic == Some(true) && plot.values().all(|value| value > 0.0);
        let any = |holds: fn(&Outcome) -> bool| self.outcomes.iter().any(holds);
        let has_gaps = plot.readings().any(|it| it.y == PerMethod::default());
        plot.notes.extend(has_gaps.then(|| w::CHARTS_GAPS.into()));
        plot.notes.extend(any(|outcome| !outcome.remarks.is_empty()).then(|| w::SWEEP_SEE_TABLE.into()));
        plot
    }

    fn data(&self, actions: &[Action]) -> (Vec<String>, Vec<Vec<Datum>>) {
        let with_unit = |key: String, unit: unit::Unit| match unit.plain() {
            label if label.is_empty() => key,
            label => format!("{key}_{}", label.replace('/', "_")),
        };
        let row = |(case, outcome): (usize, &Outcome)| {
            let mut row: Vec<(String, Datum)> = Vec::new();
            for (Varied { key, unit, values, .. }, at) in self.case(case) {
                let value = unit.map_or(values[at].0.as_str().into(), |unit| unit.shown(values[at].1).into());
                row.push((with_unit(key.clone(), unit.unwrap_or(unit::NONE)), value));
            }
            row.push(("verdict".into(), outcome.verdict.key().into()));
            row.extend(Method::BOTH.map(|method| {
                (format!("ratio_{}", method.key()), outcome.ratio[method].map_or(Datum::Blank, Datum::from))
            }));
            for &action in actions {
                let found = outcome.strength(action);
                let values =
                    [found.map(|it| it.nominal), found.map(|it| it.available.ydkt), found.map(|it| it.available.gkt)];
                for (name, var) in ["nominal", "ydkt", "gkt"].into_iter().zip(values) {
                    row.push((with_unit(format!("{}_{name}", action.key), action.unit), Datum::of(var, action.unit)));
                }
                row.push((
                    format!("{}_governing", action.key),
                    found.map_or(Datum::Blank, |it| it.governing.key.into()),
                ));
            }
            let remarks = Text::join(" ", outcome.not_covered.iter().chain(&outcome.remarks).cloned());
            row.push(("remarks".into(), Datum::Text(remarks.plain(self.lang))));
            row.into_iter().unzip()
        };
        let (mut headers, rows): (Vec<Vec<String>>, _) = self.outcomes.iter().enumerate().map(row).unzip();
        (headers.swap_remove(0), rows)
    }
}

fn verdict_cells(outcome: &Outcome) -> Vec<(Column, Cell)> {
    let ratio = |method: Method| {
        let column = Column::titled(method.name(), unit::NONE, Style::Decimals(3)).under(w::RATIO);
        (column, outcome.ratio[method].map_or(outcome.absent(), Cell::Number))
    };
    let text = |title: &'static Word, text: Option<Text>| {
        (Column::titled(title, unit::NONE, Style::Text), text.map_or(Cell::Empty, Cell::Text))
    };
    let texts =
        [text(w::SWEEP_GOVERNING, outcome.governing.clone()), text(w::RESULT, Some(outcome.verdict.name().into()))];
    Method::BOTH.map(ratio).into_iter().chain(texts).collect()
}

fn strength_cells(outcome: &Outcome, actions: &[Action], table: &mut Table) -> Vec<(Column, Cell)> {
    let cell = |action: &Action| {
        let column = Column::titled(action.unit.label, action.unit, Style::Strength).under(action.name);
        let Some(strength) = outcome.strength(*action) else { return (column, outcome.absent()) };
        table.note(Text::fill(w::SWEEP_TERM, [strength.governing.mark.into(), strength.governing.name.into()]));
        (column, Cell::strength(strength, false, false))
    };
    actions.iter().map(cell).collect()
}

/// The numbers of the case's remarks among `known`, to which it adds any that are new.
fn remark_cell(outcome: &Outcome, known: &mut Vec<Text>) -> (Column, Cell) {
    let number = |remark: &Text| {
        known.extend((!known.contains(remark)).then(|| remark.clone()));
        Text::number(known.iter().take_while(|earlier| *earlier != remark).count() as f64 + 1.0)
    };
    let numbers: Vec<Text> = outcome.not_covered.iter().chain(&outcome.remarks).map(number).collect();
    let cell = if numbers.is_empty() { Cell::Empty } else { Cell::Text(Text::join("; ", numbers)) };
    (Column::titled(w::SWEEP_NOTE, unit::NONE, Style::Text), cell)
}
