//! 12.6: axial force with bending, and the interaction diagram.

use crate::calc::chart::{Axis, Chart, Series};
use crate::calc::figure::Point;
use crate::calc::prelude::*;
use crate::check::demand::{Demands, Sense};
use crate::codes::cythye::clause;
use crate::codes::cythye::composite::axial::{FACTORS, Squash};
use crate::codes::cythye::composite::plastic::{self, Plastic, point};
use crate::codes::cythye::composite::section::{AXES, Section};
use crate::codes::cythye::connections::YIELD;
use crate::codes::cythye::members::combined;
use crate::input::loads::{AXIAL, MX, MY};

#[derive(Clone, Copy)]
pub struct Bent {
    pub strength: Strength,
    /// Absent where the section is not compact.
    pub plastic: Option<Plastic>,
}

pub struct Capacities {
    pub tension: Option<Strength>,
    pub compression: Option<(Strength, Squash)>,
    pub bending: [Option<Bent>; 2],
}

/// One point of the diagram as force and moment: of the section, then available to the member.
struct Anchor {
    name: &'static str,
    nominal: [Option<Var>; 2],
    reduced: Option<Var>,
    available: PerMethod<[Option<Var>; 2]>,
}

impl Anchor {
    fn record(sheet: &mut Sheet, name: &'static str, [force, moment]: [Option<Var>; 2], slenderness: Var) -> Anchor {
        let at = clause("12.6.2");
        let mut step = |letter: &str, tag: &str, value: Expr| {
            sheet.unprinted(|sheet| sheet.tagged(tag, |sheet| sheet.step(point(letter, name), value, at)))
        };
        let reduced = force.map(|force| step("P", "λ", slenderness * force));
        let available = PerMethod::new(|method| {
            let usable = |value: Var, factors: Factors| {
                method.pick(fixed(factors.phi, 2) * value, value / fixed(factors.omega, 2))
            };
            let tag = method.pick("d", "g");
            [
                reduced.map(|force| step("P", tag, usable(force, FACTORS))),
                moment.map(|moment| step("M", tag, usable(moment, YIELD))),
            ]
        });
        Anchor { name, nominal: [force, moment], reduced, available }
    }
}

/// Points A, E, C, D and B, set out as a table. `forces` are those of A, C and D.
fn anchors(
    sheet: &mut Sheet,
    plastic: Plastic,
    [top, knee, middle]: [Var; 3],
    slenderness: Var,
    axis: usize,
) -> Vec<Anchor> {
    let between = plastic.between.map(|point| ("E", point.map(Some)));
    let lower = [
        ("C", [Some(knee), Some(plastic.pure)]),
        ("D", [Some(middle), Some(plastic.greatest)]),
        ("B", [None, Some(plastic.pure)]),
    ];
    let points = [("A", [Some(top), None])].into_iter().chain(between).chain(lower);
    let anchors: Vec<Anchor> = sheet.tagged(["", "y"][axis], |sheet| {
        points.map(|(name, at)| Anchor::record(sheet, name, at, slenderness)).collect()
    });
    let (force, moment) =
        (|symbol: &str| (Text::symbol(symbol), unit::KN), |symbol: &str| (Text::symbol(symbol), unit::KNM));
    let columns =
        vec![force("P"), moment("M"), force("λ_c P"), force("P_d"), moment("M_d"), force("P_g"), moment("M_g")];
    let row = |it: &Anchor| {
        (it.name.into(), [&it.nominal[..], &[it.reduced], &it.available.ydkt, &it.available.gkt].concat())
    };
    sheet.grid(Grid {
        corner: [w::FLEXURE_X, w::FLEXURE_Y][axis].into(),
        columns,
        rows: anchors.iter().map(row).collect(),
        totalled: false,
    });
    anchors
}

fn chart(anchors: &[Anchor], axis: usize, loads: Vec<(Point, Text)>) -> Chart {
    let place = |[force, moment]: [Option<Var>; 2]| [moment, force].map(|value| value.map_or(0.0, Var::value));
    let mut series =
        vec![Series { name: w::DIAGRAM_SECTION.into(), points: anchors.iter().map(|it| place(it.nominal)).collect() }];
    for method in Method::BOTH {
        let used = anchors.iter().filter(|it| ["A", "C", "B"].contains(&it.name));
        series
            .push(Series { name: method.name().into(), points: used.map(|it| place(it.available[method])).collect() });
    }
    Chart {
        title: w::DIAGRAM.into(),
        x: Axis::new(Text::symbol(&format!("M_{}", AXES[axis])), unit::KNM),
        y: Axis::new(Text::symbol("P"), unit::KN),
        series,
        marks: anchors.iter().map(|it| (place(it.nominal), it.name.into())).chain(loads).collect(),
    }
}

