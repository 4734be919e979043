//! Bending, shear and web crippling against published and independently recomputed values.

use proptest::prelude::*;

use crate::support::*;

fn z90_beams(dataset: &str) -> &'static [Record] {
    static DATA: std::sync::LazyLock<std::collections::HashMap<String, Vec<Record>>> = std::sync::LazyLock::new(|| {
        let lengths = "[0m; 1m; 2m; 3m; 4m; 6m; 8m]";
        datasets(
            "catalogs/z90.csv".as_ref(),
            &[
                ("steel", "S235"),
                ("tables", "[flexure; shear; web-crippling]"),
                ("flexure.Lb", lengths),
                ("bearing.N", "100mm"),
            ],
        )
    });
    &DATA[dataset]
}

#[test]
fn z90_flexure_and_shear_match_the_recomputed_table() {
    for row in records("tests/data/z90/recomputed-flexure-shear.csv") {
        let ours = matching(z90_beams("flexure"), &row, &[("Lb_mm", "KyLy_mm")]);
        for column in ["Fcre_MPa", "Fn_MPa", "Se_mm3", "Mne_kNm", "Mnl_kNm", "Mnd_kNm", "Mn_kNm"]
            .into_iter()
            .filter(|column| !row[*column].is_empty())
        {
            assert_close(number(ours, column), number(&row, column), 1e-3, (&row, column));
        }
        assert_close(number(ours, "ydkt_kNm"), 0.9 * number(&row, "Mn_kNm"), 1e-3, &row);
        let shear = matching(z90_beams("shear"), &row, &[]);
        assert_close(number(shear, "Vn_kN"), number(&row, "Vn_kN"), 1e-3, &row);
        assert_close(number(shear, "gkt_kN"), number(&row, "Vn_kN") / 1.6, 1e-3, &row);
    }
}

#[test]
fn z90_web_crippling_matches_the_recomputed_table() {
    for row in records("tests/data/z90/recomputed-web-crippling.csv") {
        let ours = z90_beams("web-crippling")
            .iter()
            .find(|ours| ["name", "case", "fastened"].iter().all(|key| ours[*key] == row[*key]))
            .unwrap();
        assert_close(number(ours, "Pn_kN"), number(&row, "Pn_kN"), 1e-3, &row);
        assert_eq!(ours["outside_limits"] == "true", !row["outside"].is_empty(), "{row:?}");
        let (phi, omega) =
            if row["outside"].is_empty() { (number(&row, "phi"), number(&row, "Omega")) } else { (0.8, 2.0) };
        assert_close(number(ours, "ydkt_kN"), phi * number(&row, "Pn_kN"), 1e-3, &row);
        assert_close(number(ours, "gkt_kN"), number(&row, "Pn_kN") / omega, 1e-3, &row);
    }
}

pub fn first(check: &serde_json::Value, symbol: &str) -> f64 {
    check["steps"].as_array().unwrap().iter().find(|step| step["symbol"] == symbol).expect(symbol)["value"]
        .as_f64()
        .unwrap()
}

#[test]
fn the_design_manuals_beams_are_reproduced() {
    let rows = records("tests/data/manual-examples.csv");
    let beams: Vec<&Record> =
        rows.iter().filter(|row| row["origin"].contains("II-") && !row["origin"].contains("III-")).collect();
    assert_eq!(beams.len(), 14);
    for row in beams {
        let found =
            check(&(manual_member(row) + "Lb = '0 m'\nbearing = { length = '5 in', case = 'IOF', fastened = true }"));
        let value = match row["quantity"].as_str() {
            "A" => first(&found, "A") / INCH.powi(2),
            "Ix" => first(&found, "Ix") / INCH.powi(4),
            "Sx" => first(&found, "Wex") / INCH.powi(3),
            "Se" => first(&found, "We") / INCH.powi(3),
            "Lcrd" => first(&found, "Lcrd") / INCH,
            "kfe" => first(&found, "k_phi_fe") / (1e3 * KIP),
            "kwe" => first(&found, "k_phi_we") / (1e3 * KIP),
            "kfg" => first(&found, "k_tilde_phi_fg") / INCH.powi(2),
            "kwg" => first(&found, "k_tilde_phi_wg") / INCH.powi(2),
            "Fcrd" => first(&found, "Fcrd") / KSI,
            "Mnl" => first(&found, "Mnl") / (KIP * INCH / 1e3),
            "Vn" => nominal(&found, "shear_y") / KIP,
            "Va" => nominal(&found, "shear_y") / KIP / 1.6,
            _ => nominal(&found, "web_crippling") / KIP,
        };
        assert_close(value, number(row, "published"), 5e-3, row);
    }
}

