//! Tests on laid-out pages: what a reader would see.

mod guides;
mod pages;

use std::path::Path;
use std::sync::{Mutex, MutexGuard};

use super::Typesetter;
use crate::document::Document;
use crate::publish::locked;
use crate::words::Lang;
use crate::{Build, Checks, Settings};

/// Typst's caches are shared, and each finished document ages them. A book that is set meanwhile loses what its next
/// pass would reuse, so these tests are quicker in turn.
fn turn() -> MutexGuard<'static, ()> {
    static TYPESETTER: Mutex<()> = Mutex::new(());
    locked(&TYPESETTER)
}

fn sound_pages(document: &Document, name: &str) -> Vec<String> {
    let _turn = turn();
    let typesetter = Typesetter::new(document.heading).unwrap();
    pages::sound(&typesetter.lay_out(document).unwrap_or_else(|error| panic!("{name}: {error}")), name)
}

/// The guides print every example in both languages, so a few files of different kinds serve for a sheet's own frame.
#[test]
fn sheets_are_fit_to_print() {
    for (file, lang) in [("aisi/columns", Lang::Tr), ("frames/portal", Lang::En), ("hollow-joints/truss", Lang::En)] {
        let path = format!("examples/checks/{file}.toml");
        let checks = Checks::from_file(Path::new(&path), &Settings::new().with("lang", lang.code())).unwrap();
        pages::assert_language(&sound_pages(&checks.document(), file), lang, &["Kolon", "Kiriş"]);
    }
}

#[test]
fn a_cold_formed_and_a_rolled_catalog_are_fit_to_print_in_both_languages() {
    for (code, lang) in Lang::CODES {
        for file in ["examples/manufacturer/catalogs/c.csv", "catalogs/upe.csv"] {
            let settings = Settings::new().with("lang", code).with("steel", "S235");
            let build = Build::read(Path::new(file), &settings).unwrap();
            let contents = build.catalogs[0].contents();
            let pages = sound_pages(&build.catalogs[0].book(&contents).document(), &format!("{file} in {code}"));
            pages::assert_language(&pages, lang, &[]);
        }
    }
}

#[test]
fn a_long_table_keeps_every_name_and_repeats_its_header() {
    let build = Build::read(
        Path::new("catalogs/z90.csv"),
        &Settings::new()
            .with("steel", "S235")
            .with("compare_conventions", "true")
            .with("tables", "[properties; compression]")
            .with("compression.KxLx", "4 m"),
    )
    .unwrap();
    let contents = build.catalogs[0].contents();
    let (tables, pages) = (&contents.tables, sound_pages(&build.catalogs[0].book(&contents).document(), "z90"));
    for row in &tables.tables[0].rows {
        let name = row.name.plain(Lang::Tr) + "\n";
        assert!(pages.iter().filter(|page| page.contains(&name)).count() >= tables.tables.len(), "{name}");
    }
    for page in pages.iter().filter(|page| page.matches("Z ").count() > 10) {
        assert!(["Profil\n", "Tablo", "S235"].iter().all(|part| page.contains(part)), "{page}");
    }
}

#[test]
fn users_text_is_printed_as_typed() {
    let name = r#"#panic("x") $a$ *b* {{ 1+1 }} \ ]"#;
    let member = [
        ("section", "Z 300x88x26x4"),
        ("steel", "S235"),
        ("name", name),
        ("project.name", name),
        ("project.author", "ğışİ φΩλ°⁶"),
    ];
    let checks =
        Checks::from_settings(&member.iter().fold(Settings::new(), |all, (key, value)| all.with(key, value))).unwrap();
    let text = sound_pages(&checks.document(), "names").concat();
    let joined = |text: &str| text.replace(char::is_whitespace, "");
    assert!(joined(&text).contains(&joined(name)) && joined(&text).contains("ğışİφΩλ°⁶"), "{text}");
}

#[test]
fn short_tables_and_charts_share_pages_and_keep_their_headings_and_notes() {
    for (lang, orientation, table, figure) in
        [("tr", "upright", "Tablo", "Şekil"), ("en", "landscape", "Table", "Figure")]
    {
        let pairs =
            [("steel", "S355"), ("tables", "[compression; charts]"), ("lang", lang), ("orientation", orientation)];
        let settings = pairs.iter().fold(Settings::new(), |all, (key, value)| all.with(key, value));
        let build = Build::read(Path::new("catalogs/hea.csv"), &settings).unwrap();
        let contents = build.catalogs[0].contents();
        let pages = sound_pages(&build.catalogs[0].book(&contents).document(), orientation);
        let after_contents = pages.iter().skip_while(|page| !page.contains("HE 100 A"));
        let each = if orientation == "upright" { 2 } else { 1 };
        for (name, note) in [(table, ["Belirleyici", "Governing"]), (figure, ["Aynı çizim", "The two scales"])] {
            let note = note[usize::from(lang == "en")];
            let holding: Vec<&String> =
                after_contents.clone().filter(|page| page.contains(&format!("\n{name} "))).collect();
            assert_eq!(holding.iter().filter(|page| page.matches(note).count() == each).count(), 4 / each, "{name}");
        }
    }
}
