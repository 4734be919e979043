//! Two angles or two channels that act together. J and Cw are the sums over the two, which is on the safe side.

use super::recorder::{Basic, Recorder, def};
use super::sizes::{AngleSizes, FlangedSizes};
use super::{Form, Gross, angle, flanged};
use crate::calc::prelude::*;
use crate::section::properties::Published;

#[derive(Clone, Debug)]
pub struct Pair {
    pub one: Gross,
    pub gap: Var,

    pub toes_in: bool,
}

impl Pair {
    /// The least radius of gyration of one.
    pub fn least_gyration(&self) -> Var {
        self.one.principal.map_or(self.one.ry, |axes| axes.r_minor)
    }
}

/// `width` is that of one; `fibres` gives the moduli about x.
fn together(
    on: &mut Recorder,
    one: Gross,
    (gap, width, toes_in): (f64, Var, bool),
    fibres: impl FnOnce(&mut Recorder, Var) -> [Var; 2],
) -> (Box<Pair>, Gross) {
    on.sheet.caption(w::ROLLED_PAIR);
    let gap = on.sheet.input_in(mm("s", w::ROLLED_GAP), gap, Domain::NotNegative);
    let back = one.xg.map_or(number(0.0), Expr::from);
    let arm = on.step(mm("e", w::ROLLED_PAIR_ARM), gap / 2.0 + if toes_in { width - back } else { back });
    let (area, ix) = (on.step(def::area(), 2.0 * one.area), on.step(def::ix(), 2.0 * one.ix));
    let iy = on.step(def::iy(), 2.0 * (one.iy + one.area * arm.squared()));
    let (wex, wey) = (fibres(on, ix), on.step(def::wey(), iy / (gap / 2.0 + width)));
    let plastic = [on.step(def::wpx(), 2.0 * one.wpx), on.step(def::wpy(), area * arm)];
    let j = on.step(def::j(), 2.0 * one.j);
    let cw = one.cw.map(|cw| on.step(def::cw(), 2.0 * cw));
    let gross = on.gross(Basic { area, inertia: [ix, iy], wex, wey, plastic, j });
    (Box::new(Pair { one, gap, toes_in }), Gross { cw, ..gross })
}

fn single<T>(on: &mut Recorder, record: impl FnOnce(&mut Recorder) -> T) -> T {
    on.sheet.caption(w::ROLLED_ONE_OF_PAIR);
    let published = on.published;
    on.sheet.tagged("1", |sheet| record(&mut Recorder::new(sheet, published)))
}

pub(super) fn angles(on: &mut Recorder, sizes: &AngleSizes, gap: f64) -> (Form, Gross) {
    let (shape, one) = single(on, |on| angle::record(on, sizes, false));
    let (yg, yo) = (one.yg, one.offset[1]);
    let top = yg.map_or(number(0.0), Expr::from);
    let fibres = |on: &mut Recorder, ix: Var| on.fibres(ix, top.clone(), shape.long - &top);
    let (pair, gross) =
        together(&mut Recorder::new(on.sheet, &Published::default()), one, (gap, shape.short, false), fibres);
    (Form::DoubleAngle(shape, pair), Gross { yg, offset: [None, yo], ..gross })
}

pub(super) fn channels(on: &mut Recorder, sizes: &FlangedSizes, gap: f64, toes_in: bool) -> (Form, Gross) {
    let (shape, one) = single(on, |on| flanged::channel(on, sizes));
    let wex = one.wex;
    let fibres = |on: &mut Recorder, _| [on.step(def::wex(), 2.0 * wex); 2];
    let layout = (gap, shape.top.width, toes_in);
    let (pair, gross) = together(&mut Recorder::new(on.sheet, &Published::default()), one, layout, fibres);
    (Form::DoubleChannel(shape, pair), gross)
}