#[test]
fn the_withdrawn_standards_match_the_thesis() {
    let cases: toml::Table = std::fs::read_to_string("tests/data/cases-legacy-c-beams.toml").unwrap().parse().unwrap();
    let float = |value: &toml::Value| value.as_float().or(value.as_integer().map(|whole| whole as f64)).unwrap();
    let mut compared = 0;
    for case in cases["case"].as_array().unwrap() {
        let (given, code) = (
            |key: &str, or: f64| case["given"].get(key).map_or(or, float),
            case["kind"].as_str().unwrap().trim_end_matches("-shear"),
        );
        let sizes =
            [("H", "H_mm", 0.0), ("B", "B_mm", 70.0), ("C", "D_mm", 25.0), ("t", "t_mm", 0.0), ("R", "R_mm", 0.0)];
        let sizes = sizes.map(|(key, theirs, or)| format!("{key} = '{} mm'", given(theirs, or))).join(", ");
        let hole = case["given"]
            .get("circular_hole_mm")
            .map(|depth| format!("holes = {{ depth = '{depth} mm', spacing = '1 m' }}"))
            .unwrap_or_default();
        let found = check(&format!(
            "code = '{code}'\nsection = {{ shape = 'C', {sizes} }}\nsteel.Fy = '{} MPa'\n{hole}",
            given("Fy_MPa", 0.0)
        ));
        assert!(found["warnings"][0].as_str().unwrap().contains("is withdrawn"));
        // The lip of case B fails the standard's own test, which the thesis skipped.
        assert_eq!(found["verdict"] == "not-covered", case["id"].as_str() == Some("B"), "{}", case["id"]);
        for (key, expected) in case["expect"].as_table().unwrap() {
            let value = match key.as_str() {
                "Mn_kNm" if found["verdict"] == "not-covered" => step(&found, "Mem") / 0.6,
                "Mn_kNm" => nominal(&found, "flexure_x"),
                "phiMn_kNm" => step(&found, "Mdx"),
                "Mn_over_Omega_kNm" | "Ma_kNm" if found["verdict"] != "not-covered" => step(&found, "Mgx"),
                "Vn_kN" if code == "aisi-1996" => step(&found, "Vw"),
                "Vn_kN" | "Vn1_kN" => nominal(&found, "shear_y"),
                "Va_kN" => step(&found, "Vgy"),
                "Se_mm3" => step(&found, "We"),
                "Ix_mm4" => step(&found, "Ie"),
                "ycg_mm" => step(&found, "ze"),
                "b_mm" => step(&found, "be_f"),
                "ds_mm" => step(&found, "ds"),
                "qs" => step(&found, "qs"),
                _ => continue,
            };
            assert_close(value, float(&expected["recomputed"]), 1e-3, (&case["id"], key));
            compared += 1;
        }
    }
    assert!(compared > 90, "{compared}");
}

pub const C200: &str = "section = 'C 200x65x20x2'\nradius = '3 mm'\nsteel = 'S350GD'\n";

pub fn ratio_of(check: &serde_json::Value, subject: &str) -> f64 {
    let row =
        check["ratios"].as_array().unwrap().iter().find(|row| row["subject"].as_str().unwrap().starts_with(subject));
    row.unwrap_or_else(|| panic!("no {subject} in {} {}", check["ratios"], check["not_covered"]))["ydkt"]
        .as_f64()
        .unwrap()
}

pub fn design(check: &serde_json::Value, action: &str) -> f64 {
    check["strengths"][action]["ydkt"].as_f64().unwrap()
}

