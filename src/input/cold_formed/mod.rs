//! A cold-formed member, and the choices that a project can make for a whole catalog of them.

mod holes;
mod idle;
pub mod shapes;

use super::fields::{Fields, Given};
use super::loads::{self, AXIAL, Component, Loads, MX, MY};
use super::member::{self, COMPONENTS, ColumnLengths};
use super::rolled;
use super::shape::Section;
use crate::calc::record::Domain;
use crate::calc::unit::{KN, KN_M, MM, MM2, MPA, N, NONE};
use crate::calc::{Method, PerMethod};
use crate::codes::aisi_s100::crippling::{Bearing, Case};
use crate::codes::aisi_s100::holes::HoleRow;
use crate::codes::aisi_s100::sheeting::Sheeting;
use crate::codes::aisi_s100::{Design, Known};
use crate::codes::cythye::members::DESIGN_WALL;
use crate::codes::steel::Steel;
use crate::codes::withdrawn::Withdrawn;
use crate::section::channel::Family;
use crate::section::properties::Published;
use crate::section::rolled::{Sizes, Wall};
use crate::section::{Convention, Shape};
use crate::words::w;

/// A concentrated force or a reaction on the web.
pub const REACTION: Component = Component::signed("reaction", "R", w::CONCENTRATED_FORCE, KN);
/// The uniform load on a back-to-back beam, which its connectors carry.
pub const LINE_LOAD: Component = Component::signed("line_load", "q", w::UNIFORM_LOAD, KN_M);

#[derive(Clone, Debug)]
pub struct ColdFormedMember {
    pub section: Section,
    pub steel: Steel,
    pub options: ColdFormed,
    pub withdrawn: Option<Withdrawn>,
    pub wall: Wall,
    pub given: Givens,
    pub column: Option<ColumnLengths>,
    pub beam: BeamBracing,
    /// The spacing of transverse web stiffeners.
    pub stiffeners: Option<f64>,
    /// At a connection, for rupture.
    pub net_area: Option<f64>,
    pub service_stress: Option<f64>,
    pub bearing: Option<Bearing>,
    pub sheeting: Option<Sheeting>,
    pub pair: Option<BackToBack>,
    /// Cmx and Cmy, if the forces are first-order ones.
    pub first_order: Option<[f64; 2]>,
    pub compare_variants: bool,
    pub loads: Option<Loads>,
}

/// Values that replace computed ones.
#[derive(Clone, Debug, Default)]
pub struct Givens {
    pub gross: Published,
    pub net: Published,
    pub known: Vec<(&'static str, f64)>,
}

/// Lengths in mm; zero is continuous bracing.
#[derive(Clone, Copy, Debug, Default)]
pub struct BeamBracing {
    pub length: Option<f64>,
    /// Where they differ from `length`: for negative Mx, for My, and against twist.
    pub bottom: Option<f64>,
    pub about_y: Option<f64>,
    pub twist: Option<f64>,
    pub cb: Option<f64>,
    pub ctf: Option<f64>,
    pub beta: Option<f64>,
    pub end_ratio: Option<f64>,
}

#[derive(Clone, Copy, Debug)]
pub struct BackToBack {
    pub spacing: f64,
    pub beam: Option<BeamConnectors>,
}

#[derive(Clone, Copy, Debug)]
pub struct BeamConnectors {
    pub span: f64,
    pub gauge: f64,
    /// The available tension of one connector.
    pub tension: PerMethod<f64>,
}

#[derive(Clone, Debug, Default)]
pub struct ColdFormed {
    pub design: Option<Design>,
    pub convention: Option<Convention>,
    pub k_phi: Option<f64>,
    pub restraint_spacing: Option<f64>,
    pub holes: Vec<HoleRow>,
    pub cold_work: bool,
    pub inelastic_reserve: bool,
}

impl ColdFormed {
    /// Replaces what `fields` gives.
    pub fn update(&mut self, fields: &Fields) {
        let designs = [("effective-width", Design::EffectiveWidth), ("direct-strength", Design::DirectStrength)];
        self.design = fields.choice("method", &designs).or(self.design);
        self.convention = fields.choice("convention", &Convention::NAMES).or(self.convention);
        self.k_phi = fields.not_negative("kphi", N).or(self.k_phi);
        self.restraint_spacing = fields.positive("Lm", MM).or(self.restraint_spacing);
        self.holes = fields.get("holes").and_then(holes::read).unwrap_or(std::mem::take(&mut self.holes));
        self.cold_work = fields.flag("cold_work").unwrap_or(self.cold_work);
        self.inelastic_reserve = fields.flag("inelastic_reserve").unwrap_or(self.inelastic_reserve);
    }

