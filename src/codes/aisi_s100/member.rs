//! A cold-formed member on a sheet: what every chapter starts from.

use super::elastic::Signatures;
use super::holes::Holes;
use super::limits::Applicability;
use super::pair::Pair;
use super::{E, G, POISSON};
use crate::calc::prelude::*;
use crate::codes::steel::Steel;
use crate::section::centre_line::CentreLine;
use crate::section::channel::Channel;
use crate::section::properties::Properties;

#[derive(Clone, Copy, Debug)]
pub struct Material {
    pub fy: Var,
    pub fu: Option<Var>,
    pub e: Var,
    pub g: Var,
    pub mu: Var,
}

impl Material {
    pub fn record(sheet: &mut Sheet, steel: &Steel) -> Material {
        Material {
            fy: sheet.input(mpa("F_y", w::YIELD_STRESS), steel.fy),
            fu: steel.fu.map(|fu| sheet.input(mpa("F_u", w::TENSILE_STRESS), fu)),
            e: sheet.input(mpa("E", w::MODULUS_OF_ELASTICITY), steel.e.unwrap_or(E)),
            g: sheet.input(mpa("G", w::SHEAR_MODULUS), steel.g.unwrap_or(G)),
            mu: sheet.input(ratio("μ", w::POISSONS_RATIO), POISSON),
        }
    }
}

/// How local buckling is allowed for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Design {
    EffectiveWidth,
    DirectStrength,
}

impl Design {
    pub fn name(self) -> &'static Word {
        if self == Design::EffectiveWidth { w::EFFECTIVE_WIDTH_METHOD } else { w::DIRECT_STRENGTH_METHOD }
    }
}

/// What holds a flange against distortion.
#[derive(Clone, Copy, Debug, Default)]
pub struct Restraint {
    /// kφ of the sheathing, a moment for each radian and unit length.
    pub stiffness: Option<Var>,
    /// Lm, the spacing of discrete restraints.
    pub spacing: Option<Var>,
}

/// Values from tests or other programs that stand in for computed ones. They include the effect of any holes.
#[derive(Clone, Debug, Default)]
pub struct Known(Vec<(&'static str, Var)>);

impl Known {
    /// Key, symbol, unit and phrase.
    pub const KEYS: [(&'static str, &'static str, unit::Unit, &'static Word); 13] = [
        ("Pcrl", "P_crl", unit::KN, w::LOCAL_LOAD),
        ("Pcrd", "P_crd", unit::KN, w::DISTORTIONAL_LOAD),
        ("Mcrlx", "M_crlx", unit::KNM, w::LOCAL_MOMENT),
        ("Mcrdx", "M_crdx", unit::KNM, w::DISTORTIONAL_MOMENT),
        ("Mcrly", "M_crly", unit::KNM, w::LOCAL_MOMENT),
        ("Mcrdy", "M_crdy", unit::KNM, w::DISTORTIONAL_MOMENT),
        ("Ae", "A_e", unit::MM2, w::EFFECTIVE_AREA),
        ("Mnx", "M_nx", unit::KNM, w::NOMINAL_STRENGTH),
        ("Mny", "M_ny", unit::KNM, w::NOMINAL_STRENGTH),
        ("Mnxo", "M_nxo", unit::KNM, w::SECTION_MOMENT),
        ("Mnyo", "M_nyo", unit::KNM, w::SECTION_MOMENT),
        ("Vny", "V_ny", unit::KN, w::NOMINAL_STRENGTH),
        ("Vnx", "V_nx", unit::KN, w::NOMINAL_STRENGTH),
    ];

    pub fn record(sheet: &mut Sheet, values: &[(&'static str, f64)]) -> Known {
        let record = |(key, symbol, unit, phrase): (&'static str, &'static str, unit::Unit, &'static Word)| {
            let (_, value) = values.iter().find(|(given, _)| *given == key)?;
            sheet.assume(Text::fill(w::PUBLISHED_PROPERTY, [Text::symbol(symbol)]));
            Some((key, sheet.input(Def::new(symbol, unit, Text::fill(w::AS_GIVEN, [phrase.into()])), *value)))
        };
        Known(Known::KEYS.into_iter().filter_map(record).collect())
    }

    pub fn get(&self, key: &str) -> Option<Var> {
        self.0.iter().find(|(known, _)| *known == key).map(|(_, var)| *var)
    }
}

#[derive(Clone, Debug)]
pub struct Member {
    pub line: CentreLine,
    /// For a C or Z, which the standard's closed forms cover.
    pub channel: Option<Channel>,
    pub gross: Properties,
    pub steel: Material,
    pub design: Design,
    pub holes: Option<Holes>,
    pub restraint: Restraint,
    /// Two channels back to back; everything else here is of one of them.
    pub pair: Option<Pair>,
    pub known: Known,
    pub cold_work: bool,
    pub inelastic_reserve: bool,
    pub applicability: Result<Applicability, NotCovered>,
    pub signatures: Signatures,
}

impl Member {
    pub fn thickness(&self) -> Var {
        self.line.thickness
    }

    /// The properties that global buckling takes.
    pub fn whole(&self) -> &Properties {
        let averaged = self.holes.as_ref().and_then(|holes| holes.averaged.as_ref());
        self.pair.as_ref().map(|pair| &pair.whole).or(averaged).unwrap_or(&self.gross)
    }

    /// How many sections share the load.
    pub fn count(&self) -> f64 {
        if self.pair.is_some() { 2.0 } else { 1.0 }
    }

    pub fn net_area(&self) -> Var {
        self.holes.as_ref().map_or(self.gross.area, |holes| holes.net.area)
    }

    pub fn with_yield_stress(&self, fy: Var) -> Member {
        Member { steel: Material { fy, ..self.steel }, ..self.clone() }
    }

    /// The least of one section's `candidates`, for the whole member.
    pub fn nominal(
        &self,
        sheet: &mut Sheet,
        def: Def,
        candidates: &[(Var, LimitState)],
        at: Reference,
    ) -> (Var, LimitState) {
        if self.pair.is_none() {
            return sheet.governing(def, candidates, at);
        }
        let single = Def { phrase: w::STRENGTH_OF_ONE.into(), ..def.clone() };
        let (single, state) = sheet.tagged("1", |sheet| sheet.governing(single, candidates, at));
        (sheet.step(def, 2.0 * single, at), state)
    }
}
