//! Where a formula comes from.

use super::text::Text;
use crate::words::{Word, w};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reference {
    /// The standard, as it is cited.
    pub code: &'static str,
    form: Option<&'static Word>,
    pub number: &'static str,
}

impl Reference {
    /// Geometry and statics, which need no standard.
    pub const MECHANICS: Reference = Reference::clause("", "");

    pub const fn clause(code: &'static str, number: &'static str) -> Self {
        Reference { code, form: None, number }
    }

    pub const fn equation(code: &'static str, number: &'static str) -> Self {
        Reference { code, form: Some(w::CITE_EQUATION), number }
    }

    pub const fn table(code: &'static str, number: &'static str) -> Self {
        Reference { code, form: Some(w::CITE_TABLE), number }
    }

    pub const fn chapter(code: &'static str, number: &'static str) -> Self {
        Reference { code, form: Some(w::CITE_CHAPTER), number }
    }

    pub const fn appendix(code: &'static str, number: &'static str) -> Self {
        Reference { code, form: Some(w::CITE_APPENDIX), number }
    }

    /// The clause, equation or table with this `number`, without its standard.
    pub fn numbered(self, number: &str) -> Text {
        self.form.map_or(number.into(), |form| Text::fill(form, [number.into()]))
    }

    /// The citation on a page whose footer already names the standard `implied`.
    pub fn under(self, implied: &str) -> Text {
        let place = self.numbered(self.number);
        if self.code.is_empty() || implied.starts_with(self.code) {
            place
        } else {
            Text::join(" ", [self.code.into(), place])
        }
    }

    pub fn in_full(self) -> Text {
        self.under("")
    }
}
