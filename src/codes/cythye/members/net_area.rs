//! 5.4.3 and 7.1.3: net area and shear lag.

use super::Member;
use crate::calc::prelude::*;
use crate::codes::cythye::{clause, eq, table};

use crate::section::rolled::{FlangedSizes, Form, Rolled, Sizes};

/// Bolt holes, in mm.
#[derive(Clone, Debug)]
pub struct Holes {
    pub diameter: f64,
    /// In each flange, or in the whole of a section without flanges.
    pub pattern: Pattern,
    pub in_web: f64,
}

#[derive(Clone, Debug)]
pub enum Pattern {
    /// So many in one cross-section.
    Abreast(f64),
    /// Each hole along and across the force.
    Staggered(Vec<[f64; 2]>),
}

/// Holes on a sheet.
#[derive(Clone, Copy, Debug)]
pub struct Holed {
    /// de.
    pub hole: Var,
    /// The width that the worst chain takes from each flange, or from the whole of a section without flanges.
    pub lost: Option<Var>,
    pub in_web: Option<Var>,
}

impl Holes {
    pub fn record(&self, sheet: &mut Sheet) -> Holed {
        sheet.subheading(w::ROLLED_HOLES);
        let diameter = sheet.input(mm("d_h", w::ROLLED_HOLE_DIAMETER), self.diameter);
        let hole =
            sheet.step(mm("d_e", w::ROLLED_EFFECTIVE_HOLE), diameter + amount(2.0, &unit::MM), clause("5.4.3(b)"));
        let def = mm("b_h", w::ROLLED_LOST_WIDTH);
        let lost = match &self.pattern {
            Pattern::Abreast(count) => (*count > 0.0).then(|| {
                let count = sheet.input(ratio("n_h", w::ROLLED_HOLE_COUNT), *count);
                sheet.step(def, count * hole, eq("5.3"))
            }),
            Pattern::Staggered(places) => Some(worst_chain(sheet, def, hole, places)),
        };
        let in_web = (self.in_web > 0.0).then(|| sheet.input(ratio("n_w", w::ROLLED_WEB_HOLE_COUNT), self.in_web));
        Holed { hole, lost, in_web }
    }
}

impl Holed {
    /// Refuses holes that would cut through the section, or through one of its flanges or its web.
    pub fn fit(self, sheet: &mut Sheet, member: &Member) -> Result<(), NotCovered> {
        let at = clause("5.4.3");
        sheet.unprinted(|sheet| {
            let (Form::I(shape) | Form::Channel(shape) | Form::DoubleChannel(shape, _) | Form::Tee(shape)) =
                &member.section.form
            else {
                let net = sheet.tagged("h", |sheet| net_area(sheet, member, Some(self), None));
                return sheet.covers(w::NET_AREA, net.above(0.0), at);
            };
            let in_flange = self.lost.map(|lost| lost.below(min(shape.top.width, shape.bottom.width)));
            let in_web = self.in_web.map(|count| (count * self.hole).below(shape.clear));
            in_flange.into_iter().chain(in_web).try_for_each(|fits| sheet.covers(w::NET_AREA, fits, at))
        })
    }
}

