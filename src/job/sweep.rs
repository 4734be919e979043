//! The sweeps of a build.

use super::Format;
use super::build::Output;
use crate::document::{Document, Part, Stamp};
use crate::input::fault::{Error, Log};
use crate::input::project::Heading;
use crate::input::sweep;
use crate::publish::names::Names;
use crate::publish::{csv, workbook};
use crate::table::sweep::Swept;

#[derive(Debug)]
pub(crate) struct Sweep {
    /// Names its files.
    pub(super) stem: String,
    pub(crate) swept: Swept,
    pub(super) stamp: Stamp,
}

impl Sweep {
    /// Runs them, since only then is it known whether they give what they are to show.
    pub(super) fn run_all(sweeps: &[sweep::Sweep], heading: &Heading, log: &Log) -> Vec<Sweep> {
        let mut names = Names::default();
        let run = |sweep: &sweep::Sweep| {
            let swept = crate::table::sweep::run(sweep, heading.lang, log)?;
            let stamp = Stamp::new(swept.codes.iter().copied(), sweep);
            Some(Sweep { stem: names.file(&sweep.name), swept, stamp })
        };
        sweeps.iter().filter_map(run).collect()
    }

    pub(crate) fn document<'a>(&'a self, heading: &'a Heading) -> Document<'a> {
        let parts = self.swept.tables.parts().chain([Part::Sheet(&self.swept.worked)]).collect();
        Document { title: self.swept.title.clone(), heading, stamp: &self.stamp, cover: None, parts }
    }

    pub(super) fn write(&self, heading: &Heading, output: &Output) -> Result<(), Error> {
        let (document, (columns, rows)) = (self.document(heading), &self.swept.data);
        output.pdf(&self.stem, &document)?;
        output.add(&self.stem, Format::Xlsx, || workbook::tables(&document))?;
        Ok(output.add(&self.stem, Format::Csv, || csv::write_rows(columns, rows, &self.stamp))?)
    }
}
