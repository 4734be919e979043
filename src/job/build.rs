//! `build`.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

use super::catalog::{Catalog, Contents};
use super::sweep::Sweep;
use super::{Format, Settings, guide, made, typeset};
use crate::document::{Document, Stamp};
use crate::guide::{Guide, Shelf};
use crate::input::brand::Wording;
use crate::input::fault::{Error, Fault, Log, Messages};
use crate::input::project::{self, Heading, Project};
use crate::publish::files::Staging;
use crate::publish::names::Names;
use crate::table::book::{self, Book};
use crate::table::profile;

/// A project or a catalog file that has been read without fault, ready to publish.
///
/// ```
/// use cetvel::{Build, Format, Settings};
///
/// let folder = tempfile::tempdir()?;
/// cetvel::init(folder.path())?;
/// let build = Build::read(folder.path(), &Settings::new().with("lang", "en"))?;
/// let built = build.write(build.default_folder(), &[Format::Csv], &|_done, _total| ())?;
/// assert!(built.files.iter().any(|file| file.ends_with("profiles/data/compression.csv")));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Build {
    pub(crate) catalogs: Vec<Catalog>,
    pub(crate) sweeps: Vec<Sweep>,
    /// The name of their output folder.
    sweeps_folder: String,
    heading: Heading,
    volume: Option<(Wording, Stamp)>,
    pub(crate) guide: Option<Guide>,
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
    /// What the typesetter has to say about a guide's chapters.
    pub warnings: Vec<Fault>,
}

impl Build {
    /// Reads a project's folder or one catalog file. `settings` outrank the project file.
    pub fn read(path: &Path, settings: &Settings) -> Result<Build, Error> {
        let (log, mut names) = (Log::default(), Names::default());
        let project = project::read(path, &settings.node(), &log).filter(|_| log.error_count() == 0);
        let read = project.map(|Project { common, sources, sweeps, volume, guide }| {
            let catalogs: Vec<Catalog> =
                sources.into_iter().filter_map(|source| Catalog::read(source, &mut names, &log)).collect();
            let sweeps = Sweep::run_all(&sweeps, &common.heading, &log);
            let stamps = catalogs.iter().map(|catalog| &catalog.stamp).chain(sweeps.iter().map(|sweep| &sweep.stamp));
            let digests: Vec<&str> = stamps.map(|stamp| stamp.digest.as_str()).collect();
            let guide = guide.and_then(|outline| Guide::read(outline, &common.heading, &digests, &log));
            let standards = catalogs.iter().flat_map(|catalog| &catalog.profiles).map(profile::standard);
            let volume = volume.map(|title| (title, Stamp::new(standards, &digests)));
            (catalogs, sweeps, common.heading, volume, guide)
        });
        let ((catalogs, sweeps, heading, volume, guide), messages) = log.finish(read)?;
        let home = home(path).unwrap_or(Path::new(""));
        let output = home.strip_prefix(".").unwrap_or(home).join("output");
        Ok(Build { catalogs, sweeps, sweeps_folder: names.file("sweeps"), heading, volume, guide, output, messages })
    }

    /// The files and folders that a build of `path` reads, as far as they are known in spite of any fault in them.
    pub fn inputs(path: &Path) -> Vec<PathBuf> {
        let Project { sources, guide, .. } =
            project::read(path, &Settings::new().node(), &Log::default()).unwrap_or_default();
        let named = sources.into_iter().map(|source| source.path).chain(guide.into_iter().flat_map(|it| it.checks));
        [home(path).unwrap_or(path).to_owned()].into_iter().chain(named).collect()
    }

    /// What there is to say about the inputs.
    pub fn messages(&self) -> &Messages {
        &self.messages
    }

    /// `output` in the project's folder, or in the current one for a single file.
    pub fn default_folder(&self) -> &Path {
        &self.output
    }

