//! An audit as a summary to print.

use super::{Comparison, State};
use crate::calc::prelude::*;
use crate::calc::unit::NONE;
use crate::document::Part;
use crate::table::{Cell, Column, Row, Style, Table, Topic};
use crate::words::Lang;

/// Of each kind; the workbook has them all.
const MOST_PRINTED: usize = 100;

const TOPIC: Topic = Topic { rank: 0, title: w::AUDIT_FINDINGS };

/// The cells that are wrong: unsafe ones first, and among them the worst.
pub fn findings(comparisons: &[Comparison]) -> Vec<&Comparison> {
    let mut findings: Vec<&Comparison> = comparisons.iter().filter(|it| it.state != State::Agrees).collect();
    let size = |finding: &Comparison| finding.ratio().map_or(f64::INFINITY, |ratio| ratio.ln().abs());
    findings.sort_by(|a, b| a.state.cmp(&b.state).then(size(b).total_cmp(&size(a))));
    findings
}

/// How many cells were compared, are unsafe, and are otherwise wrong.
pub fn counts(comparisons: &[Comparison]) -> [(&'static Word, usize); 3] {
    let count = |state: State| comparisons.iter().filter(|it| it.state == state).count();
    [
        (w::AUDIT_COMPARED, comparisons.len()),
        (w::AUDIT_UNSAFE, count(State::Unsafe)),
        (w::AUDIT_WRONG, count(State::Wrong)),
    ]
}

fn causes(findings: &[&Comparison]) -> Table {
    let mut causes: Vec<(Text, usize, Option<f64>)> = Vec::new();
    for finding in findings {
        let cause = finding.cause.clone().unwrap_or(w::AUDIT_NO_CAUSE.into());
        match causes.iter_mut().find(|(known, ..)| *known == cause) {
            Some((_, count, _)) => *count += 1,
            None => causes.push((cause, 1, finding.ratio())),
        }
    }
    let mut table =
        Table { corner: w::AUDIT_CAUSE_NUMBER.into(), ..Table::new(TOPIC, w::AUDIT_CAUSES, w::AUDIT_CAUSES) };
    table.columns = vec![
        Column::titled(w::AUDIT_CAUSE, NONE, Style::Text),
        Column::titled(w::AUDIT_CELLS, NONE, Style::Decimals(0)),
        Column::titled(w::AUDIT_WORST, NONE, Style::Decimals(3)),
    ];
    for (at, (cause, count, worst)) in causes.into_iter().enumerate() {
        let cells = vec![Cell::Text(cause), Cell::Number(count as f64), worst.map_or(Cell::Empty, Cell::Number)];
        table.rows.push(Row { name: Text::number(at as f64 + 1.0), series: 0, cells });
    }
    table.note(w::AUDIT_CAUSE_NOTE);
    table
}

/// `place` gives a finding's sheet and cell. On paper, a cause is given by its number in the first table.
fn listing(
    title: &'static Word,
    findings: &[&Comparison],
    place: &dyn Fn(&Comparison) -> String,
    causes: Option<&Table>,
) -> Table {
    let mut table = Table::new(TOPIC, title, title);
    let text = |title: &'static Word| Column::titled(title, NONE, Style::Text);
    table.columns = vec![text(w::AUDIT_CELL), text(w::AUDIT_COLUMN), text(w::AUDIT_LENGTHS)];
    table.columns.extend(
        [
            (w::AUDIT_PUBLISHED, Style::Size),
            (w::AUDIT_COMPUTED, Style::Figures(4)),
            (w::AUDIT_RATIO, Style::Decimals(3)),
        ]
        .map(|(title, style)| Column::titled(title, NONE, style)),
    );
    table.columns.push(text(if causes.is_some() { w::AUDIT_CAUSE_NUMBER } else { w::AUDIT_CAUSE }));
    let most = if causes.is_some() { MOST_PRINTED } else { usize::MAX };
    for finding in findings.iter().take(most) {
        let numbers = [finding.values.map(|[it, _]| it), finding.values.map(|[_, it]| it), finding.ratio()];
        let cause = finding.cause.clone().unwrap_or(w::AUDIT_NO_CAUSE.into());
        let number = causes.and_then(|causes| {
            causes.rows.iter().position(|row| matches!(&row.cells[0], Cell::Text(own) if *own == cause))
        });
        let texts = [place(finding).as_str().into(), finding.column.as_str().into(), finding.conditions.clone()];
        let shown = |text: Text| if text.plain(Lang::En).is_empty() { Cell::Empty } else { Cell::Text(text) };
        let mut cells: Vec<Cell> = texts.map(shown).into();
        cells.extend(numbers.map(|number| number.map_or(Cell::Empty, Cell::Number)));
        cells.push(Cell::Text(number.map_or(cause, |at| Text::number(at as f64 + 1.0))));
        table.rows.push(Row { name: finding.name.as_str().into(), series: 0, cells });
    }
    if findings.len() > most {
        table.note(Text::fill(w::AUDIT_MORE, [most, findings.len()].map(|count| Text::number(count as f64))));
    }
    table.note(w::AUDIT_RATIO_NOTE);
    table.drop_empty_columns();
    table
}

/// The causes, the unsafe cells and the other wrong ones, as far as there are any. `is_printed` shortens the lists.
pub fn tables(comparisons: &[Comparison], place: &dyn Fn(&Comparison) -> String, is_printed: bool) -> Vec<Table> {
    let findings = findings(comparisons);
    let (worse, rest) = findings.split_at(findings.partition_point(|finding| finding.state == State::Unsafe));
    let causes = causes(&findings);
    let lists = [(w::AUDIT_UNSAFE, worse), (w::AUDIT_WRONG, rest)]
        .map(|(title, list)| listing(title, list, place, is_printed.then_some(&causes)));
    [causes].into_iter().chain(lists).filter(|table| !table.rows.is_empty()).collect()
}

/// `remarks` are what the run had to say about the file.
pub fn parts<'a>(facts: Vec<(Text, Text)>, tables: &'a [Table], remarks: Vec<Text>) -> Vec<Part<'a>> {
    let mut parts = vec![Part::Chapter(w::AUDIT_FINDINGS.into()), Part::Key(facts)];
    parts.push(Part::Paragraph(if tables.is_empty() { w::AUDIT_CLEAN } else { w::AUDIT_SCOPE }.into()));
    parts.extend(tables.iter().map(Part::Table));
    parts.extend([
        Part::Chapter(w::AUDIT_METHOD.into()),
        Part::List([w::AUDIT_METHOD_PROPERTIES, w::AUDIT_METHOD_STRENGTHS].map(Text::from).into()),
    ]);
    if !remarks.is_empty() {
        parts.extend([Part::Topic(w::AUDIT_REMARKS.into()), Part::List(remarks)]);
    }
    parts
}
