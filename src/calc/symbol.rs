//! Symbols, written `F_cre`, `λ_c`, `K_x L_x` or `Σ l y^2`: atoms apart by spaces, each `base_sub^sup`.

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Atom<'a> {
    pub base: &'a str,
    pub sub: &'a str,
    pub sup: &'a str,
}

pub fn atoms(symbol: &str) -> impl Iterator<Item = Atom<'_>> {
    symbol.split(' ').filter(|atom| !atom.is_empty()).map(|atom| {
        let (rest, sup) = atom.split_once('^').unwrap_or((atom, ""));
        let (base, sub) = rest.split_once('_').unwrap_or((rest, ""));
        Atom { base, sub, sup }
    })
}

/// Whether the symbol reads as a product, and so needs brackets under a power.
pub fn is_compound(symbol: &str) -> bool {
    symbol.contains([' ', '^'])
}

/// Adds to the subscript: `λ` becomes `λ_w`, and `F_crl` becomes `F_crl,w`.
pub fn tagged(symbol: &str, tag: &str) -> String {
    let (rest, sup) = symbol.rsplit_once('^').filter(|(_, sup)| !sup.contains(' ')).unwrap_or((symbol, ""));
    let joint = if rest.rsplit(' ').next().is_some_and(|last| last.contains('_')) { ',' } else { '_' };
    format!("{rest}{joint}{tag}{}{sup}", if sup.is_empty() { "" } else { "^" })
}

/// On one line, as in a spreadsheet: `Fcre`, `λc`, `KxLx`.
pub fn flat(symbol: &str) -> String {
    let mut text = String::new();
    for Atom { base, sub, sup } in atoms(symbol) {
        if matches!(base, "=" | "≤" | "≥" | "<" | ">" | "+" | "−") {
            text += &format!(" {base} ");
            continue;
        }
        text += base;
        text += sub;
        text += match sup {
            "2" => "²",
            "3" => "³",
            other => other,
        };
    }
    text.trim().to_owned()
}

/// An identifier in ASCII, for JSON: `Fcre`, `lambda_c`, `KxLx`.
pub fn identifier(symbol: &str) -> String {
    let mut name = String::new();
    for letter in symbol.chars().filter(|letter| !matches!(letter, '_' | '^' | ' ')) {
        match spelled(letter) {
            Some(word) if name.is_empty() || name.ends_with('_') => name += &format!("{word}_"),
            Some(word) => name += &format!("_{word}_"),
            None if letter.is_ascii_alphanumeric() => name.push(letter),
            None if name.ends_with('_') => {}
            None => name.push('_'),
        }
    }
    name.trim_end_matches('_').to_owned()
}

fn spelled(letter: char) -> Option<&'static str> {
    const NAMES: &[(char, &str)] = &[
        ('+', "pos"),
        ('−', "neg"),
        ('α', "alpha"),
        ('β', "beta"),
        ('γ', "gamma"),
        ('δ', "delta"),
        ('Δ', "Delta"),
        ('ε', "epsilon"),
        ('η', "eta"),
        ('θ', "theta"),
        ('κ', "kappa"),
        ('λ', "lambda"),
        ('μ', "mu"),
        ('ν', "nu"),
        ('ξ', "xi"),
        ('ρ', "rho"),
        ('σ', "sigma"),
        ('Σ', "sum"),
        ('τ', "tau"),
        ('φ', "phi"),
        ('ψ', "psi"),
        ('ω', "omega"),
        ('Ω', "Omega"),
        ('′', "prime"),
        ('\u{303}', "tilde"),
        ('\u{304}', "bar"),
    ];
    NAMES.iter().find(|(known, _)| *known == letter).map(|(_, name)| *name)
}
