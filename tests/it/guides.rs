//! A design guide: what follows from an input, and what its author is told.

use std::fs;
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};

use calamine::{Data, Reader};
use tempfile::TempDir;

use crate::branding::{assert_refused, build, output};

const CHAPTER: &str = "chapters/columns.typ";

/// The guide that `init` starts, without its catalog unless `with_catalog`.
fn project(with_catalog: bool) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    cetvel::init_guide(folder.path()).unwrap();
    if !with_catalog {
        fs::remove_dir_all(folder.path().join("catalogs")).unwrap();
        edit(folder.path(), "cetvel.toml", |text| text.split("[[catalog]]").next().unwrap().into());
        edit(folder.path(), CHAPTER, |_| "#example(\"K1\", detail: \"summary\")[]\n".into());
    }
    folder
}

fn edit(folder: &Path, name: &str, change: impl Fn(&str) -> String) {
    fs::write(folder.join(name), change(&fs::read_to_string(folder.join(name)).unwrap())).unwrap();
}

#[test]
fn a_new_guide_gives_a_book_and_a_live_sheet_for_each_example() {
    let folder = project(true);
    let names: Vec<_> = build(folder.path()).unwrap().iter().map(|file| file.file_name().unwrap().to_owned()).collect();
    assert_eq!(names, ["guide-tr.pdf", "guide-tr.xlsx"]);
    let mut workbook = calamine::open_workbook_auto(folder.path().join("output/guide-tr.xlsx")).unwrap();
    assert_eq!(workbook.sheet_names(), ["Örnek 1.1", "Örnek 1.2"]);
    let formulas = workbook.worksheet_formula("Örnek 1.2").unwrap();
    assert!(formulas.used_cells().count() > 20);
    let cells = workbook.worksheet_range("Örnek 1.2").unwrap();
    assert!(cells.used_cells().any(|(_, _, cell)| *cell == Data::String("UYGUN DEĞİL".into())));

    let first = output(folder.path());
    build(folder.path()).unwrap();
    assert!(output(folder.path()) == first);
}

#[test]
fn a_fault_in_a_chapter_is_shown_at_its_line() {
    let folder = project(true);
    edit(folder.path(), "cetvel.toml", |text| text.replace("\"properties\", \"compression\"", "\"shear\""));
    let cases: [(&str, &[&str]); 16] = [
        ("#example(\"K3\")[]", &["no check `K3`", "did you mean `K1`"]),
        ("#example(\"K2\")[]", &["`K2` is inadequate, with a ratio of 1.", "expect: \"inadequate\""]),
        ("#example(\"K1\", expect: \"inadequate\")[]", &["`K1` is adequate"]),
        ("#example(\"K1\", only: \"shear\")[]", &["no heading `shear` in `K1`", "flexural-buckling"]),
        ("#example(\"K1\", detail: \"most\")[]", &["it cannot be `most`", "`formulas`"]),
        ("#example(\"K1\", member: \"AB\")[]", &["`AB` is not a governing member"]),
        ("#example(\"K1\", detail: \"summary\", remarks: (P_n: []))[]", &["`P_n`, which this example's solution"]),
        ("#example(\"K1\", colour: red)[]", &["unexpected argument: colour"]),
        ("#value(\"K1\", \"F_q\")", &["no step `F_q`"]),
        ("#value(\"K1\", \"η\")", &["`η` has 2 values", "method: \"ydkt\""]),
        ("#value(\"K1\", \"L_cx\", unit: \"kN\")", &["cannot be given in `kN`", "mm, m"]),
        ("#capacity-table(\"stud\", \"shear\")", &["no catalog or sweep `stud`", "did you mean `studs`"]),
        ("#capacity-table(\"studs\", \"shear\", rows: \"C 10\")", &["no row `C 10`"]),
        ("#assert(utilization-number(\"K1\") > 1, message: \"no longer true\")", &["no longer true"]),
        ("@nowhere", &["<nowhere>"]),
        ("#strong[unclosed", &["unclosed delimiter"]),
    ];
    for (line, parts) in cases {
        let parts = [&["chapters/columns.typ:3:", line], parts].concat();
        assert_refused(folder.path(), CHAPTER, &format!("Prose.\n\n{line}\n"), &parts);
    }
}

