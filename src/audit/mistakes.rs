//! Cold-formed strengths recomputed under mistakes that published tables are known to make.

use crate::calc::prelude::*;
use crate::check::cold_formed::basis;
use crate::codes::aisi_s100::compression::Column;
use crate::codes::aisi_s100::effective_width::{STIFFENED, UNSTIFFENED, plate};
use crate::codes::aisi_s100::flexure::{Bent, Parts};
use crate::codes::aisi_s100::{Design, Member};
use crate::input::member::ColumnLengths;

pub struct Mistaken {
    pub mistakes: Vec<&'static Word>,
    pub nominal: f64,
}

/// Pnl with k = 4 for a lipped flange and no reduction of its lip, in place of Appendix 1.3.
fn with_stiffened_flanges(sheet: &mut Sheet, member: &Member, column: &Column) -> Option<f64> {
    let shape = member.channel.as_ref().filter(|_| member.design == Design::EffectiveWidth)?;
    let stress = sheet.step(mpa("F_n", w::GLOBAL_STRESS), column.global / member.gross.area, Reference::MECHANICS);
    let mut lost = |flat: Var, k: f64| flat.value() - plate(sheet, member, flat, k, stress).value();
    let (mut width, count) = (lost(shape.web.flat, STIFFENED), if shape.has_equal_flanges() { 2.0 } else { 1.0 });
    for flange in shape.flanges() {
        width += count * (lost(flange.wall.flat, STIFFENED) + lost(flange.lip.as_ref()?.wall.flat, UNSTIFFENED));
    }
    Some((member.gross.area.value() - shape.thickness.value() * width) * stress.value())
}

/// Every mix of: buckling about a geometric axis, k = 4, and no distortional buckling.
pub fn of_column(sheet: &mut Sheet, member: &Member, lengths: ColumnLengths, right: &Column) -> Vec<Mistaken> {
    let mut upright = member.clone();
    let geometric = upright.gross.principal.take().and_then(|_| basis::column(sheet, &upright, lengths).ok());
    let mut all = Vec::new();
    for (axis, column) in
        [(None, *right)].into_iter().chain(geometric.map(|column| (Some(w::AUDIT_GEOMETRIC_AXIS), column)))
    {
        let stiffened =
            with_stiffened_flanges(sheet, member, &column).map(|local| (Some(w::AUDIT_STIFFENED_FLANGE), local));
        for (flange, local) in [(None, column.local.value())].into_iter().chain(stiffened) {
            let distortional = column.distortional.map(Var::value);
            for (left_out, limit) in [(None, distortional), (Some(w::AUDIT_NO_DISTORTIONAL), None)] {
                let mistakes = [axis, flange, left_out].into_iter().flatten().collect();
                all.push(Mistaken { mistakes, nominal: local.min(limit.unwrap_or(f64::INFINITY)) });
            }
        }
    }
    all
}

/// No distortional buckling, no lateral-torsional buckling, or neither.
pub fn of_beam(sheet: &mut Sheet, bent: &Bent, right: &Parts) -> Vec<Mistaken> {
    let bracing = basis::bracing(sheet, "L_b", 0.0);
    let braced = bent.parts(sheet, &bracing).ok();
    let each = [(None, right)].into_iter().chain(braced.iter().map(|parts| (Some(w::AUDIT_NO_LATERAL), parts)));
    let mistaken = |(lateral, parts): (Option<&'static Word>, &Parts)| {
        let local = parts.local.strength.value().min(parts.global.value());
        let distortional = parts.distortional.map_or(f64::INFINITY, |(strength, _)| strength.value());
        [(None, local.min(distortional)), (Some(w::AUDIT_NO_DISTORTIONAL), local)].map(|(left_out, nominal)| Mistaken {
            mistakes: [lateral, left_out].into_iter().flatten().collect(),
            nominal,
        })
    };
    each.flat_map(mistaken).collect()
}
