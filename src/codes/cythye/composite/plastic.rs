//! 12.4.3, 12.4.4 and 12.6.2: plastic stress distributions, and the points of the interaction diagram.
//!
//! At point D the neutral axis is at the centre. At B it has moved hn from there, far enough for the band of depth 2hn
//! to carry as much as all the concrete; so MB is MD less the moment of that band.

use super::section::{Reinforcement, Section, Shape};
use crate::calc::prelude::*;
use crate::codes::cythye::{clause, eq, table};
use crate::section::rolled::{Flanged, Pipe, Tube};

/// The moments of points B (and C) and D, and point E of a box as force and moment.
#[derive(Clone, Copy, Debug)]
pub struct Plastic {
    pub pure: Var,
    pub greatest: Var,
    pub between: Option<[Var; 2]>,
}

/// What the three shapes share about one axis.
#[derive(Clone, Copy)]
struct Stresses {
    fy: Var,
    fc: Var,
    /// The steel's plastic modulus.
    modulus: Var,
    /// Ac.
    area: Var,
}

fn depth() -> Def {
    mm("h_n", w::PLASTIC_AXIS_SHIFT)
}

fn concrete_modulus() -> Def {
    mm3("W_c", w::PLASTIC_CONCRETE_MODULUS)
}

fn steel_band() -> Def {
    mm3("W_sn", w::PLASTIC_STEEL_BAND)
}

fn concrete_band() -> Def {
    mm3("W_cn", w::PLASTIC_CONCRETE_BAND)
}

pub fn point(letter: &str, name: &str) -> Def {
    let unit = if letter == "P" { unit::KN } else { unit::KNM };
    Def::new(format!("{letter}_{name}"), unit, Text::fill(w::PLASTIC_POINT, [name.into()]))
}

impl Section {
    /// The bars of a filled section are left out.
    pub fn plastic(&self, sheet: &mut Sheet, axis: usize) -> Plastic {
        let fc = sheet.step(mpa("f_c", w::PLASTIC_BLOCK_STRESS), self.block_stress(), clause("12.2.2"));
        let own = &self.steel.section.gross;
        let stresses = Stresses { fy: self.steel.fy, fc, modulus: [own.wpx, own.wpy][axis], area: self.concrete_area };
        if self.reinforcement.is_some() && !self.is_encased() {
            sheet.assume(w::PLASTIC_BARS_LEFT_OUT);
        }
        match self.shape {
            Shape::Round(pipe, bore) => stresses.round(sheet, pipe, bore),
            Shape::Box(tube, inside) => {
                stresses.boxed(sheet, tube, [inside[axis], inside[1 - axis]], [tube.depth, tube.width][axis])
            }
            Shape::Encased(core, sides) => {
                let at = if axis == 0 { table("12.2") } else { clause("12.2.2") };
                let core = Core::of(core, self.steel_area(), axis);
                Encased { stresses, core, sides: [sides[axis], sides[1 - axis]], at }.points(
                    sheet,
                    self.reinforcement.as_ref(),
                    axis,
                )
            }
        }
    }
}

impl Stresses {
    fn force(&self) -> Expr {
        self.fc * self.area
    }

    fn less_band(&self, sheet: &mut Sheet, greatest: Var, [steel, concrete]: [Expr; 2], at: Reference) -> Var {
        let (steel, concrete) = (sheet.step(steel_band(), steel, at), sheet.step(concrete_band(), concrete, at));
        sheet.step(point("M", "B"), greatest - steel * self.fy - concrete * self.fc / 2.0, at)
    }

    fn boxed(&self, sheet: &mut Sheet, tube: Tube, [hi, bi]: [Var; 2], outside: Var) -> Plastic {
        let (Stresses { fy, fc, modulus, .. }, t, at) = (*self, tube.thickness, table("12.4"));
        let wc = sheet.step(concrete_modulus(), bi * hi.squared() / 4.0 - 0.192 * tube.inner_radius.cubed(), at);
        let greatest = sheet.step(point("M", "D"), modulus * fy + wc * fc / 2.0, at);
        let hn = sheet.step(depth(), min(self.force() / (2.0 * (fc * bi + 4.0 * t * fy)), hi / 2.0), at);
        let pure = self.less_band(sheet, greatest, [2.0 * t * hn.squared(), bi * hn.squared()], at);
        let he = sheet.step(mm("h_E", w::PLASTIC_AXIS_SHIFT), hn / 2.0 + outside / 4.0, at);
        let force = sheet.step(point("P", "E"), self.force() / 2.0 + fc * bi * he + 4.0 * fy * t * he, at);
        let moment =
            sheet.step(point("M", "E"), greatest - 2.0 * t * he.squared() * fy - bi * he.squared() * fc / 2.0, at);
        Plastic { pure, greatest, between: Some([force, moment]) }
    }

