//! Puts a joint's parts on the sheet, and compares its loads with its strengths.

use crate::calc::prelude::*;
use crate::check::demand::{Combined, Demands, Sense};
use crate::check::rolled::wall_rule;
use crate::codes::cythye::connections::Part;
use crate::codes::cythye::{E, eq};
use crate::codes::steel::THICKNESS_STEPS;
use crate::input::joints::parts::{Concrete, Metal, Piece, Plate};
use crate::input::loads::{AXIAL, Component};
use crate::section::rolled::Rolled;

pub type Outcome = Result<(), NotCovered>;

/// `Levha: kalınlık`; a check's only part needs no name.
pub fn of(owner: Option<&Text>, phrase: &'static Word) -> Text {
    Text::join(": ", owner.cloned().into_iter().chain([phrase.into()]))
}

pub fn tally(sheet: &mut Sheet, symbol: &'static str, phrase: &'static Word, count: usize) -> Var {
    sheet.step(ratio(symbol, phrase), count as f64, Reference::MECHANICS)
}

/// A coordinate that decides how the sheet is laid out, and so cannot be an input of the workbook.
pub fn constant(sheet: &mut Sheet, def: Def, value: f64) -> Var {
    sheet.unprinted(|sheet| sheet.step(def, amount(value, &unit::MM), Reference::MECHANICS))
}

pub fn yield_stress(sheet: &mut Sheet, owner: Option<&Text>, metal: Metal, thickness: Expr) -> Var {
    if metal.steel.grade.is_some() {
        for step in THICKNESS_STEPS {
            sheet.guard(w::STEEL, thickness.at_most(amount(step, &unit::MM)));
        }
    }
    sheet.input(mpa("F_y", of(owner, w::YIELD_STRESS)), metal.steel.fy)
}

pub fn strengths(sheet: &mut Sheet, owner: Option<&Text>, metal: Metal, thickness: Expr) -> [Var; 2] {
    [yield_stress(sheet, owner, metal, thickness), sheet.input(mpa("F_u", of(owner, w::TENSILE_STRESS)), metal.fu)]
}

pub fn modulus(sheet: &mut Sheet, metal: Metal) -> Var {
    sheet.input(mpa("E", w::MODULUS_OF_ELASTICITY), metal.steel.e.unwrap_or(E))
}

pub fn part(sheet: &mut Sheet, owner: Option<&Text>, plate: Plate) -> Part {
    sheet.fact(owner.cloned().unwrap_or(w::STEEL.into()), plate.metal.steel.name());
    let t = sheet.input(mm("t", of(owner, w::ROLLED_THICKNESS)), plate.t);
    let [fy, fu] = strengths(sheet, owner, plate.metal, t.into());
    Part { t, fy, fu }
}

/// The working of a section's properties is in the workbook; [`show`] puts those that are used on the page.
pub fn section(sheet: &mut Sheet, name: Text, piece: &Piece) -> Rolled {
    sheet.fact(name, Text::join(", ", [piece.section.title(), piece.metal.steel.name()]));
    piece.section.assumptions.iter().for_each(|assumption| sheet.assume(assumption.clone()));
    if piece.sizes.is_hollow() {
        sheet.assume(wall_rule(piece.wall));
    }
    sheet.unprinted(|sheet| Rolled::record(sheet, &piece.sizes, piece.wall, &piece.published))
}

pub fn show(sheet: &mut Sheet, name: Text, values: &[Var]) {
    let mut shown: Vec<Var> = Vec::new();
    for value in values {
        shown.extend((!shown.contains(value)).then_some(*value));
    }
    let defs = shown.iter().map(|value| &sheet.quantity(*value).def);
    let columns = defs.map(|def| (Text::symbol(&def.symbol), def.unit)).collect();
    let rows = vec![(name, shown.into_iter().map(Some).collect())];
    sheet.grid(Grid { corner: w::SECTION.into(), columns, rows, totalled: false });
}

pub fn concrete(sheet: &mut Sheet, concrete: &Concrete) -> Var {
    if let Some(class) = &concrete.class {
        sheet.fact(w::CONCRETE, class.as_str());
    }
    sheet.input(mpa("f_ck", w::CONCRETE_STRENGTH), concrete.fck)
}

/// The clause that compares a required strength with an available one.
pub fn basis(method: Method) -> Reference {
    method.pick(eq("5.1"), eq("5.2"))
}

/// A combination's force with its sign, or a plain zero.
pub fn signed(sheet: &mut Sheet, set: &Combined, component: Component) -> Expr {
    set.force(sheet, component).map_or(number(0.0), |(size, sense)| sense.sign() * size)
}

/// What resists the forces of a plate or a weld; an action without a strength has no load.
pub struct Resistances {
    pub tension: Option<Strength>,
    pub compression: Option<Strength>,
    pub shear: Option<Strength>,
}

impl Resistances {
    /// Chapter 13 has no rule for an axial force and a shear together, so their ratios are added.
    pub fn verify_together(&self, sheet: &mut Sheet, demands: &Demands, shear: Component) {
        let Some(across) = self.shear else { return };
        if demands.senses(sheet, AXIAL).is_empty() || demands.senses(sheet, shear).is_empty() {
            return;
        }
        sheet.heading(w::COMBINED_FORCES);
        sheet.assume(w::JOINT_RATIOS_ADDED);
        demands.interaction(sheet, w::COMBINED_FORCES.into(), |sheet, method, set| {
            let ((axial, sense), (shear, _)) = (set.force(sheet, AXIAL)?, set.force(sheet, shear)?);
            let along = if sense == Sense::Positive { self.compression } else { self.tension }?;
            Some((axial / along.available[method] + shear / across.available[method], Reference::MECHANICS))
        });
    }
}

/// For a strength that depends on the loads: keeps the one of each method's worst combination.
#[derive(Default)]
pub struct Worst(PerMethod<Option<(f64, Var, Var, LimitState)>>);

impl Worst {
    pub fn offer(&mut self, method: Method, usage: &Expr, nominal: Var, available: Var, state: LimitState) {
        let kept = method.pick(&mut self.0.ydkt, &mut self.0.gkt);
        if kept.is_none_or(|(worst, ..)| usage.value() > worst) {
            *kept = Some((usage.value(), nominal, available, state));
        }
    }

    /// Nothing is reported unless both methods have loads. The nominal strength is that of YDKT.
    pub fn report(self, sheet: &mut Sheet, action: Action) -> Outcome {
        let (Some((_, nominal, ydkt, governing)), Some((_, _, gkt, _))) = (self.0.ydkt, self.0.gkt) else {
            return Ok(());
        };
        sheet.report(Strength { action, nominal, available: PerMethod { ydkt, gkt }, governing }).map(drop)
    }
}