/// The longest path through the holes, taken in order across the member.
fn worst_chain(sheet: &mut Sheet, def: Def, hole: Var, places: &[[f64; 2]]) -> Var {
    let mut places = places.to_vec();
    places.sort_by(|a, b| a[1].total_cmp(&b[1]).then(a[0].total_cmp(&b[0])));
    let mut chains: Vec<(f64, Vec<[f64; 2]>)> = Vec::new();
    for &[along, across] in &places {
        let extended = chains.iter().zip(&places).filter(|(_, last)| last[1] < across).map(|((lost, chain), last)| {
            (lost - (along - last[0]).powi(2) / (4.0 * (across - last[1])), chain.clone())
        });
        let (lost, mut chain) =
            extended.chain([(0.0, Vec::new())]).max_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default();
        chain.push([along, across]);
        chains.push((lost + hole.value(), chain));
    }
    let (_, chain) = chains.into_iter().max_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default();
    let count =
        sheet.solved(ratio("n_h", w::ROLLED_HOLE_COUNT), chain.len() as f64, w::ROLLED_WORST_CHAIN, &[hole], eq("5.3"));
    let place = |[along, across]: &[f64; 2]| {
        Text::join("", ["(".into(), Text::number(*along), "; ".into(), Text::number(*across), ")".into()])
    };
    sheet.note(Text::fill(w::ROLLED_CHAIN, [Text::join(" – ", chain.iter().map(place))]));
    let diagonal = chain.windows(2).filter(|pair| pair[0][0] != pair[1][0]);
    let regained = sum(diagonal.map(|pair| {
        let [stagger, gauge] = [0, 1].map(|axis| amount((pair[1][axis] - pair[0][axis]).abs(), &unit::MM));
        stagger.squared() / (4.0 * gauge)
    }));
    sheet.step(def, count * hole - regained, eq("5.3"))
}

/// The elements that the force enters by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Through {
    All,
    Flanges,
    Web,
    UprightLeg,
    LevelLeg,
    /// One concentric gusset in a slot, parallel to the depth.
    Gusset,
    SideGussets,
    /// A plate welded along both its edges.
    Edges,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fastening {
    /// So many bolts in each line, if that is known.
    Bolts(Option<f64>),
    Welds,
    /// Only along the force, so far apart.
    LongitudinalWelds(f64),
    TransverseWelds,
}

#[derive(Clone, Copy, Debug)]
pub struct Connection {
    pub through: Through,
    pub fastening: Fastening,
    pub length: Option<f64>,
    /// The thickness of a gusset in a slot.
    pub gusset: Option<f64>,
    /// In place of the computed x̄ or U.
    pub eccentricity: Option<f64>,
    pub shear_lag: Option<f64>,
}

pub fn net_area(sheet: &mut Sheet, member: &Member, holes: Option<Holed>, gusset: Option<f64>) -> Var {
    let section = &member.section;
    let (pierced, webs) = match &section.form {
        Form::I(shape) if !shape.has_equal_flanges() => {
            (shape.top.thickness + shape.bottom.thickness, shape.web.into())
        }
        Form::I(shape) | Form::Channel(shape) => (2.0 * shape.top.thickness, shape.web.into()),
        Form::DoubleChannel(shape, _) => (4.0 * shape.top.thickness, 2.0 * shape.web),
        Form::Tee(shape) => (shape.top.thickness.into(), shape.web.into()),
        Form::DoubleAngle(shape, _) => (2.0 * shape.thickness, number(0.0)),
        Form::Box(tube) => (tube.thickness.into(), number(0.0)),
        Form::Pipe(pipe) => (pipe.thickness.into(), number(0.0)),
        Form::Angle(_) | Form::Plate { .. } | Form::Bar { .. } => (section.thickest(), number(0.0)),
    };
    let mut net = Expr::from(section.gross.area);
    if let Some(Holed { hole, lost, in_web }) = holes {
        net = net - sum(lost.map(|lost| lost * &pierced)) - sum(in_web.map(|count| count * hole * webs));
    }
    if let Some(thickness) = gusset {
        let gusset = sheet.input(mm("t_g", w::ROLLED_GUSSET_THICKNESS), thickness);
        net = net - 2.0 * pierced * (gusset + amount(2.0, &unit::MM));
    }
    sheet.step(mm2("A_n", w::NET_AREA), net, eq("5.3"))
}

fn factor() -> Def {
    ratio("U", w::ROLLED_SHEAR_LAG)
}

