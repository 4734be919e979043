//! Appendix 2.2: elastic buckling loads from the finite strip method, on the sheet.

use std::sync::{Arc, OnceLock};

use super::holes::{Holes, Row};
use super::{Member, appendix, distortional};
use crate::analysis::strip::modes::{Analysis, Mode, Rule, Signature};
use crate::analysis::strip::{Elasticity, Loading};
use crate::calc::chart::{self, Chart, Series};
use crate::calc::figure::{Figure, Item, Pen, Side};
use crate::calc::prelude::*;
use crate::section::centre_line::Axis;
use crate::section::net::{self, Bending};

const AT: Reference = appendix("2.2");

/// One analysis for compression and one for each way of bending, each made when it is first needed.
#[derive(Clone, Debug, Default)]
pub struct Signatures(Arc<[OnceLock<Option<Signature>>; 5]>);

/// Compression (`None`) or bending.
#[derive(Clone, Copy, Debug)]
pub struct Stressing(pub Option<Bending>);

impl Stressing {
    pub fn def(self, subscript: &str, of_force: &'static Word, of_moment: &'static Word) -> Def {
        if self.0.is_some() { knm(format!("M_{subscript}"), of_moment) } else { kn(format!("P_{subscript}"), of_force) }
    }

    pub fn local(self, subscript: &str) -> Def {
        self.def(subscript, w::LOCAL_LOAD, w::LOCAL_MOMENT)
    }

    pub fn distortional(self, subscript: &str) -> Def {
        self.def(subscript, w::DISTORTIONAL_LOAD, w::DISTORTIONAL_MOMENT)
    }

    pub fn known(self, member: &Member, mode: &str) -> Option<Var> {
        member
            .known
            .get(&self.0.map_or(format!("P{mode}"), |bending| format!("M{mode}{}", bending.axis.pick("x", "y"))))
    }

    /// One newton, or one newton-millimetre.
    pub fn loading(self) -> Loading {
        match self.0 {
            None => Loading { axial: 1.0, ..Loading::default() },
            Some(bending) => Loading {
                mx: bending.axis.pick(bending.sign(), 0.0),
                my: bending.axis.pick(0.0, bending.sign()),
                ..Loading::default()
            },
        }
    }
}

pub fn analysis(member: &Member, loading: Loading) -> Analysis<'_> {
    Analysis {
        line: &member.line,
        loading,
        material: Elasticity { modulus: member.steel.e.value(), poisson: member.steel.mu.value() },
    }
}

pub fn rule_name(rule: Rule) -> &'static Word {
    match rule {
        Rule::Minimum => w::RULE_MINIMUM,
        Rule::CornersHeld => w::RULE_CORNERS_HELD,
        Rule::Plateau => w::RULE_PLATEAU,
        Rule::ClosedForm => w::RULE_CLOSED_FORM,
        Rule::PureMode => w::RULE_PURE_MODE,
        Rule::AtLength => w::RULE_AT_LENGTH,
    }
}

pub fn signature<'a>(sheet: &mut Sheet, member: &'a Member, stressing: Stressing) -> Result<&'a Signature, NotCovered> {
    let slot = stressing.0.map_or(0, |bending| 1 + 2 * bending.axis as usize + usize::from(bending.positive));
    let solve = || {
        analysis(member, stressing.loading())
            .signature(sheet.trial(|sheet| distortional::critical_length(sheet, member, stressing.0)))
    };
    member.signatures.0[slot].get_or_init(solve).as_ref().ok_or(w::STRIP_ANALYSIS_FAILED.into())
}

