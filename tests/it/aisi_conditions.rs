//! The conditions under which a rule or an option of a cold-formed member counts, and what happens outside them.

use std::f64::consts::{FRAC_PI_2, PI};

use serde_json::Value;

use crate::aisi_beams::{C200, design, first, ratio_of};
use crate::support::*;

#[track_caller]
fn assert_not_covered(found: &Value, reason: &str) {
    assert!(found["verdict"] == "not-covered", "{}", found["verdict"]);
    assert!(found["not_covered"].to_string().contains(reason), "{}", found["not_covered"]);
}

#[test]
fn effective_widths_never_pass_over_holes() {
    let boxed = "section = { shape = 'box', H = '120 mm', B = '80 mm', t = '2 mm', R = '2 mm' }\nsteel = 'S235'
        holes = { depth = '60 mm', spacing = '600 mm', in = 1 }\nLcx = '1 m'\nLcy = '1 m'\nLb = '1 m'\n";
    for load in ["compression = '1 kN'", "Mx = '0.1 kNm'", "My = '0.1 kNm'", "My = '-0.1 kNm'"] {
        assert_not_covered(&check(&format!("{boxed}loads.G.{load}")), "only one row of holes");
    }
}

#[test]
fn a_given_effective_area_leaves_the_holes_in_global_buckling() {
    let found = check(&format!(
        "{C200}holes = {{ depth = '120 mm', length = '200 mm', spacing = '400 mm' }}
        given = {{ Ae = '400 mm2', Pcrd = '150 kN' }}\nLcx = '0 m'\nLcy = '3 m'\nLcz = '0 m'\nloads.G.compression = '1 kN'"
    ));
    let mean = (first(&found, "Iy") + step(&found, "Iy_net")) / 2.0;
    assert_close(step(&found, "Fcre"), PI * PI * 203_000.0 * mean / first(&found, "A") / 9e6, 1e-9, "Table 2.3.2-1");
}

#[test]
fn holes_a_half_wave_apart_are_no_pattern() {
    let found = check(&format!(
        "{C200}holes = {{ depth = '40 mm', length = '100 mm', spacing = '900 mm', patterned = true }}
        Lb = '0 m'\nloads.G.Mx = '1 kNm'"
    ));
    assert_close(step(&found, "tr"), 2.0 * (1.0 - 100.0 / step(&found, "Lcrd")).cbrt(), 1e-9, "2.3.4.3-1");
}

#[test]
fn a_slot_has_corners_no_rounder_than_half_its_length() {
    let holes = "holes = { depth = '40 mm', length = '6 mm', spacing = '900 mm' }";
    assert_not_covered(&check(&format!("{C200}{holes}\nloads.G.Vy = '1 kN'")), "Corner radius");
}

#[test]
fn shear_at_a_hole_in_a_web_beyond_200_takes_the_fallback_factors() {
    let found = check(
        "section = 'C 300x75x20x1.2'\nradius = '3 mm'\nsteel = 'S350GD'\nmethod = 'direct-strength'
        holes = { depth = '60 mm', spacing = '900 mm' }\nloads.G.Vy = '1 kN'",
    );
    assert_close(design(&found, "shear_y"), 0.8 * nominal(&found, "shear_y"), 1e-9, "B4.2");
    assert!(found["warnings"].to_string().contains("G3"), "{}", found["warnings"]);
}

#[test]
fn distant_stiffeners_leave_the_web_unstiffened() {
    for code in ["aisi", "aisi-1996"] {
        let kv = |spacing: f64| {
            step(
                &check(&format!("{C200}code = '{code}'\nstiffener_spacing = '{spacing} mm'\nloads.G.Vy = '1 kN'")),
                "kv",
            )
        };
        assert_close(kv(570.0), 5.34 + 4.0 / 9.0, 1e-9, code);
        assert_close(kv(571.0), 5.34, 1e-9, code);
    }
}

