//! Folded shapes, strip analysis and the Direct Strength Method; see `tests/data/README.md`.

use cetvel::{Buckling, SectionProperties};
use rayon::prelude::*;
use serde_json::Value;

use crate::support::*;

fn float(value: &toml::Value) -> f64 {
    value.as_float().or(value.as_integer().map(|whole| whole as f64)).unwrap()
}

fn hole_cases() -> Vec<toml::Value> {
    let mut file: toml::Table = std::fs::read_to_string("tests/data/strip/cases-holes.toml").unwrap().parse().unwrap();
    file.remove("case").unwrap().try_into().unwrap()
}

/// The member of a case, whose keys end in their units.
fn member_of(case: &toml::Value, rest: &str) -> Value {
    let with_unit = |stem: &str| {
        ["mm", "in", "MPa", "ksi"]
            .iter()
            .find_map(|unit| Some(format!("'{} {unit}'", case["given"].get(format!("{stem}_{unit}"))?)))
    };
    let sizes = [("H", "H"), ("B", "B"), ("C", "C"), ("t", "t"), ("R", "ri")]
        .map(|(key, stem)| format!("{key} = {}", with_unit(stem).unwrap()))
        .join(", ");
    let steel: Vec<String> =
        ["Fy", "E", "G"].iter().filter_map(|key| Some(format!("{key} = {}", with_unit(key)?))).collect();
    let holes = with_unit("hole_depth").zip(with_unit("hole_length")).map(|(depth, length)| {
        format!(
            "holes = {{ depth = {depth}, length = {length}, corner_radius = '0 mm', spacing = {} }}",
            with_unit("hole_spacing").unwrap_or("'2 m'".into())
        )
    });
    check(&format!(
        "section = {{ shape = 'C', {sizes} }}\nsteel = {{ {} }}\nmethod = 'direct-strength'\n{}\n{rest}",
        steel.join(", "),
        holes.unwrap_or_default()
    ))
}

/// Compares every expected value that has a step; the tolerances are those of the file's header.
fn compare(case: &toml::Value, found: &Value) -> usize {
    let mut compared = 0;
    for (key, expected) in case["expect"].as_table().unwrap() {
        let (stem, unit) = key.rsplit_once('_').unwrap_or((key, ""));
        let (symbol, tolerance) = match stem {
            _ if unit == "equation" => continue,
            "My" | "Mynet" | "Mnl" | "Mnd" | "Pne" | "Py" | "Pynet" | "Pnl" | "Pnd" | "Fcre" | "tr" | "sigma_ex"
            | "sigma_ey" | "sigma_t" => (stem, 0.01),
            "Mcrl" | "Mcrd" | "Mcrlh" | "Pcrd" | "Pcrlh" => (stem, 0.015),
            "Mcrl_gross" => ("Mcrl_g", 0.015),
            "Mcrd_gross" => ("Mcrd_g", 0.015),
            "Pcrl_gross" => ("Pcrl_g", 0.015),
            "Pcrd_gross" => ("Pcrd_g", 0.015),
            "Lcrl" | "Lcrd" => (stem, 0.05),
            "A_net" => ("Anet", 0.01),
            "Ix_net" | "Iy_net" | "Cw_net" => (stem, 0.01),
            "J_net" => ("Jnet", 0.01),
            "ro_avg" => ("io_avg", 0.01),
            "phiMn" => ("Mdx", 0.01),
            "phiPn" => ("Pd", 0.01),
            "Mnd_moen_schafer" => ("Mnd_MS", 0.01),
            "Mnl_wang_young" => ("Mnl_WY", 0.01),
            "Mnl_oruc" => ("Mnl_O", 0.01),
            "Mnl_chandramohan" => ("Mnl_C", 0.01),
            "Mnd_chandramohan" => ("Mnd_C", 0.01),
            _ => continue,
        };
        let scale = [("in", INCH), ("kipin", KIP * INCH / 1e3)]
            .iter()
            .find(|(name, _)| *name == unit)
            .map_or(1.0, |(_, scale)| *scale);
        assert_close(step(found, symbol) / scale, float(&expected["recomputed"]), tolerance, (&case["id"], key));
        compared += 1;
    }
    compared
}

#[test]
fn the_cases_with_holes_are_reproduced() {
    let compared: usize = hole_cases()
        .par_iter()
        .map(|case| match case["kind"].as_str().unwrap() {
            "flexure" | "flexure-holes" => {
                compare(case, &member_of(case, "Lb = '0 m'\ncompare_variants = true\nloads.G.Mx = '0.1 kNm'"))
            }
            "compression-holes" => compare(
                case,
                &member_of(case, "Lcx = '2.4 m'\nLcy = '1.2 m'\nLcz = '1.2 m'\nloads.G.compression = '1 kN'"),
            ),
            _ => 0,
        })
        .sum();
    assert!(compared > 900, "{compared}");
}

fn buckled(name: &str, pairs: &[(&str, &str)]) -> Value {
    serde_json::from_str(&Buckling::of(name, &settings(pairs)).unwrap_or_else(|error| panic!("{error}")).to_json())
        .unwrap()
}

