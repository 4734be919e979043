//! Çelik Yapıların Tasarım, Hesap ve Yapım Esaslarına Dair Yönetmelik.

pub mod combinations;

use crate::calc::Reference;

pub const CODE: &str = "ÇYTHYE";

const fn clause(number: &'static str) -> Reference {
    Reference::clause(CODE, number)
}

pub const fn eq(number: &'static str) -> Reference {
    Reference::equation(CODE, number)
}
