//! Properties and compression against published and independently recomputed values; see `tests/data/README.md`.

use cetvel::SectionProperties;
use proptest::prelude::*;

use crate::support::*;

#[test]
fn z90_properties_match_the_recomputed_ones() {
    let expected = records("tests/data/z90/recomputed-properties.csv");
    assert_eq!((expected.len(), z90("properties").len()), (60, 90));
    let same = ["mass_kg_m", "A_mm2", "Ix_mm4", "Iy_mm4", "Ixy_mm4", "I1_mm4", "I2_mm4", "J_mm4", "Cw_mm6"]
        .map(|key| (key, key));
    let renamed = [
        ("ix_mm", "rx_mm"),
        ("iy_mm", "ry_mm"),
        ("i2_mm", "r2_mm"),
        ("io_mm", "ro_mm"),
        ("Wex_mm3", "Sx_mm3"),
        ("Wey_mm3", "Sy_mm3"),
    ];
    let effective = [
        ("b_web_mm", "b_web_Fy_mm"),
        ("b_flange_mm", "b_flange_Fy_mm"),
        ("ds_mm", "ds_Fy_mm"),
        ("Ae_mm2", "Ae_Fy_mm2"),
    ];
    let distortional = [("Lcrd_mm", "Lcrd_P_mm"), ("Fcrd_MPa", "Fcrd_P_MPa")];
    let round =
        datasets("catalogs/z90.csv".as_ref(), &[("steel", "S235"), ("convention", "round"), ("tables", "properties")])
            .remove("properties")
            .unwrap();
    for row in &expected {
        for (rows, columns) in [
            (z90("properties"), &same[..]),
            (z90("properties"), &renamed),
            (z90("effective"), &effective),
            (z90("distortional"), &distortional),
            (&round, &[("Cw_mm6", "Cw_round_mm6")]),
        ] {
            for (ours, theirs) in columns {
                assert_close(number(matching(rows, row, &[]), ours), number(row, theirs), 1e-3, (&row["name"], ours));
            }
        }
        assert_close(
            -number(matching(z90("properties"), row, &[]), "alpha_deg"),
            number(row, "alpha_deg"),
            1e-3,
            &row["name"],
        );
    }
}

#[test]
fn z90_properties_match_the_printed_table_4_3() {
    let sizes = records("catalogs/z90.csv");
    for row in records("tests/data/z90/printed-4.3.csv") {
        let ours = |key: &str| number(matching(z90("properties"), &row, &[]), key);
        for (column, found) in [
            ("G_kg_m", ours("mass_kg_m")),
            ("A_mm2", ours("A_mm2")),
            ("Ix_1e6mm4", ours("Ix_mm4") / 1e6),
            ("Wx_1e3mm3", ours("Wex_mm3") / 1e3),
            ("ix_mm", ours("ix_mm")),
            ("Iy_1e6mm4", ours("Iy_mm4") / 1e6),
            // The thesis divides by B, though the extreme fibre is at B − t/2.
            ("Wy_1e3mm3", ours("Iy_mm4") / number(matching(&sizes, &row, &[]), "B") / 1e3),
            ("iy_mm", ours("iy_mm")),
            ("J_1e3mm4", ours("J_mm4") / 1e3),
            ("Cw_1e9mm6", ours("Cw_mm6") / 1e9),
        ] {
            let (printed, decimals) = (number(&row, column), row[column].split('.').nth(1).map_or(0, str::len));
            assert!(
                (found - printed).abs() <= 0.5 * 0.1f64.powi(decimals as i32) + 5e-4 * printed,
                "{} {column}: {found}",
                row["name"]
            );
        }
    }
}

#[test]
fn z90_compression_matches_the_recomputed_table() {
    let expected = records("tests/data/z90/recomputed-compression.csv");
    assert_eq!((expected.len(), z90("compression").len()), (2400, 4500));
    for row in &expected {
        let ours = matching(z90("compression"), row, &[("KxLx_mm", "KxLx_mm"), ("KyLy_mm", "KyLy_mm")]);
        for column in ["Pne_kN", "Pnl_kN", "Pnd_kN", "Pn_kN"] {
            assert_close(number(ours, column), number(row, column), 1e-3, (row, column));
        }
        assert_close(number(ours, "ydkt_kN"), 0.85 * number(row, "Pn_kN"), 1e-3, row);
        assert_close(number(ours, "gkt_kN"), number(row, "Pn_kN") / 1.8, 1e-3, row);
        let distortional = number(row, "Pnd_kN") < number(row, "Pnl_kN");
        assert_eq!(ours["governing"] == "distortional-buckling", distortional, "{row:?}");
    }
}

#[test]
fn the_design_manuals_sections_and_columns_are_reproduced() {
    let mut compared = 0;
    for row in records("tests/data/manual-examples.csv") {
        let lengths = match row["given"].as_str() {
            "" => "",
            "KxLx=120 KyLy=KtLt=60 kphi=0.0957" => "Lcx = '120 in'\nLcy = '60 in'\nLcz = '60 in'\nkphi = '0.0957 kip'",
            "KxLx=300 KyLy=KtLt=0" => "Lcx = '300 in'\nLcy = '0 in'\nLcz = '0 in'",
            _ => continue,
        };
        let (symbol, unit) = match row["quantity"].as_str() {
            "A" => ("A", INCH.powi(2)),
            symbol @ ("Ix" | "Iy" | "Ixy" | "J") => (symbol, INCH.powi(4)),
            "Cw" => ("Cw", INCH.powi(6)),
            "rx" => ("ix", INCH),
            "Sx" => ("Wex", INCH.powi(3)),
            "Lcrd" => ("Lcrd", INCH),
            symbol @ ("Fcre" | "Fn" | "Fcrd") => (symbol, KSI),
            symbol @ ("Pne" | "Pnd") => (symbol, KIP),
            _ => continue,
        };
        let found = step(&check(&(manual_member(&row) + lengths)), symbol) / unit;
        assert_close(found, number(&row, "published"), 5e-3, &row);
        assert_close(found, number(&row, "recomputed"), 1e-3, &row);
        compared += 1;
    }
    assert_eq!(compared, 17);
}

