use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use toml::{Table, Value};

use super::{Elasticity, Loading, Model, Solver, pure, signature};
use crate::section::wire::{Side, Wire};

/// A key of a case, whatever unit its name ends in.
fn given<'a>(table: &'a Value, stem: &str) -> Option<&'a Value> {
    ["", "_mm", "_in", "_MPa", "_ksi"].iter().find_map(|unit| table.get(format!("{stem}{unit}")))
}

fn numbers(list: &Value) -> Vec<f64> {
    list.as_array().unwrap().iter().map(|item| item.get("recomputed").unwrap_or(item).as_float().unwrap()).collect()
}

fn chain(points: Vec<[f64; 2]>, thickness: f64, closed: bool) -> Wire {
    let count = points.len();
    let sides = (0..count - usize::from(!closed))
        .map(|at| Side { ends: [at, (at + 1) % count], ..Side::flat(at, thickness) })
        .collect();
    Wire { points, sides }
}

fn model_of(case: &Value) -> Model {
    let number = |stem: &str| given(case, stem).unwrap().as_float().unwrap();
    let points = given(case, "nodes")
        .unwrap()
        .as_array()
        .unwrap()
        .iter()
        .map(|node| numbers(node).try_into().unwrap())
        .collect();
    let held = case
        .get("fixed")
        .iter()
        .flat_map(|list| list.as_array().unwrap())
        .map(|it| (it["node"].as_integer().unwrap() as usize, 0))
        .collect();
    let material = Elasticity { modulus: number("E"), poisson: number("nu") };
    Model {
        wire: chain(points, number("t"), case.get("closed").is_some()),
        stresses: numbers(given(case, "stress").unwrap()),
        held,
        material,
    }
}

#[test]
fn the_signature_cases_are_reproduced() {
    let cases: Table = include_str!("../../../tests/data/strip/cases-signature.toml").parse().unwrap();
    for case in cases["case"].as_array().unwrap() {
        let (id, expect, mut solver) = (&case["id"], &case["expect"], Solver::new(&model_of(&case["given"])).unwrap());
        let lengths = numbers(given(&case["given"], "half_wavelengths").unwrap());
        for (length, expected) in lengths.into_iter().zip(numbers(&expect["load_factor"])) {
            let found = solver.load_factor(length).unwrap();
            assert!((found / expected - 1.0).abs() < 1e-5, "{id} at {length}: {found}, expected {expected}");
        }
        let range = numbers(given(&case["given"], "search_range").unwrap());
        let curve = signature::curve(&mut solver, &signature::lengths(range[0], range[1], 64)).unwrap();
        let minima = signature::minima(&curve, |length| solver.load_factor(length));
        assert_eq!(minima.len() as i64, expect["minima_count"]["recomputed"].as_integer().unwrap(), "{id}");
        let expected = ["local", "distortional"].into_iter().filter_map(|mode| {
            Some((
                given(expect, &format!("{mode}_half_wavelength"))?["recomputed"].as_float()?,
                expect[format!("{mode}_load_factor")]["recomputed"].as_float()?,
            ))
        });
        for ([length, factor], expected) in minima.into_iter().zip(expected) {
            assert!(
                (length / expected.0 - 1.0).abs() < 0.02 && (factor / expected.1 - 1.0).abs() < 1e-4,
                "{id}: {factor} at {length}"
            );
        }
    }
}

const STEEL: Elasticity = Elasticity { modulus: 203_000.0, poisson: 0.3 };
const UNIFORM: Loading = Loading { axial: 1.0, mx: 0.0, my: 0.0, unrestrained: false };

/// The case `9CS2.5x059-compression` gives 31.03 in, from cufsm-rs's constrained analysis.
#[test]
fn the_pure_distortional_length_matches_the_constrained_method() {
    let (a, b, c) = (8.941, 2.441, 0.7435);
    let wire = chain(vec![[b, c], [b, 0.0], [0.0, 0.0], [0.0, a], [b, a], [b, a - c]], 0.059, false);
    let found =
        pure::distortional_length(&Model::loaded(wire, UNIFORM, STEEL), &signature::lengths(0.5, 300.0, 64)).unwrap();
    assert!((found / 31.03 - 1.0).abs() < 0.02, "{found}");
}

