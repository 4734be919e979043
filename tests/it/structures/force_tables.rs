//! Schedules, and force tables in the layouts of SAP2000 and ETABS.

use std::path::Path;

use cetvel::{Checks, Error, Format};
use proptest::prelude::*;
use serde_json::Value;

use super::cases::list;
use crate::support::{assert_close, check, json, seeded, settings};

const SAP: &str = "TABLE:  Element Forces - Frames
Frame,Station,OutputCase,CaseType,StepType,P,V2,V3,T,M2,M3,FrameElem,ElemStation
Text,m,Text,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m,Text,m
";

const SECTIONS: &str = "TABLE:  Frame Section Assignments
Frame,SectionType,AutoSelect,AnalSect,DesignSect,MatProp
Text,Text,Text,Text,Text,Text
1,I/Wide Flange,N.A.,HE200B,N.A.,Default
";

const KEYS: &str = "steel = 'S275', Lcx = '4 m', Lcy = '4 m', Lb = '4 m'";

fn run(files: &[(&str, &[u8])]) -> Result<Checks, Error> {
    let folder = tempfile::tempdir().unwrap();
    files.iter().for_each(|(name, bytes)| std::fs::write(folder.path().join(name), bytes).unwrap());
    Checks::from_file(&folder.path().join(files[0].0), &settings(&[("lang", "en")]))
}

fn table(keys: &str, text: &str) -> Result<Vec<Value>, String> {
    let file = format!("[[check]]\nkind = 'force-table'\nfiles = 'forces.csv'\n{keys}");
    run(&[("check.toml", file.as_bytes()), ("forces.csv", text.as_bytes())])
        .map(|checks| json(&checks))
        .map_err(|error| error.to_string())
}

fn sap(keys: &str, rows: &str) -> Vec<Value> {
    table(&format!("defaults = {{ {KEYS} }}\n{keys}"), &format!("{SAP}{rows}\n{SECTIONS}"))
        .unwrap_or_else(|error| panic!("{error}"))
}

/// The ratio of the same member in a check of its own.
fn alone(section: &str, method: &str, forces: &str) -> f64 {
    let found = check(&format!("section = '{section}'\n{}\nloads.{method} = {{ {forces} }}", KEYS.replace(", ", "\n")));
    found["ratio"][method.to_lowercase()].as_f64().unwrap()
}

fn members(found: &[Value]) -> &[Value] {
    list(&found[0]["data"]["members"])
}

fn ratio(found: &[Value], method: &str) -> f64 {
    members(found)[0][method].as_f64().unwrap()
}

#[test]
fn the_governing_station_is_found_for_each_method_with_signs_and_axes_mapped() {
    let rows = "1,0,DEAD,LinStatic,,-9000,0,0,0,0,0,1-1,0
        1,0,U1,Combination,,-600,20,1,0,2,10,1-1,0
        1,2,U1,Combination,,-400,20,1,1e-7,-9,-70,1-1,2
        1,2,U1,Combination,,-400,-20,1,0,-9,-69,1-2,0
        1,4,A1,Combination,,300,10,0,0,0,40,1-2,2";
    let found = sap("YDKT = 'U*'\nGKT = 'A1'", rows);
    assert_close(
        ratio(&found, "ydkt"),
        alone("HE 200 B", "YDKT", "compression = '400 kN', Mx = '70 kNm', My = '9 kNm'"),
        1e-12,
        "YDKT",
    );
    assert_close(ratio(&found, "gkt"), alone("HE 200 B", "GKT", "tension = '300 kN', Mx = '40 kNm'"), 1e-12, "GKT");
    assert_eq!(
        (&members(&found)[0]["ydkt_station_mm"], &members(&found)[0]["gkt_combination"]),
        (&2000.0.into(), &"A1".into())
    );
    assert_eq!((found.len(), &found[0]["ratio"], &found[0]["verdict"]), (2, &found[1]["ratio"], &found[1]["verdict"]));
    assert!(found[0]["not_checked"].to_string().contains("DEAD"));

    let turned =
        sap("YDKT = 'U1'\ngroups.all = { members = '1-9', Mx = 'M2' }", "1,0,U1,Combination,,0,0,0,0,0,20,1-1,0");
    assert_close(ratio(&turned, "ydkt"), alone("HE 200 B", "YDKT", "My = '20 kNm'"), 1e-12, "turned");
}

