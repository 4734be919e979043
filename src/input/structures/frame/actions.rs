//! A frame's loads, their combinations, and the limits on its displacements.

use super::{named, new_name};
use crate::analysis::frame::{self, Load, MemberLoad};
use crate::calc::Method;
use crate::calc::record::Domain;
use crate::calc::unit::{KN, KN_M, KNM, MM, NONE};
use crate::codes::cythye::combinations::Case;
use crate::codes::cythye::stability::serviceability::{SWAY_LOADS, deflection_criteria};
use crate::input::fields::{Fields, Given};
use crate::input::structures::members::position;
use crate::input::structures::values::{need, optional_list, signed};
use crate::input::tree::Value;

/// Load cases of one kind, such as S1 and S2, are alternatives.
#[derive(Clone, Debug)]
pub struct LoadCase {
    pub name: String,
    pub kind: Case,
    pub loads: Vec<Load>,
}

/// A factor on any one of several load cases.
#[derive(Clone, Debug)]
pub struct Term {
    pub cases: Vec<usize>,
    pub factor: f64,
}

/// A combination that the user states.
#[derive(Clone, Debug)]
pub struct Stated {
    pub name: String,
    pub method: Method,
    pub terms: Vec<Term>,
}

#[derive(Clone, Debug)]
pub struct Limit {
    pub target: Target,
    pub length: f64,
    /// Loads, and the n of L/n.
    pub criteria: Vec<(Vec<Term>, f64)>,
}

#[derive(Clone, Copy, Debug)]
pub enum Target {
    /// Freedom 0 is sway, and 1 deflection.
    Node { node: usize, from: Option<usize>, freedom: usize },
    /// From its own chord.
    Member(usize),
}

impl Term {
    /// `None` if there is no case of that kind.
    pub fn of_kind(cases: &[LoadCase], (kind, factor): (Case, f64)) -> Option<Term> {
        let found: Vec<usize> = (0..cases.len()).filter(|at| cases[*at].kind == kind).collect();
        (!found.is_empty()).then_some(Term { cases: found, factor })
    }
}

pub struct Geometry<'a> {
    pub nodes: &'a [(String, frame::Node)],
    /// Name, length and direction.
    pub members: Vec<(&'a str, (f64, [f64; 2]))>,
}

fn case_name(given: Given) -> Option<(String, Case)> {
    let name = given.text()?;
    let fits = |case: &Case| name.strip_prefix(case.key()).is_some_and(|rest| !rest.starts_with(char::is_alphabetic));
    match Case::ALL.into_iter().find(fits) {
        Some(Case::G) if name != "G" => given.refuse("must be plain `G`: dead loads all act together"),
        Some(kind) => Some((name, kind)),
        None => given
            .refuse(format!("is `{name}`, but must be G, Q, Qr, S, R, W or E, or an alternative such as W1 or S-left")),
    }
}

