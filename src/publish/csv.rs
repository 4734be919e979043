//! Datasets as CSV: UTF-8, commas, decimal points, nothing rounded.

use crate::document::{PROGRAM, Stamp};
use crate::table::{Dataset, Datum};

pub fn write(data: &Dataset, stamp: &Stamp) -> Result<Vec<u8>, String> {
    write_rows(&data.columns, &data.rows, stamp)
}

pub fn write_rows(columns: &[impl AsRef<str>], rows: &[Vec<Datum>], stamp: &Stamp) -> Result<Vec<u8>, String> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    let header = columns.iter().map(AsRef::as_ref).chain(["program", "standard", "digest"]);
    writer.write_record(header).map_err(|error| error.to_string())?;
    for row in rows {
        let cells = row.iter().map(|datum| match datum {
            Datum::Blank => String::new(),
            Datum::Number(number) => (number + 0.0).to_string(),
            Datum::Text(text) => text.clone(),
        });
        let origin = [PROGRAM, &stamp.standard, &stamp.digest].map(str::to_owned);
        writer.write_record(cells.chain(origin)).map_err(|error| error.to_string())?;
    }
    writer.into_inner().map_err(|error| error.to_string())
}
