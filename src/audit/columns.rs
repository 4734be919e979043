//! Which columns hold strengths: of what, by which method, and at which lengths.

use super::{Audited, Request};
use crate::calc::unit::{KN, KNM, MM, Unit};
use crate::input::catalog::heading;
use crate::input::catalog::layout::Column;
use crate::input::grid::Row;
use crate::input::quantity;
use crate::words::fold;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Force {
    Compression,
    /// About x.
    Flexure,
    /// Along y.
    Shear,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Basis {
    Ydkt,
    Gkt,
    Nominal,
}

impl Force {
    pub const NAMES: [(&str, Force); 3] =
        [("compression", Force::Compression), ("flexure", Force::Flexure), ("shear", Force::Shear)];

    pub fn unit(self) -> Unit {
        if self == Force::Flexure { KNM } else { KN }
    }
}

impl Basis {
    pub const NAMES: [(&str, Basis); 3] = [("ydkt", Basis::Ydkt), ("gkt", Basis::Gkt), ("nominal", Basis::Nominal)];
}

/// What a strength depends on.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Variable {
    X,
    Y,
    Twist,
    Unbraced,
    /// A length with no more said.
    Any,
    Cb,
    /// KyLy as a share of KxLx.
    Fraction,
}

/// Lengths are in mm, and zero is continuous bracing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Case {
    pub force: Force,
    pub x: f64,
    pub y: f64,
    pub twist: f64,
    pub unbraced: f64,
    pub cb: f64,
}

pub struct Strengths<'a> {
    pub column: &'a Column,
    pub force: Force,
    /// `None` if nothing says.
    pub basis: Option<Basis>,
    /// To N and mm.
    pub scale: f64,
    stated: Vec<(Variable, f64)>,
}

pub struct Found<'a> {
    pub strengths: Vec<Strengths<'a>>,
    /// Columns of lengths, each with the size of its unit.
    variables: Vec<(Variable, &'a Column, f64)>,
}

impl Found<'_> {
    pub fn taken(&self) -> Vec<usize> {
        self.strengths
            .iter()
            .map(|it| it.column.at)
            .chain(self.variables.iter().map(|(_, column, _)| column.at))
            .collect()
    }

    /// `None`, with a warning, if a length of the row cannot be read.
    pub fn case(&self, table: &Audited, row: &Row, strengths: &Strengths) -> Option<Case> {
        let mut values = strengths.stated.clone();
        for (variable, column, scale) in &self.variables {
            match table.block.marks.read(row.cell(column.at)) {
                Ok(Some(printed)) if (0.0..1e6).contains(&(printed.value * scale)) => {
                    let is_thousands =
                        printed.is_open && *scale == 1.0 && *variable != Variable::Cb && printed.value < 50.0;
                    values.push((*variable, printed.value * if is_thousands { 1e3 } else { *scale }));
                }
                Ok(None) if matches!(variable, Variable::Twist | Variable::Cb) => {}
                _ => {
                    let place = table.block.grid.place_of(row, column.at);
                    table
                        .log
                        .warn(place.fault(format!("`{}` is not a length, so the row is not compared", column.heading)));
                    return None;
                }
            }
        }
        let get = |wanted: Variable| values.iter().find(|(variable, _)| *variable == wanted).map(|(_, value)| *value);
        let any = get(Variable::Any);
        let x = get(Variable::X).or(any).or(get(Variable::Y)).unwrap_or(0.0);
        let y = get(Variable::Y).or(get(Variable::Fraction).map(|share| share * x)).or(any).unwrap_or(x);
        let (twist, unbraced) = (get(Variable::Twist).unwrap_or(y), get(Variable::Unbraced).or(any).unwrap_or(0.0));
        let braced = Case { force: strengths.force, x: 0.0, y: 0.0, twist: 0.0, unbraced: 0.0, cb: 1.0 };
        Some(match strengths.force {
            Force::Compression => Case { x, y, twist, ..braced },
            Force::Flexure => Case { unbraced, cb: get(Variable::Cb).filter(|cb| *cb > 0.0).unwrap_or(1.0), ..braced },
            Force::Shear => braced,
        })
    }
}

