//! `groove-weld`, `fillet-weld` and `weld-group`.

use super::parts::{self, Defaults, FORCE, PULL, Plate, SHEAR, TWIST, count, insist, length};
use crate::calc::Factors;
use crate::calc::figure::Point;
use crate::calc::record::Domain;
use crate::calc::unit::{MM, MPA, NONE};
use crate::codes::cythye::connections::welds::Process;
use crate::input::fields::{Fields, Given};
use crate::input::loads::{self, AXIAL, Loads, MX, MY, VX, VY};

/// More welds than this make a formula too long for a workbook.
const MOST_WELDS: usize = 24;

#[derive(Clone, Copy, Debug)]
pub struct WeldedPart {
    pub plate: Plate,
    /// The faces whose welds share its thickness.
    pub faces: usize,
    /// Whether a fillet runs along its edge.
    pub along_edge: bool,
}

/// What every weld has.
#[derive(Clone, Debug)]
pub struct Joined {
    pub parts: Vec<WeldedPart>,
    pub fe: f64,
    pub least_throat: Option<f64>,
    pub checks_base_metal: bool,
}

/// Equal welds.
#[derive(Clone, Copy, Debug)]
pub struct Run {
    pub count: usize,
    pub length: f64,
    pub free_ends: usize,
}

#[derive(Clone, Copy, Debug)]
pub enum Preparation {
    Complete,
    Partial { depth: f64, loses_root: bool },
    Flare { radius: Radius, both_curved: bool, process: Process },
}

#[derive(Clone, Copy, Debug)]
pub enum Radius {
    Given(f64),
    /// The corner of a box with this wall.
    OfWall(f64),
}

#[derive(Clone, Debug)]
pub struct Groove {
    pub joined: Joined,
    pub preparation: Preparation,
    pub run: Run,
    pub shear_factors: Option<Factors>,
    pub loads: Option<Loads>,
}

#[derive(Clone, Debug)]
pub struct Fillets {
    pub joined: Joined,
    pub throat: f64,
    /// Each with its angle to the force.
    pub runs: Vec<(Run, f64)>,
    /// Between longitudinal welds at the end of a plate.
    pub width: Option<f64>,
    pub lap: Option<f64>,
    pub loads: Option<Loads>,
}

#[derive(Clone, Debug)]
pub struct WeldGroup {
    pub joined: Joined,
    pub throat: f64,
    pub lines: Vec<[Point; 2]>,
    pub loads: Option<Loads>,
}

fn joined(fields: &Fields, is_fillet: bool) -> Option<Joined> {
    let defaults = Defaults::read(fields);
    let part = |given| {
        let part = Given::table(given)?;
        let faces = count(&part, "faces", 1..=2, 1);
        let along_edge = is_fillet && part.flag("along_edge").unwrap_or(false);
        Some(WeldedPart { plate: defaults.plate(&part)?, faces, along_edge })
    };
    let parts = fields.need("parts").and_then(|given| given.list(part));
    let (fe, least_throat) = (fields.need("FE").and_then(|given| given.positive(MPA)), fields.positive("a_min", MM));
    let checks_base_metal = !is_fillet || fields.flag("check_base_metal").unwrap_or(true);
    insist(fields, "parts", parts.as_ref()?.len() == 2, "must list the two parts that are joined")?;
    Some(Joined { parts: parts?, fe: fe?, least_throat, checks_base_metal })
}

/// `throat` is at least what each free end takes from the length.
fn run(fields: &Fields, throat: Option<f64>) -> Option<Run> {
    let (count, free_ends) = (count(fields, "count", 1..=100, 1), count(fields, "free_ends", 0..=2, 2));
    let length = length(fields, "length")?;
    insist(fields, "length", length > free_ends as f64 * throat?, "leaves no weld once its free ends are deducted")?;
    Some(Run { count, length, free_ends })
}

fn preparation(fields: &Fields, thinner: Option<f64>) -> Option<Preparation> {
    let processes = [
        ("SMAW", Process::ShieldedArc),
        ("GMAW", Process::GasShielded),
        ("FCAW", Process::GasShielded),
        ("SAW", Process::SubmergedArc),
    ];
    let process = fields.choice("process", &processes).unwrap_or(Process::ShieldedArc);
    let kinds = [("CJP", Err(true)), ("PJP", Err(false)), ("flare-bevel", Ok(false)), ("flare-V", Ok(true))];
    match fields.need("weld").and_then(|given| given.choice(&kinds)) {
        Some(Err(true)) => Some(Preparation::Complete),
        Some(Err(false)) => {
            let grooves = [("V60", false), ("J", false), ("U", false), ("bevel45", true)];
            let bevel = fields.need("groove").and_then(|given| given.choice(&grooves));
            let positions = [("flat", true), ("horizontal", true), ("vertical", false), ("overhead", false)];
            let downhand = fields.choice("position", &positions).unwrap_or(false);
            let depth = length(fields, "depth")?;
            let loses_root = bevel? && !(downhand && process == Process::GasShielded);
            insist(fields, "depth", depth <= thinner?, "is more than the thickness of the thinner part")?;
            insist(fields, "depth", !loses_root || depth > 3.0, "leaves no throat: this bevel loses 3 mm")?;
            Some(Preparation::Partial { depth, loses_root })
        }
        Some(Ok(both_curved)) => {
            let radius = match (fields.get("radius"), fields.get("tube_wall")) {
                (Some(radius), None) => Radius::Given(radius.positive(MM)?),
                (None, Some(wall)) => Radius::OfWall(wall.positive(MM)?),
                _ => {
                    return fields.log.refuse(fields.place.fault("a flare weld needs one of `radius` and `tube_wall`"));
                }
            };
            Some(Preparation::Flare { radius, both_curved, process })
        }
        None => fields.abandon(),
    }
}

