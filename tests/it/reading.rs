//! A catalog as people save it gives what the plain form gives, or says why it cannot.

use std::io::Write;
use std::path::Path;

use cetvel::{Audit, Build, SectionProperties};
use proptest::prelude::*;
use rust_xlsxwriter::{Format, Workbook};

use crate::support::*;

const PLAIN: &str = "name,H,B,C,t,R\nZ-a,200,60,15,1.5,3\nZ-b,1000,90,25,4,6\n";
const ONLY_PROPERTIES: [(&str, &str); 2] = [("steel", "S235"), ("tables", "[properties]")];

fn with_file<T>(name: &str, bytes: &[u8], run: impl FnOnce(&Path) -> T) -> T {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join(name), bytes).unwrap();
    run(&folder.path().join(name))
}

fn inertias(name: &str, bytes: &[u8], more: &[(&str, &str)]) -> Vec<f64> {
    let found = with_file(name, bytes, |path| datasets(path, &[&ONLY_PROPERTIES, more].concat()));
    found["properties"].iter().map(|row| number(row, "Ix_mm4")).collect()
}

fn refused(name: &str, bytes: &[u8]) -> String {
    with_file(name, bytes, |path| Build::read(path, &settings(&ONLY_PROPERTIES)).expect_err(name).to_string())
}

#[track_caller]
fn assert_alike(found: &[f64], expected: &[f64], what: &str) {
    assert_eq!(found.len(), expected.len(), "{what}");
    found.iter().zip(expected).for_each(|(found, expected)| assert_close(*found, *expected, 1e-9, what));
}

fn by_name(names: &[&str]) -> Vec<f64> {
    let pairs = settings(&[("radius", "3 mm")]);
    names.iter().map(|name| SectionProperties::of(name, &pairs).unwrap().get("Ix_mm4").unwrap()).collect()
}

#[test]
fn text_files_in_their_usual_forms() {
    let expected = inertias("plain.csv", PLAIN.as_bytes(), &[]);
    let turkish = "Aşık kataloğu;;;;;\r\n;;;;;\r\nPROFİL ADI;YÜKSEKLİK;Başlık;Dudak;Kalınlık, t;İç yarıçap\r\n\
                   Z-a;200;60;15;1,5;3\r\nZ-b;1.000;90;25;4;6\r\nNot: ölçüler dıştan dışadır;;;;;";
    let utf16: Vec<u8> =
        "\u{feff}".encode_utf16().chain(PLAIN.replace(',', "\t").encode_utf16()).flat_map(u16::to_le_bytes).collect();
    assert_alike(&inertias("a.csv", &encoding_rs::WINDOWS_1254.encode(turkish).0, &[]), &expected, "Windows-1254");
    assert_alike(&inertias("a.tsv", &utf16, &[]), &expected, "UTF-16");
    for text in [
        "name,H,B,C,t,R\rZ-a,200,60,15,1.5,3\rZ-b,\"1,000\",90,25,4,6",
        "name,H,B,C,t,R\n-,cm,cm,cm,mm,mm\n1,2,3,4,5,6\nZ-a,20,6,1.5,1.5,3\nZ-b,100,9,2.5,4,6\n",
        "Ölçüler cm cinsindendir\nname;H;B;C;t;R\nZ-a;20;6;1,5;0,15;0,3\nZ-b;100;9;2,5;0,4;0,6\n",
        ",,Sizes,,,,,\n,,A,B,C,t,ro,Ix (cm4)\n,Z-a,200,60,15,1.5 mm,4.5,1\n,Z-b,1000,90,25,4,10,2\n",
        "Profil,h [mm],b [mm],c [mm],t [mm],r [mm],A\nZ-a,200,60,15,1. 5,3,5\n\nProfil,t,H,B,C,R\nZ-b,4,1000,90,25,6\n",
        "name,H_in,H_mm,B,C,t,R\nZ-a,7.874015748031,200,60,15,1 1/2,3\nZ-b,39.370078740157,1000,90,25,4,6\n",
    ] {
        assert_alike(&inertias("a.csv", text.as_bytes(), &[]), &expected, text);
    }
    let own = "Kod;Boy;En;Büküm;Sac;R\nZ-a;200;60;15;1,5;3\nZ-b;1000;90;25;4;6\n";
    let columns = [("columns.H", "Boy"), ("columns.B", "En"), ("columns.C", "D"), ("columns.t", "Sac")];
    assert_alike(&inertias("a.csv", own.as_bytes(), &columns), &expected, own);
}

