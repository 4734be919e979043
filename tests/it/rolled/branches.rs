//! The branches that no worked example walks, against their formulas written out for Fy = 320 MPa and √(E/Fy) = 25.

use std::f64::consts::PI;

use super::{member, ratio};
use crate::support::*;

const E: f64 = 200_000.0;
const G: f64 = 77_200.0;

#[track_caller]
fn same(found: f64, expected: f64) {
    assert_close(found, expected, 1e-6, "");
}

fn critical(fe: f64) -> f64 {
    if 320.0 / fe <= 2.25 { 0.658f64.powf(320.0 / fe) * 320.0 } else { 0.877 * fe }
}

#[test]
fn a_column_twists_where_its_braces_let_it() {
    let column = member("HE 300 B", "Lcx = '3 m'\nLcy = '3 m'\nLcz = '9 m'");
    let of = |symbol| step(&column, symbol);
    let fe = (PI * PI * E * of("Cw") / 81e6 + G * of("J")) / (of("Ix") + of("Iy"));
    same(nominal(&column, "compression"), critical(fe) * of("A") / 1e3);

    let channel = member("UPE 200", "Lcx = '4 m'\nLcy = '0 m'\nLcz = '4 m'");
    let of = |symbol| step(&channel, symbol);
    let (fe, polar) = (of("Fe_T"), of("xo").powi(2) + (of("Ix") + of("Iy")) / of("A"));
    let twist = (PI * PI * E * of("Cw") / 16e6 + G * of("J")) / (of("A") * polar);
    same((PI * PI * E * (of("ix") / 4e3).powi(2) - fe) * (twist - fe), fe * fe * of("xo").powi(2) / polar);
}

#[test]
fn an_unequal_angle_takes_the_least_root_of_the_cubic() {
    let angle = member("L 200x100x7", "Lcx = '1.5 m'\nLcy = '1.5 m'");
    let [fe, major, minor, twist, wo, zo, polar] =
        ["Fe_T", "Few", "Fe2", "Fez", "wo", "zo", "io"].map(|symbol| step(&angle, symbol));
    let coupling = fe * fe * ((fe - minor) * wo * wo + (fe - major) * zo * zo) / (polar * polar);
    same((fe - major) * (fe - minor) * (fe - twist), coupling);
    assert!(fe < minor.min(twist));
    // As recalled from the commentary to AISC 360-16 F10: βw is 5.48 in for L8×4 and 3.31 in for L8×6, whatever the thickness.
    for (section, beta) in [("L 203.2x101.6x12.7", 5.48), ("L 203.2x152.4x12.7", 3.31)] {
        assert_close(step(&member(section, ""), "beta_w"), beta * INCH, 0.02, section);
    }
}

#[test]
fn slender_walls_lose_area() {
    let stub = "Lcx = '0 m'\nLcy = '0 m'";
    let tube = member("SHS 265x5", stub);
    let share = 1.38 * 35.0 / 50.0;
    same(
        nominal(&tube, "compression"),
        0.32 * (step(&tube, "A") - 4.0 * 250.0 * 5.0 * (1.0 - (1.0 - 0.2 * share) * share)),
    );
    let pipe = member("CHS 500x5", stub);
    same(nominal(&pipe, "compression"), 0.32 * PI * 495.0 * 5.0 * (0.038 * 625.0 / 100.0 + 2.0 / 3.0));
}

#[test]
fn space_trusses_and_slipping_connectors_have_their_own_slenderness() {
    let angle = member("L 100x10", "truss = 'space'\nL = '3 m'");
    same(step(&angle, "lambda"), 45.0 + 3000.0 / step(&angle, "ix"));
    let pair =
        member("2 UPN 200/10", "Lcx = '4 m'\nLcy = '4 m'\nconnectors = { kind = 'snug-tight', spacing = '1 m' }");
    same(step(&pair, "lambda_m"), (4000.0 / step(&pair, "iy")).hypot(1000.0 / step(&pair, "iy_1")));
}

