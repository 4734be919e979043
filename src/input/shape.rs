//! A section, by designation or by its sizes. Check files, flags and catalog rows all come through here.

use super::cold_formed::shapes::{ASSUMED_RADIUS, Bends, SHAPES};
use super::designation::{self, Designation};
use super::fault::Place;
use super::fields::{Fields, Given};
use super::rolled;
use super::tree::{Field, Node, Value};
use crate::calc::Text;
use crate::section::Shape;
use crate::words::w;

#[derive(Clone, Debug, PartialEq)]
pub struct Section {
    /// As the user wrote it.
    pub name: Option<String>,
    pub shape: Shape,
    /// What had to be assumed, to be printed wherever the section is.
    pub assumptions: Vec<Text>,
}

impl Section {
    pub fn title(&self) -> Text {
        self.name.as_ref().map_or_else(|| self.shape.designation(), |name| designation::typeset(name).as_str().into())
    }
}

pub fn names() -> Vec<(&'static str, &'static str)> {
    SHAPES.iter().map(|(name, ..)| *name).chain(rolled::sizes::SHAPES).map(|name| (name, name)).collect()
}

/// The columns of a catalog that `shape` reads.
pub(super) fn columns(shape: &str) -> &'static [&'static str] {
    SHAPES
        .iter()
        .find(|(name, ..)| *name == shape)
        .map_or_else(|| rolled::sizes::columns(shape), |(_, columns, _)| columns)
}

pub(super) fn is_cold_formed(shape: &str) -> bool {
    SHAPES.iter().any(|(name, ..)| name.eq_ignore_ascii_case(shape))
}

fn text_of<'a>(fields: &'a [Field], key: &str) -> Option<&'a str> {
    fields.iter().find_map(|field| match &field.node.value {
        Value::Text(text) if field.key == key => Some(text.as_str()),
        _ => None,
    })
}

/// Whether a section, sound or not, is meant as a cold-formed one.
pub fn looks_cold_formed(given: Given) -> bool {
    let shape = match &given.node.value {
        Value::Text(name) => designation::shape_of(name),
        Value::Table(fields) => text_of(fields, "shape").or_else(|| designation::shape_of(text_of(fields, "name")?)),
        _ => None,
    };
    shape.is_some_and(is_cold_formed)
}

/// `radius` serves a cold-formed section that does not give its own. A table without a `shape` takes its sizes from its
/// `name`, and adds to them.
pub fn read(given: Given, radius: Option<f64>) -> Option<Section> {
    let (name, mut fields) = match &given.node.value {
        Value::Table(fields) => match text_of(fields, "name").filter(|_| fields.iter().all(|it| it.key != "shape")) {
            Some(name) => (name.to_owned(), fields.iter().filter(|field| field.key != "name").cloned().collect()),
            None => return given.table().and_then(|fields| from_sizes(fields.text("name"), &fields, radius)),
        },
        _ => (given.text()?, Vec::new()),
    };
    let Some(designation) = designation::parse(&name) else {
        let fault = given.fault(format!("is `{name}`, which is not a designation that is known"));
        return given.log.refuse(if looks_cold_formed(given) {
            fault.hint("write depth, flange, lip and thickness in mm, as in Z 200x60x15x2 or C 100x50x2")
        } else {
            rolled::names::suggest(fault, &name)
        });
    };
    let mut named = fields_of(&designation, &given.node.place);
    named.retain(|field| !fields.iter().any(|own: &Field| own.key.eq_ignore_ascii_case(&field.key)));
    fields.extend(named);
    let node = Node { place: given.node.place.clone(), value: Value::Table(fields) };
    from_sizes(Some(name), &Fields::new(&node, given.log), radius)
}

pub(super) fn fields_of(designation: &Designation, place: &Place) -> Vec<Field> {
    let sizes = designation.sizes.iter().map(|(key, size)| Field::new(key, place, Value::Measured(*size)));
    sizes.chain([Field::new("shape", place, Value::Text(designation.shape.into()))]).collect()
}

pub(super) fn from_sizes(name: Option<String>, fields: &Fields, radius: Option<f64>) -> Option<Section> {
    let Some(kind) = fields.need("shape").and_then(|shape| shape.choice(&names())) else { return fields.abandon() };
    let (mut bends, errors, mut assumptions) = (Bends { radius, assumed: false }, fields.log.error_count(), Vec::new());
    let shape = match SHAPES.iter().find(|(known, ..)| *known == kind) {
        Some((.., reader)) => reader(fields, &mut bends),
        None => rolled::sizes::read(kind, fields, &mut assumptions).map(Shape::Rolled),
    };
    let shape = shape.filter(|_| fields.log.error_count() == errors)?;
    let faults = match &shape {
        Shape::Channel(sizes) => sizes.faults(),
        Shape::Folded(outline) => outline.faults(),
        Shape::Rolled(sizes) => sizes.faults(),
    };
    for fault in &faults {
        let place = fields.get(fault.size).map_or(fields.place, |size| &size.node.place);
        let fault = place.fault(name.iter().map(|name| format!("{name}: ")).collect::<String>() + &fault.cause);
        fields.log.error(if bends.assumed { fault.hint("R was assumed; give the inside radius") } else { fault });
    }
    assumptions.extend(bends.assumed.then(|| Text::fill(w::RADIUS_ASSUMED, [Text::number(ASSUMED_RADIUS)])));
    faults.is_empty().then_some(Section { name, shape, assumptions })
}