/// The Direct Strength Method Design Guide prints multiples of My = 126.6 kip-in and Py = 48.44 kip, to two digits.
#[test]
fn the_design_guides_channel_is_reproduced() {
    let name = format!("C {}", [9.0, 2.5, 0.773, 0.059].map(|inches| format!("{:.4}", inches * INCH)).join("x"));
    for (action, reference, printed, rule) in [
        ("flexure-x", 126.6125 * KIP * INCH / 1e3, [0.67, 0.85], "minimum"),
        ("compression", 48.44361 * KIP, [0.12, 0.27], "closed-form"),
    ] {
        let found = buckled(&name, &[("action", action), ("radius", "0.1875 in"), ("E", "29500 ksi")]);
        for (mode, printed) in ["local", "distortional"].into_iter().zip(printed) {
            assert!(
                (found[mode]["value"].as_f64().unwrap() / reference - printed).abs() < 0.01,
                "{action} {}",
                found[mode]
            );
        }
        assert_eq!(found["distortional"]["rule"], rule);
    }
}

/// The signature cases by their outside sizes. Their meshes are coarser than ours, which puts them up to 1.5% higher.
#[test]
fn modes_are_told_apart_and_missing_minima_fall_back() {
    let sigma = [("radius", "3 mm"), ("action", "flexure-x"), ("section.S", "16 mm"), ("section.E", "45.75 mm")];
    let rack = [("radius", "2 mm"), ("section.S", "15 mm"), ("section.E", "25 mm")];
    for (name, given, reference, local, distortional) in [
        (
            "C 160x45x14x3",
            &[("radius", "4.5 mm"), ("action", "flexure-x")][..],
            12.09513,
            (5.760262, "corners-held"),
            Some((3.379343, "minimum")),
        ),
        (
            "Z 180x60x20x1.5",
            &[("radius", "3 mm"), ("action", "flexure-x")],
            9.399671,
            (1.103806, "minimum"),
            Some((1.191571, "minimum")),
        ),
        ("Sigma 241.5x65.5x20.75x1.5", &sigma, 15.02497, (1.44746, "minimum"), Some((1.144281, "minimum"))),
        ("Rack 91.8x75.9x1.8", &rack, 159.308, (1.178782, "minimum"), Some((0.6262542, "minimum"))),
        ("Hat 81.2x91.2x30.6x1.2", &[("radius", "3 mm")], 101.9968, (0.537167, "minimum"), None),
    ] {
        let found = buckled(name, given);
        for (mode, (factor, rule)) in [("local", Some(local)), ("distortional", distortional)]
            .into_iter()
            .filter_map(|(mode, it)| Some((mode, it?)))
        {
            assert_close(found[mode]["value"].as_f64().unwrap(), factor * reference, 0.02, (name, mode));
            assert_eq!(found[mode]["rule"], rule, "{name}");
        }
        assert!(
            distortional.is_some() || found["distortional"]["rule"] == "pure-mode",
            "{name}: {}",
            found["distortional"]
        );
    }
    // A leg held along one edge has k = 0.425.
    let angle = buckled("Angle 61x61x2", &[("radius", "2 mm")]);
    assert_close(
        angle["local"]["value"].as_f64().unwrap(),
        0.425 * 183_473.4 * (2.0f64 / 60.0).powi(2) * 0.240,
        0.01,
        "angle",
    );
    assert!(angle["distortional"].is_null() && angle["local"]["rule"] == "plateau");
}

/// Rack case R.4: the thesis's published properties stand in for those of its lost outline.
#[test]
fn the_rack_upright_is_reproduced() {
    let found = check(
        "section = { shape = 'hat', H = '90 mm', B = '120 mm', C = '25 mm', t = '2.5 mm', R = '3 mm' }
        steel = { Fy = '355 MPa', Fu = '510 MPa', E = '203395 MPa', G = '78229 MPa' }
        properties = { A = '859.86 mm2', Ix = '759010 mm4', Iy = '1652303 mm4', J = '1791.4 mm4', Cw = '4123300000 mm6', yo = '-73.949 mm' }
        net = { A = '669.86 mm2', Ix = '582518 mm4', Iy = '1332567 mm4', J = '1395.5 mm4', Cw = '3122300000 mm6', yo = '-76.916 mm' }
        holes = { depth = '76 mm', length = '14.8 mm', spacing = '100 mm', in = 'crown' }
        given = { Ae = '669.86 mm2', Pcrd = '315.87 kN' }
        Lcx = '1200 mm'\nLcy = '2450 mm'\nLcz = '1200 mm'",
    );
    for (value, expected) in
        [(step(&found, "Fcre"), 344.413), (step(&found, "Pd"), 131.302), (step(&found, "Td"), 256.221)]
    {
        assert_close(value, expected, 1e-4, "R.4");
    }
    // The case's 169.684 kN is E4.1 on the gross section; E4.2, which holes call for, is below it.
    assert!(0.85 * step(&found, "Pnd") <= 169.684 * 1.0001);
}

fn properties_of(section: &str, convention: &str) -> Value {
    check(&format!("section = {{ {section} }}\nsteel.Fy = '235 MPa'\nconvention = '{convention}'"))
}

