//! `hollow-plate`, `hollow-joint` and `hollow-k-joint`.

use std::f64::consts::FRAC_PI_2;

use super::parts::{self, Defaults, Piece, Plate, SHEAR, insist, length};
use crate::calc::record::Domain;
use crate::calc::unit::{KN, KNM, MM};
use crate::codes::cythye::hollow_joints::k_joints::Placing;
use crate::codes::cythye::hollow_joints::plates::Layout;
use crate::input::fields::{Fields, Given};
use crate::input::loads::{self, AXIAL, Component, Loads};
use crate::section::rolled::Sizes;
use crate::words::{Word, w};

/// Keys, symbols and names, of the compression and then of the tension.
const fn axial(keys: [&'static str; 2], symbols: [&'static str; 2], names: [&'static Word; 2]) -> Component {
    Component {
        opposite: Some((keys[1], symbols[1], names[1])),
        ..Component::signed(keys[0], symbols[0], names[0], KN)
    }
}

const IN_CHORD: [&Word; 2] = [w::HOLLOW_CHORD_COMPRESSION, w::HOLLOW_CHORD_TENSION];
const IN_BRANCH: [&Word; 2] = [w::COMPRESSIVE_FORCE, w::TENSILE_FORCE];

pub const CHORD: [Component; 2] = [
    axial(["chord_compression", "chord_tension"], ["P_o", "T_o"], IN_CHORD),
    Component::signed("chord_moment", "M_o", w::HOLLOW_CHORD_MOMENT, KNM),
];
/// The share of the chord's force that goes with the unbalanced part of a K joint.
pub const EXCESS_CHORD: Component =
    axial(["excess_chord_compression", "excess_chord_tension"], ["P_ox", "T_ox"], IN_CHORD);
pub const BRANCHES: [Component; 2] = [
    axial(["compression_1", "tension_1"], ["P_1", "T_1"], IN_BRANCH),
    axial(["compression_2", "tension_2"], ["P_2", "T_2"], IN_BRANCH),
];
pub const MIP: Component = Component::signed("Mip", "M_ip", w::HOLLOW_IN_PLANE, KNM);
pub const MOP: Component = Component::signed("Mop", "M_op", w::HOLLOW_OUT_OF_PLANE, KNM);

#[derive(Clone, Debug)]
pub struct Branch {
    pub piece: Piece,
    pub angle: f64,
}

#[derive(Clone, Debug)]
pub struct PlateOnTube {
    pub chord: Piece,
    pub layout: Layout,
    pub plate: Plate,
    /// A transverse plate's width, a longitudinal one's length, or the thickness of a cap's stem.
    pub size: f64,
    pub angle: f64,
    pub crosses: bool,
    /// Of an I-beam whose flanges are the plates.
    pub beam_depth: Option<f64>,
    pub loads: Option<Loads>,
}

#[derive(Clone, Debug)]
pub struct BranchOnTube {
    pub chord: Piece,
    pub branch: Branch,
    pub crosses: bool,
    pub balanced: bool,
    /// Between two branches that share a face.
    pub pair_gap: Option<f64>,
    pub loads: Option<Loads>,
}

#[derive(Clone, Debug)]
pub struct KJoint {
    pub chord: Piece,
    pub branches: [Branch; 2],
    pub placing: Placing<f64>,
    pub upper: usize,
    /// Whether a member on the opposite face takes what the branches leave unbalanced.
    pub excess_crosses: bool,
    pub loads: Option<Loads>,
}

fn tube<'a>(fields: &Fields<'a>, defaults: Defaults<'a>) -> Option<Piece> {
    defaults.piece(fields, "a round or box hollow section", Sizes::is_hollow)
}

fn chord<'a>(check: &Fields<'a>) -> (Defaults<'a>, Option<Piece>) {
    let defaults = Defaults::read(check).with_wall(check);
    (defaults, check.need("chord").and_then(|given| tube(&given.table()?, defaults)))
}

fn is_round(piece: &Piece) -> bool {
    matches!(piece.sizes, Sizes::Pipe { .. })
}

fn angle(fields: &Fields) -> Option<f64> {
    fields.get("angle").map_or(Some(FRAC_PI_2), |given| parts::acute(given, Domain::Positive))
}

fn crosses(check: &Fields) -> Option<bool> {
    check.need("joint")?.choice(&[("T", false), ("Y", false), ("X", true)])
}

fn branch<'a>(given: Given<'a>, defaults: Defaults<'a>, chord: Option<&Piece>) -> Option<Branch> {
    let fields = given.table()?;
    let (piece, angle) = (tube(&fields, defaults), angle(&fields));
    let (piece, chord) = (piece?, chord?);
    let mixed = "and the chord must both be round or both be boxes; the code has no rule for a mixed joint";
    insist(&fields, "section", is_round(&piece) == is_round(chord), mixed)?;
    let [own, room] = [&piece, chord].map(|piece| parts::outside(&piece.sizes)[1]);
    insist(&fields, "section", own <= room, format!("makes the branch wider than its chord: {own} mm on {room} mm"))?;
    Some(Branch { piece, angle: angle? })
}

