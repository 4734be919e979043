//! A manufacturer's own book: its brand, its templates, and what a fault in either leaves behind.

use std::fs;
use std::path::{Path, PathBuf};

use cetvel::{Build, Error, Format, Settings};
use tempfile::TempDir;

const PROJECT: &str = r##"steel = "S350GD"
tables = ["shear"]
sheets = "none"
data_sheets = "files"
pdfa = true
project.date = "02.03.2026"
volume.title = "Volume"
[brand]
company = "Imaginary #panic() Ltd"
logo = "logo.svg"
colour = "#14594c"
"##;

fn project() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("catalogs")).unwrap();
    fs::write(folder.path().join("catalogs/c.csv"), "name,H,B,C,t,R\nC1,100,50,15,2,3\n").unwrap();
    fs::copy("examples/manufacturer/logo.svg", folder.path().join("logo.svg")).unwrap();
    fs::write(folder.path().join("cetvel.toml"), PROJECT).unwrap();
    folder
}

pub fn build(folder: &Path) -> Result<Vec<PathBuf>, Error> {
    let build = Build::read(folder, &Settings::new())?;
    Ok(build.write(build.default_folder(), Format::AVAILABLE, &|_, _| ())?.files)
}

/// Every file under `output`, hidden ones too, with its bytes.
pub fn output(folder: &Path) -> Vec<(PathBuf, Vec<u8>)> {
    let entries = walkdir::WalkDir::new(folder.join("output")).sort_by_file_name().into_iter().flatten();
    let files = entries.filter(|entry| entry.file_type().is_file());
    files.map(|file| (file.path().strip_prefix(folder).unwrap().into(), fs::read(file.path()).unwrap())).collect()
}

/// Builds with the file `name` holding `text`, expects a message with all of `parts`, and puts the file back.
#[track_caller]
pub fn assert_refused(folder: &Path, name: &str, text: &str, parts: &[&str]) {
    let (path, before) = (folder.join(name), output(folder));
    let good = fs::read(&path).unwrap();
    fs::write(&path, text).unwrap();
    let message = build(folder).expect_err(text).to_string().replace('\\', "/");
    assert!(parts.iter().all(|part| message.contains(part)), "{parts:?} not in: {message}");
    assert!(output(folder) == before, "the output changed after: {message}");
    fs::write(&path, good).unwrap();
}

#[test]
fn a_faulty_brand_is_named_and_leaves_the_last_good_output() {
    let folder = project();
    build(folder.path()).unwrap();
    let with = |line: &str| format!("{PROJECT}{line}\n");
    let cases: [(String, &[&str]); 7] = [
        (PROJECT.replace("logo.svg", "lost.png"), &["cetvel.toml:10:", "lost.png, which does not exist"]),
        (
            PROJECT.replace("logo.svg", "catalogs/c.csv"),
            &["cetvel.toml:10:", "the logo catalogs/c.csv cannot be shown"],
        ),
        (PROJECT.replace("#14594c", "green"), &["cetvel.toml:11:", "hexadecimal"]),
        (PROJECT.replace("02.03.2026", "30.02.2026"), &["cetvel.toml:5:", "date of issue"]),
        (with("font = 'Nowhere Sans'"), &["cetvel.toml:12:", "no font named `Nowhere Sans`", "Libertinus Serif"]),
        (with("font_files = ['lost.ttf']"), &["cetvel.toml:12:", "lost.ttf, which does not exist"]),
        (with("font_files = ['logo.svg']"), &["cetvel.toml:12:", "not a TrueType or OpenType font"]),
    ];
    for (text, parts) in cases {
        assert_refused(folder.path(), "cetvel.toml", &text, parts);
    }
}

#[test]
fn a_template_is_replaced_alone_and_its_faults_point_at_their_lines() {
    let folder = project();
    build(folder.path()).unwrap();
    let built_in = output(folder.path());
    let copies = cetvel::copy_templates(folder.path(), &["table".into()]).unwrap();
    assert_eq!(copies, [folder.path().join("templates").join("table.typ")]);
    assert!(cetvel::copy_templates(folder.path(), &[]).is_err());
    build(folder.path()).unwrap();
    assert!(output(folder.path()) == built_in);

    // After the template's loops, where the lines of its output are no longer its own.
    let text = fs::read_to_string(&copies[0]).unwrap();
    let place = format!("templates/table.typ:{}:", text.lines().count() + 1);
    for (line, cause) in [
        ("#no-such-function()", "unknown variable"),
        ("{{ no_such_key }}", "no_such_key"),
        ("{% if %}", ""),
        ("#read(\"../../secret.txt\")", "inside the project"),
    ] {
        assert_refused(folder.path(), "templates/table.typ", &format!("{text}{line}\n"), &[&place, line, cause]);
    }
    fs::write(&copies[0], text + "Ours\n").unwrap();
    build(folder.path()).unwrap();
    assert!(output(folder.path()) != built_in);
}

#[test]
fn a_book_is_archival_and_the_same_wherever_it_is_built() {
    let [first, second] =
        [project(), project()].map(|folder| build(folder.path()).map(|_| output(folder.path())).unwrap());
    assert!(first == second);
    let pdfs: Vec<_> = first.iter().filter(|(path, _)| path.extension().is_some_and(|it| it == "pdf")).collect();
    assert_eq!(pdfs.len(), 3);
    for (path, bytes) in pdfs {
        let text = String::from_utf8_lossy(bytes);
        assert!(text.contains("<pdfaid:part>2</pdfaid:part>") && text.contains("2026-03-02"), "{path:?}");
    }
}

#[test]
fn a_data_sheet_of_its_own_has_the_properties() {
    for tables in ["tables=[shear]", "tables=[properties; shear]"] {
        let folder = project();
        let mut program = assert_cmd::cargo::cargo_bin_cmd!("cetvel");
        program.current_dir(folder.path()).env("CETVEL_KEEP_TYPST", "kept").args(["build", "--set", tables]);
        program.assert().success();
        let kept = fs::read_dir(folder.path().join("kept")).unwrap().flatten();
        let sources = kept.map(|entry| fs::read_to_string(entry.path().join("document.typ")).unwrap());
        let pages: Vec<String> = sources.filter(|source| !source.contains("#outline(")).collect();
        assert!(pages.len() == 1 && pages[0].contains("kg/m") && pages[0].contains("cm⁴"), "{tables}");
    }
}
