//! A check's workbook: inputs in marked cells, each step a formula, and guards for what a formula cannot follow.

use rust_xlsxwriter::{
    Color, ConditionalFormatFormula, Format, FormatAlign, FormatBorder, Formula, Worksheet, XlsxError, row_col_to_cell,
};

use super::formulas::{Formulas, quoted};
use super::{decimals_format, faint_format, header_format, new_workbook, set_up_page, title_format, write_text};
use crate::calc::infix::Dialect;
use crate::calc::number::{FIGURES, decimals_for};
use crate::calc::record::{Branch, DecisionKind, Entry, Line, Source};
use crate::calc::term::Term;
use crate::calc::{Expr, Method, Sheet, Text, Var, Verdict, symbol};
use crate::check::Report;
use crate::document::Stamp;
use crate::input::project::Heading;
use crate::publish::arrange::{self, Block, REMARKS};
use crate::publish::names::Names;
use crate::words::{Lang, Word, w};

const PHRASE: u16 = 0;
const SYMBOL: u16 = 1;
/// Values common to both methods, and YDKT's; GKT's are in the next column.
const VALUE: u16 = 2;
const UNIT: u16 = 4;
const FORMULA: u16 = 5;
const CLAUSE: u16 = 6;
/// 1 while the row's steps still apply.
const GUARD: u16 = 7;

const VERDICT_ROW: u32 = 3;
const GUARD_ROW: u32 = 4;

type Done = Result<(), XlsxError>;

pub fn checks<'a>(
    reports: &[Report],
    tables: impl Iterator<Item = &'a crate::table::Table>,
    heading: &Heading,
    stamp: &Stamp,
) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = new_workbook(&heading.project, &stamp.text().plain(heading.lang))?;
    let mut names = Names::default();
    for report in reports {
        let worksheet = workbook.add_worksheet().set_name(names.worksheet(&report.name))?;
        set_up_page(worksheet, stamp, heading.lang);
        let rows = rows(&report.sheet);
        let first = first_row(&report.sheet);
        let formulas = Formulas { sheet: &report.sheet, cells: cells(&report.sheet, &rows, first) };
        let mut page = Page { worksheet, formulas, lang: heading.lang, code: report.code, requirements: Vec::new() };
        page.head(report, heading, stamp)?;
        for (row, content) in (first..).zip(&rows) {
            page.row(row, content)?;
        }
        page.summary(first, first + rows.len() as u32)?;
    }
    for table in tables {
        let worksheet = workbook.add_worksheet().set_name(names.worksheet(&table.tab.plain(heading.lang)))?;
        set_up_page(worksheet, stamp, heading.lang);
        write_text(worksheet, (0, 0), &table.title, heading.lang, &title_format())?;
        write_text(
            worksheet,
            (1, 0),
            &Text::join(" · ", [w::SCHEDULE_NOT_LIVE.into(), stamp.text()]),
            heading.lang,
            &faint_format(),
        )?;
        super::tables::write_table(worksheet, table, heading.lang)?;
        for at in 0..table.columns.len() {
            let widths = table.rows.iter().map(|row| match &row.cells[at] {
                crate::table::Cell::Text(text) => text.plain(heading.lang).chars().count() + 2,
                _ => 0,
            });
            worksheet.set_column_width(at as u16 + 1, widths.max().unwrap_or(0).clamp(12, 60) as f64)?;
        }
    }
    workbook.save_to_buffer()
}

enum Row<'a> {
    Heading(u8, Text),
    Fact(&'a Text, &'a Text),
    /// One value, or YDKT's and GKT's of the same thing.
    Values(Vec<Var>),
    Line(&'a Line),
}

