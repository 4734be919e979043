//! Whatever befalls a run, every output stays whole.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use crate::commands::{cetvel, contents};

const PROGRAM: &str = env!("CARGO_BIN_EXE_cetvel");
const BUILD: [&str; 6] = ["build", "ağır işler.csv", "--radius", "3mm", "--set", "tables=[properties; shear]"];

/// A catalog that has been built in S235.
fn built() -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join(BUILD[1]), "name\nZ 100x50x15x2\nC 120x50x15x2\nIPE 200\n").unwrap();
    assert_eq!(cetvel(folder.path(), &[&BUILD[..], &["--steel", "S235"]].concat()).0, 0);
    folder
}

fn again(folder: &Path, steel: &str) -> Command {
    let mut command = Command::new(PROGRAM);
    command.current_dir(folder).args(BUILD).args(["--steel", steel]).stdout(Stdio::null());
    command
}

#[test]
fn threads_locale_and_time_zone_change_no_byte() {
    let folder = built();
    let first = contents(folder.path());
    for (threads, locale, zone) in [("1", "tr_TR.UTF-8", "Europe/Istanbul"), ("5", "C", "Pacific/Kiritimati")] {
        let variables = [("RAYON_NUM_THREADS", threads), ("LC_ALL", locale), ("TZ", zone)];
        let output = again(folder.path(), "S235").envs(variables).output().unwrap();
        assert!(output.status.success() && first == contents(folder.path()), "{variables:?}");
        assert!(!output.stderr.contains(&b'\r') && !output.stderr.contains(&0x1b), "progress is only for a terminal");
    }
}

#[test]
fn a_killed_run_leaves_whole_files_and_the_next_clears_up() {
    let folder = built();
    let old = contents(folder.path());
    let mut run = again(folder.path(), "S355").stderr(Stdio::null()).spawn().unwrap();
    let has_staged = || {
        let files = walkdir::WalkDir::new(folder.path()).into_iter().flatten();
        files.into_iter().any(|file| file.file_name() == "1")
    };
    while !has_staged() && run.try_wait().unwrap().is_none() {
        std::thread::yield_now();
    }
    run.kill().and(run.wait()).unwrap();
    let left = contents(folder.path());

    assert!(again(folder.path(), "S355").output().unwrap().status.success());
    let new = contents(folder.path());
    assert!(new.keys().eq(old.keys()), "{:?}", new.keys());
    assert!(old.iter().all(|(name, bytes)| left[name] == *bytes || left[name] == new[name]));
}

#[cfg(unix)]
#[test]
fn a_full_disk_replaces_nothing() {
    let folder = built();
    let old = contents(folder.path());
    // A limit on the size of files fails a write as a full disk does.
    let output = Command::new("sh")
        .args(["-c", "trap '' XFSZ; ulimit -f 16; exec \"$0\" \"$@\"", PROGRAM])
        .args(again(folder.path(), "S355").get_args())
        .current_dir(folder.path())
        .output()
        .unwrap();
    let message = String::from_utf8(output.stderr).unwrap();
    assert!(message.contains("cannot write the file") && message.contains("no file has been replaced"), "{message}");
    assert!(output.status.code() == Some(2) && old == contents(folder.path()));
}

#[test]
fn a_file_that_cannot_be_replaced_is_named_and_kept() {
    let folder = built();
    let workbook = folder.path().join("output/ağır işler/tables.xlsx");
    fs::remove_file(&workbook).and(fs::create_dir(&workbook)).and(fs::write(workbook.join("mine"), "mine")).unwrap();
    let old = contents(folder.path());
    let output = again(folder.path(), "S355").output().unwrap();
    let message = String::from_utf8(output.stderr).unwrap();
    assert!(output.status.code() == Some(2) && message.contains("tables.xlsx: cannot replace the file"), "{message}");
    assert!(old.keys().eq(contents(folder.path()).keys()));
}

#[test]
fn shells_editors_and_man_are_served() {
    let printed = |arguments: &[&str]| cetvel(Path::new("."), arguments).1;
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert!(printed(&["completions", shell]).contains("radius"), "{shell}");
    }
    let page = printed(&["man"]);
    assert!(page.contains(".TH cetvel 1") && page.contains(".SH \"cetvel audit\"") && page.contains("\\-\\-steel"));
    for (file, key) in [("check", "\"Lcx\""), ("project", "\"catalog\"")] {
        let schema: serde_json::Value = serde_json::from_str(&printed(&["schema", file])).unwrap();
        assert!(schema["definitions"].to_string().contains(key), "{file}");
    }
}
