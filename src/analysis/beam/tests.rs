use super::*;

const EI: f64 = 2e13;
const L: f64 = 6000.0;

#[track_caller]
fn close(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 1e-8 * expected.abs(), "{found}, expected {expected}");
}

fn everywhere(beam: &Beam) -> Response {
    beam.solve(&[Load::Uniform { from: 0.0, to: beam.length, intensity: 10.0 }]).unwrap()
}

#[test]
fn a_simple_span_matches_its_closed_forms() {
    let beam = Beam::continuous(&[L], EI);
    let response = everywhere(&beam);
    close(response.peak(0.0, L, |it| it.moment), 10.0 * L * L / 8.0);
    close(response.peak(0.0, L, |it| it.deflection), 50.0 * L.powi(4) / (384.0 * EI));
    let (response, b) = (beam.solve(&[Load::Point { at: 4500.0, force: 1e3 }]).unwrap(), 1500.0);
    close(response.reactions[0], 250.0);
    close(response.range(0.0, L, |it| it.shear)[0], -750.0);
    close(response.peak(0.0, L, |it| it.deflection), 1e3 * b * (L * L - b * b).powf(1.5) / (243f64.sqrt() * L * EI));
}

#[test]
fn continuous_spans_match_the_three_moment_equation() {
    close(everywhere(&Beam::continuous(&[L; 2], EI)).reactions[1], 12.5 * L);
    close(everywhere(&Beam::continuous(&[L; 3], EI)).at(L).moment, -L * L);
    close(everywhere(&Beam::continuous(&[L; 4], EI)).at(L).moment, -30.0 / 28.0 * L * L);
    close(everywhere(&Beam::continuous(&[L; 30], EI)).at(15.0 * L).moment, -10.0 * L * L / 12.0);
}

#[test]
fn clamps_and_steps_of_stiffness_count() {
    let clamp = |at: f64| Support { at, clamped: true };
    let fixed = Beam { length: L, supports: vec![clamp(0.0), clamp(L)], stiffness: vec![(0.0, EI)] };
    close(everywhere(&fixed).at(L).moment, -10.0 * L * L / 12.0);
    let stepped = Beam { length: L, supports: vec![clamp(0.0)], stiffness: vec![(0.0, 2.0 * EI), (L / 2.0, EI)] };
    let tip = stepped.solve(&[Load::Point { at: L, force: 1e3 }]).unwrap().at(L);
    close(tip.deflection, 3e3 * L.powi(3) / (16.0 * EI));
    let rocking = Beam { supports: vec![Support { at: 1000.0, clamped: false }], ..fixed };
    assert!(rocking.solve(&[]).is_none());
}

#[test]
fn warping_matches_its_closed_forms() {
    let (decay, ratio) = (2000.0, L / 2000.0);
    let forked = warping::Span { length: L, decay, cantilever: false };
    let [bimoment, _] = forked.at(&[Load::Uniform { from: 0.0, to: L, intensity: 5.0 }], L / 2.0, false);
    close(bimoment, 5.0 * decay * decay * (1.0 - 1.0 / (ratio / 2.0).cosh()));
    let [bimoment, torque] = forked.at(&[Load::Point { at: L / 2.0, force: 8.0 }], L / 2.0, false);
    close(bimoment, 4.0 * decay * (ratio / 2.0).tanh());
    close(torque, 4.0);
    let cantilever = warping::Span { cantilever: true, ..forked };
    close(cantilever.at(&[Load::Point { at: L, force: 8.0 }], 0.0, false)[0], -8.0 * decay * ratio.tanh());
}
