//! A table's cell is what a check gives.

use crate::support::*;

#[test]
fn the_tables_agree_with_checks() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("mixed.csv");
    let names =
        ["HE 260 A", "NPU 200", "L70*7", "Kutu 200x100x4", "CHS 219.1x5", "1/2 IPE 300", "I 900x300x8x15", "PL 100x10"];
    std::fs::write(&path, format!("name\n{}\n", names.join("\n"))).unwrap();
    let data = datasets(&path, &[("steel", "S355")]);
    for name in names {
        let found =
            check(&format!("section = '{name}'\nsteel = 'S355'\nLcx = '4 m'\nLcy = '2 m'\nLcz = '2 m'\nLb = '3 m'"));
        let cells = [
            ("compression", "compression", "ydkt_kN", &[("KxLx_mm", 4000.0), ("KyLy_mm", 2000.0)][..]),
            ("flexure", "flexure_x", "ydkt_kNm", &[("Lb_mm", 3000.0)]),
            ("shear", "shear_y", "ydkt_kN", &[]),
        ];
        for (dataset, action, column, lengths) in cells {
            let is_it =
                |row: &&Record| row["name"] == name && lengths.iter().all(|(key, length)| number(row, key) == *length);
            let (row, strength) = (data[dataset].iter().find(is_it).unwrap(), &found["strengths"][action]);
            assert_close(number(row, column), strength["ydkt"].as_f64().unwrap(), 1e-12, (name, action));
            assert_eq!(strength["governing"], row["governing"].as_str());
        }
    }
}

#[test]
fn a_catalogs_columns_outrank_its_names() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("own.csv");
    std::fs::write(&path, "Profil;h;b;tw;tf;t;r\nIPE 300;300;150;7,1;10,7;;0\nL 50x5;50;50;;;5;0\n").unwrap();
    let areas: Vec<f64> =
        datasets(&path, &[("steel", "S235")])["properties"].iter().map(|row| number(row, "A_mm2")).collect();
    assert_close(areas[0], 2.0 * 150.0 * 10.7 + 278.6 * 7.1, 1e-12, "no fillets");
    assert_close(areas[1], 475.0 - 2.0 * (1.0 - std::f64::consts::FRAC_PI_4) * 3.5 * 3.5, 1e-12, "the listed toes");
}
