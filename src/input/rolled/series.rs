//! The series that are built into the program, from the files under `catalogs/`.

use std::sync::LazyLock;

use crate::input::designation::Designation;
use crate::input::fault::{Log, Place};
use crate::input::fields::Fields;
use crate::input::shape::{self, Section};
use crate::input::tree::{Node, Value};

macro_rules! files {
    ($($stem:literal: $shape:literal),*) => {
        [$(($stem, $shape, include_str!(concat!("../../../catalogs/", $stem, ".csv")))),*]
    };
}

const FILES: [(&str, &str, &str); 14] = files!(
    "ipe": "I", "hea": "I", "heb": "I", "hem": "I", "ipn": "I", "upn": "channel", "upe": "channel",
    "angle-equal": "L", "angle-unequal": "L", "chs": "CHS",
    "shs-hot": "RHS-hot", "shs-cold": "RHS-cold", "rhs-hot": "RHS-hot", "rhs-cold": "RHS-cold"
);

pub(super) struct Entry {
    pub series: &'static str,
    pub name: &'static str,
    pub designation: Designation,
}

pub(super) fn entries() -> &'static [Entry] {
    static ENTRIES: LazyLock<Vec<Entry>> = LazyLock::new(|| FILES.into_iter().flat_map(parse).collect());
    &ENTRIES
}

fn parse((series, shape, text): (&'static str, &'static str, &'static str)) -> impl Iterator<Item = Entry> {
    let mut rows = text.lines().map(|line| line.split(','));
    let key = |heading: &'static str| match heading {
        "h" => "H",
        "b" => "B",
        "r" => "R",
        other => other,
    };
    let keys: Vec<&str> = rows.next().into_iter().flatten().skip(1).map(key).collect();
    rows.filter_map(move |mut cells| {
        let name = cells.next()?;
        let sizes =
            keys.iter().zip(cells).map(|(key, cell)| Some((*key, cell.parse().ok()?))).collect::<Option<_>>()?;
        Some(Entry { series, name, designation: Designation { shape, sizes } })
    })
}

/// Each built-in series by the stem of its file, such as `heb` or `shs-cold`, with its sections in the file's order.
pub fn built_in() -> Vec<(&'static str, Vec<Section>)> {
    let (log, place) = (Log::default(), Place::named("the built-in series"));
    let section = |entry: &Entry| {
        let node = Node { place: place.clone(), value: Value::Table(shape::fields_of(&entry.designation, &place)) };
        shape::from_sizes(Some(entry.name.into()), &Fields::new(&node, &log), None)
    };
    let sections = |stem: &str| entries().iter().filter(|entry| entry.series == stem).filter_map(section).collect();
    FILES.iter().map(|(stem, ..)| (*stem, sections(stem))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::designation;

    #[test]
    fn every_row_is_a_section_and_its_name_finds_it() {
        for ((_, sections), (stem, _, text)) in built_in().iter().zip(FILES) {
            assert_eq!(sections.len(), text.lines().count() - 1, "{stem}");
        }
        for entry in entries() {
            assert_eq!(designation::parse(entry.name).as_ref(), Some(&entry.designation), "{}", entry.name);
        }
    }
}
