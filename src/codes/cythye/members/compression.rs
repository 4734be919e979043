//! Chapter 8: axial compression.

use super::built_up::{self, Connectors};
use super::classes::Compressed;
use super::{FACTORS, Member};
use crate::calc::prelude::*;
use crate::codes::actions::{
    COMPRESSION, FLEXURAL_MINOR, FLEXURAL_TORSIONAL, FLEXURAL_X, FLEXURAL_Y, TORSIONAL, YIELDING,
};
use crate::codes::cythye::{clause, eq, table};
use crate::section::rolled::{Angle, Form, Principal};

/// 8.1.1.
pub const SLENDERNESS_LIMIT: f64 = 200.0;

/// Effective lengths; zero is continuous bracing.
#[derive(Clone, Copy, Debug)]
pub struct Lengths {
    pub x: Var,
    pub y: Var,
    /// Taken as the greater of the others where it is needed and not given.
    pub twist: Option<Var>,
}

impl Lengths {
    fn twist(&self, sheet: &mut Sheet) -> Var {
        self.twist.unwrap_or_else(|| {
            sheet.assume(w::TWIST_LENGTH_ASSUMED);
            sheet.step(mm("L_cz", w::EFFECTIVE_LENGTH_TWIST), max(self.x, self.y), Reference::MECHANICS)
        })
    }
}

/// 8.3: a single angle loaded through one leg.
#[derive(Clone, Copy, Debug)]
pub struct Truss {
    pub is_planar: bool,
    pub by_long_leg: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Strut<'a> {
    pub member: &'a Member,
    pub elements: &'a [Compressed],
    pub lengths: Lengths,
    pub connectors: Option<Connectors>,
    pub truss: Option<Truss>,
}

#[derive(Clone, Copy, Debug)]
pub struct Column {
    pub strength: Strength,
    /// The greatest Lc/i.
    pub slenderness: Var,
}

pub fn euler(e: Var, slenderness: impl Into<Expr>) -> Expr {
    PI.squared() * e / slenderness.into().squared()
}

pub fn critical_stress(sheet: &mut Sheet, fy: Var, fe: Var) -> Var {
    let stress = sheet.choose(mpa("F_cr", w::ROLLED_CRITICAL_STRESS));
    stress.when((fy / fe).at_most(2.25), pow(0.658, fy / fe) * fy, eq("8.2")).otherwise(0.877 * fe, eq("8.3"))
}

fn elastic(symbol: &'static str) -> Def {
    mpa(symbol, w::ROLLED_ELASTIC_STRESS)
}

/// The flexural mode.
struct Flexural {
    slenderness: Var,
    /// Lc/i about x and y, as the torsional modes use them.
    about: [Expr; 2],
    /// `None` under continuous bracing.
    stress: Option<Var>,
    state: LimitState,
}

