//! `[[sweep]]`: one check, read again for each value of one or two of its inputs.

use std::path::Path;

use super::brand::{Named, Wording};
use super::check_file::{self, CheckInput};
use super::fault::{Log, Place};
use super::fields::{Fields, Given};
use super::tree::{Field, Node, Value};
use super::{charts, quantity};
use crate::calc::record::Domain;
use crate::calc::unit::{self, Unit};
use crate::words::Lang;

const MOST_CASES: usize = 500;

/// Of the second input, each of which is a curve.
const MOST_CURVES: usize = 15;

#[derive(Clone, Debug)]
pub struct Sweep {
    pub name: String,
    pub title: Option<Wording>,
    /// One or two.
    pub inputs: Vec<Varied>,
    /// The first input changes fastest.
    pub cases: Vec<CheckInput>,
    /// `ratio`, or the keys of strengths.
    pub show: Vec<Named>,
    pub logarithmic: Option<bool>,
    pub origin: Named,
}

#[derive(Clone, Debug)]
pub struct Varied {
    /// Dotted, from the top of the check.
    pub key: String,
    pub label: Option<Wording>,
    /// `None` if the values are names, such as grades.
    pub unit: Option<Unit>,
    /// As written, and in N and mm; a name has its position instead.
    pub values: Vec<(String, f64)>,
}

/// The files that the checks name are found from `folder`.
pub fn read(project: &Fields, folder: &Path) -> Vec<Sweep> {
    let mut sweeps: Vec<Sweep> = Vec::new();
    for fields in project.get("sweep").iter().flat_map(|list| list.items()).filter_map(Given::table) {
        match sweep(&fields, folder) {
            Some(found) if sweeps.iter().any(|known| known.name == found.name) => {
                project.log.error(fields.place.fault(format!("an earlier sweep is also named `{}`", found.name)));
            }
            found => sweeps.extend(found),
        }
    }
    sweeps
}

fn sweep(fields: &Fields, folder: &Path) -> Option<Sweep> {
    let (origin, title) = (fields.need("name").and_then(Named::read), fields.get("title").and_then(Wording::read));
    let show = fields.get("show").and_then(|given| given.list(Named::read)).unwrap_or_default();
    let (logarithmic, check, vary) = (charts::scale(fields), fields.need("check"), fields.need("vary")?);
    let (inputs, nodes): (Vec<Varied>, Vec<Vec<Node>>) = vary.list(varied)?.into_iter().unzip();
    let count: usize = nodes.iter().map(Vec::len).product();
    match &inputs[..] {
        [_, _, _, ..] => return vary.refuse("may list one input or two"),
        [first, second] if first.key == second.key => return vary.refuse(format!("lists `{}` twice", first.key)),
        [_, second] if second.values.len() > MOST_CURVES => {
            return vary
                .refuse(format!("draws a curve for each value of its second input; give {MOST_CURVES} at most"));
        }
        _ if count > MOST_CASES => return vary.refuse(format!("makes {count} cases; the limit is {MOST_CASES}")),
        _ => {}
    }
    let (check, origin) = (check?, origin?);
    if !check.is_table() {
        return check.refuse("must be a table: put the keys of a check under a line [sweep.check]");
    }

    let (mut cases, mut told) = (Vec::new(), Vec::new());
    for at in 0..count {
        let (mut node, mut stated, log) = (check.node.clone(), Vec::new(), Log::default());
        for ((input, nodes), at) in inputs.iter().zip(&nodes).zip([at % nodes[0].len(), at / nodes[0].len()]) {
            let path: Vec<&str> = input.key.split('.').collect();
            let refuse = |cause| vary.refuse(format!("cannot set `{}`: {cause}", input.key));
            set(&mut node, &path, &nodes[at]).map_or_else(refuse, Some)?;
            stated.push(format!("{} = {}", input.key, input.values[at].0));
        }
        let kind = check_file::kind(&Fields::new(&node, &log), folder);
        match log.finish(kind) {
            Ok((kind, messages)) => {
                for warning in messages.warnings {
                    told.extend((!told.contains(&warning)).then_some(warning));
                }
                cases.push(CheckInput { name: origin.name.clone(), kind });
            }
            // The other cases would mostly repeat these faults.
            Err(error) => {
                error.faults().iter().for_each(|fault| fields.log.error(fault.clone()));
                let cause = format!("the check of sweep `{}` is at fault with {}", origin.name, stated.join(" and "));
                return fields.log.refuse(origin.place.fault(cause));
            }
        }
    }
    told.into_iter().for_each(|warning| fields.log.warn(warning));
    Some(Sweep { name: origin.name.clone(), title, inputs, cases, show, logarithmic, origin })
}

