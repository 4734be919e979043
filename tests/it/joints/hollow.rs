//! Chapter 14 beyond the guide's examples, against closed forms.

use serde_json::Value;

use super::mentions;
use crate::support::{assert_close, check, nominal, step};

fn joint(kind: &str, keys: &str) -> Value {
    check(&format!("kind = '{kind}'\nsteel = 'S275'\nwall = 'nominal'\n{keys}"))
}

fn tee(chord: &str, branch: &str, loads: &str) -> Value {
    joint("hollow-joint", &format!("joint = 'T'\nchord.section = '{chord}'\nbranch.section = '{branch}'\n{loads}"))
}

fn round_k(keys: &str) -> Value {
    let branches =
        "branches = [{ section = 'CHS 100x5', angle = '45 deg' }, { section = 'CHS 90x4', angle = '45 deg' }]";
    joint("hollow-k-joint", &format!("chord.section = 'CHS 200x10'\n{branches}\n{keys}"))
}

#[test]
fn a_narrow_box_branch_has_yield_line_strengths() {
    let found = tee("SHS 200x200x10", "SHS 100x100x5", "");
    let face = 275.0 * 100.0;
    assert_close(nominal(&found, "axial"), face * (2.0 + 4.0 * 2f64.sqrt()) / 1e3, 1e-9, "axial");
    assert_close(nominal(&found, "moment_in_plane"), face * 100.0 * (2.0 + 2.0 * 2f64.sqrt()) / 1e6, 1e-9, "in plane");
    assert_close(step(&found, "Mnop_cd"), 2.0 * 2750.0 * (1000.0 + 16e7f64.sqrt()) / 1e6, 1e-9, "distortion");
}

#[test]
fn every_broken_limit_is_named_and_nothing_is_adequate() {
    let found = tee("SHS 300x300x6", "SHS 60x60x4", "loads.G.tension = '1 kN'");
    assert_eq!(found["verdict"], "not-covered");
    assert!(mentions(&found["not_covered"], "Slenderness") && mentions(&found["not_covered"], "Width ratio"));
    assert!(found["strengths"].as_object().unwrap().is_empty());
}

#[test]
fn a_chord_without_strength_left_is_inadequate_and_never_negative() {
    for force in [1950, 2500] {
        let loads = format!("loads.YDKT = {{ tension = '1 kN', chord_compression = '{force} kN' }}");
        let found = tee("SHS 200x200x10", "SHS 50x50x4", &loads);
        assert!(found["verdict"] == "inadequate" && found["ratio"]["ydkt"].is_null(), "{force}");
    }
}

#[test]
fn a_gapped_round_joint_takes_the_diameter_of_the_branch_in_compression() {
    let qg = 10f64.powf(0.2) * (1.0 + 0.024 * 10f64.powf(1.2) / ((1.5 - 1.33_f64).exp() + 1.0));
    for (loads, diameter) in
        [("compression_1 = '100 kN', tension_2", 100.0), ("tension_1 = '100 kN', compression_2", 90.0)]
    {
        let found = round_k(&format!("gap = '30 mm'\nloads.YDKT = {{ {loads} = '100 kN' }}"));
        let strength = 0.9 * 27.5 * (2.0 + 11.33 * diameter / 200.0) * qg * 2f64.sqrt();
        assert_close(found["ratio"]["ydkt"].as_f64().unwrap(), 100.0 / strength, 1e-9, diameter);
    }
}

#[test]
fn a_branch_that_nothing_balances_is_a_y_joint() {
    let found = round_k("gap = '30 mm'\nloads.YDKT.compression_1 = '100 kN'");
    let strength = 0.9 * 27.5 * (3.1 + 15.6 / 4.0) * 10f64.powf(0.2) * 2f64.sqrt();
    assert_close(found["ratio"]["ydkt"].as_f64().unwrap(), 100.0 / strength, 1e-9, "ratio");
    let mut excess =
        found["steps"].as_array().unwrap().iter().filter(|step| step["symbol"].as_str().unwrap().ends_with("_x"));
    assert!(excess.clone().count() > 0 && excess.all(|step| step["method"] == "ydkt"), "a line in the other column");
    assert_eq!(
        round_k("gap = '30 mm'\nloads.YDKT = { tension_1 = '9 kN', tension_2 = '9 kN' }")["verdict"],
        "not-covered"
    );
    assert_eq!(round_k("gap = '5 mm'")["verdict"], "not-covered");
}

