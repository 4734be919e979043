//! Load combinations, and the ways in which a check must not end in "adequate".

use crate::support::*;

/// The thesis's worked column: φPn = 250.29 kN and Pn/Ω = 163.59 kN, recomputed.
const COLUMN: &str =
    "section = 'Z 300*88*26*4'\nradius = '3 mm'\nsteel = 'S235'\nLcx = '2 m'\nLcy = '2 m'\nLcz = '2 m'\n";

fn loaded(loads: &str) -> serde_json::Value {
    check(&format!("{COLUMN}[check.loads]\n{loads}"))
}

#[test]
fn the_governing_combination_is_found_for_each_method() {
    for (loads, ydkt, gkt) in [
        ("G.compression = '100 kN'", 1.4 * 100.0, 100.0),
        (
            "G.compression = '40 kN'\nQ.compression = '60 kN'\nS.compression = '30 kN'",
            48.0 + 96.0 + 15.0,
            40.0 + 0.75 * 90.0,
        ),
        ("G.compression = '40 kN'\nQ.compression = '10 kN'\nW.compression = '50 kN'", 48.0 + 10.0 + 80.0, 90.0),
        // A live load that relieves is left out.
        ("G.compression = '40 kN'\nS.compression = '50 kN'\nQ.tension = '5 kN'", 48.0 + 80.0, 90.0),
        // An earthquake acts both ways.
        ("G.compression = '80 kN'\nE.tension = '50 kN'", 96.0 + 50.0, 80.0 + 35.0),
    ] {
        let found = loaded(loads);
        assert_close(found["ratio"]["ydkt"].as_f64().unwrap(), ydkt / 250.2907, 1e-5, loads);
        assert_close(found["ratio"]["gkt"].as_f64().unwrap(), gkt / 163.5887, 1e-5, loads);
        assert_eq!(found["verdict"], "adequate");
    }
}

#[test]
fn either_method_can_make_a_member_inadequate() {
    assert_eq!(check(COLUMN)["verdict"], "strengths-only");
    assert_eq!(loaded("G.compression = '170 kN'")["verdict"], "inadequate");
    assert_eq!(loaded("YDKT = [{ compression = '100 kN' }, { compression = '251 kN' }]")["verdict"], "inadequate");
    let one_method = loaded("YDKT.compression = '250 kN'");
    assert!(one_method["verdict"] == "adequate" && one_method["ratio"]["gkt"].is_null());
}

#[test]
fn a_force_without_a_rule_is_not_covered() {
    let found = loaded("G = { compression = '10 kN', torsion = '0.1 kNm' }");
    assert_eq!(found["verdict"], "not-covered");
    assert!(found["not_covered"][0].as_str().unwrap().contains("Torsion"));
}

#[test]
fn outside_its_limits_a_section_gets_the_fallback_factors_or_is_refused() {
    let member = |section: &str| {
        check(&format!(
            "section = '{section}'\nradius = '3 mm'\nsteel = 'S350GD'\nLcx = '1 m'\nLcy = '1 m'\nloads.G.compression = '1 kN'"
        ))
    };
    let wide = member("C 200x120x12x1");
    assert!(wide["warnings"][0].as_str().unwrap().contains("Flange width-to-thickness ratio is outside Table B4.1-1"));
    assert_close(
        wide["strengths"]["compression"]["gkt"].as_f64().unwrap(),
        nominal(&wide, "compression") / 2.0,
        1e-12,
        "Ω",
    );

    let long_lip = member("C 120x40x28x1");
    assert!(
        long_lip["verdict"] == "not-covered" && long_lip["not_covered"][0].as_str().unwrap().contains("Table 1.3-1")
    );
}
