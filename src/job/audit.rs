//! `audit`.

use std::path::{Path, PathBuf};

use serde_json::json;

use super::{Format, Settings, made, pdf};
use crate::audit::{self, Basis, Comparison, Force, NO_STEEL, Request, State, report};
use crate::calc::Text;
use crate::calc::number::Numeral;
use crate::document::{Cover, Document, PROGRAM, Stamp};
use crate::input::catalog;
use crate::input::fault::{Error, Log, Messages, Place};
use crate::input::fields::Fields;
use crate::input::grid::Grid;
use crate::input::project::{self, Heading};
use crate::publish::files::Staging;
use crate::publish::workbook;
use crate::words::w;

/// A published table of properties or strengths, compared with computed values.
///
/// ```
/// let table = std::path::Path::new("tests/data/z90/printed-4.3.csv");
/// let audit = cetvel::Audit::of(table, Some("catalogs/z90.csv".as_ref()), &cetvel::Settings::new())?;
/// assert!(audit.to_json().contains("findings"));
/// # Ok::<(), cetvel::Error>(())
/// ```
#[derive(Debug)]
pub struct Audit {
    file: PathBuf,
    heading: Heading,
    stamp: Stamp,
    grids: Vec<Grid>,
    comparisons: Vec<Comparison>,
    messages: Messages,
}

impl Audit {
    /// `catalog` is a catalog file or a project that has the sections named in the table. `settings` may give `steel`,
    /// `radius` and the other keys of a project, and the `action` and `basis` of strengths whose headings do not say.
    pub fn of(file: &Path, catalog: Option<&Path>, settings: &Settings) -> Result<Audit, Error> {
        let only = |wanted: &dyn Fn(&str) -> bool| {
            Settings(
                settings.0.iter().filter(|(key, _)| wanted(key.split('.').next().unwrap_or(key))).cloned().collect(),
            )
            .node()
        };
        let (log, is_own) = (Log::default(), |key: &str| ["action", "basis"].contains(&key));
        let own = only(&is_own);
        let fields = Fields::new(&own, &log);
        let (force, basis) = (fields.choice("action", &Force::NAMES), fields.choice("basis", &Basis::NAMES));
        drop(fields);

        let of_table = |key: &str| ["sheet", "columns", "ignore", "decimal", "units"].contains(&key);
        let flags = only(&|key| !is_own(key) && !of_table(key));
        let listed = |mut source: project::Source| {
            source.settings.reading.steel.get_or_insert(NO_STEEL);
            Some((catalog::read(&source.path, &source.settings.reading, &log)?, source.settings))
        };
        let catalogs: Vec<_> = catalog
            .and_then(|path| project::sources(path, &flags, &log))
            .into_iter()
            .flatten()
            .filter_map(listed)
            .collect();
        if file.is_dir() {
            log.error(Place::file(file).fault("this is a folder; name a CSV file or a workbook"));
        }
        let source = project::sources(file, &only(&|key| !is_own(key)), &log).filter(|_| log.error_count() == 0);
        let audited = source.and_then(|mut sources| {
            let settings = sources.pop()?.settings;
            let (grids, stem) = (settings.reading.grids(file, &log)?, file.file_stem()?.to_string_lossy());
            let outcome = audit::run(
                &grids,
                &Request {
                    stem: &stem,
                    is_book: grids.len() > 1,
                    settings: &settings,
                    catalogs: &catalogs,
                    force,
                    basis,
                },
                &log,
            );
            Some((settings.heading, grids, outcome))
        });
        let ((heading, grids, outcome), mut messages) = log.finish(audited)?;
        messages.warnings.dedup();
        if outcome.comparisons.is_empty() {
            let reason = messages.warnings.first().map(|warning| format!("; {warning}")).unwrap_or_default();
            let hint = "head a column with a property, such as Ix (cm4), or a strength, such as phiPn_kN; --catalog gives the sizes";
            return Err(Place::file(file)
                .fault(format!("nothing in the file can be compared{reason}"))
                .hint(hint)
                .into());
        }
        let stamp = Stamp::new(outcome.standards, &outcome.comparisons);
        Ok(Audit { file: file.to_owned(), heading, stamp, grids, comparisons: outcome.comparisons, messages })
    }

    /// How the file was understood, and what was not compared.
    pub fn messages(&self) -> &Messages {
        &self.messages
    }

    /// Whether no compared cell is wrong.
    pub fn is_clean(&self) -> bool {
        self.comparisons.iter().all(|comparison| comparison.state == State::Agrees)
    }

