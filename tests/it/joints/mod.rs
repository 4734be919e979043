//! Connections, hollow-section joints and composite members.

mod composite;
mod connections;
mod guide;
mod hollow;
mod refusals;
mod tables;

use serde_json::Value;

#[track_caller]
fn available(check: &Value, action: &str, method: &str) -> f64 {
    check["strengths"][action][method].as_f64().unwrap_or_else(|| panic!("no {action}: {}", check["not_covered"]))
}

fn mentions(list: &Value, text: &str) -> bool {
    list.as_array().unwrap().iter().any(|item| item.as_str().unwrap().contains(text))
}
