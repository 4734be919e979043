//! Charts of a whole catalog: a strength against length, or against a size or a property.

mod choice;
mod drawing;
mod measures;
mod strengths;

pub use choice::verify;
use drawing::{Drawing, Member};
use measures::Measures;
use rayon::prelude::*;
use strengths::Source;

use super::plot::{Curve, Drawn, Plot};
use super::{Datum, Tables, Topic, book};
use crate::calc::prelude::*;
use crate::input::catalog::Profile;
use crate::input::fault::Fault;
use crate::input::project::Settings;

pub const TOPIC: Topic = Topic { rank: 200, title: w::CHARTS };

/// `tables` has every profile's rows and datasets. It gives a fault for each chart that was asked for and came out empty.
pub fn add(profiles: &[Profile], settings: &Settings, tables: &mut Tables) -> Vec<Fault> {
    if !settings.wants(TOPIC) {
        return Vec::new();
    }
    let mixed_steels = book::steels(profiles).len() > 1;
    let members: Vec<Member> = profiles.par_iter().map(|profile| member(profile, settings, mixed_steels)).collect();
    let (mut plots, mut faults) = (Vec::new(), Vec::new());
    for request in &settings.charts.chosen.clone().unwrap_or_else(|| choice::usual(profiles, settings, tables)) {
        let members = members.iter().filter(|member| choice::includes(request, member.profile)).collect();
        let drawing = Drawing { request, settings, source: Source::new(request, settings, tables), members };
        let found: Vec<Plot> = match request.against {
            None => drawing.against_length(),
            Some(measure) => drawing.against_measure(measure).into_iter().collect(),
        };
        if settings.charts.chosen.is_some() && found.iter().all(|plot| plot.values().next().is_none()) {
            faults.push(request.origin.place.fault(format!("no value of the chart `{}` is covered", request.key)));
        }
        plots.extend(found);
    }
    if settings.charts.chosen.is_none() {
        // No length changes the bending strength of a tube.
        let is_level = |curve: &Curve| curve.readings.windows(2).all(|pair| pair[0].y == pair[1].y);
        plots.retain(|plot| {
            plot.values().next().is_some() && !(plot.drawn == Drawn::Lines && plot.curves.iter().all(is_level))
        });
    }
    plots.iter().for_each(|plot| record(plot, settings, tables));
    tables.plots.extend(plots);
    faults
}

fn member<'a>(profile: &'a Profile, settings: &Settings, mixed_steels: bool) -> Member<'a> {
    let steel = mixed_steels.then(|| profile.steel.name());
    let name = Text::join(" ", [profile.section.title()].into_iter().chain(steel));
    Member { profile, name, measures: Measures::of(profile, settings), computed: Default::default() }
}

fn record(plot: &Plot, settings: &Settings, tables: &mut Tables) {
    for curve in &plot.curves {
        for reading in &curve.readings {
            let value = |method| reading.y[method].map_or(Datum::Blank, |value: f64| plot.y.unit.shown(value).into());
            let row = [
                ("chart", plot.key.as_str().into()),
                ("profile", Datum::Text(reading.name.as_ref().unwrap_or(&curve.name).plain(settings.heading.lang))),
                ("x", plot.x.unit.shown(reading.x).into()),
                ("x_unit", Datum::Text(plot.x.unit.plain())),
                ("ydkt", value(Method::Ydkt)),
                ("gkt", value(Method::Gkt)),
                ("unit", Datum::Text(plot.y.unit.plain())),
                ("too_slender", reading.too_slender.into()),
            ];
            tables.record("charts", row);
        }
    }
}
