//! Angles.

use super::Gross;
use super::outline::{FINE, Outline};
use super::recorder::{Basic, Recorder, def};
use super::sizes::AngleSizes;
use crate::calc::prelude::*;

#[derive(Clone, Copy, Debug)]
pub struct Angle {
    pub long: Var,
    /// The same quantity as `long` where the legs are equal.
    pub short: Var,
    pub thickness: Var,
    pub radius: Option<Var>,
}

impl Angle {
    pub fn has_equal_legs(&self) -> bool {
        self.long == self.short
    }
}

/// The major axis w and the minor axis z.
#[derive(Clone, Copy, Debug)]
pub struct Principal {
    pub product: Var,
    pub major: Var,
    pub minor: Var,
    /// From x to w, anticlockwise.
    pub angle: Var,
    pub r_minor: Var,
    /// `None` for one angle of a pair, which does not bend about its own axes.
    pub moduli: Option<Moduli>,
}

#[derive(Clone, Copy, Debug)]
pub struct Moduli {
    /// About w, to the toes of the long and the short leg.
    pub major: [Var; 2],
    /// About z, to the same toes.
    pub minor: [Var; 2],
    /// About z.
    pub heel: Var,
    /// The size of βw; `None` for equal legs.
    pub asymmetry: Option<Var>,
}

pub(super) fn record(on: &mut Recorder, sizes: &AngleSizes, is_single: bool) -> (Angle, Gross) {
    let (h, b) = if sizes.long == sizes.short {
        let both = on.size("b", w::ROLLED_LEG_LENGTH, sizes.long);
        (both, both)
    } else {
        (on.size("b_1", w::ROLLED_UPRIGHT_LEG, sizes.long), on.size("b_2", w::ROLLED_LEVEL_LEG, sizes.short))
    };
    let t = on.size("t", w::THICKNESS, sizes.thickness);
    let radius = (sizes.radius > 0.0).then(|| on.size("r", w::ROLLED_ROOT_RADIUS, sizes.radius));
    let toe =
        (sizes.toe_radius > 0.0).then(|| on.size("r_2", w::ROLLED_TOE_RADIUS, sizes.toe_radius.min(sizes.thickness)));
    on.exists(min(h, b) - t);
    if is_single && h != b {
        on.exists(h - b);
    }
    let (root, toe) = (on.fillet(radius, "r"), on.fillet(toe, "r2"));
    let (inside, edge) = (t + &root.offset, t - &toe.offset);

    let area = on.step(def::area(), t * (h + b - t) + &root.area - 2.0 * &toe.area);
    // Along the leg `own`, from the back of the `other`.
    let mut along = |centroid: Def, inertia: Def, own: Var, other: Var| {
        let moment = t * (own.squared() + (other - t) * t) / 2.0 + &root.area * &inside
            - &toe.area * (own + t - 2.0 * &toe.offset);
        let centroid = on.step(centroid, moment / area);
        let second = t * (own.cubed() + (other - t) * t.squared()) / 3.0 + root.about(inside.clone())
            - toe.about(own - &toe.offset)
            - toe.about(edge.clone());
        (centroid, on.step(inertia, second - area * centroid.squared()))
    };
    let (yg, ix) = along(def::yg(), def::ix(), h, b);
    let (xg, iy) = if h == b { (yg, ix) } else { along(def::xg(), def::iy(), b, h) };
    let wex = on.step(def::wex(), ix / (h - yg));
    let wey = if h == b { wex } else { on.step(def::wey(), iy / (b - xg)) };
    let outline = Outline::angle(sizes).polygon(FINE);
    let wpx = on.integrated(def::wpx(), outline.plastic_modulus(1));
    let wpy = if h == b { wpx } else { on.integrated(def::wpy(), outline.plastic_modulus(0)) };

    let legs = (h + b - t) * t.cubed() / 3.0;
    let j = radius.map_or(legs.clone(), |r| {
        let circle = on.step(def::junction(), 2.0 * (3.0 * r + 2.0 * t - sqrt(2.0) * (2.0 * r + t)));
        legs + (0.0768 + 0.0479 * r / t) * circle.pow(4.0) - 0.21 * t.pow(4.0)
    });
    let j = on.step(def::j(), j);
    let cw = Some(on.step(def::cw(), t.cubed() * ((h - t / 2.0).cubed() + (b - t / 2.0).cubed()) / 36.0));
    let yo = on.step(def::yo(), yg - t / 2.0);
    let xo = if h == b { yo } else { on.step(def::xo(), xg - t / 2.0) };
    let gross = on.gross(Basic { area, inertia: [ix, iy], wex: [wex; 2], wey, plastic: [wpx, wpy], j });

    let product = t.squared() * (h.squared() + b.squared() - t.squared()) / 4.0 + &root.area * inside.squared()
        - &toe.area * edge * (h + b - 2.0 * &toe.offset)
        - 0.004439 * (root.radius.pow(4.0) - 2.0 * toe.radius.pow(4.0));
    let product = on.step(mm4("I_xy", w::PRODUCT_OF_INERTIA), product - area * xg * yg);
    let major =
        if h == b { ix - product } else { (ix + iy) / 2.0 + sqrt(((ix - iy) / 2.0).squared() + product.squared()) };
    let major = on.step(mm4("I_w", w::MAJOR_INERTIA), major);
    let minor = on.step(mm4("I_z", w::MINOR_INERTIA), ix + iy - major);
    let angle = on.step(deg("α", w::PRINCIPAL_ANGLE), atan(-product / (major - iy)));
    let r_minor = on.step(mm("i_z", w::GYRATION_MINOR), sqrt(minor / area));

    let moduli = is_single.then(|| {
        let (sine, cosine, r2) = (sin(angle), cos(angle), &toe.radius);
        let mut modulus = |symbol: &'static str, phrase: &'static Word, inertia: Var, reach: Expr| {
            on.step(mm3(symbol, phrase), inertia / reach)
        };
        let to_toe = |x: Var, y: Var| (x - r2 - xg) * &cosine + (y - r2 - yg) * &sine + r2;
        let long = modulus("W_ew1", w::ROLLED_MODULUS_W, major, xg * &sine + (h - yg) * &cosine);
        let short =
            if h == b { long } else { modulus("W_ew2", w::ROLLED_MODULUS_W, major, (b - xg) * &sine + yg * &cosine) };
        let heel = modulus("W_ez0", w::ROLLED_MODULUS_HEEL, minor, xg * &cosine + yg * &sine);
        let first = modulus("W_ez1", w::ROLLED_MODULUS_Z, minor, to_toe(t, h));
        let second = if h == b { first } else { modulus("W_ez2", w::ROLLED_MODULUS_Z, minor, to_toe(b, t)) };
        let asymmetry = (h != b).then(|| {
            let centre = xo.value() * sine.value() - yo.value() * cosine.value();
            let beta = outline.skewness(angle.value()) / major.value() - 2.0 * centre;
            on.integrated(mm("β_w", w::ROLLED_ASYMMETRY), beta.abs())
        });
        Moduli { major: [long, short], minor: [first, second], heel, asymmetry }
    });
    let principal = Some(Principal { product, major, minor, angle, r_minor, moduli });
    let gross = Gross { cw, xg: Some(xg), yg: Some(yg), offset: [Some(xo), Some(yo)], principal, ..gross };
    (Angle { long: h, short: b, thickness: t, radius }, gross)
}
