//! The strengths on a chart. They are read from the datasets of the tables, so a chart and a table cannot disagree.

use std::collections::HashMap;
use std::sync::{Mutex, PoisonError};

use crate::calc::prelude::*;
use crate::calc::unit::{KN, KN_M, KNM};
use crate::check::purlin::beam::Direction;
use crate::input::catalog::Profile;
use crate::input::charts::{Request, Strength};
use crate::input::project::Settings;
use crate::input::purlin::{Bracing, System};
use crate::section::Shape;
use crate::table::profile::{self, Listing};
use crate::table::{Dataset, Datum, Tables, Topic, spans};

/// Notes that explain a table's columns and marks, and mean nothing under a chart.
const LEGENDS: [&Word; 11] = [
    w::NOTE_COMPRESSION,
    w::NOTE_FLEXURE,
    w::NOTE_SHEAR,
    w::NOTE_SLENDER,
    w::NOTE_FALLBACK,
    w::ROLLED_NOTE_COMPRESSION,
    w::ROLLED_NOTE_FREE,
    w::ROLLED_NOTE_FLEXURE,
    w::ROLLED_NOTE_SHEAR,
    w::SPANS_MARKS,
    w::SPANS_MARKS_ROLLED,
];

impl Strength {
    pub fn topic(self) -> Topic {
        match self {
            Strength::Compression => Topic::COMPRESSION,
            Strength::Flexure | Strength::FlexureY => Topic::FLEXURE,
            Strength::Shear => Topic::SHEAR,
            Strength::Load => spans::TOPIC,
        }
    }

    pub fn unit(self) -> unit::Unit {
        match self {
            Strength::Compression | Strength::Shear => KN,
            Strength::Flexure | Strength::FlexureY => KNM,
            Strength::Load => KN_M,
        }
    }
}

impl Request {
    /// That of a load.
    pub fn layout(&self, settings: &Settings) -> (System, Bracing, Direction) {
        let direction = if self.uplift { Direction::Uplift } else { Direction::Gravity };
        (
            self.system.unwrap_or(settings.spans.systems[0]),
            self.bracing.unwrap_or(settings.spans.bracings[0]),
            direction,
        )
    }
}

/// One row of a dataset.
#[derive(Clone, Copy)]
struct Record<'a>(&'a Dataset, &'a [Datum]);

impl<'a> Record<'a> {
    fn get(self, column: &str) -> Option<&'a Datum> {
        self.1.get(self.0.columns.iter().position(|known| *known == column)?)
    }

    fn number(self, column: &str) -> Option<f64> {
        if let Datum::Number(number) = self.get(column)? { Some(*number) } else { None }
    }

    fn says(self, column: &str, text: &str) -> bool {
        matches!(self.get(column), Some(Datum::Text(found)) if found == text)
    }
}

/// One profile at one length.
#[derive(Clone, Copy, Default)]
pub struct Found {
    pub available: PerMethod<Option<f64>>,
    pub too_slender: bool,
    pub outside_limits: bool,
    /// Whether an unequal angle bends about its major principal axis.
    pub about_w: bool,
}

/// What has been computed of one profile for earlier charts: what was asked for, and the rows.
pub type Computed = Mutex<Vec<(Wanted, Tables)>>;

#[derive(PartialEq)]
pub struct Wanted {
    topic: Topic,
    lengths: Vec<f64>,
    fraction: f64,
    system: System,
    bracing: Bracing,
}

/// What a chart is drawn from.
pub struct Source<'a> {
    request: &'a Request,
    settings: &'a Settings,
    tables: &'a Tables,
    rows: HashMap<&'a str, Vec<Record<'a>>>,
}

