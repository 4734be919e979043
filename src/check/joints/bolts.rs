//! A group of bolts in shear, tension and slip.

use super::drawing::Drawing;
use super::shared::{self, Outcome, Worst, constant, signed, tally};
use crate::calc::figure::{Figure, Pen, Point, Side, Tone, circle};
use crate::calc::prelude::*;
use crate::check::demand::{Combined, Demands, Sense};
use crate::codes::cythye::connections::bolt_layout::{Layout, Ply};
use crate::codes::cythye::connections::bolts::{self, BOLT_SHEAR, BOLT_TENSION, Bolt, Friction, Reductions};
use crate::codes::cythye::connections::elastic::{Group, Resultants};
use crate::codes::cythye::connections::{PULL, SHEAR, force, millimetres, note_unconfirmed};
use crate::codes::cythye::{clause, table};
use crate::input::joints::bolts::{Arrangement, Bolts, Drilling, Pattern};
use crate::input::joints::parts::{self, TWIST};
use crate::input::loads::{VX, VY};

const REVERSED: Action = force("shear_reversed", w::BOLTS_REVERSED);
const ONE_BOLT: Action = force("shear_per_bolt", w::BOLTS_ONE_IN_SHEAR);
const SLIP: Action = force("slip", w::BOLTS_SLIP);
const SLIP_OF_ONE: Action = force("slip_per_bolt", w::BOLTS_ONE_IN_SLIP);

pub fn designation(input: &Bolts) -> Text {
    Text::join("\u{a0}", [input.drilling.size.name.into(), input.grade.name.into()])
}

/// The hole's size along x and y.
pub(super) fn opening(sheet: &mut Sheet, drilling: Drilling) -> [Var; 2] {
    sheet.fact(w::HOLE, drilling.hole.name());
    let listed = drilling.opening == drilling.size.hole(drilling.hole);
    let at = if listed { table("13.8") } else { Reference::MECHANICS };
    note_unconfirmed(sheet, listed && !drilling.size.is_hole_confirmed(drilling.hole), at);
    let mut side = |symbol: &'static str, axis: usize| {
        sheet.step(mm(symbol, w::HOLE_SIZE), millimetres(drilling.opening[axis]), at)
    };
    if drilling.opening[0] == drilling.opening[1] { [side("d_h", 0); 2] } else { [side("d_hx", 0), side("d_hy", 1)] }
}

/// The pitches, which are plain zeros for a single line, and the distances to the edges.
pub(super) fn pattern(sheet: &mut Sheet, pattern: &Pattern, room: [Var; 2]) -> ([Expr; 2], [Var; 2]) {
    let pitches = [("s", w::BOLTS_PITCH), ("g", w::BOLTS_GAUGE)];
    let edges = [("e_x", w::BOLTS_END), ("e_y", w::BOLTS_EDGE)];
    let pitch = [0, 1].map(|axis| {
        let Some(value) = pattern.pitch[axis] else { return number(0.0) };
        let pitch = sheet.input(mm(pitches[axis].0, pitches[axis].1), value);
        sheet.guard(pitches[axis].1, pitch.above(room[axis]));
        pitch.into()
    });
    let edge = [0, 1].map(|axis| {
        let edge = sheet.input(mm(edges[axis].0, edges[axis].1), pattern.edge[axis]);
        sheet.guard(edges[axis].1, edge.above(room[axis] / 2.0));
        edge
    });
    (pitch, edge)
}