#[test]
fn long_half_wavelengths_tend_smoothly_to_eulers_load() {
    let corners = [[49.0, 14.5], [49.0, 0.0], [0.0, 0.0], [0.0, 99.0], [49.0, 99.0], [49.0, 84.5]];
    let between = |pair: &[[f64; 2]]| {
        (0..4)
            .map(|at| [0, 1].map(|axis| pair[0][axis] + f64::from(at) / 4.0 * (pair[1][axis] - pair[0][axis])))
            .collect::<Vec<_>>()
    };
    let wire = chain(corners.windows(2).flat_map(between).chain([corners[5]]).collect(), 1.0, false);
    let euler = std::f64::consts::PI.powi(2) * STEEL.modulus * wire.second_moments()[0] / 50_000f64.powi(2);
    let curve = signature::curve(
        &mut Solver::new(&Model::loaded(wire, UNIFORM, STEEL)).unwrap(),
        &signature::lengths(3000.0, 50_000.0, 30),
    )
    .unwrap();
    assert!(
        curve.windows(2).all(|pair| pair[1][1] < pair[0][1]) && (curve[29][1] / euler - 1.0).abs() < 0.01,
        "{curve:?}"
    );
}

#[test]
fn a_tube_with_repeated_eigenvalues_gives_eulers_load() {
    let points = (0..31)
        .map(|at| (f64::from(at) * std::f64::consts::TAU / 31.0).sin_cos())
        .map(|(sine, cosine)| [50.0 * cosine, 50.0 * sine])
        .collect();
    let wire = chain(points, 2.0, true);
    let euler = std::f64::consts::PI.powi(2) * STEEL.modulus * wire.second_moments()[0] / 10_000f64.powi(2);
    let found = Solver::new(&Model::loaded(wire, UNIFORM, STEEL)).unwrap().load_factor(10_000.0).unwrap();
    assert!((found / euler - 1.0).abs() < 0.005, "{found} against {euler}");
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 40, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..Default::default() })]

    #[test]
    fn random_open_sections_agree_with_cufsm(legs in prop::collection::vec((12.0..150.0, 0.4..1.6_f64, any::<bool>()), 2..7), mirrored in any::<bool>(),
                                             thickness in 0.8..4.0, axial in -0.2..1.0, mx in -60.0..60.0, my in prop_oneof![Just(0.0), -30.0..30.0]) {
        let (mut points, mut heading) = (vec![[0.0, 0.0]], std::f64::consts::FRAC_PI_2);
        for (length, turn, left) in legs {
            for _ in 0..3 {
                let [x, y] = points[points.len() - 1];
                points.push([x + length / 3.0 * heading.cos(), y + length / 3.0 * heading.sin()]);
            }
            heading += if left { turn } else { -turn };
        }
        // A symmetric section has pairs of nearly equal modes, which cross.
        if mirrored {
            points = points[1..].iter().rev().map(|[x, y]| [*x, -y]).chain(points.iter().copied()).collect();
        }
        let model = Model::loaded(chain(points, thickness, false), Loading { axial: 1e3 * axial, mx: 1e3 * mx, my: 1e3 * my, unrestrained: false }, STEEL);
        prop_assume!(model.stresses.iter().copied().fold(0.0, f64::max) > 0.3 * model.stresses.iter().map(|stress| stress.abs()).fold(0.0, f64::max));
        let peer = cufsm::Model {
            materials: vec![cufsm::Material::isotropic(STEEL.modulus, STEEL.poisson)],
            nodes: model.wire.points.iter().zip(&model.stresses).map(|([x, y], stress)| cufsm::Node::new(*x, *y, *stress)).collect(),
            elements: model.wire.sides.iter().map(|side| cufsm::Element { ni: side.ends[0], nj: side.ends[1], t: thickness, mat: 0 }).collect(),
            constraints: Vec::new(),
            springs: Vec::new(),
        };
        let lengths = signature::lengths(10.0, 3000.0, 40);
        let expected = cufsm::stripmain(&peer, &lengths, &vec![vec![1.0]; lengths.len()], cufsm::BoundaryCondition::SS, 1).unwrap();
        for ([length, found], expected) in signature::curve(&mut Solver::new(&model).unwrap(), &lengths).unwrap().into_iter().zip(expected) {
            prop_assert!((found / expected.load_factors[0] - 1.0).abs() < 1e-5, "at {length}: {found}, expected {}", expected.load_factors[0]);
        }
    }
}
