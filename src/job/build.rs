//! `build`.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use super::{Format, Settings, made, pdf};
use crate::check::Report;

use crate::document::{Document, Part, Stamp};
use crate::input::catalog::{self, Profile};
use crate::input::fault::{Error, Fault, Log, Messages, Place};
use crate::input::project::{self, Source};
use crate::publish::files::Staging;
use crate::publish::names::Names;
use crate::publish::{csv, workbook};
use crate::table::Tables;
use crate::table::book::{self, Book};
use crate::table::profile::{self, Computed, Listing};
use crate::words::Lang;

/// A project or a catalog file that has been read without fault, ready to publish.
#[derive(Debug)]
pub struct Build {
    catalogs: Vec<Catalog>,
    output: PathBuf,
    messages: Messages,
}

/// What a build wrote.
#[derive(Debug)]
#[non_exhaustive]
pub struct Built {
    /// Every file.
    pub files: Vec<PathBuf>,
    /// Profiles for which a strength could not be given, and why.
    pub not_covered: Vec<Fault>,
}

#[derive(Debug)]
pub(crate) struct Catalog {
    source: Source,
    /// The name of its output folder.
    folder: String,
    profiles: Vec<Profile>,
    /// The position of the profile whose sheet the book prints.
    worked: usize,
    mixed_steels: bool,
    stamp: Stamp,
}

impl Build {
    /// Reads a project's folder or one catalog file. `settings` outrank the project file.
    pub fn read(path: &Path, settings: &Settings) -> Result<Build, Error> {
        let (log, mut names) = (Log::default(), Names::default());
        let sources = project::sources(path, &settings.node(), &log).filter(|_| log.error_count() == 0);
        let catalogs = sources
            .map(|sources| sources.into_iter().filter_map(|source| Catalog::read(source, &mut names, &log)).collect());
        let (catalogs, messages) = log.finish(catalogs)?;
        let home = match path.parent() {
            _ if path.is_dir() => path,
            Some(folder) if path.ends_with(project::FILE_NAME) => folder,
            _ => Path::new(""),
        };
        Ok(Build { catalogs, output: home.strip_prefix(".").unwrap_or(home).join("output"), messages })
    }

    /// What there is to say about the inputs.
    pub fn messages(&self) -> &Messages {
        &self.messages
    }

    /// `output` in the project's folder, or in the current one for a single file.
    pub fn default_folder(&self) -> &Path {
        &self.output
    }

    /// Publishes each catalog into its own folder under `folder`. `progress` is told how many profiles of how many are done.
    pub fn write(
        &self,
        folder: &Path,
        formats: &[Format],
        progress: &(dyn Fn(usize, usize) + Sync),
    ) -> Result<Built, Error> {
        let (staging, done) = (Staging::default(), AtomicUsize::new(0));
        let total = self.catalogs.iter().map(|catalog| catalog.profiles.len()).sum();
        let tick = || progress(done.fetch_add(1, Ordering::Relaxed) + 1, total);
        let (mut not_covered, mut stale) = (Vec::new(), Vec::new());
        for catalog in &self.catalogs {
            let output = Output { folder: folder.join(&catalog.folder), formats, staging: &staging };
            not_covered.extend(catalog.write(&output, &tick)?);
            let is_renewed = |name: &Path| {
                formats.iter().any(|format| name.extension().is_some_and(|ending| ending == format.ending()))
            };
            stale.extend(staging.supersede(&output.folder, is_renewed)?);
        }
        Ok(Built { files: staging.commit(&stale)?, not_covered })
    }

    #[cfg(all(test, feature = "pdf"))]
    pub(crate) fn catalogs(&self) -> &[Catalog] {
        &self.catalogs
    }
}

struct Output<'a> {
    folder: PathBuf,
    formats: &'a [Format],
    staging: &'a Staging,
}

impl Output<'_> {
    /// Makes and stages `stem.ending`, if its format is wanted.
    fn add<E: std::fmt::Display>(
        &self,
        stem: &str,
        format: Format,
        make: impl FnOnce() -> Result<Vec<u8>, E>,
    ) -> Result<(), Fault> {
        let path = self.folder.join(format!("{stem}.{}", format.ending()));
        if self.formats.contains(&format) { self.staging.add(&path, &made(&path, make())?) } else { Ok(()) }
    }
}

