//! `section` and `buckle`: the commands that look at one section.

use std::path::PathBuf;

use cetvel::{Buckling, Error, SectionProperties, Settings};
use clap::Args;

use super::arguments::{Assignments, SectionKeys};
use super::{Outcome, destination, listed, tell_all};

#[derive(Args)]
struct Named {
    /// A designation, such as "Z 300x88x26x4" or "HE 300 B", or a name in the catalog of --from
    name: String,
    /// Take the section from this project or catalog
    #[arg(long, value_name = "PATH")]
    from: Option<String>,
    #[command(flatten)]
    keys: SectionKeys,
    #[command(flatten)]
    assignments: Assignments,
}

impl Named {
    fn settings(&self, more: &[(&str, &Option<String>)]) -> Settings {
        let given = more.iter().copied().chain([("from", &self.from)]);
        let given = given.filter_map(|(key, value)| Some((key, value.as_deref()?)));
        let settings = given.fold(Settings::new(), |settings, (key, value)| settings.with(key, value));
        self.assignments.add_to(self.keys.add_to(settings))
    }
}

#[derive(Args)]
pub struct SectionArguments {
    #[command(flatten)]
    section: Named,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

pub fn section(arguments: &SectionArguments) -> Result<Outcome, Error> {
    let section = SectionProperties::of(&arguments.section.name, &arguments.section.settings(&[]))?;
    tell_all(section.messages());
    Ok(Outcome { results: if arguments.json { section.to_json() + "\n" } else { section.summary() }, clean: true })
}

#[derive(Args)]
#[command(mut_arg("convention", |arg| arg.hide(true)))]
pub struct BuckleArguments {
    #[command(flatten)]
    section: Named,
    /// compression, flexure-x, flexure-y, either with -negative; or mixed, with --set compression=20kN --set Mx=5kNm
    #[arg(long, value_name = "ACTION")]
    action: Option<String>,
    /// Language of the output: tr or en
    #[arg(long, value_name = "LANG")]
    lang: Option<String>,
    /// Folder to write into [default: output]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Print JSON; without --out, write no files
    #[arg(long)]
    json: bool,
}

pub fn buckle(arguments: &BuckleArguments) -> Result<Outcome, Error> {
    let settings = arguments.section.settings(&[("action", &arguments.action), ("lang", &arguments.lang)]);
    let found = Buckling::of(&arguments.section.name, &settings)?;
    tell_all(found.messages());
    let folder = destination(arguments.out.as_deref(), arguments.json);
    let files = folder.map(|folder| found.write(folder)).transpose()?.unwrap_or_default();
    let results = if arguments.json { found.to_json() + "\n" } else { found.summary() + &listed(&files) };
    Ok(Outcome { results, clean: true })
}
