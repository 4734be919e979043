//! What a column's heading says: a quantity, its unit and a scale factor.

use crate::calc::unit::{DEG, KG_M, KN, KN_M, KNM, MM, MM2, MM3, MM4, MM6, MPA, Unit};
use crate::input::quantity;
use crate::words::fold;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Meaning {
    Name,
    /// Text, under a key of a check file.
    Text(&'static str),
    /// One of [`SIZES`]. Which size of a section it gives depends on the row's shape.
    Size(&'static str),
    /// A published property: the keys of `properties.csv` that it may stand for.
    Property(&'static [&'static str]),
}

const NAMES: &[&str] = &[
    "name",
    "profil",
    "profil adi",
    "profil ismi",
    "ad",
    "adi",
    "isim",
    "kesit",
    "kesit adi",
    "urun",
    "urun adi",
    "asik",
    "profile",
    "profile name",
    "designation",
    "designator",
    "section",
    "section name",
    "section designation",
    "label",
];

pub(super) const TEXTS: [(&str, &[&str]); 8] = [
    ("shape", &["shape", "family", "type", "kesit tipi", "profil tipi", "tip"]),
    ("steel", &["steel", "grade", "steel grade", "celik", "celik sinifi", "celik kalitesi", "kalite", "malzeme"]),
    ("flats", &["flats"]),
    ("angles", &["angles"]),
    ("radii", &["radii"]),
    ("points", &["points"]),
    ("closed", &["closed"]),
    ("axes", &["axes"]),
];

/// A size, the other symbols for it, which are matched exactly, and words, which are matched when folded.
#[rustfmt::skip]
pub(super) const SIZES: [(&str, &[&str], &[&str]); 33] = [
    ("H", &["A'"], &["depth", "height", "depth of section", "yukseklik", "govde", "govde yuksekligi", "kesit yuksekligi", "derinlik"]),
    ("h", &[], &[]),
    ("d", &[], &[]),
    ("D", &["Ø"], &["diameter", "outside diameter", "cap", "dis cap"]),
    ("h=b", &["b=h", "a"], &[]),
    ("B", &["b", "bf", "b_f", "B'", "B1", "b1"], &["width", "width of section", "flange", "flange width", "b top", "top flange", "baslik", "baslik genisligi", "ust baslik", "genislik", "flans"]),
    ("B2", &["b2"], &["b bottom", "b bot", "bottom flange", "alt baslik"]),
    ("C", &["c", "C'", "C1", "c1"], &["lip", "lip length", "d top", "top lip", "dudak", "dudak uzunlugu", "dudak boyu"]),
    ("C2", &["c2"], &["d bot", "d bottom", "bottom lip"]),
    ("t", &[], &["thickness", "t design", "design thickness", "wall thickness", "kalinlik", "et kalinligi", "sac kalinligi"]),
    ("T", &[], &[]),
    ("s=t", &[], &[]),
    ("tw", &["TW", "t_w", "s"], &["web thickness", "thickness web", "thickness of web", "govde kalinligi"]),
    ("tf", &["TF", "t_f"], &["flange thickness", "thickness flange", "thickness of flange", "baslik kalinligi"]),
    ("tf2", &[], &[]),
    ("tf_at", &[], &["tf from tip"]),
    ("R", &["r"], &["radius", "root radius", "bend radius", "yaricap", "bukum yaricapi"]),
    ("ri", &["Ri", "r_i"], &["inside radius", "inner radius", "ic yaricap", "ic bukum yaricapi"]),
    ("ro", &["Ro", "r_o"], &["outside radius", "outer radius", "dis yaricap"]),
    ("r1", &["r_1", "R1"], &[]),
    ("r2", &["r_2", "R2"], &["toe radius"]),
    ("r3", &["r_3", "R3"], &[]),
    ("r4", &["r_4", "R4"], &[]),
    ("S", &[], &["offset", "girinti"]),
    ("E", &[], &["shoulder"]),
    ("gap", &[], &["gap", "aralik"]),
    ("slope", &[], &["slope", "egim acisi"]),
    ("slope_pct", &[], &["slope pct"]),
    ("taper", &[], &["taper"]),
    ("lip_angle", &["θ"], &["lip angle", "top lip angle", "dudak acisi"]),
    ("lip_angle2", &[], &["lip angle2", "bottom lip angle"]),
    ("web_angle", &[], &["web angle"]),
    ("A", &[], &[]),
];

/// The unit of a size; `None` for a pure number.
pub(super) fn unit_of_size(size: &str) -> Option<Unit> {
    match size {
        "slope" | "lip_angle" | "lip_angle2" | "web_angle" => Some(DEG),
        "slope_pct" | "taper" => None,
        _ => Some(MM),
    }
}

/// By the ending of a key of `properties.csv`.
pub fn unit_of_property(key: &str) -> Unit {
    let units = [("mm2", MM2), ("mm3", MM3), ("mm4", MM4), ("mm6", MM6), ("kg_m", KG_M)];
    units.into_iter().find(|(ending, _)| key.ends_with(ending)).map_or(MM, |(_, unit)| unit)
}

/// A written unit: what it measures, and its size in N and mm.
pub type Measure = (Unit, f64);

fn bare(text: &str) -> &str {
    text.trim_matches(|letter: char| letter.is_whitespace() || "()[],_".contains(letter))
}

pub fn measure(text: &str) -> Option<Measure> {
    const POUNDS_PER_FOOT: f64 = 1.488_164;
    match bare(text) {
        // These are far more often symbols.
        text if ["", "M", "N", "n", "tf", "TF", "Lb", "LB"].contains(&text.split([' ', '_', ',']).next()?) => None,
        "plf" | "lb/ft" => Some((KG_M, KG_M.inner(POUNDS_PER_FOOT))),
        text => [MM, MM2, MM3, MM4, MM6, KG_M, KN, KNM, DEG, MPA, KN_M]
            .into_iter()
            .find_map(|like| Some((like, quantity::size_of(&text.replace('_', "/"), like)?))),
    }
}

/// Takes `x10^6`, `(x106)`, `×10⁶` or `1e6` out of a text, and gives the rest and the power.
fn without_factor(text: &str) -> Option<(String, i32)> {
    let lowered = |letter: char| match "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().position(|raised| raised == letter) {
        Some(digit) => format!("^{digit}"),
        None => {
            if letter == '⁻' {
                "^-".into()
            } else {
                letter.into()
            }
        }
    };
    let text = text.chars().map(lowered).collect::<String>().replace("^-^", "^-");
    text.match_indices("10").chain(text.match_indices("1e")).find_map(|(at, base)| {
        let (before, after) = (text[..at].trim_end(), &text[at + 2..]);
        let kept = before.strip_suffix(['x', '×', '*', '·']);
        let signed = after.trim_start_matches('^');
        let digits = signed.trim_start_matches('-');
        let power = digits.chars().next()?.to_digit(10).filter(|power| *power > 0)? as i32;
        let is_marked = kept.is_some() || after.starts_with('^') || base == "1e";
        let stands_alone =
            !before.ends_with(|c: char| c.is_ascii_digit()) && !digits[1..].starts_with(char::is_numeric);
        // `Ix 10^6` keeps its x.
        let before = kept.filter(|kept| !["I", "W", "i", "S", "Z"].contains(kept)).unwrap_or(before);
        (is_marked && stands_alone).then(|| {
            let rest = format!("{before} {}", &digits[1..]).replace("( )", "").replace("( ", "(");
            (rest.trim().to_owned(), if signed.starts_with('-') { -power } else { power })
        })
    })
}