impl Catalog {
    fn read(source: Source, names: &mut Names, log: &Log) -> Option<Catalog> {
        let profiles =
            catalog::read(&source.path, &source.settings.reading, log).filter(|profiles| !profiles.is_empty())?;
        let worked = match &source.settings.worked {
            None => Some(profiles.len() / 2),
            Some(name) => catalog::find(&profiles, name)
                .first()
                .and_then(|found| profiles.iter().position(|it| std::ptr::eq(it, *found)))
                .or_else(|| {
                    let fault = Place::file(&source.path)
                        .fault(format!("`worked` names `{name}`, which is not in this catalog"));
                    log.refuse(fault.suggest(name, profiles.iter().map(|profile| profile.name.as_str())))
                }),
        }?;
        let mut settings = source.settings.clone();
        // These choose how files are read and which are written, and change no number.
        (settings.reading, settings.sheets) = Default::default();
        let stamp = Stamp::new(profiles.iter().map(profile::standard), &(&profiles, settings));
        Some(Catalog {
            mixed_steels: book::steels(&profiles).len() > 1,
            folder: names.file(&source.path.file_stem()?.to_string_lossy()),
            source,
            profiles,
            worked,
            stamp,
        })
    }

    fn compute(&self, at: usize) -> Computed {
        profile::compute(Listing {
            profile: &self.profiles[at],
            settings: &self.source.settings,
            mixed_steels: self.mixed_steels,
        })
    }

    /// The tables, and the profiles that they could not cover.
    pub(crate) fn tables(&self) -> (Tables, Vec<Fault>) {
        let rows = |at: usize| {
            let Computed { rows, not_covered, .. } = self.compute(at);
            (rows, not_covered)
        };
        let (mut tables, mut faults) = (Tables::default(), Vec::new());
        for (profile, (rows, reasons)) in
            self.profiles.iter().zip((0..self.profiles.len()).into_par_iter().map(rows).collect::<Vec<_>>())
        {
            tables.absorb(rows);
            let place = Place::file(&self.source.path);
            faults.extend(
                reasons
                    .iter()
                    .map(|reason| place.fault(format!("{} is not covered: {}", profile.name, reason.plain(Lang::En)))),
            );
        }
        crate::table::charts::add(&self.profiles, &self.source.settings, &mut tables);
        tables.absorb(crate::table::joints::fasteners(&self.profiles, &self.source.settings));
        tables.tables.retain(|table| self.source.settings.wants(table.topic));
        tables.tidy();
        (tables, faults)
    }

    pub(crate) fn worked(&self) -> Report {
        self.compute(self.worked).report
    }

    pub(crate) fn book<'a>(&'a self, tables: &'a Tables, worked: &'a Report) -> Document<'a> {
        Book {
            profiles: &self.profiles,
            settings: &self.source.settings,
            stamp: &self.stamp,
            tables: &tables.tables,
            worked,
        }
        .document()
    }

    fn sheet(&self, at: usize) -> Result<Vec<u8>, String> {
        let Computed { report, own_tables, .. } = self.compute(at);
        let parts = [Part::Sheet(&report)].into_iter().chain(own_tables.iter().map(Part::Table)).collect();
        pdf(&Document {
            title: report.subject.clone(),
            heading: &self.source.settings.heading,
            stamp: &self.stamp,
            cover: None,
            parts,
        })
    }

    fn write(&self, output: &Output, tick: &(dyn Fn() + Sync)) -> Result<Vec<Fault>, Fault> {
        let mut names = Names::default();
        let stems: Vec<String> =
            self.profiles.iter().map(|profile| format!("sheets/{}", names.file(&profile.name))).collect();
        let sheets = || {
            stems.par_iter().enumerate().try_for_each(|(at, stem)| {
                let written =
                    if self.source.settings.sheets { output.add(stem, Format::Pdf, || self.sheet(at)) } else { Ok(()) };
                tick();
                written
            })
        };
        let volumes = || {
            let ((tables, not_covered), worked) = (self.tables(), self.worked());
            let book = self.book(&tables, &worked);
            output.add("catalog", Format::Pdf, || pdf(&book))?;
            output.add("tables", Format::Xlsx, || workbook::tables(&book))?;
            for data in &tables.datasets {
                output.add(&format!("data/{}", data.name), Format::Csv, || csv::write(data, &self.stamp))?;
            }
            Ok(not_covered)
        };
        let (volumes, sheets) = rayon::join(volumes, sheets);
        sheets.and(volumes)
    }
}
