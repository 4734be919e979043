//! One catalog of a build: its tables, its book and its profiles' own files.

use std::convert::Infallible;

use rayon::prelude::*;

use super::Format;
use super::build::Output;
use crate::calc::Text;
use crate::check::Report;
use crate::document::{DataSheet, Document, Part, Stamp};
use crate::input::catalog::{self, Profile};
use crate::input::fault::{Error, Fault, Log, Place};
use crate::input::project::{DataSheets, Source};
use crate::publish::names::Names;
use crate::publish::{csv, rounds, workbook};
use crate::table::Tables;
use crate::table::book::{self, Book};
use crate::table::data_sheet::data_sheet;
use crate::table::profile::{self, Computed, Listing};
use crate::words::Lang;

#[derive(Debug)]
pub(crate) struct Catalog {
    pub(super) source: Source,
    /// The name of its output folder.
    pub(super) folder: String,
    pub(super) profiles: Vec<Profile>,
    /// The position of the profile whose sheet the book prints.
    worked: usize,
    mixed_steels: bool,
    pub(super) stamp: Stamp,
}

/// What a catalog's book is made from.
pub(crate) struct Contents {
    pub(crate) tables: Tables,
    pub(super) not_covered: Vec<Fault>,
    worked: Report,
    data_sheets: Vec<DataSheet>,
}

impl Catalog {
    pub(super) fn read(source: Source, names: &mut Names, log: &Log) -> Option<Catalog> {
        let profiles =
            catalog::read(&source.path, &source.settings.reading, log).filter(|profiles| !profiles.is_empty())?;
        let worked = match &source.settings.worked {
            None => Some(profiles.len() / 2),
            Some(name) => catalog::find(&profiles, name)
                .first()
                .and_then(|found| profiles.iter().position(|it| std::ptr::eq(it, *found)))
                .or_else(|| {
                    let fault = Place::file(&source.path)
                        .fault(format!("`worked` names `{name}`, which is not in this catalog"));
                    log.refuse(fault.suggest(name, profiles.iter().map(|profile| profile.name.as_str())))
                }),
        }?;
        crate::table::charts::verify(&source.name, &profiles, &source.settings, log);
        let mut settings = source.settings.clone();
        // These choose how files are read and which are written, and change no number.
        (settings.reading, settings.sheets, settings.data_sheets) = Default::default();
        let stamp = Stamp::new(profiles.iter().map(profile::standard), &(&profiles, settings));
        Some(Catalog {
            mixed_steels: book::steels(&profiles).len() > 1,
            folder: names.file(&source.name),
            source,
            profiles,
            worked,
            stamp,
        })
    }

    fn listing(&self, at: usize) -> Listing<'_> {
        Listing { profile: &self.profiles[at], settings: &self.source.settings, mixed_steels: self.mixed_steels }
    }

    fn compute(&self, at: usize) -> Computed {
        profile::compute(self.listing(at))
    }

    pub(crate) fn contents(&self) -> Contents {
        let Ok(contents) = self.gather(|_, _| Ok::<_, Infallible>(()));
        contents
    }

    /// Computes each profile, shows it to `each`, and keeps what the book needs of it.
    fn gather<E: Send>(&self, each: impl Fn(usize, &Computed) -> Result<(), E> + Sync) -> Result<Contents, E> {
        let (mut tables, mut not_covered, mut data_sheets) = (Tables::default(), Vec::new(), Vec::new());
        let in_book = self.source.settings.data_sheets == DataSheets::Book;
        let rows = |&at: &usize| {
            let computed = self.compute(at);
            each(at, &computed)?;
            let page = in_book.then(|| data_sheet(self.listing(at), &computed));
            Ok((at, computed.rows, computed.not_covered, page))
        };
        for round in rounds(&(0..self.profiles.len()).collect::<Vec<_>>()) {
            for (at, rows, reasons, page) in
                round.par_iter().with_max_len(1).map(rows).collect::<Result<Vec<_>, E>>()?
            {
                tables.absorb(rows);
                data_sheets.extend(page);
                let (place, name) = (Place::file(&self.source.path), &self.profiles[at].name);
                let fault = |reason: &Text| place.fault(format!("{name} is not covered: {}", reason.plain(Lang::En)));
                not_covered.extend(reasons.iter().map(fault));
            }
        }
        not_covered.extend(crate::table::charts::add(&self.profiles, &self.source.settings, &mut tables));
        tables.absorb(crate::table::joints::fasteners(&self.profiles, &self.source.settings));
        tables.tables.retain(|table| self.source.settings.wants(table.topic));
        tables.tidy();
        Ok(Contents { tables, not_covered, worked: self.compute(self.worked).report, data_sheets })
    }

    pub(crate) fn book<'a>(&'a self, contents: &'a Contents) -> Book<'a> {
        Book {
            profiles: &self.profiles,
            settings: &self.source.settings,
            stamp: &self.stamp,
            tables: &contents.tables.tables,
            plots: &contents.tables.plots,
            worked: &contents.worked,
            data_sheets: &contents.data_sheets,
        }
    }

    /// The calculation sheet and the data sheet of one profile.
    fn write_profile(&self, at: usize, computed: &Computed, stem: &str, output: &Output) -> Result<(), Error> {
        let settings = &self.source.settings;
        let has_data_sheet = settings.data_sheets != DataSheets::None;
        if !output.wants(Format::Pdf) || !(settings.sheets || has_data_sheet) {
            return Ok(());
        }
        let title = computed.report.subject.clone();
        let plain = Document { title, heading: &settings.heading, stamp: &self.stamp, cover: None, parts: Vec::new() };
        if settings.sheets {
            let tables = computed.own_tables.iter().map(Part::Table);
            let parts = [Part::Sheet(&computed.report)].into_iter().chain(tables).collect();
            output.pdf(&format!("sheets/{stem}"), &Document { parts, ..plain.clone() })?;
        }
        if has_data_sheet {
            let sheet = data_sheet(self.listing(at), computed);
            output.pdf(&format!("data-sheets/{stem}"), &Document { parts: vec![Part::DataSheet(&sheet)], ..plain })?;
        }
        Ok(())
    }

    pub(super) fn write(&self, output: &Output, tick: &(dyn Fn() + Sync)) -> Result<Contents, Error> {
        let mut names = Names::default();
        let stems: Vec<String> = self.profiles.iter().map(|profile| names.file(&profile.name)).collect();
        let contents =
            self.gather(|at, computed| self.write_profile(at, computed, &stems[at], output).map(|()| tick()))?;
        let book = self.book(&contents).document();
        let data = || {
            output.add("tables", Format::Xlsx, || workbook::tables(&book))?;
            let write = |data| csv::write(data, &self.stamp);
            let mut datasets = contents.tables.datasets.iter();
            datasets.try_for_each(|data| output.add(&format!("data/{}", data.name), Format::Csv, || write(data)))
        };
        // Not beside the sheets, each of which would age the caches that the book's next pass needs.
        let (pages, data) = rayon::join(|| output.pdf("catalog", &book), data);
        pages?;
        data?;
        Ok(contents)
    }
}
