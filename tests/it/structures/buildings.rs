//! The two complete examples, and the members of the cases that they come from.

use std::path::Path;

use cetvel::{Build, Checks, Format};
use serde_json::Value;

use super::cases::{Case, case, cases, list, mapped, split, step_of};
use super::frames::at_node;
use crate::support::{assert_close, check, json, records, settings, step};

fn example(path: &str) -> Vec<Value> {
    let checks = Checks::from_file(&Path::new("examples").join(path), &settings(&[("lang", "en")]))
        .unwrap_or_else(|error| panic!("{error}"));
    assert_eq!(checks.messages().warnings, []);
    json(&checks)
}

/// Compares the figures that `strengths`, a list of `key=action`, and `steps`, of `key=symbol`, name. A key's method picks
/// the available strength, and a ratio is that of the whole member.
pub fn compare_member(case: &Case, found: &Value, strengths: &str, steps: &str) {
    case.compare(0.005, |key| {
        let (method, rest) = split(key);
        let named = |table: &str| {
            table.split_whitespace().find_map(|pair| Some(pair.strip_prefix(rest)?.strip_prefix('=')?.to_owned()))
        };
        match (named(strengths), named(steps)) {
            (Some(action), _) if action == "ratio" => found["ratio"][method].as_f64().unwrap().into(),
            (Some(action), _) => {
                found["strengths"][action][if method.is_empty() { "nominal" } else { method }].as_f64().unwrap().into()
            }
            (_, Some(_)) => mapped(found, key, steps),
            _ => Value::Null,
        }
    });
}

#[test]
fn the_members_of_the_guides_building() {
    let rafter = case("building", "beam-column", "B.rafter");
    let moments: Vec<String> =
        list(&rafter.given["ydkt_M_max_A_B_C_kNm"]).iter().map(|moment| format!("'{moment} kNm'")).collect();
    let found = check(&rafter.fill(&format!(
        "section = 'IPE 600'\nsteel = 'S235'\nLcx = '<Lcx_mm> mm'\nLcy = '<Lcy_mm> mm'\nLcz = '<Lcy_mm> mm'\nLb = '<Lb_mm> mm'\nCb_moments = [{}]
        its = '9.8b'
        loads.YDKT = {{ compression = '<ydkt_P_kN> kN', Vy = '<ydkt_V_kN> kN', Mx = '436.9 kNm' }}
        loads.GKT = {{ compression = '<gkt_P_kN> kN', Vy = '<gkt_V_kN> kN', Mx = '314.4 kNm' }}",
        moments.join(",")
    )));
    let strengths =
        "Pn_kN=compression Pc_kN=compression Vn_kN=shear_y Vc_kN=shear_y Mc_kNm=flexure_x interaction=ratio";
    compare_member(&rafter, &found, strengths, "Fcr_MPa=Fcr its_mm=its Lp_mm=Lp Lr_mm=Lr Mp_kNm=Mp Cb=Cb");

    let diagonal = case("building", "tension", "B.diagonal");
    let found = check(&diagonal.fill(
        "section = 'CHS 101.6x5'\nsteel = 'S235'\nL = '<L_mm> mm'\nconnection = { through = 'gusset', gusset = '10 mm', length = '150 mm' }
        loads.YDKT.tension = '<ydkt_T_kN> kN'\nloads.GKT.tension = '<gkt_T_kN> kN'",
    ));
    compare_member(
        &diagonal,
        &found,
        "Tn_yield_kN=tension Tc_yield_kN=tension ratio=ratio",
        "An_mm2=An U=U L_over_i=lambda_t",
    );

    let strut = case("building", "compression", "B.strut");
    let found = check(&strut.fill(
        "section = 'SHS 140x8'\nsteel = 'S235'\nLcx = '6 m'\nLcy = '6 m'
        loads.YDKT.compression = '<ydkt_P_kN> kN'\nloads.GKT.compression = '<gkt_P_kN> kN'",
    ));
    compare_member(&strut, &found, "Pn_kN=compression Pc_kN=compression ratio=ratio", "Fcr_MPa=Fcr");
}

#[test]
fn the_shed_carries_the_loads_of_its_own_sheets() {
    let all = example("shed/shed.toml");
    let named = |name: &str| all.iter().find(|found| found["name"] == name).unwrap();
    let (frame, bay, wind) = (named("Çerçeve"), named("Düşey çapraz"), named("Rüzgar"));
    assert!(
        all[..4].iter().all(|it| it["verdict"] == "strengths-only")
            && all[4..].iter().all(|it| it["verdict"] == "adequate")
    );

    let reaction = |frame: &Value, label: &str, nodes: [&str; 2], key: &str| {
        let row = list(&frame["data"]["combinations"])
            .iter()
            .find(|row| row["factors"].as_str().unwrap().contains(label))
            .unwrap();
        let notional = if key == "Rx_kN" { row["N_kN"].as_f64().unwrap() } else { 0.0 };
        nodes.map(|node| at_node(frame, row["combination"].as_str().unwrap(), node, key)).iter().sum::<f64>() + notional
    };
    let portal = |label: &str, key: &str| reaction(frame, label, ["A", "E"], key);
    let dead = portal("1.4G", "Ry_kN") / 1.4;
    assert_close(portal("1.2G + 1.6S1", "Ry_kN"), 1.2 * dead + 1.6 * 24.0 * step(named("Kar"), "w1"), 1e-6, "snow");
    assert_close(-portal("0.809G + E", "Rx_kN"), step(named("Deprem, enine"), "VtE"), 1e-3, "earthquake");
    assert_close(
        -reaction(bay, "E", ["A", "B"], "Rx_kN"),
        step(named("Deprem, boyuna"), "VtE"),
        1e-3,
        "along the building",
    );
    for (inside, first) in [(1, 1), (2, 5)] {
        for (at, [windward, leeward]) in
            [["", ""], ["", "_pos"], ["_pos", ""], ["_pos", "_pos"]].into_iter().enumerate()
        {
            let load = |zone: &str, set: &str| step(wind, &format!("p{inside}_{zone}{set}_0"));
            let left = 1.84 * load("G", windward) + 10.16 * load("H", windward);
            let right = 1.84 * load("J", leeward) + 10.16 * load("I", leeward);
            let label = format!("0.9G + 1.6W{}", first + at);
            assert!((portal(&label, "Ry_kN") - 0.9 * dead - 1.6 * (left + right)).abs() < 0.1, "{label}");
            assert_close(
                -portal(&label, "Rx_kN"),
                1.6 * (8.0 * (load("D", "") - load("E", "")) + 0.1 * (left - right)),
                1e-3,
                &label,
            );
        }
    }
}

