//! 9.2 to 9.6: I-sections and channels.

use super::{Bending, Details, FLANGE_BUCKLING, lateral_moment, moment};
use crate::calc::prelude::*;
use crate::codes::actions::{YIELDING, state};
use crate::codes::cythye::members::Member;
use crate::codes::cythye::members::classes::{Bent, Class, flange_restraint};
use crate::codes::cythye::{clause, eq, table};
use crate::section::rolled::{Flange, Flanged, Form};

const COMPRESSION_FLANGE: LimitState = state("yielding", w::ROLLED_COMPRESSION_YIELDING, w::MARK_YIELDING);
const TENSION_FLANGE: LimitState = state("tension-flange-yielding", w::ROLLED_TENSION_YIELDING, w::MARK_YIELDING);

/// The curve of lateral-torsional buckling.
#[derive(Clone, Debug)]
pub(super) struct Lateral {
    /// Lp and Lr.
    pub lengths: [Var; 2],
    radius: Var,
    /// To the compression flange.
    modulus: Var,
    curve: Curve,
}

#[derive(Clone, Debug)]
enum Curve {
    /// 9.2.2 and 9.4.1: the moments at Lp and Lr, J c/(W ho), and the clauses of Mn, Mn beyond Lr, and Fcr.
    Stocky { plateau: Expr, knee: Expr, torsion: Var, cited: [Reference; 3] },
    /// 9.5.1.
    SlenderWeb { reduction: Var },
}

impl Lateral {
    pub fn moment(&self, sheet: &mut Sheet, member: &Member, lb: Var, cb: &Expr) -> Option<Var> {
        let ([lp, lr], fy) = (self.lengths, member.fy);
        let at = sheet.quantity(lp).reference;
        if !sheet.decide(w::ROLLED_LATERAL_APPLIES, lb.above(lp), at) {
            return None;
        }
        let (slenderness, progress) = (lb / self.radius, (lb - lp) / (lr - lp));
        let (euler, stress) =
            (cb * PI.squared() * member.e / slenderness.squared(), mpa("F_cr", w::ROLLED_CRITICAL_STRESS));
        Some(match &self.curve {
            Curve::Stocky { plateau, knee, torsion, cited } => {
                let is_elastic = sheet.guard(w::UNBRACED_LENGTH, lb.above(lr));
                let (phrase, range) = if is_elastic {
                    (w::ROLLED_ELASTIC_RANGE, lb.above(lr))
                } else {
                    (w::ROLLED_INELASTIC_RANGE, lb.at_most(lr))
                };
                sheet.decide(phrase, range, sheet.quantity(lr).reference);
                if is_elastic {
                    let stress =
                        sheet.step(stress, euler * sqrt(1.0 + 0.078 * *torsion * slenderness.squared()), cited[2]);
                    sheet.step(lateral_moment(), stress * self.modulus, cited[1])
                } else {
                    sheet.step(lateral_moment(), cb * (plateau - (plateau - knee) * progress), cited[0])
                }
            }
            Curve::SlenderWeb { reduction } => {
                let inelastic = min(cb * (fy - 0.3 * fy * progress), fy);
                let stress = sheet.choose(stress).when(lb.at_most(lr), inelastic, eq("9.28"));
                let stress = stress.otherwise(min(euler, fy), clause("9.5.1"));
                sheet.step(lateral_moment(), *reduction * stress * self.modulus, eq("9.27"))
            }
        })
    }
}

fn plastic_length(sheet: &mut Sheet, expr: Expr, at: Reference) -> Var {
    sheet.step(mm("L_p", w::ROLLED_LP), expr, at)
}

/// Lr of 9.2.2 and 9.4.1, where yielding starts at `stress`.
fn elastic_length(sheet: &mut Sheet, member: &Member, radius: Var, torsion: Var, stress: Expr, at: Reference) -> Var {
    let root = sqrt(torsion + sqrt(torsion.squared() + 6.76 * (&stress / member.e).squared()));
    sheet.step(mm("L_r", w::ROLLED_LR), 1.95 * radius * (member.e / stress) * root, at)
}

