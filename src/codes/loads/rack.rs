//! A pallet rack's loads, and the LRFD combinations of ANSI MH16.1-2012 with a TBDY 2018 spectrum.

use super::metres;
use super::spectrum::{Behaviour, Site, Spectrum};
use super::tbdy::empirical_period;
use crate::calc::prelude::*;

pub const CODE: &str = "ANSI MH16.1";
pub const EDITION: &str = "ANSI MH16.1-2012";

#[derive(Clone, Debug)]
pub struct Rack {
    /// The weight of one pallet.
    pub pallet: f64,
    /// On one level of one bay.
    pub pallets: usize,
    pub span: f64,
    pub levels: usize,
    /// The rack's own weight on an inner upright.
    pub dead: Option<f64>,
    pub shaking: Option<Shaking>,
}

#[derive(Clone, Debug)]
pub struct Shaking {
    pub site: Site,
    pub height: f64,
    pub behaviour: [f64; 2],
    pub periods: Vec<f64>,
    pub redundancy: f64,
}

fn combination(number: &'static str) -> Text {
    Text::fill(w::RACK_COMBINATION, [number.into()])
}

pub fn record(sheet: &mut Sheet, rack: &Rack) -> Result<(), NotCovered> {
    let (statics, at) = (Reference::MECHANICS, Reference::clause(CODE, "LRFD"));
    let pallet = sheet.input(kn("W_p", w::RACK_PALLET), rack.pallet);
    let pallets = sheet.input(ratio("n_p", w::RACK_PALLETS), rack.pallets as f64);
    let span = sheet.input(metres("L", w::RACK_SPAN), rack.span);
    let levels = sheet.input(ratio("n_k", w::RACK_LEVELS), rack.levels as f64);
    sheet.not_checked(w::RACK_NOT_CHECKED);

    sheet.heading(w::RACK_GRAVITY);
    let beam = sheet.step(Def::new("q", unit::KN_M, w::RACK_BEAM_LOAD), pallets * pallet / (2.0 * span), statics);
    let product = sheet.step(kn("P", w::RACK_UPRIGHT_LOAD), levels * beam * span, statics);
    let dead = rack.dead.map(|dead| 1.2 * sheet.input_in(kn("D", w::RACK_DEAD), dead, Domain::NotNegative));
    if dead.is_none() {
        sheet.assume(w::RACK_NO_DEAD);
    }
    sheet.step(kn("P_u", combination("2")), sum(dead) + 1.4 * product, at);

    let Some(shaking) = &rack.shaking else { return Ok(()) };
    sheet.warn(w::RACK_NO_SYSTEM);
    let spectrum = Spectrum::record(sheet, &shaking.site)?;
    let behaviour = Behaviour::record(sheet, shaking.behaviour);
    let (height, _) = spectrum.height_class(sheet, shaking.height);
    let (_, longest) = empirical_period(sheet, 0.08, height);
    let periods = spectrum.at_periods(sheet, Some(behaviour), &shaking.periods);
    if !periods.is_empty() && !sheet.guard(w::QUAKE_LONGEST_PERIOD, greatest(periods).at_most(longest)) {
        sheet.warn(w::RACK_PERIOD_CAPPED);
        sheet.caption(w::QUAKE_LONGEST_PERIOD);
        sheet.tagged("max", |sheet| spectrum.reduced(sheet, behaviour, longest));
    }

    sheet.heading(w::LOAD_COMBINATIONS);
    let redundancy = sheet.input(ratio("ρ", w::RACK_REDUNDANCY), shaking.redundancy);
    let vertical = 0.2 * spectrum.sds;
    for (number, note, factor, share) in
        [("5", w::RACK_SEISMIC, 1.2 + &vertical, 0.7), ("7", w::RACK_UPLIFT, 0.9 - &vertical, 1.0)]
    {
        sheet.caption(Text::join(": ", [combination(number), note.into()]));
        let dead = sheet.step(ratio(format!("γ_D{number}"), w::RACK_DEAD_FACTOR), factor, at);
        sheet.step(ratio(format!("γ_P{number}"), w::RACK_PRODUCT_FACTOR), fixed(share, 1) * dead, at);
    }
    sheet.caption(w::RACK_BOTH_DIRECTIONS);
    sheet.step(ratio("γ_E1", w::RACK_MAIN_FACTOR), redundancy, at);
    sheet.step(ratio("γ_E2", w::RACK_OTHER_FACTOR), 0.3 * redundancy, super::spectrum::eq("4.9"));
    Ok(())
}
