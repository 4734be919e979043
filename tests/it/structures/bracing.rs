//! Stability bracing of columns and beams.

use serde_json::Value;

use super::buildings::compare_member;
use super::cases::{Case, case, mapped, split, step_of};
use crate::support::{assert_close, check, refusal, step};

fn braced(case: &Case, keys: &str, component: &str, [dead, live]: [f64; 2]) -> Value {
    let unit = if component == "Mx" { "kNm" } else { "kN" };
    let loads = format!("loads.G.{component} = '{dead} {unit}'\nloads.Q.{component} = '{live} {unit}'");
    check(&case.fill(&format!("kind = 'bracing'\n{keys}\n{loads}")))
}

fn line_loads(case: &Case, times: f64) -> [f64; 2] {
    ["wG_kN_per_m", "wQ_kN_per_m"].map(|key| times * case.number(key))
}

fn answer(found: &Value, key: &str) -> Value {
    let (method, rest) = split(key);
    let of = |symbol: &str| step_of(found, method, symbol);
    let table = "beta_br_kN_per_mm=beta_br diagonal_L_mm=Ld A_strength_mm2=AF A_stiffness_mm2=A_beta A_required_mm2=Ar \
        Pbr_total_kN=Ft beta_total_kN_per_mm=beta_t brace_I_required_mm4=Ir_1 brace_Mr_kNm=Mbr_1 strut_k_kN_per_mm=beta_1 \
        column_k_kN_per_mm=beta_2 series_k_kN_per_mm=beta_s";
    match rest {
        "beta_br_kN_per_m" => (1e3 * of("beta_br")).into(),
        "governs" => if of("A_beta") > of("AF") { "stiffness" } else { "strength" }.into(),
        "stiffness_ok" | "brace_stiffness_ok" => (found["verdict"] == "adequate").into(),
        _ => mapped(found, key, table),
    }
}

#[test]
fn panel_bracing_by_diagonals() {
    let frame = case("bracing", "bracing-column-panel", "16.1");
    let keys = "bracing = 'panel'\nLbr = '9 m'\ndiagonal = { along = '15 m', across = '9 m', steel = 'S235' }";
    let found = braced(&frame, keys, "compression", line_loads(&frame, 45.0));
    frame.compare(0.005, |key| answer(&found, key));

    let girders = case("bracing", "bracing-beam-panel", "16.4");
    let keys = "bracing = 'panel'\nLbr = '6 m'\nho = '<ho_mm> mm'\nmembers = 2.5\ndiagonal = { along = '3 m', across = '6 m', steel = 'S235' }";
    let found = braced(&girders, keys, "Mx", line_loads(&girders, 18.0));
    girders.compare(0.005, |key| answer(&found, key));
    for (area, verdict) in [(1540, "inadequate"), (1550, "adequate")] {
        let keys = keys.replace("steel =", &format!("A = '{area} mm2', steel ="));
        assert_eq!(braced(&girders, &keys, "Mx", line_loads(&girders, 18.0))["verdict"], verdict);
    }
}

const WALKWAY: &str = "bracing = 'point'\nLbr = '4.5 m'\nho = '259.8 mm'\nmembers = 2\n";

#[test]
fn point_bracing_through_flexible_supports() {
    let case = case("bracing", "bracing-beam-point", "16.6");
    let supports = "supports = [{ A = '<strut_A_mm2> mm2', L = '1.5 m' }, { I = '<column_I_mm4> mm4', L = '7 m' }]";
    let found = braced(&case, &format!("{WALKWAY}{supports}"), "Mx", line_loads(&case, 81.0 / 8.0));
    case.compare(0.005, |key| answer(&found, key));
}

#[test]
fn a_beam_column_needs_the_sum_and_a_tie_needs_nothing() {
    let found = check(
        "kind = 'bracing'\nbracing = 'point'\nLbr = '3 m'\nho = '400 mm'\nloads.YDKT = { compression = '500 kN', Mx = '-200 kNm' }",
    );
    assert_close(step(&found, "Ft"), 0.01 * 500.0 + 0.02 * 200.0 / 0.4, 1e-12, "strength");
    assert!(
        refusal("kind = 'bracing'\nbracing = 'point'\nLbr = '3 m'\nloads.G.tension = '5 kN'")
            .contains("needs `compression` or `Mx`")
    );
}

#[test]
fn a_tee_column_held_by_a_channel_in_bending() {
    let case = case("bracing", "bracing-column-point", "16.3");
    let keys = "bracing = 'point'\nLbr = '4 m'\nsupports = [{ I = '<brace_Ix_mm4> mm4', L = '5 m' }]";
    let found = braced(&case, keys, "compression", [100.0, 300.0]);
    let is_bracing = |key: &str| {
        ["Pr_", "Pbr", "beta", "brace_I", "brace_st", "brace_Mr"].iter().any(|it| split(key).1.starts_with(it))
    };
    case.compare(0.005, |key| if is_bracing(key) { answer(&found, key) } else { Value::Null });

    let column = check(
        "section = '1/2 HE 280 B'\nsteel = 'S355'\nLcx = '4 m'\nLcy = '4 m'\nLcz = '4 m'
        loads.G.compression = '100 kN'\nloads.Q.compression = '300 kN'",
    );
    compare_member(&case, &column, "Pn_kN=compression Pc_kN=compression ratio=ratio", "");
    let brace = check("section = 'UPE 220'\nsteel = 'S355'\nLb = '0 m'");
    compare_member(&case, &brace, "brace_Mn_kNm=flexure_x brace_Mc_kNm=flexure_x", "");
}

#[test]
fn walkway_beams_fail_although_their_braces_are_ample() {
    let case = case("bracing", "bracing-beam-point", "16.5");
    let [pair, single] = [2, 1].map(|count| {
        let keys =
            format!("{WALKWAY}diagonal = {{ along = '2 m', across = '4.5 m', steel = 'S235', count = {count} }}");
        braced(&case, &keys, "Mx", line_loads(&case, 81.0 / 8.0))
    });
    let is_bracing = |key: &str| ["Mr_", "Pbr", "beta", "Fb", "diagonal"].iter().any(|it| split(key).1.starts_with(it));
    case.compare(0.005, |key| match key {
        "A_stiffness_one_diagonal_mm2" => step_of(&single, "ydkt", "A_beta").into(),
        _ if is_bracing(key) => answer(&pair, key),
        _ => Value::Null,
    });

    let beam = check(
        "section = 'IPE 270'\nsteel = 'S355'\nLb = '4.5 m'\nits = '9.8b'\nCb_moments = ['16 kNm', '7 kNm', '12 kNm', '15 kNm']
        loads.G.Mx = '20.25 kNm'\nloads.Q.Mx = '60.75 kNm'",
    );
    compare_member(
        &case,
        &beam,
        "Mn_kNm=flexure_x Mc_kNm=flexure_x beam_ratio=ratio",
        "Cb=Cb its_mm=its Lp_mm=Lp Lr_mm=Lr Mp_kNm=Mp",
    );
    let [ydkt, gkt] = ["ydkt", "gkt"].map(|method| step_of(&pair, method, "Fb"));
    let angle = check(&format!(
        "section = 'L 120x120x10'\nsteel = 'S235'\ntruss = 'planar'\nL = '{} mm'
        loads.YDKT.compression = '{ydkt} kN'\nloads.GKT.compression = '{gkt} kN'",
        step(&pair, "Ld")
    ));
    compare_member(&case, &angle, "angle_Pn_kN=compression angle_Pc_kN=compression angle_ratio=ratio", "");
}