fn squeezed(text: &str) -> String {
    fold(text).chars().filter(|letter| !letter.is_whitespace() && !"_,·*×".contains(*letter)).collect()
}

fn variable(label: &str) -> Option<Variable> {
    Some(match squeezed(label).as_str() {
        "kxlx" | "lcx" | "lx" => Variable::X,
        "kyly" | "lcy" | "ly" | "kyly=ktlt" | "lcy=lcz" => Variable::Y,
        "ktlt" | "kzlz" | "lcz" => Variable::Twist,
        "lb" | "unbracedlength" => Variable::Unbraced,
        "l" | "kl" | "lc" | "length" | "effectivelength" | "boy" | "uzunluk" | "burkulmaboyu" => Variable::Any,
        "cb" => Variable::Cb,
        _ => return None,
    })
}

/// A bare number is in metres if it is too small for millimetres.
fn length(text: &str, scale: Option<f64>) -> Option<f64> {
    let bare = quantity::number(text).map(|number| number * scale.unwrap_or(if number < 50.0 { 1e3 } else { 1.0 }));
    bare.or_else(|| quantity::parse(text, MM).ok()).filter(|length| (0.0..1e6).contains(length))
}

/// `Lb = 2 m`, `2000` under `KL (mm)`, or `KxLx/4`.
fn statements(texts: &[String]) -> Vec<(Variable, f64)> {
    let (mut found, mut over) = (Vec::new(), (Variable::Any, None));
    for part in
        texts.iter().flat_map(|text| text.split(['·', ':', ';', '\n'])).flat_map(|text| text.split(", ")).map(str::trim)
    {
        let parts = heading::parts(part);
        let share = squeezed(part).replace("lcx", "kxlx");
        if let Some((name, value)) = part.rsplit_once('=') {
            let name = variable(name).or_else(|| variable(name.split_whitespace().last()?));
            // A title may go on, as in `KxLx = 3 m (continued)`.
            let value = value.split(" (").next().unwrap_or(value).trim().trim_end_matches(')');
            found.extend(name.and_then(|name| {
                Some((name, if name == Variable::Cb { quantity::number(value)? } else { length(value, None)? }))
            }));
        } else if let Some(length) = length(part, over.1) {
            found.push((over.0, length));
        } else if let Some(parts) = share.strip_prefix("kxlx/").and_then(quantity::number).filter(|parts| *parts >= 1.0)
        {
            found.push((Variable::Fraction, 1.0 / parts));
        } else if let Some(times) =
            part.split_whitespace().next().and_then(quantity::number).filter(|_| share.ends_with("kxlx"))
        {
            found.push((Variable::Fraction, times.abs()));
        } else if let Some(name) = variable(&parts.label) {
            over = (name, parts.measure.filter(|(unit, _)| *unit == MM).map(|(_, size)| size));
        }
    }
    found
}

/// `φPn`, `Mn/Ω`, `Vn`, `Pd`, `Mx`.
fn symbol(label: &str) -> Option<(Force, Option<Basis>)> {
    let label = squeezed(label);
    let factored = ["phi", "φ", "ϕ", "ø"].iter().find_map(|phi| label.strip_prefix(phi));
    let rest = factored.map_or(label.as_str(), |rest| {
        rest.strip_prefix(['c', 'b']).or(rest.strip_prefix("vv").map(|_| &rest[1..])).unwrap_or(rest)
    });
    let (rest, divided) =
        rest.split_once('/').map_or((rest, false), |(rest, by)| (rest, by.starts_with('ω') || by.starts_with("omega")));
    let (force, axis) = match rest.chars().next()? {
        'p' => (Force::Compression, ""),
        'm' => (Force::Flexure, "x"),
        'v' => (Force::Shear, "y"),
        _ => return None,
    };
    let basis = match &rest[1..].replacen(axis, "", 1)[..] {
        "n" | "" if factored.is_some() => Some(Basis::Ydkt),
        "n" if divided => Some(Basis::Gkt),
        "n" => Some(Basis::Nominal),
        "d" => Some(Basis::Ydkt),
        "a" | "g" => Some(Basis::Gkt),
        "" if rest.len() > 1 => None,
        _ => return None,
    };
    Some((force, basis))
}

