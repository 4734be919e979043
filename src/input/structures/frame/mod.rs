//! `kind = "frame"`: its nodes and members.

mod actions;

pub use actions::{Limit, LoadCase, Stated, Target, Term};

use super::Input;
use super::members::Keys;
use super::values::{need, optional_list};
use crate::analysis::frame::{self, axis};
use crate::calc::record::Domain;
use crate::calc::unit::{KN_M, KNM, MM, MM2, MM4, MPA, NONE};
use crate::codes::cythye::combinations::Case;
use crate::input::fields::{Fields, Given};
use crate::input::member::MemberInput;
use crate::input::tree::{Field, Value};

#[derive(Clone, Debug)]
pub struct Frame {
    pub procedure: Procedure,
    pub shear_deformation: bool,
    pub self_weight: bool,
    pub nodes: Vec<(String, frame::Node)>,
    pub members: Vec<Bar>,
    pub cases: Vec<LoadCase>,
    pub reversible: Vec<Case>,
    /// Empty for those of the standard.
    pub combinations: Vec<Stated>,
    /// Empty to share the notional load as the gravity load is shared.
    pub notional_nodes: Vec<usize>,
    pub notional_sense: Option<f64>,
    /// For the vertical earthquake effect.
    pub sds: Option<f64>,
    pub limits: Vec<Limit>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Procedure {
    Direct,
    EffectiveLength,
    SecondOrder,
    FirstOrder,
}

impl Procedure {
    /// Whether it is one of chapter 6's, whose forces members may be checked with.
    pub fn designs(self) -> bool {
        matches!(self, Procedure::Direct | Procedure::EffectiveLength)
    }
}

#[derive(Clone, Debug)]
pub struct Bar {
    pub name: String,
    pub group: Option<String>,
    pub ends: [usize; 2],
    pub joints: [Option<f64>; 2],
    /// Whether it bends about its y axis in the plane of the frame.
    pub weak: bool,
    pub body: Body,
}

#[derive(Clone, Debug)]
pub enum Body {
    Checked(MemberInput),
    Stiffness(Stiffness),
}

/// A member that is analysed but not checked.
#[derive(Clone, Copy, Debug)]
pub struct Stiffness {
    pub area: f64,
    pub inertia: f64,
    pub shear_area: Option<f64>,
    pub fy: Option<f64>,
    pub modulus: Option<f64>,
}

/// A member before its section is read.
struct Outline {
    name: String,
    group: Option<String>,
    ends: [usize; 2],
    joints: [Option<f64>; 2],
    weak: bool,
    keys: Keys,
}

/// The position of what `given` names.
fn named<'a>(given: Given, what: &str, names: impl Iterator<Item = &'a str> + Clone) -> Option<usize> {
    let name = given.text()?;
    let unknown = || given.fault(format!("names `{name}`, but there is no such {what}")).suggest(&name, names.clone());
    given.log.ok(names.clone().position(|known| known == name).ok_or_else(unknown))
}

fn new_name(fields: &Fields, taken: &mut Vec<String>) -> Option<String> {
    let given = fields.need("name")?;
    let name = given.text()?;
    if taken.contains(&name) {
        return given.refuse(format!("is `{name}`, which is already taken"));
    }
    taken.push(name.clone());
    Some(name)
}

pub fn read(fields: &Fields) -> Option<Input> {
    let procedures = [
        ("direct", Procedure::Direct),
        ("effective-length", Procedure::EffectiveLength),
        ("second-order", Procedure::SecondOrder),
        ("first-order", Procedure::FirstOrder),
    ];
    let procedure = fields.choice("analysis", &procedures).unwrap_or(Procedure::Direct);
    let shear_deformation = fields.flag("shear_deformation").unwrap_or(true);
    let (self_weight, sds) = (fields.flag("self_weight").unwrap_or(false), fields.positive("SDS", NONE));
    let mut taken = Vec::new();
    let nodes = fields.need("nodes").and_then(|list| list.list(|given| node(&given.table()?, &mut taken)));
    let nodes = nodes.or_else(|| fields.abandon())?;
    let outlines = outlines(fields, &nodes).or_else(|| fields.abandon())?;
    let members: Vec<Option<Bar>> =
        (0..outlines.len()).map(|at| bar(fields, at, &outlines, &nodes, procedure)).collect();

    let lines = outlines.iter().map(|it| (it.name.as_str(), axis(nodes[it.ends[0]].1.at, nodes[it.ends[1]].1.at)));
    let geometry = actions::Geometry { nodes: &nodes, members: lines.collect() };
    let cases = geometry.cases(fields, self_weight).or_else(|| fields.abandon())?;
    let letters = Case::ALL.map(|case| (case.key(), case));
    let reversible =
        fields.get("reversible").map(|list| list.items().iter().filter_map(|it| it.choice(&letters)).collect());
    let (combinations, limits) = (actions::combinations(fields, &cases), geometry.limits(fields, &cases));
    for given in ["SDS", "reversible"].into_iter().filter_map(|key| fields.get("combinations").and(fields.get(key))) {
        fields.log.error(
            given.fault("changes only the standard combinations; with `combinations`, put its effect in their factors"),
        );
    }
    let notional = fields.table("notional");
    let notional_sense = notional.as_ref().and_then(|it| it.choice("direction", &[("+x", 1.0), ("-x", -1.0)]));
    let notional_nodes =
        notional.map_or(Some(Vec::new()), |it| optional_list(&it, "nodes", |given| geometry.node(given)));
    Some(Input::Frame(Box::new(Frame {
        procedure,
        shear_deformation,
        self_weight,
        members: members.into_iter().collect::<Option<_>>()?,
        cases,
        reversible: reversible.unwrap_or(vec![Case::E]),
        combinations: combinations?,
        notional_nodes: notional_nodes?,
        notional_sense,
        sds,
        limits: limits?,
        nodes,
    })))
}

