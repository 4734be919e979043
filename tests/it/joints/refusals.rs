//! Impossible geometry and incomplete input are refused by name.

use cetvel::{Checks, Settings};

use crate::support::{example_files, refusal};

const BOLTS: &str = "kind = 'bolts'\nbolt = 'M20'\ngrade = '8.8'\nsteel = 'S235'\n";
const TEE: &str = "kind = 'hollow-joint'\njoint = 'T'\nsteel = 'S275'\nchord.section = 'SHS 150x150x8'\n";
const WELD: &str = "kind = 'weld-group'\na = '5 mm'\nFE = '480 MPa'\nsteel = 'S235'\n\
    parts = [{ t = '10 mm' }, { t = '10 mm' }]\nwelds = [{ from = ['0 mm', '0 mm'], ";
const ENCASED: &str = "kind = 'composite-column'\nsection = 'HE 200 B'\nsteel = 'S275'\nconcrete = 'C30'\n\
    ties = { diameter = '10 mm', spacing = '100 mm' }\nbars.diameter = '20 mm'\nbars.Fy = '420 MPa'\n\
    encasement.width = '400 mm'\n";

#[test]
fn impossible_joints_are_refused_by_name() {
    let plate = "plate = { t = '10 mm', width = '100 mm' }";
    let cases = [
        (format!("{BOLTS}{plate}\npositions = [['40 mm', '40 mm'], ['40 mm', '120 mm']]"), "bolt 2, at (40, 120) mm, off the plate"),
        (format!("{BOLTS}{plate}\npositions = [['40 mm', '40 mm'], ['50 mm', '50 mm']]"), "bolts 1 and 2 run into each other"),
        (format!("{BOLTS}{plate}\npattern = {{ nx = 1, ny = 1, end = '5 mm', edge = '40 mm' }}"), "`end` puts the holes off the plate"),
        (format!("{BOLTS}count = 4"), "`plate` is missing"),
        (format!("{BOLTS}count = 4\ncheck_bearing = false\nhole = 'oversized'"), "`hole` needs a slip-critical joint"),
        (format!("{}count = 4\ncheck_bearing = false\nslip.surface = 'A'", BOLTS.replace("8.8", "5.6")), "`grade` must be 8.8 or 10.9"),
        (format!("{BOLTS}count = 4\ncheck_bearing = false\ndh = '30 mm'"), "`dh` makes an oversized hole"),
        (
            format!("{BOLTS}{plate}\npositions = [['40 mm', '40 mm']]\nsupport = {{ t = '10 mm', end = '40 mm' }}\nshear_planes = 2"),
            "makes only 2 plies",
        ),
        (format!("{WELD}to = ['300 mm', '400 mm'] }}]\nloads.G.My = '9 kNm'"), "lie on one line"),
        (format!("{WELD}to = ['300 mm', '0 mm'] }}]\nloads.G.Mx = '9 kNm'"), "lie on one line"),
        (
            "kind = 'concentrated-force'\nsection = 'IPE 300'\nsteel = 'S235'\nend_distance = '1 m'\nlb = '0 m'\nrotation_restrained = true".into(),
            "needs `Lb`",
        ),
        (format!("{BOLTS}count = 2.5"), "`count` must be a whole number"),
        (format!("{TEE}branch.section = 'SHS 200x200x8'"), "branch wider than its chord: 200 mm on 150 mm"),
        (format!("{TEE}branch.section = 'CHS 100x5'"), "both be round or both be boxes"),
        (format!("{TEE}branch.section = 'IPE 100'"), "must be a round or box hollow section"),
        (format!("{ENCASED}encasement.depth = '180 mm'\nbars.positions = [['150 mm', '0 mm'], ['-150 mm', '0 mm']]"), "does not cover the steel"),
        (format!("{ENCASED}encasement.depth = '400 mm'\nbars.positions = [['0 mm', '95 mm'], ['0 mm', '-95 mm']]"), "not within the concrete"),
        (format!("{ENCASED}encasement.depth = '400 mm'\nbars.positions = [['150 mm', '150 mm']]"), "must be symmetric"),
        (
            "kind = 'base-plate'\nsection = 'HE 300 B'\nconcrete = 'C25'\nplate = { N = '250 mm', B = '400 mm', t = '20 mm', steel = 'S235' }".into(),
            "`plate` is smaller than the column",
        ),
    ];
    for (toml, expected) in cases {
        let message = refusal(&toml);
        assert!(message.contains(expected), "{toml}\n{message}");
    }
}

/// Takes each line out of the examples in turn, and makes each first size tiny: a result or a reason, never a panic.
#[test]
fn a_damaged_example_gives_a_result_or_a_reason() {
    let names = ["bracket.toml", "truss.toml", "guide-welds.toml", "guide-beams.toml"];
    let is_ours = |file: &&std::path::PathBuf| {
        ["connections", "hollow-joints", "composite"]
            .iter()
            .any(|folder| names.iter().any(|name| file.ends_with(format!("{folder}/{name}"))))
    };
    let mut refused = 0;
    for file in example_files().iter().filter(is_ours) {
        for check in std::fs::read_to_string(file).unwrap().split("[[check]]").skip(1) {
            for line in check.lines().filter(|line| line.contains(" = ")) {
                for damaged in
                    [String::new(), line.replacen(" mm\"", "e-3 mm\"", 1)].iter().filter(|damaged| *damaged != line)
                {
                    let toml = format!("[[check]]{}", check.replacen(line, damaged, 1));
                    if let Err(error) = Checks::from_toml(&toml, &Settings::new()) {
                        assert!(!error.faults().is_empty(), "{toml}");
                        refused += 1;
                    }
                }
            }
        }
    }
    assert!(refused > 50, "{refused}");
}
