//! `check`.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use rayon::prelude::*;

use super::{Format, Settings, made, pdf};
use crate::calc::printing::ratio_numeral;
use crate::calc::record::Remark;
use crate::calc::{Method, Text, Verdict};
use crate::check::{self, Findings, Report};
use crate::document::{Document, Part, Stamp};
use crate::input::check_file::{self, CheckFile};
use crate::input::fault::{Error, Fault, Log, Messages, Place};
use crate::input::member::Listed;
use crate::input::project::{self, Heading};
use crate::input::tree::Node;
use crate::input::{catalog, grid};
use crate::publish::files::Staging;
use crate::publish::names::Names;
use crate::publish::{csv, json, workbook};
use crate::table::Tables;
use crate::words::w;

/// Checks that have been run.
#[derive(Debug)]
pub struct Checks {
    /// Names the files.
    stem: String,
    heading: Heading,
    stamp: Stamp,
    reports: Vec<Report>,
    /// Each follows the report at that position.
    tables: Vec<(usize, Tables)>,
    messages: Messages,
}

impl Checks {
    /// Runs a check file, or a member schedule (CSV or workbook). `settings` may change `lang` and the `project` title
    /// block.
    pub fn from_file(path: &Path, settings: &Settings) -> Result<Checks, Error> {
        let (log, stem) = (Log::default(), path.file_stem().unwrap_or_default().to_string_lossy());
        if grid::is_table(path) {
            // The results take another name, or they could replace the schedule itself.
            let file = check_file::from_schedule(path, &stem, &settings.node(), &log);
            return Checks::run(Some(format!("{stem}-checks")), file, log);
        }
        let folder = path.parent().unwrap_or(Path::new(""));
        let file = Node::read(path, &log).and_then(|root| check_file::read(&root, folder, &settings.node(), &log));
        Checks::run(Some(stem.into()), file, log)
    }

    /// Runs the text of a check file. Any file that it names is found from the working folder.
    pub fn from_toml(text: &str, settings: &Settings) -> Result<Checks, Error> {
        let log = Log::default();
        let root = Node::from_toml(text.as_bytes(), Place::named("check file"), &log);
        Checks::run(None, root.and_then(|root| check_file::read(&root, Path::new(""), &settings.node(), &log)), log)
    }

    /// Checks one member, whose keys are all in `settings`.
    pub fn from_settings(settings: &Settings) -> Result<Checks, Error> {
        let log = Log::default();
        Checks::run(None, check_file::from_flags(&settings.node(), None, &log), log)
    }

    /// Checks the profile `name` of a project or a catalog file, with the sizes and options that its tables use.
    pub fn from_catalog(path: &Path, name: &str, settings: &Settings) -> Result<Checks, Error> {
        let is_for_catalog = |(key, _): &&(String, String)| {
            catalog::Reading::KEYS.iter().any(|known| key.split('.').next() == Some(known))
        };
        let for_catalog =
            Settings(settings.0.iter().filter(|it| is_for_catalog(it) || it.0.starts_with("steel")).cloned().collect());
        let for_member = Settings(settings.0.iter().filter(|it| !is_for_catalog(it)).cloned().collect());

        let (log, mut found, mut names) = (Log::default(), Vec::new(), Vec::new());
        for source in project::sources(path, &for_catalog.node(), &log).unwrap_or_default() {
            let profiles = catalog::read(&source.path, &source.settings.reading, &log).unwrap_or_default();
            found.extend(catalog::find(&profiles, name).into_iter().map(|profile| {
                let cold_formed = source.settings.cold_formed.clone();
                (
                    Listed {
                        section: profile.section.clone(),
                        steel: profile.steel,
                        cold_formed,
                        rolled: source.settings.rolled.clone(),
                    },
                    source.settings.heading.clone(),
                )
            }));
            names.extend(profiles.into_iter().map(|profile| profile.name));
        }
        let (mut found, _) = log.finish(Some(found))?;
        let steel_is_given = settings.0.iter().any(|(key, _)| key.starts_with("steel"));
        found.dedup_by(|(a, _), (b, _)| a.section == b.section && (steel_is_given || a.steel == b.steel));
        match found.len() {
            0 => Err(Place::file(path)
                .fault(format!("no profile is named `{name}`"))
                .suggest(name, names.iter().map(String::as_str))
                .into()),
            1 => {
                let log = Log::default();
                Checks::run(None, check_file::from_flags(&for_member.node(), found.pop(), &log), log)
            }
            count => Err(Place::file(path)
                .fault(format!("{count} profiles are named `{name}`"))
                .hint("name one catalog file, or give --steel")
                .into()),
        }
    }

    fn run(stem: Option<String>, file: Option<CheckFile>, log: Log) -> Result<Checks, Error> {
        let (file, mut messages) = log.finish(file)?;
        // A group's keys are read again for each of its members.
        let mut told = HashSet::new();
        messages.warnings.retain(|warning| told.insert(warning.to_string()));
        let findings = file.checks.par_iter().map(check::run).collect();
        Ok(Checks::of_findings(stem, file, findings, messages))
    }