#[test]
fn cold_work_raises_a_beam_but_not_its_interactions_with_shear_and_crippling() {
    let beam = "section = 'C 100x50x20x3'\nradius = '3 mm'\nsteel = 'S235'\ncold_work = true\nLb = '0 m'
        bearing = { length = '80 mm', case = 'IOF' }\nloads.YDKT = { Mx = '3 kNm', Vy = '10 kN', reaction = '10 kN' }\n";
    let found = check(beam);
    let (hardening, corners) = (360.0 / 235.0_f64, 2.0 * FRAC_PI_2 * 4.5);
    let share = corners / (corners + 38.0);
    let average = 235.0 * (share * (3.69 * hardening - 0.819 * hardening * hardening - 1.79) + 1.0 - share);
    let modulus = first(&found, "Wex") / 1e6;
    assert_close(nominal(&found, "flexure_x"), average * modulus, 1e-9, "F");
    let with_shear = (3.0 / (0.9 * 235.0 * modulus)).hypot(10.0 / design(&found, "shear_y"));
    assert_close(ratio_of(&found, "Bending and shear"), with_shear, 1e-9, "H2");
    let with_crippling = (9.1 / nominal(&found, "web_crippling") + 3.0 / (235.0 * modulus)) / (1.33 * 0.9);
    assert_close(ratio_of(&found, "Bending and web"), with_crippling, 1e-9, "H3");

    // A hole puts Mnd below My, which A3.3.2 does not allow.
    let punched = check(&format!("{beam}holes = {{ depth = '20 mm', spacing = '600 mm' }}"));
    assert!(nominal(&punched, "flexure_x") < 235.0 * modulus);
}

#[test]
fn a_hollow_section_gets_no_second_cold_work() {
    let found =
        check("code = 'aisi'\nsection = 'RHS 80x80x5 CF'\nsteel = 'S235'\ncold_work = true\nLcx = '0 m'\nLcy = '0 m'");
    assert_close(nominal(&found, "compression"), 0.235 * first(&found, "A"), 1e-9, "Py");
}

#[test]
fn a_round_tube_has_the_limit_on_its_yield_stress() {
    let found = check(
        "code = 'aisi'\nsection = 'CHS 100x4'\nsteel = { Fy = '700 MPa', Fu = '780 MPa' }\nLcx = '1 m'\nLcy = '1 m'",
    );
    for action in ["compression", "flexure_x"] {
        assert_close(design(&found, action), 0.8 * nominal(&found, action), 1e-9, action);
    }
}

#[test]
fn a_pair_buckles_over_the_longer_of_its_two_lengths() {
    let found = check(&format!("{C200}back_to_back.spacing = '300 mm'\nLb = '1 m'\nLbt = '5 m'"));
    let stress = PI * PI * 203_000.0 * 200.0 * (step(&found, "Iy_2") / 2.0) / (2.0 * first(&found, "Wex") * 25e6);
    assert_close(first(&found, "Fcre"), stress, 1e-9, "F2.1.1-6");
}

#[test]
fn a_pair_is_amplified_about_y_with_its_modified_slenderness() {
    let found = check(&format!(
        "{C200}back_to_back.spacing = '900 mm'\nLcx = '3 m'\nLcy = '3 m'\nLb = '3 m'\nanalysis = 'first-order'
        loads.YDKT = {{ compression = '30 kN', My = '0.5 kNm' }}"
    ));
    let load = PI * PI * 203.0 * step(&found, "A2") / step(&found, "lambda_m").powi(2);
    assert_close(step(&found, "Pe1_y"), load, 1e-9, "I1.2-1");
}

#[test]
fn bending_about_y_takes_the_length_that_is_free_along_y() {
    let found = check(&format!("{C200}Lcx = '6 m'\nLcy = '2 m'\nLb = '2 m'\nloads.G.My = '0.1 kNm'"));
    assert_close(step(&found, "sigma_ex"), PI * PI * 203_000.0 * (first(&found, "ix") / 6e3).powi(2), 1e-9, "E2.2-6");
    assert_eq!(step(&found, "Lt"), 2000.0);
}

#[test]
fn an_unequal_angle_solves_the_cubic_with_each_axis_own_length() {
    let found = check(
        "section = { shape = 'angle', H = '90 mm', B = '50 mm', t = '4 mm', R = '4 mm' }\nsteel = 'S235'
        Lcx = '3 m'\nLcy = '1 m'\nLcz = '1 m'",
    );
    let euler = |radius: &str, length: f64| PI * PI * 203_000.0 * (first(&found, radius) / length).powi(2);
    let (x, y, twist, root) = (euler("ix", 3e3), euler("iy", 1e3), first(&found, "sigma_t"), first(&found, "Fcre"));
    let [xo, yo] = ["xo", "yo"].map(|offset| (first(&found, offset) / first(&found, "io")).powi(2));
    let coupling = root * root * ((root - y) * xo + (root - x) * yo);
    assert_close((root - x) * (root - y) * (root - twist), coupling, 1e-6, "2.3.1.1-2");
    assert!(root < x.min(y).min(twist));
}

const PURLIN: &str = "section = 'Z 200x65x20x2'\nradius = '3 mm'\nsteel = 'S350GD'\n";

