//! How the sections fared in one check: as lines, as JSON and as a table.

use serde_json::{Value, json};

use crate::calc::Verdict;
use crate::calc::prelude::*;
use crate::calc::printing::ratio_numeral;
use crate::calc::unit::{KG_M, MM, NONE};
use crate::check::select::Trial;
use crate::input::select::{Candidate, Request};
use crate::table::{Cell, Column, Style, Table, Topic};
use crate::words::Lang;

/// Of the sections that share a reason for not being covered.
const NAMES_SHOWN: usize = 4;

#[derive(Debug)]
pub struct Ranking {
    pub request: Request,
    /// Lightest first.
    pub trials: Vec<Trial>,
}

impl Ranking {
    fn candidate(&self, trial: &Trial) -> &Candidate {
        &self.request.candidates[trial.at]
    }

    fn title(&self, trial: &Trial) -> Text {
        self.candidate(trial).listed.section.title()
    }

    fn with(&self, verdict: Verdict) -> impl Iterator<Item = &Trial> {
        self.trials.iter().filter(move |trial| trial.verdict == Some(verdict))
    }

    fn best(&self) -> impl Iterator<Item = &Trial> {
        self.with(Verdict::Adequate).take(self.request.criteria.top)
    }

    pub fn lightest(&self) -> Option<&Candidate> {
        self.best().next().map(|trial| self.candidate(trial))
    }

    /// What was asked for, how many sections had each verdict, and why any were not covered.
    fn remarks(&self) -> Vec<Text> {
        let criteria = self.request.criteria;
        let counts = [Verdict::Adequate, Verdict::Inadequate, Verdict::NotCovered].map(|it| self.with(it).count());
        let tried = self.trials.iter().filter(|trial| trial.verdict.is_some()).count();
        let count = |count: usize| Text::number(count as f64);
        let mut remarks = vec![Text::fill(w::SELECT_COUNTS, [tried].into_iter().chain(counts).map(count))];
        let limits = [(" ≥ ", criteria.min_depth), (" ≤ ", criteria.max_depth)];
        let limit =
            |(sign, depth): (_, Option<f64>)| Some(Text::join(sign, [Text::symbol("H"), Text::Amount(depth?, MM)]));
        let limits: Vec<Text> = limits.into_iter().filter_map(limit).collect();
        if !limits.is_empty() {
            remarks.push(Text::fill(w::SELECT_DEPTHS, [Text::join(", ", limits), count(self.trials.len() - tried)]));
        }
        remarks.extend(criteria.method.map(|method| Text::fill(w::SELECT_BY_ONE_METHOD, [method.name().into()])));

        let mut groups: Vec<(&Option<Text>, Vec<&Trial>)> = Vec::new();
        for trial in self.with(Verdict::NotCovered) {
            match groups.iter_mut().find(|(reason, _)| **reason == trial.reason) {
                Some((_, alike)) => alike.push(trial),
                None => groups.push((&trial.reason, vec![trial])),
            }
        }
        for (reason, alike) in groups {
            let more =
                (alike.len() > NAMES_SHOWN).then(|| Text::fill(w::SELECT_MORE, [count(alike.len() - NAMES_SHOWN)]));
            let names = Text::join("; ", alike.iter().take(NAMES_SHOWN).map(|trial| self.title(trial)).chain(more));
            remarks.push(Text::fill(w::SELECT_NOT_COVERED, [names, reason.clone().unwrap_or_default()]));
        }
        remarks
    }

