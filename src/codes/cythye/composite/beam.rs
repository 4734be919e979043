//! 12.4.1 and 12.4.2: a steel beam that acts with its slab, in sagging.

use super::Concrete;
use super::section::concrete_area;
use super::studs::Stud;
use crate::calc::prelude::*;
use crate::codes::actions::{FLEXURE_X, state};
use crate::codes::cythye::connections::{YIELD, millimetres};
use crate::codes::cythye::members::Member;
use crate::codes::cythye::{clause, eq};
use crate::section::rolled::Flanged;

const FULL: LimitState = state("full-interaction", w::SLAB_FULL, w::MARK_YIELDING);
const PARTIAL: LimitState = state("partial-interaction", w::SLAB_PARTIAL, w::MARK_YIELDING);

#[derive(Clone, Copy, Debug)]
pub struct Deck {
    pub height: Var,
    pub width: Var,
    pub sheet: Var,
    /// The share of the ribs' depth that is concrete, where they run along the beam and are counted.
    pub fill: Option<Var>,
}

#[derive(Clone, Debug)]
pub struct Beam {
    pub steel: Member,
    pub shape: Flanged,
    pub concrete: Concrete,
    /// The slab's whole depth.
    pub slab: Var,
    pub deck: Option<Deck>,
    pub width: Var,
}

/// `sides` are the widths of slab that belong to the beam: half way to the next one, or to the edge.
pub fn effective_width(sheet: &mut Sheet, span: Var, sides: &[Expr; 2]) -> Var {
    sheet.step(mm("b", w::EFFECTIVE_WIDTH), sum(sides.iter().map(|side| min(span / 8.0, side))), clause("12.4.1.1"))
}

impl Beam {
    /// The depth of concrete above the ribs.
    fn solid(&self) -> Expr {
        self.deck.map_or(self.slab.into(), |deck| self.slab - deck.height)
    }

    fn ribs(&self) -> Option<[Var; 2]> {
        self.deck.and_then(|deck| Some([deck.fill?, deck.height]))
    }

    pub fn limits(&self, sheet: &mut Sheet) -> Result<(), NotCovered> {
        if let Some(deck) = self.deck {
            let at = clause("12.4.2.3");
            let limits = [
                sheet.covers(w::DECK_HEIGHT, deck.height.at_most(millimetres(75.0)), at),
                sheet.covers(w::DECK_WIDTH, deck.width.at_least(millimetres(50.0)), at),
                sheet.covers(w::DECK_TOPPING, self.solid().at_least(millimetres(50.0)), at),
            ];
            limits.into_iter().collect::<Result<(), _>>()?;
        }
        let phrase = w::SLAB_WEB_SLENDERNESS;
        let compact = (self.shape.clear / self.shape.web).at_most(3.76 * sqrt(self.steel.e / self.steel.fy));
        sheet.covers(phrase, compact, clause("12.4.2.1(a)"))
    }

    pub fn require_embedment(&self, sheet: &mut Sheet, stud: &Stud) {
        let (at, phrase) = (clause("12.4.2.3"), w::STUD_COVER);
        let lost = self.deck.map_or(number(0.0), |deck| deck.sheet.into());
        let cover = sheet.step(mm("c_sa", phrase), self.slab - stud.height - &lost, at);
        sheet.require(phrase, cover.at_least(millimetres(12.0)), at);
        let Some(deck) = self.deck else { return };
        let phrase = w::STUD_ABOVE_DECK;
        let above = sheet.step(mm("h_sd", phrase), stud.height - deck.height - lost, at);
        sheet.require(phrase, above.at_least(millimetres(38.0)), at);
        sheet.require(w::STUD_DIAMETER, stud.diameter.at_most(millimetres(19.0)), clause("12.8.1"));
    }

    /// `spacing` is along the beam, between rows of `per_row` studs.
    pub fn require_spacing(&self, sheet: &mut Sheet, stud: &Stud, spacing: Var, per_row: usize) {
        let (at, least) = (clause("12.8.2.4"), 4.0 * stud.diameter);
        sheet.require(
            w::STUD_SPACING,
            Expr::from(spacing).between(&least, min(8.0 * self.slab, millimetres(900.0))),
            at,
        );
        let row = (per_row - 1) as f64 * least + stud.diameter;
        sheet.require(w::STUD_ROW_FITS, row.at_most(self.shape.top.width), at);
    }

    /// The steel's yield force, and the slab's force at full interaction.
    pub fn full_interaction(&self, sheet: &mut Sheet) -> [Var; 2] {
        let ribs = self.ribs().map_or(number(0.0), |[fill, height]| fill * height);
        let area = sheet.step(concrete_area(), self.width * (self.solid() + ribs), clause("12.4.2.3"));
        let steel = self.steel.fy * self.steel.section.gross.area;
        let steel = sheet.step(kn("C_s", w::SLAB_STEEL_FORCE), steel, eq("12.20a"));
        let def = kn("C_c", w::SLAB_CONCRETE_FORCE);
        let slab = sheet.step(def, 0.85 * self.concrete.fck * area, eq("12.20b"));
        [steel, sheet.step(kn("C_f", w::SLAB_FULL_FORCE), min(steel, slab), clause("12.4.2"))]
    }

