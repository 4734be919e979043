//! Frame analysis against closed forms and published frames.

use serde_json::Value;

use super::cases::{Case, case, cases, list, mapped, split, step_of};
use crate::support::{assert_close, check, json, refusal, settings, step};

/// A case's frame, with `loads` added to its own.
pub fn frame(case: &Case, analysis: &str, loads: &str, more: &str) -> Value {
    let (given, text) = (&case.given, |value: &Value| value.as_str().unwrap_or_default().to_owned());
    let amount = |value: &Value| value.as_f64().unwrap_or(0.0);
    let kind = |load: &Value| load["pattern"].as_str().unwrap_or("G").to_owned();
    let node = |it: &Value| {
        format!(
            "{{ name = {}, x = '{} m', y = '{} m', fix = '{}' }},",
            it["id"],
            it["x_m"],
            it["y_m"],
            text(&it["fix"])
        )
    };
    let member = |it: &Value| {
        let section = &given["sections"][text(&it["section"])];
        let shear = section.get("Av_mm2").map_or(String::new(), |area| format!(", Av = '{area} mm2'"));
        let (hinges, fy) =
            (if it["hinges"] == "ij" { "both" } else { "none" }, given["Fy_MPa"].as_f64().unwrap_or(235.0));
        let stiffness =
            format!("A = '{} mm2', I = '{} mm4', Fy = '{fy} MPa'{shear}", section["A_mm2"], section["I_mm4"]);
        format!(
            "{{ name = {}, from = {}, to = {}, hinges = '{hinges}', stiffness = {{ {stiffness} }} }},",
            it["id"], it["i"], it["j"]
        )
    };
    let at_node = |it: &Value| {
        let [x, y, m] = ["Fx_kN", "Fy_kN", "M_kNm"].map(|key| amount(&it[key]));
        format!("{{ case = '{}', node = {}, Fx = '{x} kN', Fy = '{y} kN', M = '{m} kNm' }},", kind(it), it["node"])
    };
    let spread = |it: &Value| {
        let [x, y] = ["wx_kN_per_m", "wy_kN_per_m"].map(|key| amount(&it[key]));
        format!("{{ case = '{}', member = {}, wx = '{x} kN/m', wy = '{y} kN/m' }},", kind(it), it["member"])
    };
    let all = |key: &str, write: &dyn Fn(&Value) -> String| list(&given[key]).iter().map(write).collect::<String>();
    let (nodes, members, own) =
        (all("nodes", &node), all("members", &member), all("node_loads", &at_node) + &all("member_loads", &spread));
    check(&format!(
        "kind = 'frame'\nanalysis = '{analysis}'\nnodes = [{nodes}]\nmembers = [{members}]\nloads = [{own}{loads}]\n{more}"
    ))
}

const PLAIN: &str = "combinations = [{ name = 'C', method = 'YDKT', factors = { G = 1 } }]";

/// The case's two combinations, named after their methods, with `extra` factors in each.
fn stated(case: &Case, extra: [&str; 2]) -> String {
    let combination = |(method, extra): (&str, &str)| {
        let factors: Vec<String> =
            case.given[method].as_object().unwrap().iter().map(|(name, it)| format!("{name} = {it}")).collect();
        format!("{{ name = '{method}', method = '{method}', factors = {{ {}{extra} }} }}", factors.join(", "))
    };
    let nodes = case.given.get("notional_nodes").unwrap_or(&case.given["notional_node"]);
    let both = [("ydkt", extra[0]), ("gkt", extra[1])].map(combination).join(", ");
    format!("combinations = [{both}]\nnotional = {{ nodes = {nodes}, direction = '+x' }}")
}

fn rows<'a>(found: &'a Value, dataset: &str, combination: &'a str) -> impl Iterator<Item = &'a Value> {
    list(&found["data"][dataset]).iter().filter(move |row| row["combination"] == combination)
}

pub fn at_node(found: &Value, combination: &str, node: &str, key: &str) -> f64 {
    rows(found, "nodes", combination).find(|row| row["node"] == node).unwrap()[key].as_f64().unwrap()
}

