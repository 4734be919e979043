//! The keys that refine compression, bending, shear and their interaction.

use super::Keys;
use crate::calc::record::Domain;
use crate::calc::unit::{DEG, KN, KNM, MM, MPA, NONE};
use crate::codes::cythye::members::built_up::{Connectors, Lacing};
use crate::codes::cythye::members::compression::Truss;
use crate::codes::cythye::members::flexure::angle::Restraint;
use crate::codes::cythye::members::stiffeners::Plates;
use crate::input::fields::{Fields, Given};
use crate::section::rolled::Sizes;

/// The greatest value of equation 9.1.
const GREATEST_CB: f64 = 5.0;

#[derive(Clone, Copy, Debug)]
pub enum Gradient {
    Factor(f64),
    /// The greatest moment and those at the quarter points.
    Moments([f64; 4]),
}

/// The axes that a single angle bends about.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Axes {
    Geometric(Restraint),
    Principal,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Interaction {
    /// 11.1, or 11.2 for a single angle.
    #[default]
    Usual,
    /// 11.1.3.
    Separate,
    /// 11.2.
    Stresses,
}

#[derive(Clone, Copy, Debug)]
pub struct FirstOrder {
    /// Cm about x and y.
    pub gradients: [f64; 2],
    /// Whether EI is reduced as for direct analysis.
    pub is_direct: bool,
    /// For the sway that bends the member about x and y.
    pub sway: [Option<Storey>; 2],
}

/// A storey's drift under a shear, from a first-order analysis.
#[derive(Clone, Copy, Debug)]
pub struct Storey {
    pub shear: f64,
    pub drift: f64,
    pub height: f64,
    /// RM.
    pub reduction: f64,
}

#[derive(Clone, Debug)]
pub struct Stiffeners {
    pub plates: Plates,
    /// Of the panel that is checked; a beam gives `places` instead.
    pub spacing: Option<f64>,
    pub places: Vec<f64>,
    pub tension_field: bool,
    /// Whether the pair under the concentrated force is at the member's end.
    pub at_end: bool,
}

fn at_most(given: Given, limit: f64) -> Option<f64> {
    let value = given.positive(NONE)?;
    if value <= limit { Some(value) } else { given.refuse(format!("cannot exceed {limit}")) }
}

pub(super) fn length(fields: &Fields, key: &'static str) -> Option<f64> {
    fields.need(key)?.positive(MM)
}

