//! `[guide]` in a project: the outline of a design guide, and the check files that its examples come from.

use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use super::brand::Wording;
use super::check_file::{self, CheckInput};
use super::fault::{Log, Place};
use super::fields::{Fields, Given};
use super::folder::Folder;
use super::grid;
use super::tree::{Node, Value};
use crate::calc::unit;
use crate::words::Lang;

/// Read when `checks` names nothing else.
const CHECK_FOLDER: &str = "checks";

#[derive(Clone, Debug)]
pub struct Outline {
    pub title: Wording,
    pub subtitle: Option<Wording>,
    pub chapters: Vec<Chapter>,
    /// Files and folders, as the project names them.
    pub checks: Vec<PathBuf>,
    /// The checks whose sketches stand on the cover.
    pub cover: Vec<Mention>,
    /// Headings that every example leaves out, and those whose steps it gives as results only.
    pub omit: Vec<Mention>,
    pub brief: Vec<Mention>,
    /// Names in the check files, and how each edition prints them.
    pub names: Vec<(String, Wording)>,
    pub publish_catalogs: bool,
}

/// A name that can be looked up only when the checks have been run.
#[derive(Clone, Debug)]
pub struct Mention {
    pub name: String,
    pub place: Place,
}

#[derive(Clone, Debug)]
pub struct Chapter {
    /// From the top of the project's folder.
    pub file: Wording,
    /// `None` if the file has its own heading.
    pub title: Option<Wording>,
    pub label: Option<String>,
    /// Appendices start again from 1, which is A.
    pub number: u32,
    pub appendix: bool,
    pub new_page: bool,
}

/// One check of a file.
#[derive(Clone, Debug)]
pub struct Listed {
    /// The file's path without its ending, with `/` between the parts.
    pub file: String,
    /// As the file has it, whatever the edition.
    pub name: String,
    pub input: CheckInput,
}

impl Outline {
    pub fn read(given: Given, folder: &Folder) -> Option<Outline> {
        let fields = given.table()?;
        let mentions = |key| {
            let mention = |given: Given| Some(Mention { name: given.text()?, place: given.node.place.clone() });
            fields.get(key).and_then(|list| list.list(mention)).unwrap_or_default()
        };
        let path = |given: Given| match folder.join(&given.text()?) {
            path if path.exists() => Some(path),
            path => given.refuse(format!("names {}, which does not exist", path.display())),
        };
        let checks = match fields.get("checks") {
            Some(list) => list.items().into_iter().filter_map(path).collect(),
            None => [folder.join(CHECK_FOLDER)].into_iter().filter(|usual| usual.is_dir()).collect(),
        };
        Some(Outline {
            title: fields.need("title").and_then(Wording::read).unwrap_or_default(),
            subtitle: fields.get("subtitle").and_then(Wording::read),
            chapters: fields.need("chapter").and_then(|list| chapters(list, folder)).unwrap_or_default(),
            checks,
            cover: mentions("cover"),
            omit: mentions("omit"),
            brief: mentions("brief"),
            names: fields.get("names").and_then(names).unwrap_or_default(),
            publish_catalogs: fields.flag("publish_catalogs").unwrap_or(true),
        })
    }

    /// Every check of every file, each file once.
    pub fn read_checks(&self, lang: Lang, log: &Log) -> Vec<Listed> {
        let (mut seen, mut listed) = (Vec::new(), Vec::new());
        for path in self.checks.iter().flat_map(|path| check_files(path, log)) {
            let real = path.canonicalize().unwrap_or(path.clone());
            if !seen.contains(&real) {
                listed.extend(self.read_file(&path, lang, log).unwrap_or_default());
                seen.push(real);
            }
        }
        listed
    }

    fn read_file(&self, path: &Path, lang: Lang, log: &Log) -> Option<Vec<Listed>> {
        let (no_flags, stem) = (Node::from_settings(&[]), path.file_stem().unwrap_or_default().to_string_lossy());
        let read = if grid::is_table(path) {
            check_file::from_schedule(path, &stem, &no_flags, log)
        } else {
            let mut root = Node::read(path, log)?;
            self.translate(&mut root, lang);
            check_file::read(&root, path.parent().unwrap_or(Path::new("")), &no_flags, log)
        };
        let file = path.with_extension("").to_string_lossy().replace('\\', "/");
        let listed =
            |input: CheckInput| Listed { file: file.clone(), name: self.original(&input.name, lang).into(), input };
        Some(read?.checks.into_iter().map(listed).collect())
    }

