//! Loads on a sheet: their combinations, and the required strengths that come of them.

use crate::calc::prelude::*;
use crate::calc::symbol::tagged;
use crate::codes::cythye::combinations::{self, Case, Situation};
use crate::codes::cythye::eq;
use crate::input::loads::{Component, Forces, Loads};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sense {
    Positive,
    Negative,
}

impl Sense {
    pub const BOTH: [Sense; 2] = [Sense::Positive, Sense::Negative];

    pub fn sign(self) -> f64 {
        if self == Sense::Positive { 1.0 } else { -1.0 }
    }
}

/// The forces of one combination.
#[derive(Clone, Debug)]
pub struct Combined {
    pub label: Text,
    effects: Vec<Effect>,
}

#[derive(Clone, Debug)]
struct Effect {
    component: Component,
    signed: Var,
    /// The formula with each sense taken as positive.
    formulas: [Expr; 2],
}

#[derive(Clone, Debug, Default)]
pub struct Demands {
    combinations: PerMethod<Vec<Combined>>,
    references: PerMethod<Option<Reference>>,
}

/// A load's component as an expression with each sense taken as positive.
type Senses = Vec<(Component, [Expr; 2])>;

impl Demands {
    /// `relieved` is for a check in which one force can relieve another, as tension does a compressed flange.
    pub fn record(sheet: &mut Sheet, loads: Option<&Loads>, relieved: bool) -> Demands {
        match loads {
            None => Demands::default(),
            Some(Loads::Combined(sets)) => {
                let combinations = sheet.both(|sheet, method| {
                    let numbered = sets[method].iter().enumerate();
                    numbered
                        .map(|(at, (name, forces))| {
                            given(sheet, method, at, name.as_deref(), forces, sets[method].len())
                        })
                        .collect()
                });
                Demands { combinations, references: PerMethod::default() }
            }
            Some(all @ Loads::ByCase { cases, reversible }) => {
                let present: Vec<Case> = cases.iter().map(|(case, _)| *case).collect();
                let reversible: Vec<Case> = reversible.iter().copied().filter(|case| present.contains(case)).collect();
                let mixed = all.all().any(|(a, x)| all.all().any(|(b, y)| a == b && (*x < 0.0) != (*y < 0.0)));
                let opposed = relieved || mixed || !reversible.is_empty();
                by_case(sheet, cases, Situation { present: &present, reversible: &reversible, opposed })
            }
        }
    }

    fn effects(&self, method: Method, component: Component) -> impl Iterator<Item = (&Combined, &Effect)> {
        let of = move |set| Some((set, Combined::effect(set, component)?));
        self.combinations[method].iter().filter_map(of)
    }

    /// Whether any combination has `component` in that sense.
    pub fn acts(&self, sheet: &mut Sheet, component: Component, sense: Sense) -> bool {
        let all = Method::BOTH.into_iter().flat_map(|method| self.effects(method, component));
        let forces: Vec<Expr> = all.map(|(_, effect)| sense.sign() * effect.signed).collect();
        !forces.is_empty() && sheet.guard(component.name, greatest(forces).above(0.0))
    }

    /// The senses in which `component` acts.
    pub fn senses(&self, sheet: &mut Sheet, component: Component) -> Vec<Sense> {
        Sense::BOTH.into_iter().filter(|sense| self.acts(sheet, component, *sense)).collect()
    }

    /// Compares the greatest `component` in any of `senses` with `strength`, by each method that has loads.
    pub fn verify(&self, sheet: &mut Sheet, component: Component, senses: &[Sense], strength: &Strength) {
        let action = strength.action;
        sheet.both(|sheet, method| {
            let at = self.references[method].unwrap_or(Reference::MECHANICS);
            let (mut labels, mut candidates) = (Vec::new(), Vec::new());
            for (set, effect) in self.effects(method, component) {
                for sense in senses {
                    let def =
                        action.def(&format!("{}{}", method.pick("u", "a"), candidates.len() + 1), set.label.clone());
                    candidates.push(sheet.unprinted(|sheet| sheet.step(def, &effect.formulas[*sense as usize], at)));
                    labels.push(&set.label);
                }
            }
            if candidates.is_empty() {
                return;
            }
            let (required, governs) = sheet.envelope(action.required(method), &candidates);
            sheet.annotate(required, labels[governs].clone());
            let loaded = sheet.guard(action.name, required.at_least(0.0));
            let usage = if loaded { Expr::from(required) } else { max(required, 0.0) } / strength.available[method];
            sheet.verify(action.name.into(), Some(strength.governing), usage, method.pick(eq("5.1"), eq("5.2")));
        });
    }
}

impl Demands {
    pub fn is_empty(&self) -> bool {
        self.combinations.ydkt.is_empty() && self.combinations.gkt.is_empty()
    }

    /// Checks forces that act together. `rule` gives one combination's ratio and its clause, or `None` where it does
    /// not apply. Every combination is in the workbook, and the page shows each method's worst.
    pub fn interaction(
        &self,
        sheet: &mut Sheet,
        subject: Text,
        mut rule: impl FnMut(&mut Sheet, Method, &Combined) -> Option<(Expr, Reference)>,
    ) {
        sheet.both(|sheet, method| {
            let mut worked = Vec::new();
            for set in &self.combinations[method] {
                let start = sheet.lines().len();
                sheet.caption(set.label.clone());
                let ratio =
                    rule(sheet, method, set).map(|(usage, at)| sheet.verify(subject.clone(), None, usage, at).value());
                let severity = if sheet.unmet_from(start).next().is_some() { Some(f64::INFINITY) } else { ratio };
                worked.push((start..sheet.lines().len(), severity));
            }
            let worst = worked.iter().filter_map(|(_, severity)| *severity).reduce(f64::max);
            let shown = worked.iter().position(|(_, severity)| worst.is_some() && *severity == worst);
            worked
                .into_iter()
                .enumerate()
                .filter(|(at, _)| Some(*at) != shown)
                .for_each(|(_, (lines, _))| sheet.unprint(lines));
        });
    }
}

