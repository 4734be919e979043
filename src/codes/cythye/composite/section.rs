//! The section of a filled or an encased member, and its detailing. Axis 0 is x, the strong one.

use super::Concrete;
use crate::calc::prelude::*;
use crate::codes::cythye::connections::millimetres;
use crate::codes::cythye::members::Member;
use crate::codes::cythye::{clause, eq};
use crate::section::rolled::{Flanged, Form, Pipe, Tube};

const AT: Reference = Reference::MECHANICS;

pub const AXES: [&str; 2] = ["x", "y"];

/// Equal bars, placed symmetrically about both axes.
#[derive(Clone, Debug)]
pub struct Bars {
    pub diameter: Var,
    pub fy: Var,
    /// Each distinct pair of distances x and y from the centre, with the number of bars that have it. They are constants.
    pub places: Vec<([Var; 2], f64)>,
}

#[derive(Clone, Debug)]
pub struct Reinforcement {
    pub bars: Bars,
    /// The area of one bar.
    pub each: Var,
    pub area: Var,
    pub inertia: [Var; 2],
}

#[derive(Clone, Copy, Debug)]
pub struct Ties {
    pub diameter: Var,
    pub spacing: Var,
}

#[derive(Clone, Copy, Debug)]
pub enum Shape {
    /// With the bore.
    Round(Pipe, Var),
    /// With the inside depth and width.
    Box(Tube, [Var; 2]),
    /// With the concrete's depth h2 and width h1.
    Encased(Flanged, [Var; 2]),
}

#[derive(Clone, Debug)]
pub struct Section {
    pub steel: Member,
    pub concrete: Concrete,
    pub shape: Shape,
    pub reinforcement: Option<Reinforcement>,
    pub gross: Var,
    pub concrete_area: Var,
    pub concrete_inertia: [Var; 2],
}

impl Reinforcement {
    fn record(sheet: &mut Sheet, bars: Bars) -> Reinforcement {
        let count: f64 = bars.places.iter().map(|(_, count)| count).sum();
        let each = sheet.step(mm2("A_b", w::BARS_EACH), PI * bars.diameter.squared() / 4.0, AT);
        let area = sheet.step(mm2("A_sr", w::BARS_AREA), count * each, AT);
        let inertia = [0, 1].map(|axis| {
            let arms = sum(bars.levels(axis).into_iter().map(|(level, count)| count * level.squared()));
            let def = mm4(format!("I_sr{}", AXES[axis]), w::BARS_INERTIA);
            sheet.step(def, each * arms + count * PI * bars.diameter.pow(4.0) / 64.0, AT)
        });
        Reinforcement { bars, each, area, inertia }
    }
}

impl Bars {
    /// The distances from `axis` at which there are bars, rising and without zero, each with its number of bars.
    pub fn levels(&self, axis: usize) -> Vec<(Var, f64)> {
        let mut levels: Vec<(Var, f64)> = Vec::new();
        for (place, count) in self.places.iter().filter(|(place, _)| place[1 - axis].value() > 0.0) {
            match levels.iter_mut().find(|(level, _)| level.value() == place[1 - axis].value()) {
                Some((_, known)) => *known += count,
                None => levels.push((place[1 - axis], *count)),
            }
        }
        levels.sort_by(|a, b| a.0.value().total_cmp(&b.0.value()));
        levels
    }

    pub fn on_axis(&self, axis: usize) -> f64 {
        self.places.iter().filter(|(place, _)| place[1 - axis].value() == 0.0).map(|(_, count)| count).sum()
    }

    pub fn outermost(&self, axis: usize) -> Expr {
        self.levels(axis).last().map_or(number(0.0), |(level, _)| (*level).into())
    }
}

impl Section {
    /// `encasement` is the concrete's depth and width around an I-section.
    pub fn record(
        sheet: &mut Sheet,
        steel: Member,
        concrete: Concrete,
        encasement: Option<[Var; 2]>,
        bars: Option<Bars>,
    ) -> Result<Section, NotCovered> {
        let (own, inside) = (&steel.section.gross, w::FILLED_INSIDE);
        let (shape, outline, inertia): (Shape, Expr, [Expr; 2]) = match (&steel.section.form, encasement) {
            (Form::Pipe(pipe), None) => {
                let bore = sheet.step(mm("h_i", inside), pipe.diameter - 2.0 * pipe.thickness, AT);
                (Shape::Round(*pipe, bore), PI * bore.squared() / 4.0, [0, 1].map(|_| PI * bore.pow(4.0) / 64.0))
            }
            (Form::Box(tube), None) => {
                let sides = [("h_i", tube.depth), ("b_i", tube.width)];
                let [h, b] =
                    sides.map(|(symbol, side)| sheet.step(mm(symbol, inside), side - 2.0 * tube.thickness, AT));
                let r = tube.inner_radius;
                let inertia = |h: Var, b: Var| {
                    let corners = (9.0 * PI.squared() - 64.0) * r.pow(4.0) / (36.0 * PI)
                        + PI * r.squared() * ((h - 2.0 * r) / 2.0 + 4.0 * r / (3.0 * PI)).squared();
                    (b - 2.0 * r) * h.cubed() / 12.0 + r * (h - 2.0 * r).cubed() / 6.0 + corners
                };
                (Shape::Box(*tube, [h, b]), b * h - r.squared() * (4.0 - PI), [inertia(h, b), inertia(b, h)])
            }
            (Form::I(core), Some([h, b])) if core.has_equal_flanges() => {
                sheet.guard(w::SECTION_EXISTS, h.above(core.depth).and(b.above(core.top.width)));
                let inertia = [b * h.cubed() / 12.0 - own.ix, h * b.cubed() / 12.0 - own.iy];
                (Shape::Encased(*core, [h, b]), b * h - own.area, inertia)
            }
            _ => return Err(NotCovered(Text::fill(w::NO_RULE_FOR, [w::KIND_COMPOSITE_COLUMN.into()]))),
        };
        let reinforcement = bars.map(|bars| Reinforcement::record(sheet, bars));
        let of_bars =
            |pick: &dyn Fn(&Reinforcement) -> Var| reinforcement.as_ref().map_or(number(0.0), |it| pick(it).into());
        let concrete_area = sheet.step(concrete_area(), outline - of_bars(&|it| it.area), AT);
        let def = mm2("A_g", w::COMPOSITE_GROSS);
        let gross = sheet.step(def, own.area + concrete_area + of_bars(&|it| it.area), AT);
        let concrete_inertia = [0, 1].map(|axis| {
            let def = mm4(format!("I_c{}", AXES[axis]), w::CONCRETE_INERTIA);
            sheet.step(def, &inertia[axis] - of_bars(&|it| it.inertia[axis]), AT)
        });
        Ok(Section { steel, concrete, shape, reinforcement, gross, concrete_area, concrete_inertia })
    }

