//! Typst in process. It sees the generated sources, the fonts, the files of the project, and nothing else.

use std::collections::HashMap;
use std::sync::{LazyLock, Mutex};

use typst::diag::{FileError, FileResult, SourceDiagnostic};
use typst::foundations::{Bytes, Datetime, Duration, Smart};
use typst::syntax::{DiagSpan, FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt, World, WorldExt};
use typst_layout::PagedDocument;
use typst_pdf::{PdfOptions, PdfStandard, PdfStandards, Timestamp};

use super::Typesetter;
use super::templates::Rendered;
use crate::document::PROGRAM;
use crate::input::brand::TEMPLATE_FOLDER;
use crate::input::fault::{Error, Fault, Log, Place};
use crate::input::folder::Folder;
use crate::publish::locked;

/// Typst's caches keep what the last few documents used, which is what the next one shares with them.
const CACHED_DOCUMENTS: usize = 4;

/// One slip of syntax can raise hundreds.
const MOST_FAULTS: usize = 12;

static LIBRARY: LazyLock<LazyHash<Library>> = LazyLock::new(|| LazyHash::new(Library::default()));

/// Begins the name of a file that stands for a request; the rest is its bytes in hexadecimal.
const REQUEST: &str = "ask-";

/// Gives the source that answers a request.
type Answerer<'a> = Box<dyn Fn(&[u8]) -> Result<String, Fault> + Send + Sync + 'a>;

pub struct Sources<'a> {
    typesetter: &'a Typesetter<'a>,
    main: FileId,
    generated: Mutex<HashMap<FileId, Rendered>>,
    answerer: Option<Answerer<'a>>,
    /// Why requests were refused. Typst is told only the position here.
    refusals: Mutex<Vec<Fault>>,
    /// Whole lines that are put before each of the project's Typst files, other than its templates.
    prelude: &'static str,
    parsed: Mutex<HashMap<FileId, FileResult<Source>>>,
}

pub struct Layout<'a> {
    pub pages: PagedDocument,
    pub warnings: Vec<Fault>,
    sources: Sources<'a>,
}

/// Generated files stand where the project's templates do, so that a path in a template means what it seems to.
fn generated_id(name: &str) -> FileId {
    let path = VirtualPath::new(format!("{TEMPLATE_FOLDER}/{name}")).expect("generated files have plain names");
    RootedPath::new(VirtualRoot::Project, path).intern()
}

impl<'a> Sources<'a> {
    /// `files` are names and rendered templates; the first is the main one.
    pub fn new(typesetter: &'a Typesetter<'a>, files: &[(String, String)], prelude: &'static str) -> Sources<'a> {
        let generated = files.iter().map(|(name, text)| (generated_id(name), Rendered::new(text))).collect();
        Sources {
            typesetter,
            main: generated_id(&files[0].0),
            generated: Mutex::new(generated),
            answerer: None,
            refusals: Mutex::default(),
            prelude,
            parsed: Mutex::default(),
        }
    }

    pub fn answering(self, answerer: impl Fn(&[u8]) -> Result<String, Fault> + Send + Sync + 'a) -> Sources<'a> {
        Sources { answerer: Some(Box::new(answerer)), ..self }
    }

    /// Generates the file, if it stands for a request.
    fn answer(&self, id: FileId) -> FileResult<()> {
        let (Some(answerer), Some(request)) = (&self.answerer, request(id)) else { return Ok(()) };
        match answerer(&request) {
            Ok(text) => drop(locked(&self.generated).insert(id, Rendered::new(&text))),
            Err(fault) => {
                let mut refusals = locked(&self.refusals);
                refusals.push(fault);
                return Err(FileError::Other(Some(refusal_mark(refusals.len() - 1).into())));
            }
        }
        Ok(())
    }

    fn prelude_of(&self, name: &str) -> &'static str {
        if in_templates(name).is_some() { "" } else { self.prelude }
    }

    pub fn compile(&self) -> typst::diag::Warned<typst::diag::SourceResult<PagedDocument>> {
        typst::compile(self)
    }

    pub fn lay_out(self) -> Result<Layout<'a>, Error> {
        let compiled = self.compile();
        typst::comemo::evict(CACHED_DOCUMENTS);
        let pages = compiled.output.map_err(|errors| self.error(&errors))?;
        let warnings = compiled.warnings.iter().map(|warning| self.fault(warning)).collect();
        Ok(Layout { pages, warnings, sources: self })
    }

    fn error(&self, diagnostics: &[SourceDiagnostic]) -> Error {
        let log = Log::default();
        diagnostics.iter().take(MOST_FAULTS).for_each(|diagnostic| log.error(self.fault(diagnostic)));
        log.finish(None::<()>).expect_err("nothing was read")
    }

