//! What the unstiffened flange and web of an I-section can take from a concentrated force.

use super::TOPIC;
use crate::calc::prelude::*;
use crate::calc::unit::{KN, MM};
use crate::codes::cythye::connections::concentrated::{Bearing, Profile};
use crate::codes::cythye::connections::{PUSH, weakest};
use crate::codes::cythye::members::Member;
use crate::table::profile::Work;
use crate::table::{Cell, Column, Datum, Style, Table};

/// Bearing lengths that fit across a page beside the two other limit states.
const LENGTHS_ON_A_PAGE: usize = 3;

/// Where the force acts: its name in a dataset, its title and tab, and its distance from the end in depths.
const PLACES: [(&str, &Word, &Word, f64); 2] = [
    ("interior", w::TABLE_FORCE_INTERIOR, w::TAB_FORCE_INTERIOR, 10.0),
    ("end", w::TABLE_FORCE_END, w::TAB_FORCE_END, 0.0),
];

/// Adds the rows of an I-section with equal flanges; any other section has none. `member` is on the sheet of `work`.
pub fn add_section<Basis>(work: &mut Work<Basis>, member: &Member) {
    let Some(profile) = Profile::of(&member.section, member.fy, member.e).filter(|_| work.settings.wants(TOPIC)) else {
        return;
    };
    for (place, title, tab, depths) in PLACES {
        let distance = |sheet: &mut Sheet| {
            sheet.input_in(mm("y", w::FORCE_END_DISTANCE), depths * profile.d.value(), Domain::NotNegative)
        };
        let [flange, web] = work.sheet.trial(|sheet| {
            let distance = distance(sheet);
            [profile.flange_bending(sheet, distance), profile.web_buckling(sheet, distance)]
        });
        record(work, place, "tension", None, &flange);
        record(work, place, "compression-pair", None, &web);
        for (page, lengths) in work.settings.bearing_lengths.chunks(LENGTHS_ON_A_PAGE).enumerate() {
            let continued = |word: &'static Word| {
                if page == 0 {
                    word.into()
                } else {
                    Text::fill(w::PART_OF, [word.into(), Text::number(page as f64 + 1.0)])
                }
            };
            let mut table = Table::new(TOPIC, continued(title), continued(tab));
            table.conditions = Text::join(" · ", ["13.9".into(), w::FORCE_UNSTIFFENED.into()]);
            table.note(w::NOTE_FORCE_STATES);
            table.note(w::NOTE_FORCE_SIDESWAY);
            let strength = |title: Text, found: &Strength| {
                (Column::titled(title, KN, Style::Strength), Cell::strength(found, false, false))
            };
            let mut cells = vec![strength(w::JOINT_TENSION.into(), &flange)];
            for &length in lengths {
                let found = work.sheet.trial(|sheet| {
                    let length = sheet.input_in(mm("l_b", w::FORCE_BEARING_LENGTH), length, Domain::NotNegative);
                    let bearing = Bearing { distance: distance(sheet), length };
                    let states = [profile.web_yielding(sheet, bearing), profile.web_crippling(sheet, bearing)];
                    weakest(sheet, PUSH, &states)
                });
                found.iter().for_each(|found| record(work, place, "compression", Some(length), found));
                let cell = found.map_or_else(
                    |reason| work.refused(&mut table, &reason),
                    |found| Cell::strength(&found, false, false),
                );
                cells.push((
                    Column::titled(Text::stated("l_b", length, MM), KN, Style::Strength).under(w::JOINT_COMPRESSION),
                    cell,
                ));
            }
            cells.push(strength(w::TABLE_FORCE_PAIR.into(), &web));
            work.row(table, cells);
        }
    }
}

fn record<Basis>(work: &mut Work<Basis>, place: &str, force: &str, length: Option<f64>, found: &Strength) {
    work.record(
        "concentrated",
        [
            ("place", place.into()),
            ("force", force.into()),
            ("lb_mm", length.map_or(Datum::Blank, Datum::Number)),
            ("Rn_kN", Datum::of(found.nominal, KN)),
            ("ydkt_kN", Datum::of(found.available.ydkt, KN)),
            ("gkt_kN", Datum::of(found.available.gkt, KN)),
            ("governing", found.governing.key.into()),
        ],
    );
}
