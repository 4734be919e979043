//! Single values of a sheet, for a sentence.

use super::excerpt::{headings, sections};
use super::request::{Value, What};
use super::{Guide, keys, refusal};
use crate::calc::number::{FIGURES, Numeral};
use crate::calc::printing::ratio_numeral;
use crate::calc::record::Entry;
use crate::calc::unit::{self, Unit};
use crate::calc::{Method, Sheet, Strength, Text, Var, symbol};
use crate::input::fault::Fault;
use crate::words::Lang;

/// Those that a value can be turned into.
const UNITS: [Unit; 16] = {
    use unit::*;
    [MM, M, MM2, CM2, MM3, CM3, MM4, CM4, MM6, CM6, N, KN, KNM, KN_M, MPA, KN_M2]
};

pub struct Quoted {
    pub text: Text,
    /// With its symbol, if it has one.
    pub stated: Text,
    /// Unrounded, in the unit of `text`.
    pub number: Option<f64>,
}

impl From<Text> for Quoted {
    fn from(text: Text) -> Quoted {
        Quoted { stated: text.clone(), text, number: None }
    }
}

pub fn numeral(value: f64, figures: u8) -> Result<Text, Fault> {
    match figures {
        1..=12 => Ok(Text::Numeral(Numeral::significant(value, figures.into()))),
        _ => Err(refusal("`figures` must be from 1 to 12")),
    }
}

fn all_steps(sheet: &Sheet) -> impl Iterator<Item = (usize, Var)> + Clone {
    sheet.lines().iter().enumerate().filter_map(|(at, line)| match line.entry {
        Entry::Step(var) => Some((at, var)),
        _ => None,
    })
}

pub(super) fn symbols(sheet: &Sheet) -> impl Iterator<Item = &str> {
    all_steps(sheet).map(|(_, var)| sheet.quantity(var).def.symbol.as_ref())
}

/// The steps that `symbol` or `heading/symbol` names, with their lines. A symbol is as in `F_cr` or `T_n,y`, or as JSON has it.
pub(super) fn steps(sheet: &Sheet, name: &str) -> Vec<(usize, Var)> {
    let spelled = |name: &str| {
        let own = |var: Var| sheet.quantity(var).def.symbol.as_ref();
        let exact: Vec<_> = all_steps(sheet).filter(|(_, var)| own(*var) == name).collect();
        let is_like = |own: &str| symbol::flat(own) == name || symbol::identifier(own) == name;
        if exact.is_empty() { all_steps(sheet).filter(|(_, var)| is_like(own(*var))).collect() } else { exact }
    };
    match (spelled(name), name.split_once('/')) {
        (found, Some((heading, name))) if found.is_empty() => {
            let (sections, chosen) = (sections(sheet), keys::matching(heading, &headings(sheet)));
            let is_under = |(at, _): &(usize, Var)| chosen.iter().any(|it| sections[*it].lines.contains(at));
            spelled(name).into_iter().filter(is_under).collect()
        }
        (found, _) => found,
    }
}

impl Guide {
    pub fn quote(&self, value: &Value) -> Result<Quoted, Fault> {
        let report = self.find(&value.target)?.report;
        let (sheet, owner) = (&report.sheet, value.target.to_string());
        let (name, method) = (value.name.as_deref().unwrap_or_default(), value.method.map(Method::from));
        match value.what {
            What::Step => amount(sheet, step(sheet, value)?, value),
            What::Strength => {
                let strength = strength(sheet, name, &owner)?;
                amount(sheet, method.map_or(strength.nominal, |method| strength.available[method]), value)
            }
            What::Utilization => {
                let rows = sheet.utilizations();
                let subjects: Vec<&Text> = rows.iter().map(|row| &row.subject).collect();
                let chosen = match value.name {
                    Some(_) => keys::pick(name, &subjects, "ratio", &owner)?,
                    None => (0..rows.len()).collect(),
                };
                let methods = Method::BOTH.into_iter().filter(|own| method.is_none_or(|method| method == *own));
                let ratios = methods.flat_map(|own| chosen.iter().map(move |at| (*at, own)));
                let ratio = ratios.filter_map(|(at, own)| rows[at].ratio[own]).map(Var::value).reduce(f64::max);
                let ratio = ratio.ok_or_else(|| refusal(format!("{owner} has no loads to give that ratio")))?;
                Ok(Quoted { number: Some(ratio), ..Text::Numeral(ratio_numeral(ratio)).into() })
            }
            What::Governing => {
                let state = strength(sheet, name, &owner)?.governing;
                Ok(Text::from(in_sentence(&Text::from(state.name), self.heading.lang).as_str()).into())
            }
            What::Verdict => Ok(Text::from(sheet.verdict().name()).into()),
            What::Subject => Ok(report.subject.clone().into()),
            What::Fact => {
                let (phrases, values): (Vec<&Text>, Vec<&Text>) = sheet.facts().unzip();
                Ok(values[keys::pick(name, &phrases, "datum", &owner)?[0]].clone().into())
            }
        }
    }
}

