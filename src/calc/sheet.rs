//! The sheet: an ordered record of a calculation.

use super::chart::Chart;
use super::condition::Condition;
use super::expr::{Expr, Var, least};
use super::figure::Figure;
use super::outcome::{LimitState, Method, NotCovered, PerMethod};
use super::record::{DecisionKind, Def, Domain, Entry, Grid, Line, Quantity, Remark, Source};
use super::reference::Reference;
use super::symbol;
use super::text::Text;
use crate::words::w;

#[derive(Clone, Debug, Default)]
pub struct Sheet {
    quantities: Vec<Quantity>,
    lines: Vec<Line>,
    /// The drawing that stands beside the data.
    pub sketch: Option<Figure>,
    method: Option<Method>,
    tags: Vec<String>,
}

impl Sheet {
    pub fn lines(&self) -> &[Line] {
        &self.lines
    }

    pub fn quantities(&self) -> &[Quantity] {
        &self.quantities
    }

    pub fn quantity(&self, var: Var) -> &Quantity {
        &self.quantities[var.id]
    }

    /// Starts a chapter of the sheet, such as one action.
    pub fn heading(&mut self, text: impl Into<Text>) {
        self.push(Entry::Heading { level: 1, text: text.into() });
    }

    /// Starts a part of a chapter, such as one limit state.
    pub fn subheading(&mut self, text: impl Into<Text>) {
        self.push(Entry::Heading { level: 2, text: text.into() });
    }

    /// Labels a few lines, such as those of one element.
    pub fn caption(&mut self, text: impl Into<Text>) {
        self.push(Entry::Heading { level: 3, text: text.into() });
    }

    pub fn note(&mut self, text: impl Into<Text>) {
        self.push(Entry::Note(text.into()));
    }

    pub fn fact(&mut self, phrase: impl Into<Text>, value: impl Into<Text>) {
        self.push(Entry::Fact { phrase: phrase.into(), value: value.into() });
    }

    /// Phrases and their values.
    pub fn facts(&self) -> impl Iterator<Item = (&Text, &Text)> {
        self.lines.iter().filter_map(|line| match &line.entry {
            Entry::Fact { phrase, value } => Some((phrase, value)),
            _ => None,
        })
    }

    pub fn figure(&mut self, figure: Figure) {
        self.push(Entry::Figure(figure));
    }

    pub fn chart(&mut self, chart: Chart) {
        self.push(Entry::Chart(Box::new(chart)));
    }

    pub fn grid(&mut self, grid: Grid) {
        self.push(Entry::Grid(grid));
    }

    pub fn assume(&mut self, text: impl Into<Text>) {
        self.push(Entry::Remark(Remark::Assumption, text.into()));
    }

    pub fn warn(&mut self, text: impl Into<Text>) {
        self.push(Entry::Remark(Remark::Warning, text.into()));
    }

    /// Lists something that lies outside the scope of the check.
    pub fn not_checked(&mut self, text: impl Into<Text>) {
        self.push(Entry::Remark(Remark::NotChecked, text.into()));
    }

    /// Rules out "adequate" for the whole sheet.
    pub fn not_covered(&mut self, NotCovered(reason): NotCovered) {
        self.push(Entry::Remark(Remark::NotCovered, reason));
    }

    /// Each remark of a kind, once.
    pub fn remarks(&self, kind: Remark) -> Vec<&Text> {
        let mut found = Vec::new();
        for line in &self.lines {
            match &line.entry {
                Entry::Remark(remark, text) if *remark == kind && !found.contains(&text) => found.push(text),
                _ => {}
            }
        }
        found
    }

    /// A positive datum, in N and mm. Inputs are printed together at the head of the sheet, wherever they are recorded.
    pub fn input(&mut self, def: Def, value: f64) -> Var {
        self.input_in(def, value, Domain::Positive)
    }

    pub fn input_in(&mut self, def: Def, value: f64, domain: Domain) -> Var {
        self.record(def, value, Source::Input(domain), Reference::MECHANICS)
    }

    pub fn step(&mut self, def: Def, expr: impl Into<Expr>, reference: Reference) -> Var {
        let expr = expr.into();
        self.expect_consistent(expr.fits(def.unit.dimension), &def.phrase);
        self.record(def, expr.value, Source::Formula(expr), reference)
    }

    pub fn annotate(&mut self, var: Var, text: Text) {
        self.quantities[var.id].annotation = Some(text);
    }

    /// The least of several limit states; the earliest wins a tie.
    pub fn governing(&mut self, def: Def, candidates: &[(Var, LimitState)], reference: Reference) -> (Var, LimitState) {
        let vars: Vec<Var> = candidates.iter().map(|(var, _)| *var).collect();
        let result = self.step(def, least(vars.iter().copied()), reference);
        let governs = candidates.iter().find(|(var, _)| var.at_most(result).holds()).unwrap_or(&candidates[0]);
        if vars.len() > 1 {
            self.push(Entry::Governing { least: result, candidates: vars, state: governs.1 });
        }
        (result, governs.1)
    }

    /// Records a branch between different sets of steps. The workbook guards it; where the branches differ in one
    /// formula only, [`Sheet::choose`] keeps the workbook alive instead.
    pub fn decide(&mut self, phrase: impl Into<Text>, condition: Condition, reference: Reference) -> bool {
        self.decision(phrase.into(), condition, DecisionKind::Branch, reference)
    }