#[test]
fn a_row_of_totals_is_no_section_and_a_stray_byte_is_no_code_page() {
    let totalled = format!("{PLAIN}TOPLAM,1200,150,40,5.5,9\n");
    assert_alike(&inertias("a.csv", totalled.as_bytes(), &[]), &inertias("a.csv", PLAIN.as_bytes(), &[]), "totals");
    let damaged = ["name\nZ 100x50x15x2 aşık\n".as_bytes(), b"Z 120x50x15x2 \xfe\n"].concat();
    assert!(refused("a.csv", &damaged).contains("a.csv:3: the file is not text, or is damaged UTF-8"));
    assert_eq!(check("section\u{a0}= 'IPE 200'\nsteel = 'S235'")["verdict"], "strengths-only");
}

#[test]
fn a_column_of_designations_is_a_catalog() {
    let expected = by_name(&["Z 100x50x15x1.2", "C 200x60x15x2", "IPE 300"]);
    for header in ["", "Profil\n", "Stok listesi\n\n"] {
        let text = format!("{header}Z 100*50*15*1,2\nC200X60X15X2\nIPE300*\n");
        assert_alike(&inertias("a.csv", text.as_bytes(), &[("radius", "3 mm")]), &expected, &text);
    }
}

#[test]
fn a_workbook_with_merged_headers_and_a_sheet_for_each_family() {
    let mut book = Workbook::new();
    book.add_worksheet().set_name("Kapak").unwrap().write(3, 1, "Fiyatlar bağlayıcı değildir").unwrap();
    for (name, radii) in [("RHS_hf", [9.0, 6.0]), ("RHS_cf", [12.0, 6.0])] {
        let sheet = book.add_worksheet().set_name(name).unwrap();
        for (rows, columns, text) in
            [([2, 3], [1, 1], "Name"), ([2, 3], [2, 4], "Dimensions"), ([2, 3], [5, 6], "Radii")]
        {
            sheet.merge_range(rows[0], columns[0], rows[1], columns[1], text, &Format::new()).unwrap();
        }
        sheet.write(2, 7, "Radius of").unwrap().write(3, 7, "gyration").unwrap();
        sheet.write_row(4, 1, ["h x b x t", "h", "b", "t", "r2", "r1", "r"]).unwrap();
        sheet.write_row(5, 1, ["-", "mm", "mm", "mm", "mm", "mm", "cm"]).unwrap();
        sheet.write(6, 1, "200x100x6").unwrap().write(6, 2, "200").unwrap().write(9, 1, 1).unwrap();
        sheet.write_row(6, 3, [100.0, 6.0, radii[0], radii[1], 7.1]).unwrap();
    }
    let (bytes, nominal) = (book.save_to_buffer().unwrap(), ("wall", "nominal"));
    let expected = by_name(&["RHS 200x100x6 HF", "RHS 200x100x6 CF"]);
    assert_alike(&inertias("a.xlsx", &bytes, &[nominal]), &expected, "both");
    assert_alike(&inertias("a.xlsx", &bytes, &[nominal, ("sheet", "rhs_cf")]), &expected[1..], "one sheet");
}

#[test]
fn several_families_in_one_table() {
    let text = "Profil;D;T;b;d;h;r1;t;tf;tw\nHE100A;;;100;56;96;12;;8;5\nBorular\n114,3x4;114,3;4;;;;;;;\nL50x5;;;50;;;7;5;;\n";
    let expected = by_name(&["HE 100 A", "CHS 114.3x4", "L 50x50x5"]);
    assert_alike(&inertias("a.csv", text.as_bytes(), &[("wall", "nominal")]), &expected, text);
}

#[test]
fn what_is_ambiguous_names_the_setting_that_resolves_it() {
    for (text, expected) in [
        ("name,H,B,C,t\nZ8 060,8,2.5,1,0.06\n", "--units"),
        ("name,H,B,C,t\nZ 200x60x15x2,20,6,1.5,0.2\n", "--units"),
        ("name,H,B,b,C,t\nZ a,200,60,66,15,2\n", "--column B="),
        ("name,H,B,C,t\nP1,200,60,15,2\n", "--shape"),
        ("name,H (yd),B,C,t\nZ a,200,60,15,2\n", "`yd` is not a unit of `H`"),
    ] {
        let message = refused("list.csv", text.as_bytes());
        assert!(message.contains(expected), "{message}");
    }
}

