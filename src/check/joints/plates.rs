//! Connected plates and base plates.

use super::bolts;
use super::drawing::Drawing;
use super::shared::{self, Outcome, Resistances};
use crate::calc::figure::{Figure, Side, Tone};
use crate::calc::prelude::*;
use crate::check::demand::{Demands, Sense};
use crate::codes::cythye::clause;
use crate::codes::cythye::connections::base_plate::{self, Cantilevers, GUIDE};
use crate::codes::cythye::connections::plates::{self, Holes};
use crate::codes::cythye::connections::{PULL, PUSH, Part, SHEAR, force, weakest};
use crate::input::joints::parts;
use crate::input::joints::plates::{BasePlate, ConnectedPlate};
use crate::input::loads::AXIAL;
use crate::section::rolled::{Rolled, Sizes};

const BEARING: Action = Action { letter: "P", ..force("bearing", w::BASE_CRUSHING) };

fn holes(sheet: &mut Sheet, input: &ConnectedPlate) -> Option<Holes> {
    let (drilling, pattern) = input.holes?;
    let counts = pattern.count.map(|count| Text::number(count as f64));
    sheet.fact(w::BOLTS, Text::join(", ", [Text::join(" × ", counts), drilling.size.name.into()]));
    let [along, across] = bolts::opening(sheet, drilling);
    let lost = match along == across {
        true => [plates::lost_to_hole(sheet, along); 2],
        false => [("x", along), ("y", across)]
            .map(|(tag, side)| sheet.tagged(tag, |sheet| plates::lost_to_hole(sheet, side))),
    };
    let (pitch, edge) = bolts::pattern(sheet, &pattern, lost);
    Some(Holes { count: pattern.count.map(|count| count as f64), pitch, edge, lost })
}

fn compression(
    sheet: &mut Sheet,
    input: &ConnectedPlate,
    part: Part,
    [width, gross]: [Var; 2],
    length: f64,
) -> Strength {
    let length = sheet.input_in(mm("L_c", w::PLATE_BUCKLING_LENGTH), length, Domain::NotNegative);
    let e = shared::modulus(sheet, input.plate.metal);
    plates::compression(sheet, PUSH, [part.fy, e], gross, length, min(part.t, width))
}

pub fn connected(sheet: &mut Sheet, input: &ConnectedPlate) -> Outcome {
    sheet.sketch = plate_sketch(input);
    let part = shared::part(sheet, None, input.plate);
    let demands = Demands::record(sheet, input.loads.as_ref(), false);
    sheet.not_checked(w::PLATE_UNCHECKED);
    sheet.heading(w::SECTION_PROPERTIES);
    let (holes, def, at) = (holes(sheet, input), mm("b", w::ROLLED_WIDTH), Reference::MECHANICS);
    let width = match &holes {
        Some(holes) => sheet.step(def, 2.0 * holes.edge[1] + (holes.count[1] - 1.0) * &holes.pitch[1], at),
        None => sheet.input(def, input.width),
    };
    let gross = sheet.step(mm2("A_g", w::AREA), width * part.t, at);
    let net = holes.as_ref().map_or(gross, |holes| {
        sheet.step(mm2("A_n", w::NET_AREA), gross - holes.count[1] * holes.lost[1] * part.t, clause("5.4.3"))
    });
    let steel = [part.fy, part.fu];

    let mut found = Resistances { tension: None, compression: None, shear: None };
    if demands.is_empty() || demands.acts(sheet, AXIAL, Sense::Negative) {
        sheet.heading(PULL.name);
        let lag = input.shear_lag.map(|factor| sheet.input(ratio("U", w::PLATE_SHEAR_LAG), factor));
        if lag.is_none() && holes.is_none() {
            sheet.assume(w::PLATE_NO_SHEAR_LAG);
        }
        let limits = [lag.map_or(net.into(), |lag| lag * net)].into_iter().chain(holes.as_ref().map(|_| 0.85 * gross));
        let effective = sheet.step(mm2("A_e", w::PLATE_EFFECTIVE_AREA), least(limits), clause("13.4.1"));
        let mut states = plates::tension(sheet, PULL, steel, gross, effective).to_vec();
        states.extend(holes.as_ref().map(|holes| holes.block_shear(sheet, PULL, part, 0)));
        let strength = found.tension.insert(weakest(sheet, PULL, &states)?);
        demands.verify(sheet, AXIAL, &[Sense::Negative], strength);
    }
    let compressed = demands.acts(sheet, AXIAL, Sense::Positive);
    match input.effective_length {
        Some(length) => {
            sheet.heading(PUSH.name);
            let strength = compression(sheet, input, part, [width, gross], length);
            demands.verify(sheet, AXIAL, &[Sense::Positive], found.compression.insert(strength));
            sheet.report(strength)?;
        }
        None if compressed => return Err(w::LENGTHS_MISSING.into()),
        None => {}
    }
    let senses = demands.senses(sheet, parts::SHEAR);
    if demands.is_empty() || !senses.is_empty() {
        sheet.heading(SHEAR.name);
        let mut states = plates::shear(sheet, SHEAR, steel, gross, net).to_vec();
        states.extend(holes.as_ref().map(|holes| sheet.tagged("v", |sheet| holes.block_shear(sheet, SHEAR, part, 1))));
        let strength = found.shear.insert(weakest(sheet, SHEAR, &states)?);
        demands.verify(sheet, parts::SHEAR, &senses, strength);
    }
    found.verify_together(sheet, &demands, parts::SHEAR);
    Ok(())
}

