//! `kind = "force-table"`: joins exported forces to their sections, lengths and design methods.

use std::collections::HashMap;
use std::fmt;
use std::path::Path;

use super::Input;
use super::exported::{Exported, Frame, OutputCase, Record, Step};
use super::members::{Keys, key_of};
use super::schedule::{self, Listing};
use super::values::optional_list;
use crate::calc::Method;
use crate::calc::unit::MM;
use crate::input::fault::{Log, Place};
use crate::input::fields::{Fields, Given};
use crate::input::member::{COMPONENTS, MemberInput};
use crate::input::shape;
use crate::input::tree::{Field, Node, Value};

/// Analysis leaves round-off where there is no force: 1 N, and 1 Nm.
const ROUND_OFF: [f64; 6] = [1.0, 1e3, 1e3, 1.0, 1.0, 1e3];

#[derive(Clone, Debug)]
pub struct ForceTable {
    /// By the name and method of each.
    pub combinations: Vec<(String, Method)>,
    /// Output cases and members that were left out, as the check asked or because they are not combinations.
    pub ignored_cases: Vec<String>,
    pub ignored_members: Vec<String>,
    pub members: Vec<Loaded>,
    pub rows_read: usize,
    pub has_envelopes: bool,
    /// Forces no greater than these were taken as zero.
    pub negligible: [f64; 6],
}

#[derive(Clone, Debug)]
pub struct Loaded {
    pub name: String,
    pub group: Option<String>,
    pub mapping: Mapping,
    pub member: Result<MemberInput, Gap>,
    pub rows: Rows,
}

/// Why a member cannot be checked.
#[derive(Clone, Debug)]
pub enum Gap {
    NoForces,
    NoSection,
    UnknownSection(String),
    /// No group, row of the schedule or default gives its steel.
    Undescribed,
    /// A combination has a Max row without its Min, or the reverse.
    HalfEnvelope(String),
    MissingCombination(String),
}

/// How the program's local axes lie on the section.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Mapping {
    /// M2 and V3 are the section's Mx and Vy.
    pub turned: bool,
    /// Whether the signs of Mx and My are changed.
    pub reversed: [bool; 2],
}

/// Forces that act together at one cross-section.
#[derive(Clone, Copy, Debug)]
pub struct Row {
    pub combination: usize,
    pub station: f64,
    /// In the order of [`COMPONENTS`].
    pub forces: [f64; 6],
}

#[derive(Clone, Default)]
pub struct Rows(pub Vec<Row>);

/// The digest of the inputs is taken from their `Debug` text, which a million numbers would make slow.
impl fmt::Debug for Rows {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let words = self.0.iter().flat_map(|row| [row.combination as f64, row.station].into_iter().chain(row.forces));
        let mixed =
            words.fold(0u64, |hash, word| (hash ^ word.to_bits()).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(29));
        write!(f, "{} rows, {mixed:x}", self.0.len())
    }
}

/// Names to match: exact, with `*` for any letters, or a range of numbers such as `10-25`.
struct Patterns(Vec<(String, Place)>);

fn fits(pattern: &str, name: &str) -> bool {
    let range = || {
        let (low, high) = pattern.split_once('-')?;
        Some((low.parse::<u64>().ok()?..=high.parse().ok()?).contains(&name.parse().ok()?))
    };
    let Some((head, tail)) = pattern.split_once('*') else { return pattern == name || range() == Some(true) };
    let (middle, last) = tail.rsplit_once('*').unwrap_or(("", tail));
    let rest = name.strip_prefix(head).and_then(|rest| rest.strip_suffix(last));
    middle.split('*').fold(rest, |rest, part| Some(rest?.split_once(part)?.1)).is_some()
}

impl Patterns {
    fn read(fields: &Fields, key: &'static str) -> Patterns {
        Patterns(
            optional_list(fields, key, |given| Some((given.text()?, given.node.place.clone()))).unwrap_or_default(),
        )
    }

    fn has(&self, name: &str) -> bool {
        self.0.iter().any(|(pattern, _)| fits(pattern, name))
    }

    fn has_frame(&self, frame: &Frame) -> bool {
        self.has(&frame.id) || frame.label.as_ref().is_some_and(|label| self.has(label))
    }

