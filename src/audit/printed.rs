//! A column's printed numbers, and how far each can be trusted.

use super::Audited;
use crate::calc::Text;
use crate::input::catalog::layout::Column;
use crate::input::numbers::Printed;
use crate::words::w;

#[derive(Clone, Copy, Debug)]
pub struct Figure {
    pub value: f64,
    /// One unit of its last digit.
    pub step: f64,
    is_open: bool,
}

impl Figure {
    /// `63,500` in a table that does not show what its commas are for is whichever is nearer to `expected`.
    pub fn nearest(self, expected: f64) -> Figure {
        let is_thousands = self.is_open && expected > 31.6 * self.value;
        if is_thousands { Figure { value: 1e3 * self.value, step: 1e3 * self.step, is_open: false } } else { self }
    }

    /// Whether it is a rounding of something from `least` to `greatest`, give or take the share `tolerance`.
    pub fn lies_within(self, [least, greatest]: [f64; 2], tolerance: f64) -> bool {
        (least * (1.0 - tolerance) - self.step / 2.0..=greatest * (1.0 + tolerance) + self.step / 2.0)
            .contains(&self.value)
    }

    /// The share of it that rounding may account for.
    pub fn doubt(self) -> f64 {
        self.step / 2.0 / self.value
    }

    /// A slip of the unit or of one digit that would turn `computed` into this.
    pub fn slip(self, computed: f64, tolerance: f64) -> Option<Text> {
        let power = (self.value / computed).log10().round();
        if power != 0.0 && self.lies_within([computed * 10f64.powf(power); 2], tolerance) {
            return Some(Text::fill(w::AUDIT_UNIT_SLIP, [Text::number(10f64.powf(power))]));
        }
        let digits = |value: f64| format!("{:.0}", value / self.step).into_bytes();
        let (printed, right) = (digits(self.value), digits(computed));
        let differing: Vec<usize> =
            (0..printed.len().min(right.len())).filter(|at| printed[*at] != right[*at]).collect();
        let is_slip = match differing[..] {
            [_] => true,
            [first, second] => {
                second == first + 1 && (printed[first], printed[second]) == (right[second], right[first])
            }
            _ => false,
        };
        // Among two digits, one differs by chance.
        (is_slip && printed.len() == right.len() && printed.len() > 2).then(|| w::AUDIT_DIGIT.into())
    }
}

pub fn median(mut values: Vec<f64>) -> Option<f64> {
    values.retain(|value| value.is_finite());
    values.sort_by(f64::total_cmp);
    values.get(values.len() / 2).copied()
}

/// One for each entry; `None` for a blank, a zero, or a cell that is reported as unreadable. Signs are dropped.
pub fn figures(table: &Audited, column: &Column) -> Vec<Option<Figure>> {
    let read = |entry: &super::Entry| {
        table.block.marks.read(entry.row.cell(column.at)).unwrap_or_else(|cause| {
            let place = table.block.grid.place_of(entry.row, column.at);
            table.log.warn(place.fault(format!("`{}` {cause}, and is not compared", column.heading)));
            None
        })
    };
    let cells: Vec<Option<Printed>> =
        table.entries.iter().map(|entry| read(entry).filter(|it| it.value != 0.0)).collect();
    // A spreadsheet drops trailing zeros: among 24.0 and 32.2, a 27 is 27.0. The column shows its figures or its decimals.
    let first_digit = |cell: &Printed| cell.value.abs().log10().floor() as i32;
    let lengths = cells.iter().flatten().map(|cell| f64::from(first_digit(cell) - cell.last_digit));
    let usual = median(lengths.collect()).unwrap_or(0.0) as i32;
    let finest = cells.iter().flatten().map(|cell| cell.last_digit).min().unwrap_or(0);
    let figure = |cell: &Printed| {
        let last = cell.last_digit.min(finest.max(first_digit(cell) - usual)).min(0.max(first_digit(cell) - 1));
        Figure { value: cell.value.abs(), step: 10f64.powi(last), is_open: cell.is_open }
    };
    cells.iter().map(|cell| cell.as_ref().map(figure)).collect()
}
