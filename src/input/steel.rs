//! A steel, by grade or by its strengths.

use super::fields::Given;
use super::schema::Asked;
use crate::calc::unit::MPA;
use crate::codes::steel::Steel;
use crate::words::fold;

pub fn read(given: Given) -> Option<Steel> {
    if !given.is_table() {
        return grade(given);
    }
    let fields = given.table()?;
    let named = fields.get("grade").map(grade);
    let fy = if named.is_some() { fields.get("Fy") } else { fields.need("Fy") }.map(|fy| fy.positive(MPA));
    let (fu, e, g) = (fields.positive("Fu", MPA), modulus(fields.get("E"), 200e3), modulus(fields.get("G"), 78e3));
    let steel = match (named, fy) {
        (Some(_), Some(_)) => return given.refuse("has both a grade and Fy; give only one of them"),
        (Some(named), None) => named.map(|named| Steel { fu: fu.or(named.fu), e, g, ..named })?,
        (None, fy) => Steel { grade: None, fy: fy??, fu, e, g },
    };
    if steel.fu.is_some_and(|fu| fu < steel.fy) { given.refuse("has Fu below Fy") } else { Some(steel) }
}

fn modulus(given: Option<Given>, usual: f64) -> Option<f64> {
    let (given, value) = (given?, given?.positive(MPA)?);
    if (value / usual - 1.0).abs() > 0.25 {
        given.log.warn(given.fault(format!("is {value} MPa, far from steel's {usual} MPa or so")));
    }
    Some(value)
}

/// `S355`, `s 355`, `S235JR`, `S355J2H` or `S350GD+Z275`.
fn grade(given: Given) -> Option<Steel> {
    given.ask(|| Asked::Choice(Steel::grades().collect()));
    let text = given.text()?;
    if text.trim().is_empty() {
        return given.refuse("is blank; a grade is never assumed");
    }
    let name = fold(&text).split('+').next().unwrap_or_default().replace(char::is_whitespace, "").to_uppercase();
    // Neither the toughness class nor the H of a tube changes the strengths; the section says whether it is hollow.
    let name = name.strip_suffix('H').unwrap_or(&name);
    let name = ["JR", "J0", "J2", "K2"].iter().find_map(|class| name.strip_suffix(class)).unwrap_or(name);
    let unknown = || given.fault(format!("names the unknown grade `{text}`")).suggest(name, Steel::grades());
    given.log.ok(Steel::of_grade(name).ok_or_else(unknown))
}
