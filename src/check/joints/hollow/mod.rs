//! Plates and single branches on hollow sections.

pub mod k_joint;
mod sketch;

use super::shared::{self, Outcome, Worst, signed};
use crate::calc::prelude::*;
use crate::check::demand::{Combined, Demands, Sense};
use crate::codes::cythye::connections::{self, plates};
use crate::codes::cythye::hollow_joints::branches::{self, Joint};
use crate::codes::cythye::hollow_joints::plates::{Layout, PlateJoint};
use crate::codes::cythye::hollow_joints::{Branch, Influence, States, Tube, unstressed};
use crate::input::joints::hollow::{self, BranchOnTube, CHORD, MIP, MOP, PlateOnTube};
use crate::input::joints::parts::{Piece, SHEAR};
use crate::input::loads::{AXIAL, Loads};

/// `e` is absent for the chord, whose modulus serves the whole joint.
fn tube(sheet: &mut Sheet, name: Text, piece: &Piece, e: Option<Var>) -> Result<Tube, NotCovered> {
    let section = shared::section(sheet, name.clone(), piece);
    let steel = shared::strengths(sheet, Some(&name), piece.metal, section.thickest());
    let is_chord = e.is_none();
    let e = e.unwrap_or_else(|| shared::modulus(sheet, piece.metal));
    let tube = Tube::of(&section, steel, e).ok_or(NotCovered(Text::fill(w::NO_RULE_FOR, [name.clone()])))?;
    let moduli = if is_chord { [tube.elastic; 2] } else { tube.plastic };
    shared::show(sheet, name, &[[tube.h, tube.b, tube.t, tube.area].as_slice(), &moduli].concat());
    Ok(tube)
}

fn chord(sheet: &mut Sheet, piece: &Piece) -> Result<Tube, NotCovered> {
    sheet.heading(w::SECTION_PROPERTIES);
    sheet.not_checked(w::HOLLOW_UNCHECKED);
    sheet.assume(w::HOLLOW_FAR_FROM_END);
    tube(sheet, w::HOLLOW_CHORD.into(), piece, None)
}

fn branch(
    sheet: &mut Sheet,
    name: Text,
    tag: &str,
    input: &hollow::Branch,
    chord: &Tube,
) -> Result<Branch, NotCovered> {
    let tube = sheet.tagged(&format!("b{tag}"), |sheet| tube(sheet, name.clone(), &input.piece, Some(chord.e)))?;
    Ok(Branch { tube, angle: sheet.tagged(tag, |sheet| angle(sheet, &name, input.angle)) })
}

fn angle(sheet: &mut Sheet, owner: &Text, value: f64) -> Var {
    let angle = sheet.input(deg("θ", shared::of(Some(owner), w::HOLLOW_ANGLE)), value);
    sheet.guard(w::HOLLOW_ANGLE, angle.at_most(amount(90.0, &unit::DEG)));
    angle
}

/// The chord's force and moment, each positive where it compresses the connected face. Where `both_faces` are
/// connected, a moment of either sense compresses one of them.
fn chord_forces(sheet: &mut Sheet, set: &Combined, both_faces: bool) -> [Expr; 2] {
    let [force, moment] = CHORD.map(|component| signed(sheet, set, component));
    [force, on_worse_face(sheet, moment, both_faces)]
}

fn on_worse_face(sheet: &mut Sheet, moment: Expr, both_faces: bool) -> Expr {
    if !both_faces || moment.is(0.0) {
        return moment;
    }
    sheet.assume(w::HOLLOW_BOTH_FACES);
    abs(moment)
}

fn demands(sheet: &mut Sheet, loads: Option<&Loads>) -> Demands {
    // The chord's force and moment can relieve each other.
    let relieved = loads.is_some_and(|loads| CHORD.iter().all(|component| loads.has(*component)));
    Demands::record(sheet, loads, relieved)
}

