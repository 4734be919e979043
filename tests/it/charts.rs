//! Charts of a catalog, and sweeps of a check.

use std::collections::HashMap;
use std::f64::consts::PI;
use std::fs;

use cetvel::{Build, Format, Settings};
use tempfile::TempDir;

use crate::support::{Record, assert_close, check, nominal, number, records};

const STUDS: &str = "name,H,B,C,t,R\nC 160x2,160,60,20,2,3\nC 160x2.5,160,60,20,2.5,3\nC 200x2,200,65,22,2,3\n";

fn project(text: &str, catalog: Option<&str>) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("cetvel.toml"), text).unwrap();
    if let Some(rows) = catalog {
        fs::create_dir(folder.path().join("catalogs")).unwrap();
        fs::write(folder.path().join("catalogs/list.csv"), rows).unwrap();
    }
    folder
}

/// Every CSV file by its stem, and how many things were not covered.
fn data(text: &str, catalog: Option<&str>) -> (HashMap<String, Vec<Record>>, usize) {
    let folder = project(text, catalog);
    let build = Build::read(folder.path(), &Settings::new()).unwrap_or_else(|error| panic!("{error}"));
    let built = build.write(build.default_folder(), &[Format::Csv], &|_, _| ()).unwrap();
    let files = built.files.iter().map(|file| (file.file_stem().unwrap().to_string_lossy().into(), records(file)));
    (files.collect(), built.not_covered.len())
}

fn points<'a>(data: &'a HashMap<String, Vec<Record>>, chart: &str) -> Vec<&'a Record> {
    let found: Vec<&Record> = data["charts"].iter().filter(|row| row["chart"] == chart).collect();
    assert!(!found.is_empty(), "no chart {chart}");
    found
}

#[track_caller]
fn assert_refused(text: &str, catalog: Option<&str>, parts: &[&str]) {
    let message = Build::read(project(text, catalog).path(), &Settings::new()).expect_err(text).to_string();
    assert!(parts.iter().all(|part| message.contains(part)), "{parts:?} not in: {message}");
}

#[test]
fn a_pipes_column_curve_is_that_of_chapter_8() {
    let text = "steel = 'S355'\nwall = 'nominal'\ntables = ['compression', 'charts']";
    let (data, _) = data(text, Some("name\nCHS 114.3x6\nCHS 168.3x8\n"));
    for row in points(&data, "compression-length") {
        let (outer, wall): (f64, f64) = if row["profile"].contains("114") { (114.3, 6.0) } else { (168.3, 8.0) };
        let (area, gyration) = (PI * wall * (outer - wall), outer.hypot(outer - 2.0 * wall) / 4.0);
        let slenderness = 1e3 * number(row, "x") / gyration;
        let ratio = 355.0 * slenderness.powi(2) / (PI * PI * 200e3);
        let force = area * 0.355 * if ratio <= 2.25 { 0.658f64.powf(ratio) } else { 0.877 / ratio };
        assert_close(number(row, "ydkt"), 0.9 * force, 1e-9, row);
        assert_close(number(row, "gkt"), force / 1.67, 1e-9, row);
        assert_eq!(row["too_slender"], (slenderness > 200.0).to_string());
    }
    for (whole, each) in points(&data, "compression-mass").into_iter().zip(points(&data, "compression-per-kg")) {
        assert_close(number(each, "ydkt") * number(each, "x"), number(whole, "ydkt"), 1e-12, each);
    }
    assert!(data["charts"].iter().all(|row| row["chart"].starts_with("compression")));
}

