//! The worked examples of the ÇYTHYE application guide.

use cetvel::Checks;
use serde_json::Value;

use crate::support::*;

/// `path` is a place in the JSON, the greatest of the `ratios` whose subject starts so, or the symbol of a step. A symbol
/// recurs for each method, combination and segment, so the nearest is taken.
fn ours(check: &Value, path: &str, expected: f64) -> Option<f64> {
    let list = |key: &str| check[key].as_array().unwrap().iter();
    match path.split('/').collect::<Vec<_>>()[..] {
        ["ratios", subject, method] => {
            let rows = list("ratios").filter(|row| row["subject"].as_str().unwrap().starts_with(subject));
            rows.filter_map(|row| row[method].as_f64()).reduce(f64::max)
        }
        [symbol] => {
            let values =
                list("steps").filter(|step| step["symbol"] == symbol).filter_map(|step| step["value"].as_f64());
            values.min_by(|a, b| (a - expected).abs().total_cmp(&(b - expected).abs()))
        }
        _ => check.pointer(&format!("/{path}"))?.as_f64(),
    }
}

/// Each row of `guide.csv` with our relative difference from it.
fn differences(with_properties: bool) -> Vec<(Record, f64)> {
    let (rows, mut found) = (records("tests/data/rolled/guide.csv"), Vec::new());
    for file in ["tension", "compression", "flexure", "shear", "combined"] {
        let text = std::fs::read_to_string(format!("examples/checks/cythye-members/{file}.toml")).unwrap();
        let lines: Vec<&str> = text.lines().filter(|line| with_properties || !line.starts_with("properties")).collect();
        let checks = Checks::from_toml(&lines.join("\n"), &settings(&[("lang", "en")]));
        let checks = json(&checks.unwrap_or_else(|error| panic!("{error}")));
        for row in rows.iter().filter(|row| row["file"] == file) {
            let check = checks.iter().find(|check| check["name"] == row["check"].as_str()).unwrap();
            let expected = number(row, "recomputed");
            found.push((
                row.clone(),
                ours(check, &row["ours"], expected).map_or(f64::INFINITY, |value| value / expected - 1.0),
            ));
        }
    }
    assert_eq!(found.len(), rows.len());
    let worst = found.iter().max_by(|a, b| a.1.abs().total_cmp(&b.1.abs())).unwrap();
    println!(
        "{} values; the worst is {:+.3}%, {} of {}",
        found.len(),
        100.0 * worst.1,
        worst.0["quantity"],
        worst.0["check"]
    );
    found
}

fn beyond(found: &[(Record, f64)], limit: f64) -> Vec<String> {
    let misses = found.iter().filter(|(_, difference)| difference.abs() > limit);
    misses
        .map(|(row, difference)| format!("{} {} {:+.1}%", row["check"], row["quantity"], 100.0 * difference))
        .collect()
}

#[test]
fn every_example_is_reproduced_with_its_own_properties() {
    assert_eq!(beyond(&differences(true), 0.001), [""; 0]);
}

#[test]
fn every_example_is_reproduced_from_its_designation() {
    // The guide's J of example 8.6 leaves out the fillet, and the radii of the angle of example 9.18 are not built in.
    let exceptions = ["8.6 Fez_MPa +10.5%", "8.6 Fe_flexural_torsional_MPa +1.8%", "9.18 ratio_C_YDKT -1.1%"];
    assert_eq!(beyond(&differences(false), 0.01), exceptions);
}
