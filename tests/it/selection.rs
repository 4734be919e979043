//! `select` against checking every section.

use cetvel::{Checks, Error, Selection, Verdict};
use serde_json::Value;

use crate::support::*;

const COLUMN: &str = "steel = 'S355'\nLcx = '6 m'\nLcy = '3 m'\nLcz = '3 m'\nloads.Q.compression = '900 kN'";
const BEAM: &str = "steel = 'S275'\nbeam.span = '6 m'\nloads = { G.w = '5 kN/m', Q.w = '6 kN/m' }";
const PURLIN: &str = "kind = 'purlin'\nsteel = 'S235'\nradius = '3 mm'\nspan = '6 m'\nbracing = 'sheeting'\n\
                      loads = { S.line = '1.1 kN/m', W.line = '-0.8 kN/m' }";

fn selection(keys: &str, from: &[&str], pairs: &[(&str, &str)]) -> Result<Selection, Error> {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("open.toml");
    std::fs::write(&file, format!("lang = 'en'\n[[check]]\n{keys}")).unwrap();
    Selection::of(&file, from, &settings(pairs))
}

fn select(keys: &str, from: &[&str], pairs: &[(&str, &str)]) -> Value {
    let found = selection(keys, from, pairs).unwrap_or_else(|error| panic!("{error}"));
    serde_json::from_str::<Value>(&found.to_json()).unwrap()["checks"][0].clone()
}

#[test]
fn it_agrees_with_checking_every_section() {
    let cases = [(COLUMN, &["hea", "heb"][..]), (BEAM, &["ipe", "upn"]), (PURLIN, &["catalogs/z90.csv", "ipe"])];
    for (keys, from) in cases {
        let found = select(keys, from, &[]);
        let sections = found["sections"].as_array().unwrap();
        let mut adequate = Vec::new();
        for source in from {
            let file = if source.ends_with("csv") { source.to_string() } else { format!("catalogs/{source}.csv") };
            for row in records(&file) {
                let sizes = || ["H", "B", "C", "t", "R"].map(|key| format!("{key} = '{} mm'", row[key])).join(", ");
                let (name, is_z) = (&row["name"], row["name"].starts_with('Z'));
                let section = if is_z { format!("{{ shape = 'Z', {} }}", sizes()) } else { format!("'{name}'") };
                let own = format!("section = {section}\n{keys}");
                let verdict = Checks::from_toml(&format!("[[check]]\n{own}"), &settings(&[])).unwrap().verdicts()[0];
                let tried = sections.iter().find(|section| section["name"] == name.as_str()).unwrap();
                assert_eq!(tried["verdict"], verdict.key(), "{name}");
                if *tried == found["selected"] {
                    let own = check(&own);
                    assert_eq!(tried["ratio"], own["ratio"]);
                    assert_close(tried["mass_kg_m"].as_f64().unwrap(), step(&own, "m"), 1e-12, name);
                }
                adequate.extend(
                    (verdict == Verdict::Adequate).then(|| (tried["mass_kg_m"].as_f64().unwrap(), name.clone())),
                );
            }
        }
        adequate.sort_by(|a, b| a.0.total_cmp(&b.0));
        assert!(adequate.len() > 5 && adequate.len() < sections.len());
        assert_eq!(found["selected"], found["adequate"][0]);
        for (listed, (mass, name)) in found["adequate"].as_array().unwrap().iter().zip(&adequate) {
            assert_close(listed["mass_kg_m"].as_f64().unwrap(), *mass, 1e-9, name);
        }
    }
}

#[test]
fn depth_and_method_narrow_the_choice() {
    let name = |keys: &str, pairs: &[(&str, &str)]| select(keys, &["ipe", "heb"], pairs)["selected"]["name"].clone();
    // With S235, φMp is 133 kNm for IPE 300, 170 for IPE 330 and 136 for HE 200 B; Mp/Ω is two thirds of that.
    let beam = "section = 'IPE 80'\nsteel = 'S235'\nLb = '0 m'\nloads = { YDKT.Mx = '130 kNm', GKT.Mx = '100 kNm' }";
    assert_eq!(name(beam, &[]), "IPE 330");
    assert_eq!(name(beam, &[("select.method", "ydkt")]), "IPE 300");
    assert_eq!(name(beam, &[("select.min_depth", "400 mm")]), "IPE 400");
    let limited = format!("{beam}\nselect = {{ method = 'ydkt', max_depth = '200 mm' }}");
    assert_eq!(name(&limited, &[]), "HE 200 B");
    assert_eq!(name(&limited, &[("select.method", "gkt")]), Value::Null);
    assert_eq!(check(&limited)["verdict"], "inadequate", "the same file can be checked");
}

