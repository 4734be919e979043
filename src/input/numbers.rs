//! Numbers in a table's cells. One cell cannot tell whether `63,500` has a decimal mark; its table can.

use super::grid::Cell;
use super::quantity;

/// `Ok(None)` for a cell that says "no value". A point or a comma is a decimal mark.
pub fn read(cell: &Cell) -> Result<Option<f64>, String> {
    match cell {
        Cell::Empty => Ok(None),
        Cell::Number(number) => Ok(Some(*number)),
        Cell::Text(text) if matches!(text.as_str(), "-" | "–" | "—") => Ok(None),
        Cell::Text(text) => quantity::number(text).map(Some).ok_or(format!("is `{text}`, which is not a number")),
        Cell::Other(what) => Err(format!("is {what}, not a number")),
    }
}

const MARKS: [char; 2] = ['.', ','];

/// A number as a table prints it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Printed {
    pub value: f64,
    /// The power of ten of its last digit that is not a padding zero.
    pub last_digit: i32,
    /// Whether it may be a thousand times greater, because nothing says what its mark is for.
    pub is_open: bool,
}

/// What the cells of one table show of its points and commas.
#[derive(Clone, Copy, Debug, Default)]
pub struct Marks {
    decimal: [bool; 2],
    grouping: [bool; 2],
}

/// A cell's digits and marks, and the position of the decimal mark if the cell alone settles it.
enum Written {
    Settled {
        digits: String,
        decimal: Option<usize>,
        grouping: Option<usize>,
    },
    /// Such as `63,500`, as a decimal.
    Open {
        digits: String,
        mark: usize,
    },
}

fn written(text: &str) -> Option<Written> {
    // Text copied from a PDF has a space after the mark, and a footnote's sign may follow.
    let text = text.trim_start_matches('\'').trim_end_matches(['*', '#', '+']).replace(". ", ".").replace(", ", ",");
    let Some(last) = text.rfind(MARKS) else {
        return Some(Written::Settled { digits: text, decimal: None, grouping: None });
    };
    let mark = usize::from(text[last..].starts_with(','));
    let is_grouped = |whole: &str, mark: usize| {
        let mut groups = whole.trim_start_matches(['-', '−']).split(MARKS[mark]);
        let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
        groups.next().is_some_and(|first| (1..=3).contains(&first.len()) && is_digits(first) && !first.starts_with('0'))
            && groups.all(|group| group.len() == 3 && is_digits(group))
    };
    let (whole, fraction) = (&text[..last], &text[last + 1..]);
    if whole.contains(MARKS[mark]) {
        let digits = text.replace(MARKS[mark], "");
        is_grouped(&text, mark).then_some(Written::Settled { digits, decimal: None, grouping: Some(mark) })
    } else if whole.contains(MARKS[1 - mark]) {
        let digits = format!("{}.{fraction}", whole.replace(MARKS[1 - mark], ""));
        is_grouped(whole, 1 - mark).then_some(Written::Settled {
            digits,
            decimal: Some(mark),
            grouping: Some(1 - mark),
        })
    } else if is_grouped(&text, mark) {
        Some(Written::Open { digits: format!("{whole}.{fraction}"), mark })
    } else {
        Some(Written::Settled { digits: format!("{whole}.{fraction}"), decimal: Some(mark), grouping: None })
    }
}

/// `3 3/4` or `3/16`.
fn fraction(text: &str) -> Option<f64> {
    let (above, below) = text.split_once('/')?;
    let (whole, above) = above.trim().rsplit_once(' ').unwrap_or(("0", above));
    let [whole, above, below] = [whole, above, below].map(|part| part.trim().parse::<u16>().ok());
    let is_binary = below?.is_power_of_two() && above? < below?;
    is_binary.then_some(f64::from(whole?) + f64::from(above?) / f64::from(below?))
}

/// Without the noise of binary arithmetic.
fn last_digit_of(value: f64) -> i32 {
    let text = format!("{:.11e}", value.abs());
    let (digits, power) = text.split_once('e').unwrap_or((&text, "0"));
    power.parse::<i32>().unwrap_or(0) + 2 - digits.trim_end_matches('0').len() as i32
}