/// A force at a share of the member's length, which must be one of its stations.
pub fn force(found: &Value, combination: &str, member: &str, share: f64, key: &str) -> f64 {
    let own: Vec<&Value> = rows(found, "forces", combination).filter(|row| row["member"] == member).collect();
    let station = |row: &Value| row["station_mm"].as_f64().unwrap();
    own.iter().find(|row| (station(row) - share * station(own[own.len() - 1])).abs() < 1e-6).unwrap()[key]
        .as_f64()
        .unwrap()
}

fn total(found: &Value, combination: &str, key: &str) -> f64 {
    rows(found, "combinations", combination).next().unwrap()[key].as_f64().unwrap()
}

#[test]
fn closed_forms_of_second_order_and_buckling() {
    for case in cases("second-order", &["second-order", "buckling"]) {
        let [first, second] = ["first-order", "second-order"].map(|analysis| frame(&case, analysis, "", PLAIN));
        let moment = |found: &Value, member: &str, share: f64| force(found, "C", member, share, "M_kNm").abs();
        let top = if case.id == "SO.18" { "B" } else { "T" };
        case.compare(0.001, |key| match key {
            "M_mid_kNm" => moment(&second, "AM", 1.0).into(),
            "M_mid_first_order_kNm" => moment(&first, "AM", 1.0).into(),
            "M_end_kNm" => moment(&second, "AM", 0.0).into(),
            "M_base_kNm" => moment(&second, "C", 0.0).into(),
            "M_top_mean_kNm" => (0.5 * (moment(&second, "AB", 1.0) + moment(&second, "DC", 1.0))).into(),
            "uy_mid_mm" => at_node(&second, "C", "M", "uy_mm").into(),
            "ux_top_mm" => at_node(&second, "C", top, "ux_mm").into(),
            "ux_top_first_order_mm" => at_node(&first, "C", top, "ux_mm").into(),
            "stable" => (second["verdict"] != "inadequate" && !list(&second["data"]["forces"]).is_empty()).into(),
            "buckling_factor" => step(&second, "lambda_cr").into(),
            "Pcr_per_column_kN" => (1000.0 * step(&second, "lambda_cr")).into(),
            "K" => (std::f64::consts::PI / 5e3 * (4e13 / (1e6 * step(&second, "lambda_cr"))).sqrt()).into(),
            "G" => Value::Null,
            other => panic!("{other}"),
        });
    }
}

#[test]
fn the_portal_with_leaning_columns_by_both_methods() {
    for case in cases("stability", &["frame-direct-analysis", "frame-effective-length"])
        .into_iter()
        .filter(|it| it.id.starts_with("6.1"))
    {
        let second = frame(&case, case.given["method"].as_str().unwrap(), "", &stated(&case, ["", ""]));
        // The guide's first-order run has the notional load too.
        let factors = ["ydkt", "gkt"].map(|method| format!(", W = {}", 0.002 * total(&second, method, "Y_kN")));
        let first = frame(
            &case,
            "first-order",
            "{ case = 'W', node = 'A1', Fx = '1 kN' }",
            &stated(&case, [&factors[0], &factors[1]]),
        );
        let lateral =
            frame(&case, "first-order", "{ case = 'W', node = 'A1', Fx = '1 kN' }", &PLAIN.replace("G = 1", "W = 1"));
        let drift = |found: &Value, method: &str| at_node(found, method, "B1", "ux_mm");
        let storey = |method: &str, drift: f64| {
            let (all, notional) = (total(&second, method, "Y_kN"), total(&second, method, "N_kN"));
            let load = |column: &str| force(&second, method, column, 0.0, "P_kN");
            let shear = notional * force(&lateral, "C", "B", 0.0, "V_kN").abs();
            check(&format!(
                "kind = 'effective-length'\nL = '6 m'\nstorey = {{ I = '57680 cm4', P = '{} kN', Pstorey = '{all} kN', \
                 Pleaning = '{} kN', H = '{shear} kN', Hstorey = '{notional} kN', drift = '{drift} mm' }}",
                load("B"),
                load("C") + load("D")
            ))
        };
        case.compare(0.005, |key| {
            let (method, key) = split(key);
            let words: Vec<&str> = key.split('_').collect();
            let found = if words[0] == "first" { &first } else { &second };
            match words[..] {
                ["Y" | "N", _] => total(found, method, key),
                [_, "ux", ..] => drift(found, method),
                [_, column @ ("A" | "B"), "P", _] => force(found, method, column, 0.0, "P_kN"),
                [_, column @ ("A" | "B"), "V", _] => force(found, method, column, 0.0, "V_kN").abs(),
                [_, column @ ("A" | "B"), "Mtop", _] => force(found, method, column, 1.0, "M_kNm").abs(),
                ["drift", "ratio"] => drift(&second, method) / drift(&first, method),
                ["Pns", _] => step_of(found, "ydkt", "Pns"),
                ["alphaPr", ..] => step_of(found, method, "n"),
                ["tau", "b"] => step_of(found, method, "tau_b"),
                ["buckling", _] => step_of(found, method, "lambda_cr"),
                ["Pe", _] => step(&storey("ydkt", 1.0), "Pe"),
                ["RL"] => step(&storey(method, 1.0), "RL"),
                ["Kx", "B"] => step(&storey(method, drift(&first, method)), "K"),
                ["Kx", "B", kind, ..] => {
                    let found = storey(method, drift(&lateral, "C") * total(&second, method, "N_kN"));
                    step(&found, if kind == "lower" { "Kmin" } else { "K" })
                }
                _ => panic!("{key}"),
            }
            .into()
        });
        if case.id == "6.1b" {
            assert_close(
                step_of(&second, "ydkt", "B2"),
                1.0 / (1.0 - 1.0 / case.expected("ydkt_buckling_factor")),
                0.01,
                "B2",
            );
        }
    }
}

