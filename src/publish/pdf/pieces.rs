//! The long tables of a large book. Typst needs about 7 MB for each page of table that it lays out at once, so they are
//! typeset apart, a few pages at a time, and the book shows the finished pages under its own heads and page numbers.

use std::collections::HashMap;

use rayon::prelude::*;
use serde::Serialize;
use typst::foundations::Bytes;

use super::{Typesetter, document};
use crate::document::{Document, Part};
use crate::input::fault::Error;
use crate::publish::{locked, rounds};
use crate::table::Table;

/// A book with more rows than this would take nearly 1 GB as a whole.
const MOST_BOOK_ROWS: usize = 4000;
const LONG_TABLE: usize = 60;
const MOST_PIECE_ROWS: usize = 320;

/// Some pages of a table, as a PDF file.
#[derive(Serialize)]
pub struct Piece {
    file: String,
    pages: usize,
    /// In points.
    size: [f64; 2],
}

/// The pieces of each table that is typeset apart, by its position among the parts.
pub type Pieces = HashMap<usize, Vec<Piece>>;

pub fn typeset(typesetter: &Typesetter, book: &Document) -> Result<Pieces, Error> {
    let rows = |part: &Part| if let Part::Table(table) = part { table.rows.len() } else { 0 };
    // PDF/A cannot show the pages of another file.
    if book.cover.is_none() || book.heading.archival || book.parts.iter().map(rows).sum::<usize>() <= MOST_BOOK_ROWS {
        return Ok(Pieces::new());
    }
    long_tables(typesetter, book)
}

fn long_tables(typesetter: &Typesetter, book: &Document) -> Result<Pieces, Error> {
    let table = |(at, part): (usize, &Part<'_>)| {
        if let Part::Table(table) = part { Some((at, table.rows.len())) } else { None }
    };
    let mut jobs = Vec::new();
    let tables = book.parts.iter().enumerate().filter_map(table);
    for (before, (at, rows)) in tables.enumerate().filter(|(_, (_, rows))| *rows > LONG_TABLE) {
        let size = rows.div_ceil(rows.div_ceil(MOST_PIECE_ROWS));
        jobs.extend((0..rows).step_by(size).map(|first| (at, before, first..rows.min(first + size))));
    }
    let mut pieces = Pieces::new();
    for round in rounds(&jobs) {
        let done = round
            .par_iter()
            .with_max_len(1)
            .map(|(at, before, rows)| piece(typesetter, book, *at, *before, rows.clone()));
        for ((at, ..), piece) in round.iter().zip(done.collect::<Result<Vec<Piece>, Error>>()?) {
            pieces.entry(*at).or_default().push(piece);
        }
    }
    Ok(pieces)
}

/// `before` counts the tables that precede the one `at` that position.
fn piece(
    typesetter: &Typesetter,
    book: &Document,
    at: usize,
    before: usize,
    rows: std::ops::Range<usize>,
) -> Result<Piece, Error> {
    let Part::Table(whole) = &book.parts[at] else { unreachable!("only tables are cut into pieces") };
    let table = Table {
        title: whole.title.clone(),
        conditions: whole.conditions.clone(),
        corner: whole.corner.clone(),
        columns: whole.columns.clone(),
        notes: whole.notes.clone(),
        rows: whole.rows[rows.clone()].to_vec(),
        charts: if rows.end == whole.rows.len() { whole.charts.clone() } else { Vec::new() },
        ..Table::new(whole.topic, "", "")
    };
    // A chapter's heading is hidden here, and keeps the room that it takes in the book.
    let heading = book.parts[..at].last().filter(|part| rows.start == 0 && matches!(part, Part::Chapter(_)));
    let parts = heading.cloned().into_iter().chain([Part::Table(&table)]).collect();
    let alone = Document { title: book.title.clone(), heading: book.heading, stamp: book.stamp, cover: None, parts };
    let source = document::source(typesetter, &alone, document::Share::Piece { tables_before: before })?;
    let layout = typesetter.lay_out_source(source, &alone)?;

    let (file, pages) = (format!("piece-{at}-{}.pdf", rows.start), layout.pages.pages());
    let bytes = Bytes::new(layout.export(&file)?);
    locked(&typesetter.pieces).insert(file.clone(), bytes);
    Ok(Piece { file, pages: pages.len(), size: [pages[0].frame.width().to_pt(), pages[0].frame.height().to_pt()] })
}

#[cfg(test)]
mod tests {
    use typst::layout::{Frame, FrameItem};

    use super::*;
    use crate::{Build, Settings};

    fn images(frame: &Frame) -> usize {
        let count = |(_, item): &(_, FrameItem)| match item {
            FrameItem::Group(group) => images(&group.frame),
            other => usize::from(matches!(other, FrameItem::Image(..))),
        };
        frame.items().map(count).sum()
    }

    #[test]
    fn a_book_in_pieces_has_the_pages_of_the_whole() {
        let settings = Settings::new().with("steel", "S235").with("tables", "[shear]");
        let build = Build::read("catalogs/z90.csv".as_ref(), &settings).unwrap();
        let contents = build.catalogs[0].contents();
        let book = build.catalogs[0].book(&contents).document();
        let typesetter = Typesetter::new(book.heading).unwrap();
        let pieces = long_tables(&typesetter, &book).unwrap();
        let source = document::source(&typesetter, &book, document::Share::Whole(&pieces)).unwrap();
        let (joined, whole) = (typesetter.lay_out_source(source, &book).unwrap(), typesetter.lay_out(&book).unwrap());

        let apart: usize = pieces.values().flatten().map(|piece| piece.pages).sum();
        assert!(apart > 1 && joined.pages.pages().iter().filter(|page| images(&page.frame) == 1).count() == apart);
        assert_eq!(joined.pages.pages().len(), whole.pages.pages().len());
        assert!(joined.export("").is_ok());
    }
}
