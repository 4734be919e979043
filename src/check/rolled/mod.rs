//! A rolled, welded or hollow member to ÇYTHYE.

mod beam;
mod bending;
pub mod cells;
mod second_order;
mod strengths;
mod together;

use super::Report;
use super::demand::Demands;
use crate::calc::prelude::*;
use crate::calc::record::{Entry, Source};
use crate::codes::cythye::EDITION;
use crate::codes::cythye::members::Member;
use crate::codes::steel::Steel;
use crate::input::loads::{AXIAL, VX, VY};
use crate::input::rolled::{MX_SWAY, MY_SWAY, RolledMember};
use crate::input::shape::Section;
use crate::section::properties::Published;
use crate::section::rolled::{Rolled, Sizes, Wall};
use crate::section::sketch::Labels;
use strengths::Strengths;

/// The data, the drawing and the properties. A check and a table's cell both go on from here.
pub fn basis(
    sheet: &mut Sheet,
    section: &Section,
    sizes: &Sizes,
    steel: &Steel,
    wall: Wall,
    published: &Published,
) -> Result<Member, NotCovered> {
    sheet.fact(w::SECTION, section.title());
    sheet.fact(w::STEEL, steel.name());
    sheet.fact(w::STANDARD, EDITION);
    section.assumptions.iter().for_each(|assumption| sheet.assume(assumption.clone()));
    if sizes.is_hollow() {
        sheet.assume(wall_rule(wall));
    }
    sheet.heading(w::SECTION_PROPERTIES);
    let rolled = Rolled::record(sheet, sizes, wall, published);
    sheet.sketch = Some(rolled.sketch(sheet, Labels::Values));
    Member::record(sheet, rolled, steel)
}

pub fn wall_rule(wall: Wall) -> &'static Word {
    if wall == Wall::Nominal { w::ROLLED_WALL_NOMINAL } else { w::ROLLED_WALL_REDUCED }
}

pub fn check(name: &str, input: &RolledMember) -> Report {
    let mut sheet = Sheet::default();
    match basis(&mut sheet, &input.section, &input.sizes, &input.steel, input.wall, &input.published) {
        Ok(member) => {
            if !input.derivation {
                abridge(&mut sheet);
            }
            run(&mut sheet, input, &member);
        }
        Err(reason) => sheet.not_covered(reason),
    }
    for subject in [w::CONNECTIONS, w::BRACES] {
        sheet.not_checked(subject);
    }
    Report { name: name.to_owned(), subject: input.section.title(), code: EDITION, sheet }
}

/// Prints the properties of a section as a table in place of their formulas, which the workbook keeps.
pub fn abridge(sheet: &mut Sheet) {
    let mut shown = Vec::new();
    for at in 0..sheet.lines().len() {
        let line = &sheet.lines()[at];
        let Entry::Step(var) = line.entry else { continue };
        if !matches!(sheet.quantity(var).source, Source::Input(_)) {
            let symbol = &*sheet.quantity(var).def.symbol;
            let is_working = ["A_r", "e_r", "I_r", "D_j", "α_j"].iter().any(|start| symbol.starts_with(start));
            shown.extend((line.printed && !is_working).then_some(var));
            sheet.unprint(at..at + 1);
        }
    }
    sheet.note(w::ROLLED_ABRIDGED);
    for row in shown.chunks(shown.len().div_ceil(shown.len().div_ceil(8).max(1)).max(1)) {
        let column = |var: &Var| {
            let def = &sheet.quantity(*var).def;
            let handy = [unit::CM2, unit::CM3, unit::CM4, unit::CM6]
                .into_iter()
                .find(|unit| unit.dimension == def.unit.dimension);
            (Text::symbol(&def.symbol), handy.unwrap_or(def.unit))
        };
        let (columns, cells) = (row.iter().map(column).collect(), row.iter().copied().map(Some).collect());
        sheet.grid(Grid { columns, rows: vec![(Text::default(), cells)], ..Grid::default() });
    }
}

fn run(sheet: &mut Sheet, input: &RolledMember, member: &Member) {
    // Tension raises Cb, a sway moment can oppose the braced one, and one force relieves another at a point of an angle.
    let relieved = input.loads.as_ref().is_some_and(|loads| {
        let others = loads.all().any(|(component, _)| *component != AXIAL);
        let pulls = loads.all().any(|(component, value)| *component == AXIAL && *value < 0.0);
        let several = loads.all().any(|(a, _)| loads.all().any(|(b, _)| a != b));
        let sways = loads.has(MX_SWAY) || loads.has(MY_SWAY);
        sways || (others && pulls) || (several && (matches!(input.sizes, Sizes::Angle(_)) || input.beam.is_some()))
    });
    let start = sheet.lines().len();
    let demands = Demands::record(sheet, input.loads.as_ref(), relieved);
    let loads = start..sheet.lines().len();
    let mut strengths = Strengths::new(sheet, input, member, &demands);
    strengths.axial(sheet);
    match &input.beam {
        Some(beam) => beam::check(sheet, &strengths, beam, loads),
        None => {
            strengths.bending(sheet);
            strengths.shear(sheet);
            strengths.torsion(sheet);
            together::check(sheet, &strengths);
        }
    }
    strengths.bearing(sheet);
    let is_sheared = input.beam.is_some() || input.loads.as_ref().is_some_and(|loads| loads.has(VY) || loads.has(VX));
    if input.holes.is_some() && is_sheared {
        sheet.not_checked(w::ROLLED_HOLES_IN_SHEAR);
    }
}
