//! `kind = "purlin"`, and the arrangement of a beam that it shares with the load tables.

use super::cold_formed::ColdFormed;
use super::fields::{Fields, Given};
use super::loads::{self, Component, Loads};
use super::member::{self, Listed};
use super::shape::Section;
use super::tree::Value;
use super::{quantity, rolled};
use crate::calc::unit::{DEG, KN_M, KN_M2, MM, NONE};
use crate::codes::steel::Steel;
use crate::section::Shape;
use crate::section::channel::Family;
use crate::section::rolled::Wall;
use crate::words::{Word, w};

pub const AREA: Component = Component::signed("area", "p", w::PURLIN_AREA_LOAD, KN_M2);
pub const LINE: Component = Component::signed("line", "w", w::PURLIN_LINE_LOAD, KN_M);

/// The n of L/n, where none is given.
pub const DEFLECTION_LIMIT: f64 = 200.0;

/// A beam of equal spans.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct System {
    pub key: &'static str,
    pub name: &'static Word,
    /// The numbers of spans that are analysed; none for a cantilever. Four to six bracket any greater number.
    pub counts: &'static [usize],
    pub lapped: bool,
}

impl System {
    pub const SIMPLE: System = System::new("simple", w::SYSTEM_SIMPLE, &[1], false);
    const ALL: [System; 8] = [
        System::SIMPLE,
        System::new("two-span", w::SYSTEM_TWO, &[2], false),
        System::new("three-span", w::SYSTEM_THREE, &[3], false),
        System::new("multi-span", w::SYSTEM_MANY, &[4, 5, 6], false),
        System::new("lapped-two-span", w::SYSTEM_LAPPED_TWO, &[2], true),
        System::new("lapped-three-span", w::SYSTEM_LAPPED_THREE, &[3], true),
        System::new("lapped-multi-span", w::SYSTEM_LAPPED_MANY, &[4, 5, 6], true),
        System::new("cantilever", w::SYSTEM_CANTILEVER, &[], false),
    ];

    const fn new(key: &'static str, name: &'static Word, counts: &'static [usize], lapped: bool) -> System {
        System { key, name, counts, lapped }
    }

    pub fn read(given: Given) -> Option<System> {
        given.choice(&System::ALL.map(|system| (system.key, system)))
    }

    pub fn is_cantilever(self) -> bool {
        self.counts.is_empty()
    }

    pub fn is_continuous(self) -> bool {
        self.counts.iter().any(|count| *count > 1)
    }

    /// Whether it has laps, and inner bays that can be thinner than the end ones.
    pub fn has_end_bays(self) -> bool {
        self.lapped && self.counts[0] > 2
    }

    /// Only Z sections nest.
    pub fn suits(self, shape: &Shape) -> bool {
        !self.lapped || matches!(shape, Shape::Channel(sizes) if sizes.family == Family::Z)
    }
}

/// What holds the beam sideways and against twist between its supports.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bracing {
    pub key: &'static str,
    /// Whether the top flange is held all along, and the bottom one.
    pub held: [bool; 2],
    /// Rows of sag rods in each span, equally spaced.
    pub rods: usize,
}

impl Bracing {
    pub const CONTINUOUS: Bracing = Bracing { key: "continuous", held: [true; 2], rods: 0 };
    pub const NONE: Bracing = Bracing::new("rods-0", false, 0);
    const ALL: [Bracing; 9] = [
        Bracing::CONTINUOUS,
        Bracing::new("sheeting", true, 0),
        Bracing::new("sheeting-rods-1", true, 1),
        Bracing::new("sheeting-rods-2", true, 2),
        Bracing::new("sheeting-rods-3", true, 3),
        Bracing::NONE,
        Bracing::new("rods-1", false, 1),
        Bracing::new("rods-2", false, 2),
        Bracing::new("rods-3", false, 3),
    ];

    const fn new(key: &'static str, sheeted: bool, rods: usize) -> Bracing {
        Bracing { key, held: [sheeted, false], rods }
    }

    pub fn read(given: Given) -> Option<Bracing> {
        given.choice(&Bracing::ALL.map(|bracing| (bracing.key, bracing)))
    }

