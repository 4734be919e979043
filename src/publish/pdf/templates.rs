//! Tera templates, whose output remembers the line that each part of it came from.

use std::io::Write;

use serde::Serialize;
use tera::{Context, ErrorKind, Tera};

use super::markup;
use crate::input::brand::{Brand, TEMPLATES};
use crate::input::fault::{Fault, Place};

/// Enclose the numbers of a template and its line. No user's text has them, since `markup::string` drops controls.
const MARK: [char; 2] = ['\u{1}', '\u{2}'];

pub struct Templates<'a> {
    tera: Tera,
    all: Vec<Template<'a>>,
}

struct Template<'a> {
    name: &'static str,
    text: &'a str,
    marked: String,
    /// `None` for a built-in one.
    own: Option<&'a Place>,
}

/// A line of a template, both counted from 0.
#[derive(Clone, Copy)]
pub struct Origin {
    template: usize,
    line: usize,
}

/// Typst source, and the offset at which each line of a template begins in it.
pub struct Rendered {
    pub text: String,
    origins: Vec<(usize, Origin)>,
}

impl Rendered {
    pub fn new(marked: &str) -> Rendered {
        let mut pieces = marked.split(MARK[0]);
        let mut found = Rendered { text: pieces.next().unwrap_or_default().to_owned(), origins: Vec::new() };
        for piece in pieces {
            let (mark, text) = piece.split_once(MARK[1]).unwrap_or(("", piece));
            if let Some((Ok(template), Ok(line))) = mark.split_once(' ').map(|(a, b)| (a.parse(), b.parse())) {
                found.origins.push((found.text.len(), Origin { template, line }));
            }
            found.text += text;
        }
        found
    }

    pub fn origin(&self, offset: usize) -> Option<Origin> {
        self.origins.iter().rfind(|(start, _)| *start <= offset).map(|(_, origin)| *origin)
    }
}

/// Marks each line after its indent, unless that would be inside a tag or would keep a tag from trimming.
fn marked(template: usize, text: &str) -> String {
    let (mut marked, mut in_tag) = (String::new(), false);
    for (number, line) in text.split_inclusive('\n').enumerate() {
        let rest = line.trim_start();
        marked += &line[..line.len() - rest.len()];
        if !in_tag && !rest.is_empty() && !["{%-", "{{-", "{#-"].iter().any(|tag| rest.starts_with(tag)) {
            marked += &format!("{}{template} {number}{}", MARK[0], MARK[1]);
        }
        marked += rest;
        let last = |signs: [&str; 3]| signs.iter().filter_map(|sign| line.rfind(sign)).max();
        let (opened, closed) = (last(["{{", "{%", "{#"]), last(["}}", "%}", "#}"]));
        in_tag = opened > closed || (in_tag && closed.is_none());
    }
    marked
}

impl<'a> Templates<'a> {
    pub fn new(brand: &'a Brand) -> Result<Templates<'a>, Fault> {
        let template = |(at, (name, built_in)): (usize, &(&'static str, &'static str))| {
            let own = brand.templates.iter().find(|(own, _)| own.name == *name);
            let text = own.map_or(*built_in, |(_, text)| text);
            Template { name, text, marked: marked(at, text), own: own.map(|(own, _)| &own.place) }
        };
        let mut templates = Templates { tera: Tera::new(), all: TEMPLATES.iter().enumerate().map(template).collect() };
        let tera = &mut templates.tera;
        // Whatever a template prints without `safe` reaches Typst as a string, never as markup.
        tera.set_escape_fn(|text: &str, output: &mut dyn Write| output.write_all(markup::string(text).as_bytes()));
        tera.autoescape_on([".typ"]);
        match tera.add_raw_templates(templates.all.iter().map(|template| (template.name, &template.marked))) {
            Ok(()) => Ok(templates),
            Err(error) => Err(templates.fault(&error)),
        }
    }

    /// Still marked, so that it can go into another template; [`Rendered::new`] finishes it.
    pub fn render(&self, name: &str, view: &impl Serialize) -> Result<String, Fault> {
        Context::from_serialize(view)
            .and_then(|context| self.tera.render(name, &context))
            .map_err(|error| self.fault(&error))
    }

    pub fn is_own(&self, origin: Origin) -> bool {
        self.all.get(origin.template).is_some_and(|template| template.own.is_some())
    }

    /// Points at `culprit` if the line has it as written.
    pub fn place(&self, origin: Origin, culprit: &str) -> Option<Place> {
        let template = self.all.get(origin.template)?;
        let line = template.text.lines().nth(origin.line).unwrap_or_default();
        let start = line.find(culprit).unwrap_or(line.len() - line.trim_start().len());
        let file =
            template.own.cloned().unwrap_or_else(|| Place::named(&format!("built-in template {}", template.name)));
        Some(file.at_line(origin.line + 1).pointing(line, line[..start].chars().count()))
    }

    fn fault(&self, error: &tera::Error) -> Fault {
        let located = || {
            let (ErrorKind::SyntaxError(report) | ErrorKind::RenderingError(report)) = error.kind() else {
                return None;
            };
            let template = self.all.iter().position(|template| template.name == report.filename())?;
            let line = report.span().start_line.saturating_sub(1);
            let marked = self.all[template].marked.lines().nth(line).unwrap_or_default();
            let culprit: String = marked.chars().skip(report.span().start_col).collect();
            Some(self.place(Origin { template, line }, &culprit)?.fault(report.message()))
        };
        located().unwrap_or_else(|| Place::named("the templates").fault(Rendered::new(&error.to_string()).text))
    }
}