pub fn groove(fields: &Fields) -> Option<Groove> {
    let joined = joined(fields, false);
    let thinner = joined.as_ref().and_then(|joined| joined.parts.iter().map(|part| part.plate.t).reduce(f64::min));
    let preparation = preparation(fields, thinner);
    let throat = match preparation {
        Some(Preparation::Partial { depth, .. }) => Some(depth),
        Some(Preparation::Flare { radius: Radius::Given(radius), .. }) => Some(0.75 * radius),
        Some(Preparation::Flare { radius: Radius::OfWall(wall), .. }) => Some(1.5 * wall),
        _ => thinner,
    };
    let run = run(fields, throat);
    let shear_factors = fields.table("shear_factors").and_then(|factors| {
        let [phi, omega] = ["phi", "Omega"].map(|key| factors.need(key)?.positive(NONE));
        insist(&factors, "phi", phi? <= 1.0 && omega? >= 1.0, "cannot exceed 1, nor `Omega` be below 1")?;
        Some(Factors { phi: phi?, omega: omega? })
    });
    let loads = loads::read(fields, &[AXIAL, SHEAR]);
    if matches!(preparation, Some(Preparation::Complete)) {
        let one_face = joined.iter().flat_map(|joined| &joined.parts).all(|part| part.faces == 1);
        insist(fields, "parts", one_face, "cannot have `faces`: a complete weld takes the whole thickness");
        for key in ["shear_factors", "a_min"] {
            insist(fields, key, fields.get(key).is_none(), "does not apply to a complete weld");
        }
    }
    Some(Groove { joined: joined?, preparation: preparation?, run: run?, shear_factors, loads })
}

pub fn fillets(fields: &Fields) -> Option<Fillets> {
    let (joined, throat) = (joined(fields, true), length(fields, "a"));
    let angled = |given: Given| {
        let weld = given.table()?;
        let angle = weld.need("angle").and_then(|angle| parts::acute(angle, Domain::NotNegative));
        run(&weld, throat).zip(angle)
    };
    let runs = fields.need("welds").and_then(|given| given.list(angled));
    let (width, lap, loads) = (fields.positive("width", MM), fields.positive("lap", MM), loads::read(fields, &[FORCE]));
    insist(fields, "welds", runs.as_ref()?.len() <= MOST_WELDS, format!("may have at most {MOST_WELDS} entries"))?;
    Some(Fillets { joined: joined?, throat: throat?, runs: runs?, width, lap, loads })
}

/// The unit vector along the welds, if they all lie on one line.
fn direction(lines: &[[Point; 2]]) -> Option<Point> {
    let [from, to] = *lines.first()?;
    let run = [to[0] - from[0], to[1] - from[1]];
    let along = run.map(|part| part / run[0].hypot(run[1]));
    let is_on_it = |at: &Point| ((at[0] - from[0]) * along[1] - (at[1] - from[1]) * along[0]).abs() < 0.5;
    lines.as_flattened().iter().all(is_on_it).then_some(along)
}

pub fn group(fields: &Fields) -> Option<WeldGroup> {
    let (joined, throat) = (joined(fields, true), length(fields, "a"));
    let line = |given: Given| {
        let weld = given.table()?;
        let [from, to] = ["from", "to"].map(|key| parts::point(weld.need(key)?));
        insist(&weld, "to", from? != to?, "is where the weld starts")?;
        Some([from?, to?])
    };
    let lines = fields.need("welds").and_then(|given| given.list(line));
    let loads = loads::read(fields, &[VX, VY, TWIST, PULL, MX, MY]);
    insist(fields, "welds", lines.as_ref()?.len() <= MOST_WELDS, format!("may have at most {MOST_WELDS} entries"))?;
    if let Some([along_x, along_y]) = direction(lines.as_ref()?).map(|run| run.map(|part| part.abs() > 1e-6)) {
        let has = |component| loads.as_ref().is_some_and(|loads| loads.has(component));
        let turned = has(MX) && along_x || has(MY) && along_y;
        insist(fields, "welds", !turned, "lie on one line, and so cannot carry a moment about that line");
    }
    Some(WeldGroup { joined: joined?, throat: throat?, lines: lines?, loads })
}
