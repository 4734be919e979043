//! TBDY 2018, chapter 4: the equivalent earthquake load.

use super::levels::{Masses, Weights};
use super::spectrum::{Behaviour, Site, Spectrum, clause, eq, table};
use super::{SECOND, seconds};
use crate::calc::prelude::*;

/// A row of Table 4.1.
#[derive(Clone, Copy, Debug)]
pub struct System {
    pub name: &'static str,
    /// R and D.
    pub behaviour: [f64; 2],
    /// The least BYS that is allowed; C16 is limited by height instead.
    least_class: Option<f64>,
    limited_ductility: bool,
}

const fn system(name: &'static str, r: f64, d: f64, least_class: f64, limited_ductility: bool) -> System {
    System { name, behaviour: [r, d], least_class: Some(least_class), limited_ductility }
}

pub const SYSTEMS: [System; 13] = [
    system("C11", 8.0, 3.0, 3.0, false),
    system("C12", 8.0, 2.5, 2.0, false),
    system("C13", 5.0, 2.0, 4.0, false),
    system("C14", 8.0, 3.0, 2.0, false),
    system("C15", 6.0, 2.5, 2.0, false),
    System { name: "C16", behaviour: [4.0, 2.0], least_class: None, limited_ductility: false },
    system("C21", 6.0, 2.5, 4.0, false),
    system("C22", 5.0, 2.0, 4.0, false),
    system("C31", 4.0, 2.5, 7.0, true),
    system("C32", 3.0, 2.0, 8.0, true),
    system("C33", 4.0, 2.0, 7.0, true),
    system("D1", 4.0, 2.0, 8.0, false),
    system("D2", 3.0, 2.0, 8.0, true),
];

#[derive(Clone, Debug)]
pub struct Earthquake {
    pub site: Site,
    pub system: Option<System>,
    /// R and D, where no system gives them.
    pub behaviour: Option<[f64; 2]>,
    /// At which the spectrum is wanted.
    pub periods: Vec<f64>,
    pub masses: Option<Masses>,
    pub period_coefficient: f64,
    pub light_steel: bool,
    /// Without torsional irregularity above 2.0 or a soft storey.
    pub regular: bool,
}

