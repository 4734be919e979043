//! `templates`.

use std::path::{Path, PathBuf};

use crate::input::brand::{TEMPLATE_FOLDER, TEMPLATES};
use crate::input::fault::{Error, Log, Place};
use crate::publish::files::write_new;

/// Copies the built-in templates of these `names`, or all of them, into the project at `folder`, whose builds then use
/// the copies. It gives the files' paths, and never replaces a file.
pub fn copy_templates(folder: &Path, names: &[String]) -> Result<Vec<PathBuf>, Error> {
    let log = Log::default();
    let is_named = |template: &str, name: &str| template.trim_end_matches(".typ") == name.trim_end_matches(".typ");
    for name in names.iter().filter(|name| !TEMPLATES.iter().any(|(template, _)| is_named(template, name))) {
        let fault = Place::named("the command line").fault(format!("there is no template `{name}`"));
        log.error(fault.suggest(name, TEMPLATES.iter().map(|(template, _)| *template)));
    }
    log.finish(Some(()))?;
    let chosen = TEMPLATES
        .iter()
        .filter(|(template, _)| names.is_empty() || names.iter().any(|name| is_named(template, name)))
        .map(|(template, text)| (folder.join(TEMPLATE_FOLDER).join(template), text.as_bytes().to_vec()));
    write_new(&chosen.collect::<Vec<_>>(), "move it away to start again from the built-in one")
}
