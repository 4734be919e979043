//! Users' names as the names of files and worksheets: legal on Windows, and never two alike.

use std::collections::HashSet;

use crate::words::fold;

#[derive(Default)]
pub struct Names {
    taken: HashSet<String>,
}

impl Names {
    /// Without an ending.
    pub fn file(&mut self, name: &str) -> String {
        const DEVICES: [&str; 6] = ["con", "prn", "aux", "nul", "conin$", "conout$"];
        let legal = replaced(name, "<>:\"/\\|?");
        let legal = legal.trim_matches([' ', '.']).trim_start_matches('~');
        let stem = fold(legal.split('.').next().unwrap_or_default());
        let is_port = stem.chars().count() == 4
            && (stem.starts_with("com") || stem.starts_with("lpt"))
            && stem.ends_with(char::is_numeric);
        let prefix = if DEVICES.contains(&stem.as_str()) || is_port { "_" } else { "" };
        self.unique(&format!("{prefix}{legal}"), 60)
    }

    pub fn worksheet(&mut self, name: &str) -> String {
        // Excel keeps this name for itself.
        self.taken.insert("history".into());
        self.unique(replaced(name, "[]:?/\\").trim_matches([' ', '\'']), 31)
    }

    /// At most `limit` UTF-16 units long, which is how both Windows and Excel count.
    fn unique(&mut self, name: &str, limit: usize) -> String {
        let candidate = |count: usize| {
            let suffix = if count == 1 { String::new() } else { format!(" ({count})") };
            let mut length = suffix.len();
            let fits = |letter: &char| {
                length += letter.len_utf16();
                length <= limit
            };
            let stem: String = name.chars().take_while(fits).collect();
            let stem = stem.trim_end_matches([' ', '.', '\'']);
            format!("{}{suffix}", if stem.is_empty() { "_" } else { stem })
        };
        let mut count = 1;
        while !self.taken.insert(fold(&candidate(count))) {
            count += 1;
        }
        candidate(count)
    }
}

fn replaced(name: &str, illegal: &str) -> String {
    let legal = |letter: char| match letter {
        '*' => 'x',
        _ if letter.is_whitespace() => ' ',
        _ if letter.is_control() || illegal.contains(letter) => '_',
        _ => letter,
    };
    name.chars().map(legal).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn file_names_are_legal_and_distinct() {
        let mut names = Names::default();
        let found = ["Z 300*88*26*4", "z 300x88x26x4", "Z 300/88", "../x", "..", "CON", "com1.a", "Aşık'lar"]
            .map(|name| names.file(name));
        assert_eq!(found, ["Z 300x88x26x4", "z 300x88x26x4 (2)", "Z 300_88", "_x", "_", "_CON", "_com1.a", "Aşık'lar"]);
    }

    #[test]
    fn long_worksheet_names_stay_apart() {
        let mut names = Names::default();
        let [first, second] = ["A", "B"].map(|end| names.worksheet(&format!("{} {end}", "kolon ".repeat(6))));
        assert_eq!(
            (first.as_str(), second.as_str()),
            ("kolon kolon kolon kolon kolon k", "kolon kolon kolon kolon kol (2)")
        );
        assert_eq!(names.worksheet("'History'"), "History (2)");
    }
}
