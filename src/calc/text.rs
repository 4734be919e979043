//! Text that is put into a language only when it is published.

use std::sync::Arc;

use super::number::{FIGURES, Numeral};
use super::symbol;
use super::unit::{self, Unit};
use crate::words::{Lang, Word};

#[derive(Clone, Debug, PartialEq)]
pub enum Text {
    Word(&'static Word),
    Filled(&'static Word, Arc<[Text]>),
    /// The same in every language, and never read as markup: a user's name for something, or a clause number.
    Verbatim(Arc<str>),
    Symbol(Arc<str>),
    /// An inner value, shown in a unit.
    Amount(f64, Unit),
    Numeral(Numeral),
    Joined(&'static str, Arc<[Text]>),
}

/// A piece of text in one language.
#[derive(Clone, Debug, PartialEq)]
pub enum Span {
    Plain(String),
    Symbol(String),
}

impl From<&'static Word> for Text {
    fn from(word: &'static Word) -> Self {
        Text::Word(word)
    }
}

impl From<&str> for Text {
    fn from(text: &str) -> Self {
        Text::Verbatim(text.into())
    }
}

impl Default for Text {
    fn default() -> Self {
        "".into()
    }
}

impl Text {
    pub fn fill(word: &'static Word, arguments: impl IntoIterator<Item = Text>) -> Text {
        Text::Filled(word, arguments.into_iter().collect())
    }

    pub fn join(separator: &'static str, parts: impl IntoIterator<Item = Text>) -> Text {
        Text::Joined(separator, parts.into_iter().collect())
    }

    pub fn symbol(symbol: &str) -> Text {
        Text::Symbol(symbol.into())
    }

    pub fn number(value: f64) -> Text {
        Text::Amount(value, unit::NONE)
    }

    pub fn fixed(value: f64, decimals: usize) -> Text {
        Text::Numeral(Numeral::literal(value, decimals))
    }

    /// `F_y = 235 MPa`.
    pub fn stated(symbol: &str, value: f64, unit: Unit) -> Text {
        Text::equation(symbol, Text::Amount(value, unit))
    }

    pub fn equation(symbol: &str, value: Text) -> Text {
        Text::join("\u{a0}=\u{a0}", [Text::symbol(symbol), value])
    }

    pub fn spans(&self, lang: Lang) -> Vec<Span> {
        let mut spans = Vec::new();
        self.write(lang, &mut spans);
        spans
    }

    /// Without typography, for spreadsheets, JSON and the terminal.
    pub fn plain(&self, lang: Lang) -> String {
        let flat = |span: Span| match span {
            Span::Plain(text) => text.replace(['\u{a0}', '\u{202f}'], " "),
            Span::Symbol(symbol) => symbol::flat(&symbol),
        };
        self.spans(lang).into_iter().map(flat).collect()
    }

    fn write(&self, lang: Lang, spans: &mut Vec<Span>) {
        match self {
            Text::Word(word) => write_word(word.text(lang), &[], lang, spans),
            Text::Filled(word, arguments) => write_word(word.text(lang), arguments, lang, spans),
            Text::Verbatim(text) => write_plain(text, spans),
            Text::Symbol(symbol) => spans.push(Span::Symbol(symbol.to_string())),
            Text::Numeral(numeral) => write_plain(&numeral.text(lang), spans),
            Text::Amount(value, unit) => {
                let gap = if unit.label.is_empty() || *unit == unit::DEG { "" } else { "\u{a0}" };
                let number = Numeral::new(unit.shown(*value), FIGURES).text(lang);
                write_plain(&format!("{number}{gap}{}", unit.label), spans);
            }
            Text::Joined(separator, parts) => {
                for (at, part) in parts.iter().enumerate() {
                    write_plain(if at == 0 { "" } else { separator }, spans);
                    part.write(lang, spans);
                }
            }
        }
    }
}

fn write_word(pattern: &str, arguments: &[Text], lang: Lang, spans: &mut Vec<Span>) {
    for (at, piece) in pattern.split('$').enumerate() {
        if at % 2 == 1 {
            spans.push(Span::Symbol(piece.to_owned()));
            continue;
        }
        for (at, part) in piece.split(['{', '}']).enumerate() {
            match part.parse().ok().filter(|_| at % 2 == 1).and_then(|index: usize| arguments.get(index)) {
                Some(argument) => argument.write(lang, spans),
                None => write_plain(part, spans),
            }
        }
    }
}

fn write_plain(text: &str, spans: &mut Vec<Span>) {
    match spans.last_mut() {
        _ if text.is_empty() => {}
        Some(Span::Plain(last)) => last.push_str(text),
        _ => spans.push(Span::Plain(text.to_owned())),
    }
}