/// Says which of the chord's forces Qf wants, or that it has none.
fn remark_on_chord(sheet: &mut Sheet, demands: &Demands, chord: &Tube, has_stress_function: bool) {
    let is_loaded = CHORD.iter().any(|component| !demands.senses(sheet, *component).is_empty());
    if !has_stress_function {
        if is_loaded {
            sheet.warn(w::HOLLOW_CHORD_UNUSED);
        }
    } else if !is_loaded {
        sheet.warn(w::HOLLOW_NO_CHORD_FORCE);
    } else if chord.is_round {
        sheet.assume(w::HOLLOW_ROUND_SIDE);
    } else {
        sheet.assume(w::HOLLOW_BOX_SIDE);
    }
}

/// The strengths on a chord that carries nothing else. Each comes with whether its branch is in compression.
fn report_unloaded(sheet: &mut Sheet, all: &[(&States, bool, &str)]) -> Outcome {
    sheet.heading(w::AVAILABLE_STRENGTH);
    let qf = all.iter().any(|(states, ..)| states.has_stress_function()).then(|| unstressed(sheet));
    for (states, compressed, tag) in all {
        sheet.subheading(states.action.name);
        let found =
            sheet.tagged(tag, |sheet| sheet.both(|sheet, method| states.governing(sheet, method, qf, *compressed)));
        let available = PerMethod::new(|method| found[method].available);
        sheet.report(Strength {
            action: states.action,
            nominal: found.ydkt.nominal,
            available,
            governing: found.ydkt.state,
        })?;
    }
    Ok(())
}

/// One branch or plate with its strengths under axial force, and bending in and out of the plane.
struct Attachment {
    chord: Tube,
    both_faces: bool,
    influence: Influence,
    states: [Option<States>; 3],
}

/// The size of each action in a combination, and whether there is compression.
type Actions = ([Option<Var>; 3], bool);

fn as_given(sheet: &mut Sheet, set: &Combined) -> Actions {
    let forces = [AXIAL, MIP, MOP].map(|component| set.force(sheet, component));
    (forces.map(|force| force.map(|(size, _)| size)), forces[0].is_some_and(|(_, sense)| sense == Sense::Positive))
}

impl Attachment {
    fn verify(
        &self,
        sheet: &mut Sheet,
        demands: &Demands,
        actions: impl Fn(&mut Sheet, &Combined) -> Actions,
        together: impl Fn([Option<Expr>; 3]) -> (Expr, Reference),
    ) -> Outcome {
        let stressed = self.states.iter().flatten().any(States::has_stress_function);
        remark_on_chord(sheet, demands, &self.chord, stressed);
        if [AXIAL, MIP, MOP].iter().all(|component| demands.senses(sheet, *component).is_empty()) {
            if CHORD.iter().any(|component| !demands.senses(sheet, *component).is_empty()) {
                return Err(w::HOLLOW_CHORD_ONLY.into());
            }
            return report_unloaded(
                sheet,
                &self.states.iter().flatten().map(|states| (states, true, "")).collect::<Vec<_>>(),
            );
        }
        sheet.heading(w::HOLLOW_UNDER_LOADS);
        let mut worst: [Worst; 3] = Default::default();
        demands.interaction(sheet, w::HOLLOW_JOINT.into(), |sheet, method, set| {
            let (sizes, compressed) = actions(sheet, set);
            sizes.iter().flatten().next()?;
            let in_chord = stressed.then(|| chord_forces(sheet, set, self.both_faces));
            let qf = match in_chord {
                Some(forces) => Some(self.influence.factor(sheet, method, &self.chord, forces)?),
                None => None,
            };
            let ratios = [0, 1, 2].map(|at| {
                let found = sizes[at].and(self.states[at].as_ref())?.governing(sheet, method, qf, compressed);
                let usage = sizes[at]? / found.available;
                worst[at].offer(method, &usage, found.nominal, found.available, found.state);
                Some(usage)
            });
            match &ratios.iter().flatten().collect::<Vec<_>>()[..] {
                [only] => Some(((*only).clone(), shared::basis(method))),
                _ => Some(together(ratios)),
            }
        });
        let mut reported = worst.into_iter().zip(&self.states);
        reported
            .try_for_each(|(worst, states)| states.as_ref().map_or(Ok(()), |states| worst.report(sheet, states.action)))
    }
}