#[test]
fn forces_interact_as_chapter_h_says() {
    let member = format!(
        "{C200}Lcx = '4 m'\nLcy = '1 m'\nLcz = '1 m'\nLb = '0 m'\nbearing = {{ length = '100 mm', case = 'IOF' }}\n"
    );
    let found = check(&format!(
        "{member}loads.YDKT = {{ compression = '30 kN', Mx = '4 kNm', My = '-0.3 kNm', Vy = '20 kN', reaction = '8 kN' }}"
    ));
    let [column, strong, weak] = ["compression", "flexure_x", "flexure_y"].map(|action| design(&found, action));
    assert_close(ratio_of(&found, "Compression and bending"), 30.0 / column + 4.0 / strong + 0.3 / weak, 1e-9, "H1.2");
    let section = first(&found, "Mnl");
    assert_close(
        ratio_of(&found, "Bending and shear"),
        (4.0 / (0.9 * section)).hypot(20.0 / design(&found, "shear_y")),
        1e-9,
        "H2",
    );
    assert_close(
        ratio_of(&found, "Bending and web"),
        (0.91 * 8.0 / nominal(&found, "web_crippling") + 4.0 / section) / (1.33 * 0.9),
        1e-9,
        "H3",
    );

    let amplified = check(&format!(
        "{member}analysis = 'first-order'\nCmx = 0.95\nloads.YDKT = {{ compression = '60 kN', Mx = '2 kNm' }}"
    ));
    let euler = std::f64::consts::PI.powi(2) * 203_000.0 * first(&found, "Ix") / 4000f64.powi(2) / 1e3;
    assert_close(
        ratio_of(&amplified, "Compression and bending"),
        60.0 / column + 0.95 / (1.0 - 60.0 / euler) * 2.0 / strong,
        1e-9,
        "B1",
    );
    assert_eq!(
        check(&format!("{member}analysis = 'first-order'\nloads.YDKT = {{ compression = '900 kN', Mx = '2 kNm' }}"))["verdict"],
        "inadequate"
    );

    let tie = check(&format!("{member}loads.YDKT = {{ tension = '100 kN', Mx = '4 kNm' }}"));
    assert_close(design(&tie, "tension"), 0.75 * 420.0 * first(&tie, "A") / 1e3, 1e-9, "D");
    assert_close(
        ratio_of(&tie, "Tension and bending"),
        100.0 / design(&tie, "tension") + 4.0 / (0.9 * 350.0 * first(&tie, "Wex") / 1e6),
        1e-9,
        "H1.1",
    );
}

#[test]
fn a_hole_outside_its_limits_names_the_limit() {
    for (holes, load, limit) in [
        (
            "depth = '150 mm', spacing = '900 mm'",
            "Vy = '1 kN'",
            "Hole-to-web ratio is outside the limit of AISI S100-16 G3",
        ),
        (
            "depth = '70 mm', length = '100 mm', spacing = '900 mm'",
            "Mx = '1 kNm'",
            "Hole depth is outside the limit of AISI S100-16 App. 1.1.3",
        ),
        (
            "depth = '40 mm', length = '100 mm', spacing = '400 mm'",
            "compression = '1 kN'",
            "Hole spacing (centre to centre) is outside",
        ),
        ("depth = '195 mm', spacing = '900 mm'", "tension = '1 kN'", "The hole lies within its flat: not met"),
    ] {
        let found = check(&format!(
            "{C200}Lcx = '1 m'\nLcy = '1 m'\nLb = '1 m'\nholes = {{ {holes} }}\nloads.G = {{ {load} }}"
        ));
        assert!(
            found["verdict"] == "not-covered" && found["not_covered"][0].as_str().unwrap().contains(limit),
            "{}",
            found["not_covered"]
        );
    }
}

#[test]
fn sheeting_gives_the_factors_of_chapter_i() {
    let purlin = "section = 'Z 200x65x20x2'\nradius = '3 mm'\nsteel = 'S350GD'\nLcx = '6 m'\nLcy = '6 m'\n";
    let found = check(&format!("{purlin}sheeting = {{ span = '6 m', insulation = '100 mm', fastener = '32.5 mm' }}"));
    assert_close(nominal(&found, "flexure_x_negative"), 0.65 * 0.96 * first(&found, "Mnl"), 1e-9, "I6.2.1");
    let coefficients =
        (0.79 * 0.5 + 0.54) * (1.17 * 0.0394 * 2.0 + 0.93) * (0.0394 * (2.5 * 65.0 - 1.63 * 200.0) + 22.8);
    assert_close(step(&found, "Pns"), coefficients * first(&found, "A") * 203_000.0 / 29_500.0 / 1e3, 1e-9, "I6.2.3");
    let long = check(&format!("{purlin}sheeting.span = '11 m'\nloads.W.Mx = '-1 kNm'"));
    assert!(long["not_covered"][0].as_str().unwrap().contains("Span is outside the limit of AISI S100-16 I6.2.1"));
}

