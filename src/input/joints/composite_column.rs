//! `composite-column`: a filled tube or an encased I-section.

use super::parts::{self, Concrete, Defaults, Piece, Plate, count, insist, length};
use crate::calc::figure::Point;
use crate::calc::unit::{MM, MPA};
use crate::codes::cythye::composite::transfer::AppliedTo;
use crate::input::fields::Fields;
use crate::input::loads::{self, AXIAL, Loads, MX, MY, VX, VY};
use crate::section::rolled::Sizes;

#[derive(Clone, Debug)]
pub struct Bars {
    pub diameter: f64,
    pub fy: f64,
    pub positions: Vec<Point>,
}

#[derive(Clone, Copy, Debug)]
pub struct Ties {
    pub diameter: f64,
    pub spacing: f64,
    pub legs: usize,
    /// Given if the ties are to count in shear.
    pub fy: Option<f64>,
}

#[derive(Clone, Copy, Debug)]
pub struct FlangePlates {
    pub plate: Plate,
    pub a: f64,
    pub b: f64,
    pub clip: f64,
    pub levels: usize,
}

#[derive(Clone, Copy, Debug)]
pub struct Studs {
    /// Diameter, height and Fu.
    pub stud: [f64; 3],
    pub count: usize,
    pub per_row: usize,
    pub spacing: f64,
}

/// Each mechanism that is given must pass on the whole force.
#[derive(Clone, Copy, Debug)]
pub struct Transfer {
    pub applied: AppliedTo,
    /// With its width.
    pub ring: Option<(Plate, f64)>,
    pub plates: Option<FlangePlates>,
    pub studs: Option<Studs>,
}

#[derive(Clone, Debug)]
pub struct Column {
    pub steel: Piece,
    pub concrete: Concrete,
    pub density: Option<f64>,
    pub tensile_strength: Option<f64>,
    /// Depth and width.
    pub encasement: Option<[f64; 2]>,
    pub bars: Option<Bars>,
    pub ties: Option<Ties>,
    pub lengths: Option<[f64; 2]>,
    pub transfer: Option<Transfer>,
    pub loads: Option<Loads>,
}

pub fn stud(fields: &Fields) -> Option<[f64; 3]> {
    let [diameter, height] = ["diameter", "height"].map(|key| length(fields, key));
    let fu = fields.need("Fu")?.positive(MPA);
    Some([diameter?, height?, fu?])
}

fn bars(fields: &Fields) -> Option<Bars> {
    let (diameter, fy) = (length(fields, "diameter"), fields.need("Fy").and_then(|given| given.positive(MPA)));
    let (positions, diameter) = (fields.need("positions")?.list(parts::point)?, diameter?);
    insist(fields, "positions", positions.len() <= 64, "may hold at most 64 bars")?;
    let mirrored = positions.iter().all(|&[x, y]| positions.contains(&[-x, y]) && positions.contains(&[x, -y]));
    insist(
        fields,
        "positions",
        mirrored,
        "must be symmetric about both axes, measured from the centre of the section",
    )?;
    let apart = |(at, a): (usize, &Point)| positions[..at].iter().all(|b| (a[0] - b[0]).hypot(a[1] - b[1]) >= diameter);
    insist(fields, "positions", positions.iter().enumerate().all(apart), "makes two bars run into each other")?;
    Some(Bars { diameter, fy: fy?, positions })
}

/// Whether a bar of this `radius` lies wholly in the concrete.
fn is_embedded([x, y]: Point, radius: f64, steel: &Sizes, encasement: Option<[f64; 2]>) -> bool {
    let (x, y) = (x.abs(), y.abs());
    let within =
        |[depth, width]: [f64; 2], wall: f64| x + radius + wall < width / 2.0 && y + radius + wall < depth / 2.0;
    match (steel, encasement) {
        (Sizes::Pipe { diameter, thickness }, _) => x.hypot(y) + radius + thickness < diameter / 2.0,
        (Sizes::Box(tube), _) => within([tube.depth, tube.width], tube.thickness),
        (Sizes::I(core), Some(sides)) => {
            let (half, flange) = (core.depth / 2.0, core.top);
            let on_flange = x - radius < flange.width / 2.0 && y + radius > half - flange.thickness;
            within(sides, 0.0) && !(y - radius < half && (on_flange || x - radius < core.web / 2.0))
        }
        _ => true,
    }
}

