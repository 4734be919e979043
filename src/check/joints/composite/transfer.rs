//! 12.7: the mechanisms that pass a column's load between its steel and its concrete.

use crate::calc::prelude::*;
use crate::check::demand::{Combined, Demands, Sense};
use crate::check::joints::shared::{self, Outcome, tally};
use crate::codes::cythye::clause;
use crate::codes::cythye::composite::axial::Squash;
use crate::codes::cythye::composite::section::{Section, Shape};
use crate::codes::cythye::composite::studs::{STUD_SHEAR, Stud};
use crate::codes::cythye::composite::transfer::{AppliedTo, BearingPlate};
use crate::codes::cythye::connections::{force, millimetres};
use crate::input::joints::composite_column::{Studs, Transfer};
use crate::input::joints::parts::Plate;
use crate::input::loads::AXIAL;

const BEARING: Action = force("transfer_bearing", w::TRANSFER_BY_BEARING);
const ANCHORS: Action = force("transfer_studs", w::TRANSFER_BY_STUDS);

struct Passing<'a> {
    section: &'a Section,
    demands: &'a Demands,
    share: Var,
}

impl Passing<'_> {
    fn force(&self, sheet: &mut Sheet, set: &Combined) -> Option<Var> {
        let (axial, _) = set.force(sheet, AXIAL).filter(|(_, sense)| *sense == Sense::Positive)?;
        Some(sheet.step(kn("V′_r", w::TRANSFER_FORCE), self.share * axial, clause("12.7.1")))
    }

    fn verify(&self, sheet: &mut Sheet, strength: Strength) -> Outcome {
        sheet.report(strength)?;
        self.demands.interaction(sheet, strength.action.name.into(), |sheet, method, set| {
            Some((self.force(sheet, set)? / strength.available[method], shared::basis(method)))
        });
        Ok(())
    }

    fn by_bearing(
        &self,
        sheet: &mut Sheet,
        given: Plate,
        shape: impl FnOnce(&mut Sheet, Var) -> Result<BearingPlate, NotCovered>,
    ) -> Outcome {
        sheet.subheading(BEARING.name);
        let name = Text::from(w::BOLTS_PLATE);
        let t = sheet.input(mm("t_p", shared::of(Some(&name), w::ROLLED_THICKNESS)), given.t);
        let fy = sheet.tagged("p", |sheet| shared::yield_stress(sheet, Some(&name), given.metal, t.into()));
        let plate = shape(sheet, t)?;
        let strength = plate.bearing(sheet, BEARING, self.section.concrete.fck);
        self.verify(sheet, strength)?;
        sheet.subheading(w::BASE_BENDING);
        sheet.note(w::TRANSFER_YIELD_LINES);
        self.demands.interaction(sheet, w::BASE_BENDING.into(), |sheet, method, set| {
            let force = self.force(sheet, set)?;
            Some(((plate.thickness(sheet, method, force, fy) / t).squared(), Reference::MECHANICS))
        });
        Ok(())
    }

    fn by_studs(&self, sheet: &mut Sheet, given: Studs, length: Var) -> Outcome {
        sheet.subheading(ANCHORS.name);
        sheet.assume(w::TRANSFER_STUDS_PLACED);
        let stud = Stud::record(sheet, given.stud);
        let spacing = sheet.input(mm("s_sa", w::STUD_SPACING), given.spacing);
        let count = tally(sheet, "n_sa", w::STUD_COUNT, given.count);
        let rows = tally(sheet, "n_r", w::STUD_ROWS, given.count.div_ceil(given.per_row));
        sheet.require(w::TRANSFER_LENGTH, ((rows - 1.0) * spacing).at_most(length), clause("12.7.3"));
        match (self.section.shape, &self.section.reinforcement) {
            (Shape::Encased(core, [_, width]), Some(reinforcement)) => {
                stud.require_base(sheet, core.web);
                let (bars, at) = (&reinforcement.bars, clause("12.8.3.5"));
                let cover = sheet.step(mm("c_sa", w::STUD_COVER), (width - core.web) / 2.0 - stud.height, at);
                let of_bars = width / 2.0 - bars.outermost(1) - bars.diameter / 2.0;
                sheet.require(w::STUD_COVER, cover.at_least(of_bars + millimetres(10.0)), at);
            }
            (Shape::Box(tube, _), _) => stud.require_base(sheet, tube.thickness),
            (Shape::Round(pipe, _), _) => stud.require_base(sheet, pipe.thickness),
            (Shape::Encased(core, _), None) => stud.require_base(sheet, core.web),
        }
        let one = stud.in_column(sheet, spacing);
        let strength = STUD_SHEAR.strength(sheet, ANCHORS, count * one, clause("12.8.3.1"));
        self.verify(sheet, strength)
    }
}

/// `squash` is absent if the sheet has no compressive strength.
pub fn check(
    sheet: &mut Sheet,
    section: &Section,
    demands: &Demands,
    given: Transfer,
    squash: Option<Squash>,
) -> Outcome {
    sheet.heading(w::TRANSFER);
    let applied = match given.applied {
        AppliedTo::Steel => w::STEEL,
        AppliedTo::Concrete => w::CONCRETE,
        AppliedTo::Both => w::TRANSFER_TO_BOTH,
    };
    sheet.fact(w::TRANSFER_APPLIED_TO, applied);
    let squash = squash.map_or_else(|| section.squash(sheet), Ok)?;
    let passing = Passing { section, demands, share: section.transferred_share(sheet, squash, given.applied) };
    let length = section.introduction_length(sheet);
    if demands.acts(sheet, AXIAL, Sense::Negative) {
        sheet.not_checked(w::TRANSFER_OF_TENSION);
    }
    if let (Some((plate, width)), Shape::Box(_, inside)) = (given.ring, section.shape) {
        let width = sheet.input(mm("L_p", w::TRANSFER_RING_WIDTH), width);
        passing.by_bearing(sheet, plate, |sheet, _| {
            Ok(BearingPlate::ring(sheet, section.concrete_area.into(), inside, width))
        })?;
    }
    if let (Some(plates), Shape::Encased(core, _)) = (given.plates, section.shape) {
        let owner = Text::from(w::BOLTS_PLATE);
        let a = sheet.input(mm("a", shared::of(Some(&owner), w::ROLLED_WIDTH)), plates.a);
        let b = sheet.input(mm("b", shared::of(Some(&owner), w::BOLTS_PLATE_LENGTH)), plates.b);
        let clip =
            sheet.input_in(mm("c", shared::of(Some(&owner), w::TRANSFER_CLIP)), plates.clip, Domain::NotNegative);
        if sheet.guard(w::BOLTS_PLATE_LENGTH, b.above(core.depth - 2.0 * core.top.thickness)) {
            sheet.warn(w::TRANSFER_PLATE_TOO_LONG);
        }
        passing.by_bearing(sheet, plates.plate, |sheet, t| {
            let levels = tally(sheet, "n_p", w::TRANSFER_LEVELS, plates.levels);
            BearingPlate::between_flanges(sheet, [a, b, clip, levels], t, core.top.thickness)
        })?;
    }
    match given.studs {
        Some(studs) => passing.by_studs(sheet, studs, length),
        None if given.ring.is_some() || given.plates.is_some() => Ok(()),
        None => {
            sheet.not_checked(w::TRANSFER_NO_MECHANISM);

            Ok(())
        }
    }
}