impl Strut<'_> {
    pub fn strength(&self, sheet: &mut Sheet) -> Result<Column, NotCovered> {
        sheet.subheading(w::ROLLED_FLEXURAL_BUCKLING);
        let flexural = match (&self.member.section.form, self.member.section.gross.principal) {
            (Form::Angle(shape), Some(axes)) => self.angle(sheet, shape, axes)?,
            _ => self.flexural(sheet)?,
        };
        let mut modes = vec![(self.at_stress(sheet, "P_nF", flexural.stress)?, flexural.state)];
        if let Some((stress, state)) = self.twisting(sheet, &flexural.about) {
            modes.push((sheet.tagged("T", |sheet| self.at_stress(sheet, "P_n", Some(stress)))?, state));
        }
        sheet.subheading(w::COMPRESSIVE_STRENGTH);
        let nominal = sheet.governing(COMPRESSION.nominal(), &modes, clause("8.1.2"));
        let strength = sheet.strength(COMPRESSION, nominal, FACTORS, clause("8.1.2"))?;
        Ok(Column { strength, slenderness: flexural.slenderness })
    }

    /// Pn for buckling about one axis alone, as 11.1.3 needs it.
    pub fn about(&self, sheet: &mut Sheet, length: Var, radius: Var) -> Result<Var, NotCovered> {
        let free = sheet.guard(w::BRACING, length.above(0.0));
        let stress = free.then(|| sheet.step(elastic("F_e"), euler(self.member.e, length / radius), eq("8.4")));
        self.at_stress(sheet, "P_n", stress)
    }

    fn flexural(&self, sheet: &mut Sheet) -> Result<Flexural, NotCovered> {
        let (Lengths { x, y, .. }, gross, at) = (self.lengths, &self.member.section.gross, clause("8.1.1"));
        let about_x = sheet.step(ratio("λ_x", w::SLENDERNESS), x / gross.rx, at);
        let mut about_y = sheet.step(ratio("λ_y", w::SLENDERNESS), y / gross.ry, at);
        let mut about = [x / gross.rx, y / gross.ry];
        if let Form::DoubleAngle(_, pair) | Form::DoubleChannel(_, pair) = &self.member.section.form {
            let connectors = self.connectors.ok_or(NotCovered::from(w::ROLLED_CONNECTORS_MISSING))?;
            about_y = built_up::slenderness(sheet, self.member, pair, connectors, [about_x, about_y], max(x, y));
            about[1] = about_y.into();
        }
        let slenderness = sheet.unprinted(|sheet| sheet.step(ratio("λ", w::SLENDERNESS), max(about_x, about_y), at));
        if !sheet.guard(w::BRACING, slenderness.above(0.0)) {
            return Ok(Flexural { slenderness, about, stress: None, state: YIELDING });
        }
        let is_x = sheet.guard(w::SLENDERNESS, about_x.above(about_y));
        let stress = sheet.step(elastic("F_e"), euler(self.member.e, &about[usize::from(!is_x)]), eq("8.4"));
        Ok(Flexural { slenderness, about, stress: Some(stress), state: if is_x { FLEXURAL_X } else { FLEXURAL_Y } })
    }

    /// A single angle buckles about z, over the longer of its lengths. `about` is for w and z.
    fn angle(&self, sheet: &mut Sheet, shape: &Angle, axes: Principal) -> Result<Flexural, NotCovered> {
        let gross = &self.member.section.gross;
        let length =
            sheet.step(mm("L_c", w::ROLLED_BUCKLING_LENGTH), max(self.lengths.x, self.lengths.y), Reference::MECHANICS);
        let about = [length / sqrt(axes.major / gross.area), length / axes.r_minor];
        let slenderness = match self.truss {
            Some(truss) => self.eccentric_slenderness(sheet, shape, truss, length, &about[1])?,
            None => {
                sheet.assume(w::ROLLED_ANGLE_CONCENTRIC);
                sheet.step(ratio("λ", w::SLENDERNESS), &about[1], clause("8.1.1"))
            }
        };
        let free = sheet.guard(w::BRACING, slenderness.above(0.0));
        let stress = free.then(|| sheet.step(elastic("F_e"), euler(self.member.e, slenderness), eq("8.4")));
        Ok(Flexural { slenderness, about, stress, state: if free { FLEXURAL_MINOR } else { YIELDING } })
    }

    fn eccentric_slenderness(
        &self,
        sheet: &mut Sheet,
        shape: &Angle,
        truss: Truss,
        length: Var,
        minor: &Expr,
    ) -> Result<Var, NotCovered> {
        let (gross, at, legs) = (&self.member.section.gross, clause("8.3"), shape.long / shape.short);
        sheet.assume(w::ROLLED_ANGLE_TRUSS);
        if !shape.has_equal_legs() {
            sheet.covers(w::ROLLED_LEG_RATIO, legs.below(1.7), at)?;
        }
        let radius = if truss.by_long_leg { gross.ry } else { gross.rx };
        let plain = sheet.step(ratio("λ_a", w::ROLLED_ABOUT_CONNECTED_LEG), length / radius, at);
        let by_short_leg = !truss.by_long_leg && !shape.has_equal_legs();
        let choice = sheet.choose(ratio(if by_short_leg { "λ_0" } else { "λ" }, w::ROLLED_EFFECTIVE_SLENDERNESS));
        let (mut slenderness, penalty, floor) = if truss.is_planar {
            let found = choice.when(plain.at_most(80.0), 72.0 + 0.75 * plain, eq("8.15"));
            (found.otherwise(32.0 + 1.25 * plain, eq("8.16")), 4.0, 0.95)
        } else {
            (choice.when(plain.at_most(75.0), 60.0 + 0.8 * plain, at).otherwise(45.0 + plain, at), 6.0, 0.82)
        };
        if by_short_leg {
            let raised = max(slenderness + penalty * (legs.squared() - 1.0), floor * minor);
            slenderness = sheet.step(ratio("λ", w::ROLLED_EFFECTIVE_SLENDERNESS), raised, at);
        }
        sheet.covers(w::ROLLED_EFFECTIVE_SLENDERNESS, slenderness.at_most(SLENDERNESS_LIMIT), at)?;
        Ok(slenderness)
    }

    /// 8.2.2: Fe of the mode that twists, where one applies.
    fn twisting(&self, sheet: &mut Sheet, about: &[Expr; 2]) -> Option<(Var, LimitState)> {
        let (Member { section, e, g, .. }, at) = (self.member, clause("8.2.2"));
        let gross = &section.gross;
        let cw = gross.cw?;
        if let Form::Angle(shape) = &section.form {
            let limit = 0.71 * self.member.root();
            if !sheet.decide(w::ROLLED_TWIST_NEEDED, (shape.long / shape.thickness).above(limit), clause("8.3")) {
                return None;
            }
        }
        let ignores_warping = matches!(section.form, Form::Tee(_) | Form::DoubleAngle(..));
        let twist = if ignores_warping { self.lengths.twist } else { Some(self.lengths.twist(sheet)) };
        if twist.is_some_and(|twist| !sheet.guard(w::BRACING, twist.above(0.0))) {
            return None;
        }
        let warping =
            twist.filter(|_| !ignores_warping).map_or(number(0.0), |twist| PI.squared() * *e * cw / twist.squared());
        let stiffness = warping + *g * gross.j;
        if gross.offset == [None, None] {
            if matches!(section.form, Form::I(_))
                && !sheet.decide(w::ROLLED_TWIST_NEEDED, twist?.above(self.lengths.y), at)
            {
                return None;
            }
            sheet.subheading(w::TORSIONAL_BUCKLING);
            return Some((sheet.step(elastic("F_e,T"), stiffness / (gross.ix + gross.iy), eq("8.5")), TORSIONAL));
        }

        sheet.subheading(w::FLEXURAL_TORSIONAL_BUCKLING);
        let offset = sum(gross.offset.iter().flatten().map(|offset| offset.squared()));
        let polar =
            sheet.step(mm("i_o", w::POLAR_GYRATION), sqrt(&offset + (gross.ix + gross.iy) / gross.area), eq("8.12"));
        let fez = sheet.step(
            elastic("F_ez"),
            stiffness / (gross.area * polar.squared()),
            if ignores_warping { eq("8.14") } else { at },
        );
        let (symbol, coupled, cited) = match &section.form {
            Form::Angle(_) => ("F_ew", &about[0], at),
            Form::Channel(_) => ("F_ex", &about[0], at),
            _ => ("F_ey", &about[1], eq("8.9")),
        };
        if !sheet.guard(w::BRACING, coupled.above(0.0)) {
            return Some((fez, TORSIONAL));
        }
        let fey = sheet.step(elastic(symbol), euler(*e, coupled), cited);
        if matches!(&section.form, Form::Angle(shape) if !shape.has_equal_legs()) {
            return Some((self.without_symmetry(sheet, [fey, fez], &about[1], polar)?, FLEXURAL_TORSIONAL));
        }
        let h = sheet.step(ratio("H", w::ROLLED_FLEXURAL_CONSTANT), 1.0 - offset / polar.squared(), eq("8.11"));
        let stress = (fey + fez) / (2.0 * h) * (1.0 - sqrt(1.0 - 4.0 * fey * fez * h / (fey + fez).squared()));
        Some((sheet.step(elastic("F_e,T"), stress, eq("8.6")), FLEXURAL_TORSIONAL))
    }

    /// The least root of the cubic, divided through by its first two factors.
    fn without_symmetry(&self, sheet: &mut Sheet, [major, twist]: [Var; 2], minor: &Expr, polar: Var) -> Option<Var> {
        let (gross, at) = (&self.member.section.gross, clause("8.2.2"));
        let (xo, yo, angle) = (gross.offset[0]?, gross.offset[1]?, gross.principal?.angle);
        let minor = sheet.step(elastic("F_e2"), euler(self.member.e, minor), at);
        let wo =
            sheet.step(mm("w_o", w::SHEAR_CENTRE_PRINCIPAL), xo * cos(angle) + yo * sin(angle), Reference::MECHANICS);
        let zo =
            sheet.step(mm("z_o", w::SHEAR_CENTRE_PRINCIPAL), yo * cos(angle) - xo * sin(angle), Reference::MECHANICS);
        let needed =
            |fe: Var| fe + (fe / polar).squared() * (wo.squared() / (major - fe) + zo.squared() / (minor - fe));
        let (def, ceiling) = (elastic("F_e,T"), minor.value().min(twist.value()) * (1.0 - 1e-9));
        let root = sheet.search(&def, 0.0, ceiling, |_, fe| needed(fe).at_most(twist).holds());
        let stress = sheet.solved(def, root, w::ROLLED_LEAST_ROOT, &[major, minor, twist, wo, zo, polar], at);
        Some(stress)
    }

    /// Pn of one mode; without an elastic stress, the member yields.
    fn at_stress(&self, sheet: &mut Sheet, symbol: &'static str, elastic: Option<Var>) -> Result<Var, NotCovered> {
        let (fy, area) = (self.member.fy, self.member.section.gross.area);
        let stress = elastic.map_or(fy, |fe| critical_stress(sheet, fy, fe));
        let (def, slender) = (kn(symbol, w::NOMINAL_STRENGTH), self.elements.iter().filter(|it| it.is_slender));
        let mut effective: Option<Expr> = None;
        for element in slender {
            let so_far = effective.unwrap_or(area.into());
            effective = Some(match element.imperfection {
                Some(constants) => {
                    let width =
                        sheet.tagged(element.tag, |sheet| effective_width(sheet, element, constants, fy, stress));
                    so_far - element.count * (&element.width - width) * element.thickness
                }
                None => {
                    let e = self.member.e;
                    sheet.covers(w::ROLLED_WALL_RATIO, element.slenderness.below(0.45 * e / fy), clause("8.5"))?;
                    min(0.038 * e / (fy * element.slenderness) + number(2.0) / 3.0, 1.0) * so_far
                }
            });
        }
        let Some(effective) = effective else { return Ok(sheet.step(def, stress * area, eq("8.1"))) };
        let effective = sheet.step(mm2("A_e", w::EFFECTIVE_AREA), effective, clause("8.5"));
        Ok(sheet.step(def, stress * effective, eq("8.23")))
    }
}

fn effective_width(sheet: &mut Sheet, element: &Compressed, [c1, c2]: [f64; 2], fy: Var, stress: Var) -> Var {
    let Compressed { slenderness, limit, width, name, .. } = element;
    let [c1, c2] = [("c_1", c1), ("c_2", c2)]
        .map(|(symbol, value)| sheet.step(ratio(symbol, w::ROLLED_IMPERFECTION), fixed(value, 2), table("8.2")));
    let local =
        sheet.step(mpa("F_el", w::ROLLED_LOCAL_STRESS), (c2 * *limit / *slenderness).squared() * fy, eq("8.25"));
    let share = sqrt(local / stress);
    sheet
        .choose(mm("b_e", Text::fill(w::EFFECTIVE_WIDTH_OF, [(*name).into()])))
        .when(slenderness.at_most(*limit * sqrt(fy / stress)), width, eq("8.24a"))
        .otherwise(min(width * (1.0 - c1 * &share) * share, width), eq("8.24b"))
}
