//! Chapter 13: connections. Each limit state has its own factors, so the least available strength governs.

pub mod base_plate;
pub mod bolt_layout;
pub mod bolt_tables;
pub mod bolts;
pub mod concentrated;
pub mod elastic;
pub mod plates;
pub mod welds;

use crate::calc::prelude::*;
use crate::calc::symbol::tagged;

pub const YIELD: Factors = Factors { phi: 0.90, omega: 1.67 };
pub const FRACTURE: Factors = Factors { phi: 0.75, omega: 2.00 };
pub const PLASTIC: Factors = Factors { phi: 1.00, omega: 1.50 };
pub const CRUSHING: Factors = Factors { phi: 0.65, omega: 2.31 };

pub const fn force(key: &'static str, name: &'static Word) -> Action {
    Action { key, name, letter: "R", axis: "", factor_tag: "", unit: unit::KN }
}

pub const PULL: Action = force("tension", w::JOINT_TENSION);
pub const PUSH: Action = force("compression", w::JOINT_COMPRESSION);
pub const SHEAR: Action = force("shear", w::SHEAR);

pub fn millimetres(value: f64) -> Expr {
    amount(value, &unit::MM)
}

/// A limit state, its factors, and the subscript of its strengths.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mode {
    pub tag: &'static str,
    pub state: LimitState,
    pub factors: Factors,
}

impl Mode {
    pub const fn new(tag: &'static str, key: &'static str, name: &'static Word, factors: Factors) -> Mode {
        Mode { tag, state: LimitState { key, name, mark: w::MARK_RUPTURE }, factors }
    }

    pub const fn marked(self, mark: &'static Word) -> Mode {
        Mode { state: LimitState { mark, ..self.state }, ..self }
    }

    pub fn nominal(self, action: Action) -> Def {
        Def::new(tagged(&action.nominal().symbol, self.tag), action.unit, self.state.name)
    }

    pub fn strength(self, sheet: &mut Sheet, action: Action, nominal: impl Into<Expr>, at: Reference) -> Strength {
        let nominal = sheet.step(self.nominal(action), nominal, at);
        self.factored(sheet, action, nominal)
    }

    pub fn factored(self, sheet: &mut Sheet, action: Action, nominal: Var) -> Strength {
        let available = sheet.both(|sheet, method| self.available(sheet, action, nominal, method));
        Strength { action, nominal, available, governing: self.state }
    }

    /// φRn or Rn/Ω, for a nominal strength that may belong to one method.
    pub fn available(self, sheet: &mut Sheet, action: Action, nominal: Var, method: Method) -> Var {
        let at = sheet.quantity(nominal).reference;
        let factor = sheet.factor(Action { factor_tag: self.tag, ..action }, self.factors, method, at);
        let usable = method.pick(factor * nominal, nominal / factor);
        sheet.tagged(self.tag, |sheet| sheet.step(action.available(method), usable, at))
    }
}

/// Reports the least of `candidates`, which must not be empty.
pub fn weakest(sheet: &mut Sheet, action: Action, candidates: &[Strength]) -> Result<Strength, NotCovered> {
    if let [only] = candidates {
        return sheet.report(Strength { action, ..*only });
    }
    sheet.subheading(w::AVAILABLE_STRENGTH);
    let found = sheet.both(|sheet, method| {
        let each: Vec<_> = candidates.iter().map(|found| (found.available[method], found.governing)).collect();
        sheet.governing(action.available(method), &each, Reference::MECHANICS).0
    });
    let governs = candidates.iter().find(|own| own.available.ydkt.at_most(found.ydkt).holds());
    sheet.report(Strength { action, available: found, ..*governs.unwrap_or(&candidates[0]) })
}

/// A plate, or the wall or flange of a member, that takes part in a joint.
#[derive(Clone, Copy, Debug)]
pub struct Part {
    pub t: Var,
    pub fy: Var,
    pub fu: Var,
}

/// A value of one of the code's tables, unless the user has given another.
pub fn tabulated(sheet: &mut Sheet, def: Def, given: Option<f64>, value: Expr, at: Reference) -> Var {
    match given {
        Some(given) => sheet.input(def, given),
        None => sheet.step(def, value, at),
    }
}

/// Tells the reader of a table value that the application guide does not show.
pub fn note_unconfirmed(sheet: &mut Sheet, is_used: bool, table: Reference) {
    if is_used {
        sheet.assume(Text::fill(w::JOINT_UNCONFIRMED, [table.in_full()]));
    }
}
