//! Many members at once, from a schedule or from an analysis program's tables.

use rayon::prelude::*;

use super::governing::Carrier;
use super::summary::{self, Finding};
use crate::calc::Verdict;
use crate::calc::prelude::*;
use crate::check::{Findings, Report, member};
use crate::input::member::COMPONENTS;
use crate::input::structures::force_table::{ForceTable, Gap, Loaded, Mapping, Row};
use crate::input::structures::schedule::Entry;
use crate::words::Lang;

fn count(number: usize) -> Text {
    number.to_string().as_str().into()
}

fn gathered(
    name: &str,
    subject: &'static Word,
    mut sheet: Sheet,
    findings: &[Finding],
    sheets: Vec<Report>,
) -> Findings {
    summary::conclude(&mut sheet, findings);
    let code = sheets.first().map_or(crate::codes::cythye::EDITION, |report| report.code);
    let lead = Report { name: name.to_owned(), subject: subject.into(), code, sheet };
    Findings { reports: [lead].into_iter().chain(sheets).collect(), tables: summary::tables(name, findings) }
}

/// A member without a group has a sheet of its own.
pub fn listed(name: &str, entries: &[Entry]) -> Findings {
    let report = |entry: &Entry| member::run(&entry.name, &entry.member);
    let finding = |entry: &Entry| Finding::of(&report(entry), entry.group.as_ref().unwrap_or(&entry.name).clone());
    let findings: Vec<Finding> = entries.par_iter().map(finding).collect();
    let sheets = summary::leaders(&findings, |_| true).into_par_iter().map(|at| report(&entries[at])).collect();
    let mut sheet = Sheet::default();
    sheet.fact(w::SCHEDULE_MEMBER_COUNT, count(entries.len()));
    sheet.assume(w::SCHEDULE_SEE_SHEETS);
    gathered(name, w::SCHEDULE_TITLE, sheet, &findings, sheets)
}

fn gap(loaded: &Loaded, gap: &Gap) -> Finding {
    let named = |word: &'static Word, name: &String| Text::fill(word, [name.as_str().into()]);
    let cause = match gap {
        Gap::NoForces => w::GAP_NO_FORCES.into(),
        Gap::NoSection => w::GAP_NO_SECTION.into(),
        Gap::Undescribed => w::GAP_UNDESCRIBED.into(),
        Gap::UnknownSection(name) => named(w::GAP_UNKNOWN_SECTION, name),
        Gap::HalfEnvelope(name) => named(w::GAP_HALF_ENVELOPE, name),
        Gap::MissingCombination(name) => named(w::GAP_MISSING_COMBINATION, name),
    };
    Finding {
        name: loaded.name.clone(),
        group: loaded.group.clone().unwrap_or_default(),
        section: Text::default(),
        verdict: Verdict::NotCovered,
        ratio: PerMethod::default(),
        cause,
        place: PerMethod::default(),
    }
}

/// Members without a group are grouped by their section.
pub fn exported(name: &str, table: &ForceTable) -> Findings {
    let combinations = &table.combinations;
    let assess = |loaded: &Loaded| -> (Finding, Vec<Row>) {
        let carrier = match &loaded.member {
            Ok(member) => Carrier { member, combinations },
            Err(reason) => return (gap(loaded, reason), Vec::new()),
        };
        let (governing, report) = carrier.governing(&loaded.name, &loaded.rows.0);
        let group = loaded.group.clone().unwrap_or_else(|| report.subject.plain(Lang::En));
        (Finding::of(&report, group).at(&governing, combinations), governing)
    };
    let (findings, governing): (Vec<Finding>, Vec<Vec<Row>>) = table.members.par_iter().map(assess).unzip();
    let sheet_of = |at: usize| {
        let loaded = &table.members[at];
        let mut report =
            Carrier { member: loaded.member.as_ref().ok()?, combinations }.report(&loaded.name, &governing[at]);
        loaded.group.iter().for_each(|group| report.sheet.fact(w::SCHEDULE_GROUP, group.as_str()));
        report.sheet.assume(w::SCHEDULE_GOVERNING_ONLY);
        report.sheet.assume(axes(loaded.mapping));
        Some(report)
    };
    let leaders = summary::leaders(&findings, |at| table.members[at].member.is_ok());
    gathered(name, w::FORCES_TITLE, basis(table), &findings, leaders.into_par_iter().filter_map(sheet_of).collect())
}

fn axes(Mapping { turned, reversed }: Mapping) -> Text {
    let names = if turned { ["M2", "M3", "V3", "V2"] } else { ["M3", "M2", "V2", "V3"] };
    let signed =
        |at: usize| format!("{}{}", if reversed.get(at) == Some(&true) { "−" } else { "" }, names[at]).as_str().into();
    Text::fill(w::FORCES_AXES, (0..4).map(signed))
}

fn basis(table: &ForceTable) -> Sheet {
    let mut sheet = Sheet::default();
    sheet.fact(w::SCHEDULE_MEMBER_COUNT, count(table.members.len()));
    sheet.fact(w::FORCES_ROWS, count(table.rows_read));
    for method in Method::BOTH {
        let own: Vec<&String> = table.combinations.iter().filter(|it| it.1 == method).map(|it| &it.0).collect();
        if !own.is_empty() {
            sheet.fact(
                Text::join(", ", [w::LOAD_COMBINATIONS.into(), method.name().into()]),
                summary::names(own.into_iter()),
            );
        }
    }
    for (word, names) in
        [(w::FORCES_IGNORED_CASES, &table.ignored_cases), (w::FORCES_IGNORED_MEMBERS, &table.ignored_members)]
    {
        if !names.is_empty() {
            sheet.not_checked(Text::fill(word, [summary::names(names.iter())]));
        }
    }
    sheet.not_checked(w::FORCES_BETWEEN_STATIONS);
    sheet.assume(w::FORCES_ANALYSIS);
    let sizes = COMPONENTS
        .iter()
        .zip(table.negligible)
        .map(|(component, size)| Text::stated(component.symbol, size, component.unit));
    sheet.assume(Text::fill(w::FORCES_NEGLIGIBLE, [Text::join("; ", sizes)]));
    if table.has_envelopes {
        sheet.assume(w::FORCES_ENVELOPES);
    }
    sheet.assume(w::SCHEDULE_SEE_SHEETS);
    sheet
}
