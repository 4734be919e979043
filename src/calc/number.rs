//! Rounding for display. Nothing else in the program rounds.

use super::unit::times_ten_to;
use crate::words::Lang;

/// Significant figures of a sheet's line, unless the line needs more.
pub const FIGURES: usize = 4;

/// A value that is exact in this many figures is printed whole, as an input of 1234.5 mm is.
const EXACT_FIGURES: usize = 6;

/// A number as printed: digits with a decimal point, times a power of ten.
#[derive(Clone, Debug, PartialEq)]
pub struct Numeral {
    pub negative: bool,
    pub digits: String,
    pub power: i32,
}

impl Numeral {
    /// At least `figures` significant figures, with a power of ten for millions and above and below a ten-thousandth.
    pub fn new(value: f64, figures: usize) -> Self {
        let is_exact = |figures: usize| (rounded(value, figures) - value).abs() <= 1e-12 * value.abs();
        let figures = (1..=EXACT_FIGURES.max(figures)).find(|&few| is_exact(few)).unwrap_or(figures);
        let magnitude = magnitude(rounded(value, figures));
        let power = if (-4..6).contains(&magnitude) { 0 } else { magnitude.div_euclid(3) * 3 };
        let decimals = (figures as i32 - 1 - (magnitude - power)).max(0) as usize;
        Numeral { power, ..Numeral::with_decimals(times_ten_to(value, -power), decimals) }
    }

    /// Exactly `figures` significant figures and no power of ten, for a table.
    pub fn significant(value: f64, figures: usize) -> Self {
        let value = rounded(value, figures);
        Numeral::with_decimals(value, if value == 0.0 { 0 } else { decimals_for(value, figures) })
    }

    pub fn with_decimals(value: f64, decimals: usize) -> Self {
        let digits = format!("{:.decimals$}", value.abs());
        Numeral { negative: value < 0.0 && digits.contains(|digit| !matches!(digit, '0' | '.')), digits, power: 0 }
    }

    /// A coefficient of a formula, in full and with at least `decimals` places.
    pub fn literal(value: f64, decimals: usize) -> Self {
        let needed = (0..12).find(|&places| Numeral::with_decimals(value, places).is(value)).unwrap_or(12);
        Numeral::with_decimals(value, needed.max(decimals))
    }

    fn is(&self, value: f64) -> bool {
        (self.value() - value).abs() <= 1e-12 * value.abs()
    }

    /// What a reader would key in.
    pub fn value(&self) -> f64 {
        let size = times_ten_to(self.digits.parse().unwrap_or(f64::NAN), self.power);
        if self.negative { -size } else { size }
    }

    pub fn text(&self, lang: Lang) -> String {
        let sign = if self.negative { "−" } else { "" };
        let power = if self.power == 0 { String::new() } else { format!("·10{}", superscript(self.power)) };
        format!("{sign}{}{power}", localized(&self.digits, lang))
    }
}

/// Digits with the language's decimal mark, and a narrow space between the thousands from five digits up.
pub fn localized(digits: &str, lang: Lang) -> String {
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let mut text = String::new();
    for (at, digit) in whole.chars().enumerate() {
        if whole.len() > 4 && at > 0 && (whole.len() - at) % 3 == 0 {
            text.push('\u{202f}');
        }
        text.push(digit);
    }
    if !fraction.is_empty() {
        text.push(lang.decimal_mark());
        text += fraction;
    }
    text
}

/// The decimal places that show `figures` significant figures of `value`.
pub fn decimals_for(value: f64, figures: usize) -> usize {
    (figures as i32 - 1 - magnitude(rounded(value, figures))).max(0) as usize
}

fn rounded(value: f64, figures: usize) -> f64 {
    format!("{value:.*e}", figures.saturating_sub(1)).parse().unwrap_or(value)
}

fn magnitude(value: f64) -> i32 {
    format!("{value:e}").split_once('e').and_then(|(_, exponent)| exponent.parse().ok()).unwrap_or(0)
}

fn superscript(power: i32) -> String {
    const DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    power.to_string().chars().map(|digit| digit.to_digit(10).map_or('⁻', |digit| DIGITS[digit as usize])).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sheets_keep_four_figures_however_small_or_large() {
        for (value, text) in [
            (0.001_250_371, "0,001250"),
            (523.68, "523,68"),
            (523.684_21, "523,7"),
            (300.0, "300"),
            (0.0, "0"),
            (-0.5, "−0,5"),
            (174_428.512, "174\u{202f}429"),
            (47.071_234e9, "47,07·10⁹"),
            (999_999.96, "1,000·10⁶"),
            (1.234_567_8e-7, "123,5·10⁻⁹"),
        ] {
            assert_eq!(Numeral::new(value, FIGURES).text(Lang::Tr), text);
        }
    }

    #[test]
    fn tables_keep_exactly_three_figures() {
        for (value, text) in [(87.0, "87.0"), (5.118, "5.12"), (1234.0, "1230"), (99.96, "100"), (0.04567, "0.0457")] {
            assert_eq!(Numeral::significant(value, 3).text(Lang::En), text);
        }
    }
}
