//! The forces of a system under a unit gravity load, with a unit span. Uplift reverses them all.

use crate::analysis::beam::{Beam, Load, Response, State, Support};
use crate::input::purlin::Layout;

/// Coefficients this small are round-off.
const NEGLIGIBLE: f64 = 1e-9;

/// Something to check, and where: in spans from the left end.
#[derive(Clone, Copy, Debug)]
pub struct Demand {
    pub place: [f64; 2],
    /// 1 for a thicker end bay, and otherwise 0.
    pub section: usize,
    pub effect: Effect,
}

/// Moments sag when positive. In a lap, a moment or a shear is the share of one section; a support's are whole.
#[derive(Clone, Copy, Debug)]
pub enum Effect {
    Moment {
        peak: f64,
        segment: Segment,
    },
    Shear(f64),
    MomentAndShear {
        moment: f64,
        shear: f64,
    },
    /// `nested` is the second section over the support.
    Reaction {
        force: f64,
        is_end: bool,
        nested: Option<usize>,
    },
    MomentAndReaction {
        moment: f64,
        force: f64,
        nested: Option<usize>,
    },
}

/// A length between supports or sag rods.
#[derive(Clone, Copy, Debug)]
pub struct Segment {
    pub length: f64,
    /// The sizes of its greatest moment, and of those at its quarter points.
    pub moments: [f64; 4],
    /// Its longest stretch that hogs.
    pub hogging: f64,
}

#[derive(Clone, Debug)]
pub struct Analysis {
    pub demands: Vec<Demand>,
    /// The greatest, for a unit EI of section 0.
    pub deflection: f64,
    /// With every span loaded, for the diagrams.
    pub diagram: Vec<(f64, State)>,
}

/// A stretch of one section, and the share of the forces that its stiffness draws.
#[derive(Clone, Copy)]
struct Zone {
    from: f64,
    to: f64,
    section: usize,
    share: f64,
}

struct Line<'a> {
    layout: &'a Layout,
    count: usize,
    lap: f64,
    end_stiffness: Option<f64>,
}

impl Analysis {
    /// `lap` is a share of the span, and `end_stiffness` that of a thicker end bay over that of the others.
    pub fn new(layout: &Layout, lap: f64, end_stiffness: Option<f64>) -> Option<Analysis> {
        let mut found = Analysis { demands: Vec::new(), deflection: 0.0, diagram: Vec::new() };
        for &count in if layout.system.is_cantilever() { &[1] } else { layout.system.counts } {
            let line = Line { layout, count, lap, end_stiffness };
            let beam = line.beam();
            for loads in line.patterns() {
                let response = beam.solve(&loads)?;
                // The beam and its set of patterns are symmetric, so the left half has every case.
                for span in 0..count.div_ceil(2) {
                    line.moments(&response, span, &mut found.demands);
                    line.shears(&response, span, &mut found.demands);
                }
                line.reactions(&response, &mut found.demands);
                found.deflection = found.deflection.max(response.peak(0.0, beam.length, |state| state.deflection));
                if found.diagram.is_empty() {
                    found.diagram = response.samples(0.0, beam.length, 20);
                }
            }
        }
        found.demands = worst_of(&found.demands);
        Some(found)
    }
}

/// Leaves out each demand that another outweighs, whatever the section.
fn worst_of(demands: &[Demand]) -> Vec<Demand> {
    let mut kept: Vec<Demand> = Vec::new();
    for demand in demands {
        if !kept.iter().any(|known| known.outweighs(demand)) {
            kept.retain(|known| !demand.outweighs(known));
            kept.push(*demand);
        }
    }
    kept
}

