//! What no clause covers, what breaks a requirement, and what cannot be read.

use super::member;
use crate::support::*;

#[test]
fn the_column_of_the_manual_gives_its_json() {
    let column = check(
        "name = 'K1'\nkind = 'member'\nsection = 'HE 450 B'\nsteel = 'S355'\nLcx = '9 m'\nLcy = '4.5 m'\nLcz = '4.5 m'\nLb = '4.5 m'\n\
         Cb = 1.0\n[check.loads]\nG = { compression = '850 kN' }\nQ = { compression = '2400 kN' }",
    );
    assert_eq!(column["verdict"], "adequate");
    assert_eq!(column["strengths"]["compression"]["governing"], "flexural-buckling");
    assert_close(nominal(&column, "compression"), 5827.4, 3e-4, "Pn");
    let fe = column["steps"].as_array().unwrap().iter().find(|step| step["symbol"] == "Fe").unwrap();
    assert_eq!(fe["formula"], "pi^2*E/(Lcy/iy)^2");
}

#[test]
fn what_no_clause_covers_says_why() {
    let wide = "{ shape = 'channel', h = '300 mm', b = '150 mm', tw = '8 mm', tf = '10 mm', r = '0 mm' }";
    let lopsided = "{ shape = 'I', h = '500 mm', b = '400 mm', b2 = '100 mm', tf = '20 mm', tw = '10 mm', r = '0 mm' }";
    let bent = "Lb = '1 m'\nloads.G.Mx = '1 kNm'";
    for (section, rest, reason) in [
        (wide, bent, "channel whose flange or web is not compact"),
        (lopsided, bent, "9.82"),
        ("I 2000x400x6x20", bent, "9.13.2"),
        ("RHS 800x200x4", bent, "slender webs"),
        ("CHS 1200x4", bent, "9.8"),
        ("CHS 1200x4", "Lcx = '1 m'\nLcy = '1 m'\nloads.G.compression = '1 kN'", "8.5"),
        ("1/2 IPE 300", "loads.G.My = '1 kNm'", "about y"),
        ("I 100x400x10x20", "loads.G.My = '1 kNm'", "strong axis"),
        ("IPE 200", "holes = { diameter = '30 mm', in_web = 5 }\nloads.G.Vy = '1 kN'", "Net"),
        ("IPE 200", "holes = { diameter = '32 mm', per_flange = 3 }\nloads.G.My = '1 kNm'", "Net"),
        ("PL 50x20", "holes = { diameter = '30 mm', count = 2 }\nloads.G.Vy = '1 kN'", "Net"),
        ("IPE 300", "loads.G.torsion = '1 kNm'", "11.3.3"),
        ("UPN 200", "beam = { span = '4 m', eccentricity = '50 mm' }\nloads.G.w = '1 kN/m'", "11.3.3"),
        ("IPE 300", "beam = { spans = ['4 m', '4 m'], eccentricity = '50 mm' }\nloads.G.w = '1 kN/m'", "simple span"),
        ("L 200x100x12", "truss = 'planar'\nconnected_leg = 'long'\nL = '2 m'\nloads.G.compression = '1 kN'", "8.3"),
        (
            "CHS 200x6",
            "connection = { through = 'gusset', gusset = '10 mm', length = '150 mm' }\nloads.G.tension = '1 kN'",
            "7.1",
        ),
        ("PL 40x10", "holes = { diameter = '22 mm', count = 2 }\nloads.G.tension = '1 kN'", "Net"),
    ] {
        let found = member(section, rest);
        assert_eq!(found["verdict"], "not-covered", "{section}");
        assert!(found["not_covered"].to_string().contains(reason), "{section}: {}", found["not_covered"]);
    }
    assert_eq!(check("section = 'IPE 300'\nsteel.Fy = '235 MPa'\nloads.G.tension = '1 kN'")["verdict"], "not-covered");
}

#[test]
fn a_grade_weakens_with_thickness() {
    let plate = |thickness: u32| check(&format!("section = 'PL 200x{thickness}'\nsteel = 'S355'"));
    assert_eq!(
        [40, 41].map(|thickness| (step(&plate(thickness), "Fy"), step(&plate(thickness), "Fu"))),
        [(355.0, 510.0), (335.0, 470.0)]
    );
    assert_eq!(plate(81)["verdict"], "not-covered");
    assert_eq!(step(&check("section = 'CHS 508x50'\nsteel = 'S355J2H'"), "Fu"), 490.0);
}

