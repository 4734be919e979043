//! 8.4: compression members of two components.

use super::compression::{critical_stress, euler};
use super::{FACTORS, Member};
use crate::calc::prelude::*;
use crate::codes::actions::COMPRESSION;
use crate::codes::cythye::{clause, eq};
use crate::section::rolled::{Form, Pair};

#[derive(Clone, Copy, Debug)]
pub struct Connectors {
    pub spacing: f64,
    /// Snug-tight bolts, rather than welds or pretensioned bolts.
    pub can_slip: bool,
    /// Between the member's ends, if that is not its longer effective length.
    pub member_length: Option<Var>,
}

/// Flat bars on two faces.
#[derive(Clone, Copy, Debug)]
pub struct Lacing {
    pub is_double: bool,
    pub width: f64,
    pub thickness: f64,
    pub length: f64,
    /// To the member's axis.
    pub angle: f64,
}

/// (Lc/i)m about y, from the slenderness of the whole about x and y.
pub(super) fn slenderness(
    sheet: &mut Sheet,
    member: &Member,
    pair: &Pair,
    connectors: Connectors,
    [x, y]: [Var; 2],
    longest: Expr,
) -> Var {
    let at = clause("8.4");
    let a = sheet.input(mm("a", w::ROLLED_CONNECTOR_SPACING), connectors.spacing);
    let own = sheet.step(ratio("λ_i", w::ROLLED_COMPONENT_SLENDERNESS), a / pair.least_gyration(), at);
    sheet.require(w::ROLLED_CONNECTOR_SPACING, own.at_most(0.75 * max(x, y)), eq("8.22"));
    sheet.require(w::ROLLED_TWO_CONNECTORS, a.at_most(connectors.member_length.map_or(longest, Expr::from) / 3.0), at);
    sheet.assume(w::ROLLED_END_CONNECTORS);
    let def = ratio("λ_m", w::ROLLED_MODIFIED_SLENDERNESS);
    if connectors.can_slip {
        return sheet.step(def, sqrt(y.squared() + own.squared()), at);
    }
    let factor = match member.section.form {
        Form::DoubleAngle(..) => 0.50,
        _ if pair.toes_in => 0.86,
        _ => 0.75,
    };
    let raised = sqrt(y.squared() + (fixed(factor, 2) * own).squared());
    sheet.choose(def).when(own.at_most(40.0), y, eq("8.20")).otherwise(raised, eq("8.21"))
}

/// The shear that fillers, battens or lacing must carry, and the check of the lacing.
pub fn connectors(sheet: &mut Sheet, member: &Member, column: &Strength, lacing: Option<Lacing>, is_loaded: bool) {
    let at = clause("8.4(h)");
    sheet.subheading(w::ROLLED_CONNECTORS);
    let shear = sheet.both(|sheet, method| {
        sheet.step(kn(method.pick("V_u", "V_a"), w::ROLLED_CONNECTOR_SHEAR), 0.02 * column.available[method], at)
    });
    sheet.not_checked(w::ROLLED_BATTENS);
    let Some(lacing) = lacing else { return };
    sheet.tagged("L", |sheet| {
        let of = |word: &'static Word| Text::join(", ", [word.into(), w::ROLLED_LACING.into()]);
        let b = sheet.input(mm("b", of(w::ROLLED_WIDTH)), lacing.width);
        let t = sheet.input(mm("t", of(w::ROLLED_THICKNESS)), lacing.thickness);
        let length = sheet.input(mm("L", of(w::ROLLED_LENGTH)), lacing.length);
        let angle = sheet.input(deg("θ", of(w::ROLLED_LACING_ANGLE)), lacing.angle);
        let (share, limit, bars) = if lacing.is_double { (0.7, 200.0, 4.0) } else { (1.0, 140.0, 2.0) };
        let slenderness = share * length / (min(t, b) / sqrt(12.0));
        let slenderness = sheet.step(ratio("λ", of(w::SLENDERNESS)), slenderness, clause("8.4(f)"));
        sheet.require(of(w::SLENDERNESS), slenderness.at_most(limit), clause("8.4(f)"));
        let fe = sheet.step(mpa("F_e", w::ROLLED_ELASTIC_STRESS), euler(member.e, slenderness), eq("8.4"));
        let stress = critical_stress(sheet, member.fy, fe);
        let nominal = sheet.step(COMPRESSION.nominal(), stress * b * t, eq("8.1"));
        let available = sheet.factored(COMPRESSION, nominal, FACTORS, clause("8.1.2"));
        sheet.both(|sheet, method| {
            let force = sheet.step(COMPRESSION.required(method), shear[method] / (bars * sin(angle)), at);
            if is_loaded {
                sheet.verify(w::ROLLED_LACING_BAR.into(), None, force / available[method], at);
            } else {
                sheet.require(w::ROLLED_LACING_BAR, force.at_most(available[method]), at);
            }
        });
    });
}
