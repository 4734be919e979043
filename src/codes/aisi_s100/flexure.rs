//! Chapter F: members in bending.

use std::borrow::Cow;

use super::direct::{self, BEAM_LIMIT, LOCAL_LIMIT};
use super::effective_modulus::{self, Held};
use super::elastic::{Stressing, Strips};
pub use super::lateral::Bracing;
use super::limits::{self, Applicability};
use super::{Design, Member, chapter, clause, cold_work, distortional, eq, lateral, variants};
use crate::calc::prelude::*;
use crate::codes::actions::{DISTORTIONAL, LATERAL_TORSIONAL, LOCAL, YIELDING, state};
use crate::section::centre_line::{Axis, Fineness};
use crate::section::channel::{Channel, Family};
use crate::section::net::{Bending, Reduced};

pub const FACTORS: Factors = Factors { phi: 0.90, omega: 1.67 };

/// A member bent one way: its gross section's part in every limit state. Moments are those of one section.
#[derive(Clone, Debug)]
pub struct Bent<'a> {
    member: Cow<'a, Member>,
    /// The member as it was, where cold work has raised its yield stress.
    virgin: Option<&'a Member>,
    pub bending: Bending,
    pub applicability: Applicability,
    /// The centroid's distance from the compression fibre, and from the tension fibre.
    fibres: [Var; 2],
    /// To the compression fibre.
    modulus: Var,
    pub yielding: Var,
    net_yielding: Option<Var>,
    plastic: Option<Var>,
}

/// What F2, F3 and F4 give, before the least is taken.
#[derive(Clone, Copy, Debug)]
pub struct Parts {
    pub elastic: Option<Var>,
    pub stress: Var,
    pub global: Var,
    pub local: Local,
    pub distortional: Option<(Var, Var)>,
}

#[derive(Clone, Copy, Debug)]
pub struct Local {
    pub strength: Var,
    /// Se by the effective width method, or Mcrl by Direct Strength.
    pub modulus: Option<Var>,
    critical: Option<Var>,
}

