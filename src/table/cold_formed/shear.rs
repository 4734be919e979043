//! The table of shear and tensile strengths.

use super::Work;
use super::strengths::{self, Found, Record};
use crate::calc::prelude::*;
use crate::calc::unit::KN;
use crate::codes::aisi_s100::{Member, cold_work, shear, tension};
use crate::section::centre_line::Axis;
use crate::table::{Table, Topic};

fn sheared(sheet: &mut Sheet, member: &Member, direction: Axis) -> Result<Found, NotCovered> {
    shear::strength(sheet, member, direction, None).map(|found| Found::of(found.strength, found.applicability.within))
}

pub(super) fn add(work: &mut Work) {
    let (mut table, mut cells) =
        (strengths::table(Topic::SHEAR, w::SHEAR_TABLE, w::TAB_SHEAR, w::NOTE_SHEAR), Vec::new());
    for (direction, title, datasets) in
        [(Axis::Y, w::SHEAR_Y, ["shear", "shear-punched"]), (Axis::X, w::SHEAR_X, ["shear-x", "shear-x-punched"])]
    {
        let record = Record {
            datasets,
            keys: Vec::new(),
            strengths: ["Vn_kN", "ydkt_kN", "gkt_kN"],
            is_essential: direction == Axis::Y,
        };
        cells.extend(strengths::cells(work, &mut table, (title.into(), KN), &record, |sheet, member| {
            sheared(sheet, member, direction)
        }));
    }
    let record = Record {
        datasets: ["tension", "tension-punched"],
        keys: Vec::new(),
        strengths: ["Tn_kN", "ydkt_kN", "gkt_kN"],
        is_essential: false,
    };
    cells.extend(strengths::cells(work, &mut table, (w::TENSION.into(), KN), &record, |sheet, member| {
        let (applicability, fy) = (member.applicability.clone()?, cold_work::in_tension(sheet, member));
        let strength = tension::strength(
            sheet,
            (member.gross.area.into(), fy),
            (member.net_area().into(), member.steel.fu),
            applicability,
        )?;
        Ok(Found::of(strength, applicability.within))
    }));
    strengths::publish_own(work, &Table { corner: Text::default(), ..table.clone() }, Text::default(), cells.clone());
    strengths::publish(work, &table, cells);
    strengths::show(work, |sheet, member| {
        sheet.heading(w::SHEAR_Y);
        sheared(sheet, member, Axis::Y)
    });
}