    fn sheet(&self, comparison: &Comparison) -> Option<&str> {
        self.grids[comparison.at.0].sheet.as_deref()
    }

    fn place(&self, comparison: &Comparison) -> String {
        let sheet = self.sheet(comparison).filter(|_| self.grids.len() > 1);
        sheet.map_or(comparison.cell(), |sheet| format!("{sheet}!{}", comparison.cell()))
    }

    /// As `audit --json` prints it.
    pub fn to_json(&self) -> String {
        let finding = |it: &Comparison| {
            json!({
                "name": it.name,
                "column": it.column,
                "sheet": self.sheet(it),
                "cell": it.cell(),
                "published": it.values.map(|[published, _]| published),
                "computed": it.values.map(|[_, computed]| computed),
                "ratio": it.ratio(),
                "unsafe": it.state == State::Unsafe,
                "conditions": it.conditions.plain(self.heading.lang),
                "cause": it.cause.as_ref().map(|cause| cause.plain(self.heading.lang)),
            })
        };
        let findings: Vec<_> = report::findings(&self.comparisons).into_iter().map(finding).collect();
        let warnings: Vec<String> = self.messages.warnings.iter().map(ToString::to_string).collect();
        format!(
            "{:#}",
            json!({ "program": PROGRAM, "compared": self.comparisons.len(), "findings": findings, "warnings": warnings })
        )
    }

    fn counts(&self) -> [(Text, Text); 3] {
        report::counts(&self.comparisons).map(|(name, count)| (name.into(), Text::number(count as f64)))
    }

    /// The counts, and the worst findings.
    pub fn summary(&self) -> String {
        const WORST: usize = 10;
        let mut lines: Vec<Text> = self.counts().map(|(name, count)| Text::join(": ", [name, count])).into();
        for it in report::findings(&self.comparisons).into_iter().take(WORST) {
            let words = ["".into(), self.place(it).as_str().into(), it.name.as_str().into(), it.column.as_str().into()];
            let ratio =
                it.ratio().map(|ratio| Text::join("", ["×".into(), Text::Numeral(Numeral::with_decimals(ratio, 3))]));
            lines.push(Text::join("  ", words.into_iter().chain(ratio).chain(it.cause.clone())));
        }
        lines.iter().map(|line| line.plain(self.heading.lang) + "\n").collect()
    }

    /// Writes the summary and the coloured workbook into `folder`, and gives their paths.
    pub fn write(&self, folder: &Path, formats: &[Format]) -> Result<Vec<PathBuf>, Error> {
        /// The workbook's reader sees the rest on the terminal.
        const MOST_REMARKS: usize = 40;
        let [name, stem] =
            [self.file.file_name(), self.file.file_stem()].map(|part| part.unwrap_or_default().to_string_lossy());
        let tables = |is_printed: bool| report::tables(&self.comparisons, &|it| self.place(it), is_printed);
        // The folder that the file was in is no business of the page.
        let said = |fault: &crate::input::fault::Fault| fault.to_string().replace(&*self.file.to_string_lossy(), &name);
        let remarks =
            self.messages.warnings.iter().map(said).filter(|text| text.starts_with(&*name)).take(MOST_REMARKS);
        let (printed, remarks) = (tables(true), remarks.map(|text| text.lines().next().unwrap_or("").into()).collect());
        let counts = self.counts().map(|(name, count)| Text::join(": ", [name, count]));
        let lines = [name.as_ref().into()].into_iter().chain(counts).collect();
        let cover =
            Cover { subtitle: w::AUDIT_SUBTITLE.into(), conditions: Text::default(), lines, figures: Vec::new() };
        let parts = report::parts(self.counts().map(|(name, count)| (count, name)).into(), &printed, remarks);
        let document = Document {
            title: w::AUDIT_TITLE.into(),
            heading: &self.heading,
            stamp: &self.stamp,
            cover: Some(cover),
            parts,
        };
        let staging = Staging::default();
        for format in formats {
            let path = folder.join(format!("{stem}-audit.{}", format.ending()));
            match format {
                Format::Pdf => staging.add(&path, &made(&path, pdf(&document))?)?,
                Format::Xlsx => staging.add(
                    &path,
                    &made(&path, workbook::audit(&document, &tables(false), &self.grids, &self.comparisons))?,
                )?,
                Format::Csv => {}
            }
        }
        staging.commit(&[])
    }
}
