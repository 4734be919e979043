//! Runs the check kinds for connections, joints of hollow sections and composite members.

mod bolts;
mod composite;
mod drawing;
mod forces;
mod hollow;
mod plates;
mod shared;
mod weld_group;
mod welds;

use super::Report;
use crate::calc::{Sheet, Text};
use crate::codes::cythye::EDITION;
use crate::input::joints::Input;
use crate::words::{Word, w};

pub fn run(name: &str, input: &Input) -> Report {
    let mut finished = Sheet::default();
    let sheet = &mut finished;
    let of = |kind: &'static Word, detail: Text| Text::join(", ", [kind.into(), detail]);
    let (subject, outcome) = match input {
        Input::GrooveWeld(it) => (w::KIND_GROOVE_WELD.into(), welds::groove(sheet, it)),
        Input::FilletWeld(it) => (w::KIND_FILLET_WELD.into(), welds::fillets(sheet, it)),
        Input::WeldGroup(it) => (w::KIND_WELD_GROUP.into(), weld_group::check(sheet, it)),
        Input::Bolts(it) => (of(w::KIND_BOLTS, bolts::designation(it)), bolts::check(sheet, it)),
        Input::ConnectedPlate(it) => (w::KIND_CONNECTED_PLATE.into(), plates::connected(sheet, it)),
        Input::BasePlate(it) => (of(w::KIND_BASE_PLATE, it.section.title()), plates::base(sheet, it)),
        Input::ConcentratedForce(it) => {
            (of(w::KIND_CONCENTRATED_FORCE, it.member.section.title()), forces::concentrated(sheet, it))
        }
        Input::PanelZone(it) => (of(w::KIND_PANEL_ZONE, it.column.section.title()), forces::panel(sheet, it)),
        Input::HollowPlate(it) => (of(w::KIND_HOLLOW_PLATE, it.chord.section.title()), hollow::plate(sheet, it)),
        Input::HollowJoint(it) => (of(w::KIND_HOLLOW_JOINT, it.chord.section.title()), hollow::joint(sheet, it)),
        Input::HollowKJoint(it) => {
            (of(w::KIND_HOLLOW_K_JOINT, it.chord.section.title()), hollow::k_joint::check(sheet, it))
        }
        Input::CompositeColumn(it) => {
            (of(w::KIND_COMPOSITE_COLUMN, it.steel.section.title()), composite::column::check(sheet, it))
        }
        Input::CompositeBeam(it) => {
            (of(w::KIND_COMPOSITE_BEAM, it.steel.section.title()), composite::beam::check(sheet, it))
        }
    };
    if let Err(reason) = outcome {
        sheet.not_covered(reason);
    }
    Report { name: name.to_owned(), subject, code: EDITION, sheet: finished }
}
