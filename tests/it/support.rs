use std::collections::HashMap;
use std::path::{Path, PathBuf};

use cetvel::{Build, Checks, Format, Settings};
use proptest::test_runner::{Config, RngSeed};
use serde_json::Value;

pub type Record = HashMap<String, String>;

pub const INCH: f64 = 25.4;
pub const KIP: f64 = 4.448_221_615;
pub const KSI: f64 = 6.894_757_293;

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2026), failure_persistence: None, ..Config::default() }
}

pub fn settings(pairs: &[(&str, &str)]) -> Settings {
    pairs.iter().fold(Settings::new(), |all, (key, value)| all.with(key, value))
}

pub fn records(path: impl AsRef<Path>) -> Vec<Record> {
    csv::Reader::from_path(path).unwrap().deserialize().map(Result::unwrap).collect()
}

pub fn number(record: &Record, column: &str) -> f64 {
    record[column].parse().unwrap_or_else(|_| panic!("{column} of {record:?}"))
}

#[track_caller]
pub fn assert_close(found: f64, expected: f64, tolerance: f64, what: impl std::fmt::Debug) {
    assert!((found - expected).abs() <= tolerance * expected.abs(), "{what:?}: {found}, expected {expected}");
}

pub fn json(checks: &Checks) -> Vec<Value> {
    serde_json::from_str::<Value>(&checks.to_json()).unwrap()["checks"].as_array().unwrap().clone()
}

/// The JSON of one check, given without its `[[check]]` line, in English.
pub fn check(toml: &str) -> Value {
    let checks = Checks::from_toml(&format!("[[check]]\n{toml}"), &settings(&[("lang", "en")]));
    json(&checks.unwrap_or_else(|error| panic!("{error}"))).remove(0)
}

pub fn refusal(toml: &str) -> String {
    Checks::from_toml(&format!("[[check]]\n{toml}"), &Settings::new()).expect_err(toml).to_string()
}

/// The last step with this symbol.
#[track_caller]
pub fn step(check: &Value, symbol: &str) -> f64 {
    let found = check["steps"].as_array().unwrap().iter().rfind(|step| step["symbol"] == symbol);
    found.unwrap_or_else(|| panic!("no step {symbol} in {}", check["name"]))["value"].as_f64().unwrap()
}

#[track_caller]
pub fn nominal(check: &Value, action: &str) -> f64 {
    check["strengths"][action]["nominal"].as_f64().unwrap_or_else(|| panic!("no {action}: {}", check["not_covered"]))
}

pub fn example_files() -> Vec<PathBuf> {
    let entries = walkdir::WalkDir::new("examples/checks").sort_by_file_name().into_iter().flatten();
    let files: Vec<PathBuf> =
        entries.filter(|entry| entry.file_type().is_file()).map(|entry| entry.into_path()).collect();
    assert!(!files.is_empty());
    files
}

/// Every dataset of a catalog, by name.
pub fn datasets(catalog: &Path, pairs: &[(&str, &str)]) -> HashMap<String, Vec<Record>> {
    let out = tempfile::tempdir().unwrap();
    let build = Build::read(catalog, &settings(pairs)).unwrap_or_else(|error| panic!("{error}"));
    let files = build.write(out.path(), &[Format::Csv], &|_, _| ()).unwrap().files;
    files.iter().map(|file| (file.file_stem().unwrap().to_string_lossy().into(), records(file))).collect()
}

pub fn z90(dataset: &str) -> &'static [Record] {
    static DATA: std::sync::LazyLock<HashMap<String, Vec<Record>>> = std::sync::LazyLock::new(|| {
        datasets(Path::new("catalogs/z90.csv"), &[("steel", "S235"), ("tables", "[properties; compression]")])
    });
    &DATA[dataset]
}

/// The row with the name of `like`, and with its numbers in the paired columns.
#[track_caller]
pub fn matching<'a>(rows: &'a [Record], like: &Record, columns: &[(&str, &str)]) -> &'a Record {
    let same =
        |row: &Record| columns.iter().all(|(ours, theirs)| (number(row, ours) - number(like, theirs)).abs() < 0.01);
    rows.iter().find(|row| row["name"] == like["name"] && same(row)).unwrap_or_else(|| panic!("no row like {like:?}"))
}

/// The keys of a check for a row of `manual-examples.csv`.
pub fn manual_member(row: &Record) -> String {
    let size = |key: &str| format!("{key} = '{} in'", row[&format!("{key}_in")]);
    let sizes = ["H", "B", "C", "t", "R"].map(size).join(", ");
    let (shape, angle, fy) = (&row["shape"], &row["lip_angle_deg"], &row["Fy_ksi"]);
    format!(
        "section = {{ shape = '{shape}', {sizes}, lip_angle = '{angle} deg' }}\nsteel = {{ Fy = '{fy} ksi', E = '29500 ksi', G = '11300 ksi' }}\n"
    )
}
