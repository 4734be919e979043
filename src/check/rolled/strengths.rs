//! A member's strengths, each against its own force.

use crate::calc::prelude::*;
use crate::check::demand::{Combined, Demands, Sense};
use crate::codes::actions::{COMPRESSION, SHEAR_X, SHEAR_Y, TENSION, TORSION};
use crate::codes::cythye::clause;
use crate::codes::cythye::members::built_up::{self, Connectors};
use crate::codes::cythye::members::classes::{self, Compressed};
use crate::codes::cythye::members::compression::{self, Lengths, Strut};
use crate::codes::cythye::members::flexure::{Bending, Details};
use crate::codes::cythye::members::shear::{self, Panel};
use crate::codes::cythye::members::stiffeners::Stiffener;
use crate::codes::cythye::members::tension::{self, Tie};
use crate::codes::cythye::members::{Member, torsion};
use crate::input::loads::{AXIAL, Component, TORQUE, VX, VY};
use crate::input::member::ColumnLengths;
use crate::input::rolled::{BEARING, RolledMember};
use crate::section::rolled::Form;

const STIFFENER_BEARING: Action = Action {
    key: "stiffener_bearing",
    name: w::ROLLED_STIFFENER_BEARING,
    letter: "R",
    axis: "p",
    factor_tag: "p",
    unit: unit::KN,
};
const STIFFENER_COLUMN: Action = Action {
    key: "stiffener_column",
    name: w::ROLLED_STIFFENER_COLUMN,
    axis: "c",
    factor_tag: "c",
    ..STIFFENER_BEARING
};

/// What has been worked out once for a member, so that any number of sets of forces can be compared with it.
pub struct Strengths<'a> {
    pub input: &'a RolledMember,
    pub member: &'a Member,
    pub(super) demands: &'a Demands,
    pub(super) found: Vec<(Component, Sense, Strength)>,
    pub(super) details: Details,
    pub(super) length: Option<Var>,
    pub(super) tie: Option<Tie>,
    pub(super) column: Option<(Vec<Compressed>, Lengths)>,
    /// About x, for each sense, with Lb and Cb.
    pub(super) major: [Option<Bending>; 2],
    pub(super) segment: (Option<Var>, Expr),
    pub(super) principal: bool,
    stiffener: Option<Stiffener>,
}

pub fn record_lengths(sheet: &mut Sheet, ColumnLengths { x, y, twist }: ColumnLengths) -> Lengths {
    let mut input = |symbol: &'static str, phrase: &'static Word, value| {
        sheet.input_in(mm(symbol, phrase), value, Domain::NotNegative)
    };
    Lengths {
        x: input("L_cx", w::EFFECTIVE_LENGTH_X, x),
        y: input("L_cy", w::EFFECTIVE_LENGTH_Y, y),
        twist: twist.map(|twist| input("L_cz", w::EFFECTIVE_LENGTH_TWIST, twist)),
    }
}

/// The code requires it of a loaded member; without a load it is a warning.
fn limit_slenderness(sheet: &mut Sheet, slenderness: Expr, limit: f64, is_loaded: bool, at: Reference) {
    if is_loaded {
        sheet.require(w::SLENDERNESS, slenderness.at_most(limit), at);
    } else if !sheet.within(w::SLENDERNESS, slenderness.at_most(limit), at) {
        sheet.warn(Text::fill(w::OUTSIDE_LIMIT, [w::SLENDERNESS.into(), at.in_full()]));
    }
}

impl<'a> Strengths<'a> {
    pub fn new(sheet: &mut Sheet, input: &'a RolledMember, member: &'a Member, demands: &'a Demands) -> Self {
        if input.holes.is_some() || input.stiffeners.is_some() {
            sheet.heading(w::ROLLED_DETAILS);
        }
        let holes = input.holes.as_ref().map(|holes| holes.record(sheet));
        if let Some(Err(reason)) = holes.map(|holes| holes.fit(sheet, member)) {
            sheet.not_covered(reason);
        }
        let stiffener = match (&input.stiffeners, &member.section.form) {
            (Some(given), Form::I(shape) | Form::Channel(shape)) => {
                Some(Stiffener::record(sheet, member, shape, given.plates))
            }
            _ => None,
        };
        let spacing = input.stiffeners.as_ref().and_then(|given| given.spacing);
        let panel = spacing.map(|spacing| sheet.input(mm("a", w::ROLLED_PANEL), spacing));
        let length = input.length.map(|length| sheet.input(mm("L", w::ROLLED_LENGTH), length));
        let details = Details { approximate_its: input.approximate_its, holes, panel };
        let (found, tie, column, major) = Default::default();
        let segment = (None, fixed(1.0, 1));
        Strengths {
            input,
            member,
            demands,
            found,
            details,
            length,
            tie,
            column,
            major,
            segment,
            principal: false,
            stiffener,
        }
    }