fn layout(sheet: &mut Sheet, input: &Bolts) -> Option<(Layout, Vec<Ply>)> {
    let (opening, points) = (opening(sheet, input.drilling), input.points());
    let regular = match &input.arrangement {
        Arrangement::Count(_) => return None,
        Arrangement::Pattern(given) => Some(pattern(sheet, given, opening)),
        Arrangement::Positions(_) => None,
    };
    let marks = [0, 1].map(|axis| marks(&points, axis));
    let lines = [0, 1].map(|axis| {
        let line = |(at, mark): (usize, &f64)| {
            let def = mm(format!("{}_{}", ["x", "y"][axis], at + 1), w::GROUP_COORDINATE);
            let Some((pitch, edge)) = &regular else { return constant(sheet, def, *mark) };
            sheet.unprinted(|sheet| sheet.step(def, edge[axis] + at as f64 * &pitch[axis], Reference::MECHANICS))
        };
        marks[axis].iter().enumerate().map(line).collect::<Vec<Var>>()
    });
    for (axis, line) in lines.iter().enumerate().flat_map(|(axis, line)| line.chunks(10).map(move |part| (axis, part)))
    {
        let columns = line.iter().map(|var| (Text::symbol(&sheet.quantity(*var).def.symbol), unit::MM)).collect();
        let rows = vec![(Text::symbol(["x", "y"][axis]), line.iter().copied().map(Some).collect())];
        sheet.grid(Grid { corner: w::BOLTS_LINES.into(), columns, rows, totalled: false });
    }
    let place = |point: &Point| [0, 1].map(|axis| marks[axis].partition_point(|mark| *mark < point[axis]));
    let bolts = points.iter().map(place).collect();
    let near = regular.as_ref().map_or([lines[0][0], lines[1][0]], |(_, edge)| *edge);
    let layout = Layout { lines, bolts, regular: regular.is_some(), hole: input.drilling.hole, opening, spacing: None };
    let plies = plies(sheet, input, &layout, near);
    Some((layout, plies))
}

fn marks(points: &[Point], axis: usize) -> Vec<f64> {
    let mut marks: Vec<f64> = points.iter().map(|point| point[axis]).collect();
    marks.sort_by(f64::total_cmp);
    marks.dedup();
    marks
}

/// `near` are the distances from the bolts to the plate's free end and to its lower edge.
fn plies(sheet: &mut Sheet, input: &Bolts, layout: &Layout, near: [Var; 2]) -> Vec<Ply> {
    let Some(loaded) = input.loaded else { return Vec::new() };
    let name = Text::from(w::BOLTS_PLATE);
    let part = sheet.tagged("p", |sheet| shared::part(sheet, Some(&name), loaded.plate));
    let sizes = [("l_p", w::BOLTS_PLATE_LENGTH, loaded.length), ("b_p", w::ROLLED_WIDTH, loaded.width)];
    let [end, edge] = [0, 1].map(|axis| {
        let (symbol, phrase, size) = sizes[axis];
        let size = sheet.input(mm(symbol, shared::of(Some(&name), phrase)), size?);
        let def = mm(["e_x2", "e_y2"][axis], w::BOLTS_FAR_EDGE);
        Some(sheet.step(def, size - layout.extent(axis)[1], Reference::MECHANICS))
    });
    let sides = [Some(near[1]), edge.or(Some(near[1]))];
    let mut plies =
        vec![Ply { part, count: loaded.count as f64, margins: [[Some(near[0]), end], sides], reacts: false, tag: "p" }];
    let Some(support) = input.support else {
        sheet.not_checked(w::BOLTS_OTHER_PLY);
        return plies;
    };
    let name = Text::from(w::BOLTS_SUPPORT);
    let part = sheet.tagged("s", |sheet| shared::part(sheet, Some(&name), support.plate));
    let end = sheet.input(mm("e_xs", shared::of(Some(&name), w::BOLTS_END)), support.end);
    let edge = support.edge.map(|edge| sheet.input(mm("e_ys", shared::of(Some(&name), w::BOLTS_EDGE)), edge));
    let margins = [[None, Some(end)], edge.map_or(sides, |edge| [Some(edge); 2])];
    plies.push(Ply { part, count: support.count as f64, margins, reacts: true, tag: "s" });
    plies
}

/// What the parts of the check share.
struct Joint<'a> {
    input: &'a Bolts,
    demands: Demands,
    bolt: Bolt,
    count: Var,
    planes: Var,
    /// Where the group is turned.
    group: Option<Group>,
}

