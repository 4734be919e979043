//! `kind = "amplification"`, `"effective-length"`, `"bracing"` and `"deflection"`.

use super::Input;
use super::values::{count, factor, need, optional_list, signed};
use crate::calc::record::Domain;
use crate::calc::unit::{KN, KN_M, KNM, MM, MM2, MM4, NONE};
use crate::calc::{Method, PerMethod};
use crate::codes::cythye::combinations::Case;
use crate::codes::cythye::stability::approximate::{self, Amplification, Column, FirstOrder};
use crate::codes::cythye::stability::bracing::{Bracing, Diagonal, KN_MM, Support};
use crate::codes::cythye::stability::direct::STIFFNESS_FACTOR;
use crate::codes::cythye::stability::effective_length::{EffectiveLength, Joint, Restraint, Storey};
use crate::codes::cythye::stability::serviceability::Beam;
use crate::input::fields::{Fields, Given};
use crate::input::loads::{self, AXIAL, MX};
use crate::input::steel;
use crate::input::tree::Value;

/// A number from `least` to 1.
fn share(given: Given, least: f64) -> Option<f64> {
    let value = given.amount(NONE, Domain::Any)?;
    if (least..=1.0).contains(&value) { Some(value) } else { given.refuse(format!("must be from {least} to 1")) }
}

pub fn amplification(fields: &Fields) -> Option<Input> {
    let (member, storey) = (fields.table("member"), fields.table("storey"));
    if member.is_none() && storey.is_none() {
        fields.log.error(fields.place.fault("`member` or `storey` is needed: the first gives B1, the second B2"));
    }
    let sways = storey.is_some();
    let member = member.and_then(|member| {
        let (inertia, length) = (need(&member, "I", MM4), need(&member, "L", MM));
        let stiffness_factor =
            member.get("stiffness_factor").map_or(Some(STIFFNESS_FACTOR), |given| share(given, 0.01));
        let end_moments = member.get("M1_over_M2").and_then(|given| share(given, -1.0));
        Some(Column { inertia: inertia?, length: length?, stiffness_factor: stiffness_factor?, end_moments })
    });
    let storey = storey.and_then(|storey| {
        let (shear, [height, drift]) = (need(&storey, "H", KN), ["L", "drift"].map(|key| need(&storey, key, MM)));
        let frame_share = storey.get("moment_frame_share").map_or(Some(1.0), |given| share(given, 0.0));
        Some(approximate::Storey { shear: shear?, height: height?, drift: drift?, frame_share: frame_share? })
    });
    let loads = fields.need("loads")?.table()?;
    let forces = PerMethod::new(|method: Method| {
        let set = loads.either(method.pick("YDKT", "GKT"), method.pick("LRFD", "ASD"))?.table()?;
        let pair = |held: &'static str, swaying: &'static str, like| {
            let swaying = if sways { set.not_negative(swaying, like) } else { None };
            Some([set.need(held)?.not_negative(like)?, swaying.unwrap_or(0.0)])
        };
        let (axial, moment) = (pair("Pnt", "Plt", KN), pair("Mnt", "Mlt", KNM));
        Some(FirstOrder {
            storey_load: if sways { need(&set, "Pstorey", KN)? } else { 0.0 },
            axial: axial?,
            moment: moment?,
        })
    });
    if loads.get("YDKT").or(loads.get("GKT")).or(loads.get("LRFD")).or(loads.get("ASD")).is_none() {
        fields.log.error(loads.place.fault("`loads` needs the forces of `YDKT`, `GKT` or both"));
    }
    Some(Input::Amplification(Amplification { member, storey, forces }))
}

pub fn effective_length(fields: &Fields) -> Option<Input> {
    let length = need(fields, "L", MM);
    let restraint = match fields.get("storey") {
        Some(given) => storey(given).map(Restraint::Storey),
        None => {
            let (sway, [a, b]) =
                (fields.need("sway").and_then(Given::flag), ["GA", "GB"].map(|key| joint(fields.need(key)?)));
            Some(Restraint::Chart { sway: sway?, ends: [a?, b?] })
        }
    };
    Some(Input::EffectiveLength(EffectiveLength { length: length?, restraint: restraint? }))
}

