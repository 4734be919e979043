//! Headings, tables and charts are named as they are printed, in either language.

use super::refusal;
use crate::calc::Text;
use crate::input::fault::Fault;
use crate::words::{Lang, fold};

/// `Flexural buckling` and `flexural-buckling` are one key, and so are `Z 200×65×1,5` and `z 200x65x1.5`.
pub fn key(text: &str) -> String {
    let folded = fold(text).replace(['×', '*'], "x").replace('↓', " down").replace('↑', " up");
    let words = folded.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join("-")
}

pub fn keys(text: &Text) -> [String; 2] {
    [Lang::En, Lang::Tr].map(|lang| key(&text.plain(lang)))
}

/// The positions of the texts that read `name`; failing those, of the ones that begin with its words.
pub fn matching(name: &str, texts: &[&Text]) -> Vec<usize> {
    let (whole, known): (_, Vec<_>) = (key(name), texts.iter().map(|text| keys(text)).collect());
    let those = |fits: &dyn Fn(&String) -> bool| -> Vec<usize> {
        (0..known.len()).filter(|at| known[*at].iter().any(fits)).collect()
    };
    let start = format!("{whole}-");
    Some(those(&|own| *own == whole)).filter(|it| !it.is_empty()).unwrap_or_else(|| those(&|it| it.starts_with(&start)))
}

/// As [`matching`], but there must be one. `kind` and `owner` are for the message.
pub fn pick(name: &str, texts: &[&Text], kind: &str, owner: &str) -> Result<Vec<usize>, Fault> {
    let found = matching(name, texts);
    if !found.is_empty() {
        return Ok(found);
    }
    let fault = refusal(format!("there is no {kind} `{name}` in {owner}"));
    Err(if texts.is_empty() { fault } else { fault.hint(format!("it has: {}", listed(texts.iter().copied()))) })
}

/// Their English keys, each once.
pub fn listed<'a>(texts: impl Iterator<Item = &'a Text>) -> String {
    let mut known: Vec<String> = Vec::new();
    for [own, _] in texts.map(keys) {
        known.extend((!known.contains(&own)).then_some(own));
    }
    known.join(", ")
}
