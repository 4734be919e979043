//! What must hold for every example.

use cetvel::{Checks, Format, Settings};
use serde_json::Value;

use crate::arithmetic::evaluate;
use crate::support::{example_files, json};

/// Keys in a substituted line; a result of exactly zero may come out as round-off of its largest number.
fn assert_reproduces(line: &Value, results: &[&str], place: &str) {
    let Some(substituted) = line["substituted"].as_str() else { return };
    let keyed = evaluate(substituted);
    for result in results.iter().map(|key| line[key].as_f64().unwrap()) {
        let largest = substituted
            .split(['+', '-'])
            .filter_map(|term| term.trim_matches(['(', ')']).parse().ok())
            .fold(1.0, f64::max);
        let allowed = if result == 0.0 { 1e-9 * largest } else { 0.002 * result.abs() };
        assert!((keyed - result).abs() <= allowed, "{place}: {substituted} is {keyed}, not {result}");
    }
}

#[test]
fn every_substituted_line_gives_its_result() {
    let mut lines = 0;
    for file in example_files() {
        for check in json(&Checks::from_file(&file, &Settings::new()).unwrap_or_else(|error| panic!("{error}"))) {
            let place = format!("{}, {}", file.display(), check["name"]);
            let (steps, decisions) = (check["steps"].as_array().unwrap(), check["decisions"].as_array().unwrap());
            for step in steps {
                let given = step.get("input").or(step.get("solved")).is_some();
                assert_ne!(given, step.get("substituted").is_some(), "{place}: {step}");
                assert_reproduces(step, &["value", "printed"], &format!("{place}, {}", step["symbol"]));
                lines += 1;
            }
            let grounds = steps.iter().filter_map(|step| step["because"].as_array());
            for comparison in
                decisions.iter().filter_map(|decision| decision["found"].as_array()).chain(grounds).flatten()
            {
                let [left, right] = ["left", "right"].map(|side| {
                    assert_reproduces(&comparison[side], &["printed"], &place);
                    comparison[side]["printed"].as_f64().unwrap()
                });
                let relation = comparison["relation"].as_str().unwrap();
                let holds = (left < right && relation.contains('<'))
                    || (left > right && relation.contains('>'))
                    || (left == right && relation.contains('='));
                assert!(holds, "{place}: {comparison}");
            }
        }
    }
    assert!(lines > 500);
}

#[test]
fn no_example_is_refused_unless_its_file_says_so() {
    for file in example_files() {
        let declared = std::fs::read_to_string(&file).unwrap().matches("# Not covered").count();
        let checks = json(&Checks::from_file(&file, &Settings::new()).unwrap());
        let refused: Vec<_> = checks
            .iter()
            .filter(|check| check["verdict"] == "not-covered")
            .map(|check| &check["not_covered"])
            .collect();
        assert_eq!(refused.len(), declared, "{}: {refused:?}", file.display());
    }
}

#[test]
fn a_workbook_stores_its_results() {
    use calamine::{Data, Reader};
    let out = tempfile::tempdir().unwrap();
    for file in example_files() {
        let checks = Checks::from_file(&file, &Settings::new()).unwrap();
        let mut workbook =
            calamine::open_workbook_auto(&checks.write(out.path(), &[Format::Xlsx]).unwrap()[0]).unwrap();
        for (name, check) in workbook.sheet_names().iter().zip(json(&checks)) {
            let (cells, formulas) =
                (workbook.worksheet_range(name).unwrap(), workbook.worksheet_formula(name).unwrap());
            let steps = check["steps"].as_array().unwrap();
            assert!(formulas.used_cells().count() >= steps.iter().filter(|step| step.get("formula").is_some()).count());
            assert!(formulas.used_cells().all(|(_, _, formula)| formula.len() < 8192), "{name}: too long for Excel");
            for step in steps {
                let value = step["value"].as_f64().unwrap();
                let is_stored =
                    |cell: &Data| matches!(cell, Data::Float(stored) if (stored - value).abs() <= 1e-12 * value.abs());
                assert!(cells.used_cells().any(|(_, _, cell)| is_stored(cell)), "{name}: {step}");
            }
        }
    }
}
