//! A cold-formed member to AISI S100-16.

pub mod basis;
pub mod beams;
mod connectors;
pub mod interactions;
mod tube;
pub mod withdrawn;

use interactions::Capacities;

use super::Report;
use super::demand::{Demands, Sense};
use crate::calc::prelude::*;
use crate::codes::actions::{SHEAR_X, SHEAR_Y, TENSION, TORSION};
use crate::codes::aisi_s100::pair::Pair;
use crate::codes::aisi_s100::{CODE, cold_work, compression, crippling, shear, sheeting, tension};
use crate::codes::light_steel;
use crate::input::cold_formed::{ColdFormedMember, REACTION};
use crate::input::loads::{AXIAL, Component, MX, MY, TORQUE, VX, VY};
use crate::section::Shape;
use crate::section::centre_line::Axis;
use crate::section::folded::Family;

pub fn check(name: &str, input: &ColdFormedMember) -> Report {
    let mut sheet = Sheet::default();
    let outcome = match (input.withdrawn, &input.section.shape) {
        (Some(code), _) => withdrawn::check(&mut sheet, input, code),
        (None, Shape::Rolled(sizes)) => tube::check(&mut sheet, input, sizes),
        (None, _) => thin_walled(&mut sheet, input),
    };
    outcome.unwrap_or_else(|reason| sheet.not_covered(reason));
    for subject in [w::CONNECTIONS, w::BRACES, w::DEFLECTIONS] {
        sheet.not_checked(subject);
    }
    Report {
        name: name.to_owned(),
        subject: Text::join(" × ", input.pair.map(|_| Text::number(2.0)).into_iter().chain([input.section.title()])),
        code: input.withdrawn.map_or(CODE, |code| code.code()),
        sheet,
    }
}

/// A check under way: its loads, and the strengths found so far.
pub struct Checking<'a> {
    input: &'a ColdFormedMember,
    demands: Demands,
    /// Without loads, every strength is wanted whose lengths are given.
    is_loaded: bool,
    found: Capacities,
}