    /// As [`Sheet::decide`], for a branch too plain to print, such as whether a length is zero.
    pub fn guard(&mut self, phrase: impl Into<Text>, condition: Condition) -> bool {
        self.unprinted(|sheet| sheet.decide(phrase, condition, Reference::MECHANICS))
    }

    /// Tests a limit of applicability.
    pub fn within(&mut self, phrase: impl Into<Text>, condition: Condition, reference: Reference) -> bool {
        self.decision(phrase.into(), condition, DecisionKind::Limit, reference)
    }

    /// A limit of applicability beyond which the standard offers nothing.
    pub fn covers(
        &mut self,
        phrase: impl Into<Text>,
        condition: Condition,
        reference: Reference,
    ) -> Result<(), NotCovered> {
        let phrase = phrase.into();
        if self.within(phrase.clone(), condition, reference) {
            return Ok(());
        }
        Err(NotCovered(match reference == Reference::MECHANICS {
            true => Text::join(": ", [phrase, w::NOT_MET.into()]),
            false => Text::fill(w::OUTSIDE_LIMIT, [phrase, reference.in_full()]),
        }))
    }

    /// A rule without a ratio that the member must meet to be adequate.
    pub fn require(&mut self, phrase: impl Into<Text>, condition: Condition, reference: Reference) -> bool {
        self.decision(phrase.into(), condition, DecisionKind::Requirement, reference)
    }

    /// Runs `rule` for YDKT and for GKT, whose lines are printed side by side.
    pub fn both<T>(&mut self, mut rule: impl FnMut(&mut Sheet, Method) -> T) -> PerMethod<T> {
        PerMethod::new(|method| self.only(method, |sheet| rule(sheet, method)))
    }

    pub fn only<T>(&mut self, method: Method, rule: impl FnOnce(&mut Sheet) -> T) -> T {
        let outer = self.method.replace(method);
        let result = rule(self);
        self.method = outer;
        result
    }

    /// Adds `tag` to the subscript of every symbol that `rule` defines, so that one rule can serve twice on a sheet.
    pub fn tagged<T>(&mut self, tag: &str, rule: impl FnOnce(&mut Sheet) -> T) -> T {
        self.tags.push(tag.to_owned());
        let result = rule(self);
        self.tags.pop();
        result
    }

    /// Keeps the lines of `rule` off the printed page; its remarks and guards still count.
    pub fn unprinted<T>(&mut self, rule: impl FnOnce(&mut Sheet) -> T) -> T {
        let start = self.lines.len();
        let result = rule(self);
        self.unprint(start..self.lines.len());
        result
    }

    pub fn unprint(&mut self, lines: std::ops::Range<usize>) {
        self.lines[lines].iter_mut().for_each(|line| line.printed = false);
    }

    /// Runs `rule` and takes its lines off again, as for one cell of a table. Its `Var`s keep their values but may not
    /// enter later steps.
    pub fn trial<T>(&mut self, rule: impl FnOnce(&mut Sheet) -> T) -> T {
        let (quantities, lines) = (self.quantities.len(), self.lines.len());
        let result = rule(self);
        self.quantities.truncate(quantities);
        self.lines.truncate(lines);
        result
    }

    fn decision(&mut self, phrase: Text, condition: Condition, kind: DecisionKind, reference: Reference) -> bool {
        self.expect_sound(&condition, &phrase);
        let holds = condition.holds();
        self.push(Entry::Decision { phrase, condition, kind, reference });
        holds
    }

    pub(super) fn record(&mut self, mut def: Def, value: f64, source: Source, reference: Reference) -> Var {
        for tag in self.tags.iter().rev().filter(|tag| !tag.is_empty()) {
            def.symbol = symbol::tagged(&def.symbol, tag).into();
        }
        if !value.is_finite() {
            self.not_covered(NotCovered(Text::fill(w::NOT_A_NUMBER, [def.phrase.clone()])));
        }
        // Adding zero turns a negative zero into zero.
        let var = Var { id: self.quantities.len(), value: value + 0.0, dimension: def.unit.dimension };
        self.quantities.push(Quantity {
            def,
            value: var.value,
            source,
            reference,
            method: self.method,
            annotation: None,
        });
        self.push(Entry::Step(var));
        var
    }

    pub(super) fn push(&mut self, entry: Entry) {
        self.lines.push(Line { entry, method: self.method, printed: true });
    }

    pub(super) fn expect_sound(&mut self, condition: &Condition, phrase: &Text) {
        self.expect_consistent(condition.is_consistent(), phrase);
        if !condition.is_finite() {
            self.not_covered(NotCovered(Text::fill(w::NOT_A_NUMBER, [phrase.clone()])));
        }
    }

    /// Mixed dimensions are a fault of the rule: tests stop on it, and a release refuses the result.
    pub(super) fn expect_consistent(&mut self, consistent: bool, phrase: &Text) {
        debug_assert!(consistent, "dimensions do not agree in {phrase:?}");
        if !consistent {
            self.not_covered(NotCovered(Text::fill(w::NOT_A_NUMBER, [phrase.clone()])));
        }
    }
}
