//! `bolts`: a group of equal bolts, in bearing or slip-critical.

use super::parts::{self, Defaults, PULL, Plate, TWIST, count, insist, length};
use crate::calc::figure::Point;
use crate::calc::unit::{KN, MM, NONE};
use crate::codes::cythye::connections::bolt_tables::{Grade, Hole, SURFACES, Size};
use crate::codes::cythye::connections::bolts::Friction;
use crate::input::fields::{Fields, Given};
use crate::input::loads::{self, Loads, VX, VY};

const MOST_BOLTS: usize = 100;

#[derive(Clone, Copy, Debug)]
pub struct Drilling {
    pub size: Size,
    pub hole: Hole,
    /// The hole's size along x and y.
    pub opening: [f64; 2],
}

/// Along x and along y: the number of bolts, their pitch where there are several, and the distance to the edge.
#[derive(Clone, Copy, Debug)]
pub struct Pattern {
    pub count: [usize; 2],
    pub pitch: [Option<f64>; 2],
    pub edge: [f64; 2],
}

#[derive(Clone, Debug)]
pub enum Arrangement {
    Count(usize),
    Pattern(Pattern),
    /// From the corner of the plate.
    Positions(Vec<Point>),
}

/// The plate that the loads act on. Its free end is at x = 0.
#[derive(Clone, Copy, Debug)]
pub struct Loaded {
    pub plate: Plate,
    pub count: usize,
    pub width: Option<f64>,
    pub length: Option<f64>,
}

/// The ply that holds it, with its distances beyond the outermost bolts.
#[derive(Clone, Copy, Debug)]
pub struct Support {
    pub plate: Plate,
    pub count: usize,
    pub end: f64,
    pub edge: Option<f64>,
}

#[derive(Clone, Debug)]
pub struct Bolts {
    pub drilling: Drilling,
    pub grade: Grade,
    pub threaded: bool,
    pub planes: usize,
    pub arrangement: Arrangement,
    pub loaded: Option<Loaded>,
    pub support: Option<Support>,
    pub filler: Option<f64>,
    pub least_edge: Option<f64>,
    pub friction: Option<Friction>,
    /// The axis that every shear acts along; `None` if the group is loaded in several directions or turned.
    pub axis: Option<usize>,
    pub loads: Option<Loads>,
}

impl Pattern {
    pub fn points(&self) -> Vec<Point> {
        let at = |axis: usize, index: usize| self.edge[axis] + index as f64 * self.pitch[axis].unwrap_or(0.0);
        (0..self.count[0]).flat_map(|i| (0..self.count[1]).map(move |j| [at(0, i), at(1, j)])).collect()
    }
}

pub fn drilling(fields: &Fields) -> Option<Drilling> {
    let size = fields.need("bolt").and_then(|given| given.choice(&Size::ALL.map(|size| (size.name, size))));
    let holes = [
        ("standard", Hole::Standard),
        ("oversized", Hole::Oversized),
        ("short-slot-x", Hole::ShortSlot(0)),
        ("short-slot-y", Hole::ShortSlot(1)),
        ("long-slot-x", Hole::LongSlot(0)),
        ("long-slot-y", Hole::LongSlot(1)),
    ];
    let (hole, given) = (fields.choice("hole", &holes).unwrap_or(Hole::Standard), fields.positive("dh", MM));
    let (size, mut opening) = (size?, size?.hole(hole));
    if let Some(given) = given {
        insist(fields, "dh", given >= size.d, "is smaller than the bolt")?;
        let oversized = size.hole(Hole::Oversized)[0];
        let message = format!("makes an oversized hole, which is {oversized} mm for this bolt; say so with `hole`");
        insist(fields, "dh", given < oversized || hole == Hole::Oversized, message)?;
        let width = opening[0].min(opening[1]);
        opening = opening.map(|side| if side == width { given } else { side.max(given) });
    }
    Some(Drilling { size, hole, opening })
}

