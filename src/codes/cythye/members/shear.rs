//! Chapter 10: shear.

use super::{FACTORS, Member, flat};
use crate::calc::prelude::*;
use crate::codes::actions::{SHEAR_BUCKLING, SHEAR_X, SHEAR_Y, SHEAR_YIELDING, state};
use crate::codes::cythye::{clause, eq};
use crate::section::rolled::{Flange, Flanged, Form, Pipe};

/// 10.2.1(a).
const STOCKY_WEB: Factors = Factors { phi: 1.00, omega: 1.50 };

const TENSION_FIELD: LimitState = state("tension-field", w::ROLLED_TENSION_FIELD, w::MARK_SHEAR_BUCKLING);

/// A web between transverse stiffeners.
#[derive(Clone, Copy, Debug)]
pub struct Panel {
    pub length: Var,
    /// Never in an end panel.
    pub tension_field: bool,
}

/// A nominal strength with its factors.
#[derive(Clone, Copy, Debug)]
pub struct Sheared {
    pub nominal: (Var, LimitState),
    pub factors: Factors,
    /// By 10.2, where `nominal` counts on a tension field.
    pub without_field: Option<Var>,
}

impl Sheared {
    fn plain(nominal: (Var, LimitState)) -> Sheared {
        Sheared { nominal, factors: FACTORS, without_field: None }
    }

    pub fn strength(self, sheet: &mut Sheet, action: Action) -> Result<Strength, NotCovered> {
        sheet.strength(
            action,
            self.nominal,
            self.factors,
            clause(if self.factors == FACTORS { "10.1" } else { "10.2.1(a)" }),
        )
    }
}

/// Along y. `shear_span` is Lv of a round tube.
pub fn along_y(sheet: &mut Sheet, member: &Member, panel: Option<Panel>, shear_span: Option<Var>) -> Sheared {
    match &member.section.form {
        Form::I(shape) | Form::Channel(shape) => web(sheet, member, shape, 1.0, panel),
        Form::DoubleChannel(shape, _) => web(sheet, member, shape, 2.0, None),
        _ => Sheared::plain(other(sheet, member, true, shear_span)),
    }
}

pub fn along_x(sheet: &mut Sheet, member: &Member, shear_span: Option<Var>) -> Sheared {
    Sheared::plain(other(sheet, member, false, shear_span))
}

fn web_slenderness() -> Def {
    ratio("λ_v", w::ROLLED_SHEAR_SLENDERNESS)
}

fn mode(sheet: &mut Sheet, coefficient: Var) -> LimitState {
    if sheet.guard(w::SHEAR_YIELDING, coefficient.at_least(1.0)) { SHEAR_YIELDING } else { SHEAR_BUCKLING }
}

/// 10.2 and 10.3.
fn web(sheet: &mut Sheet, member: &Member, shape: &Flanged, copies: f64, panel: Option<Panel>) -> Sheared {
    let (fy, h, at) = (member.fy, shape.clear, clause("10.2.1"));
    let area = sheet.step(mm2("A_w", w::ROLLED_SHEAR_AREA), copies * shape.depth * shape.web, at);
    let slenderness = sheet.step(web_slenderness(), h / shape.web, at);
    let is_rolled = matches!(member.section.form, Form::I(_)) && shape.radius.is_some();
    let coefficient = ratio("C_v1", w::ROLLED_CV1);
    if is_rolled && sheet.decide(w::ROLLED_STOCKY_WEB, slenderness.at_most(2.24 * member.root()), clause("10.2.1(a)")) {
        let cv1 = sheet.step(coefficient, fixed(1.0, 1), clause("10.2.1(a)"));
        let nominal = sheet.step(SHEAR_Y.nominal(), 0.6 * fy * area * cv1, eq("10.1"));
        return Sheared { nominal: (nominal, SHEAR_YIELDING), factors: STOCKY_WEB, without_field: None };
    }
    let (def, aspect) = (ratio("k_v", w::ROLLED_KV), panel.map(|panel| panel.length / h));
    let kv = match &aspect {
        None => sheet.step(def, 5.34, eq("10.3a")),
        Some(aspect) => {
            sheet.choose(def).when(aspect.at_most(3.0), 5.0 + 5.0 / aspect.squared(), eq("10.3b")).otherwise(5.34, at)
        }
    };
    let limit = fixed(1.1, 2) * sqrt(kv * member.e / fy);
    let cv1 = sheet.choose(coefficient).when(slenderness.at_most(&limit), fixed(1.0, 1), eq("10.2a"));
    let cv1 = cv1.otherwise(limit / slenderness, eq("10.2b"));
    let (state, plain) = (mode(sheet, cv1), 0.6 * fy * area * cv1);
    let aspect = aspect.filter(|aspect| {
        panel.is_some_and(|panel| panel.tension_field)
            && state == SHEAR_BUCKLING
            && sheet.decide(w::ROLLED_FIELD_ALLOWED, aspect.at_most(3.0), clause("10.3"))
    });
    let Some(aspect) = aspect else { return Sheared::plain((sheet.step(SHEAR_Y.nominal(), plain, eq("10.1")), state)) };

    let plain = sheet.step(kn("V_n1", w::SHEAR_BUCKLING), plain, eq("10.1"));
    let cv2 = buckling_coefficient(sheet, member, slenderness, kv.into());
    let anchored = (2.0 * area / (shape.top.area() + shape.bottom.area()))
        .at_most(2.5)
        .and((h / min(shape.top.width, shape.bottom.width)).at_most(6.0));
    let (diagonal, at) = (sqrt(1.0 + aspect.squared()), clause("10.3.1"));
    let with = |spread: Expr| 0.6 * fy * area * (cv2 + (1.0 - cv2) / (1.15 * spread));
    let field = sheet.choose(kn("V_n2", w::ROLLED_TENSION_FIELD)).when(anchored, with(diagonal.clone()), eq("10.6b"));
    let field = field.otherwise(with(aspect + diagonal), at);
    let nominal = sheet.step(SHEAR_Y.nominal(), max(plain, field), at);
    if !sheet.guard(w::ROLLED_TENSION_FIELD, field.above(plain)) {
        return Sheared::plain((nominal, state));
    }
    sheet.not_checked(w::ROLLED_MOMENT_WITH_FIELD);
    Sheared { nominal: (nominal, TENSION_FIELD), factors: FACTORS, without_field: Some(plain) }
}