    /// The name in the files of what this edition calls `printed`.
    pub fn original<'a>(&'a self, printed: &'a str, lang: Lang) -> &'a str {
        self.names.iter().find(|(_, wording)| wording.text(lang) == printed).map_or(printed, |(name, _)| name)
    }

    /// Groups and the like are named by keys as well as by values.
    fn translate(&self, node: &mut Node, lang: Lang) {
        let replace = |text: &mut String| {
            if let Some((_, wording)) = self.names.iter().find(|(name, _)| name == text) {
                *text = wording.text(lang).to_owned();
            }
        };
        match &mut node.value {
            Value::Text(text) => replace(text),
            Value::List(items) => items.iter_mut().for_each(|item| self.translate(item, lang)),
            Value::Table(fields) => fields.iter_mut().for_each(|field| {
                replace(&mut field.key);
                self.translate(&mut field.node, lang);
            }),
            _ => {}
        }
    }
}

fn chapters(list: Given, folder: &Folder) -> Option<Vec<Chapter>> {
    let file = |given: Given| folder.named(&given.text()?, given);
    let (mut last, mut in_appendices) = (0, false);
    list.list(|given| {
        let fields: Fields = given.table()?;
        let appendix = fields.flag("appendix").unwrap_or(false);
        if appendix != in_appendices {
            (last, in_appendices) = (0, true);
        }
        if in_appendices && !appendix {
            fields.log.error(fields.place.fault("a chapter cannot follow an appendix"));
        }
        let number = fields.get("number").and_then(|given| match given.positive(unit::NONE)? {
            number if number.fract() != 0.0 || number > 999.0 => given.refuse("must be a whole number up to 999"),
            number if number as u32 <= last => given.refuse(format!("must be above {last}, the number before it")),
            number => Some(number as u32),
        });
        let number = number.unwrap_or(last + 1);
        last = number;
        let label = fields.get("label").and_then(|given| {
            let is_plain = |text: &String| text.chars().all(|it| it.is_alphanumeric() || "-_".contains(it));
            let plain = given.text().filter(|text| !text.is_empty() && is_plain(text));
            plain.or_else(|| given.refuse("must be letters, digits, - and _"))
        });
        let title = fields.get("title").and_then(Wording::read);
        if label.is_some() && fields.get("title").is_none() {
            fields.log.error(fields.place.fault("`label` needs a `title`").hint("or label the heading in the file"));
        }
        let new_page = fields.flag("new_page").unwrap_or(true);
        Some(Chapter {
            file: Wording::read_with(fields.need("file")?, file)?,
            title,
            label,
            number,
            appendix,
            new_page,
        })
    })
}

/// `"Kolon" = { en = "Column" }`; an edition that is not given keeps the name.
fn names(given: Given) -> Option<Vec<(String, Wording)>> {
    let Value::Table(entries) = &given.node.value else { return given.table().map(|_| Vec::new()) };
    let mut names: Vec<(String, Wording)> = Vec::new();
    for entry in entries {
        let fields = Given { key: &entry.key, node: &entry.node, log: given.log }.table()?;
        let wording = Wording::new(|lang| fields.text(lang.code()).unwrap_or(entry.key.clone()));
        let is_like = |known: &Wording| Lang::CODES.iter().any(|(_, lang)| known.text(*lang) == wording.text(*lang));
        if let Some((other, _)) = names.iter().find(|(_, known)| is_like(known)) {
            given.log.error(entry.place.fault(format!("`{}` would be printed as `{other}` is", entry.key)));
        }
        names.push((entry.key.clone(), wording));
    }
    Some(names)
}

/// The file itself, or the TOML files under a folder.
fn check_files(path: &Path, log: &Log) -> Vec<PathBuf> {
    if !path.is_dir() {
        return vec![path.to_owned()];
    }
    let is_check_file = |entry: &walkdir::DirEntry| {
        let name = entry.file_name().to_string_lossy();
        name.ends_with(".toml") && !name.starts_with(['.', '~']) && name != super::project::FILE_NAME
    };
    let listing = |error| Place::file(path).fault(format!("cannot list the folder: {error}"));
    let entries = WalkDir::new(path).follow_links(true).sort_by_file_name().into_iter();
    entries.filter_map(|entry| log.ok(entry.map_err(listing))).filter(is_check_file).map(|it| it.into_path()).collect()
}