fn words(texts: &[String]) -> Vec<String> {
    texts
        .iter()
        .flat_map(|text| fold(text).split(|c: char| !c.is_alphabetic()).map(str::to_owned).collect::<Vec<_>>())
        .collect()
}

/// Words that mark a table of something else than a plain member's strength, as [`fold`] spells them.
const OTHER_SUBJECTS: &str = "punched delikli crippling burusma burusmasi ezilme ezilmesi standards standartlar concentrated tekil \
                              wind ruzgar pallet raf leg koldan uniform yayili deflection sehim figure sekil charts bolt bolts bulon bulonlar weld welds kaynak kaynaklar";

/// Headings that mark such a table.
const OTHER_COLUMNS: [&str; 5] = ["Tn", "system", "compressed", "pressure", "wind"];

fn is_other_axis(force: Force, words: &[String]) -> bool {
    let others: &[&str] = match force {
        Force::Flexure => &["y", "w", "my", "top", "bottom", "ust", "alt"],
        Force::Shear => &["x"],
        Force::Compression => &[],
    };
    words.iter().any(|word| others.contains(&word.as_str()))
}

fn names_another_subject(words: &[String]) -> bool {
    words.iter().any(|word| OTHER_SUBJECTS.split(' ').any(|other| other == word))
}

/// `Some(None)` for a strength that is not compared, such as that of a punched section or about y.
fn force_in(words: &[String]) -> Option<Option<Force>> {
    let has = |known: &[&str]| words.iter().any(|word| known.contains(&word.as_str()));
    let found = [
        (has(&["compression", "compressive", "basinc"]), Force::Compression),
        (has(&["flexure", "flexural", "bending", "egilme", "moment"]), Force::Flexure),
        (has(&["shear", "kesme"]), Force::Shear),
    ];
    let force = found.into_iter().find(|(is_named, _)| *is_named).map(|(_, force)| force);
    let is_other =
        force.map_or(has(&["tension", "cekme", "torsion", "burulma", "tn"]), |force| is_other_axis(force, words));
    let is_excluded =
        names_another_subject(words) || (has(&["effective", "etkin"]) && !has(&["length", "boy", "boyu"]));
    if is_other || is_excluded { Some(None) } else { force.map(Some) }
}

/// A column whose title names only the x axis is braced about y.
fn braced_by(title: &[String]) -> Option<(Variable, f64)> {
    let is_axis = |pair: &&[String]| ["axis", "ekseni", "ekseninde"].contains(&pair[1].as_str());
    force_in(title).filter(|force| *force == Some(Force::Compression))?;
    match title.windows(2).filter(is_axis).map(|pair| pair[0].as_str()).collect::<Vec<_>>()[..] {
        ["x"] if !title.iter().any(|word| word == "y") => Some((Variable::Y, 0.0)),
        _ => None,
    }
}

/// Whether the table says that its properties are not those of the gross section.
pub fn is_of_reduced_sections(table: &Audited) -> bool {
    let named: Vec<String> = table.block.titles.iter().take(1).chain(&table.block.grid.sheet).cloned().collect();
    let has = |known: &[&str]| words(&named).iter().any(|word| known.contains(&word.as_str()));
    has(&["effective", "etkin", "net"]) && !has(&["gross", "brut", "length", "boy", "boyu"])
}

fn basis_in(words: &[String]) -> Option<Basis> {
    let has = |known: [&str; 2]| words.iter().any(|word| known.contains(&word.as_str()));
    match (has(["ydkt", "lrfd"]), has(["gkt", "asd"])) {
        (true, false) => Some(Basis::Ydkt),
        (false, true) => Some(Basis::Gkt),
        _ => None,
    }
}