#[test]
fn a_section_that_is_not_covered_is_reported_and_never_selected() {
    let light = PURLIN.replace("6 m", "1 m");
    let found = select(&light, &["angle-equal", "ipe"], &[]);
    assert_eq!(found["selected"]["name"], "IPE 80");
    assert_eq!(found["not_covered"].as_array().unwrap().len(), records("catalogs/angle-equal.csv").len());
    let lapped =
        selection(&format!("{PURLIN}\nsystem = 'lapped-two-span'"), &["ipe", "catalogs/z90.csv"], &[]).unwrap();
    assert!(lapped.lightest()[0].unwrap().starts_with('Z'));
    assert!(lapped.summary().contains("needs a Z section"), "{}", lapped.summary());
}

#[test]
fn a_project_brings_its_steel_and_its_holes() {
    let folder = tempfile::tempdir().unwrap();
    let holes = "holes = { depth = '38 mm', length = '100 mm', spacing = '610 mm' }";
    std::fs::write(folder.path().join("c.csv"), "name,R\nC 150x50x15x1.5,3\n").unwrap();
    let project = format!("[[catalog]]\nfile = 'c.csv'\nsteel = 'S320GD'\n{holes}");
    std::fs::write(folder.path().join("cetvel.toml"), project).unwrap();
    let (stud, from) = ("Lcx = '3 m'\nLcy = '1 m'\nloads.G.compression = '10 kN'", [folder.path().to_str().unwrap()]);
    let own = check(&format!("section = 'C 150x50x15x1.5'\nradius = '3 mm'\nsteel = 'S320GD'\n{holes}\n{stud}"));
    assert_eq!(select(stud, &from, &[])["selected"]["ratio"], own["ratio"]);
    let regraded = selection(stud, &from, &[("steel", "S350GD")]).unwrap();
    assert!(regraded.messages().warnings[0].to_string().contains("listed in S320GD"));
}

#[test]
fn what_cannot_be_selected_for_is_refused() {
    let only_gkt =
        PURLIN.replace("S.line = '1.1 kN/m', W.", "GKT.") + "\ndeflection_limit = 200\nselect.method = 'ydkt'";
    let cases = [
        (format!("{COLUMN}\nproperties.A = '100 cm2'"), "heb", "describes one section"),
        (format!("{COLUMN}\nLcq = '3 m'"), "heb", "unknown key `Lcq`"),
        (COLUMN.replace("steel = 'S355'", ""), "heb", "never assumed"),
        (COLUMN.to_owned(), "hebb", "did you mean `heb`"),
        ("steel = 'S355'\nLb = '3 m'".to_owned(), "heb", "no check to select"),
        (format!("{COLUMN}\nselect = {{ min_depth = '3 m', max_depth = '1 m' }}"), "heb", "less than `min_depth`"),
        (only_gkt, "ipe", "has no YDKT loads"),
    ];
    for (keys, from, message) in cases {
        let found = selection(&keys, &[from], &[]).expect_err(&keys).to_string();
        assert!(found.contains(message), "{keys}: {found}");
    }
}

#[cfg(feature = "pdf")]
#[test]
fn the_command_writes_the_winners_sheets_and_exits_with_1_if_there_is_none() {
    let out = tempfile::tempdir().unwrap();
    let run = |more: &[&str]| {
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_cetvel"));
        command.args(["select", "examples/selection/hall.toml", "--from", "hea", "--out"]).arg(out.path());
        command.args(more).output().unwrap().status.code()
    };
    assert_eq!(run(&["--max-depth", "50mm"]), Some(1));
    assert_eq!(std::fs::read_dir(out.path()).unwrap().count(), 0);
    assert_eq!(run(&[]), Some(0));
    assert!(["pdf", "xlsx"].iter().all(|ending| out.path().join(format!("hall-selection.{ending}")).is_file()));
}
