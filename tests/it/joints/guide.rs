//! The worked examples of the application guide, run from the check files under `examples/`.

use cetvel::{Checks, Settings};
use serde_json::Value;

use crate::arithmetic::evaluate;
use crate::support::{example_files, json, number, records};

/// A step of the combination that governs, which is the one followed by the greatest ratio.
fn step(check: &Value, symbol: &str, method: &str) -> Option<f64> {
    let steps = check["steps"].as_array()?.iter();
    let steps: Vec<&Value> =
        steps.filter(|step| method.is_empty() || step.get("method").is_none_or(|own| own == method)).collect();
    let severity =
        |at: usize| steps[at..].iter().find(|step| step["symbol"] == "eta").and_then(|step| step["value"].as_f64());
    let named = (0..steps.len()).filter(|at| steps[*at]["symbol"] == symbol);
    steps[named.max_by(|a, b| severity(*a).unwrap_or(0.0).total_cmp(&severity(*b).unwrap_or(0.0)))?]["value"].as_f64()
}

fn side_of_condition(check: &Value, formula: &str) -> Option<f64> {
    let decided = check["decisions"].as_array()?.iter().filter_map(|decision| decision["found"].as_array());
    let mut sides = decided.flatten().flat_map(|comparison| [&comparison["left"], &comparison["right"]]);
    sides.find(|side| side["formula"] == formula)?["printed"].as_f64()
}

fn lookup(check: &Value, name: &str, method: &str) -> Option<f64> {
    match name.split_once([':', '=']) {
        Some(("", formula)) => side_of_condition(check, formula),
        Some(("ratio", row)) => check["ratios"][row.parse::<usize>().ok()?][method].as_f64(),
        Some((symbol, "up")) => step(check, symbol, method).map(f64::ceil),
        _ if name == "ratio" => check["ratio"][method].as_f64(),
        _ => step(check, name, method),
    }
}

fn ours(check: &Value, recipe: &str, method: &str) -> Option<f64> {
    match recipe {
        "adequate" => return Some(f64::from(check["verdict"] == "adequate")),
        "covered" => return Some(f64::from(check["verdict"] != "not-covered")),
        _ => {}
    }
    let mut arithmetic = String::new();
    for (at, piece) in recipe.split(['{', '}']).enumerate() {
        arithmetic += &if at % 2 == 0 { piece.to_owned() } else { format!("({})", lookup(check, piece, method)?) };
    }
    Some(evaluate(&arithmetic))
}

fn examples() -> Vec<Value> {
    let is_ours = |file: &std::path::PathBuf| {
        ["connections", "hollow-joints", "composite"].iter().any(|folder| file.parent().unwrap().ends_with(folder))
    };
    let files = example_files().into_iter().filter(is_ours);
    files
        .flat_map(|file| json(&Checks::from_file(&file, &Settings::new()).unwrap_or_else(|error| panic!("{error}"))))
        .collect()
}

#[test]
fn the_composite_examples_take_the_branches_that_the_guide_does() {
    let checks = examples();
    let named = |name: &str| checks.iter().find(|check| check["name"] == name).unwrap();
    for (name, symbol, equation) in [
        ("12.3", "Pno", "12.9"),
        ("12.10", "Mnx", "12.26a"),
        ("12.10", "eta_2", "12.28b"),
        ("12.11", "eta_2", "12.28a"),
    ] {
        let steps: Vec<&Value> =
            named(name)["steps"].as_array().unwrap().iter().filter(|step| step["symbol"] == symbol).collect();
        assert!(
            !steps.is_empty() && steps.iter().all(|step| step["reference"].as_str().unwrap().ends_with(equation)),
            "{name}"
        );
    }
    for name in ["12.6", "12.8", "12.9a"] {
        assert_eq!(step(named(name), "Asc", ""), Some(0.0), "{name}: the neutral axis lies in the slab");
    }
    assert!(named("12.8")["verdict"] == "inadequate" && named("12.9b")["verdict"] == "adequate");
}

#[test]
fn every_example_of_the_guide_is_reproduced_within_a_thousandth() {
    let checks = examples();
    let (rows, mut misses, mut worst) = (records("tests/data/joints/guide.csv"), Vec::new(), (0.0, String::new()));
    for row in &rows {
        let check = checks.iter().find(|check| check["name"] == row["check"].as_str()).unwrap();
        let (found, expected) = (ours(check, &row["ours"], &row["method"]), number(row, "recomputed"));
        let error =
            found.map_or(f64::INFINITY, |found| if found == expected { 0.0 } else { (found / expected - 1.0).abs() });
        let place = format!("{} {} = {}: {found:?}, expected {expected}", row["example"], row["quantity"], row["ours"]);
        if error > 1e-3 {
            misses.push(place);
        } else if error > worst.0 {
            worst = (error, place);
        }
    }
    println!("{} values; the greatest difference is {worst:?}", rows.len());
    assert!(rows.len() > 1000 && misses.is_empty(), "{}", misses.join("\n"));
}