    pub(super) fn get(&self, component: Component, sense: Sense) -> Option<&Strength> {
        self.found.iter().find(|(own, way, _)| (*own, *way) == (component, sense)).map(|(.., strength)| strength)
    }

    pub(super) fn stiffener(&self) -> Option<Stiffener> {
        self.stiffener
    }

    /// Files a strength and checks the force in `loaded`. One that cannot be given refuses the sheet if it `is_needed`.
    pub(super) fn file(
        &mut self,
        sheet: &mut Sheet,
        (component, action): (Component, Action),
        serves: &[Sense],
        loaded: &[Sense],
        is_needed: bool,
        result: Result<Strength, NotCovered>,
    ) {
        match result {
            Ok(strength) => {
                self.demands.verify(sheet, component, loaded, &strength);
                self.found.extend(serves.iter().map(|sense| (component, *sense, strength)));
            }
            Err(NotCovered(reason)) => {
                let reason = Text::join(": ", [action.name.into(), reason]);
                if is_needed || !loaded.is_empty() { sheet.not_covered(NotCovered(reason)) } else { sheet.warn(reason) }
            }
        }
    }

    pub(super) fn strut(&self) -> Option<Strut<'_>> {
        let (elements, lengths) = self.column.as_ref()?;
        let connectors = self.input.connectors.map(|given| Connectors { member_length: self.length, ..given });
        Some(Strut { member: self.member, elements, lengths: *lengths, connectors, truss: self.input.truss })
    }

    pub fn axial(&mut self, sheet: &mut Sheet) {
        let (input, member, unloaded) = (self.input, self.member, self.demands.is_empty());
        let senses = self.demands.senses(sheet, AXIAL);
        let [pushed, pulled] = Sense::BOTH.map(|sense| Vec::from_iter(senses.contains(&sense).then_some(sense)));
        if !pulled.is_empty() || unloaded {
            sheet.heading(w::TENSION);
            let tie = tension::strength(sheet, member, self.details.holes, &input.ends);
            self.tie = tie.as_ref().ok().copied();
            let is_asked = input.holes.is_some() || input.ends.connection.is_some();
            self.file(sheet, (AXIAL, TENSION), &[Sense::Negative], &pulled, is_asked, tie.map(|tie| tie.strength));
            if let (Form::DoubleAngle(_, pair) | Form::DoubleChannel(_, pair), Some(given)) =
                (&member.section.form, input.connectors)
            {
                let spacing = sheet.input(mm("a_t", w::ROLLED_CONNECTOR_SPACING), given.spacing);
                let own = (spacing / pair.least_gyration()).at_most(tension::SLENDERNESS_LIMIT);
                sheet.require(w::ROLLED_COMPONENT_SLENDERNESS, own, clause("7.1.1"));
            }
            match self.length {
                _ if matches!(member.section.form, Form::Bar { .. }) => {}
                Some(length) => {
                    let slenderness = sheet.step(
                        ratio("λ_t", w::SLENDERNESS),
                        length / member.section.least_gyration(),
                        clause("7.1.1"),
                    );
                    limit_slenderness(
                        sheet,
                        slenderness.into(),
                        tension::SLENDERNESS_LIMIT,
                        !unloaded,
                        clause("7.1.1"),
                    );
                }
                None => sheet.not_checked(w::ROLLED_TIE_SLENDERNESS),
            }
        }
        let Some(lengths) = input.column else {
            return pushed.iter().for_each(|_| sheet.not_covered(w::LENGTHS_MISSING.into()));
        };
        sheet.heading(w::COMPRESSION);
        let lengths = match self.length.filter(|_| input.truss.is_some()) {
            Some(length) => Lengths { x: length, y: length, twist: Some(length) },
            None => record_lengths(sheet, lengths),
        };
        self.column = Some((classes::in_compression(sheet, member), lengths));
        let Some(column) = self.strut().map(|strut| strut.strength(sheet)) else { return };
        if let Ok(column) = &column {
            limit_slenderness(
                sheet,
                column.slenderness.into(),
                compression::SLENDERNESS_LIMIT,
                !pushed.is_empty(),
                clause("8.1.1"),
            );
        }
        let strength = column.map(|column| column.strength);
        self.file(sheet, (AXIAL, COMPRESSION), &[Sense::Positive], &pushed, unloaded, strength.clone());
        if let (Ok(strength), Some(_)) = (strength, input.connectors) {
            built_up::connectors(sheet, member, &strength, input.lacing, !pushed.is_empty());
        }
    }

    pub(super) fn shear_span(&self, sheet: &mut Sheet) -> Option<Var> {
        self.input.shear_span.map(|span| sheet.input(mm("L_v", w::ROLLED_SHEAR_SPAN), span))
    }

    pub fn shear(&mut self, sheet: &mut Sheet) {
        let (member, unloaded, span) = (self.member, self.demands.is_empty(), self.shear_span(sheet));
        let loaded = self.demands.senses(sheet, VY);
        if unloaded || !loaded.is_empty() {
            sheet.heading(w::SHEAR_Y);
            let tension_field = self.input.stiffeners.as_ref().is_some_and(|given| given.tension_field);
            let web =
                shear::along_y(sheet, member, self.details.panel.map(|length| Panel { length, tension_field }), span);
            let strength = web.strength(sheet, SHEAR_Y);
            self.file(sheet, (VY, SHEAR_Y), &Sense::BOTH, &loaded, false, strength);
            if let Some((stiffener, length)) = self.stiffener.zip(self.details.panel) {
                sheet.subheading(w::ROLLED_STIFFENERS);
                let first = stiffener.holds_panel(sheet, length);
                if web.without_field.is_some() {
                    sheet.assume(w::ROLLED_INTERIOR_PANEL);
                    let bounds = [first, stiffener.for_full_field(sheet, member)];
                    self.demands.interaction(sheet, w::ROLLED_STIFFENER_INERTIA.into(), |sheet, method, set| {
                        let (required, _) = set.force(sheet, VY)?;
                        stiffener.anchors(sheet, method, &web, required, bounds)
                    });
                }
            }
        }
        let loaded = self.demands.senses(sheet, VX);
        if unloaded || !loaded.is_empty() {
            sheet.heading(w::SHEAR_X);
            let strength = shear::along_x(sheet, member, span).strength(sheet, SHEAR_X);
            self.file(sheet, (VX, SHEAR_X), &Sense::BOTH, &loaded, false, strength);
        }
        if let Some(strength) = self.get(VY, Sense::Positive).filter(|_| !loaded.is_empty()) {
            self.resultant_shear(sheet, strength, |sheet, _, set| {
                Some([set.force(sheet, VX)?.0, set.force(sheet, VY)?.0])
            });
        }
    }

    /// A round section resists both shears with the same material.
    pub(super) fn resultant_shear(
        &self,
        sheet: &mut Sheet,
        strength: &Strength,
        shears: impl Fn(&mut Sheet, Method, &Combined) -> Option<[Var; 2]>,
    ) {
        if matches!(self.member.section.form, Form::Pipe(_) | Form::Bar { .. }) {
            self.demands.interaction(sheet, w::ROLLED_RESULTANT_SHEAR.into(), |sheet, method, set| {
                let [x, y] = shears(sheet, method, set)?;
                Some((sqrt(x.squared() + y.squared()) / strength.available[method], clause("10.5")))
            });
        }
    }

    pub fn torsion(&mut self, sheet: &mut Sheet) {
        let (loaded, is_hollow) = (self.demands.senses(sheet, TORQUE), self.input.sizes.is_hollow());
        if !loaded.is_empty() || (is_hollow && self.demands.is_empty()) {
            if is_hollow {
                sheet.heading(w::TORSION);
            }
            let strength = torsion::of_tube(sheet, self.member, self.length);
            self.file(sheet, (TORQUE, TORSION), &Sense::BOTH, &loaded, false, strength);
        }
    }

    /// A pair of stiffeners under a concentrated force.
    pub(super) fn bearing(&self, sheet: &mut Sheet) {
        let loaded = self.demands.senses(sheet, BEARING);
        let Some((stiffener, given)) =
            self.stiffener.zip(self.input.stiffeners.as_ref()).filter(|_| !loaded.is_empty())
        else {
            return;
        };
        sheet.heading(w::ROLLED_CONCENTRATED_FORCE);
        match stiffener.under_force(sheet, self.member, [STIFFENER_BEARING, STIFFENER_COLUMN], given.at_end) {
            Ok(found) => found.iter().for_each(|strength| self.demands.verify(sheet, BEARING, &loaded, strength)),
            Err(reason) => sheet.not_covered(reason),
        }
    }
}
