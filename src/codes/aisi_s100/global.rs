//! E2: yielding and global buckling of columns.

use super::compression::Lengths;
use super::pair::Pair;
use super::{Material, clause, eq};
use crate::calc::prelude::*;
use crate::codes::actions::{FLEXURAL_MINOR, FLEXURAL_TORSIONAL, FLEXURAL_X, FLEXURAL_Y, TORSIONAL, YIELDING};
use crate::section::properties::{Principal, Properties};

/// The Commentary's advice on KL/r.
pub const ADVISED_SLENDERNESS: f64 = 200.0;

#[derive(Clone, Copy, Debug)]
pub struct Global {
    pub stress: Var,
    pub mode: LimitState,
    pub too_slender: bool,
}

pub fn column(sheet: &mut Sheet, gross: &Properties, steel: Material, lengths: Lengths, pair: Option<&Pair>) -> Global {
    let mut column = Column { gross, steel, pair, slenderness: Vec::new() };
    let modes = column.modes(sheet, lengths);
    let slenderness = (!column.slenderness.is_empty()).then(|| greatest(column.slenderness));
    if let Some((pair, slenderness)) = pair.zip(slenderness.clone()) {
        pair.require_close_connectors(sheet, slenderness);
    }
    let too_slender = slenderness
        .is_some_and(|found| !sheet.decide(w::SLENDERNESS, found.at_most(ADVISED_SLENDERNESS), clause("E2")));
    if too_slender {
        sheet.warn(w::AISI_TOO_SLENDER);
    }
    let elastic =
        (!modes.is_empty()).then(|| sheet.governing(mpa("F_cre", w::ELASTIC_GLOBAL_STRESS), &modes, clause("E2")));
    let stress = nominal_stress(sheet, steel.fy, elastic.map(|(stress, _)| stress));
    Global { stress, mode: elastic.map_or(YIELDING, |(_, mode)| mode), too_slender }
}

/// Fn, from Fcre if the column can buckle at all.
pub fn nominal_stress(sheet: &mut Sheet, fy: Var, elastic: Option<Var>) -> Var {
    let def = mpa("F_n", w::GLOBAL_STRESS);
    let Some(fcre) = elastic else {
        sheet.note(w::FULLY_BRACED);
        return sheet.step(def, fy, clause("E2"));
    };
    let lambda = sheet.step(ratio("λ_c", w::COLUMN_SLENDERNESS), sqrt(fy / fcre), eq("E2-4"));
    sheet
        .choose(def)
        .when(lambda.at_most(1.5), pow(0.658, lambda.squared()) * fy, eq("E2-2"))
        .otherwise(0.877 / lambda.squared() * fy, eq("E2-3"))
}

/// σ = π²E/(KL/r)².
pub fn flexural_stress(sheet: &mut Sheet, def: Def, steel: Material, slenderness: &Expr) -> Var {
    sheet.step(def, PI.squared() * steel.e / slenderness.squared(), eq("E2.1-1"))
}

pub fn torsional_stress(sheet: &mut Sheet, gross: &Properties, steel: Material, length: Var) -> Var {
    let resistance = steel.g * gross.j + PI.squared() * steel.e * gross.cw / length.squared();
    sheet.step(mpa("σ_t", w::TORSIONAL_BUCKLING), resistance / (gross.area * gross.ro.squared()), eq("E2.2-5"))
}

struct Column<'a> {
    gross: &'a Properties,
    steel: Material,
    pair: Option<&'a Pair>,
    slenderness: Vec<Expr>,
}