pub fn find<'a>(table: &Audited<'a>, request: &Request) -> Found<'a> {
    let block = table.block;
    let numbers = |column: &Column| {
        let cells = table.entries.iter().filter_map(|entry| block.marks.read(entry.row.cell(column.at)).ok()?);
        cells.map(|printed| printed.value).collect::<Vec<f64>>()
    };
    let free: Vec<&Column> =
        block.columns.iter().filter(|it| it.meaning.is_none() && !numbers(it).is_empty()).collect();
    let is_length = |column: &&'a Column| {
        let name = variable(&column.heading).filter(|_| column.measure.is_none_or(|(unit, _)| unit == MM))?;
        let is_metres = name != Variable::Cb && numbers(column).iter().all(|length| *length < 50.0);
        Some((name, *column, column.scale().unwrap_or(if is_metres { 1e3 } else { 1.0 })))
    };
    let variables: Vec<(Variable, &Column, f64)> = free.iter().filter_map(is_length).collect();

    let title = &block.titles[..block.titles.len().min(1)];
    let named = [block.grid.sheet.clone().unwrap_or(request.stem.to_owned())];
    let symbol_in = |texts: &[String]| {
        texts.iter().rev().flat_map(|text| text.split([':', ',', '·'])).find_map(|it| symbol(&heading::parts(it).label))
    };
    let beside = block.columns.iter().find_map(|column| symbol(&column.heading)).map(|(force, _)| force);
    let is_bearing = block.columns.iter().any(|column| column.heading == "N");
    let is_of_loads = title.iter().any(|title| fold(title).contains("kn/m"));
    let has_other = is_of_loads
        || [title, &named].iter().any(|texts| names_another_subject(&words(texts)))
        || block.columns.iter().any(|column| OTHER_COLUMNS.iter().any(|other| column.heading.starts_with(other)));
    let strengths_of = |column: &&'a Column| {
        let (own, own_words) = (symbol_in(&column.labels), words(&column.labels));
        let across = statements(&column.labels);
        let is_strength =
            own.is_some() || basis_in(&own_words).is_some() || across.iter().any(|(name, _)| *name != Variable::Cb);
        let measure = column.measure.filter(|(unit, _)| *unit != MM || across.is_empty());
        if !is_strength || is_bearing || has_other || measure.is_some_and(|(unit, _)| unit != KN && unit != KNM) {
            return None;
        }
        let stated: Vec<(Variable, f64)> = across
            .into_iter()
            .chain(statements(title).into_iter().filter(|(name, _)| *name != Variable::Fraction))
            .chain(braced_by(&words(title)))
            .collect();
        let in_words = [&own_words, &words(title), &words(&named)].map(|words| force_in(words));
        if in_words[0] == Some(None) || (in_words[0].is_none() && in_words[1..].contains(&Some(None))) {
            return None;
        }
        let titled_unit = block
            .titles
            .iter()
            .chain(&column.labels)
            .find_map(|text| heading::parts(text).measure.filter(|(unit, _)| *unit == KN || *unit == KNM));
        let measure = measure.or(titled_unit);
        let has = |wanted: Variable| {
            stated
                .iter()
                .map(|(name, _)| name)
                .chain(variables.iter().map(|(name, ..)| name))
                .any(|name| *name == wanted)
        };
        let force = (own.map(|(force, _)| force).or(request.force))
            .or(in_words.into_iter().flatten().flatten().next())
            .or(beside.or(symbol_in(title).map(|(force, _)| force)))
            .or((has(Variable::Unbraced) || measure.is_some_and(|(unit, _)| unit == KNM)).then_some(Force::Flexure))
            .or((has(Variable::X) || has(Variable::Y) || (has(Variable::Any) && measure.is_some()))
                .then_some(Force::Compression));
        let Some(force) = force else {
            let fault = block.grid.place().fault(format!("nothing says which strength `{}` is", column.heading));
            let fault = fault.hint("give --action compression, flexure or shear");
            if request.is_book {
                table.log.warn(fault)
            } else {
                table.log.error(fault)
            }
            return None;
        };
        if is_other_axis(force, &own_words) {
            return None;
        }
        let basis = (basis_in(&own_words).or(own.and_then(|(_, basis)| basis)).or(request.basis))
            .or(basis_in(&words(title)).or(symbol_in(title).and_then(|(_, basis)| basis)));
        let scale =
            measure.map_or(Some(force.unit().inner(1.0)), |(unit, size)| (unit == force.unit()).then_some(size))?;
        Some(Strengths { column, force, basis, scale: scale * column.factor, stated })
    };
    let is_variable = |column: &&&Column| variables.iter().any(|(_, own, _)| own.at == column.at);
    let strengths: Vec<Strengths> =
        free.iter().filter(|column| !is_variable(column)).filter_map(strengths_of).collect();
    Found { strengths, variables }
}