fn storey(given: Given) -> Option<Storey> {
    let fields = given.table()?;
    let (inertia, drift) = (need(&fields, "I", MM4), need(&fields, "drift", MM));
    let [load, all, shear, total] = ["P", "Pstorey", "H", "Hstorey"].map(|key| need(&fields, key, KN));
    let leaning_load = fields.need("Pleaning")?.not_negative(KN)?;
    if load? + leaning_load > all? * (1.0 + 1e-9) {
        return given.refuse("has more load on this column and the leaning ones than on the whole storey");
    }
    Some(Storey { inertia: inertia?, load: [load?, all?], shear: [shear?, total?], leaning_load, drift: drift? })
}

fn joint(given: Given) -> Option<Joint> {
    let member = |given: Given| {
        let member = given.table()?;
        let (inertia, length) = (need(&member, "I", MM4), need(&member, "L", MM));
        Some([inertia?, length?])
    };
    match &given.node.value {
        Value::Text(_) => given.choice(&[("pinned", 10.0), ("fixed", 1.0)]).map(Joint::Ratio),
        Value::Table(_) => {
            let fields = given.table()?;
            let [columns, beams] = ["columns", "beams"].map(|key| fields.need(key)?.list(member));
            Some(Joint::Members { columns: columns?, beams: beams? })
        }
        _ => given.not_negative(NONE).map(Joint::Ratio),
    }
}

pub fn bracing(fields: &Fields) -> Option<Input> {
    let panel = fields.need("bracing").and_then(|given| given.choice(&[("panel", true), ("point", false)]));
    let (spacing, members) = (need(fields, "Lbr", MM), factor(fields, "members", 1.0));
    let loads = fields.need("loads").and_then(|given| {
        let errors = fields.log.error_count();
        let loads = loads::read(fields, &[AXIAL, MX]).filter(|loads| loads.may_be_positive(AXIAL) || loads.has(MX));
        loads.or_else(|| (fields.log.error_count() == errors).then(|| given.refuse("needs `compression` or `Mx`"))?)
    });
    let bends = loads.as_ref().is_some_and(|loads| loads.has(MX));
    let depth = if bends { need(fields, "ho", MM) } else { fields.positive("ho", MM) };
    let curvature = fields.choice("Cd", &[("1", 1.0), ("2", 2.0)]).unwrap_or(1.0);

    let diagonal = fields.table("diagonal").and_then(|diagonal| {
        let (along, area) = (need(&diagonal, "along", MM), diagonal.positive("A", MM2));
        let across = diagonal.need("across").and_then(|given| given.not_negative(MM));
        let count = diagonal.get("count").map_or(Some(1), |given| count(given, 100));
        Some(Diagonal {
            fy: steel::read(diagonal.need("steel")?)?.fy,
            along: along?,
            across: across?,
            count: count?,
            area,
        })
    });
    let supports = optional_list(fields, "supports", |given| {
        let support = given.table()?;
        let (area, inertia, length) = (support.get("A"), support.get("I"), support.get("L"));
        match (area, inertia, length, support.get("stiffness")) {
            (Some(area), None, Some(length), None) => {
                Some(Support::Strut { area: area.positive(MM2)?, length: length.positive(MM)? })
            }
            (None, Some(inertia), Some(span), None) => {
                Some(Support::Beam { inertia: inertia.positive(MM4)?, span: span.positive(MM)? })
            }
            (None, None, None, Some(spring)) => spring.positive(KN_MM).map(Support::Spring),
            _ => given.refuse("must each give `A` and `L`, `I` and `L`, or `stiffness`"),
        }
    });
    let flanges = depth.map(|depth| [depth, curvature]);
    Some(Input::Bracing(
        Bracing { panel: panel?, spacing: spacing?, flanges, members, diagonal, supports: supports? },
        loads?,
    ))
}

pub fn deflection(fields: &Fields) -> Option<Input> {
    let (span, inertia, camber) =
        (need(fields, "span", MM), need(fields, "Ix", MM4), fields.not_negative("camber", MM));
    let cantilever = fields.choice("support", &[("simple", false), ("cantilever", true)]).unwrap_or(false);
    let given = fields.need("loads")?;
    let table = given.table()?;
    let case = |case: Case| {
        let load = table.table(case.key())?;
        Some((case, [signed(&load, "w", KN_M), signed(&load, "P", KN)]))
    };
    let loads: Vec<_> = [Case::G, Case::Q, Case::Qr, Case::S].into_iter().filter_map(case).collect();
    if loads.is_empty() {
        return given.refuse("needs one of G, Q, Qr and S");
    }
    Some(Input::Deflection(Beam { span: span?, cantilever, camber, loads }, inertia?))
}
