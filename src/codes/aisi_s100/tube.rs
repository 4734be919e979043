//! E3.1.1.1 and F2.3: round tubes.

use super::compression::{self, Lengths};
use super::global::{flexural_stress, nominal_stress};
use super::limits::Applicability;
use super::{Material, chapter, clause, eq};
use crate::calc::prelude::*;
use crate::codes::actions::{COMPRESSION, FLEXURAL_X, LOCAL, YIELDING};

const FLEXURE_FACTORS: Factors = Factors { phi: 0.95, omega: 1.67 };

#[derive(Clone, Copy, Debug)]
pub struct Tube {
    pub diameter: Var,
    pub thickness: Var,
    pub area: Var,
    pub gyration: Var,
    pub modulus: Var,
    pub steel: Material,
    pub applicability: Applicability,
}

impl Tube {
    fn slenderness(&self, sheet: &mut Sheet, at: Reference) -> Result<Expr, NotCovered> {
        let slenderness = self.diameter / self.thickness;
        sheet
            .covers(w::DIAMETER_TO_THICKNESS, slenderness.at_most(0.441 * self.steel.e / self.steel.fy), at)
            .map(|()| slenderness)
    }

    pub fn compression(&self, sheet: &mut Sheet, lengths: Lengths) -> Result<Strength, NotCovered> {
        let (Material { fy, e, .. }, area) = (self.steel, self.area);
        let slenderness = self.slenderness(sheet, clause("E3.1.1.1"))?;
        let length = max(lengths.x, lengths.y);
        let elastic = sheet.guard(w::BRACING, length.above(0.0)).then(|| {
            if !sheet.decide(
                w::SLENDERNESS,
                (&length / self.gyration).at_most(compression::ADVISED_SLENDERNESS),
                clause("E2"),
            ) {
                sheet.warn(w::AISI_TOO_SLENDER);
            }
            flexural_stress(sheet, mpa("F_cre", w::ELASTIC_GLOBAL_STRESS), self.steel, &(length / self.gyration))
        });
        let stress = nominal_stress(sheet, fy, elastic);
        let global = sheet.step(kn("P_ne", w::GLOBAL_STRENGTH), area * stress, eq("E2-1"));
        let stub = sheet.step(
            mm2("A_o", w::STUB_AREA),
            min((0.037 / (slenderness * fy / e) + 0.667) * area, area),
            eq("E3.1.1.1-2"),
        );
        let regained = elastic.map_or(number(0.0), |elastic| min(fy / (2.0 * elastic), 1.0) * (area - stub));
        let effective = sheet.step(mm2("A_e", w::EFFECTIVE_AREA), stub + regained, eq("E3.1.1.1-1"));
        let local = sheet.step(kn("P_nl", w::LOCAL_STRENGTH), effective * stress, eq("E3.1-1"));
        let nominal = sheet.governing(
            COMPRESSION.nominal(),
            &[(global, if elastic.is_some() { FLEXURAL_X } else { YIELDING }), (local, LOCAL)],
            chapter("E"),
        );
        let (factors, at) = self.applicability.factors(compression::FACTORS, chapter("E"));
        sheet.strength(COMPRESSION, nominal, factors, at)
    }

    #[expect(clippy::approx_constant, reason = "0.318 is the standard's coefficient, not 1/π")]
    pub fn flexure(&self, sheet: &mut Sheet, action: Action) -> Result<Strength, NotCovered> {
        let (Material { fy, e, .. }, at) = (self.steel, clause("F2.3"));
        let slenderness = self.slenderness(sheet, at)?;
        let stress = sheet
            .choose(mpa("F_n", w::TUBE_STRESS))
            .when(slenderness.at_most(0.0714 * e / fy), 1.25 * fy, eq("F2.3-2"))
            .when(
                slenderness.at_most(0.318 * e / fy),
                (fixed(0.97, 3) + fixed(0.02, 3) * (e / fy) / &slenderness) * fy,
                eq("F2.3-3"),
            )
            .otherwise(0.328 * e / slenderness, eq("F2.3-4"));
        let nominal = sheet.step(action.nominal(), self.modulus * stress, eq("F2.3-1"));
        let (factors, at) = self.applicability.factors(FLEXURE_FACTORS, at);
        sheet.strength(
            action,
            (nominal, if stress.value() < 1.25 * fy.value() { LOCAL } else { YIELDING }),
            factors,
            at,
        )
    }
}