/// `clearance` is the room that each hole takes.
pub fn pattern(fields: &Fields, clearance: Option<[f64; 2]>) -> Option<Pattern> {
    let along = |axis: usize, [number, pitch, edge]: [&'static str; 3]| {
        let count = fields.need(number).and_then(|given| parts::whole(given, 1..=20));
        let apart =
            if count.is_some_and(|count| count > 1) { length(fields, pitch) } else { fields.positive(pitch, MM) };
        let (margin, hole) = (length(fields, edge), clearance?[axis]);
        let apart = if count? > 1 { Some(apart?) } else { None };
        let separate =
            insist(fields, pitch, apart.is_none_or(|apart| apart > hole), "makes the holes run into each other");
        insist(fields, edge, margin? > hole / 2.0, "puts the holes off the plate").and(separate)?;
        Some((count?, apart, margin?))
    };
    let (x, y) = (along(0, ["nx", "pitch", "end"]), along(1, ["ny", "gauge", "edge"]));
    let (x, y) = (x?, y?);
    insist(fields, "nx", x.0 * y.0 <= MOST_BOLTS, format!("and `ny` make more than {MOST_BOLTS} bolts"))?;
    Some(Pattern { count: [x.0, y.0], pitch: [x.1, y.1], edge: [x.2, y.2] })
}

fn positions(given: Given, opening: Option<[f64; 2]>) -> Option<Vec<Point>> {
    let (points, opening) = (given.list(parts::point)?, opening?);
    if points.len() > MOST_BOLTS {
        return given.refuse(format!("may hold at most {MOST_BOLTS} bolts"));
    }
    for (later, b) in points.iter().enumerate() {
        let touches = |a: &Point| (a[0] - b[0]).hypot(a[1] - b[1]) <= opening[0].max(opening[1]);
        if let Some(earlier) = points[..later].iter().position(touches) {
            return given.refuse(format!(
                "makes the holes of bolts {} and {} run into each other",
                earlier + 1,
                later + 1
            ));
        }
    }
    Some(points)
}

fn arrangement(fields: &Fields, opening: Option<[f64; 2]>) -> Option<Arrangement> {
    match ["count", "pattern", "positions"].map(|key| fields.get(key)) {
        [Some(given), None, None] => parts::whole(given, 1..=1000).map(Arrangement::Count),
        [None, Some(given), None] => pattern(&given.table()?, opening).map(Arrangement::Pattern),
        [None, None, Some(given)] => positions(given, opening).map(Arrangement::Positions),
        _ => fields.log.refuse(fields.place.fault("give the bolts by one of `pattern`, `positions` and `count`")),
    }
}

fn friction(fields: &Fields) -> Option<Friction> {
    let (pretension, fillers) = (fields.positive("Tb", KN), count(fields, "fillers", 0..=10, 0));
    let (coefficient, measured) = match (fields.get("surface"), fields.get("mu")) {
        (Some(class), None) => (class.choice(&SURFACES)?, false),
        (None, Some(mu)) => (mu.positive(NONE)?, true),
        _ => return fields.log.refuse(fields.place.fault("give one of `surface` (A, B, C or D) and `mu`")),
    };
    insist(fields, "mu", coefficient <= 1.0, "cannot exceed 1")?;
    Some(Friction { coefficient, measured, pretension, fillers })
}

pub fn read(fields: &Fields) -> Option<Bolts> {
    let (defaults, drilling) = (Defaults::read(fields), drilling(fields));
    let grade = fields.need("grade").and_then(|given| given.choice(&Grade::ALL.map(|grade| (grade.name, grade))));
    let arrangement = arrangement(fields, drilling.map(|drilling| drilling.opening));
    let faults = fields.log.error_count();
    let loaded = fields.table("plate").and_then(|ply| {
        let (count, width, length) =
            (count(&ply, "count", 1..=4, 1), ply.positive("width", MM), ply.positive("length", MM));
        Some(Loaded { plate: defaults.plate(&ply)?, count, width, length })
    });
    let support = fields.table("support").and_then(|ply| {
        let (count, end, edge) = (count(&ply, "count", 1..=4, 1), length(&ply, "end"), ply.positive("edge", MM));
        Some(Support { plate: defaults.plate(&ply)?, count, end: end?, edge })
    });
    let (friction, checks_bearing) =
        (fields.table("slip").and_then(|slip| friction(&slip)), fields.flag("check_bearing"));
    let loads = loads::read(fields, &[VX, VY, TWIST, PULL]);
    let axis = match [VX, VY, TWIST].map(|component| loads.as_ref().is_some_and(|loads| loads.has(component))) {
        [_, false, false] => Some(0),
        [false, true, false] => Some(1),
        _ => None,
    };
    let (threaded, planes) =
        (fields.flag("threads_in_shear_plane").unwrap_or(true), count(fields, "shear_planes", 1..=6, 1));
    let (filler, least_edge) = (fields.positive("filler", MM), fields.positive("e_min", MM));
    let (drilling, grade, arrangement) = (drilling?, grade?, arrangement?);
    let bolts = Bolts {
        drilling,
        grade,
        threaded,
        planes,
        arrangement,
        loaded,
        support,
        filler,
        least_edge,
        friction,
        axis,
        loads,
    };
    (fields.log.error_count() == faults).then(|| bolts.vet(fields, checks_bearing.unwrap_or(true)))?;
    Some(bolts)
}