pub fn plate(check: &Fields) -> Option<PlateOnTube> {
    let (defaults, chord) = chord(check);
    let layouts = [
        ("transverse", (Layout::Transverse, "width")),
        ("longitudinal", (Layout::Longitudinal, "length")),
        ("through", (Layout::Through, "length")),
        ("cap", (Layout::Cap, "stem")),
    ];
    let found = check.need("plate").and_then(|given| {
        let fields = given.table()?;
        let Some((layout, key)) = fields.need("type").and_then(|given| given.choice(&layouts)) else {
            return fields.abandon();
        };
        let (plate, size) = (defaults.plate(&fields), length(&fields, key));
        let angle = if layout == Layout::Cap { Some(FRAC_PI_2) } else { angle(&fields) };
        let chord = chord.as_ref()?;
        let (room, size) = (parts::outside(&chord.sizes)[1], size?);
        let (key, across) =
            if matches!(layout, Layout::Transverse | Layout::Cap) { (key, size) } else { ("t", plate?.t) };
        let fits = across < room || across == room && layout == Layout::Transverse;
        insist(&fields, key, fits, format!("makes the plate wider than its chord: {across} mm on {room} mm"))?;
        insist(&fields, "type", layout != Layout::Through || !is_round(chord), "can be `through` only in a box")?;
        Some((layout, plate?, size, angle?))
    });
    let needs_joint = found.is_some_and(|(layout, ..)| layout != Layout::Cap);
    let crosses = if needs_joint || check.get("joint").is_some() { crosses(check) } else { Some(false) };
    let beam_depth = check.positive("beam_depth", MM);
    let loads = loads::read(check, &[AXIAL, MIP, MOP, SHEAR, CHORD[0], CHORD[1]]);
    let (layout, plate, size, angle) = found?;
    let flanges = beam_depth.is_none_or(|depth| layout == Layout::Transverse && depth > 2.0 * plate.t);
    insist(check, "beam_depth", flanges, "needs a transverse plate as each flange, and room for a web between them")?;
    insist(check, "joint", !(crosses? && layout == Layout::Through), "must be T or Y for a through plate")?;
    Some(PlateOnTube { chord: chord?, layout, plate, size, angle, crosses: crosses?, beam_depth, loads })
}

pub fn joint(check: &Fields) -> Option<BranchOnTube> {
    let (defaults, chord) = chord(check);
    let branch = check.need("branch").and_then(|given| branch(given, defaults, chord.as_ref()));
    let (crosses, balanced) = (crosses(check), check.flag("balanced").unwrap_or(false));
    let pair_gap = check.not_negative("pair_gap", MM);
    let loads = loads::read(check, &[AXIAL, MIP, MOP, CHORD[0], CHORD[1]]);
    let (chord, crosses) = (chord?, crosses?);
    insist(check, "pair_gap", pair_gap.is_none() || crosses && !is_round(&chord), "is for an X joint of boxes only")?;
    Some(BranchOnTube { chord, branch: branch?, crosses, balanced, pair_gap, loads })
}

pub fn k_joint(check: &Fields) -> Option<KJoint> {
    let (defaults, chord) = chord(check);
    let branches = check.need("branches").and_then(|given| {
        let listed = given.list(|given| branch(given, defaults, chord.as_ref()))?;
        <[Branch; 2]>::try_from(listed).ok().or_else(|| given.refuse("must list two branches"))
    });
    let placing = match (check.get("e"), check.get("gap")) {
        (Some(e), None) => e.amount(MM, Domain::Any).map(Placing::Eccentricity),
        (None, Some(gap)) => gap.amount(MM, Domain::Any).map(Placing::Gap),
        _ => check.log.refuse(check.place.fault("give one of `e` and `gap`; an overlap is a negative gap")),
    };
    let upper = check.get("overlapping").map(|given| parts::whole(given, 1..=2));
    let excess_crosses = check.choice("excess", &[("T", false), ("Y", false), ("X", true)]).unwrap_or(false);
    let loads = loads::read(check, &[BRANCHES[0], BRANCHES[1], CHORD[0], CHORD[1], EXCESS_CHORD]);
    let (chord, branches, placing) = (chord?, branches?, placing?);
    let [a, b] = [0, 1].map(|at| branches[at].angle);
    insist(check, "branches", (a + b).sin() > 1e-6, "are parallel, and so make no K joint")?;
    let gap = match placing {
        Placing::Gap(gap) => gap,
        Placing::Eccentricity(e) => {
            let feet: f64 = branches.iter().map(|it| it.piece.sizes.depth() / (2.0 * it.angle.sin())).sum();
            (e + chord.sizes.depth() / 2.0) * (a + b).sin() / (a.sin() * b.sin()) - feet
        }
    };
    let unnamed =
        format!("is missing: the branches overlap by {:.1} mm, so say which of them, 1 or 2, lies on the other", -gap);
    insist(check, "overlapping", gap >= 0.0 || upper.is_some(), unnamed)?;
    Some(KJoint { chord, branches, placing, upper: upper.unwrap_or(Some(1))? - 1, excess_crosses, loads })
}