    /// Effective widths where they cover the shape, unless the user chose.
    pub fn design_of(&self, shape: &Shape) -> Design {
        let is_covered =
            !matches!(shape, Shape::Folded(outline) if outline.family != crate::section::folded::Family::Box);
        self.design.unwrap_or(if is_covered { Design::EffectiveWidth } else { Design::DirectStrength })
    }

    /// Direct Strength takes the round corners of its strip model, unless the user chose.
    pub fn convention_of(&self, shape: &Shape) -> Convention {
        self.convention.unwrap_or(if self.design_of(shape) == Design::DirectStrength {
            Convention::Round
        } else {
            Convention::Manual
        })
    }
}

/// The rest of a member's keys. `section` and `steel` are `None` if they were at fault, so that other faults are still found.
pub fn read(
    fields: &Fields,
    section: Option<Section>,
    steel: Option<Steel>,
    mut options: ColdFormed,
    withdrawn: Option<Withdrawn>,
) -> Option<ColdFormedMember> {
    options.update(fields);
    section.iter().for_each(|section| idle::report(fields, &section.shape, withdrawn.is_some()));
    // A hollow section's grade is that of the finished product, with its cold work.
    options.cold_work &= !section.as_ref().is_some_and(|section| matches!(section.shape, Shape::Rolled(_)));
    let loads = loads::read(fields, &[&COMPONENTS[..], &[REACTION, LINE_LOAD]].concat());
    let has = |component: Component| loads.as_ref().is_some_and(|loads| loads.has(component));
    let missing = |key: &str, why: &str| fields.log.error(fields.place.fault(format!("`{key}` is missing, and {why}")));

    let (beam, sheeting) = (beam(fields, &options), fields.table("sheeting").and_then(|table| sheeting(&table)));
    let is_pipe = section.as_ref().is_some_and(|section| matches!(section.shape, Shape::Rolled(Sizes::Pipe { .. })));
    let is_unbraced = fields.get("Lb").is_none() && withdrawn.is_none() && !is_pipe;
    if is_unbraced && ((has(MX) && fields.get("sheeting").is_none()) || (has(MY) && fields.get("Lby").is_none())) {
        missing("Lb", "bending needs it; \"0 m\" is continuous bracing");
    }
    if has(REACTION) && fields.get("bearing").is_none() {
        missing("bearing", "a reaction needs it, as in bearing = { length = \"100 mm\", case = \"EOF\" }");
    }
    let pair = fields
        .table("back_to_back")
        .and_then(|table| back_to_back(&table, [MX, LINE_LOAD, REACTION].into_iter().any(has)));
    match (fields.get("back_to_back"), &section) {
        (Some(given), Some(Section { shape, .. })) if !matches!(shape, Shape::Channel(sizes) if sizes.family == Family::C && sizes.has_equal_flanges()) =>
        {
            fields.log.error(given.fault("needs a C section with equal flanges"));
        }
        (Some(_), _) if has(MX) && !has(LINE_LOAD) && !has(REACTION) => {
            missing("line_load", "the connectors of a back-to-back beam need it, or a `reaction`")
        }
        (Some(_), _) if has(LINE_LOAD) && !has(MX) => {
            missing("Mx", "a `line_load` loads only the connectors; give the moment and the shear that it causes")
        }
        (None, _) if has(LINE_LOAD) => {
            missing("back_to_back", "only its connectors take a `line_load`; give Mx and Vy instead")
        }
        _ => {}
    }
    let is_first_order = fields.choice("analysis", &[("second-order", false), ("first-order", true)]).unwrap_or(false);
    let gradients = ["Cmx", "Cmy"].map(|key| fields.get(key).and_then(|given| within(given, 0.2..=1.0)).unwrap_or(1.0));
    for given in ["Cmx", "Cmy"].into_iter().filter_map(|key| fields.get(key)).filter(|_| !is_first_order) {
        fields.log.error(given.fault("amplifies first-order moments, and needs analysis = \"first-order\""));
    }
    let known = fields.table("given").map(|table| {
        Known::KEYS.iter().filter_map(|(key, _, unit, _)| Some((*key, table.positive(key, *unit)?))).collect()
    });
    let net = fields.table("net").map(|table| {
        Published::KEYS
            .iter()
            .filter(|(key, ..)| !["ix", "iy", "Wex", "Wey"].contains(key))
            .filter_map(|&(key, unit, domain)| Some((key, table.get(key)?.amount(unit, domain)?)))
            .collect()
    });
    if let Some(given) = fields.get("net").filter(|_| options.holes.is_empty()) {
        fields.log.error(given.fault("describes the section through its holes, but there are no `holes`"));
    }
    let given = Givens {
        gross: member::published(fields, &Published::KEYS),
        net: Published(net.unwrap_or_default()),
        known: known.unwrap_or_default(),
    };
    let (wall, stiffeners, net_area) =
        (rolled::wall(fields), fields.positive("stiffener_spacing", MM), fields.positive("An", MM2));
    let (service_stress, compare_variants) =
        (fields.positive("service_stress", MPA), fields.flag("compare_variants").unwrap_or(false));
    let bearing = fields.table("bearing").and_then(|table| bearing(&table));
    let column = member::column(fields, loads.as_ref().is_some_and(|loads| loads.may_be_positive(AXIAL)));
    Some(ColdFormedMember {
        section: section?,
        steel: steel?,
        options,
        withdrawn,
        wall: wall.unwrap_or(DESIGN_WALL),
        given,
        column,
        beam,
        stiffeners,
        net_area,
        service_stress,
        bearing,
        sheeting,
        pair,
        first_order: is_first_order.then_some(gradients),
        compare_variants,
        loads,
    })
}

fn within(given: Given, range: std::ops::RangeInclusive<f64>) -> Option<f64> {
    let value = given.amount(NONE, Domain::Any)?;
    if range.contains(&value) {
        Some(value)
    } else {
        given.refuse(format!("must lie between {} and {}", range.start(), range.end()))
    }
}

fn beam(fields: &Fields, options: &ColdFormed) -> BeamBracing {
    let [length, bottom, about_y, twist] = ["Lb", "Lb_bottom", "Lby", "Lbt"].map(|key| fields.not_negative(key, MM));
    let factor = |key: &'static str, range| within(fields.get(key)?, range);
    if let Some(given) =
        fields.get("end_moment_ratio").filter(|_| options.restraint_spacing.is_none() || fields.get("beta").is_some())
    {
        fields.log.error(given.fault("gives β together with `Lm`; it needs that, and cannot stand beside `beta`"));
    }
    BeamBracing {
        length,
        bottom,
        about_y,
        twist,
        cb: factor("Cb", 0.5..=5.0),
        ctf: factor("CTF", 0.2..=1.0),
        beta: factor("beta", 1.0..=1.3),
        end_ratio: factor("end_moment_ratio", -1.0..=1.0),
    }
}

fn bearing(fields: &Fields) -> Option<Bearing> {
    let (length, case) = (
        fields.need("length").and_then(|it| it.positive(MM)),
        fields.need("case").and_then(|it| it.choice(&Case::NAMES)),
    );
    let [overhang, hole_distance] = ["overhang", "hole_distance"].map(|key| fields.not_negative(key, MM));
    Some(Bearing {
        fastened: fields.flag("fastened").unwrap_or(false),
        length: length?,
        case: case?,
        overhang,
        hole_distance,
    })
}

fn sheeting(fields: &Fields) -> Option<Sheeting> {
    let (span, continuous) =
        (fields.need("span").and_then(|span| span.positive(MM)), fields.flag("continuous").unwrap_or(false));
    Some(Sheeting {
        insulation: fields.not_negative("insulation", MM),
        fastener: fields.positive("fastener", MM),
        span: span?,
        continuous,
    })
}

fn back_to_back(fields: &Fields, is_loaded: bool) -> Option<BackToBack> {
    let spacing = fields.need("spacing").and_then(|spacing| spacing.positive(MM));
    let is_beam = is_loaded || ["span", "gauge", "tension"].into_iter().any(|key| fields.get(key).is_some());
    let for_beam = |key: &'static str| if is_beam { fields.need(key) } else { fields.get(key) };
    let [span, gauge] = ["span", "gauge"].map(|key| for_beam(key)?.positive(MM));
    let tension = for_beam("tension")
        .and_then(Given::table)
        .map(|table| PerMethod::new(|method: Method| table.need(method.pick("YDKT", "GKT"))?.positive(KN)));
    let beam = || {
        Some(BeamConnectors {
            span: span?,
            gauge: gauge?,
            tension: PerMethod { ydkt: tension?.ydkt?, gkt: tension?.gkt? },
        })
    };
    Some(BackToBack { spacing: spacing?, beam: beam() })
}
