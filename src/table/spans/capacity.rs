//! The uniform load that a beam can carry: the reciprocal of its greatest ratio under a unit load.

use super::fallback_note;
use crate::calc::prelude::*;
use crate::calc::record::Remark;
use crate::check::purlin::analysis::Analysis;
use crate::check::purlin::beam::{self, Beam, Direction};
use crate::check::purlin::strengths::Strengths;
use crate::input::purlin::Layout;
use crate::table::{Cell, Datum, Table};

/// In N/mm.
#[derive(Clone, Debug)]
pub struct Capacity {
    pub load: PerMethod<f64>,
    pub governing: PerMethod<LimitState>,
    pub within_limits: bool,
    /// What the rules on its sheet have assumed.
    pub assumptions: Vec<Text>,
}

fn unit_beam(sheet: &mut Sheet, span: f64) -> (Var, Var) {
    (sheet.input(mm("L", w::SHEETED_SPAN), span), sheet.input(Def::new("q", unit::KN_M, w::PURLIN_LINE_LOAD), 1.0))
}

pub fn strength(
    sheet: &mut Sheet,
    strengths: &mut Strengths,
    (layout, analysis): (&Layout, &Analysis),
    span: f64,
    direction: Direction,
) -> Result<Capacity, NotCovered> {
    let (span, load) = unit_beam(sheet, span);
    let beam = Beam { layout, span, direction, load: PerMethod::new(|_| Some(load)), data: &[] };
    let mut usages = Vec::new();
    for demand in &analysis.demands {
        if let Some(subject) = beam.subject(strengths.sections, demand) {
            usages.push(beam.check(sheet, strengths, demand, &subject)?);
        }
    }
    // A strength that was refused for an earlier cell may have been used again for this one.
    if let Some(reason) = sheet.remarks(Remark::NotCovered).first() {
        return Err(NotCovered((*reason).clone()));
    }
    // A free section is checked in free bending too, and its own note says so.
    let applies = |text: &&Text| !(strengths.is_free && **text == w::RESTRAINED_BENDING.into());
    let assumptions = sheet.remarks(Remark::Assumption).into_iter().filter(applies).cloned().collect();
    let worst = |method: Method| {
        let ratios = usages.iter().filter_map(|usage| Some((usage.ratio[method]?.value(), usage.state)));
        let found = ratios.reduce(|worst, next| if next.0 > worst.0 { next } else { worst });
        found.ok_or_else(|| NotCovered(Text::fill(w::NOT_A_NUMBER, [w::RATIO.into()])))
    };
    let worst = PerMethod { ydkt: worst(Method::Ydkt)?, gkt: worst(Method::Gkt)? };
    Ok(Capacity {
        load: PerMethod::new(|method| 1.0 / worst[method].0),
        governing: PerMethod::new(|method| worst[method].1),
        within_limits: usages.iter().all(|usage| usage.within_limits),
        assumptions,
    })
}

/// The load that deflects the beam by `span / limit`.
pub fn deflection(sheet: &mut Sheet, stiffness: &Expr, analysis: &Analysis, span: f64, limit: f64) -> f64 {
    sheet.trial(|sheet| {
        let (length, load) = unit_beam(sheet, span);
        let factor = sheet.input(ratio("k_δ", w::PURLIN_DEFLECTION_COEFFICIENT), analysis.deflection);
        span / limit / beam::deflection(sheet, factor, load, length, stiffness).value()
    })
}

/// The load times `scale`, with its notes under `table`.
pub fn cell(table: &mut Table, found: &Result<Capacity, NotCovered>, scale: f64) -> Cell {
    let found = match found {
        Ok(found) => found,
        Err(reason) => return table.dash(reason),
    };
    found.assumptions.iter().for_each(|assumption| table.note(assumption.clone()));
    if !found.within_limits {
        table.note(fallback_note());
    }
    let available = PerMethod::new(|method| scale * found.load[method]);
    Cell::Strength { available, mark: found.governing.ydkt.mark, too_slender: false, fallback: !found.within_limits }
}

/// The columns of a dataset that say what governs.
pub fn marks(found: Option<&Capacity>) -> [(&'static str, Datum); 3] {
    let state = |method: Method| found.map_or("not-covered", |found| found.governing[method].key).into();
    [
        ("governing", state(Method::Ydkt)),
        ("governing_gkt", state(Method::Gkt)),
        ("outside_limits", found.is_some_and(|found| !found.within_limits).into()),
    ]
}