#[test]
fn a_point_between_the_tabulated_lengths_is_what_a_check_gives() {
    let holes = "holes = { depth = '40 mm', length = '100 mm', spacing = '610 mm' }";
    let text = format!(
        "steel = 'S350GD'\ntables = ['charts']\n{holes}\nchart = [\n\
         {{ strength = 'flexure', against = 'thickness', length = '1.7 m', profiles = ['c160'] }},\n\
         {{ strength = 'compression', against = 'Ix', length = '3.3 m', fraction = 0.5, punched = false }}]"
    );
    let (data, _) = data(&text, Some(STUDS));
    let member =
        "steel = 'S350GD'\nsection = { shape = 'C', H = '160 mm', B = '60 mm', C = '20 mm', t = '2 mm', R = '3 mm' }";
    let (beams, columns) = (points(&data, "flexure-thickness"), points(&data, "compression-Ix"));
    assert_eq!(beams.iter().map(|row| number(row, "x")).collect::<Vec<_>>(), [2.0, 2.5]);
    let beam = check(&format!("{member}\n{holes}\nLb = '1.7 m'"));
    assert_close(number(beams[0], "ydkt"), 0.9 * nominal(&beam, "flexure_x"), 1e-9, "beam");
    let column = check(&format!("{member}\nLcx = '3.3 m'\nLcy = '1.65 m'\nLcz = '1.65 m'"));
    assert_close(number(columns[0], "gkt"), nominal(&column, "compression") / 1.8, 1e-9, "column");
}

#[test]
fn a_large_catalog_is_drawn_against_length_by_a_sample() {
    let rows: String = (0..40).map(|at| format!("CHS {}x5\n", 60 + 4 * at)).collect();
    let (data, _) = data("steel = 'S235'\ntables = ['charts']", Some(&format!("name\n{rows}")));
    let mut names: Vec<&str> = points(&data, "compression-length").iter().map(|row| row["profile"].as_str()).collect();
    names.dedup();
    assert!(names.len() == 12 && names[0].contains("60") && names[11].contains("216"), "{names:?}");
    assert_eq!(points(&data, "flexure-mass").len(), 40);
    assert!(data["charts"].iter().all(|row| row["chart"] != "flexure-length"), "a pipe does not buckle sideways");
}

#[test]
fn a_chart_that_cannot_be_drawn_is_refused() {
    for (chart, cause) in [
        ("{ strength = 'flexure', profiles = ['C 16'] }", "is named `C 16`"),
        ("{ strength = 'flexure', against = 'web-thickness' }", "needs `web-thickness`"),
        ("{ strength = 'flexure', against = 'deph' }", "did you mean `depth`"),
        ("{ strength = 'shear', against = 'length' }", "cannot be the length"),
        ("{ strength = 'flexure', fraction = 0.5 }", "only for compression"),
        ("[{ strength = 'shear' }, { strength = 'shear' }]", "the key `shear-mass`"),
    ] {
        assert_refused(&format!("steel = 'S235'\nchart = {chart}"), Some(STUDS), &["cetvel.toml:2:", cause]);
    }
}

fn sweep(vary: &str) -> String {
    format!(
        "[[sweep]]\nname = 'pipe'\nvary = {vary}\n[sweep.check]\nsection = {{ shape = 'CHS', D = '100 mm', t = '5 mm' }}\n\
         steel = 'S235'\nwall = 'nominal'\nloads.YDKT = {{ tension = '300 kN' }}\nloads.GKT = {{ tension = '200 kN' }}\n"
    )
}

const WALLS_AND_GRADES: &str = "[{ key = 'section.t', from = '3.1 mm', to = '5.2 mm', step = '0.7 mm' }, { key = 'steel', values = ['S235', 'S275'] }]";

#[test]
fn a_sweep_of_a_tie_follows_its_yield_load() {
    let (data, not_covered) = data(&sweep(WALLS_AND_GRADES), None);
    assert_eq!((data.len(), data["pipe"].len(), not_covered), (1, 8, 0));
    for (row, wall) in data["pipe"].iter().zip([3.1, 3.8, 4.5, 5.2].repeat(2)) {
        let yields = PI * wall * (100.0 - wall) * row["steel"][1..].parse::<f64>().unwrap() / 1e3;
        assert_eq!(number(row, "section.t_mm"), wall);
        assert_close(number(row, "tension_ydkt_kN"), 0.9 * yields, 1e-9, row);
        assert_close(number(row, "ratio_gkt"), 200.0 * 1.67 / yields, 1e-9, row);
        assert_eq!(row["verdict"], if yields > 334.0 { "adequate" } else { "inadequate" });
    }
}

