//! Text as Typst expressions. Words and users' text go only into string literals.

use crate::calc::symbol::{self, Atom};
use crate::calc::{Span, Text};
use crate::words::Lang;

pub fn string(text: &str) -> String {
    let mut literal = String::from('"');
    for letter in text.chars() {
        match letter {
            '"' | '\\' => literal.extend(['\\', letter]),
            _ if letter.is_control() => literal.push(' '),
            _ => literal.push(letter),
        }
    }
    literal + "\""
}

pub fn content(text: &Text, lang: Lang) -> String {
    match &text.spans(lang)[..] {
        [] => "\"\"".into(),
        [Span::Plain(text)] => string(text),
        spans => {
            let piece = |span: &Span| match span {
                Span::Plain(text) => format!("#{};", string(text)),
                Span::Symbol(text) => format!("${}$", symbol(text)),
            };
            format!("[{}]", spans.iter().map(piece).collect::<String>())
        }
    }
}

/// In math mode.
pub fn symbol(text: &str) -> String {
    symbol::atoms(text).map(atom).collect::<Vec<_>>().join(" ")
}

fn atom(Atom { base, sub, sup }: Atom) -> String {
    let primes = "'".repeat(base.matches('′').count());
    let letters: String = base.chars().filter(|letter| !matches!(letter, '′' | '\u{303}' | '\u{304}')).collect();
    let mut math = match letters.chars().collect::<Vec<_>>()[..] {
        ['φ'] => "ϕ".into(),
        [letter] if letter.is_alphanumeric() => letters,
        [sign] => format!("\\u{{{:x}}}", u32::from(sign)),
        _ => string(&letters),
    };
    for (mark, accent) in [('\u{303}', "tilde"), ('\u{304}', "macron")] {
        if base.contains(mark) {
            math = format!("{accent}({math})");
        }
    }
    math += &primes;
    for (sign, script) in [('_', sub), ('^', sup)].into_iter().filter(|(_, script)| !script.is_empty()) {
        math += &format!("{sign}({})", string(&script.replace('φ', "ϕ")));
    }
    math
}
