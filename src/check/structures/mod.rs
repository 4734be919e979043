//! Runs the check kinds for structures.

mod frame;
mod governing;
mod schedule;
mod summary;

use super::demand::{Demands, Sense};
use super::{Findings, Report};
use crate::calc::prelude::*;
use crate::codes::cythye::stability::bracing::{self, Bracing, Held};
use crate::codes::cythye::stability::{approximate, effective_length, serviceability};
use crate::codes::cythye::{self, EDITION};
use crate::codes::loads::{dbybhy, light_steel, rack, snow, spectrum, tbdy, wind};
use crate::input::loads::{AXIAL, Component, Loads, MX};
use crate::input::structures::Input;

pub fn run(name: &str, input: &Input) -> Findings {
    let mut finished = Sheet::default();
    let sheet = &mut finished;
    let (subject, code) = match input {
        Input::Frame(frame) => return frame::run(name, frame),
        Input::Schedule(entries) => return schedule::listed(name, entries),
        Input::ForceTable(table) => return schedule::exported(name, table),
        Input::Snow(given) => {
            snow::record(sheet, given);
            (w::SNOW_TITLE, snow::CODE)
        }
        Input::Wind(given) => {
            wind::record(sheet, given).unwrap_or_else(|reason| sheet.not_covered(reason));
            (w::WIND_TITLE, wind::CODE)
        }
        Input::Earthquake(given) => {
            tbdy::record(sheet, given).unwrap_or_else(|reason| sheet.not_covered(reason));
            (w::QUAKE_TITLE, spectrum::EDITION)
        }
        Input::OldEarthquake(given) => {
            dbybhy::record(sheet, given);
            (w::QUAKE_TITLE, dbybhy::EDITION)
        }
        Input::Rack(given) => {
            rack::record(sheet, given).unwrap_or_else(|reason| sheet.not_covered(reason));
            (w::RACK_TITLE, rack::EDITION)
        }
        Input::LightSteel(given) => {
            light_steel::record(sheet, given).unwrap_or_else(|reason| sheet.not_covered(reason));
            (w::STUD_TITLE, spectrum::EDITION)
        }
        Input::Amplification(given) => {
            approximate::record(sheet, given);
            (w::AMPLIFIED_TITLE, EDITION)
        }
        Input::EffectiveLength(given) => {
            effective_length::record(sheet, given);
            (w::CHART_LENGTH, EDITION)
        }
        Input::Bracing(given, loads) => {
            braced(sheet, given, loads);
            (w::BRACE_TITLE, EDITION)
        }
        Input::Deflection(beam, inertia) => {
            let modulus = sheet.input(mpa("E", w::MODULUS_OF_ELASTICITY), cythye::E);
            let inertia = sheet.input(mm4("I_x", w::FRAME_INERTIA), *inertia);
            serviceability::beam(sheet, beam, modulus, inertia);
            (if beam.cantilever { w::SERVICE_CANTILEVER } else { w::SERVICE_SIMPLE }, EDITION)
        }
    };
    sheet.fact(w::STANDARD, code);
    Report { name: name.to_owned(), subject: subject.into(), code, sheet: finished }.into()
}

fn braced(sheet: &mut Sheet, given: &Bracing, loads: &Loads) {
    let demands = Demands::record(sheet, Some(loads), false);
    let mut found: Vec<(Method, Component, Var, Text)> = Vec::new();
    demands.interaction(sheet, Text::default(), |sheet, method, set| {
        for component in [AXIAL, MX] {
            let force = set.force(sheet, component).filter(|(_, sense)| component == MX || *sense == Sense::Positive);
            found.extend(force.map(|(size, _)| (method, component, size, set.label.clone())));
        }
        None
    });
    sheet.heading(w::BRACE_HELD);
    let held = sheet.both(|sheet, method| {
        let [axial, moment] = [(AXIAL, "P_r"), (MX, "M_r")].map(|(component, symbol)| {
            let own = found.iter().filter(|it| it.0 == method && it.1 == component);
            let (sizes, labels): (Vec<Var>, Vec<&Text>) = own.map(|it| (it.2, &it.3)).unzip();
            (!sizes.is_empty()).then(|| {
                let (greatest, at) = sheet.envelope(Def::new(symbol, component.unit, component.name), &sizes);
                sheet.annotate(greatest, labels[at].clone());
                greatest
            })
        });
        Held { axial, moment }
    });
    bracing::record(sheet, given, held, cythye::members::FACTORS);
}
