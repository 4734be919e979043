//! The family of a row whose name does not spell it out.

use crate::input::designation::{self, Designation};
use crate::input::shape;
use crate::words::fold;

/// Words for families that no designation starts with, and one that does.
const OTHER_WORDS: [(&[&str], &str); 5] = [
    (&["ub", "uc", "ubp", "w", "wb", "wc", "hp", "hd", "hl", "hem", "ipea", "ipeo", "heaa"], "I"),
    (&["pfc", "uap", "channel", "channels"], "UPN"),
    (&["ea", "ua", "angles", "korniyerler", "kosebentler"], "L"),
    (&["kutular"], "RHS"),
    (&["borular", "pipes"], "CHS"),
];

#[derive(Clone, Debug, PartialEq)]
pub struct Family {
    pub shape: &'static str,
    /// What goes before and after a name such as `50x30x3` to make it a designation.
    prefix: String,
    suffix: &'static str,
}

impl Family {
    pub fn of_shape(shape: &'static str) -> Family {
        let (prefix, suffix) = match shape {
            "RHS-hot" => ("RHS", " HF"),
            "RHS-cold" => ("RHS", " CF"),
            other => (other, ""),
        };
        Family { shape, prefix: prefix.into(), suffix }
    }

    /// From a `shape` cell, such as `Z`, `RHS-hot` or `IPE`.
    pub fn named(text: &str) -> Option<Family> {
        let known = shape::names().into_iter().find(|(name, _)| name.eq_ignore_ascii_case(text));
        known.map(|(shape, _)| Family::of_shape(shape)).or_else(|| Family::among(text))
    }

    /// From a sheet's name or a title, such as `EN_RHS_hf` or `Z aşıklar`, if it names just one.
    pub fn among(text: &str) -> Option<Family> {
        let words: Vec<&str> = text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()).collect();
        let has = |known: [&str; 3]| words.iter().any(|word| known.contains(&fold(word).as_str()));
        let suffix = match (has(["hf", "hot", "sicak"]), has(["cf", "cold", "soguk"])) {
            (true, false) => " HF",
            (false, true) => " CF",
            _ => "",
        };
        // A lone letter is a family only at the start, and t and d are sizes.
        let is_usable =
            |(at, word): &(usize, &&str)| word.chars().count() > 1 || (*at == 0 && !["t", "d", "D"].contains(word));
        let mut found =
            words.iter().enumerate().filter(is_usable).filter_map(|(_, word)| Family::of_word(word, suffix));
        let first = found.next()?;
        found.all(|other| other.shape == first.shape).then_some(first)
    }

    fn of_word(word: &str, suffix: &'static str) -> Option<Family> {
        let other = OTHER_WORDS.iter().find(|(words, _)| words.contains(&fold(word).as_str())).map(|(_, like)| *like);
        let (shape, prefix) = match designation::shape_of(word) {
            Some(shape) => (shape, word.to_uppercase()),
            None => (designation::shape_of(other?)?, other?.to_owned()),
        };
        Some(match (shape, suffix) {
            ("RHS", " HF") => Family { shape: "RHS-hot", prefix, suffix },
            ("RHS", " CF") => Family { shape: "RHS-cold", prefix, suffix },
            ("CHS", _) => Family { shape, prefix, suffix },
            _ => Family { shape, prefix, suffix: "" },
        })
    }

    /// Of a name that starts or ends with its family, such as `Z 300/88`, `UB 457x191x67` or `100PFC`.
    pub fn of_name(name: &str) -> Option<Family> {
        let word = name.split(|c: char| !c.is_alphabetic()).find(|word| !word.is_empty())?;
        designation::shape_of(name)
            .map(Family::of_shape)
            .or_else(|| Family::of_word(word, "").filter(|_| word.len() > 1 || name.starts_with(word)))
    }

    /// A name that is only numbers, with this family's letters.
    pub fn complete(&self, name: &str) -> Option<String> {
        let is_bare = name.chars().all(|letter| letter.is_ascii_digit() || " .,_xX×*".contains(letter));
        is_bare.then(|| format!("{} {}{}", self.prefix, name.replace('_', "."), self.suffix))
    }
}

/// The sizes that a name gives. Its thickness may be in a column instead, as for a box called `40 x 20`.
pub fn designation_of(name: &str, family: Option<&Family>, thickness: Option<f64>) -> Option<(String, Designation)> {
    let name = name.trim_end_matches(['*', '#', '+', ' ']);
    let parse = |name: String| {
        let whole = family.and_then(|family| family.complete(&name)).unwrap_or(name);
        designation::parse(&whole).map(|found| (whole, found))
    };
    let plain = parse(name.to_owned());
    let is_far = |found: &Designation, t: f64| found.sizes.iter().any(|(key, size)| *key == "t" && *size > 2.0 * t);
    let lacks = |t: &f64| {
        plain.as_ref().is_none_or(|(_, found)| is_far(found, *t)) && name.matches(['x', 'X', '×', '*']).count() == 1
    };
    let is_hollow = |(_, found): &(String, Designation)| found.shape.starts_with("RHS") || found.shape == "L";
    thickness.filter(lacks).and_then(|t| parse(format!("{name}x{t}"))).filter(is_hollow).or(plain)
}
