//! Finds the tables of a sheet: their titles, their headers, and what each column holds.

use super::Reading;
use super::heading::{self, Context, Meaning, Measure, Parts};
use crate::calc::unit::MM;
use crate::input::designation;
use crate::input::fault::Log;
use crate::input::grid::{Cell, Grid, Row, column_letters};
use crate::input::numbers::Marks;
use crate::words::fold;

/// The most rows that a header has.
const HEADER_ROWS: usize = 8;

#[derive(Clone, Debug)]
pub struct Column {
    pub at: usize,
    /// From the top, without units, and with the groups that it stands under.
    pub labels: Vec<String>,
    /// As it is shown in messages.
    pub heading: String,
    pub meaning: Option<Meaning>,
    pub measure: Option<Measure>,
    pub factor: f64,
}

impl Column {
    /// What a cell is multiplied by, if the header states a unit.
    pub fn scale(&self) -> Option<f64> {
        self.measure.map(|(_, size)| size * self.factor)
    }
}

/// One table. A sheet has another wherever a header is repeated.
#[derive(Debug)]
pub struct Block<'a> {
    pub grid: &'a Grid,
    pub titles: Vec<String>,
    pub columns: Vec<Column>,
    pub rows: &'a [Row],
    pub marks: Marks,
    pub has_header: bool,
}

impl Block<'_> {
    pub fn column(&self, meaning: Meaning) -> Option<&Column> {
        self.columns.iter().find(|column| column.meaning == Some(meaning))
    }

    pub fn name_of(&self, row: &Row) -> Option<String> {
        Some(row.cell(self.column(Meaning::Name)?.at).text()).filter(|name| !name.is_empty())
    }
}

fn is_number(cell: &Cell) -> bool {
    Marks::default().read(cell).is_ok_and(|found| found.is_some())
}

/// A row's texts; a merged cell counts once.
pub(super) fn texts(row: &Row) -> Vec<String> {
    let mut texts: Vec<String> = row.filled().map(|(_, cell)| cell.text()).collect();
    texts.dedup();
    texts
}

pub(super) fn has_numbers(row: &Row) -> bool {
    row.filled().any(|(_, cell)| is_number(cell))
}

fn designation_at(row: &Row) -> Option<usize> {
    row.filled()
        .find(|(_, cell)| matches!(cell, Cell::Text(text) if designation::parse(text).is_some()))
        .map(|(at, _)| at)
}

/// Whether a row opens a header. The first may have numbers in it, which are lengths across the top.
fn is_header(row: &Row, is_first: bool, reading: &Reading) -> bool {
    if !is_first && has_numbers(row) && !row.filled().take(1).any(|(_, cell)| is_name_heading(cell)) {
        return false;
    }
    let texts = texts(row);
    let is_known = |text: &&String| {
        heading::meaning(&heading::parts(text).label, Context::default()).is_some()
            || reading.columns.iter().any(|(_, stated)| stated == *text)
    };
    let is_named = row.filled().any(|(_, cell)| is_name_heading(cell)) && (is_first || texts.len() > 2);
    let is_across = is_first
        && texts.len() > 2
        && row.cell(0) == &Cell::Empty
        && !texts.iter().any(|it| designation::shape_of(it).is_some())
        && texts.iter().all(|it| it.contains(|c: char| c.is_ascii_digit()))
        && row.number == 1;
    (is_named || is_across || (texts.iter().filter(is_known).count() > 1 && !has_numbers(row)))
        && designation_at(row).is_none()
}

fn is_name_heading(cell: &Cell) -> bool {
    matches!(cell, Cell::Text(text) if heading::meaning(&heading::parts(text).label, Context::default()) == Some(Meaning::Name))
}