fn rows(sheet: &Sheet) -> Vec<Row<'_>> {
    let mut rows = vec![Row::Heading(1, w::DATA.into())];
    rows.extend(sheet.facts().map(|(phrase, value)| Row::Fact(phrase, value)));
    rows.extend(arrange::inputs(sheet).map(|var| Row::Values(vec![var])));
    let single = |line| match line {
        &Line { entry: Entry::Step(var), .. } => Row::Values(vec![var]),
        Line { entry: Entry::Heading { level, text }, .. } => Row::Heading(*level, text.clone()),
        line => Row::Line(line),
    };
    for block in arrange::body(sheet, |line| !matches!(line.entry, Entry::Grid(_) | Entry::Figure(_) | Entry::Chart(_)))
    {
        match block {
            Block::Common(line) => rows.push(single(line)),
            Block::Sides(sides) => {
                let unit = |line: &&Line| match line.entry {
                    Entry::Step(var) => Some(sheet.quantity(var).def.unit),
                    _ => None,
                };
                if !sides.ydkt.iter().map(unit).eq(sides.gkt.iter().map(unit)) {
                    rows.extend(sides.ydkt.iter().chain(&sides.gkt).map(|line| single(line)));
                    continue;
                }
                for (ydkt, gkt) in sides.ydkt.iter().zip(&sides.gkt) {
                    match (&ydkt.entry, &gkt.entry) {
                        (Entry::Step(ydkt), Entry::Step(gkt)) => rows.push(Row::Values(vec![*ydkt, *gkt])),
                        _ => rows.extend([single(ydkt), single(gkt)]),
                    }
                }
            }
        }
    }
    rows
}

/// Below the summary and the remarks.
fn first_row(sheet: &Sheet) -> u32 {
    let remarks: usize = REMARKS.iter().map(|(kind, _)| sheet.remarks(*kind).len()).sum();
    GUARD_ROW + 3 + (sheet.utilizations().len() + sheet.strengths().count() + remarks) as u32
}

fn column_of(method: Option<Method>) -> u16 {
    VALUE + u16::from(method == Some(Method::Gkt))
}

fn cells(sheet: &Sheet, rows: &[Row], first: u32) -> Vec<String> {
    let mut cells = vec![String::new(); sheet.quantities().len()];
    for (row, content) in (first..).zip(rows) {
        let Row::Values(vars) = content else { continue };
        vars.iter().for_each(|var| cells[var.id()] = row_col_to_cell(row, column_of(sheet.quantity(*var).method)));
    }
    cells
}

struct Page<'a> {
    worksheet: &'a mut Worksheet,
    formulas: Formulas<'a>,
    lang: Lang,
    code: &'static str,
    /// The conditions that an adequate member must meet.
    requirements: Vec<String>,
}