/// Without the capital that it has as a heading.
fn in_sentence(text: &Text, lang: Lang) -> String {
    let plain = text.plain(lang);
    let mut letters = plain.chars();
    let first = match (letters.next(), lang) {
        (Some('I'), Lang::Tr) => "ı".into(),
        (Some('İ'), _) => "i".into(),
        (first, _) => first.iter().flat_map(|letter| letter.to_lowercase()).collect::<String>(),
    };
    first + letters.as_str()
}

/// Never a guess: a symbol that stands for several values must be narrowed to one.
fn step(sheet: &Sheet, Value { target, name, method, nth, .. }: &Value) -> Result<Var, Fault> {
    let (name, lines) = (name.as_deref().unwrap_or_default(), sheet.lines());
    let mut found = steps(sheet, name);
    found.retain(|(at, _)| method.map(Method::from).zip(lines[*at].method).is_none_or(|(asked, own)| asked == own));
    if found.iter().any(|(at, _)| lines[*at].printed) {
        found.retain(|(at, _)| lines[*at].printed);
    }
    let Some(&(_, first)) = found.first() else {
        let last = name.rsplit('/').next().unwrap_or(name);
        return Err(refusal(format!("{target} has no step `{name}`")).suggest(last, symbols(sheet)));
    };
    if let Some(nth) = *nth {
        let at = usize::try_from(if nth < 0 { found.len() as i32 + nth } else { nth - 1 }).ok();
        let missing = || refusal(format!("`nth` is {nth}, but {target} has {} of `{name}`", found.len()));
        return at.and_then(|at| found.get(at)).map(|(_, var)| *var).ok_or_else(missing);
    }
    if found.iter().all(|(_, var)| var.value() == first.value()) {
        return Ok(first);
    }
    let sections = sections(sheet);
    let title = |at: &usize| sections.iter().rfind(|section| section.lines.contains(at)).map(|section| section.title);
    let under = keys::listed(found.iter().filter_map(|(at, _)| title(at)));
    let hint = if method.is_none() && found.iter().any(|(at, _)| lines[*at].method.is_some()) {
        "give `method: \"ydkt\"` or `method: \"gkt\"`".to_owned()
    } else {
        format!("give `nth`, or write \"heading/{name}\" with one of: {under}")
    };
    Err(refusal(format!("`{name}` has {} values in {target}", found.len())).hint(hint))
}

fn strength<'a>(sheet: &'a Sheet, action: &str, owner: &str) -> Result<&'a Strength, Fault> {
    let named = sheet.strengths().filter(|strength| keys::key(strength.action.key) == keys::key(action));
    // A beam has one for each segment, and the least is the beam's.
    named.min_by(|a, b| a.available.ydkt.value().total_cmp(&b.available.ydkt.value())).ok_or_else(|| {
        refusal(format!("{owner} has no strength `{action}`"))
            .suggest(action, sheet.strengths().map(|it| it.action.key))
    })
}

fn amount(sheet: &Sheet, var: Var, Value { unit: asked, figures, .. }: &Value) -> Result<Quoted, Fault> {
    let def = &sheet.quantity(var).def;
    let units = || UNITS.into_iter().filter(|unit| unit.dimension == def.unit.dimension).chain([def.unit]);
    let unit = match asked {
        None => def.unit,
        Some(name) => units().find(|unit| unit.plain() == *name || unit.label == name).ok_or_else(|| {
            let known: Vec<String> = units().map(Unit::plain).filter(|label| !label.is_empty()).collect();
            refusal(format!("`{}` cannot be given in `{name}`", def.symbol))
                .suggest("", known.iter().map(String::as_str))
        })?,
    };
    let number = unit.shown(var.value());
    let digits = figures.map_or(Ok(Text::Numeral(Numeral::new(number, FIGURES))), |it| numeral(number, it))?;
    let gap = if unit.label.is_empty() || unit == unit::DEG { "" } else { "\u{a0}" };
    let text = Text::join(gap, [digits, unit.label.into()]);
    Ok(Quoted { stated: Text::equation(&def.symbol, text.clone()), text, number: Some(number) })
}