#[test]
fn a_heavily_loaded_column_loses_more_stiffness() {
    let case = case("stability", "frame-direct-analysis", "6.x7");
    let found = frame(&case, "direct", "", &stated(&case, ["", ""]));
    case.compare(0.005, |key| match split(key) {
        (method, "ux_top_mm") => at_node(&found, method, "T", "ux_mm").into(),
        (method, "Mbase_kNm") => force(&found, method, "C", 0.0, "M_kNm").abs().into(),
        _ => mapped(&found, key, "alphaPr_over_Pns=n tau_b=tau_b"),
    });
}

#[test]
fn the_buildings_portal_under_snow_and_under_wind() {
    for case in cases("building", &["frame-direct-analysis"]) {
        let found = frame(&case, "direct", "", &stated(&case, ["", ""]));
        case.compare(0.005, |key| {
            let (method, key) = split(key);
            let size = |member: &str, share: f64, key: &str| force(&found, method, member, share, key).abs();
            let node = |node: &str, key: &str| at_node(&found, method, node, key);
            match key {
                "N_kN" => total(&found, method, key),
                "column_P_kN" | "column_V_kN" => size("colR", 0.0, &key[7..]),
                "rafter_P_kN" | "rafter_V_kN" => size("rafR", 1.0, &key[7..]),
                "knee_M_kNm" | "right_knee_M_kNm" => size("colR", 1.0, "M_kNm"),
                "base_M_kNm" | "right_base_M_kNm" => size("colR", 0.0, "M_kNm"),
                "left_knee_M_kNm" => size("colL", 1.0, "M_kNm"),
                "left_base_M_kNm" => node("L0", "M_kNm").abs(),
                "column_M_1m_below_knee_kNm" => size("colR", 0.875, "M_kNm"),
                "column_M_2m_below_knee_kNm" => size("colR", 0.75, "M_kNm"),
                "rafter_M_eighth_kNm" => size("rafR", 0.875, "M_kNm"),
                "ridge_M_kNm" => size("rafR", 0.0, "M_kNm"),
                "uy_ridge_mm" => node("R", "uy_mm"),
                "ux_left_eaves_mm" => node("L1", "ux_mm"),
                _ => node(if key.starts_with("left") { "L0" } else { "R0" }, key.split_once("base_").unwrap().1),
            }
            .into()
        });
    }
}

