//! 13.9: flanges and webs of I-sections under concentrated forces.

use super::{FRACTURE, Mode, PLASTIC, PULL, PUSH, YIELD};
use crate::calc::prelude::*;
use crate::codes::cythye::amplification::load_level;
use crate::codes::cythye::{clause, eq};
use crate::section::rolled::{Form, Rolled};

const FLANGE_BENDING: Mode =
    Mode::new("fb", "flange-bending", w::FORCE_FLANGE_BENDING, YIELD).marked(w::MARK_FLANGE_BENDING);
const WEB_YIELDING: Mode = Mode::new("wy", "web-yielding", w::FORCE_WEB_YIELDING, PLASTIC).marked(w::MARK_YIELDING);
const WEB_CRIPPLING: Mode =
    Mode::new("wc", "web-crippling", w::FORCE_WEB_CRIPPLING, FRACTURE).marked(w::MARK_CRIPPLING);
const WEB_SIDESWAY: Mode = Mode::new("ws", "web-sidesway", w::FORCE_WEB_SIDESWAY, Factors { phi: 0.85, omega: 1.76 });
const WEB_BUCKLING: Mode = Mode::new("wb", "web-buckling", w::FORCE_WEB_BUCKLING, YIELD).marked(w::MARK_LOCAL);
pub const PANEL: Mode = Mode::new("p", "panel-shear", w::PANEL_YIELDING, YIELD).marked(w::MARK_YIELDING);

/// What these rules need of an I-section and its steel.
#[derive(Clone, Copy, Debug)]
pub struct Profile {
    pub d: Var,
    pub bf: Var,
    pub tf: Var,
    pub tw: Var,
    /// The web's depth between the fillets.
    pub h: Var,
    pub area: Var,
    pub fy: Var,
    pub e: Var,
}

/// Where a force acts.
#[derive(Clone, Copy, Debug)]
pub struct Bearing {
    /// To the end of the member.
    pub distance: Var,
    pub length: Var,
}

#[derive(Clone, Copy, Debug)]
pub struct Sidesway {
    pub unbraced: Var,
    pub rotation_held: bool,
    /// Whether the moment at the force is below My.
    pub elastic: bool,
}

impl Profile {
    /// `None` unless the section is an I with equal flanges.
    pub fn of(section: &Rolled, fy: Var, e: Var) -> Option<Profile> {
        let Form::I(shape) = section.form else { return None };
        let (d, tw, h, area) = (shape.depth, shape.web, shape.clear, section.gross.area);
        shape.has_equal_flanges().then_some(Profile {
            d,
            bf: shape.top.width,
            tf: shape.top.thickness,
            tw,
            h,
            area,
            fy,
            e,
        })
    }

    pub fn flange_bending(&self, sheet: &mut Sheet, distance: Var) -> Strength {
        let full = 6.25 * self.fy * self.tf.squared();
        let nominal = sheet
            .choose(FLANGE_BENDING.nominal(PULL))
            .when(distance.at_least(10.0 * self.tf), &full, eq("13.24"))
            .otherwise(0.5 * full, clause("13.9.1"));
        FLANGE_BENDING.factored(sheet, PULL, nominal)
    }

    pub fn web_yielding(&self, sheet: &mut Sheet, Bearing { distance, length }: Bearing) -> Strength {
        let def = mm("k", w::FORCE_FILLET_DEPTH);
        let k = sheet.step(def, (self.d - self.h) / 2.0, clause("13.9.2"));
        let spread = |slope: f64| self.fy * self.tw * (slope * k + length);
        let nominal = sheet
            .choose(WEB_YIELDING.nominal(PUSH))
            .when(distance.above(self.d), spread(5.0), eq("13.25a"))
            .otherwise(spread(2.5), clause("13.9.2(b)"));
        WEB_YIELDING.factored(sheet, PUSH, nominal)
    }

