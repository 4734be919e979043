//! Appendix 2.3: the elastic distortional buckling stress of a lipped C or Z.

use super::{Member, Restraint, appendix, eq, table};
use crate::calc::prelude::*;
use crate::section::channel::{Flange, Lip};

/// A flange and its lip as a strut on the elastic support of the web.
struct Strut {
    area: Var,
    ix: Var,
    iy: Var,
    ixy: Var,
    j: Var,
    /// xof − hxf, from the shear centre of the strut to the web.
    arm: Expr,
    hx: Var,
    yo: Var,
    /// The bracket that the half-wavelength and the flange's elastic stiffness share.
    warping: Var,
}

impl Strut {
    fn record(sheet: &mut Sheet, t: Var, flange: &Flange, lip: &Lip) -> Strut {
        let (b, d, c, s) = (flange.wall.span, lip.wall.span, lip.cos(), lip.sin());
        let mut step = |def: Def, expr: Expr| sheet.step(def, expr, table("2.3.1.3-1"));
        let length = b + d;
        let area = step(mm2("A_f", w::STRUT_AREA), &length * t);
        let j = step(mm4("J_f", w::STRUT_TORSION), &length * t.cubed() / 3.0);
        let about_x = t.squared() * b.squared()
            + 4.0 * b * d.cubed() * s.squared()
            + t.squared() * b * d
            + d.pow(4.0) * s.squared();
        let ix = step(mm4("I_xf", w::STRUT_INERTIA), t * about_x / (12.0 * &length));
        let about_y = b.pow(4.0)
            + 4.0 * d * b.cubed()
            + 6.0 * d.squared() * b.squared() * &c
            + 4.0 * d.cubed() * b * c.squared()
            + d.pow(4.0) * c.squared();
        let iy = step(mm4("I_yf", w::STRUT_INERTIA), t * about_y / (12.0 * &length));
        let ixy = step(mm4("I_xyf", w::STRUT_PRODUCT), t * b * d.squared() * &s * (b + d * &c) / (4.0 * &length));
        let xo = step(mm("x_of", w::STRUT_SHEAR_CENTRE), (b.squared() - d.squared() * &c) / (2.0 * &length));
        let yo = step(mm("y_of", w::STRUT_SHEAR_CENTRE), -(d.squared() * s / (2.0 * &length)));
        let hx = step(mm("h_xf", w::STRUT_TO_WEB), -((b.squared() + 2.0 * d * b + d.squared() * c) / (2.0 * length)));
        let arm = xo - hx;
        let warping =
            sheet.step(mm6("W_f", w::STRUT_WARPING), (ix - ixy.squared() / iy) * arm.squared(), appendix("2.3.1.3"));
        Strut { area, ix, iy, ixy, j, arm, hx, yo, warping }
    }

    /// kφfe and k̃φfg at the half-wavelength `l`.
    fn stiffnesses(&self, sheet: &mut Sheet, member: &Member, l: Var) -> (Var, Var) {
        let (steel, wave) = (member.steel, PI / l);
        let elastic = wave.pow(4.0) * steel.e * self.warping + wave.squared() * steel.g * self.j;
        let elastic = sheet.step(Def::new("k_φfe", unit::N, w::FLANGE_ELASTIC_STIFFNESS), elastic, eq("2.3.1.3-3"));
        let skew = self.ixy / self.iy;
        let levers = self.arm.squared() * skew.squared() - 2.0 * self.yo * &self.arm * skew
            + self.hx.squared()
            + self.yo.squared();
        let geometric = wave.squared() * (self.area * levers + self.ix + self.iy);
        (elastic, sheet.step(mm2("k̃_φfg", w::FLANGE_GEOMETRIC_STIFFNESS), geometric, eq("2.3.1.3-5")))
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Buckling {
    pub critical_length: Var,
    pub stress: Var,
}

fn half_wavelength(sheet: &mut Sheet, critical: Var, restraint: Restraint, at: Reference) -> Var {
    restraint.spacing.map_or(critical, |spacing| sheet.step(mm("L", w::HALF_WAVELENGTH), min(critical, spacing), at))
}

/// 2.3.1.3: one flange of a column.
pub fn in_compression(
    sheet: &mut Sheet,
    member: &Member,
    flange: &Flange,
    lip: &Lip,
    restraint: Restraint,
) -> Buckling {
    let (t, ho, steel) = (member.shape.thickness, member.shape.depth, member.steel);
    let plane = 1.0 - steel.mu.squared();
    let strut = Strut::record(sheet, t, flange, lip);
    let length = (6.0 * PI.pow(4.0) * ho * &plane * strut.warping / t.cubed()).root(4.0);
    let critical_length = sheet.step(mm("L_crd", w::CRITICAL_HALF_WAVELENGTH), length, eq("2.3.1.3-7"));
    let l = half_wavelength(sheet, critical_length, restraint, appendix("2.3.1.3"));

    let (flange_elastic, flange_geometric) = strut.stiffnesses(sheet, member, l);
    let elastic = steel.e * t.cubed() / (6.0 * ho * plane);
    let web_elastic = sheet.step(Def::new("k_φwe", unit::N, w::WEB_ELASTIC_STIFFNESS), elastic, eq("2.3.1.3-4"));
    let geometric = (PI / l).squared() * (t * ho.cubed() / 60.0);
    let web_geometric = sheet.step(mm2("k̃_φwg", w::WEB_GEOMETRIC_STIFFNESS), geometric, eq("2.3.1.3-6"));
    let elastic = sum([flange_elastic, web_elastic].into_iter().chain(restraint.stiffness));
    let def = mpa("F_crd", w::DISTORTIONAL_STRESS);
    Buckling { critical_length, stress: sheet.step(def, elastic / (flange_geometric + web_geometric), eq("2.3.1.3-2")) }
}
