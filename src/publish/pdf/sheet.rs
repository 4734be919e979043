//! What `sheet.typ` is given. Every string here is a Typst expression.

use serde::Serialize;

use super::math::{Piece, Writer};
use super::{chart, example, figure, markup};
use crate::calc::number::{FIGURES, Numeral};
use crate::calc::printing::{Worked, ratio_numeral};
use crate::calc::record::{DecisionKind, Entry, Grid, Line, Remark, Source};
use crate::calc::{Method, Reference, Sheet, Text, Var, Verdict};
use crate::check::Report;
use crate::guide::excerpt::Excerpt;
use crate::guide::request::Detail;
use crate::publish::arrange::{self, Block, REMARKS};
use crate::words::{Lang, w};

/// The widths that formulas have, in ems: in a line of their own, and beside the other method.
const FULL_ROOM: f64 = 31.0;
const HALF_ROOM: f64 = 24.0;

const SKETCH_SIZE: [f64; 2] = [185.0, 215.0];
const FIGURE_SIZE: [f64; 2] = [440.0, 180.0];
const CHART_HEIGHT: f64 = 150.0;

#[derive(Serialize)]
pub struct View {
    title: String,
    verdict: String,
    tone: &'static str,
    /// Subject, limit state, the two ratios, and the row's own verdict.
    ratios: Vec<[String; 5]>,
    /// Action, limit state, nominal strength, the two available strengths, and the unit.
    strengths: Vec<[String; 6]>,
    remarks: Vec<Remarks>,
    sketch: Option<String>,
    /// A phrase and its value.
    data: Vec<[String; 2]>,
    blocks: Vec<Part>,
}

#[derive(Serialize)]
struct Remarks {
    title: String,
    items: Vec<String>,
    urgent: bool,
}

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
enum Part {
    Heading {
        level: u8,
        text: String,
    },
    /// Anything that takes the width of the page.
    Wide {
        content: String,
    },
    Lines {
        lines: Vec<Printed>,
    },
    /// Steps without their formulas.
    Results {
        lines: Vec<Printed>,
    },
    Sides {
        rows: Vec<[String; 2]>,
    },
    /// One of a guide author's remarks; it `leads` if it stands under a heading.
    Remark {
        at: usize,
        leads: bool,
    },
}

#[derive(Serialize)]
struct Printed {
    phrase: String,
    math: Vec<String>,
    cite: String,
    /// Stands at the end of the line, such as a verdict.
    tail: String,
}

struct Builder<'a> {
    sheet: &'a Sheet,
    lang: Lang,
    code: &'static str,
    /// Whether a ratio within 1 may be called adequate.
    conclusive: bool,
    /// `None` for the whole sheet.
    excerpt: Option<&'a Excerpt<'a>>,
}

pub fn view(report: &Report, lang: Lang) -> View {
    view_of(report, None, lang)
}

/// With only the lines that a guide's example prints, and with marks for the index of clauses.
pub fn excerpt(excerpt: &Excerpt, lang: Lang) -> View {
    view_of(excerpt.report, Some(excerpt), lang)
}

fn view_of(report: &Report, excerpt: Option<&Excerpt>, lang: Lang) -> View {
    let (sheet, verdict) = (&report.sheet, report.sheet.verdict());
    let builder = Builder { sheet, lang, code: report.code, conclusive: verdict != Verdict::NotCovered, excerpt };
    let text = |text: Text| markup::content(&text, lang);
    let number = |numeral: Numeral| markup::string(&numeral.text(lang));

    let mut ratios: Vec<[String; 5]> = Vec::new();
    for row in sheet.utilizations() {
        let [ydkt, gkt] = Method::BOTH
            .map(|method| row.ratio[method].map_or("\"–\"".into(), |ratio| number(ratio_numeral(ratio.value()))));
        let passes = Method::BOTH.iter().flat_map(|method| row.ratio[*method]).all(|ratio| ratio.value() <= 1.0);
        ratios.push([
            text(row.subject),
            text(row.state.map_or(Text::default(), |state| state.name.into())),
            ydkt,
            gkt,
            builder.outcome(passes),
        ]);
    }
    let blank = || text(Text::default());
    ratios
        .extend(sheet.unmet().map(|phrase| [text(phrase.clone()), blank(), blank(), blank(), builder.outcome(false)]));
    let strengths = sheet.printed_strengths().map(|strength| {
        let (action, shown) = (strength.action, |var: Var| {
            number(Numeral::significant(strength.action.unit.shown(var.value()), FIGURES))
        });
        let [nominal, ydkt, gkt] = [strength.nominal, strength.available.ydkt, strength.available.gkt].map(shown);
        [
            text(action.name.into()),
            text(strength.governing.name.into()),
            nominal,
            ydkt,
            gkt,
            text(action.unit.label.into()),
        ]
    });
    let remarks = REMARKS.into_iter().map(|(kind, title)| Remarks {
        title: text(title.into()),
        items: match sheet.remarks(kind) {
            subjects if kind == Remark::NotChecked && !subjects.is_empty() => {
                vec![text(Text::join("; ", subjects.into_iter().cloned()))]
            }
            remarks => remarks.into_iter().cloned().map(text).collect(),
        },
        urgent: matches!(kind, Remark::NotCovered | Remark::Warning),
    });
    let facts = sheet.facts().map(|(phrase, value)| [text(phrase.clone()), text(value.clone())]);
    let inputs = arrange::inputs(sheet).map(|var| {
        let writer = builder.writer(FULL_ROOM);
        [text(sheet.quantity(var).def.phrase.clone()), writer.content(&[builder.stated(writer, var)])]
    });
    View {
        title: text(arrange::title(report)),
        verdict: text(verdict.name().into()),
        tone: match verdict {
            Verdict::Adequate => "good",
            Verdict::StrengthsOnly => "ink",
            _ => "bad",
        },
        ratios,
        strengths: strengths.collect(),
        remarks: remarks.filter(|remarks| !remarks.items.is_empty()).collect(),
        sketch: sheet.sketch.as_ref().map(|sketch| figure::drawing(sketch, SKETCH_SIZE, lang)),
        data: facts.chain(inputs).collect(),
        blocks: builder.parts(),
    }
}