#[test]
fn the_buildings_deflection_and_period() {
    let deflected = case("building", "frame-deflection", "B.deflection");
    let found = frame(&deflected, "first-order", "", "deflections = [{ node = 'R', span = '24 m' }]");
    let table = "ridge_G_half_S_mm=delta_1 total_limit_mm=delta_lim_1 ridge_S_mm=delta_2 snow_limit_mm=delta_lim_2";
    deflected.compare(0.005, |key| mapped(&found, key, table));

    let case = case("building", "dbybhy-equivalent-load", "B.quakeX");
    let quake = |[eaves, ridge]: [f64; 2]| {
        // The roof of 6 m, and the walls by the lever rule.
        let dead = 4.5 * 6.0 + (19.2 * 1.5 * 0.75 + 3.6 * 2.0 * 2.5 + 2.4 * 4.5 * 5.75) / 8.0;
        let side = format!("{{ height = '8 m', G = '{dead} kN', S = '21.6 kN', sway = '{eaves} mm' }}");
        check(&format!(
            "kind = 'earthquake'\ncode = 'dbybhy-2007'\nzone = 1\nsoil = 'Z3'\nI = 1\nR = 5\nstoreys = 1\nfictitious_load = '1000 kN'\n\
             levels = [{side}, {side}, {{ height = '9.2 m', G = '54 kN', S = '43.2 kN', sway = '{ridge} mm' }}]"
        ))
    };
    let [eaves, ridge] = ["Ff1", "Ff3"].map(|symbol| step(&quake([1.0; 2]), symbol));
    let loads = format!(
        "{{ case = 'G', node = ['L1', 'R1'], Fx = '{eaves} kN' }}, {{ case = 'G', node = 'R', Fx = '{ridge} kN' }}"
    );
    let swayed = frame(&case, "first-order", &loads, PLAIN);
    let found = quake(["L1", "R"].map(|node| at_node(&swayed, "C", node, "ux_mm")));
    let table = "w_eaves_kN=w1 w_ridge_kN=w3 Ff_eaves_kN=Ff1 Ff_ridge_kN=Ff3 df_eaves_mm=df1 df_ridge_mm=df3 T1_s=Tc V_min_kN=Vmin \
        V_kN=Vt F_eaves_kN=FE1 F_ridge_kN=FE3";
    case.compare(0.005, |key| mapped(&found, key, table));
}

/// A 6 m member with EI = 20 000 kNm², in first order.
fn beam([left, right]: [&str; 2], keys: &str, load: &str) -> Value {
    check(&format!(
        "kind = 'frame'\nanalysis = 'first-order'\n{PLAIN}\nloads = [{{ case = 'G', {load} }}]
        nodes = [{{ name = 'A', x = '0 m', y = '0 m', {left} }}, {{ name = 'B', x = '6 m', y = '0 m', {right} }}]
        members = [{{ name = 'M', from = 'A', to = 'B', stiffness = {{ A = '50 cm2', I = '10000 cm4' }}{keys} }}]
        deflections = [{{ member = 'M' }}]"
    ))
}

const SIMPLE: [&str; 2] = ["fix = 'xy'", "fix = 'y'"];
const UNIFORM: &str = "member = 'M', wy = '-10 kN/m'";

#[test]
fn springs_hinges_and_loads_along_a_member() {
    let (fixed, close) =
        (["fix = 'fixed'"; 2], |found: f64, expected: f64| assert_close(found, expected, 2e-4, "beam"));
    let greatest =
        |found: &Value| rows(found, "forces", "C").map(|row| row["M_kNm"].as_f64().unwrap()).fold(0.0, f64::max);
    // With springs k at both ends the end moment is (wL²/12) / (1 + 2EI/kL).
    let sprung = beam(fixed, ", spring_from = '10000 kNm/rad', spring_to = '10000 kNm/rad'", UNIFORM);
    close(force(&sprung, "C", "M", 0.0, "M_kNm"), -30.0 / (1.0 + 2.0 / 3.0));
    let on_springs = beam(["fix = 'xy', kr = '10000 kNm/rad'"; 2], "", UNIFORM);
    close(at_node(&on_springs, "C", "A", "M_kNm"), 18.0);
    let propped = beam(fixed, ", hinges = 'to'", UNIFORM);
    close(force(&propped, "C", "M", 0.0, "M_kNm"), -45.0);
    close(step(&propped, "delta_1"), 10.0 * 6e3f64.powi(4) / (184.63 * 2e13));
    let soft = beam(["fix = 'xy'", "ky = '1000 kN/m'"], "", UNIFORM);
    close(at_node(&soft, "C", "B", "uy_mm"), -30.0);
    close(greatest(&beam(SIMPLE, "", "member = 'M', wn = ['0 kN/m', '10 kN/m']")), 360.0 / (9.0 * 3f64.sqrt()));
    close(greatest(&beam(SIMPLE, "", "member = 'M', Fy = '-30 kN', at = '1.7 m'")), 30.0 * 1.7 * 4.3 / 6.0);
    close(greatest(&beam(SIMPLE, "", &format!("{UNIFORM}, start = '-2 m'"))), (20.0f64 * 5.0 / 6.0).powi(2) / 20.0);
    let thrust = beam(fixed, "", "member = 'M', Fx = '30 kN', at = 'L/3'");
    close(force(&thrust, "C", "M", 0.0, "P_kN"), -20.0);
    close(at_node(&thrust, "C", "B", "Rx_kN"), -10.0);
}