impl Keys<'_> {
    pub(super) fn gradient(&self) -> Option<Gradient> {
        let (factor, moments) = (self.fields.get("Cb"), self.fields.get("Cb_moments"));
        let Some(given) = moments else { return at_most(factor?, GREATEST_CB).map(Gradient::Factor) };
        if factor.is_some() {
            return given.refuse("and `Cb` are both given; give only one of them");
        }
        let sizes = given.list(|moment| moment.amount(KNM, Domain::Any).map(f64::abs))?;
        match <[f64; 4]>::try_from(sizes) {
            Ok(all) if all[0] > 0.0 && all.iter().all(|moment| *moment <= all[0]) => Some(Gradient::Moments(all)),
            _ => given.refuse(
                "must list four moments: the greatest, then those at the quarter, middle and three-quarter points",
            ),
        }
    }

    pub(super) fn axes(&self, has_principal_moments: bool) -> Option<Axes> {
        let Some(given) = self.only("axes", "a single angle", |sizes| matches!(sizes, Sizes::Angle(_))) else {
            return has_principal_moments.then_some(Axes::Principal);
        };
        let axes = given.choice(&[
            ("principal", Axes::Principal),
            ("geometric", Axes::Geometric(Restraint::AtEnds)),
            ("geometric-restrained", Axes::Geometric(Restraint::AtPeakMoment)),
        ])?;
        if has_principal_moments && axes != Axes::Principal {
            given.refuse("must be `principal` for Mw and Mz")
        } else {
            Some(axes)
        }
    }

    pub(super) fn interaction(&self, is_beam: bool) -> Interaction {
        let names = [("11.1", Interaction::Usual), ("11.2", Interaction::Stresses), ("11.1.3", Interaction::Separate)];
        self.fields.choice("interaction", &names[..if is_beam { 2 } else { 3 }]).unwrap_or_default()
    }

    /// The moments of a beam are first-order ones.
    pub(super) fn first_order(&self, is_beam: bool) -> Option<FirstOrder> {
        let fields = self.fields;
        let names = [("first-order", true), ("second-order", false)];
        if !fields.choice("analysis", &names[..if is_beam { 1 } else { 2 }]).unwrap_or(is_beam) {
            for given in ["Cmx", "Cmy", "stability", "sway_x", "sway_y"].into_iter().filter_map(|key| fields.get(key)) {
                fields.log.error(given.fault("needs analysis = \"first-order\""));
            }
            return None;
        }
        let storey = |key: &'static str| {
            let table = if is_beam { None } else { fields.table(key) }?;
            let (drift, height) = (length(&table, "drift"), length(&table, "height"));
            let reduction = table.get("RM").and_then(|given| at_most(given, 1.0)).unwrap_or(0.85);
            Some(Storey { shear: table.need("shear")?.positive(KN)?, drift: drift?, height: height?, reduction })
        };
        Some(FirstOrder {
            gradients: ["Cmx", "Cmy"].map(|key| fields.get(key).and_then(|given| at_most(given, 1.0)).unwrap_or(1.0)),
            is_direct: fields.choice("stability", &[("effective-length", false), ("direct", true)]).unwrap_or(false),
            sway: ["sway_x", "sway_y"].map(storey),
        })
    }

    pub(super) fn truss(&self) -> Option<Truss> {
        let given = self.only("truss", "a single angle", |sizes| matches!(sizes, Sizes::Angle(_)))?;
        let is_unequal = matches!(self.sizes, Some(Sizes::Angle(angle)) if angle.long != angle.short);
        let leg = if is_unequal { self.fields.need("connected_leg") } else { self.fields.get("connected_leg") };
        let by_long_leg = leg.and_then(|leg| leg.choice(&[("long", true), ("short", false)])).unwrap_or(true);
        Some(Truss { is_planar: given.choice(&[("planar", true), ("space", false)]).unwrap_or(true), by_long_leg })
    }

    pub(super) fn built_up(&self, is_column: bool) -> (Option<Connectors>, Option<Lacing>) {
        let is_pair = |sizes: &Sizes| matches!(sizes, Sizes::DoubleAngle { .. } | Sizes::DoubleChannel { .. });
        let table = |key: &'static str| self.only(key, "a pair of angles or channels", is_pair)?.table();
        if is_column && self.sizes.as_ref().is_some_and(is_pair) && self.fields.get("connectors").is_none() {
            self.missing(
                "connectors",
                "a pair in compression",
                "as in connectors = { spacing = \"1 m\", kind = \"welded\" }",
            );
        }
        let connectors = table("connectors").and_then(|table| {
            let kinds = [("welded", false), ("pretensioned", false), ("snug-tight", true)];
            let can_slip = table.need("kind").and_then(|kind| kind.choice(&kinds));
            Some(Connectors { spacing: length(&table, "spacing")?, can_slip: can_slip?, member_length: None })
        });
        let lacing = table("lacing").and_then(|table| {
            let is_double = table.choice("kind", &[("single", false), ("double", true)]).unwrap_or(false);
            let [width, thickness, length] = ["width", "thickness", "length"].map(|key| length(&table, key));
            let given = table.need("angle")?;
            let angle = given.positive(DEG)?;
            if angle >= std::f64::consts::FRAC_PI_2 {
                return given.refuse("must be less than 90 deg");
            }
            Some(Lacing { is_double, width: width?, thickness: thickness?, length: length?, angle })
        });
        (connectors, lacing)
    }

    pub(super) fn stiffeners(&self, is_beam: bool) -> Option<Stiffeners> {
        let has_web = |sizes: &Sizes| matches!(sizes, Sizes::I(_) | Sizes::Channel(_));
        let table = self.only("stiffeners", "an I-section or a channel", has_web)?.table()?;
        let (width, thickness) = (length(&table, "width"), length(&table, "thickness"));
        let is_pair = table.choice("plates", &[("1", false), ("2", true)]).unwrap_or(true);
        let (yield_stress, contact) = (table.positive("Fy", MPA), table.positive("contact", MM));
        let (tension_field, at_end) =
            (table.flag("tension_field").unwrap_or(false), table.flag("at_end").unwrap_or(false));
        let (spacing, places) = match is_beam {
            true => (None, table.need("at")?.list(|place| place.not_negative(MM))?),
            false if tension_field => (Some(length(&table, "spacing")?), Vec::new()),
            false => (table.positive("spacing", MM), Vec::new()),
        };
        let plates = Plates { width: width?, thickness: thickness?, is_pair, yield_stress, contact };
        Some(Stiffeners { plates, spacing, places, tension_field, at_end })
    }
}
