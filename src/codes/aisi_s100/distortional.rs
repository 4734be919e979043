//! Appendix 2.3: the elastic distortional buckling stress of a lipped C or Z.

use super::{Member, appendix, elastic, eq, table};
use crate::calc::prelude::*;
use crate::section::centre_line::Axis;
use crate::section::channel::{Channel, Flange, Lip};
use crate::section::net::Bending;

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

/// What is known of a beam's moments between two restraints, for the factor β.
#[derive(Clone, Copy, Debug)]
pub enum MomentGradient {
    None,
    Factor(Var),
    /// M1/M2, positive in reverse curvature.
    EndRatio(Var),
}

/// What columns and beams share: the strut, its half-wavelength, and the web's thickness with any holes.
struct Wave {
    critical_length: Var,
    length: Var,
    flange_elastic: Var,
    flange_geometric: Var,
    web_thickness: Var,
}

impl Wave {
    fn record(
        sheet: &mut Sheet,
        member: &Member,
        channel: &Channel,
        flange: &Flange,
        in_bending: bool,
    ) -> Result<Option<Wave>, NotCovered> {
        let Some((strut, critical_length)) = critical(sheet, member, channel, flange, in_bending) else {
            return Ok(None);
        };
        let shorter =
            |spacing: Var| sheet.step(mm("L", w::HALF_WAVELENGTH), min(critical_length, spacing), appendix("2.3"));
        let length = member.restraint.spacing.map_or(critical_length, shorter);
        let web_thickness = match &member.holes {
            None => channel.thickness,
            Some(holes) => elastic::thinned(sheet, channel.thickness, holes.in_web(member)?, channel.web.flat, length)?,
        };
        let (flange_elastic, flange_geometric) = strut.stiffnesses(sheet, member, length);
        Ok(Some(Wave { critical_length, length, flange_elastic, flange_geometric, web_thickness }))
    }

    /// The elastic over the geometric stiffnesses, given the web's with their equations.
    fn balance(&self, sheet: &mut Sheet, member: &Member, [elastic, geometric]: [(Expr, &'static str); 2]) -> Expr {
        let elastic = sheet.step(Def::new("k_φwe", unit::N, w::WEB_ELASTIC_STIFFNESS), elastic.0, eq(elastic.1));
        let geometric = sheet.step(mm2("k̃_φwg", w::WEB_GEOMETRIC_STIFFNESS), geometric.0, eq(geometric.1));
        sum([self.flange_elastic, elastic].into_iter().chain(member.restraint.stiffness))
            / (self.flange_geometric + geometric)
    }
}

fn critical(
    sheet: &mut Sheet,
    member: &Member,
    channel: &Channel,
    flange: &Flange,
    in_bending: bool,
) -> Option<(Strut, Var)> {
    let (t, ho) = (channel.thickness, channel.depth);
    let strut = Strut::record(sheet, t, flange, flange.lip.as_ref()?);
    let share = |factor: f64| factor * PI.pow(4.0) * ho * (1.0 - member.steel.mu.squared()) * strut.warping / t.cubed();
    let (power, equation) = if in_bending {
        (share(4.0) + PI.pow(4.0) * ho.pow(4.0) / 720.0, "2.3.3.3-4")
    } else {
        (share(6.0), "2.3.1.3-7")
    };
    let length = sheet.step(mm("L_crd", w::CRITICAL_HALF_WAVELENGTH), power.root(4.0), eq(equation));
    Some((strut, length))
}

/// Lcrd in mm, where a closed form covers the section and its stresses.
pub fn critical_length(sheet: &mut Sheet, member: &Member, bending: Option<Bending>) -> Option<f64> {
    let channel = member
        .channel
        .as_ref()
        .filter(|channel| bending.map_or(channel.has_equal_flanges(), |bending| bending.axis == Axis::X))?;
    let flange = channel.compressed(bending.is_none_or(|bending| bending.positive));
    critical(sheet, member, channel, flange, bending.is_some()).map(|(_, length)| length.value())
}

/// 2.3.1.3: one flange of a column; `None` without a lip.
pub fn in_compression(
    sheet: &mut Sheet,
    member: &Member,
    channel: &Channel,
    flange: &Flange,
) -> Result<Option<Buckling>, NotCovered> {
    let Some(wave) = Wave::record(sheet, member, channel, flange, false)? else { return Ok(None) };
    let (t, ho, steel) = (wave.web_thickness, channel.depth, member.steel);
    let elastic = steel.e * t.cubed() / (6.0 * ho * (1.0 - steel.mu.squared()));
    let geometric = (PI / wave.length).squared() * (t * ho.cubed() / 60.0);
    let stress = wave.balance(sheet, member, [(elastic, "2.3.1.3-4"), (geometric, "2.3.1.3-6")]);
    Ok(Some(Buckling {
        critical_length: wave.critical_length,
        stress: sheet.step(mpa("F_crd", w::DISTORTIONAL_STRESS), stress, eq("2.3.1.3-2")),
    }))
}

/// 2.3.3.3: the top or the bottom flange of a beam, whose centroid is `fibres` from the compressed and the other face.
pub fn in_bending(
    sheet: &mut Sheet,
    member: &Member,
    channel: &Channel,
    top: bool,
    fibres: [Var; 2],
    gradient: MomentGradient,
) -> Result<Option<Buckling>, NotCovered> {
    let Some(wave) = Wave::record(sheet, member, channel, channel.compressed(top), true)? else { return Ok(None) };
    let (t, ho, steel, l) = (wave.web_thickness, channel.depth, member.steel, wave.length);
    let xi = sheet.step(ratio("ξ", w::WEB_STRESS_GRADIENT), (fibres[0] + fibres[1]) / fibres[0], appendix("2.3.3.3"));
    let u = sheet.step(ratio("u_L", w::WAVE_TO_DEPTH), (l / ho).squared(), appendix("2.3.3.3"));
    let terms = 3.0 / ho + (PI / l).squared() * (19.0 * ho / 60.0) + (PI / l).pow(4.0) * (ho.cubed() / 240.0);
    let elastic = steel.e * t.cubed() / (12.0 * (1.0 - steel.mu.squared())) * terms;
    let above =
        (45360.0 * (1.0 - xi) + 62160.0) * u + 448.0 * PI.squared() + (53.0 + 3.0 * (1.0 - xi)) * PI.pow(4.0) / u;
    let geometric =
        ho * t * PI.squared() / 13440.0 * (above / (PI.pow(4.0) + 28.0 * PI.squared() * u + 420.0 * u.squared()));
    // Where most of the web is in tension it would stiffen the flange, which is not counted on.
    let geometric = if fibres[0] == fibres[1] { geometric } else { max(geometric, 0.0) };
    let stress = wave.balance(sheet, member, [(elastic, "2.3.3.3-5"), (geometric, "2.3.3.3-6")]);
    let beta = match (gradient, member.restraint.spacing) {
        (MomentGradient::Factor(beta), _) => beta.into(),
        (MomentGradient::EndRatio(ends), Some(spacing)) => {
            let factor = min(1.0 + 0.4 * (l / spacing).pow(0.7) * (1.0 + ends).pow(0.7), 1.3);
            sheet.step(ratio("β", w::DISTORTIONAL_GRADIENT_FACTOR), factor, eq("2.3.3.3-3")).into()
        }
        _ => number(1.0),
    };
    Ok(Some(Buckling {
        critical_length: wave.critical_length,
        stress: sheet.step(mpa("F_crd", w::DISTORTIONAL_STRESS), beta * stress, eq("2.3.3.3-2")),
    }))
}