    pub fn web_crippling(&self, sheet: &mut Sheet, Bearing { distance, length }: Bearing) -> Strength {
        let Profile { d, tf, tw, fy, e, .. } = *self;
        let crippling = |factor: f64, spread: Expr| {
            fixed(factor, 2) * tw.squared() * (1.0 + spread * (tw / tf).pow(1.5)) * sqrt(e * fy * tf / tw)
        };
        let nominal = sheet
            .choose(WEB_CRIPPLING.nominal(PUSH))
            .when(distance.at_least(d / 2.0), crippling(0.8, 3.0 * (length / d)), eq("13.26a"))
            .when((length / d).at_most(0.2), crippling(0.4, 3.0 * (length / d)), clause("13.9.3(b)"))
            .otherwise(crippling(0.4, 4.0 * length / d - 0.2), clause("13.9.3(b)"));
        WEB_CRIPPLING.factored(sheet, PUSH, nominal)
    }

    /// `None` where the limit state does not apply.
    pub fn web_sidesway(&self, sheet: &mut Sheet, bracing: Sidesway) -> Option<Strength> {
        let (Profile { bf, tf, tw, h, .. }, at) = (*self, clause("13.9.4"));
        let def = ratio("ρ", w::FORCE_SIDESWAY_RATIO);
        let rho = sheet.step(def, (h / tw) / (bracing.unbraced / bf), at);
        let limit = if bracing.rotation_held { 2.3 } else { 1.7 };
        if !sheet.decide(w::FORCE_STATE_APPLIES, rho.at_most(limit), at) {
            return None;
        }
        let stiffness = amount(if bracing.elastic { 6.62e6 } else { 3.31e6 }, &unit::MPA);
        let cr = sheet.step(mpa("C_r", w::FORCE_SIDESWAY_FACTOR), stiffness, at);
        let (base, sway) = (cr * tw.cubed() * tf / h.squared(), 0.4 * rho.cubed());
        Some(match bracing.rotation_held {
            true => WEB_SIDESWAY.strength(sheet, PUSH, base * (1.0 + sway), eq("13.27a")),
            false => WEB_SIDESWAY.strength(sheet, PUSH, base * sway, clause("13.9.4(b)")),
        })
    }

    pub fn web_buckling(&self, sheet: &mut Sheet, distance: Var) -> Strength {
        let full = 24.0 * self.tw.cubed() * sqrt(self.e * self.fy) / self.h;
        let nominal = sheet
            .choose(WEB_BUCKLING.nominal(PUSH))
            .when(distance.at_least(self.d / 2.0), &full, eq("13.28"))
            .otherwise(0.5 * full, clause("13.9.5"));
        WEB_BUCKLING.factored(sheet, PUSH, nominal)
    }

    /// The panel's nominal strength without axial force. `beam_depth` is given if the analysis lets the panel deform.
    pub fn panel(&self, sheet: &mut Sheet, action: Action, beam_depth: Option<Var>) -> Var {
        let (web, def) = (fixed(0.6, 2) * self.fy * self.d * self.tw, PANEL.nominal(action));
        match beam_depth {
            None => sheet.step(def, web, eq("13.29a")),
            Some(db) => {
                let flanges = 3.0 * self.bf * self.tf.squared() / (db * self.d * self.tw);
                sheet.step(def, web * (1.0 + flanges), clause("13.9.6(b)"))
            }
        }
    }

    /// What is left of the panel's strength beside an axial force; `None` if that force alone yields the column.
    pub fn panel_beside(
        &self,
        sheet: &mut Sheet,
        method: Method,
        (full, deforms): (Var, bool),
        axial: Var,
    ) -> Option<Var> {
        let at = clause("13.9.6");
        let phrase = w::PANEL_AXIAL_LEVEL;
        let level = sheet.step(ratio("p", phrase), load_level(method) * axial / (self.fy * self.area), at);
        sheet.require(phrase, level.at_most(1.0), at);
        let (free, left) = if deforms { (0.75, 1.9 - 1.2 * level) } else { (0.4, 1.4 - level) };
        let def = kn("V_n", w::NOMINAL_STRENGTH);
        sheet
            .guard(phrase, level.at_most(1.0))
            .then(|| sheet.choose(def).when(level.at_most(free), full, at).otherwise(full * left, at))
    }
}
