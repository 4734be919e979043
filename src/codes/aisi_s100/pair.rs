//! I1.1 and I1.2: two channels back to back.

use super::{clause, eq};
use crate::calc::prelude::*;
use crate::section::channel::Channel;
use crate::section::properties::Properties;

/// The share of the available axial strength that each tie must carry.
const TIE_SHARE: f64 = 0.025;

#[derive(Clone, Debug)]
pub struct Pair {
    /// Of the connectors.
    pub spacing: Var,
    pub whole: Properties,
    /// The least radius of gyration of one channel.
    pub own_radius: Expr,
    /// m, from one channel's shear centre to the middle of its web.
    eccentricity: Expr,
}

impl Pair {
    pub fn record(sheet: &mut Sheet, channel: &Channel, one: &Properties, spacing: f64) -> Pair {
        let spacing = sheet.input(mm("s", w::CONNECTOR_SPACING), spacing);
        sheet.subheading(w::BACK_TO_BACK);
        sheet.assume(w::PAIR_IS_TWO);
        sheet.assume(w::PAIR_WARPING);
        let whole = sheet.tagged("2", |sheet| {
            let mut step = |def: Def, expr: Expr| sheet.step(def, expr, Reference::MECHANICS);
            let (area, ix) = (step(mm2("A", w::AREA), 2.0 * one.area), step(mm4("I_x", w::INERTIA_X), 2.0 * one.ix));
            let iy = step(
                mm4("I_y", w::INERTIA_Y),
                2.0 * (one.iy + one.area * (&one.centroid[0] + channel.thickness / 2.0).squared()),
            );
            let (j, cw) =
                (step(mm4("J", w::TORSION_CONSTANT), 2.0 * one.j), step(mm6("C_w", w::WARPING_CONSTANT), 2.0 * one.cw));
            let ry = step(mm("i_y", w::GYRATION_Y), sqrt(iy / area));
            let ro = step(mm("i_o", w::POLAR_GYRATION), sqrt((ix + iy) / area));
            Properties { area, ix, iy, j, cw, ry, ro, offset: [0.0; 2].map(number), ..one.clone() }
        });
        Pair { spacing, whole, own_radius: min(one.rx, one.ry), eccentricity: abs(&one.offset[0] + &one.centroid[0]) }
    }

    /// I1.2: the slenderness about y, which shears the connectors.
    pub fn modified(&self, sheet: &mut Sheet, slenderness: Expr) -> Expr {
        let modified = sqrt(slenderness.squared() + (self.spacing / &self.own_radius).squared());
        sheet.step(ratio("λ_m", w::MODIFIED_SLENDERNESS), modified, eq("I1.2-1")).into()
    }

    /// The inertia about y that gives the modified slenderness over `length`.
    pub fn slipping_inertia(&self, length: Var) -> Expr {
        self.whole.iy / (1.0 + (self.spacing / &self.own_radius / (length / self.whole.ry)).squared())
    }

    /// `governing` is the greatest slenderness of the whole, unmodified.
    pub fn require_close_connectors(&self, sheet: &mut Sheet, governing: Expr) {
        sheet.require(w::CONNECTOR_SPACING, (self.spacing / &self.own_radius).at_most(0.5 * governing), clause("I1.2"));
    }

    pub fn tie_force(&self, sheet: &mut Sheet, column: &Strength) {
        sheet.not_checked(w::PAIR_ENDS);
        sheet.both(|sheet, method| {
            sheet.step(kn("V_s", w::TIE_FORCE), TIE_SHARE * column.available[method], clause("I1.2"))
        });
    }

    /// I1.1: the tension in a connector of a beam whose connector rows are `gauge` apart, under the line load q.
    pub fn connector_tension(&self, sheet: &mut Sheet, gauge: Var, load: Expr) -> Var {
        sheet.step(
            kn("T_r", w::CONNECTOR_TENSION),
            &self.eccentricity * load * self.spacing / (2.0 * gauge),
            eq("I1.1-1"),
        )
    }

    /// The same under a concentrated force, spread over its bearing or over one spacing if that is longer.
    pub fn tension_at_bearing(&self, sheet: &mut Sheet, gauge: Var, force: Var, bearing: Var) -> Var {
        let share = min(self.spacing / bearing, 1.0);
        sheet.step(
            kn("T_r,N", w::CONNECTOR_TENSION),
            force * &self.eccentricity / (2.0 * gauge) * share,
            clause("I1.1"),
        )
    }

    pub fn require_beam_spacing(&self, sheet: &mut Sheet, span: Var) {
        sheet.require(w::CONNECTOR_SPACING, self.spacing.at_most(span / 6.0), clause("I1.1"));
    }
}

pub const CONNECTORS: Reference = clause("I1.1");
