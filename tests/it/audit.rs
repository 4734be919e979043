//! `audit`; see `tests/data/README.md`.

use std::path::Path;

use cetvel::{Audit, Build, Format};
use serde_json::Value;

use crate::support::*;

const Z90: &str = "catalogs/z90.csv";

fn audited(file: &Path, catalog: Option<&Path>, pairs: &[(&str, &str)]) -> Value {
    let audit = Audit::of(file, catalog, &settings(&[pairs, &[("lang", "en")]].concat()));
    serde_json::from_str(&audit.unwrap_or_else(|error| panic!("{error}")).to_json()).unwrap()
}

/// The number of cells compared, and each finding as "cell unsafe cause".
fn findings(text: &str, pairs: &[(&str, &str)]) -> (u64, Vec<String>) {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("table.csv"), text).unwrap();
    let found = audited(&folder.path().join("table.csv"), None, pairs);
    let line = |it: &Value| {
        format!("{} {} {}", it["cell"].as_str().unwrap(), it["unsafe"], it["cause"].as_str().unwrap_or("?"))
    };
    let mut lines: Vec<String> = found["findings"].as_array().unwrap().iter().map(line).collect();
    lines.sort();
    (found["compared"].as_u64().unwrap(), lines)
}

#[test]
fn the_printed_compression_tables_are_unsafe_for_known_reasons() {
    let file = Path::new("tests/data/z90/printed-6.2-6.8.csv");
    let (found, printed) = (audited(file, Some(Path::new(Z90)), &[("steel", "S235")]), records(file));
    let (findings, right) =
        (found["findings"].as_array().unwrap(), records("tests/data/z90/recomputed-compression.csv"));
    assert_eq!(found["compared"], printed.len());
    let flagged: std::collections::HashSet<&str> =
        findings.iter().filter(|it| it["unsafe"] == true).map(|it| it["cell"].as_str().unwrap()).collect();
    for (at, row) in printed.iter().enumerate() {
        let same = matching(&right, row, &[("KxLx_mm", "KxLx_mm"), ("KyLy_mm", "KyLy_mm")]);
        let (ratio, is_flagged) = (
            number(row, "phiPn_kN") / (0.85 * number(same, "Pn_kN")),
            flagged.contains(format!("D{}", at + 2).as_str()),
        );
        assert!(if is_flagged { ratio > 1.005 } else { ratio <= 1.02 }, "{row:?}");
    }
    assert_eq!(findings[0]["cause"], "Buckling about a geometric axis");
    let explained = findings.iter().filter(|it| it["cause"].is_string()).count();
    assert!(100 * explained > 98 * findings.len(), "{explained} of {}", findings.len());
}

#[test]
fn the_printed_properties_are_right_but_for_one_modulus() {
    let found = audited(Path::new("tests/data/z90/printed-4.3.csv"), Some(Path::new(Z90)), &[]);
    assert_eq!(found["compared"], 10 * records("tests/data/z90/printed-4.3.csv").len());
    assert!(
        found["findings"].as_array().unwrap().iter().all(|it| it["column"] == "Wy_1e3mm3" && it["unsafe"] == false)
    );
}

