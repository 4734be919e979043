//! Many members at a glance: their order, their table and their overall verdict.

use crate::calc::Verdict;
use crate::calc::prelude::*;
use crate::calc::record::Remark;
use crate::check::Report;
use crate::input::structures::force_table::Row;
use crate::table::{Cell, Column, Dataset, Datum, Style, Table, Tables, Topic};
use crate::words::Lang;

pub const TOPIC: Topic = Topic { rank: 90, title: w::SCHEDULE_SUMMARY };

/// The names that one remark lists.
const MOST_NAMES: usize = 12;

/// How one member came out.
#[derive(Clone, Debug)]
pub struct Finding {
    pub name: String,
    /// Members of one group share a full sheet.
    pub group: String,
    pub section: Text,
    pub verdict: Verdict,
    pub ratio: PerMethod<Option<f64>>,
    /// What the greatest ratio is of, or what stands against the member.
    pub cause: Text,
    /// The governing combination and station.
    pub place: PerMethod<Option<(String, f64)>>,
}

impl Finding {
    pub fn of(report: &Report, group: String) -> Finding {
        let (sheet, usages) = (&report.sheet, report.sheet.utilizations());
        let ratios = |method: Method| {
            usages.iter().filter_map(move |usage| Some((usage.ratio[method]?.value(), &usage.subject)))
        };
        let worst =
            Method::BOTH.into_iter().flat_map(ratios).max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, subject)| subject);
        let objection = sheet.remarks(Remark::NotCovered).first().copied().or(sheet.unmet().next());
        Finding {
            name: report.name.clone(),
            group,
            section: report.subject.clone(),
            verdict: sheet.verdict(),
            ratio: PerMethod::new(|method| ratios(method).map(|(ratio, _)| ratio).reduce(f64::max)),
            cause: objection.or(worst).cloned().unwrap_or_default(),
            place: PerMethod::default(),
        }
    }

    pub fn at(self, governing: &[Row], combinations: &[(String, Method)]) -> Finding {
        let place = PerMethod::new(|method| {
            let row = governing.iter().find(|row| combinations[row.combination].1 == method)?;
            Some((combinations[row.combination].0.clone(), row.station))
        });
        Finding { place, ..self }
    }

    fn greatest(&self) -> f64 {
        self.ratio.ydkt.into_iter().chain(self.ratio.gkt).fold(0.0, f64::max)
    }

    fn rank(&self) -> u8 {
        match self.verdict {
            Verdict::NotCovered => 0,
            Verdict::Inadequate => 1,
            _ => 2,
        }
    }
}

/// The members that are not covered, then the inadequate and then the rest, each by falling ratio.
pub fn order(findings: &[Finding]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..findings.len()).collect();
    order.sort_by(|a, b| {
        let (a, b) = (&findings[*a], &findings[*b]);
        a.rank().cmp(&b.rank()).then(b.greatest().total_cmp(&a.greatest()))
    });
    order
}

/// Of those that `have_sheets`, the worst of each group; and the worst of the rest too, if that one is not covered.
pub fn leaders(findings: &[Finding], have_sheets: impl Fn(usize) -> bool) -> Vec<usize> {
    let mut seen = std::collections::HashSet::new();
    let is_first = |at: &usize| seen.insert((&findings[*at].group, findings[*at].verdict == Verdict::NotCovered));
    order(findings).into_iter().filter(|at| have_sheets(*at)).filter(is_first).collect()
}

pub fn names<'a>(names: impl ExactSizeIterator<Item = &'a String>) -> Text {
    let more = (names.len() > MOST_NAMES).then(|| format!("… ({})", names.len()).as_str().into());
    Text::join(", ", names.take(MOST_NAMES).map(|name| name.as_str().into()).chain(more))
}