    pub fn is_encased(&self) -> bool {
        matches!(self.shape, Shape::Encased(..))
    }

    pub fn steel_area(&self) -> Var {
        self.steel.section.gross.area
    }

    pub fn bar_area(&self) -> Expr {
        self.reinforcement.as_ref().map_or(number(0.0), |it| it.area.into())
    }

    pub fn bar_force(&self) -> Expr {
        self.reinforcement.as_ref().map_or(number(0.0), |it| it.bars.fy * it.area)
    }

    /// The stress of the concrete in a plastic distribution; a round tube confines it.
    pub fn block_stress(&self) -> Expr {
        (if matches!(self.shape, Shape::Round(..)) { 0.95 } else { 0.85 }) * self.concrete.fck
    }

    pub fn least_side(&self) -> Expr {
        match self.shape {
            Shape::Round(pipe, _) => pipe.diameter.into(),
            Shape::Box(tube, _) => min(tube.depth, tube.width),
            Shape::Encased(_, sides) => least(sides),
        }
    }

    /// 12.3.1.1, 12.3.1.5 and 12.3.2.1.
    pub fn require_detailing(&self, sheet: &mut Sheet, ties: Option<Ties>) {
        let (at, phrase) =
            (clause(if self.is_encased() { "12.3.1.1(a)" } else { "12.3.2.1(a)" }), w::COMPOSITE_STEEL_RATIO);
        let share = sheet.step(ratio("ρ_s", phrase), self.steel_area() / self.gross, at);
        sheet.require(phrase, share.at_least(0.01), at);
        let (Shape::Encased(core, sides), Some(Reinforcement { bars, area, .. }), Some(ties)) =
            (self.shape, &self.reinforcement, ties)
        else {
            return;
        };
        let phrase = w::BARS_RATIO;
        let share = sheet.step(ratio("ρ_sr", phrase), *area / self.gross, eq("12.2"));
        sheet.require(phrase, share.at_least(0.004), clause("12.3.1.1(c)"));

        let (at, phrase) = (clause("12.3.1.1(b)"), w::TIES_GREATEST_SPACING);
        sheet.require(w::TIES_DIAMETER, ties.diameter.at_least(millimetres(10.0)), at);
        let limit = |longest: f64| min(0.5 * least(sides), millimetres(longest));
        let limit = sheet
            .choose(mm("s_max", phrase))
            .when(ties.diameter.at_least(millimetres(12.0)), limit(400.0), at)
            .otherwise(limit(300.0), at);
        sheet.require(phrase, ties.spacing.at_most(limit), at);

        let (at, phrase) = (clause("12.3.1.5(a)"), w::BARS_CLEARANCE);
        let mut gaps = Vec::new();
        for ([x, y], _) in &bars.places {
            let beyond = *y - core.depth / 2.0;
            let to_flange = [
                max(*x - core.top.width / 2.0, 0.0),
                greatest([beyond.clone(), -&beyond - core.top.thickness, number(0.0)]),
            ];
            for parts in [to_flange, [max(*x - core.web / 2.0, 0.0), max(beyond, 0.0)]] {
                let gap = sqrt(sum(parts.iter().map(Expr::squared)));
                gaps.push(sheet.unprinted(|sheet| sheet.step(mm(format!("c_{}", gaps.len() + 1), phrase), gap, AT)));
            }
        }
        let clear = sheet.step(mm("c_sr", phrase), least(gaps) - bars.diameter / 2.0, AT);
        sheet.require(phrase, clear.at_least(max(1.5 * bars.diameter, millimetres(40.0))), at);
        for (axis, side) in sides.into_iter().enumerate() {
            sheet.guard(w::SECTION_EXISTS, (bars.outermost(axis) + bars.diameter / 2.0).below(side / 2.0));
        }
    }
}

pub fn concrete_area() -> Def {
    mm2("A_c", w::CONCRETE_AREA)
}