/// One cell of a header, taken apart.
#[derive(Clone, Debug, Default)]
pub struct Parts {
    /// Empty if the cell holds only a unit or a factor.
    pub label: String,
    pub measure: Option<Measure>,
    /// The cells are to be multiplied by ten to this.
    pub power: i32,
}

pub fn parts(text: &str) -> Parts {
    let text: String = text.split_whitespace().collect::<Vec<_>>().join(" ").chars().take(200).collect();
    let (text, power) = without_factor(&text).unwrap_or((text, 0));
    let cuts = [0].into_iter().chain(text.match_indices(['(', '[', '_', ' ', ',']).map(|(at, _)| at));
    let (label, measure) = cuts
        .filter_map(|at| Some((&text[..at], Some(measure(&text[at..])?))))
        .next()
        .unwrap_or((if bare(&text) == "-" { "" } else { &text }, None));
    let label = label.trim_end_matches([' ', ',', '_', ':']).replace('′', "'");
    // `Iw x10-3` says what was done to the quantity, and `10-6 m4` what the unit is.
    let is_of_symbol = !label.is_empty() && measure.is_none_or(|(_, size)| size < 1e6 * 1.001);
    Parts { power: if is_of_symbol { power.abs() } else { power }, label, measure }
}

/// `I`, `i` or `W` with an axis. `y_is_strong` in a table that has z and no x.
fn property(symbol: &str, y_is_strong: bool) -> Option<&'static [&'static str]> {
    let symbol = symbol.split('=').next()?.replace([',', '.', '_', ' ', '^'], "");
    let whole: &[&str] = match symbol.as_str() {
        "J" | "It" | "IT" => &["J_mm4"],
        "Cw" | "Iw" => &["Cw_mm6"],
        "Ixy" | "Iyz" | "I23" => &["Ixy_mm4"],
        "I1" | "Iu" => &["I1_mm4"],
        "I2" | "Iv" => &["I2_mm4"],
        "i2" | "iv" => &["i2_mm"],
        _ => &[],
    };
    if !whole.is_empty() {
        return Some(whole);
    }
    let (letter, rest) =
        ["ii", "I", "i", "r", "R", "W", "S", "Z"].iter().find_map(|it| Some((*it, symbol.strip_prefix(it)?)))?;
    let kind = ["pl", "el", "p", "e"]
        .into_iter()
        .find(|kind| letter == "W" && (rest.starts_with(kind) || rest.ends_with(kind)));
    let axis = kind.map_or(rest.to_owned(), |kind| rest.replacen(kind, "", 1));
    let is_strong = match axis.as_str() {
        "x" | "xx" | "33" => true,
        "" if letter == "I" || letter == "i" || kind.is_some() => true,
        "y" | "yy" => y_is_strong,
        "z" | "zz" if y_is_strong => false,
        "22" => false,
        _ => return None,
    };
    let pair: [&[&str]; 2] = match (letter, kind) {
        // An angle's z may also be its minor principal axis.
        ("I", _) if axis.starts_with('z') => return Some(&["Iy_mm4", "I2_mm4"]),
        ("i", _) if axis.starts_with('z') => return Some(&["iy_mm", "i2_mm"]),
        ("I", _) => [&["Ix_mm4"], &["Iy_mm4"]],
        ("W", Some("pl" | "p")) => [&["Wpx_mm3"], &["Wpy_mm3"]],
        ("W", _) => [&["Wex_mm3"], &["Wey_mm3"]],
        // Beside y and z, S is a first moment of area. Elsewhere S and Z are either modulus, by country.
        ("S", _) if y_is_strong => return None,
        ("S" | "Z", _) => [&["Wex_mm3", "Wpx_mm3"], &["Wey_mm3", "Wpy_mm3"]],
        _ => [&["ix_mm"], &["iy_mm"]],
    };
    Some(pair[usize::from(!is_strong)])
}

