//! Chapter 13 beyond the guide's examples, against closed forms.

use super::{available, mentions};
use crate::support::{assert_close, check, nominal, step};

const BOLTS: &str = "kind = 'bolts'\nbolt = 'M20'\ngrade = '8.8'\nsteel = 'S235'\n";
const FOUR: &str = "pattern = { nx = 2, ny = 2, pitch = '80 mm', gauge = '60 mm', end = '30 mm', edge = '40 mm' }\n";
const FILLET: &str = "a = '5 mm'\nFE = '480 MPa'\nsteel = 'S235'\nparts = [{ t = '10 mm' }, { t = '12 mm' }]\n";

/// One M20 8.8 with threads in its shear plane, in kN.
const ONE_BOLT: f64 = 0.45 * 800.0 * std::f64::consts::PI * 100.0 / 1e3;

#[test]
fn an_eccentric_load_is_shared_by_the_elastic_method() {
    let found = check(&format!("{BOLTS}{FOUR}plate.t = '10 mm'\nloads.YDKT = {{ Vy = '100 kN', Mz = '10 kNm' }}"));
    // Each bolt is 50 mm from the centroid and takes 50 kN of the moment: 30 kN along x and 40 kN along y.
    let (peak, weakest) = (30f64.hypot(40.0 + 25.0), 1.2 * (30.0 - 11.0) * 10.0 * 360.0 / 1e3);
    assert_close(found["ratio"]["ydkt"].as_f64().unwrap(), peak / (0.75 * weakest), 1e-9, "ratio");
}

#[test]
fn each_ply_tears_out_at_its_own_end_and_only_when_pulled() {
    let plies = "plate.t = '8 mm'\nsupport = { t = '6 mm', end = '35 mm' }\n";
    let found = check(&format!("{BOLTS}{FOUR}{plies}loads.E.Vx = '100 kN'"));
    let bearing = |clear: f64, t: f64| (1.2 * clear).min(2.4 * 20.0) * t * 360.0 / 1e3;
    assert_close(nominal(&found, "shear"), 2.0 * (bearing(19.0, 8.0) + bearing(24.0, 6.0)), 1e-9, "pulled");
    assert_close(nominal(&found, "shear_reversed"), 4.0 * bearing(58.0, 6.0), 1e-9, "pushed");
}

#[test]
fn long_joints_and_fillers_lower_the_shear_strength() {
    let long = "pattern = { nx = 15, ny = 1, pitch = '70 mm', end = '60 mm', edge = '40 mm' }\nplate.t = '20 mm'\n";
    let found = check(&format!("{BOLTS}{long}filler = '10 mm'"));
    assert_close(nominal(&found, "shear"), 15.0 * ONE_BOLT * 0.833 * (1.0 - 0.0154 * 4.0), 1e-9, "Rn");
}

#[test]
fn bolts_too_close_or_unclamped_are_inadequate() {
    let close = check(&format!("{BOLTS}{}plate.t = '10 mm'\nloads.G.Vx = '1 kN'", FOUR.replace("60 mm", "50 mm")));
    assert!(close["verdict"] == "inadequate" && mentions(&close["unmet"], "Least spacing"));
    let slip = "count = 2\ncheck_bearing = false\nslip.surface = 'B'\nloads.YDKT = { Vx = '1 kN', tension = '280 kN' }";
    let unclamped = check(&format!("{BOLTS}{slip}"));
    assert!(unclamped["verdict"] == "inadequate" && mentions(&unclamped["unmet"], "pretension"));
}

#[test]
fn table_values_can_be_overridden() {
    let slip = "count = 1\ncheck_bearing = false\nhole = 'oversized'\nslip = { mu = 0.45, Tb = '150 kN', fillers = 2 }";
    assert_close(
        available(&check(&format!("{BOLTS}{slip}")), "slip", "ydkt"),
        0.85 * 0.45 * 0.85 * 150.0,
        1e-9,
        "slip",
    );
    assert_close(step(&check(&format!("{BOLTS}{FOUR}dh = '23 mm'\nplate.t = '10 mm'")), "lc_p_1"), 18.5, 1e-9, "lc");
}

#[test]
fn a_weld_group_matches_the_formulas_for_lines() {
    let line = |from: [u32; 2], to: [u32; 2]| {
        format!("{{ from = ['{} mm', '{} mm'], to = ['{} mm', '{} mm'] }}", from[0], from[1], to[0], to[1])
    };
    let channel = [line([0, 0], [0, 200]), line([0, 0], [100, 0]), line([0, 200], [100, 200])].join(", ");
    let found = check(&format!("kind = 'weld-group'\n{FILLET}welds = [{channel}]\nloads.YDKT.Mz = '10 kNm'"));
    let (b, d) = (100.0_f64, 200.0_f64);
    let polar = (2.0 * b + d).powi(3) / 12.0 - (b * (b + d)).powi(2) / (2.0 * b + d);
    assert_close(step(&found, "rr"), 10e6 * 75f64.hypot(100.0) / polar, 1e-9, "twisted");

    // Equal legs of length d have Ix = 5d³/24 and Ixy = −d³/8, which gives 4.5M/d² at the top.
    let angle = [line([0, 0], [0, 120]), line([0, 0], [120, 0])].join(", ");
    let found = check(&format!("kind = 'weld-group'\n{FILLET}welds = [{angle}]\nloads.YDKT.Mx = '1 kNm'"));
    assert_close(step(&found, "rr"), 4.5 * 1e6 / 120f64.powi(2), 1e-9, "bent");

    let long = check(&format!("kind = 'weld-group'\n{FILLET}welds = [{}]", line([0, 0], [1000, 0])));
    assert_close(nominal(&long, "weld"), 0.92 * 0.6 * 480.0 * 5.0, 1e-9, "long");
}