impl<'a> Checking<'a> {
    fn start(sheet: &mut Sheet, input: &'a ColdFormedMember) -> Checking<'a> {
        let has = |component: Component| input.loads.as_ref().is_some_and(|loads| loads.has(component));
        let is_stretched = input
            .loads
            .iter()
            .flat_map(|loads| loads.all())
            .any(|(component, value)| *component == AXIAL && *value < 0.0);
        let demands = Demands::record(sheet, input.loads.as_ref(), is_stretched && (has(MX) || has(MY)));
        let is_loaded = input.loads.iter().flat_map(|loads| loads.all()).any(|(_, value)| *value != 0.0);
        let checking = Checking { input, demands, is_loaded, found: Capacities::default() };
        checking.refuse(sheet, TORQUE, TORSION);
        checking
    }

    /// A force that no rule here takes.
    fn refuse(&self, sheet: &mut Sheet, component: Component, action: Action) {
        if !self.demands.senses(sheet, component).is_empty() {
            sheet.not_covered(NotCovered(Text::fill(w::NO_RULE_FOR, [action.name.into()])));
        }
    }

    /// Works out one strength if a load needs it, or if there are no loads and `offered`; and compares the load with it.
    fn limit_state<T>(
        &self,
        sheet: &mut Sheet,
        (component, senses): (Component, &[Sense]),
        (action, offered): (Action, bool),
        rule: impl FnOnce(&mut Sheet) -> Result<(Strength, T), NotCovered>,
    ) -> Option<T> {
        let acting: Vec<Sense> =
            senses.iter().copied().filter(|sense| self.demands.acts(sheet, component, *sense)).collect();
        if acting.is_empty() && (self.is_loaded || !offered) {
            return None;
        }
        sheet.heading(action.name);
        let (strength, rest) = self.accept(sheet, action, rule)?;
        self.demands.verify(sheet, component, &acting, &strength);
        Some(rest)
    }

    /// A strength that fails leaves the member not covered, unless nothing asked for it but the absence of loads.
    fn accept<T>(
        &self,
        sheet: &mut Sheet,
        action: Action,
        rule: impl FnOnce(&mut Sheet) -> Result<T, NotCovered>,
    ) -> Option<T> {
        let is_implied = !self.is_loaded
            && [TENSION.key, SHEAR_X.key, SHEAR_Y.key].contains(&action.key) | action.key.starts_with("flexure_y");
        rule(sheet)
            .map_err(|NotCovered(reason)| match Text::join(": ", [action.name.into(), reason]) {
                reason if is_implied => sheet.warn(reason),
                reason => sheet.not_covered(NotCovered(reason)),
            })
            .ok()
    }

    fn tension(
        &mut self,
        sheet: &mut Sheet,
        rule: impl FnOnce(&mut Sheet, Option<Var>) -> Result<Strength, NotCovered>,
    ) {
        let input = self.input;
        self.found.tension =
            self.limit_state(sheet, (AXIAL, &[Sense::Negative]), (TENSION, input.steel.fu.is_some()), |sheet| {
                let net = input.net_area.map(|area| sheet.input(mm2("A_n", w::NET_AREA), area));
                if net.is_none() {
                    sheet.assume(w::NO_HOLES_AT_CONNECTION);
                }
                rule(sheet, net).map(|strength| (strength, strength))
            });
    }

    fn compression(
        &mut self,
        sheet: &mut Sheet,
        rule: impl FnOnce(&mut Sheet, compression::Lengths) -> Result<Strength, NotCovered>,
    ) {
        let given = self.input.column;
        self.found.compression = self.limit_state(
            sheet,
            (AXIAL, &[Sense::Positive]),
            (crate::codes::actions::COMPRESSION, given.is_some()),
            |sheet| {
                let lengths = basis::lengths(sheet, given.ok_or(w::LENGTHS_MISSING)?);
                rule(sheet, lengths).map(|strength| (strength, (strength, lengths)))
            },
        );
    }
}

fn thin_walled(sheet: &mut Sheet, input: &ColdFormedMember) -> Result<(), NotCovered> {
    let plain = basis::member(sheet, &input.section, &input.steel, &input.options, &input.given)?;
    light_steel::limits(sheet, &plain);
    let mut member = basis::punched(sheet, &plain, &input.section.shape, &input.options, &input.given.net);
    member.pair = input
        .pair
        .zip(member.channel.as_ref())
        .map(|(pair, channel)| Pair::record(sheet, channel, member.whole(), pair.spacing));
    member.applicability.clone()?;
    if member.restraint.stiffness.or(member.restraint.spacing).is_some() {
        sheet.assume(w::RESTRAINT_HOLDS_FLANGES);
    }
    if matches!(&input.section.shape, Shape::Folded(outline) if outline.family == Family::Angle) {
        sheet.assume(w::ANGLE_ON_PRINCIPAL_AXES);
    }
    let (member, mut checking) = (&member, Checking::start(sheet, input));
    let span = input.sheeting.map(|sheeting| (sheeting, sheet.input(mm("L_s", w::SHEETED_SPAN), sheeting.span)));

    checking.tension(sheet, |sheet, given| {
        let net = least([member.count() * member.net_area()].into_iter().chain(given.map(Expr::from)));
        let fy = cold_work::in_tension(sheet, member);
        tension::strength(
            sheet,
            (member.count() * member.gross.area, fy),
            (net, member.steel.fu),
            member.applicability.clone()?,
        )
    });
    let mut is_whole = true;
    checking.compression(sheet, |sheet, mut lengths| {
        let sheeted = span.map(|(given, span)| sheeting::weak_axis(sheet, member, given, span)).transpose()?;
        if sheeted.is_some() {
            let held = sheet.step(mm("K_y L_y", w::HELD_BY_SHEETING), 0.0, Reference::clause(CODE, "I6.2.3"));
            (lengths.y, lengths.twist) = (held, held);
        }
        let bare = beams::without_sheathing(sheet, input, member);
        let column = compression::strength(
            sheet,
            bare.as_ref().unwrap_or(member),
            lengths,
            sheeted.map(|strength| (strength, sheeting::FREE_FLANGE)),
        )?;
        member.pair.iter().for_each(|pair| pair.tie_force(sheet, &column.strength));
        is_whole = !is_angle(input) || sheet.guard(w::LOCAL_STRENGTH, column.local.at_least(column.global));
        Ok(column.strength)
    });
    // H1.2 bends an angle by PL/1000, unless it is plain, symmetric and fully effective.
    let is_exempt = is_whole && member.line.legs.len() == 2 && member.line.symmetry.is_about(Axis::X);
    checking.found.is_bowed =
        checking.is_loaded && checking.found.compression.is_some() && is_angle(input) && !is_exempt;

    beams::flexure(sheet, &mut checking, member, span);
    for (direction, component, action) in [(Axis::Y, VY, SHEAR_Y), (Axis::X, VX, SHEAR_X)] {
        checking.found.shear[direction as usize] =
            checking.limit_state(sheet, (component, &Sense::BOTH), (action, true), |sheet| {
                let stiffeners = input.stiffeners.filter(|_| direction == Axis::Y).map(|spacing| {
                    sheet.not_checked(w::WEB_STIFFENERS);
                    sheet.input(mm("a_s", w::STIFFENER_SPACING), spacing)
                });
                shear::strength(sheet, member, direction, stiffeners).map(|found| (found.strength, found))
            });
    }
    checking.found.crippling =
        checking.limit_state(sheet, (REACTION, &Sense::BOTH), (crippling::BEARING, input.bearing.is_some()), |sheet| {
            crippling::strength(sheet, member, input.bearing.ok_or(w::BEARING_MISSING)?)
                .map(|found| (found.strength, found))
        });
    if checking.found.crippling.is_none() {
        sheet.not_checked(w::BEARING_AND_CRIPPLING);
    }
    connectors::check(sheet, &checking, member);
    let whole = member.whole();
    // A Z bends sideways about its minor principal axis.
    let sideways = match member.pair.as_ref().zip(checking.found.compression) {
        Some((pair, (_, lengths))) => pair.slipping_inertia(lengths.y),
        None => whole.principal.map_or(whole.iy, |axes| axes.minor).into(),
    };
    let inertias = [whole.ix.into(), sideways];
    interactions::check(sheet, &checking, inertias.map(|inertia| member.steel.e * inertia), member.pair.is_some());
    Ok(())
}

/// Any outline of two flats is an angle too.
fn is_angle(input: &ColdFormedMember) -> bool {
    matches!(&input.section.shape, Shape::Folded(outline) if outline.family == Family::Angle || outline.paths.iter().flatten().count() == 3)
}