fn plate_sketch(input: &ConnectedPlate) -> Option<Figure> {
    let (mut drawing, end) = match input.holes {
        Some((drilling, pattern)) => bolts::drilled(&pattern.points(), drilling.opening, None, None),
        None => {
            let (mut drawing, length) = (Drawing::default(), 1.5 * input.width);
            drawing.block([0.0, 0.0], [length, input.width], Tone::Plate);
            drawing.measure("b", [[0.0, 0.0], [0.0, input.width]], Side::Left, 0);
            (drawing, [length, input.width / 2.0])
        }
    };
    drawing.force("T", end, [1.0, 0.0], true);
    drawing.force("V", [end[0], input.width], [0.0, 1.0], true);
    drawing.finish(Some(Text::stated("t", input.plate.t, unit::MM)))
}

pub fn base(sheet: &mut Sheet, input: &BasePlate) -> Outcome {
    sheet.sketch = base_sketch(input);
    sheet.fact(w::BASE_COLUMN, input.section.title());
    let mut pair = |owner: &'static Word, symbols: [&'static str; 2], sizes: [f64; 2]| {
        let (owner, phrases) = (Text::from(owner), [w::BOLTS_PLATE_LENGTH, w::ROLLED_WIDTH]);
        [0, 1].map(|axis| sheet.input(mm(symbols[axis], shared::of(Some(&owner), phrases[axis])), sizes[axis]))
    };
    let column = pair(w::BASE_COLUMN, ["d", "b_f"], parts::outside(&input.column));
    let plate = pair(w::BOLTS_PLATE, ["N", "B"], input.size);
    let support = input.support.map(|sizes| pair(w::BASE_SUPPORT, ["N_2", "B_2"], sizes));
    if support.is_none() {
        sheet.assume(w::BASE_NO_SUPPORT);
    }
    let support = support.unwrap_or(plate);
    for axis in 0..2 {
        sheet.guard(w::KIND_BASE_PLATE, column[axis].at_most(plate[axis]).and(plate[axis].at_most(support[axis])));
    }
    let name = Text::from(w::BOLTS_PLATE);
    sheet.fact(name.clone(), input.plate.metal.steel.name());
    let t = sheet.input(mm("t", shared::of(Some(&name), w::ROLLED_THICKNESS)), input.plate.t);
    let fy = shared::yield_stress(sheet, Some(&name), input.plate.metal, t.into());
    let fck = shared::concrete(sheet, &input.concrete);
    let demands = Demands::record(sheet, input.loads.as_ref(), false);
    sheet.assume(w::BASE_CONCENTRIC);
    sheet.not_checked(w::BASE_UNCHECKED);

    sheet.heading(w::BASE_CRUSHING);
    let bearing = base_plate::bearing(sheet, BEARING, fck, plate, support);
    sheet.report(bearing)?;
    demands.verify(sheet, AXIAL, &[Sense::Positive], &bearing);
    sheet.heading(w::BASE_BENDING);
    let shares = match input.column {
        Sizes::Box(_) => [0.95; 2],
        Sizes::Pipe { .. } => [0.80; 2],
        _ => [0.95, 0.80],
    };
    let cantilevers = Cantilevers::record(sheet, plate, column, shares, !input.column.is_hollow());
    demands.interaction(sheet, w::BASE_BENDING.into(), |sheet, method, set| {
        let (load, _) = set.force(sheet, AXIAL).filter(|(_, sense)| *sense == Sense::Positive)?;
        let needed = cantilevers.thickness(sheet, method, load, bearing.available[method], fy);
        Some(((needed / t).squared(), GUIDE))
    });
    if demands.acts(sheet, AXIAL, Sense::Negative) {
        return Err(w::BASE_UPLIFT.into());
    }
    Ok(())
}

fn base_sketch(input: &BasePlate) -> Option<Figure> {
    let mut drawing = Drawing::default();
    let mut slab = |[n, b]: [f64; 2], tone: Tone, tier: u8, symbols: [&str; 2]| {
        let (low, high) = ([-b / 2.0, -n / 2.0], [b / 2.0, n / 2.0]);
        drawing.block(low, high, tone);
        drawing.measure(symbols[0], [low, [low[0], high[1]]], Side::Left, tier);
        drawing.measure(symbols[1], [low, [high[0], low[1]]], Side::Below, tier);
    };
    input.support.into_iter().for_each(|support| slab(support, Tone::Pale, 1, ["N_2", "B_2"]));
    slab(input.size, Tone::Plate, 0, ["N", "B"]);
    Rolled::nominal(&input.column).outlines().into_iter().for_each(|rings| drawing.rings(rings, Tone::Steel));
    drawing.finish(Some(Text::stated("t", input.plate.t, unit::MM)))
}
