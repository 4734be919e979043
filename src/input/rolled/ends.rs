//! Holes, and how a tie is connected.

use super::Keys;
use super::details::length;
use crate::calc::record::Domain;
use crate::calc::unit::{MM, NONE};
use crate::codes::cythye::members::net_area::{Connection, Fastening, Holes, Pattern, Through};
use crate::codes::cythye::members::tension::{Ends, Pin, Planes, Tearing};
use crate::input::fields::{Fields, Given};
use crate::input::steel;
use crate::section::rolled::Sizes;

fn count(given: Given) -> Option<f64> {
    let value = given.not_negative(NONE)?;
    if value.fract() == 0.0 { Some(value) } else { given.refuse("must be a whole number") }
}

impl Keys<'_> {
    pub(super) fn ends(&self) -> (Option<Holes>, Ends) {
        let holes = self.only("holes", "a section other than a round bar", |sizes| !matches!(sizes, Sizes::Bar { .. }));
        let holes = holes.and_then(|given| self.holes(&given.table()?));
        let connection = self.fields.table("connection").and_then(|table| self.connection(&table));
        let has_holes = self.fields.get("holes").is_some();
        if !has_holes && connection.is_some_and(|it| matches!(it.fastening, Fastening::Bolts(_))) {
            self.missing(
                "holes",
                "a bolted connection",
                "give their diameter and number, or say that the connection is welded",
            );
        }
        let blocks = self.fields.get("block").and_then(|list| list.list(|block| tearing(&block.table()?, has_holes)));
        let pinned = self.only("pin", "a plate", |sizes| matches!(sizes, Sizes::Plate { .. }));
        if let Some(pin) = pinned.filter(|_| has_holes || connection.is_some()) {
            pin.log.error(pin.fault("cannot be given with `holes` or `connection`"));
        }
        let pin = pinned.and_then(Given::table).and_then(|table| {
            let [diameter, end, side] = ["diameter", "a", "b"].map(|key| length(&table, key));
            let corner = table.positive("c", MM);
            Some(Pin { diameter: diameter?, end: end?, side: side?, corner })
        });
        let threaded =
            self.only("threaded", "a round bar", |sizes| matches!(sizes, Sizes::Bar { .. })).and_then(Given::flag);
        (holes, Ends { connection, blocks: blocks.unwrap_or_default(), pin, threaded: threaded.unwrap_or(false) })
    }

    fn holes(&self, table: &Fields) -> Option<Holes> {
        let Some(sizes) = self.sizes else { return table.abandon() };
        let has_flanges =
            matches!(sizes, Sizes::I(_) | Sizes::Channel(_) | Sizes::Tee(_) | Sizes::DoubleChannel { .. });
        let (diameter, key) = (length(table, "diameter"), if has_flanges { "per_flange" } else { "count" });
        let in_web = if has_flanges { table.get("in_web") } else { None };
        let place = |given: Given| match given.list(|size| size.amount(MM, Domain::Any))?[..] {
            [along, across] => Some([along, across]),
            _ => given.refuse("must list each hole as [along the force, across it]"),
        };
        let pattern = match (table.get(key), table.get("at")) {
            (Some(_), Some(places)) => places.refuse(format!("and `{key}` are both given; give only one of them")),
            (Some(number), None) => count(number).map(Pattern::Abreast),
            (None, Some(places)) => places.list(place).map(Pattern::Staggered),
            (None, None) if in_web.is_some() => Some(Pattern::Abreast(0.0)),
            (None, None) => table.need(key).and(None),
        };
        Some(Holes { in_web: in_web.map_or(Some(0.0), count)?, diameter: diameter?, pattern: pattern? })
    }

    fn connection(&self, table: &Fields) -> Option<Connection> {
        let Some(sizes) = self.sizes else { return table.abandon() };
        let mut ways = vec![("all", Through::All)];
        ways.extend_from_slice(match sizes {
            Sizes::Angle(_) => {
                &[("long-leg", Through::UprightLeg), ("short-leg", Through::LevelLeg), ("leg", Through::LevelLeg)]
            }
            Sizes::DoubleAngle { .. } => &[("backs", Through::UprightLeg), ("outstanding-legs", Through::LevelLeg)],
            Sizes::Box(_) => &[("gusset", Through::Gusset), ("side-gussets", Through::SideGussets)],
            Sizes::Pipe { .. } => &[("gusset", Through::Gusset)],
            Sizes::Plate { .. } => &[("edges", Through::Edges)],
            Sizes::Bar { .. } => &[],
            _ => &[("flanges", Through::Flanges), ("web", Through::Web)],
        });
        ways.retain(|(name, _)| *name != "leg" || matches!(sizes, Sizes::Angle(angle) if angle.long == angle.short));
        let shear_lag = table.positive("U", NONE);
        let through = if shear_lag.is_some() { table.get("through") } else { table.need("through") };
        let Some(through) = through.map_or(shear_lag.map(|_| Through::All), |given| given.choice(&ways)) else {
            return table.abandon();
        };
        let gusset = (through == Through::Gusset).then(|| length(table, "gusset")).flatten();
        let bolts = table.get("bolts_per_line").map(count);
        let welds = [("longitudinal", 0), ("transverse", 1), ("both", 2)];
        let fastening = match (table.choice("welds", &welds), sizes) {
            (_, Sizes::Plate { depth, .. }) if through == Through::Edges => Some(Fastening::LongitudinalWelds(depth)),
            (Some(_), _) if bolts.is_some() => table.get("welds")?.refuse("cannot be given with `bolts_per_line`"),
            _ if sizes.is_hollow() => Some(Fastening::Welds),
            (Some(0), _) => length(table, "weld_spacing").map(Fastening::LongitudinalWelds),
            (Some(1), _) => Some(Fastening::TransverseWelds),
            (Some(_), _) => Some(Fastening::Welds),
            (None, _) if through == Through::All && bolts.is_none() => Some(Fastening::Welds),
            (None, _) => Some(Fastening::Bolts(bolts.flatten())),
        };
        let can_do_without = through == Through::All
            || shear_lag.is_some()
            || matches!(fastening, None | Some(Fastening::TransverseWelds | Fastening::Bolts(Some(_))));
        let length = if can_do_without { table.positive("length", MM) } else { length(table, "length") };
        let eccentricity = if sizes.is_hollow() { None } else { table.not_negative("eccentricity", MM) };
        Some(Connection { through, fastening: fastening?, length, gusset, eccentricity, shear_lag })
    }
}

fn tearing(table: &Fields, has_holes: bool) -> Option<Tearing> {
    let planes = |key: &'static str| {
        let planes = table.need(key)?.table()?;
        let (number, length) = (planes.get("planes").map_or(Some(1.0), count), length(&planes, "length"));
        let holes = match planes.get("holes") {
            Some(given) if !has_holes => given.refuse("needs the member's `holes`, for their diameter"),
            None if !has_holes => Some(0.0),
            given => given.or_else(|| planes.need("holes")).and_then(|given| given.not_negative(NONE)),
        };
        Some(Planes { count: number?, length: length?, holes: holes? })
    };
    let (thickness, shear, tension) = (length(table, "thickness"), planes("shear"), planes("tension"));
    let uniformity = table.choice("Ubs", &[("1", 1.0), ("0.5", 0.5)]).unwrap_or(1.0);
    let steel = table.get("steel").and_then(steel::read);
    Some(Tearing { thickness: thickness?, shear: shear?, tension: tension?, uniformity, steel })
}
