//! Imports point up the table of layers in `docs/architecture.md`.

use std::path::Path;

/// Each layer, and those that it may use.
const LAYERS: [(&str, &str); 14] = [
    ("words", ""),
    ("calc", "words"),
    ("section", "words calc"),
    ("analysis", "words calc section"),
    ("codes", "words calc section analysis"),
    ("input", "words calc section analysis codes"),
    ("check", "words calc section analysis codes input table"),
    ("table", "words calc section analysis codes input check document"),
    ("document", "words calc input check table"),
    ("audit", "words calc section analysis codes input check table document"),
    ("guide", "words calc codes input check table document"),
    ("publish", "words calc input check table audit document guide"),
    ("job", "words calc section analysis codes input check table audit document guide publish"),
    ("cli", ""),
];

/// Libraries that know of formats or of the terminal, and the layers that may use them.
const LIBRARIES: [(&str, &str); 7] = [
    ("typst", "publish"),
    ("tera", "publish"),
    ("rust_xlsxwriter", "publish"),
    ("calamine", "input"),
    ("toml", "input"),
    ("clap", "cli"),
    ("indicatif", "cli"),
];

#[test]
fn imports_point_up_the_layers() {
    let is_product = |path: &Path| {
        let stem = path.file_stem().unwrap().to_str().unwrap();
        path.is_file() && !path.to_string_lossy().contains("tests") && !["lib", "main"].contains(&stem)
    };
    let mut wrong = Vec::new();
    for file in walkdir::WalkDir::new("src").into_iter().flatten().map(|it| it.into_path()).filter(|it| is_product(it))
    {
        let layer = file.iter().nth(1).unwrap().to_str().unwrap().trim_end_matches(".rs");
        let (_, allowed) = LAYERS.iter().find(|(name, _)| *name == layer).unwrap_or_else(|| panic!("no layer {layer}"));
        let text = std::fs::read_to_string(&file).unwrap();
        for rest in text.split("#[cfg(test)]\nmod tests {").next().unwrap().split("crate::").skip(1) {
            let used = rest.split(|letter: char| !letter.is_alphanumeric()).next().unwrap();
            if used != layer && !allowed.split_whitespace().any(|name| name == used) {
                wrong.push(format!("{} uses {used}", file.display()));
            }
        }
        for (library, _) in LIBRARIES.iter().filter(|(_, owner)| *owner != layer) {
            wrong.extend(text.contains(&format!(" {library}::")).then(|| format!("{} uses {library}", file.display())));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}
