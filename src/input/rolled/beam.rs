//! A member given as spans with their loads and braces.

use super::Stiffeners;
use crate::analysis::beam::Support;
use crate::calc::unit::{KN, KN_M, MM, NONE};
use crate::input::fields::{Fields, Given};
use crate::input::loads::{AXIAL, Component, Loads};
use crate::words::w;

/// More would be a structure, not a member.
const MOST_SPANS: usize = 30;

/// Each kind of load, the key that places it, and whether it acts along x.
const LOADS: [(Component, &str, bool); 8] = [
    (Component::signed("w", "w", w::ROLLED_LINE_LOAD, KN_M), "w_over", false),
    (Component::signed("w2", "w_2", w::ROLLED_LINE_LOAD, KN_M), "w2_over", false),
    (Component::signed("w3", "w_3", w::ROLLED_LINE_LOAD, KN_M), "w3_over", false),
    (Component::signed("F", "F", w::ROLLED_POINT_LOAD, KN), "F_at", false),
    (Component::signed("F2", "F_2", w::ROLLED_POINT_LOAD, KN), "F2_at", false),
    (Component::signed("F3", "F_3", w::ROLLED_POINT_LOAD, KN), "F3_at", false),
    (Component::signed("wx", "w_x", w::ROLLED_LINE_LOAD, KN_M), "wx_over", true),
    (Component::signed("Fx", "F_x", w::ROLLED_POINT_LOAD, KN), "Fx_at", true),
];

pub(super) fn components() -> impl Iterator<Item = Component> {
    LOADS.into_iter().map(|(component, ..)| component).chain([AXIAL])
}

/// Places are in mm from the left end.
#[derive(Clone, Debug)]
pub struct Beam {
    pub length: f64,
    pub supports: Vec<Support>,
    /// Points held against twist and sideways movement, besides the supports.
    pub braces: Vec<f64>,
    /// Whether the top and the bottom flange are held all along.
    pub held: [bool; 2],
    pub placed: Vec<Placed>,
    /// Of the loads along y, from the shear centre.
    pub eccentricity: Option<f64>,
    /// The n of L/n for the total and the variable load of a span, and for a cantilever.
    pub deflection_limits: Option<[f64; 3]>,
}

#[derive(Clone, Debug)]
pub struct Placed {
    pub component: Component,
    pub along_x: bool,
    pub extent: Extent,
}

#[derive(Clone, Debug)]
pub enum Extent {
    Over(f64, f64),
    At(Vec<f64>),
}

pub(super) fn read(table: &Fields, loads: Option<&Loads>, stiffeners: Option<&Stiffeners>) -> Option<Beam> {
    let Some((length, supports)) = layout(table) else { return table.abandon() };
    let outside = || format!("lies beyond the beam's length of {length} mm");
    // A place that rounding has put beside an end or a support is that place.
    let place = |given: Given| match given.not_negative(MM)? {
        at if at > length + 0.5 => given.refuse(outside()),
        at => {
            Some(supports.iter().map(|it| it.at).chain([length]).find(|known| (known - at).abs() <= 0.5).unwrap_or(at))
        }
    };
    if stiffeners.is_some_and(|found| found.places.iter().any(|at| *at > length + 0.5)) {
        table.log.error(table.place.fault(format!("a stiffener {}", outside())));
    }
    let braces = table.get("braces").map_or(Some(Vec::new()), |given| given.list(place));
    let flanges = [("none", [false; 2]), ("top", [true, false]), ("bottom", [false, true]), ("both", [true; 2])];
    let held = table.choice("continuous_bracing", &flanges).unwrap_or_default();

    let mut placed = Vec::new();
    for (component, key, along_x) in LOADS {
        let given = table.get(key);
        if !loads.is_some_and(|loads| loads.has(component)) {
            continue;
        }
        let extent = match given {
            None if component.unit == KN_M => Some(Extent::Over(0.0, length)),
            Some(given) if component.unit == KN_M => given.list(place).and_then(|ends| match ends[..] {
                [from, to] if from < to => Some(Extent::Over(from, to)),
                _ => given.refuse("must list where the load starts and where it ends"),
            }),
            _ => table.need(key).and_then(|given| given.list(place)).map(Extent::At),
        };
        placed.push(extent.map(|extent| Placed { component, along_x, extent }));
    }
    if placed.is_empty() {
        table.log.error(table.place.fault("the beam has no load across it").hint("give `w` or `F` among the loads"));
    }
    let eccentricity = table.not_negative("eccentricity", MM).filter(|arm| *arm > 0.0);
    let deflection_limits = match table.get("deflection") {
        Some(given) if !given.is_table() && given.flag() == Some(false) => None,
        given => {
            let own = given.filter(|given| given.is_table()).and_then(Given::table);
            let limits = [("total", 300.0), ("variable", 360.0), ("cantilever", 150.0)];
            Some(limits.map(|(key, usual)| own.as_ref().and_then(|own| own.positive(key, NONE)).unwrap_or(usual)))
        }
    };
    let placed = placed.into_iter().collect::<Option<_>>()?;
    Some(Beam { length, supports, braces: braces?, held, placed, eccentricity, deflection_limits })
}

/// The whole length, and the supports.
fn layout(table: &Fields) -> Option<(f64, Vec<Support>)> {
    let given = table.either("span", "spans").or_else(|| table.need("span"))?;
    let spans = given.list(|span| span.positive(MM))?;
    if spans.len() > MOST_SPANS {
        return given.refuse(format!("lists more than {MOST_SPANS} spans"));
    }
    let kinds = [("pinned", Some(false)), ("fixed", Some(true)), ("free", None)];
    let [left, right] = ["left", "right"].map(|key| table.get(key).map_or(Some(Some(false)), |end| end.choice(&kinds)));
    let (mut at, mut supports) = (0.0, Vec::from_iter(left?.map(|clamped| Support { at: 0.0, clamped })));
    for (index, span) in spans.iter().enumerate() {
        at += span;
        supports
            .extend(if index + 1 < spans.len() { Some(false) } else { right? }.map(|clamped| Support { at, clamped }));
    }
    if supports.len() < 2 && !supports.iter().any(|support| support.clamped) {
        return table
            .log
            .refuse(table.place.fault("the beam is a mechanism").hint("it needs two supports, or a fixed end"));
    }
    Some((at, supports))
}