#[test]
fn a_changed_verdict_or_a_faulty_outline_leaves_the_last_good_book() {
    let folder = project(false);
    build(folder.path()).unwrap();
    let read = |name: &str| fs::read_to_string(folder.path().join(name)).unwrap();
    let (checks, outline) = (read("checks/columns.toml"), read("cetvel.toml"));
    let refused = |name, text: String, parts: &[&str]| assert_refused(folder.path(), name, &text, parts);
    refused("checks/columns.toml", checks.replace("900 kN", "9000 kN"), &["columns.typ:1:", "is inadequate"]);
    refused("checks/columns.toml", checks.replacen("loads.", "# ", 2), &["columns.typ:1:", "is strengths-only"]);
    refused("checks/columns.toml", checks.replace("\"K2\"", "\"K1\""), &["2 checks are named `K1`"]);
    refused("cetvel.toml", outline.replace("columns.typ", "lost.typ"), &["cetvel.toml:18:", "does not exist"]);
    refused("cetvel.toml", outline.replace("\"K1\"", "\"K9\""), &["cetvel.toml:13:", "no check `K9`"]);
    refused("cetvel.toml", outline.replace("load-comb", "lead-comb"), &["cetvel.toml:14:", "no heading"]);
    refused("cetvel.toml", outline + "number = 1.5", &["whole number"]);
}

#[test]
fn a_chapter_reads_files_inside_its_project_and_no_others() {
    let outer = tempfile::tempdir().unwrap();
    let folder = outer.path().join("guide");
    fs::rename(project(false).keep(), &folder).unwrap();
    fs::write(outer.path().join("private.txt"), "private").unwrap();
    fs::write(folder.join("own.txt"), "own").unwrap();
    fs::write(folder.join("part.typ"), "#value(\"K1\", \"L_cx\")").unwrap();
    edit(&folder, CHAPTER, |_| "#assert.eq(read(\"../own.txt\"), \"own\")\n#include \"/part.typ\"".into());
    build(&folder).unwrap();

    assert_refused(&folder, CHAPTER, "#read(\"../../private.txt\")", &["columns.typ:1:", "inside the project"]);
    assert_refused(&folder, CHAPTER, "#import \"@preview/any:1.0.0\"", &["columns.typ:1:", "packages are not"]);
    assert_refused(&folder, "part.typ", "\n#value(\"K1\", \"none\")", &["part.typ:2:"]);
    let outline = fs::read_to_string(folder.join("cetvel.toml")).unwrap().replace(CHAPTER, "../private.txt");
    assert_refused(&folder, "cetvel.toml", &outline, &["cetvel.toml:18:", "outside the project"]);
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink(outer.path().join("private.txt"), folder.join("link.txt")).unwrap();
        assert_refused(&folder, CHAPTER, "#read(\"/link.txt\")", &["columns.typ:1:", "outside the project"]);
    }
}

/// Stops the program when the test ends, however it ends.
struct Running(std::process::Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}

#[test]
fn watching_rebuilds_on_save_and_outlives_a_fault() {
    let (folder, elsewhere) = (project(false), tempfile::tempdir().unwrap());
    let outside = elsewhere.path().join("columns.toml");
    fs::rename(folder.path().join("checks/columns.toml"), &outside).unwrap();
    edit(folder.path(), "cetvel.toml", |text| text.replace("[\"checks\"]", &format!("['{}']", outside.display())));
    let mut command = Command::new(env!("CARGO_BIN_EXE_cetvel"));
    command.args(["build", "--watch"]).current_dir(folder.path()).stdout(Stdio::null()).stderr(Stdio::piped());
    let mut running = Running(command.spawn().unwrap());
    let mut lines = BufReader::new(running.0.stderr.take().unwrap()).lines().map(Result::unwrap);
    let mut next_build = || lines.by_ref().take_while(|line| !line.starts_with("watching")).collect::<String>();

    assert_eq!(next_build(), "");
    let first = output(folder.path());
    edit(folder.path(), CHAPTER, |text| text.replace("K1", "K9"));
    assert!(next_build().contains("no check `K9`"));
    assert!(output(folder.path()) == first);
    edit(folder.path(), CHAPTER, |text| text.replace("K9", "K1") + "More prose.");
    assert_eq!(next_build(), "");
    let second = output(folder.path());
    assert!(second != first);
    edit(elsewhere.path(), "columns.toml", |text| text.replace("900 kN", "800 kN"));
    assert_eq!(next_build(), "");
    assert!(output(folder.path()) != second);
}
