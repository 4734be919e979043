use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::centre_line::{CentreLine, Fineness, Symmetry};
use super::channel::{ChannelSizes, Family, FlangeSizes};
use super::properties::{Properties, Published};
use super::{Convention, plastic};
use crate::calc::prelude::*;

fn sizes(family: Family, [depth, width, lip, thickness, radius]: [f64; 5]) -> ChannelSizes {
    let flange = FlangeSizes { width, lip, lip_angle: 90f64.to_radians() };
    ChannelSizes { family, depth, top: flange, bottom: flange, thickness, radius }
}

fn properties(sizes: ChannelSizes, convention: Convention, change: impl Fn(CentreLine) -> CentreLine) -> Properties {
    let sheet = &mut Sheet::default();
    let line = change(sizes.record(sheet).centre_line());
    Properties::record(sheet, &line, convention, &Published::default())
}

fn close(found: f64, expected: f64, tolerance: f64) -> bool {
    (found - expected).abs() <= tolerance * expected.abs()
}

#[test]
fn a_sharp_channel_matches_the_closed_forms() {
    let (a, b, t) = (203.2_f64, 63.5_f64, 1.905);
    let channel = sizes(Family::C, [a + t, b + t / 2.0, 0.0, t, 0.0]);
    let found = properties(channel, Convention::Square, |line| line);
    let cw = t * a * a * b.powi(3) / 12.0 * (3.0 * b + 2.0 * a) / (6.0 * b + a);
    assert!(close(cw, 1.7148e9, 1e-4) && close(found.cw.value(), cw, 1e-12));
    assert!(close(found.ix.value(), t * a * a * (a + 6.0 * b) / 12.0, 1e-12));
    assert!(close(-found.offset[0].value(), 3.0 * b * b / (6.0 * b + a) + b * b / (a + 2.0 * b), 1e-12));

    let [wpx, wpy] = plastic::moduli(&channel.record(&mut Sheet::default()).centre_line(), Convention::Square);
    assert!(close(wpx, t * (a * a / 4.0 + a * b), 1e-9) && close(wpy, t * b * b, 1e-9));
}

#[test]
fn corners_change_the_warping_constant() {
    let z300 = sizes(Family::Z, [300.0, 88.0, 26.0, 4.0, 3.0]);
    assert!(close(properties(z300, Convention::Manual, |line| line).cw.value(), 47.07e9, 2e-4));
    assert!(close(properties(z300, Convention::Round, |line| line).cw.value(), 45.3e9, 1.2e-3));
}

#[test]
fn impossible_shapes_name_their_part() {
    assert_eq!(sizes(Family::C, [100.0, 50.0, 15.0, 2.0, 0.0]).faults(), []);
    for (given, part) in [
        ([100.0, 50.0, 4.0, 2.0, 3.0], "the lip has no flat"),
        ([100.0, 10.0, 15.0, 2.0, 3.0], "the flange has no flat"),
        ([10.0, 50.0, 0.0, 2.0, 3.0], "the web has no flat"),
        ([100.0, 50.0, 50.0, 2.0, 3.0], "the lips meet"),
    ] {
        let faults = sizes(Family::C, given).faults();
        assert!(faults.len() == 1 && faults[0].cause.starts_with(part), "{faults:?}");
    }
}

fn rotated(mut line: CentreLine, angle: f64) -> CentreLine {
    let (sine, cosine) = angle.sin_cos();
    let turn = |[x, y]: &[Expr; 2]| [x * cosine - y * sine, x * sine + y * cosine];
    line.nodes = line.nodes.iter().map(turn).collect();
    line.legs.iter_mut().for_each(|leg| leg.direction = turn(&leg.direction));
    CentreLine { symmetry: Symmetry::None, ..line }
}

prop_compose! {
    fn flange()(width in 40.0..100.0, lip in prop_oneof![Just(0.0), 14.0..30.0], slope in prop_oneof![Just(90.0), 40.0..90.0_f64]) -> FlangeSizes {
        FlangeSizes { width, lip, lip_angle: if lip > 0.0 { slope } else { 90.0 }.to_radians() }
    }
}

prop_compose! {
    fn channel()(z in any::<bool>(), depth in 80.0..400.0, top in flange(), bottom in proptest::option::of(flange()),
                 thickness in 0.8..4.0, radius in 0.0..8.0) -> ChannelSizes {
        let family = if z { Family::Z } else { Family::C };
        ChannelSizes { family, depth, top, bottom: bottom.unwrap_or(top), thickness, radius }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 64, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn properties_are_invariant_under_rotation(sizes in channel(), angle in 0.05..6.2, convention in 0..4usize) {
        let convention = Convention::NAMES[convention].1;
        let invariants = |p: Properties| {
            let [major, minor] = p.principal_values();
            [p.area.value(), major, minor, p.j.value(), p.cw.value(), p.ro.value()]
        };
        let upright = invariants(properties(sizes, convention, |line| line));
        let turned = invariants(properties(sizes, convention, |line| rotated(line, angle)));
        for (upright, turned) in upright.into_iter().zip(turned) {
            prop_assert!(close(turned, upright, 1e-8), "{turned} against {upright}");
        }
    }

    #[test]
    fn bends_agree_with_a_finely_faceted_line(sizes in channel()) {
        let wire = sizes.record(&mut Sheet::default()).centre_line().wire(Fineness { facets: 200, pieces: 1 }, &[]);
        let found = properties(sizes, Convention::Manual, |line| line);
        let [xc, yc] = [0, 1].map(|axis| found.centroid[axis].value());
        let integral = |f: fn(f64, f64) -> f64| wire.integral(|[x, y]| f(x - xc, y - yc));
        prop_assert!(close(found.area.value(), integral(|_, _| 1.0), 1e-6));
        prop_assert!(close(found.ix.value(), integral(|_, y| y * y), 2e-6));
        prop_assert!(close(found.iy.value(), integral(|x, _| x * x), 2e-6));
        prop_assert!((found.ixy.value() - integral(|x, y| x * y)).abs() < 1e-6 * found.ix.value());
    }
}