/// Gives `sheet` the verdict of its worst member.
pub fn conclude(sheet: &mut Sheet, findings: &[Finding]) {
    let named =
        |verdict: Verdict| findings.iter().filter(|it| it.verdict == verdict).map(|it| &it.name).collect::<Vec<_>>();
    let at = Reference::MECHANICS;
    sheet.heading(w::SCHEDULE_MEMBERS);
    sheet.both(|sheet, method| {
        let ratios = findings.iter().filter_map(|it| Some((it.ratio[method]?, it)));
        let (greatest, worst) = ratios.max_by(|a, b| a.0.total_cmp(&b.0))?;
        let phrase = Text::fill(w::SCHEDULE_GREATEST, [worst.name.as_str().into()]);
        let greatest = sheet.solved(ratio("η_max", phrase), greatest, w::SCHEDULE_FROM_SHEETS, &[], at);
        Some(sheet.verify(w::SCHEDULE_MEMBERS.into(), None, greatest, at))
    });
    let (failing, uncovered, unloaded) =
        (named(Verdict::Inadequate), named(Verdict::NotCovered), named(Verdict::StrengthsOnly));
    // A member may fail a requirement that has no ratio.
    if !failing.is_empty() && findings.iter().all(|it| it.greatest() <= 1.0) {
        let count =
            sheet.solved(ratio("n", w::SCHEDULE_FAILING), failing.len() as f64, w::SCHEDULE_FROM_SHEETS, &[], at);
        sheet.require(w::SCHEDULE_ALL_ADEQUATE, count.at_most(0.0), at);
    }
    if !failing.is_empty() {
        sheet.warn(Text::join(": ", [w::SCHEDULE_FAILING.into(), names(failing.into_iter())]));
    }
    if !uncovered.is_empty() {
        sheet.not_covered(NotCovered(Text::fill(w::SCHEDULE_UNCOVERED, [names(uncovered.into_iter())])));
    }
    if !unloaded.is_empty() && unloaded.len() < findings.len() {
        sheet.not_covered(NotCovered(Text::fill(w::SCHEDULE_UNLOADED, [names(unloaded.into_iter())])));
    }
}

/// To three decimals, except that a ratio just above 1 never reads as 1.
fn rounded(ratio: f64) -> f64 {
    ((ratio * 1e3).round() / 1e3).max(if ratio > 1.0 { 1.001 } else { 0.0 })
}

/// The summary for reading, and as data.
pub fn tables(check: &str, findings: &[Finding]) -> Tables {
    let title = Text::join(" · ", [check.into(), w::SCHEDULE_SUMMARY.into()]);
    let mut table = Table { corner: w::SCHEDULE_MEMBER.into(), ..Table::new(TOPIC, title, w::SCHEDULE_SUMMARY) };
    let text = |title: &'static Word| Column::titled(title, unit::NONE, Style::Text);
    table.columns = vec![text(w::SCHEDULE_GROUP), text(w::SECTION)];
    for method in Method::BOTH {
        // As text columns the ratios keep their own width, however long the names beside them are.
        table.columns.extend([text(method.name()), text(w::SCHEDULE_COMBINATION)]);
    }
    table.columns.extend([text(w::GOVERNS), text(w::RESULT)]);
    table.note(w::SCHEDULE_ORDER);
    let columns = vec![
        "name",
        "group",
        "section",
        "verdict",
        "cause",
        "ydkt",
        "ydkt_combination",
        "ydkt_station_mm",
        "gkt",
        "gkt_combination",
        "gkt_station_mm",
    ];
    let mut data = Dataset { name: "members", columns, rows: Vec::new() };
    let mut reasons: Vec<&Text> = Vec::new();
    for (line, finding) in (0..).zip(order(findings).into_iter().map(|at| &findings[at])) {
        let Finding { name, group, section, verdict, ratio, cause, place } = finding;
        let plain = section.plain(Lang::En);
        let is_named = *group != plain && group != name;
        let mut cells =
            vec![if is_named { Cell::Text(group.as_str().into()) } else { Cell::Empty }, Cell::Text(section.clone())];
        let mut row: Vec<Datum> = [name, group, &plain, verdict.key(), &cause.plain(Lang::En)].map(Datum::from).into();
        for method in Method::BOTH {
            cells.push(ratio[method].map_or(Cell::Empty, |found| Cell::Number(rounded(found))));
            cells.push(place[method].as_ref().map_or(Cell::Empty, |(name, _)| Cell::Text(name.as_str().into())));
            let [combination, station] =
                place[method].as_ref().map_or([Datum::Blank, Datum::Blank], |it| [it.0.as_str().into(), it.1.into()]);
            row.extend([ratio[method].map_or(Datum::Blank, Datum::from), combination, station]);
        }
        let cause = if *verdict == Verdict::NotCovered {
            reasons.extend((!reasons.contains(&cause)).then_some(cause));
            let mark = Text::from(format!("({})", reasons.iter().take_while(|it| **it != cause).count() + 1).as_str());
            table.note(Text::join(" ", [mark.clone(), cause.clone()]));
            mark
        } else {
            cause.clone()
        };
        cells.extend([Cell::Text(cause), Cell::Text(verdict.name().into())]);
        table.rows.push(crate::table::Row { name: name.as_str().into(), series: line / 5, cells });
        data.rows.push(row);
    }
    table.drop_empty_columns();
    Tables { tables: vec![table], datasets: vec![data], ..Tables::default() }
}
