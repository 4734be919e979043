//! Values with their places, whether from TOML, from flags or from a row of a table.

use std::path::Path;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::decode;
use super::fault::{Log, Place};

/// Of a check or project file.
const MOST_BYTES: usize = 2 << 20;

#[derive(Clone, Debug)]
pub struct Node {
    pub place: Place,
    pub value: Value,
}

#[derive(Clone, Debug)]
pub enum Value {
    Text(String),
    Number(f64),
    /// Already in N and mm: a table's cell, whose unit its column gives, or a size in a designation.
    Measured(f64),
    Flag(bool),
    List(Vec<Node>),
    Table(Vec<Field>),
}

#[derive(Clone, Debug)]
pub struct Field {
    pub key: String,
    pub place: Place,
    pub node: Node,
}

impl Field {
    pub fn new(key: &str, place: &Place, value: Value) -> Field {
        Field { key: key.to_owned(), place: place.clone(), node: Node { place: place.clone(), value } }
    }
}

impl Node {
    pub fn read(path: &Path, log: &Log) -> Option<Node> {
        Node::from_toml(&log.ok(decode::read(path))?, Place::file(path), log)
    }

    pub fn from_toml(bytes: &[u8], place: Place, log: &Log) -> Option<Node> {
        if bytes.len() > MOST_BYTES {
            return log.refuse(place.fault(format!("the file is larger than the limit of {} MB", MOST_BYTES >> 20)));
        }
        let (text, encoding) = log.ok(decode::text(bytes, &place))?;
        if encoding == encoding_rs::WINDOWS_1254.name() {
            log.note(place.fault("the file is not UTF-8, and is read as Windows-1254"));
        }
        // Text copied from a web page has no-break spaces.
        let text = text.replace('\u{a0}', " ");
        let starts = std::iter::once(0).chain(text.match_indices('\n').map(|(at, _)| at + 1)).collect();
        let source = Source { text: &text, starts, place };
        let (table, errors) = DeTable::parse_recoverable(&text);
        let mut reported = None;
        for error in &errors {
            let offset = error.span().map_or(0, |span| span.start);
            if reported.replace(source.line_of(offset)) != Some(source.line_of(offset)) {
                let fault = source.locate(offset).fault(format!("not valid TOML: {}", error.message()));
                log.error(fault.hint("text and values with units go in straight quotes, as in Lcx = \"4,5 m\""));
            }
        }
        errors.is_empty().then(|| Node { place: source.place.clone(), value: source.table(table.get_ref()) })
    }

    /// A table of `key = value` settings, where a dotted key reaches into a nested table.
    pub fn from_settings(settings: &[(String, String)]) -> Node {
        let mut root = Node { place: Place::named("the command line"), value: Value::Table(Vec::new()) };
        for (path, text) in settings {
            let place = Place::named(&if path.contains('.') { format!("--set {path}") } else { format!("--{path}") });
            let item = |text: &str| Node { place: place.clone(), value: Value::Text(text.trim().to_owned()) };
            let node = match text
                .strip_prefix('[')
                .and_then(|list| list.strip_suffix(']'))
                .filter(|_| !path.ends_with("name"))
            {
                Some(list) => Node { place: place.clone(), value: Value::List(list.split(';').map(item).collect()) },
                None => Node { place: place.clone(), value: Value::Text(text.clone()) },
            };
            root.overlay(path.rsplit('.').fold(node, |inner, key| Node {
                place: inner.place.clone(),
                value: Value::Table(vec![Field::new(key, &inner.place.clone(), inner.value)]),
            }));
        }
        root
    }

    /// Lays `other` over this: tables are merged, and anything else is replaced.
    pub fn overlay(&mut self, other: Node) {
        match (&mut self.value, other.value) {
            (Value::Table(fields), Value::Table(newer)) => {
                for field in newer {
                    match fields.iter_mut().find(|known| known.key == field.key) {
                        Some(known) => known.node.overlay(field.node),
                        None => fields.push(field),
                    }
                }
            }
            (_, value) => *self = Node { place: other.place, value },
        }
    }
}

struct Source<'a> {
    text: &'a str,
    starts: Vec<usize>,
    place: Place,
}

impl Source<'_> {
    fn line_of(&self, offset: usize) -> usize {
        self.starts.partition_point(|start| *start <= offset)
    }

    fn locate(&self, offset: usize) -> Place {
        let number = self.line_of(offset);
        let start = self.starts[number - 1];
        let line = &self.text[start..self.starts.get(number).map_or(self.text.len(), |next| next - 1)];
        let column = line.char_indices().take(256).take_while(|(at, _)| start + at < offset).count();
        self.place.at_line(number).pointing(line, column)
    }

    fn table(&self, table: &DeTable) -> Value {
        let field = |(key, value): (&Spanned<std::borrow::Cow<str>>, _)| Field {
            key: key.get_ref().to_string(),
            place: self.locate(key.span().start),
            node: self.node(value),
        };
        Value::Table(table.iter().map(field).collect())
    }

    fn node(&self, spanned: &Spanned<DeValue>) -> Node {
        let value = match spanned.get_ref() {
            DeValue::String(text) => Value::Text(text.to_string()),
            DeValue::Integer(whole) => {
                Value::Number(i64::from_str_radix(whole.as_str(), whole.radix()).map_or(f64::NAN, |whole| whole as f64))
            }
            DeValue::Float(float) => Value::Number(float.as_str().parse().unwrap_or(f64::NAN)),
            DeValue::Boolean(flag) => Value::Flag(*flag),
            DeValue::Datetime(date) => Value::Text(date.to_string()),
            DeValue::Array(items) => Value::List(items.iter().map(|item| self.node(item)).collect()),
            DeValue::Table(table) => self.table(table),
        };
        Node { place: self.locate(spanned.span().start), value }
    }
}
