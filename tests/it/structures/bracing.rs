//! Stability bracing of columns and beams.

use serde_json::Value;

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
