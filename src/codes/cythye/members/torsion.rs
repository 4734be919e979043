//! 11.3: torsion.

use super::{FACTORS, Member, flat};
use crate::calc::prelude::*;
use crate::codes::actions::{SHEAR_BUCKLING, SHEAR_YIELDING, TORSION};
use crate::codes::cythye::{clause, eq};
use crate::section::rolled::{Flanged, Form};

/// 11.3.1. Without its `length`, a round tube is taken as long.
pub fn of_tube(sheet: &mut Sheet, member: &Member, length: Option<Var>) -> Result<Strength, NotCovered> {
    let (e, fy, at) = (member.e, member.fy, clause("11.3.1"));
    let (stress, constant) = (mpa("F_cr", w::ROLLED_CRITICAL_STRESS), mm3("C", w::ROLLED_TORSION_MODULUS));
    let (stress, constant) = match &member.section.form {
        Form::Pipe(pipe) => {
            let (d, t) = (pipe.diameter, pipe.thickness);
            let mut buckling =
                |symbol: &'static str, stress: Expr, at| sheet.step(mpa(symbol, w::ROLLED_ELASTIC_STRESS), stress, at);
            let short = length.map(|l| buckling("F_cr1", 1.23 * e / (sqrt(l / d) * (d / t).pow(1.25)), eq("11.5a")));
            let long = buckling("F_cr2", fixed(0.6, 2) * e / (d / t).pow(1.5), eq("11.5b"));
            let stress = sheet.step(stress, min(greatest(short.into_iter().chain([long])), 0.6 * fy), at);
            (stress, sheet.step(constant, PI * (d - t).squared() * t / 2.0, eq("11.6")))
        }
        Form::Box(tube) => {
            let (h, b, t, root) = (tube.depth, tube.width, tube.thickness, member.root());
            let longer = if sheet.guard(w::DEPTH, h.at_least(b)) { h } else { b };
            let slenderness = sheet.step(ratio("λ_T", w::ROLLED_SHEAR_SLENDERNESS), flat(tube, longer) / t, at);
            sheet.covers(w::ROLLED_WALL_RATIO, slenderness.at_most(260.0), at)?;
            let stress = sheet
                .choose(stress)
                .when(slenderness.at_most(2.45 * &root), 0.6 * fy, eq("11.7"))
                .when(slenderness.at_most(3.07 * &root), 0.6 * fy * (2.45 * root) / slenderness, at)
                .otherwise(0.458 * PI.squared() * e / slenderness.squared(), at);
            (stress, sheet.step(constant, 2.0 * (b - t) * (h - t) * t - 4.5 * (4.0 - PI) * t.cubed(), eq("11.10")))
        }
        _ => return Err(w::ROLLED_OPEN_TORSION.into()),
    };
    let state = if sheet.guard(w::SHEAR_YIELDING, stress.at_least(0.6 * fy)) { SHEAR_YIELDING } else { SHEAR_BUCKLING };
    let nominal = sheet.step(TORSION.nominal(), stress * constant, eq("11.4"));
    sheet.strength(TORSION, (nominal, state), FACTORS, at)
}

/// 11.3.3: the elastic stresses in a doubly symmetric I.
#[derive(Clone, Copy, Debug)]
pub struct Warping {
    shape: Flanged,
    cw: Var,
    /// √(E Cw / G J).
    pub decay: Var,
    sectorial: Var,
    sectorial_moment: Var,
    /// Of half a flange, and of half the section.
    first_moments: [Var; 2],
}

impl Warping {
    pub fn record(sheet: &mut Sheet, member: &Member) -> Result<Warping, NotCovered> {
        let (gross, at) = (&member.section.gross, Reference::MECHANICS);
        let (Form::I(shape), Some(cw), [None, None]) = (&member.section.form, gross.cw, gross.offset) else {
            return Err(w::ROLLED_OPEN_TORSION.into());
        };
        let (b, tf, ho) = (shape.top.width, shape.top.thickness, shape.arm);
        Ok(Warping {
            shape: *shape,
            cw,
            decay: sheet.step(mm("a", w::ROLLED_DECAY_LENGTH), sqrt(member.e * cw / (member.g * gross.j)), at),
            sectorial: sheet.step(mm2("W_no", w::ROLLED_SECTORIAL), ho * b / 4.0, at),
            sectorial_moment: sheet.step(mm4("S_w", w::ROLLED_SECTORIAL_MOMENT), ho * b.squared() * tf / 16.0, at),
            first_moments: [
                sheet.step(mm3("Q_f", w::ROLLED_FIRST_MOMENT), b * tf * ho / 4.0, at),
                sheet.step(mm3("Q_w", w::ROLLED_FIRST_MOMENT), gross.wpx / 2.0, at),
            ],
        })
    }

    /// At a flange's tip, over its limit; `buckling` is Mn of chapter 9.
    pub fn normal(
        &self,
        sheet: &mut Sheet,
        member: &Member,
        method: Method,
        [moment, bimoment]: [Var; 2],
        buckling: Var,
    ) -> Expr {
        let wex = member.section.gross.wex;
        let stress = sheet.step(
            mpa("f_n", w::ROLLED_NORMAL_STRESS),
            moment / wex + bimoment * self.sectorial / self.cw,
            Reference::MECHANICS,
        );
        stress / limit(sheet, method, "F_cn", min(member.fy, buckling / wex), clause("11.3.3"))
    }

    /// In the flange or the web, over its limit.
    pub fn shear(&self, sheet: &mut Sheet, member: &Member, method: Method, [shear, warping, pure]: [Var; 3]) -> Expr {
        let (gross, tf, tw, at) =
            (&member.section.gross, self.shape.top.thickness, self.shape.web, Reference::MECHANICS);
        let of = |part: &'static Word| Text::join(", ", [w::ROLLED_SHEAR_STRESS.into(), part.into()]);
        let direct = |first: Var, t: Var| shear * first / (gross.ix * t) + pure * t / gross.j;
        let flange = direct(self.first_moments[0], tf) + warping * self.sectorial_moment / (self.cw * tf);
        let flange = sheet.step(mpa("f_vf", of(w::FLANGE)), flange, at);
        let web = sheet.step(mpa("f_vw", of(w::WEB)), direct(self.first_moments[1], tw), at);
        max(flange, web) / limit(sheet, method, "F_cv", 0.6 * member.fy, eq("11.12b"))
    }
}

fn limit(sheet: &mut Sheet, method: Method, symbol: &'static str, nominal: Expr, at: Reference) -> Var {
    sheet.step(
        mpa(symbol, w::AVAILABLE_STRENGTH),
        method.pick(fixed(FACTORS.phi, 2) * &nominal, &nominal / FACTORS.omega),
        at,
    )
}