pub fn joint(sheet: &mut Sheet, input: &BranchOnTube) -> Outcome {
    sheet.sketch = sketch::joint(input);
    sheet.fact(w::HOLLOW_JOINT, if input.crosses { "X" } else { "T, Y" });
    let chord = chord(sheet, &input.chord)?;
    let branch = branch(sheet, w::HOLLOW_BRANCH.into(), "", &input.branch, &chord)?;
    let joint = Joint::record(sheet, chord, branch, input.crosses);
    let gap = input.pair_gap.map(|gap| {
        let def = mm("g", w::HOLLOW_PAIR_GAP);
        sheet.input_in(def, gap, Domain::NotNegative)
    });
    let demands = demands(sheet, input.loads.as_ref());
    let mut acting = [AXIAL, MIP, MOP].map(|component| !demands.senses(sheet, component).is_empty());
    let bent = acting[1] || acting[2];
    if bent && gap.is_some() {
        return Err(NotCovered(Text::fill(w::NO_RULE_FOR, [w::FLEXURE.into()])));
    }
    sheet.heading(w::LIMITS_OF_APPLICABILITY);
    let compressed = demands.is_empty() || demands.acts(sheet, AXIAL, Sense::Positive);
    joint.limits(sheet, compressed, bent)?;
    if !acting.contains(&true) {
        let bends = gap.is_none() && (chord.is_round || sheet.guard(w::HOLLOW_ANGLE, sin(branch.angle).at_least(1.0)));
        acting = [true, bends, bends];
    }
    if input.crosses && input.balanced && acting[2] {
        sheet.assume(w::HOLLOW_BALANCED);
    }
    let mut states = [None, None, None];
    for (at, name) in [w::HOLLOW_AXIAL, w::HOLLOW_IN_PLANE, w::HOLLOW_OUT_OF_PLANE]
        .into_iter()
        .enumerate()
        .filter(|(at, _)| acting[*at])
    {
        sheet.heading(name);
        states[at] = Some(match at {
            0 => joint.axial(sheet, gap, None)?,
            1 => joint.in_plane(sheet),
            _ => joint.out_of_plane(sheet, input.balanced),
        });
    }
    let attachment = Attachment { chord, both_faces: input.crosses, influence: joint.influence(), states };
    attachment.verify(sheet, &demands, as_given, |ratios| branches::combined(chord.is_round, ratios))
}

fn plate_joint(sheet: &mut Sheet, input: &PlateOnTube) -> Result<PlateJoint, NotCovered> {
    let (chord, name) = (chord(sheet, &input.chord)?, Text::from(w::BOLTS_PLATE));
    let (kind, symbol, phrase) = match input.layout {
        Layout::Transverse => (w::HOLLOW_TRANSVERSE, "B_p", w::ROLLED_WIDTH),
        Layout::Longitudinal => (w::HOLLOW_LONGITUDINAL, "l_b", w::HOLLOW_FOOTPRINT),
        Layout::Through => (w::HOLLOW_THROUGH, "l_b", w::HOLLOW_FOOTPRINT),
        Layout::Cap => (w::HOLLOW_CAP, "l_b", w::HOLLOW_STEM),
    };
    sheet.fact(w::HOLLOW_JOINT, Text::join(", ", [kind.into()].into_iter().chain(input.crosses.then(|| "X".into()))));
    sheet.fact(name.clone(), input.plate.metal.steel.name());
    let t = sheet.input(mm("t_p", shared::of(Some(&name), w::ROLLED_THICKNESS)), input.plate.t);
    let fy = sheet.tagged("p", |sheet| shared::yield_stress(sheet, Some(&name), input.plate.metal, t.into()));
    let size = sheet.input(mm(symbol, shared::of(Some(&name), phrase)), input.size);
    let angle = (input.layout != Layout::Cap).then(|| angle(sheet, &name, input.angle));
    Ok(PlateJoint { chord, layout: input.layout, t, fy, size, angle, crosses: input.crosses })
}

