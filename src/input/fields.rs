//! Typed reading of a table of values. Every fault goes to the log, and a key that nobody asks for is a fault.

use std::cell::{Cell, RefCell};

use super::fault::{Fault, Log, Place};
use super::quantity;
use super::schema::{Asked, heard};
use super::tree::{Field, Node, Value};
use crate::calc::record::Domain;
use crate::calc::unit::{self, Unit};
use crate::words::fold;

/// Nothing in a structure is this large, or this small without being zero, in N and mm.
const RANGE: std::ops::RangeInclusive<f64> = 1e-12..=1e18;

/// A value on its way to being read.
#[derive(Clone, Copy)]
pub struct Given<'a> {
    pub key: &'a str,
    pub node: &'a Node,
    pub log: &'a Log,
}

impl<'a> Given<'a> {
    pub fn fault(self, message: impl std::fmt::Display) -> Fault {
        self.node.place.fault(format!("`{}` {message}", self.key))
    }

    pub fn refuse<T>(self, message: impl std::fmt::Display) -> Option<T> {
        self.log.refuse(self.fault(message))
    }

    pub fn is_table(self) -> bool {
        matches!(self.node.value, Value::Table(_))
    }

    /// Tells the schema what is wanted here.
    pub(super) fn ask(self, asked: impl FnOnce() -> Asked) {
        heard(&self.node.place, self.key, asked);
    }

    pub fn text(self) -> Option<String> {
        self.ask(|| Asked::Text);
        self.written()
    }

    fn written(self) -> Option<String> {
        match &self.node.value {
            Value::Text(text) => Some(text.clone()),
            Value::Number(number) => Some(number.to_string()),
            _ => self.refuse("must be text in quotes"),
        }
    }

    pub fn flag(self) -> Option<bool> {
        self.ask(|| Asked::Flag);
        match &self.node.value {
            Value::Flag(flag) => Some(*flag),
            Value::Text(_) => self.one_of(&[("true", true), ("false", false)]),
            _ => self.refuse("must be true or false"),
        }
    }

