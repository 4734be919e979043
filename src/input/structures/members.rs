//! Members whose keys come in layers, such as a group's and then their own, and whose forces come later.

use crate::calc::unit::MM;
use crate::codes::steel::Steel;
use crate::input::fault::{Log, Place};
use crate::input::fields::{Fields, Given};
use crate::input::loads::{Component, Loads};
use crate::input::member::{self, MemberInput};
use crate::input::quantity;
use crate::input::tree::{Field, Node, Value};

/// Keys that may be written as a part of the member's length.
const LENGTHS: [&str; 9] = ["L", "Lcx", "Lcy", "Lcz", "Lb", "Lm", "KxLx", "KyLy", "KtLt"];

/// The keys of a table, to be read as a member's.
#[derive(Clone, Debug)]
pub struct Keys {
    pub place: Place,
    fields: Vec<Field>,
}

/// `L`, `L/3` or `0.7L`, as a share of the length.
fn share_of_length(node: &Node) -> Option<f64> {
    let Value::Text(text) = &node.value else { return None };
    let (before, after) = text.split_once('L')?;
    let before = before.trim().trim_end_matches(['*', '×']);
    let times = if before.is_empty() { 1.0 } else { quantity::number(before)? };
    let over = if after.trim().is_empty() { 1.0 } else { quantity::number(after.trim().strip_prefix('/')?)? };
    Some(times / over).filter(|share| share.is_finite() && *share >= 0.0)
}

/// A distance along a member, which is measured from its far end if it is negative.
pub fn position(given: Given, length: f64) -> Option<f64> {
    let at = match share_of_length(given.node) {
        Some(share) => share * length,
        None => given.amount(MM, crate::calc::record::Domain::Any)?,
    };
    let at = if at < 0.0 { length + at } else { at };
    if (0.0..=length + 1.0).contains(&at) {
        Some(at.min(length))
    } else {
        given.refuse(format!("lies outside the member, which is {length:.0} mm long"))
    }
}

impl Keys {
    pub fn new(place: &Place, fields: Vec<Field>) -> Keys {
        Keys { place: place.clone(), fields }
    }

    pub fn of(given: Given) -> Option<Keys> {
        match &given.node.value {
            Value::Table(fields) => Some(Keys::new(&given.node.place, fields.clone())),
            _ => given.refuse("must be a table, as in { key = \"value\" }"),
        }
    }

    /// The `defaults` table of a check.
    pub fn defaults(check: &Fields) -> Keys {
        check.get("defaults").and_then(Keys::of).unwrap_or(Keys::new(check.place, Vec::new()))
    }

    /// The `groups` table of a check: each group's name and keys.
    pub fn groups(check: &Fields) -> Vec<(String, Keys)> {
        let groups = check.get("groups").and_then(Keys::of).map(|keys| keys.fields).unwrap_or_default();
        let group = |field: &Field| Keys::of(Given { key: &field.key, node: &field.node, log: check.log });
        groups.iter().filter_map(|field| Some((field.key.clone(), group(field)?))).collect()
    }

    /// Takes out those of `keys` that are here, as a table of their own.
    pub fn take(&mut self, keys: &[&str]) -> Node {
        let taken = self.fields.extract_if(.., |field| keys.contains(&field.key.as_str())).collect();
        Node { place: self.place.clone(), value: Value::Table(taken) }
    }

    pub fn get(&self, key: &str) -> Option<&Node> {
        self.fields.iter().find(|field| field.key == key).map(|field| &field.node)
    }

    pub fn set(&mut self, field: Field) {
        self.fields.retain(|known| known.key != field.key);
        self.fields.push(field);
    }

    /// These keys, with `other`'s in place of those that both have.
    pub fn under(&self, other: &Keys) -> Keys {
        let mut all = Keys::new(&other.place, self.fields.clone());
        other.fields.iter().for_each(|field| all.set(field.clone()));
        all
    }

    pub fn node(self) -> Node {
        Node { place: self.place, value: Value::Table(self.fields) }
    }

    /// Reads a member that is going to carry `forces`, so that the keys which they need are asked for.
    pub fn member(mut self, length: Option<f64>, forces: &[&'static str], log: &Log) -> Option<MemberInput> {
        for field in self.fields.iter_mut().filter(|field| LENGTHS.contains(&field.key.as_str())) {
            let Some(share) = share_of_length(&field.node) else { continue };
            let unknown = || {
                field.node.place.fault(format!("`{}` is a part of the member's length, which is not known", field.key))
            };
            field.node.value = Value::Measured(share * log.ok(length.ok_or_else(unknown))?);
        }
        if !forces.is_empty() {
            if let Some(loads) = self.get("loads") {
                return log.refuse(
                    loads.place.fault("`loads` cannot be given here, since the forces come from the analysis"),
                );
            }
            let table = |key: &str, value: Value| Value::Table(vec![Field::new(key, &self.place, value)]);
            let sets =
                forces.iter().map(|key| Node { place: self.place.clone(), value: table(key, Value::Measured(1.0)) });
            self.set(Field::new("loads", &self.place, table("YDKT", Value::List(sets.collect()))));
        }
        member::read(&Fields::new(&self.node(), log), None)
    }
}

/// The key under which a force of this sign is given.
pub fn key_of(component: Component, value: f64) -> &'static str {
    component.opposite.filter(|_| value < 0.0).map_or(component.key, |(key, ..)| key)
}

impl MemberInput {
    pub fn steel(&self) -> Steel {
        match self {
            MemberInput::ColdFormed(member) => member.steel,
            MemberInput::Rolled(member) => member.steel,
        }
    }

    pub fn carrying(&self, loads: Option<Loads>) -> MemberInput {
        let mut copy = self.clone();
        match &mut copy {
            MemberInput::ColdFormed(member) => member.loads = loads,
            MemberInput::Rolled(member) => member.loads = loads,
        }
        copy
    }

    /// Without loads and unable to buckle as a whole, for the strength of its section.
    pub fn as_stub(&self) -> MemberInput {
        let (mut copy, held) = (self.carrying(None), Some(member::ColumnLengths { x: 0.0, y: 0.0, twist: Some(0.0) }));
        match &mut copy {
            MemberInput::ColdFormed(member) => member.column = held,
            MemberInput::Rolled(member) => member.column = held,
        }
        copy
    }
}
