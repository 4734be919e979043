//! `concentrated-force` and `panel-zone`.

use super::parts::{Defaults, I_SECTION, Piece, SHEAR, insist, is_symmetric_i, length};
use crate::calc::unit::{KNM, MM};
use crate::input::fields::Fields;
use crate::input::loads::{self, AXIAL, Component, Loads};
use crate::words::w;

pub const MOMENT: Component = Component::signed("moment", "M", w::FORCE_BEAM_MOMENT, KNM);
pub const BEAM_MOMENTS: [Component; 2] = [
    Component::signed("M1", "M_1", w::FORCE_BEAM_MOMENT, KNM),
    Component::signed("M2", "M_2", w::FORCE_BEAM_MOMENT, KNM),
];

#[derive(Clone, Debug)]
pub struct ConcentratedForce {
    pub member: Piece,
    pub end_distance: f64,
    pub bearing_length: f64,
    pub load_width: Option<f64>,
    pub lever_arm: Option<f64>,
    pub both_flanges: bool,
    pub unbraced: Option<f64>,
    pub rotation_held: bool,
    pub below_yield_moment: bool,
    pub loads: Option<Loads>,
}

#[derive(Clone, Debug)]
pub struct PanelZone {
    pub column: Piece,
    pub lever_arm: f64,
    /// Given if the analysis lets the panel deform.
    pub beam_depth: Option<f64>,
    pub loads: Option<Loads>,
}

pub fn concentrated(fields: &Fields) -> Option<ConcentratedForce> {
    let member = Defaults::NONE.piece(fields, I_SECTION, is_symmetric_i);
    let [end_distance, bearing_length] = ["end_distance", "lb"].map(|key| fields.need(key)?.not_negative(MM));
    let [load_width, lever_arm, unbraced] = ["load_width", "lever_arm", "Lb"].map(|key| fields.positive(key, MM));
    let [both_flanges, rotation_held, below_yield_moment] =
        ["both_flanges", "rotation_restrained", "moment_below_My"].map(|key| fields.flag(key).unwrap_or(false));
    for key in ["rotation_restrained", "moment_below_My"].into_iter().filter(|key| fields.get(key).is_some()) {
        insist(fields, key, fields.get("Lb").is_some(), "is for sidesway buckling, which needs `Lb`");
    }
    let loads = loads::read(fields, &[AXIAL, MOMENT]);
    let bent = loads.as_ref().is_some_and(|loads| loads.has(MOMENT));
    insist(fields, "lever_arm", !bent || fields.get("lever_arm").is_some(), "is missing, and a `moment` needs it");
    let (member, end_distance, bearing_length) = (member?, end_distance?, bearing_length?);
    insist(
        fields,
        "lb",
        bearing_length <= 2.0 * end_distance || end_distance == 0.0,
        "reaches past the end of the member",
    );
    Some(ConcentratedForce {
        member,
        end_distance,
        bearing_length,
        load_width,
        lever_arm,
        both_flanges,
        unbraced,
        rotation_held,
        below_yield_moment,
        loads,
    })
}

pub fn panel(fields: &Fields) -> Option<PanelZone> {
    let (column, lever_arm) = (Defaults::NONE.piece(fields, I_SECTION, is_symmetric_i), length(fields, "lever_arm"));
    let deforms = fields.flag("deformation_in_analysis").unwrap_or(false);
    let beam_depth = if deforms { length(fields, "beam_depth") } else { fields.positive("beam_depth", MM) };
    let loads = loads::read(fields, &[BEAM_MOMENTS[0], BEAM_MOMENTS[1], SHEAR, AXIAL]);
    Some(PanelZone { column: column?, lever_arm: lever_arm?, beam_depth: beam_depth.filter(|_| deforms), loads })
}
