//! Designations of rolled, welded and hollow sections, as people write them.

use super::series::entries;
use crate::input::designation::Designation;
use crate::input::fault::Fault;
use crate::input::quantity;
use crate::words::fold;

/// The words that start a name, and the shape that they mean. A longer word comes before one that it starts with.
const FAMILIES: [(&[&str], &str); 9] = [
    (&["ipe", "ipn", "npi", "inp", "hea", "heb", "hem", "he", "i"], "I"),
    (&["upe", "upn", "npu", "unp"], "channel"),
    (&["l", "korniyer", "kosebent"], "L"),
    (&["rhs", "shs", "kutu", "box"], "RHS"),
    (&["chs", "boru", "pipe", "d", "ø"], "CHS"),
    (&["pl", "levha", "lama", "plate", "fl"], "plate"),
    (&["bar", "cubuk", "rd"], "bar"),
    (&["t"], "T"),
    (&["hfrhs", "hfshs", "cfrhs", "cfshs"], "RHS"),
];

const HOT: [&str; 3] = ["hf", "hot", "sicak"];
const COLD: [&str; 3] = ["cf", "cold", "soguk"];

/// Folded, without spaces, and with x between the numbers.
fn squeezed(name: &str) -> String {
    fold(name)
        .chars()
        .filter(|letter| !letter.is_whitespace() && !"_-()".contains(*letter))
        .collect::<String>()
        .replace(['*', '×'], "x")
}

/// The letters before the numbers, the numbers, and the letters after them.
fn parts(name: &str) -> Option<(&str, Vec<f64>, &str)> {
    let (start, end) = (name.find(|c: char| c.is_ascii_digit())?, name.rfind(|c: char| c.is_ascii_digit())? + 1);
    let numbers = name[start..end].split('x').map(quantity::number).collect::<Option<_>>()?;
    Some((&name[..start], numbers, &name[end..]))
}

fn family(letters: &str) -> Option<&'static str> {
    FAMILIES.iter().find(|(words, _)| words.contains(&letters)).map(|(_, shape)| *shape)
}

/// The shape that a name starts with, even if the rest is not understood.
pub fn shape_of(name: &str) -> Option<&'static str> {
    let name = fold(name);
    parse(&name).map(|found| found.shape).or_else(|| family(name.split(|c: char| !c.is_alphabetic()).next()?))
}

