//! Tests on laid-out pages: what a reader would see.

use std::path::Path;

use typst::layout::{Frame, FrameItem, Point, Transform};

use super::Typesetter;
use crate::document::Document;
use crate::words::Lang;
use crate::{Build, Checks, Settings};

/// The side margins of the templates, in points, less what an overhanging comma may take.
const MARGIN: f64 = 18.0 * 72.0 / 25.4 - 3.0;

/// A run of text, and its box as left, top, right, bottom.
struct Run {
    text: String,
    bounds: [f64; 4],
    has_missing_glyph: bool,
}

fn runs(frame: &Frame, outer: Transform, found: &mut Vec<Run>) {
    for (at, item) in frame.items() {
        let placed = outer.pre_concat(Transform::translate(at.x, at.y));
        match item {
            FrameItem::Group(group) => runs(&group.frame, placed.pre_concat(group.transform), found),
            FrameItem::Text(text) => {
                let [a, b] = [Point::with_y(-0.66 * text.size), Point::with_x(text.width())]
                    .map(|corner| corner.transform(placed));
                found.push(Run {
                    text: text.text.to_string(),
                    bounds: [a.x.min(b.x), a.y.min(b.y), a.x.max(b.x), a.y.max(b.y)].map(|length| length.to_pt()),
                    has_missing_glyph: text.glyphs.iter().any(|glyph| glyph.id == 0),
                });
            }
            _ => {}
        }
    }
}

/// Checks every page, and gives each one's text.
fn sound_pages(document: &Document, name: &str) -> Vec<String> {
    let typesetter = Typesetter::new(document.heading).unwrap();
    let layout = typesetter.lay_out(document).unwrap_or_else(|error| panic!("{name}: {error}"));
    assert_eq!(layout.warnings, [], "{name}");
    let check = |(number, page): (usize, &typst_layout::Page)| {
        let mut found = Vec::new();
        runs(&page.frame, Transform::identity(), &mut found);
        for run in found.iter().filter(|run| !run.text.trim().is_empty()) {
            assert!(!run.has_missing_glyph, "{name}, page {number}: no glyph for part of `{}`", run.text);
            let inside = run.bounds[0] >= MARGIN && run.bounds[2] <= page.frame.width().to_pt() - MARGIN;
            assert!(inside, "{name}, page {number}: `{}` passes the margin", run.text);
        }
        let numbers: Vec<&Run> =
            found.iter().filter(|run| run.text.contains(|letter: char| letter.is_ascii_digit())).collect();
        for (at, a) in numbers.iter().enumerate() {
            let overlap =
                |b: &Run, axis: usize| a.bounds[axis + 2].min(b.bounds[axis + 2]) - a.bounds[axis].max(b.bounds[axis]);
            if let Some(b) = numbers[..at].iter().find(|b| overlap(b, 0) > 1.0 && overlap(b, 1) > 1.0) {
                panic!("{name}, page {number}: `{}` collides with `{}`", a.text, b.text);
            }
        }
        found.into_iter().map(|run| run.text + "\n").collect()
    };
    (1..).zip(layout.pages.pages()).map(check).collect()
}

#[test]
fn example_sheets_are_fit_to_print_in_both_languages() {
    let files =
        walkdir::WalkDir::new("examples/checks").into_iter().flatten().filter(|entry| entry.file_type().is_file());
    let mut count = 0;
    for file in files {
        for (code, lang) in Lang::CODES {
            let checks = Checks::from_file(file.path(), &Settings::new().with("lang", code)).unwrap();
            let text = sound_pages(&checks.document(), &format!("{} in {code}", file.path().display())).concat();
            assert_eq!(text.contains("Veriler"), lang == Lang::Tr);
            count += 1;
        }
    }
    assert!(count > 0);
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
