//! `audit`.

use std::path::PathBuf;

use cetvel::{Audit, Error};
use clap::Args;

use super::arguments::{Publishing, ReadingKeys};
use super::{Outcome, destination, listed, tell_all};

#[derive(Args)]
pub struct AuditArguments {
    /// A table of properties or strengths (CSV or workbook)
    file: PathBuf,
    /// The catalog or project that has the sections named in the table
    #[arg(long, value_name = "PATH")]
    catalog: Option<PathBuf>,
    /// What the strengths are, if the table does not say: compression, flexure or shear
    #[arg(long, value_name = "ACTION")]
    action: Option<String>,
    /// Which values they are, if the table does not say: ydkt, gkt or nominal
    #[arg(long, value_name = "BASIS")]
    basis: Option<String>,
    #[command(flatten)]
    reading: ReadingKeys,
    #[command(flatten)]
    publishing: Publishing,
    /// Print JSON; without --out, write no files
    #[arg(long)]
    json: bool,
}

pub fn audit(arguments: &AuditArguments) -> Result<Outcome, Error> {
    let publishing = &arguments.publishing;
    let given = [("action", &arguments.action), ("basis", &arguments.basis)];
    let given = given.into_iter().filter_map(|(key, value)| Some((key, value.as_deref()?)));
    let settings =
        given.fold(arguments.reading.add_to(publishing.settings()), |all, (key, value)| all.with(key, value));
    let audit = Audit::of(&arguments.file, arguments.catalog.as_deref(), &settings)?;
    tell_all(audit.messages());
    let folder = destination(publishing.out.as_deref(), arguments.json);
    let files = folder.map(|folder| audit.write(folder, &publishing.formats())).transpose()?.unwrap_or_default();
    let results = if arguments.json { audit.to_json() + "\n" } else { audit.summary() + &listed(&files) };
    Ok(Outcome { results, clean: audit.is_clean() })
}