    /// Blames the innermost place that the user wrote, if there is one.
    fn fault(&self, diagnostic: &SourceDiagnostic) -> Fault {
        let spans = [diagnostic.span].into_iter().chain(diagnostic.trace.iter().map(|point| point.span.into()));
        let places: Vec<(Place, bool)> = spans.filter_map(|span| self.place(span)).collect();
        let blamed = places.iter().find(|(_, is_own)| *is_own).or(places.first());
        let message = diagnostic.message.trim_start_matches("assertion failed: ");
        let place = blamed.map_or(Place::named("the pages"), |(place, _)| place.clone());
        let refusals = locked(&self.refusals);
        if let Some(at) = (0..refusals.len()).find(|at| message.contains(&refusal_mark(*at))) {
            return refusals[at].clone().at(&place);
        }
        let fault = place.fault(message);
        match diagnostic.hints.first() {
            _ if message.contains("escape the project root") => fault.hint("only files inside the project can be read"),
            Some(hint) => fault.hint(hint.v.as_str()),
            None => fault,
        }
    }

    /// Also tells whether the place is in a file of the user's.
    fn place(&self, span: DiagSpan) -> Option<(Place, bool)> {
        let (id, range) = (span.id()?, self.range(span)?);
        let source = self.source(id).ok()?;
        if let Some(rendered) = locked(&self.generated).get(&id) {
            let (origin, templates) = (rendered.origin(range.start)?, &self.typesetter.templates);
            return Some((templates.place(origin, source.text().get(range)?)?, templates.is_own(origin)));
        }
        let (line, column) = source.lines().byte_to_line_column(range.start)?;
        let text = source.text().get(source.lines().line_to_range(line)?)?.trim_end();
        let (folder, name) = self.in_project(id).ok()?;
        let number = (line + 1).saturating_sub(self.prelude_of(name).lines().count());
        Some((folder.place(name).at_line(number).pointing(text, column), true))
    }

    fn in_project(&self, id: FileId) -> FileResult<(&Folder, &'static str)> {
        match (id.get().root(), &self.typesetter.heading.brand.folder) {
            (VirtualRoot::Project, Some(folder)) => Ok((folder, id.get().vpath().get_without_slash())),
            (VirtualRoot::Project, None) => Err(FileError::AccessDenied),
            _ => Err(FileError::Other(Some("packages are not available; copy their files into the project".into()))),
        }
    }
}

fn in_templates(name: &str) -> Option<&str> {
    name.strip_prefix(TEMPLATE_FOLDER)?.strip_prefix('/')
}

fn request(id: FileId) -> Option<Vec<u8>> {
    let digits = in_templates(id.get().vpath().get_without_slash())?.strip_prefix(REQUEST)?.strip_suffix(".typ")?;
    (0..digits.len()).step_by(2).map(|at| u8::from_str_radix(digits.get(at..at + 2)?, 16).ok()).collect()
}

fn refusal_mark(at: usize) -> String {
    format!("<refusal {at}>")
}

fn unreadable(fault: Fault) -> FileError {
    FileError::Other(Some(fault.to_string().into()))
}

impl Layout<'_> {
    pub fn export(&self, identity: &str) -> Result<Vec<u8>, Error> {
        // Tags would make a table's file many times larger.
        let mut options = PdfOptions {
            ident: Smart::Custom(identity.into()),
            creator: Smart::Custom(Some(PROGRAM.into())),
            tagged: false,
            ..PdfOptions::default()
        };
        let heading = self.sources.typesetter.heading;
        if heading.archival {
            let day = heading.day().and_then(|(year, month, day)| Datetime::from_ymd_hms(year, month, day, 0, 0, 0));
            options.timestamp = day.map(Timestamp::new_utc);
            options.standards = PdfStandards::new(&[PdfStandard::A_2b]).expect("one standard cannot conflict");
        }
        typst_pdf::pdf(&self.pages, &options).map_err(|errors| self.sources.error(&errors))
    }
}

impl World for Sources<'_> {
    fn library(&self) -> &LazyHash<Library> {
        &LIBRARY
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &self.typesetter.fonts.book
    }

    fn main(&self) -> FileId {
        self.main
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        let parse = || {
            self.answer(id)?;
            if let Some(rendered) = locked(&self.generated).get(&id) {
                return Ok(Source::new(id, rendered.text.clone()));
            }
            let (folder, name) = self.in_project(id)?;
            Ok(Source::new(id, self.prelude_of(name).to_owned() + &folder.text(name).map_err(unreadable)?))
        };
        locked(&self.parsed).entry(id).or_insert_with(parse).clone()
    }

    fn file(&self, id: FileId) -> FileResult<Bytes> {
        let pieces = locked(&self.typesetter.pieces);
        if let Some(piece) = id.vpath().file_name().and_then(|name| pieces.get(name)) {
            return Ok(piece.clone());
        }
        let (folder, name) = self.in_project(id)?;
        folder.bytes(name).map(Bytes::new).map_err(unreadable)
    }

    fn font(&self, index: usize) -> Option<Font> {
        self.typesetter.fonts.all.get(index).cloned()
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}
