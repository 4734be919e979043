//! A single span whose loads miss the shear centre. Its torque is the shear times the eccentricity.

use super::flexure::Bent;
use super::{ALONG_X, ALONG_Y, Sizes, Spans, Stretch};
use crate::analysis::beam::{Load, State, warping};
use crate::calc::prelude::*;
use crate::calc::unit::{Dimension, Unit};
use crate::codes::actions::TORSION;
use crate::codes::cythye::members::combined;
use crate::codes::cythye::members::torsion::{self, Warping};
use crate::codes::cythye::{clause, eq};
use crate::input::loads::AXIAL;

/// Sections tried between neighbouring loads.
const STATIONS: usize = 200;

const KNM2: Unit = Unit::new("kNm²", Dimension::new(1, 2), 9);

struct Twisted<'a> {
    spans: &'a Spans<'a>,
    bent: &'a Bent,
    whole: Stretch,
    arm: Var,
    cantilever: bool,
}

pub(super) fn check(
    sheet: &mut Sheet,
    spans: &Spans,
    arm: f64,
    planes: &[Bent],
    web: Option<Strength>,
) -> Result<(), NotCovered> {
    let beam = spans.beam;
    let cantilever = matches!(beam.supports[..], [only] if only.at == 0.0);
    let is_simple = matches!(beam.supports[..], [left, right] if left.at == 0.0 && right.at == beam.length && !left.clamped && !right.clamped);
    let is_free = beam.braces.is_empty() && beam.held == [false; 2];
    let is_plain = !spans.is_loaded(ALONG_X) && spans.strengths.demands.senses(sheet, AXIAL).is_empty();
    let ([bent], Some(web), true) = (planes, web, (cantilever || is_simple) && is_free && is_plain) else {
        return Err(w::ROLLED_TORSION_LAYOUT.into());
    };
    sheet.heading(w::TORSION);
    sheet.assume(if cantilever { w::ROLLED_TWIST_FIXED } else { w::ROLLED_TWIST_FORKED });
    let arm = sheet.input(mm("e", w::ROLLED_LOAD_ECCENTRICITY), arm);
    let twisted = Twisted { spans, bent, whole: Stretch { from: 0.0, to: beam.length }, arm, cantilever };
    if spans.strengths.input.sizes.is_hollow() { twisted.closed(sheet, &web) } else { twisted.open(sheet) }
}

fn worst<T>(stations: impl IntoIterator<Item = T>, severity: impl Fn(&T) -> f64) -> Option<T> {
    stations.into_iter().max_by(|a, b| severity(a).total_cmp(&severity(b)))
}

