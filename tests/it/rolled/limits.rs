//! Strength is continuous where the code's formulas are, and never rises with length.

use proptest::prelude::*;

use super::member;
use crate::support::*;

/// What the code's rounded coefficients leave between two branches.
const ROUNDING: f64 = 0.004;

#[test]
fn strength_is_continuous_from_one_class_to_the_next() {
    type Section = fn(f64) -> String;
    let flange: Section = |ratio| format!("I 420x{}x10x10", 20.0 * ratio);
    let web: Section = |ratio| format!("I {}x300x5x20", 5.0 * ratio + 40.0);
    let box_flange: Section = |ratio| format!("RHS 150x{}x5", 5.0 * ratio + 15.0);
    let box_web: Section = |ratio| format!("RHS {}x100x5", 5.0 * ratio + 15.0);
    let pipe: Section = |ratio| format!("CHS {}x4", 4.0 * ratio);
    let stem: Section = |ratio| format!("T {}x160x10x12", 10.0 * ratio);
    let leg: Section = |ratio| format!("L {0}x{0}x7", 7.0 * ratio);
    let (kc, shear) = (4.0 / 40f64.sqrt(), |kv: f64| 25.0 * kv.sqrt());
    // Three limits have a step in the code itself: 0.70 Fy to 0.69 Fy for a flange about y, 0.655 Fy to 0.650 Fy for a
    // stem, and 0.865 Fy to 0.857 Fy for a leg.
    let limits = [
        (flange, "flexure_x", 9.5, ROUNDING),
        (flange, "flexure_x", 0.95 * 25.0 * (kc / 0.7).sqrt(), ROUNDING),
        (flange, "flexure_y", 9.5, ROUNDING),
        (flange, "flexure_y", 25.0, 0.015),
        (flange, "compression", 16.0 * kc.sqrt(), ROUNDING),
        (flange, "shear_x", 1.1 * shear(1.2), ROUNDING),
        (flange, "shear_x", 1.37 * shear(1.2), ROUNDING),
        (web, "flexure_x", 94.0, ROUNDING),
        (web, "flexure_x", 142.5, ROUNDING),
        (web, "compression", 37.25, ROUNDING),
        (web, "shear_y", 1.1 * shear(5.34), ROUNDING),
        (box_flange, "flexure_x", 28.0, ROUNDING),
        (box_flange, "flexure_x", 35.0, ROUNDING),
        (box_web, "flexure_x", 60.5, ROUNDING),
        (box_web, "compression", 35.0, ROUNDING),
        (box_web, "shear_y", 1.1 * shear(5.0), ROUNDING),
        (box_web, "shear_y", 1.37 * shear(5.0), ROUNDING),
        (box_web, "torsion", 61.25, ROUNDING),
        (box_web, "torsion", 76.75, ROUNDING),
        (pipe, "flexure_x", 43.75, ROUNDING),
        (pipe, "flexure_x", 193.75, ROUNDING),
        (pipe, "compression", 68.75, ROUNDING),
        (stem, "flexure_x_negative", 21.0, ROUNDING),
        (stem, "flexure_x_negative", 25.75, 0.008),
        (stem, "compression", 18.75, ROUNDING),
        (leg, "flexure_x", 13.5, ROUNDING),
        (leg, "flexure_x", 22.75, 0.01),
        (leg, "compression", 11.25, ROUNDING),
    ];
    for (section, action, limit, allowed) in limits {
        let [below, above] =
            [1.0 - 1e-6, 1.0 + 1e-6].map(|side| member(&section(limit * side), "Lcx = '0 m'\nLcy = '0 m'\nLb = '0 m'"));
        assert_close(nominal(&above, action), nominal(&below, action), allowed, (section(limit), action));
        let path = |check: &serde_json::Value| {
            let steps = check["steps"].as_array().unwrap().iter();
            steps.map(|step| step["formula"].to_string()).collect::<Vec<_>>()
        };
        assert_ne!(path(&below), path(&above), "{} is at no limit", section(limit));
    }
}

#[test]
fn bending_is_continuous_at_its_limiting_lengths() {
    let unsymmetric =
        "{ shape = 'I', h = '600 mm', b = '250 mm', tf = '16 mm', b2 = '180 mm', tw = '8 mm', r = '0 mm' }";
    for section in ["IPE 300", "HE 1000 M", "UPN 200", "I 800x250x7x16", "I 1400x400x8x25", unsymmetric, "1/2 HE 300 B"]
    {
        let at = |length: f64| member(section, &format!("Lb = '{length} mm'\nloads.G.Mx = '1 kNm'"));
        for limit in ["Lp", "Lr"].map(|symbol| step(&at(1.0), symbol)) {
            let [below, above] = [1.0 - 1e-7, 1.0 + 1e-7].map(|side| nominal(&at(limit * side), "flexure_x"));
            assert_close(above, below, ROUNDING, (section, limit));
        }
    }
}

fn sections() -> impl Strategy<Value = String> {
    let listed =
        ["IPE 600", "HE 200 A", "IPN 240", "UPN 160", "UPE 300", "1/2 IPE 400", "Ø40", "PL 200x12", "CHS 508x5"];
    prop_oneof![
        proptest::sample::select(listed.to_vec()).prop_map(str::to_owned),
        (300..1400, 200..500, 6..14, 10..30).prop_map(|(h, b, tw, tf)| format!("I {h}x{b}x{tw}x{tf}")),
        (400..1200, 200..300, 200..300, 6..12).prop_map(|(h, b, b2, tw)| {
            format!("{{ shape = 'I', h = '{h} mm', b = '{b} mm', b2 = '{b2} mm', tf = '14 mm', tw = '{tw} mm', r = '0 mm' }}")
        }),
        (100..400, 60..300, 3..10).prop_map(|(h, b, t)| format!("RHS {h}x{b}x{t}")),
        (60..200, 60..120, 4..12).prop_map(|(h, b, t)| format!("L {h}x{b}x{t}")),
        (60..200, 4..12).prop_map(|(b, t)| format!("L {b}x{t}")),
        (60..150, 60..150, 5..12).prop_map(|(h, b, t)| format!("2L {h}x{b}x{t}/10")),
    ]
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn no_strength_rises_with_length(section in sections(), length in 50.0..14_000.0, growth in 1.01..2.0, share in 0.2..1.0) {
        let connectors = if section.starts_with('2') { "connectors = { kind = 'welded', spacing = '600 mm' }" } else { "" };
        let [short, long] = [length, length * growth].map(|l: f64| {
            member(&section, &format!("Lcx = '{l} mm'\nLcy = '{0} mm'\nLcz = '{l} mm'\nLb = '{l} mm'\n{connectors}", l * share))
        });
        prop_assert!(short["verdict"] != "not-covered", "{}", short["not_covered"]);
        for action in short["strengths"].as_object().unwrap().keys() {
            prop_assert!(nominal(&long, action) <= nominal(&short, action) * (1.0 + 1e-12), "{action}");
        }
    }
}
