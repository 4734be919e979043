//! LibreOffice recalculates our workbooks. Run with `cargo test -- --ignored`.

use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::process::Command;

use calamine::{Data, Range, Reader};
use cetvel::{Checks, Format, Settings};

use crate::support::example_files;

const VERDICT: (u32, u32) = (3, 2);

fn sheets(path: &Path) -> Vec<(String, Range<Data>)> {
    calamine::open_workbook_auto(path).unwrap().worksheets()
}

/// Copies a workbook without its stored results, with the first sheet's inputs changed by symbol.
fn edited(from: &Path, to: &Path, changes: &[(&str, f64)]) {
    let cells = sheets(from).remove(0).1;
    let mut source = zip::ZipArchive::new(std::fs::File::open(from).unwrap()).unwrap();
    let mut copy = zip::ZipWriter::new(std::fs::File::create(to).unwrap());
    for at in 0..source.len() {
        let (mut part, mut xml) = (source.by_index(at).unwrap(), String::new());
        part.read_to_string(&mut xml).unwrap();
        let name = part.enclosed_name().unwrap().to_string_lossy().into_owned();
        let mut pieces = xml.split("</f><v>");
        let first = pieces.next().unwrap().to_owned();
        let mut xml = pieces.fold(first, |xml, piece| xml + "</f>" + piece.split_once("</v>").unwrap().1);
        for (symbol, value) in changes.iter().filter(|_| name.ends_with("sheet1.xml")) {
            let row = cells.rows().position(|row| row[1] == *symbol).unwrap_or_else(|| panic!("no input {symbol}")) + 1;
            let cell = xml.find(&format!("<c r=\"C{row}\"")).unwrap();
            xml.replace_range(
                cell + xml[cell..].find("<v>").unwrap() + 3..cell + xml[cell..].find("</v>").unwrap(),
                &value.to_string(),
            );
        }
        copy.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        copy.write_all(xml.as_bytes()).unwrap();
    }
    copy.finish().unwrap();
}

fn recalculated(folder: &Path, files: &[PathBuf]) -> Vec<PathBuf> {
    let (out, profile) =
        (folder.join("recalculated"), format!("-env:UserInstallation=file://{}/profile", folder.display()));
    let run = Command::new("soffice")
        .args([&profile, "--headless", "--convert-to", "xlsx", "--outdir"])
        .arg(&out)
        .args(files)
        .output();
    assert!(run.expect("LibreOffice is needed").status.success());
    files.iter().map(|file| out.join(file.file_name().unwrap())).collect()
}

/// Compares the two columns of values and the guards.
fn assert_same_values(found: &Path, expected: &Path) {
    for ((name, found), (_, expected)) in sheets(found).iter().zip(&sheets(expected)) {
        assert_eq!(found.height(), expected.height(), "{name}");
        for (row, column, cell) in expected.used_cells().filter(|(_, column, _)| [2, 3, 7].contains(column)) {
            let same = match (found.get((row, column)).unwrap(), cell) {
                (Data::Float(found), Data::Float(expected)) => {
                    (found - expected).abs() <= 1e-8 * expected.abs() + 1e-6 * f64::from(*expected == 0.0)
                }
                (found, expected) => found == expected,
            };
            assert!(
                same,
                "{name}, row {}, {:?}: {:?}, expected {cell:?}",
                row + 1,
                expected.get((row, 1)),
                found.get((row, column))
            );
        }
    }
}

#[test]
#[ignore = "needs LibreOffice"]
fn every_example_recalculates_to_its_stored_values() {
    let folder = tempfile::tempdir().unwrap();
    let (mut stored, mut stripped) = (Vec::new(), Vec::new());
    for (at, file) in example_files().iter().enumerate() {
        let checks = Checks::from_file(file, &Settings::new()).unwrap();
        stored.push(checks.write(&folder.path().join(at.to_string()), &[Format::Xlsx]).unwrap().remove(0));
        stripped.push(folder.path().join(format!("{at}.xlsx")));
        edited(&stored[at], &stripped[at], &[]);
    }
    for (found, expected) in recalculated(folder.path(), &stripped).iter().zip(&stored) {
        assert_same_values(found, expected);
    }
}

#[test]
#[ignore = "needs LibreOffice"]
fn a_changed_input_gives_a_fresh_runs_values_or_the_guard() {
    let folder = tempfile::tempdir().unwrap();
    let run = |name: &str, fy: f64, length: f64| {
        let member = "name = 'K'\nsection = 'Z 200x60x18x1.5'\nradius = '3 mm'\nLcx = '3 m'\nLcz = '1 m'\nloads.G.compression = '25 kN'";
        let toml = format!("[[check]]\n{member}\nsteel = {{ Fy = '{fy} MPa', Fu = '510 MPa' }}\nLcy = '{length} mm'");
        let checks = Checks::from_toml(&toml, &Settings::new()).unwrap();
        checks.write(&folder.path().join(name), &[Format::Xlsx]).unwrap().remove(0)
    };
    let original = run("original", 235.0, 1000.0);
    // The second change crosses λc = 1.5 and ends inadequate; the rest need other steps, or are impossible.
    let alive = [(355.0, 1200.0, "UYGUN"), (355.0, 2400.0, "UYGUN DEĞİL")];
    let guarded: [&[(&str, f64)]; 6] =
        [&[("KyLy", 0.0)], &[("KyLy", 9000.0)], &[("Fy", 600.0)], &[("Fy", 0.0)], &[("C", 4.0)], &[("PG", -25.0)]];
    let changes =
        alive.iter().map(|(fy, length, _)| vec![("Fy", *fy), ("KyLy", *length)]).chain(guarded.map(Vec::from));
    let edit = |(at, changes): (usize, Vec<(&str, f64)>)| {
        let path = folder.path().join(format!("{at}.xlsx"));
        edited(&original, &path, &changes);
        path
    };
    let results = recalculated(folder.path(), &changes.enumerate().map(edit).collect::<Vec<_>>());

    let verdict = |path: &Path| sheets(path)[0].1.get_value(VERDICT).unwrap().to_string();
    for (result, (fy, length, expected)) in results.iter().zip(alive) {
        assert_eq!(verdict(result), expected);
        let numbers = |path: &Path| {
            let cells = sheets(path).remove(0).1;
            cells.used_cells().filter_map(|(_, _, cell)| calamine::DataType::get_float(cell)).collect::<Vec<_>>()
        };
        let (found, fresh) = (numbers(result), numbers(&run("fresh", fy, length)));
        assert_eq!(found.len(), fresh.len());
        assert!(found.iter().zip(&fresh).all(|(found, fresh)| (found - fresh).abs() <= 1e-8 * fresh.abs() + 1e-9));
    }
    for (result, change) in results[alive.len()..].iter().zip(guarded) {
        assert_eq!(verdict(result), "YENİDEN ÇALIŞTIRIN", "{change:?}");
    }
}