impl Combined {
    /// The size of `component` as a step, and its sense; `None` where it is zero.
    pub fn force(&self, sheet: &mut Sheet, component: Component) -> Option<(Var, Sense)> {
        let effect = self.effect(component)?;
        let sense = Sense::BOTH
            .into_iter()
            .find(|sense| sheet.guard(component.name, (sense.sign() * effect.signed).above(0.0)))?;
        let opposite = component.opposite.filter(|_| sense == Sense::Negative);
        let (symbol, name) = opposite.map_or((component.symbol, component.name), |(_, symbol, name)| (symbol, name));
        let (letter, axis) = symbol.split_once('_').unwrap_or((symbol, ""));
        let at = sheet.quantity(effect.signed).reference;
        Some((
            sheet.step(
                Def::new(format!("{letter}_r{axis}"), component.unit, name),
                &effect.formulas[sense as usize],
                at,
            ),
            sense,
        ))
    }

    fn effect(&self, component: Component) -> Option<&Effect> {
        self.effects.iter().find(|effect| effect.component == component)
    }
}

fn inputs(sheet: &mut Sheet, forces: &Forces, tag: &str, source: Text) -> Senses {
    let input = |&(component, value): &(Component, f64)| {
        let opposite = component.opposite.filter(|_| value < 0.0);
        let (symbol, name) = opposite.map_or((component.symbol, component.name), |(_, symbol, name)| (symbol, name));
        let def = Def::new(tagged(symbol, tag), component.unit, Text::join(", ", [name.into(), source.clone()]));
        let var = match (opposite, value < 0.0) {
            (None, true) => sheet.input_in(def, value, Domain::NotPositive),
            _ => sheet.input_in(def, value.abs(), Domain::NotNegative),
        };
        (component, if opposite.is_some() { [-var, var.into()] } else { [var.into(), -var] })
    };
    forces.iter().map(input).collect()
}

fn combined(sheet: &mut Sheet, label: Text, tag: &str, formulas: Senses, at: Reference) -> Combined {
    let effect = |(component, formulas): (Component, [Expr; 2])| {
        let def = Def::new(tagged(component.symbol, tag), component.unit, label.clone());
        Effect { component, signed: sheet.unprinted(|sheet| sheet.step(def, &formulas[0], at)), formulas }
    };
    Combined { effects: formulas.into_iter().map(effect).collect(), label }
}

/// A combination that the user has made.
fn given(sheet: &mut Sheet, method: Method, at: usize, name: Option<&str>, forces: &Forces, of: usize) -> Combined {
    let number = (of > 1).then(|| (at + 1).to_string());
    let label = Text::join(" ", [method.name().into()].into_iter().chain(name.or(number.as_deref()).map(Text::from)));
    let senses = inputs(sheet, forces, &format!("{}{}", method.pick("Y", "G"), at + 1), label.clone());
    combined(sheet, label, &(at + 1).to_string(), senses, Reference::MECHANICS)
}

fn by_case(sheet: &mut Sheet, cases: &[(Case, Forces)], situation: Situation) -> Demands {
    sheet.heading(w::LOAD_COMBINATIONS);
    let loads: Vec<(Case, Senses)> =
        cases.iter().map(|(case, forces)| (*case, inputs(sheet, forces, case.key(), case.name().into()))).collect();
    let mut components: Vec<Component> = Vec::new();
    for (component, _) in cases.iter().flat_map(|(_, forces)| forces) {
        components.extend((!components.contains(component)).then_some(*component));
    }
    for case in
        situation.present.iter().filter(|case| matches!(case, Case::W | Case::E) || situation.reversible.contains(case))
    {
        let word = if situation.reversible.contains(case) { w::LOAD_REVERSES } else { w::LOAD_AS_GIVEN };
        sheet.assume(Text::fill(word, [case.key().into()]));
    }
    sheet.note(if situation.opposed { w::COMBINATIONS_OPPOSED } else { w::COMBINATIONS_ALIGNED });

    let combinations = sheet.both(|sheet, method| {
        let mut sets = Vec::new();
        for (at, combination) in combinations::combinations(method, situation).iter().enumerate() {
            let formula = |component: Component, sense: usize| {
                combination.apply(|case| {
                    let (_, senses) = loads.iter().find(|(own, _)| *own == case)?;
                    senses.iter().find(|(own, _)| *own == component).map(|(_, formulas)| formulas[sense].clone())
                })
            };
            let formulas =
                components.iter().map(|&component| (component, [0, 1].map(|sense| formula(component, sense))));
            let reference = combinations::reference(method);
            sets.push(combined(sheet, combination.label(), &(at + 1).to_string(), formulas.collect(), reference));
        }
        sheet.grid(Grid {
            corner: combinations::reference(method).in_full(),
            columns: components.iter().map(|component| (Text::symbol(component.symbol), component.unit)).collect(),
            rows: sets
                .iter()
                .map(|set| (set.label.clone(), set.effects.iter().map(|e| Some(e.signed)).collect()))
                .collect(),
            totalled: false,
        });
        sets
    });
    Demands { combinations, references: PerMethod::new(|method| Some(combinations::reference(method))) }
}