impl<'a> Source<'a> {
    pub fn new(request: &'a Request, settings: &'a Settings, tables: &'a Tables) -> Source<'a> {
        let mut rows: HashMap<&str, Vec<Record>> = HashMap::new();
        let key = if request.strength == Strength::Load { "spans" } else { request.strength.key() };
        for data in
            tables.datasets.iter().filter(|data| data.name.replace('_', "-").trim_end_matches("-punched") == key)
        {
            for record in data.rows.iter().map(|row| Record(data, row)) {
                if let Some(Datum::Text(name)) = record.get("name") {
                    rows.entry(name).or_default().push(record);
                }
            }
        }
        Source { request, settings, tables, rows }
    }

    /// The strength at each of `lengths` and the notes that bear on it; computed anew unless the tables have them all.
    pub fn strengths(&self, profile: &Profile, lengths: &[f64], computed: &Computed) -> (Vec<Found>, Vec<Text>) {
        let tabulated: Option<Vec<Found>> = lengths.iter().map(|length| self.find(profile, *length)).collect();
        let ((system, bracing, _), spans) = (self.request.layout(self.settings), &self.settings.spans);
        // Only the first span table's notes are at hand.
        if let Some(found) = tabulated.filter(|_| (system, bracing) == (spans.systems[0], spans.bracings[0])) {
            let notes = self.notes(self.tables, &found);
            return (found, notes);
        }
        let (topic, fraction) = (self.request.strength.topic(), self.request.fraction);
        let key = Wanted { topic, lengths: lengths.to_vec(), fraction, system, bracing };
        let mut computed = computed.lock().unwrap_or_else(PoisonError::into_inner);
        let at = computed.iter().position(|(known, _)| *known == key).unwrap_or_else(|| {
            let rows = self.compute(profile, &key);
            computed.push((key, rows));
            computed.len() - 1
        });
        let own = Source::new(self.request, self.settings, &computed[at].1);
        let found: Vec<Found> = lengths.iter().map(|length| own.find(profile, *length).unwrap_or_default()).collect();
        let notes = self.notes(own.tables, &found);
        (found, notes)
    }

    fn compute(&self, profile: &Profile, Wanted { topic, lengths, fraction, system, bracing }: &Wanted) -> Tables {
        let mut settings = Settings {
            tables: Some(vec![topic.title.key]),
            column_lengths: lengths.clone(),
            beam_lengths: lengths.clone(),
            brace_fractions: vec![*fraction],
            compare_codes: false,
            ..self.settings.clone()
        };
        settings.rolled.unbraced_lengths = lengths.clone();
        let spans = &mut settings.spans;
        (spans.lengths, spans.systems, spans.bracings) = (lengths.clone(), vec![*system], vec![*bracing]);
        (spans.studs, spans.racks) = (None, None);
        profile::compute(Listing { profile, settings: &settings, mixed_steels: false }).rows
    }

    /// Of the two senses of a moment, the weaker.
    fn find(&self, profile: &Profile, length: f64) -> Option<Found> {
        let (request, unit) = (self.request, self.request.strength.unit());
        let has_holes =
            !self.settings.cold_formed.holes.is_empty() && !matches!(profile.section.shape, Shape::Rolled(_));
        let wanted =
            [("KxLx_mm", length), ("KyLy_mm", length * request.fraction), ("Lb_mm", length), ("span_mm", length)];
        let (system, bracing, direction) = request.layout(self.settings);
        let layout = [("system", system.key), ("bracing", bracing.key), ("direction", direction.key())];
        let is_wanted = |record: &&Record| {
            let is_of_kind = match request.strength {
                Strength::Load => layout.iter().all(|(column, key)| record.says(column, key)),
                _ => record.0.name.ends_with("-punched") == (has_holes && request.punched),
            };
            is_of_kind
                && record.number("Fy_MPa") == Some(profile.steel.fy)
                && wanted.iter().all(|(column, value)| record.number(column).is_none_or(|own| own == *value))
        };
        let found = |record: &Record| Found {
            available: PerMethod::new(|method| {
                record
                    .number(&format!("{}_{}", method.key(), unit.label.replace('/', "_")))
                    .map(|shown| unit.inner(shown))
            }),
            too_slender: record.says("too_slender", "true"),
            outside_limits: record.says("outside_limits", "true"),
            about_w: record.says("axis", "w"),
        };
        let all = self.rows.get(profile.name.as_str())?.iter().filter(is_wanted).map(found);
        all.min_by(|a, b| a.available.ydkt.unwrap_or(0.0).total_cmp(&b.available.ydkt.unwrap_or(0.0)))
    }

    /// Those of the strength's first table, with its reasons for not covering something only if `found` has a gap.
    fn notes(&self, tables: &Tables, found: &[Found]) -> Vec<Text> {
        let is_among = |note: &Text, words: &[&Word]| match note {
            Text::Word(word) | Text::Filled(word, _) => words.contains(word),
            _ => false,
        };
        let is_whole = found.iter().all(|found| found.available.ydkt.is_some());
        let is_idle = |note: &&Text| {
            is_among(note, &LEGENDS)
                || is_whole && is_among(note, &[w::NOTE_NOT_COVERED])
                || !self.request.punched && is_among(note, &[w::NOTE_SLOTS, w::NOTE_ROUND_HOLES])
        };
        let table = tables.tables.iter().find(|table| table.topic == self.request.strength.topic());
        table.iter().flat_map(|table| &table.notes).filter(|note| !is_idle(note)).cloned().collect()
    }
}
