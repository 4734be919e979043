//! Projects: `cetvel.toml`, and the catalogs that it covers.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use walkdir::WalkDir;

use super::brand::{Brand, Wording};
use super::catalog::Reading;
use super::cold_formed::ColdFormed;
use super::fault::{Log, Place};
use super::fields::{Fields, Given};
use super::folder::Folder;
use super::guide::Outline;
use super::tree::Node;
use super::{charts, grid, rolled, spans, sweep};
use crate::calc::unit::{self, MM};
use crate::words::{Lang, w};

pub const FILE_NAME: &str = "cetvel.toml";
pub const CATALOG_FOLDER: &str = "catalogs";

/// The newest layout of project and check files that this version reads.
const FORMAT: f64 = 1.0;

pub(super) fn read_format(fields: &Fields) {
    if let Some(given) = fields.get("format").filter(|given| given.positive(unit::NONE).is_some_and(|n| n != FORMAT)) {
        fields.log.error(given.fault(format!("must be {FORMAT}; a later format needs a newer cetvel")));
    }
}

/// The language, the title block and the look of the pages.
#[derive(Clone, Debug, Default)]
pub struct Heading {
    pub lang: Lang,
    pub project: String,
    pub author: String,
    pub checker: String,
    pub revision: String,
    pub date: String,
    /// The document's number in its publisher's register.
    pub number: String,
    /// Holds for books and data sheets; calculation sheets are always upright.
    pub landscape: bool,
    /// Whether to write PDF/A.
    pub archival: bool,
    pub brand: Arc<Brand>,
}

impl Heading {
    pub fn update(&mut self, fields: &Fields) {
        self.lang = fields.choice("lang", &Lang::CODES).unwrap_or(self.lang);
        self.archival = fields.flag("pdfa").unwrap_or(self.archival);
        if let Some(project) = fields.table("project") {
            let Heading { project: name, author, checker, revision, date, number, .. } = self;
            let keys = ["name", "author", "checker", "revision", "date", "number"];
            for (key, text) in keys.into_iter().zip([name, author, checker, revision, date, number]) {
                *text = project.text(key).unwrap_or(std::mem::take(text));
            }
        }
        if let Some(given) = fields.get("pdfa").filter(|_| self.archival && self.day().is_none()) {
            let fault = given.fault("needs the date of issue, which a PDF/A file records");
            fields.log.error(fault.hint("set `date` under [project], as in \"2026-03-31\" or \"31.03.2026\""));
        }
    }

    /// The date as year, month and day, if it is written as 2026-03-31 or 31.03.2026.
    pub fn day(&self) -> Option<(i32, u8, u8)> {
        let (year, month, day) = match self.date.trim().split(['-', '.']).collect::<Vec<_>>()[..] {
            [year, month, day] | [day, month, year] if year.len() == 4 => (year, month, day),
            _ => return None,
        };
        let (year, month, day): (i32, u8, u8) = (year.parse().ok()?, month.parse().ok()?, day.parse().ok()?);
        let is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
        let days = [31, 28 + u8::from(is_leap), 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
        (1..=*days.get(usize::from(month).checked_sub(1)?)?).contains(&day).then_some((year, month, day))
    }
}

/// Where each profile's one-page data sheet goes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum DataSheets {
    #[default]
    None,
    Files,
    /// Into the book, as well as into files.
    Book,
}

/// How one catalog is read and published. A project's settings hold for each catalog that does not replace them.
#[derive(Clone, Debug)]
pub struct Settings {
    pub heading: Heading,
    pub title: Option<String>,
    pub reading: Reading,
    pub cold_formed: ColdFormed,
    pub rolled: rolled::Options,
    pub spans: spans::Options,
    pub charts: charts::Options,
    pub compare_conventions: bool,
    pub compare_codes: bool,
    /// The chapters to publish, by the keys of their titles; all if `None`.
    pub tables: Option<Vec<&'static str>>,
    /// The profile whose sheet the catalog prints.
    pub worked: Option<String>,
    pub sheets: bool,
    pub data_sheets: DataSheets,
    /// KxLx, in mm.
    pub column_lengths: Vec<f64>,
    /// KyLy = KtLt, as fractions of KxLx.
    pub brace_fractions: Vec<f64>,
    /// Lb and N of cold-formed sections, in mm.
    pub beam_lengths: Vec<f64>,
    pub bearing_lengths: Vec<f64>,
}