#[test]
fn shear_lag_follows_each_case_of_the_table() {
    let holes = |key: &str| format!("holes = {{ diameter = '18 mm', {key} = 1 }}");
    let cases = [
        ("HE 200 B", "through = 'flanges', bolts_per_line = 3", holes("per_flange"), 0.90),
        ("IPE 400", "through = 'flanges', bolts_per_line = 3", holes("per_flange"), 0.85),
        ("HE 200 B", "through = 'web', bolts_per_line = 4", holes("in_web"), 0.70),
        ("L 80x8", "through = 'leg', bolts_per_line = 3", holes("count"), 0.60),
        ("L 80x8", "through = 'leg', bolts_per_line = 4, length = '100 mm'", holes("count"), 0.80),
        ("I 220x200x10x10", "through = 'flanges', welds = 'transverse'", String::new(), 4.0 / 6.0),
        ("PL 100x10", "through = 'edges', length = '300 mm'", String::new(), 27.0 / 28.0 * (1.0 - 5.0 / 300.0)),
        ("PL 100x10", "through = 'edges', length = '140 mm'", String::new(), 0.75),
        ("RHS 200x100x6", "through = 'side-gussets', length = '250 mm'", String::new(), 1.0 - 1e4 / 1200.0 / 250.0),
        ("CHS 100x5", "through = 'gusset', gusset = '10 mm', length = '130 mm'", String::new(), 1.0),
    ];
    for (section, connection, holes, expected) in cases {
        same(step(&member(section, &format!("connection = {{ {connection} }}\n{holes}")), "U"), expected);
    }
    same(step(&member("Ø20", "threaded = true"), "Tn_r"), 0.75 * 0.44 * PI * 100.0);
}

#[test]
fn slender_elements_buckle_in_bending() {
    let at = |section: &str, action: &str, modulus: &str| {
        let check = member(section, "Lb = '0 m'");
        nominal(&check, action) * 1e6 / step(&check, modulus)
    };
    same(at("I 420x600x10x10", "flexure_x", "Wex"), 0.9 * E * 4.0 / 40f64.sqrt() / 900.0);
    same(at("I 420x600x10x10", "flexure_y", "Wey"), 0.69 * E / 900.0);
    same(at("CHS 400x4", "flexure_x", "Wex"), 0.021 * E / 100.0 + 320.0);
    same(at("CHS 1000x4", "flexure_x", "Wex"), 0.33 * E / 250.0);
    same(at("T 300x160x10x12", "flexure_x_negative", "Wex"), 0.69 * E / 900.0);
    same(at("L 210x7", "flexure_x", "Wex"), 0.71 * E / 900.0);

    // A sharp box 200 deep whose top flange keeps 1.92·4·25·(1 − 0.38·25/50) = 155.52 of its flat 200 mm.
    let tube = member("{ shape = 'RHS', h = '200 mm', b = '208 mm', t = '4 mm', ro = '0 mm' }", "");
    let kept = 208.0 - 200.0 + 155.52;
    let plates = [(kept, 4.0, 2.0), (8.0, 192.0, 100.0), (208.0, 4.0, 198.0)];
    let over = |term: &dyn Fn(f64, f64) -> f64| plates.iter().map(|(b, t, y)| b * t * term(*t, *y)).sum::<f64>();
    let axis = over(&|_, y| y) / over(&|_, _| 1.0);
    same(nominal(&tube, "flexure_x"), 320e-6 * over(&|t, y| t * t / 12.0 + (y - axis).powi(2)) / axis);
}

