//! The load tables against closed forms, and against checks at their loads.

use proptest::prelude::*;

use super::{Z, project, purlin};
use crate::support::*;

const SYSTEMS: [&str; 8] = [
    "simple",
    "two-span",
    "three-span",
    "multi-span",
    "lapped-two-span",
    "lapped-three-span",
    "lapped-multi-span",
    "cantilever",
];

const BRACINGS: [&str; 9] = [
    "continuous",
    "sheeting",
    "sheeting-rods-1",
    "sheeting-rods-2",
    "sheeting-rods-3",
    "rods-0",
    "rods-1",
    "rods-2",
    "rods-3",
];

fn cell<'a>(rows: &'a [Record], texts: &[(&str, &str)], numbers: &[(&str, f64)]) -> &'a Record {
    let is_it = |row: &&Record| {
        texts.iter().all(|(key, text)| row[*key] == *text) && numbers.iter().all(|(key, it)| number(row, key) == *it)
    };
    rows.iter().find(is_it).unwrap_or_else(|| panic!("no row with {texts:?} {numbers:?}"))
}

#[test]
fn a_braced_simple_span_of_the_z90_catalog_carries_8_mn_over_l_squared() {
    let data = datasets(
        "catalogs/z90.csv".as_ref(),
        &[("steel", "S235"), ("tables", "[flexure; shear; spans]"), ("flexure.Lb", "0 m")],
    );
    assert_eq!(data["spans"].len(), 90 * 10 * 2 * 2);
    for row in &data["spans"] {
        assert_eq!([&row["system"], &row["bracing"]], ["simple", "continuous"]);
        let (name, span) = ([("name", row["name"].as_str())], number(row, "span_mm") / 1e3);
        let (moment, shear) = (cell(&data["flexure"], &name, &[("Lb_mm", 0.0)]), cell(&data["shear"], &name, &[]));
        for method in ["ydkt", "gkt"] {
            let bending = 8.0 * number(moment, &format!("{method}_kNm")) / span.powi(2);
            let expected = bending.min(2.0 * number(shear, &format!("{method}_kN")) / span);
            assert_close(number(row, &format!("{method}_kN_m")), expected, 1e-9, row);
        }
    }
}

#[test]
fn a_rolled_beam_has_the_textbook_coefficients() {
    let data = project(&["IPE 200"], &format!("spans = {{ lengths = '6 m', systems = {SYSTEMS:?} }}"));
    let strength = number(cell(&data["flexure"], &[], &[("Lb_mm", 0.0)]), "ydkt_kNm");
    let stiffness = 200e3 * number(&data["properties"][0], "Ix_mm4");
    // The greatest moment over qL², and the greatest deflection over qL⁴/EI.
    let systems = [
        ("simple", 1.0 / 8.0, 5.0 / 384.0),
        ("two-span", 1.0 / 8.0, 1.0 / 184.6),
        ("three-span", 1.0 / 10.0, 0.006884),
        ("multi-span", 3.0 / 28.0, 0.006572),
        ("cantilever", 1.0 / 2.0, 1.0 / 8.0),
    ];
    for (system, moment, deflection) in systems {
        let row = cell(&data["spans"], &[("system", system)], &[("deflection_limit", 300.0)]);
        assert_close(number(row, "ydkt_kN_m"), strength / (moment * 36.0), 1e-9, system);
        let expected = stiffness / (300.0 * deflection * 6000f64.powi(3));
        assert_close(number(row, "deflection_kN_m"), expected, 5e-4, system);
    }
    assert!(data["spans"].iter().all(|row| !row["system"].starts_with("lapped")), "only a Z nests");
}

proptest! {
    #![proptest_config(seeded(4))]

    #[test]
    fn a_check_at_a_cells_load_has_a_ratio_of_one(
        bracings in prop::array::uniform8(prop::sample::select(&BRACINGS[..])),
        section in prop::sample::select(&[Z, Z, "Z 240x70x15x1.2", "C 180x65x20x2", "IPE 180"][..]),
        span in 3..=11,
        bears: bool,
        patterned: bool,
        thicker: bool,
    ) {
        for (system, bracing) in SYSTEMS.into_iter().zip(bracings) {
            let details = [
                (bears && system != "cantilever", "bearing = { length = '120 mm', fastened = true }\n"),
                (patterned && system.ends_with("span"), "pattern = 0.5\n"),
                (thicker && SYSTEMS[5..7].contains(&system), "end_bay_extra = '0.3 mm'\n"),
            ];
            let details: String = details.iter().filter(|(is_on, _)| *is_on).map(|(_, key)| *key).collect();
            let section = if system.starts_with("lapped") && !section.starts_with('Z') { Z } else { section };
            let table = format!("lengths = '{span} m'\nsystems = '{system}'\nbracing = '{bracing}'\ndeflection_limits = 250");
            let data = project(&[section], &format!("tables = 'spans'\n[catalog.spans]\n{table}\n{details}"));
            let beam = format!("span = '{span} m'\nsystem = '{system}'\nbracing = '{bracing}'\n{details}");
            assert_eq!(data["spans"].len(), 2);
            for (row, sign) in data["spans"].iter().zip(["", "-"]) {
                let load = |method: &str, column: &str| format!("loads.{method}.line = '{sign}{} kN/m'\n", row[column]);
                let found = check(&purlin(section, &(beam.clone() + &load("YDKT", "ydkt_kN_m") + &load("GKT", "gkt_kN_m"))));
                for method in ["ydkt", "gkt"] {
                    assert_close(found["ratio"][method].as_f64().unwrap(), 1.0, 1e-9, (section, &beam, sign));
                }
                let found = check(&purlin(section, &format!("{beam}deflection_limit = 250\n{}", load("GKT", "deflection_kN_m"))));
                assert_close(step(&found, "delta"), f64::from(span) * 4.0, 1e-9, (section, &beam));
            }
        }
    }
}