    fn round(&self, sheet: &mut Sheet, pipe: Pipe, bore: Var) -> Plastic {
        let (Stresses { fy, fc, modulus, .. }, at) = (*self, clause("12.2.2"));
        let wc = sheet.step(concrete_modulus(), bore.cubed() / 6.0, at);
        let greatest = sheet.step(point("M", "D"), modulus * fy + wc * fc / 2.0, at);
        // The area and the modulus of the band within a circle of diameter d.
        let area = |d: Var, h: Var| h * sqrt(d.squared() - 4.0 * h.squared()) + d.squared() * asin(2.0 * h / d) / 2.0;
        let moment = |d: Var, h: Var| (d.cubed() - (d.squared() - 4.0 * h.squared()).pow(1.5)) / 6.0;
        let band = |sheet: &mut Sheet, hn: Var| {
            let inner = sheet.step(mm2("A_cn", w::PLASTIC_CONCRETE_IN_BAND), area(bore, hn), at);
            let steel = sheet.step(steel_in_band(), area(pipe.diameter, hn) - inner, at);
            sheet.step(band_force(), fc * inner + 2.0 * fy * steel, at)
        };
        let found = sheet
            .search(&depth(), 0.0, 0.499 * bore.value(), |sheet, hn| band(sheet, hn).at_most(self.force()).holds());
        let hn = sheet.solved(depth(), found, w::BY_BISECTION, &[], at);
        let carried = band(sheet, hn);
        sheet.agrees(carried, self.force());
        let pure =
            self.less_band(sheet, greatest, [moment(pipe.diameter, hn) - moment(bore, hn), moment(bore, hn)], at);
        Plastic { pure, greatest, between: None }
    }
}

fn steel_in_band() -> Def {
    mm2("A_sn", w::PLASTIC_STEEL_IN_BAND)
}

fn band_force() -> Def {
    kn("P_band", w::PLASTIC_BAND_FORCE)
}

/// An I-section across one axis: `inner` wide out to `step` from the centre, then `outer` wide out to `edge`.
struct Core {
    area: Var,
    inner: Var,
    step: Expr,
    outer: Expr,
    edge: Expr,
}

impl Core {
    fn of(shape: Flanged, area: Var, axis: usize) -> Core {
        let (d, bf, tf, tw) = (shape.depth, shape.top.width, shape.top.thickness, shape.web);
        match axis {
            0 => Core { area, inner: tw, step: d / 2.0 - tf, outer: bf.into(), edge: d / 2.0 },
            _ => Core { area, inner: d, step: tw / 2.0, outer: 2.0 * tf, edge: bf / 2.0 },
        }
    }
}

struct Encased {
    stresses: Stresses,
    core: Core,
    /// Across the axis, and along it.
    sides: [Var; 2],
    at: Reference,
}

impl Encased {
    /// hn, with bars of this area and yield stress inside the band.
    fn depth(&self, sheet: &mut Sheet, bars: &Expr, bar_stress: &Expr) -> Var {
        let (Stresses { fy, fc, area, .. }, core, at) = (self.stresses, &self.core, self.at);
        // The steel in the band is `fixed` plus `width` times its depth.
        let solved = |fixed: Expr, width: Expr| {
            (fc * (area + &fixed + bars) - 2.0 * fy * fixed - 2.0 * bar_stress * bars)
                / (2.0 * (fc * (self.sides[1] - &width) + 2.0 * fy * width))
        };
        let def = mm("h_nf", w::PLASTIC_AXIS_IN_FLANGE);
        let in_flange = sheet.step(def, solved(core.area - 2.0 * &core.outer * &core.edge, core.outer.clone()), at);
        sheet
            .choose(depth())
            .when(in_flange.at_most(&core.step), max(solved(number(0.0), core.inner.into()), 0.0), at)
            .when(in_flange.at_most(&core.edge), in_flange, at)
            .otherwise(solved(core.area.into(), number(0.0)), at)
    }