fn node(fields: &Fields, taken: &mut Vec<String>) -> Option<(String, frame::Node)> {
    let name = new_name(fields, taken);
    let [x, y] = ["x", "y"].map(|key| fields.need(key)?.amount(MM, Domain::Any));
    let springs =
        [("kx", KN_M), ("ky", KN_M), ("kr", KNM)].map(|(key, like)| fields.not_negative(key, like).unwrap_or(0.0));
    let fixed = fields.get("fix").map_or(Some([false; 3]), |given| match given.text()?.as_str() {
        "pinned" => Some([true, true, false]),
        "fixed" => Some([true; 3]),
        text if text.chars().all(|letter| "xyr".contains(letter)) => Some(['x', 'y', 'r'].map(|it| text.contains(it))),
        text => given.refuse(format!("is `{text}`, but must be pinned, fixed, or some of the letters x, y and r")),
    });
    Some((name?, frame::Node { at: [x?, y?], fixed: fixed?, springs }))
}

fn outlines(check: &Fields, nodes: &[(String, frame::Node)]) -> Option<Vec<Outline>> {
    let (defaults, groups, mut taken) = (Keys::defaults(check), Keys::groups(check), Vec::new());
    let outlines = check.need("members")?.list(|given| {
        let mut own = Keys::of(given)?;
        let identity = own.take(&["name", "from", "to", "group"]);
        let identity = Fields::new(&identity, check.log);
        let name = new_name(&identity, &mut taken);
        let [from, to] =
            ["from", "to"].map(|key| named(identity.need(key)?, "node", nodes.iter().map(|it| it.0.as_str())));
        let group = match identity.get("group") {
            Some(group) => Some(&groups[named(group, "group", groups.iter().map(|it| it.0.as_str()))?]),
            None => None,
        };
        let mut keys = group.map_or(defaults.clone(), |(_, keys)| defaults.under(keys)).under(&own);
        let joints = keys.take(&["hinges", "spring_from", "spring_to", "axis"]);
        let joints = Fields::new(&joints, check.log);
        let hinges = [("none", [false; 2]), ("from", [true, false]), ("to", [false, true]), ("both", [true; 2])];
        let hinges = joints.choice("hinges", &hinges).unwrap_or_default();
        let weak = joints.choice("axis", &[("x", false), ("y", true)]).unwrap_or(false);
        let joints =
            [("spring_from", hinges[0]), ("spring_to", hinges[1])].map(|(key, hinged)| match joints.get(key) {
                Some(spring) if hinged => spring.refuse("cannot be given for a hinged end"),
                Some(spring) => spring.not_negative(KNM),
                None => hinged.then_some(0.0),
            });
        if axis(nodes[from?].1.at, nodes[to?].1.at).0 < 1.0 {
            return given.refuse("has a member whose two ends are at the same place");
        }
        Some(Outline { name: name?, group: group.map(|it| it.0.clone()), ends: [from?, to?], joints, weak, keys })
    })?;
    let loose: Vec<&str> = (0..nodes.len())
        .filter(|node| !outlines.iter().any(|member| member.ends.contains(node)))
        .map(|node| nodes[node].0.as_str())
        .collect();
    if loose.is_empty() {
        Some(outlines)
    } else {
        check.get("nodes")?.refuse(format!("has nodes that no member joins: {}", loose.join(", ")))
    }
}