#[test]
fn a_column_under_its_own_weight_buckles_at_greenhills_load() {
    let found = beam(["fix = 'fixed'", "fix = ''"], "", "member = 'M', wx = '-100 kN/m'");
    assert_close(step(&found, "lambda_cr"), 7.837 * 2e4 / 36.0 / 600.0, 0.002, "Greenhill");
}

#[test]
fn a_mechanism_is_named() {
    for (ends, keys, load, cause) in [
        (["fix = 'y'"; 2], "", UNIFORM, "along x"),
        (["fix = 'fixed'", "fix = ''"], ", hinges = 'from'", UNIFORM, "node B is free to move along y"),
        (SIMPLE, ", hinges = 'both'", "node = 'B', M = '5 kNm'", "every member is hinged"),
    ] {
        let found = beam(ends, keys, load);
        assert_eq!(found["verdict"], "not-covered");
        assert!(found["not_covered"].to_string().contains(cause), "{}", found["not_covered"]);
    }
}

#[test]
fn a_long_truss_agrees_with_statics_whatever_the_order_of_its_nodes() {
    let panels = 20;
    let node = |at: usize| {
        let fix = if at == 0 { "xy" } else { ["", "y"][usize::from(at == 2 * panels)] };
        format!("{{ name = 'N{at}', x = '{at} m', y = '{} m', fix = '{fix}' }},", 2 * (at % 2))
    };
    let bar = |from: usize, to: usize| format!("{{ name = '{from}-{to}', from = 'N{from}', to = 'N{to}' }},");
    let nodes: String = (0..=2 * panels).map(|at| node(at * 17 % (2 * panels + 1))).collect();
    let truss = |left_out: usize| {
        let webs = (0..2 * panels).filter(|at| *at != left_out).map(|at| bar(at, at + 1));
        let members: String = webs.chain((0..2 * panels - 1).map(|at| bar(at, at + 2))).collect();
        check(&format!(
            "kind = 'frame'\nanalysis = 'first-order'\n{PLAIN}\nnodes = [{nodes}]\nmembers = [{members}]
            defaults = {{ hinges = 'both', stiffness = {{ A = '20 cm2', I = '200 cm4' }} }}
            loads = [{{ case = 'G', node = 'N20', Fy = '-10 kN' }}]"
        ))
    };
    let found = truss(usize::MAX);
    assert_close(force(&found, "C", "19-21", 0.0, "P_kN"), 10.0 * 40.0 / 4.0 / 2.0, 1e-7, "top chord");
    assert_close(force(&found, "C", "0-1", 0.0, "P_kN"), 5.0 * 5f64.sqrt() / 2.0, 1e-7, "end diagonal");
    assert_close(
        step(&found, "lambda_cr"),
        std::f64::consts::PI.powi(2) * 400.0 / 4.0 / 50.0,
        1e-4,
        "the chord buckles",
    );
    assert_eq!(truss(13)["verdict"], "not-covered");
}

const CANTILEVER: &str = "kind = 'frame'
    nodes = [{ name = 'A', x = '0 m', y = '0 m', fix = 'fixed' }, { name = 'B', x = '0 m', y = '4 m' }]
    members = [{ name = 'C', from = 'A', to = 'B', stiffness = { A = '100 cm2', I = '20000 cm4', Fy = '355 MPa' } }]\n";

