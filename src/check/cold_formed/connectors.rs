//! The connectors of a back-to-back beam.

use super::Checking;
use crate::calc::prelude::*;
use crate::codes::aisi_s100::Member;
use crate::codes::aisi_s100::pair::CONNECTORS;
use crate::input::cold_formed::{LINE_LOAD, REACTION};

/// A uniform load is tripled, for its unevenness.
const UNEVENNESS: f64 = 3.0;

pub(super) fn check(sheet: &mut Sheet, checking: &Checking, member: &Member) {
    let Some(pair) = &member.pair else { return };
    let Some(given) = checking.input.pair.and_then(|pair| pair.beam) else {
        if checking.found.flexure[0].iter().any(Option::is_some) {
            sheet.not_checked(w::BEAM_CONNECTORS);
        }
        return;
    };
    sheet.heading(w::CONNECTORS_OF_BEAM);
    let (span, gauge) =
        (sheet.input(mm("L", w::SHEETED_SPAN), given.span), sheet.input(mm("g_s", w::CONNECTOR_GAUGE), given.gauge));
    if let Some(Err(reason)) = member
        .channel
        .as_ref()
        .map(|channel| sheet.covers(w::CONNECTOR_GAUGE, gauge.at_most(channel.depth), Reference::MECHANICS))
    {
        return sheet.not_covered(reason);
    }
    let phrase = |method: Method| Text::join(", ", [w::CONNECTOR_STRENGTH.into(), method.name().into()]);
    let strength = sheet
        .both(|sheet, method| sheet.input(kn(method.pick("T_s,d", "T_s,g"), phrase(method)), given.tension[method]));
    pair.require_beam_spacing(sheet, span);
    checking.demands.interaction(sheet, w::CONNECTOR_TENSION.into(), |sheet, method, set| {
        let mut tensions: Vec<Var> = set
            .force(sheet, LINE_LOAD)
            .map(|(load, _)| pair.connector_tension(sheet, gauge, UNEVENNESS * load))
            .into_iter()
            .collect();
        let bearing = set.force(sheet, REACTION).zip(checking.found.crippling);
        tensions.extend(
            bearing.map(|((force, _), crippling)| pair.tension_at_bearing(sheet, gauge, force, crippling.length)),
        );
        (!tensions.is_empty()).then(|| (greatest(tensions) / strength[method], CONNECTORS))
    });
}