/// Whether a row under a header belongs to it: more headings, units, the columns' numbers, or lengths across the top.
fn continues(row: &Row, head: &[&Row]) -> bool {
    let counts = |(at, text): (usize, &String)| text.trim_matches(['(', ')']) == (at + 1).to_string();
    let texts = texts(row);
    if texts.len() > 2 && texts.iter().enumerate().all(counts) {
        return true;
    } else if designation_at(row).is_some() {
        return false;
    } else if !has_numbers(row) {
        let is_unit_or_symbol = |text: &String| {
            let label = heading::parts(text).label;
            label.is_empty() || heading::meaning(&label, Context::default()).is_some()
        };
        // A lone text under the names is a family's title, or a name.
        let first = head[0].filled().next().map_or(0, |(at, _)| at);
        return texts.len() > 1 || row.cell(first) == &Cell::Empty || texts.iter().all(is_unit_or_symbol);
    }
    let is_size = |(_, cell): (usize, &Cell)| {
        matches!(heading::meaning(&heading::parts(&cell.text()).label, Context::default()), Some(Meaning::Size(_)))
    };
    let name_at = head.iter().find_map(|row| row.filled().find(|(_, cell)| is_name_heading(cell))).map(|(at, _)| at);
    let is_unnamed = |at: usize| row.cell(at) == &Cell::Empty || is_name_heading(row.cell(at));
    let under_sizes = head.iter().any(|above| above.filled().any(|it| is_size(it) && is_number(row.cell(it.0))));
    name_at.is_some_and(is_unnamed) && !under_sizes
}

pub fn blocks<'a>(grid: &'a Grid, reading: &Reading, log: &Log) -> Vec<Block<'a>> {
    let (rows, mut blocks) = (&grid.rows[..], Vec::new());
    let first_name = rows.iter().position(|row| designation_at(row).is_some());
    let first_header = rows.iter().position(|row| is_header(row, true, reading));
    let mut start = first_header;
    let mut titles = &rows[..first_header.unwrap_or(0)];
    // A title may hold one designation; a list of them, or one with no header after it, is a table.
    let listed = titles.iter().filter(|row| designation_at(row).is_some()).count();
    if let Some(first) = first_name.filter(|_| first_header.is_none() || listed > 1) {
        let end = first_header.unwrap_or(rows.len());
        blocks.push(headless(grid, &rows[..first], &rows[first..end]));
        titles = &[];
    }
    while let Some(first) = start {
        let mut head = vec![&rows[first]];
        let mut body = first + 1;
        while rows.get(body).is_some_and(|row| head.len() < HEADER_ROWS && continues(row, &head)) {
            head.push(&rows[body]);
            body += 1;
        }
        // Groups may stand above the row that names the columns.
        let corner = head[0].filled().next().map_or(0, |(at, _)| at);
        while let [above @ .., last] = titles
            && last.number + 1 == head[0].number
            && head.len() < HEADER_ROWS
            && (last.cell(corner) == &Cell::Empty || (texts(last).len() > 1 && !has_numbers(last)))
        {
            head.insert(0, last);
            titles = above;
        }
        start = rows[body..].iter().position(|row| is_header(row, false, reading)).map(|at| body + at);
        let mut end = start.unwrap_or(rows.len());
        while start.is_some() && end > body && !has_numbers(&rows[end - 1]) && designation_at(&rows[end - 1]).is_none()
        {
            end -= 1;
        }
        let columns = columns(grid, &head, &rows[body..end], reading, log);
        let (marks, rows_of) = (reading.marks.unwrap_or_else(|| marks(&columns, &rows[body..end])), &rows[body..end]);
        blocks.push(Block {
            grid,
            titles: titles.iter().flat_map(texts).collect(),
            columns,
            rows: rows_of,
            marks,
            has_header: true,
        });
        titles = &rows[end..start.unwrap_or(end)];
    }
    blocks
}

/// A column of designations with no header.
fn headless<'a>(grid: &'a Grid, titles: &[Row], rows: &'a [Row]) -> Block<'a> {
    let name_at = designation_at(&rows[0]);
    let column = |at: usize| Column {
        at,
        labels: Vec::new(),
        heading: format!("column {}", column_letters(at)),
        meaning: (Some(at) == name_at).then_some(Meaning::Name),
        measure: None,
        factor: 1.0,
    };
    let columns = (0..rows.iter().map(|row| row.cells.len()).max().unwrap_or(0)).map(column).collect();
    Block {
        grid,
        titles: titles.iter().flat_map(texts).collect(),
        columns,
        rows,
        marks: Marks::default(),
        has_header: false,
    }
}

