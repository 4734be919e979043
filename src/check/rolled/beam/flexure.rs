//! Bending of each segment between braces, alone and with the other forces.

use super::{ALONG_X, ALONG_Y, Direction, NEGLIGIBLE, Sizes, Spans, Stretch};
use crate::calc::prelude::*;
use crate::check::demand::Sense;
use crate::check::rolled::bending::{Plane, W, X, Y, Z, quarter_point};
use crate::check::rolled::second_order::Amplifiers;
use crate::codes::cythye::members::flexure::{Bending, Details, gradient_factor};
use crate::codes::cythye::members::{FACTORS, available};
use crate::codes::cythye::{clause, eq};
use crate::input::loads::{AXIAL, MX};
use crate::input::rolled::Axes;
use crate::section::rolled::Form;

/// A plane in which the beam is loaded, with the strength for each sense that occurs in it.
pub(super) struct Bent {
    plane: Plane,
    /// 0 for x or w, 1 for y or z.
    axis: usize,
    direction: Direction,
    senses: [Option<Bending>; 2],
    /// The greatest moment of any combination.
    scale: f64,
}

/// A moment and the strength that resists it.
#[derive(Clone, Copy)]
pub(super) struct Resisted {
    pub required: Var,
    pub nominal: (Var, LimitState),
    pub available: Var,
    sense: Sense,
}

impl Resisted {
    fn usage(&self) -> Expr {
        self.required / self.available
    }
}

/// `None` if a strength that is needed cannot be given.
pub(super) fn check(sheet: &mut Sheet, spans: &Spans) -> Option<Vec<Bent>> {
    let strengths = spans.strengths;
    let axes =
        strengths.axes(sheet, spans.beam.held == [true; 2], spans.is_loaded(ALONG_X) && spans.is_loaded(ALONG_Y));
    let principal = strengths.member.section.gross.principal.filter(|_| axes == Some(Axes::Principal));
    let planes = match principal.map(|axes| axes.angle.value().sin_cos()) {
        Some((sine, cosine)) => [(W, [cosine, -sine]), (Z, [sine, cosine])],
        None => [(X, ALONG_Y), (Y, ALONG_X)],
    };
    let details = Details { panel: spans.widest_panel(sheet), ..strengths.details };
    let mut found = Vec::new();
    for (axis, (plane, direction)) in
        planes.into_iter().enumerate().filter(|(_, (_, direction))| spans.is_loaded(*direction))
    {
        let responses = spans.combinations.iter().filter_map(|(_, sizes)| spans.respond(sizes, direction));
        let ranges = responses.map(|response| response.range(0.0, spans.beam.length, |state| state.moment));
        let extremes =
            ranges.fold([0.0; 2], |[sagging, hogging], [low, high]| [f64::max(sagging, high), f64::max(hogging, -low)]);
        let scale = extremes[0].max(extremes[1]);
        let mut bent = Bent { plane, axis, direction, senses: [None, None], scale };
        for sense in Sense::BOTH.into_iter().filter(|sense| extremes[*sense as usize] > NEGLIGIBLE * scale) {
            bent.senses[sense as usize] = match &bent.senses[0] {
                Some(same) if strengths.is_symmetric(plane) => Some(same.clone()),
                first => {
                    let (action, tag) = if first.is_none() { (plane.action, "") } else { (plane.reversed(), "−") };
                    sheet.heading(action.name);
                    let prepared = sheet.tagged(tag, |sheet| strengths.prepare(sheet, plane, sense, axes, details));
                    Some(prepared.map_err(|reason| sheet.not_covered(reason)).ok()?)
                }
            };
        }
        if scale > 0.0 {
            bent.alone(sheet, spans);
            found.push(bent);
        }
    }
    if !found.is_empty() && (found.len() > 1 || !strengths.demands.senses(sheet, AXIAL).is_empty()) {
        together(sheet, spans, &found, principal.is_some());
    }
    Some(found)
}

impl Bent {
    pub fn is_about_x(&self) -> bool {
        self.plane.moment == MX
    }

    fn segments(&self, spans: &Spans) -> Vec<Stretch> {
        let can_buckle = self.senses.iter().flatten().any(Bending::can_buckle) && spans.beam.held != [true; 2];
        if can_buckle {
            spans.stretches(&spans.beam.braces)
        } else {
            vec![Stretch { from: 0.0, to: spans.beam.length }]
        }
    }

    fn alone(&self, sheet: &mut Sheet, spans: &Spans) {
        let (action, mut governing) = (self.plane.action, [None::<Resisted>; 2]);
        let segments = self.segments(spans);
        for &segment in &segments {
            let subject = if segments.len() > 1 { segment.name(action.name) } else { action.name.into() };
            sheet.subheading(subject.clone());
            spans.strengths.demands.interaction(sheet, subject, |sheet, method, set| {
                let sizes = spans.sizes(sheet, set);
                let found = self.resist(sheet, spans, method, &sizes, segment)?;
                let worst = &mut governing[method as usize];
                if worst.is_none_or(|worst| found.usage().value() > worst.usage().value()) {
                    *worst = Some(found);
                }
                Some((found.usage(), method.pick(eq("5.1"), eq("5.2"))))
            });
        }
        // Each method reports the strength of its own worst segment and combination.
        let Some(Resisted { nominal: (nominal, state), .. }) = governing[0].or(governing[1]) else { return };
        let available = PerMethod::new(|method| match governing[method as usize] {
            Some(found) => found.available,
            None => sheet.unprinted(|sheet| {
                sheet.only(method, |sheet| available(sheet, method, action, nominal, FACTORS, clause("9.1")))
            }),
        });
        if let Err(reason) = sheet.report(Strength { action, nominal, available, governing: state }) {
            sheet.not_covered(reason);
        }
    }

