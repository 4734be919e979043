//! The part of a sheet that a worked example prints.

use super::request::{Detail, Example};
use super::{Found, Guide, keys, refusal, values};
use crate::calc::record::{DecisionKind, Entry, Line, Source};
use crate::calc::{Sheet, Text, Verdict};
use crate::check::Report;
use crate::input::fault::Fault;
use crate::input::guide::Mention;
use crate::table::Table;

const VERDICTS: [Verdict; 4] = [Verdict::Adequate, Verdict::Inadequate, Verdict::StrengthsOnly, Verdict::NotCovered];

pub struct Excerpt<'a> {
    pub report: &'a Report,
    pub tables: &'a [Table],
    /// For each line of the sheet; one at [`Detail::Summary`] is not printed.
    pub details: Vec<Detail>,
    /// For each of the author's remarks, the line that it follows.
    pub remarks: Vec<usize>,
    /// The headings whose working is left out, which the reader is told of.
    pub omitted: Vec<&'a Text>,
}

/// A heading that holds for both methods, and the lines from it to the next of its level.
pub(super) struct Section<'a> {
    pub title: &'a Text,
    pub lines: std::ops::Range<usize>,
}

pub(super) fn sections(sheet: &Sheet) -> Vec<Section<'_>> {
    let lines = sheet.lines();
    let heading = |at: usize| match &lines[at] {
        Line { entry: Entry::Heading { level, text }, method: None, printed: true } => Some((*level, text)),
        _ => None,
    };
    let section = |start: usize| {
        let (level, title) = heading(start)?;
        let end = (start + 1..lines.len()).find(|at| heading(*at).is_some_and(|(next, _)| next <= level));
        Some(Section { title, lines: start..end.unwrap_or(lines.len()) })
    };
    (0..lines.len()).filter_map(section).collect()
}

pub(super) fn headings(sheet: &Sheet) -> Vec<&Text> {
    sections(sheet).into_iter().map(|section| section.title).collect()
}

/// Whether a line stands in the solution, and not among the data or in the result.
fn is_working(sheet: &Sheet, line: &Line) -> bool {
    line.printed
        && match line.entry {
            Entry::Step(var) => !matches!(sheet.quantity(var).source, Source::Input(_)),
            Entry::Heading { .. } => line.method.is_some(),
            Entry::Fact { .. } | Entry::Remark(..) | Entry::Strength(_) | Entry::Agreement(..) => false,
            _ => true,
        }
}

impl Guide {
    pub fn excerpt(&self, example: &Example) -> Result<Excerpt<'_>, Fault> {
        let Found { report, tables } = self.find(&example.target)?;
        expect(report, example)?;
        let (sheet, owner) = (&report.sheet, example.target.to_string());
        let (lines, sections, titles) = (sheet.lines(), sections(sheet), headings(sheet));
        let named = |names: &[String]| -> Result<Vec<usize>, Fault> {
            let found = names.iter().map(|name| keys::pick(name, &titles, "heading", &owner));
            Ok(found.collect::<Result<Vec<_>, _>>()?.concat())
        };
        // What the whole guide asks for holds only where there is such a heading, and yields to `only`.
        let only = named(&example.only)?;
        let own_or = |own: &Option<Vec<String>>, usual: &[Mention]| match own {
            Some(names) => named(names),
            None => {
                let found = usual.iter().flat_map(|mention| keys::matching(&mention.name, &titles));
                let holds_chosen =
                    |at: &usize| only.iter().any(|it| sections[*at].lines.contains(&sections[*it].lines.start));
                Ok(found.filter(|at| !holds_chosen(at)).collect())
            }
        };
        let (omit, brief) = (own_or(&example.omit, &self.outline.omit)?, own_or(&example.brief, &self.outline.brief)?);

        let detail = |at: usize| {
            let within = |chosen: &[usize]| chosen.iter().any(|section| sections[*section].lines.contains(&at));
            let detail = if within(&brief) { example.detail.min(Detail::Results) } else { example.detail };
            match &lines[at].entry {
                Entry::Heading { .. } if lines[at].printed && lines[at].method.is_none() => Detail::Full,
                _ if !is_working(sheet, &lines[at]) || within(&omit) => Detail::Summary,
                _ if !only.is_empty() && !within(&only) => Detail::Summary,
                Entry::Decision { kind: DecisionKind::Branch, .. } if detail == Detail::Results => Detail::Summary,
                _ => detail,
            }
        };
        let details: Vec<Detail> = (0..lines.len()).map(detail).collect();
        let is_shown = |at: &usize| is_working(sheet, &lines[*at]) && details[*at] > Detail::Summary;

        let (mut omitted, mut told_until) = (Vec::new(), 0);
        for Section { title, lines: own } in &sections {
            let has_working = own.clone().any(|at| is_working(sheet, &lines[at]));
            if own.start >= told_until && has_working && !own.clone().any(|at| is_shown(&at)) {
                omitted.extend((!omitted.contains(title)).then_some(*title));
                told_until = own.end;
            }
        }
        let anchor = |name: &String| {
            let steps = values::steps(sheet, name).into_iter().map(|(at, _)| at);
            let under = keys::matching(name, &titles).into_iter().map(|at| sections[at].lines.clone());
            let heading = || under.clone().find(|own| own.clone().any(|at| is_shown(&at))).map(|own| own.start);
            steps.clone().find(is_shown).or_else(heading).ok_or_else(|| match steps.count() + under.clone().count() {
                0 => refusal(format!("a remark follows `{name}`, but {owner} has no such step or heading"))
                    .suggest(name, values::symbols(sheet)),
                _ => refusal(format!("a remark follows `{name}`, which this example's solution does not print")),
            })
        };
        let remarks = example.remarks.iter().map(anchor).collect::<Result<_, _>>()?;
        Ok(Excerpt { report, tables: if example.tables { tables } else { &[] }, details, remarks, omitted })
    }
}

/// The prose was written for one verdict, and must not outlive it.
fn expect(report: &Report, Example { target, expect, .. }: &Example) -> Result<(), Fault> {
    let found = report.sheet.verdict().key();
    if !VERDICTS.iter().any(|verdict| verdict.key() == expect) {
        return Err(refusal(format!("`expect` cannot be `{expect}`")).suggest(expect, VERDICTS.map(Verdict::key)));
    }
    if found == expect {
        return Ok(());
    }
    let ratios = crate::calc::Method::BOTH.into_iter().filter_map(|method| report.sheet.ratio(method));
    let ratio = ratios.reduce(f64::max).map(|ratio| format!(", with a ratio of {ratio:.3}")).unwrap_or_default();
    Err(refusal(format!("{target} is {found}{ratio}, but the chapter expects it to be {expect}"))
        .hint(format!("mend the check, or declare `expect: \"{found}\"` and see that the prose still holds")))
}