impl Page<'_> {
    fn text(&mut self, row: u32, column: u16, text: impl Into<Text>, format: &Format) -> Done {
        write_text(self.worksheet, (row, column), &text.into(), self.lang, format)
    }

    fn formula(&mut self, row: u32, column: u16, formula: &str, result: impl ToString, format: &Format) -> Done {
        self.worksheet
            .write_formula_with_format(row, column, Formula::new(formula).set_result(result.to_string()), format)
            .map(|_| ())
    }

    fn word(&self, word: &'static Word) -> String {
        quoted(word.text(self.lang))
    }

    fn guard(&mut self, row: u32, tests: &[String]) -> Done {
        if tests.is_empty() {
            return Ok(());
        }
        self.formula(row, GUARD, &format!("IFERROR(IF(AND({}),1,0),0)", tests.join(",")), 1, &faint_format())
    }

    fn head(&mut self, report: &Report, heading: &Heading, stamp: &Stamp) -> Done {
        for (column, width) in [52, 16, 15, 15, 8, 64, 22, 10].into_iter().enumerate() {
            self.worksheet.set_column_width(column as u16, width)?;
        }
        self.text(0, PHRASE, arrange::title(report), &title_format())?;
        let block = [
            (w::PROJECT, &heading.project),
            (w::AUTHOR, &heading.author),
            (w::CHECKER, &heading.checker),
            (w::REVISION, &heading.revision),
        ];
        let filled = block
            .iter()
            .filter(|(_, text)| !text.is_empty())
            .map(|(word, text)| Text::join(": ", [(*word).into(), text.as_str().into()]));
        self.text(1, PHRASE, Text::join(" · ", filled.chain([stamp.text()])), &faint_format())?;
        let titles =
            [w::DESCRIPTION, w::SYMBOL, w::VALUE_OR_YDKT, w::GKT, w::UNIT, w::FORMULA, w::CLAUSE, w::STILL_VALID];
        for (column, title) in titles.into_iter().enumerate() {
            let align = if (2..4).contains(&column) { FormatAlign::Right } else { FormatAlign::Left };
            self.text(2, column as u16, title, &header_format().set_align(align))?;
        }
        self.worksheet.set_freeze_panes(GUARD_ROW, 0)?.set_landscape().set_repeat_rows(2, 2).map(|_| ())
    }

    fn row(&mut self, row: u32, content: &Row) -> Done {
        let plain = Format::new();
        match content {
            Row::Heading(1, text) => (0..=GUARD).try_for_each(|at| {
                self.text(row, at, if at == 0 { text.clone() } else { Text::default() }, &header_format())
            }),
            Row::Heading(level, text) => {
                self.text(row, PHRASE, text.clone(), &if *level == 2 { plain.set_bold() } else { plain.set_italic() })
            }
            Row::Fact(phrase, value) => {
                self.text(row, PHRASE, (*phrase).clone(), &plain)?;
                self.text(row, VALUE, (*value).clone(), &plain)
            }
            Row::Values(vars) => self.values(row, vars),
            Row::Line(line) => self.line(row, line),
        }
    }

    fn values(&mut self, row: u32, vars: &[Var]) -> Done {
        let (sheet, lang, code) = (self.formulas.sheet, self.lang, self.code);
        for &var in vars {
            let quantity = sheet.quantity(var);
            let (column, shown) = (column_of(quantity.method), quantity.def.unit.shown(quantity.value));
            let format = if shown.abs() < 1e9 {
                decimals_format(decimals_for(shown, FIGURES))
            } else {
                Format::new().set_num_format("0.000E+00")
            };
            match (self.formulas.value(var), &quantity.source) {
                (Some(formula), _) => self.formula(
                    row,
                    column,
                    &formula,
                    if shown.is_finite() { shown.to_string() } else { "#NUM!".into() },
                    &format,
                )?,
                (None, Source::Input(_)) => {
                    let marked = Format::new().set_background_color(Color::RGB(0xfff6cc)).set_font_color(Color::Blue);
                    self.worksheet.write_number_with_format(
                        row,
                        column,
                        shown,
                        &marked.set_border(FormatBorder::Hair),
                    )?;
                }
                (None, _) => {
                    self.worksheet.write_number_with_format(row, column, shown, &format.set_italic()).map(|_| ())?
                }
            }
        }
        self.guard(row, &vars.iter().filter_map(|var| self.formulas.guard(*var)).collect::<Vec<_>>())?;

        let each = |describe: &dyn Fn(Var) -> String| {
            let mut texts: Vec<String> = vars.iter().map(|var| describe(*var)).collect();
            texts.dedup();
            Text::from(texts.join(" | ").as_str())
        };
        let plain = Format::new();
        self.text(row, PHRASE, each(&|var| sheet.quantity(var).def.phrase.plain(lang)), &plain)?;
        self.text(row, SYMBOL, each(&|var| symbol::flat(&sheet.quantity(var).def.symbol)), &plain)?;
        self.text(row, UNIT, sheet.quantity(vars[0]).def.unit.label, &plain.set_indent(1))?;
        self.text(row, FORMULA, each(&|var| written(sheet, var, lang)), &faint_format())?;
        let cite = |var: Var| sheet.quantity(var).reference.under(code).plain(lang);
        match &sheet.quantity(vars[0]).source {
            Source::Choice { branches, .. } if vars.len() == 1 => {
                let formula =
                    self.formulas.by_branch(branches, |branch| quoted(&branch.reference.under(code).plain(lang)));
                self.formula(row, CLAUSE, &format!("{formula}&\" \""), cite(vars[0]) + " ", &faint_format())
            }
            _ => self.text(row, CLAUSE, each(&cite), &faint_format()),
        }
    }

    fn line(&mut self, row: u32, line: &Line) -> Done {
        let (sheet, lang, plain) = (self.formulas.sheet, self.lang, Format::new());
        let (column, right) = (column_of(line.method), Format::new().set_align(FormatAlign::Right));
        match &line.entry {
            Entry::Note(text) => self.text(row, PHRASE, text.clone(), &faint_format()),
            Entry::Decision { phrase, condition, kind, reference } => {
                let (test, holds) = (self.formulas.condition(condition), condition.holds());
                self.text(row, PHRASE, phrase.clone(), &plain)?;
                let formula = format!("IF({test},{},{})", self.word(w::YES), self.word(w::NO));
                self.formula(row, column, &formula, if holds { w::YES } else { w::NO }.text(lang), &right)?;
                self.text(row, FORMULA, written_condition(sheet, condition).as_str(), &faint_format())?;
                self.text(row, CLAUSE, reference.under(self.code), &faint_format())?;
                if *kind == DecisionKind::Requirement {
                    self.requirements.push(format!("{}={}", row_col_to_cell(row, column), self.word(w::YES)));
                    return Ok(());
                }
                self.guard(
                    row,
                    &[format!("{}={}", row_col_to_cell(row, column), self.word(if holds { w::YES } else { w::NO }))],
                )
            }
            Entry::Agreement(found, expected) => {
                self.text(row, PHRASE, w::SOLUTION_HOLDS, &plain)?;
                self.guard(row, &[self.formulas.agreement(*found, expected)])
            }
            Entry::Governing { least, candidates, .. } => {
                let name = |var: &Var| symbol::flat(&sheet.quantity(*var).def.symbol);
                let test = |rest: String, var: &Var| {
                    format!(
                        "IF({}={},{},{rest})",
                        self.formulas.cell(*var),
                        self.formulas.cell(*least),
                        quoted(&name(var))
                    )
                };
                let formula = candidates.iter().rev().fold(quoted(""), test);
                self.text(row, PHRASE, w::GOVERNS, &plain)?;
                self.formula(
                    row,
                    column,
                    &formula,
                    candidates.iter().find(|var| var.value() == least.value()).map(name).unwrap_or_default(),
                    &right,
                )
            }
            Entry::Ratio { ratio, subject, .. } => {
                let passes = format!(
                    "IF({}<=1,{},{})",
                    self.formulas.cell(*ratio),
                    self.word(w::WITHIN_ONE),
                    self.word(w::ABOVE_ONE)
                );
                let stored = if ratio.value() <= 1.0 { w::WITHIN_ONE } else { w::ABOVE_ONE };
                self.text(
                    row,
                    PHRASE,
                    Text::join(
                        ", ",
                        [subject.clone()].into_iter().chain(line.method.map(|method| method.name().into())),
                    ),
                    &plain,
                )?;
                // Outside the columns of values, which the guard looks at, or the two would refer to each other.
                self.formula(row, FORMULA, &self.unless_stale(&passes), stored.text(lang), &plain.set_bold())
            }
            _ => Ok(()),
        }
    }

    fn unless_stale(&self, formula: &str) -> String {
        format!("IF({}=1,{formula},{})", row_col_to_cell(GUARD_ROW, VALUE), self.word(w::RUN_AGAIN))
    }

    /// The verdict, the guard over rows `first..end`, the ratios, the strengths and the remarks.
    fn summary(&mut self, first: u32, end: u32) -> Done {
        let (sheet, lang, plain) = (self.formulas.sheet, self.lang, Format::new());
        let range = |from: u16, to: u16| format!("{}:{}", row_col_to_cell(first, from), row_col_to_cell(end, to));
        let sound =
            format!("IF(AND(MIN({})=1,SUMPRODUCT(--ISERROR({}))=0),1,0)", range(GUARD, GUARD), range(VALUE, VALUE + 1));
        let has_failure = sheet.quantities().iter().any(|quantity| !quantity.value.is_finite());
        self.text(GUARD_ROW, PHRASE, w::GUARD, &plain)?;
        self.formula(GUARD_ROW, VALUE, &sound, u8::from(!has_failure), &plain)?;
        self.text(GUARD_ROW, FORMULA, w::GUARD_NOTE, &faint_format())?;

        let (mut row, mut tests) = (GUARD_ROW + 2, self.requirements.clone());
        for usage in sheet.utilizations() {
            self.text(row, PHRASE, Text::join(": ", [w::RATIO.into(), usage.subject.clone()]), &plain)?;
            for method in Method::BOTH {
                let Some(worst) = usage.ratio[method] else { continue };
                let ratios =
                    sheet.lines().iter().filter(|line| line.method.is_none_or(|own| own == method)).filter_map(
                        |line| match &line.entry {
                            Entry::Ratio { ratio, subject, .. } if *subject == usage.subject => {
                                Some(self.formulas.cell(*ratio))
                            }
                            _ => None,
                        },
                    );
                let ratios: Vec<String> =
                    ratios.collect::<Vec<_>>().chunks(200).map(|some| format!("MAX({})", some.join(","))).collect();
                let formula = if ratios.len() == 1 { ratios.concat() } else { format!("MAX({})", ratios.join(",")) };
                self.formula(
                    row,
                    column_of(Some(method)),
                    &self.unless_stale(&formula),
                    worst.value(),
                    &decimals_format(3),
                )?;
                tests.push(format!("{}<=1", row_col_to_cell(row, column_of(Some(method)))));
            }
            row += 1;
        }
        for strength in sheet.strengths() {
            self.text(
                row,
                PHRASE,
                Text::join(": ", [w::AVAILABLE_STRENGTH.into(), strength.action.name.into()]),
                &plain,
            )?;
            self.text(row, UNIT, strength.action.unit.label, &plain.clone().set_indent(1))?;
            for method in Method::BOTH {
                let (var, unit) = (strength.available[method], strength.action.unit);
                let (formula, shown) = (self.unless_stale(self.formulas.cell(var)), unit.shown(var.value()));
                self.formula(
                    row,
                    column_of(Some(method)),
                    &formula,
                    shown,
                    &decimals_format(decimals_for(shown, FIGURES)),
                )?;
            }
            row += 1;
        }
        for (kind, title) in REMARKS {
            for remark in sheet.remarks(kind) {
                self.text(row, PHRASE, Text::join(": ", [title.into(), remark.clone()]), &faint_format())?;
                row += 1;
            }
        }

        let verdict = sheet.verdict();
        let passed = if sheet.utilizations().is_empty() { w::STRENGTHS_ONLY } else { w::ADEQUATE };
        let formula = match verdict == Verdict::NotCovered || tests.is_empty() {
            true => self.word(verdict.name()),
            false => format!("IF(AND({}),{},{})", tests.join(","), self.word(passed), self.word(w::INADEQUATE)),
        };
        let formula = if has_failure { formula } else { self.unless_stale(&formula) };
        let bold = Format::new().set_bold().set_font_size(12);
        self.text(VERDICT_ROW, PHRASE, w::RESULT, &bold)?;
        self.formula(VERDICT_ROW, VALUE, &formula, verdict.name().text(lang), &bold)?;
        for (test, colour) in [
            (format!("={}", self.word(w::ADEQUATE)), 0x1b7a34),
            (format!("<>{}", self.word(w::STRENGTHS_ONLY)), 0xb3261e),
        ] {
            let rule = ConditionalFormatFormula::new()
                .set_rule(format!("={}{test}", row_col_to_cell(VERDICT_ROW, VALUE)).as_str());
            let rule = rule.set_format(Format::new().set_font_color(Color::RGB(colour))).set_stop_if_true(true);
            self.worksheet.add_conditional_format(VERDICT_ROW, VALUE, VERDICT_ROW, VALUE, &rule)?;
        }
        Ok(())
    }
}