#[test]
fn alternatives_notional_loads_and_the_vertical_earthquake_enter_the_combinations() {
    let found = check(&format!(
        "{CANTILEVER}SDS = 1.5\nloads = [{{ case = 'G', node = 'B', Fy = '-100 kN' }}, {{ case = 'E', node = 'B', Fx = '5 kN' }},
            {{ case = 'W1', node = 'B', Fx = '5 kN' }}, {{ case = 'W2', node = 'B', Fx = '-7 kN' }}]"
    ));
    let all = list(&found["data"]["combinations"]);
    for label in [
        "(1) 1.4G + N",
        "(1) 1.4G − N",
        "(4) 1.2G + 1.6W1 + N",
        "(6) 0.9G + 1.6W2 − N",
        "(5) 1.5G − E − N",
        "(8) 0.39G + 0.7E + N",
    ] {
        assert!(all.iter().any(|row| row["factors"] == label), "{label}");
    }
    // The notional load stands where the gravity load does.
    let dead = all.iter().find(|row| row["factors"] == "(1) 1.4G + N").unwrap()["combination"].as_str().unwrap();
    let k = (140.0f64 / 32e3).sqrt();
    assert_close(at_node(&found, dead, "A", "M_kNm"), 0.28 * (4.0 * k).tan() / k, 1e-5, "base moment");
}

#[test]
fn every_fault_in_a_frame_is_named() {
    for (loads, cause) in [
        ("{ case = 'G', node = 'b', Fy = '1 kN' }", "did you mean `B`"),
        ("{ case = 'Dead', node = 'B', Fy = '1 kN' }", "must be G, Q"),
        ("{ case = 'G2', node = 'B', Fy = '1 kN' }", "all act together"),
        ("{ case = ['W', 'W1'], node = 'B', Fx = '1 kN' }", "alternatives"),
        ("{ case = 'G', member = 'C', Fy = '1 kN', at = '5 m' }", "outside the member"),
        ("{ case = 'G', member = 'C', wy = '1 kN' }", "kN/m"),
        ("{ case = 'G', member = 'C' }", "no value"),
        ("{ case = 'G', node = 'B', Fy = '1 kN', wy = '1 kN/m' }", "unknown key `wy`"),
    ] {
        let message = refusal(&format!("{CANTILEVER}loads = [{loads}]"));
        assert!(message.contains(cause), "{loads}: {message}");
    }
    assert!(refusal(&format!("{}loads = []", CANTILEVER.replace("4 m", "0 m"))).contains("same place"));
}

/// A pinned column of HE 200 B, 6 m high in two members, under `load` in kN.
fn column(analysis: &str, top: &str, keys: &str, load: u32) -> Vec<Value> {
    let file = format!(
        "[[check]]\nkind = 'frame'\nanalysis = '{analysis}'\n{PLAIN}
        nodes = [{{ name = 'A', x = '0 m', y = '0 m', fix = 'xy' }}, {{ name = 'M', x = '0 m', y = '2 m' }},
            {{ name = 'B', x = '0 m', y = '6 m', {top} }}]
        members = [{{ name = 'AM', from = 'A', to = 'M' }}, {{ name = 'BM', from = 'B', to = 'M' }}]
        defaults = {{ section = 'HE 200 B', steel = 'S235', Lb = '0 m', {keys} }}
        loads = [{{ case = 'G', node = 'B', Fy = '-{load} kN' }}]"
    );
    json(&cetvel::Checks::from_toml(&file, &settings(&[("lang", "en")])).unwrap_or_else(|error| panic!("{error}")))
}

