//! The pages of guides.

use std::fs;
use std::path::Path;

use calamine::{DataType, Reader};

use super::pages;
use crate::check::Findings;
use crate::publish::pdf::Typesetter;
use crate::words::Lang;
use crate::{Build, Format, Settings};

/// Each page's text, and the checks that no example shows.
fn typeset(folder: &Path, lang: Lang) -> (Vec<String>, Vec<String>, Build) {
    let build = Build::read(folder, &Settings::new().with("lang", lang.code())).unwrap_or_else(|it| panic!("{it}"));
    let (guide, contents): (_, Vec<_>) =
        (build.guide.as_ref().unwrap(), build.catalogs.iter().map(|catalog| catalog.contents()).collect());
    let (shelves, typesetter) = (build.shelves(&contents), Typesetter::new(&guide.heading).unwrap());
    let turn = super::turn();
    let layout = typesetter.lay_out_guide(guide, &shelves).unwrap_or_else(|error| panic!("{error}"));
    drop(turn);
    let pages = pages::sound(&layout, &format!("{} in {}", folder.display(), lang.code()));
    let placed: Vec<_> = layout.examples().iter().map(|placed| guide.find(&placed.target).unwrap().report).collect();
    let is_placed = |found: &Findings| found.reports.iter().any(|it| placed.iter().any(|own| std::ptr::eq(*own, it)));
    let unplaced = guide.checks.iter().filter(|(_, found)| !is_placed(found)).map(|(it, _)| it.name.clone()).collect();
    drop(layout);
    (pages, unplaced, build)
}

/// `elsewhere` are the checks of its files that the other guide shows.
fn assert_fit_to_print(folder: &str, lang: Lang, elsewhere: &[&str]) {
    let (pages, unplaced, _) = typeset(Path::new(folder), lang);
    assert_eq!(unplaced, elsewhere, "a new example needs its place in a chapter of {folder}");
    let (names, subscripts) = ("Türkiye Karapınar Karlıova Oruç", "half season band");
    // The rack standard's combinations are cited by its own name for them.
    let clause = if folder.contains("cold-formed") { "LRFD" } else { "" };
    pages::assert_language(&pages, lang, &[names, subscripts, clause]);
}

const LEFT_TO_COLD_FORMED: &[&str] = &["Dikme", "Desteksiz Z"];
const LEFT_TO_CYTHYE: &[&str] = &["A3", "Saçak", "Kar", "Sundurma", "Aşıklar", "Büro", "Eski depo"];

#[test]
fn the_cythye_guide_is_fit_to_print_in_turkish() {
    assert_fit_to_print("examples/cythye-guide", Lang::Tr, LEFT_TO_COLD_FORMED);
}

#[test]
fn the_cythye_guide_is_fit_to_print_in_english() {
    assert_fit_to_print("examples/cythye-guide", Lang::En, LEFT_TO_COLD_FORMED);
}

#[test]
fn the_cold_formed_guide_is_fit_to_print_in_turkish() {
    assert_fit_to_print("examples/cold-formed-guide", Lang::Tr, LEFT_TO_CYTHYE);
}

#[test]
fn the_cold_formed_guide_is_fit_to_print_in_english() {
    assert_fit_to_print("examples/cold-formed-guide", Lang::En, LEFT_TO_CYTHYE);
}

/// Without spaces, since lines may break at any of them.
fn squeezed(text: &str) -> String {
    text.replace(char::is_whitespace, "")
}

/// A guide of one chapter and one check: a plate of 2000 mm² in tension.
fn plate_guide(steel: &str, chapter: &str) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    let outline = "[guide]\ntitle = 'T'\nchecks = ['a.toml']\nchapter = [{ file = 'a.typ', title = 'C', number = 7 }]";
    let check = format!(
        "[[check]]\nname = 'P'\nsection = 'PL 200x10'\nsteel = '{steel}'\nloads.G = {{ tension = '100 kN' }}\n\
         holes = {{ diameter = '22 mm', count = 1 }}\nconnection = {{ through = 'all' }}"
    );
    for (name, text) in [("cetvel.toml", outline), ("a.toml", &check), ("a.typ", chapter)] {
        fs::write(folder.path().join(name), text).unwrap();
    }
    folder
}

#[test]
fn a_changed_input_changes_the_steps_the_sentence_and_the_workbook() {
    // Yielding is Fy times 2000 mm².
    for (steel, stress, strength, other) in [("S235", 235, 470, 710), ("S355", 355, 710, 470)] {
        let folder = plate_guide(steel, "#example(\"P\")[]\nIt yields at #value(\"P\", \"yielding/T_n,y\").");
        let (pages, _, build) = typeset(folder.path(), Lang::En);
        let text = squeezed(&pages.concat());
        assert!(text.contains(&format!("={stress}⋅2000⋅10−3={strength}kN")), "{text}");
        assert!(text.contains(&format!("Ityieldsat{strength}kN.")) && !text.contains(&format!("{other}kN")), "{text}");

        let files = build.write(build.default_folder(), &[Format::Xlsx], &|_, _| ()).unwrap().files;
        let cells = calamine::open_workbook_auto(&files[0]).unwrap().worksheet_range("Example 7.1").unwrap();
        let holds = |number: i32| cells.used_cells().any(|(.., cell)| cell.as_f64() == Some(number.into()));
        assert!(holds(stress) && holds(strength) && !holds(other));
    }
}

#[test]
fn an_author_chooses_the_limit_states_and_the_detail_and_adds_remarks() {
    let chapter = r#"
        #example("P", only: "yielding", remarks: (Tn_y: [AFTER], yielding: [UNDER]))[FIRST] <first>
        #pagebreak()
        #example("P", detail: "formulas")[SECOND, after @first and #clause("99.1").]
        #pagebreak()
        #example("P", detail: "summary")[THIRD]"#;
    let (pages, ..) = typeset(plate_guide("S235", chapter).path(), Lang::En);
    let pages: Vec<String> = pages.iter().map(|page| squeezed(page)).collect();
    let at = |part: &str| pages.iter().position(|page| page.contains(part)).unwrap_or_else(|| panic!("no {part}"));
    let [first, second, third] = ["FIRST", "SECOND", "THIRD"].map(at);
    let (one, two) = (pages[first..second].concat(), pages[second..third].concat());

    // Rupture is 360 MPa times (200 − 24)·10 mm².
    let order = ["UNDER", "=470kN", "AFTER"].map(|part| one.find(part).unwrap());
    assert!(order.is_sorted() && !one.contains("=633.6kN") && one.contains("notshownhere"), "{one}");
    assert!(two.contains("=633.6kN") && !two.contains("235⋅2000") && two.contains("afterExample7.1"), "{two}");
    assert!(!pages[third].contains("Solution") && pages[third].contains("ADEQUATE"));
    assert!(pages.last().unwrap().contains(&format!("99.1{}", second + 1)), "{}", pages.last().unwrap());
    assert!(pages[1].contains("Example7.3") && pages[pages.len() - 2].contains("Symbols"));
}