fn marks(columns: &[Column], rows: &[Row]) -> Marks {
    let mut marks = Marks::default();
    for column in columns.iter().filter(|column| !matches!(column.meaning, Some(Meaning::Name | Meaning::Text(_)))) {
        let is_small = matches!(column.meaning, Some(Meaning::Size(size)) if !super::sizes::may_reach_a_metre(size));
        rows.iter().for_each(|row| marks.observe(row.cell(column.at), is_small));
    }
    marks
}

fn columns(grid: &Grid, head: &[&Row], rows: &[Row], reading: &Reading, log: &Log) -> Vec<Column> {
    let width = head.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let cells: Vec<Vec<Parts>> =
        head.iter().map(|row| (0..width).map(|at| heading::parts(&row.cell(at).text())).collect()).collect();
    let has_axis = |axis: char| {
        let is_about =
            |label: &str| label.strip_prefix(['I', 'W', 'i']).is_some_and(|rest| rest.len() < 5 && rest.contains(axis));
        cells.iter().flatten().any(|parts| is_about(&parts.label))
    };
    let y_is_strong = has_axis('z') && !has_axis('x');
    let is_count = |row: usize| {
        texts(head[row]).iter().enumerate().all(|(at, text)| text.trim_matches(['(', ')']) == (at + 1).to_string())
            && head[row].cell(0) != &Cell::Empty
    };

    let column = |at: usize| {
        let own: Vec<&Parts> = (0..head.len()).filter(|row| !is_count(*row)).map(|row| &cells[row][at]).collect();
        // In a text file a group's title stands only over its first column.
        let group = |row: usize| {
            let is_open = grid.sheet.is_none()
                && row + 1 < head.len()
                && (row + 1..head.len()).any(|below| !cells[below][at].label.is_empty());
            let from = (0..=at)
                .rev()
                .take(if is_open { width } else { 1 })
                .find(|left| head[row].cell(*left) != &Cell::Empty)?;
            Some(head[row].cell(from).text())
        };
        let mut labels: Vec<String> = (0..head.len()).filter(|row| !is_count(*row)).filter_map(group).collect();
        labels.dedup();
        let mut named: Vec<&str> = own.iter().map(|parts| parts.label.as_str()).filter(|it| !it.is_empty()).collect();
        named.dedup();
        let measure = own.iter().rev().find_map(|parts| parts.measure);
        let words = fold(&labels.join(" "));
        let is_gyration = words.contains("gyration") || words.contains("atalet yaricap");
        let context = Context { unit: measure.map(|(unit, _)| unit), y_is_strong, is_gyration };
        let found = heading::meaning(&named.join(" "), context)
            .or_else(|| heading::meaning(named.last()?, context))
            .or_else(|| {
                named
                    .iter()
                    .find_map(|it| heading::meaning(it, context))
                    .filter(|it| *it == Meaning::Name && at == head[0].filled().next().map_or(0, |(at, _)| at))
            });
        let heading = named.last().map_or(format!("column {}", column_letters(at)), |label| (*label).to_owned());
        let factor = 10f64.powi(own.iter().map(|parts| parts.power).rfind(|power| *power != 0).unwrap_or(0));
        Column { at, labels, heading, meaning: found, measure, factor }
    };
    let mut columns: Vec<Column> = (0..width).map(column).collect();
    apply_settings(grid, head, &mut columns, reading, log);
    settle_names(&mut columns, rows);

    let last = head[head.len() - 1];
    for column in &columns {
        let place =
            grid.place_of(head.iter().rfind(|row| row.cell(column.at) != &Cell::Empty).unwrap_or(&last), column.at);
        match (column.meaning, column.measure, heading::unknown_unit(&column.heading)) {
            (None, None, Some((size, unit))) if !columns.iter().any(|it| it.meaning == Some(Meaning::Size(size))) => {
                let fault = place.fault(format!("`{unit}` is not a unit of `{size}`"));
                log.error(fault.hint(format!(
                    "correct it, or state the column with --column {size}={}",
                    column_letters(column.at)
                )));
            }
            (Some(Meaning::Size(size)), Some((unit, _)), _)
                if heading::unit_of_size(size).is_some_and(|own| own != unit)
                    && ["H", "B", "C", "t", "tw", "tf"].contains(&size) =>
            {
                log.error(place.fault(format!("`{size}` cannot be in {}", unit.plain())));
            }
            _ => {}
        }
    }
    for column in &mut columns {
        if let (Some(Meaning::Size(size)), Some((unit, _))) = (column.meaning, column.measure) {
            column.meaning = column.meaning.filter(|_| heading::unit_of_size(size) == Some(unit));
        }
    }
    depth_named_a(&mut columns, rows);
    columns
}