impl<'a> Bent<'a> {
    pub fn record(sheet: &mut Sheet, member: &'a Member, bending: Bending) -> Result<Bent<'a>, NotCovered> {
        let applicability = limits::in_bending(sheet, member, bending.axis)?;
        if !member.gross.ixy.is(0.0) && member.gross.ixy.value().abs() > 1e-4 * member.gross.iy.value() {
            sheet.assume(w::RESTRAINED_BENDING);
        }
        let worked = cold_work::raised(sheet, member, Some(bending), |sheet| {
            let bent = Bent::of(sheet, Cow::Borrowed(member), bending, applicability);
            let strips = bent.strips(sheet)?;
            let local = bent.local(sheet, member.steel.fy, bent.yielding, strips.as_ref())?.strength;
            let distortional = bent.distortional(sheet, strips, distortional::MomentGradient::None)?;
            Ok((least([local].into_iter().chain(distortional.map(|(strength, _)| strength))), bent.yielding))
        })?;
        let virgin = worked.is_some().then_some(member);
        Ok(Bent { virgin, ..Bent::of(sheet, worked.map_or(Cow::Borrowed(member), Cow::Owned), bending, applicability) })
    }

    fn of(sheet: &mut Sheet, member: Cow<'a, Member>, bending: Bending, applicability: Applicability) -> Bent<'a> {
        let (line, gross, fy, at) = (&member.line, &member.gross, member.steel.fy, clause("F2.1"));
        let (least_modulus, is_centred) =
            (bending.axis.pick(gross.wex, gross.wey), line.symmetry.centres(bending.across()));
        let compression =
            sheet.step(mm("z_g", w::TO_COMPRESSION_FIBRE), bending.centroid_depth(line, gross), Reference::MECHANICS);
        let (tension, modulus) = match is_centred {
            true => (compression, least_modulus),
            false => (
                sheet.step(
                    mm("z_t", w::TO_TENSION_FIBRE),
                    bending.reversed().centroid_depth(line, gross),
                    Reference::MECHANICS,
                ),
                sheet.step(mm3("W_f", w::COMPRESSION_MODULUS), gross.inertia(bending.axis) / compression, at),
            ),
        };
        let yielding = sheet.step(knm("M_y", w::YIELD_MOMENT), least_modulus * fy, eq("F2.1-2"));
        let net_yielding = member.holes.as_ref().map(|holes| {
            let centroid = &holes.net.centroid[bending.across() as usize];
            let fibres = [bending, bending.reversed()]
                .into_iter()
                .take(if centroid.is(0.0) { 1 } else { 2 })
                .map(|way| way.depth_of(line, centroid));
            sheet.step(
                knm("M_ynet", w::NET_YIELD_MOMENT),
                min(holes.net.inertia(bending.axis) / greatest(fibres) * fy, yielding),
                clause("F3.2.2"),
            )
        });
        let reserves = member.inelastic_reserve
            && member.design == Design::DirectStrength
            && member.holes.is_none()
            && !member.cold_work;
        let plastic = (reserves
            && sheet.decide(w::COMPRESSION_YIELDS_FIRST, compression.at_least(tension), clause("F3.2.3")))
        .then(|| {
            let modulus = line.wire(Fineness::ROUND, &[]).plastic_modulus(bending.across() as usize);
            let modulus = sheet.solved(
                mm3("W_p", w::THIN_PLASTIC_MODULUS),
                modulus,
                w::BY_FACETS,
                &line.sizes(),
                Reference::MECHANICS,
            );
            sheet.step(knm("M_p", w::PLASTIC_MOMENT), modulus * fy, clause("F2.4.2"))
        });
        if member.inelastic_reserve && plastic.is_none() {
            sheet.assume(w::NO_RESERVE);
        }
        Bent {
            member,
            virgin: None,
            bending,
            applicability,
            fibres: [compression, tension],
            modulus,
            yielding,
            net_yielding,
            plastic,
        }
    }

    fn stressing(&self) -> Stressing {
        Stressing(Some(self.bending))
    }

    /// The strip analysis, if Direct Strength needs one for its local value.
    fn strips(&self, sheet: &mut Sheet) -> Result<Option<Strips<'_>>, NotCovered> {
        let is_needed =
            self.member.design == Design::DirectStrength && self.stressing().known(&self.member, "crl").is_none();
        is_needed.then(|| Strips::record(sheet, &self.member, self.stressing())).transpose()
    }

    /// F2, F3 and F4.
    pub fn parts(&self, sheet: &mut Sheet, bracing: &Bracing) -> Result<Parts, NotCovered> {
        let (member, fy) = (&*self.member, self.member.steel.fy);
        sheet.subheading(w::YIELDING_AND_LATERAL_BUCKLING);
        let elastic = lateral::elastic_stress(sheet, member, self.bending, bracing, self.modulus)?;
        let stress = lateral::nominal_stress(sheet, fy, elastic);
        let (def, reserve) = (knm("M_ne", w::GLOBAL_STRENGTH), eq("F2.4.2-1"));
        let global = match (self.plastic, elastic) {
            (Some(plastic), None) => sheet.step(def, plastic, reserve),
            (Some(plastic), Some(fcre))
                if sheet.decide(w::INELASTIC_RESERVE, fcre.above(2.78 * fy), clause("F2.4.2")) =>
            {
                sheet.step(
                    def,
                    min(plastic - (plastic - self.yielding) * (sqrt(fy / fcre) - 0.23) / 0.37, plastic),
                    reserve,
                )
            }
            _ if self.fibres[0] == self.fibres[1] => sheet.step(def, self.modulus * stress, eq("F2.1-1")),
            _ => sheet.step(def, min(self.modulus * stress, self.yielding), eq("F2.1-1")),
        };
        sheet.subheading(w::LOCAL_BUCKLING);
        let strips = self.strips(sheet)?;
        let local = self.local(sheet, stress, global, strips.as_ref())?;
        sheet.subheading(w::DISTORTIONAL_BUCKLING);
        let distortional = self.distortional(sheet, strips, bracing.gradient)?;
        Ok(Parts { elastic, stress, global, local, distortional })
    }

    /// The least of the parts, factored.
    pub fn strength(&self, sheet: &mut Sheet, action: Action, parts: &Parts) -> Result<Strength, NotCovered> {
        sheet.subheading(w::FLEXURAL_STRENGTH);
        let mode =
            if parts.global.value() < self.yielding.value() * (1.0 - 1e-12) { LATERAL_TORSIONAL } else { YIELDING };
        let mut candidates = vec![(parts.global, mode), (parts.local.strength, LOCAL)];
        candidates.extend(parts.distortional.map(|(strength, _)| (strength, DISTORTIONAL)));
        self.finish(sheet, action, &candidates, chapter("F"))
    }

    pub fn finish(
        &self,
        sheet: &mut Sheet,
        action: Action,
        candidates: &[(Var, LimitState)],
        at: Reference,
    ) -> Result<Strength, NotCovered> {
        let nominal = self.member.nominal(sheet, action.nominal(), candidates, at);
        let (factors, at) = self.applicability.factors(FACTORS, at);
        let available = sheet.factored(action, nominal.0, factors, at);
        sheet.positive(Strength { action, nominal: nominal.0, available, governing: nominal.1 })
    }

    /// Mnlo: F3 with Fn = Fy, for one section. `parts` saves doing it again where they had the same stress. It is
    /// without cold work, which A3.3.2 does not allow in H2 and H3.
    pub fn section_strength(&self, sheet: &mut Sheet, parts: Option<&Parts>) -> Result<Local, NotCovered> {
        if let Some(member) = self.virgin {
            sheet.assume(w::SECTION_WITHOUT_COLD_WORK);
            let bent = sheet.unprinted(|sheet| {
                sheet.tagged("o", |sheet| Bent::of(sheet, Cow::Borrowed(member), self.bending, self.applicability))
            });
            return bent.section_strength(sheet, None);
        }
        let fy = self.member.steel.fy;
        match parts {
            Some(parts) if self.plastic.is_none() && sheet.guard(w::GLOBAL_STRESS, parts.stress.at_least(fy)) => {
                return Ok(parts.local);
            }
            _ => sheet.subheading(w::SECTION_MOMENT),
        }
        sheet.tagged("o", |sheet| match parts.and_then(|parts| parts.local.critical) {
            Some(critical) => Ok(self.direct_local(sheet, self.yielding, critical)),
            None => self.strips(sheet).and_then(|strips| self.local(sheet, fy, self.yielding, strips.as_ref())),
        })
    }

    /// The gross modulus to the tension fibre times Fy, for one section.
    pub fn tension_yield(&self) -> Expr {
        self.member.gross.inertia(self.bending.axis) / self.fibres[1] * self.member.steel.fy
    }

    /// I6.2.1: the share `factor` of Mnlo.
    pub fn under_uplift(
        &self,
        sheet: &mut Sheet,
        action: Action,
        factor: Expr,
        section: Var,
    ) -> Result<Strength, NotCovered> {
        sheet.subheading(w::FLEXURAL_STRENGTH);
        // R comes from tests that were compared with first yield, so it takes no inelastic reserve.
        let section = least([section].into_iter().chain(self.plastic.map(|_| self.yielding)));
        let strength = sheet.step(knm("M_ns", w::FREE_FLANGE_BUCKLING), factor * section, eq("I6.2.1-1"));
        self.finish(sheet, action, &[(strength, super::sheeting::FREE_FLANGE)], clause("I6.2.1"))
    }

    /// One section's inertia for deflections. Without a `given` stress it is taken at Fy/Ω, which no service load that
    /// the beam can carry exceeds, and its steps are left to the workbook.
    pub fn service_inertia(&self, sheet: &mut Sheet, given: Option<Var>) -> Result<Var, NotCovered> {
        let (member, at) = (&*self.member, chapter("L"));
        sheet.subheading(w::SERVICE_INERTIA);
        let stress =
            given.unwrap_or_else(|| sheet.step(mpa("f_s", w::SERVICE_STRESS), member.steel.fy / FACTORS.omega, at));
        let work = |sheet: &mut Sheet| -> Result<Expr, NotCovered> {
            if member.design == Design::EffectiveWidth {
                return Ok(self.effective(sheet, stress)?.inertia.into());
            }
            // The strength curves, with the service moment in place of the yield moment.
            let moment = sheet.step(knm("M_s", w::SERVICE_MOMENT), self.yielding * (stress / member.steel.fy), at);
            let elastic = Bent { yielding: moment, net_yielding: None, plastic: None, ..self.clone() };
            let strips = self.strips(sheet)?;
            let local = elastic.local(sheet, stress, moment, strips.as_ref())?.strength;
            let distortional = elastic.distortional(sheet, strips, distortional::MomentGradient::None)?;
            let inertia = member.whole().inertia(self.bending.axis) / member.count();
            Ok(inertia * (least([local].into_iter().chain(distortional.map(|(strength, _)| strength))) / moment))
        };
        let inertia = sheet.tagged("s", |sheet| if given.is_some() { work(sheet) } else { sheet.unprinted(work) })?;
        Ok(sheet.step(mm4("I_ef", w::SERVICE_INERTIA), inertia, at))
    }

    /// The effective section with `stress` at its compression fibre.
    fn effective(&self, sheet: &mut Sheet, stress: Var) -> Result<Reduced, NotCovered> {
        effective_modulus::at_stress(sheet, &self.member, self.bending, self.fibres[0], Held::Compression(stress))
    }

    fn direct_local(&self, sheet: &mut Sheet, global: Var, critical: Var) -> Local {
        let def = knm("M_nl", w::LOCAL_STRENGTH);
        let plastic = self.plastic.filter(|_| sheet.guard(w::INELASTIC_RESERVE, global.at_least(self.yielding)));
        let reserve = plastic.and_then(|plastic| {
            sheet.tagged("l", |sheet| {
                direct::reserve(
                    sheet,
                    knm("M_n", def.phrase),
                    (self.yielding, plastic),
                    critical,
                    LOCAL_LIMIT,
                    clause("F3.2.3"),
                )
            })
        });
        // Without its reserve, the local curve starts from yield at most.
        let global = if plastic.is_some() { self.yielding } else { global };
        let strength =
            reserve.unwrap_or_else(|| direct::local(sheet, self.stressing(), global, critical, self.net_yielding));
        Local { strength, modulus: None, critical: Some(critical) }
    }

    fn local(&self, sheet: &mut Sheet, stress: Var, global: Var, strips: Option<&Strips>) -> Result<Local, NotCovered> {
        let (member, at) = (&*self.member, eq("F3.1-1"));
        if let Some(critical) =
            self.stressing().known(member, "crl").map(Ok).or_else(|| strips.map(|strips| strips.local(sheet)))
        {
            return Ok(self.direct_local(sheet, global, critical?));
        }
        let (fy, total) = (member.steel.fy, self.fibres[0] + self.fibres[1]);
        let Reduced { depth, inertia } = self.effective(sheet, stress)?;
        let modulus = sheet.step(mm3("W_e", w::EFFECTIVE_MODULUS), inertia / depth, clause("F3.1"));
        let mut strength = modulus * stress;
        let is_balanced = self.fibres[0] == self.fibres[1];
        if !is_balanced
            && !sheet.decide(w::TENSION_FIBRE_STRESS, (stress * (&total - depth) / depth).at_most(fy), clause("F3.1"))
        {
            let yielded = sheet.tagged("t", |sheet| {
                effective_modulus::at_stress(sheet, member, self.bending, self.fibres[0], Held::Tension(fy))
            })?;
            strength = min(
                strength,
                fy * sheet.step(
                    mm3("W_et", w::EFFECTIVE_MODULUS),
                    yielded.inertia / (total - yielded.depth),
                    clause("F3.1"),
                ),
            );
        }
        // A hole in the tension web moves the axis in the flanges' favour, so the solid section can be the weaker.
        if member.holes.is_some() && self.bending.axis == Axis::Y {
            sheet.caption(w::BETWEEN_HOLES);
            let solid = Bent { member: Cow::Owned(Member { holes: None, ..member.clone() }), ..self.clone() };
            strength = min(strength, sheet.tagged("g", |sheet| solid.local(sheet, stress, global, None))?.strength);
        }
        Ok(Local {
            strength: sheet.step(knm("M_nl", w::LOCAL_STRENGTH), strength, at),
            modulus: Some(modulus),
            critical: None,
        })
    }

    /// Mnd and Mcrd. The closed form serves a C or Z about x, and the strip analysis anything else.
    pub fn distortional(
        &self,
        sheet: &mut Sheet,
        strips: Option<Strips>,
        gradient: distortional::MomentGradient,
    ) -> Result<Option<(Var, Var)>, NotCovered> {
        let (member, stressing) = (&*self.member, self.stressing());
        let is_closed_form = member.design == Design::EffectiveWidth && self.bending.axis == Axis::X;
        let lips_are_spared = |channel: &Channel| {
            let is_c = channel.family == Family::C;
            channel.flanges().all(|flange| flange.lip.is_none())
                || (is_c && self.bending == Bending { axis: Axis::Y, positive: false })
        };
        if !(is_closed_form || matches!(gradient, distortional::MomentGradient::None)) {
            sheet.assume(w::STRIPS_IGNORE_GRADIENT);
        }
        let critical = match (stressing.known(member, "crd"), &member.channel) {
            (Some(critical), _) => Some(critical),
            (None, Some(channel)) if is_closed_form => {
                let found =
                    distortional::in_bending(sheet, member, channel, self.bending.positive, self.fibres, gradient)?;
                found.map(|found| {
                    sheet.step(stressing.distortional("crd"), self.modulus * found.stress, eq("2.3.3.3-1"))
                })
            }
            (None, Some(channel)) if lips_are_spared(channel) => None,
            (None, None) if member.design == Design::EffectiveWidth => None,
            _ => strips.map_or_else(|| Strips::record(sheet, member, stressing), Ok)?.distortional(sheet)?,
        };
        Ok(critical.map(|critical| {
            let reserve = |plastic: Var| {
                direct::reserve(
                    sheet,
                    knm("M_nd", w::DISTORTIONAL_STRENGTH),
                    (self.yielding, plastic),
                    critical,
                    BEAM_LIMIT,
                    clause("F4.3"),
                )
            };
            let strength = self.plastic.and_then(reserve);
            (
                strength.unwrap_or_else(|| {
                    direct::distortional(sheet, stressing, self.yielding, critical, self.net_yielding)
                }),
                critical,
            )
        }))
    }

    /// Sets the research proposals beside the standard, if this is a holed beam by Direct Strength.
    pub fn compare_variants(&self, sheet: &mut Sheet, parts: &Parts) {
        match (self.net_yielding, parts.local.critical, parts.distortional) {
            (Some(net_yield), Some(local), Some((_, distortional))) => {
                variants::compare(
                    sheet,
                    variants::Moments { gross_yield: self.yielding, net_yield, local, distortional },
                );
            }
            _ => sheet.note(w::NO_VARIANTS),
        }
    }
}

/// A strength that the user gave.
pub const AS_GIVEN: LimitState = state("as-given", w::GIVEN_STRENGTH, w::MARK_YIELDING);