/// What the rest of the header says.
#[derive(Clone, Copy, Debug, Default)]
pub struct Context {
    pub unit: Option<Unit>,
    pub y_is_strong: bool,
    /// The column stands under "radius of gyration".
    pub is_gyration: bool,
}

fn by_symbol(label: &str, Context { unit, y_is_strong, is_gyration }: Context) -> Option<Meaning> {
    let squeezed = label.replace(' ', "");
    let size = SIZES.iter().find(|(size, others, _)| *size == squeezed || others.contains(&squeezed.as_str()));
    match (squeezed.as_str(), size) {
        ("r" | "R", _) if is_gyration => Some(Meaning::Property(&["ix_mm"])),
        ("r2", _) if is_gyration => Some(Meaning::Property(&["i2_mm"])),
        (_, Some(_)) if is_gyration => None,
        ("A", _) if unit != Some(MM) => Some(Meaning::Property(&["A_mm2"])),
        (_, Some((size, ..))) => Some(Meaning::Size(size)),
        ("W", _) if unit == Some(MM3) => Some(Meaning::Property(&["Wex_mm3"])),
        ("G" | "M" | "P" | "W" | "g" | "m", _) => Some(Meaning::Property(&["mass_kg_m"])),
        _ => property(label, y_is_strong).map(Meaning::Property),
    }
}