pub fn parse(name: &str) -> Option<Designation> {
    let name = squeezed(name);
    if let Some(whole) = ["1/2", "½", "t"].iter().find_map(|mark| single(name.strip_prefix(mark)?)) {
        let halved = |(key, size): (&'static str, f64)| (key, if key == "H" { size / 2.0 } else { size });
        return (whole.shape == "I")
            .then(|| Designation { shape: "T", sizes: whole.sizes.into_iter().map(halved).collect() });
    }
    let Some(rest) = name.strip_prefix("2x").or(name.strip_prefix('2')) else { return single(&name) };
    let (one, gap) = rest.split_once('/').map_or((rest, None), |(one, gap)| (one, Some(gap)));
    let Designation { shape, mut sizes } = single(one)?;
    if let Some(gap) = gap {
        sizes.push(("gap", quantity::number(gap)?));
    }
    let shape = [("L", "2L"), ("channel", "2U")].into_iter().find(|(one, _)| *one == shape)?.1;
    Some(Designation { shape, sizes })
}

/// The spelling of the built-in series.
fn listed_name(letters: &str, size: f64, suffix: &str) -> Option<String> {
    Some(match (letters, suffix) {
        ("ipe" | "ipn" | "upn" | "upe", "") => format!("{} {size}", letters.to_uppercase()),
        ("npi" | "inp", "") => format!("IPN {size}"),
        ("npu" | "unp", "") => format!("UPN {size}"),
        ("he", _) => format!("HE {size} {}", suffix.to_uppercase()),
        ("hea" | "heb" | "hem", "") => format!("HE {size} {}", letters[2..].to_uppercase()),
        _ => return None,
    })
}

fn single(name: &str) -> Option<Designation> {
    let (letters, numbers, suffix) = parts(name)?;
    let sized = |shape: &'static str, keys: &[&'static str], sizes: &[f64]| {
        Some(Designation { shape, sizes: keys.iter().copied().zip(sizes.iter().copied()).collect() })
    };
    let is = |words: [&str; 3]| words.contains(&suffix) || letters.starts_with(words[0]);
    let tube = if is(HOT) {
        "RHS-hot"
    } else if is(COLD) {
        "RHS-cold"
    } else {
        "RHS"
    };
    match (family(letters)?, &numbers[..]) {
        ("I" | "channel", &[size]) => {
            let name = listed_name(letters, size, suffix)?;
            entries().iter().find(|entry| entry.name == name).map(|entry| entry.designation.clone())
        }
        ("RHS", _) if tube == "RHS" && !suffix.is_empty() => None,
        ("RHS", &[side, t]) if !letters.ends_with("rhs") => sized(tube, &["H", "B", "t"], &[side, side, t]),
        ("RHS", [_, _, _]) => sized(tube, &["H", "B", "t"], &numbers),
        ("CHS", [_, _]) if suffix.is_empty() || tube != "RHS" => sized("CHS", &["D", "t"], &numbers),
        _ if !suffix.is_empty() => None,
        (shape @ ("I" | "T"), [_, _, _, _]) if letters.len() == 1 => {
            sized(shape, &["H", "B", "tw", "tf", "R"], &[&numbers[..], &[0.0]].concat())
        }
        ("L", &[leg, t]) => Some(angle(leg, leg, t)),
        ("L", &[a, b, t]) => Some(angle(a.max(b), a.min(b), t)),
        ("plate", &[a, b]) => sized("plate", &["H", "t"], &[a.max(b), a.min(b)]),
        ("bar", [_]) => sized("bar", &["D"], &numbers),
        ("CHS", [_]) if letters == "ø" => sized("bar", &["D"], &numbers),
        _ => None,
    }
}

/// The radii are those of the listed angle with the same legs and the nearest thickness, since one set of rolls makes all.
fn angle(long: f64, short: f64, thickness: f64) -> Designation {
    let mut sizes = vec![("H", long), ("B", short), ("t", thickness)];
    let alike =
        entries().iter().map(|entry| &entry.designation).filter(|it| it.shape == "L" && it.sizes[..2] == sizes[..2]);
    let miss = |it: &Designation| (it.sizes[2].1 - thickness).abs();
    let radii = alike.min_by(|a, b| miss(a).total_cmp(&miss(b))).map(|nearest| &nearest.sizes[3..]);
    sizes.extend(radii.into_iter().flatten());
    Designation { shape: "L", sizes }
}

/// Adds to `fault` the listed sections nearest to `name`, or else how such a name is written.
pub fn suggest(fault: Fault, name: &str) -> Fault {
    let squeezed = squeezed(name);
    if let Some((letters, numbers, suffix)) = parts(&squeezed)
        && let Some(wanted) = listed_name(letters, 0.0, suffix)
    {
        let size = |name: &'static str| name.split(' ').nth(1).filter(|size| name.replacen(size, "0", 1) == wanted);
        let mut near: Vec<(f64, &str)> = entries()
            .iter()
            .filter_map(|entry| Some(((size(entry.name)?.parse::<f64>().ok()? - numbers[0]).abs(), entry.name)))
            .collect();
        near.sort_by(|a, b| a.0.total_cmp(&b.0));
        if let [(_, first), (_, second), ..] = near[..] {
            return fault.hint(format!("did you mean `{first}` or `{second}`?"));
        }
    }
    let forms = "write it as in IPE 300, HE 300 B, UPN 200, L 70x7, RHS 200x100x6, CHS 219.1x10 or Z 200x60x15x2, \
                 or give a table of sizes";
    fault.hint(forms).suggest(name, entries().iter().map(|entry| entry.name))
}
