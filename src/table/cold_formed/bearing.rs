//! Tables of web crippling strength against bearing length, for C and Z sections.

use super::Work;
use super::strengths::{self, Found, Record};
use crate::calc::prelude::*;
use crate::calc::unit::{KN, MM};
use crate::codes::aisi_s100::crippling::{self, Bearing, Case};
use crate::table::{Column, Topic};

pub const TOPIC: Topic = Topic { rank: 60, title: w::WEB_CRIPPLING };

/// A profile's sheet works through an end support with the bearing nearest to this, in mm.
const WORKED_LENGTH: f64 = 100.0;

pub(super) fn add(work: &mut Work) {
    if work.basis.plain.channel.is_none() {
        return;
    }
    let lengths = &work.settings.bearing_lengths;
    let bearing = |case: Case, length: f64, fastened: bool| Bearing {
        case,
        length,
        fastened,
        overhang: None,
        hole_distance: None,
    };
    for (key, case) in Case::NAMES {
        let title = Text::join(" · ", [w::CRIPPLING_TABLE.into(), case.name().into()]);
        let (mut table, mut cells) =
            (strengths::table(TOPIC, title, Text::fill(w::TAB_CRIPPLING, [key.into()]), w::NOTE_CRIPPLING), Vec::new());
        let set_aside = work.basis.punched.take_if(|_| matches!(case, Case::Etf | Case::Itf));
        for (fastened, support) in [(true, w::FASTENED), (false, w::UNFASTENED)] {
            for &length in lengths {
                let keys = vec![("N_mm", length.into()), ("case", key.into()), ("fastened", fastened.into())];
                let record = Record {
                    datasets: ["web-crippling", "web-crippling-punched"],
                    keys,
                    strengths: ["Pn_kN", "ydkt_kN", "gkt_kN"],
                    is_essential: false,
                };
                let found = strengths::cells(
                    work,
                    &mut table,
                    (Text::stated("N", length, MM), KN),
                    &record,
                    |sheet, member| {
                        crippling::strength(sheet, member, bearing(case, length, fastened))
                            .map(|found| Found::of(found.strength, found.applicability.within))
                    },
                );
                let grouped = |column: Column| Text::join(", ", [support.into()].into_iter().chain(column.group));
                cells.extend(found.into_iter().map(|(column, cell)| (column.clone().under(grouped(column)), cell)));
            }
        }
        if work.basis.punched.is_some() {
            table.note(w::HOLE_BESIDE_BEARING);
        } else if set_aside.is_some() {
            table.note(Text::join(" ", [w::ONLY_UNPUNCHED, w::HOLES_ONE_FLANGE_ONLY].map(Text::from)));
            work.basis.punched = set_aside;
        }
        strengths::publish(work, &table, cells);
    }
    let worked = bearing(Case::Eof, strengths::nearest(lengths, WORKED_LENGTH), true);
    strengths::show(work, |sheet, member| {
        sheet.heading(w::WEB_CRIPPLING);
        crippling::strength(sheet, member, worked)
    });
}
