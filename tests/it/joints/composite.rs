//! Chapter 12 beyond the guide's examples, against closed forms and an integration over strips.

use proptest::prelude::*;

use super::mentions;
use crate::support::{assert_close, check, nominal, seeded, step};

/// A strip: its level, its area, and its stresses in compression and in tension.
type Strip = (f64, f64, f64, f64);

fn strips(from: f64, to: f64, width: f64, [pushed, pulled]: [f64; 2]) -> impl Iterator<Item = Strip> {
    let depth = (to - from) / 400.0;
    (0..400).map(move |at| (from + (f64::from(at) + 0.5) * depth, width * depth, pushed, pulled))
}

/// The plastic moment in kNm is the least, over all neutral axes, of the moment about that axis.
fn plastic_moment(strips: &[Strip], [mut low, mut high]: [f64; 2]) -> f64 {
    let about = |axis: f64| -> f64 {
        strips
            .iter()
            .map(|(y, area, pushed, pulled)| area * (y - axis) * if *y > axis { *pushed } else { -pulled })
            .sum()
    };
    for _ in 0..40 {
        let (a, b) = (low + (high - low) / 3.0, high - (high - low) / 3.0);
        if about(a) < about(b) { high = b } else { low = a }
    }
    about(low) / 1e6
}

fn welded(d: f64, b: f64, tw: f64, tf: f64) -> String {
    format!(
        "section = {{ shape = 'I', h = '{d} mm', b = '{b} mm', tw = '{tw} mm', tf = '{tf} mm', r = '0 mm' }}\nsteel = 'S355'\n"
    )
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn an_encased_section_has_its_plastic_moment_about_both_axes(
        d in 120.0..400.0_f64, b in 120.0..300.0_f64, cover in 100.0..250.0_f64, inner in 0.2..0.7_f64, bar in 16.0..32.0_f64,
    ) {
        let (tw, tf, fc, sides) = (8.0, 14.0, 0.85 * 30.0, [d + 2.0 * cover, b + 2.0 * cover]);
        let (x, y) = (sides[1] / 2.0 - 45.0, sides[0] / 2.0 - 45.0);
        let signs = [[1.0, 1.0], [1.0, -1.0], [-1.0, 1.0], [-1.0, -1.0]];
        let quadrant = [[x, y], [inner * x, y], [x, inner * y]];
        let bars: Vec<[f64; 2]> = quadrant.iter().flat_map(|at| signs.map(|sign| [sign[0] * at[0], sign[1] * at[1]])).collect();
        let listed: Vec<String> = bars.iter().map(|[x, y]| format!("['{x} mm', '{y} mm']")).collect();
        let found = check(&format!(
            "kind = 'composite-column'\n{}concrete = 'C30'\nencasement = {{ depth = '{} mm', width = '{} mm' }}\n\
             ties = {{ diameter = '12 mm', spacing = '100 mm' }}\nbars = {{ diameter = '{bar} mm', Fy = '420 MPa', positions = [{}] }}",
            welded(d, b, tw, tf), sides[0], sides[1], listed.join(", ")
        ));
        let (steel, web) = ([355.0 - fc, 355.0], d / 2.0 - tf);
        let cores = [vec![(-d / 2.0, -web, b), (-web, web, tw), (web, d / 2.0, b)], vec![(-b / 2.0, b / 2.0, 2.0 * tf), (-tw / 2.0, tw / 2.0, 2.0 * web)]];
        for (axis, action) in ["flexure_x", "flexure_y"].into_iter().enumerate() {
            let half = sides[axis] / 2.0;
            let mut all: Vec<Strip> = strips(-half, half, sides[1 - axis], [fc, 0.0]).collect();
            all.extend(cores[axis].iter().flat_map(|(from, to, width)| strips(*from, *to, *width, steel)));
            all.extend(bars.iter().map(|at| (at[1 - axis], std::f64::consts::FRAC_PI_4 * bar * bar, 420.0 - fc, 420.0)));
            assert_close(nominal(&found, action), plastic_moment(&all, [0.0, half]), 1e-4, action);
        }
    }

    #[test]
    fn a_fully_composite_beam_has_its_plastic_moment_wherever_the_axis_lies(
        d in 250.0..900.0_f64, tf in 10.0..30.0_f64, slab in 60.0..200.0_f64, width in 400.0..2400.0_f64,
    ) {
        let keys = format!("concrete = 'C25'\nspan = '10 m'\nspacing = '{width} mm'\nslab = '{slab} mm'");
        let found = check(&format!("kind = 'composite-beam'\n{}{keys}", welded(d, 200.0, 12.0, tf)));
        let layers = [(0.0, tf, 200.0), (tf, d - tf, 12.0), (d - tf, d, 200.0)];
        let steel = layers.into_iter().flat_map(|(from, to, width)| strips(from, to, width, [355.0; 2]));
        let all: Vec<Strip> = steel.chain(strips(d, d + slab, width, [0.85 * 25.0, 0.0])).collect();
        assert_close(nominal(&found, "flexure_x"), plastic_moment(&all, [0.0, d + slab]), 1e-4, "Mn");
    }
}

