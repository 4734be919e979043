//! A filled or encased member under axial force, bending and shear.

use super::interaction::{self, Bent, Capacities};
use super::{sketch, transfer};
use crate::calc::prelude::*;
use crate::check::demand::{Demands, Sense};
use crate::check::joints::shared::{self, Outcome, constant, tally};
use crate::codes::actions::{FLEXURE_X, FLEXURE_Y, SHEAR_X, SHEAR_Y, YIELDING};
use crate::codes::cythye::composite::section::{AXES, Bars, Section, Ties};
use crate::codes::cythye::composite::shear::{Stirrups, tensile_strength};
use crate::codes::cythye::connections::{Mode, YIELD};
use crate::codes::cythye::members::flexure::{Bending, Details};
use crate::codes::cythye::members::shear;
use crate::codes::cythye::{clause, eq};
use crate::input::joints::composite_column::{self as given, Column};
use crate::input::loads::{AXIAL, MX, MY, VX, VY};
use crate::section::rolled::Form;

fn bars(sheet: &mut Sheet, bars: &given::Bars) -> Bars {
    sheet.fact(w::BARS_COUNT, Text::number(bars.positions.len() as f64));
    let diameter = sheet.input(mm("d_b", w::BARS_DIAMETER), bars.diameter);
    let fy = sheet.input(mpa("F_ysr", w::BARS_YIELD_STRESS), bars.fy);
    let quadrant = bars.positions.iter().filter(|[x, y]| *x >= 0.0 && *y >= 0.0).enumerate();
    let place = |(at, point): (usize, &[f64; 2])| {
        let place = [0, 1]
            .map(|axis| constant(sheet, mm(format!("{}_{}", AXES[axis], at + 1), w::GROUP_COORDINATE), point[axis]));
        (place, point.iter().map(|distance| if *distance > 0.0 { 2.0 } else { 1.0 }).product())
    };
    Bars { diameter, fy, places: quadrant.map(place).collect() }
}

fn section(sheet: &mut Sheet, input: &Column) -> Result<(Section, Option<Ties>), NotCovered> {
    let steel = super::steel(sheet, &input.steel);
    let encasement = input.encasement.map(|[depth, width]| {
        let owner = Text::from(w::CONCRETE);
        let width = sheet.input(mm("h_1", shared::of(Some(&owner), w::ROLLED_WIDTH)), width);
        [sheet.input(mm("h_2", shared::of(Some(&owner), w::DEPTH)), depth), width]
    });
    let bars = input.bars.as_ref().map(|given| bars(sheet, given));
    let ties = input.ties.map(|ties| Ties {
        diameter: sheet.input(mm("d_t", w::TIES_DIAMETER), ties.diameter),
        spacing: sheet.input(mm("s_t", w::TIES_SPACING), ties.spacing),
    });
    let concrete = super::concrete(sheet, &steel, (&input.concrete, input.density), bars.as_ref().map(|bars| bars.fy))?;

    sheet.heading(w::SECTION_PROPERTIES);
    let (own, wall) = (
        &steel.section.gross,
        match steel.section.form {
            Form::Box(tube) => vec![tube.thickness, tube.inner_radius],
            Form::Pipe(pipe) => vec![pipe.thickness],
            _ => Vec::new(),
        },
    );
    shared::show(
        sheet,
        input.steel.section.title(),
        &[&wall[..], &[own.area, own.ix, own.iy, own.wpx, own.wpy]].concat(),
    );
    if let Some(bars) = &bars {
        let name =
            |(at, count): (usize, f64)| Text::fill(w::BARS_ALIKE, [Text::number(at as f64 + 1.0), Text::number(count)]);
        let rows =
            bars.places.iter().enumerate().map(|(at, (place, count))| (name((at, *count)), place.map(Some).into()));
        let columns = AXES.map(|axis| (Text::join("", ["±".into(), Text::symbol(axis)]), unit::MM)).into();
        sheet.grid(Grid { corner: w::BARS.into(), columns, rows: rows.collect(), totalled: false });
    }
    let section = Section::record(sheet, steel, concrete, encasement, bars)?;
    section.require_detailing(sheet, ties);
    Ok((section, ties))
}

fn flexure(sheet: &mut Sheet, section: &Section, axis: usize) -> Result<Bent, NotCovered> {
    let action = [FLEXURE_X, FLEXURE_Y][axis];
    sheet.heading(action.name);
    let tag = ["", "y"][axis];
    if !sheet.tagged(tag, |sheet| section.is_compact_in_flexure(sheet, axis)) {
        sheet.assume(w::FILLED_STEEL_ALONE);
        let steel = &section.steel;
        let bending = if axis == 0 {
            Bending::about_x(sheet, steel, true, Details::default())
        } else {
            Bending::about_y(sheet, steel)
        }?;
        return Ok(Bent { strength: bending.strength(sheet, steel, action, None, &number(1.0))?, plastic: None });
    }
    if section.is_encased() {
        sheet.assume(w::ENCASED_ANCHORED);
    }
    let plastic = sheet.tagged(tag, |sheet| section.plastic(sheet, axis));
    let at = if section.is_encased() { clause("12.4.3(b)") } else { eq("12.26a") };
    let nominal = sheet.step(action.nominal(), plastic.pure, at);
    Ok(Bent { strength: sheet.strength(action, (nominal, YIELDING), YIELD, at)?, plastic: Some(plastic) })
}