#[test]
fn the_racks_upright_fails_at_the_third_site_and_a_heavier_one_passes() {
    assert!(example("pallet-rack/loads.toml").iter().all(|found| found["verdict"] == "strengths-only"));
    let found = example("pallet-rack/upright.toml");
    let members = list(&found[0]["data"]["members"]);
    let verdicts: Vec<[&str; 2]> =
        members.iter().map(|it| ["name", "verdict"].map(|key| it[key].as_str().unwrap())).collect();
    assert_eq!(verdicts, [["Karlıova", "inadequate"], ["Karapınar", "adequate"], ["Depremsiz", "adequate"]]);

    // The source enters slightly other forces than its table has, and V2 as Vy.
    let file = std::fs::read_to_string("examples/pallet-rack/upright.toml").unwrap();
    let keys = file.split_once("[check.defaults]").unwrap().1.replace("Mx = \"M2\"", "");
    for case in cases("rack", &["rack-upright-interaction"]) {
        let forces = "compression = '<P_kN> kN', My = '<My_kNm> kNm', Vy = '<Vy_kN> kN', Vx = '<Vx_kN> kN'";
        let found = check(&case.fill(&format!("{keys}loads.YDKT = {{ {forces} }}")));
        let ratio = |subject: &str| {
            let row = list(&found["ratios"]).iter().find(|row| row["subject"].as_str().unwrap().contains(subject));
            row.map_or(0.0.into(), |row| row["ydkt"].clone())
        };
        case.compare(0.005, |key| match key {
            "H1_2" => found["ratio"]["ydkt"].clone(),
            "H2_x" => ratio("Shear along y"),
            "H2_y" => ratio("My + Vx"),
            "My_amplified_kNm" if case.id == "R.7" => (1.36 * step_of(&found, "ydkt", "B1_y")).into(),
            _ => Value::Null,
        });
    }

    let out = tempfile::tempdir().unwrap();
    let sweep = Build::read(Path::new("examples/pallet-rack"), &settings(&[])).unwrap();
    sweep.write(out.path(), &[Format::Csv], &|_, _| ()).unwrap();
    let cases = records(out.path().join("sweeps/upright.csv"));
    assert_eq!([&cases[0]["verdict"], &cases[2]["verdict"]], ["inadequate", "adequate"]);
}

#[test]
fn the_racks_side_calculation_and_its_enlarged_upright() {
    let side = case("rack", "compression", "R.8");
    let found = check(&side.fill(
        "section = 'RHS 80x40x3'\nsteel = { Fy = '355 MPa', E = '210000 MPa' }\nLcx = '<Lx_mm> mm'\nLcy = '<Ly_mm> mm'
        properties = { A = '<A_mm2> mm2', Ix = '<Ix_mm4> mm4', Iy = '<Iy_mm4> mm4' }
        loads.YDKT.compression = '100 kN'",
    ));
    compare_member(&side, &found, "Pn_kN=compression", "ix_mm=ix iy_mm=iy Fcr_MPa=Fcr");
    assert_close(step_of(&found, "ydkt", "Pd"), side.expected("phiPn_kN"), 0.005, "R.8");

    let enlarged = case("rack", "rack-upright-compression", "R.9");
    let global = |section: &str| {
        let given = &enlarged.given[section];
        let keys = [("A", "mm2"), ("Ix", "mm4"), ("Iy", "mm4"), ("J", "mm4"), ("Cw", "mm6")];
        let properties =
            keys.map(|(key, unit)| format!("{key} = '{} {unit}'", given[format!("{key}_{unit}")])).join(", ");
        let found = check(&format!(
            "section = {{ shape = 'hat', H = '110 mm', B = '120 mm', C = '30 mm', t = '3 mm', R = '3 mm' }}
            steel = {{ Fy = '355 MPa', E = '203395 MPa', G = '78229 MPa' }}\nproperties = {{ {properties}, yo = '{} mm' }}
            given = {{ Pcrl = '9000 kN', Pcrd = '9000 kN' }}\nLcx = '1.2 m'\nLcy = '2.45 m'\nLcz = '1.2 m'\nloads.YDKT.compression = '268.6 kN'",
            given["y0_mm"]
        ));
        (0.85 * step(&found, "Pne"), found["verdict"] == "adequate")
    };
    let (gross, net) = (global("gross"), global("net"));
    enlarged.compare(0.005, |key| match key {
        "phiPn_no_holes_kN" => gross.0.into(),
        "axial_ratio" => (268.6 / net.0).into(),
        "adequate" => (gross.1 || net.1).into(),
        _ => net.0.into(),
    });
}
