//! The frame as the analysis sees it, and as the sheet states it.

use super::drawings;
use crate::analysis::frame::{Load, Member, MemberLoad, Model};
use crate::calc::prelude::*;
use crate::calc::unit::{Dimension, Unit};
use crate::check::cold_formed::basis::{self, Geometry};
use crate::check::member;
use crate::codes::actions::COMPRESSION;
use crate::codes::cythye::combinations::Case;
use crate::codes::cythye::{E, G};
use crate::input::member::MemberInput;
use crate::input::structures::frame::{Bar, Body, Frame, Procedure};
use crate::section::Shape;
use crate::section::properties::Published;
use crate::section::rolled::{Form, Rolled, Sizes, Wall};
use crate::section::sketch::Labels;

/// Of steel, in N/mm³.
const UNIT_WEIGHT: f64 = 78.5e-6;

const KNM_RAD: Unit = Unit::new("kNm/rad", Dimension::new(1, 1), 6);

#[derive(Clone, Copy, Debug)]
pub struct Elastic {
    area: f64,
    inertia: f64,
    shear_area: Option<f64>,
    moduli: [f64; 2],
    /// Pns, where the direct analysis method needs it.
    pub squash: Option<f64>,
}

pub struct Structure<'a> {
    pub frame: &'a Frame,
    pub model: Model,
    pub sections: Vec<Elastic>,
    /// By load case, with the frame's own weight.
    pub loads: Vec<Vec<Load>>,
}

fn rolled(sizes: &Sizes, wall: Wall, published: &Published, weak: bool) -> (f64, f64, Option<f64>) {
    let Rolled { form, gross, .. } = Rolled::record(&mut Sheet::default(), sizes, wall, published);
    let shear_area = match form {
        Form::I(shape) | Form::Channel(shape) if weak => (shape.top.area() + shape.bottom.area()) * 5.0 / 6.0,
        Form::I(shape) | Form::Channel(shape) => shape.depth * shape.web,
        Form::Box(tube) => 2.0 * if weak { tube.width } else { tube.depth } * tube.thickness,
        Form::Plate { .. } | Form::Bar { .. } => gross.area * 5.0 / 6.0,
        _ => gross.area / 2.0,
    };
    (gross.area.value(), if weak { gross.iy } else { gross.ix }.value(), Some(shear_area.value()))
}

/// A and I, and the area of the walls that carry shear.
fn gross(member: &MemberInput, weak: bool) -> (f64, f64, Option<f64>) {
    let sheet = &mut Sheet::default();
    match member {
        MemberInput::Rolled(member) => rolled(&member.sizes, member.wall, &member.published, weak),
        MemberInput::ColdFormed(member) => {
            let (shape, options) = (&member.section.shape, &member.options);
            let thin = basis::geometry(sheet, shape, options.convention_of(shape), &member.given.gross, Labels::Values);
            match (thin, shape) {
                (Some(Geometry { gross, .. }), _) => {
                    (gross.area.value(), if weak { gross.iy } else { gross.ix }.value(), Some(gross.area.value() / 3.0))
                }
                (None, Shape::Rolled(sizes)) => rolled(sizes, member.wall, &member.given.gross, weak),
                (None, _) => unreachable!("every other shape is thin-walled"),
            }
        }
    }
}

fn elastic(frame: &Frame, bar: &Bar) -> Elastic {
    let is_direct = frame.procedure == Procedure::Direct;
    let (area, inertia, shear_area, moduli, squash) = match &bar.body {
        Body::Stiffness(given) => {
            let moduli = given.modulus.map_or([E, G], |modulus| [modulus, modulus * G / E]);
            (given.area, given.inertia, given.shear_area, moduli, given.fy.map(|fy| fy * given.area))
        }
        Body::Checked(input) => {
            let ((area, inertia, shear_area), steel) = (gross(input, bar.weak), input.steel());
            let stub = is_direct.then(|| member::run("", &input.as_stub()).sheet);
            let strength =
                stub.and_then(|sheet| Some(sheet.strengths().find(|it| it.action == COMPRESSION)?.nominal.value()));
            (
                area,
                inertia,
                shear_area,
                [steel.e.unwrap_or(E), steel.g.unwrap_or(G)],
                strength.or(Some(steel.fy * area)),
            )
        }
    };
    Elastic {
        area,
        inertia,
        shear_area: shear_area.filter(|_| frame.shear_deformation),
        moduli,
        squash: squash.filter(|_| is_direct),
    }
}