/// Whether each member is part of an arm that ends in the air, such as a bracket, and so braces nothing.
fn dangling(outlines: &[Outline], nodes: &[(String, frame::Node)]) -> Vec<bool> {
    let mut found = vec![false; outlines.len()];
    let mut joined = vec![0; nodes.len()];
    outlines.iter().flat_map(|member| member.ends).for_each(|node| joined[node] += 1);
    let is_free = |node: usize| nodes[node].1.fixed == [false; 3] && nodes[node].1.springs == [0.0; 3];
    while let Some(at) = (0..outlines.len())
        .find(|at| !found[*at] && outlines[*at].ends.iter().any(|node| joined[*node] == 1 && is_free(*node)))
    {
        found[at] = true;
        outlines[at].ends.iter().for_each(|node| joined[*node] -= 1);
    }
    found
}

/// The length of the run of members that `start` is part of. The run goes on through a node unless it turns a corner
/// there, or a support or another member holds it.
fn run_length(start: usize, outlines: &[Outline], nodes: &[(String, frame::Node)]) -> f64 {
    const STRAIGHT_ENOUGH: f64 = 0.7;
    let line = |from: usize, to: usize| axis(nodes[from].1.at, nodes[to].1.at);
    let ([first, last], dangling) = (outlines[start].ends, dangling(outlines, nodes));
    let (mut total, mut run) = (line(first, last).0, vec![start]);
    for (mut behind, mut node) in [(first, last), (last, first)] {
        loop {
            let ((_, [x, y]), fixed) = (line(behind, node), nodes[node].1.fixed);
            let far_end = |at: usize| outlines[at].ends[usize::from(outlines[at].ends[0] == node)];
            let straightness = |at: usize| {
                let (_, onward) = line(node, far_end(at));
                x * onward[0] + y * onward[1]
            };
            let others = || (0..outlines.len()).filter(|at| outlines[*at].ends.contains(&node) && !run.contains(at));
            let Some(next) = others().max_by(|a, b| straightness(*a).total_cmp(&straightness(*b))) else { break };
            let held = if x.abs() > y.abs() { fixed[1] } else { fixed[0] };
            if held || straightness(next) < STRAIGHT_ENOUGH || others().any(|at| at != next && !dangling[at]) {
                break;
            }
            let ahead = far_end(next);
            run.push(next);
            (total, behind, node) = (total + line(node, ahead).0, node, ahead);
        }
    }
    total
}

fn bar(
    check: &Fields,
    at: usize,
    outlines: &[Outline],
    nodes: &[(String, frame::Node)],
    procedure: Procedure,
) -> Option<Bar> {
    let Outline { name, group, ends, joints, weak, keys } = &outlines[at];
    let (mut keys, log) = (keys.clone(), check.log);
    let body = if keys.get("stiffness").is_some() {
        let node = keys.node();
        let member = Fields::new(&node, log);
        // These may have come from the defaults, for the members that are checked.
        ["steel", "Lcx", "Lcy", "Lcz", "Lb", "Cb"].into_iter().for_each(|key| _ = member.get(key));
        Body::Stiffness(stiffness(&member.table("stiffness")?, procedure)?)
    } else {
        let in_plane = if *weak { ["Lcy", "KyLy"] } else { ["Lcx", "KxLx"] };
        // An angle under 8.3 takes its length from `L`.
        let is_given = in_plane.iter().chain(&["truss"]).any(|key| keys.get(key).is_some());
        if !is_given && procedure == Procedure::EffectiveLength {
            let fault =
                keys.place.fault(format!("`{}` is missing, and the effective length method needs it", in_plane[0]));
            return log.refuse(fault.hint("a check of kind effective-length gives it; \"L\" is the member's length"));
        }
        if !is_given && procedure.designs() {
            keys.set(Field::new(in_plane[0], &keys.place, Value::Measured(run_length(at, outlines, nodes))));
        }
        let forces = ["compression", "tension", if *weak { "My" } else { "Mx" }];
        let length = axis(nodes[ends[0]].1.at, nodes[ends[1]].1.at).0;
        Body::Checked(keys.member(Some(length), if procedure.designs() { &forces } else { &[] }, log)?)
    };
    Some(Bar { name: name.clone(), group: group.clone(), ends: *ends, joints: *joints, weak: *weak, body })
}

fn stiffness(fields: &Fields, procedure: Procedure) -> Option<Stiffness> {
    let (area, inertia) = (need(fields, "A", MM2), need(fields, "I", MM4));
    let fy = if procedure == Procedure::Direct { need(fields, "Fy", MPA) } else { fields.positive("Fy", MPA) };
    let (shear_area, modulus) = (fields.positive("Av", MM2), fields.positive("E", MPA));
    Some(Stiffness { area: area?, inertia: inertia?, shear_area, fy, modulus })
}