impl Builder<'_> {
    fn text(&self, text: &Text) -> String {
        markup::content(text, self.lang)
    }

    fn writer(&self, room: f64) -> Writer<'_> {
        Writer { sheet: self.sheet, lang: self.lang, room, substitutes: true }
    }

    fn detail(&self, line: &Line) -> Detail {
        match self.excerpt.zip(self.sheet.lines().element_offset(line)) {
            Some((excerpt, at)) => excerpt.details[at],
            None if line.printed && !matches!(line.entry, Entry::Agreement(..)) => Detail::Full,
            None => Detail::Summary,
        }
    }

    fn remarks_after(&self, line: &Line) -> impl Iterator<Item = Part> {
        let (own, leads) = (self.sheet.lines().element_offset(line), matches!(line.entry, Entry::Heading { .. }));
        let anchors = self.excerpt.iter().flat_map(|excerpt| excerpt.remarks.iter().enumerate());
        anchors.filter(move |(_, anchor)| Some(**anchor) == own).map(move |(at, _)| Part::Remark { at, leads })
    }

    fn cite(&self, reference: Reference) -> String {
        let shown = reference.under(self.code);
        match self.excerpt.filter(|_| !reference.code.is_empty()) {
            Some(_) => example::cited(&shown, reference.code, reference, reference.number, self.lang),
            None => self.text(&shown),
        }
    }

    fn outcome(&self, passes: bool) -> String {
        let (tone, word) = match (passes, self.conclusive) {
            (false, _) => ("bad", w::INADEQUATE),
            (true, true) => ("good", w::ADEQUATE),
            (true, false) => ("ink", w::WITHIN_ONE),
        };
        format!("outcome({tone},{})", self.text(&word.into()))
    }

    /// `symbol = value unit`.
    fn stated(&self, writer: Writer, var: Var) -> Piece {
        let def = &self.sheet.quantity(var).def;
        let value = writer.amount(&Numeral::new(def.unit.shown(var.value()), FIGURES), def.unit);
        writer.symbol(&def.symbol).then(Writer::related(" =", value))
    }

    fn parts(&self) -> Vec<Part> {
        let mut parts = Vec::new();
        for block in arrange::body(self.sheet, |line| self.detail(line) > Detail::Summary) {
            match block {
                Block::Sides(sides) => {
                    let rows = arrange::paired(&sides);
                    parts.push(Part::Sides { rows: self.cells(&rows) });
                    parts.extend(rows.iter().flatten().flatten().flat_map(|line| self.remarks_after(line)));
                }
                Block::Common(line) => {
                    self.add(line, &mut parts);
                    parts.extend(self.remarks_after(line));
                }
            }
        }
        parts
    }

    /// Adds a line that holds for both methods, to the last part if it is of that kind.
    fn add(&self, line: &Line, parts: &mut Vec<Part>) {
        let is_result = self.detail(line) == Detail::Results && matches!(line.entry, Entry::Step(_));
        match (&line.entry, self.printed(line, FULL_ROOM), parts.last_mut()) {
            (Entry::Heading { level, text }, ..) => parts.push(Part::Heading { level: *level, text: self.text(text) }),
            (_, Some(printed), Some(Part::Results { lines })) if is_result => lines.push(printed),
            (_, Some(printed), _) if is_result => parts.push(Part::Results { lines: vec![printed] }),
            (_, Some(printed), Some(Part::Lines { lines })) => lines.push(printed),
            (_, Some(printed), _) => parts.push(Part::Lines { lines: vec![printed] }),
            (_, None, _) => parts.push(Part::Wide { content: self.wide(line) }),
        }
    }

    /// A caption shares the cell of the line under it, so that no page ends between them.
    fn cells(&self, rows: &[[Option<&Line>; 2]]) -> Vec<[String; 2]> {
        let is_caption = |line: &&Line| matches!(line.entry, Entry::Heading { .. });
        let cell = |rows: &[[Option<&Line>; 2]], side: usize| {
            let lines = rows.iter().filter_map(|row| row[side]).map(|line| self.side(line));
            lines.reduce(|above, below| format!("{above}+{below}")).unwrap_or("[]".into())
        };
        let groups = rows.split_inclusive(|row| !row.iter().flatten().any(is_caption));
        groups.map(|rows| [0, 1].map(|side| cell(rows, side))).collect()
    }

    fn side(&self, line: &Line) -> String {
        match self.printed(line, HALF_ROOM) {
            Some(Printed { phrase, math, cite, tail }) => format!("side({phrase},{cite},{tail},{})", math.join(",")),
            None => self.wide(line),
        }
    }

    fn wide(&self, line: &Line) -> String {
        match &line.entry {
            Entry::Note(text) => format!("note({})", self.text(text)),
            Entry::Heading { text, .. } => format!("caption({})", self.text(text)),
            Entry::Figure(found) => format!("align(center,{})", figure::drawing(found, FIGURE_SIZE, self.lang)),
            Entry::Chart(found) => chart::chart(found, CHART_HEIGHT, self.lang),
            Entry::Grid(grid) => self.grid(grid),
            _ => "[]".into(),
        }
    }

    fn grid(&self, grid: &Grid) -> String {
        let head = |(title, unit): &(Text, crate::calc::unit::Unit)| {
            format!("({},{}),", self.text(title), markup::string(unit.label))
        };
        let mut cells = String::new();
        for (name, row) in &grid.rows {
            cells += &(self.text(name) + ",");
            for (cell, (_, unit)) in row.iter().zip(&grid.columns) {
                let number = cell.map(|var| Numeral::new(unit.shown(var.value()), FIGURES).text(self.lang));
                cells += &(markup::string(&number.unwrap_or_default()) + ",");
            }
        }
        format!(
            "sums({},({}),{},{cells})",
            self.text(&grid.corner),
            grid.columns.iter().map(head).collect::<String>(),
            grid.totalled
        )
    }

    /// `None` for what is not a line of working.
    fn printed(&self, line: &Line, room: f64) -> Option<Printed> {
        let (sheet, detail) = (self.sheet, self.detail(line));
        let writer = Writer { substitutes: detail == Detail::Full, ..self.writer(room) };
        let printed = |phrase: &Text, math: Vec<Vec<Piece>>, reference: Reference, tail: String| Printed {
            phrase: self.text(phrase),
            math: math.iter().map(|pieces| writer.content(pieces)).collect(),
            cite: self.cite(reference),
            tail,
        };
        let none = || "none".to_owned();
        Some(match &line.entry {
            Entry::Step(var) => {
                let quantity = sheet.quantity(*var);
                let grounds = if detail > Detail::Results { sheet.grounds(*var) } else { Vec::new() };
                let mut math: Vec<Vec<Piece>> = grounds.iter().map(|ground| writer.comparison(ground)).collect();
                math.push(match (detail > Detail::Results).then(|| sheet.worked(*var)).flatten() {
                    Some(worked) => writer.chain(Some(writer.symbol(&quantity.def.symbol)), &worked),
                    None => vec![self.stated(writer, *var)],
                });
                let phrase =
                    Text::join(": ", [quantity.def.phrase.clone()].into_iter().chain(quantity.annotation.clone()));
                let tail = match &quantity.source {
                    Source::Solved { method, .. } => format!("aside({})", self.text(method)),
                    _ => none(),
                };
                printed(&phrase, math, quantity.reference, tail)
            }
            Entry::Decision { phrase, condition, kind, reference } => {
                let tail = match (kind, condition.holds()) {
                    (DecisionKind::Branch, _) => none(),
                    (_, true) => format!("aside({})", self.text(&w::MET.into())),
                    (_, false) => format!("outcome(bad,{})", self.text(&w::NOT_MET.into())),
                };
                printed(
                    phrase,
                    sheet.worked_condition(condition).iter().map(|found| writer.comparison(found)).collect(),
                    *reference,
                    tail,
                )
            }
            Entry::Governing { state, .. } => Printed {
                math: vec![format!("emph({})", self.text(&state.name.into()))],
                ..printed(&w::GOVERNS.into(), Vec::new(), Reference::MECHANICS, none())
            },
            Entry::Ratio { ratio, subject, .. } => {
                let passes = ratio.value() <= 1.0;
                let mut math =
                    writer.chain(None, &Worked { result: ratio_numeral(ratio.value()), ..sheet.worked(*ratio)? });
                let limit = writer.amount(&Numeral::literal(1.0, 1), crate::calc::unit::NONE);
                math.push(Writer::related(if passes { "≤" } else { ">" }, limit));
                printed(subject, vec![math], sheet.quantity(*ratio).reference, self.outcome(passes))
            }
            _ => return None,
        })
    }
}