    pub fn summary(&self, lang: Lang) -> String {
        let closest = || self.with(Verdict::Inadequate).min_by(|a, b| ratio_of(a).total_cmp(&ratio_of(b)));
        let (outcome, shown): (Text, Vec<&Trial>) = match (self.best().next(), closest()) {
            (Some(winner), _) => (self.title(winner), self.best().collect()),
            (None, Some(closest)) => {
                (Text::join(" ", [w::SELECT_NONE, w::SELECT_CLOSEST].map(Text::from)), vec![closest])
            }
            (None, None) => (w::SELECT_NONE.into(), Vec::new()),
        };
        let cells = |trial: &&Trial| -> Vec<String> {
            let ratio = |method: Method| {
                let ratio = trial.ratio[method].map(|ratio| Text::Numeral(ratio_numeral(ratio)));
                ratio.map(|ratio| Text::join(" ", [method.name().into(), ratio])).unwrap_or_default()
            };
            let described =
                [self.title(trial), self.candidate(trial).listed.steel.name(), Text::Amount(trial.mass, KG_M)];
            let all = described.into_iter().chain(Method::BOTH.map(ratio)).chain(trial.reason.clone());
            all.map(|text| text.plain(lang)).collect()
        };
        let rows: Vec<Vec<String>> = shown.iter().map(cells).collect();
        let width = |at: usize| rows.iter().filter_map(|row| row.get(at)).map(|cell| cell.chars().count()).max();
        let mut lines = vec![format!("{}  {}", self.request.name, outcome.plain(lang))];
        for row in &rows {
            let padded = row.iter().enumerate().map(|(at, cell)| format!("  {cell:0$}", width(at).unwrap_or(0)));
            lines.push(padded.collect());
        }
        lines.extend(self.remarks().iter().map(|remark| format!("  {}", remark.plain(lang))));
        lines.iter().map(|line| line.trim_end().to_owned() + "\n").collect()
    }

    pub fn to_json(&self, lang: Lang) -> Value {
        let section = |trial: &Trial| {
            let Candidate { name, source, listed } = self.candidate(trial);
            let key = if trial.verdict == Some(Verdict::NotCovered) { "reason" } else { "governing" };
            json!({
                "name": name,
                "source": source,
                "steel": listed.steel.name().plain(lang),
                "mass_kg_m": KG_M.shown(trial.mass),
                "depth_mm": trial.depth,
                "verdict": trial.verdict.map_or("excluded", Verdict::key),
                "ratio": { "ydkt": trial.ratio.ydkt, "gkt": trial.ratio.gkt },
                key: trial.reason.as_ref().map(|reason| reason.plain(lang)),
            })
        };
        json!({
            "name": self.request.name,
            "method": self.request.criteria.method.map_or("both", Method::key),
            "selected": self.best().next().map(section),
            "adequate": self.best().map(section).collect::<Vec<_>>(),
            "not_covered": self.with(Verdict::NotCovered).map(section).collect::<Vec<_>>(),
            "sections": self.trials.iter().map(section).collect::<Vec<_>>(),
        })
    }

    /// Follows the winner's sheet.
    pub fn table(&self) -> Table {
        let title = Text::join(" · ", [w::SELECT_TABLE.into(), self.request.name.as_str().into()]);
        let tab = Text::join(" ", [w::TAB_SELECT.into(), self.request.name.as_str().into()]);
        let mut table = Table::new(Topic { rank: 0, title: w::SELECT_TABLE }, title, tab);
        for trial in self.best() {
            let text = |title: &'static Word, text: Text| (Column::titled(title, NONE, Style::Text), Cell::Text(text));
            let ratio = |method: Method| {
                let column = Column::titled(method.name(), NONE, Style::Decimals(3)).under(w::RATIO);
                (column, trial.ratio[method].map_or(Cell::Empty, Cell::Number))
            };
            let cells = [
                text(w::STEEL, self.candidate(trial).listed.steel.name()),
                (Column::of(Def::new("m", KG_M, w::MASS), Style::Figures(3)), Cell::Number(trial.mass)),
                (Column::of(mm("H", w::DEPTH), Style::Figures(3)), Cell::Number(trial.depth)),
                ratio(Method::Ydkt),
                ratio(Method::Gkt),
                text(w::SELECT_GOVERNING, trial.reason.clone().unwrap_or_default()),
            ];
            table = table.with_row(self.title(trial), 0, cells);
        }
        table.drop_empty_columns();
        self.remarks().into_iter().for_each(|remark| table.note(remark));
        table
    }
}

fn ratio_of(trial: &Trial) -> f64 {
    trial.worst.unwrap_or(f64::INFINITY)
}