/// The `columns` and `ignore` settings, which name a column by its heading or its letter.
fn apply_settings(grid: &Grid, head: &[&Row], columns: &mut [Column], reading: &Reading, log: &Log) {
    for (meaning, stated) in &reading.columns {
        let is_headed =
            |column: &Column| column.heading == *stated || head.iter().any(|row| row.cell(column.at).text() == *stated);
        let found =
            columns.iter().position(is_headed).or(columns.iter().position(|it| column_letters(it.at) == *stated));
        let Some(at) = found else {
            let fault = grid.place_of(head[0], 0).fault(format!("no column has the heading or the letter `{stated}`"));
            log.error(fault.suggest(stated, columns.iter().map(|column| column.heading.as_str())));
            continue;
        };
        columns.iter_mut().filter(|other| other.meaning == *meaning).for_each(|other| other.meaning = None);
        columns[at].meaning = *meaning;
    }
}

/// One column names the sections: the first so headed, or else the first of text that means nothing else.
fn settle_names(columns: &mut [Column], rows: &[Row]) {
    let sample: Vec<&Row> =
        rows.iter().filter(|row| has_numbers(row) || designation_at(row).is_some()).take(50).collect();
    let share = |column: &Column, test: &dyn Fn(&Cell) -> bool| {
        2 * sample.iter().filter(|row| test(row.cell(column.at))).count() > sample.len()
    };
    let is_text = |cell: &Cell| matches!(cell, Cell::Text(text) if text.chars().count() > 1) && !is_number(cell);
    let is_designation = |cell: &Cell| designation::parse(&cell.text()).is_some();
    let is_free = |column: &Column| matches!(column.meaning, None | Some(Meaning::Name | Meaning::Text("shape")));
    let found = (columns.iter().position(|column| column.meaning == Some(Meaning::Name)))
        .or_else(|| columns.iter().position(|column| is_free(column) && share(column, &is_designation)))
        .or_else(|| columns.iter().position(|column| column.meaning.is_none() && share(column, &is_text)));
    for column in columns.iter_mut() {
        // "Radii" heads numbers in a table of rolled sections, and lists in one of free shapes.
        let is_stray = column.meaning == Some(Meaning::Name)
            || (column.meaning == Some(Meaning::Text("radii")) && column.measure.is_some());
        column.meaning =
            if Some(column.at) == found { Some(Meaning::Name) } else { column.meaning.filter(|_| !is_stray) };
    }
}

/// A bare `A` is the area, unless there is no other depth and the names, if they say anything, bear it out.
fn depth_named_a(columns: &mut [Column], rows: &[Row]) {
    let at_of = |meaning: Meaning| columns.iter().position(|column| column.meaning == Some(meaning));
    let has = |size: &'static str| at_of(Meaning::Size(size)).is_some();
    let Some(at) = columns.iter().position(|it| it.heading == "A" && it.measure.is_none_or(|(unit, _)| unit == MM))
    else {
        return;
    };
    if ["H", "h", "d", "D", "A"].into_iter().any(has) || !has("B") || !has("C") {
        return;
    }
    let agrees = |row: &Row| {
        let depth = designation::parse(&row.cell(at_of(Meaning::Name)?).text())?.sizes.first()?.1;
        Some(Marks::default().read(row.cell(at)).ok()??.value == depth)
    };
    let votes: Vec<bool> = rows.iter().filter_map(agrees).collect();
    if 2 * votes.iter().filter(|vote| **vote).count() >= votes.len() {
        columns[at].meaning = Some(Meaning::Size("A"));
    }
}
