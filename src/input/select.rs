//! What `select` reads: checks whose section is open, and the sections that may fill it.

use std::collections::{HashMap, HashSet};
use std::path::Path;
use std::sync::Arc;

use super::check_file::Kind;
use super::fault::{Log, Place};
use super::fields::Fields;
use super::member::{self, Listed};
use super::project::{self, Heading, read_format};
use super::rolled::series;
use super::tree::Node;
use super::{catalog, purlin, steel};
use crate::calc::Method;
use crate::calc::unit::{MM, NONE};
use crate::codes::steel::Steel;
use crate::words::{Lang, fold};

/// Keys that hold the values of one section, which would be wrong for every other.
const OF_ONE_SECTION: [&str; 4] = ["properties", "given", "net", "An"];

/// A check's `select` table. Depths are in mm.
#[derive(Clone, Copy, Debug)]
pub struct Criteria {
    pub min_depth: Option<f64>,
    pub max_depth: Option<f64>,
    /// The one method that must pass; otherwise each that has loads.
    pub method: Option<Method>,
    /// How many adequate sections are listed.
    pub top: usize,
}

impl Criteria {
    fn read(check: &Fields) -> Criteria {
        let mut criteria = Criteria { min_depth: None, max_depth: None, method: None, top: 5 };
        let Some(fields) = check.table("select") else { return criteria };
        let (ydkt, gkt) = (Some(Method::Ydkt), Some(Method::Gkt));
        let methods = [("both", None), ("ydkt", ydkt), ("gkt", gkt), ("lrfd", ydkt), ("asd", gkt)];
        criteria.method = fields.choice("method", &methods).flatten();
        criteria.min_depth = fields.not_negative("min_depth", MM);
        criteria.max_depth = fields.get("max_depth").and_then(|given| match given.positive(MM)? {
            most if criteria.min_depth.is_some_and(|least| least > most) => given.refuse("is less than `min_depth`"),
            most => Some(most),
        });
        let top = fields.get("top").and_then(|given| match given.positive(NONE)? {
            count if count.fract() == 0.0 => Some(count as usize),
            _ => given.refuse("must be a whole number"),
        });
        Criteria { top: top.unwrap_or(criteria.top), ..criteria }
    }

    pub fn admits(&self, depth: f64) -> bool {
        const ROUND_OFF: f64 = 1e-6;
        self.min_depth.is_none_or(|least| depth >= least - ROUND_OFF)
            && self.max_depth.is_none_or(|most| depth <= most + ROUND_OFF)
    }
}

#[derive(Debug)]
pub struct Candidate {
    /// As its catalog has it.
    pub name: String,
    /// The catalog's or the series' name.
    pub source: String,
    pub listed: Listed,
}

/// One check, to be read again for each candidate.
#[derive(Debug)]
pub struct Request {
    pub name: String,
    pub node: Node,
    is_purlin: bool,
    pub criteria: Criteria,
    pub candidates: Arc<Vec<Candidate>>,
}

impl Request {
    pub fn with(&self, candidate: &Candidate, log: &Log) -> Option<Kind> {
        let (fields, listed) = (Fields::new(&self.node, log), Some(candidate.listed.clone()));
        for read_already in ["name", "kind", "section", "radius", "select"] {
            fields.get(read_already);
        }
        match self.is_purlin {
            true => purlin::read(&fields, listed).map(Box::new).map(Kind::Purlin),
            false => member::read(&fields, listed).map(Kind::Member),
        }
    }
}

/// The command line's keys, by what they change.
pub struct Flags {
    pub heading: Node,
    pub catalogs: Node,
    pub checks: Node,
}

/// `from` names catalog files, projects or built-in series.
pub fn read(path: &Path, from: &[&Path], flags: &Flags, log: &Log) -> Option<(Heading, Vec<Request>)> {
    let (root, mut heading) = (Node::read(path, log)?, Heading::default());
    let fields = Fields::new(&root, log);
    read_format(&fields);
    heading.update(&fields);
    heading.update(&Fields::new(&flags.heading, log));

    let (mut requests, mut known) = (Vec::new(), HashMap::new());
    for (at, given) in fields.get("check").iter().flat_map(|list| list.items()).enumerate() {
        if !given.is_table() {
            given.table();
            continue;
        }
        let mut node = given.node.clone();
        node.overlay(flags.checks.clone());
        let Some(Open { name, is_purlin, criteria, steel, radius }) = Open::read(&Fields::new(&node, log), at) else {
            continue;
        };
        let gather = || Arc::new(candidates(from, &flags.catalogs, steel, radius, log));
        let candidates = known.entry(format!("{steel:?} {radius:?}")).or_insert_with(gather).clone();
        requests.push(Request { name, node, is_purlin, criteria, candidates });
    }
    if requests.is_empty() && log.error_count() == 0 {
        let hint = "sections are selected for each [[check]] of the kind `member` or `purlin` that has loads";
        return log.refuse(root.place.fault("the file has no check to select a section for").hint(hint));
    }
    Some((heading, requests))
}