impl Column<'_> {
    /// The elastic buckling stresses of the modes that the bracing leaves free.
    fn modes(&mut self, sheet: &mut Sheet, lengths: Lengths) -> Vec<(Var, LimitState)> {
        let gross = self.gross;
        let [lx, ly, lt] = [lengths.x, lengths.y, lengths.twist]
            .map(|length| sheet.guard(w::BRACING, length.above(0.0)).then_some(length));
        let about_x = lx.map(|length| (self.flexural(sheet, "σ_ex", FLEXURAL_X, length / gross.rx), FLEXURAL_X));
        let about_y = ly.map(|length| (self.flexural(sheet, "σ_ey", FLEXURAL_Y, length / gross.ry), FLEXURAL_Y));
        let twist = lt.map(|length| torsional_stress(sheet, gross, self.steel, length));

        // Bending about an axis couples with twist when the shear centre lies off the centroid along that axis.
        let (mut modes, mut coupled) = (Vec::new(), false);
        let is_general = !gross.offset[0].is(0.0) && !gross.offset[1].is(0.0);
        if let (Some((x, _)), Some((y, _)), Some(twist)) = (about_x, about_y, twist)
            && is_general
            && is_on_principal_axes(sheet, gross)
        {
            return vec![(self.cubic(sheet, [x, y, twist], gross.offset.clone()), FLEXURAL_TORSIONAL)];
        }
        for ((mode, offset), axis) in [about_x, about_y].into_iter().zip(&gross.offset).zip(["x", "y"]) {
            modes.extend(match (mode, twist) {
                (Some((flexural, _)), Some(twist)) if !offset.is(0.0) => {
                    coupled = true;
                    let rule = |sheet: &mut Sheet| self.flexural_torsional(sheet, flexural, twist, offset);
                    Some((sheet.tagged(if is_general { axis } else { "" }, rule), FLEXURAL_TORSIONAL))
                }
                (mode, _) => mode,
            });
        }
        if let (Some(axes), Some(lx), Some(ly)) = (gross.principal, lx, ly) {
            sheet.assume(if is_general { w::AISI_UNSYMMETRIC_RULE } else { w::AISI_MINOR_AXIS_RULE });
            let shorter = min(lx, ly);
            let minor = self.flexural(sheet, "σ_e2", FLEXURAL_MINOR, &shorter / axes.r_minor);
            modes.insert(
                0,
                match twist {
                    Some(twist) if is_general => (self.skew(sheet, axes, shorter, minor, twist), FLEXURAL_TORSIONAL),
                    _ => (minor, FLEXURAL_MINOR),
                },
            );
        }
        modes.extend(twist.filter(|_| !coupled).map(|twist| (twist, TORSIONAL)));
        modes
    }

    fn flexural(&mut self, sheet: &mut Sheet, symbol: &'static str, mode: LimitState, slenderness: Expr) -> Var {
        let modified = self.pair.filter(|_| mode == FLEXURAL_Y).map(|pair| pair.modified(sheet, slenderness.clone()));
        let stress =
            flexural_stress(sheet, mpa(symbol, mode.name), self.steel, modified.as_ref().unwrap_or(&slenderness));
        self.slenderness.push(slenderness);
        stress
    }

    fn flexural_torsional(&self, sheet: &mut Sheet, flexural: Var, twist: Var, offset: &Expr) -> Var {
        let beta = sheet.step(ratio("β", w::COUPLING_FACTOR), 1.0 - (offset / self.gross.ro).squared(), eq("E2.2-3"));
        let both = flexural + twist;
        let root = (&both - sqrt(both.squared() - 4.0 * beta * flexural * twist)) / (2.0 * beta);
        sheet.step(mpa("σ_ft", w::FLEXURAL_TORSIONAL_BUCKLING), root, eq("E2.2-1"))
    }

    /// The cubic of a section that is braced along other axes than its principal ones.
    fn skew(&self, sheet: &mut Sheet, axes: Principal, length: Expr, minor: Var, twist: Var) -> Var {
        let gross = self.gross;
        let r_major = sheet.step(mm("i_1", w::GYRATION_MAJOR), sqrt(axes.major / gross.area), Reference::MECHANICS);
        let major = flexural_stress(sheet, mpa("σ_e1", w::FLEXURAL_BUCKLING_MAJOR), self.steel, &(length / r_major));
        let ([xo, yo], cosine, sine) = (&gross.offset, cos(axes.angle), sin(axes.angle));
        let along = sheet.step(mm("x_o1", w::SHEAR_CENTRE_PRINCIPAL), xo * &cosine + yo * &sine, Reference::MECHANICS);
        let across = sheet.step(mm("x_o2", w::SHEAR_CENTRE_PRINCIPAL), yo * cosine - xo * sine, Reference::MECHANICS);
        self.cubic(sheet, [major, minor, twist], [along.into(), across.into()])
    }

    /// The least root of Eq. 2.3.1.1-2, which lies below all three uncoupled stresses. `offsets` are the shear
    /// centre's, along the two principal axes.
    fn cubic(&self, sheet: &mut Sheet, stresses: [Var; 3], offsets: [Expr; 2]) -> Var {
        let ([first, second, twist], at) = (stresses, eq("2.3.1.1-2"));
        let shares = [0, 1].map(|axis| {
            sheet.step(ratio(["γ_1", "γ_2"][axis], w::COUPLING_FACTOR), (&offsets[axis] / self.gross.ro).squared(), at)
        });
        // The equation over the product of the three stresses, plus 1.
        let balance = |f: Var| {
            let coupling = |share: Var, own: Var, other: Var| f.squared() / (own * twist) * (1.0 - f / other) * share;
            1.0 - (1.0 - f / first) * (1.0 - f / second) * (1.0 - f / twist)
                + coupling(shares[0], first, second)
                + coupling(shares[1], second, first)
        };
        let def = mpa("σ_ft", w::FLEXURAL_TORSIONAL_BUCKLING);
        let root = sheet.search(&def, 0.0, least(stresses).value(), |_, f| balance(f).value() < 1.0);
        let root = sheet.solved(def, root, w::BY_LEAST_ROOT, &[&stresses[..], &shares].concat(), at);
        let check = sheet.step(ratio("p", w::CUBIC_CHECK), balance(root), at);
        sheet.agrees(check, 1.0);
        root
    }
}

pub fn is_on_principal_axes(sheet: &mut Sheet, section: &Properties) -> bool {
    section.ixy.is(0.0)
        || sheet.guard(w::PRODUCT_OF_INERTIA, (abs(&section.ixy) / sqrt(section.ix * section.iy)).below(1e-4))
}
