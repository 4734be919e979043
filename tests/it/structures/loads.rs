//! Snow, wind, earthquake and rack loads.

use serde_json::Value;

use super::cases::{Case, case, cases, decision, list, mapped, step_of};
use crate::support::{assert_close, check, refusal, step};

const TOLERANCE: f64 = 0.005;

fn both_files(kind: &str) -> Vec<Case> {
    ["loads", "building"].into_iter().flat_map(|file| cases(file, &[kind])).collect()
}

fn series(found: &Value, prefix: &str, count: usize) -> Value {
    (1..=count).map(|n| step(found, &format!("{prefix}{n}"))).collect()
}

fn seconds(periods: &Value) -> String {
    list(periods).iter().map(|period| format!("'{period} s',")).collect()
}

#[test]
fn snow_on_pitched_roofs_and_beside_taller_buildings() {
    let site = "kind = 'snow'\nsk = '<sk_kPa> kPa'\nCe = <Ce>\nCt = <Ct>\nspacing = '6 m'\n";
    for case in both_files("snow-duopitch") {
        let found = check(&case.fill(&format!(
            "{site}roof = 'duopitch'\npitch = '<pitch_deg> deg'\nsliding_prevented = <sliding_prevented>"
        )));
        case.compare(TOLERANCE, |key| {
            mapped(&found, key, "mu1=mu_1 s_full_kPa=s1 s_half_kPa=shalf w_full_kN_per_m=w1 w_half_kN_per_m=whalf")
        });
    }
    for case in cases("loads", &["snow-step"]) {
        let slope =
            case.given.get("upper_slope_plan_m").map_or(String::new(), |length| format!("upper_slope = '{length} m'"));
        let roof =
            "roof = 'step'\nh = '<h_m> m'\nb1 = '<b1_m> m'\nb2 = '<b2_m> m'\nupper_pitch = '<upper_pitch_deg> deg'\n";
        let found = check(&case.fill(&format!("{site}{roof}{slope}")));
        let table = "mu1=mu_1 mu_w_geometry=mu_b mu_w_height_cap=mu_h mu_w=mu_w mu_s=mu_s mu2=mu_2 mu_far_edge=mu_e \
            s_undrifted_kPa=s1 s_step_kPa=s2 s_drift_surcharge_kPa=Delta_s s_far_edge_kPa=se";
        case.compare(TOLERANCE, |key| mapped(&found, key, table));
    }
}

#[test]
fn snow_in_a_valley_and_behind_a_parapet() {
    let snow = |roof: &str| check(&format!("kind = 'snow'\nsk = '1 kPa'\n{roof}"));
    assert_close(step(&snow("roof = 'valley'\npitch = '15 deg'"), "s2"), 0.8 + 0.8 * 15.0 / 30.0, 1e-12, "valley");
    assert_eq!(snow("roof = 'valley'\npitch = '60 deg'")["verdict"], "not-covered");
    for (height, shape) in [(0.2, 0.8), (0.7, 1.4), (3.0, 2.0)] {
        assert_close(step(&snow(&format!("roof = 'parapet'\nh = '{height} m'")), "mu_2"), shape, 1e-12, height);
    }
}

#[test]
fn peak_wind_pressures() {
    for case in both_files("wind-peak-pressure") {
        let found = check(
            &case
                .fill("kind = 'wind'\nvb0 = '<vb0_m_per_s> m/s'\nterrain = '<terrain>'\nheight = '<z_m> m'\nco = <co>"),
        );
        case.compare(TOLERANCE, |key| mapped(&found, key, ""));
    }
    let calm = check("kind = 'wind'\nvb0 = '72 km/h'\nterrain = 'II'\nheight = '9 m'");
    assert_eq!((step(&calm, "vb"), list(&calm["warnings"]).len()), (28.0, 1));
}

#[test]
fn wind_pressure_coefficients() {
    for case in both_files("wind-coefficients") {
        let theta = case.number("theta_deg");
        let plan =
            if theta == 0.0 { "span = '<d_m> m', length = '<b_m> m'" } else { "span = '<b_m> m', length = '<d_m> m'" };
        let found = check(&case.fill(&format!(
            "kind = 'wind'\nvb0 = '28 m/s'\nterrain = 'II'\nheight = '<h_m> m'\n\
             building = {{ {plan}, pitch = '<pitch_deg> deg', area = '<loaded_area_m2> m2' }}"
        )));
        case.compare(TOLERANCE, |key| {
            let words: Vec<&str> = key.split('_').collect();
            let zone = format!("{}{}_{theta}", words[1], if key.contains("positive") { "_pos" } else { "" });
            let symbol = match words[0] {
                "e" => format!("e{theta}"),
                "h" => format!("r{theta}"),
                "cpe" => format!("cpe_{zone}"),
                _ => format!("cnet{}_{zone}", if key.ends_with("suction") { 1 } else { 2 }),
            };
            step(&found, &symbol).into()
        });
        assert_eq!(list(&found["steps"]).iter().any(|it| it["symbol"] == format!("cpe_C_{theta}")), case.id != "W.x4");
    }
}