impl Twisted<'_> {
    fn stations(&self, sizes: &Sizes) -> Option<Vec<(f64, State)>> {
        Some(self.spans.respond(sizes, ALONG_Y)?.samples(self.whole.from, self.whole.to, STATIONS))
    }

    /// A force at the worst section, which moves with the section's stiffness and strength.
    fn at_section(&self, sheet: &mut Sheet, def: Def, value: f64, others: &[Var]) -> Var {
        let depends = [&self.spans.data[..], &[self.arm], others].concat();
        sheet.solved(def, value.abs(), w::ROLLED_BY_ANALYSIS, &depends, Reference::MECHANICS)
    }

    fn closed(&self, sheet: &mut Sheet, web: &Strength) -> Result<(), NotCovered> {
        let (spans, demands) = (self.spans, self.spans.strengths.demands);
        let twist = torsion::of_tube(sheet, spans.strengths.member, Some(spans.length))?;
        demands.interaction(sheet, w::TORSION.into(), |sheet, method, set| {
            let peak =
                spans
                    .respond(&spans.sizes(sheet, set), ALONG_Y)?
                    .peak(self.whole.from, self.whole.to, |state| state.shear);
            let shear = spans.solved(sheet, kn("V_r", w::SHEAR_FORCE_Y), peak);
            let torque = sheet.step(TORSION.required(method), shear * self.arm, Reference::MECHANICS);
            Some((torque / twist.available[method], method.pick(eq("5.1"), eq("5.2"))))
        });
        sheet.subheading(w::ROLLED_WITH_TORSION);
        demands.interaction(sheet, w::ROLLED_WITH_TORSION.into(), |sheet, method, set| {
            let sizes = spans.sizes(sheet, set);
            let mc = sheet.unprinted(|sheet| self.bent.resist(sheet, spans, method, &sizes, self.whole))?.available;
            let (vc, tc) = (web.available[method], twist.available[method]);
            let torque = |state: &State| state.shear.abs() * self.arm.value() / tc.value();
            let counts = self.stations(&sizes)?.into_iter().filter(|(_, state)| torque(state) > 0.2);
            let severity = |(_, it): &(f64, State)| {
                it.moment.abs() / mc.value() + (it.shear.abs() / vc.value() + torque(it)).powi(2)
            };
            let Some((x, state)) = worst(counts, severity) else {
                let peak = worst(self.stations(&sizes)?, |(_, state)| torque(state))?.1.shear;
                let shear = spans.solved(sheet, kn("V_r", w::SHEAR_FORCE_Y), peak.abs());
                sheet.guard(w::ROLLED_TORSION_SHARE, (shear * self.arm / tc).at_most(0.2));
                return None;
            };
            let [_, moment, shear] = [
                (mm("z", w::ROLLED_WORST_SECTION), x),
                (knm("M_r", w::MOMENT_X), state.moment),
                (kn("V_r", w::SHEAR_FORCE_Y), state.shear),
            ]
            .map(|(def, value)| self.at_section(sheet, def, value, &[mc, vc, tc]));
            combined::with_torsion(sheet, moment / mc, shear / vc, shear * self.arm / tc)
        });
        Ok(())
    }

    /// Each station with its bimoment, warping torque and pure torque.
    fn warped(&self, sizes: &Sizes, decay: f64) -> Option<Vec<(f64, State, [f64; 3])>> {
        let span = warping::Span { length: self.whole.to, decay, cantilever: self.cantilever };
        let torques: Vec<Load> = self.spans.loads(sizes, [self.arm.value(), 0.0]);
        let stations = self.stations(sizes)?;
        let warp = |(at, &(x, state)): (usize, &(f64, State))| {
            let [bimoment, warping] = span.at(&torques, x, at == 0 || stations[at - 1].0 == x);
            (x, state, [bimoment, warping, state.shear * self.arm.value() - warping])
        };
        Some(stations.iter().enumerate().map(warp).collect())
    }

    fn open(&self, sheet: &mut Sheet) -> Result<(), NotCovered> {
        let (spans, member) = (self.spans, self.spans.strengths.member);
        let section = Warping::record(sheet, member)?;
        let decay = [section.decay];
        sheet.covers(w::ROLLED_DECAY_LENGTH, (spans.length / section.decay).at_most(300.0), Reference::MECHANICS)?;
        sheet.not_checked(w::ROLLED_TWIST_ANGLE);
        for (subject, is_normal) in [(w::ROLLED_TORSION_NORMAL, true), (w::ROLLED_TORSION_SHEAR, false)] {
            sheet.subheading(subject);
            spans.strengths.demands.interaction(sheet, subject.into(), |sheet, method, set| {
                let sizes = spans.sizes(sheet, set);
                let buckling =
                    sheet.unprinted(|sheet| self.bent.resist(sheet, spans, method, &sizes, self.whole))?.nominal.0;
                let usage = |sheet: &mut Sheet, &(x, state, [bimoment, warping, pure]): &(f64, State, [f64; 3])| {
                    let mut force = |def: Def, value: f64| self.at_section(sheet, def, value, &decay);
                    force(mm("z", w::ROLLED_WORST_SECTION), x);
                    if is_normal {
                        let forces = [
                            force(knm("M_r", w::MOMENT_X), state.moment),
                            force(Def::new("B_r", KNM2, w::ROLLED_BIMOMENT), bimoment),
                        ];
                        return section.normal(sheet, member, method, forces, buckling);
                    }
                    let forces = [
                        force(kn("V_r", w::SHEAR_FORCE_Y), state.shear),
                        force(knm("T_w", w::ROLLED_WARPING_TORQUE), warping),
                        force(knm("T_s", w::ROLLED_PURE_TORQUE), pure),
                    ];
                    section.shear(sheet, member, method, forces)
                };
                let stations = self.warped(&sizes, section.decay.value())?;
                let tried: Vec<_> = stations
                    .iter()
                    .map(|station| (sheet.trial(|sheet| usage(sheet, station).value()), station))
                    .collect();
                Some((usage(sheet, worst(tried, |(usage, _)| *usage)?.1), clause("11.3.3")))
            });
        }
        Ok(())
    }
}