impl Connection {
    /// U of Table 7.1. For transverse welds it is the connected share of the area.
    pub fn shear_lag(&self, sheet: &mut Sheet, member: &Member) -> Result<Var, NotCovered> {
        let at = table("7.1");
        if let Some(given) = self.shear_lag {
            let given = sheet.input(factor(), given);
            sheet.covers(w::ROLLED_SHEAR_LAG, given.at_most(1.0), at)?;
            return Ok(given);
        }
        if self.through == Through::All {
            return Ok(sheet.step(factor(), fixed(1.0, 1), at));
        }
        let length = self.length.map(|length| sheet.input(mm("l", w::ROLLED_CONNECTION_LENGTH), length));
        if let (Some(length), true) = (length, member.section.sizes.is_hollow()) {
            return self.of_tube(sheet, member, length);
        }
        let share = self.connected_area(member).map(|area| area / member.section.gross.area);
        let floor = share.map(|share| sheet.step(ratio("U_min", w::ROLLED_CONNECTED_SHARE), share, at));
        let mut candidates: Vec<Expr> = Vec::new();
        if let Some(length) = length.filter(|_| self.fastening != Fastening::TransverseWelds) {
            let general = 1.0 - self.eccentricity(sheet, member) / length;
            candidates.push(match self.fastening {
                Fastening::LongitudinalWelds(spacing) => {
                    let w = sheet.input(mm("w", w::ROLLED_WELD_SPACING), spacing);
                    self.along_edges(sheet, length, w, general)?
                }
                _ => general,
            });
        }
        if let Fastening::Bolts(Some(count)) = self.fastening {
            candidates.extend(self.by_bolt_count(sheet, member, count).map(|value| fixed(value, 2)));
        }
        candidates.extend(floor.map(Expr::from));
        if candidates.is_empty() {
            return Err(w::ROLLED_NO_SHEAR_LAG.into());
        }
        Ok(sheet.step(factor(), greatest(candidates), at))
    }

    /// Case 4. The editions of the parent standard differ for a plate, so it takes the lesser of the two.
    fn along_edges(&self, sheet: &mut Sheet, l: Var, w: Var, general: Expr) -> Result<Expr, NotCovered> {
        let (at, smooth) = (table("7.1"), 3.0 * l.squared() / (3.0 * l.squared() + w.squared()) * general);
        if self.through != Through::Edges {
            return Ok(smooth);
        }
        sheet.covers(w::ROLLED_CONNECTION_LENGTH, l.at_least(w), at)?;
        sheet.assume(w::ROLLED_EDGE_WELDS);
        let stepped = sheet.choose(ratio("U_4", w::ROLLED_SHEAR_LAG)).when(l.at_least(2.0 * w), fixed(1.0, 1), at);
        Ok(min(stepped.when(l.at_least(1.5 * w), 0.87, at).otherwise(0.75, at), smooth))
    }

    /// Cases 7 and 8.
    fn by_bolt_count(&self, sheet: &mut Sheet, member: &Member, count: f64) -> Option<f64> {
        sheet.fact(w::ROLLED_BOLTS_IN_LINE, Text::number(count));
        match (&member.section.form, self.through) {
            (form @ (Form::I(shape) | Form::Tee(shape)), Through::Flanges) if count >= 3.0 => {
                // A tee goes by the depth of the section that it was cut from.
                let depth = if matches!(form, Form::Tee(_)) { 2.0 * shape.depth } else { shape.depth.into() };
                let is_wide = min(shape.top.width, shape.bottom.width).at_least(2.0 * depth / 3.0);
                Some(if sheet.guard(w::ROLLED_SHEAR_LAG, is_wide) { 0.90 } else { 0.85 })
            }
            (Form::I(_), Through::Web) if count >= 4.0 => Some(0.70),
            (Form::Angle(_) | Form::DoubleAngle(..), _) if count >= 3.0 => Some(if count >= 4.0 { 0.80 } else { 0.60 }),
            _ => None,
        }
    }