impl Demand {
    fn outweighs(&self, other: &Demand) -> bool {
        let exceeds = |own: f64, theirs: f64| own * theirs >= 0.0 && own.abs() + NEGLIGIBLE >= theirs.abs();
        self.section == other.section
            && match (self.effect, other.effect) {
                (Effect::Moment { peak, segment }, Effect::Moment { peak: theirs, segment: their }) => {
                    let [own_shape, their_shape] = [segment.fullness(peak), their.fullness(theirs)];
                    let hogs_alike = segment.hogs_throughout() == their.hogs_throughout();
                    exceeds(peak, theirs)
                        && own_shape.into_iter().zip(their_shape).all(|(own, theirs)| exceeds(own, theirs))
                        && (peak > 0.0 || (hogs_alike && exceeds(segment.hogging, their.hogging)))
                }
                (Effect::Shear(own), Effect::Shear(theirs)) => exceeds(own, theirs),
                (Effect::MomentAndShear { moment, shear }, Effect::MomentAndShear { moment: m, shear: v }) => {
                    exceeds(moment, m) && exceeds(shear, v)
                }
                (Effect::Reaction { force, is_end, nested }, Effect::Reaction { force: f, is_end: e, nested: n }) => {
                    (is_end, nested) == (e, n) && exceeds(force, f)
                }
                (
                    Effect::MomentAndReaction { moment, force, nested },
                    Effect::MomentAndReaction { moment: m, force: f, nested: n },
                ) => nested == n && exceeds(moment, m) && exceeds(force, f),
                _ => false,
            }
    }
}

impl Segment {
    pub fn hogs_throughout(&self) -> bool {
        self.hogging >= self.length * (1.0 - 1e-6)
    }

    /// The moments at its quarter points and its middle, scaled to `peak`. Both raise the peak over Cb.
    fn fullness(&self, peak: f64) -> [f64; 2] {
        let [greatest, a, b, c] = self.moments;
        [a + c, b].map(|moment| moment * peak.abs() / greatest)
    }
}