    pub fn choice<T: Clone>(self, options: &[(&'static str, T)]) -> Option<T> {
        self.ask(|| Asked::Choice(options.iter().map(|(name, _)| *name).collect()));
        self.one_of(options)
    }

    fn one_of<T: Clone>(self, options: &[(&'static str, T)]) -> Option<T> {
        let text = self.written()?;
        let same = |name: &str| fold(name) == fold(&text).replace([' ', '_'], "-");
        let unknown =
            || self.fault(format!("cannot be `{text}`")).suggest(&text, options.iter().map(|(name, _)| *name));
        self.log.ok(options.iter().find(|(name, _)| same(name)).map(|(_, value)| value.clone()).ok_or_else(unknown))
    }

    /// A value in N and mm, which must carry a unit of the same kind as `like`, or none if `like` is none.
    pub fn amount(self, like: Unit, domain: Domain) -> Option<f64> {
        self.ask(|| Asked::Amount(like));
        let value = match &self.node.value {
            Value::Measured(value) => *value,
            Value::Number(value) if like == unit::NONE => *value,
            Value::Number(value) => return self.log.refuse(self.unitless(&value.to_string(), like)),
            Value::Text(text) if like != unit::NONE && quantity::number(text).is_some() => {
                return self.log.refuse(self.unitless(text.trim(), like));
            }
            Value::Text(text) => {
                let read = self.log.ok(quantity::parse(text, like).map_err(|cause| self.fault(cause)))?;
                if let Some(doubt) = quantity::doubt(text) {
                    self.log.warn(self.fault(doubt));
                }
                read
            }
            _ => return self.refuse(format!("must be {}", quantity::kind(like))),
        };
        match domain {
            _ if value != 0.0 && !RANGE.contains(&value.abs()) => self.refuse("is out of any sensible range"),
            Domain::Positive if value <= 0.0 => self.refuse("must be greater than zero"),
            Domain::NotNegative if value < 0.0 => self.refuse("cannot be negative"),
            _ => Some(value),
        }
    }

    pub fn positive(self, like: Unit) -> Option<f64> {
        self.amount(like, Domain::Positive)
    }

    pub fn not_negative(self, like: Unit) -> Option<f64> {
        self.amount(like, Domain::NotNegative)
    }

    fn unitless(self, number: &str, like: Unit) -> Fault {
        self.fault("needs a unit")
            .hint(format!("write it as in \"{number} {}\", with the unit that you mean", like.plain()))
    }

    /// The items of a list; a single value is a list of one.
    pub fn items(self) -> Vec<Given<'a>> {
        self.ask(|| Asked::List);
        match &self.node.value {
            Value::List(items) => items.iter().map(|node| Given { node, ..self }).collect(),
            _ => vec![self],
        }
    }

    /// Reads every item, so that each fault is logged, and gives them only if all are sound.
    pub fn list<T>(self, read: impl FnMut(Given<'a>) -> Option<T>) -> Option<Vec<T>> {
        let items: Vec<Option<T>> = self.items().into_iter().map(read).collect();
        if items.is_empty() { self.refuse("is empty") } else { items.into_iter().collect() }
    }

    pub fn table(self) -> Option<Fields<'a>> {
        self.ask(|| Asked::Table);
        match &self.node.value {
            Value::Table(_) => Some(Fields::new(self.node, self.log)),
            _ => self.refuse("must be a table, as in { key = \"value\" }"),
        }
    }
}

/// A table being read. When it is dropped, it reports the keys that were not asked for.
pub struct Fields<'a> {
    pub place: &'a Place,
    pub log: &'a Log,
    fields: &'a [Field],
    asked: RefCell<Vec<&'static str>>,
    abandoned: Cell<bool>,
}

impl<'a> Fields<'a> {
    pub fn new(node: &'a Node, log: &'a Log) -> Self {
        let fields = if let Value::Table(fields) = &node.value { &fields[..] } else { &[] };
        Fields { place: &node.place, log, fields, asked: RefCell::default(), abandoned: Cell::new(false) }
    }

    pub fn get(&self, key: &'static str) -> Option<Given<'a>> {
        self.asked.borrow_mut().push(key);
        heard(self.place, key, || Asked::Key);
        let field = self.fields.iter().find(|field| field.key == key)?;
        Some(Given { key, node: &field.node, log: self.log })
    }

    /// One of two spellings of a key.
    pub fn either(&self, key: &'static str, other: &'static str) -> Option<Given<'a>> {
        match (self.get(key), self.get(other)) {
            (Some(_), Some(second)) => second.refuse(format!("means the same as `{key}`; give only one of them")),
            (first, second) => first.or(second),
        }
    }

    pub fn need(&self, key: &'static str) -> Option<Given<'a>> {
        self.get(key).or_else(|| self.log.refuse(self.place.fault(format!("`{key}` is missing"))))
    }

    pub fn positive(&self, key: &'static str, like: Unit) -> Option<f64> {
        self.get(key)?.positive(like)
    }

    pub fn not_negative(&self, key: &'static str, like: Unit) -> Option<f64> {
        self.get(key)?.not_negative(like)
    }

    pub fn text(&self, key: &'static str) -> Option<String> {
        self.get(key)?.text()
    }

    pub fn flag(&self, key: &'static str) -> Option<bool> {
        self.get(key)?.flag()
    }

    pub fn choice<T: Clone>(&self, key: &'static str, options: &[(&'static str, T)]) -> Option<T> {
        self.get(key)?.choice(options)
    }

    pub fn table(&self, key: &'static str) -> Option<Fields<'a>> {
        self.get(key)?.table()
    }

    /// Stops reading after a fault that leaves it unknown which keys belong here.
    pub fn abandon<T>(&self) -> Option<T> {
        self.abandoned.set(true);
        None
    }
}

impl Drop for Fields<'_> {
    fn drop(&mut self) {
        let mut asked: Vec<&str> = Vec::new();
        for key in self.asked.take() {
            asked.extend((!asked.contains(&key)).then_some(key));
        }
        for field in self.fields.iter().filter(|field| !self.abandoned.get() && !asked.contains(&field.key.as_str())) {
            let fault = field.place.fault(format!("unknown key `{}`", field.key));
            self.log.error(fault.suggest(&field.key, asked.iter().copied()));
        }
    }
}