fn rolled_flange(sheet: &mut Sheet, member: &Member, tag: &str, slenderness: Expr) -> Bent {
    Bent::record(sheet, w::FLANGE, tag, [slenderness, 0.38 * member.root(), fixed(1.0, 1) * member.root()])
}

fn symmetric_web(sheet: &mut Sheet, member: &Member, shape: &Flanged) -> Bent {
    Bent::record(sheet, w::WEB, "w", [shape.clear / shape.web, 3.76 * member.root(), fixed(5.7, 2) * member.root()])
}

/// 9.2, given iy, its and c.
fn compact(
    sheet: &mut Sheet,
    member: &Member,
    shape: &Flanged,
    class: Class,
    radii: impl FnOnce(&mut Sheet) -> (Var, Var, Expr),
) -> Bending {
    let (gross, fy) = (&member.section.gross, member.fy);
    sheet.subheading(w::YIELDING);
    let mp = sheet.step(knm("M_p", w::PLASTIC_MOMENT), fy * gross.wpx, eq("9.2"));
    sheet.subheading(w::LATERAL_TORSIONAL_BUCKLING);
    let (iy, radius, c) = radii(sheet);
    let torsion = sheet.step(ratio("j", w::ROLLED_TORSION_TERM), gross.j * c / (gross.wex * shape.arm), eq("9.5"));
    let lp = plastic_length(sheet, 1.76 * iy * member.root(), eq("9.6a"));
    let lr = elastic_length(sheet, member, radius, torsion, 0.7 * fy, eq("9.6b"));
    let cited = [eq("9.3"), eq("9.4"), eq("9.5")];
    let curve = Curve::Stocky { plateau: mp.into(), knee: 0.7 * fy * gross.wex, torsion, cited };
    let lateral = super::Lateral::Flanged(Box::new(Lateral { lengths: [lp, lr], radius, modulus: gross.wex, curve }));
    Bending { lateral, ..Bending::new((mp, YIELDING), class, clause("9.2")) }
}

fn its() -> Def {
    mm("i_ts", w::ROLLED_EFFECTIVE_GYRATION)
}

/// The channels of a pair are taken to buckle each on its own.
pub(super) fn channel(sheet: &mut Sheet, member: &Member, shape: &Flanged) -> Result<Bending, NotCovered> {
    sheet.subheading(w::ROLLED_CLASSIFICATION);
    let flange = rolled_flange(sheet, member, "f", shape.top.width / shape.top.thickness);
    if flange.class.max(symmetric_web(sheet, member, shape).class) != Class::Compact {
        return Err(w::ROLLED_NONCOMPACT_CHANNEL.into());
    }
    let one = match &member.section.form {
        Form::DoubleChannel(_, pair) => {
            sheet.assume(w::ROLLED_CHANNELS_APART);
            &pair.one
        }
        _ => {
            sheet.assume(w::ROLLED_CHANNEL_UNTWISTED);
            &member.section.gross
        }
    };
    Ok(compact(sheet, member, shape, Class::Compact, |sheet| {
        let cw = sum(one.cw);
        let c = sheet.step(ratio("c", w::ROLLED_CHANNEL_FACTOR), shape.arm / 2.0 * sqrt(one.iy / &cw), clause("9.2.2"));
        (one.ry, sheet.step(its(), sqrt(sqrt(one.iy * cw) / one.wex), eq("9.8a")), c.into())
    }))
}

/// An I, seen from its compression flange.
struct Girder<'a> {
    member: &'a Member,
    shape: &'a Flanged,
    flange: Flange,
    /// To the compression and the tension fibre.
    moduli: [Var; 2],
    /// hc.
    compressed: Var,
    web: Bent,
}

