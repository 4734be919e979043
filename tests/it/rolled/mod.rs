//! Rolled, welded and hollow members.

mod beams;
mod branches;
mod guide;
mod limits;
mod sections;
mod tables;
mod verdicts;

use serde_json::Value;

/// A member of a steel with √(E/Fy) = 25, which keeps the expected values short.
fn member(section: &str, rest: &str) -> Value {
    let section = if section.starts_with('{') { section.to_owned() } else { format!("'{section}'") };
    crate::support::check(&format!(
        "section = {section}\nsteel = {{ Fy = '320 MPa', Fu = '440 MPa' }}\nwall = 'nominal'\n{rest}"
    ))
}

/// The YDKT ratio of the row whose subject starts so.
#[track_caller]
fn ratio(check: &Value, subject: &str) -> f64 {
    let mut rows = check["ratios"].as_array().unwrap().iter();
    let row = rows.find(|row| row["subject"].as_str().unwrap().starts_with(subject));
    row.unwrap_or_else(|| panic!("no {subject} in {}", check["ratios"]))["ydkt"].as_f64().unwrap()
}