impl Default for Settings {
    fn default() -> Self {
        Settings {
            heading: Heading::default(),
            title: None,
            reading: Reading::default(),
            cold_formed: ColdFormed::default(),
            rolled: rolled::Options::default(),
            spans: spans::Options::default(),
            charts: charts::Options::default(),
            compare_conventions: false,
            compare_codes: false,
            tables: None,
            beam_lengths: [0.0, 1.0, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0].map(|metres| metres * 1e3).into(),
            bearing_lengths: vec![50.0, 100.0, 150.0],
            worked: None,
            sheets: true,
            data_sheets: DataSheets::None,
            column_lengths: [0.5, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0].map(|metres| metres * 1e3).into(),
            brace_fractions: vec![0.0, 1.0 / 4.0, 1.0 / 3.0, 1.0 / 2.0, 1.0],
        }
    }
}

/// The chapters that `tables` can name.
const TABLES: [(&str, &str); 8] = [
    ("properties", w::SECTION_PROPERTIES.key),
    ("tension", w::TENSION.key),
    ("compression", w::COMPRESSION.key),
    ("flexure", w::FLEXURE.key),
    ("shear", w::SHEAR.key),
    ("web-crippling", w::WEB_CRIPPLING.key),
    ("spans", "load-tables"),
    ("charts", w::CHARTS.key),
];

impl Settings {
    fn update(&mut self, fields: &Fields) {
        self.heading.update(fields);
        self.cold_formed.update(fields);
        self.rolled.update(fields);
        self.spans.update(fields);
        self.charts.update(fields);
        self.reading.update(fields);
        self.title = fields.text("title").or(self.title.take());
        self.worked = fields.text("worked").or(self.worked.take());
        self.sheets = fields.choice("sheets", &[("all", true), ("none", false)]).unwrap_or(self.sheets);
        let places = [("none", DataSheets::None), ("files", DataSheets::Files), ("book", DataSheets::Book)];
        self.data_sheets = fields.choice("data_sheets", &places).unwrap_or(self.data_sheets);
        let orientations = [("upright", false), ("portrait", false), ("landscape", true)];
        self.heading.landscape = fields.choice("orientation", &orientations).unwrap_or(self.heading.landscape);
        self.compare_conventions = fields.flag("compare_conventions").unwrap_or(self.compare_conventions);

        self.compare_codes = fields.flag("compare_codes").unwrap_or(self.compare_codes);
        self.tables =
            fields.get("tables").and_then(|given| given.list(|table| table.choice(&TABLES))).or(self.tables.take());
        for (table, key, series) in
            [("flexure", "Lb", &mut self.beam_lengths), ("bearing", "N", &mut self.bearing_lengths)]
        {
            fields.table(table).iter().for_each(|table| replace_series(series, table.get(key), MM));
        }

        if let Some(compression) = fields.table("compression") {
            replace_series(&mut self.column_lengths, compression.get("KxLx"), MM);
            replace_series(&mut self.brace_fractions, compression.get("fractions"), unit::NONE);
        }
    }
}

/// Ascending, and each value once.
fn replace_series(series: &mut Vec<f64>, given: Option<Given>, like: unit::Unit) {
    if let Some(mut values) = given.and_then(|given| given.list(|item| item.not_negative(like))) {
        values.sort_by(f64::total_cmp);
        values.dedup();
        *series = values;
    }
}

/// A catalog file and its settings.
#[derive(Clone, Debug)]
pub struct Source {
    pub path: PathBuf,
    /// Names its output folder; the file's own name unless the project gives another.
    pub name: String,
    pub settings: Settings,
}

impl Source {
    fn new(path: PathBuf, name: Option<String>, settings: Settings) -> Source {
        let name = name.unwrap_or_else(|| path.file_stem().unwrap_or_default().to_string_lossy().into());
        Source { path, name, settings }
    }
}