const SITE: &str = "Ss = <Ss>\nS1 = <S1>\nsoil = '<soil>'\nBKS = <BKS>\nR = <R>\nD = <D>\n";

fn seismic(found: &Value, key: &str) -> Value {
    let table = "Fs=FS T_s=Tp V_spectrum_kN=Vs V_min_kN=Vmin V_kN=VtE dFN_kN=Delta_FN M_overturning_kNm=Mo EdZ_over_G=kZ \
        T_cap_s=Tmax c5_D=gamma_D5 c5_P=gamma_P5 c7_D=gamma_D7 c7_Papp=gamma_P7";
    if key == "DTS" { step(found, key).to_string().into() } else { mapped(found, key, table) }
}

#[test]
fn the_spectrum_and_equivalent_loads_of_tbdy() {
    let case = case("loads", "tbdy-spectrum", "E.x1");
    let found = check(&case.fill(&format!("kind = 'earthquake'\n{SITE}periods = [{}]", seconds(&case.given["T_s"]))));
    case.compare(TOLERANCE, |key| match key {
        "Sae" | "Ra" | "SaR" => series(&found, &format!("{key}_"), 5),
        _ => seismic(&found, key),
    });
    for case in cases("loads", &["tbdy-equivalent-load"]) {
        let levels = list(&case.given["H_m"]).iter().zip(list(&case.given["w_kN"]));
        let levels: Vec<String> =
            levels.map(|(height, weight)| format!("{{ height = '{height} m', G = '{weight} kN' }}")).collect();
        let period =
            if case.given["light_steel"] == true { "light_steel = true" } else { "period = '<T_computed_s> s'" };
        let found = check(&case.fill(&format!("kind = 'earthquake'\n{SITE}{period}\nlevels = [{}]", levels.join(","))));
        case.compare(
            TOLERANCE,
            |key| if key == "F_kN" { series(&found, "FE", levels.len()) } else { seismic(&found, key) },
        );
    }
}

#[test]
fn what_tbdy_does_not_allow_is_refused() {
    let verdict = |soil: &str, system: &str, height: u32, more: &str| {
        let site = format!("kind = 'earthquake'\nSs = 1.2\nS1 = 0.3\nBKS = 3\nsoil = '{soil}'\nsystem = '{system}'");
        check(&format!("{site}\nlevels = [{{ height = '{height} m', G = '900 kN' }}]\n{more}"))["verdict"].clone()
    };
    assert_eq!(verdict("ZC", "C32", 7, ""), "strengths-only");
    assert_eq!(verdict("ZC", "C32", 8, ""), "inadequate");
    assert_eq!(verdict("ZF", "C32", 7, ""), "not-covered");
    assert_eq!(verdict("ZC", "C11", 20, ""), "not-covered");
    assert_eq!(verdict("ZC", "C11", 40, "period = '1 s'"), "not-covered");
    assert_eq!(verdict("ZC", "C11", 40, "period = '1 s'\nregular = true"), "strengths-only");
}

#[test]
fn the_braced_bay_of_the_building_by_dbybhy() {
    // The roof between two nodes of the wind truss: 6 m by half of 18 m, and half of that at an eaves node.
    let case = case("building", "dbybhy-equivalent-load", "B.quakeY");
    let found = check(
        "kind = 'earthquake'\ncode = 'dbybhy-2007'\nzone = 1\nsoil = 'Z3'\nI = 1\nR = 4\n\
         levels = [{ height = '8 m', G = '40.5 kN', S = '32.4 kN' }]",
    );
    let (share, inner) = (step(&found, "C"), step(&found, "Vt"));
    // Three frames' walls, shared between two nodes: above 6 m, and below it by the lever rule.
    let [eaves, strut] = [2.4 * 2.0, 2.4 * 2.0 + (19.2 * 1.5 * 0.75 + 3.6 * 2.0 * 2.5 + 2.4 * 0.5 * 3.75) / 4.0]
        .map(|wall| 1.5 * wall * share);
    let roof = 4.0 * inner;
    let bay = check(&format!(
        "kind = 'frame'\nanalysis = 'first-order'\ndefaults = {{ stiffness = {{ A = '14 cm2', I = '100 cm4' }}, hinges = 'both' }}
        nodes = [{{ name = 'A', x = '0 m', y = '0 m', fix = 'xy' }}, {{ name = 'B', x = '6 m', y = '0 m', fix = 'xy' }},
            {{ name = 'C', x = '0 m', y = '4 m' }}, {{ name = 'D', x = '6 m', y = '4 m' }},
            {{ name = 'E', x = '0 m', y = '8 m' }}, {{ name = 'F', x = '6 m', y = '8 m' }}]
        members = [{}]
        loads = [{{ case = 'E', node = 'E', Fx = '{roof} kN' }}, {{ case = 'E', node = ['E', 'F'], Fx = '{eaves} kN' }},
            {{ case = 'E', node = ['C', 'D'], Fx = '{strut} kN' }}]
        combinations = [{{ name = 'E', method = 'YDKT', factors = {{ E = 1 }} }}]",
        ["AC", "CE", "BD", "DF", "CD", "EF", "AD", "CF"].map(|it| format!("{{ name = '{it}', from = '{}', to = '{}' }}", &it[..1], &it[1..])).join(",")
    ));
    let pull = |member: &str| -super::frames::force(&bay, "E", member, 0.0, "P_kN");
    case.compare(TOLERANCE, |key| {
        let keys =
            ["coefficient", "F1_kN", "F2_kN", "F3_kN", "F4_kN", "R_kN", "upper_diagonal_kN", "lower_diagonal_kN"];
        [share, inner / 2.0, inner, eaves, strut, roof - inner / 2.0, pull("CF"), pull("AD")]
            [keys.iter().position(|it| *it == key).unwrap()]
        .into()
    });
}