    pub fn is_sheeted(self) -> bool {
        self.held == [true, false]
    }
}

/// How far a section runs on past an inner support.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Lap {
    /// [`Lap::USUAL_SHARE`], or the least that the section's depth allows.
    Usual,
    OfSpan(f64),
    Length(f64),
}

impl Lap {
    pub const USUAL_SHARE: f64 = 0.1;
    /// In depths of the section, as I6.2.1 asks of a continuous purlin.
    pub const LEAST_DEPTHS: f64 = 1.5;

    pub fn share_of(self, span: f64, depth: f64) -> f64 {
        match self {
            Lap::Usual => Lap::USUAL_SHARE.max(Lap::LEAST_DEPTHS * depth / span),
            Lap::OfSpan(share) => share,
            Lap::Length(length) => length / span,
        }
    }
}

/// In mm.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Details {
    pub lap: Lap,
    /// How much thicker the end bays of a lapped system are.
    pub end_bay: Option<f64>,
    /// The bearing's length, and whether the flange is fastened to it; `None` on cleats.
    pub bearing: Option<(f64, bool)>,
    /// The share of the load that may be missing from any span.
    pub pattern: f64,
    pub insulation: Option<f64>,
}

impl Default for Details {
    fn default() -> Self {
        Details { lap: Lap::Usual, end_bay: None, bearing: None, pattern: 0.0, insulation: None }
    }
}

impl Details {
    /// Replaces what `fields` gives.
    pub fn update(&mut self, fields: &Fields) {
        self.lap = fields.get("lap").and_then(lap).unwrap_or(self.lap);
        self.end_bay =
            fields.not_negative("end_bay_extra", MM).map_or(self.end_bay, |extra| (extra > 0.0).then_some(extra));
        self.bearing = fields.get("bearing").and_then(bearing).unwrap_or(self.bearing);
        self.insulation = fields.not_negative("insulation", MM).or(self.insulation);
        let pattern = fields.get("pattern").and_then(|given| match given.not_negative(NONE)? {
            share if share <= 1.0 => Some(share),
            _ => given.refuse("is a share of the load, and must lie between 0 and 1"),
        });
        self.pattern = pattern.unwrap_or(self.pattern);
    }
}

fn lap(given: Given) -> Option<Lap> {
    if matches!(&given.node.value, Value::Text(text) if quantity::number(text).is_none()) {
        return given.positive(MM).map(Lap::Length);
    }
    match given.positive(NONE)? {
        share if share < 0.5 => Some(Lap::OfSpan(share)),
        _ => given.refuse("must be a share of the span below 0.5, or a length with its unit"),
    }
}

fn bearing(given: Given) -> Option<Option<(f64, bool)>> {
    if !given.is_table() {
        return given.choice(&[("cleats", None)]);
    }
    let fields = given.table()?;
    let fastened = fields.flag("fastened").unwrap_or(false);
    Some(Some((fields.need("length")?.positive(MM)?, fastened)))
}

#[derive(Clone, Copy, Debug)]
pub struct Layout {
    pub system: System,
    pub bracing: Bracing,
    pub details: Details,
}

impl Layout {
    /// A cantilever is built in, so it has no bearing.
    pub fn new(system: System, bracing: Bracing, details: Details) -> Layout {
        let bearing = details.bearing.filter(|_| !system.is_cantilever());
        Layout { system, bracing, details: Details { bearing, ..details } }
    }
}

#[derive(Clone, Debug)]
pub struct Purlin {
    pub section: Section,
    pub steel: Steel,
    pub options: ColdFormed,
    pub wall: Wall,
    pub layout: Layout,
    pub span: f64,
    /// Measured along the roof.
    pub spacing: Option<f64>,
    /// In radians; a right angle for a side rail.
    pub slope: f64,
    /// Whether the purlin carries the load down the slope by bending about y, rather than the sheeting.
    pub bends_down_slope: bool,
    pub loads: Loads,
    /// Whether the beam's weight is added to G.
    pub self_weight: bool,
    pub deflection_limit: Option<f64>,
    /// Whether every step is printed, even where its like is on the page already.
    pub derivation: bool,
}