impl Joint<'_> {
    /// The number of bolts that [`Joint::shear`] acts on.
    fn sharing(&self) -> Expr {
        if self.input.axis.is_some() { self.count.into() } else { number(1.0) }
    }

    /// The shear on the whole group if it acts along one axis, or else on the most loaded bolt.
    fn shear(&self, sheet: &mut Sheet, set: &Combined) -> Option<Var> {
        if let Some(axis) = self.input.axis {
            return set.force(sheet, [VX, VY][axis]).map(|(size, _)| size);
        }
        let [vx, vy, mz] = [VX, VY, TWIST].map(|component| signed(sheet, set, component));
        let def = kn("R_r", w::BOLTS_PEAK);
        let [pull, mx, my] = [0.0; 3].map(number);
        match &self.group {
            Some(group) => group.peak(sheet, def, &Resultants { vx, vy, mz, pull, mx, my }),
            None if vx.is(0.0) && vy.is(0.0) => None,
            None => Some(sheet.step(def, sqrt(vx.squared() + vy.squared()) / self.count, Reference::MECHANICS)),
        }
    }

    fn bearing(&self, sheet: &mut Sheet, one: Var, layout: Option<&Layout>, plies: &[Ply]) -> Outcome {
        let (layout, bolt) = (layout.filter(|_| !plies.is_empty()), (&self.bolt, one));
        let Some(axis) = self.input.axis else {
            let strength = match layout {
                Some(layout) => {
                    sheet.assume(w::BOLTS_ANY_DIRECTION);
                    layout.any_direction(sheet, ONE_BOLT, bolt, plies)
                }
                None => BOLT_SHEAR.factored(sheet, ONE_BOLT, one),
            };
            sheet.report(strength)?;
            self.demands.interaction(sheet, ONE_BOLT.name.into(), |sheet, method, set| {
                Some((self.shear(sheet, set)? / strength.available[method], shared::basis(method)))
            });
            return Ok(());
        };
        let component = [VX, VY][axis];
        let mut senses = self.demands.senses(sheet, component);
        senses.extend(senses.is_empty().then_some(Sense::Positive));
        let Some(layout) = layout else {
            let strength = BOLT_SHEAR.strength(sheet, SHEAR, self.count * one, clause("13.3.9"));
            sheet.report(strength)?;
            self.demands.verify(sheet, component, &senses, &strength);
            return Ok(());
        };
        for (sense, action) in senses.into_iter().zip([SHEAR, REVERSED]) {
            let direction =
                Text::symbol(&format!("{} {}", if sense == Sense::Positive { "+" } else { "−" }, ["x", "y"][axis]));
            sheet.subheading(Text::fill(w::BOLTS_BEARING_ALONG, [direction]));
            let strength = layout.concentric(sheet, action, bolt, plies, (axis, sense == Sense::Positive));
            sheet.report(strength)?;
            self.demands.verify(sheet, component, &[sense], &strength);
        }
        Ok(())
    }

    /// `fnv` is given if there is shear too.
    fn tension(&self, sheet: &mut Sheet, fnv: Option<Var>) -> Outcome {
        sheet.heading(PULL.name);
        sheet.assume(w::BOLTS_EVEN_TENSION);
        let fnt = self.bolt.tensile_stress(sheet);
        let Some(fnv) = fnv else {
            let nominal = self.bolt.tension(sheet, PULL, fnt, self.count);
            let strength = BOLT_TENSION.factored(sheet, PULL, nominal);
            sheet.report(strength)?;
            self.demands.verify(sheet, parts::PULL, &[Sense::Positive], &strength);
            return Ok(());
        };
        let mut worst = Worst::default();
        self.demands.interaction(sheet, PULL.name.into(), |sheet, method, set| {
            let (tension, _) = set.force(sheet, parts::PULL).filter(|(_, sense)| *sense == Sense::Positive)?;
            let stress = self.shear(sheet, set).map_or(fnt, |shear| {
                let def = mpa("f_rv", w::BOLTS_SHEAR_STRESS);
                let frv = sheet.step(def, shear / (self.sharing() * self.planes * self.bolt.area), clause("13.3.10"));
                bolts::stress_beside_shear(sheet, method, fnt, fnv, frv)
            });
            let nominal = self.bolt.tension(sheet, PULL, stress, self.count);
            let available = BOLT_TENSION.available(sheet, PULL, nominal, method);
            worst.offer(method, &(tension / available), nominal, available, BOLT_TENSION.state);
            Some((tension / available, shared::basis(method)))
        });
        worst.report(sheet, PULL)
    }

    fn slip(&self, sheet: &mut Sheet, friction: Friction) -> Outcome {
        let action = if self.input.axis.is_some() { SLIP } else { SLIP_OF_ONE };
        sheet.heading(SLIP.name);
        let mode = bolts::slip_mode(self.input.drilling.hole.slip_factors(self.input.axis));
        let slip = self.bolt.slip(sheet, friction, self.planes);
        if self.demands.is_empty() {
            let strength = mode.strength(sheet, action, self.sharing() * slip.nominal, clause("13.3.11"));
            return sheet.report(strength).map(drop);
        }
        let mut worst = Worst::default();
        self.demands.interaction(sheet, action.name.into(), |sheet, method, set| {
            let shear = self.shear(sheet, set)?;
            let left = match set.force(sheet, parts::PULL) {
                Some((tension, Sense::Positive)) => {
                    bolts::slip_beside_tension(sheet, method, &slip, tension, self.count)?.into()
                }
                _ => number(1.0),
            };
            let def = Def { symbol: "R_n".into(), ..mode.nominal(action) };
            let nominal = sheet.step(def, left * self.sharing() * slip.nominal, clause("13.3.11"));
            let available = mode.available(sheet, action, nominal, method);
            worst.offer(method, &(shear / available), nominal, available, mode.state);
            Some((shear / available, shared::basis(method)))
        });
        worst.report(sheet, action)
    }
}