fn transfer(fields: &Fields, steel: Option<&Sizes>) -> Option<Transfer> {
    let ways = [("steel", AppliedTo::Steel), ("concrete", AppliedTo::Concrete), ("both", AppliedTo::Both)];
    let applied = fields.need("applied_to").and_then(|given| given.choice(&ways));
    let ring = fields.table("ring").and_then(|ring| {
        let (plate, width) = (Defaults::NONE.plate(&ring), length(&ring, "width"));
        let Sizes::Box(tube) = steel? else { return fields.get("ring")?.refuse("fits only inside a box") };
        insist(
            &ring,
            "width",
            2.0 * (width? + tube.thickness) < tube.depth.min(tube.width),
            "leaves no opening in the ring",
        )?;
        plate.zip(width)
    });
    let plates = fields.table("plates").and_then(|plates| {
        let (plate, [a, b]) = (Defaults::NONE.plate(&plates), ["a", "b"].map(|key| length(&plates, key)));
        let (clip, levels) = (plates.not_negative("clip", MM).unwrap_or(0.0), count(&plates, "levels", 1..=10, 1));
        let Sizes::I(core) = steel? else {
            return fields.get("plates")?.refuse("fit only between the flanges of an I-section");
        };
        insist(&plates, "a", a? <= core.top.width / 2.0, "reaches past the flanges")?;
        insist(&plates, "b", b? <= core.depth, "is more than the depth of the section")?;
        insist(&plates, "clip", clip < a?.min(b? / 2.0), "cuts away a whole side of the plate")?;
        Some(FlangePlates { plate: plate?, a: a?, b: b?, clip, levels })
    });
    let studs = fields.table("studs").and_then(|studs| {
        let [count, per_row] =
            [("count", 1000), ("per_row", 20)].map(|(key, most)| parts::whole(studs.need(key)?, 2..=most));
        let (stud, spacing) = (stud(&studs), length(&studs, "spacing"));
        Some(Studs { stud: stud?, count: count?, per_row: per_row?, spacing: spacing? })
    });
    Some(Transfer { applied: applied?, ring, plates, studs })
}

pub fn read(fields: &Fields) -> Option<Column> {
    let wanted = "a hollow section to fill, or an I-section with equal flanges to encase";
    let steel = Defaults::NONE.piece(fields, wanted, |sizes| sizes.is_hollow() || parts::is_symmetric_i(sizes));
    let (concrete, density, tensile_strength) =
        (parts::concrete(fields), parts::density(fields), fields.positive("fctk", MPA));
    let encasement = fields.table("encasement").and_then(|outside| {
        let [depth, width] = ["depth", "width"].map(|key| length(&outside, key));
        Some([depth?, width?])
    });
    let bars = fields.table("bars").and_then(|given| bars(&given));
    let ties = fields.table("ties").and_then(|ties| {
        let ([diameter, spacing], legs) =
            (["diameter", "spacing"].map(|key| length(&ties, key)), count(&ties, "legs", 2..=10, 2));
        let fy = ties.positive("Fy", MPA);
        Some(Ties { diameter: diameter?, spacing: spacing?, legs, fy })
    });
    let transfer =
        fields.table("transfer").and_then(|given| transfer(&given, steel.as_ref().map(|piece| &piece.sizes)));
    let loads = loads::read(fields, &[AXIAL, MX, MY, VY, VX]);
    let compressed = loads.as_ref().is_some_and(|loads| loads.may_be_positive(AXIAL));
    let keys = ["Lcx", "Lcy"];
    let wanted = compressed || keys.iter().any(|key| fields.get(key).is_some());
    let [x, y] = keys.map(|key| wanted.then(|| fields.need(key)?.not_negative(MM))?);

    let steel = steel?;
    let encased = !steel.sizes.is_hollow();
    for key in ["encasement", "bars", "ties"] {
        insist(fields, key, !encased || fields.get(key).is_some(), "is missing, and an encased section needs it");
        insist(
            fields,
            key,
            encased || key == "bars" || fields.get(key).is_none(),
            "belongs to an encased I-section, not to a filled tube",
        );
    }
    let [depth, width] = parts::outside(&steel.sizes);
    insist(
        fields,
        "encasement",
        encasement.is_none_or(|sides| sides[0] > depth && sides[1] > width),
        "does not cover the steel section",
    );
    let stray = bars.as_ref().and_then(|bars| {
        bars.positions.iter().find(|at| !is_embedded(**at, bars.diameter / 2.0, &steel.sizes, encasement))
    });
    if let Some([x, y]) = stray {
        insist(fields, "bars", false, format!("has a bar at ({x}, {y}) mm, which is not within the concrete"));
    }
    let lengths = x.zip(y).map(<[f64; 2]>::from);
    Some(Column {
        steel,
        concrete: concrete?,
        density,
        tensile_strength,
        encasement,
        bars,
        ties,
        lengths,
        transfer,
        loads,
    })
}
