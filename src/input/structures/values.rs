//! Values that the readers of structures share.

use crate::calc::record::Domain;
use crate::calc::unit::{DEG, NONE, Unit};
use crate::input::fields::{Fields, Given};
use crate::input::quantity;

pub fn need(fields: &Fields, key: &'static str, like: Unit) -> Option<f64> {
    fields.need(key)?.positive(like)
}

pub fn signed(fields: &Fields, key: &'static str, like: Unit) -> Option<f64> {
    fields.get(key)?.amount(like, Domain::Any)
}

/// A positive factor, which is `usual` unless it is given.
pub fn factor(fields: &Fields, key: &'static str, usual: f64) -> f64 {
    fields.positive(key, NONE).unwrap_or(usual)
}

/// A whole number from 1 to `most`.
pub fn count(given: Given, most: usize) -> Option<usize> {
    let value = given.positive(NONE)?;
    if value.fract() == 0.0 && value <= most as f64 {
        Some(value as usize)
    } else {
        given.refuse(format!("must be a whole number from 1 to {most}"))
    }
}

/// A value in one of `units`, each with its size, for what the sheet holds no dimension of.
pub fn measured(given: Given, units: &[(&str, f64)], domain: Domain) -> Option<f64> {
    let text = given.text()?;
    let read = |(unit, size): &(&str, f64)| Some(quantity::number(text.trim().strip_suffix(unit)?)? * size);
    match units.iter().find_map(read) {
        None => given.refuse(format!("is `{text}`, but must be a number with a unit such as {}", units[0].0)),
        Some(value) if value <= 0.0 && domain == Domain::Positive => given.refuse("must be greater than zero"),
        Some(value) if value < 0.0 => given.refuse("cannot be negative"),
        Some(value) if value > 1e6 => given.refuse("is out of any sensible range"),
        value => value,
    }
}

pub fn seconds(given: Given, domain: Domain) -> Option<f64> {
    measured(given, &[("s", 1.0), ("sn", 1.0)], domain)
}

pub fn pitch(given: Given) -> Option<f64> {
    let pitch = given.not_negative(DEG)?;
    if pitch < DEG.inner(90.0) { Some(pitch) } else { given.refuse("must be less than 90 deg") }
}

/// The items of an optional list; `None` only if one is at fault.
pub fn optional_list<'a, T>(
    fields: &Fields<'a>,
    key: &'static str,
    read: impl FnMut(Given<'a>) -> Option<T>,
) -> Option<Vec<T>> {
    fields.get(key).map_or(Some(Vec::new()), |given| given.list(read))
}
