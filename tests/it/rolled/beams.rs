//! Members given as beams.

use super::{member, ratio};
use crate::support::*;

/// Table 9.1 of the application guide, to its two decimals.
#[test]
fn cb_is_that_of_the_guides_table() {
    let rows: [(usize, &[f64]); 10] = [
        (1, &[1.32]),
        (1, &[1.67, 1.67]),
        (2, &[1.14]),
        (2, &[1.67, 1.00, 1.67]),
        (3, &[1.14]),
        (3, &[1.67, 1.11, 1.11, 1.67]),
        (0, &[1.14]),
        (0, &[1.30, 1.30]),
        // The guide prints 1.45; equation 9.1 gives 1.4599.
        (0, &[1.46, 1.01, 1.46]),
        (0, &[1.52, 1.06, 1.06, 1.52]),
    ];
    for (points, expected) in rows {
        let places = |key: &str, parts: usize| {
            let list: Vec<String> = (1..parts).map(|at| format!("'{} m'", 12 * at / parts)).collect();
            if list.is_empty() { String::new() } else { format!("beam.{key} = [{}]\n", list.join(", ")) }
        };
        let load = if points == 0 { "w = '1 kN/m'" } else { "F = '1 kN'" };
        let beam = member(
            "IPE 400",
            &format!(
                "beam.span = '12 m'\n{}{}loads.YDKT.{load}",
                places("F_at", points + 1),
                places("braces", expected.len())
            ),
        );
        let steps = beam["steps"].as_array().unwrap().iter().filter(|step| step["symbol"] == "Cb");
        let found: Vec<f64> = steps.map(|step| (step["value"].as_f64().unwrap() * 100.0).round() / 100.0).collect();
        assert_eq!(found, expected);
    }
}

#[test]
fn deflection_is_checked_under_service_loads() {
    let beam = member(
        "IPE 300",
        "beam = { span = '6 m', continuous_bracing = 'top' }\nloads.G.w = '4 kN/m'\nloads.Q.w = '10 kN/m'",
    );
    let per_load = 5.0 * 6000f64.powi(4) / (384.0 * 2e5 * step(&beam, "Ix"));
    assert_close(ratio(&beam, "Deflection, total"), 14.0 * per_load / 20.0, 1e-9, "total");
    assert_close(ratio(&beam, "Deflection, variable"), 10.0 * per_load * 360.0 / 6000.0, 1e-9, "variable");
    let arm =
        member("IPE 300", "beam = { span = '3 m', left = 'fixed', right = 'free', F_at = '3 m' }\nloads.G.F = '10 kN'");
    assert_close(ratio(&arm, "Deflection"), 1e4 * 27e9 / (6e5 * step(&arm, "Ix")) / 20.0, 1e-9, "cantilever");
    assert_eq!(step(&arm, "Cb"), 1.0);
    assert_close(step(&arm, "Rmax_1"), 10.0, 1e-9, "the reaction by GKT");
}

#[test]
fn uplift_finds_the_flange_that_is_not_held() {
    let beam = member(
        "IPE 200",
        "beam = { span = '8 m', continuous_bracing = 'top' }\nloads.G.w = '1 kN/m'\nloads.W.w = '-2 kN/m'",
    );
    let free = member("IPE 200", &format!("Lb = '8 m'\nCb = {}", 12.5 / 11.0));
    assert_close(
        ratio(&beam, "Bending"),
        (1.6 * 2.0 - 0.9) * 8.0 / (0.9 * nominal(&free, "flexure_x")),
        1e-9,
        "uplift",
    );
}

#[test]
fn an_angle_under_two_loads_is_resolved_as_given_moments_are() {
    let beam = member("L 100x8", "beam.span = '4 m'\nloads.YDKT = { w = '1 kN/m', wx = '0.4 kN/m' }");
    let given = member(
        "L 100x8",
        &format!("Lb = '4 m'\nCb = {}\nloads.YDKT = {{ Mx = '2 kNm', My = '0.8 kNm' }}", 12.5 / 11.0),
    );
    assert_close(ratio(&beam, "Combined"), ratio(&given, "Combined"), 1e-9, "11.2");
}