    /// Publishes each catalog into its own folder under `folder`, and any volume or guide beside them. `progress`
    /// is told how many profiles of how many are done.
    pub fn write(
        &self,
        folder: &Path,
        formats: &[Format],
        progress: &(dyn Fn(usize, usize) + Sync),
    ) -> Result<Built, Error> {
        let (staging, done) = (Staging::default(), AtomicUsize::new(0));
        let total = self.catalogs.iter().map(|catalog| catalog.profiles.len()).sum();
        let tick = || progress(done.fetch_add(1, Ordering::Relaxed) + 1, total);
        let top = Output { folder: folder.to_owned(), formats, staging: &staging };
        let (mut not_covered, mut stale, mut kept) = (Vec::new(), Vec::new(), Vec::new());
        let is_renewed =
            |name: &Path| formats.iter().any(|format| name.extension().is_some_and(|ending| ending == format.ending()));
        let publishes = self.guide.as_ref().is_none_or(|guide| guide.outline.publish_catalogs);
        for catalog in &self.catalogs {
            let output = Output { folder: folder.join(&catalog.folder), ..top };
            let mut contents = if publishes { catalog.write(&output, &tick)? } else { catalog.contents() };
            not_covered.append(&mut contents.not_covered);
            kept.extend((self.volume.is_some() || self.guide.is_some()).then_some(contents));
            if publishes {
                stale.extend(staging.supersede(&output.folder, is_renewed)?);
            }
        }
        not_covered.extend(self.sweeps.iter().flat_map(|sweep| sweep.swept.not_covered.clone()));
        if publishes && !self.sweeps.is_empty() {
            let output = Output { folder: folder.join(&self.sweeps_folder), ..top };
            self.sweeps.iter().try_for_each(|sweep| sweep.write(&self.heading, &output))?;
            stale.extend(staging.supersede(&output.folder, is_renewed)?);
        }
        if let Some(volume) = self.volume(&kept) {
            top.pdf("volume", &volume)?;
        }
        let warnings = match &self.guide {
            Some(found) if top.wants(Format::Pdf) || top.wants(Format::Xlsx) => {
                guide::write(found, &self.shelves(&kept), &top)?
            }
            _ => Vec::new(),
        };
        Ok(Built { files: staging.commit(&stale)?, not_covered, warnings })
    }

    /// What a guide may take from each catalog and each sweep.
    pub(crate) fn shelves<'a>(&'a self, contents: &'a [Contents]) -> Vec<Shelf<'a>> {
        let catalogs = self.catalogs.iter().zip(contents).map(|(catalog, own)| Shelf {
            name: &catalog.source.name,
            conditions: Some(catalog.book(own).conditions()),
            tables: &own.tables,
        });
        let sweeps = self.sweeps.iter().map(|it| Shelf { name: &it.stem, conditions: None, tables: &it.swept.tables });
        catalogs.chain(sweeps).collect()
    }

    /// `contents` are those of every catalog.
    pub(crate) fn volume<'a>(&'a self, contents: &'a [Contents]) -> Option<Document<'a>> {
        let (title, stamp) = self.volume.as_ref()?;
        let books: Vec<Book> = self.catalogs.iter().zip(contents).map(|(catalog, own)| catalog.book(own)).collect();
        let sweeps: Vec<_> = self.sweeps.iter().map(|sweep| &sweep.swept.tables).collect();
        Some(book::volume(&books, &sweeps, title.text(self.heading.lang).into(), &self.heading, stamp))
    }
}

/// The project's folder; `None` for a single catalog file.
fn home(path: &Path) -> Option<&Path> {
    if path.is_dir() { Some(path) } else { path.parent().filter(|_| path.ends_with(project::FILE_NAME)) }
}

/// A folder that is being published into.
pub(super) struct Output<'a> {
    folder: PathBuf,
    formats: &'a [Format],
    staging: &'a Staging,
}

impl Output<'_> {
    pub(super) fn wants(&self, format: Format) -> bool {
        self.formats.contains(&format)
    }

    /// Makes and stages `stem.ending`, if its format is wanted.
    pub(super) fn add<E: std::fmt::Display>(
        &self,
        stem: &str,
        format: Format,
        make: impl FnOnce() -> Result<Vec<u8>, E>,
    ) -> Result<(), Fault> {
        let path = self.folder.join(format!("{stem}.{}", format.ending()));
        if self.wants(format) { self.staging.add(&path, &made(&path, make())?) } else { Ok(()) }
    }

    /// Unlike [`Output::add`], keeps the places of faults in templates and in the brand.
    pub(super) fn pdf(&self, stem: &str, document: &Document) -> Result<(), Error> {
        let bytes = if self.wants(Format::Pdf) { typeset(document)? } else { return Ok(()) };
        Ok(self.add(stem, Format::Pdf, || Ok::<_, Fault>(bytes))?)
    }
}
