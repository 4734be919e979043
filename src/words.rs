//! The two languages, and their words, which the build script reads from `words/`.

/// The language of what is published.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Lang {
    /// Turkish, with a decimal comma.
    #[default]
    Tr,
    /// English, with a decimal point.
    En,
}

impl Lang {
    pub(crate) const CODES: [(&'static str, Lang); 2] = [("tr", Lang::Tr), ("en", Lang::En)];

    pub(crate) fn code(self) -> &'static str {
        match self {
            Lang::Tr => "tr",
            Lang::En => "en",
        }
    }

    pub(crate) fn decimal_mark(self) -> char {
        match self {
            Lang::Tr => ',',
            Lang::En => '.',
        }
    }

    /// Capitals. Turkish keeps the dot of an i.
    pub(crate) fn upper(self, text: &str) -> String {
        match self {
            Lang::Tr => text.replace('i', "İ").to_uppercase(),
            Lang::En => text.to_uppercase(),
        }
    }
}

/// A phrase in both languages. `$F_y$` marks a symbol and `{0}` a place for an argument.
#[derive(Debug, PartialEq)]
pub struct Word {
    pub key: &'static str,
    tr: &'static str,
    en: &'static str,
}

impl Word {
    pub fn text(&self, lang: Lang) -> &'static str {
        match lang {
            Lang::Tr => self.tr,
            Lang::En => self.en,
        }
    }
}

/// One constant for each word.
pub mod w {
    use super::Word;
    include!(concat!(env!("OUT_DIR"), "/words.rs"));
}

/// Folds a word for comparison, so that `İPE`, `ipe` and `IPE` agree, as do `Başlık` and `baslik`.
pub fn fold(text: &str) -> String {
    let plain = |letter: char| match letter {
        'ı' => 'i',
        'ş' => 's',
        'ğ' => 'g',
        'ü' => 'u',
        'ö' => 'o',
        'ç' => 'c',
        other => other,
    };
    let is_accent = |letter: &char| ('\u{300}'..='\u{36f}').contains(letter);
    text.trim().to_lowercase().chars().filter(|letter| !is_accent(letter)).map(plain).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn turkish_capitals_keep_their_dots() {
        assert_eq!(Lang::Tr.upper("profil kesit özellikleri, ılık aşık"), "PROFİL KESİT ÖZELLİKLERİ, ILIK AŞIK");
        assert_eq!(Lang::En.upper("purlin"), "PURLIN");
    }

    #[test]
    fn folding_joins_all_four_kinds_of_i() {
        for text in ["ipe 300", "İPE 300", "IPE 300", "ıpe 300"] {
            assert_eq!(fold(text), "ipe 300");
        }
    }
}
