//! A rolled, welded or hollow member to ÇYTHYE.

mod beam;
mod bending;
mod second_order;
pub mod strengths;
mod together;

use super::Report;
use super::demand::Demands;
use crate::calc::prelude::*;
use crate::codes::cythye::EDITION;
use crate::codes::cythye::members::Member;
use crate::codes::steel::Steel;
use crate::input::loads::AXIAL;
use crate::input::rolled::RolledMember;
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
        Ok(member) => run(&mut sheet, input, &member),
        Err(reason) => sheet.not_covered(reason),
    }
    for subject in [w::CONNECTIONS, w::BRACES] {
        sheet.not_checked(subject);
    }
    Report { name: name.to_owned(), subject: input.section.title(), code: EDITION, sheet }
}

fn run(sheet: &mut Sheet, input: &RolledMember, member: &Member) {
    // Tension raises Cb, and one force relieves another at a point of an angle.
    let relieved = input.loads.as_ref().is_some_and(|loads| {
        let others = loads.all().any(|(component, _)| *component != AXIAL);
        let pulls = loads.all().any(|(component, value)| *component == AXIAL && *value < 0.0);
        let several = loads.all().any(|(a, _)| loads.all().any(|(b, _)| a != b));
        (others && pulls) || (several && (matches!(input.sizes, Sizes::Angle(_)) || input.beam.is_some()))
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
}
