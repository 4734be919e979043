//! A rolled, welded or hollow member to ÇYTHYE.

use super::Report;
use crate::calc::prelude::*;
use crate::codes::cythye::EDITION;
use crate::input::rolled::RolledMember;
use crate::section::properties::Published;
use crate::section::rolled::Rolled;
use crate::section::sketch::Labels;

pub fn check(name: &str, input: &RolledMember) -> Report {
    let mut sheet = Sheet::default();
    sheet.heading(w::SECTION_PROPERTIES);
    let section = Rolled::record(&mut sheet, &input.sizes, input.wall, &Published::default());
    sheet.sketch = Some(section.sketch(&sheet, Labels::Values));
    sheet.not_covered(NotCovered(Text::fill(w::NO_RULE_FOR, [w::NOMINAL_STRENGTH.into()])));
    Report { name: name.to_owned(), subject: input.section.title(), code: EDITION, sheet }
}
