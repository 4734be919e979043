//! The floor of `benches/build.py`: Typst alone, compiling kept sources to PDF in one process with shared fonts and caches.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use rayon::prelude::*;
use typst::diag::{FileError, FileResult};
use typst::foundations::{Bytes, Datetime, Duration};
use typst::syntax::{FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt, World};
use typst_layout::PagedDocument;
use typst_pdf::PdfOptions;

static LIBRARY: LazyLock<LazyHash<Library>> = LazyLock::new(|| LazyHash::new(Library::default()));
static FONTS: LazyLock<Vec<Font>> =
    LazyLock::new(|| typst_assets::fonts().flat_map(|data| Font::iter(Bytes::new(data))).collect());
static BOOK: LazyLock<LazyHash<FontBook>> = LazyLock::new(|| LazyHash::new(FontBook::from_fonts(&*FONTS)));

struct Kept(HashMap<FileId, Source>);

fn id(name: &str) -> FileId {
    RootedPath::new(VirtualRoot::Project, VirtualPath::new(name).expect("a plain name")).intern()
}

impl World for Kept {
    fn library(&self) -> &LazyHash<Library> {
        &LIBRARY
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &BOOK
    }

    fn main(&self) -> FileId {
        id("document.typ")
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        self.0.get(&id).cloned().ok_or(FileError::AccessDenied)
    }

    fn file(&self, _: FileId) -> FileResult<Bytes> {
        Err(FileError::AccessDenied)
    }

    fn font(&self, index: usize) -> Option<Font> {
        FONTS.get(index).cloned()
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}

/// Gives the number of pages.
fn typeset(folder: &Path) -> usize {
    let source = |name: &str| {
        let text = std::fs::read_to_string(folder.join(name)).expect("a kept source");
        (id(name), Source::new(id(name), text))
    };
    let world = Kept(["document.typ", "style.typ"].map(source).into());
    let document: PagedDocument = typst::compile(&world).output.expect("the sources compile");
    typst::comemo::evict(4);
    let pdf = typst_pdf::pdf(&document, &PdfOptions { tagged: false, ..PdfOptions::default() });
    std::fs::write(folder.join("document.pdf"), pdf.expect("the pages export")).expect("a writable folder");
    document.pages().len()
}

fn main() {
    let Some(kept) = std::env::var_os("CETVEL_KEEP_TYPST") else {
        return println!("this is run by `python3 benches/build.py`");
    };
    let mut folders: Vec<_> = std::fs::read_dir(kept).expect("a folder").flatten().map(|entry| entry.path()).collect();
    // In the program's order, which is the cheapest: the sheets in rounds, then the book alone.
    folders.sort_by_key(|folder| folder.join("document.typ").metadata().map_or(0, |file| file.len()));
    let book = folders.pop().expect("a document");
    let round = |folders: &[PathBuf]| folders.par_iter().with_max_len(1).map(|folder| typeset(folder)).sum::<usize>();
    let sheets: usize = folders.chunks(5 * rayon::current_num_threads()).map(round).sum();
    typst::comemo::evict(0);
    println!("{} pages", sheets + typeset(&book));
}