#[test]
fn an_envelope_pairs_its_extremes_and_a_spectrum_takes_both_signs() {
    let (max, min) =
        ("1,0,ENV,Combination,Max,50,5,0,0,1,60,1-1,0\n", "1,0,ENV,Combination,Min,-500,-9,0,0,-6,-10,1-1,0");
    let expected = alone("HE 200 B", "YDKT", "compression = '500 kN', Mx = '60 kNm', My = '6 kNm'");
    assert_close(ratio(&sap("YDKT = 'ENV'", &format!("{max}{min}")), "ydkt"), expected, 1e-12, "envelope");
    assert_close(
        ratio(&sap("YDKT = 'RS'", "1,0,RS,LinRespSpec,Max,500,0,0,0,6,60,1-1,0"), "ydkt"),
        expected,
        1e-12,
        "spectrum",
    );
    assert_eq!(sap("YDKT = 'ENV'", max)[0]["verdict"], "not-covered");
}

#[test]
fn etabs_layouts_and_a_turkish_excels_csv_give_the_same_ratio() {
    let assigned = "TABLE:  Frame Assignments - Summary\nStory,Label,UniqueName,Design Type,Length,Analysis Section\n,,,,m,\nKat1,C3,41,Column,4,HE200B\n";
    let new = "TABLE:  Element Forces - Columns
        Story,Column,Unique Name,Output Case,Case Type,Step Type,Step Number,Station,P,V2,V3,T,M2,M3
        ,,,,,,,mm,tonf,tonf,tonf,tonf-m,tonf-m,tonf-m
        Kat1,C3,41,Düşey,Combination,,,0,-41.5,0,0,0,0,3.3
        Kat1,C3,41,Modal,LinModEigen,Mode,1,0,-900,0,0,0,0,0\n";
    let old = "TABLE:  Column Forces\nStory,Column,Unique Name,Load Case/Combo,Station,P,V2,V3,T,M2,M3\n,,,,m,tonf,tonf,tonf,tonf-m,tonf-m,tonf-m
        Kat1,C3,41,Düşey Max,0,-10,0,0,0,0,3.3\nKat1,C3,41,Düşey Min,0,-41.5,0,0,0,0,1\n";
    let keys = "YDKT = 'Düşey'\ngroups.Kolon = { members = '*/C*', steel = 'S275', Lcx = 'L', Lcy = 'L', Lb = 'L' }";
    let expected = alone("HE 200 B", "YDKT", "compression = '41.5 tf', Mx = '3.3 tf m'");
    for text in [new, old].map(|forces| format!("{forces}{assigned}")) {
        let found = table(keys, &text).unwrap();
        assert_close(ratio(&found, "ydkt"), expected, 1e-12, &text);
        assert_eq!(members(&found)[0]["name"], "41 (Kat1/C3)");
        let (file, turkish) = (
            format!("[[check]]\nkind = 'force-table'\nfiles = 'f.csv'\n{keys}"),
            text.replace(',', ";").replace('.', ","),
        );
        let found = run(&[("check.toml", file.as_bytes()), ("f.csv", &encoding_rs::WINDOWS_1254.encode(&turkish).0)]);
        assert_close(ratio(&json(&found.unwrap()), "ydkt"), expected, 1e-12, &turkish);
    }
}

#[test]
fn no_member_is_passed_over() {
    let row = |(frame, case): (u8, &str)| {
        format!("{frame},0,{case},Combination,,-100,0,0,{},0,0,x,0\n", u8::from(frame == 6))
    };
    let rows = [1, 3, 4, 6, 7]
        .into_iter()
        .flat_map(|frame| [(frame, "U1"), (frame, "U2")])
        .chain([(5, "U1")])
        .map(row)
        .collect::<String>();
    let text = format!("{SAP}{rows}{SECTIONS}2,,,IPE300\n4,,,KOLON-A\n5,,,IPE300\n6,,,IPE300\n7,,,C40x40\n");
    let keys = format!("YDKT = 'U*'\nignore_sections = 'C40*'\ndefaults = {{ {KEYS} }}\n");
    let found = table(&keys, &text).unwrap();
    assert_eq!((&found[0]["verdict"], members(&found).len()), (&"not-covered".into(), 6));
    for (name, cause) in [("2", "no forces"), ("3", "no section"), ("4", "KOLON-A"), ("5", "U2"), ("6", "Torsion")] {
        let member = members(&found).iter().find(|member| member["name"] == name).unwrap();
        assert!(member["verdict"] == "not-covered" && member["cause"].as_str().unwrap().contains(cause), "{member}");
    }
    let mended = "ignore_members = ['2-3', '5']\nnegligible.torsion = '1 kNm'\ngroups.A = { sections = 'KOLON-A', section = 'HE 240 B' }";
    assert_eq!(table(&format!("{keys}{mended}"), &text).unwrap()[0]["verdict"], "adequate");
}

