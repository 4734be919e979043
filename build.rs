//! Turns the tables under `words/` into constants, so that a missing or unused word stops the build.

use std::collections::BTreeMap;
use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

/// Words of this file are reached by key from the templates rather than by constant from Rust.
const TEMPLATE_WORDS: &str = "template";

/// Key → (file stem, text).
type Words = BTreeMap<String, (String, String)>;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=words");
    let (turkish, english) = (read("words/tr")?, read("words/en")?);
    if let Some(key) = english.keys().find(|key| !turkish.contains_key(*key)) {
        return Err(format!("words/tr lacks `{key}`").into());
    }

    let (mut constants, mut listed) = (String::new(), String::new());
    for (key, (file, tr)) in &turkish {
        let (_, en) = english.get(key).ok_or(format!("words/en lacks `{key}`"))?;
        if placeholders(tr) != placeholders(en) {
            return Err(format!("`{key}` has different placeholders in the two languages").into());
        }
        if [tr, en].iter().any(|text| text.matches('$').count() % 2 == 1) {
            return Err(format!("`{key}` has an unclosed $").into());
        }
        let word = format!("&Word {{ key: {key:?}, tr: {tr:?}, en: {en:?} }}");
        if file == TEMPLATE_WORDS {
            writeln!(listed, "{word},")?;
        } else {
            let name = key.to_uppercase().replace('-', "_");
            writeln!(constants, "pub const {name}: &Word = {word};")?;
        }
    }
    writeln!(constants, "pub const FOR_TEMPLATES: &[&Word] = &[{listed}];")?;
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("words.rs"), constants)?)
}

fn read(folder: &str) -> Result<Words, Box<dyn Error>> {
    let mut words = Words::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.extension().is_none_or(|extension| extension != "toml") {
            continue;
        }
        let stem = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        let table: BTreeMap<String, String> =
            toml::from_str(&fs::read_to_string(&path)?).map_err(|error| format!("{}: {error}", path.display()))?;
        for (key, text) in table {
            if let Some((other, _)) = words.insert(key.clone(), (stem.clone(), text)) {
                return Err(format!("{folder}: `{key}` is in both {stem} and {other}").into());
            }
        }
    }
    Ok(words)
}

fn placeholders(text: &str) -> Vec<bool> {
    (0..10).map(|index| text.contains(&format!("{{{index}}}"))).collect()
}