    /// Cases 5 and 6.
    fn of_tube(&self, sheet: &mut Sheet, member: &Member, l: Var) -> Result<Var, NotCovered> {
        let at = table("7.1");
        let (depth, arm) = match &member.section.form {
            Form::Box(tube) => {
                let (b, h) = (tube.width, tube.depth);
                let moment = if self.through == Through::Gusset { b.squared() + 2.0 * b * h } else { b.squared() };
                (h, moment / (4.0 * (b + h)))
            }
            Form::Pipe(pipe) => (pipe.diameter, pipe.diameter / PI),
            _ => return Err(w::ROLLED_NO_SHEAR_LAG.into()),
        };
        sheet.covers(w::ROLLED_CONNECTION_LENGTH, l.at_least(depth), at)?;
        let lagging = 1.0 - sheet.step(mm("x\u{304}", w::ROLLED_ECCENTRICITY), arm, at) / l;
        Ok(match member.section.form {
            Form::Pipe(_) => {
                sheet.choose(factor()).when(l.at_least(1.3 * depth), fixed(1.0, 1), at).otherwise(lagging, at)
            }
            _ => sheet.step(factor(), lagging, at),
        })
    }

    fn connected_area(&self, member: &Member) -> Option<Expr> {
        let form = &member.section.form;
        let copies = if matches!(form, Form::DoubleAngle(..) | Form::DoubleChannel(..)) { 2.0 } else { 1.0 };
        Some(
            copies
                * match (form, self.through) {
                    (Form::Tee(shape), Through::Flanges) => shape.top.area(),
                    (Form::I(shape) | Form::Channel(shape) | Form::DoubleChannel(shape, _), Through::Flanges) => {
                        if shape.has_equal_flanges() {
                            2.0 * shape.top.area()
                        } else {
                            shape.top.area() + shape.bottom.area()
                        }
                    }
                    (Form::I(shape) | Form::Channel(shape) | Form::DoubleChannel(shape, _) | Form::Tee(shape), _) => {
                        shape.depth * shape.web
                    }
                    (Form::Angle(shape) | Form::DoubleAngle(shape, _), Through::LevelLeg) => {
                        shape.short * shape.thickness
                    }
                    (Form::Angle(shape) | Form::DoubleAngle(shape, _), _) => shape.long * shape.thickness,
                    _ => return None,
                },
        )
    }

    /// x̄.
    fn eccentricity(&self, sheet: &mut Sheet, member: &Member) -> Var {
        let (def, at, section) = (mm("x\u{304}", w::ROLLED_ECCENTRICITY), table("7.1"), &member.section);
        if let Some(given) = self.eccentricity {
            return sheet.input_in(def, given, Domain::NotNegative);
        }
        let one = match &section.form {
            Form::DoubleAngle(_, pair) | Form::DoubleChannel(_, pair) => &pair.one,
            _ => &section.gross,
        };
        let arm = match (&section.form, section.sizes, self.through) {
            (Form::I(shape) | Form::Channel(shape) | Form::DoubleChannel(shape, _), sizes, Through::Flanges) => {
                if shape.has_equal_flanges() {
                    // Wpx is twice the first moment of a half.
                    shape.depth / 2.0 - one.wpx / one.area
                } else {
                    let depends = [
                        shape.depth,
                        shape.web,
                        shape.top.width,
                        shape.top.thickness,
                        shape.bottom.width,
                        shape.bottom.thickness,
                    ];
                    return sheet.solved(def, farther_half(sizes), w::ROLLED_BY_OUTLINE, &depends, at);
                }
            }
            (Form::I(_) | Form::Tee(_), _, Through::Web) => one.wpy / one.area,
            (Form::Plate { thickness, .. }, ..) => *thickness / 2.0,
            (_, _, Through::Flanges | Through::LevelLeg) => sum(one.yg),
            _ => sum(one.xg),
        };
        sheet.step(def, arm, at)
    }
}

/// The greater distance from a flange's face to the centroid of its half of an I.
fn farther_half(sizes: Sizes) -> f64 {
    let Sizes::I(whole) = sizes else { return f64::NAN };
    let centroid = |flange| {
        let half = Sizes::Tee(FlangedSizes { depth: whole.depth / 2.0, top: flange, bottom: flange, ..whole });
        Rolled::nominal(&half).gross.yg.map_or(f64::NAN, Var::value)
    };
    centroid(whole.top).max(centroid(whole.bottom))
}