pub fn check(sheet: &mut Sheet, input: &Bolts) -> Outcome {
    sheet.sketch = sketch(input);
    let number = if let Arrangement::Count(count) = input.arrangement { count } else { input.points().len() };
    sheet.fact(w::BOLTS, Text::join(" × ", [Text::number(number as f64), designation(input)]));
    let threads = if input.threaded { w::BOLTS_THREADED } else { w::BOLTS_PLAIN };
    sheet.fact(w::BOLTS_THREADS, threads);
    sheet.not_checked(w::JOINT_OTHER_STATES);
    let demands = Demands::record(sheet, input.loads.as_ref(), input.axis.is_none());

    sheet.heading(w::BOLTS_AND_LAYOUT);
    let bolt = Bolt::record(sheet, input.drilling.size, input.grade);
    let count = tally(sheet, "n", w::BOLTS_COUNT, number);
    let planes = tally(sheet, "n_sp", w::BOLTS_PLANES, input.planes);
    let (mut layout, plies) = layout(sheet, input).map_or((None, Vec::new()), |(layout, plies)| (Some(layout), plies));
    let acting = [VX, VY, TWIST].map(|component| !demands.senses(sheet, component).is_empty());
    let sheared = demands.is_empty() || acting.contains(&true);
    let axes = input.axis.map_or(vec![0, 1], |axis| vec![axis]);
    match &mut layout {
        Some(layout) => layout.require_distances(sheet, &bolt, &plies, &axes, input.least_edge),
        None => sheet.not_checked(w::BOLTS_SPACING_UNCHECKED),
    }
    if plies.is_empty() && sheared {
        sheet.warn(w::BOLTS_BEARING_LEFT_OUT);
    }
    let group = layout.as_ref().filter(|_| acting[2]).map(|layout| {
        sheet.assume(w::BOLTS_ELASTIC);
        layout.group(sheet, count)
    });
    let joint = Joint { input, demands, bolt, count, planes, group };

    let mut fnv = None;
    if sheared {
        sheet.heading(SHEAR.name);
        let span =
            |layout: &Layout| greatest(axes.iter().map(|axis| layout.extent(*axis)).map(|[first, last]| last - first));
        let filler = input.filler.map(|t| sheet.input(mm("t_f", w::BOLTS_FILLER), t));
        let plates = plies.iter().map(|ply| ply.count * ply.part.t).chain(filler.map(Expr::from));
        if plies.len() < 2 && !input.grade.is_high_strength() {
            sheet.not_checked(w::BOLTS_GRIP_UNCHECKED);
        }
        let reductions = Reductions {
            joint_length: layout.as_ref().map(span),
            grip: (!plies.is_empty()).then(|| sum(plates)),
            filler,
        };
        let stress = *fnv.insert(bolt.shear_stress(sheet, input.threaded, &reductions));
        let one = bolt.shear(sheet, stress, planes);
        joint.bearing(sheet, one, layout.as_ref(), &plies)?;
    }
    if joint.demands.is_empty() || joint.demands.acts(sheet, parts::PULL, Sense::Positive) {
        joint.tension(sheet, fnv.filter(|_| !joint.demands.is_empty()))?;
    }
    input.friction.filter(|_| sheared).map_or(Ok(()), |friction| joint.slip(sheet, friction))
}