/// 12.5.1: the steel alone, or the reinforced concrete alone if that is stronger.
fn in_shear(
    sheet: &mut Sheet,
    section: &Section,
    axis: usize,
    stirrups: Option<&Stirrups>,
) -> Result<Strength, NotCovered> {
    let action = [SHEAR_Y, SHEAR_X][axis];
    sheet.heading(action.name);
    sheet.note(w::COMPOSITE_STEEL_SHEAR);
    let found = if axis == 0 {
        shear::along_y(sheet, &section.steel, None, None)
    } else {
        shear::along_x(sheet, &section.steel, None)
    };
    let Some(stirrups) = stirrups else { return found.strength(sheet, action) };
    let steel =
        Mode { tag: "s", state: found.nominal.1, factors: found.factors }.factored(sheet, action, found.nominal.0);
    sheet.subheading(w::COMPOSITE_RC_SHEAR);
    let Some(concrete) = section.concrete_shear(sheet, action, axis, stirrups) else { return sheet.report(steel) };
    sheet.subheading(w::AVAILABLE_STRENGTH);
    let better = |method: Method| max(steel.available[method], concrete.available[method]);
    let available = sheet.both(|sheet, method| sheet.step(action.available(method), better(method), clause("12.5.1")));
    let stronger = if steel.available.ydkt.at_least(concrete.available.ydkt).holds() { steel } else { concrete };
    sheet.report(Strength { available, ..stronger })
}

pub fn check(sheet: &mut Sheet, input: &Column) -> Outcome {
    sheet.sketch = sketch::column(input);
    let (section, ties) = section(sheet, input)?;
    let demands = Demands::record(sheet, input.loads.as_ref(), false);
    let [pushed, pulled] = Sense::BOTH.map(|sense| demands.acts(sheet, AXIAL, sense));
    sheet.not_checked(w::COMPOSITE_UNCHECKED);

    let mut found = Capacities { tension: None, compression: None, bending: [None, None] };
    if pulled || demands.is_empty() {
        sheet.heading(w::TENSION);
        let strength = found.tension.insert(section.tension(sheet)?);
        demands.verify(sheet, AXIAL, &[Sense::Negative], strength);
    }
    match input.lengths {
        Some(lengths) => {
            sheet.heading(w::COMPRESSION);
            let defs = [mm("L_cx", w::EFFECTIVE_LENGTH_X), mm("L_cy", w::EFFECTIVE_LENGTH_Y)];
            let lengths = [0, 1].map(|axis| sheet.input_in(defs[axis].clone(), lengths[axis], Domain::NotNegative));
            let squash = section.squash(sheet)?;
            let strength = section.compression(sheet, squash.load, lengths)?;
            demands.verify(sheet, AXIAL, &[Sense::Positive], &strength);
            found.compression = Some((strength, squash));
        }
        None if pushed => return Err(w::LENGTHS_MISSING.into()),
        None => {}
    }
    for (axis, component) in [MX, MY].into_iter().enumerate() {
        let senses = demands.senses(sheet, component);
        if !senses.is_empty()
            || demands.is_empty() && (axis == 0 || section.steel.section.gross.ix != section.steel.section.gross.iy)
        {
            let bent = found.bending[axis].insert(flexure(sheet, &section, axis)?);
            demands.verify(sheet, component, &senses, &bent.strength);
        }
    }
    interaction::check(sheet, &section, &demands, &found);

    // Tension would lower the concrete's share of the shear.
    let stirrups = ties.zip(input.ties).filter(|_| !pulled).and_then(|(ties, given)| {
        let fy = sheet.input(mpa("f_ywk", w::TIES_YIELD_STRESS), given.fy?);
        sheet.heading(w::TIES);
        let legs = tally(sheet, "n_t", w::TIES_LEGS, given.legs);
        Some(Stirrups {
            ties,
            legs,
            fy,
            tensile_strength: tensile_strength(sheet, section.concrete.fck, input.tensile_strength),
        })
    });
    for (axis, component) in [VY, VX].into_iter().enumerate() {
        let senses = demands.senses(sheet, component);
        if !senses.is_empty() || demands.is_empty() && axis == 0 {
            let strength = in_shear(sheet, &section, axis, stirrups.as_ref())?;
            demands.verify(sheet, component, &senses, &strength);
        }
    }
    match input.transfer {
        Some(given) => transfer::check(sheet, &section, &demands, given, found.compression.map(|(_, squash)| squash)),
        None => {
            sheet.not_checked(w::TRANSFER_UNCHECKED);
            Ok(())
        }
    }
}