/// Cv2.
fn buckling_coefficient(sheet: &mut Sheet, member: &Member, slenderness: Var, kv: Expr) -> Var {
    let root = sqrt(&kv * member.e / member.fy);
    sheet
        .choose(ratio("C_v2", w::ROLLED_CV2))
        .when(slenderness.at_most(fixed(1.1, 2) * &root), fixed(1.0, 1), eq("10.7a"))
        .when(slenderness.at_most(1.37 * &root), fixed(1.1, 2) * root / slenderness, clause("10.3.1"))
        .otherwise(1.51 * kv * member.e / (slenderness.squared() * member.fy), eq("10.7c"))
}

/// 10.4 to 10.7.
fn other(sheet: &mut Sheet, member: &Member, along_y: bool, shear_span: Option<Var>) -> (Var, LimitState) {
    let def = if along_y { SHEAR_Y } else { SHEAR_X }.nominal();
    let flanges = |shape: &Flanged, count: f64, outstands: f64| {
        let of = |flange: Flange| flange.width / (outstands * flange.thickness);
        match shape.has_equal_flanges() {
            true => (count * shape.top.area(), of(shape.top), 1.2, eq("10.16")),
            false => (shape.top.area() + shape.bottom.area(), max(of(shape.top), of(shape.bottom)), 1.2, eq("10.16")),
        }
    };
    let leg = |count: f64, b: Var, t: Var| (count * b * t, b / t, 1.2, eq("10.15"));
    let (area, slenderness, kv, at) = match &member.section.form {
        Form::Tee(shape) if along_y => leg(1.0, shape.depth, shape.web),
        Form::Tee(shape) => flanges(shape, 1.0, 2.0),
        Form::I(shape) => flanges(shape, 2.0, 2.0),
        Form::Channel(shape) => flanges(shape, 2.0, 1.0),
        Form::DoubleChannel(shape, _) => flanges(shape, 4.0, 1.0),
        Form::Angle(shape) => leg(1.0, if along_y { shape.long } else { shape.short }, shape.thickness),
        Form::DoubleAngle(shape, _) => leg(2.0, if along_y { shape.long } else { shape.short }, shape.thickness),
        Form::Box(tube) => {
            let h = flat(tube, if along_y { tube.depth } else { tube.width });
            (2.0 * &h * tube.thickness, h / tube.thickness, 5.0, eq("10.12"))
        }
        Form::Plate { depth, thickness } => {
            sheet.assume(w::ROLLED_PLATE_SHEAR);
            (*depth * *thickness, if along_y { *depth / *thickness } else { *thickness / *depth }, 1.2, clause("10.4"))
        }
        Form::Pipe(pipe) => return round(sheet, member, def, pipe, shear_span),
        Form::Bar { .. } => {
            sheet.assume(w::ROLLED_BAR_SHEAR);
            return (
                sheet.step(def, 0.6 * member.fy * member.section.gross.area / 2.0, clause("10.5")),
                SHEAR_YIELDING,
            );
        }
    };
    let area = sheet.step(mm2("A_w", w::ROLLED_SHEAR_AREA), area, at);
    let slenderness = sheet.step(web_slenderness(), slenderness, at);
    let kv = sheet.step(ratio("k_v", w::ROLLED_KV), kv, at);
    let cv2 = buckling_coefficient(sheet, member, slenderness, kv.into());
    (sheet.step(def, 0.6 * member.fy * area * cv2, at), mode(sheet, cv2))
}

/// 10.5. Without Lv, the formula for a long tube serves alone.
fn round(sheet: &mut Sheet, member: &Member, def: Def, pipe: &Pipe, shear_span: Option<Var>) -> (Var, LimitState) {
    let (d, slenderness) = (pipe.diameter, pipe.diameter / pipe.thickness);
    let mut buckling =
        |symbol: &'static str, stress: Expr, at| sheet.step(mpa(symbol, w::ROLLED_ELASTIC_STRESS), stress, at);
    let short = shear_span.map(|span| {
        buckling("F_cr1", fixed(1.6, 2) * member.e / (sqrt(span / d) * slenderness.pow(1.25)), eq("10.14a"))
    });
    let long = buckling("F_cr2", 0.78 * member.e / slenderness.pow(1.5), eq("10.14b"));
    let stress = min(greatest(short.into_iter().chain([long])), 0.6 * member.fy);
    let stress = sheet.step(mpa("F_cr", w::ROLLED_CRITICAL_STRESS), stress, clause("10.5"));
    let state =
        if sheet.guard(w::SHEAR_YIELDING, stress.at_least(0.6 * member.fy)) { SHEAR_YIELDING } else { SHEAR_BUCKLING };
    (sheet.step(def, stress * member.section.gross.area / 2.0, eq("10.13")), state)
}
