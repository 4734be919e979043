//! Gross properties of a thin-walled section, each as a step.

use super::centre_line::{Axis, CentreLine, Extent, Fineness};
use super::{Convention, elements, warping};
use crate::calc::prelude::*;
use crate::calc::symbol;

/// Of steel, in kg/m³.
pub const DENSITY: f64 = 7850.0;

/// Published values that replace computed ones, by the keys of [`Published::KEYS`].
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Published(pub Vec<(&'static str, f64)>);

impl Published {
    pub const KEYS: [(&'static str, unit::Unit, Domain); 12] = [
        ("A", unit::MM2, Domain::Positive),
        ("Ix", unit::MM4, Domain::Positive),
        ("Iy", unit::MM4, Domain::Positive),
        ("Ixy", unit::MM4, Domain::Any),
        ("ix", unit::MM, Domain::Positive),
        ("iy", unit::MM, Domain::Positive),
        ("Wex", unit::MM3, Domain::Positive),
        ("Wey", unit::MM3, Domain::Positive),
        ("J", unit::MM4, Domain::Positive),
        ("Cw", unit::MM6, Domain::NotNegative),
        ("xo", unit::MM, Domain::Any),
        ("yo", unit::MM, Domain::Any),
    ];

    /// The published value as an input if there is one, and otherwise the formula as a step.
    pub fn or_step(&self, sheet: &mut Sheet, mut def: Def, expr: Expr) -> Var {
        let key = symbol::flat(&def.symbol);
        let Some((_, value)) = self.0.iter().find(|(given, _)| *given == key) else {
            return sheet.step(def, expr, Reference::MECHANICS);
        };
        let domain = Published::KEYS.iter().find(|(known, ..)| *known == key).map_or(Domain::Any, |known| known.2);
        sheet.assume(Text::fill(w::PUBLISHED_PROPERTY, [Text::symbol(&def.symbol)]));
        def.phrase = Text::fill(w::AS_GIVEN, [def.phrase]);
        sheet.input_in(def, *value, domain)
    }

    /// As [`Published::or_step`], but what symmetry makes zero stays a literal zero.
    pub fn unless_zero(&self, sheet: &mut Sheet, def: Def, expr: Expr) -> Expr {
        let key = symbol::flat(&def.symbol);
        if !expr.is(0.0) {
            return self.or_step(sheet, def, expr).into();
        }
        if self.0.iter().any(|(given, value)| *given == key && *value != 0.0) {
            sheet.not_covered(NotCovered(Text::fill(w::ZERO_BY_SYMMETRY, [Text::symbol(&def.symbol)])));
        }
        expr
    }
}

/// About centroidal axes parallel to x and y.
#[derive(Clone, Debug)]
pub struct Properties {
    pub area: Var,
    pub mass: Var,
    /// In the coordinates of the centre line.
    pub centroid: [Expr; 2],
    pub ix: Var,
    pub iy: Var,
    pub ixy: Expr,
    /// `None` when x and y are the principal axes.
    pub principal: Option<Principal>,
    pub rx: Var,
    pub ry: Var,
    /// To the farther fibre.
    pub wex: Var,
    pub wey: Var,
    pub j: Var,
    pub cw: Var,
    /// The shear centre, from the centroid.
    pub offset: [Expr; 2],
    /// The polar radius of gyration about the shear centre.
    pub ro: Var,
}

#[derive(Clone, Copy, Debug)]
pub struct Principal {
    pub major: Var,
    pub minor: Var,
    /// From x to the major axis, anticlockwise.
    pub angle: Var,
    pub r_minor: Var,
}

impl Properties {
    pub fn record(sheet: &mut Sheet, line: &CentreLine, convention: Convention, published: &Published) -> Properties {
        let t = line.thickness;
        sheet.subheading(w::AREA_AND_INERTIA);
        let sums = elements::sums(sheet, line, convention);
        let l = sums.length;
        let area = published.or_step(sheet, mm2("A", w::AREA), t * l);
        let density = amount(DENSITY, &unit::KG_M3);
        let mass = sheet.step(Def::new("m", unit::KG_M, w::MASS), area * density, Reference::MECHANICS);
        let xc = published.unless_zero(sheet, mm("x_c", w::CENTROID), sums.x / l);
        let yc = published.unless_zero(sheet, mm("y_c", w::CENTROID), sums.y / l);
        let ix = published.or_step(sheet, mm4("I_x", w::INERTIA_X), t * (sums.yy - yc.squared() * l));
        let iy = published.or_step(sheet, mm4("I_y", w::INERTIA_Y), t * (sums.xx - xc.squared() * l));
        let ixy = published.unless_zero(sheet, mm4("I_xy", w::PRODUCT_OF_INERTIA), t * (sums.xy - &xc * &yc * l));
        let rx = published.or_step(sheet, mm("i_x", w::GYRATION_X), sqrt(ix / area));
        let ry = published.or_step(sheet, mm("i_y", w::GYRATION_Y), sqrt(iy / area));
        let principal = (!ixy.is(0.0)).then(|| principal(sheet, area, ix, iy, &ixy));

        let Extent { low, high } = &line.extent;
        let [farthest_x, farthest_y] = [(Axis::X, &xc), (Axis::Y, &yc)].map(|(axis, centre)| {
            let (low, high) = (&low[axis as usize], &high[axis as usize]);
            if line.symmetry.centres(axis) { high.clone() } else { max(high - centre, centre - low) }
        });
        let wex = published.or_step(sheet, mm3("W_ex", w::ELASTIC_MODULUS_X), ix / farthest_y);
        let wey = published.or_step(sheet, mm3("W_ey", w::ELASTIC_MODULUS_Y), iy / farthest_x);

        sheet.subheading(w::TORSION_PROPERTIES);
        let wire = |round: bool| line.wire(if round { Fineness::ROUND } else { Fineness::SQUARE }, &[]);
        let cells = line.is_closed().then(|| {
            let constant = wire(convention != Convention::Square).cell_torsion();
            sheet.solved(mm4("J_B", w::CELL_TORSION), constant, w::BY_FACETS, &line.sizes(), Reference::MECHANICS)
        });
        let j = published.or_step(sheet, mm4("J", w::TORSION_CONSTANT), sum(cells) + t.cubed() * l / 3.0);
        let warping = match convention == Convention::Round {
            false if !line.is_closed() => warping::with_square_corners(sheet, line),
            round => warping::solved(sheet, &wire(round), (t, line.symmetry), &line.sizes()),
        };
        let cw = published.or_step(sheet, mm6("C_w", w::WARPING_CONSTANT), warping.constant);
        let xo = published.unless_zero(sheet, mm("x_o", w::SHEAR_CENTRE_OFFSET), &warping.centre[0] - &xc);
        let yo = published.unless_zero(sheet, mm("y_o", w::SHEAR_CENTRE_OFFSET), &warping.centre[1] - &yc);
        let polar = sqrt(rx.squared() + ry.squared() + xo.squared() + yo.squared());
        let ro = sheet.step(mm("i_o", w::POLAR_GYRATION), polar, Reference::MECHANICS);
        Properties {
            area,
            mass,
            centroid: [xc, yc],
            ix,
            iy,
            ixy,
            principal,
            rx,
            ry,
            wex,
            wey,
            j,
            cw,
            offset: [xo, yo],
            ro,
        }
    }

    pub fn inertia(&self, axis: Axis) -> Var {
        axis.pick(self.ix, self.iy)
    }

    pub fn gyration(&self, axis: Axis) -> Var {
        axis.pick(self.rx, self.ry)
    }

    /// The greater and the lesser principal second moment, in mm⁴.
    pub fn principal_values(&self) -> [f64; 2] {
        let (ix, iy) = (self.ix.value(), self.iy.value());
        self.principal.map_or([ix.max(iy), ix.min(iy)], |axes| [axes.major.value(), axes.minor.value()])
    }
}

pub fn principal(sheet: &mut Sheet, area: Var, ix: Var, iy: Var, ixy: &Expr) -> Principal {
    let at = Reference::MECHANICS;
    let spread = sqrt(((ix - iy) / 2.0).squared() + ixy.squared());
    let major = sheet.step(mm4("I_1", w::MAJOR_INERTIA), (ix + iy) / 2.0 + spread, at);
    let minor = sheet.step(mm4("I_2", w::MINOR_INERTIA), ix + iy - major, at);
    // Each form is the one that stays well conditioned as Ixy vanishes.
    let angle = sheet
        .choose(deg("α", w::PRINCIPAL_ANGLE))
        .when(ix.at_least(iy), -atan(ixy / (major - iy)), at)
        .otherwise(amount(90.0, &unit::DEG) + atan(ixy / (major - ix)), at);
    let r_minor = sheet.step(mm("i_2", w::GYRATION_MINOR), sqrt(minor / area), at);
    Principal { major, minor, angle, r_minor }
}