/// A plate from x = 0 with its holes; `length` is absent for one that goes on.
pub(super) fn drilled(
    points: &[Point],
    opening: [f64; 2],
    length: Option<f64>,
    width: Option<f64>,
) -> (Drawing, Point) {
    let mut drawing = Drawing::default();
    let [xs, ys] = [0, 1].map(|axis| marks(points, axis));
    let width = width.unwrap_or(ys[ys.len() - 1] + ys[0]);
    let end = length.unwrap_or(xs[xs.len() - 1] + 1.5 * xs[0]);
    drawing.block([0.0, 0.0], [end, width], Tone::Plate);
    let radius = opening[0].min(opening[1]) / 2.0;
    for point in points {
        let stretched = |rim: Point| {
            [0, 1].map(|axis| point[axis] + rim[axis] + (opening[axis] / 2.0 - radius).copysign(rim[axis]))
        };
        drawing.shape(circle([0.0; 2], radius).into_iter().map(stretched).collect(), Tone::Void);
    }
    drawing.chain(&[&[0.0], &xs[..], length.as_slice()].concat(), 0.0, Side::Below);
    drawing.chain(&[&[0.0], &ys[..], &[width]].concat(), 0.0, Side::Left);
    (drawing, [end, width / 2.0])
}

/// One bolt through its plies, where the input gives no layout.
fn single_bolt(input: &Bolts) -> Option<Figure> {
    let (mut drawing, d) = (Drawing::default(), input.drilling.size.d);
    let (t, grip) = (0.6 * d, 0.6 * d * (input.planes + 1) as f64);
    for ply in 0..=input.planes {
        let (shift, level) = (if ply % 2 == 0 { -d } else { d }, ply as f64 * t);
        drawing.block([shift - 3.0 * d, level], [shift + 3.0 * d, level + t], Tone::Plate);
    }
    drawing.block([-d / 2.0, -1.2 * d], [d / 2.0, grip], Tone::Steel);
    drawing.block([-0.85 * d, grip], [0.85 * d, grip + 0.65 * d], Tone::Steel);
    drawing.block([-0.85 * d, -0.8 * d], [0.85 * d, 0.0], Tone::Steel);
    drawing.measure("d", [[-d / 2.0, -1.2 * d], [d / 2.0, -1.2 * d]], Side::Below, 0);
    drawing.force("V_x", [4.0 * d, 1.5 * t], [1.0, 0.0], true);
    drawing.force("T", [0.0, grip + 0.65 * d], [0.0, 1.0], true);
    drawing.finish(None)
}

fn sketch(input: &Bolts) -> Option<Figure> {
    let points = input.points();
    if points.is_empty() {
        return single_bolt(input);
    }
    let (length, width) = input.loaded.map_or((None, None), |loaded| (loaded.length, loaded.width));
    let (mut drawing, end) = drilled(&points, input.drilling.opening, length, width);
    if let Some(support) = input.support {
        let x = marks(&points, 0).last().map_or(0.0, |last| last + support.end);
        drawing.line([[x, 0.0], [x, 2.0 * end[1]]], Pen::Dashed);
    }
    if input.axis != Some(1) {
        drawing.force("V_x", end, [1.0, 0.0], true);
    }
    if input.axis != Some(0) {
        let middle = points.iter().map(|point| point[0]).sum::<f64>() / points.len() as f64;
        drawing.force("V_y", [middle, 2.0 * end[1]], [0.0, 1.0], true);
    }
    drawing.finish(None)
}