/// A table of values that no formula of the sheet gives, so that the workbook asks for a new run if one is changed.
pub fn grid(
    sheet: &mut Sheet,
    corner: Text,
    columns: &[(&str, Unit)],
    rows: Vec<(Text, Vec<Option<f64>>)>,
    source: &'static Word,
) {
    let used: Vec<usize> = (0..columns.len()).filter(|at| rows.iter().any(|(_, row)| row[*at].is_some())).collect();
    let rows = sheet.unprinted(|sheet| {
        let row = |(name, values): (Text, Vec<Option<f64>>)| {
            let cell = |at: &usize| {
                let def = Def::new(columns[*at].0.to_owned(), columns[*at].1, name.clone());
                Some(sheet.solved(def, values[*at]?, source, &[], Reference::MECHANICS))
            };
            (name.clone(), used.iter().map(cell).collect())
        };
        rows.into_iter().map(row).collect()
    });
    let columns = used.iter().map(|at| (Text::symbol(columns[*at].0), columns[*at].1)).collect();
    if !used.is_empty() {
        sheet.grid(Grid { corner, columns, rows, totalled: false });
    }
}

fn unless_zero(value: f64) -> Option<f64> {
    (value.abs() > 1e-9).then_some(value)
}

impl<'a> Structure<'a> {
    pub fn new(frame: &'a Frame) -> Structure<'a> {
        let sections: Vec<Elastic> = frame.members.iter().map(|bar| elastic(frame, bar)).collect();
        let members = frame.members.iter().zip(&sections).map(
            |(bar, Elastic { area, inertia, shear_area, moduli: [e, g], .. })| Member {
                ends: bar.ends,
                joints: bar.joints,
                axial: e * area,
                bending: e * inertia,
                shear: shear_area.map(|area| g * area),
            },
        );
        let model = Model { nodes: frame.nodes.iter().map(|(_, node)| *node).collect(), members: members.collect() };
        let weight = |(at, section): (usize, &Elastic)| {
            Load::Member(
                at,
                MemberLoad::Spread { over: [0.0, model.axis(at).0], values: [[0.0, -UNIT_WEIGHT * section.area]; 2] },
            )
        };
        let loads = frame.cases.iter().map(|case| {
            let own = sections.iter().enumerate().filter(|_| frame.self_weight && case.kind == Case::G).map(weight);
            case.loads.iter().copied().chain(own).collect()
        });
        Structure { frame, loads: loads.collect(), model, sections }
    }

    pub fn record(&self, sheet: &mut Sheet) {
        let frame = self.frame;
        let procedure = match frame.procedure {
            Procedure::Direct => w::FRAME_DIRECT,
            Procedure::EffectiveLength => w::FRAME_EFFECTIVE_LENGTH,
            Procedure::SecondOrder => w::FRAME_SECOND_ORDER,
            Procedure::FirstOrder => w::FRAME_FIRST_ORDER,
        };
        sheet.fact(w::FRAME_ANALYSIS, procedure);
        sheet.fact(
            w::FRAME_SHEAR_DEFORMATION,
            if self.sections.iter().any(|it| it.shear_area.is_some()) { w::YES } else { w::NO },
        );
        sheet.fact(
            w::FRAME_SELF_WEIGHT,
            if frame.self_weight { w::FRAME_WEIGHT_ADDED } else { w::FRAME_WEIGHT_NOT_ADDED },
        );
        sheet.assume(w::FRAME_PLANE);
        sheet.not_checked(w::FRAME_NOT_CHECKED);
        let unchecked =
            frame.members.iter().filter(|bar| !frame.procedure.designs() || matches!(bar.body, Body::Stiffness(_)));
        let unchecked: Vec<&String> = unchecked.map(|bar| &bar.name).collect();
        if !unchecked.is_empty() {
            sheet.not_checked(Text::fill(w::FRAME_UNCHECKED, [super::summary::names(unchecked.into_iter())]));
        }

        sheet.heading(w::FRAME_MODEL);
        sheet.figure(drawings::model(frame, &self.model));
        let nodes = frame.nodes.iter().map(|(name, node)| {
            let held: Vec<Text> =
                ["x", "y", "θ"].into_iter().zip(node.fixed).filter(|it| it.1).map(|it| Text::symbol(it.0)).collect();
            let held = (!held.is_empty()).then(|| Text::fill(w::FRAME_HELD, [Text::join(", ", held)]));
            let values = node.at.map(Some).into_iter().chain(node.springs.map(unless_zero));
            (Text::join(" ", [name.as_str().into()].into_iter().chain(held)), values.collect())
        });
        let columns = [("x", unit::M), ("y", unit::M), ("k_x", unit::KN_M), ("k_y", unit::KN_M), ("k_θ", KNM_RAD)];
        grid(sheet, w::FRAME_NODE.into(), &columns, nodes.collect(), w::FRAME_GIVEN);

        let members = frame.members.iter().zip(&self.sections).enumerate().map(|(at, (bar, section))| {
            let [from, to] = bar.ends.map(|node| &frame.nodes[node].0);
            let title = if let Body::Checked(member) = &bar.body { Some(member.section().title()) } else { None };
            let name =
                Text::join(", ", [format!("{} ({from}–{to})", bar.name).as_str().into()].into_iter().chain(title));
            let known = [self.model.axis(at).0, section.moduli[0], section.area, section.inertia].map(Some);
            (name, known.into_iter().chain([section.shear_area, section.squash]).chain(bar.joints).collect())
        });
        let columns = [
            ("L", unit::M),
            ("E", unit::MPA),
            ("A", unit::CM2),
            ("I", unit::CM4),
            ("A_v", unit::CM2),
            ("P_ns", unit::KN),
            ("k_i", KNM_RAD),
            ("k_j", KNM_RAD),
        ];
        grid(sheet, w::SCHEDULE_MEMBER.into(), &columns, members.collect(), w::FRAME_GIVEN);
        if frame.members.iter().any(|bar| bar.joints != [None; 2]) {
            sheet.note(w::FRAME_JOINTS_NOTE);
        }
        self.record_loads(sheet);
    }

    fn record_loads(&self, sheet: &mut Sheet) {
        let (frame, mut spread, mut points) = (self.frame, Vec::new(), Vec::new());
        // A load that several cases share is listed once.
        let mut shared: Vec<(&Load, Vec<&str>)> = Vec::new();
        for (case, load) in frame
            .cases
            .iter()
            .zip(&self.loads)
            .flat_map(|(case, loads)| loads.iter().map(move |it| (case.name.as_str(), it)))
        {
            match shared.iter_mut().find(|(known, cases)| *known == load && !cases.contains(&case)) {
                Some((_, cases)) => cases.push(case),
                None => shared.push((load, vec![case])),
            }
        }
        for (load, cases) in shared {
            let name = |on: &str| Text::from(format!("{}: {on}", cases.join(", ")).as_str());
            match *load {
                Load::Node(node, forces) => {
                    points.push((name(&frame.nodes[node].0), [&[None], &forces.map(unless_zero)[..]].concat()))
                }
                Load::Member(at, MemberLoad::Point { at: place, force: [x, y] }) => {
                    points
                        .push((name(&frame.members[at].name), vec![Some(place), unless_zero(x), unless_zero(y), None]));
                }
                Load::Member(at, MemberLoad::Spread { over, values: [first, last] }) => {
                    let is_partial = over != [0.0, self.model.axis(at).0];
                    let cells = [
                        over.map(|it| is_partial.then_some(it)),
                        first.map(unless_zero),
                        last.map(|it| (first != last).then_some(it)),
                    ];
                    spread.push((name(&frame.members[at].name), cells.concat()));
                }
            }
        }
        sheet.heading(w::FRAME_LOAD_CASES);
        sheet.note(w::FRAME_LOADS_NOTE);
        let (m, w) = (unit::M, unit::KN_M);
        let columns = [("s_1", m), ("s_2", m), ("w_x", w), ("w_y", w), ("w_x2", w), ("w_y2", w)];
        grid(sheet, w::FRAME_SPREAD_LOADS.into(), &columns, spread, w::FRAME_GIVEN);
        grid(
            sheet,
            w::FRAME_POINT_LOADS.into(),
            &[("s", m), ("F_x", unit::KN), ("F_y", unit::KN), ("M", unit::KNM)],
            points,
            w::FRAME_GIVEN,
        );
    }
}