#[test]
fn faults_in_a_table_or_its_check_name_their_place() {
    let (good, keys) = (
        format!("{SAP}1,0,U1,Combination,,-100,0,0,0,0,5,x,0\n{SECTIONS}"),
        format!("YDKT = 'U1'\ndefaults = {{ {KEYS} }}"),
    );
    for (keys, text, cause) in [
        (keys.clone(), good.replace("-100", "abc"), "cell F4: P is `abc`"),
        (keys.clone(), good.replace("-100", ""), "cell F4: P is blank"),
        (keys.clone(), good.replace("Text,KN,", "Text,KN-m,"), "not a unit of P"),
        (keys.clone(), good.replace("M2", "Mx"), "no column `M2`"),
        (keys.clone(), good.replace("Frame,Station", "Label,Station"), "no column `UNIQUENAME`"),
        (keys.clone(), "a,b\n1,2".into(), "no table of frame forces"),
        (keys.replace("YDKT = 'U1'", ""), good.clone(), "`YDKT` or `GKT` is needed"),
        (keys.replace("U1", "U2"), good.clone(), "listed under none"),
        (format!("GKT = 'U*'\n{keys}"), good.clone(), "under both"),
        (keys.replace(", Lb = '4 m'", ""), good.clone(), "`Lb` is missing"),
        (keys.replace("Lb = '4 m'", "Lb = 'L'"), good.clone(), "length, which is not known"),
        (format!("{keys}\ngroups.A.Lb = '9 m'"), good.clone(), "group `A` has no member"),
        (format!("{keys}\ngroups.A.sections = 'HE*'\ngroups.B.sections = '*B'"), good.clone(), "also in group `A`"),
        (keys.clone(), format!("{good}1,,,HE300B\n"), "was given `HE200B` before"),
        (format!("{keys}\ngroups.A.members = '12'"), good.clone(), "no member in the tables matches `12`"),
    ] {
        let message = table(&keys, &text).err().unwrap_or_default();
        assert!(message.contains(cause), "{cause}: {message}");
    }
}

#[test]
fn a_schedule_gives_lengths_by_member() {
    let file =
        "[[check]]\nkind = 'force-table'\nfiles = 'f.csv'\nschedule = 's.csv'\nYDKT = 'U1'\ndefaults.steel = 'S275'";
    let forces = format!("{SAP}1,0,U1,Combination,,-500,0,0,0,0,0,x,0\n{SECTIONS}");
    let found = run(&[
        ("c.toml", file.as_bytes()),
        ("f.csv", forces.as_bytes()),
        ("s.csv", b"name,Lcx (m),Lcy (cm)\n1,4,400\n9,1,1"),
    ]);
    let found = json(&found.unwrap());
    assert_eq!(members(&found)[0]["name"], "9");
    assert_close(
        members(&found)[1]["ydkt"].as_f64().unwrap(),
        alone("HE 200 B", "YDKT", "compression = '500 kN'"),
        1e-12,
        "ratio",
    );
}

#[test]
fn a_groups_keys_reach_its_members_whatever_the_schedule_calls_them() {
    let file = format!(
        "[[check]]\nkind = 'force-table'\nfiles = 'f.csv'\nschedule = 's.csv'\nYDKT = 'U1'\ndefaults = {{ {} }}\n\
         groups.Long = {{ members = '1', Lcx = '4 m', Lcy = '4 m' }}",
        KEYS.replace("4 m", "1 m")
    );
    let forces = format!("{SAP}1,0,U1,Combination,,-500,0,0,0,0,0,x,0\n{SECTIONS}");
    let found = run(&[("c.toml", file.as_bytes()), ("f.csv", forces.as_bytes()), ("s.csv", b"name,group\n1,Columns")]);
    assert_close(
        ratio(&json(&found.unwrap()), "ydkt"),
        alone("HE 200 B", "YDKT", "compression = '500 kN'"),
        1e-12,
        "ratio",
    );
}

