//! Shear in each panel of the web.

use super::{ALONG_X, ALONG_Y, Direction, Spans, Stretch};
use crate::calc::prelude::*;
use crate::check::demand::Combined;
use crate::codes::actions::{SHEAR_X, SHEAR_Y};
use crate::codes::cythye::members::shear::{self, Panel, Sheared};
use crate::codes::cythye::{clause, eq};

/// Gives the strength along y, or that of the weakest panel.
pub(super) fn check(sheet: &mut Sheet, spans: &Spans) -> Option<Strength> {
    let (member, whole) = (spans.strengths.member, Stretch { from: 0.0, to: spans.beam.length });
    let shear_span = spans.strengths.shear_span(sheet);
    let plain = |sheet: &mut Sheet, web: Sheared, action: Action, direction: Direction| {
        let strength = web.strength(sheet, action).map_err(|reason| sheet.not_covered(reason)).ok()?;
        verify(sheet, spans, action.name.into(), (action, direction), whole, strength.available);
        Some(strength)
    };
    let mut found = None;
    if spans.is_loaded(ALONG_Y) {
        sheet.heading(w::SHEAR_Y);
        found = if spans.strengths.stiffener().is_some() {
            panels(sheet, spans)
        } else {
            let web = shear::along_y(sheet, member, None, shear_span);
            plain(sheet, web, SHEAR_Y, ALONG_Y)
        };
    }
    if spans.is_loaded(ALONG_X) {
        sheet.heading(w::SHEAR_X);
        let flanges = shear::along_x(sheet, member, shear_span);
        let across = plain(sheet, flanges, SHEAR_X, ALONG_X);
        if let Some(strength) = across.filter(|_| found.is_some()) {
            spans.strengths.resultant_shear(sheet, &strength, |sheet, method, set| {
                let [x, y] = [(SHEAR_X, ALONG_X), (SHEAR_Y, ALONG_Y)]
                    .map(|way| required(sheet, spans, (method, set), way, whole));
                Some([x?, y?])
            });
        }
    }
    found
}

fn required(
    sheet: &mut Sheet,
    spans: &Spans,
    (method, set): (Method, &Combined),
    (action, direction): (Action, Direction),
    stretch: Stretch,
) -> Option<Var> {
    let response = spans.respond(&spans.sizes(sheet, set), direction)?;
    Some(spans.solved(sheet, action.required(method), response.peak(stretch.from, stretch.to, |state| state.shear)))
}

fn verify(
    sheet: &mut Sheet,
    spans: &Spans,
    subject: Text,
    way: (Action, Direction),
    stretch: Stretch,
    available: PerMethod<Var>,
) {
    spans.strengths.demands.interaction(sheet, subject, |sheet, method, set| {
        Some((
            required(sheet, spans, (method, set), way, stretch)? / available[method],
            method.pick(eq("5.1"), eq("5.2")),
        ))
    });
}

/// A panel next to a support or a free end is an end panel.
fn panels(sheet: &mut Sheet, spans: &Spans) -> Option<Strength> {
    let (strengths, member) = (spans.strengths, spans.strengths.member);
    let (stiffener, given) = strengths.stiffener().zip(strengths.input.stiffeners.as_ref())?;
    sheet.assume(w::ROLLED_SUPPORTS_STIFFENED);
    let ends: Vec<f64> = spans.stretches(&[]).iter().flat_map(|span| [span.from, span.to]).collect();
    let mut found = Vec::new();
    for (at, stretch) in spans.stretches(&given.places).into_iter().enumerate() {
        let tension_field = given.tension_field && !ends.contains(&stretch.from) && !ends.contains(&stretch.to);
        sheet.subheading(stretch.name(w::ROLLED_PANEL_NAME));
        found.push(sheet.tagged(&(at + 1).to_string(), |sheet| {
            let length = spans.laid_out(sheet, mm("a", w::ROLLED_PANEL), stretch.length());
            let web = shear::along_y(sheet, member, Some(Panel { length, tension_field }), None);
            let available = sheet.factored(SHEAR_Y, web.nominal.0, web.factors, clause("10.1"));
            verify(sheet, spans, stretch.name(w::SHEAR), (SHEAR_Y, ALONG_Y), stretch, available);
            (stretch, web, available, stiffener.holds_panel(sheet, length))
        }));
    }
    if found.iter().any(|(_, web, ..)| web.without_field.is_some()) {
        sheet.subheading(w::ROLLED_STIFFENERS);
        let first = greatest(found.iter().map(|(.., needed)| *needed));
        let first = sheet.step(mm4("I_st1", w::ROLLED_INERTIA_NEEDED), first, eq("10.4"));
        let bounds = [first, stiffener.for_full_field(sheet, member)];
        for (stretch, web, ..) in found.iter().filter(|(_, web, ..)| web.without_field.is_some()) {
            sheet.subheading(stretch.name(w::ROLLED_STIFFENERS));
            strengths.demands.interaction(sheet, w::ROLLED_STIFFENER_INERTIA.into(), |sheet, method, set| {
                let required = required(sheet, spans, (method, set), (SHEAR_Y, ALONG_Y), *stretch)?;
                stiffener.anchors(sheet, method, web, required, bounds)
            });
        }
    }
    let (_, web, available, _) = found.into_iter().min_by(|a, b| a.2.ydkt.value().total_cmp(&b.2.ydkt.value()))?;
    let weakest = Strength { action: SHEAR_Y, nominal: web.nominal.0, available, governing: web.nominal.1 };
    sheet.report(weakest).map_err(|reason| sheet.not_covered(reason)).ok()
}