#[test]
fn our_own_output_has_no_finding() {
    let folder = tempfile::tempdir().unwrap();
    let catalog = folder.path().join("own.csv");
    std::fs::write(&catalog, "name,R\nZ 200x60x15x2,3\nC 150x50x15x1.5,2\nIPE 300,\nRHS 100x50x4,\nL 70x7,\n").unwrap();
    for (lang, is_punched) in [("tr", true), ("en", true), ("tr", false)] {
        let pairs = [
            ("steel", "S355"),
            ("lang", lang),
            ("holes.depth", "38 mm"),
            ("holes.spacing", "610 mm"),
            ("compression.KxLx", "[1 m; 3 m]"),
            ("studs.heights", "[3 m]"),
            ("racks.lengths", "[2,7 m]"),
            ("flexure.Lb", "[0 m; 2,5 m]"),
        ];
        let pairs: Vec<_> = pairs.into_iter().filter(|(key, _)| is_punched || !key.starts_with("holes")).collect();
        let build = Build::read(&catalog, &settings(&pairs)).unwrap();
        build.write(folder.path(), &[Format::Csv, Format::Xlsx], &|_, _| ()).unwrap();
        let mut compared = Vec::new();
        for file in ["tables.xlsx", "data/properties.csv", "data/compression.csv", "data/flexure.csv", "data/shear.csv"]
        {
            let found = audited(&folder.path().join("own").join(file), Some(&catalog), &[("steel", "S355")]);
            assert_eq!(found["findings"], serde_json::json!([]), "{lang} {file}");
            compared.push(found["compared"].as_u64().unwrap());
        }
        // The workbook has no nominal strengths.
        assert!(compared[0] > compared[2..].iter().sum::<u64>() * 2 / 3, "{lang} {compared:?}");
    }
}

/// Pn of Z 100*50*15*1,2 in `recomputed-compression.csv`, with equal lengths.
fn nominal_column(length: f64) -> f64 {
    let is_it = |row: &Record| {
        row["name"] == "Z 100*50*15*1,2" && number(row, "KxLx_mm") == length && number(row, "KyLy_mm") == length
    };
    number(&records("tests/data/z90/recomputed-compression.csv").into_iter().find(is_it).unwrap(), "Pn_kN")
}

#[test]
fn lengths_may_run_across_the_top() {
    let [short, long] = [1000.0, 4000.0].map(nominal_column);
    let pairs = [("steel", "S235"), ("radius", "3 mm")];
    let both = format!(
        "Basınç dayanımı (kN)\nProfil;L = 1 m;;L = 4 m;\n;YDKT;GKT;YDKT;GKT\nZ 100*50*15*1,2;{:.2};{:.2};{:.2};{:.3}\n",
        0.85 * short,
        short / 1.8,
        long,
        long / 18.0
    );
    assert_eq!(
        findings(&both, &pairs),
        (4, vec!["D4 true φ or Ω left out".into(), "E4 false A unit slip (×0.1)".into()])
    );
    let bare = format!("name,1000,4000\nZ 100x50x15x1.2,{:.2},{:.2}\n", short / 1.8, long / 1.8);
    assert_eq!(findings(&bare, &[&pairs[..], &[("action", "compression")]].concat()), (2, vec![]));
}

/// IPE 200 has G = 22.4 kg/m, A = 28.5 cm², I = 1943 and 142 cm⁴, W = 194 cm³ and i = 8.26 cm.
#[test]
fn properties_are_checked_without_units_and_without_radii() {
    let exact = "name,h,b,tw,tf,r,G,A,Iy,Iz,Wy,iiy\nIPE 200,200,100,5.6,8.5,12,22.4,28.5,1943,142,194,8.26\n\
                 IPE 200,200,100,5.6,8.5,12,22.4,28.5,1943,142,194,8.26\nIPE 200 b,200,100,5.6,8.5,12,22.4,26.5,1943,1943,194,8.26\n";
    let expected = ["A3 false Also listed in row 2", "H4 false One mistyped digit", "J4 true The axes are exchanged"];
    assert_eq!(findings(exact, &[]).1, expected);

    let rough = "shape,name,h,b,tw,tf,G (kg/m),A (cm2),Ix (cm4),Wx (cm3),ix (cm)\n\
                 I,P1,200,100,5.6,8.5,22.4,28.5,1943,194,8.26\nI,P2,200,100,5.6,8.5,22.4,29.5,1943,194,8.26\n";
    let (compared, found) = findings(rough, &[]);
    assert!(
        compared == 10 && found.len() == 1 && found[0].starts_with("H3 true The row contradicts itself"),
        "{found:?}"
    );
}
