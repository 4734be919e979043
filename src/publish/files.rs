//! Writes a set of files so that none is replaced until all are complete.

use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, HashSet};
use std::path::{Component, Path, PathBuf};
use std::sync::Mutex;
use std::{fs, io};

use sha2::{Digest, Sha256};
use tempfile::TempDir;

use super::locked;
use crate::input::fault::{Error, Fault, Log, Place};

/// Lists what earlier runs wrote in a folder, with digests, so that only those files are ever removed.
const MANIFEST: &str = ".cetvel-files";

/// Begins the name of a folder of unfinished files.
const PARTS: &str = ".cetvel-part-";
const LOCK: &str = "lock";

#[derive(Default)]
pub struct Staging {
    /// Each file's temporary path and its digest.
    files: Mutex<BTreeMap<PathBuf, (PathBuf, String)>>,
    folders: Mutex<BTreeMap<PathBuf, Parts>>,
}

/// Where the files of one folder wait. It is locked while its run lives, so that the next can tell a killed run's leavings.
struct Parts {
    // Closed before its folder is removed, as Windows requires.
    _lock: fs::File,
    folder: TempDir,
    count: usize,
}

impl Parts {
    fn new(inside: &Path) -> io::Result<Parts> {
        fs::create_dir_all(inside)?;
        let is_parts = |entry: &fs::DirEntry| entry.file_name().to_string_lossy().starts_with(PARTS);
        for left in fs::read_dir(inside)?.flatten().filter(is_parts).map(|entry| entry.path()) {
            let is_abandoned = fs::File::open(left.join(LOCK)).is_ok_and(|lock| lock.try_lock().is_ok());
            // What cannot be cleared away does no harm.
            let _ = if is_abandoned { fs::remove_dir_all(left) } else { Ok(()) };
        }
        let folder = tempfile::Builder::new().prefix(PARTS).tempdir_in(inside)?;
        // Named only once it is held. Where there are no locks, no other run can take it either.
        let lock = fs::File::create_new(folder.path().join("new"))?;
        let _ = lock.try_lock();
        fs::rename(folder.path().join("new"), folder.path().join(LOCK))?;
        Ok(Parts { _lock: lock, folder, count: 0 })
    }
}

fn digest(bytes: &[u8]) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}

impl Staging {
    /// Writes `bytes` beside `path`, under a temporary name.
    pub fn add(&self, path: &Path, bytes: &[u8]) -> Result<(), Fault> {
        let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let unchanged = |fault: Fault| fault.hint("no file has been replaced");
        let temporary =
            self.name_in(folder).map_err(|error| unchanged(Fault::io(folder, "write in the folder", &error)))?;
        fs::write(&temporary, bytes).map_err(|error| unchanged(Fault::io(path, "write the file", &error)))?;
        let digest = digest(bytes);
        locked(&self.files).insert(path.to_owned(), (temporary, digest));
        Ok(())
    }

    fn name_in(&self, folder: &Path) -> io::Result<PathBuf> {
        let mut folders = locked(&self.folders);
        let parts = match folders.entry(folder.to_owned()) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(place) => place.insert(Parts::new(folder)?),
        };
        parts.count += 1;
        Ok(parts.folder.path().join(parts.count.to_string()))
    }

    /// Stages the manifest of `folder`, and gives the files that earlier runs wrote there and this one has not.
    /// Only those that `is_renewed` accepts count, and only while nobody has changed them.
    pub fn supersede(&self, folder: &Path, is_renewed: impl Fn(&Path) -> bool) -> Result<Vec<PathBuf>, Fault> {
        let relative = |(path, (_, digest)): (&PathBuf, &(PathBuf, String))| {
            Some((path.strip_prefix(folder).ok()?.to_string_lossy().replace('\\', "/"), digest.clone()))
        };
        let mut listed: BTreeMap<String, String> = locked(&self.files).iter().filter_map(relative).collect();
        let mut stale = Vec::new();
        let earlier = fs::read_to_string(folder.join(MANIFEST)).unwrap_or_default();
        for (recorded, name) in earlier.lines().filter_map(|line| line.split_once(' ')) {
            let (path, is_inside) =
                (folder.join(name), Path::new(name).components().all(|part| matches!(part, Component::Normal(_))));
            if listed.contains_key(name) || !is_inside {
                continue;
            } else if !is_renewed(Path::new(name)) {
                listed.insert(name.to_owned(), recorded.to_owned());
            } else if fs::read(&path).is_ok_and(|bytes| digest(&bytes) == recorded) {
                stale.push((path, recorded.to_owned()));
            }
        }
        // Where case does not matter, a renamed profile's new file is also its old one.
        let digests: HashSet<&String> = listed.values().collect();
        stale.retain(|(_, recorded)| !digests.contains(recorded));
        let lines: String = listed.iter().map(|(name, digest)| format!("{digest} {name}\n")).collect();
        self.add(&folder.join(MANIFEST), lines.as_bytes())?;
        Ok(stale.into_iter().map(|(path, _)| path).collect())
    }

    /// Removes `stale` and moves every file into place. One that cannot be replaced keeps its old content and is reported.
    pub fn commit(self, stale: &[PathBuf]) -> Result<Vec<PathBuf>, Error> {
        let (log, mut written) = (Log::default(), Vec::new());
        for path in stale {
            log.ok(fs::remove_file(path).map_err(|error| Fault::io(path, "remove the outdated file", &error)));
        }
        for (path, (temporary, _)) in std::mem::take(&mut *locked(&self.files)) {
            let hint = "it keeps its old content, while the other files are new; close it if it is open, and run again";
            match fs::rename(temporary, &path) {
                Ok(()) => written.extend((!path.ends_with(MANIFEST)).then_some(path)),
                Err(error) => log.error(Fault::io(&path, "replace the file", &error).hint(hint)),
            }
        }
        Ok(log.finish(Some(written))?.0)
    }
}

/// Writes all of `files`, or none if any exists; `remedy` is the advice for that case.
pub fn write_new(files: &[(PathBuf, Vec<u8>)], remedy: &str) -> Result<Vec<PathBuf>, Error> {
    let log = Log::default();
    for (path, _) in files.iter().filter(|(path, _)| path.symlink_metadata().is_ok()) {
        log.error(Place::file(path).fault("the file already exists, so nothing was written").hint(remedy));
    }
    log.finish(Some(()))?;
    let staging = Staging::default();
    files.iter().try_for_each(|(path, bytes)| staging.add(path, bytes))?;
    staging.commit(&[])
}
