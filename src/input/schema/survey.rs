//! Finds every key of a kind of file: reads examples, then offers each key and each choice that the reader asked about.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::path::{Path, PathBuf};

use serde_json::{Value as Json, json};

use super::Asked;
use crate::calc::unit;
use crate::input::fault::{Log, Place};
use crate::input::tree::{Field, Node, Value};

thread_local! {
    static HEARD: RefCell<Option<Vec<(String, Asked)>>> = const { RefCell::new(None) };
}

/// In a survey the place of a value is its path, such as `/check@member/loads/G`. A list's items share its path.
pub fn heard(place: &Place, key: &str, asked: impl FnOnce() -> Asked) {
    HEARD.with_borrow_mut(|heard| {
        let Some(heard) = heard else { return };
        match (place.to_string(), asked()) {
            (table, Asked::Key) => heard.push((format!("{table}/{key}"), Asked::Key)),
            // A value that was worked out from another one stands in that one's place, under its own key.
            (path, asked) => heard.extend((key_of(&path) == key).then_some((path, asked))),
        }
    });
}

pub fn key_of(path: &str) -> &str {
    path.rsplit('/').next().and_then(|last| last.split('@').next()).unwrap_or_default()
}

/// What is known of one path.
#[derive(Debug, Default)]
pub struct Entry {
    pub asked: Vec<Asked>,
    /// The JSON types that the examples give it, which tell of readers that look at a value without asking.
    pub seen: BTreeSet<&'static str>,
}

pub type Survey = BTreeMap<String, Entry>;

/// Each example comes with the folder that its files are found from.
pub fn survey(mut examples: Vec<(Json, PathBuf)>, read: impl Fn(&Node, &Path, &Log)) -> Survey {
    let mut found = Survey::new();
    for (example, _) in &examples {
        see(&node(example, ""), &mut found);
    }
    // A key is tried in the first example that shows it, and short ones are quick to read.
    examples.sort_by_cached_key(|(example, _)| example.to_string().len());
    let mut queue = VecDeque::from(examples);
    while let Some((document, folder)) = queue.pop_front() {
        HEARD.set(Some(Vec::new()));
        read(&node(&document, ""), &folder, &Log::default());
        for (path, asked) in HEARD.take().into_iter().flatten().filter(|(path, _)| is_surveyed(path)) {
            let known = &mut found.entry(path.clone()).or_default().asked;
            if known.contains(&asked) {
                continue;
            }
            // Each kind has examples of its own.
            let is_kind = path.starts_with("/check@") && path.matches('/').count() == 2 && key_of(&path) == "kind";
            for offer in offers(&asked).into_iter().filter(|_| !is_kind) {
                let mut changed = document.clone();
                set(&mut changed, &path.split('/').skip(1).map(key_of).collect::<Vec<_>>(), &offer);
                queue.push_back((changed, folder.clone()));
            }
            known.push(asked);
        }
    }
    found
}

/// The check inside a sweep is left to the schema of check files.
fn is_surveyed(path: &str) -> bool {
    path.starts_with('/') && !path.starts_with("/sweep/check/")
}

fn offers(asked: &Asked) -> Vec<Json> {
    match asked {
        Asked::Key => vec![json!("?"), json!({})],
        Asked::Flag => vec![json!(true), json!(false)],
        Asked::Choice(options) => options.iter().map(|option| json!(option)).collect(),
        Asked::Amount(unit::NONE) => vec![json!(1)],
        Asked::Amount(unit) => vec![json!(format!("1 {}", unit.plain()))],
        Asked::Text | Asked::List | Asked::Table => Vec::new(),
    }
}

fn set(document: &mut Json, path: &[&str], value: &Json) {
    match (document, path) {
        (document, []) => *document = value.clone(),
        (Json::Array(items), _) => items.iter_mut().for_each(|item| set(item, path, value)),
        (Json::Object(table), [key, rest @ ..]) => set(table.entry(*key).or_insert(json!({})), rest, value),
        _ => {}
    }
}

fn node(value: &Json, path: &str) -> Node {
    let path = match value {
        Json::Object(_) if path == "/check" => format!("{path}@{}", value["kind"].as_str().unwrap_or("member")),
        _ => path.to_owned(),
    };
    let field = |(key, value): (&String, &Json)| {
        let node = node(value, &format!("{path}/{key}"));
        Field { key: key.clone(), place: node.place.clone(), node }
    };
    let value = match value {
        Json::Object(table) => Value::Table(table.iter().map(field).collect()),
        Json::Array(items) => Value::List(items.iter().map(|item| node(item, &path)).collect()),
        Json::Bool(flag) => Value::Flag(*flag),
        Json::String(text) => Value::Text(text.clone()),
        number => Value::Number(number.as_f64().unwrap_or_default()),
    };
    Node { place: Place::named(&path), value }
}

fn see(node: &Node, found: &mut Survey) {
    let kind = match &node.value {
        Value::Text(_) => "string",
        Value::Number(_) | Value::Measured(_) => "number",
        Value::Flag(_) => "boolean",
        Value::List(items) => {
            items.iter().for_each(|item| see(item, found));
            "array"
        }
        Value::Table(fields) => {
            fields.iter().for_each(|field| see(&field.node, found));
            "object"
        }
    };
    found.entry(node.place.to_string()).or_default().seen.insert(kind);
}
