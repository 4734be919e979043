//! Puts sizes and properties on a sheet, and lets a published value stand in for a computed one.

use super::Gross;
use super::outline::Polygon;
use crate::calc::prelude::*;
use crate::calc::symbol;
use crate::section::properties::{DENSITY, Published};

pub const PUBLISHED_KEYS: [(&str, unit::Unit); 21] = [
    ("A", unit::MM2),
    ("Ix", unit::MM4),
    ("Iy", unit::MM4),
    ("ix", unit::MM),
    ("iy", unit::MM),
    ("iz", unit::MM),
    ("Wex", unit::MM3),
    ("Wey", unit::MM3),
    ("Wex1", unit::MM3),
    ("Wex2", unit::MM3),
    ("Wpx", unit::MM3),
    ("Wpy", unit::MM3),
    ("Wew1", unit::MM3),
    ("Wew2", unit::MM3),
    ("Wez0", unit::MM3),
    ("Wez1", unit::MM3),
    ("Wez2", unit::MM3),
    ("J", unit::MM4),
    ("Cw", unit::MM6),
    ("xg", unit::MM),
    ("yg", unit::MM),
];

pub(super) struct Recorder<'a> {
    pub sheet: &'a mut Sheet,
    pub published: &'a Published,
    sizes: Vec<Var>,
}

/// The part of a square that lies outside an inscribed quarter circle.
#[derive(Clone)]
pub(super) struct Fillet {
    pub radius: Expr,
    pub area: Expr,
    /// Its centroid, from either straight side.
    pub offset: Expr,
    pub inertia: Expr,
}

impl Fillet {
    /// Its second moment about an axis at `arm` from its centroid.
    pub fn about(&self, arm: Expr) -> Expr {
        &self.inertia + &self.area * arm.squared()
    }
}

/// The properties that every section has; the others follow from them.
pub(super) struct Basic {
    pub area: Var,
    pub inertia: [Var; 2],
    /// The elastic moduli to the top and the bottom fibre.
    pub wex: [Var; 2],
    pub wey: Var,
    pub plastic: [Var; 2],
    pub j: Var,
}

impl<'a> Recorder<'a> {
    pub fn new(sheet: &'a mut Sheet, published: &'a Published) -> Self {
        Recorder { sheet, published, sizes: Vec::new() }
    }

    pub fn size(&mut self, symbol: &'static str, phrase: impl Into<Text>, value: f64) -> Var {
        self.datum(mm(symbol, phrase), value)
    }

    pub fn datum(&mut self, def: Def, value: f64) -> Var {
        let var = self.sheet.input_in(def, value, if value > 0.0 { Domain::Positive } else { Domain::NotNegative });
        self.sizes.push(var);
        var
    }

    pub fn step(&mut self, def: Def, expr: impl Into<Expr>) -> Var {
        self.given(&def).unwrap_or_else(|| self.sheet.step(def, expr, Reference::MECHANICS))
    }

    /// A value integrated over the outline.
    pub fn integrated(&mut self, def: Def, value: f64) -> Var {
        self.given(&def)
            .unwrap_or_else(|| self.sheet.solved(def, value, w::ROLLED_BY_OUTLINE, &self.sizes, Reference::MECHANICS))
    }

    fn given(&mut self, def: &Def) -> Option<Var> {
        if self.published.0.is_empty() {
            return None;
        }
        let key = symbol::flat(&def.symbol);
        let (_, value) = self.published.0.iter().find(|(given, _)| *given == key)?;
        self.sheet.assume(w::ROLLED_PUBLISHED);
        Some(self.sheet.input(Def { phrase: Text::fill(w::AS_GIVEN, [def.phrase.clone()]), ..def.clone() }, *value))
    }

    pub fn exists(&mut self, margin: impl Into<Expr>) {
        self.sheet.guard(w::SECTION_EXISTS, margin.into().above(0.0));
    }

    /// A sharp corner gives plain zeros, which drop out of every formula.
    pub fn fillet(&mut self, radius: Option<Var>, tag: &str) -> Fillet {
        let Some(r) = radius else {
            return Fillet { radius: number(0.0), area: number(0.0), offset: number(0.0), inertia: number(0.0) };
        };
        let area = self.step(mm2(format!("A_{tag}"), w::ROLLED_FILLET_AREA), (1.0 - PI / 4.0) * r.squared());
        let offset = self.step(mm(format!("e_{tag}"), w::ROLLED_FILLET_OFFSET), 0.22337 * r);
        let inertia = self.step(mm4(format!("I_{tag}"), w::ROLLED_FILLET_INERTIA), 0.007545 * r.pow(4.0));
        Fillet { radius: r.into(), area: area.into(), offset: offset.into(), inertia: inertia.into() }
    }

    /// The formula, unless there is an `outline` to integrate instead.
    pub fn either(&mut self, def: Def, expr: Expr, outline: Option<&Polygon>, of: impl Fn(&Polygon) -> f64) -> Var {
        match outline {
            Some(outline) => self.integrated(def, of(outline)),
            None => self.step(def, expr),
        }
    }

    pub fn fibres(&mut self, ix: Var, top: Expr, bottom: Expr) -> [Var; 2] {
        [
            self.step(mm3("W_ex1", w::ROLLED_MODULUS_TOP), ix / top),
            self.step(mm3("W_ex2", w::ROLLED_MODULUS_BOTTOM), ix / bottom),
        ]
    }

    pub fn gross(&mut self, Basic { area, inertia: [ix, iy], wex, wey, plastic: [wpx, wpy], j }: Basic) -> Gross {
        let least = if wex[0] == wex[1] { wex[0] } else { self.step(def::wex(), min(wex[0], wex[1])) };
        let rx = self.step(mm("i_x", w::GYRATION_X), sqrt(ix / area));
        let ry = if ix == iy { rx } else { self.step(mm("i_y", w::GYRATION_Y), sqrt(iy / area)) };
        let mass = self.step(Def::new("m", unit::KG_M, w::MASS), area * amount(DENSITY, &unit::KG_M3));
        let (cw, xg, yg, offset, principal) = Default::default();
        Gross {
            area,
            mass,
            ix,
            iy,
            rx,
            ry,
            wex: least,
            wey,
            wex_fibres: wex,
            wpx,
            wpy,
            j,
            cw,
            xg,
            yg,
            offset,
            principal,
        }
    }
}

/// The names of the properties.
pub(super) mod def {
    use crate::calc::prelude::*;

    macro_rules! named {
        ($($name:ident: $make:ident($symbol:literal, $word:ident)),*) => {$(
            pub fn $name() -> Def {
                $make($symbol, w::$word)
            }
        )*};
    }

    named!(
        area: mm2("A", AREA), ix: mm4("I_x", INERTIA_X), iy: mm4("I_y", INERTIA_Y),
        wex: mm3("W_ex", ELASTIC_MODULUS_X), wey: mm3("W_ey", ELASTIC_MODULUS_Y),
        wpx: mm3("W_px", ROLLED_PLASTIC_X), wpy: mm3("W_py", ROLLED_PLASTIC_Y),
        j: mm4("J", TORSION_CONSTANT), cw: mm6("C_w", WARPING_CONSTANT),
        xg: mm("x_g", CENTROID), yg: mm("y_g", CENTROID),
        xo: mm("x_o", SHEAR_CENTRE_OFFSET), yo: mm("y_o", SHEAR_CENTRE_OFFSET),
        junction: mm("D_j", ROLLED_JUNCTION), junction_factor: ratio("α_j", ROLLED_JUNCTION_FACTOR)
    );
}
