//! Section names that spell out their sizes, such as `Z 300*88*26*4`.

use super::quantity;
use super::rolled::names;
use crate::words::fold;

/// A shape and its sizes in mm, under the keys of a check file.
#[derive(Clone, Debug, PartialEq)]
pub struct Designation {
    pub shape: &'static str,
    pub sizes: Vec<(&'static str, f64)>,
}

const LIPPED: &[&str] = &["H", "B", "C", "t"];
const PLAIN: &[&str] = &["H", "B", "t"];

/// Prefix, shape, and the orders that its numbers may come in.
const FORMS: [(&str, &str, &[&[&str]]); 12] = [
    ("z", "Z", &[LIPPED, PLAIN]),
    ("c", "C", &[LIPPED, PLAIN]),
    ("u", "C", &[PLAIN]),
    ("sigma", "sigma", &[LIPPED, PLAIN]),
    ("σ", "sigma", &[LIPPED, PLAIN]),
    ("hat", "hat", &[LIPPED]),
    ("sapka", "hat", &[LIPPED]),
    ("omega", "hat", &[LIPPED]),
    ("ω", "hat", &[LIPPED]),
    ("rack", "rack", &[LIPPED, PLAIN]),
    ("raf", "rack", &[LIPPED, PLAIN]),
    ("angle", "angle", &[LIPPED, PLAIN]),
];

/// The leading letters of a name, folded, and the rest.
fn prefix(name: &str) -> (String, String) {
    let name = fold(name);
    let (letters, rest) = name.split_at(name.find(|letter: char| !letter.is_alphabetic()).unwrap_or(name.len()));
    (
        letters.to_owned(),
        rest.trim_start_matches(|letter: char| letter.is_whitespace() || "-_".contains(letter)).to_owned(),
    )
}

/// The shape that a name starts with, even if it goes on in its own way, as `Z 300/88` does.
pub fn shape_of(name: &str) -> Option<&'static str> {
    let (letters, _) = prefix(name);
    FORMS.iter().find(|(known, ..)| *known == letters).map(|(_, shape, _)| *shape).or_else(|| names::shape_of(name))
}

/// A name as typed, except that a designation is set with ×.
pub fn typeset(name: &str) -> String {
    if parse(name).is_none() {
        return name.to_owned();
    }
    let after_letter = |at: usize| name[..at].ends_with(char::is_alphabetic);
    name.char_indices().map(|(at, sign)| if "*xX".contains(sign) && !after_letter(at) { '×' } else { sign }).collect()
}

pub fn parse(name: &str) -> Option<Designation> {
    cold_formed(name).or_else(|| names::parse(name))
}

fn cold_formed(name: &str) -> Option<Designation> {
    let (letters, rest) = prefix(name);
    let (_, shape, orders) = FORMS.iter().find(|(known, ..)| *known == letters)?;
    let numbers: Vec<f64> = rest.split(['x', '×', '*']).map(quantity::number).collect::<Option<_>>()?;
    let keys = orders.iter().find(|keys| keys.len() == numbers.len())?;
    Some(Designation { shape, sizes: keys.iter().copied().zip(numbers).collect() })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_read_in_their_usual_spellings() {
        let expected = Designation { shape: "Z", sizes: vec![("H", 100.0), ("B", 50.0), ("C", 15.0), ("t", 1.2)] };
        for name in ["Z 100*50*15*1,2", "z100x50x15x1.2", "Z-100 × 50 × 15 × 1,2", " Z_100X50X15X1.20 "] {
            assert_eq!(parse(name).as_ref(), Some(&expected), "{name}");
        }
        assert_eq!(parse("C30x40x1,5").unwrap().sizes, [("H", 30.0), ("B", 40.0), ("t", 1.5)]);
        assert_eq!((parse("Z 300/88"), shape_of("Z 300/88"), shape_of("Zemin")), (None, Some("Z"), None));
    }
}