fn filled(section: &str, keys: &str) -> serde_json::Value {
    check(&format!("kind = 'composite-column'\nsection = '{section}'\nsteel = 'S275'\nconcrete = 'C35'\n{keys}"))
}

#[test]
fn a_filled_pipe_has_the_moment_of_an_independent_integration() {
    assert_close(nominal(&filled("CHS 457x10", ""), "flexure_x"), 618.8, 1e-3, "MB");
}

#[test]
fn thin_walls_lower_the_squash_load_and_then_leave_the_chapter() {
    let pipe = |t: f64| {
        filled(&format!("CHS 600x{t}"), "wall = 'nominal'\nLcx = '0 m'\nLcy = '0 m'\nloads.G.compression = '1 kN'")
    };
    let areas = |t: f64| [t * (600.0 - t), (300.0 - t).powi(2)].map(|area| std::f64::consts::PI * area / 1e3);
    let (k, [steel, concrete]) = (200e3_f64 / 275.0, areas(5.0));
    let lost = 0.25 * 35.0 * concrete * ((120.0 - 0.15 * k) / (0.04 * k)).powi(2);
    assert_close(nominal(&pipe(5.0), "compression"), 275.0 * steel + 0.95 * 35.0 * concrete - lost, 1e-9, "noncompact");
    let [steel, concrete] = areas(3.0);
    let slender = 0.72 * 275.0 / (200.0 / k).powf(0.2) * steel + 0.7 * 35.0 * concrete;
    assert_close(nominal(&pipe(3.0), "compression"), slender, 1e-9, "slender");
    assert_eq!(pipe(2.0)["verdict"], "not-covered");
}

#[test]
fn concrete_below_the_elastic_axis_does_not_count() {
    let keys = "concrete = 'C30'\nspan = '8 m'\nspacing = '3 m'\nslab = '200 mm'";
    let found = check(&format!("kind = 'composite-beam'\nsection = 'IPE 160'\nsteel = 'S235'\n{keys}"));
    let (axis, width, area) = (step(&found, "ye"), step(&found, "btr"), step(&found, "A"));
    assert!(axis < 200.0);
    assert_close(width * axis * axis / 2.0, area * (280.0 - axis), 1e-9, "first moments");
}

#[test]
fn what_the_chapter_does_not_reach_is_not_covered() {
    let weak = check("kind = 'composite-column'\nsection = 'CHS 219.1x8'\nsteel = 'S275'\nconcrete = 'C16'");
    assert!(weak["verdict"] == "not-covered" && mentions(&weak["not_covered"], "12.2.3"));
    let studs = "studs = { diameter = '19 mm', height = '100 mm', Fu = '450 MPa' }";
    let beam = format!(
        "section = 'IPE 300'\nsteel = 'S235'\nconcrete = 'C30'\nspan = '8 m'\nspacing = '3 m'\nslab = '130 mm'\n{studs}"
    );
    assert_eq!(check(&format!("kind = 'composite-beam'\n{beam}\nloads.G.Mx = '-10 kNm'"))["verdict"], "not-covered");
    // Three studs of 96 kN give less than a quarter of the steel's 1265 kN.
    let few = beam.replace("Fu = ", "count = 3, Fu = ");
    assert_eq!(check(&format!("kind = 'composite-beam'\n{few}\nloads.G.Mx = '10 kNm'"))["verdict"], "not-covered");
}
