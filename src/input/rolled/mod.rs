//! Rolled, welded and hollow members.

pub mod beam;
mod details;
mod ends;
pub mod names;
pub mod series;
pub mod sizes;

pub use details::{Axes, FirstOrder, Gradient, Interaction, Stiffeners, Storey};

use super::fields::Fields;
use super::loads::{self, AXIAL, Component, Loads, MX, MY};
use super::member::{self, COMPONENTS, ColumnLengths};
use super::shape::Section;
use crate::calc::Sheet;
use crate::calc::record::Domain;
use crate::calc::unit::{KN, KNM, MM};
use crate::codes::cythye::members::DESIGN_WALL;
use crate::codes::cythye::members::built_up::{Connectors, Lacing};
use crate::codes::cythye::members::compression::Truss;
use crate::codes::cythye::members::net_area::Holes;
use crate::codes::cythye::members::tension::Ends;
use crate::codes::steel::Steel;
use crate::section::Shape;
use crate::section::properties::Published;
use crate::section::rolled::{PUBLISHED_KEYS, Rolled, Sizes, Wall};
use crate::words::w;

/// About the principal axes of an angle.
pub const MW: Component = Component::signed("Mw", "M_w", w::MOMENT_X, KNM);
pub const MZ: Component = Component::signed("Mz", "M_z", w::MOMENT_Y, KNM);
/// The moments that sway causes, and the storey's whole vertical load.
pub const MX_SWAY: Component = Component::signed("Mx_sway", "M_x,lt", w::ROLLED_SWAY_MOMENT, KNM);
pub const MY_SWAY: Component = Component::signed("My_sway", "M_y,lt", w::ROLLED_SWAY_MOMENT, KNM);
pub const STOREY: Component = Component::signed("storey", "P_kat", w::ROLLED_STOREY_LOAD, KN);
/// A concentrated force on a pair of stiffeners.
pub const BEARING: Component = Component::signed("bearing", "R", w::ROLLED_CONCENTRATED_FORCE, KN);

#[derive(Clone, Debug)]
pub struct RolledMember {
    pub section: Section,
    pub sizes: Sizes,
    pub steel: Steel,
    pub wall: Wall,
    pub published: Published,
    /// Whether the formulas of the properties are printed.
    pub derivation: bool,
    /// L, between the member's ends.
    pub length: Option<f64>,
    pub column: Option<ColumnLengths>,
    pub connectors: Option<Connectors>,
    pub lacing: Option<Lacing>,
    pub truss: Option<Truss>,
    pub holes: Option<Holes>,
    pub ends: Ends,
    /// Lb.
    pub unbraced: Option<f64>,
    pub gradient: Option<Gradient>,
    pub approximate_its: bool,
    pub axes: Option<Axes>,
    /// Lv.
    pub shear_span: Option<f64>,
    pub stiffeners: Option<Stiffeners>,
    pub interaction: Interaction,
    /// `None` where the forces already include second-order effects.
    pub first_order: Option<FirstOrder>,
    pub beam: Option<beam::Beam>,
    pub loads: Option<Loads>,
}

/// The choices that a project can make for a whole catalog.
#[derive(Clone, Debug)]
pub struct Options {
    pub wall: Wall,
    /// The Lb of the tables, in mm.
    pub unbraced_lengths: Vec<f64>,
}

impl Default for Options {
    fn default() -> Self {
        let metres = [0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0];
        Options { wall: DESIGN_WALL, unbraced_lengths: metres.map(|metres| metres * 1e3).into() }
    }
}

impl Options {
    /// Replaces what `fields` gives.
    pub fn update(&mut self, fields: &Fields) {
        self.wall = wall(fields).unwrap_or(self.wall);
        let lengths = fields.table("rolled").and_then(|own| own.get("Lb")?.list(|length| length.not_negative(MM)));
        if let Some(mut lengths) = lengths {
            lengths.sort_by(f64::total_cmp);
            lengths.dedup();
            self.unbraced_lengths = lengths;
        }
    }
}

/// The `wall` key.
pub fn wall(fields: &Fields) -> Option<Wall> {
    fields.choice("wall", &[("design", DESIGN_WALL), ("nominal", Wall::Nominal)])
}

/// The `properties` table. It may give only what the section has.
pub fn published(fields: &Fields, sizes: Option<&Sizes>) -> Published {
    if fields.get("properties").is_none() {
        return Published::default();
    }
    let mut keys: Vec<_> = PUBLISHED_KEYS.iter().map(|&(key, unit)| (key, unit, Domain::Positive)).collect();
    if let Some(sizes) = sizes {
        keys.retain(|(key, ..)| {
            let mut sheet = Sheet::default();
            Rolled::record(&mut sheet, sizes, Wall::Nominal, &Published(vec![(key, 1.0)]));
            !sheet.remarks(crate::calc::record::Remark::Assumption).is_empty()
        });
    }
    member::published(fields, &keys)
}

