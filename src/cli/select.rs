//! `select`.

use std::path::PathBuf;

use cetvel::{Error, Selection};
use clap::Args;

use super::arguments::{Publishing, ReadingKeys};
use super::{Outcome, destination, listed, tell_all};

#[derive(Args)]
pub struct SelectArguments {
    /// A check file (TOML), whose members and purlins need no `section`
    file: PathBuf,
    /// A catalog file, a project, or a built-in series such as ipe, heb or shs-cold; may be given several times
    #[arg(long, value_name = "CATALOG", required = true)]
    from: Vec<PathBuf>,
    /// Try no section deeper than this, such as 300mm
    #[arg(long, value_name = "LENGTH")]
    max_depth: Option<String>,
    /// Try no section shallower than this
    #[arg(long, value_name = "LENGTH")]
    min_depth: Option<String>,
    /// Which method must pass: ydkt, gkt or both [default: both]
    #[arg(long, value_name = "METHOD")]
    method: Option<String>,
    /// How many adequate sections to list [default: 5]
    #[arg(long, value_name = "COUNT")]
    top: Option<String>,
    #[command(flatten)]
    reading: ReadingKeys,
    #[command(flatten)]
    publishing: Publishing,
    /// Print JSON; without --out, write no files
    #[arg(long)]
    json: bool,
}

pub fn select(arguments: &SelectArguments) -> Result<Outcome, Error> {
    let SelectArguments { max_depth, min_depth, method, top, publishing, .. } = arguments;
    let given = [("max_depth", max_depth), ("min_depth", min_depth), ("method", method), ("top", top)];
    let given = given.into_iter().filter_map(|(key, value)| Some((format!("select.{key}"), value.as_deref()?)));
    let settings =
        given.fold(arguments.reading.add_to(publishing.settings()), |all, (key, value)| all.with(&key, value));
    let selection = Selection::of(&arguments.file, &arguments.from, &settings)?;
    tell_all(selection.messages());
    let folder = destination(publishing.out.as_deref(), arguments.json);
    let files = folder.map(|folder| selection.write(folder, &publishing.formats())).transpose()?.unwrap_or_default();
    let results = if arguments.json { selection.to_json() + "\n" } else { selection.summary() + &listed(&files) };
    Ok(Outcome { results, clean: selection.lightest().iter().all(Option::is_some) })
}