    /// The worse of the two senses in a segment; `None` if it carries no moment.
    pub fn resist(
        &self,
        sheet: &mut Sheet,
        spans: &Spans,
        method: Method,
        sizes: &Sizes,
        segment: Stretch,
    ) -> Option<Resisted> {
        let (member, action) = (spans.strengths.member, self.plane.action);
        let response = spans.respond(sizes, self.direction)?;
        let [low, high] = response.range(segment.from, segment.to, |state| state.moment);
        let mut peaks = [high, -low];
        let floor = NEGLIGIBLE * self.scale;
        let is_held =
            |sense: Sense| self.is_about_x() && spans.beam.held[sense as usize] || spans.beam.held == [true; 2];
        // A stem or a long leg that is compressed anywhere in the segment counts as compressed all along it.
        let weaker = match &member.section.form {
            Form::Tee(_) | Form::DoubleAngle(..) => Some(Sense::Negative),
            Form::Angle(shape) if !shape.has_equal_legs() && self.axis == 0 => Some(Sense::Positive),
            _ => None,
        };
        if let Some(sense) = weaker.filter(|sense| peaks[*sense as usize] > floor && spans.beam.held != [true; 2]) {
            peaks[sense as usize] = high.max(-low);
        }

        let mut tried = Vec::new();
        for sense in Sense::BOTH.into_iter().filter(|sense| peaks[*sense as usize] > floor) {
            let (bending, start) = (self.senses[sense as usize].as_ref()?, sheet.lines().len());
            let (mut unbraced, mut cb) = (None, fixed(1.0, 1));
            if bending.can_buckle() && !is_held(sense) {
                unbraced = Some(spans.laid_out(sheet, mm("L_b", w::UNBRACED_LENGTH), segment.length()));
                if spans.overhangs(segment) {
                    cb = sheet.step(ratio("C_b", w::MOMENT_GRADIENT_FACTOR), cb, clause("9.1(e)")).into();
                } else {
                    let at = |quarter: usize| {
                        response.at(segment.from + segment.length() * quarter as f64 / 4.0).moment.abs()
                    };
                    let values =
                        [high.max(-low), at(1), at(2), at(3)].map(|moment| if moment > floor { moment } else { 0.0 });
                    let moments = [0, 1, 2, 3].map(|at| spans.solved(sheet, quarter_point(at), values[at]));
                    cb = gradient_factor(sheet, moments).into();
                }
            }
            let nominal = bending.nominal(sheet, member, action.nominal(), unbraced, &cb);
            let available = available(sheet, method, action, nominal.0, FACTORS, clause("9.1"));
            let required = spans.solved(sheet, action.required(method), peaks[sense as usize]);
            sheet.guard(action.name, available.above(0.0));
            tried.push((start..sheet.lines().len(), Resisted { required, nominal, available, sense }));
        }
        tried.sort_by(|a, b| b.1.usage().value().total_cmp(&a.1.usage().value()));
        if let [(_, worse), (lines, other)] = &tried[..] {
            sheet.unprint(lines.clone());
            sheet.guard(action.name, worse.usage().at_least(other.usage()));
        }
        tried.first().map(|(_, found)| *found)
    }
}

/// Each segment's greatest moments are taken to act at one section.
fn together(sheet: &mut Sheet, spans: &Spans, planes: &[Bent], is_principal: bool) {
    let strengths = spans.strengths;
    sheet.heading(w::COMBINED_FORCES);
    sheet.note(w::ROLLED_PEAKS_TOGETHER);
    let compressed = strengths.demands.acts(sheet, AXIAL, Sense::Positive);
    let first_order = strengths.input.first_order.as_ref().filter(|_| compressed);
    let amplifiers = first_order.map(|given| Amplifiers::record(sheet, strengths, given, is_principal));
    let segments = planes.iter().map(|bent| bent.segments(spans)).max_by_key(Vec::len).unwrap_or_default();
    for &segment in &segments {
        let named = |subject: &'static Word| if segments.len() > 1 { segment.name(subject) } else { subject.into() };
        sheet.subheading(named(w::COMBINED_FORCES));
        strengths.demands.interaction(sheet, named(w::COMBINED_FORCES), |sheet, method, set| {
            let (axial, sizes) = (set.force(sheet, AXIAL), spans.sizes(sheet, set));
            let compression = axial.filter(|(_, sense)| *sense == Sense::Positive).map(|(load, _)| load);
            let (mut terms, mut at_holes) = (Vec::new(), None);
            for bent in planes {
                let Some(found) = bent.resist(sheet, spans, method, &sizes, segment) else { continue };
                let factor = amplifiers
                    .as_ref()
                    .map_or(Some(number(1.0)), |it| it.within(sheet, method, bent.axis, compression))?;
                terms.push(factor * found.required / found.available);
                if bent.is_about_x() && strengths.details.holes.is_some_and(|holes| holes.lost.is_some()) {
                    let peak =
                        spans.respond(&sizes, bent.direction)?.peak(segment.from, segment.to, |state| state.moment);
                    let peak = spans.solved(sheet, quarter_point(0), peak);
                    at_holes =
                        strengths.at_holes(sheet, method, axial, peak, bent.senses[found.sense as usize].as_ref()?);
                }
            }
            let (usage, at) = strengths.axial_with_bending(sheet, strengths.share(method, AXIAL, axial), sum(terms));
            Some((greatest([usage].into_iter().chain(at_holes.map(|(usage, _)| usage))), at))
        });
    }
}
