//! `init`.

use std::path::{Path, PathBuf};

use super::made;
use crate::input::fault::Error;
use crate::input::project::{CATALOG_FOLDER, FILE_NAME};
use crate::input::schema::{CHECK_SCHEMA, PROJECT_SCHEMA};
use crate::publish::files::write_new;
use crate::publish::workbook;
use crate::table::Datum;

const HEADINGS: [&str; 6] = ["name", "H (mm)", "B (mm)", "C (mm)", "t (mm)", "R (mm)"];

const PROFILES: [(&str, [f64; 5]); 4] = [
    ("Z 140x60x18x1,5", [140.0, 60.0, 18.0, 1.5, 3.0]),
    ("Z 200x65x20x2", [200.0, 65.0, 20.0, 2.0, 3.0]),
    ("C 100x50x15x1,5", [100.0, 50.0, 15.0, 1.5, 3.0]),
    ("C 160x60x20x2", [160.0, 60.0, 20.0, 2.0, 3.0]),
];

const SCHEDULE_HEADINGS: [&str; 18] = [
    "name",
    "group",
    "section",
    "steel",
    "Lcx (m)",
    "Lcy (m)",
    "Lcz (m)",
    "Lb (m)",
    "Cb",
    "YDKT compression (kN)",
    "YDKT tension (kN)",
    "YDKT Mx (kNm)",
    "YDKT Vy (kN)",
    "GKT compression (kN)",
    "GKT tension (kN)",
    "GKT Mx (kNm)",
    "GKT Vy (kN)",
    "note",
];

/// Writes a small working project into `folder`, and gives the files' paths. It never replaces a file.
pub fn init(folder: &Path) -> Result<Vec<PathBuf>, Error> {
    let catalog = folder.join(CATALOG_FOLDER).join("profiles.xlsx");
    let rows = PROFILES.map(|(name, sizes)| [Datum::from(name)].into_iter().chain(sizes.map(Datum::from)).collect());
    let schedule = folder.join("checks").join("schedule.xlsx");
    let files = [
        (folder.join(FILE_NAME), include_bytes!("../../templates/init/cetvel.toml").to_vec()),
        (folder.join("checks").join("column.toml"), include_bytes!("../../templates/init/column.toml").to_vec()),
        (folder.join(".schemas").join("project.json"), PROJECT_SCHEMA.into()),
        (folder.join(".schemas").join("check.json"), CHECK_SCHEMA.into()),
        (catalog.clone(), made(&catalog, workbook::starter("Profiles", &HEADINGS, &rows))?),
        (schedule.clone(), made(&schedule, workbook::starter("Members", &SCHEDULE_HEADINGS, &[]))?),
    ];
    write_new(&files, "give a new folder")
}

/// As [`init`], for a design guide: its outline, a chapter, a check file and a catalog.
pub fn init_guide(folder: &Path) -> Result<Vec<PathBuf>, Error> {
    let files = [
        (FILE_NAME, include_str!("../../templates/init/guide/cetvel.toml")),
        ("chapters/columns.typ", include_str!("../../templates/init/guide/columns.typ")),
        ("checks/columns.toml", include_str!("../../templates/init/guide/columns.toml")),
        ("catalogs/studs.csv", include_str!("../../templates/init/guide/studs.csv")),
    ];
    write_new(&files.map(|(name, text)| (folder.join(name), text.into())), "give a new folder")
}