#[test]
fn closed_and_branched_sections_match_their_closed_forms() {
    let boxed = properties_of("shape = 'box', H = '142 mm', B = '82 mm', t = '2 mm', R = '2 mm'", "square");
    let (a, b, t) = (140.0_f64, 80.0_f64, 2.0_f64);
    assert_close(step(&boxed, "JB"), 2.0 * t * (a * b).powi(2) / (a + b), 1e-9, "Bredt");
    assert_close(step(&boxed, "Cw"), t * (a * b * (a - b)).powi(2) / (24.0 * (a + b)), 1e-6, "box Cw");

    let points = "points = '-50 100; 50 100', branches = ['0 100; 0 -100; 30 -100', '0 -100; -30 -100']";
    let girder = properties_of(&format!("shape = 'free', unit = 'mm', t = '2 mm', R = '0 mm', {points}"), "square");
    let (top, bottom) = (t * 100f64.powi(3) / 12.0, t * 60f64.powi(3) / 12.0);
    assert_close(step(&girder, "Cw"), 200f64.powi(2) * top * bottom / (top + bottom), 1e-9, "I Cw");
    assert_close(step(&girder, "ys"), 100.0 - 200.0 * bottom / (top + bottom), 1e-9, "I shear centre");
}

#[test]
fn a_free_shape_is_the_channel_that_it_spells() {
    let free = "shape = 'free', unit = 'mm', t = '2 mm', R = '3 mm', flats = '15; 55; 190; 55; 15', angles = '-90; -90; -90; -90', start_angle = '-90 deg'";
    let rest = "steel = 'S350GD'\nmethod = 'direct-strength'\nLcx = '3 m'\nLcy = '1.5 m'\nLcz = '1.5 m'\nLb = '2 m'";
    let (spelled, named) = (
        check(&format!("section = {{ {free} }}\n{rest}")),
        check(&format!("section = 'C 200x65x20x2'\nradius = '3 mm'\n{rest}")),
    );
    for action in ["compression", "flexure_x", "flexure_y_positive", "flexure_y_negative", "shear_y", "shear_x"] {
        assert_close(nominal(&spelled, action), nominal(&named, action), 1e-3, action);
    }
}

#[test]
fn the_monosymmetry_constant_matches_the_closed_form_for_a_plain_channel() {
    let found = check(
        "section = 'C 100.2x50.1x0.2'\nradius = '0 mm'\nsteel = 'S235'\nconvention = 'square'\nLb = '1 m'\nloads.G.My = '1 Nm'",
    );
    let (a, b, t) = (100.0_f64, 50.0_f64, 0.2);
    let (x, m) = (b * b / (a + 2.0 * b), 3.0 * b * b / (a + 6.0 * b));
    let web = -(t * x * a.powi(3) / 12.0 + t * x.powi(3) * a);
    let flanges = t / 2.0 * ((b - x).powi(4) - x.powi(4)) + t * a * a / 4.0 * ((b - x).powi(2) - x * x);
    assert_close(step(&found, "j"), (web + flanges) / (2.0 * step(&found, "Iy")) + x + m, 2e-3, "j");
}

#[test]
fn a_faulty_outline_is_refused_naming_its_segment() {
    for (outline, cause) in [
        ("points = '0 0; 100 0; 100 50; 50 -40'", "segment 3 crosses or overlaps segment 1"),
        ("points = '0 0; 100 0; 100 50', branches = ['0 40; 40 40']", "segment 3 is not connected"),
        ("points = '0 0; 100 0; 100 3; 200 3'", "segment 2 has no flat"),
        ("points = '0 0; 100 0; 100 0; 100 50'", "segment 2 has no length"),
        ("points = '0 0; 100 0; 200 0'", "one straight line"),
        ("flats = '20; 50; 20', angles = '90'", "must list 2 turns"),
    ] {
        let message = refusal(&format!(
            "steel = 'S235'\nsection = {{ shape = 'free', unit = 'mm', t = '2 mm', R = '2 mm', {outline} }}"
        ));
        assert!(message.contains(cause), "{message}");
    }
    let sigma = SectionProperties::of("Sigma 200x65x20x2", &settings(&[("radius", "3 mm")])).unwrap_err().to_string();
    assert!(sigma.contains("`S` is missing") && sigma.contains("`E` is missing"), "{sigma}");
}

#[test]
fn inelastic_reserve_lies_between_yield_and_the_plastic_moment() {
    let found = check(
        "section = 'C 100x50x20x4'\nradius = '4 mm'\nsteel = 'S235'\nmethod = 'direct-strength'\ninelastic_reserve = true\nLb = '0 m'\nloads.G.Mx = '1 kNm'",
    );
    let (yielding, plastic) = (step(&found, "My"), step(&found, "Mp"));
    let strain_squared = 0.673 / (yielding / step(&found, "Mcrd")).sqrt();
    assert_close(
        nominal(&found, "flexure_x"),
        yielding + (1.0 - 1.0 / strain_squared) * (plastic - yielding),
        1e-9,
        "F4.3",
    );
}
