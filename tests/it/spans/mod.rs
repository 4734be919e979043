mod purlins;
mod tables;

use std::collections::HashMap;

use crate::support::{Record, datasets};

const Z: &str = "Z 200x65x20x2";

/// The datasets of a catalog of `names` in S350GD with a 3 mm radius, under the project's `keys`.
fn project(names: &[&str], keys: &str) -> HashMap<String, Vec<Record>> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("own.csv"), format!("name\n{}\n", names.join("\n"))).unwrap();
    let text = format!("[[catalog]]\nfile = 'own.csv'\nsteel = 'S350GD'\nradius = '3 mm'\n{keys}");
    std::fs::write(folder.path().join("cetvel.toml"), text).unwrap();
    datasets(folder.path(), &[])
}

fn purlin(section: &str, keys: &str) -> String {
    format!("kind = 'purlin'\nsection = '{section}'\nradius = '3 mm'\nsteel = 'S350GD'\n{keys}\n")
}
