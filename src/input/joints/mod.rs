//! The check kinds for connections, joints of hollow sections and composite members.

pub mod bolts;
pub mod composite_beam;
pub mod composite_column;
pub mod forces;
pub mod hollow;
pub mod parts;
pub mod plates;
pub mod welds;

use super::fields::Fields;

#[derive(Clone, Debug)]
pub enum Input {
    GrooveWeld(Box<welds::Groove>),
    FilletWeld(Box<welds::Fillets>),
    WeldGroup(Box<welds::WeldGroup>),
    Bolts(Box<bolts::Bolts>),
    ConnectedPlate(Box<plates::ConnectedPlate>),
    BasePlate(Box<plates::BasePlate>),
    ConcentratedForce(Box<forces::ConcentratedForce>),
    PanelZone(Box<forces::PanelZone>),
    HollowPlate(Box<hollow::PlateOnTube>),
    HollowJoint(Box<hollow::BranchOnTube>),
    HollowKJoint(Box<hollow::KJoint>),
    CompositeColumn(Box<composite_column::Column>),
    CompositeBeam(Box<composite_beam::Beam>),
}

pub type Reader = fn(&Fields) -> Option<Input>;

pub const KINDS: &[(&str, Reader)] = &[
    ("groove-weld", |fields| welds::groove(fields).map(Box::new).map(Input::GrooveWeld)),
    ("fillet-weld", |fields| welds::fillets(fields).map(Box::new).map(Input::FilletWeld)),
    ("weld-group", |fields| welds::group(fields).map(Box::new).map(Input::WeldGroup)),
    ("bolts", |fields| bolts::read(fields).map(Box::new).map(Input::Bolts)),
    ("connected-plate", |fields| plates::connected(fields).map(Box::new).map(Input::ConnectedPlate)),
    ("base-plate", |fields| plates::base(fields).map(Box::new).map(Input::BasePlate)),
    ("concentrated-force", |fields| forces::concentrated(fields).map(Box::new).map(Input::ConcentratedForce)),
    ("panel-zone", |fields| forces::panel(fields).map(Box::new).map(Input::PanelZone)),
    ("hollow-plate", |fields| hollow::plate(fields).map(Box::new).map(Input::HollowPlate)),
    ("hollow-joint", |fields| hollow::joint(fields).map(Box::new).map(Input::HollowJoint)),
    ("hollow-k-joint", |fields| hollow::k_joint(fields).map(Box::new).map(Input::HollowKJoint)),
    ("composite-column", |fields| composite_column::read(fields).map(Box::new).map(Input::CompositeColumn)),
    ("composite-beam", |fields| composite_beam::read(fields).map(Box::new).map(Input::CompositeBeam)),
];
