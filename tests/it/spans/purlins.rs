//! `kind = "purlin"` against statics, and against members that are given the same forces.

use serde_json::Value;

use super::{Z, purlin};
use crate::support::*;

fn at_one_kn(section: &str, keys: &str, sign: &str) -> Value {
    check(&purlin(section, &format!("span = '6 m'\nloads.YDKT.line = '{sign}1 kN/m'\n{keys}")))
}

fn ratio(check: &Value, subject: &str) -> f64 {
    let mut rows = check["ratios"].as_array().unwrap().iter();
    let row = rows.find(|row| row["subject"].as_str().unwrap().starts_with(subject));
    row.unwrap_or_else(|| panic!("no {subject} in {}", check["ratios"]))["ydkt"].as_f64().unwrap()
}

fn member(section: &str, keys: &str) -> Value {
    check(&format!("section = '{section}'\nradius = '3 mm'\nsteel = 'S350GD'\n{keys}"))
}

fn worst(check: &Value) -> f64 {
    check["ratio"]["ydkt"].as_f64().unwrap()
}

#[test]
fn two_spans_are_checked_for_the_forces_over_their_middle_support() {
    let bearing = "bearing = { length = '100 mm', fastened = true";
    let found = at_one_kn(Z, &format!("system = 'two-span'\nbracing = 'continuous'\n{bearing} }}"), "");
    // qL²/8, 5qL/8 and 10qL/8.
    let forces = "loads.YDKT = { Mx = '-4.5 kNm', Vy = '3.75 kN', reaction = '7.5 kN' }";
    let inner = member(Z, &format!("Lb = '0 m'\n{bearing}, case = 'IOF' }}\n{forces}"));
    for subject in ["Bending and shear", "Bending and web crippling", "Shear", "Web crippling"] {
        let own = if subject == "Web crippling" { "Web crippling (inner" } else { subject };
        assert_close(ratio(&found, own), ratio(&inner, subject), 1e-9, subject);
    }
    let end = member(Z, &format!("{bearing}, case = 'EOF' }}\nloads.YDKT.reaction = '2.25 kN'"));
    assert_close(ratio(&found, "Web crippling (end"), worst(&end), 1e-9, "3qL/8");
    assert_close(ratio(&found, "Bending (top") / ratio(&found, "Bending (bottom"), 9.0 / 16.0, 1e-9, "9qL²/128");
}

#[test]
fn each_segment_has_its_own_cb() {
    // The middle segment of a simple span, from the parabola's quarter points.
    for (rods, length, peak_over_quarters) in [(0, 6.0, [0.75, 1.0, 0.75]), (1, 3.0, [7.0 / 16.0, 0.75, 15.0 / 16.0])] {
        let [a, b, c] = peak_over_quarters;
        let cb = 12.5 / (2.5 + 3.0 * a + 4.0 * b + 3.0 * c);
        for section in ["IPE 180", "C 180x65x20x2"] {
            let expected = member(section, &format!("Lb = '{length} m'\nCb = {cb}\nloads.YDKT.Mx = '4.5 kNm'"));
            let found = at_one_kn(section, &format!("bracing = 'rods-{rods}'"), "");
            assert_close(worst(&found), worst(&expected), 1e-9, (section, rods));
        }
    }
}

#[test]
fn pattern_loading_gives_the_textbook_moments_of_three_spans() {
    let found = at_one_kn("IPE 180", "system = 'three-span'\nbracing = 'continuous'\npattern = 1", "");
    let strength = found["strengths"]["flexure_x"]["ydkt"].as_f64().unwrap();
    assert_close(ratio(&found, "Bending (top") * strength, 0.10125 * 36.0, 1e-9, "end spans loaded");
    assert_close(ratio(&found, "Bending (bottom") * strength, 7.0 / 60.0 * 36.0, 1e-9, "two neighbours loaded");
}

#[test]
fn a_lap_draws_the_moment_that_the_force_method_gives() {
    // With EI doubled beyond x = a of a propped cantilever of unit length, the prop's force is ∫x³/2EI over ∫x²/EI.
    let a: f64 = 0.9;
    let prop = (a.powi(4) + (1.0 - a.powi(4)) / 2.0) / 8.0 / ((a.powi(3) + (1.0 - a.powi(3)) / 2.0) / 3.0);
    let found = at_one_kn(Z, "system = 'lapped-two-span'\nlap = 0.1\nbracing = 'continuous'", "");
    let strength = found["strengths"]["flexure_x"]["ydkt"].as_f64().unwrap() / 36.0;
    let (at_lap_end, shared) = (a * a / 2.0 - prop * a, (0.5 - prop) / 2.0);
    assert_close(ratio(&found, "Bending (bottom") * strength, at_lap_end.max(shared), 1e-9, "hogging");
    assert_close(ratio(&found, "Bending (top") * strength, prop * prop / 2.0, 1e-9, "sagging");
}