#[test]
fn more_bracing_never_lowers_a_load() {
    let keys =
        format!("tables = 'spans'\nspans = {{ lengths = '7 m', systems = {SYSTEMS:?}, bracing = {BRACINGS:?} }}");
    let rows = &project(&[Z], &keys)["spans"];
    for (system, direction) in SYSTEMS.iter().flat_map(|system| ["gravity", "uplift"].map(|way| (system, way))) {
        let load = |bracing| {
            number(cell(rows, &[("system", system), ("direction", direction), ("bracing", bracing)], &[]), "ydkt_kN_m")
        };
        for pair in [["rods-0", "rods-1"], ["rods-1", "rods-3"], ["rods-0", "sheeting"], ["rods-3", "continuous"]] {
            assert!(load(pair[0]) <= load(pair[1]) * (1.0 + 1e-9), "{system}, {direction}, {pair:?}");
        }
    }
}

#[test]
fn a_lap_that_is_too_short_or_too_long_gives_no_load() {
    let keys = "tables = 'spans'\nspans = { lengths = ['2 m', '3 m'], systems = 'lapped-two-span', lap = 0.1 }";
    let loads = |keys: &str| {
        let rows = &project(&[Z], keys)["spans"];
        [2000.0, 3000.0].map(|span| cell(rows, &[], &[("span_mm", span)])["governing"] != "not-covered")
    };
    assert_eq!(loads(keys), [false, true]);
    assert_eq!(loads(&keys.replace("0.1", "'1 m'")), [false, true]);
    assert_eq!(loads(&keys.replace(", lap = 0.1", "")), [true, true]);
}

#[test]
fn a_stud_at_its_tabulated_load_has_a_ratio_of_one() {
    let section = "C 150x50x15x1.5";
    let keys = "tables = 'spans'\nstuds = { heights = ['3 m', '9 m'], pressures = ['0 kN/m2', '1 kN/m2'], brace_spacing = '1 m' }";
    let data = project(&[section], keys);
    let member = format!("section = '{section}'\nradius = '3 mm'\nsteel = 'S350GD'\nanalysis = 'first-order'");
    for pressure in [0.0, 1.0] {
        let row = cell(&data["studs"], &[], &[("height_mm", 3000.0), ("pressure_kN_m2", pressure)]);
        let loads = [("YDKT", "ydkt_kN", 1.6), ("GKT", "gkt_kN", 1.0)].map(|(method, column, factor)| {
            let moment = factor * pressure * 0.6 * 9.0 / 8.0;
            format!("loads.{method} = {{ compression = '{} kN', Mx = '{moment} kNm' }}", row[column])
        });
        let found =
            check(&format!("{member}\nLcx = '3 m'\nLcy = '1 m'\nLcz = '1 m'\nLb = '1 m'\n{}", loads.join("\n")));
        for method in ["ydkt", "gkt"] {
            assert_close(found["ratio"][method].as_f64().unwrap(), 1.0, 1e-6, (pressure, method));
        }
    }
    assert_eq!(cell(&data["studs"], &[], &[("height_mm", 9000.0), ("pressure_kN_m2", 1.0)])["ydkt_kN"], "");
    let stiff =
        |dataset: &str, length: &str| cell(&data[dataset], &[], &[(length, 3000.0), ("deflection_limit", 300.0)]);
    let line_load = number(stiff("spans", "span_mm"), "deflection_kN_m");
    assert_close(number(stiff("studs-deflection", "height_mm"), "pressure_kN_m2"), line_load / 0.6, 1e-9, "pressure");
}

#[test]
fn a_pair_of_pallet_beams_carries_twice_one() {
    let data = project(&["Kutu 100x50x3"], "wall = 'nominal'\nracks = { lengths = '2.7 m' }");
    let strength = number(cell(&data["flexure"], &[], &[("Lb_mm", 3000.0)]), "ydkt_kNm");
    let (row, inertia) = (&data["racks"][0], number(&data["properties"][0], "Ix_mm4"));
    assert_close(number(row, "ydkt_kN"), 2.0 * 8.0 * strength / 2.7, 1e-9, "strength");
    let expected = 2.0 * 384.0 * 200e3 * inertia / (5.0 * 200.0 * 2700f64.powi(2)) / 1e3;
    assert_close(number(row, "deflection_kN"), expected, 1e-9, "L/200");
}
