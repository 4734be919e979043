//! `connected-plate` and `base-plate`.

use super::bolts::{self, Drilling, Pattern};
use super::parts::{self, Concrete, Defaults, Plate, SHEAR, insist, length};
use crate::calc::unit::{MM, NONE};
use crate::input::fields::Fields;
use crate::input::loads::{self, AXIAL, Loads};
use crate::input::shape::Section;
use crate::section::rolled::Sizes;

#[derive(Clone, Debug)]
pub struct ConnectedPlate {
    pub plate: Plate,
    pub width: f64,
    /// Centred on the plate's width.
    pub holes: Option<(Drilling, Pattern)>,
    pub shear_lag: Option<f64>,
    pub effective_length: Option<f64>,
    pub loads: Option<Loads>,
}

#[derive(Clone, Debug)]
pub struct BasePlate {
    pub section: Section,
    pub column: Sizes,
    pub plate: Plate,
    /// Along the column's depth, and across it.
    pub size: [f64; 2],
    pub support: Option<[f64; 2]>,
    pub concrete: Concrete,
    pub loads: Option<Loads>,
}

pub fn connected(fields: &Fields) -> Option<ConnectedPlate> {
    let plate = Defaults::NONE.plate(fields);
    let (shear_lag, effective_length) = (fields.positive("U", NONE), fields.not_negative("Lc", MM));
    insist(fields, "U", shear_lag.is_none_or(|factor| factor <= 1.0), "cannot exceed 1");
    let loads = loads::read(fields, &[AXIAL, SHEAR]);
    let compressed = loads.as_ref().is_some_and(|loads| loads.may_be_positive(AXIAL));
    insist(fields, "Lc", !compressed || fields.get("Lc").is_some(), "is missing, and compression needs it");
    let (width, holes) = match fields.table("holes") {
        None => (length(fields, "width")?, None),
        Some(holes) => {
            insist(fields, "width", fields.get("width").is_none(), "follows from `holes`, so leave it out");
            let drilling = bolts::drilling(&holes);
            // A net section loses 2 mm more than the hole.
            let pattern = bolts::pattern(&holes, drilling.map(|drilling| drilling.opening.map(|side| side + 2.0)))?;
            let across = (pattern.count[1] - 1) as f64 * pattern.pitch[1].unwrap_or(0.0);
            (across + 2.0 * pattern.edge[1], Some((drilling?, pattern)))
        }
    };
    Some(ConnectedPlate { plate: plate?, width, holes, shear_lag, effective_length, loads })
}

fn plan(fields: &Fields) -> Option<[f64; 2]> {
    let [n, b] = ["N", "B"].map(|key| length(fields, key));
    Some([n?, b?])
}

pub fn base(fields: &Fields) -> Option<BasePlate> {
    let wanted = "an I-section with equal flanges, or a tube";
    let column = parts::section(fields, wanted, |sizes| sizes.is_hollow() || parts::is_symmetric_i(sizes));
    let defaults = Defaults::read(fields);
    let plate = fields.need("plate").and_then(|given| {
        let plate = given.table()?;
        defaults.plate(&plate).zip(plan(&plate))
    });
    let support = fields.table("support").and_then(|support| plan(&support));
    let (concrete, loads) = (parts::concrete(fields), loads::read(fields, &[AXIAL]));
    let ((section, column), (plate, size)) = (column?, plate?);
    let holds = |outer: [f64; 2], inner: [f64; 2]| outer[0] >= inner[0] && outer[1] >= inner[1];
    insist(fields, "plate", holds(size, parts::outside(&column)), "is smaller than the column");
    insist(fields, "support", support.is_none_or(|support| holds(support, size)), "is smaller than the plate");
    Some(BasePlate { section, column, plate, size, support, concrete: concrete?, loads })
}
