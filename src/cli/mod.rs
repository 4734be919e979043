//! Arguments, progress and messages, over the library's public API.

mod arguments;
mod audit;
mod section;
mod select;
mod support;
mod watch;

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use arguments::{Arguments, BuildArguments, CheckArguments, Command};
use cetvel::{Build, Built, Checks, Error, Fault, Messages, Verdict};
use clap::Parser;
use indicatif::{ProgressBar, ProgressStyle};

/// What a command that ran has to show.
struct Outcome {
    results: String,
    /// Whether nothing was inadequate or not covered.
    clean: bool,
}

impl From<Built> for Outcome {
    fn from(built: Built) -> Outcome {
        Outcome { results: listed(&built.files), clean: built.not_covered.is_empty() }
    }
}

pub fn main() -> ExitCode {
    let command = Arguments::parse().command;
    // Unwinding discards what was staged, and the status stays one that scripts know.
    std::panic::catch_unwind(|| perform(command)).unwrap_or_else(|_| {
        let _ = writeln!(io::stderr(), "error: this is a fault of cetvel; please report it with the input");
        ExitCode::from(2)
    })
}

fn perform(command: Command) -> ExitCode {
    match command {
        Command::Build(arguments) if arguments.watch => {
            let rebuild = || {
                let built = build(&arguments);
                let files = built.as_ref().map(|built| built.files.clone()).unwrap_or_default();
                show(built.map(Outcome::from));
                files
            };
            let error = watch::watch(|| Build::inputs(&arguments.path), rebuild);
            let _ = writeln!(io::stderr(), "error: cannot watch {}: {error}", arguments.path.display());
            ExitCode::from(2)
        }
        command => show(run(command)),
    }
}

fn show(outcome: Result<Outcome, Error>) -> ExitCode {
    match outcome {
        Ok(Outcome { results, clean }) => match io::stdout().write_all(results.as_bytes()) {
            // A reader that has seen enough is no failure.
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                let _ = writeln!(io::stderr(), "error: cannot write the results: {error}");
                ExitCode::from(2)
            }
            _ => ExitCode::from(u8::from(!clean)),
        },
        Err(error) => {
            tell("error", error.faults());
            ExitCode::from(2)
        }
    }
}

fn run(command: Command) -> Result<Outcome, Error> {
    match command {
        Command::Build(arguments) => build(&arguments).map(Outcome::from),
        Command::Check(arguments) => check(&arguments),
        Command::Init { dir, guide } => {
            let files = if guide { cetvel::init_guide(&dir) } else { cetvel::init(&dir) };
            Ok(Outcome { results: listed(&files?), clean: true })
        }
        Command::Templates { names, dir } => {
            Ok(Outcome { results: listed(&cetvel::copy_templates(&dir, &names)?), clean: true })
        }
        Command::Section(arguments) => section::section(&arguments),
        Command::Select(arguments) => select::select(&arguments),
        Command::Audit(arguments) => audit::audit(&arguments),
        Command::Buckle(arguments) => section::buckle(&arguments),
        Command::Support(support) => Ok(Outcome { results: support.text(), clean: true }),
    }
}

fn build(arguments: &BuildArguments) -> Result<Built, Error> {
    let publishing = &arguments.publishing;
    let build =
        Build::read(&arguments.path, &arguments.catalog.add_to(arguments.reading.add_to(publishing.settings())))?;
    tell_all(build.messages());
    let style = ProgressStyle::with_template("{spinner} {bar:40} {pos}/{len} profiles, {elapsed}")
        .unwrap_or_else(|_| ProgressStyle::default_bar());
    let bar = ProgressBar::no_length().with_style(style);
    bar.enable_steady_tick(std::time::Duration::from_millis(150));
    let progress = |done: usize, total: usize| {
        bar.set_length(total as u64);
        bar.set_position(done as u64);
    };
    let built =
        build.write(publishing.out.as_deref().unwrap_or(build.default_folder()), &publishing.formats(), &progress);
    bar.finish_and_clear();
    let built = built?;
    tell("warning", &built.not_covered);
    tell("warning", &built.warnings);
    Ok(built)
}

fn check(arguments: &CheckArguments) -> Result<Outcome, Error> {
    let publishing = &arguments.publishing;
    let settings = arguments.member.add_to(publishing.settings());
    let section = arguments.section.as_deref().unwrap_or_default();
    let checks = match (&arguments.file, &arguments.from) {
        (Some(file), _) => Checks::from_file(file, &settings)?,
        (None, Some(catalog)) => Checks::from_catalog(catalog, section, &settings)?,
        (None, None) => Checks::from_settings(&settings.with("section", section))?,
    };
    tell_all(checks.messages());
    let folder = destination(publishing.out.as_deref(), arguments.json);
    let files = folder.map(|folder| checks.write(folder, &publishing.formats())).transpose()?.unwrap_or_default();
    Ok(Outcome {
        results: if arguments.json { checks.to_json() + "\n" } else { checks.summary() + &listed(&files) },
        clean: checks.verdicts().iter().all(|verdict| matches!(verdict, Verdict::Adequate | Verdict::StrengthsOnly)),
    })
}

/// Where a command that can print JSON writes its files; with `--json` and no `--out`, nowhere.
fn destination(out: Option<&Path>, json: bool) -> Option<&Path> {
    out.or((!json).then_some(Path::new("output")))
}

/// A line for each file, or one for a folder of many.
fn listed(files: &[PathBuf]) -> String {
    const MANY: usize = 12;
    let lines = files.chunk_by(|a, b| a.parent() == b.parent()).map(|files| match files[0].parent() {
        Some(folder) if files.len() > MANY => format!("{} ({} files)\n", folder.display(), files.len()),
        _ => files.iter().map(|file| format!("{}\n", file.display())).collect(),
    });
    lines.collect()
}

fn tell_all(messages: &Messages) {
    tell("note", &messages.notes);
    tell("warning", &messages.warnings);
}

fn tell(kind: &str, faults: &[Fault]) {
    // If standard error is closed there is nobody to tell.
    let _ = faults.iter().try_for_each(|fault| writeln!(io::stderr(), "{kind}: {fault}"));
}
