//! A design guide: its checks and tables, and the answers to what its chapters ask for.

pub mod excerpt;
mod keys;
pub mod request;
mod tables;
pub mod values;

use rayon::prelude::*;

use crate::calc::Text;
use crate::calc::figure::Figure;
use crate::check::{self, Findings, Report};
use crate::document::{Cover, Stamp};
use crate::input::fault::{Fault, Log, Place};
use crate::input::guide::{Listed, Outline};
use crate::input::project::Heading;
use crate::table::Table;
use crate::words::w;
use request::Target;
pub use tables::Shelf;

#[derive(Debug)]
pub struct Guide {
    pub outline: Outline,
    pub heading: Heading,
    pub stamp: Stamp,
    pub cover: Cover,
    pub checks: Vec<(Listed, Findings)>,
}

/// A sheet that a chapter has named, and the tables that go with it.
#[derive(Clone, Copy)]
pub struct Found<'a> {
    pub report: &'a Report,
    pub tables: &'a [Table],
}

/// A fault in what a chapter asks for. The typesetter knows its place.
fn refusal(message: impl Into<String>) -> Fault {
    Place::default().fault(message)
}

impl Guide {
    /// Runs every check. `digests` are those of the catalogs.
    pub fn read(outline: Outline, heading: &Heading, digests: &[&str], log: &Log) -> Option<Guide> {
        let listed = outline.read_checks(heading.lang, log);
        if log.error_count() > 0 {
            return None;
        }
        let findings: Vec<Findings> = listed.par_iter().map(|it| check::run(&it.input)).collect();
        // Each example names its own standard; the cover and the footer name the one that most of them follow.
        let codes: Vec<&str> = findings.iter().map(|found| found.reports[0].code).collect();
        let main = codes.iter().rev().max_by_key(|code| codes.iter().filter(|other| other == code).count());
        let inputs: Vec<_> = listed.iter().map(|it| &it.input).collect();
        let stamp = Stamp::new(main.copied(), &(inputs, digests));
        let cover = Cover {
            subtitle: outline.subtitle.as_ref().map_or(w::GUIDE_SUBTITLE.into(), |it| it.text(heading.lang).into()),
            conditions: stamp.standard.as_str().into(),
            lines: vec![w::BOTH_METHODS.into()],
            figures: Vec::new(),
        };
        let heading = Heading { landscape: false, ..heading.clone() };
        let mut guide = Guide { outline, heading, stamp, cover, checks: listed.into_iter().zip(findings).collect() };

        let sketches = guide.outline.cover.iter().filter_map(|mention| {
            let target = Target { check: mention.name.clone(), member: None };
            log.ok(guide.sketch(&target).map_err(|fault| fault.at(&mention.place))).cloned()
        });
        guide.cover.figures = sketches.collect();
        let reports = guide.checks.iter().flat_map(|(_, found)| &found.reports);
        let headings: Vec<&Text> = reports.flat_map(|report| excerpt::headings(&report.sheet)).collect();
        for mention in guide.outline.omit.iter().chain(&guide.outline.brief) {
            log.ok(keys::pick(&mention.name, &headings, "heading", "any check").map_err(|it| it.at(&mention.place)));
        }
        Some(guide)
    }

    pub fn title(&self) -> Text {
        self.outline.title.text(self.heading.lang).into()
    }

    /// The main standard as its clauses are cited, which is without its edition.
    pub fn code(&self) -> &str {
        let sheets = self.checks.iter().map(|(_, found)| &found.reports[0].sheet);
        let mut cited = sheets.flat_map(|sheet| sheet.quantities()).map(|quantity| quantity.reference.code);
        cited.find(|code| !code.is_empty() && self.stamp.standard.starts_with(code)).unwrap_or(&self.stamp.standard)
    }

    /// By a check's name, after as much of its file's path as tells it from the others.
    pub fn find(&self, Target { check, member }: &Target) -> Result<Found<'_>, Fault> {
        let is_named = |Listed { file, name, .. }: &Listed| match check.strip_suffix(name.as_str()) {
            Some("") => true,
            Some(path) => path.ends_with('/') && format!("/{file}/").ends_with(&format!("/{path}")),
            None => false,
        };
        let ending = |listed: &Listed, parts: usize| {
            let mut path: Vec<&str> = listed.file.rsplit('/').take(parts).collect();
            path.reverse();
            path.into_iter().chain([listed.name.as_str()]).collect::<Vec<_>>().join("/")
        };
        let named: Vec<_> = self.checks.iter().filter(|(listed, _)| is_named(listed)).collect();
        let Findings { reports, tables } = match named[..] {
            [(_, found)] => found,
            [] => {
                let known: Vec<String> =
                    self.checks.iter().map(|(listed, _)| ending(listed, check.matches('/').count())).collect();
                let fault = refusal(format!("there is no check `{check}`"));
                let fault = fault.hint("list its file under `checks` in [guide]");
                return Err(fault.suggest(check, known.iter().map(String::as_str)));
            }
            _ => {
                let full: Vec<String> = named.iter().map(|(listed, _)| ending(listed, 2)).collect();
                let fault = refusal(format!("{} checks are named `{check}`", named.len()));
                return Err(fault.hint(format!("name its file too: {}", full.join(", "))));
            }
        };
        let Some(member) = member else { return Ok(Found { report: &reports[0], tables: &tables.tables }) };
        // A frame's members are named after it.
        let frame = format!("{}, ", reports[0].name);
        let names = reports[1..].iter().map(|report| report.name.strip_prefix(&frame).unwrap_or(&report.name));
        let names = names.map(|name| self.outline.original(name, self.heading.lang));
        match names.clone().position(|name| name == member) {
            Some(at) => Ok(Found { report: &reports[at + 1], tables: &[] }),
            None => Err(refusal(format!("`{member}` is not a governing member of `{check}`"))
                .hint("only frames and schedules have members")
                .suggest(member, names)),
        }
    }

    pub fn sketch(&self, target: &Target) -> Result<&Figure, Fault> {
        let sketch = self.find(target)?.report.sheet.sketch.as_ref();
        sketch.ok_or_else(|| refusal(format!("{target} has no sketch")))
    }
}
