//! Designations and section properties.

use cetvel::{SectionProperties, Settings};

use crate::support::*;

fn section(name: &str) -> SectionProperties {
    SectionProperties::of(name, &Settings::new()).unwrap_or_else(|error| panic!("{error}"))
}

/// Half a unit of the last significant digit; the tables print at least three.
fn rounding(printed: &str) -> f64 {
    match printed.split_once('.') {
        Some((_, decimals)) => 0.5 * 10f64.powi(-(decimals.len() as i32)),
        None => {
            0.5 * 10f64.powi(
                (printed.len() as i32 - 3).min((printed.len() - printed.trim_end_matches('0').len()) as i32).max(0),
            )
        }
    }
}

#[test]
fn properties_agree_with_the_published_tables() {
    const COLUMNS: [(&str, &str, f64); 14] = [
        ("mass_kg_m", "mass_kg_m", 1.0),
        ("A_cm2", "A_mm2", 1e2),
        ("Ix_cm4", "Ix_mm4", 1e4),
        ("Iy_cm4", "Iy_mm4", 1e4),
        ("Imax_cm4", "I1_mm4", 1e4),
        ("Imin_cm4", "I2_mm4", 1e4),
        ("Welx_cm3", "Wex_mm3", 1e3),
        ("Wely_cm3", "Wey_mm3", 1e3),
        ("Wplx_cm3", "Wpx_mm3", 1e3),
        ("Wply_cm3", "Wpy_mm3", 1e3),
        ("J_cm4", "J_mm4", 1e4),
        ("Cw_cm6", "Cw_mm6", 1e6),
        ("xg_cm", "xg_mm", 10.0),
        ("yg_cm", "yg_mm", 10.0),
    ];
    let series = [
        ("ipe", "", 0.006),
        ("hea", "", 0.006),
        ("heb", "", 0.006),
        ("hem", "", 0.006),
        ("upe", "", 0.01),
        ("upn", "", 0.01),
        ("angle-equal", "", 0.01),
        ("angle-unequal", "", 0.01),
        ("chs", "", 0.001),
        ("shs-hot", " HF", 0.001),
        ("rhs-hot", " HF", 0.001),
        ("shs-cold", " CF", 0.001),
        ("rhs-cold", " CF", 0.001),
    ];
    let (mut compared, mut misses) = (0, Vec::new());
    for (stem, finish, allowance) in series {
        for row in records(format!("tests/data/rolled/published/{stem}.csv")) {
            let ours = section(&format!("{}{finish}", row["designation"]));
            for (column, key, scale) in COLUMNS {
                let property = column.split('_').next().unwrap();
                let Some(printed) = row.get(column).filter(|it| !it.is_empty()) else { continue };
                // Published J and Cw come from differing closed forms: those of this table are not the ones that we use.
                let allowed = match (property, stem) {
                    _ if row["suspect"].split(' ').any(|it| it == property) => continue,
                    ("J", "ipe" | "hea" | "heb" | "hem") => 0.04,
                    ("J" | "Cw", "upn") | ("Cw", "upe") => continue,
                    ("Cw", _) => 0.01,
                    ("mass", _) => f64::max(allowance, 0.005),
                    _ => allowance,
                };
                let (found, published) = (ours.get(key).unwrap() / scale, number(&row, column));
                let step = if property == "Cw" { rounding(printed).max(5.0) } else { rounding(printed) };
                if (found - published).abs() > step + allowed * published {
                    misses.push(format!("{} {column}: {found}, published {printed}", row["designation"]));
                }
                compared += 1;
            }
        }
    }
    assert!(misses.is_empty() && compared > 5000, "{compared} compared: {misses:#?}");
}

#[test]
fn a_section_is_found_however_it_is_spelled() {
    let spellings: [&[&str]; 9] = [
        &["HE 300 B", "HEB300", "HEB 300", "he300b", "HE_300_B", "HEB-300"],
        &["IPE 300", "İPE 300", "ipe300", "IPE_300"],
        &["UPN 200", "NPU 200", "npu200"],
        &["IPN 200", "NPI 200", "npı 200"],
        &["RHS 200x100x6", "Kutu 200x100x6", "RHS200*100*6,0", "RHS 200×100×6 CF", "CFRHS 200x100x6"],
        &["L 70x70x7", "L70*7", "L70X7", "Köşebent 70x70x7"],
        &["CHS 42.4x2", "D42,4*2,0", "Boru 42,4x2", "Ø42.4x2"],
        &["1/2 HE 280 B", "½ HEB280", "T HEB 280"],
        &["PL 160x14", "Levha 14x160"],
    ];
    for names in spellings {
        let inertia = |name: &str| section(name).get("Ix_mm4");
        assert!(names.iter().all(|name| inertia(name) == inertia(names[0])), "{names:?}");
    }
}

#[test]
fn a_near_miss_gets_a_suggestion() {
    for (name, expected) in [("IPE 310", "`IPE 300` or `IPE 330`"), ("HEB 305", "`HE 300 B`"), ("IPF 300", "`IPE 300`")]
    {
        let message = SectionProperties::of(name, &Settings::new()).unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
    }
}

#[test]
fn a_tube_has_the_corners_of_its_finish() {
    assert_close(section("RHS 100x50x5 CF").get("A_mm2").unwrap(), 1336.0, 5e-4, "cold-formed");
    assert_close(section("RHS 100x50x5 HF").get("A_mm2").unwrap(), 1373.0, 5e-4, "hot-finished");
    assert!(section("RHS 100x50x5").to_json().contains("2t outside"));
}