#[test]
fn a_node_along_a_column_is_no_brace_and_the_member_rules_give_the_ratio() {
    let alone = |lengths: &str| {
        check(&format!(
            "section = 'HE 200 B'\nsteel = 'S235'\n{lengths}\nLcz = '0 m'\nloads.YDKT.compression = '400 kN'"
        ))["ratio"]["ydkt"]
            .as_f64()
            .unwrap()
    };
    for (keys, lengths) in
        [("Lcy = '0 m'", "Lcx = '6 m'\nLcy = '0 m'"), ("Lcx = '0 m', axis = 'y'", "Lcx = '0 m'\nLcy = '6 m'")]
    {
        let found = column("direct", "fix = 'x'", &format!("{keys}, Lcz = '0 m'"), 400);
        assert_eq!(found.len(), 3);
        found
            .iter()
            .for_each(|sheet| assert_close(sheet["ratio"]["ydkt"].as_f64().unwrap(), alone(lengths), 1e-9, keys));
    }
}

#[test]
fn an_unstable_frame_has_no_member_checks_and_a_soft_one_no_effective_lengths() {
    // The spring holds the column up to kL = 600 kN.
    let run = |analysis: &str, load: u32| column(analysis, "kx = '100 kN/m'", "Lcx = '6 m', Lcy = '0 m'", load);
    assert_eq!([190, 210].map(|load| run("effective-length", load)[0]["verdict"].clone()), ["adequate", "not-covered"]);
    let unstable = run("direct", 610);
    assert_eq!((unstable.len(), &unstable[0]["verdict"]), (1, &"inadequate".into()));
}

#[test]
fn a_load_that_no_combination_takes_is_not_covered() {
    let post = "kind = 'frame'
        nodes = [{ name = 'A', x = '0 m', y = '0 m', fix = 'fixed' }, { name = 'B', x = '0 m', y = '3 m' }]
        members = [{ name = 'AB', from = 'A', to = 'B', section = 'SHS 150x6', steel = 'S235', Lcy = 'L' }]
        loads = [{ case = 'G', node = 'B', Fy = '-9 kN' }, { case = 'W', node = 'B', Fx = '900 kN' }]";
    let found = check(&format!("{post}\n{PLAIN}"));
    assert!(found["verdict"] == "not-covered" && found["not_covered"].to_string().contains("case W"));
}

#[test]
fn a_truss_of_angles_may_be_checked_by_their_effective_slenderness() {
    let angle = "section = 'L 80x8', steel = 'S235', truss = 'planar'";
    let found = check(&format!(
        "kind = 'frame'\n{PLAIN}
        nodes = [{{ name = 'A', x = '0 m', y = '0 m', fix = 'pinned' }}, {{ name = 'B', x = '2 m', y = '0 m', fix = 'y' }}]
        members = [{{ name = 'AB', from = 'A', to = 'B', hinges = 'both', L = 'L', Lb = 'L', {angle} }}]
        loads = [{{ case = 'G', node = 'B', Fx = '-50 kN' }}]"
    ));
    let alone = check(&format!("{}\nL = '2 m'\nloads.YDKT.compression = '50 kN'", angle.replace(", ", "\n")));
    assert_close(found["ratio"]["ydkt"].as_f64().unwrap(), alone["ratio"]["ydkt"].as_f64().unwrap(), 1e-6, "ratio");
}

#[test]
fn a_bracket_does_not_shorten_a_columns_buckling_length() {
    let file = format!(
        "[[check]]\nkind = 'frame'\n{PLAIN}
        nodes = [
          {{ name = 'A', x = '0 m', y = '0 m', fix = 'pinned' }}, {{ name = 'B', x = '0 m', y = '4 m' }},
          {{ name = 'C', x = '0 m', y = '8 m', fix = 'x' }}, {{ name = 'D', x = '0.5 m', y = '4 m' }},
        ]
        members = [{{ name = 'AB', from = 'A', to = 'B' }}, {{ name = 'BC', from = 'B', to = 'C' }}, {{ name = 'BD', from = 'B', to = 'D' }}]
        defaults = {{ section = 'HE 200 B', steel = 'S235', Lcy = '1 m', Lb = '1 m' }}
        loads = [{{ case = 'G', node = 'C', Fy = '-500 kN' }}]"
    );
    let found = json(&cetvel::Checks::from_toml(&file, &settings(&[])).unwrap());
    let length =
        |name: &str| step(found.iter().find(|it| it["name"].as_str().unwrap().ends_with(name)).unwrap(), "Lcx");
    assert_eq!(["AB", "BC", "BD"].map(length), [8000.0, 8000.0, 500.0]);
}