pub(super) fn i_section(
    sheet: &mut Sheet,
    member: &Member,
    shape: &Flanged,
    sagging: bool,
    details: Details,
) -> Result<Bending, NotCovered> {
    let (gross, fy) = (&member.section.gross, member.fy);
    let [top, bottom] = gross.wex_fibres;
    let (flange, moduli) = if sagging { (shape.top, [top, bottom]) } else { (shape.bottom, [bottom, top]) };
    sheet.subheading(w::ROLLED_CLASSIFICATION);
    let (compressed, web) = match gross.yg.zip(shape.plastic_axis) {
        None => (shape.clear, symmetric_web(sheet, member, shape)),
        Some((elastic, plastic)) => {
            sheet.covers(w::ROLLED_FLANGE_SHARE, (flange.inertia() / gross.iy).between(0.1, 0.9), eq("9.82"))?;
            let twice = |axis: Var| 2.0 * (if sagging { axis.into() } else { shape.depth - axis } - flange.thickness);
            unsymmetric_web(sheet, member, shape, twice(elastic), twice(plastic))?
        }
    };
    let girder = Girder { member, shape, flange, moduli, compressed, web };
    let onset = if shape.has_equal_flanges() || web.class == Class::Slender {
        0.7 * fy
    } else {
        let (share, at) = (moduli[1] / moduli[0], clause("9.4"));
        let stress = sheet.choose(mpa("F_L", w::ROLLED_FL)).when(share.at_least(0.7), 0.7 * fy, at);
        stress.otherwise(max(fy * share, 0.5 * fy), at).into()
    };
    let slenderness = flange.width / (2.0 * flange.thickness);
    let mut kc = shape.radius.is_none().then(|| flange_restraint(sheet, shape));
    let outstand = match kc {
        None => rolled_flange(sheet, member, "f", slenderness),
        Some(kc) => Bent::record(
            sheet,
            w::FLANGE,
            "f",
            [slenderness, 0.38 * member.root(), 0.95 * sqrt(kc * member.e / &onset)],
        ),
    };
    let buckled = (outstand.class == Class::Slender).then(|| {
        let kc = *kc.get_or_insert_with(|| flange_restraint(sheet, shape));
        0.9 * member.e * kc / outstand.slenderness.squared()
    });
    if web.class == Class::Slender {
        return girder.slender(sheet, outstand, buckled, details.panel);
    }

    let is_plain = web.class == Class::Compact && shape.has_equal_flanges();
    let class = outstand.class.max(web.class);
    let mut bending = if is_plain {
        compact(sheet, member, shape, class, |sheet| {
            let radius = match details.approximate_its {
                true => sheet.step(its(), girder.flange_gyration(), eq("9.8b")),
                false => sheet.step(its(), sqrt(sqrt(gross.iy * sum(gross.cw)) / gross.wex), eq("9.8a")),
            };
            (gross.ry, radius, number(1.0))
        })
    } else {
        girder.noncompact(sheet, class, &onset)
    };
    if outstand.class != Class::Compact {
        let (plateau, def) = (bending.limits[0].0, moment("M_n,f", FLANGE_BUCKLING));
        let cited = |number: &'static str| if is_plain { eq(number) } else { clause("9.4.2") };
        let found = match buckled {
            Some(stress) => sheet.step(def, stress * moduli[0], cited("9.10")),
            None => sheet.step(def, plateau - (plateau - onset * moduli[0]) * outstand.excess(), cited("9.9")),
        };
        bending.limits.push((found, FLANGE_BUCKLING));
        bending.clause = clause(if is_plain { "9.3" } else { "9.4" });
    }
    Ok(bending)
}

/// hc, and case 16 of Table 5.1B.
fn unsymmetric_web(
    sheet: &mut Sheet,
    member: &Member,
    shape: &Flanged,
    hc: Expr,
    hp: Expr,
) -> Result<(Var, Bent), NotCovered> {
    let (gross, at, slender) = (&member.section.gross, table("5.1B"), fixed(5.7, 2) * member.root());
    let hc = sheet.step(mm("h_c", w::ROLLED_HC), hc, at);
    sheet.covers(w::ROLLED_HC, hc.above(0.0), at)?;
    let hp = sheet.step(mm("h_p", w::ROLLED_HP), hp, at);
    let compact = match sheet.guard(w::ROLLED_HP, hp.above(0.0)) {
        true => min(hc / hp * member.root() / (0.54 * gross.wpx / gross.wex - 0.09).squared(), &slender),
        false => slender.clone(),
    };
    Ok((hc, Bent::record(sheet, w::WEB, "w", [hc / shape.web, compact, slender])))
}