/// `listed` if the section comes from a catalog.
pub fn read(fields: &Fields, listed: Option<Listed>) -> Option<Purlin> {
    let (section, steel, mut options, rolled_options) = member::section_and_steel(fields, listed);
    let (mut details, mut wall) = (Details::default(), None);
    let is_rolled = section.as_ref().map(|section| matches!(section.shape, Shape::Rolled(_)));
    if is_rolled != Some(true) {
        options.update(fields);
    }
    if is_rolled != Some(false) {
        wall = rolled::wall(fields);
    }
    details.update(fields);
    let system = fields.get("system").map_or(Some(System::SIMPLE), System::read);
    let bracing = fields.need("bracing").and_then(Bracing::read);
    let span = fields.need("span").and_then(|span| span.positive(MM));
    let (spacing, self_weight) = (fields.positive("spacing", MM), fields.flag("self_weight"));
    let (slope, limit) = (fields.not_negative("slope", DEG), fields.positive("deflection_limit", NONE));
    let derivation = fields.flag("derivation").unwrap_or(false);
    let by_bending = fields.choice("down_slope", &[("sheeting", false), ("bending", true)]);
    let loads = loads::read(fields, &[AREA, LINE]).filter(|loads| loads.all().any(|(_, size)| *size != 0.0));

    let refuse = |key: &'static str, is_wrong: bool, why: &str| {
        fields.get(key).filter(|_| is_wrong).iter().for_each(|given| fields.log.error(given.fault(why)));
    };
    refuse("slope", slope.is_some_and(|slope| slope.to_degrees() > 90.0 + 1e-9), "cannot exceed 90 deg");
    if let Some(system) = system {
        let is_unsuited = section.as_ref().is_some_and(|section| !system.suits(&section.shape));
        refuse("system", is_unsuited, "is a lapped one, which needs a Z section");
        refuse("lap", !system.lapped, "needs a lapped `system`");
        let is_long = span.is_some_and(|span| details.lap.share_of(span, 0.0) >= 0.5);
        refuse("lap", is_long, "must be less than half the span");
        refuse("bearing", system.is_cantilever() && details.bearing.is_some(), "cannot hold a built-in cantilever");
        refuse("pattern", !system.is_continuous() && details.pattern > 0.0, "needs a `system` of several spans");
        refuse("end_bay_extra", !system.has_end_bays(), "needs a lapped `system` of three spans or more");
    }
    let is_bare = bracing.is_some_and(|bracing| !bracing.held[0]);
    refuse("down_slope", is_bare && by_bending == Some(false), "cannot be `sheeting`, since `bracing` has none");
    let lacks_service = matches!(&loads, Some(Loads::Combined(sets)) if sets.gkt.is_empty());
    refuse("deflection_limit", lacks_service, "needs service loads; give loads by case, or a GKT combination");
    let is_combined = matches!(loads, Some(Loads::Combined(_)));
    for key in ["slope", "down_slope", "self_weight"] {
        refuse(key, is_combined, "needs loads by case; combined ones are the total, normal to the roof");
    }
    let missing = |what: &str, hint: &str| fields.log.error(fields.place.fault(what).hint(hint));
    match &loads {
        None => missing("a purlin needs a load", "write it as in loads.S = { area = \"0.75 kN/m2\" }"),
        Some(loads) if loads.all().any(|(it, _)| *it == AREA) && fields.get("spacing").is_none() => {
            missing("`spacing` is missing, and an area load needs it", "measure it along the roof");
        }
        _ => {}
    }
    let bracing = bracing?;
    Some(Purlin {
        section: section?,
        steel: steel?,
        options,
        wall: wall.unwrap_or(rolled_options.wall),
        layout: Layout::new(system?, bracing, details),
        span: span?,
        spacing,
        slope: slope.unwrap_or(0.0),
        bends_down_slope: by_bending.unwrap_or(is_bare || bracing.rods > 0),
        loads: loads?,
        self_weight: self_weight.unwrap_or(!is_combined),
        deflection_limit: limit.or((!is_combined).then_some(DEFLECTION_LIMIT)),
        derivation,
    })
}
