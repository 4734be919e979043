//! The guide of a build: its book and its companion workbook.

use super::build::Output;
use crate::guide::{Guide, Shelf};
use crate::input::fault::{Error, Fault};

/// Gives the typesetter's warnings.
#[cfg(feature = "pdf")]
pub(super) fn write(guide: &Guide, shelves: &[Shelf], output: &Output) -> Result<Vec<Fault>, Error> {
    use super::Format;
    use crate::calc::Text;
    use crate::check::Report;
    use crate::input::project::Heading;
    use crate::publish::pdf::Typesetter;
    use crate::publish::workbook;
    use crate::table::Table;
    use crate::words::w;

    // The workbook needs the pages too, since it is they that number the examples.
    let typesetter = Typesetter::new(&guide.heading)?;
    let layout = typesetter.lay_out_guide(guide, shelves)?;
    let (lang, mut reports, mut tables) = (guide.heading.lang, Vec::new(), Vec::new());
    for placed in layout.examples() {
        let found = guide.find(&placed.target)?;
        let name = Text::fill(w::GUIDE_EXAMPLE_NUMBER, [placed.number.as_str().into()]).plain(lang);
        let tab = |table: &Table| Text::join(" ", [placed.number.as_str().into(), table.tab.clone()]);
        tables.extend(found.tables.iter().map(|table| Table { tab: tab(table), ..table.clone() }));
        reports.push(Report { name, ..found.report.clone() });
    }
    let stem = format!("guide-{}", lang.code());
    if output.wants(Format::Pdf) {
        let bytes = layout.export(&format!("{stem} {}", guide.stamp.digest))?;
        output.add(&stem, Format::Pdf, || Ok::<_, Fault>(bytes))?;
    }
    let heading = Heading { project: guide.title().plain(lang), ..guide.heading.clone() };
    output.add(&stem, Format::Xlsx, || workbook::checks(&reports, tables.iter(), &heading, &guide.stamp))?;
    Ok(layout.warnings)
}

#[cfg(not(feature = "pdf"))]
pub(super) fn write(_: &Guide, _: &[Shelf], _: &Output) -> Result<Vec<Fault>, Error> {
    Err(super::no_pdf())
}
