//! One demand against its strength. Every ratio is proportional to the load, so a load table is these same steps under
//! a unit load.

use super::analysis::{Analysis, Demand, Effect, Segment};
use super::section::Basis;
use super::strengths::{Strengths, Unbraced, Way, Web};
use crate::calc::prelude::*;
use crate::calc::record::Entry;
use crate::check::cold_formed::beams::action_of;
use crate::codes::actions::{FLEXURE_X, SHEAR_Y, state};
use crate::codes::aisi_s100::combined::{self, Webs};
use crate::codes::aisi_s100::crippling::BEARING;
use crate::codes::aisi_s100::limits::Applicability;
use crate::codes::aisi_s100::sheeting::{self, Sheeting};
use crate::codes::cythye::eq;
use crate::codes::cythye::members::flexure::gradient_factor;
use crate::input::purlin::{Lap, Layout};
use crate::section::centre_line::Axis;
use crate::section::net::Bending;

const WITH_SHEAR: LimitState = state("bending-and-shear", w::BENDING_AND_SHEAR, w::MARK_WITH_SHEAR);
const WITH_CRIPPLING: LimitState = state("bending-and-crippling", w::BENDING_AND_CRIPPLING, w::MARK_WITH_CRIPPLING);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// On to the top flange.
    Gravity,
    Uplift,
}

impl Direction {
    pub const BOTH: [Direction; 2] = [Direction::Gravity, Direction::Uplift];

    pub fn key(self) -> &'static str {
        ["gravity", "uplift"][self as usize]
    }

    pub fn name(self) -> &'static Word {
        [w::PURLIN_GRAVITY, w::PURLIN_UPLIFT][self as usize]
    }

    pub fn sign(self) -> f64 {
        [1.0, -1.0][self as usize]
    }
}

/// The size of a line load, by each method that has one.
pub type LineLoad = PerMethod<Option<Var>>;

#[derive(Clone, Copy, Debug)]
pub struct Usage {
    pub ratio: PerMethod<Option<Var>>,
    pub state: LimitState,
    pub within_limits: bool,
}

/// A beam of one span, loaded one way.
#[derive(Clone, Copy)]
pub struct Beam<'a> {
    pub layout: &'a Layout,
    pub span: Var,
    pub direction: Direction,
    pub load: LineLoad,
    /// The inputs that can decide where a demand is worst.
    pub data: &'a [Var],
}

/// Each section's run past an inner support, as a share of the span; zero without laps.
pub fn lap(layout: &Layout, sections: &[Basis], span: f64) -> Result<f64, NotCovered> {
    let depth = sections[0].depth();
    match layout.details.lap.share_of(span, depth) {
        _ if !layout.system.lapped => Ok(0.0),
        share if share >= 0.5 => Err(w::PURLIN_LAPS_MEET.into()),
        share if share * span < Lap::LEAST_DEPTHS * depth * (1.0 - 1e-9) => {
            Err(NotCovered(Text::fill(w::PURLIN_LAP_TOO_SHORT, [Text::number(Lap::LEAST_DEPTHS)])))
        }
        share => Ok(share),
    }
}

pub fn analyse(layout: &Layout, sections: &[Basis], lap: f64) -> Result<Analysis, NotCovered> {
    let end = sections.get(1).filter(|_| layout.system.has_end_bays());
    Analysis::new(layout, lap, end.map(|end| end.inertia().value() / sections[0].inertia().value()))
        .ok_or_else(|| NotCovered(Text::fill(w::NOT_A_NUMBER, [layout.system.name.into()])))
}

/// The deflection under `load`, from the coefficient of an analysis.
pub fn deflection(sheet: &mut Sheet, coefficient: Var, load: Var, span: Var, stiffness: &Expr) -> Var {
    sheet.step(mm("δ", w::ROLLED_DEFLECTION), coefficient * load * span.pow(4.0) / stiffness, Reference::MECHANICS)
}