    fn points(&self, sheet: &mut Sheet, reinforcement: Option<&Reinforcement>, axis: usize) -> Plastic {
        let (Stresses { fy, fc, modulus, .. }, core, [across, along], at) =
            (self.stresses, &self.core, self.sides, self.at);
        let (levels, on_axis) =
            reinforcement.map_or((Vec::new(), 0.0), |it| (it.bars.levels(axis), it.bars.on_axis(axis)));
        let [each, fysr] = reinforcement.map_or([number(0.0), number(0.0)], |it| [it.each.into(), it.bars.fy.into()]);
        let moment_of = |levels: &[(Var, f64)]| &each * sum(levels.iter().map(|(level, count)| *count * *level));
        let area_of = |inside: usize| (on_axis + levels[..inside].iter().map(|(_, count)| count).sum::<f64>()) * &each;
        let wr = sheet.step(mm3("W_r", w::PLASTIC_BARS_MODULUS), moment_of(&levels), at);
        let wc = sheet.step(concrete_modulus(), along * across.squared() / 4.0 - modulus - wr, at);
        let greatest = sheet.step(point("M", "D"), modulus * fy + wr * &fysr + wc * fc / 2.0, at);

        // Levels of bars join the band for as long as the axis stays beyond them. The guards below hold this choice.
        let mut passes = |inside: usize, level: Var| {
            sheet.trial(|sheet| self.depth(sheet, &area_of(inside), &fysr).at_least(level).holds())
        };
        let inside = (0..levels.len()).take_while(|at| passes(at + 1, levels[*at].0)).count();
        let pinned = levels.get(inside).filter(|(level, _)| passes(inside, *level));
        let bars = sheet.step(mm2("A_srs", w::PLASTIC_BARS_IN_BAND), area_of(inside), at);
        let (hn, left_over) = match pinned {
            None => {
                let hn = self.depth(sheet, &bars.into(), &fysr);
                for (level, _) in &levels {
                    sheet.guard(w::PLASTIC_AXIS_SHIFT, hn.at_least(*level));
                }
                (hn, number(0.0))
            }
            Some((level, count)) => {
                sheet.note(w::PLASTIC_AXIS_AT_BARS);
                let hn = sheet.step(depth(), *level, at);
                let steel = sheet
                    .choose(steel_in_band())
                    .when(hn.at_most(&core.step), 2.0 * core.inner * hn, at)
                    .otherwise(core.area - 2.0 * &core.outer * max(&core.edge - hn, 0.0), at);
                let carried = fc * (2.0 * along * hn - steel - bars) + 2.0 * fy * steel + 2.0 * &fysr * bars;
                let short = self.stresses.force() - sheet.step(band_force(), carried, at);
                sheet.guard(w::PLASTIC_AXIS_SHIFT, short.between(0.0, *count * &each * (2.0 * &fysr - fc)));
                (hn, short * hn / 2.0)
            }
        };
        let steel = sheet
            .choose(steel_band())
            .when(hn.at_most(&core.step), core.inner * hn.squared(), at)
            .when(hn.at_most(&core.edge), modulus - &core.outer * (&core.edge - hn) * (&core.edge + hn), at)
            .otherwise(modulus, at);
        let inner_bars = moment_of(&levels[..inside]);
        let concrete = sheet.step(concrete_band(), along * hn.squared() - steel - &inner_bars, at);
        let pure = greatest - steel * fy - inner_bars * fysr - concrete * fc / 2.0 - left_over;
        Plastic { pure: sheet.step(point("M", "B"), pure, at), greatest, between: None }
    }
}

/// 12.6.2, on the straight lines A–C–B. `limits` are the available forces of points A and C.
pub fn simplified(sheet: &mut Sheet, force: Var, [top, knee]: [Var; 2], bending: &Expr) -> Var {
    sheet
        .choose(ratio("η_2", w::PLASTIC_BY_DIAGRAM))
        .when(force.below(knee), bending, eq("12.28a"))
        .otherwise((force - knee) / (top - knee) + bending, eq("12.28b"))
}
