//! Typst in process: two sources, the embedded fonts, and nothing else.

use std::sync::LazyLock;

use typst::diag::{FileError, FileResult, SourceDiagnostic};
use typst::foundations::{Bytes, Datetime, Duration, Smart};
use typst::syntax::{FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt, World, WorldExt};
use typst_layout::PagedDocument;
use typst_pdf::PdfOptions;

use crate::document::PROGRAM;

/// Typst's caches keep what the last few documents used, which is what the next one shares with them.
const CACHED_DOCUMENTS: usize = 4;

struct Shared {
    library: LazyHash<Library>,
    book: LazyHash<FontBook>,
    fonts: Vec<Font>,
}

static SHARED: LazyLock<Shared> = LazyLock::new(|| {
    let fonts: Vec<Font> = typst_assets::fonts().flat_map(|data| Font::iter(Bytes::new(data))).collect();
    Shared { library: LazyHash::new(Library::default()), book: LazyHash::new(FontBook::from_fonts(&fonts)), fonts }
});

struct Sources {
    main: Source,
    style: Source,
}

pub struct Layout {
    pub pages: PagedDocument,
    #[cfg(test)]
    pub warnings: Vec<String>,
}

fn source(name: &str, text: String) -> Result<Source, String> {
    let path = VirtualPath::new(name).map_err(|error| format!("{name}: {error:?}"))?;
    Ok(Source::new(RootedPath::new(VirtualRoot::Project, path).intern(), text))
}

pub fn lay_out(style: String, main: String) -> Result<Layout, String> {
    let world = Sources { main: source("main.typ", main)?, style: source("style.typ", style)? };
    let compiled = typst::compile::<PagedDocument>(&world);
    typst::comemo::evict(CACHED_DOCUMENTS);
    let pages = compiled
        .output
        .map_err(|errors| errors.iter().map(|error| world.describe(error)).collect::<Vec<_>>().join("\n"))?;
    Ok(Layout {
        pages,
        #[cfg(test)]
        warnings: compiled.warnings.iter().map(|warning| world.describe(warning)).collect(),
    })
}

pub fn export(pages: &PagedDocument, identity: &str) -> Result<Vec<u8>, String> {
    // Tags would make a table's file many times larger.
    let options = PdfOptions {
        ident: Smart::Custom(identity.into()),
        creator: Smart::Custom(Some(PROGRAM.into())),
        tagged: false,
        ..PdfOptions::default()
    };
    typst_pdf::pdf(pages, &options)
        .map_err(|errors| errors.iter().map(|error| error.message.to_string()).collect::<Vec<_>>().join("\n"))
}

impl Sources {
    fn describe(&self, diagnostic: &SourceDiagnostic) -> String {
        let near = diagnostic.span.id().and_then(|id| self.source(id).ok()).zip(self.range(diagnostic.span));
        let near = near
            .and_then(|(source, range)| Some(source.text().get(range.start..)?.chars().take(80).collect::<String>()));
        format!("{}, at `{}`", diagnostic.message, near.unwrap_or_default())
    }
}

impl World for Sources {
    fn library(&self) -> &LazyHash<Library> {
        &SHARED.library
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &SHARED.book
    }

    fn main(&self) -> FileId {
        self.main.id()
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        [&self.main, &self.style].into_iter().find(|source| source.id() == id).cloned().ok_or(FileError::AccessDenied)
    }

    fn file(&self, _: FileId) -> FileResult<Bytes> {
        Err(FileError::AccessDenied)
    }

    fn font(&self, index: usize) -> Option<Font> {
        SHARED.fonts.get(index).cloned()
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}