#[test]
fn a_small_ratio_does_not_excuse_a_broken_requirement() {
    for (section, rest) in [
        ("IPE 100", "Lcx = '3 m'\nLcy = '3 m'\nloads.G.compression = '1 kN'"),
        ("PL 100x5", "L = '1 m'\nloads.G.tension = '1 kN'"),
        (
            "2L 80x8/10",
            "Lcx = '3 m'\nLcy = '3 m'\nconnectors = { kind = 'welded', spacing = '1.5 m' }\nloads.G.compression = '1 kN'",
        ),
        ("PL 60x15", "pin = { diameter = '30 mm', a = '15 mm', b = '14 mm' }\nloads.G.tension = '1 kN'"),
    ] {
        let found = member(section, rest);
        assert!(found["verdict"] == "inadequate" && found["ratio"]["ydkt"].as_f64().unwrap() < 1.0, "{section}");
    }
}

#[test]
fn a_fault_names_its_key() {
    for (section, rest, expected) in [
        ("'IPE 300'", "loads.G.Mx = '1 kNm'", "`Lb` is missing"),
        ("'IPE 300'", "properties.Wew1 = '1 cm3'", "unknown key `Wew1`"),
        ("'IPE 300'", "truss = 'planar'", "`truss` is only for a single angle"),
        ("'IPE 300'", "Cmx = 0.6", "needs analysis"),
        ("'IPE 300'", "Lb = '1 m'\nCb = 11.4", "cannot exceed 5"),
        ("'IPE 300'", "beam = { span = '4 m', braces = '5 m' }\nloads.G.w = '1 kN/m'", "beyond the beam's length"),
        ("'IPE 300'", "beam = { span = '4 m', right = 'free' }\nloads.G.w = '1 kN/m'", "mechanism"),
        ("'IPE 300'", "beam.span = '4 m'\nloads.G.F = '1 kN'", "`F_at` is missing"),
        ("'IPE 300'", "connection = { through = 'web', length = '1 m' }", "`holes` is missing"),
        (
            "'PL 200x10'",
            "holes = { diameter = '22 mm', count = 2 }\nblock = { thickness = '10 mm', shear.length = '90 mm', tension.length = '80 mm' }",
            "`holes` is missing",
        ),
        ("'2L 80x8'", "Lcx = '1 m'\nLcy = '1 m'", "`connectors` is missing"),
        ("'CHS 20x10'", "", "no bore"),
        ("{ shape = 'I', h = '40 mm', b = '90 mm', tw = '5 mm', tf = '20 mm', r = '0 mm' }", "", "leave no web"),
        ("{ shape = 'I', h = '400 mm', b = '90 mm', tw = '5 mm', tf = '20 mm' }", "", "`r` is missing"),
    ] {
        let message = refusal(&format!("section = {section}\nsteel = 'S235'\n{rest}"));
        assert!(message.contains(expected), "{message}");
    }
}

#[test]
fn a_sway_moment_that_relieves_is_also_left_out() {
    let keys = "Lcx = '0 m'\nLcy = '0 m'\nLb = '0 m'\nanalysis = 'first-order'\nproperties = { A = '100 cm2', Wpx = '1000 cm3' }\n\
        sway_x = { shear = '100 kN', drift = '1 mm', height = '4 m' }\n\
        loads.G = { compression = '1000 kN', Mx = '120 kNm', storey = '1000 kN' }\nloads.W.Mx_sway = '-100 kNm'";
    let found = member("HE 240 B", keys);
    let under_dead_load = 1.67 * (1000.0 / 3200.0 + 8.0 / 9.0 * 120.0 / 320.0);
    assert_close(found["ratio"]["gkt"].as_f64().unwrap(), under_dead_load, 1e-9, "G alone");
}

#[test]
fn a_moment_is_not_passed_on_holes_that_no_rule_counts() {
    let (in_flanges, in_web) =
        ("holes = { diameter = '18 mm', per_flange = 2 }", "holes = { diameter = '18 mm', in_web = 2 }");
    for (holes, load, verdict) in
        [(in_flanges, "My", "not-covered"), (in_web, "Mx", "not-covered"), (in_flanges, "Mx", "adequate")]
    {
        let found =
            check(&format!("section = 'IPE 300'\nsteel = 'S235'\nLb = '0 m'\n{holes}\nloads.G.{load} = '1 kNm'"));
        assert_eq!(found["verdict"], verdict, "{holes} {load}");
    }
}
