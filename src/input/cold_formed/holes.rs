//! `holes`: one row of them, a list of rows, or "none".

use crate::calc::record::Domain;
use crate::calc::unit::{MM, NONE};
use crate::codes::aisi_s100::holes::{Flats, HoleRow};
use crate::input::fields::Given;
use crate::input::tree::Value;
use crate::words::{Word, w};

const PARTS: [(&str, &[&Word]); 5] = [
    ("web", &[w::WEB]),
    ("flanges", &[w::FLANGE, w::TOP_FLANGE, w::BOTTOM_FLANGE]),
    ("rear-flanges", &[w::REAR_FLANGE]),
    ("crown", &[w::CROWN]),
    ("legs", &[w::ANGLE_LEG]),
];

pub fn read(given: Given) -> Option<Vec<HoleRow>> {
    if matches!(given.node.value, Value::Text(_)) { given.choice(&[("none", Vec::new())]) } else { given.list(row) }
}

fn row(given: Given) -> Option<HoleRow> {
    let fields = given.table()?;
    let [depth, spacing] = ["depth", "spacing"].map(|key| fields.need(key)?.positive(MM));
    let (length, corner_radius) = (fields.positive("length", MM), fields.not_negative("corner_radius", MM));
    let (end_distance, patterned) = (fields.positive("end_distance", MM), fields.flag("patterned").unwrap_or(false));
    let graded_strip = fields.choice("strip", &[("uniform", false), ("gradient", true)]).unwrap_or(false);
    let offsets =
        fields.get("offset").map_or(Some(vec![0.0]), |given| given.list(|offset| offset.amount(MM, Domain::Any)));
    let number = |item: Given| {
        item.positive(NONE).and_then(|number| {
            if number.fract() == 0.0 { Some(number as usize) } else { item.refuse("must count segments from 1") }
        })
    };
    let flats = match fields.get("in") {
        None => Some(Flats::Named(PARTS[0].1)),
        Some(given) if matches!(&given.node.value, Value::Text(text) if text.parse::<f64>().is_err()) => {
            given.choice(&PARTS).map(Flats::Named)
        }
        Some(given) => given.list(number).map(Flats::Numbered),
    };
    let depth = depth?;
    if spacing? <= length.unwrap_or(depth) {
        return fields.get("spacing")?.refuse("is from centre to centre, and must exceed the hole's length");
    }
    // A slot as long as it is deep is a circle.
    let length =
        if corner_radius.is_some() { length.or(Some(depth)) } else { length.filter(|length| *length != depth) };
    Some(HoleRow {
        depth,
        length,
        spacing: spacing?,
        corner_radius,
        end_distance,
        flats: flats?,
        offsets: offsets?,
        patterned,
        graded_strip,
    })
}