#[test]
fn a_singly_symmetric_girder_has_a_strength_for_each_sense() {
    let section = "{ shape = 'I', h = '1000 mm', b = '400 mm', tf = '25 mm', b2 = '250 mm', tf2 = '20 mm', tw = '8 mm', r = '0 mm' }";
    let girder = member(section, "Lb = '20 m'\nloads.G.Mx = '1 kNm'");
    let of = |symbol| step(&girder, symbol);
    let slenderness = 20e3 / (400.0 / (12.0 * (1.0 + of("hc") * 8.0 / 60_000.0)).sqrt());
    let torsion = of("J") / (of("Wex1") * 977.5);
    let stress = PI * PI * E / slenderness.powi(2) * (1.0 + 0.078 * torsion * slenderness.powi(2)).sqrt();
    same(nominal(&girder, "flexure_x"), stress * of("Wex1") / 1e6);
    let held = member(section, "Lb = '0 m'");
    let thin = member(&section.replace("8 mm", "4.5 mm"), "Lb = '0 m'");
    same(nominal(&thin, "flexure_x"), 320e-6 * step(&thin, "Wex2"));
    // The small flange has less than 0.23 of Iy, so nothing beyond first yield counts.
    let thick = member(&section.replace("8 mm", "10 mm"), "Lb = '0 m'");
    same(nominal(&thick, "flexure_x_negative"), 320e-6 * step(&thick, "Wex2"));

    // The web's strips, summed on their own.
    let strips = (0..10_000).map(|at| (f64::from(at) + 0.5) / 10.0);
    let width = |y: f64| {
        if y < 25.0 {
            400.0
        } else if y < 980.0 {
            8.0
        } else {
            250.0
        }
    };
    assert_close(step(&held, "Wpx"), strips.map(|y| 0.1 * width(y) * (y - step(&held, "yp")).abs()).sum(), 1e-6, "Wpx");
}

#[test]
fn plates_stems_and_holes_limit_bending() {
    same(nominal(&member("PL 200x10", "Lb = '4 m'"), "flexure_x"), 1.9 * E / 8000.0 * 10.0 * 4e4 / 6e6);
    let tee = member("1/2 IPE 300", "Lb = '12 m'\nloads.G.Mx = '-1 kNm'");
    let (iy, j) = (step(&tee, "Iy"), step(&tee, "J"));
    let b = -2.3 * 150.0 / 12e3 * (iy / j).sqrt();
    same(step(&tee, "Mcr"), 1.95 * E / 12e3 * (iy * j).sqrt() * (b + b.hypot(1.0)) / 1e6);
    let holed = member("IPE 300", "Lb = '0 m'\nholes = { diameter = '26 mm', per_flange = 2 }");
    same(nominal(&holed, "flexure_x"), 440e-6 * 94.0 / 150.0 * step(&holed, "Wex"));
}

#[test]
fn small_flanges_anchor_less_of_a_tension_field() {
    let stiffeners =
        "stiffeners = { spacing = '1600 mm', width = '120 mm', thickness = '12 mm', tension_field = true }";
    let cv2 = 1.51 * 10.0 * 625.0 / 4e4;
    let field = 0.6 * 0.32 * 1640.0 * 8.0 * (cv2 + (1.0 - cv2) / (1.15 * (1.0 + 2f64.sqrt())));
    same(nominal(&member("I 1640x250x8x20", stiffeners), "shear_y"), field);
}

#[test]
fn direct_analysis_softens_the_member_before_it_is_amplified() {
    let rest =
        "Lcx = '5 m'\nLcy = '0 m'\nLcz = '0 m'\nLb = '0 m'\nanalysis = 'first-order'\nstability = 'direct'\nCmx = 0.9";
    let column = member("HE 200 B", &format!("{rest}\nloads.YDKT = {{ compression = '1500 kN', Mx = '10 kNm' }}"));
    let share = 1500.0 / (0.32 * step(&column, "A"));
    let euler = PI * PI * 0.8 * 4.0 * share * (1.0 - share) * E * step(&column, "Ix") / 25e9;
    let bending = 10.0 * 0.9 / (1.0 - 1500.0 / euler) / (0.9 * nominal(&column, "flexure_x"));
    same(ratio(&column, "Combined"), 1500.0 / (0.9 * nominal(&column, "compression")) + 8.0 / 9.0 * bending);
}

#[test]
fn a_round_section_takes_the_resultant_shear() {
    let given = member("CHS 200x5", "loads.YDKT = { Vx = '30 kN', Vy = '40 kN' }");
    let beam = member("CHS 200x5", "beam.span = '2 m'\nloads.YDKT = { wx = '30 kN/m', w = '40 kN/m' }");
    for check in [given, beam] {
        same(ratio(&check, "Resultant"), 50.0 / (0.9 * nominal(&check, "shear_y")));
    }
}
