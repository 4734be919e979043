//! The two design methods, strengths, ratios and the verdict.

use std::ops::Index;

use super::expr::{Expr, Var, fixed};
use super::record::{DecisionKind, Def, Entry, Remark, ratio};
use super::reference::Reference;
use super::sheet::Sheet;
use super::symbol::tagged;
use super::text::Text;
use super::unit::Unit;
use crate::words::{Word, w};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// Load and resistance factor design.
    Ydkt,
    /// Allowable strength design.
    Gkt,
}

impl Method {
    pub const BOTH: [Method; 2] = [Method::Ydkt, Method::Gkt];

    pub fn pick<T>(self, ydkt: T, gkt: T) -> T {
        match self {
            Method::Ydkt => ydkt,
            Method::Gkt => gkt,
        }
    }

    pub fn name(self) -> &'static Word {
        self.pick(w::YDKT, w::GKT)
    }

    pub fn key(self) -> &'static str {
        self.pick("ydkt", "gkt")
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct PerMethod<T> {
    pub ydkt: T,
    pub gkt: T,
}

impl<T> PerMethod<T> {
    pub fn new(mut make: impl FnMut(Method) -> T) -> Self {
        PerMethod { ydkt: make(Method::Ydkt), gkt: make(Method::Gkt) }
    }
}

impl<T> Index<Method> for PerMethod<T> {
    type Output = T;

    fn index(&self, method: Method) -> &T {
        method.pick(&self.ydkt, &self.gkt)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Factors {
    pub phi: f64,
    pub omega: f64,
}

/// What a strength resists.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Action {
    /// Its name in JSON.
    pub key: &'static str,
    pub name: &'static Word,
    /// `P` gives Pn, Pd, Pg, Pu and Pa.
    pub letter: &'static str,
    /// Follows the letter's subscript, as the x of Mnx does.
    pub axis: &'static str,
    /// The subscript of φ and Ω.
    pub factor_tag: &'static str,
    pub unit: Unit,
}

impl Action {
    pub fn def(self, subscript: &str, phrase: impl Into<Text>) -> Def {
        Def::new(format!("{}_{subscript}{}", self.letter, self.axis), self.unit, phrase)
    }

    pub fn nominal(self) -> Def {
        self.def("n", w::NOMINAL_STRENGTH)
    }

    pub fn available(self, method: Method) -> Def {
        method.pick(self.def("d", w::DESIGN_STRENGTH), self.def("g", w::ALLOWABLE_STRENGTH))
    }

    pub fn required(self, method: Method) -> Def {
        self.def(method.pick("u", "a"), w::REQUIRED_STRENGTH)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LimitState {
    /// Its name in JSON and CSV.
    pub key: &'static str,
    pub name: &'static Word,
    /// The letter that marks it in a table.
    pub mark: &'static Word,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Strength {
    pub action: Action,
    pub nominal: Var,
    pub available: PerMethod<Var>,
    pub governing: LimitState,
}

/// Why no strength can be given.
#[derive(Clone, Debug, PartialEq)]
pub struct NotCovered(pub Text);

impl From<&'static Word> for NotCovered {
    fn from(word: &'static Word) -> Self {
        NotCovered(word.into())
    }
}

/// How a check came out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// Every ratio is at most 1, by each method that has loads.
    Adequate,
    /// A ratio exceeds 1, or a requirement is not met.
    Inadequate,
    /// There are no loads.
    StrengthsOnly,
    /// A limit state that applies cannot be computed.
    NotCovered,
}

impl Verdict {
    /// The name in JSON.
    pub fn key(self) -> &'static str {
        match self {
            Verdict::Adequate => "adequate",
            Verdict::Inadequate => "inadequate",
            Verdict::StrengthsOnly => "strengths-only",
            Verdict::NotCovered => "not-covered",
        }
    }

    pub(crate) fn name(self) -> &'static Word {
        match self {
            Verdict::Adequate => w::ADEQUATE,
            Verdict::Inadequate => w::INADEQUATE,
            Verdict::StrengthsOnly => w::STRENGTHS_ONLY,
            Verdict::NotCovered => w::NOT_COVERED,
        }
    }
}

/// One row of a sheet's summary.
#[derive(Clone, Debug)]
pub struct Utilization {
    pub subject: Text,
    pub state: Option<LimitState>,
    pub ratio: PerMethod<Option<Var>>,
}

impl Sheet {
    /// φRn and Rn/Ω from one nominal strength.
    pub fn factored(&mut self, action: Action, nominal: Var, factors: Factors, at: Reference) -> PerMethod<Var> {
        self.both(|sheet, method| {
            let factor = sheet.factor(action, factors, method, at);
            sheet.step(action.available(method), method.pick(factor * nominal, nominal / factor), at)
        })
    }