    /// A pattern that matches nothing is a slip.
    fn expect<'a>(&self, what: &str, names: impl Iterator<Item = &'a str> + Clone, log: &Log) {
        for (pattern, place) in self.0.iter().filter(|(pattern, _)| !names.clone().any(|name| fits(pattern, name))) {
            log.error(
                place.fault(format!("no {what} in the tables matches `{pattern}`")).suggest(pattern, names.clone()),
            );
        }
    }
}

struct Group {
    name: String,
    members: Patterns,
    sections: Patterns,
    keys: Keys,
}

fn groups(check: &Fields, frames: &[Frame]) -> Vec<Group> {
    let group = |(name, mut keys): (String, Keys)| {
        let node = keys.take(&["members", "sections"]);
        let fields = Fields::new(&node, check.log);
        let [members, sections] = ["members", "sections"].map(|key| Patterns::read(&fields, key));
        members.expect(
            "member",
            frames.iter().flat_map(|it| [Some(it.id.as_str()), it.label.as_deref()]).flatten(),
            check.log,
        );
        sections.expect("section", frames.iter().filter_map(|it| Some(it.section.as_ref()?.0.as_str())), check.log);
        Group { name, members, sections, keys }
    };
    Keys::groups(check).into_iter().map(group).collect()
}

/// For each output case, its place among the combinations; and those combinations.
fn methods(check: &Fields, cases: &[OutputCase]) -> (Vec<Option<usize>>, Vec<(String, Method)>) {
    let [ydkt, gkt, ignore] = ["YDKT", "GKT", "ignore_cases"].map(|key| Patterns::read(check, key));
    [&ydkt, &gkt, &ignore]
        .iter()
        .for_each(|it| it.expect("output case", cases.iter().map(|case| case.name.as_str()), check.log));
    if ydkt.0.is_empty() && gkt.0.is_empty() {
        let fault = check
            .place
            .fault("`YDKT` or `GKT` is needed, since a table does not say which method a combination is for");
        check.log.error(fault.hint("list their names, as in YDKT = [\"COMB1\", \"ULS*\"]"));
        return Default::default();
    }
    let mut combinations = Vec::new();
    let place = |OutputCase { name, kind, place }: &OutputCase| {
        let method = match (ydkt.has(name), gkt.has(name)) {
            _ if ignore.has(name) => None,
            (true, true) => check.log.refuse(place.fault(format!("`{name}` is listed under both `YDKT` and `GKT`"))),
            (false, false) if kind.is_empty() || kind == "combination" => check
                .log
                .refuse(place.fault(format!("`{name}` is listed under none of `YDKT`, `GKT` and `ignore_cases`"))),
            (false, false) => None,
            _ if kind.contains("mod") && !kind.contains("hist") => {
                check.log.refuse(place.fault(format!("`{name}` holds mode shapes, which are not loads")))
            }
            (is_ydkt, _) => Some(if is_ydkt { Method::Ydkt } else { Method::Gkt }),
        };
        combinations.push((name.clone(), method?));
        Some(combinations.len() - 1)
    };
    (cases.iter().map(place).collect(), combinations)
}

/// What every member is read with.
struct Context<'a> {
    cases: &'a [OutputCase],
    places: Vec<Option<usize>>,
    negligible: [f64; 6],
    defaults: Keys,
    groups: Vec<Group>,
    log: &'a Log,
}

