//! Writes a set of files so that none is replaced until all are complete.

use std::collections::BTreeMap;
use std::fs;
use std::io::Write;
use std::path::{Component, Path, PathBuf};
use std::sync::Mutex;

use sha2::{Digest, Sha256};
use tempfile::TempPath;

use crate::input::fault::{Error, Fault, Log, Place};

/// Lists what earlier runs wrote in a folder, with digests, so that only those files are ever removed.
const MANIFEST: &str = ".cetvel-files";

#[derive(Default)]
pub struct Staging {
    files: Mutex<BTreeMap<PathBuf, (TempPath, String)>>,
}

fn digest(bytes: &[u8]) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}

impl Staging {
    /// Writes `bytes` beside `path`, under a temporary name.
    pub fn add(&self, path: &Path, bytes: &[u8]) -> Result<(), Fault> {
        let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        fs::create_dir_all(folder).map_err(|error| Fault::io(folder, "create the folder", &error))?;
        let write = || {
            // Opened as any file is, since a temporary one would be private to its owner.
            let mut file =
                tempfile::Builder::new().prefix(".cetvel-part-").make_in(folder, |path| fs::File::create_new(path))?;
            file.write_all(bytes)?;
            Ok(file.into_temp_path())
        };
        let temporary = write().map_err(|error| Fault::io(path, "write the file", &error))?;
        self.lock().insert(path.to_owned(), (temporary, digest(bytes)));
        Ok(())
    }

    fn lock(&self) -> std::sync::MutexGuard<'_, BTreeMap<PathBuf, (TempPath, String)>> {
        self.files.lock().unwrap_or_else(std::sync::PoisonError::into_inner)
    }

    /// Stages the manifest of `folder`, and gives the files that earlier runs wrote there and this one has not.
    /// Only those that `is_renewed` accepts count, and only while nobody has changed them.
    pub fn supersede(&self, folder: &Path, is_renewed: impl Fn(&Path) -> bool) -> Result<Vec<PathBuf>, Fault> {
        let relative = |(path, (_, digest)): (&PathBuf, &(TempPath, String))| {
            Some((path.strip_prefix(folder).ok()?.to_string_lossy().replace('\\', "/"), digest.clone()))
        };
        let mut listed: BTreeMap<String, String> = self.lock().iter().filter_map(relative).collect();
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
        stale.retain(|(_, recorded)| !listed.values().any(|digest| digest == recorded));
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
        for (path, (temporary, _)) in std::mem::take(&mut *self.lock()) {
            match temporary.persist(&path) {
                Ok(()) => written.extend((!path.ends_with(MANIFEST)).then_some(path)),
                Err(failed) => log.error(
                    Fault::io(&path, "replace the file", &failed.error).hint("close it if it is open, and run again"),
                ),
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
