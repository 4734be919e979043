//! The order in which a sheet is read, shared by the page and the workbook.

use crate::calc::record::{Entry, Line, Remark, Source};
use crate::calc::{Method, PerMethod, Sheet, Text, Var};
use crate::check::Report;
use crate::words::{Word, w};

pub const REMARKS: [(Remark, &Word); 4] = [
    (Remark::NotCovered, w::NOT_COVERED_BECAUSE),
    (Remark::Warning, w::WARNINGS),
    (Remark::Assumption, w::ASSUMPTIONS),
    (Remark::NotChecked, w::NOT_CHECKED),
];

pub enum Block<'a> {
    Common(&'a Line),
    /// Lines that belong to one method each, to stand side by side.
    Sides(PerMethod<Vec<&'a Line>>),
}

/// `K1 · Z 300×88×26×4`, without saying anything twice.
pub fn title(report: &Report) -> Text {
    let plain = |text: &str| text.replace(['*', 'x', 'X'], "×");
    let repeats = plain(&report.name) == plain(&report.subject.plain(crate::words::Lang::Tr));
    let name = (!report.name.is_empty() && !repeats).then(|| report.name.as_str().into());
    Text::join(" · ", name.into_iter().chain([report.subject.clone()]))
}

pub fn inputs(sheet: &Sheet) -> impl Iterator<Item = Var> {
    sheet.lines().iter().filter_map(|line| match line.entry {
        Entry::Step(var) if is_input(sheet, var) => Some(var),
        _ => None,
    })
}

fn is_input(sheet: &Sheet, var: Var) -> bool {
    matches!(sheet.quantity(var).source, Source::Input(_))
}

/// The lines after the data that `wanted` accepts, without headings that have nothing under them.
pub fn body<'a>(sheet: &'a Sheet, wanted: impl Fn(&Line) -> bool) -> Vec<Block<'a>> {
    let mut blocks: Vec<Block> = Vec::new();
    let level_of = |block: Option<&Block>| match block {
        Some(Block::Common(Line { entry: Entry::Heading { level, .. }, .. })) => Some(*level),
        _ => None,
    };
    for line in sheet.lines().iter().filter(|line| wanted(line)) {
        match (&line.entry, line.method) {
            (Entry::Step(var), _) if is_input(sheet, *var) => {}
            (Entry::Fact { .. } | Entry::Remark(..) | Entry::Strength(_), _) => {}
            (entry, None) => {
                while matches!(entry, Entry::Heading { level, .. } if level_of(blocks.last()) >= Some(*level)) {
                    blocks.pop();
                }
                blocks.push(Block::Common(line));
            }
            (_, Some(method)) => {
                if !matches!(blocks.last(), Some(Block::Sides(_))) {
                    blocks.push(Block::Sides(PerMethod::default()));
                }
                if let Some(Block::Sides(PerMethod { ydkt, gkt })) = blocks.last_mut() {
                    method.pick(ydkt, gkt).push(line);
                }
            }
        }
    }
    while level_of(blocks.last()).is_some() {
        blocks.pop();
    }
    blocks
}

/// The lines of the two methods, row by row.
pub fn paired<'a>(sides: &PerMethod<Vec<&'a Line>>) -> Vec<[Option<&'a Line>; 2]> {
    let rows = 0..sides.ydkt.len().max(sides.gkt.len());
    rows.map(|row| Method::BOTH.map(|method| sides[method].get(row).copied())).collect()
}
