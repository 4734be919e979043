//! `kind = "earthquake"`, `"rack-loads"` and `"light-steel"`.

use super::Input;
use super::values::{count, factor, measured, need, optional_list, seconds};
use crate::calc::record::Domain;
use crate::calc::unit::{KN, M, MM, NONE};
use crate::codes::loads::levels::{Level, Masses, Period};
use crate::codes::loads::light_steel::Stud;
use crate::codes::loads::rack::{Rack, Shaking};
use crate::codes::loads::spectrum::{SOILS, Site};
use crate::codes::loads::{dbybhy, tbdy};
use crate::input::fields::{Fields, Given};
use crate::input::steel;

const MOST_LEVELS: usize = 60;

pub fn earthquake(fields: &Fields) -> Option<Input> {
    match fields.get("code").map_or(Some(true), |code| code.choice(&[("tbdy-2018", true), ("dbybhy-2007", false)])) {
        Some(true) => current(fields),
        Some(false) => superseded(fields),
        None => fields.abandon(),
    }
}

fn site(fields: &Fields) -> Option<Site> {
    let [short, one_second] = ["Ss", "S1"].map(|key| need(fields, key, NONE));
    let soil = fields.need("soil").and_then(|given| given.choice(&SOILS.map(|soil| (soil.name, soil))));
    let use_class = fields.need("BKS").and_then(|given| count(given, 3));
    Some(Site { short: short?, one_second: one_second?, soil: soil?, use_class: use_class? })
}

fn behaviour(fields: &Fields) -> Option<[f64; 2]> {
    let [r, d] = ["R", "D"].map(|key| need(fields, key, NONE));
    Some([r?, d?])
}

fn periods(fields: &Fields) -> Option<Vec<f64>> {
    optional_list(fields, "periods", |given| seconds(given, Domain::NotNegative))
}

fn current(fields: &Fields) -> Option<Input> {
    let (site, periods, levels) = (site(fields), periods(fields), fields.get("levels"));
    let (system, factors) = (fields.get("system"), fields.get("R").or(fields.get("D")));
    let behaviour = match (system, factors) {
        (Some(_), Some(given)) => given.refuse("comes from `system`; give only one of them"),
        (None, _) if factors.is_some() || levels.is_some() => behaviour(fields),
        _ => None,
    };
    let system = system.and_then(|given| given.choice(&tbdy::SYSTEMS.map(|system| (system.name, system))));
    let masses = levels.and_then(|levels| masses(fields, levels));
    let light_steel = fields.flag("light_steel").unwrap_or(system.is_some_and(|system| system.name.starts_with('D')));
    let (period_coefficient, regular) = (factor(fields, "Ct", 0.08), fields.flag("regular").unwrap_or(false));
    Some(Input::Earthquake(tbdy::Earthquake {
        site: site?,
        system,
        behaviour,
        periods: periods?,
        masses,
        period_coefficient,
        light_steel,
        regular,
    }))
}

fn superseded(fields: &Fields) -> Option<Input> {
    let zone = fields.need("zone").and_then(|given| count(given, 4));
    let soil = fields.need("soil").and_then(|given| given.choice(&dbybhy::SOILS.map(|soil| (soil.0, soil))));
    let [importance, behaviour] = ["I", "R"].map(|key| need(fields, key, NONE));
    let masses = masses(fields, fields.need("levels").or_else(|| fields.abandon())?)?;
    Some(Input::OldEarthquake(dbybhy::Earthquake {
        zone: zone?,
        soil: soil?,
        importance: importance?,
        behaviour: behaviour?,
        masses,
    }))
}

fn masses(fields: &Fields, given: Given) -> Option<Masses> {
    let (storeys, live_share) =
        (fields.get("storeys").and_then(|n| count(n, MOST_LEVELS)), fields.not_negative("n", NONE));
    let (period, total) = (fields.get("period"), fields.positive("fictitious_load", KN));
    let found = given.list(|given| {
        let level = given.table()?;
        let (height, dead) = (need(&level, "height", M), need(&level, "G", KN));
        let [live, snow] = ["Q", "S"].map(|key| level.not_negative(key, KN));
        let sway = if total.is_some() { need(&level, "sway", MM) } else { level.positive("sway", MM) };
        Some((Level { height: height?, dead: dead?, live, snow }, sway))
    })?;
    let (levels, sways): (Vec<Level>, Vec<f64>) =
        (found.iter().map(|(level, _)| *level).collect(), found.iter().filter_map(|(_, sway)| *sway).collect());
    if levels.len() > MOST_LEVELS || !levels.is_sorted_by_key(|level| level.height) {
        return given.refuse(format!("must run from the lowest to the highest, and be at most {MOST_LEVELS}"));
    }
    if live_share.is_none() && levels.iter().any(|level| level.live.is_some()) {
        return given.refuse("has live load, so `n`, the share of it that counts as mass, is needed");
    }
    let period = match (period, total) {
        (Some(period), Some(_)) => return period.refuse("comes from `fictitious_load`; give only one of them"),
        (_, None) if !sways.is_empty() => return given.refuse("has sways, so `fictitious_load` is needed"),
        (Some(period), None) => Some(Period::Given(seconds(period, Domain::Positive)?)),
        (None, total) => total.map(|total| Period::Rayleigh { total, sways }),
    };
    Some(Masses { storeys: storeys.unwrap_or(levels.len()), levels, live_share, period })
}

pub fn rack(fields: &Fields) -> Option<Input> {
    let (pallet, span, dead) = (need(fields, "pallet", KN), need(fields, "span", M), fields.not_negative("dead", KN));
    let [pallets, levels] = ["pallets", "levels"].map(|key| count(fields.need(key)?, MOST_LEVELS));
    let shaking = fields.table("earthquake").and_then(|quake| {
        let (site, height, behaviour, periods) =
            (site(&quake), need(&quake, "height", M), behaviour(&quake), periods(&quake));
        let redundancy = factor(&quake, "redundancy", 1.3);
        Some(Shaking { site: site?, height: height?, behaviour: behaviour?, periods: periods?, redundancy })
    });
    Some(Input::Rack(Rack { pallet: pallet?, pallets: pallets?, span: span?, levels: levels?, dead, shaking }))
}

pub fn light_steel(fields: &Fields) -> Option<Input> {
    let [flange, thickness] = ["B", "t"].map(|key| need(fields, key, MM));
    let [lip, radius] = ["C", "R"].map(|key| fields.need(key)?.not_negative(MM));
    let elongation = fields.need("elongation").and_then(|given| measured(given, &[("%", 1.0)], Domain::Positive));
    let load_bearing = fields.flag("load_bearing").unwrap_or(true);
    let given = fields.need("steel")?;
    let steel = steel::read(given)?;
    Some(Input::LightSteel(Stud {
        fu: steel.fu.or_else(|| given.refuse("needs Fu"))?,
        fy: steel.fy,
        flange: flange?,
        lip: lip?,
        thickness: thickness?,
        radius: radius?,
        elongation: elongation?,
        load_bearing,
    }))
}