/// The table only makes the wall outlast the plate, so it is the plate that the shear is compared with.
fn plate_in_shear(sheet: &mut Sheet, demands: &Demands, joint: &PlateJoint, fu: f64) -> Outcome {
    let fu = sheet.input(mpa("F_up", shared::of(Some(&w::BOLTS_PLATE.into()), w::TENSILE_STRESS)), fu);
    let area = sheet.step(mm2("A_gv", w::BLOCK_GROSS_SHEAR), joint.t * joint.size, Reference::MECHANICS);
    let states = plates::shear(sheet, connections::SHEAR, [joint.fy, fu], area, area);
    let strength = connections::weakest(sheet, connections::SHEAR, &states)?;
    let senses = demands.senses(sheet, SHEAR);
    demands.verify(sheet, SHEAR, &senses, &strength);
    Ok(())
}

pub fn plate(sheet: &mut Sheet, input: &PlateOnTube) -> Outcome {
    sheet.sketch = sketch::plate(input);
    let joint = plate_joint(sheet, input)?;
    let depth = input.beam_depth.map(|depth| sheet.input(mm("d", w::PANEL_BEAM_DEPTH), depth));
    let demands = demands(sheet, input.loads.as_ref());
    let [axial, in_plane, out_of_plane, sheared] =
        [AXIAL, MIP, MOP, SHEAR].map(|component| !demands.senses(sheet, component).is_empty());
    let pulled = axial || in_plane || out_of_plane || !sheared;
    sheet.heading(w::LIMITS_OF_APPLICABILITY);
    let compressed = demands.is_empty() || demands.acts(sheet, AXIAL, Sense::Positive);
    joint.limits(sheet, [pulled, compressed, sheared])?;
    let no_rule = |name: &'static Word| Err(NotCovered(Text::fill(w::NO_RULE_FOR, [name.into()])));
    if sheared {
        if input.layout != Layout::Longitudinal {
            return no_rule(w::SHEAR);
        }
        sheet.heading(w::SHEAR);
        let (usage, at) = joint.shear_punching(sheet);
        sheet.both(|sheet, _| sheet.verify(w::HOLLOW_PUNCHING.into(), None, &usage, at));
        plate_in_shear(sheet, &demands, &joint, input.plate.metal.fu)?;
    }
    if !pulled {
        return Ok(());
    }
    sheet.heading(w::HOLLOW_AXIAL);
    let mut found = joint.states(sheet);
    if depth.is_some() {
        found.out_of_plane = None;
        sheet.assume(w::HOLLOW_FLANGE_COUPLE);
    }
    if in_plane && found.in_plane.is_none() && depth.is_none() {
        return no_rule(w::HOLLOW_IN_PLANE);
    } else if out_of_plane && found.out_of_plane.is_none() {
        return no_rule(w::HOLLOW_OUT_OF_PLANE);
    }
    let actions = |sheet: &mut Sheet, set: &Combined| {
        let given = as_given(sheet, set);
        let (([axial, moment, _], compressed), Some(depth)) = (given, depth) else { return given };
        let terms = moment.map(|moment| moment / (depth - joint.t)).into_iter().chain(axial.map(|axial| axial / 2.0));
        let def = kn("R_r", w::HOLLOW_FLANGE_FORCE);
        let force = terms.reduce(|a, b| a + b).map(|force| sheet.step(def, force, Reference::MECHANICS));
        ([force, None, None], compressed || moment.is_some())
    };
    if axial && (in_plane || out_of_plane) && depth.is_none() {
        sheet.assume(w::HOLLOW_PLATE_RATIOS_ADDED);
    }
    let states = [Some(found.axial), found.in_plane, found.out_of_plane];
    let both_faces = input.crosses || input.layout == Layout::Through;
    let attachment = Attachment { chord: joint.chord, both_faces, influence: found.influence, states };
    attachment.verify(sheet, &demands, actions, |ratios| (sum(ratios.into_iter().flatten()), Reference::MECHANICS))
}