pub fn read(check: &Fields, folder: &Path) -> Option<Input> {
    let (log, mut exported, errors) = (check.log, Exported::default(), check.log.error_count());
    let files = check.need("files").and_then(|files| files.list(|file| exported.read(&folder.join(file.text()?), log)));
    let listings = check.text("schedule").map_or(Some(Vec::new()), |file| schedule::listings(&folder.join(file), log));
    let listings = files.and(listings).filter(|_| log.error_count() == errors).or_else(|| check.abandon())?;
    listings.iter().for_each(|listing| _ = exported.frame(&listing.name));
    let listings: HashMap<&str, &Listing> = listings.iter().map(|listing| (listing.name.as_str(), listing)).collect();
    if exported.cases.is_empty() {
        log.error(check.get("files")?.fault("hold no member forces"));
        return check.abandon();
    }

    let (places, combinations) = methods(check, &exported.cases);
    let thresholds = check.table("negligible");
    let negligible = std::array::from_fn(|at| {
        let key = if at == 0 { "axial" } else { COMPONENTS[at].key };
        thresholds.as_ref().and_then(|it| it.not_negative(key, COMPONENTS[at].unit)).unwrap_or(ROUND_OFF[at])
    });
    let (defaults, groups) = (Keys::defaults(check), groups(check, &exported.frames));
    for Group { name, keys, .. } in groups.iter().filter(|it| it.members.0.is_empty() && it.sections.0.is_empty()) {
        if !listings.values().any(|listing| listing.group.as_ref() == Some(name)) {
            let fault = keys.place.fault(format!("group `{name}` has no member, so its keys would not be used"));
            log.error(fault.hint("give it `members` or `sections`, or name it in the schedule"));
        }
    }
    let [members, sections] = ["ignore_members", "ignore_sections"].map(|key| Patterns::read(check, key));
    let (ignored, frames): (Vec<&Frame>, Vec<&Frame>) = exported
        .frames
        .iter()
        .partition(|it| members.has_frame(it) || it.section.as_ref().is_some_and(|it| sections.has(&it.0)));
    if combinations.is_empty() || frames.is_empty() {
        return (log.error_count() == errors)
            .then(|| log.refuse(check.place.fault("everything in the tables is ignored")))?;
    }
    let context = Context { cases: &exported.cases, places, negligible, defaults, groups, log };
    let members: Vec<_> =
        frames.iter().map(|frame| context.loaded(frame, listings.get(frame.id.as_str()).copied())).collect();
    let counted =
        || frames.iter().flat_map(|frame| &frame.records).filter(|record| context.places[record.case].is_some());
    let unused = exported.cases.iter().zip(&context.places).filter(|(_, place)| place.is_none());
    Some(Input::ForceTable(Box::new(ForceTable {
        combinations,
        ignored_cases: unused.map(|(case, _)| case.name.clone()).collect(),
        ignored_members: ignored.iter().map(|frame| frame.id.clone()).collect(),
        members: members.into_iter().collect::<Option<_>>()?,
        rows_read: counted().count(),
        has_envelopes: counted().any(|record| record.step != Step::Single),
        negligible,
    })))
}