/// Everything that a build publishes.
#[derive(Debug, Default)]
pub struct Project {
    /// Before any catalog has replaced them.
    pub common: Settings,
    pub sources: Vec<Source>,
    pub sweeps: Vec<sweep::Sweep>,
    /// The title of the one book that holds all the catalogs, if there is to be one.
    pub volume: Option<Wording>,
    pub guide: Option<Outline>,
}

/// A project's folder, or the one catalog file at `path`. `flags` outrank the project file.
pub fn read(path: &Path, flags: &Node, log: &Log) -> Option<Project> {
    let mut found = if path.is_dir() {
        project(path, log)?
    } else if path.file_name().is_some_and(|name| name == FILE_NAME) {
        project(path.parent().unwrap_or(Path::new("")), log)?
    } else {
        Project { sources: vec![Source::new(path.to_owned(), None, Settings::default())], ..Project::default() }
    };
    let all = found.sources.iter_mut().map(|source| &mut source.settings).chain([&mut found.common]);
    all.for_each(|settings| settings.update(&Fields::new(flags, log)));
    Some(found)
}

/// The catalogs of what [`read`] reads.
pub fn sources(path: &Path, flags: &Node, log: &Log) -> Option<Vec<Source>> {
    read(path, flags, log).map(|project| project.sources)
}

fn project(path: &Path, log: &Log) -> Option<Project> {
    let path = path.strip_prefix(".").unwrap_or(path);
    let file = path.join(FILE_NAME);
    if !file.exists() {
        let hint = "name a project's folder or a catalog file, or start a project with `cetvel init`";
        return log.refuse(Place::file(&file).fault("there is no such project file").hint(hint));
    }
    from_node(&Node::read(&file, log)?, path, log)
}

/// `root` is the project file of the folder at `path`.
pub(super) fn from_node(root: &Node, path: &Path, log: &Log) -> Option<Project> {
    let folder = log.ok(Folder::new(path))?;
    let fields = Fields::new(root, log);
    read_format(&fields);
    let mut common = Settings::default();
    common.heading.brand = Arc::new(Brand::read(&fields, &folder));
    common.update(&fields);
    let volume = fields.table("volume").and_then(|volume| Wording::read(volume.need("title")?));
    let guide = fields.get("guide").and_then(|guide| Outline::read(guide, &folder));

    let mut sources = Vec::new();
    for entry in fields.get("catalog").iter().flat_map(|list| list.items()).filter_map(Given::table) {
        let mut settings = common.clone();
        settings.update(&entry);
        let (file, name) = (entry.need("file").and_then(Given::text), entry.text("name"));
        sources.extend(file.map(|file| Source::new(folder.join(&file), name, settings)));
    }
    let listed: Vec<PathBuf> = sources.iter().filter_map(|source| source.path.canonicalize().ok()).collect();
    for path in discover(&folder.join(CATALOG_FOLDER), log) {
        if !path.canonicalize().is_ok_and(|path| listed.contains(&path)) {
            sources.push(Source::new(path, None, common.clone()));
        }
    }
    let sweeps = sweep::read(&fields, path);
    if sources.is_empty() && (volume.is_some() || (fields.get("sweep").is_none() && guide.is_none())) {
        let hint = format!("put a CSV file or a workbook in {}", folder.join(CATALOG_FOLDER).display());
        return log.refuse(root.place.fault("the project has no catalog").hint(hint));
    }
    Some(Project { common, sources, sweeps, volume, guide })
}

fn discover(folder: &Path, log: &Log) -> Vec<PathBuf> {
    let mut found = Vec::new();
    for entry in WalkDir::new(folder).follow_links(true).sort_by_file_name().into_iter().filter(|_| folder.exists()) {
        match entry {
            Err(error) => log.error(Place::file(folder).fault(format!("cannot list the folder: {error}"))),
            Ok(entry) if entry.file_type().is_dir() => {}
            Ok(entry) if entry.file_name().to_string_lossy().starts_with(['.', '~']) => {
                log.note(Place::file(entry.path()).fault("passed over: a lock file or a hidden one"));
            }
            Ok(entry) if !grid::is_table(entry.path()) => {
                log.note(Place::file(entry.path()).fault("passed over: not a CSV file or a workbook"));
            }
            Ok(entry) => found.push(entry.into_path()),
        }
    }
    found
}
