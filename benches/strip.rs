//! Our finite strip solver against cufsm-rs, on one core: a lipped C 200 × 75 × 20 × 2 at 100 half-wavelengths.

use std::hint::black_box;
use std::time::Instant;

use cetvel::StripChain;
use cufsm::{BoundaryCondition, Element, Material, Model, Node, stripmain};

const ROUNDS: usize = 15;

/// Two strips in each bend and 32 in the flats, times `fineness`.
fn channel(fineness: usize, in_bending: bool) -> StripChain {
    let (radius, mut nodes, mut heading) = (4.0, vec![[73.0, -80.0]], -std::f64::consts::FRAC_PI_2);
    for (at, (flat, strips)) in [(15.0, 2), (65.0, 7), (190.0, 14), (65.0, 7), (15.0, 2)].into_iter().enumerate() {
        let mut advance = |length: f64, heading: f64| {
            let [x, y] = nodes[nodes.len() - 1];
            nodes.push([x + length * heading.cos(), y + length * heading.sin()]);
        };
        (0..strips * fineness).for_each(|_| advance(flat / (strips * fineness) as f64, heading));
        let turn = std::f64::consts::FRAC_PI_4 / fineness as f64;
        for _ in 0..if at < 4 { 2 * fineness } else { 0 } {
            advance(2.0 * radius * (turn / 2.0).sin(), heading - turn / 2.0);
            heading -= turn;
        }
    }
    let stresses = nodes.iter().map(|[_, y]| if in_bending { 350.0 * y / 99.0 } else { 350.0 }).collect();
    StripChain { nodes, stresses, thickness: 2.0, modulus: 203_000.0, poisson: 0.3 }
}

fn peer(chain: &StripChain) -> Model {
    Model {
        materials: vec![Material::isotropic(chain.modulus, chain.poisson)],
        nodes: chain.nodes.iter().zip(&chain.stresses).map(|([x, y], stress)| Node::new(*x, *y, *stress)).collect(),
        elements: (1..chain.nodes.len()).map(|at| Element { ni: at - 1, nj: at, t: chain.thickness, mat: 0 }).collect(),
        constraints: Vec::new(),
        springs: Vec::new(),
    }
}

/// The best of several rounds, in ms, with the factors found.
fn timed(mut solve: impl FnMut() -> Vec<f64>) -> (f64, Vec<f64>) {
    let round = |_| {
        let start = Instant::now();
        let factors = black_box(solve());
        (1e3 * start.elapsed().as_secs_f64(), factors)
    };
    (0..ROUNDS).map(round).min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default()
}

fn main() {
    if std::thread::available_parallelism().is_ok_and(|cores| cores.get() > 1) {
        return println!("cufsm-rs would use every core; run this as `taskset -c 0 cargo bench --bench strip`");
    }
    let lengths: Vec<f64> = (0..100).map(|at| 10.0 * 1000f64.powf(f64::from(at) / 99.0)).collect();
    let terms = vec![vec![1.0]; lengths.len()];
    println!("stress       strips  cetvel ms  cufsm-rs ms  ratio  worst difference up to 3 m");
    for (name, in_bending) in [("compression", false), ("bending", true)] {
        for fineness in [1, 4] {
            let chain = channel(fineness, in_bending);
            let model = peer(&chain);
            let (ours, found) = timed(|| chain.load_factors(&lengths).expect("the section buckles"));
            let (theirs, expected) = timed(|| {
                let results =
                    stripmain(&model, &lengths, &terms, BoundaryCondition::SS, 1).expect("the model is sound");
                results.iter().map(|result| result.load_factors[0]).collect()
            });
            let differences = found.iter().zip(&expected).zip(&lengths).filter(|(_, length)| **length <= 3000.0);
            let worst = differences.map(|((found, expected), _)| (found / expected - 1.0).abs()).fold(0.0, f64::max);
            println!(
                "{name:<13}{:>6}{ours:>11.2}{theirs:>13.1}{:>7.1}  {worst:.0e}",
                chain.nodes.len() - 1,
                theirs / ours
            );
        }
    }
}
