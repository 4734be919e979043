//! The connection tables of a catalog, against the guide's examples and against the checks.

use crate::support::{Record, assert_close, check, datasets, number};

#[test]
fn the_tables_agree_with_the_guide_and_with_a_check() {
    let folder = tempfile::tempdir().unwrap();
    let catalog = folder.path().join("columns.csv");
    std::fs::write(&catalog, "name\nHE 300 A\nUPN 200\n").unwrap();
    let data = datasets(&catalog, &[("steel", "S275")]);
    let value = |dataset: &str, keys: &[(&str, &str)], column: &str| {
        let found: Vec<&Record> =
            data[dataset].iter().filter(|row| keys.iter().all(|(key, text)| row[*key] == *text)).collect();
        assert_eq!(found.len(), 1, "{keys:?}");
        number(found[0], column)
    };
    let bolt =
        |size, grade, action, column| value("bolts", &[("bolt", size), ("grade", grade), ("action", action)], column);
    assert_close(bolt("M24", "8.8", "shear", "ydkt_kN"), 122.145, 1e-5, "example 13.7");
    assert_close(bolt("M24", "10.9", "slip-B", "Rn_kN"), 98.8, 1e-9, "example 13.9");
    let weld = value("fillet-welds", &[("a_mm", "3.5"), ("FE_MPa", "550"), ("angle_deg", "0")], "Rn_kN");
    assert_close(weld * 4.73, 546.315, 1e-9, "example 13.3");
    let interior = |force| value("concentrated", &[("place", "interior"), ("force", force)], "gkt_kN");
    assert_close(interior("tension"), 201.722, 1e-5, "example 13.12");
    assert_close(interior("compression-pair"), 314.68, 1e-5, "example 13.16");
    let sheet = check(
        "kind = 'concentrated-force'\nsection = 'HE 300 A'\nsteel = 'S275'\nend_distance = '50 mm'\nlb = '100 mm'",
    );
    let at_end = value("concentrated", &[("place", "end"), ("lb_mm", "100")], "ydkt_kN");
    assert_close(at_end, super::available(&sheet, "compression", "ydkt"), 1e-12, "at the end");
}
