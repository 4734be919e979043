//! B1, B2, effective lengths and the deflection of a beam.

use serde_json::Value;

use super::cases::{case, cases, decision, list, mapped, split, step_of};
use crate::support::{assert_close, check, step};

#[test]
fn b1_and_b2() {
    let member = "kind = 'amplification'\nmember = { I = '<I_mm4> mm4', L = '<L_mm> mm', M1_over_M2 = <M1_over_M2> }
        loads.YDKT = { Pnt = '<ydkt_Pr_kN> kN', Mnt = '<ydkt_Mnt_kNm> kNm' }
        loads.GKT = { Pnt = '<gkt_Pr_kN> kN', Mnt = '<gkt_Mnt_kNm> kNm' }";
    for case in cases("stability", &["amplification-B1"]) {
        let found = check(&case.fill(member));
        case.compare(0.005, |key| if key.ends_with("raw") { Value::Null } else { mapped(&found, key, "") });
        assert_eq!(check(&case.fill(member).replace("7000 mm", "14 m"))["verdict"], "inadequate");
    }
    let case = case("stability", "amplification-B2", "6.x4");
    let forces = ["ydkt", "gkt"].map(|m| {
        let axial = format!("Pnt = '<{m}_Pnt_kN> kN', Plt = '<{m}_Plt_kN> kN', Pstorey = '<{m}_Pstory_kN> kN'");
        format!("loads.{} = {{ {axial}, Mnt = '<{m}_Mnt_kNm> kNm', Mlt = '<{m}_Mlt_kNm> kNm' }}\n", m.to_uppercase())
    });
    let storey = "storey = { H = '<H_kN> kN', L = '<L_mm> mm', drift = '<drift_mm> mm', moment_frame_share = <Pmf_over_Pstory> }";
    let found = check(&case.fill(&format!("kind = 'amplification'\n{storey}\n{}", forces.concat())));
    case.compare(0.005, |key| match split(key) {
        (method, "effective_length_method_allowed") => {
            decision(&found, "Limit of")[usize::from(method == "gkt")].into()
        }
        _ => mapped(&found, key, "Pe_story_kN=Pe_kat"),
    });
}

#[test]
fn the_alignment_charts() {
    let factor = |sway: bool, a: &dyn std::fmt::Display, b: &dyn std::fmt::Display| {
        step(&check(&format!("kind = 'effective-length'\nL = '4 m'\nsway = {sway}\nGA = {a}\nGB = {b}")), "K")
    };
    let case = case("stability", "alignment-chart", "6.x5");
    let pairs = || list(&case.given["GA"]).iter().zip(list(&case.given["GB"]));
    case.compare(0.005, |key| pairs().map(|(a, b)| factor(key == "K_sway", a, b)).collect());
    assert_eq!([true, false].map(|sway| factor(sway, &0, &0)), [1.0, 0.5]);
    let joint = "{ columns = [{ I = '20000 cm4', L = '5 m' }], beams = [{ I = '40000 cm4', L = '10 m' }] }";
    assert_close(factor(true, &joint, &"'pinned'"), 1.90297, 1e-5, "from the members");
}

#[test]
fn the_deflection_of_a_beam() {
    let case = case("bracing", "deflection", "15.x1");
    let beam = case.fill("kind = 'deflection'\nspan = '<span_mm> mm'\nIx = '<I_mm4> mm4'\nloads.G.w = '<wG_kN_per_m> kN/m'\nloads.Q.w = '<wQ_kN_per_m> kN/m'");
    let found = check(&beam);
    case.compare(0.005, |key| match key {
        "total_ok" | "live_ok" => {
            (found["ratios"][usize::from(key == "live_ok")]["gkt"].as_f64().unwrap() <= 1.0).into()
        }
        _ => {
            mapped(&found, key, "total_mm=delta_1 total_limit_mm=delta_lim_1 live_mm=delta_2 live_limit_mm=delta_lim_2")
        }
    });
    let cambered = check(&format!("{beam}\ncamber = '40 mm'"));
    assert_close(step(&cambered, "delta_1"), case.expected("live_mm"), 1e-5, "camber takes out only the dead load");
    let tip = check(
        "kind = 'deflection'\nsupport = 'cantilever'\nspan = '3 m'\nIx = '10000 cm4'\nloads.G = { w = '8 kN/m', P = '10 kN' }",
    );
    assert_close(step_of(&tip, "", "eta_1"), (8.0 * 81.0 / 8.0 + 10.0 * 27.0 / 3.0) / 20.0 / 20.0, 1e-9, "cantilever");
}
