//! The loads of a check: by case, or already combined.

use super::fields::{Fields, Given};
use crate::calc::record::Domain;
use crate::calc::unit::{self, Unit};
use crate::calc::{Method, PerMethod};
use crate::codes::cythye::combinations::Case;
use crate::words::{Word, w};

/// One kind of force that a check takes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Component {
    pub key: &'static str,
    pub symbol: &'static str,
    pub name: &'static Word,
    pub unit: Unit,
    /// For a force whose two senses have their own names: the key, symbol and name of the negative one.
    pub opposite: Option<(&'static str, &'static str, &'static Word)>,
}

impl Component {
    pub const fn signed(key: &'static str, symbol: &'static str, name: &'static Word, unit: Unit) -> Component {
        Component { key, symbol, name, unit, opposite: None }
    }
}

/// Compression is positive.
pub const AXIAL: Component = Component {
    opposite: Some(("tension", "T", w::TENSILE_FORCE)),
    ..Component::signed("compression", "P", w::COMPRESSIVE_FORCE, unit::KN)
};
pub const MX: Component = Component::signed("Mx", "M_x", w::MOMENT_X, unit::KNM);
pub const MY: Component = Component::signed("My", "M_y", w::MOMENT_Y, unit::KNM);
pub const VY: Component = Component::signed("Vy", "V_y", w::SHEAR_FORCE_Y, unit::KN);
pub const VX: Component = Component::signed("Vx", "V_x", w::SHEAR_FORCE_X, unit::KN);
pub const TORQUE: Component = Component::signed("torsion", "M_z", w::TORQUE, unit::KNM);

/// The components that are given, in N and mm.
pub type Forces = Vec<(Component, f64)>;

#[derive(Clone, Debug, PartialEq)]
pub enum Loads {
    ByCase {
        cases: Vec<(Case, Forces)>,
        reversible: Vec<Case>,
    },
    /// Each combination may have a name.
    Combined(PerMethod<Vec<(Option<String>, Forces)>>),
}

impl Loads {
    pub fn all(&self) -> impl Iterator<Item = &(Component, f64)> {
        let sets: Vec<&Forces> = match self {
            Loads::ByCase { cases, .. } => cases.iter().map(|(_, forces)| forces).collect(),
            Loads::Combined(sets) => sets.ydkt.iter().chain(&sets.gkt).map(|(_, forces)| forces).collect(),
        };
        sets.into_iter().flatten()
    }

    pub fn has(&self, component: Component) -> bool {
        self.all().any(|(given, value)| *given == component && *value != 0.0)
    }

    /// Whether any combination can make `component` positive.
    pub fn may_be_positive(&self, component: Component) -> bool {
        let reversed = matches!(self, Loads::ByCase { cases, reversible } if cases.iter().any(|(case, forces)| {
            reversible.contains(case) && forces.iter().any(|(given, value)| *given == component && *value != 0.0)
        }));
        reversed || self.all().any(|(given, value)| *given == component && *value > 0.0)
    }
}

/// Reads the `loads` table of a check that takes `components`. `None` if there is none or it is empty.
pub fn read(check: &Fields, components: &[Component]) -> Option<Loads> {
    let fields = check.table("loads")?;
    let by_case = |case: Case| Some((case, forces(&fields.table(case.key())?, components)));
    let cases: Vec<(Case, Forces)> = Case::ALL.into_iter().filter_map(by_case).collect();
    let combination = |given: Given| given.table().map(|set| (set.text("name"), forces(&set, components)));
    let combined = PerMethod::new(|method: Method| {
        let given = method.pick(("YDKT", "LRFD"), ("GKT", "ASD"));
        fields.either(given.0, given.1).and_then(|sets| sets.list(combination)).unwrap_or_default()
    });
    let names = Case::ALL.map(|case| (case.key(), case));
    let listed =
        fields.get("reversible").map(|list| list.items().iter().filter_map(|case| case.choice(&names)).collect());

    match (cases.is_empty(), combined.ydkt.is_empty() && combined.gkt.is_empty()) {
        (true, true) => None,
        (false, true) => Some(Loads::ByCase { cases, reversible: listed.unwrap_or(vec![Case::E]) }),
        (true, false) if listed.is_none() => Some(Loads::Combined(combined)),
        _ => check.log.refuse(fields.place.fault("loads are given both by case and combined; give them one way")),
    }
}

fn forces(fields: &Fields, components: &[Component]) -> Forces {
    let read = |component: &Component| {
        let given = fields.get(component.key);
        let value = match (given, component.opposite.map(|(key, ..)| fields.get(key))) {
            (given, None) => given?.amount(component.unit, Domain::Any),
            (Some(_), Some(Some(opposite))) => opposite.refuse(format!("cannot act together with `{}`", component.key)),
            (None, Some(opposite)) => opposite?.not_negative(component.unit).map(|value| -value),
            (Some(given), Some(None)) => given.not_negative(component.unit),
        };
        Some((*component, value?))
    };
    components.iter().filter_map(read).collect()
}