/// What is read of a check before its section is known.
struct Open {
    name: String,
    is_purlin: bool,
    criteria: Criteria,
    steel: Option<Steel>,
    radius: Option<f64>,
}

impl Open {
    fn read(check: &Fields, position: usize) -> Option<Open> {
        // Its other keys are read with each section.
        check.abandon::<()>();
        let (log, errors) = (check.log, check.log.error_count());
        let name = check.text("name").unwrap_or_else(|| (position + 1).to_string());
        let kind = check.text("kind").map_or("member".into(), |kind| fold(&kind));
        let obstacle = match kind.as_str() {
            "member" | "purlin" if check.get("loads").is_some() => None,
            "member" | "purlin" => Some("it has no loads".to_owned()),
            _ => Some(format!("its kind is `{kind}`, and not `member` or `purlin`")),
        };
        if let Some(obstacle) = obstacle {
            log.warn(check.place.fault(format!("no section is selected for `{name}`: {obstacle}")));
            return None;
        }
        for given in OF_ONE_SECTION.into_iter().filter_map(|key| check.get(key)) {
            log.error(given.fault("describes one section, so it cannot serve while others are tried"));
        }
        let (criteria, radius) = (Criteria::read(check), check.not_negative("radius", MM));
        let steel = check.get("steel").and_then(steel::read);
        (log.error_count() == errors).then_some(Open { name, is_purlin: kind == "purlin", criteria, steel, radius })
    }
}

/// Each once. The check's `steel` replaces a catalog's, and its `radius` serves sections that have none.
fn candidates(from: &[&Path], flags: &Node, steel: Option<Steel>, radius: Option<f64>, log: &Log) -> Vec<Candidate> {
    let mut found = Vec::new();
    for path in from {
        match path.is_file() || path.join(project::FILE_NAME).is_file() {
            true => found.extend(of_catalogs(path, flags, steel, radius, log)),
            false => found.extend(of_series(path, steel, log).unwrap_or_default()),
        }
    }
    let mut seen = HashSet::new();
    found.retain(|candidate| seen.insert(format!("{:?}", candidate.listed)));
    found
}

fn of_catalogs(path: &Path, flags: &Node, steel: Option<Steel>, radius: Option<f64>, log: &Log) -> Vec<Candidate> {
    let mut found = Vec::new();
    for project::Source { path, name, mut settings } in project::sources(path, flags, log).unwrap_or_default() {
        let reading = &mut settings.reading;
        (reading.steel, reading.radius) = (reading.steel.or(steel), reading.radius.or(radius));
        let profiles = catalog::read(&path, reading, log).unwrap_or_default();
        let replaced = steel.and_then(|steel| Some((steel, profiles.iter().find(|own| own.steel != steel)?.steel)));
        if let Some([given, own]) = replaced.map(|(given, own)| [given, own].map(|it| it.name().plain(Lang::En))) {
            let fault = Place::file(&path).fault(format!("its sections are listed in {own}, and are tried in {given}"));
            log.warn(fault.hint("give no steel to use the catalog's own"));
        }
        found.extend(profiles.into_iter().map(|profile| {
            let (cold_formed, rolled) = (settings.cold_formed.clone(), settings.rolled.clone());
            let listed =
                Listed { section: profile.section, steel: steel.unwrap_or(profile.steel), cold_formed, rolled };
            Candidate { name: profile.name, source: name.clone(), listed }
        }));
    }
    found
}

fn of_series(name: &Path, steel: Option<Steel>, log: &Log) -> Option<Vec<Candidate>> {
    let (all, place, name) = (series::built_in(), Place::file(name), name.to_string_lossy());
    let Some((source, sections)) = all.iter().find(|(known, _)| *known == fold(&name)) else {
        let fault = place.fault("there is no such catalog file, project or built-in series");
        return log.refuse(fault.suggest(&name, all.iter().map(|(known, _)| *known)));
    };
    let Some(steel) = steel else {
        let fault = place.fault("no steel grade is given, and one is never assumed");
        return log.refuse(fault.hint("give --steel S235, or `steel` in each check"));
    };
    let candidate = |section: &super::shape::Section| Candidate {
        name: section.name.clone().unwrap_or_default(),
        source: (*source).to_owned(),
        listed: Listed { section: section.clone(), steel, cold_formed: Default::default(), rolled: Default::default() },
    };
    Some(sections.iter().map(candidate).collect())
}