fn archive(parts: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, bytes) in parts {
        zip.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

#[test]
fn files_beyond_the_limits_are_refused() {
    let mut far = Workbook::new();
    far.add_worksheet().write(0, 0, "name").unwrap().write(1_048_575, 16_383, 1).unwrap();
    let repeated = r#"<table:table ><table:table-row table:number-rows-repeated="1000000">
        <table:table-cell table:number-columns-repeated="90" office:value-type="float" office:value="1"/>"#;
    // The directory of this archive declares 4 GB.
    let mut vast = archive(&[("xl/workbook.xml", b"x")]);
    let directory = vast.windows(4).rposition(|bytes| bytes == b"PK\x01\x02").unwrap();
    vast[directory + 24..directory + 28].copy_from_slice(&0xf000_0000u32.to_le_bytes());
    for (name, bytes, expected) in [
        ("wide.csv", ",".repeat(5000).into_bytes(), "limit of 1024 columns"),
        ("long.csv", "\n".repeat(1_100_000).into_bytes(), "limit of 1048576 rows"),
        ("far.xlsx", far.save_to_buffer().unwrap(), "limit of 1024 columns"),
        ("repeated.ods", archive(&[("content.xml", repeated.as_bytes())]), "limit of 16000000 cells"),
        ("vast.xlsx", vast, "limit of 200 MB"),
    ] {
        let message = refused(name, &bytes);
        assert!(message.contains(name) && message.contains(expected), "{message}");
    }
    for deep in [
        format!("a = {}", "[".repeat(20_000)),
        format!("{}b = 1", "a.".repeat(20_000)),
        format!("a = {}", "{a=".repeat(20_000)),
    ] {
        assert!(refusal(&deep).contains("not valid TOML"));
    }
    assert!(refusal(&"#".repeat(3 << 20)).contains("limit of 2 MB"));
}

const HEADINGS: &str = "name|Profil|H|h|B|C|t|R|d|D|A|tw|tf|r1|ro|shape|steel|Ix|Iz|Iy (cm4)|ix|G|Wx x10\\^3|mm|cm|\\(x106\\)|KxLx|Lb_m|phiPn_kN|Mn|YDKT|KxLx/4|flats|angles|";
const CELLS: &str = "(Z|C|IPE|HE|L|RHS|CHS|2L|T|Σ|Hat|1/2|ø)? ?[0-9]{1,3}([x*][0-9]{1,3}([.,][0-9])?){0,3}|-?[0-9]{1,4}([.,][0-9]{1,3})?|1e30|S235|free|-||\\PC{0,5}";

fn table() -> impl Strategy<Value = String> {
    let row = |cells: &'static str| prop::collection::vec(cells, 5).prop_map(|cells| cells.join(";"));
    (prop::collection::vec(row(HEADINGS), 0..3), prop::collection::vec(row(CELLS), 1..4))
        .prop_map(|(head, body)| [head, body].concat().join("\n"))
}

proptest! {
    // PROPTEST_CASES turns this into a long fuzzing run.
    #![proptest_config(seeded(std::env::var("PROPTEST_CASES").map_or(150, |cases| cases.parse().unwrap())))]

    #[test]
    fn any_table_is_read_or_refused_with_its_place(text in table()) {
        let pairs = settings(&[("steel", "S235")]);
        let errors = with_file("any.csv", text.as_bytes(), |path| [Build::read(path, &pairs).err(), Audit::of(path, None, &pairs).err()]);
        for error in errors.into_iter().flatten() {
            prop_assert!(!error.faults().is_empty() && error.faults().iter().all(|fault| fault.to_string().contains("any.csv")), "{error}");
        }
    }

    #[test]
    fn any_designation_and_quantity_give_finite_properties_or_a_fault(name in CELLS, radius in "[-0-9., e/]{0,6}(mm|in|m\\^?[0-9]?|kN|\\PC)?") {
        match SectionProperties::of(&name, &settings(&[("radius", &radius)])) {
            Ok(section) => prop_assert!(section.get("Ix_mm4").is_some_and(|inertia| inertia > 0.0 && inertia.is_finite())),
            Err(error) => prop_assert!(!error.faults().is_empty()),
        }
    }
}
