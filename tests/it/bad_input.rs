//! Every fault is named, with its place and its cause, in one run.

use cetvel::Build;

use crate::support::*;

#[test]
fn a_failure_is_never_a_number() {
    let member = |sizes: &str, rest: &str| {
        refusal(&format!("section = {{ shape = 'C', H = '100 mm', B = '50 mm', R = '3 mm', {sizes} }}\n{rest}"))
    };
    for (sizes, rest, expected) in [
        ("t = '0 mm'", "steel = 'S235'", ":2:69: `t` must be greater than zero"),
        ("t = '2 mm', C = '4 mm'", "steel = 'S235'", "the lip has no flat"),
        ("t = '2 mm'", "steel.Fy = '0 MPa'", ":3:12: `Fy` must be greater than zero"),
        ("t = '2 mm'", "steel.Fy = ''", "`Fy` is ``, but must be a stress"),
        ("t = '2 mm'", "", "`steel` is missing"),
        ("t = '2 mm'", "steel = 'S253'", "did you mean `S235`?"),
        ("t = '2 mm'", "steel = 'S235'\nLcx = '-1 m'\nLcy = '1 m'", "`Lcx` cannot be negative"),
        ("t = '2 mm'", "steel = 'S235'\nLcx = 3\nLcy = '1 m'", "`Lcx` needs a unit"),
        ("t = '2 mm'", "steel = 'S235'\nLcx = '3 kN'\nLcy = '1 m'", "`Lcx` is in `kN`, but must be a length"),
        ("t = '2 mm'", "steel = 'S235'\nLcx = '3 m'\nlcy = '1 m'", "unknown key `lcy`"),
        ("t = '2 mm'", "steel = 'S235'\nloads.G.compression = '1 kN'", "`Lcx` is missing, and compression needs it"),
        ("t = '2 mm'", "steel = 'S235'\nloads.G.compresion = '1 kN'", "did you mean `compression`?"),
        (
            "t = '2 mm'",
            "steel = 'S235'\nloads.G.tension = '1 kN'\nloads.GKT.tension = '1 kN'",
            "both by case and combined",
        ),
        ("t = '2 mm'", "steel = 'S235'\nLcx = 3 m", ":4:7: not valid TOML"),
    ] {
        let message = member(sizes, rest);
        assert!(message.contains(expected), "{message}");
    }
}

fn catalog_faults(text: &str, pairs: &[(&str, &str)]) -> Vec<String> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("list.csv");
    std::fs::write(&path, text).unwrap();
    let error = Build::read(&path, &settings(pairs)).unwrap_err();
    error.faults().iter().map(|fault| fault.to_string().split_once("list.csv").unwrap().1.to_owned()).collect()
}

#[test]
fn every_bad_row_is_reported_with_its_cell() {
    let rows = "name,H,B,C,t,R\nZ a,100,50,15,0,3\n\nZ b,100,5O,15,2,3\nC c,100,50,4,2,3\nZ d,100,50,15,1,5,3\nZ good,100,50,15,2,3\nZ e,,50,15,2,3\n";
    let found = catalog_faults(rows, &[("steel", "S235")]);
    let expected = [
        ":2, cell E2: `t` must be greater than zero",
        ":4, cell C4: `B` is `5O`, which is not a number",
        ":5, cell D5: C c: the lip has no flat",
        ":6, cell A6: the row has 7 cells, but the header has 6",
        ":8, cell A8: `H` is missing",
    ];
    assert_eq!(found.len(), expected.len(), "{found:#?}");
    assert!(found.iter().zip(expected).all(|(found, expected)| found.starts_with(expected)), "{found:#?}");
}

#[test]
fn a_grade_is_never_assumed() {
    assert!(catalog_faults("name\nZ 100x50x15x2\n", &[])[0].contains("no steel grade is given"));
    let blank = catalog_faults("name,steel\nZ 100x50x15x2,S235\nZ 120x50x15x2,\nZ 140x50x15x2,\n", &[]);
    assert!(blank.len() == 2 && blank[1].starts_with(":4, cell A4: `steel` is blank"), "{blank:?}");
}