#[test]
fn a_schedule_is_sorted_and_its_results_do_not_replace_it() {
    let text = "Eleman;Grup;Kesit;Çelik;Lcx (m);Lcy (m);LB [m];YDKT basınç (kN);YDKT Mx (kNm);Açıklama
        K1;Kolon;HE 200 B;S275;4;4;4;300;12,5;köşe\nK2;Kolon;HE 200 B;S275;4;4;400 cm;1500;-;\nB1;;IPE 300;S275;4;4;4;;10;";
    let checks = run(&[("liste.csv", text.as_bytes())]).unwrap();
    let found = json(&checks);
    let names = |rows: &[Value]| rows.iter().map(|row| row["name"].as_str().unwrap().to_owned()).collect::<Vec<_>>();
    assert_eq!(
        (names(members(&found)), names(&found)),
        (["K2", "K1", "B1"].map(String::from).into(), ["liste", "K2", "B1"].map(String::from).into())
    );
    assert_close(
        members(&found)[1]["ydkt"].as_f64().unwrap(),
        alone("HE 200 B", "YDKT", "compression = '300 kN', Mx = '12.5 kNm'"),
        1e-12,
        "K1",
    );
    assert_eq!(found[0]["verdict"], "inadequate");

    let out = tempfile::tempdir().unwrap();
    let written = checks.write(out.path(), Format::AVAILABLE).unwrap();
    let workbook = out.path().join("liste-checks.xlsx");
    assert!(
        written.contains(&workbook) && written.contains(&out.path().join(Path::new("liste-checks/liste-members.csv")))
    );
    let summary =
        calamine::Reader::worksheet_range(&mut calamine::open_workbook_auto(workbook).unwrap(), "Summary").unwrap();
    assert!(summary.used_cells().any(|(_, _, cell)| *cell == (ratio(&found, "ydkt") * 1e3).round() / 1e3));

    let faults =
        run(&[("s.csv", text.replace("IPE 300", "IPE 310").replace("K2", "K1").replace("Lcy", "Lcw").as_bytes())])
            .unwrap_err()
            .to_string();
    for part in ["also named `K1`", "cell C4", "unknown key `Lcw`"] {
        assert!(faults.contains(part), "{part}: {faults}");
    }
}

#[test]
fn rows_above_a_header_and_a_row_of_units_are_understood() {
    let expected = alone("HE 200 B", "YDKT", "compression = '500 kN'");
    let text =
        "Proje,Depo\nname,section,steel,length,Lcx,Lcy,YDKT compression\n,,,[m],m,-,(kN)\nK1,HE200B,S275,8,4,L/2,500";
    assert_close(ratio(&json(&run(&[("s.csv", text.as_bytes())]).unwrap()), "ydkt"), expected, 1e-12, "schedule");
    let forces = format!("{}1,0,U1,Combination,,-500,0,0,0,0,0,x,0\n{SECTIONS}", SAP.replace("TABLE:", "Depo\nRev. A"));
    assert_close(
        ratio(&table(&format!("YDKT = 'U1'\ndefaults = {{ {KEYS} }}"), &forces).unwrap(), "ydkt"),
        expected,
        1e-12,
        "forces",
    );
}

#[test]
fn the_blank_schedule_of_a_new_project_asks_for_members() {
    let folder = tempfile::tempdir().unwrap();
    cetvel::init(folder.path()).unwrap();
    let blank = Checks::from_file(&folder.path().join("checks/schedule.xlsx"), &settings(&[]));
    assert!(blank.unwrap_err().to_string().contains("has no member"));
}

proptest! {
    #![proptest_config(seeded(6))]

    #[test]
    fn the_summary_has_the_greatest_ratio_of_any_row(
        section in prop::sample::select(&["IPE 300", "UPN 200", "RHS 200x100x6", "L 120x120x12"][..]),
        rows in prop::collection::vec([-200..200i32, -150..150, -8..8, -30..30], 1..80),
    ) {
        let lines = rows.iter().enumerate().map(|(at, [p, v, m2, m3])| format!("1,{at},U1,Combination,,{p},{v},0,0,{m2},{m3},x,0\n"));
        let found = sap(&format!("YDKT = 'U1'\ngroups.A = {{ members = '1', section = '{section}' }}"), &lines.collect::<String>());
        let each = rows.iter().map(|[p, v, m2, m3]| {
            let axial = if *p < 0 { "compression" } else { "tension" };
            alone(section, "YDKT", &format!("{axial} = '{} kN', Vy = '{v} kN', My = '{m2} kNm', Mx = '{m3} kNm'", p.abs()))
        });
        assert_close(ratio(&found, "ydkt"), each.fold(0.0, f64::max), 1e-9, section);
    }
}