/// Puts `value` at the end of `path`, where a number counts the items of a list from 1.
fn set(node: &mut Node, path: &[&str], value: &Node) -> Result<(), String> {
    let Some((key, rest)) = path.split_first() else {
        *node = value.clone();
        return Ok(());
    };
    match &mut node.value {
        Value::Table(fields) => {
            let at = fields.iter().position(|field| field.key == *key).unwrap_or_else(|| {
                fields.push(Field::new(key, &value.place, Value::Table(Vec::new())));
                fields.len() - 1
            });
            set(&mut fields[at].node, rest, value)
        }
        Value::List(items) => {
            let count = items.len();
            let item = key.parse::<usize>().ok().and_then(|number| items.get_mut(number.checked_sub(1)?));
            set(
                item.ok_or(format!("a list comes before `{key}`, so a number from 1 to {count} must follow"))?,
                rest,
                value,
            )
        }
        _ => Err(format!("what comes before `{key}` is a single value; write it as a table, as in {{ {key} = … }}")),
    }
}

/// The input, and what to put in the check for each of its values.
fn varied(given: Given) -> Option<(Varied, Vec<Node>)> {
    let fields = given.table()?;
    let (key, label) = (fields.need("key").and_then(Given::text), fields.get("label").and_then(Wording::read));
    let nodes = match (fields.get("values"), ["from", "to", "step"].map(|key| fields.get(key))) {
        (Some(values), [None, None, None]) => values.list(|item| Some((item.text()?, item.node.clone())))?,
        (None, [Some(from), Some(to), Some(step)]) => range(from, to, step)?,
        _ => return given.refuse("needs either `values`, or all of `from`, `to` and `step`"),
    };
    let texts: Vec<&str> = nodes.iter().map(|(text, _)| text.as_str()).collect();
    let unit = unit_of(&texts);
    let valued = |((text, node), at): ((String, Node), u32)| {
        let value = unit.and_then(|unit| quantity::parse(&text, unit).ok()).unwrap_or(f64::from(at));
        ((text, value), node)
    };
    let mut all: Vec<_> = nodes.into_iter().zip(0..).map(valued).collect();
    all.sort_by(|((_, a), _), ((_, b), _)| a.total_cmp(b));
    all.dedup_by_key(|((_, value), _)| *value);
    let (values, nodes) = all.into_iter().unzip();
    Some((Varied { key: key?, label, unit, values }, nodes))
}

/// The unit to show them in, if all are amounts of one kind.
fn unit_of(texts: &[&str]) -> Option<Unit> {
    use unit::{CM2, CM3, CM4, CM6, DEG, KN, KN_M, KN_M2, KNM, M, MM, MPA, NONE};
    let units = [NONE, MM, M, KN, KNM, KN_M, MPA, KN_M2, DEG, CM2, CM3, CM4, CM6];
    let mut fitting = units.into_iter().filter(|unit| texts.iter().all(|text| quantity::parse(text, *unit).is_ok()));
    let first = fitting.next()?;
    let greatest = texts.iter().filter_map(|text| quantity::parse(text, first).ok()).map(f64::abs).fold(0.0, f64::max);
    Some(match first {
        MM if greatest >= 1500.0 => M,
        MPA if greatest < 1.0 => KN_M2,
        other => other,
    })
}

fn range(from: Given, to: Given, step: Given) -> Option<Vec<(String, Node)>> {
    let Some(unit) = unit_of(&[&from.text()?, &to.text()?]) else {
        return to.refuse("and `from` must be amounts of one kind, as in \"1 mm\" and \"3 mm\"");
    };
    let (first, last, stride) = (from.amount(unit, Domain::Any)?, to.amount(unit, Domain::Any)?, step.positive(unit)?);
    let steps = ((last - first) / stride + 1e-9).floor();
    if steps < 1.0 {
        return to.refuse("must exceed `from` by at least one `step`");
    } else if steps >= MOST_CASES as f64 {
        return step.refuse(format!("makes more than the limit of {MOST_CASES} cases"));
    }
    let place: &Place = &from.node.place;
    let node = |at: u32| {
        // Sums such as 0.1 + 0.2 are rounded back to what was meant.
        let shown = (unit.shown(first + f64::from(at) * stride) * 1e9).round() / 1e9;
        let text = format!("{shown} {}", unit.plain()).trim_end().to_owned();
        let value = if unit == unit::NONE { Value::Number(shown) } else { Value::Text(text.clone()) };
        (text, Node { place: place.clone(), value })
    };
    Some((0..=steps as u32).map(node).collect())
}

impl Sweep {
    pub fn title(&self, lang: Lang) -> &str {
        self.title.as_ref().map_or(&self.name, |title| title.text(lang))
    }
}
