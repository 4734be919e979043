//! A project's folder, as the limit of what its pages may read.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use super::decode;
use super::fault::{Fault, Place};
use super::fields::Given;

#[derive(Clone, Debug)]
pub struct Folder {
    /// As the user named it, for messages.
    shown: PathBuf,
    real: PathBuf,
}

impl Folder {
    pub fn new(path: &Path) -> Result<Folder, Fault> {
        let real = Path::new(".").join(path).canonicalize();
        Ok(Folder { shown: path.to_owned(), real: real.map_err(|error| Fault::io(path, "open the folder", &error))? })
    }

    /// Where `name` is, whether or not it lies inside.
    pub fn join(&self, name: &str) -> PathBuf {
        self.shown.join(name.replace('\\', "/"))
    }

    /// The name of a file from the top of the folder, with `..` and links resolved; or what is wrong with it.
    pub fn find(&self, name: &str) -> Result<String, String> {
        let real = self.join(name).canonicalize().map_err(|error| match error.kind() {
            ErrorKind::NotFound => "does not exist".to_owned(),
            _ => format!("cannot be opened: {error}"),
        })?;
        let inside = real.strip_prefix(&self.real).map_err(|_| "lies outside the project's folder")?;
        if real.is_file() { Ok(inside.to_string_lossy().replace('\\', "/")) } else { Err("is not a file".into()) }
    }

    /// As [`Folder::find`], for the `name` that a key gives.
    pub fn named(&self, name: &str, given: Given) -> Option<String> {
        let refuse = |cause| given.refuse(format!("names {}, which {cause}", self.join(name).display()));
        self.find(name).map_or_else(refuse, Some)
    }

    pub fn bytes(&self, name: &str) -> Result<Vec<u8>, Fault> {
        let found = self.find(name).map_err(|cause| self.place(name).fault(format!("the file {cause}")))?;
        decode::read(&self.join(&found))
    }

    pub fn text(&self, name: &str) -> Result<String, Fault> {
        Ok(decode::text(&self.bytes(name)?, &self.place(name))?.0)
    }

    pub fn place(&self, name: &str) -> Place {
        Place::file(&self.join(name))
    }
}