impl Girder<'_> {
    /// Of the compression flange and a sixth of the web.
    fn flange_gyration(&self) -> Expr {
        self.flange.width / sqrt(12.0 * (1.0 + self.compressed * self.shape.web / (6.0 * self.flange.area())))
    }

    fn radius(&self, sheet: &mut Sheet) -> Var {
        sheet.subheading(w::LATERAL_TORSIONAL_BUCKLING);
        sheet.step(mm("i_t", w::ROLLED_EFFECTIVE_GYRATION), self.flange_gyration(), eq("9.20"))
    }

    fn tension_flange_yields(&self, sheet: &mut Sheet, at: Reference) -> bool {
        !self.shape.has_equal_flanges()
            && sheet.decide(w::ROLLED_TENSION_YIELDING, self.moduli[1].below(self.moduli[0]), at)
    }

    /// 9.4, but for local buckling of the flange.
    fn noncompact(&self, sheet: &mut Sheet, class: Class, onset: &Expr) -> Bending {
        let (member, [near, far], at) = (self.member, self.moduli, clause("9.4.1"));
        let (gross, fy) = (&member.section.gross, member.fy);
        sheet.subheading(w::YIELDING);
        let mp = sheet.step(knm("M_p", w::PLASTIC_MOMENT), min(fy * gross.wpx, 1.6 * fy * near), eq("9.17"));
        let is_sturdy = sheet.decide(w::ROLLED_FLANGE_SHARE, (self.flange.inertia() / gross.iy).above(0.23), at);
        let plastified = |sheet: &mut Sheet, [first, factor]: [&'static str; 2], modulus: Var| {
            let first = sheet.step(knm(first, w::YIELD_MOMENT), fy * modulus, at);
            let (def, full) = (ratio(factor, w::ROLLED_PLASTIFICATION), mp / first);
            let factor = match self.web.class {
                _ if !is_sturdy => sheet.step(def, fixed(1.0, 1), at),
                Class::Compact => sheet.step(def, full, eq("9.16a")),
                _ => sheet.step(def, min(&full - (&full - 1.0) * self.web.excess(), &full), at),
            };
            factor * first
        };
        let plateau = plastified(sheet, ["M_yc", "R_pc"], near);
        let plateau = sheet.step(moment("M_n,c", COMPRESSION_FLANGE), plateau, eq("9.23"));
        let mut bending = Bending::new((plateau, COMPRESSION_FLANGE), class, clause("9.4"));
        if self.tension_flange_yields(sheet, clause("9.4.4")) {
            let found = plastified(sheet, ["M_yt", "R_pt"], far);
            bending.limits.push((sheet.step(moment("M_n,t", TENSION_FLANGE), found, clause("9.4.4")), TENSION_FLANGE));
        }

        let radius = self.radius(sheet);
        let torsion = if is_sturdy { gross.j / (near * self.shape.arm) } else { fixed(0.0, 1) };
        let torsion = sheet.step(ratio("j", w::ROLLED_TORSION_TERM), torsion, at);
        let lp = plastic_length(sheet, 1.1 * radius * member.root(), eq("9.18"));
        let lr = elastic_length(sheet, member, radius, torsion, onset.clone(), at);
        let curve = Curve::Stocky { plateau: plateau.into(), knee: onset * near, torsion, cited: [at; 3] };
        let lateral = Lateral { lengths: [lp, lr], radius, modulus: near, curve };
        Bending { lateral: super::Lateral::Flanged(Box::new(lateral)), ..bending }
    }

    /// 9.5; `buckled` is Fcr of a slender flange.
    fn slender(
        &self,
        sheet: &mut Sheet,
        outstand: Bent,
        buckled: Option<Expr>,
        panel: Option<Var>,
    ) -> Result<Bending, NotCovered> {
        let (member, shape, [near, far], at) = (self.member, self.shape, self.moduli, clause("9.13.2"));
        let fy = member.fy;
        let limit = match panel {
            None => {
                sheet.covers(w::ROLLED_WEB_SHARE, (shape.clear * shape.web / self.flange.area()).at_most(10.0), at)?;
                number(260.0)
            }
            Some(a) if sheet.guard(w::ROLLED_PANEL, (a / shape.clear).at_most(1.5)) => fixed(12.0, 1) * member.root(),
            Some(_) => fixed(0.4, 2) * member.e / fy,
        };
        sheet.covers(Text::fill(w::ROLLED_RATIO_OF, [w::WEB.into()]), (shape.clear / shape.web).at_most(limit), at)?;

        sheet.subheading(w::YIELDING);
        let aw = sheet.step(
            ratio("a_w", w::ROLLED_WEB_SHARE),
            min(self.compressed * shape.web / self.flange.area(), 10.0),
            eq("9.32"),
        );
        let reduction = min(1.0 - aw / (1200.0 + 300.0 * aw) * (self.web.slenderness - 5.7 * member.root()), 1.0);
        let reduction = sheet.step(ratio("R_pg", w::ROLLED_RPG), reduction, eq("9.31"));
        let plateau = sheet.step(moment("M_n,c", COMPRESSION_FLANGE), reduction * fy * near, eq("9.37"));
        let mut bending = Bending::new((plateau, COMPRESSION_FLANGE), Class::Slender, clause("9.5"));
        if self.tension_flange_yields(sheet, clause("9.5.4")) {
            bending
                .limits
                .push((sheet.step(moment("M_n,t", TENSION_FLANGE), fy * far, clause("9.5.4")), TENSION_FLANGE));
        }
        if outstand.class != Class::Compact {
            sheet.subheading(w::ROLLED_FLANGE_BUCKLING);
            let (stress, at) =
                buckled.map_or((fy - 0.3 * fy * outstand.excess(), eq("9.34")), |it| (it, clause("9.5.2")));
            let stress = sheet.step(mpa("F_cr,f", w::ROLLED_CRITICAL_STRESS), stress, at);
            let found = sheet.step(moment("M_n,f", FLANGE_BUCKLING), reduction * stress * near, eq("9.33"));
            bending.limits.push((found, FLANGE_BUCKLING));
        }
        let radius = self.radius(sheet);
        let lp = plastic_length(sheet, 1.1 * radius * member.root(), eq("9.30a"));
        let lr = sheet.step(mm("L_r", w::ROLLED_LR), PI * radius * sqrt(member.e / (0.7 * fy)), eq("9.30b"));
        let lateral = Lateral { lengths: [lp, lr], radius, modulus: near, curve: Curve::SlenderWeb { reduction } };
        Ok(Bending { lateral: super::Lateral::Flanged(Box::new(lateral)), ..bending })
    }
}

/// 9.6. A flange has two `outstands` in an I and one in a channel.
pub(super) fn minor_axis(sheet: &mut Sheet, member: &Member, shape: &Flanged, outstands: f64) -> Bending {
    let (gross, fy) = (&member.section.gross, member.fy);
    let of = |flange: Flange| flange.width / (outstands * flange.thickness);
    let slenderness = if shape.has_equal_flanges() { of(shape.top) } else { max(of(shape.top), of(shape.bottom)) };
    let flange = rolled_flange(sheet, member, "f", slenderness);
    let mp = sheet.step(knm("M_py", w::PLASTIC_MOMENT), min(fy * gross.wpy, 1.6 * fy * gross.wey), eq("9.39"));
    let mut bending = Bending::new((mp, YIELDING), flange.class, clause("9.6"));
    let buckling = match flange.class {
        Class::Compact => return bending,
        Class::Noncompact => mp - (mp - 0.7 * fy * gross.wey) * flange.excess(),
        Class::Slender => 0.69 * member.e / flange.slenderness.squared() * gross.wey,
    };
    bending.limits.push((sheet.step(moment("M_ny,f", FLANGE_BUCKLING), buckling, clause("9.6.2")), FLANGE_BUCKLING));
    bending
}
