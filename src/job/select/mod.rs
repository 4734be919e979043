//! `select`.

mod ranking;

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use ranking::Ranking;
use serde_json::json;

use super::{Checks, Format, Settings};
use crate::calc::Text;
use crate::check::{self, select};
use crate::document::PROGRAM;
use crate::input::catalog::Reading;
use crate::input::check_file::CheckFile;
use crate::input::fault::{Error, Log, Messages, Place};
use crate::input::select::{self as requests, Flags};
use crate::words::{Lang, w};

/// The lightest adequate sections for each check of a file.
///
/// ```
/// use std::path::Path;
///
/// let settings = cetvel::Settings::new().with("select.max_depth", "400 mm");
/// let selection = cetvel::Selection::of(Path::new("examples/selection/hall.toml"), &["hea", "heb", "ipe"], &settings)?;
/// assert!(selection.lightest().iter().all(Option::is_some));
/// # Ok::<(), cetvel::Error>(())
/// ```
#[derive(Debug)]
pub struct Selection {
    rankings: Vec<Ranking>,
    /// With the lightest section of each check that has one.
    winners: Option<Checks>,
    lang: Lang,
    messages: Messages,
}

impl Selection {
    /// Tries every section of `from` in each check of `file`. Each of `from` is a catalog file, a project's folder or
    /// the name of a built-in series, such as `heb`. `settings` outrank the keys of each check, and may also say how the
    /// catalogs are read.
    pub fn of(file: &Path, from: &[impl AsRef<Path>], settings: &Settings) -> Result<Selection, Error> {
        if from.is_empty() {
            return Err(Place::file(file).fault("no catalog is named to select from").into());
        }
        let (log, from): (_, Vec<&Path>) = (Log::default(), from.iter().map(AsRef::as_ref).collect());
        let read = requests::read(file, &from, &flags(settings), &log);
        let ((heading, requests), mut messages) = log.finish(read)?;
        let rank = |request| Ok(Ranking { trials: select::trials(&request)?, request });
        let rankings: Vec<Ranking> = requests.into_iter().map(rank).collect::<Result<_, Error>>()?;

        let (log, lang, mut checks, mut findings) = (Log::default(), heading.lang, Vec::new(), Vec::new());
        for ranking in &rankings {
            let Some(winner) = ranking.lightest() else { continue };
            let Some(input) = select::input(&ranking.request, winner, &log) else { continue };
            let mut found = check::run(&input);
            if let Some(method) = ranking.request.criteria.method {
                found.reports[0].sheet.assume(Text::fill(w::SELECT_BY_ONE_METHOD, [method.name().into()]));
            }
            found.tables.add(ranking.table());
            checks.push(input);
            findings.push(found);
        }
        let (file_of_winners, told) = log.finish(Some(CheckFile { heading, checks }))?;
        messages.warnings.extend(told.warnings);
        // A catalog is read again for each steel, and a check for its winner.
        for faults in [&mut messages.notes, &mut messages.warnings] {
            let mut seen = HashSet::new();
            faults.retain(|fault| seen.insert(fault.to_string()));
        }
        let stem = format!("{}-selection", file.file_stem().unwrap_or_default().to_string_lossy());
        let winners = (!findings.is_empty())
            .then(|| Checks::of_findings(Some(stem), file_of_winners, findings, Messages::default()));
        Ok(Selection { rankings, winners, lang, messages })
    }

    /// What there is to say about the inputs.
    pub fn messages(&self) -> &Messages {
        &self.messages
    }

    /// For each check in order, the name of its lightest adequate section, if it has one.
    pub fn lightest(&self) -> Vec<Option<&str>> {
        self.rankings.iter().map(|ranking| ranking.lightest().map(|winner| winner.name.as_str())).collect()
    }

    /// A few lines for each check.
    pub fn summary(&self) -> String {
        self.rankings.iter().map(|ranking| ranking.summary(self.lang)).collect()
    }

    /// How every section fared in every check, as `select --json` prints it.
    pub fn to_json(&self) -> String {
        let checks: Vec<_> = self.rankings.iter().map(|ranking| ranking.to_json(self.lang)).collect();
        format!("{:#}", json!({ "schema": 1, "program": PROGRAM, "checks": checks }))
    }

    /// Writes the sheets of the lightest sections and their live workbook into `folder`, and gives the paths.
    pub fn write(&self, folder: &Path, formats: &[Format]) -> Result<Vec<PathBuf>, Error> {
        self.winners.as_ref().map_or(Ok(Vec::new()), |winners| winners.write(folder, formats))
    }
}

fn flags(settings: &Settings) -> Flags {
    const HEADING: [&str; 3] = ["lang", "project", "pdfa"];
    let those = |is_wanted: &dyn Fn(&str) -> bool| {
        let pairs = settings.0.iter().filter(|(key, _)| is_wanted(key.split('.').next().unwrap_or_default()));
        Settings(pairs.cloned().collect()).node()
    };
    Flags {
        heading: those(&|key| HEADING.contains(&key)),
        catalogs: those(&|key| Reading::KEYS.contains(&key)),
        checks: those(&|key| !HEADING.contains(&key) && !Reading::KEYS.contains(&key)),
    }
}
