//! What a project says of its load tables. Lengths are in mm.

use super::fields::{Fields, Given};
use super::purlin::{Bracing, DEFLECTION_LIMIT, Details, System};
use crate::calc::unit::{KN_M2, MM, NONE};

#[derive(Clone, Debug)]
pub struct Options {
    pub lengths: Vec<f64>,
    pub systems: Vec<System>,
    pub bracings: Vec<Bracing>,
    /// Each is the n of L/n.
    pub deflection_limits: Vec<f64>,
    pub details: Details,
    /// Whether shapes that are not usually beams get span tables too.
    pub all_shapes: bool,
    /// Whether the project's holes count.
    pub punched: bool,
    pub studs: Option<Studs>,
    pub racks: Option<Racks>,
}

#[derive(Clone, Debug)]
pub struct Studs {
    pub heights: Vec<f64>,
    /// Unfactored wind, in MPa.
    pub pressures: Vec<f64>,
    pub spacing: f64,
    /// Between the noggins that hold a stud sideways and against twist; its whole height if `None`.
    pub braces: Option<f64>,
    pub deflection_limit: f64,
}

#[derive(Clone, Debug)]
pub struct Racks {
    pub lengths: Vec<f64>,
    pub deflection_limit: f64,
}

impl Default for Options {
    fn default() -> Self {
        Options {
            lengths: (3..=12).map(|metres| f64::from(metres) * 1e3).collect(),
            systems: vec![System::SIMPLE],
            bracings: vec![Bracing::CONTINUOUS],
            deflection_limits: vec![DEFLECTION_LIMIT, 300.0],
            details: Details::default(),
            all_shapes: false,
            punched: false,
            studs: None,
            racks: None,
        }
    }
}

impl Options {
    /// Replaces what `fields` gives.
    pub fn update(&mut self, fields: &Fields) {
        if let Some(own) = fields.table("spans") {
            replace_series(&mut self.lengths, own.get("lengths"), |length| length.positive(MM));
            replace_series(&mut self.deflection_limits, own.get("deflection_limits"), |limit| limit.positive(NONE));
            replace(&mut self.systems, own.get("systems"), System::read);
            replace(&mut self.bracings, own.get("bracing"), Bracing::read);
            self.details.update(&own);
            self.all_shapes = own.flag("all_shapes").unwrap_or(self.all_shapes);
            self.punched = own.flag("punched").unwrap_or(self.punched);
        }
        if let Some(own) = fields.table("studs") {
            let studs = self.studs.get_or_insert_with(|| Studs {
                heights: vec![2400.0, 2700.0, 3000.0, 3600.0, 4200.0],
                pressures: [0.0, 0.5, 1.0].map(|pressure| KN_M2.inner(pressure)).into(),
                spacing: 600.0,
                braces: None,
                deflection_limit: 300.0,
            });
            replace_series(&mut studs.heights, own.get("heights"), |height| height.positive(MM));
            replace_series(&mut studs.pressures, own.get("pressures"), |pressure| pressure.not_negative(KN_M2));
            studs.spacing = own.positive("spacing", MM).unwrap_or(studs.spacing);
            studs.braces = own.not_negative("brace_spacing", MM).or(studs.braces);
            studs.deflection_limit = own.positive("deflection_limit", NONE).unwrap_or(studs.deflection_limit);
        }
        if let Some(own) = fields.table("racks") {
            let racks = self.racks.get_or_insert_with(|| Racks {
                lengths: vec![1800.0, 2200.0, 2700.0, 3300.0, 3600.0],
                deflection_limit: DEFLECTION_LIMIT,
            });
            replace_series(&mut racks.lengths, own.get("lengths"), |length| length.positive(MM));
            racks.deflection_limit = own.positive("deflection_limit", NONE).unwrap_or(racks.deflection_limit);
        }
    }
}

/// Each value once, in the order given.
fn replace<'a, T: PartialEq>(list: &mut Vec<T>, given: Option<Given<'a>>, read: impl FnMut(Given<'a>) -> Option<T>) {
    let Some(values) = given.and_then(|given| given.list(read)) else { return };
    list.clear();
    for value in values {
        list.extend((!list.contains(&value)).then_some(value));
    }
}

fn replace_series<'a>(series: &mut Vec<f64>, given: Option<Given<'a>>, read: impl FnMut(Given<'a>) -> Option<f64>) {
    replace(series, given, read);
    series.sort_by(f64::total_cmp);
}