#[test]
fn sheeting_helps_under_uplift_only_within_the_limits_of_its_clause() {
    let sheeted = member(Z, "sheeting = { span = '6 m' }\nloads.YDKT.Mx = '-4.5 kNm'");
    assert_close(worst(&at_one_kn(Z, "bracing = 'sheeting'", "-")), worst(&sheeted), 1e-9, "R = 0.65");
    // Too thick for I6.2.1, so it is an unbraced beam.
    let thick = "Z 200x65x20x4";
    let bare = member(thick, &format!("Lb = '6 m'\nCb = {}\nloads.YDKT.Mx = '-4.5 kNm'", 12.5 / 11.0));
    assert_close(worst(&at_one_kn(thick, "bracing = 'sheeting'", "-")), worst(&bare), 1e-9, "no credit");
    let unlapped = at_one_kn(Z, "system = 'two-span'\nbracing = 'sheeting'", "-");
    assert!(unlapped["assumptions"].to_string().contains("no credit"));
}

#[test]
fn the_stiffness_of_sheeting_restrains_only_the_flange_that_it_holds() {
    let found = |kphi: &str| {
        at_one_kn("Z 240x70x15x1.5", &format!("system = 'two-span'\nbracing = 'sheeting-rods-3'\n{kphi}"), "")
    };
    let (bare, restrained) = (found(""), found("kphi = '2 kNm/rad/m'"));
    assert!(ratio(&restrained, "Bending (top") < ratio(&bare, "Bending (top"));
    assert_eq!(ratio(&restrained, "Bending (bottom"), ratio(&bare, "Bending (bottom"));
}

#[test]
fn a_z_that_nothing_holds_bends_about_its_principal_axes() {
    let beam = |bracing: &str| {
        check(&purlin(
            Z,
            &format!("span = '1 m'\nbracing = '{bracing}'\ndeflection_limit = 200\nloads.GKT.line = '1 kN/m'"),
        ))
    };
    let (free, held) = (beam("rods-0"), beam("continuous"));
    let share = 1.0 - step(&held, "Ixy").powi(2) / (step(&held, "Ix") * step(&held, "Iy"));
    assert_close(step(&free, "delta"), step(&held, "delta") / share, 1e-9, "deflection");
    assert_close(nominal(&free, "flexure_x"), share * step(&held, "Ix") / 100.0 * 350.0 / 1e6, 1e-9, "first yield");
}

#[test]
fn roof_loads_are_resolved_normal_to_the_slope() {
    let roof = "span = '5 m'\nspacing = '2 m'\nslope = '30 deg'\nbracing = 'rods-1'";
    let loads = "loads = { G.area = '0.2 kN/m2', S.area = '1 kN/m2', W.area = '-1 kN/m2' }";
    let found = check(&purlin("IPE 180", &format!("{roof}\n{loads}")));
    let (cosine, dead) = (0.75f64.sqrt(), 0.4 + step(&found, "m") * 9.81e-3);
    let vertical = 1.2 * dead + 1.6 * 2.0 * cosine;
    let steps = |symbol: &str| -> Vec<f64> {
        let own = found["steps"].as_array().unwrap().iter().filter(|step| step["symbol"] == symbol);
        own.map(|step| step["value"].as_f64().unwrap()).collect()
    };
    assert_close(steps("qu")[0], vertical * cosine, 1e-9, "1.2G + 1.6S");
    assert_close(steps("qu")[1], 1.6 * 2.0 - 0.9 * dead * cosine, 1e-9, "0.9G + 1.6W");
    assert_close(steps("Muy")[0], vertical * 0.5 * 2.5 * 2.5 / 8.0, 1e-9, "between the rods");
}

#[test]
fn what_cannot_be_checked_is_not_adequate() {
    let bears = "bracing = 'continuous'\nbearing.length = '100 mm'";
    let short_lap = "bracing = 'continuous'\nsystem = 'lapped-two-span'\nlap = '200 mm'";
    let held = "bracing = 'continuous'";
    for (section, keys) in [("L 100x10", held), ("1/2 IPE 300", held), ("UPN 200", bears), (Z, short_lap)] {
        assert_eq!(at_one_kn(section, keys, "")["verdict"], "not-covered", "{section}");
    }
}

#[test]
fn keys_that_cannot_apply_are_refused() {
    let cases = [
        ("IPE 180", "system = 'lapped-two-span'", "needs a Z section"),
        (Z, "lap = 0.1", "needs a lapped `system`"),
        (Z, "system = 'lapped-two-span'\nlap = '3 m'", "less than half the span"),
        (Z, "system = 'lapped-two-span'\nend_bay_extra = '1 mm'", "three spans or more"),
        (Z, "system = 'cantilever'\nbearing.length = '100 mm'", "built-in cantilever"),
        (Z, "pattern = 1.5", "between 0 and 1"),
        (Z, "slope = '5 deg'", "needs loads by case"),
        (Z, "deflection_limit = 200", "needs service loads"),
        (Z, "loads.GKT.area = '1 kN/m2'", "`spacing` is missing"),
    ];
    for (section, keys, message) in cases {
        let found =
            refusal(&purlin(section, &format!("span = '6 m'\nbracing = 'rods-1'\nloads.YDKT.line = '1 kN/m'\n{keys}")));
        assert!(found.contains(message), "{keys}: {found}");
    }
}
