//! Numbers with units, as engineers type them.

use crate::calc::unit::{self, Dimension, Unit};
use crate::words::fold;

const INCH: f64 = 25.4;
const POUND: f64 = 4.448_221_615_260_5;
const KILOGRAM_FORCE: f64 = 9.806_65;

/// Name, size in N and mm, and the powers of force and length. A name comes before those that it starts with.
const UNITS: [(&str, f64, i16, i16); 25] = [
    ("mpa", 1.0, 1, -2),
    ("gpa", 1e3, 1, -2),
    ("kpa", 1e-3, 1, -2),
    ("pa", 1e-6, 1, -2),
    ("ksi", 1e3 * POUND / (INCH * INCH), 1, -2),
    ("psi", POUND / (INCH * INCH), 1, -2),
    ("psf", POUND / (144.0 * INCH * INCH), 1, -2),
    ("mm", 1.0, 0, 1),
    ("cm", 10.0, 0, 1),
    ("dm", 100.0, 0, 1),
    ("m", 1e3, 0, 1),
    ("inch", INCH, 0, 1),
    ("in", INCH, 0, 1),
    ("ft", 12.0 * INCH, 0, 1),
    ("kn", 1e3, 1, 0),
    ("n", 1.0, 1, 0),
    ("kgf", KILOGRAM_FORCE, 1, 0),
    ("tonf", 1e3 * KILOGRAM_FORCE, 1, 0),
    ("tf", 1e3 * KILOGRAM_FORCE, 1, 0),
    ("kips", 1e3 * POUND, 1, 0),
    ("kip", 1e3 * POUND, 1, 0),
    ("lbf", POUND, 1, 0),
    ("lb", POUND, 1, 0),
    ("rad", 1.0, 0, 0),
    ("%", 0.01, 0, 0),
];

/// What a value like `like` is called in a message.
pub fn kind(like: Unit) -> String {
    let name = match like {
        unit::NONE => return "a number".into(),
        unit::DEG => "an angle",
        unit::MM | unit::M => "a length",
        unit::N | unit::KN => "a force",
        unit::KNM => "a moment",
        unit::MPA => "a stress",
        _ => "a value",
    };
    format!("{name} with a unit such as {}", like.plain())
}

/// The value in N and mm, or why it cannot be read.
pub fn parse(text: &str, like: Unit) -> Result<f64, String> {
    let (digits, unit) = split(text);
    if let Some((above, below)) = text.split_once('/').and_then(|(above, below)| number(above).zip(number(below))) {
        return if like == unit::NONE { Ok(above / below) } else { Err(format!("must be {}", kind(like))) };
    }
    let value = number(digits).ok_or_else(|| match digits.matches(['.', ',']).count() {
        0 | 1 => format!("is `{text}`, but must be {}", kind(like)),
        _ => format!("is `{text}`; write the number without thousands separators"),
    })?;
    let size = size_of(unit, like).ok_or_else(|| format!("is in `{unit}`, but must be {}", kind(like)))?;
    Ok(if like == unit::DEG && size != 1.0 { value.to_radians() } else { value * size })
}

/// A warning for `2,400 kN`, which is read as 2.4 kN but may have been meant as thousands.
pub fn doubt(text: &str) -> Option<String> {
    let (digits, unit) = split(text);
    let (whole, fraction) = digits.trim_start_matches(['-', '+']).split_once([',', '.'])?;
    let grouped = (1..=3).contains(&whole.len()) && !whole.starts_with('0') && fraction.len() == 3;
    let value =
        number(digits).filter(|_| grouped && !unit.is_empty() && (digits.contains(',') || digits.ends_with('0')))?;
    Some(format!("is read as {value} {unit}; if you meant thousands, write {whole}{fraction} {unit}"))
}

/// A bare number with a decimal point or comma; spaces may group its digits in threes.
pub fn number(text: &str) -> Option<f64> {
    let mut groups = text.split_whitespace();
    let mut digits = groups.next()?.replace('−', "-").replace(',', ".");
    for group in groups {
        let is_three = group.split(['.', ',']).next().is_some_and(|whole| whole.len() == 3);
        (is_three && !digits.contains('.')).then(|| digits += &group.replace(',', "."))?;
    }
    digits.parse().ok().filter(|value: &f64| value.is_finite())
}

