use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use serde_json::Value as Json;

use super::survey::{Survey, key_of, survey};
use super::{Asked, CHECK_SCHEMA, PROJECT_SCHEMA, describe};
use crate::input::tree::Node;
use crate::input::{check_file, project};

fn files(folder: &str, ending: &str) -> Vec<PathBuf> {
    let entries = walkdir::WalkDir::new(folder).sort_by_file_name().into_iter().flatten();
    entries.map(|entry| entry.into_path()).filter(|path| path.extension().is_some_and(|own| own == ending)).collect()
}

fn examples(are_projects: bool) -> Vec<(Json, PathBuf)> {
    let all = files("examples", "toml").into_iter().chain([Path::new(".").join(project::FILE_NAME)]);
    let read =
        |path: PathBuf| (toml::from_str(&fs::read_to_string(&path).unwrap()).unwrap(), path.parent().unwrap().into());
    all.filter(|path| path.ends_with(project::FILE_NAME) == are_projects).map(read).collect()
}

static CHECKS: LazyLock<Survey> = LazyLock::new(|| {
    let mut alone = Vec::new();
    for (file, folder) in examples(false) {
        for check in file["check"].as_array().into_iter().flatten() {
            let mut file = file.clone();
            file["check"] = Json::Array(vec![check.clone()]);
            alone.push((file, folder.clone()));
        }
    }
    survey(alone, |root, folder, log| _ = check_file::read(root, folder, &Node::from_settings(&[]), log))
});

static PROJECTS: LazyLock<Survey> =
    LazyLock::new(|| survey(examples(true), |root, folder, log| _ = project::from_node(root, folder, log)));

#[test]
fn the_schemas_say_what_the_readers_ask() {
    for (name, shipped, survey) in [("check", CHECK_SCHEMA, &CHECKS), ("project", PROJECT_SCHEMA, &PROJECTS)] {
        let derived = describe::schema(&format!("cetvel {name} file"), survey);
        assert!(serde_json::from_str::<Json>(&derived).is_ok());
        if std::env::var_os("UPDATE_SCHEMAS").is_some() {
            fs::write(format!("schemas/{name}.json"), derived).unwrap();
        } else {
            assert!(derived == shipped.replace('\r', ""), "run `UPDATE_SCHEMAS=1 cargo test --lib schemas`");
        }
    }
}

#[test]
fn every_kind_has_an_example() {
    let choice = |asked: &Asked| if let Asked::Choice(kinds) = asked { Some(kinds.clone()) } else { None };
    for kind in CHECKS["/check@member/kind"].asked.iter().find_map(choice).unwrap() {
        assert!(CHECKS.contains_key(&format!("/check@{kind}")), "{kind}");
    }
}

#[test]
fn the_manual_names_every_key() {
    let manual: String = files("docs", "md").iter().map(|page| fs::read_to_string(page).unwrap()).collect();
    let as_code = manual.split("```").enumerate().flat_map(|(at, text)| match at % 2 {
        0 => text.split('`').skip(1).step_by(2).collect(),
        _ => vec![text],
    });
    let named: BTreeSet<&str> =
        as_code.flat_map(|code| code.split(|c: char| !c.is_alphanumeric() && c != '_')).collect();
    let keys = CHECKS.iter().chain(&*PROJECTS).filter(|(_, entry)| entry.asked.contains(&Asked::Key));
    let is_named = |key: &str| key.split('=').all(|part| named.contains(part));
    let missing: BTreeSet<&str> = keys.map(|(path, _)| key_of(path)).filter(|key| !is_named(key)).collect();
    assert!(missing.is_empty(), "{missing:?}");
}
