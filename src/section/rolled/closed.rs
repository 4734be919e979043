//! Tubes, plates and bars.

use super::recorder::{Basic, Recorder, def};
use super::sizes::{Corners, TubeSizes};
use super::{Form, Gross};
use crate::calc::prelude::*;

/// The wall thickness that a tube's properties are worked with.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wall {
    Nominal,
    /// This share of the nominal wall, by the clause cited. The outside size is unchanged.
    Reduced(f64, Reference),
}

#[derive(Clone, Copy, Debug)]
pub struct Tube {
    pub depth: Var,
    /// The same quantity as `depth` in a square tube.
    pub width: Var,
    /// The design wall.
    pub thickness: Var,
    pub nominal: Var,
    pub outer_radius: Var,
    pub inner_radius: Var,
    /// Whether the radius is a datum rather than a convention.
    pub radius_is_given: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Pipe {
    pub diameter: Var,
    /// The design wall.
    pub thickness: Var,
    pub nominal: Var,
}

/// The nominal and the design wall.
fn walls(on: &mut Recorder, value: f64, wall: Wall) -> [Var; 2] {
    let Wall::Reduced(share, at) = wall else { return [on.size("t", w::THICKNESS, value); 2] };
    let nominal = on.size("t_n", w::ROLLED_NOMINAL_WALL, value);
    [nominal, on.sheet.step(mm("t", w::ROLLED_DESIGN_WALL), share * nominal, at)]
}

pub(super) fn tube(on: &mut Recorder, sizes: &TubeSizes, wall: Wall) -> (Form, Gross) {
    let h = on.size("H", w::DEPTH, sizes.depth);
    let b = if sizes.width == sizes.depth { h } else { on.size("B", w::ROLLED_WIDTH, sizes.width) };
    let [nominal, t] = walls(on, sizes.thickness, wall);
    let (outer_def, inner_def) = (mm("r_o", w::ROLLED_OUTER_RADIUS), mm("r_i", w::ROLLED_INNER_RADIUS));
    let [outer, inner] = sizes.radii();
    let (ro, ri) = match sizes.corners {
        Corners::Given(radius) => {
            let ro = on.datum(outer_def, radius);
            (ro, on.step(inner_def, max(ro - t, 0.0)))
        }
        Corners::ColdFormed => {
            let (at, up_to) = (Reference::clause("EN 10219-2", ""), |limit| nominal.at_most(amount(limit, &unit::MM)));
            let ro = on.sheet.choose(outer_def).when(up_to(6.0), 2.0 * t, at).when(up_to(10.0), 2.5 * t, at);
            let ro = ro.otherwise(3.0 * t, at);
            (ro, on.step(inner_def, ro - t))
        }
        Corners::HotFinished => {
            let at = Reference::clause("EN 10210-2", "");
            (on.sheet.step(outer_def, outer * t, at), on.sheet.step(inner_def, inner * t, at))
        }
        Corners::Unstated => (on.step(outer_def, outer * t), on.step(inner_def, inner * t)),
    };
    on.exists(min(h, b) - 3.0 * t);
    let (outside, inside) = (on.fillet(Some(ro), "ro"), on.fillet(Some(ri), "ri"));
    let area = on.step(def::area(), 2.0 * t * (h + b - 2.0 * t) - 4.0 * (&outside.area - &inside.area));
    let mut about = |[inertia, elastic, plastic]: [Def; 3], h: Var, b: Var| {
        let (far, near) = (h / 2.0 - &outside.offset, h / 2.0 - t - &inside.offset);
        let sharp = |power: f64| b * h.pow(power) - (b - 2.0 * t) * (h - 2.0 * t).pow(power);
        let i =
            on.step(inertia, sharp(3.0) / 12.0 - 4.0 * outside.about(far.clone()) + 4.0 * inside.about(near.clone()));
        let wp = sharp(2.0) / 4.0 - 4.0 * &outside.area * far + 4.0 * &inside.area * near;
        [i, on.step(elastic, 2.0 * i / h), on.step(plastic, wp)]
    };
    let [ix, wex, wpx] = about([def::ix(), def::wex(), def::wpx()], h, b);
    let [iy, wey, wpy] = if h == b { [ix, wex, wpx] } else { about([def::iy(), def::wey(), def::wpy()], b, h) };
    let mean = (ro + ri) / 2.0;
    let perimeter = on.step(mm("p", w::ROLLED_PERIMETER), 2.0 * (h + b - 2.0 * t) - (ro + ri) * (4.0 - PI));
    let enclosed = on.step(mm2("A_h", w::ROLLED_ENCLOSED), (h - t) * (b - t) - mean.squared() * (4.0 - PI));
    let j = on.step(def::j(), t.cubed() * perimeter / 3.0 + 4.0 * enclosed.squared() * t / perimeter);
    let radius_is_given = matches!(sizes.corners, Corners::Given(_));
    let shape = Tube { depth: h, width: b, thickness: t, nominal, outer_radius: ro, inner_radius: ri, radius_is_given };
    (Form::Box(shape), on.gross(Basic { area, inertia: [ix, iy], wex: [wex; 2], wey, plastic: [wpx, wpy], j }))
}

fn round(on: &mut Recorder, d: Var, bore: Expr) -> Gross {
    let ring = |power: f64| d.pow(power) - bore.pow(power);
    let area = on.step(def::area(), PI * ring(2.0) / 4.0);
    let i = on.step(def::ix(), PI * ring(4.0) / 64.0);
    let (we, wp) = (on.step(def::wex(), 2.0 * i / d), on.step(def::wpx(), ring(3.0) / 6.0));
    let j = on.step(def::j(), 2.0 * i);
    on.gross(Basic { area, inertia: [i; 2], wex: [we; 2], wey: we, plastic: [wp; 2], j })
}

pub(super) fn pipe(on: &mut Recorder, diameter: f64, thickness: f64, wall: Wall) -> (Form, Gross) {
    let diameter = on.size("D", w::ROLLED_OUTSIDE_DIAMETER, diameter);
    let [nominal, thickness] = walls(on, thickness, wall);
    on.exists(diameter - 2.0 * thickness);
    (Form::Pipe(Pipe { diameter, thickness, nominal }), round(on, diameter, diameter - 2.0 * thickness))
}

pub(super) fn bar(on: &mut Recorder, diameter: f64) -> (Form, Gross) {
    let diameter = on.size("D", w::ROLLED_DIAMETER, diameter);
    (Form::Bar { diameter }, round(on, diameter, number(0.0)))
}

pub(super) fn plate(on: &mut Recorder, depth: f64, thickness: f64) -> (Form, Gross) {
    let (d, t) = (on.size("d", w::ROLLED_WIDTH, depth), on.size("t", w::ROLLED_THICKNESS, thickness));
    on.sheet.guard(w::SECTION_EXISTS, d.at_least(t));
    let area = on.step(def::area(), d * t);
    let mut about = |[inertia, elastic, plastic]: [Def; 3], h: Var, b: Var| {
        let i = on.step(inertia, b * h.cubed() / 12.0);
        [i, on.step(elastic, b * h.squared() / 6.0), on.step(plastic, b * h.squared() / 4.0)]
    };
    let [ix, wex, wpx] = about([def::ix(), def::wex(), def::wpx()], d, t);
    let [iy, wey, wpy] = about([def::iy(), def::wey(), def::wpy()], t, d);
    let j = on.step(def::j(), d * t.cubed() / 3.0 * (1.0 - 0.63 * t / d + 0.052 * (t / d).pow(5.0)));
    let gross = on.gross(Basic { area, inertia: [ix, iy], wex: [wex; 2], wey, plastic: [wpx, wpy], j });
    (Form::Plate { depth: d, thickness: t }, gross)
}
