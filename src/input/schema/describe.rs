//! A survey as a JSON Schema.

use serde_json::{Map, Value as Json, json};

use super::Asked;
use super::survey::{Survey, key_of};
use crate::calc::unit;
use crate::input::quantity;

/// The text of the schema: a line for each definition, so that a change shows as a short difference.
pub fn schema(title: &str, survey: &Survey) -> String {
    let mut writer = Writer { survey, definitions: Map::new() };
    let root = writer.table("").expect("a file has keys");
    let definitions: Vec<String> =
        writer.definitions.iter().map(|(name, schema)| format!("{}: {schema}", json!(name))).collect();
    format!(
        "{{\n\"$schema\": \"http://json-schema.org/draft-07/schema#\",\n\"title\": {},\n\"allOf\": [{root}],\n\"definitions\": {{\n{}\n}}\n}}\n",
        json!(title),
        definitions.join(",\n")
    )
}

struct Writer<'a> {
    survey: &'a Survey,
    definitions: Map<String, Json>,
}

impl Writer<'_> {
    /// A reference to `schema`, which is defined once however often it is used.
    fn define(&mut self, name: &str, schema: Json) -> Json {
        let known = self.definitions.iter().find(|(_, known)| **known == schema).map(|(name, _)| name.clone());
        let name = known.unwrap_or_else(|| {
            let name = name.trim_matches('/').replace(|letter: char| !letter.is_ascii_alphanumeric(), ".");
            let name = if name.is_empty() { "file".into() } else { name };
            assert!(self.definitions.insert(name.clone(), schema).is_none(), "{name} is defined twice");
            name
        });
        json!({ "$ref": format!("#/definitions/{name}") })
    }

    fn table(&mut self, path: &str) -> Option<Json> {
        let is_inside =
            |own: &&String| own.rsplit_once('/').is_some_and(|(table, key)| table == path && !key.contains('@'));
        let (keys, others): (Vec<&String>, Vec<&String>) =
            self.survey.keys().filter(is_inside).partition(|own| self.survey[*own].asked.contains(&Asked::Key));
        let properties: Map<String, Json> = keys.iter().map(|own| (key_of(own).into(), self.value(own))).collect();
        let table = json!({ "type": "object", "properties": properties, "additionalProperties": !others.is_empty() });
        (!keys.is_empty()).then(|| self.define(path, table))
    }

    /// A table whose `kind` decides its keys.
    fn kinds(&mut self, path: &str) -> Option<Json> {
        let kind_of =
            |own: &String| Some(own.strip_prefix(path)?.strip_prefix('@').filter(|it| !it.contains('/'))?.to_owned());
        let kinds: Vec<String> = self.survey.keys().filter_map(kind_of).collect();
        let case = |kind: &String| {
            let required: &[&str] = if kind == "member" { &[] } else { &["kind"] };
            let test = json!({ "properties": { "kind": { "const": kind } }, "required": required });
            json!({ "if": test, "then": self.table(&format!("{path}@{kind}")) })
        };
        let cases: Vec<Json> = kinds.iter().map(case).collect();
        let table = json!({ "type": "object", "properties": { "kind": { "enum": kinds } }, "allOf": cases });
        (!kinds.is_empty()).then(|| self.define(path, table))
    }

    fn value(&mut self, path: &str) -> Json {
        let entry = &self.survey[path];
        let (mut forms, mut options, mut types) = (Vec::new(), Vec::new(), entry.seen.clone());
        let (mut is_text, mut is_list) = (false, types.remove("array"));
        for asked in &entry.asked {
            match asked {
                Asked::Key => {}
                Asked::Text => is_text = true,
                Asked::List => is_list = true,
                Asked::Flag => _ = types.insert("boolean"),
                Asked::Table => _ = types.insert("object"),
                Asked::Choice(own) => options.extend(own.iter().copied()),
                Asked::Amount(unit::NONE) => {
                    forms.push(
                        self.define("number", json!({ "type": ["number", "string"], "pattern": "^[-+0-9., /]+$" })),
                    );
                    types.remove("number");
                }
                Asked::Amount(unit) => {
                    let amount = json!({ "type": "string", "description": quantity::kind(*unit), "examples": [format!("1 {}", unit.plain())] });
                    forms.push(self.define(&format!("unit {}", self.definitions.len()), amount));
                }
            }
        }
        options.sort_unstable();
        options.dedup();
        if !options.is_empty() {
            forms.push(self.define(&format!("{path} choices"), json!({ "enum": options })));
        }
        if !forms.is_empty() {
            types.remove("string");
        }
        types.extend(is_text.then_some("string"));
        if let Some(table) = self.kinds(path).or_else(|| self.table(path)) {
            types.remove("object");
            forms.push(table);
        }
        forms.extend(types.into_iter().map(|name| json!({ "type": name })));
        forms.dedup();
        match (forms.len(), is_list) {
            (0, _) => json!({}),
            (1, false) => forms.remove(0),
            (_, false) => json!({ "anyOf": forms }),
            (_, true) => {
                let items = [&forms[..], &[json!({ "type": "array" })]].concat();
                forms.insert(0, json!({ "type": "array", "items": { "anyOf": items } }));
                json!({ "anyOf": forms })
            }
        }
    }
}