impl Bolts {
    /// Empty if only their number is given.
    pub fn points(&self) -> Vec<Point> {
        match &self.arrangement {
            Arrangement::Count(_) => Vec::new(),
            Arrangement::Pattern(pattern) => pattern.points(),
            Arrangement::Positions(points) => points.clone(),
        }
    }

    /// Logs what does not fit together.
    fn vet(&self, fields: &Fields, checks_bearing: bool) {
        let has = |component| self.loads.as_ref().is_some_and(|loads: &Loads| loads.has(component));
        let (points, opening) = (self.points(), self.drilling.opening);
        let sheared = self.loads.is_none() || [VX, VY, TWIST].into_iter().any(has);
        let missing = "is missing, and bearing at the holes needs it; to leave that out, write check_bearing = false";
        insist(fields, "plate", self.loaded.is_some() || !checks_bearing || !sheared, missing);
        insist(fields, "check_bearing", self.loaded.is_none() || checks_bearing, "is false, but a `plate` is given");
        insist(fields, "support", self.support.is_none() || self.loaded.is_some(), "needs a `plate` too");
        let needs_places = self.loaded.is_some() || has(TWIST);
        insist(
            fields,
            "count",
            !(points.is_empty() && needs_places),
            "is not enough for a plate or for Mz: give `pattern` or `positions`",
        );
        insist(fields, "loads", points.len() != 1 || !has(TWIST), "has Mz, which a single bolt cannot carry");
        insist(
            fields,
            "grade",
            self.friction.is_none() || self.grade.is_high_strength(),
            "must be 8.8 or 10.9 in a slip-critical joint",
        );
        let bears = self.friction.is_some() || !sheared || self.drilling.hole.bears(self.axis);
        insist(
            fields,
            "hole",
            bears,
            "needs a slip-critical joint: in bearing, a hole is standard or a slot across the force",
        );
        if let Some(support) = self.support {
            let inside = support.end > opening[0] / 2.0 && support.edge.is_none_or(|edge| edge > opening[1] / 2.0);
            insist(fields, "support", inside, "has its holes off the plate");
            let plies = support.count + self.loaded.map_or(0, |loaded| loaded.count);
            let message =
                format!("is {}, but the `count` of the plate and the support makes only {plies} plies", self.planes);
            insist(fields, "shear_planes", self.loaded.is_none() || self.planes < plies, message);
        }
        let Some(loaded) = self.loaded else { return };
        let key = if matches!(self.arrangement, Arrangement::Pattern(_)) { "pattern" } else { "positions" };
        insist(
            fields,
            "plate",
            key == "pattern" || loaded.width.is_some(),
            "needs a `width` when `positions` are given",
        );
        for (at, point) in points.iter().enumerate() {
            let fits = |axis: usize, far: Option<f64>| {
                point[axis] > opening[axis] / 2.0 && far.is_none_or(|far| far - point[axis] > opening[axis] / 2.0)
            };
            let message = format!("puts bolt {}, at ({}, {}) mm, off the plate", at + 1, point[0], point[1]);
            if insist(fields, key, fits(0, loaded.length) && fits(1, loaded.width), message).is_none() {
                break;
            }
        }
    }
}