fn split(text: &str) -> (&str, &str) {
    let text = text.trim();
    let is_exponent =
        |at: usize| text[at + 1..].trim_start_matches(['-', '+']).starts_with(|c: char| c.is_ascii_digit());
    let in_number = |(at, letter): &(usize, char)| {
        letter.is_ascii_digit()
            || letter.is_whitespace()
            || "+-−.,".contains(*letter)
            || ("eE".contains(*letter) && is_exponent(*at))
    };
    let end = text.char_indices().find(|letter| !in_number(letter)).map_or(text.len(), |(at, _)| at);
    (text[..end].trim(), &text[end..])
}

/// The size of a written unit such as `kN·m`, `N/mm2` or `cm⁴`, if it measures what `like` does.
pub fn size_of(written: &str, like: Unit) -> Option<f64> {
    const POWERS: [(char, &str); 5] = [('²', "2"), ('³', "3"), ('⁴', "4"), ('⁵', "5"), ('⁶', "6")];
    let written = POWERS.iter().fold(fold(written), |text, (raised, plain)| text.replace(*raised, plain));
    match written.as_str() {
        "deg" | "°" | "º" | "derece" | "degree" | "degrees" => {
            return (like == unit::DEG).then_some(1f64.to_radians());
        }
        other if like == unit::DEG => return (other == "rad").then_some(1.0),
        "kg/m" if like == unit::KG_M => return Some(like.inner(1.0)),
        _ => {}
    }
    let is_joint = |letter: char| letter.is_whitespace() || "*·⋅.-^".contains(letter);
    let (mut size, mut dimension) = (1.0, Dimension::NONE);
    for (at, part) in written.split('/').enumerate().take_while(|_| written.len() <= 40) {
        let mut rest = part.trim_start_matches(is_joint);
        if rest.is_empty() && !written.is_empty() {
            return None;
        }
        while !rest.is_empty() {
            let (name, factor, force, length) = UNITS.iter().find(|(name, ..)| rest.starts_with(name))?;
            if rest[name.len()..]
                .trim_start_matches('^')
                .strip_prefix('-')
                .is_some_and(|r| r.starts_with(char::is_numeric))
            {
                return None;
            }
            rest = rest[name.len()..].trim_start_matches(is_joint);
            let power = rest.chars().next().and_then(|digit| digit.to_digit(10));
            rest = rest[usize::from(power.is_some())..].trim_start_matches(is_joint);
            let power = power.unwrap_or(1) as i16 * if at == 0 { 1 } else { -1 };
            size *= factor.powi(i32::from(power));
            dimension = dimension.times(Dimension::new(force * power, length * power));
        }
    }
    (dimension == like.dimension && written.len() <= 40).then_some(size)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn units_are_read_as_they_are_typed() {
        for (text, like, expected) in [
            ("4,5 m", unit::MM, 4500.0),
            ("4.5m", unit::MM, 4500.0),
            ("10 ft", unit::MM, 3048.0),
            ("850 kn", unit::KN, 850e3),
            ("2 tf", unit::KN, 19_613.3),
            ("200 000 N/mm²", unit::MPA, 200e3),
            ("2,1e5 MPa", unit::MPA, 210e3),
            ("2400 kgf/cm2", unit::MPA, 235.359_6),
            ("50 ksi", unit::MPA, 344.737_9),
            ("−12 kN·m", unit::KNM, -12e6),
            ("12 kNm", unit::KNM, 12e6),
            ("1 kip-in", unit::KNM, 112_984.83),
            ("0.5 kNm/rad/m", unit::N, 500.0),
            ("8356 cm^4", unit::MM4, 8356e4),
            ("180°", unit::DEG, std::f64::consts::PI),
            ("1/4", unit::NONE, 0.25),
        ] {
            let found = parse(text, like).unwrap();
            assert!((found / expected - 1.0).abs() < 1e-6, "{text}: {found}");
        }
    }

    #[test]
    fn doubtful_values_are_refused_or_warned_of() {
        for text in ["", "m", "4 kN", "4 m2", "1.200,5 mm", "4 5 m", "nan m", "1e999 m", "4 m/", "4 yd", "4 m-1"] {
            assert!(parse(text, unit::MM).is_err(), "{text}");
        }
        assert!(doubt("2,400 kN").is_some() && doubt("1.200 mm").is_some());
        assert!(doubt("3.625 in").is_none() && doubt("0,750 m").is_none());
    }
}
