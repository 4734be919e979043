//! Numbers in a table's cells.

use super::grid::Cell;
use super::quantity;

/// `Ok(None)` for a cell that says "no value".
pub fn read(cell: &Cell) -> Result<Option<f64>, String> {
    match cell {
        Cell::Empty => Ok(None),
        Cell::Number(number) => Ok(Some(*number)),
        Cell::Text(text) if matches!(text.as_str(), "-" | "–" | "—") => Ok(None),
        Cell::Text(text) => quantity::number(text).map(Some).ok_or(format!("is `{text}`, which is not a number")),
        Cell::Other(what) => Err(format!("is {what}, not a number")),
    }
}