    /// `findings` are those of the file's checks, of which there is at least one.
    pub(super) fn of_findings(
        stem: Option<String>,
        file: CheckFile,
        findings: Vec<Findings>,
        messages: Messages,
    ) -> Checks {
        let (mut reports, mut tables) = (Vec::new(), Vec::new());
        for found in findings {
            tables.extend((!found.tables.tables.is_empty()).then_some((reports.len(), found.tables)));
            reports.extend(found.reports);
        }
        let stem = stem.unwrap_or_else(|| Names::default().file(&reports[0].name));
        Checks {
            stem,
            stamp: Stamp::new(reports.iter().map(|report| report.code), &file),
            heading: file.heading,
            reports,
            tables,
            messages,
        }
    }

    /// What there is to say about the inputs.
    pub fn messages(&self) -> &Messages {
        &self.messages
    }

    /// One for each sheet, in order. That of a frame or a schedule is followed by those of its governing members.
    pub fn verdicts(&self) -> Vec<Verdict> {
        self.reports.iter().map(|report| report.sheet.verdict()).collect()
    }

    /// Every verdict, strength and step, as `check --json` prints them.
    pub fn to_json(&self) -> String {
        format!("{:#}", json::checks(&self.reports, &self.tables, &self.stamp, self.heading.lang))
    }

    /// A few lines for each check.
    pub fn summary(&self) -> String {
        let mut lines = Vec::new();
        for Report { name, sheet, .. } in &self.reports {
            let by_method = |value: &dyn Fn(Method) -> Option<Text>| {
                Text::join(
                    "  ",
                    Method::BOTH
                        .into_iter()
                        .filter_map(|method| Some(Text::join(" ", [method.name().into(), value(method)?]))),
                )
            };
            let ratios = by_method(&|method| sheet.ratio(method).map(|ratio| Text::Numeral(ratio_numeral(ratio))));
            lines.push(Text::join("  ", [name.as_str().into(), sheet.verdict().name().into(), ratios]));
            for strength in sheet.strengths() {
                let available =
                    by_method(&|method| Some(Text::Amount(strength.available[method].value(), strength.action.unit)));
                lines.push(Text::join(
                    "  ",
                    [Text::default(), strength.action.name.into(), available, strength.governing.name.into()],
                ));
            }
            let unmet = sheet.unmet().map(|phrase| Text::join(": ", [phrase.clone(), w::NOT_MET.into()]));
            let remarks =
                [Remark::NotCovered, Remark::Warning].into_iter().flat_map(|kind| sheet.remarks(kind)).cloned();
            lines.extend(unmet.chain(remarks).map(|remark| Text::join("", ["  ! ".into(), remark])));
        }
        lines.iter().map(|line| line.plain(self.heading.lang).trim_end().to_owned() + "\n").collect()
    }

    pub(crate) fn document(&self) -> Document<'_> {
        let title = if self.heading.project.is_empty() { &self.stem } else { &self.heading.project };
        let mut parts = Vec::new();
        for (at, report) in self.reports.iter().enumerate() {
            let own = self.tables.iter().filter(|(after, _)| *after == at).flat_map(|(_, found)| &found.tables);
            parts.extend([Part::Sheet(report)].into_iter().chain(own.map(Part::Table)));
        }
        Document { title: title.as_str().into(), heading: &self.heading, stamp: &self.stamp, cover: None, parts }
    }

    /// Writes the sheets, their live workbook and any data of frames and schedules into `folder`, and gives the paths.
    pub fn write(&self, folder: &Path, formats: &[Format]) -> Result<Vec<PathBuf>, Error> {
        let staging = Staging::default();
        formats.par_iter().try_for_each(|format| {
            let path = folder.join(format!("{}.{}", self.stem, format.ending()));
            match format {
                Format::Pdf => staging.add(&path, &made(&path, pdf(&self.document()))?),
                Format::Xlsx => {
                    let tables = self.tables.iter().flat_map(|(_, found)| &found.tables);
                    staging
                        .add(&path, &made(&path, workbook::checks(&self.reports, tables, &self.heading, &self.stamp))?)
                }
                Format::Csv => self.write_data(&folder.join(&self.stem), &staging),
            }
        })?;
        staging.commit(&[])
    }

    fn write_data(&self, folder: &Path, staging: &Staging) -> Result<(), Fault> {
        let mut names = Names::default();
        for (at, found) in &self.tables {
            for data in &found.datasets {
                let path = folder.join(names.file(&format!("{}-{}", self.reports[*at].name, data.name)) + ".csv");
                staging.add(&path, &made(&path, csv::write(data, &self.stamp))?)?;
            }
        }
        Ok(())
    }
}