    /// φ or Ω.
    pub fn factor(&mut self, action: Action, factors: Factors, method: Method, at: Reference) -> Var {
        let (symbol, phrase, value) =
            method.pick(("φ", w::RESISTANCE_FACTOR, factors.phi), ("Ω", w::SAFETY_FACTOR, factors.omega));
        self.unprinted(|sheet| sheet.step(ratio(tagged(symbol, action.factor_tag), phrase), fixed(value, 2), at))
    }

    /// Ends a rule: factors the nominal strength and reports it.
    pub fn strength(
        &mut self,
        action: Action,
        (nominal, governing): (Var, LimitState),
        factors: Factors,
        reference: Reference,
    ) -> Result<Strength, NotCovered> {
        let available = self.factored(action, nominal, factors, reference);
        self.report(Strength { action, nominal, available, governing })
    }

    /// Reports a strength that is already factored, as when limit states have different factors.
    pub fn report(&mut self, strength: Strength) -> Result<Strength, NotCovered> {
        self.positive(strength).inspect(|strength| self.push(Entry::Strength(*strength)))
    }

    /// Refuses a strength that is not a positive number, without reporting one that is.
    pub fn positive(&mut self, strength: Strength) -> Result<Strength, NotCovered> {
        let positive = strength.available.ydkt.above(0.0).and(strength.available.gkt.above(0.0));
        if !(self.guard(strength.action.name, positive) && strength.nominal.value.is_finite()) {
            return Err(NotCovered(Text::fill(w::NOT_A_NUMBER, [strength.action.name.into()])));
        }
        Ok(strength)
    }

    /// Records a demand over a strength. Within [`Sheet::both`], ratios of one `subject` share a row of the summary.
    pub fn verify(&mut self, subject: Text, state: Option<LimitState>, usage: impl Into<Expr>, at: Reference) -> Var {
        let ratio = self.unprinted(|sheet| sheet.step(ratio("η", w::RATIO), usage, at));
        self.push(Entry::Ratio { ratio, subject, state });
        ratio
    }

    pub fn strengths(&self) -> impl Iterator<Item = &Strength> {
        self.lines().iter().filter_map(|line| match &line.entry {
            Entry::Strength(strength) => Some(strength),
            _ => None,
        })
    }

    /// Without those that only repeat the lesser of two others.
    pub fn printed_strengths(&self) -> impl Iterator<Item = &Strength> {
        self.lines().iter().filter_map(|line| match &line.entry {
            Entry::Strength(strength) if line.printed => Some(strength),
            _ => None,
        })
    }

    /// The greatest ratio of each subject, by method.
    pub fn utilizations(&self) -> Vec<Utilization> {
        let mut rows: Vec<Utilization> = Vec::new();
        for line in self.lines() {
            let Entry::Ratio { ratio, subject, state } = &line.entry else { continue };
            let at = rows.iter().position(|row| row.subject == *subject).unwrap_or_else(|| {
                rows.push(Utilization { subject: subject.clone(), state: *state, ratio: PerMethod::default() });
                rows.len() - 1
            });
            let PerMethod { ydkt, gkt } = &mut rows[at].ratio;
            for (method, worst) in [(Method::Ydkt, ydkt), (Method::Gkt, gkt)] {
                if line.method.is_none_or(|own| own == method) && worst.is_none_or(|worst| ratio.value > worst.value) {
                    *worst = Some(*ratio);
                }
            }
        }
        rows
    }

    pub fn ratio(&self, method: Method) -> Option<f64> {
        self.utilizations().iter().filter_map(|row| row.ratio[method]).map(Var::value).reduce(f64::max)
    }

    /// The requirements that are not met.
    pub fn unmet(&self) -> impl Iterator<Item = &Text> {
        self.unmet_from(0)
    }

    /// Those on line `start` and after it.
    pub fn unmet_from(&self, start: usize) -> impl Iterator<Item = &Text> {
        self.lines()[start..].iter().filter_map(|line| match &line.entry {
            Entry::Decision { phrase, condition, kind: DecisionKind::Requirement, .. } if !condition.holds() => {
                Some(phrase)
            }
            _ => None,
        })
    }

    pub fn verdict(&self) -> Verdict {
        let worst = Method::BOTH.into_iter().filter_map(|method| self.ratio(method)).reduce(f64::max);
        match worst {
            _ if !self.remarks(Remark::NotCovered).is_empty() => Verdict::NotCovered,
            _ if self.unmet().next().is_some() => Verdict::Inadequate,
            None => Verdict::StrengthsOnly,
            Some(ratio) if ratio <= 1.0 => Verdict::Adequate,
            Some(_) => Verdict::Inadequate,
        }
    }
}