#[test]
fn an_element_is_fully_effective_just_up_to_its_stated_stress() {
    let row = z90("effective").iter().find(|row| row["name"] == "Z 140*70*16*1,2").unwrap();
    // 0.673² k π² E (t/w)² / (12 (1 − μ²)), with k = 4 and w = 140 − 2 (3 + 1.2).
    assert_close(number(row, "f_web_MPa"), 0.673f64.powi(2) * 4.0 * 183_473.4 * (1.2f64 / 131.6).powi(2), 1e-6, "web");
    for (column, effective, flat) in [("f_flange_MPa", "be_f", "w"), ("f_lip_MPa", "ds", "d")] {
        for (factor, whole) in [(0.99, true), (1.01, false)] {
            let member = "section = 'Z 140x70x16x1.2'\nradius = '3 mm'\nLcx = '0 m'\nLcy = '0 m'";
            let found = check(&format!("{member}\nsteel.Fy = '{} MPa'", factor * number(row, column)));
            let first = |symbol: &str| {
                found["steps"].as_array().unwrap().iter().find(|step| step["symbol"] == symbol).unwrap()["value"]
                    .clone()
            };
            assert_eq!(first(effective) == first(flat), whole, "{column} × {factor}");
        }
    }
}

#[test]
fn a_zero_or_missing_lip_gives_a_plain_channel() {
    let of = |name: &str| SectionProperties::of(name, &settings(&[("radius", "3 mm")])).unwrap().get("A_mm2").unwrap();
    let expected = 2.0 * (90.0 + 2.0 * 45.0 + std::f64::consts::PI * 4.0);
    assert_close(of("C 100x50x0x2"), expected, 1e-12, "zero");
    assert_close(of("C 100x50x2"), expected, 1e-12, "missing");
    let found = check("section = 'C 100x50x0x2'\nradius = '3 mm'\nsteel = 'S235'\nLcx = '0 m'\nLcy = '0 m'");
    assert_close(step(&found, "Fcrl_f"), 0.43 * 183_473.4 * (2.0f64 / 45.0).powi(2), 1e-6, "unstiffened flange");
}

prop_compose! {
    pub fn section()(shape in prop::sample::select(vec!["C", "Z"]), depth in 80..400, width in 45..100, lip in prop_oneof![Just(0), 13..24],
                 other in prop_oneof![Just(0), 1..12], angle in prop_oneof![Just(90), 45..90], thickness in 1.0..4.0, fy in 220..500) -> String {
        let sizes = format!("H = '{depth} mm', B = '{width} mm', B2 = '{} mm', C = '{lip} mm', t = '{thickness:.2} mm'", width + other);
        format!("section = {{ shape = '{shape}', {sizes}, R = '3 mm', lip_angle = '{angle} deg' }}\nsteel.Fy = '{fy} MPa'\n")
    }
}

fn column(section: &str, [x, y, z]: [f64; 3]) -> serde_json::Value {
    check(&format!("{section}Lcx = '{x} mm'\nLcy = '{y} mm'\nLcz = '{z} mm'"))
}

fn lengths() -> impl Strategy<Value = [f64; 3]> {
    prop::array::uniform3(prop_oneof![1 => Just(0.0), 4 => 100.0..8000.0])
}

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn a_longer_column_is_never_stronger(section in section(), lengths in lengths(), axis in 0..3usize, more in 1.0..3000.0) {
        let mut longer = lengths;
        longer[axis] += more;
        let [short, long] = [lengths, longer].map(|lengths| nominal(&column(&section, lengths), "compression"));
        prop_assert!(long <= short * (1.0 + 1e-9), "{long} > {short}");
    }

    #[test]
    fn both_methods_come_from_one_nominal_strength(section in section(), lengths in lengths()) {
        let found = column(&section, lengths);
        let mut warnings = found["warnings"].as_array().unwrap().iter().map(|warning| warning.as_str().unwrap());
 let outside = warnings.any(|warning| warning.contains("B4.1-1") && !warning.contains("in bending"));
        let ((phi, omega), strength) = (if outside { (0.80, 2.00) } else { (0.85, 1.80) }, &found["strengths"]["compression"]);
        assert_close(strength["ydkt"].as_f64().unwrap(), phi * nominal(&found, "compression"), 1e-12, "YDKT");
        assert_close(strength["gkt"].as_f64().unwrap(), nominal(&found, "compression") / omega, 1e-12, "GKT");
    }

    #[test]
    fn nearly_equal_flanges_buckle_as_equal_ones_do(z in any::<bool>(), lengths in lengths()) {
        let section = |bottom: &str| {
            let shape = if z { "Z" } else { "C" };
            format!("section = {{ shape = '{shape}', H = '200 mm', B = '60 mm', B2 = '{bottom} mm', C = '18 mm', t = '2 mm', R = '3 mm' }}\nsteel = 'S355'\n")
        };
        let [equal, unequal] = ["60", "60.0001"].map(|bottom| nominal(&column(&section(bottom), lengths), "compression"));
        assert_close(unequal, equal, 1e-4, lengths);
    }
}
