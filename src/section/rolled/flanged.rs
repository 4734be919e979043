//! I-sections, channels and tees. Torsion constants follow the closed forms of the European section tables.

use super::outline::{FINE, Outline, Polygon};
use super::recorder::{Basic, Fillet, Recorder, def};
use super::sizes::FlangedSizes;
use super::{Form, Gross};
use crate::calc::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Flange {
    pub width: Var,
    pub thickness: Var,
}

impl Flange {
    pub fn area(self) -> Expr {
        self.width * self.thickness
    }

    /// About the axis of the web.
    pub fn inertia(self) -> Expr {
        self.thickness * self.width.cubed() / 12.0
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Flanged {
    /// d, overall.
    pub depth: Var,
    /// tw.
    pub web: Var,
    pub top: Flange,
    pub bottom: Flange,
    /// `None` for a welded section.
    pub radius: Option<Var>,
    /// h, between the fillets; a tee's whole depth.
    pub clear: Var,
    /// ho, between the flanges' centres; a tee's whole depth.
    pub arm: Var,
    /// The plastic neutral axis from the top, where the flanges of an I differ.
    pub plastic_axis: Option<Var>,
}

impl Flanged {
    pub fn has_equal_flanges(&self) -> bool {
        self.top == self.bottom
    }

    fn record(on: &mut Recorder, sizes: &FlangedSizes, is_tee: bool) -> (Flanged, Fillet) {
        let depth = on.size("d", w::DEPTH, sizes.depth);
        let mut flange = |symbols: [&'static str; 2], name: &'static Word, sizes: super::FlangeSizes| Flange {
            width: on.size(symbols[0], Text::fill(w::WIDTH_OF, [name.into()]), sizes.width),
            thickness: on.size(symbols[1], Text::fill(w::ROLLED_THICKNESS_OF, [name.into()]), sizes.thickness),
        };
        let (top, bottom) = if sizes.top == sizes.bottom {
            let both = flange(["b_f", "t_f"], w::FLANGE, sizes.top);
            (both, both)
        } else {
            (
                flange(["b_f1", "t_f1"], w::TOP_FLANGE, sizes.top),
                flange(["b_f2", "t_f2"], w::BOTTOM_FLANGE, sizes.bottom),
            )
        };
        let web = on.size("t_w", Text::fill(w::ROLLED_THICKNESS_OF, [w::WEB.into()]), sizes.web);
        let radius = (sizes.radius > 0.0).then(|| on.size("r", w::ROLLED_ROOT_RADIUS, sizes.radius));
        if let Some(taper) = sizes.taper {
            on.size("r_2", w::ROLLED_TOE_RADIUS, taper.toe_radius);
            on.datum(ratio("s_f", w::ROLLED_SLOPE), taper.slope);
            on.size("u_f", w::ROLLED_SLOPE_GAUGE, taper.gauge);
        }
        let mut fillet = on.fillet(radius.filter(|_| sizes.taper.is_none()), "r");
        fillet.radius = radius.map_or(number(0.0), Expr::from);
        let (clear, arm) = if is_tee {
            on.exists(depth - top.thickness - &fillet.radius);
            (depth, depth)
        } else {
            let (taken, centres) = if top == bottom {
                (2.0 * (top.thickness + &fillet.radius), top.thickness.into())
            } else {
                (top.thickness + bottom.thickness, (top.thickness + bottom.thickness) / 2.0)
            };
            (
                on.step(mm("h", w::ROLLED_CLEAR_WEB), depth - taken),
                on.step(mm("h_o", w::ROLLED_FLANGE_ARM), depth - centres),
            )
        };
        on.exists(least([clear.into(), top.width - web, bottom.width - web]));
        (Flanged { depth, web, top, bottom, radius, clear, arm, plastic_axis: None }, fillet)
    }

    /// A, Ix and Wpx of two equal flanges, a web and `count` fillets.
    fn about_x(&self, on: &mut Recorder, fillet: &Fillet, count: f64, tapered: Option<&Polygon>) -> [Var; 3] {
        let (d, tw, Flange { width: b, thickness: tf }) = (self.depth, self.web, self.top);
        let (inner, reach) = (d - 2.0 * tf, d / 2.0 - tf - &fillet.offset);
        let area = 2.0 * b * tf + &inner * tw + count * &fillet.area;
        let ix = (b * d.cubed() - (b - tw) * inner.cubed()) / 12.0 + count * fillet.about(reach.clone());
        let wpx = b * tf * self.arm + tw * inner.squared() / 4.0 + count * &fillet.area * reach;
        [
            on.either(def::area(), area, tapered, Polygon::area),
            on.either(def::ix(), ix, tapered, |outline| outline.inertia(1)),
            on.either(def::wpx(), wpx, tapered, |outline| outline.plastic_modulus(1)),
        ]
    }

    /// Iy, Wey and Wpy of `count` equal flanges centred on a web `inner` deep.
    fn about_y(&self, on: &mut Recorder, fillet: &Fillet, count: f64, tapered: Option<&Polygon>) -> [Var; 3] {
        let (tw, Flange { width: b, thickness: tf }) = (self.web, self.top);
        let (inner, reach) = (self.depth - count * tf, tw / 2.0 + &fillet.offset);
        let iy = (count * tf * b.cubed() + &inner * tw.cubed()) / 12.0 + (2.0 * count) * fillet.about(reach.clone());
        let wpy = (count * tf * b.squared() + inner * tw.squared()) / 4.0 + (2.0 * count) * &fillet.area * reach;
        let iy = on.either(def::iy(), iy, tapered, |outline| outline.inertia(0));
        let wpy = on.either(def::wpy(), wpy, tapered, |outline| outline.plastic_modulus(0));
        [iy, on.step(def::wey(), 2.0 * iy / b), wpy]
    }

    /// J of `count` equal flanges centred on a web. A welded section counts its plates alone.
    fn torsion(&self, on: &mut Recorder, count: f64) -> Var {
        let (tw, Flange { width: b, thickness: tf }) = (self.web, self.top);
        let web = (self.depth - count * tf) * tw.cubed();
        let Some(r) = self.radius else { return on.step(def::j(), (count * b * tf.cubed() + web) / 3.0) };
        let circle = ((r + tw / 2.0).squared() + (r + tf).squared() - r.squared()) / (2.0 * r + tf);
        let circle = on.step(def::junction(), circle);
        let factor = on.step(def::junction_factor(), min(tw / tf, tf / tw) * (0.145 + 0.1 * r / max(tf, tw)));
        on.step(def::j(), (count * (b - 0.63 * tf) * tf.cubed() + web) / 3.0 + count * factor * circle.pow(4.0))
    }
}

pub(super) fn i_section(on: &mut Recorder, sizes: &FlangedSizes) -> (Form, Gross) {
    let (shape, fillet) = Flanged::record(on, sizes, false);
    if !shape.has_equal_flanges() {
        return singly_symmetric(on, shape);
    }
    let tapered = sizes.taper.map(|_| Outline::i_section(sizes).polygon(FINE));
    let [area, ix, wpx] = shape.about_x(on, &fillet, 4.0, tapered.as_ref());
    let wex = on.step(def::wex(), 2.0 * ix / shape.depth);
    let [iy, wey, wpy] = shape.about_y(on, &fillet, 2.0, tapered.as_ref());
    let j = shape.torsion(on, 2.0);
    let (flange, ho) = (shape.top, shape.arm);
    let cw = match tapered {
        Some(_) => iy * ho.squared() / 4.0,
        None => flange.thickness * flange.width.cubed() * ho.squared() / 24.0,
    };
    let cw = Some(on.step(def::cw(), cw));
    let gross = on.gross(Basic { area, inertia: [ix, iy], wex: [wex; 2], wey, plastic: [wpx, wpy], j });
    (Form::I(shape), Gross { cw, ..gross })
}

fn singly_symmetric(on: &mut Recorder, shape: Flanged) -> (Form, Gross) {
    let Flanged { depth: d, web: tw, top, bottom, clear: h, arm: ho, .. } = shape;
    let plates = [
        (top.width, top.thickness, top.thickness / 2.0),
        (tw, h, top.thickness + h / 2.0),
        (bottom.width, bottom.thickness, d - bottom.thickness / 2.0),
    ];
    let over = |term: &dyn Fn(Var, Var, &Expr) -> Expr| sum(plates.iter().map(|(b, t, level)| term(*b, *t, level)));
    let total = over(&|b, t, _| b * t);
    let area = on.step(def::area(), &total);
    let yg = on.step(def::yg(), over(&|b, t, level| b * t * level) / &total);
    let ix = on.step(def::ix(), over(&|b, t, level| b * t.cubed() / 12.0 + b * t * (level - yg).squared()));
    let wex = on.fibres(ix, yg.into(), d - yg);
    let half = &total / 2.0;
    let yp = on
        .sheet
        .choose(mm("y_p", w::ROLLED_PLASTIC_AXIS))
        .when(top.area().at_least(&half), &half / top.width, Reference::MECHANICS)
        .when(bottom.area().at_least(&half), d - &half / bottom.width, Reference::MECHANICS)
        .otherwise(top.thickness + (&half - top.area()) / tw, Reference::MECHANICS);
    // Twice the first moment of what lies above the plastic axis, and that of the whole about it.
    let above = top.width * yp.squared() - (top.width - tw) * max(yp - top.thickness, 0.0).squared()
        + (bottom.width - tw) * max(yp - top.thickness - h, 0.0).squared();
    let wpx = on.step(def::wpx(), above + total * (yg - yp));
    let iy = on.step(def::iy(), over(&|b, t, _| t * b.cubed()) / 12.0);
    let wey = on.step(def::wey(), 2.0 * iy / max(top.width, bottom.width));
    let wpy = on.step(def::wpy(), over(&|b, t, _| t * b.squared()) / 4.0);
    let plate = |flange: Flange| flange.width * flange.thickness.cubed();
    let j = on.step(def::j(), (plate(top) + plate(bottom) + h * tw.cubed()) / 3.0);
    let [upper, lower] = [("I_y1", top), ("I_y2", bottom)]
        .map(|(symbol, flange)| on.step(mm4(symbol, w::ROLLED_FLANGE_INERTIA), flange.inertia()));
    let cw = Some(on.step(def::cw(), ho.squared() * upper * lower / (upper + lower)));
    let yo = on.step(def::yo(), yg - top.thickness / 2.0 - ho * lower / (upper + lower));
    let gross = on.gross(Basic { area, inertia: [ix, iy], wex, wey, plastic: [wpx, wpy], j });
    (
        Form::I(Flanged { plastic_axis: Some(yp), ..shape }),
        Gross { cw, yg: Some(yg), offset: [None, Some(yo)], ..gross },
    )
}

pub(super) fn channel(on: &mut Recorder, sizes: &FlangedSizes) -> (Flanged, Gross) {
    let (shape, fillet) = Flanged::record(on, sizes, false);
    let (d, tw, ho, Flange { width: b, thickness: tf }) = (shape.depth, shape.web, shape.arm, shape.top);
    let outline = Outline::channel(sizes).polygon(FINE);
    let tapered = sizes.taper.map(|_| &outline);
    let [area, ix, wpx] = shape.about_x(on, &fillet, 2.0, tapered);
    let wex = on.step(def::wex(), 2.0 * ix / d);
    let (inner, reach) = (d - 2.0 * tf, tw + &fillet.offset);
    let moment = tf * b.squared() + &inner * tw.squared() / 2.0 + 2.0 * &fillet.area * &reach;
    let xg = on.either(def::xg(), moment / area, tapered, |outline| outline.centroid(0));
    let iy = (2.0 * tf * b.cubed() + &inner * tw.cubed()) / 3.0 + 2.0 * fillet.about(reach) - area * xg.squared();
    let iy = on.either(def::iy(), iy, tapered, |outline| outline.inertia(0));
    let wey = on.step(def::wey(), iy / max(b - xg, xg));
    let wpy = on.integrated(def::wpy(), outline.plastic_modulus(0));

    let plates = (2.0 * b * tf.cubed() + inner * tw.cubed()) / 3.0;
    let j = match shape.radius {
        None => plates,
        Some(r) => {
            let circle = 2.0 * (3.0 * r + tw + tf - sqrt(2.0 * (2.0 * r + tw) * (2.0 * r + tf)));
            let circle = on.step(def::junction(), circle);
            let factor = 0.2621 * tw / tf + 0.1231 * r / tf
                - 0.0752 * r * tw / tf.squared()
                - 0.0945 * (tw / tf).squared()
                - 0.0908;
            let factor = on.step(def::junction_factor(), max(factor, 0.0));
            plates + 2.0 * factor * circle.pow(4.0) - 0.42 * tf.pow(4.0)
        }
    };
    let j = on.step(def::j(), j);
    // Thin-wall theory, written in the section's own A, Ix and Iy so that fillets and slopes count.
    let (lever, spread) = (xg - tw / 2.0, area * ho.squared() / (4.0 * ix));
    let xo = on.step(def::xo(), &lever * (1.0 + &spread));
    let cw = Some(on.step(def::cw(), ho.squared() / 4.0 * (iy - area * lever.squared() * (spread - 1.0))));
    let gross = on.gross(Basic { area, inertia: [ix, iy], wex: [wex; 2], wey, plastic: [wpx, wpy], j });
    (shape, Gross { cw, xg: Some(xg), offset: [Some(xo), None], ..gross })
}

pub(super) fn tee(on: &mut Recorder, sizes: &FlangedSizes) -> (Form, Gross) {
    let (shape, fillet) = Flanged::record(on, sizes, true);
    let (d, tw, Flange { width: b, thickness: tf }) = (shape.depth, shape.web, shape.top);
    let outline = Outline::tee(sizes).polygon(FINE);
    let (tapered, reach) = (sizes.taper.map(|_| &outline), tf + &fillet.offset);
    let area = on.either(def::area(), b * tf + (d - tf) * tw + 2.0 * &fillet.area, tapered, Polygon::area);
    let moment = ((b - tw) * tf.squared() + tw * d.squared()) / 2.0 + 2.0 * &fillet.area * &reach;
    let yg = on.either(def::yg(), moment / area, tapered, |outline| sizes.depth - outline.centroid(1));
    let ix = ((b - tw) * tf.cubed() + tw * d.cubed()) / 3.0 + 2.0 * fillet.about(reach) - area * yg.squared();
    let ix = on.either(def::ix(), ix, tapered, |outline| outline.inertia(1));
    let wex = on.fibres(ix, yg.into(), d - yg);
    let wpx = on.integrated(def::wpx(), outline.plastic_modulus(1));
    let [iy, wey, wpy] = shape.about_y(on, &fillet, 1.0, tapered);
    let j = shape.torsion(on, 1.0);
    let cw = Some(on.step(def::cw(), ((b * tf).cubed() / 4.0 + ((d - tf / 2.0) * tw).cubed()) / 36.0));
    let yo = on.step(def::yo(), yg - tf / 2.0);
    let gross = on.gross(Basic { area, inertia: [ix, iy], wex, wey, plastic: [wpx, wpy], j });
    (Form::Tee(shape), Gross { cw, yg: Some(yg), offset: [None, Some(yo)], ..gross })
}
