//! Chapter 16: the strength and stiffness that a column's or a beam's lateral bracing needs.

use crate::calc::prelude::*;
use crate::calc::unit::{Dimension, Unit};
use crate::codes::cythye::{E, clause, eq};

pub const KN_MM: Unit = Unit::new("kN/mm", Dimension::new(1, -1), 3);

const AT: Reference = Reference::chapter(crate::codes::cythye::CODE, "16");

#[derive(Clone, Debug)]
pub struct Bracing {
    /// Tying neighbouring points to each other, rather than one point to a support.
    pub panel: bool,
    pub spacing: f64,
    /// ho and Cd, for a beam.
    pub flanges: Option<[f64; 2]>,
    /// How many members the brace holds.
    pub members: f64,
    pub diagonal: Option<Diagonal>,
    /// What lies in series between the member and firm ground.
    pub supports: Vec<Support>,
}

#[derive(Clone, Copy, Debug)]
pub struct Diagonal {
    /// Its projections on the brace force and across it.
    pub along: f64,
    pub across: f64,
    /// How many share the force.
    pub count: usize,
    pub fy: f64,
    pub area: Option<f64>,
}

#[derive(Clone, Copy, Debug)]
pub enum Support {
    Strut {
        area: f64,
        length: f64,
    },
    /// Simply supported, and loaded at midspan.
    Beam {
        inertia: f64,
        span: f64,
    },
    Spring(f64),
}

/// What the brace holds: the greatest compression and moment of one method.
#[derive(Clone, Copy, Debug, Default)]
pub struct Held {
    pub axial: Option<Var>,
    pub moment: Option<Var>,
}

#[derive(Clone, Copy)]
struct Need {
    force: Var,
    stiffness: Var,
}

fn stiffness(symbol: impl Into<std::borrow::Cow<'static, str>>, phrase: &'static Word) -> Def {
    Def::new(symbol, KN_MM, phrase)
}

/// `yielding` holds the factors of a tension member.
pub fn record(sheet: &mut Sheet, bracing: &Bracing, held: PerMethod<Held>, yielding: Factors) {
    sheet.fact(w::BRACE_KIND, if bracing.panel { w::BRACE_PANEL } else { w::BRACE_POINT });
    let spacing = sheet.input(mm("L_br", w::BRACE_SPACING), bracing.spacing);
    let flanges = bracing.flanges.map(|[depth, curvature]| {
        [
            sheet.input(mm("h_o", w::BRACE_FLANGE_DISTANCE), depth),
            sheet.input(ratio("C_d", w::BRACE_CURVATURE), curvature),
        ]
    });
    let members = sheet.input(ratio("n", w::BRACE_MEMBERS), bracing.members);
    let modulus = sheet.input(mpa("E", w::MODULUS_OF_ELASTICITY), E);
    sheet.assume(w::BRACE_POSITION);
    sheet.not_checked(w::BRACE_NOT_CHECKED);

    sheet.heading(w::BRACE_REQUIREMENTS);
    let needs = sheet.both(|sheet, method| {
        let mut parts = Vec::new();
        let both = held[method].axial.is_some() && held[method].moment.is_some();
        let tag = |tag: &'static str| if both { tag } else { "" };
        if let Some(load) = held[method].axial {
            parts.push(sheet.tagged(tag("c"), |sheet| column(sheet, method, bracing.panel, load, spacing)));
        }
        if let Some((moment, flanges)) = held[method].moment.zip(flanges) {
            parts.push(sheet.tagged(tag("b"), |sheet| beam(sheet, method, bracing.panel, moment, flanges, spacing)));
        }
        (!parts.is_empty()).then(|| Need {
            force: sheet.step(kn("F_t", w::BRACE_TOTAL_FORCE), members * sum(parts.iter().map(|it| it.force)), AT),
            stiffness: sheet.step(
                stiffness("β_t", w::BRACE_TOTAL_STIFFNESS),
                members * sum(parts.iter().map(|it| it.stiffness)),
                AT,
            ),
        })
    });

    let mut springs = Vec::new();
    if let Some(given) = bracing.diagonal {
        springs.extend(diagonal(sheet, given, modulus, needs, yielding));
    }
    sheet.heading(w::BRACE_STIFFNESS);
    for (n, support) in (1..).zip(&bracing.supports) {
        springs.push(sheet.tagged(&format!("{n}"), |sheet| spring(sheet, *support, modulus, needs)));
    }
    // Until a diagonal has an area, the supports alone prove nothing.
    if springs.is_empty() || bracing.diagonal.is_some_and(|diagonal| diagonal.area.is_none()) {
        return;
    }
    let series =
        if let [only] = springs[..] { only.into() } else { 1.0 / sum(springs.iter().map(|spring| 1.0 / *spring)) };
    let provided = sheet.step(stiffness("β_s", w::BRACE_PROVIDED), series, AT);
    sheet.both(|sheet, method| {
        needs[method].map(|need| sheet.verify(w::BRACE_STIFFNESS.into(), None, need.stiffness / provided, AT))
    });
}