pub fn record(sheet: &mut Sheet, quake: &Earthquake) -> Result<(), NotCovered> {
    let spectrum = Spectrum::record(sheet, &quake.site)?;
    let behaviour = match quake.system {
        Some(System { name, behaviour: [r, d], .. }) => {
            sheet.fact(w::QUAKE_SYSTEM, name);
            let r = sheet.step(ratio("R", w::QUAKE_BEHAVIOUR), r, table("4.1"));
            Some(Behaviour { r, d: sheet.step(ratio("D", w::QUAKE_OVERSTRENGTH), d, table("4.1")) })
        }
        None => quake.behaviour.map(|given| Behaviour::record(sheet, given)),
    };
    spectrum.chart(sheet, behaviour);
    spectrum.at_periods(sheet, behaviour, &quake.periods);
    let Some((masses, behaviour)) = quake.masses.as_ref().zip(behaviour) else { return Ok(()) };
    sheet.not_checked(w::QUAKE_NOT_CHECKED);

    sheet.heading(w::QUAKE_APPLICABILITY);
    let (height, class) = spectrum.height_class(sheet, masses.levels.last().map_or(0.0, |level| level.height));
    let severe = sheet.guard(w::QUAKE_DESIGN_CLASS, spectrum.design_class.at_most(2.0));
    match quake.system {
        Some(system) => permitted(sheet, system, quake, masses, [height, class], severe),
        None => sheet.assume(w::QUAKE_SYSTEM_UNKNOWN),
    }
    sheet.assume(if quake.regular { w::QUAKE_REGULAR } else { w::QUAKE_IRREGULAR });
    let least = 4 + u8::from(!severe) + u8::from(!quake.regular);
    sheet.covers(w::QUAKE_METHOD_ALLOWED, class.at_least(f64::from(least)), table("4.4"))?;

    let weights = Weights::record(sheet, masses, eq("4.16"));
    sheet.heading(w::QUAKE_EQUIVALENT_LOAD);
    let def = seconds("T_p", w::QUAKE_DOMINANT_PERIOD);
    let period = if quake.light_steel {
        sheet.assume(w::QUAKE_LIGHT_STEEL_PERIOD);
        sheet.step(def, amount(0.2, &SECOND), clause("10.2.6.1"))
    } else {
        let (empirical, longest) = empirical_period(sheet, quake.period_coefficient, height);
        match &masses.period {
            Some(period) => {
                let computed = weights.period(sheet, period, eq("4.26"));
                sheet.step(def, min(computed, longest), clause("4.7.3.2"))
            }
            None if severe && !sheet.within(w::QUAKE_EMPIRICAL_ALLOWED, class.at_least(6.0), clause("4.7.3.3")) => {
                return Err(w::QUAKE_PERIOD_NEEDED.into());
            }
            None => sheet.step(def, empirical, clause("4.7.3.3")),
        }
    };
    let reduced = spectrum.reduced(sheet, behaviour, period);
    let spectral = sheet.step(kn("V_s", w::QUAKE_SPECTRAL_SHEAR), weights.total * reduced, eq("4.19"));
    let least = 0.04 * weights.total * spectrum.importance * spectrum.sds;
    let least = sheet.step(kn("V_min", w::QUAKE_LEAST_SHEAR), least, eq("4.19"));
    let shear = sheet.step(kn("V_tE", w::QUAKE_BASE_SHEAR), max(spectral, least), eq("4.19"));
    let extra = sheet.step(kn("Δ F_N", w::QUAKE_TOP_FORCE), 0.0075 * number(masses.storeys as f64) * shear, eq("4.22"));
    weights.distribute(sheet, shear, Some(extra), eq("4.23"));
    vertical_share(sheet, spectrum.sds);
    sheet.note(w::QUAKE_DIRECTIONS);
    if severe {
        sheet.assume(w::QUAKE_VERTICAL_SPECTRUM);
    }
    Ok(())
}

/// Ed(Z) as a share of G.
pub fn vertical_share(sheet: &mut Sheet, sds: Var) -> Var {
    sheet.step(ratio("k_Z", w::QUAKE_VERTICAL), number(2.0) / 3.0 * sds, eq("4.10"))
}

/// TpA, and the longest period that may be used.
pub fn empirical_period(sheet: &mut Sheet, coefficient: f64, height: Var) -> (Var, Var) {
    let coefficient = sheet.input(ratio("C_t", w::QUAKE_PERIOD_COEFFICIENT), coefficient);
    let period = coefficient * Expr::from(height).number_in(unit::M).pow(0.75);
    let period = sheet.step(seconds("T_pA", w::QUAKE_EMPIRICAL_PERIOD), period, eq("4.27"));
    (period, sheet.step(seconds("T_max", w::QUAKE_LONGEST_PERIOD), 1.4 * period, clause("4.7.3.2")))
}

fn permitted(
    sheet: &mut Sheet,
    system: System,
    quake: &Earthquake,
    masses: &Masses,
    [height, class]: [Var; 2],
    severe: bool,
) {
    let allowed = match system.least_class {
        Some(least) => class.at_least(least),
        None => height.at_most(amount(12.0, &unit::M)).and(number(masses.storeys as f64).at_most(1.0)),
    };
    sheet.require(w::QUAKE_SYSTEM_ALLOWED, allowed, table("4.1"));
    if system.limited_ductility {
        let class = sheet
            .unprinted(|sheet| sheet.step(ratio("BKS", w::QUAKE_USE_CLASS), quake.site.use_class as f64, table("3.1")));
        sheet.require(w::QUAKE_LIMITED_ALLOWED, class.above(1.0), clause("4.3.4.1"));
    }
    if system.name == "C31" && severe {
        sheet.warn(w::QUAKE_LIMITED_FRAME);
    }
}
