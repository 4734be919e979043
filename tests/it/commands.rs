//! The program, run in a temporary folder.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use calamine::{Data, Reader};

use crate::support::*;

/// Exit status, standard output and standard error.
pub fn cetvel(folder: &Path, arguments: &[&str]) -> (i32, String, String) {
    let output = assert_cmd::cargo::cargo_bin_cmd!("cetvel").current_dir(folder).args(arguments).output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

pub fn contents(folder: &Path) -> BTreeMap<String, Vec<u8>> {
    let files = walkdir::WalkDir::new(folder).into_iter().flatten().filter(|entry| entry.file_type().is_file());
    let relative = |path: &Path| path.strip_prefix(folder).unwrap().to_string_lossy().replace('\\', "/");
    files.map(|file| (relative(file.path()), fs::read(file.path()).unwrap())).collect()
}

#[test]
fn a_new_project_builds_and_checks_and_gives_the_same_bytes_again() {
    let folder = tempfile::tempdir().unwrap();
    let project = folder.path().join("aşık projesi");
    assert_eq!(cetvel(folder.path(), &["init", "aşık projesi"]).0, 0);
    assert_eq!(cetvel(folder.path(), &["init", "aşık projesi"]).0, 2);
    for out in ["first", "second"] {
        assert_eq!(cetvel(&project, &["build", "--out", out]).0, 0);
        assert_eq!(cetvel(&project, &["check", "checks/column.toml", "--out", out]).0, 0);
    }
    let written = contents(&project.join("first"));
    for name in
        ["catalog.pdf", "tables.xlsx", "data/properties.csv", "data/compression.csv", "sheets/Z 200x65x20x2.pdf"]
    {
        assert!(written.contains_key(&format!("profiles/{name}")), "{name}");
    }
    assert!(written["column.pdf"].starts_with(b"%PDF") && written.contains_key("column.xlsx"));
    assert!(written == contents(&project.join("second")));
}

#[test]
fn a_failed_build_leaves_the_output_and_a_good_one_removes_only_its_own_files() {
    let folder = tempfile::tempdir().unwrap();
    let build = |rows: &str| {
        fs::write(folder.path().join("z.csv"), format!("name\n{rows}")).unwrap();
        cetvel(folder.path(), &["build", "z.csv", "--steel", "S235", "--radius", "3mm"])
    };
    assert_eq!(build("Z 100x50x15x2\nZ 120x50x15x2").0, 0);
    let sheets = folder.path().join("output/z/sheets");
    fs::write(sheets.join("mine.pdf"), "mine").unwrap();
    let before = contents(&folder.path().join("output"));

    let (status, results, messages) = build("Z 100x50x4x2\nZ 120x50x15x0");
    assert_eq!((status, results.as_str(), messages.matches("error: z.csv:").count()), (2, "", 2), "{messages}");
    assert!(before == contents(&folder.path().join("output")));

    assert_eq!(build("Z 100x50x15x2").0, 0);
    assert_eq!(contents(&sheets).keys().collect::<Vec<_>>(), ["Z 100x50x15x2.pdf", "mine.pdf"]);
}

#[test]
fn names_stay_text_and_stay_inside_the_output_folder() {
    let folder = tempfile::tempdir().unwrap();
    let names = ["Z 300/88", "=1+1", "../x", "#panic(\"x\") $a$ *b* {{ 1+1 }}", "Aşık'lar"];
    let mut catalog = csv::Writer::from_path(folder.path().join("list.csv")).unwrap();
    catalog.write_record(["name", "H", "B", "C", "t", "R"]).unwrap();
    names.iter().for_each(|name| catalog.write_record([name, "300", "88", "26", "4", "3"]).unwrap());
    catalog.flush().unwrap();
    assert_eq!(cetvel(folder.path(), &["build", "list.csv", "--steel", "S235"]).0, 0);

    let out = folder.path().join("output/list");
    assert_eq!(contents(&out.join("sheets")).len(), names.len());
    assert_eq!(contents(folder.path()).len(), contents(&out).len() + 1);
    assert_eq!(records(out.join("data/properties.csv")).iter().map(|row| &row["name"]).collect::<Vec<_>>(), names);
    let mut workbook = calamine::open_workbook_auto(out.join("tables.xlsx")).unwrap();
    let cells = workbook.worksheet_range("Boyutlar").unwrap();
    assert!(names.iter().all(|name| cells.used_cells().any(|(_, _, cell)| *cell == Data::String(name.to_string()))));
    assert_eq!(workbook.worksheet_formula("Boyutlar").unwrap().used_cells().count(), 0);
}

#[test]
fn any_cell_of_a_table_is_one_command_away() {
    // This profile's columns differ from its name.
    let name = "Z 300*88*17*1,5";
    let cell = z90("compression")
        .iter()
        .find(|row| row["name"] == name && row["KxLx_mm"] == "4000" && row["KyLy_mm"] == "1000")
        .unwrap();
    let arguments = ["check", "--from", ".", "--section", name, "--Lcx", "4m", "--Lcy", "1m", "--Lcz", "1m", "--json"];
    let (status, results, _) = cetvel(Path::new("."), &arguments);
    let found: serde_json::Value = serde_json::from_str(&results).unwrap();
    assert_eq!((status, &found["schema"]), (0, &1.into()));
    assert_close(nominal(&found["checks"][0], "compression"), number(cell, "Pn_kN"), 1e-14, name);
}

#[test]
fn the_exit_status_tells_a_failed_check_from_a_failed_run() {
    let folder = tempfile::tempdir().unwrap();
    let member = [
        "check",
        "--section",
        "Z 300x88x26x4",
        "--radius",
        "3mm",
        "--steel",
        "S235",
        "--Lcx",
        "2m",
        "--Lcy",
        "2m",
        "--json",
        "--set",
    ];
    for (load, status) in
        [("loads.G.compression=100kN", 0), ("loads.G.compression=900kN", 1), ("loads.G.compression=900", 2)]
    {
        assert_eq!(cetvel(folder.path(), &[&member[..], &[load]].concat()).0, status, "{load}");
    }
    assert!(contents(folder.path()).is_empty());

    let (status, results, _) = cetvel(folder.path(), &["section", "Z 300*88*26*4", "--radius", "3mm", "--json"]);
    let section: serde_json::Value = serde_json::from_str(&results).unwrap();
    assert!(
        status == 0
            && ["name", "Ixy_mm4", "Wex_mm3", "Wey_mm3", "Wpx_mm3", "Wpy_mm3"]
                .iter()
                .all(|key| section.get(key).is_some())
    );
    assert_close(section["Cw_mm6"].as_f64().unwrap(), 47.07e9, 2e-4, "Cw");
}

#[test]
fn a_merged_header_and_a_merged_depth_give_three_sections() {
    let folder = tempfile::tempdir().unwrap();
    let (path, plain) = (folder.path().join("Z.xlsx"), rust_xlsxwriter::Format::new());
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet
        .merge_range(0, 0, 0, 2, "Boyutlar", &plain)
        .unwrap()
        .write_row(1, 0, ["h", "b", "t"])
        .unwrap()
        .write_row(2, 0, ["cm", "mm", "mm"])
        .unwrap();
    sheet.merge_range(3, 0, 5, 0, "", &plain).unwrap().write(3, 0, 10).unwrap();
    sheet.write_column(3, 1, [50; 3]).unwrap().write_column(3, 2, [2, 3, 4]).unwrap();
    workbook.save(&path).unwrap();
    let found = datasets(&path, &[("steel", "S235"), ("radius", "3 mm")]).remove("properties").unwrap();
    assert_eq!(found.iter().map(|row| &row["name"]).collect::<Vec<_>>(), ["Z 100×50×2", "Z 100×50×3", "Z 100×50×4"]);
}