/// The half-wavelength with the rule that chose it, then the load.
pub fn record_mode(sheet: &mut Sheet, mode: &Mode, (length, def): (&'static str, Def), depends: &[Var]) -> (Var, Var) {
    let length = sheet.solved(mm(length, w::HALF_WAVELENGTH), mode.half_wavelength, rule_name(mode.rule), depends, AT);
    (length, sheet.solved(def, mode.factor, w::BY_FINITE_STRIPS, &[length], AT))
}

/// The curve with its two values marked, and the two mode shapes.
pub fn draw(sheet: &mut Sheet, signature: &Signature, axis: chart::Axis) {
    let modes =
        [(Some(&signature.local), w::LOCAL_BUCKLING), (signature.distortional.as_ref(), w::DISTORTIONAL_BUCKLING)];
    let modes: Vec<(&Mode, &'static Word)> = modes.into_iter().filter_map(|(mode, name)| Some((mode?, name))).collect();
    let highest = modes.iter().map(|(mode, _)| mode.factor).fold(0.0, f64::max);
    sheet.chart(Chart {
        title: w::SIGNATURE_CURVE.into(),
        x: chart::Axis { logarithmic: true, ..chart::Axis::new(w::HALF_WAVELENGTH, unit::MM) },
        y: chart::Axis { ceiling: Some(2.0 * highest), ..axis },
        series: vec![Series { name: Text::default(), points: signature.curve.clone() }],
        marks: modes.iter().map(|(mode, name)| ([mode.half_wavelength, mode.factor], (*name).into())).collect(),
    });
    sheet.figure(shapes(&modes));
}

/// Side by side, each over its undeformed section.
fn shapes(modes: &[(&Mode, &'static Word)]) -> Figure {
    let points = &modes[0].0.wire.points;
    let range = |axis: usize| {
        points.iter().fold([f64::MAX, f64::MIN], |[low, high], point| [low.min(point[axis]), high.max(point[axis])])
    };
    let ([left, right], [bottom, top]) = (range(0), range(1));
    let size = (right - left).max(top - bottom);
    let (pitch, middle) = (right - left + 1.3 * size, (left + right) / 2.0);
    // Blank ends make the figure a low band across the page, which leaves room for the curve above it.
    let centre = middle + (modes.len() - 1) as f64 * pitch / 2.0;
    let blank =
        |side: f64| Item::Label { at: [centre + side * 3.0 * size, bottom], side: Side::Below, label: Text::default() };
    let mut items = vec![blank(-1.0), blank(1.0)];
    for (at, (mode, name)) in modes.iter().enumerate() {
        let shift = at as f64 * pitch;
        for (pen, movement) in [(Pen::Dashed, 0.0), (Pen::Heavy, 0.08 * size)] {
            let moved = |point: &usize| {
                [0, 1].map(|axis| {
                    mode.wire.points[*point][axis] + movement * mode.shape[*point][axis] + [shift, 0.0][axis]
                })
            };
            items
                .extend(mode.wire.runs().iter().map(|run| Item::Path { points: run.iter().map(moved).collect(), pen }));
        }
        items.push(Item::Label { at: [shift + middle, bottom - 0.1 * size], side: Side::Below, label: (*name).into() });
    }
    Figure { items, caption: None }
}

/// Records what a strip analysis of one member finds.
pub struct Strips<'a> {
    member: &'a Member,
    stressing: Stressing,
    signature: &'a Signature,
    depends: Vec<Var>,
}

impl<'a> Strips<'a> {
    pub fn record(sheet: &mut Sheet, member: &'a Member, stressing: Stressing) -> Result<Strips<'a>, NotCovered> {
        let signature = signature(sheet, member, stressing)?;
        let holes = member.holes.iter().flat_map(|holes| holes.sizes.iter().copied());
        let depends = member
            .line
            .sizes()
            .into_iter()
            .chain([member.steel.e, member.steel.mu])
            .chain(holes)
            .chain(member.restraint.spacing)
            .collect();
        let def = stressing.local("cr");
        draw(sheet, signature, chart::Axis::new(Text::symbol(&def.symbol), def.unit));
        Ok(Strips { member, stressing, signature, depends })
    }

    fn mode(&self, sheet: &mut Sheet, mode: &Mode, length: &'static str, def: Def) -> (Var, Var) {
        record_mode(sheet, mode, (length, def), &self.depends)
    }

    fn analysis(&self) -> Analysis<'a> {
        analysis(self.member, self.stressing.loading())
    }

    pub fn local(&self, sheet: &mut Sheet) -> Result<Var, NotCovered> {
        let Some(holes) = &self.member.holes else {
            return Ok(self.mode(sheet, &self.signature.local, "L_crl", self.stressing.local("crl")).1);
        };
        let (_, gross) = self.mode(sheet, &self.signature.local, "L_crl", self.stressing.local("crl,g"));
        let longest = holes.rows.iter().map(|row| row.length.value()).fold(0.0, f64::max);
        let through = self
            .analysis()
            .through_holes(self.signature, &net::gaps(&holes.losses), longest)
            .ok_or(w::STRIP_ANALYSIS_FAILED)?;
        sheet.note(w::LOCAL_THROUGH_HOLES);
        let (_, net) = self.mode(sheet, &through, "L_crlh", self.stressing.local("crlh"));
        Ok(sheet.step(self.stressing.local("crl"), min(gross, net), AT))
    }

    /// `None` for a section that has no such mode.
    pub fn distortional(&self, sheet: &mut Sheet) -> Result<Option<Var>, NotCovered> {
        let (member, def) = (self.member, |subscript: &str| self.stressing.distortional(subscript));
        let Some(mode) = &self.signature.distortional else { return Ok(None) };
        if member.restraint.stiffness.is_some() {
            sheet.assume(w::STRIPS_IGNORE_SHEATHING);
        }
        let is_plain = member.holes.is_none() && member.restraint.spacing.is_none();
        let (length, gross) = self.mode(sheet, mode, "L_crd", def(if is_plain { "crd" } else { "crd,g" }));
        if is_plain {
            return Ok(Some(gross));
        }
        let solve = |sheet: &mut Sheet, length: Var, subscript: &str| {
            let flats =
                member.holes.as_ref().map_or(Ok(Vec::new()), |holes| thinned_flats(sheet, member, holes, length))?;
            let thin: Vec<(usize, f64)> = flats.iter().map(|(leg, thickness)| (*leg, thickness.value())).collect();
            let mode =
                self.analysis().thinned(self.signature, &thin, length.value()).ok_or(w::STRIP_ANALYSIS_FAILED)?;
            Ok::<Var, NotCovered>(sheet.solved(
                def(subscript),
                mode.factor,
                w::BY_FINITE_STRIPS,
                &[&self.depends[..], &[length]].concat(),
                AT,
            ))
        };
        match member.restraint.spacing.filter(|spacing| sheet.decide(w::RESTRAINT_SPACING, spacing.below(length), AT)) {
            None => solve(sheet, length, "crd").map(Some),
            // At a short length the curve may belong to the local mode, and a brace cannot do harm.
            Some(spacing) => {
                let (free, braced) =
                    (solve(sheet, length, "crd,1")?, sheet.tagged("m", |sheet| solve(sheet, spacing, "crd"))?);
                Ok(Some(sheet.step(def("crd"), max(free, braced), AT)))
            }
        }
    }
}

fn thinned_flats(
    sheet: &mut Sheet,
    member: &Member,
    holes: &Holes,
    length: Var,
) -> Result<Vec<(usize, Var)>, NotCovered> {
    let mut flats: Vec<(usize, Var)> = Vec::new();
    let legs: Vec<(&Row, usize)> =
        holes.rows.iter().flat_map(|row| row.legs.iter().map(move |leg| (row, *leg))).collect();
    let mut last: Option<((Var, Var, f64), Var)> = None;
    for &(row, leg) in &legs {
        // A flat with several rows is thinned by each in turn, and a flat like the last one is not worked again.
        let start =
            flats.iter().rfind(|(known, _)| *known == leg).map_or(member.thickness(), |(_, thickness)| *thickness);
        let (flat, tag) =
            (member.line.legs[leg].flat, if legs.len() > 1 { (leg + 1).to_string() } else { String::new() });
        let case = (row.depth, start, flat.value());
        let thickness = match last.filter(|(known, _)| *known == case) {
            Some((_, thickness)) => thickness,
            None => sheet.tagged(&tag, |sheet| thinned(sheet, start, row, flat, length))?,
        };
        last = Some((case, thickness));
        flats.push((leg, thickness));
    }
    Ok(flats)
}

/// The thickness of a holed flat for distortional buckling at the half-wavelength `length`.
pub fn thinned(sheet: &mut Sheet, t: Var, row: &Row, flat: Var, length: Var) -> Result<Var, NotCovered> {
    let (def, at) = (mm("t_r", w::REDUCED_THICKNESS), appendix("2.3"));
    if row.given.patterned && sheet.decide(w::HOLES_FORM_PATTERN, row.spacing.below(length), at) {
        let share = row.given.offsets.len() as f64 * row.depth * row.length / (flat * row.spacing);
        return Ok(sheet.step(def, t * (1.0 - share).root(3.0), at));
    }
    sheet.covers(w::HOLE_LENGTH, row.length.below(length), at)?;
    // The rule is for one hole to a half-wave; closer ones take their share of its length.
    Ok(sheet.step(def, t * (1.0 - row.length / min(length, row.spacing)).root(3.0), at))
}

/// The stressings that a check can ask for, by name.
pub const ACTIONS: [(&str, Stressing); 5] = [
    ("compression", Stressing(None)),
    ("flexure-x", Stressing(Some(Bending { axis: Axis::X, positive: true }))),
    ("flexure-x-negative", Stressing(Some(Bending { axis: Axis::X, positive: false }))),
    ("flexure-y", Stressing(Some(Bending { axis: Axis::Y, positive: true }))),
    ("flexure-y-negative", Stressing(Some(Bending { axis: Axis::Y, positive: false }))),
];
