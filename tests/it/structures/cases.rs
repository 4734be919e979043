//! Reads the cases of `tests/data/structures`, and compares every figure that they expect.

use serde_json::Value;

pub struct Case {
    pub id: String,
    pub given: Value,
    expect: Value,
}

pub fn cases(file: &str, kinds: &[&str]) -> Vec<Case> {
    let all: Value =
        toml::from_str(&std::fs::read_to_string(format!("tests/data/structures/{file}.toml")).unwrap()).unwrap();
    let own = all["case"].as_array().unwrap().iter().filter(|case| kinds.iter().any(|kind| case["kind"] == *kind));
    let found: Vec<Case> = own
        .map(|case| Case {
            id: case["id"].as_str().unwrap().into(),
            given: case["given"].clone(),
            expect: case["expect"].clone(),
        })
        .collect();
    assert!(!found.is_empty(), "no case of {kinds:?} in {file}");
    found
}

pub fn case(file: &str, kind: &str, id: &str) -> Case {
    cases(file, &[kind]).into_iter().find(|case| case.id == id).unwrap()
}

pub fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

impl Case {
    pub fn number(&self, key: &str) -> f64 {
        self.given[key].as_f64().unwrap_or_else(|| panic!("{}: no {key}", self.id))
    }

    pub fn expected(&self, key: &str) -> f64 {
        self.expect[key]["recomputed"].as_f64().unwrap_or_else(|| panic!("{}: no {key}", self.id))
    }

    /// Puts each `<key>` of the given data into `text`.
    pub fn fill(&self, text: &str) -> String {
        let given = self.given.as_object().unwrap().iter();
        given.fold(text.into(), |text, (key, value)| {
            text.replace(&format!("<{key}>"), value.to_string().trim_matches('"'))
        })
    }

    /// `found` must answer for every expected key, with null for one that is not this test's to show.
    pub fn compare(&self, tolerance: f64, found: impl Fn(&str) -> Value) {
        let (mut worst, mut count) = (0.0f64, 0);
        for (key, expected) in self.expect.as_object().unwrap() {
            let (found, expected) = (found(key), &expected["recomputed"]);
            let pairs: Vec<(&Value, &Value)> = match expected {
                _ if found.is_null() => continue,
                Value::Array(all) => (0..all.len()).map(|at| (&found[at], &all[at])).collect(),
                one => vec![(&found, one)],
            };
            for (found, expected) in pairs {
                count += 1;
                let Some((found, expected)) = found.as_f64().zip(expected.as_f64()) else {
                    assert_eq!(found, expected, "{}, {key}", self.id);
                    continue;
                };
                let error = (found - expected).abs() / expected.abs().max(1e-6);
                assert!(error <= tolerance, "{}, {key}: {found}, expected {expected}", self.id);
                worst = worst.max(error);
            }
        }
        assert!(count > 0, "{}", self.id);
        println!("{}: {count} figures, within {:.4}%", self.id, 100.0 * worst);
    }
}

/// `ydkt_N_kN` as its method and the rest.
pub fn split(key: &str) -> (&str, &str) {
    key.split_once('_').filter(|(method, _)| ["ydkt", "gkt"].contains(method)).unwrap_or(("", key))
}

/// The last step with this symbol that holds for `method`.
#[track_caller]
pub fn step_of(check: &Value, method: &str, symbol: &str) -> f64 {
    let is_wanted = |step: &&Value| step["symbol"] == symbol && step.get("method").is_none_or(|own| own == method);
    let found = list(&check["steps"]).iter().rfind(is_wanted);
    let symbols =
        || list(&check["steps"]).iter().map(|step| step["symbol"].as_str().unwrap()).collect::<Vec<_>>().join(" ");
    found.unwrap_or_else(|| panic!("no {symbol} among {}; {}", symbols(), check["not_covered"]))["value"]
        .as_f64()
        .unwrap()
}

/// The step that `table`, a list of `key=symbol`, names for `key`.
#[track_caller]
pub fn mapped(check: &Value, key: &str, table: &str) -> Value {
    let (method, key) = split(key);
    let symbol = table.split_whitespace().find_map(|pair| pair.strip_prefix(key)?.strip_prefix('='));
    step_of(check, method, symbol.unwrap_or(key.split('_').next().unwrap())).into()
}

pub fn decision(check: &Value, description: &str) -> Vec<bool> {
    let own =
        list(&check["decisions"]).iter().filter(|it| it["description"].as_str().unwrap().starts_with(description));
    own.map(|it| it["holds"].as_bool().unwrap()).collect()
}
