//! `kind = "purlin"`.

use super::fields::Fields;

#[derive(Clone, Debug)]
pub enum Purlin {}

pub fn read(fields: &Fields) -> Option<Purlin> {
    fields.log.error(fields.place.fault("purlins cannot be checked yet"));
    fields.abandon()
}
