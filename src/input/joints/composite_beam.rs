//! `composite-beam`: a simply supported I-section under a slab.

use super::composite_column::stud;
use super::parts::{self, Concrete, Defaults, I_SECTION, Piece, count, insist, is_symmetric_i, length};
use crate::calc::unit::{KN_M, KN_M2, MM, NONE};
use crate::input::fields::Fields;
use crate::input::loads::{self, Loads, MX, VY};

#[derive(Clone, Copy, Debug)]
pub struct Deck {
    pub along_beam: bool,
    pub height: f64,
    pub width: f64,
    pub sheet: f64,
    pub pitch: Option<f64>,
    pub fill: Option<f64>,
}

#[derive(Clone, Copy, Debug)]
pub struct Studs {
    /// Diameter, height and Fu.
    pub stud: [f64; 3],
    /// Between zero and the greatest moment; without it, as many as full interaction needs.
    pub count: Option<usize>,
    pub per_row: usize,
    pub far_from_web: bool,
    pub over_web: bool,
}

/// The loads of the floor that the beam carries.
#[derive(Clone, Copy, Debug)]
pub struct Floor {
    /// On an area: the wet slab, the construction live load, what is added later, and the live load.
    pub slab: f64,
    pub construction: f64,
    pub finishes: f64,
    pub live: f64,
    pub self_weight: Option<f64>,
    /// The weight of a secondary beam, if the floor arrives through one at each third point.
    pub secondary: Option<f64>,
    /// The unbraced length while the concrete is wet; absent if the beam is shored.
    pub unshored: Option<f64>,
    pub camber: Option<f64>,
    /// The n of L/n for the wet slab, the live load and the total.
    pub limits: [f64; 3],
}

#[derive(Clone, Debug)]
pub struct Beam {
    pub steel: Piece,
    pub concrete: Concrete,
    pub density: Option<f64>,
    pub span: f64,
    /// To the next beam on each side.
    pub spacing: Vec<f64>,
    /// To the slab's edge, on a side that has no next beam.
    pub overhang: Option<f64>,
    pub slab: f64,
    pub deck: Option<Deck>,
    pub studs: Option<Studs>,
    pub floor: Option<Floor>,
    pub loads: Option<Loads>,
}

fn deck(fields: &Fields) -> Option<Deck> {
    let along_beam =
        fields.need("ribs").and_then(|given| given.choice(&[("parallel", true), ("perpendicular", false)]));
    let [height, width, sheet] = ["height", "width", "t"].map(|key| length(fields, key));
    let (pitch, fill) = (fields.positive("pitch", MM), fields.positive("fill", NONE));
    insist(
        fields,
        "fill",
        fill.is_none_or(|fill| fill <= 1.0 && along_beam != Some(false)),
        "is a share of at most 1, for parallel ribs only",
    )?;
    insist(
        fields,
        "pitch",
        pitch.is_none_or(|pitch| width.is_none_or(|width| pitch > width)),
        "must be more than the ribs' width",
    )?;
    Some(Deck { along_beam: along_beam?, height: height?, width: width?, sheet: sheet?, pitch, fill })
}

fn studs(fields: &Fields) -> Option<Studs> {
    let (stud, per_row) = (stud(fields), count(fields, "per_row", 1..=4, 1));
    let count = fields.get("count").and_then(|given| parts::whole(given, 1..=2000));
    let [far_from_web, over_web] = ["strong_position", "over_web"].map(|key| fields.flag(key).unwrap_or(false));
    insist(fields, "over_web", !over_web || per_row == 1, "can be true only for one stud in a row")?;
    Some(Studs { stud: stud?, count, per_row, far_from_web, over_web })
}

fn floor(fields: &Fields) -> Option<Floor> {
    let shored = fields.flag("shored").unwrap_or(false);
    let area = |key: &'static str, needed: bool| {
        if needed {
            fields.need(key)?.not_negative(KN_M2)
        } else {
            Some(fields.not_negative(key, KN_M2).unwrap_or(0.0))
        }
    };
    let (slab, construction) = (area("slab", true), area("construction", !shored));
    let (finishes, live) = (area("finishes", false), area("live", true));
    let (self_weight, camber) = (fields.not_negative("self_weight", KN_M), fields.not_negative("camber", MM));
    let third_points = fields.choice("loading", &[("uniform", false), ("third-points", true)]).unwrap_or(false);
    let secondary = third_points.then(|| fields.need("secondary_weight")?.not_negative(KN_M));
    let unshored = (!shored).then(|| fields.need("Lb")?.not_negative(MM));
    let limits = [("wet_limit", 360.0), ("live_limit", 360.0), ("total_limit", 300.0)];
    let limits = limits.map(|(key, usual)| fields.positive(key, NONE).unwrap_or(usual));
    let sound = |value: Option<Option<f64>>| value.map_or(Some(None), |value| value.map(Some));
    let (secondary, unshored) = (sound(secondary)?, sound(unshored)?);
    Some(Floor {
        slab: slab?,
        construction: construction?,
        finishes: finishes?,
        live: live?,
        self_weight,
        secondary,
        unshored,
        camber,
        limits,
    })
}

pub fn read(fields: &Fields) -> Option<Beam> {
    let steel = Defaults::NONE.piece(fields, I_SECTION, is_symmetric_i);
    let (concrete, density) = (parts::concrete(fields), parts::density(fields));
    let ([span, slab], overhang) = (["span", "slab"].map(|key| length(fields, key)), fields.positive("overhang", MM));
    let spacing = fields.need("spacing").and_then(|given| given.list(|item| item.positive(MM)));
    let deck = fields.table("deck").and_then(|given| deck(&given));
    let studs = fields.table("studs").and_then(|given| studs(&given));
    let floor = fields.table("floor").and_then(|given| floor(&given));
    let loads = loads::read(fields, &[MX, VY]);
    insist(fields, "loads", floor.is_none() || loads.is_none(), "cannot be given together with `floor`");
    let loaded = floor.is_some() || loads.is_some();
    insist(fields, "studs", !loaded || fields.get("studs").is_some(), "is missing, and a beam under loads needs them");
    let (slab, mut spacing) = (slab?, spacing?);
    insist(fields, "deck", deck.is_none_or(|deck| deck.height < slab), "has ribs as deep as the whole slab");
    insist(fields, "studs", studs.is_none_or(|studs| studs.stud[1] < slab), "stand out of the slab");
    let sides = spacing.len() + usize::from(overhang.is_some());
    insist(fields, "spacing", sides <= 2, "has more than two sides, counting `overhang`")?;
    spacing.extend((sides == 1).then_some(spacing[0]));
    Some(Beam {
        steel: steel?,
        concrete: concrete?,
        density,
        span: span?,
        spacing,
        overhang,
        slab,
        deck,
        studs,
        floor,
        loads,
    })
}