#[test]
fn a_long_fillet_is_shortened_and_the_base_metal_can_govern() {
    let weld = |length: u32, parts: &str| {
        let run = format!("welds = {{ count = 2, length = '{length} mm', free_ends = 0, angle = '0 deg' }}");
        check(&format!("kind = 'fillet-weld'\n{}{run}", FILLET.replace("t = '10 mm'", parts)))
    };
    assert_close(step(&weld(1000, "t = '10 mm'"), "Le"), 920.0, 1e-9, "reduced");
    assert_close(step(&weld(2500, "t = '10 mm'"), "Le"), 1250.0, 1e-9, "capped");
    let shared = weld(200, "t = '10 mm', faces = 2");
    assert_eq!(shared["strengths"]["weld"]["governing"], "base-metal");
    assert_close(nominal(&shared, "weld"), 0.6 * 360.0 * 10.0 * 200.0 / 1e3, 1e-9, "base metal");
}

#[test]
fn a_plate_yields_tears_and_buckles() {
    let holes =
        "holes = { bolt = 'M20', nx = 2, ny = 2, pitch = '60 mm', gauge = '60 mm', end = '30 mm', edge = '70 mm' }";
    let found = check(&format!("kind = 'connected-plate'\nt = '10 mm'\nsteel = 'S235'\nLc = '300 mm'\n{holes}"));
    assert_eq!(found["strengths"]["tension"]["governing"], "block-shear");
    assert_close(nominal(&found, "tension"), (0.6 * 360.0 * 1080.0 + 360.0 * 360.0) / 1e3, 1e-9, "between the lines");
    assert_close(step(&found, "Rn_r"), 360.0 * 1520.0 / 1e3, 1e-9, "rupture");
    assert_close(
        nominal(&found, "shear"),
        (0.6 * 235.0 * 1300.0 + 0.5 * 360.0 * 540.0) / 1e3,
        1e-9,
        "as a shear plate",
    );
    let elastic = std::f64::consts::PI.powi(2) * 200e3 / (30.0 * 12f64.sqrt()).powi(2);
    assert_close(nominal(&found, "compression"), 0.658f64.powf(235.0 / elastic) * 235.0 * 2.0, 1e-9, "buckling");
}

#[test]
fn a_force_at_the_end_of_a_member_meets_less_web() {
    let found = check(
        "kind = 'concentrated-force'\nsection = 'IPE 300'\nsteel = 'S235'\nend_distance = '50 mm'\nlb = '100 mm'",
    );
    let (tw, tf) = (7.1_f64, 10.7_f64);
    assert_close(step(&found, "Rn_wy"), 235.0 * tw * (2.5 * 25.7 + 100.0) / 1e3, 1e-9, "yielding");
    let crippling = 0.4 * tw * tw * (1.0 + (4.0 / 3.0 - 0.2) * (tw / tf).powf(1.5)) * (200e3 * 235.0 * tf / tw).sqrt();
    assert_close(step(&found, "Rn_wc"), crippling / 1e3, 1e-9, "crippling");
    assert_close(step(&found, "Rn_fb"), 0.5 * 6.25 * 235.0 * tf * tf / 1e3, 1e-9, "flange");
}

#[test]
fn axial_force_weakens_a_panel_and_uplift_is_not_covered() {
    let column =
        "kind = 'panel-zone'\nsection = 'HE 300 A'\nsteel = 'S275'\nproperties.A = '10000 mm2'\nlever_arm = '270 mm'\n";
    let found = check(&format!("{column}loads.GKT = {{ M1 = '27 kNm', compression = '1375 kN' }}"));
    let allowable = 0.6 * 275.0 * 290.0 * 8.5 * (1.4 - 0.8) / 1.67 / 1e3;
    assert_close(found["ratio"]["gkt"].as_f64().unwrap(), 100.0 / allowable, 1e-9, "ratio");
    let base = "kind = 'base-plate'\nsection = 'SHS 200x200x8'\nconcrete = 'C25'\nsteel = 'S235'\n";
    let lifted =
        check(&format!("{base}plate = {{ N = '350 mm', B = '350 mm', t = '25 mm' }}\nloads.W.tension = '10 kN'"));
    assert_eq!(lifted["verdict"], "not-covered");
}

#[test]
fn groove_welds_get_no_more_base_metal_than_the_part_has() {
    let groove = |keys: &str| {
        check(&format!(
            "kind = 'groove-weld'\nFE = '550 MPa'\nsteel = 'S235'\nlength = '100 mm'\nfree_ends = 0\n{keys}"
        ))
    };
    let flare = groove("weld = 'flare-V'\nradius = '16 mm'\nparts = [{ t = '4 mm' }, { t = '4 mm' }]");
    assert_close(nominal(&flare, "tension"), 360.0 * 4.0 * 100.0 / 1e3, 1e-9, "a throat of 10 mm on a wall of 4");
    let parts = "parts = [{ t = '20 mm', faces = 2 }, { t = '30 mm', faces = 2 }]";
    let both_faces = groove(&format!("weld = 'PJP'\ngroove = 'V60'\ndepth = '9 mm'\ncount = 2\n{parts}"));
    assert_close(nominal(&both_faces, "compression"), 235.0 * 20.0 * 100.0 / 1e3, 1e-9, "one plate, two welds");
}