impl Beam<'_> {
    fn compresses_top(&self, moment: f64) -> bool {
        moment * self.direction.sign() > 0.0
    }

    /// The name that `demand` shares with others of its kind; `None` if it does not apply.
    pub fn subject(&self, sections: &[Basis], demand: &Demand) -> Option<Text> {
        let bears = self.layout.details.bearing.is_some() && self.direction == Direction::Gravity;
        let word = match demand.effect {
            Effect::Moment { peak, .. } if self.compresses_top(peak) => w::PURLIN_TOP_COMPRESSED,
            Effect::Moment { .. } => w::PURLIN_BOTTOM_COMPRESSED,
            Effect::Shear(_) => w::SHEAR,
            Effect::MomentAndShear { .. } => sections[0].cold().map(|_| w::BENDING_AND_SHEAR)?,
            Effect::Reaction { is_end: true, .. } => bears.then_some(w::PURLIN_END_SUPPORT)?,
            Effect::Reaction { .. } => bears.then_some(w::PURLIN_INNER_SUPPORT)?,
            Effect::MomentAndReaction { .. } => {
                sections[0].cold().filter(|_| bears).map(|_| w::BENDING_AND_CRIPPLING)?
            }
        };
        Some(Text::join(", ", [word.into(), self.direction.name().into()]))
    }

    /// The steps of a thicker end bay are tagged `e`.
    pub fn check(
        &self,
        sheet: &mut Sheet,
        strengths: &mut Strengths,
        demand: &Demand,
        subject: &Text,
    ) -> Result<Usage, NotCovered> {
        sheet.tagged(["", "e"][demand.section], |sheet| self.usage(sheet, strengths, demand, subject))
    }

    fn usage(
        &self,
        sheet: &mut Sheet,
        strengths: &mut Strengths,
        demand: &Demand,
        subject: &Text,
    ) -> Result<Usage, NotCovered> {
        let (section, mut within_limits) = (demand.section, true);
        let plain = |method: Method| method.pick(eq("5.1"), eq("5.2"));
        let (state, ratio) = match demand.effect {
            Effect::Moment { peak, segment } => {
                let strength = self.bending(sheet, strengths, section, self.compresses_top(peak), segment)?;
                let moment = self.required(sheet, FLEXURE_X, peak, &[]);
                let usage = |_: &mut Sheet, method| Some((moment[method]? / strength.available[method], plain(method)));
                (strength.governing, verify(sheet, subject, Some(strength.governing), usage))
            }
            Effect::Shear(shear) => {
                let strength = strengths.shear(sheet, section)?;
                let force = self.required(sheet, SHEAR_Y, shear, &[]);
                let usage = |_: &mut Sheet, method| Some((force[method]? / strength.available[method], plain(method)));
                let state = LimitState { mark: w::MARK_SHEAR, ..strength.governing };
                (state, verify(sheet, subject, Some(state), usage))
            }
            Effect::MomentAndShear { moment, shear } => {
                let (_, bending) = strengths.section_moment(sheet, Way::bare(section, self.compresses_top(moment)))?;
                let web = strengths.shear(sheet, section)?.available;
                let moment = self.required(sheet, FLEXURE_X, moment, &[]);
                let force = self.required(sheet, SHEAR_Y, shear, &[]);
                let usage = |sheet: &mut Sheet, method| {
                    let shares = (moment[method]? / bending[method], force[method]? / web[method]);
                    combined::bending_and_shear(sheet, shares.0, shares.1, false)
                };
                (WITH_SHEAR, verify(sheet, subject, None, usage))
            }
            Effect::Reaction { force, is_end, nested } => {
                let webs = self.webs(sheet, strengths, section, nested, is_end)?;
                within_limits = webs.iter().all(|web| web.within_limits);
                let force = self.required(sheet, webs[0].strength.action, force, &webs);
                let available = |method: Method| sum(webs.iter().map(|web| web.strength.available[method]));
                let usage = |_: &mut Sheet, method| Some((force[method]? / available(method), plain(method)));
                let state = LimitState { mark: w::MARK_CRIPPLING, ..webs[0].strength.governing };
                (state, verify(sheet, subject, None, usage))
            }
            Effect::MomentAndReaction { moment, force, nested } => {
                let webs = self.webs(sheet, strengths, section, nested, false)?;
                within_limits = webs.iter().all(|web| web.within_limits);
                let mut bending = number(0.0);
                for own in [section].into_iter().chain(nested) {
                    bending = bending + strengths.section_moment(sheet, Way::bare(own, self.compresses_top(moment)))?.0;
                }
                within_limits &= strengths.within_limits;
                let pair =
                    nested.and_then(|other| strengths.sections[section].cold().zip(strengths.sections[other].cold()));
                let nests = pair.is_some_and(|pair| combined::may_nest(sheet, pair.into(), webs[0].length));
                let moment = self.required(sheet, FLEXURE_X, moment, &webs);
                let force = self.required(sheet, BEARING, force, &webs);
                let crippling = sum(webs.iter().map(|web| web.strength.nominal));
                let usage = |_: &mut Sheet, method| {
                    Some(combined::bending_and_crippling(
                        method,
                        if nests { Webs::Nested } else { Webs::Single },
                        Applicability { within: within_limits },
                        force[method]? / &crippling,
                        moment[method]? / &bending,
                    ))
                };
                (WITH_CRIPPLING, verify(sheet, subject, None, usage))
            }
        };
        Ok(Usage { ratio, state, within_limits: within_limits && strengths.within_limits })
    }

    /// Whether the same places are worst for any section and span, so that the workbook may change those.
    fn is_settled(&self) -> bool {
        let Layout { system, bracing, .. } = self.layout;
        !system.lapped && (!system.is_continuous() || bracing.held == [true; 2])
    }

    /// A result of the analysis. `also` are further inputs that can decide where it is worst.
    pub fn coefficient(&self, sheet: &mut Sheet, def: Def, value: f64, also: &[Var]) -> Var {
        let data = if self.is_settled() { Vec::new() } else { [self.data, also].concat() };
        sheet.solved(def, value, w::ROLLED_BY_ANALYSIS, &data, Reference::MECHANICS)
    }

    /// A moment or a force from its coefficient.
    fn required(&self, sheet: &mut Sheet, action: Action, coefficient: f64, webs: &[Web]) -> LineLoad {
        let bearings: Vec<Var> = webs.iter().map(|web| web.length).collect();
        let (phrase, power) = match action.unit == unit::KNM {
            true => (w::PURLIN_MOMENT_COEFFICIENT, 2.0),
            false => (w::PURLIN_FORCE_COEFFICIENT, 1.0),
        };
        let def = ratio(format!("k_{}", action.letter), phrase);
        let coefficient = self.coefficient(sheet, def, coefficient.abs(), &bearings);
        sheet.both(|sheet, method| {
            let size = coefficient * self.load[method]? * self.span.pow(power);
            Some(sheet.step(action.required(method), size, Reference::MECHANICS))
        })
    }

    fn webs(
        &self,
        sheet: &mut Sheet,
        strengths: &mut Strengths,
        section: usize,
        nested: Option<usize>,
        is_end: bool,
    ) -> Result<Vec<Web>, NotCovered> {
        let bearing = self.layout.details.bearing.ok_or(w::BEARING_MISSING)?;
        [section].into_iter().chain(nested).map(|own| strengths.bearing(sheet, own, is_end, bearing)).collect()
    }

    fn bending(
        &self,
        sheet: &mut Sheet,
        strengths: &mut Strengths,
        section: usize,
        top: bool,
        segment: Segment,
    ) -> Result<Strength, NotCovered> {
        let (Layout { system, bracing, .. }, basis) = (self.layout, &strengths.sections[section]);
        let is_one = basis.is_reversible() && !bracing.is_sheeted();
        let action = if is_one { FLEXURE_X } else { action_of(Bending { axis: Axis::X, positive: top }) };
        if bracing.held[usize::from(!top)] {
            return strengths.moment(sheet, action, Way { section, top, sheathed: true }, None);
        }
        let leans_on_sheeting = bracing.is_sheeted() && basis.cold().is_some() && !system.is_cantilever();
        let unbraced = |sheet: &mut Sheet, strengths: &mut Strengths| {
            let length = self.unbraced(sheet, segment, leans_on_sheeting && self.direction == Direction::Gravity);
            strengths.moment(sheet, action, Way::bare(section, top), Some(length))
        };
        if !leans_on_sheeting || self.direction == Direction::Gravity {
            return unbraced(sheet, strengths);
        }
        // The limits of I6.2.1 stay on the sheet even if one is not met, so that the workbook guards it.
        let start = sheet.lines().len();
        let factor = match self.uplift_factor(sheet, basis) {
            Ok(factor) => factor,
            Err(NotCovered(reason)) => {
                sheet.note(reason);
                sheet.assume(w::PURLIN_NO_UPLIFT_FACTOR);
                return unbraced(sheet, strengths);
            }
        };
        let sheeted = strengths.under_uplift(sheet, action, section, factor)?;
        if bracing.rods == 0 {
            return Ok(sheeted);
        }
        // Sag rods cannot make a sheeted purlin weaker, so the better rule holds.
        let middle = sheet.lines().len();
        let with_rods = unbraced(sheet, strengths)?;
        let rods_help = with_rods.nominal.above(sheeted.nominal);
        let unused = if rods_help.holds() { start..middle } else { middle..sheet.lines().len() };
        // Only the rule that is used is listed among the strengths.
        unlist(sheet, unused);
        Ok(if sheet.decide(w::PURLIN_RODS_HELP, rods_help, Reference::MECHANICS) { with_rods } else { sheeted })
    }

    /// R of I6.2.1, or why that clause does not apply.
    fn uplift_factor(&self, sheet: &mut Sheet, basis: &Basis) -> Result<Expr, NotCovered> {
        let (Layout { system, details, .. }, member) = (self.layout, basis.cold().ok_or(w::NOT_COLD_FORMED)?);
        if system.is_continuous() && !system.lapped {
            return Err(w::PURLIN_NEEDS_LAPS.into());
        }
        let (span, insulation) = (self.span.value(), details.insulation);
        let sheeting = Sheeting { span, continuous: system.lapped, insulation, fastener: None };
        sheeting::uplift_factor(sheet, member, sheeting, self.span)
    }

    /// `to_inflection` for the free flange beside a support, whose other flange the sheeting holds.
    fn unbraced(&self, sheet: &mut Sheet, segment: Segment, to_inflection: bool) -> Unbraced {
        let is_short = to_inflection && !segment.hogs_throughout();
        let share = if is_short { segment.hogging } else { segment.length };
        let share = self.coefficient(sheet, ratio("k_L", w::PURLIN_UNBRACED_SHARE), share, &[]);
        let length = sheet.step(mm("L_b", w::UNBRACED_LENGTH), share * self.span, Reference::MECHANICS);
        if is_short {
            sheet.assume(w::PURLIN_TO_INFLECTION);
        }
        if is_short || self.layout.system.is_cantilever() {
            return (length, fixed(1.0, 1));
        }
        let moments = [0, 1, 2, 3].map(|at| {
            let phrase = match at {
                0 => w::ROLLED_PEAK_MOMENT.into(),
                _ => Text::fill(w::ROLLED_MOMENT_AT, [["1/4", "1/2", "3/4"][at - 1].into()]),
            };
            let def = ratio(["k_max", "k_A", "k_B", "k_C"][at], Text::fill(w::PURLIN_COEFFICIENT_OF, [phrase]));
            self.coefficient(sheet, def, segment.moments[at], &[])
        });
        (length, gradient_factor(sheet, moments).into())
    }
}

/// Keeps the strengths among `lines` out of the sheet's summary.
pub fn unlist(sheet: &mut Sheet, lines: std::ops::Range<usize>) {
    for at in lines {
        if matches!(sheet.lines()[at].entry, Entry::Strength(_)) {
            sheet.unprint(at..at + 1);
        }
    }
}

pub fn verify(
    sheet: &mut Sheet,
    subject: &Text,
    state: Option<LimitState>,
    mut usage: impl FnMut(&mut Sheet, Method) -> Option<(Expr, Reference)>,
) -> PerMethod<Option<Var>> {
    sheet.both(|sheet, method| usage(sheet, method).map(|(usage, at)| sheet.verify(subject.clone(), state, usage, at)))
}