/// The diagram about each axis that is bent; none unless the section is compact throughout.
fn diagrams(sheet: &mut Sheet, section: &Section, found: &Capacities) -> Vec<(usize, Vec<Anchor>)> {
    let compact = found.bending.iter().flatten().all(|bent| bent.plastic.is_some());
    let Some((strength, squash)) = found.compression.filter(|(_, squash)| compact && squash.is_compact) else {
        return Vec::new();
    };
    let at = clause("12.6.2");
    let def = ratio("λ_c", w::DIAGRAM_REDUCTION);
    let slenderness = sheet.step(def, strength.nominal / squash.load, at);
    let knee = sheet.step(point("P", "C"), section.block_stress() * section.concrete_area, at);
    let forces = [squash.load, knee, sheet.step(point("P", "D"), knee / 2.0, at)];
    let factors = [FACTORS.phi, YIELD.phi, FACTORS.omega, YIELD.omega].map(|factor| Text::fixed(factor, 2));
    sheet.note(Text::fill(w::DIAGRAM_NOTE, factors));
    (0..2)
        .filter_map(|axis| Some((axis, anchors(sheet, found.bending[axis]?.plastic?, forces, slenderness, axis))))
        .collect()
}

pub fn check(sheet: &mut Sheet, section: &Section, demands: &Demands, found: &Capacities) {
    if found.bending.iter().all(Option::is_none) {
        return;
    }
    sheet.heading(w::COMBINED_FORCES);
    let diagrams = diagrams(sheet, section, found);
    let corner =
        |name: &str, method: Method| diagrams.first()?.1.iter().find(|it| it.name == name)?.available[method][0];
    // The ratio, force and moments of each method's worst combination in compression.
    let mut worst: PerMethod<Option<(f64, f64, [f64; 2])>> = PerMethod::default();
    demands.interaction(sheet, w::COMBINED_FORCES.into(), |sheet, method, set| {
        let (axial, moments) =
            (set.force(sheet, AXIAL), [MX, MY].map(|component| set.force(sheet, component).map(|(size, _)| size)));
        let ratios: Vec<Expr> =
            (0..2).filter_map(|axis| Some(moments[axis]? / found.bending[axis]?.strength.available[method])).collect();
        if ratios.len() + usize::from(axial.is_some()) < 2 {
            return None;
        }
        let bending = sum(ratios);
        let Some((force, sense)) = axial else { return Some(combined::symmetric(sheet, None, bending)) };
        let compressed = sense == Sense::Positive;
        let strength = if compressed { found.compression?.0 } else { found.tension? };
        let general = combined::symmetric(sheet, Some(force / strength.available[method]), bending.clone());
        if compressed {
            sheet.assume(w::SECOND_ORDER_GIVEN);
        }
        let Some((top, knee)) = corner("A", method).zip(corner("C", method)).filter(|_| compressed) else {
            return Some(general);
        };
        sheet.assume(w::DIAGRAM_ALTERNATIVES);
        let general = sheet.step(ratio("η_1", w::DIAGRAM_GENERAL), general.0, general.1);
        let usage = min(general, plastic::simplified(sheet, force, [top, knee], &bending));
        let kept = method.pick(&mut worst.ydkt, &mut worst.gkt);
        if kept.is_none_or(|(ratio, ..)| usage.value() > ratio) {
            *kept = Some((usage.value(), force.value(), moments.map(|moment| moment.map_or(0.0, Var::value))));
        }
        Some((usage, clause("12.6")))
    });
    for (axis, anchors) in &diagrams {
        let load =
            |method: Method| worst[method].map(|(_, force, moments)| ([moments[*axis], force], method.name().into()));
        sheet.chart(chart(anchors, *axis, Method::BOTH.into_iter().filter_map(load).collect()));
    }
}