#[test]
fn a_case_that_is_not_covered_has_no_ratio() {
    // 8.5 ends at D/t = 0.45 E/Fy, which is 383.
    let text = sweep("{ key = 'section.t', values = ['0.2 mm', '5 mm'] }").replace("tension", "compression");
    let (data, not_covered) = data(&(text + "Lcx = '1 m'\nLcy = '1 m'\n"), None);
    let [thin, thick] = &data["pipe"][..] else { panic!() };
    assert_eq!((thin["verdict"].as_str(), thin["ratio_ydkt"].as_str()), ("not-covered", ""));
    assert!(not_covered > 0 && number(thick, "ratio_ydkt") > 0.0);
}

#[test]
fn a_faulty_sweep_is_refused_at_its_place() {
    let cases: [(&str, &[&str]); 8] = [
        ("{ key = 'section.t', values = ['5 mm', '60 mm'] }", &["cetvel.toml:3:", "with section.t = 60 mm"]),
        ("{ key = 'section.t', values = [3, 4] }", &["cetvel.toml:3:", "needs a unit"]),
        ("{ key = 'section.t', from = '1 kN', to = '2 kN', step = '1 kN' }", &["must be a length"]),
        ("{ key = 'section.tt', values = ['3 mm'] }", &["unknown key `tt`"]),
        ("{ key = 'steel.Fy', values = ['300 MPa'] }", &["cannot set `steel.Fy`"]),
        ("{ key = 'section.t', from = '1 mm', to = '9 mm', step = '0.001 mm' }", &["limit of 500"]),
        ("{ key = 'section.t', from = '5 mm', to = '3 mm', step = '1 mm' }", &["must exceed `from`"]),
        ("{ key = 'section.t', values = ['3 mm'] }\nshow = ['tenson']", &["cetvel.toml:4:", "did you mean `tension`"]),
    ];
    for (vary, parts) in cases {
        assert_refused(&sweep(vary), None, parts);
    }
}

#[test]
fn the_workbook_has_a_native_chart_for_each_method() {
    let folder = project(&sweep(WALLS_AND_GRADES), None);
    let build = Build::read(folder.path(), &Settings::new()).unwrap();
    let files = build.write(build.default_folder(), Format::AVAILABLE, &|_, _| ()).unwrap().files;
    let workbook = files.iter().find(|file| file.ends_with("sweeps/pipe.xlsx")).unwrap();
    let bytes = fs::read(workbook).unwrap();
    // The names of an archive's parts are not compressed.
    let has = |count: usize| String::from_utf8_lossy(&bytes).contains(&format!("xl/charts/chart{count}.xml"));
    assert!(has(4) && !has(5), "the ratio and the strength, by two methods");
}

#[test]
fn a_braced_purlins_load_is_eight_moments_over_its_span_squared() {
    let text = "steel = 'S350GD'\ntables = ['flexure', 'charts']\nflexure.Lb = '0 m'\nspans.lengths = ['5 m', '7 m']\n\
                chart = [{ strength = 'load', profiles = 'C 200' }, { key = 'k', strength = 'load', system = 'lapped-two-span' }]";
    let (data, not_covered) = data(text, Some(STUDS));
    let (loads, moment) = (points(&data, "load-length"), number(&data["flexure"][2], "gkt_kNm"));
    assert_eq!((loads.len(), not_covered), (9, 1), "a C cannot be lapped");
    for row in loads {
        assert_close(number(row, "gkt"), 8.0 * moment / number(row, "x").powi(2), 1e-9, row);
    }
}