#[test]
fn limits_for_light_steel() {
    for case in cases("loads", &["tbdy-cold-formed-limits"]) {
        let found = check(&case.fill(
            "kind = 'light-steel'\nB = '<b_mm> mm'\nC = '<c_mm> mm'\nt = '<t_mm> mm'\nR = '<r_mm> mm'\n\
             steel = { Fy = '<Fy_MPa> MPa', Fu = '<Fu_MPa> MPa' }\nelongation = '<elongation_percent> %'",
        ));
        let holds = |description: &str| decision(&found, description)[0];
        case.compare(TOLERANCE, |key| match key {
            "thickness_ok" => decision(&found, "")[0].into(),
            "Fy_ok" => holds("Yield").into(),
            "Fu_over_Fy_ok" => holds("Tensile strength over").into(),
            "ductility" => {
                if holds("Highly") { "high" } else { ["none", "normal"][usize::from(holds("Steel of normal"))] }.into()
            }
            "allowed_as_load_bearing_stud" => (found["verdict"] != "inadequate").into(),
            "tests_required" => holds("Whether tests").into(),
            "lip" => if holds("The lip counts") { "counts" } else { "ignored" }.into(),
            "flange_width_ok" => holds("Flange width").into(),
            "corners_may_be_ignored" => holds("Whether rounded").into(),
            _ => mapped(&found, key, "Fu_over_Fy=ku c_over_b=kc"),
        });
    }
}

#[test]
fn a_racks_loads_at_its_sites() {
    let rack = "kind = 'rack-loads'\npallet = '600 kgf'\npallets = 3\nspan = '2.7 m'\nlevels = 5\n";
    let (case, found) = (case("rack", "rack-gravity", "R.1"), check(rack));
    let dead = check(&format!("{rack}dead = '{} kN'", case.expected("implied_dead_kN")));
    assert_close(step_of(&dead, "", "Pu"), case.number("analysis_P_kN"), TOLERANCE, "with its own weight");
    case.compare(TOLERANCE, |key| match key {
        "implied_dead_kN" => Value::Null,
        _ => mapped(&found, key, "inner_upright_product_kN=P factored_product_kN=Pu"),
    });
    for case in cases("rack", &["rack-site"]) {
        let site =
            format!("[check.earthquake]\n{SITE}height = '<HN_m> m'\nperiods = [{}]", seconds(&case.given["T_s"]));
        let found = check(&case.fill(&format!("{rack}{site}")));
        case.compare(TOLERANCE, |key| {
            if key.starts_with("Sa") { series(&found, &format!("{key}_"), 2) } else { seismic(&found, key) }
        });
    }
}

#[test]
fn every_fault_in_a_load_is_named() {
    let wind = refusal(
        "kind = 'wind'\nvb0 = 28\nterrain = 'V'\nheight = '-1 m'\nbuilding = { span = '9 m', pitch = '95 deg' }",
    );
    for part in ["`vb0`", "m/s", "`terrain`", "`height`", "`length` is missing", "90 deg"] {
        assert!(wind.contains(part), "{part} in {wind}");
    }
    let quake = "kind = 'earthquake'\nSs = 1\nS1 = 0.3\nsoil = 'ZC'\nBKS = 3\nsystem = 'C11'\n";
    assert!(refusal(&format!("{quake}levels = [{{ height = '3 m', G = '9 kN', Q = '9 kN' }}]")).contains("`n`"));
    assert!(refusal(&format!("{quake}R = 4")).contains("comes from `system`"));
}