    /// `force` is that of the slab, and `full` what it would be with enough studs.
    pub fn flexure(&self, sheet: &mut Sheet, [steel, full]: [Var; 2], force: Var) -> Result<Strength, NotCovered> {
        let (at, solid, Flanged { depth, web, top, .. }) = (clause("12.4.2"), self.solid(), self.shape);
        let def = mm("a", w::SLAB_BLOCK);
        let a = sheet.step(def, force / (0.85 * self.concrete.fck * self.width), eq("12.19"));
        let def = mm("d_1", w::SLAB_CONCRETE_ARM);
        let d1 = match self.ribs() {
            None => sheet.step(def, self.slab - a / 2.0, at),
            Some([fill, _]) => {
                let centroid = (solid.squared() / 2.0 + (a - &solid) * (&solid + (a - &solid) / (2.0 * fill))) / a;
                sheet.choose(def).when(a.at_most(&solid), self.slab - a / 2.0, at).otherwise(self.slab - centroid, at)
            }
        };
        let def = mm2("A_sc", w::SLAB_COMPRESSED_STEEL);
        let compressed = sheet.step(def, (steel - force) / (2.0 * self.steel.fy), at);
        let in_web = (compressed - top.area()) / web;
        let centroid =
            (top.area() * top.thickness / 2.0 + web * &in_web * (top.thickness + &in_web / 2.0)) / compressed;
        let d2 = sheet
            .choose(mm("d_2", w::SLAB_STEEL_ARM))
            .when(compressed.at_most(top.area()), compressed / (2.0 * top.width), at)
            .otherwise(centroid, at);
        let place = match compressed {
            _ if compressed.at_most(0.0).holds() => w::SLAB_AXIS_IN_SLAB,
            _ if compressed.at_most(top.area()).holds() => w::SLAB_AXIS_IN_FLANGE,
            _ => w::SLAB_AXIS_IN_WEB,
        };
        sheet.annotate(compressed, place.into());
        let nominal = sheet.step(FLEXURE_X.nominal(), force * (d1 + d2) + steel * (depth / 2.0 - d2), eq("12.18"));
        let state = if force == full || sheet.guard(w::SLAB_FULL, force.at_least(full)) { FULL } else { PARTIAL };
        sheet.strength(FLEXURE_X, (nominal, state), YIELD, clause("12.4.2"))
    }

    /// Ief. `degree` is the slab's force over that of full interaction, where it can be less than 1.
    pub fn effective_inertia(&self, sheet: &mut Sheet, degree: Option<Var>) -> Var {
        let (at, own) = (clause("12.4.1.3"), &self.steel.section.gross);
        let n = sheet.step(ratio("n", w::SLAB_MODULAR_RATIO), self.steel.e / self.concrete.modulus, at);
        let def = mm("b_tr", w::SLAB_TRANSFORMED_WIDTH);
        let b = sheet.step(def, self.width / (2.0 * n), at);
        let def = mm("y_s", w::SLAB_STEEL_CENTRE);
        let (centre, solid) = (sheet.step(def, self.slab + self.shape.depth / 2.0, Reference::MECHANICS), self.solid());
        // The width, depth and centre of each layer of concrete.
        let mut layers = vec![(Expr::from(b), solid.clone(), &solid / 2.0)];
        let axis_of = |layers: &[(Expr, Expr, Expr)]| {
            (own.area * centre + sum(layers.iter().map(|(b, h, y)| b * h * y)))
                / (own.area + sum(layers.iter().map(|(b, h, _)| b * h)))
        };
        let def = mm("y_e", w::SLAB_ELASTIC_AXIS);
        let (axis, concrete) = if sheet.guard(w::SLAB_ELASTIC_AXIS, axis_of(&layers).below(&solid)) {
            sheet.note(w::SLAB_CRACKED);
            let axis = sheet.step(def, (sqrt(own.area.squared() + 2.0 * b * own.area * centre) - own.area) / b, at);
            (axis, b * axis.cubed() / 3.0)
        } else {
            layers.extend(self.ribs().map(|[fill, height]| (fill * b, height.into(), self.slab - height / 2.0)));
            if layers.len() > 1 && !sheet.guard(w::SLAB_ELASTIC_AXIS, axis_of(&layers).at_least(self.slab)) {
                layers.pop();
            }
            let axis = sheet.step(def, axis_of(&layers), at);
            (axis, sum(layers.iter().map(|(b, h, y)| b * h.cubed() / 12.0 + b * h * (axis - y).squared())))
        };
        let def = mm4("I_tr", w::SLAB_TRANSFORMED_INERTIA);
        let transformed = sheet.step(def, own.ix + own.area * (centre - axis).squared() + concrete, at);
        let choice = sheet.choose(mm4("I_ef", w::SLAB_EFFECTIVE_INERTIA));
        match degree {
            None => choice,
            Some(degree) => {
                choice.when(degree.below(1.0), 0.75 * (own.ix + sqrt(degree) * (transformed - own.ix)), eq("12.17b"))
            }
        }
        .otherwise(0.75 * transformed, eq("12.17a"))
    }
}