#[test]
fn a_pair_has_twice_the_braced_strength_and_needs_close_connectors() {
    let member = |rest: &str| check(&format!("{C200}Lb = '0 m'\n{rest}"));
    let (one, two) =
        (member("Lcx = '0 m'\nLcy = '0 m'"), member("Lcx = '0 m'\nLcy = '0 m'\nback_to_back.spacing = '300 mm'"));
    for action in ["tension", "compression", "flexure_x", "shear_y"] {
        assert_close(nominal(&two, action), 2.0 * nominal(&one, action), 1e-9, action);
    }
    let column = |spacing: &str| {
        member(&format!("Lcx = '3 m'\nLcy = '3 m'\nback_to_back.spacing = '{spacing}'\nloads.G.compression = '10 kN'"))
    };
    let close = column("500 mm");
    assert_close(
        step(&close, "lambda_m"),
        (3000.0 / step(&close, "iy_2")).hypot(500.0 / first(&close, "iy")),
        1e-9,
        "I1.2-1",
    );
    assert_eq!((&close["verdict"], &column("1500 mm")["verdict"]), (&"adequate".into(), &"inadequate".into()));
}

#[test]
fn cold_work_counts_only_in_a_section_that_does_not_buckle() {
    let stub = |section: &str| {
        check(&format!(
            "section = '{section}'\nradius = '4 mm'\nsteel = 'S235'\ncold_work = true\nLcx = '0 m'\nLcy = '0 m'"
        ))
    };
    let (stocky, slender) = (stub("C 80x50x20x4"), stub("C 200x65x20x1.5"));
    let (ratio, corners) = (360.0 / 235.0_f64, 4.0 * std::f64::consts::FRAC_PI_2 * 6.0 * 4.0 / first(&stocky, "A"));
    let average = corners * (3.69 * ratio - 0.819 * ratio * ratio - 1.79) * 235.0 + (1.0 - corners) * 235.0;
    assert_close(nominal(&stocky, "compression"), average * first(&stocky, "A") / 1e3, 1e-9, "Fya");
    assert!(
        step(&slender, "Fn") == 235.0
            && slender["assumptions"].to_string().contains("Cold work of forming is not taken")
    );
}

#[test]
fn tubes_follow_their_own_clauses() {
    let pipe =
        check("code = 'aisi'\nsection = 'CHS 200x2'\nwall = 'nominal'\nsteel = 'S355'\nLcx = '0 m'\nLcy = '0 m'");
    assert_close(
        nominal(&pipe, "flexure_x"),
        (0.970 + 0.020 * (203_000.0 / 355.0) / 100.0) * 355.0 * first(&pipe, "Wex") / 1e6,
        1e-9,
        "F2.3",
    );
    assert_close(
        nominal(&pipe, "compression"),
        (0.037 / (100.0 * 355.0 / 203_000.0) + 0.667) * first(&pipe, "A") * 0.355,
        1e-9,
        "E3.1.1.1",
    );

    let boxed =
        check("code = 'aisi'\nsection = 'RHS 200x200x3'\nwall = 'nominal'\nsteel = 'S355'\nLcx = '0 m'\nLcy = '0 m'");
    let lambda = (355.0 / (4.0 * 183_473.4 * (3.0f64 / 188.0).powi(2))).sqrt();
    let lost = 4.0 * 3.0 * 188.0 * (1.0 - (1.0 - 0.22 / lambda) / lambda);
    assert_close(nominal(&boxed, "compression"), (first(&boxed, "A") - lost) * 0.355, 1e-6, "box");
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_longer_beam_is_never_stronger(section in crate::aisi_columns::section(), length in 0.0..6000.0, more in 1.0..3000.0, moment in prop::sample::select(vec![1, -1])) {
        let strength = |length: f64| nominal(&check(&format!("{section}Lb = '{length} mm'\nloads.G.Mx = '{moment} kNm'")), "flexure_x");
        prop_assert!(strength(length + more) <= strength(length) * (1.0 + 1e-9));
    }

    #[test]
    fn bending_about_y_has_a_strength_no_greater_than_yield(section in crate::aisi_columns::section(), moment in prop::sample::select(vec![1, -1])) {
        let found = check(&format!("{section}Lb = '1 m'\nloads.G.My = '{moment} kNm'"));
        prop_assert!(nominal(&found, "flexure_y") <= first(&found, "Wey") * first(&found, "Fy") / 1e6 * (1.0 + 1e-9));
    }
}