#[test]
fn sheeting_carries_no_moment_over_a_support() {
    let hogging = format!("{PURLIN}loads.S.Mx = '-2 kNm'\n");
    assert_not_covered(&check(&format!("{hogging}sheeting.span = '6 m'")), "Lb_bottom");
    let (sheeted, bare) =
        (check(&format!("{hogging}sheeting.span = '6 m'\nLb_bottom = '4 m'")), check(&format!("{hogging}Lb = '4 m'")));
    assert_close(nominal(&sheeted, "flexure_x"), nominal(&bare, "flexure_x"), 1e-12, "Chapter F");
}

#[test]
fn sheathing_on_the_top_flange_does_not_restrain_the_bottom_one() {
    let member =
        |rest: &str| check(&format!("{PURLIN}Lcx = '0 m'\nLcy = '0 m'\nLb = '0 m'\nLb_bottom = '0.5 m'\n{rest}"));
    let (sheathed, bare) = (member("kphi = '2000 N'"), member(""));
    for action in ["flexure_x_negative", "compression"] {
        assert_close(nominal(&sheathed, action), nominal(&bare, action), 1e-12, action);
    }
    assert!(nominal(&sheathed, "flexure_x_positive") > nominal(&bare, "flexure_x_positive"));
}

#[test]
fn ts_11372_passes_no_slender_web() {
    let beam = |depth: u32| {
        check(&format!(
            "code = 'ts-11372'\nsection = 'C {depth}x50x25x2'\nradius = '3 mm'\nsteel = 'S235'\nloads.GKT.Mx = '1 kNm'"
        ))
    };
    // λ = 0.673 at h/t = 118.9.
    assert_eq!(beam(247)["verdict"], "adequate");
    assert_not_covered(&beam(249), "too slender");
}

#[test]
fn a_value_or_a_load_that_no_rule_would_take_is_refused() {
    let connectors = "spacing = '400 mm', span = '4 m', gauge = '120 mm', tension = { YDKT = '8 kN', GKT = '5 kN' }";
    for (keys, cause) in [
        ("Cmx = 0.9".into(), "needs analysis"),
        ("code = 'aisi-1996'\nproperties.Ix = '300 cm4'".into(), "`properties` cannot be used"),
        ("holes = { depth = '40 mm', spacing = '1 m' }\nnet.Wex = '30 cm3'".into(), "unknown key `Wex`"),
        ("back_to_back = { spacing = '400 mm', span = '1 m' }".into(), "`gauge` is missing"),
        (
            "back_to_back.spacing = '400 mm'\nloads.G = { Vy = '1 kN', line_load = '9 kN/m' }".into(),
            "`span` is missing",
        ),
        (format!("back_to_back = {{ {connectors} }}\nloads.G.line_load = '9 kN/m'"), "`Mx` is missing"),
    ] {
        let error = refusal(&format!("{C200}{keys}"));
        assert!(error.contains(cause), "{error}");
    }
    let error = refusal("code = 'aisi'\nsection = 'CHS 100x4'\nsteel = 'S235'\ngiven.Mnx = '1 kNm'");
    assert!(error.contains("`given` cannot be used for a round tube"), "{error}");
}

#[test]
fn lips_and_short_slopes_carry_no_shear() {
    let shear = |section: &str| {
        check(&format!("section = {{ {section}, t = '2 mm', R = '2 mm' }}\nsteel = 'S235'\nloads.G.Vy = '1 kN'"))
    };
    // A web this stocky yields: 0.6 Fy h t.
    let rack = shear("shape = 'rack', H = '100 mm', B = '80 mm', C = '12 mm', S = '15 mm', E = '28 mm'");
    assert_close(nominal(&rack, "shear_y"), 0.6 * 0.235 * 92.0 * 2.0, 1e-9, "rack");
    let sigma = "shape = 'sigma', H = '240 mm', B = '65 mm', C = '22 mm', S = '16 mm', E = '45 mm'";
    let [returned, plain] =
        [&format!("{sigma}, D = '12 mm'"), sigma].map(|section| nominal(&shear(section), "shear_y"));
    assert_close(returned, plain, 1e-9, "sigma");
}

#[test]
fn a_hole_never_strengthens_a_beam() {
    let beam = "section = 'C 90x60x1.5'\nradius = '2 mm'\nsteel = 'S350GD'\nLb = '3 m'\nloads.G.My = '0.01 kNm'\n";
    let punched = check(&format!("{beam}holes = {{ depth = '38 mm', length = '100 mm', spacing = '610 mm' }}"));
    assert!(nominal(&punched, "flexure_y") <= nominal(&check(beam), "flexure_y"));
}
