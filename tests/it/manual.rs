//! The manual's examples run, and its links lead somewhere.

use std::fs;
use std::path::{Path, PathBuf};

use cetvel::{Build, Checks, Settings};

fn pages() -> Vec<(PathBuf, String)> {
    let found = ["docs", "examples"].into_iter().flat_map(walkdir::WalkDir::new).flatten().map(|it| it.into_path());
    let all = found.chain(["README.md", "README.tr.md"].map(PathBuf::from));
    let pages = all.filter(|path| path.extension().is_some_and(|ending| ending == "md"));
    pages.map(|path| (path.clone(), fs::read_to_string(path).unwrap())).collect()
}

#[test]
fn every_link_has_its_file() {
    let mut broken = Vec::new();
    for (page, text) in pages() {
        for link in text.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next()) {
            let is_sound = link.contains("://") || page.parent().unwrap().join(link).exists();
            broken.extend((!is_sound).then(|| format!("{}: {link}", page.display())));
        }
    }
    assert!(broken.is_empty(), "{broken:#?}");
}

/// A block with a `[[check]]` is a check file, and any other a project file. The files that they name are the reader's.
#[test]
fn every_block_of_toml_is_read_without_fault() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("catalogs")).unwrap();
    fs::write(folder.path().join("catalogs/z.csv"), "name,steel\nZ 160x60x15x2,S235\nZ 200x60x15x2,S235\n").unwrap();
    let (mut blocks, mut faults) = (0, Vec::new());
    for (page, text) in pages() {
        for block in text.split("```toml").skip(1).filter_map(|rest| rest.split("```").next()) {
            let error = if block.contains("[[check]]") {
                Checks::from_toml(block, &Settings::new()).err()
            } else {
                fs::write(folder.path().join("cetvel.toml"), block).unwrap();
                Build::read(Path::new(folder.path()), &Settings::new()).err()
            };
            let found =
                error.iter().flat_map(|error| error.faults()).map(|fault| format!("{}: {fault}", page.display()));
            faults.extend(found.filter(|fault| !fault.contains("cannot read") && !fault.contains("does not exist")));
            blocks += 1;
        }
    }
    assert!(blocks > 10 && faults.is_empty(), "{}", faults.join("\n"));
}