/// 1/φ or Ω on a stiffness.
fn margin(method: Method, ideal: Expr) -> Expr {
    method.pick(1.0 / fixed(0.75, 2), fixed(2.0, 2)) * ideal
}

fn force(panel: bool) -> Def {
    kn(if panel { "V_br" } else { "P_br" }, w::REQUIRED_STRENGTH)
}

fn column(sheet: &mut Sheet, method: Method, panel: bool, load: Var, spacing: Var) -> Need {
    let (strong, stiff, at) = if panel { (0.005, 2.0, ["16.1", "16.2"]) } else { (0.01, 8.0, ["16.3", "16.4"]) };
    Need {
        force: sheet.step(force(panel), strong * load, eq(at[0])),
        stiffness: sheet.step(
            stiffness("β_br", w::BRACE_REQUIRED_STIFFNESS),
            margin(method, stiff * load / spacing),
            eq(at[1]),
        ),
    }
}

fn beam(
    sheet: &mut Sheet,
    method: Method,
    panel: bool,
    moment: Var,
    [depth, curvature]: [Var; 2],
    spacing: Var,
) -> Need {
    let (strong, stiff, at) = if panel { (0.01, 4.0, ["16.5", "16.6"]) } else { (0.02, 10.0, ["16.7", "16.8"]) };
    let ideal = stiff * moment * curvature / (spacing * depth);
    Need {
        force: sheet.step(force(panel), strong * moment * curvature / depth, eq(at[0])),
        stiffness: sheet.step(stiffness("β_br", w::BRACE_REQUIRED_STIFFNESS), margin(method, ideal), eq(at[1])),
    }
}

/// The areas that a diagonal needs, and its lateral stiffness if it has an area.
fn diagonal(
    sheet: &mut Sheet,
    given: Diagonal,
    modulus: Var,
    needs: PerMethod<Option<Need>>,
    yielding: Factors,
) -> Option<Var> {
    let along = sheet.input(mm("a", w::BRACE_ALONG), given.along);
    let across = sheet.input_in(mm("b", w::BRACE_ACROSS), given.across, Domain::NotNegative);
    let count = sheet.input(ratio("n_d", w::BRACE_DIAGONALS), given.count as f64);
    let fy = sheet.input(mpa("F_y", w::YIELD_STRESS), given.fy);
    let area = given.area.map(|area| sheet.input(mm2("A_d", w::BRACE_AREA), area));
    sheet.heading(w::BRACE_DIAGONAL);
    let statics = Reference::MECHANICS;
    let length = sheet.step(mm("L_d", w::FRAME_LENGTH), sqrt(along.squared() + across.squared()), statics);
    let cosine = sheet.step(ratio("c", w::BRACE_COSINE), along / length, statics);
    sheet.both(|sheet, method| {
        let need = needs[method]?;
        let force = sheet.step(kn("F_b", w::BRACE_DIAGONAL_FORCE), need.force / (count * cosine), statics);
        let strong = method.pick(force / (fixed(yielding.phi, 2) * fy), fixed(yielding.omega, 2) * force / fy);
        let strong = sheet.step(mm2("A_F", w::BRACE_AREA_FOR_STRENGTH), strong, clause("7.2.1"));
        let stiff = need.stiffness * length / (count * modulus * cosine.squared());
        let stiff = sheet.step(mm2("A_β", w::BRACE_AREA_FOR_STIFFNESS), stiff, statics);
        sheet.step(mm2("A_r", w::BRACE_AREA_REQUIRED), max(strong, stiff), AT);
        Some(sheet.verify(w::BRACE_YIELDING.into(), None, strong / area?, clause("7.2.1")))
    });
    Some(sheet.step(stiffness("β_d", w::BRACE_DIAGONAL), count * area? * modulus * cosine.squared() / length, statics))
}

fn spring(sheet: &mut Sheet, support: Support, modulus: Var, needs: PerMethod<Option<Need>>) -> Var {
    let statics = Reference::MECHANICS;
    match support {
        Support::Spring(given) => sheet.input(stiffness("β", w::BRACE_SPRING), given),
        Support::Strut { area, length } => {
            let (area, length) =
                (sheet.input(mm2("A", w::BRACE_STRUT), area), sheet.input(mm("L", w::BRACE_STRUT), length));
            sheet.step(stiffness("β", w::BRACE_STRUT), area * modulus / length, statics)
        }
        Support::Beam { inertia, span } => {
            let (inertia, span) =
                (sheet.input(mm4("I", w::BRACE_BEAM), inertia), sheet.input(mm("L", w::BRACE_BEAM), span));
            sheet.both(|sheet, method| {
                let need = needs[method]?;
                sheet.step(
                    mm4("I_r", w::BRACE_INERTIA_REQUIRED),
                    need.stiffness * span.cubed() / (48.0 * modulus),
                    statics,
                );
                Some(sheet.step(knm("M_br", w::BRACE_BEAM_MOMENT), need.force * span / 4.0, statics))
            });
            sheet.step(stiffness("β", w::BRACE_BEAM), 48.0 * modulus * inertia / span.cubed(), statics)
        }
    }
}