impl Line<'_> {
    fn section(&self, span: usize) -> usize {
        usize::from(self.end_stiffness.is_some() && (span == 0 || span + 1 == self.count))
    }

    fn stiffness(&self, span: usize) -> f64 {
        self.end_stiffness.filter(|_| self.section(span) == 1).unwrap_or(1.0)
    }

    fn is_lapped_at(&self, support: usize) -> bool {
        self.layout.system.lapped && support > 0 && support < self.count
    }

    fn beam(&self) -> Beam {
        let mut beam = Beam::continuous(&vec![1.0; self.count], self.stiffness(0));
        if self.layout.system.is_cantilever() {
            beam.supports = vec![Support { at: 0.0, clamped: true }];
        }
        for support in (0..self.count).filter(|support| self.is_lapped_at(*support)) {
            let (at, after) = (support as f64, self.stiffness(support));
            beam.stiffness.extend([(at - self.lap, self.stiffness(support - 1) + after), (at + self.lap, after)]);
        }
        beam
    }

    /// Every span loaded; then alternate spans, and the two beside each support with alternate ones beyond.
    fn patterns(&self) -> Vec<Vec<Load>> {
        let light = 1.0 - self.layout.details.pattern;
        let loads = |is_full: &dyn Fn(usize) -> bool| {
            let on = |span: usize| Load::Uniform {
                from: span as f64,
                to: span as f64 + 1.0,
                intensity: if is_full(span) { 1.0 } else { light },
            };
            (0..self.count).map(on).collect()
        };
        let mut patterns = vec![loads(&|_| true)];
        if light < 1.0 && self.count > 1 {
            patterns.extend([0, 1].map(|parity| loads(&|span| span % 2 == parity)));
            let beside = |support: usize| loads(&|span| (span + support) % 2 == usize::from(span < support));
            patterns.extend((1..self.count).map(beside));
        }
        patterns
    }

    /// The span's own section from end to end, and then the tails of its neighbours.
    fn zones(&self, span: usize) -> (Vec<Zone>, Vec<Zone>) {
        let (start, end) = (span as f64, span as f64 + 1.0);
        let mut middle = Zone { from: start, to: end, section: self.section(span), share: 1.0 };
        let (mut own, mut tails) = (Vec::new(), Vec::new());
        let mut lap = |from: f64, to: f64, neighbour: usize| {
            let share = self.stiffness(span) / (self.stiffness(span) + self.stiffness(neighbour));
            own.push(Zone { from, to, section: self.section(span), share });
            if self.section(neighbour) != self.section(span) {
                tails.push(Zone { from, to, section: self.section(neighbour), share: 1.0 - share });
            }
        };
        if self.is_lapped_at(span) {
            middle.from = start + self.lap;
            lap(start, middle.from, span - 1);
        }
        if self.is_lapped_at(span + 1) {
            middle.to = end - self.lap;
            lap(middle.to, end, span + 1);
        }
        // First, so that a point at the very end of a lap has a single section.
        own.insert(0, middle);
        (own, tails)
    }

    fn moments(&self, response: &Response, span: usize, demands: &mut Vec<Demand>) {
        let ((zones, _), parts) = (self.zones(span), self.layout.bracing.rods + 1);
        let length = 1.0 / parts as f64;
        let share_at = |x: f64| {
            let holds = |zone: &&Zone| zone.from - NEGLIGIBLE <= x && x <= zone.to + NEGLIGIBLE;
            zones.iter().find(holds).map_or(1.0, |zone| zone.share)
        };
        for part in 0..parts {
            let [from, to] = [part, part + 1].map(|at| span as f64 + at as f64 * length);
            let (mut low, mut high) = (0.0f64, 0.0f64);
            for zone in zones.iter().filter(|zone| zone.to.min(to) - zone.from.max(from) > NEGLIGIBLE) {
                let [least, most] = response.range(zone.from.max(from), zone.to.min(to), |it| it.moment * zone.share);
                (low, high) = (low.min(least), high.max(most));
            }
            let [a, b, c] = [0.25, 0.5, 0.75].map(|quarter| {
                let x = from + quarter * length;
                Some(response.at(x).moment.abs() * share_at(x)).filter(|size| *size > NEGLIGIBLE).unwrap_or(0.0)
            });
            let segment = Segment { length, moments: [high.max(-low), a, b, c], hogging: hogging(response, from, to) };
            for peak in [high, low].into_iter().filter(|peak| peak.abs() > NEGLIGIBLE) {
                let effect = Effect::Moment { peak, segment };
                demands.push(Demand { place: [from, to], section: self.section(span), effect });
            }
        }
    }

    /// Under a uniform load, bending with shear is worst at an end of a zone or where there is no shear.
    fn shears(&self, response: &Response, span: usize, demands: &mut Vec<Demand>) {
        let (own, tails) = self.zones(span);
        for zone in own.iter().chain(&tails) {
            let samples = response.samples(zone.from, zone.to, 1);
            for (x, state) in samples.first().into_iter().chain(samples.last()) {
                let (moment, shear) = (zone.share * state.moment, zone.share * state.shear.abs());
                let demand = |effect: Effect| Demand { place: [*x; 2], section: zone.section, effect };
                if shear > NEGLIGIBLE {
                    demands.push(demand(Effect::Shear(shear)));
                    let together = Effect::MomentAndShear { moment, shear };
                    demands.extend((moment.abs() > NEGLIGIBLE).then(|| demand(together)));
                }
            }
        }
    }

    fn reactions(&self, response: &Response, demands: &mut Vec<Demand>) {
        for (support, &force) in response.reactions.iter().enumerate().take(self.count / 2 + 1) {
            let (x, nested) = (support as f64, self.is_lapped_at(support).then(|| self.section(support - 1)));
            let demand = |effect: Effect| Demand { place: [x; 2], section: self.section(support), effect };
            let is_end = support == 0;
            if force > NEGLIGIBLE {
                demands.push(demand(Effect::Reaction { force, is_end, nested }));
                let together = Effect::MomentAndReaction { moment: response.at(x).moment, force, nested };
                demands.extend((!is_end).then(|| demand(together)));
            }
        }
    }
}

fn hogging(response: &Response, from: f64, to: f64) -> f64 {
    let (mut run, mut longest) = (0.0, 0.0f64);
    for ends in response.samples(from, to, 1).windows(2) {
        let hogs = ends[0].1.moment + ends[1].1.moment < 0.0;
        run = if hogs { run + ends[1].0 - ends[0].0 } else { 0.0 };
        longest = longest.max(run);
    }
    longest
}