fn by_word(label: &str) -> Option<Meaning> {
    const MASS: &[&str] = &[
        "mass",
        "weight",
        "wt",
        "mass per metre",
        "agirlik",
        "birim agirlik",
        "kutle",
        "birim kutle",
        "birim boy kutlesi",
    ];
    let word = fold(&label.replace(['_', '.'], " "));
    let has = |words: &[&str]| words.contains(&word.as_str());
    let size = SIZES.iter().find(|(.., words)| has(words)).map(|(size, ..)| Meaning::Size(size));
    size.or(TEXTS.iter().find(|(_, words)| has(words)).map(|(key, _)| Meaning::Text(key)))
        .or(has(NAMES).then_some(Meaning::Name))
        .or(has(MASS).then_some(Meaning::Property(&["mass_kg_m"])))
        .or(has(&["area", "area of section", "alan", "kesit alani"]).then_some(Meaning::Property(&["A_mm2"])))
}

/// A symbol, a word, or both, as in `Kalınlık, t` and `H (yükseklik)`.
pub fn meaning(label: &str, context: Context) -> Option<Meaning> {
    let both = || {
        let halves = label.match_indices([' ', '(', ',']).map(|(at, _)| (bare(&label[..at]), bare(&label[at..])));
        halves.flat_map(|(a, b)| [(a, b), (b, a)]).find_map(|(word, symbol)| {
            match (by_word(word)?, by_symbol(symbol, context)?) {
                (Meaning::Size("t" | "R") | Meaning::Text("radii"), narrower @ Meaning::Size(_)) => Some(narrower),
                (found, _) => Some(found),
            }
        })
    };
    let found = by_symbol(label, context).or_else(|| by_word(label)).or_else(both);
    found.filter(|found| match (found, context.unit) {
        (Meaning::Property(keys), Some(unit)) => unit_of_property(keys[0]) == unit,
        (Meaning::Size(_), _) => !context.is_gyration,
        _ => true,
    })
}

/// The size and the unknown unit of a heading such as `H (yd)`.
pub fn unknown_unit(label: &str) -> Option<(&'static str, &str)> {
    let (symbol, unit) = label.split_once(['(', '['])?;
    match meaning(symbol.trim(), Context::default())? {
        Meaning::Size(size) => Some((size, bare(unit))),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn headings_give_their_quantity_unit_and_factor() {
        let property = |key: &'static [&'static str]| Some(Meaning::Property(key));
        for (text, y_is_strong, expected, scale) in [
            ("YÜKSEKLİK (cm)", false, Some(Meaning::Size("H")), 10.0),
            ("Kalınlık, t\n[mm]", false, Some(Meaning::Size("t")), 1.0),
            ("t_design_in", false, Some(Meaning::Size("t")), 25.4),
            ("Ix_1e6mm4", false, property(&["Ix_mm4"]), 1e6),
            ("Ix (x106 mm4)", false, property(&["Ix_mm4"]), 1e6),
            ("Ix ×10⁴ mm⁴", false, property(&["Ix_mm4"]), 1e4),
            ("ix (cm)", false, property(&["ix_mm"]), 10.0),
            ("Iy (cm4)", true, property(&["Ix_mm4"]), 1e4),
            ("Wpl.z cm³", true, property(&["Wpy_mm3"]), 1e3),
            ("Iwx10-3 cm6", true, property(&["Cw_mm6"]), 1e9),
            ("Iw cm6x103", true, property(&["Cw_mm6"]), 1e9),
            ("Iy 10^-6 m4", true, property(&["Ix_mm4"]), 1e6),
            ("Iw (in.4)", false, None, 25.4f64.powi(4)),
            ("Sy (mm³)", true, None, 1.0),
        ] {
            let Parts { label, measure, power } = parts(text);
            let context = Context { unit: measure.map(|(unit, _)| unit), y_is_strong, is_gyration: false };
            assert_eq!(meaning(&label, context), expected, "{text}");
            assert!((measure.unwrap().1 * 10f64.powi(power) / scale - 1.0).abs() < 1e-9, "{text}");
        }
    }
}