impl Context<'_> {
    fn group(&self, frame: &Frame, listing: Option<&Listing>) -> Option<&Group> {
        let named = listing.and_then(|listing| listing.group.as_ref());
        if let Some(group) = self.groups.iter().find(|group| Some(&group.name) == named) {
            return Some(group);
        }
        let by_section = |group: &Group| frame.section.as_ref().is_some_and(|(name, _)| group.sections.has(name));
        let is_listed = self.groups.iter().any(|group| group.members.has_frame(frame));
        let mut own = self
            .groups
            .iter()
            .filter(|group| if is_listed { group.members.has_frame(frame) } else { by_section(group) });
        let (first, second) = (own.next(), own.next());
        if let Some((first, second)) = first.zip(second) {
            self.log.error(second.keys.place.fault(format!("member `{}` is also in group `{}`", frame.id, first.name)));
        }
        first
    }

    fn loaded(&self, frame: &Frame, listing: Option<&Listing>) -> Option<Loaded> {
        let group = self.group(frame, listing);
        let layers = group.map(|group| &group.keys).into_iter().chain(listing.map(|listing| &listing.keys));
        let mut keys = layers.fold(self.defaults.clone(), |keys, layer| keys.under(layer));
        let own = keys.take(&["length", "Mx", "reverse"]);
        let own = Fields::new(&own, self.log);
        let reversed =
            optional_list(&own, "reverse", |given| given.choice(&[("Mx", 0), ("My", 1)])).unwrap_or_default();
        let turned = own.choice("Mx", &[("M3", false), ("M2", true)]).unwrap_or(false);
        let mapping = Mapping { turned, reversed: [0, 1].map(|axis| reversed.contains(&axis)) };
        let length = own.positive("length", MM).or(frame.length);

        let (rows, member) = match self.rows(frame, mapping).and_then(|rows| Ok((rows, self.described(frame, keys)?))) {
            Ok((rows, keys)) => {
                let has = |at: usize, sign: f64| rows.iter().any(|row| sign * row.forces[at] > 0.0);
                let senses = (0..6).flat_map(|at| [(at, 1.0), (at, -1.0)]).filter(|(at, sign)| has(*at, *sign));
                let mut forces: Vec<&str> = senses.map(|(at, sign)| key_of(COMPONENTS[at], sign)).collect();
                forces.dedup();
                (rows, Ok(keys.member(length, &forces, self.log)?))
            }
            Err(gap) => (Vec::new(), Err(gap)),
        };
        let name = frame.label.as_ref().map_or(frame.id.clone(), |label| format!("{} ({label})", frame.id));
        let group = listing.and_then(|listing| listing.group.clone()).or(group.map(|group| group.name.clone()));
        Some(Loaded { name, group, mapping, member, rows: Rows(rows) })
    }

    /// Adds the assigned section, unless the check names one itself.
    fn described(&self, frame: &Frame, mut keys: Keys) -> Result<Keys, Gap> {
        if keys.get("section").is_none() {
            let (name, place) = frame.section.as_ref().ok_or(Gap::NoSection)?;
            let node = Node { place: place.clone(), value: Value::Text(name.clone()) };
            shape::read(Given { key: "section", node: &node, log: &Log::default() }, None)
                .ok_or(Gap::UnknownSection(name.clone()))?;
            keys.set(Field::new("section", place, node.value));
        }
        if keys.get("steel").is_some() { Ok(keys) } else { Err(Gap::Undescribed) }
    }

    fn rows(&self, frame: &Frame, mapping: Mapping) -> Result<Vec<Row>, Gap> {
        let mapped = |[p, v2, v3, t, m2, m3]: [f64; 6]| {
            let [mx, my, vy, vx] = if mapping.turned { [m2, m3, v3, v2] } else { [m3, m2, v2, v3] };
            let [x, y] = mapping.reversed.map(|reversed| if reversed { -1.0 } else { 1.0 });
            let forces = [-p, x * mx, y * my, vy, vx, t];
            std::array::from_fn(|at| if forces[at].abs() <= self.negligible[at] { 0.0 } else { forces[at] })
        };
        let (mut rows, mut seen) = (Vec::with_capacity(frame.records.len()), vec![false; self.cases.len()]);
        let mut bounds: Vec<&Record> = Vec::new();
        for record in frame.records.iter().filter(|record| record.step != Step::Mode) {
            let Some(combination) = self.places[record.case] else { continue };
            seen[record.case] = true;
            if record.step == Step::Single && !self.is_spectrum(record) {
                rows.push(Row { combination, station: record.station, forces: mapped(record.forces) });
            } else {
                bounds.push(record);
            }
        }
        bounds.sort_by(|a, b| a.case.cmp(&b.case).then(a.station.total_cmp(&b.station)));
        for set in bounds.chunk_by(|a, b| a.case == b.case && a.station == b.station) {
            let mut extremes: Vec<[f64; 6]> = set.iter().map(|record| mapped(record.forces)).collect();
            if self.is_spectrum(set[0]) {
                extremes.extend(set.iter().map(|record| mapped(record.forces.map(|force| -force))));
            } else if set.iter().all(|record| record.step == set[0].step) {
                return Err(Gap::HalfEnvelope(self.cases[set[0].case].name.clone()));
            }
            let combination = self.places[set[0].case].unwrap_or_default();
            rows.extend(corners(&extremes).map(|forces| Row { combination, station: set[0].station, forces }));
        }
        match (0..seen.len()).find(|case| self.places[*case].is_some() && !seen[*case]) {
            _ if rows.is_empty() => Err(Gap::NoForces),
            Some(case) => Err(Gap::MissingCombination(self.cases[case].name.clone())),
            None => Ok(rows),
        }
    }

    /// Whether the results have no sign.
    fn is_spectrum(&self, record: &Record) -> bool {
        self.cases[record.case].kind.contains("respspec")
    }
}

/// An envelope does not say which forces act together, so every pairing of the extremes of P, Mx and My is taken,
/// each with the greatest shears and torque.
fn corners(extremes: &[[f64; 6]]) -> impl Iterator<Item = [f64; 6]> {
    let bound = |pick: fn(f64, f64) -> f64| -> [f64; 6] {
        std::array::from_fn(|at| extremes.iter().map(|forces| forces[at]).reduce(pick).unwrap_or(0.0))
    };
    let (high, low) = (bound(f64::max), bound(f64::min));
    let is_low = |corner: usize, at: usize| corner >> at & 1 == 1;
    (0..8).filter(move |corner| (0..3).all(|at| !is_low(*corner, at) || low[at] != high[at])).map(move |corner| {
        std::array::from_fn(|at| {
            if if at < 3 { is_low(corner, at) } else { -low[at] > high[at] } { low[at] } else { high[at] }
        })
    })
}