#[test]
fn an_overlapped_box_gains_strength_with_its_overlap() {
    let branch = "{ section = 'SHS 100x100x5', angle = '45 deg' }";
    // beoi is the whole width and beov half of it.
    for (overlap, perimeter) in [(0.3, 0.6 * 180.0 + 150.0), (0.9, 180.0 + 150.0)] {
        let gap = -overlap * 100.0 * 2f64.sqrt();
        let keys = format!(
            "chord.section = 'SHS 200x200x10'\nbranches = [{branch}, {branch}]\ngap = '{gap} mm'\noverlapping = 1"
        );
        assert_close(
            nominal(&joint("hollow-k-joint", &keys), "branch_1"),
            275.0 * 5.0 * perimeter / 1e3,
            1e-9,
            overlap,
        );
    }
}

#[test]
fn plates_punch_and_bend_their_chords() {
    let plate =
        |chord: &str, keys: &str| joint("hollow-plate", &format!("joint = 'T'\nchord.section = '{chord}'\n{keys}"));
    let wide = plate("SHS 200x200x10", "plate = { type = 'transverse', t = '10 mm', width = '175 mm' }");
    assert_close(step(&wide, "Rn_ps"), 0.6 * 2750.0 * (20.0 + 175.0) / 1e3, 1e-9, "punching");
    let fin = "plate = { type = 'longitudinal', t = '20 mm', length = '200 mm' }\n";
    assert_close(
        nominal(&plate("SHS 200x200x10", fin), "axial"),
        27.5 / 0.9 * (2.0 + 4.0 * 0.9f64.sqrt()),
        1e-9,
        "box",
    );
    assert_close(nominal(&plate("CHS 200x10", fin), "moment_in_plane"), 0.8 * 0.2 * 5.5 * 27.5 * 1.25, 1e-9, "round");
    assert_eq!(plate("SHS 200x200x10", &format!("{fin}loads.G.shear = '10 kN'"))["verdict"], "inadequate");
    assert_eq!(plate("SHS 200x200x10", &format!("{fin}loads.G.Mip = '1 kNm'"))["verdict"], "not-covered");
}

#[test]
fn the_shear_on_a_fin_plate_is_compared_with_the_plate() {
    let fin = "joint = 'T'\nchord.section = 'SHS 200x200x10'\nplate = { type = 'longitudinal', t = '8 mm', length = '200 mm' }";
    let found = joint("hollow-plate", &format!("{fin}\nloads.YDKT.shear = '500 kN'"));
    assert_close(found["ratio"]["ydkt"].as_f64().unwrap(), 500.0 / (0.6 * 275.0 * 1.6), 1e-9, "ratio");
}

#[test]
fn a_chord_moment_of_either_sense_weakens_an_x_joint() {
    for moment in [40, -40] {
        let loads = format!("loads.YDKT = {{ tension = '100 kN', chord_moment = '{moment} kNm' }}");
        let chord = "chord = { section = 'CHS 200x10', properties.Wex = '250 cm3' }";
        let found = joint("hollow-joint", &format!("joint = 'X'\n{chord}\nbranch.section = 'CHS 100x5'\n{loads}"));
        let u = 40e6 / (275.0 * 250e3);
        assert_close(step(&found, "Qf"), 1.0 - 0.3 * u * (1.0 + u), 1e-9, moment);
    }
}

#[test]
fn a_branch_nearly_as_wide_as_its_chord_is_no_stronger_than_the_sidewalls() {
    let found =
        joint("hollow-joint", "joint = 'X'\nchord.section = 'SHS 200x200x6'\nbranch.section = 'SHS 190x190x10'");
    let crippling = 48.0 * 216.0 / 182.0 * (200e3 * 275.0_f64).sqrt() / 1e3;
    assert_close(nominal(&found, "axial"), crippling, 1e-9, "Pn");
}

#[test]
fn a_k_joint_is_checked_without_the_load_that_balances_it() {
    let found = round_k("gap = '20 mm'\nloads.G.compression_1 = '200 kN'\nloads.Q.tension_2 = '200 kN'");
    let as_y_joint = 27.5 * (3.1 + 15.6 / 4.0) * 10f64.powf(0.2) * 2f64.sqrt() / 1.67;
    assert_close(found["ratios"][0]["gkt"].as_f64().unwrap(), 200.0 / as_y_joint, 1e-9, "under G alone");
}