/// A member's keys, which know the section that they are for. It is `None` if it was at fault.
struct Keys<'a> {
    fields: &'a Fields<'a>,
    sizes: Option<Sizes>,
}

impl<'a> Keys<'a> {
    /// A key that only some sections have.
    fn only(&self, key: &'static str, which: &str, fits: impl Fn(&Sizes) -> bool) -> Option<super::fields::Given<'a>> {
        let given = self.fields.get(key)?;
        if self.sizes.as_ref().is_none_or(fits) { Some(given) } else { given.refuse(format!("is only for {which}")) }
    }

    fn missing(&self, key: &str, because: &str, hint: &str) {
        self.fields
            .log
            .error(self.fields.place.fault(format!("`{key}` is missing, and {because} needs it")).hint(hint));
    }
}

/// The rest of a member's keys. `section` and `steel` are `None` if they were at fault, so that other faults are still found.
pub fn read(
    fields: &Fields,
    section: Option<Section>,
    steel: Option<Steel>,
    options: &Options,
) -> Option<RolledMember> {
    let sizes = section.as_ref().and_then(|section| match section.shape {
        Shape::Rolled(sizes) => Some(sizes),
        _ => None,
    });
    let keys = Keys { fields, sizes };
    let wall = wall(fields).unwrap_or(options.wall);
    let published = published(fields, sizes.as_ref());

    let is_standard = match sizes {
        Some(Sizes::I(sizes) | Sizes::Channel(sizes)) => sizes.radius > 0.0,
        sizes => matches!(sizes, Some(Sizes::Angle(_))),
    };
    let derivation = fields.flag("derivation").unwrap_or(!is_standard);
    let is_beam = fields.get("beam").is_some();
    let first_order = keys.first_order(is_beam);
    let stiffeners = keys.stiffeners(is_beam);
    let mut components: Vec<Component> = if is_beam { beam::components().collect() } else { COMPONENTS.into() };
    if !is_beam && sizes.is_none_or(|sizes| matches!(sizes, Sizes::Angle(_))) {
        components.extend([MW, MZ]);
    }
    if first_order.is_some_and(|found| found.sway.iter().any(Option::is_some)) {
        components.push(STOREY);
    }
    let sways = first_order.iter().flat_map(|found| found.sway).zip([MX_SWAY, MY_SWAY]);
    components.extend(sways.filter_map(|(storey, moment)| storey.map(|_| moment)));
    components.extend(fields.get("stiffeners").map(|_| BEARING));
    let loads = loads::read(fields, &components);
    let has = |component: Component| loads.as_ref().is_some_and(|loads| loads.has(component));
    if components.contains(&STOREY) && loads.is_some() && !has(STOREY) {
        keys.missing("storey", "B2", "give the whole storey's vertical load among the loads");
    }

    let compressed = loads.as_ref().is_some_and(|loads| loads.may_be_positive(AXIAL));
    let (length, truss) = (fields.positive("L", MM), keys.truss());
    let column = match truss {
        None => member::column(fields, compressed),
        Some(_) => {
            if fields.get("L").is_none() {
                keys.missing("L", "`truss`", "give the length between the work points");
            }
            length.map(|length| ColumnLengths { x: length, y: length, twist: Some(length) })
        }
    };
    let (connectors, lacing) = keys.built_up(compressed || column.is_some());
    let (holes, ends) = keys.ends();

    let beam = fields.table("beam").and_then(|table| beam::read(&table, loads.as_ref(), stiffeners.as_ref()));
    let (unbraced, gradient) = if is_beam { (None, None) } else { (fields.not_negative("Lb", MM), keys.gradient()) };
    let bends = match sizes {
        Some(Sizes::Angle(_)) => has(MX) || has(MY) || has(MW) || has(MX_SWAY) || has(MY_SWAY),
        None | Some(Sizes::Box(_) | Sizes::Pipe { .. } | Sizes::Bar { .. }) => false,
        Some(_) => has(MX) || has(MX_SWAY),
    };
    if bends && fields.get("Lb").is_none() {
        keys.missing(
            "Lb",
            "bending",
            "give the unbraced length of the compression flange; \"0 m\" is continuous bracing",
        );
    }
    let its = keys.only("its", "an I-section", |sizes| matches!(sizes, Sizes::I(_)));
    let approximate_its = its.and_then(|its| its.choice(&[("9.8a", false), ("9.8b", true)])).unwrap_or(false);
    let shear_span =
        keys.only("Lv", "a round tube", |sizes| matches!(sizes, Sizes::Pipe { .. })).and_then(|it| it.positive(MM));
    let (axes, interaction) = (keys.axes(has(MW) || has(MZ)), keys.interaction(is_beam));
    Some(RolledMember {
        section: section?,
        sizes: sizes?,
        steel: steel?,
        wall,
        published,
        derivation,
        length,
        column,
        connectors,
        lacing,
        truss,
        holes,
        ends,
        unbraced,
        gradient,
        approximate_its,
        axes,
        shear_span,
        stiffeners,
        interaction,
        first_order,
        beam,
        loads,
    })
}