fn written_expr(sheet: &Sheet, expr: &Expr) -> String {
    Term::symbolic(expr).infix(Dialect::Plain, &|id| symbol::flat(&sheet.quantities()[id].def.symbol))
}

fn written_condition(sheet: &Sheet, condition: &crate::calc::Condition) -> String {
    let each = condition.comparisons().iter();
    let each = each.map(|it| {
        format!("{} {} {}", written_expr(sheet, &it.left), it.relation.sign(), written_expr(sheet, &it.right))
    });
    each.collect::<Vec<_>>().join(" & ")
}

/// A step's formula in symbols, with every branch, since the cell follows whichever holds.
fn written(sheet: &Sheet, var: Var, lang: Lang) -> String {
    let branch = |branch: &Branch| {
        let condition = branch.condition.iter().map(|condition| format!("{} → ", written_condition(sheet, condition)));
        condition.collect::<String>() + &written_expr(sheet, &branch.expr)
    };
    match &sheet.quantity(var).source {
        Source::Input(_) => String::new(),
        Source::Formula(expr) | Source::Envelope { all: expr, .. } => written_expr(sheet, expr),
        Source::Choice { branches, .. } => branches.iter().map(branch).collect::<Vec<_>>().join(";  "),
        Source::Solved { method, .. } => method.plain(lang),
    }
}
