//! `build --watch`.

use std::io::{self, Write};
use std::path::{self, Path, PathBuf};
use std::sync::mpsc;
use std::time::Duration;

use notify::{Event, RecursiveMode, Watcher};

/// An editor saves a file in several steps, which make one rebuild.
const QUIET: Duration = Duration::from_millis(200);

/// Of the files that a build may read. A log that is kept in the project's folder must not start one.
const ENDINGS: &str = "toml typ csv tsv xlsx xlsm xlsb xls ods svg png jpg jpeg gif webp pdf json yaml yml bib ttf otf";

/// Runs `build` now and after every change, until the program is stopped. `inputs` gives the files and folders to
/// watch, and `build` the files that it wrote.
pub fn watch(inputs: impl Fn() -> Vec<PathBuf>, build: impl Fn() -> Vec<PathBuf>) -> notify::Error {
    let (sender, events) = mpsc::channel::<notify::Result<Event>>();
    let mut watcher = match notify::recommended_watcher(sender) {
        Ok(watcher) => watcher,
        Err(error) => return error,
    };
    let (mut watched, mut written) = (Vec::<PathBuf>::new(), Vec::new());
    loop {
        for path in inputs().iter().filter_map(|path| real(path)) {
            // A file is watched through its folder, since saving it may replace it.
            let (folder, mode) = match path.parent() {
                Some(folder) if !path.is_dir() => (folder, RecursiveMode::NonRecursive),
                _ => (path.as_path(), RecursiveMode::Recursive),
            };
            if !watched.iter().any(|known| path.starts_with(known)) {
                if let Err(error) = watcher.watch(folder, mode) {
                    return error;
                }
                watched.push(path);
            }
        }
        for file in build().iter().filter_map(|file| real(file)) {
            written.extend((!written.contains(&file)).then_some(file));
        }
        let _ = writeln!(io::stderr(), "watching for changes; Ctrl+C stops");
        let is_change = |event: &Event| {
            let counts = |path: &PathBuf| is_input(path, &watched) && !written.contains(path);
            event.need_rescan() || (!event.kind.is_access() && event.paths.iter().any(counts))
        };
        match events.iter().find(|event| event.as_ref().map_or(true, is_change)) {
            Some(Ok(_)) => while events.recv_timeout(QUIET).is_ok() {},
            Some(Err(error)) => return error,
            None => return notify::Error::generic("the watcher has stopped"),
        }
    }
}

/// As events name it, even if the file is missing for now.
fn real(path: &Path) -> Option<PathBuf> {
    let path = path::absolute(Path::new(".").join(path)).ok()?;
    path.canonicalize().ok().or_else(|| Some(path.parent()?.canonicalize().ok()?.join(path.file_name()?)))
}

fn is_input(path: &Path, watched: &[PathBuf]) -> bool {
    let ending = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    let is_hidden = |inner: &Path| inner.iter().any(|part| part.to_string_lossy().starts_with(['.', '~']));
    // A check file may name tables beside it.
    let near = |known: &PathBuf| match known.parent() {
        Some(folder) if known.extension().is_some_and(|own| own == "toml") => path.strip_prefix(folder).ok(),
        _ => path.strip_prefix(known).ok(),
    };
    watched.iter().any(|known| known == path && !path.is_dir())
        || (ENDINGS.split(' ').any(|known| known == ending) && watched.iter().filter_map(near).any(|it| !is_hidden(it)))
}