impl Geometry<'_> {
    pub fn node(&self, given: Given) -> Option<usize> {
        named(given, "node", self.nodes.iter().map(|node| node.0.as_str()))
    }

    fn member(&self, given: Given) -> Option<usize> {
        named(given, "member", self.members.iter().map(|member| member.0))
    }

    pub fn cases(&self, check: &Fields, self_weight: bool) -> Option<Vec<LoadCase>> {
        let mut cases =
            Vec::from_iter(self_weight.then(|| LoadCase { name: "G".into(), kind: Case::G, loads: Vec::new() }));
        let list = check.need("loads")?;
        list.list(|given| {
            let fields = given.table()?;
            let (names, loads) = (fields.need("case").and_then(|names| names.list(case_name)), self.loads(&fields)?);
            for (name, kind) in names? {
                match cases.iter_mut().find(|known| known.name == name) {
                    Some(known) => known.loads.extend(&loads),
                    None => cases.push(LoadCase { name, kind, loads: loads.clone() }),
                }
            }
            Some(())
        })?;
        let has_others = |case: &LoadCase| cases.iter().any(|other| other.kind == case.kind && other.name != case.name);
        if let Some(case) = cases.iter().find(|case| case.name == case.kind.key() && has_others(case)) {
            let fault = list.fault(format!("has both `{}` and alternatives of it", case.name));
            return check.log.refuse(
                fault.hint("a load that several alternatives share lists them, as in case = [\"W1\", \"W2\"]"),
            );
        }
        Some(cases)
    }

    fn loads(&self, fields: &Fields) -> Option<Vec<Load>> {
        let forces = ["Fx", "Fy"].map(|key| signed(fields, key, KN));
        let force = forces.map(Option::unwrap_or_default);
        let empty = |keys: &str| fields.log.refuse(fields.place.fault(format!("the load has no value; give {keys}")));
        match (fields.get("node"), fields.get("member")) {
            (Some(nodes), None) => match signed(fields, "M", KNM) {
                None if ["Fx", "Fy", "M"].into_iter().all(|key| fields.get(key).is_none()) => empty("Fx, Fy or M"),
                moment => {
                    nodes.list(|node| Some(Load::Node(self.node(node)?, [force[0], force[1], moment.unwrap_or(0.0)])))
                }
            },
            (None, Some(members)) if forces != [None; 2] => {
                let at = fields.need("at")?;
                members.list(|member| {
                    let member = self.member(member)?;
                    Some(Load::Member(member, MemberLoad::Point { at: position(at, self.members[member].1.0)?, force }))
                })
            }
            (None, Some(members)) => {
                let spread = ["wx", "wy", "wn"].map(|key| fields.get(key));
                let (on_plan, ends) =
                    (fields.flag("on_plan").unwrap_or(false), ["start", "end"].map(|key| fields.get(key)));
                if spread.iter().all(Option::is_none) {
                    return empty("wx, wy or wn, or Fx or Fy with `at`");
                }
                let [wx, wy, wn] = spread.map(|given| given.map_or(Some([0.0; 2]), intensities));
                members.list(|member| {
                    let member = self.member(member)?;
                    let ((length, [cos, sin]), (wx, wy, wn)) = (self.members[member].1, (wx?, wy?, wn?));
                    let [start, end] = [(ends[0], 0.0), (ends[1], length)]
                        .map(|(given, usual)| given.map_or(Some(usual), |it| position(it, length)));
                    if start? >= end? {
                        return ends[1].or(ends[0])?.refuse("leaves the load no length");
                    }
                    let plan = if on_plan { cos.abs() } else { 1.0 };
                    let values = [0, 1].map(|at| [wx[at] + sin * wn[at], plan * wy[at] - cos * wn[at]]);
                    Some(Load::Member(member, MemberLoad::Spread { over: [start?, end?], values }))
                })
            }
            _ => {
                fields.log.error(fields.place.fault("a load needs either `node` or `member`"));
                fields.abandon()
            }
        }
    }

    pub fn limits(&self, check: &Fields, cases: &[LoadCase]) -> Option<Vec<Limit>> {
        let deflections = optional_list(check, "deflections", |given| self.deflection(&given.table()?, cases));
        let drifts = optional_list(check, "drifts", |given| {
            let fields = given.table()?;
            let (target, length, limit) =
                (self.moving_node(&fields, 0), need(&fields, "height", MM), need(&fields, "limit", NONE));
            let loads = match fields.get("loads") {
                Some(loads) => terms(loads, cases)?,
                None if !cases.iter().any(|case| case.kind == Case::W) => {
                    return given.refuse("needs `loads`, since there is no wind");
                }
                None => SWAY_LOADS.into_iter().filter_map(|load| Term::of_kind(cases, load)).collect(),
            };
            Some(Limit { target: target?, length: length?, criteria: vec![(loads, limit?)] })
        });
        Some([deflections?, drifts?].concat())
    }

    fn moving_node(&self, fields: &Fields, freedom: usize) -> Option<Target> {
        let from = fields.get("relative_to").and_then(|given| self.node(given));
        Some(Target::Node { node: self.node(fields.need("node")?)?, from, freedom })
    }

    fn deflection(&self, fields: &Fields, cases: &[LoadCase]) -> Option<Limit> {
        let (target, length) = match fields.get("member").map(|given| self.member(given)) {
            Some(member) => (member.map(Target::Member), member.map(|member| self.members[member].1.0)),
            None => (self.moving_node(fields, 1), need(fields, "span", MM)),
        };
        let cantilever = matches!(target, Some(Target::Node { .. })) && fields.flag("cantilever").unwrap_or(false);
        let criteria = if fields.get("loads").or(fields.get("limit")).is_some() {
            let (loads, limit) =
                (fields.need("loads").and_then(|loads| terms(loads, cases)), need(fields, "limit", NONE));
            vec![(loads?, limit?)]
        } else {
            let present: Vec<Case> = cases.iter().map(|case| case.kind).collect();
            let terms =
                |loads: Vec<(Case, f64)>| loads.into_iter().filter_map(|load| Term::of_kind(cases, load)).collect();
            deflection_criteria(&present, cantilever)
                .into_iter()
                .map(|found| (terms(found.loads), found.limit))
                .collect()
        };
        if criteria.is_empty() {
            return fields
                .log
                .refuse(fields.place.fault("`loads` and `limit` are needed, since there is no gravity load"));
        }
        Some(Limit { target: target?, length: length?, criteria })
    }
}

/// One value, or those at the start and the end.
fn intensities(given: Given) -> Option<[f64; 2]> {
    match given.list(|value| value.amount(KN_M, Domain::Any))?[..] {
        [uniform] => Some([uniform; 2]),
        [first, last] => Some([first, last]),
        _ => given.refuse("takes one value, or those at the start and the end"),
    }
}

/// `{ G = 1.2, S = 1.6 }`, where the name of a kind stands for each of its alternatives in turn.
fn terms(given: Given, cases: &[LoadCase]) -> Option<Vec<Term>> {
    let fields = match &given.node.value {
        Value::Table(fields) if !fields.is_empty() => fields,
        _ => return given.refuse("must give a factor for each load case, as in { G = 1.2, Q = 1.6 }"),
    };
    let term = |field: &crate::input::tree::Field| {
        let factor = Given { key: &field.key, node: &field.node, log: given.log }.amount(NONE, Domain::Any)?;
        let found: Vec<usize> =
            (0..cases.len()).filter(|at| [&cases[*at].name, cases[*at].kind.key()].contains(&&*field.key)).collect();
        let unknown = field.place.fault(format!("there is no load case `{}`", field.key));
        let unknown = || unknown.suggest(&field.key, cases.iter().map(|case| case.name.as_str()));
        given.log.ok((!found.is_empty()).then_some(Term { cases: found, factor }).ok_or_else(unknown))
    };
    fields.iter().map(term).collect::<Vec<_>>().into_iter().collect()
}

pub fn combinations(check: &Fields, cases: &[LoadCase]) -> Option<Vec<Stated>> {
    let mut taken = Vec::new();
    optional_list(check, "combinations", |given| {
        let fields = given.table()?;
        let name = new_name(&fields, &mut taken);
        let methods = [("YDKT", Method::Ydkt), ("GKT", Method::Gkt), ("LRFD", Method::Ydkt), ("ASD", Method::Gkt)];
        let method = fields.need("method").and_then(|method| method.choice(&methods));
        Some(Stated { terms: terms(fields.need("factors")?, cases)?, name: name?, method: method? })
    })
}