impl Marks {
    pub const POINT: Marks = Marks { decimal: [true, false], grouping: [false, true] };
    pub const COMMA: Marks = Marks { decimal: [false, true], grouping: [true, false] };

    /// `is_small` for a cell that cannot reach a thousand, such as a thickness.
    pub fn observe(&mut self, cell: &Cell, is_small: bool) {
        let Cell::Text(text) = cell else { return };
        match written(text) {
            Some(Written::Settled { digits, decimal, grouping }) if quantity::number(&digits).is_some() => {
                decimal.into_iter().for_each(|mark| self.decimal[mark] = true);
                grouping.into_iter().for_each(|mark| self.grouping[mark] = true);
            }
            Some(Written::Open { mark, .. }) => self.decimal[mark] |= is_small,
            _ => {}
        }
    }

    /// Whether a mark before three digits groups thousands; `None` if the table does not show it.
    fn groups(self, mark: usize) -> Option<bool> {
        match (self.decimal[mark], self.grouping[mark]) {
            (false, false) => self.decimal[1 - mark].then_some(true).or(self.grouping[1 - mark].then_some(false)),
            (true, true) => None,
            (_, groups) => Some(groups),
        }
    }

    /// As [`read`].
    pub fn read(self, cell: &Cell) -> Result<Option<Printed>, String> {
        let exact = |value: f64| Printed { value, last_digit: last_digit_of(value), is_open: false };
        let Cell::Text(text) = cell else { return read(cell).map(|found| found.map(exact)) };
        let (digits, groups) = match written(text) {
            Some(Written::Settled { digits, .. }) => (digits, Some(false)),
            Some(Written::Open { digits, mark }) => (digits, self.groups(mark)),
            None => (text.clone(), Some(false)),
        };
        let digits = if groups == Some(true) { digits.replace('.', "") } else { digits };
        let Some(value) = quantity::number(&digits) else {
            return fraction(text).map_or_else(|| read(cell), |value| Ok(Some(value))).map(|found| found.map(exact));
        };
        let decimals = digits.split_once('.').map(|(_, fraction)| fraction).filter(|it| !it.contains(['e', 'E']));
        let last_digit = decimals.map_or(last_digit_of(value), |decimals| -(decimals.len().min(12) as i32));
        Ok(Some(Printed { value, last_digit, is_open: groups.is_none() }))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn among(cell: &str, others: &[&str]) -> Option<(f64, bool)> {
        let mut marks = Marks::default();
        others.iter().chain([&cell]).for_each(|text| marks.observe(&Cell::Text(text.to_string()), false));
        marks.read(&Cell::Text(cell.into())).ok()?.map(|found| (found.value, found.is_open))
    }

    #[test]
    fn the_table_decides_what_a_mark_is_for() {
        assert_eq!(among("63,500", &["1,138.0"]), Some((63_500.0, false)));
        assert_eq!(among("63,500", &["2.5"]), Some((63_500.0, false)));
        assert_eq!(among("63,500", &["2,5"]), Some((63.5, false)));
        assert_eq!(among("63.500", &["1.138,5"]), Some((63_500.0, false)));
        assert_eq!(among("63,500", &["20"]), Some((63.5, true)));
        assert_eq!(among("0,500", &["2.5"]), Some((0.5, false)));
        assert_eq!(among("1.234.567", &[]), Some((1_234_567.0, false)));
        assert_eq!(among("262. 82", &[]), Some((262.82, false)));
        assert_eq!(among("3  3/4", &[]), Some((3.75, false)));
        for text in ["1,2,3", "1.2,3.4", "12/25", "5O", "1,23.4"] {
            assert_eq!(among(text, &[]), None, "{text}");
        }
    }

    #[test]
    fn the_last_digit_is_found() {
        assert_eq!([0.542_400_000_000_000_1, 1350.0, 7.0].map(last_digit_of), [-4, 1, 0]);
        assert_eq!(Marks::POINT.read(&Cell::Text("10.50".into())).unwrap().unwrap().last_digit, -2);
    }
}
