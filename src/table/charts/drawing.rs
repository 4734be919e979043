//! The curves and the wording of the charts that one request asks for.

use rayon::prelude::*;

use super::measures::Measures;
use super::strengths::{Computed, Found, Source};
use super::{TOPIC, choice};
use crate::calc::chart::Axis;
use crate::calc::prelude::*;
use crate::calc::unit::{KG_M, M, Unit};
use crate::check::purlin::describe;
use crate::input::catalog::Profile;
use crate::input::charts::{Request, Strength};
use crate::input::project::Settings;
use crate::section::Shape;
use crate::section::rolled::Sizes;
use crate::table::plot::{Curve, Drawn, Plot, Reading, extent, is_wide};

/// On one chart.
const MOST_CURVES: usize = 12;

/// Unless the project names the profiles, a catalog with more is drawn against length by a sample.
const MOST_IN_FULL: usize = 3 * MOST_CURVES;

/// Lines between more profiles than this only make a tangle.
const MOST_JOINED: usize = 60;

/// Intervals along a curve.
const STEPS: u32 = 30;

/// Between the points of a load's curve, in mm.
const SPAN_STEP: f64 = 250.0;

/// Profiles are compared at the tabulated length nearest to these, in mm.
const USUAL_COLUMN: f64 = 3000.0;
const USUAL_SPAN: f64 = 6000.0;

pub struct Member<'a> {
    pub profile: &'a Profile,
    pub name: Text,
    pub measures: Measures,
    pub computed: Computed,
}

/// One request being met.
pub struct Drawing<'a> {
    pub request: &'a Request,
    pub settings: &'a Settings,
    pub source: Source<'a>,
    pub members: Vec<&'a Member<'a>>,
}

/// A member, its strength at each length, and its notes.
type Strengths<'a> = (&'a Member<'a>, Vec<Found>, Vec<Text>);

impl<'a> Drawing<'a> {
    fn tabulated(&self) -> &[f64] {
        let is_rolled = |member: &&Member| matches!(member.profile.section.shape, Shape::Rolled(_));
        match self.request.strength {
            Strength::Compression => &self.settings.column_lengths,
            Strength::Load => &self.settings.spans.lengths,
            _ if self.members.iter().all(is_rolled) => &self.settings.rolled.unbraced_lengths,
            _ => &self.settings.beam_lengths,
        }
    }

    /// The length at which profiles are compared.
    fn usual_length(&self) -> f64 {
        let usual = match self.request.strength {
            Strength::Compression => USUAL_COLUMN,
            Strength::Load => USUAL_SPAN,
            _ => return 0.0,
        };
        self.tabulated().iter().copied().min_by(|a, b| (a - usual).abs().total_cmp(&(b - usual).abs())).unwrap_or(usual)
    }

    fn strengths(&self, members: &[&'a Member<'a>], lengths: &[f64]) -> Vec<Strengths<'a>> {
        let of = |member: &&'a Member<'a>| {
            let (found, notes) = self.source.strengths(member.profile, lengths, &member.computed);
            (*member, found, notes)
        };
        members.par_iter().map(of).collect()
    }

    fn reading(&self, member: &Member, x: f64, found: &Found) -> Reading {
        let divisor = if self.request.per_kg { member.measures.get("mass").map(|(_, mass)| mass) } else { Some(1.0) };
        let y = PerMethod::new(|method| Some(found.available[method]? / divisor?));
        Reading { name: None, x, y, too_slender: found.too_slender }
    }

    /// Spread evenly from the weakest to the strongest, and within the standard's limits if enough are.
    fn sample(&self) -> Vec<&'a Member<'a>> {
        let mut all = self.strengths(&self.members, &[self.usual_length()]);
        all.retain(|(_, found, _)| found[0].available.ydkt.is_some());
        if all.iter().filter(|(_, found, _)| !found[0].outside_limits).count() >= MOST_CURVES {
            all.retain(|(_, found, _)| !found[0].outside_limits);
        }
        let levels: Vec<f64> = all.iter().filter_map(|(_, found, _)| found[0].available.ydkt).map(f64::ln).collect();
        let Some([least, most]) = extent(levels.iter().copied()) else { return Vec::new() };
        let mut taken: Vec<usize> = Vec::new();
        for step in 0..MOST_CURVES {
            let target = least + (most - least) * step as f64 / (MOST_CURVES - 1) as f64;
            let free = (0..all.len()).filter(|at| !taken.contains(at));
            taken.extend(free.min_by(|a, b| (levels[*a] - target).abs().total_cmp(&(levels[*b] - target).abs())));
        }
        taken.sort_unstable();
        taken.into_iter().map(|at| all[at].0).collect()
    }

    /// Closer together at the short end, where curves bend most, and through every tabulated length.
    fn lengths(&self) -> Vec<f64> {
        let longest = self.request.length.or(self.tabulated().last().copied()).unwrap_or(0.0);
        let spaced = (0..STEPS).map(|at| longest * (f64::from(at) / f64::from(STEPS)).powf(1.4));
        let mut lengths: Vec<f64> = spaced.map(|length| (length / 50.0).round() * 50.0).collect();
        if self.request.strength == Strength::Load {
            let shortest = self.tabulated().first().copied().filter(|first| *first < longest).unwrap_or(longest / 2.0);
            let step = SPAN_STEP.max((longest - shortest) / f64::from(STEPS));
            lengths = (0..STEPS).map(|at| shortest + (step * f64::from(at) / SPAN_STEP).round() * SPAN_STEP).collect();
        }
        lengths.extend(self.tabulated().iter().chain([&longest]));
        // An angle that is held all along bends by another rule, which no curve leads up to.
        let is_angle = |member: &&Member| matches!(member.profile.section.shape, Shape::Rolled(Sizes::Angle(_)));
        let skips_zero = self.request.strength == Strength::Flexure && self.members.iter().any(is_angle);
        lengths.retain(|length| *length <= longest && !(skips_zero && *length == 0.0));
        lengths.sort_by(f64::total_cmp);
        lengths.dedup();
        lengths
    }

    pub fn against_length(&self) -> Vec<Plot> {
        let is_sample = self.request.profiles.is_empty() && self.members.len() > MOST_IN_FULL;
        let (members, lengths) = (if is_sample { self.sample() } else { self.members.clone() }, self.lengths());
        if members.is_empty() || lengths.len() < 2 {
            return Vec::new();
        }
        let (all, pages) = (self.strengths(&members, &lengths), members.len().div_ceil(MOST_CURVES));
        let plot = |(page, strengths): (usize, &[Strengths])| {
            // A column chart ends where its stockiest profile has become too slender.
            let is_spent = |at: &usize| strengths.iter().all(|(_, found, _)| found[*at].too_slender);
            let end = (1..lengths.len()).find(is_spent).filter(|_| self.request.length.is_none());
            let last = end.map_or(f64::MAX, |at| (lengths[at] / 1e3).ceil() * 1e3);
            let curve = |(member, found, _): &Strengths| {
                let points = lengths.iter().zip(found).filter(|(length, _)| **length <= last);
                let readings = points.map(|(length, found)| self.reading(member, *length, found)).collect();
                Curve { name: member.name.clone(), readings }
            };
            let x = match self.request.strength {
                Strength::Compression => Def::new("K_x L_x", M, w::CHARTS_COLUMN_LENGTH),
                Strength::Load => Def::new("L", M, w::SHEETED_SPAN),
                _ => Def::new("L_b", M, w::UNBRACED_LENGTH),
            };
            let mut plot = self.plot(&x, None, strengths, strengths.iter().map(curve).collect());
            if page > 0 {
                plot.key = format!("{}-{}", plot.key, page + 1);
            }
            if pages > 1 {
                plot.title = Text::fill(w::PART_OF, [plot.title, Text::number(page as f64 + 1.0)]);
            }
            let counts = [members.len(), self.members.len()].map(|count| Text::number(count as f64));
            plot.notes.extend(is_sample.then(|| Text::fill(w::CHARTS_SAMPLE, counts)));
            plot
        };
        all.chunks(members.len().div_ceil(pages)).enumerate().map(plot).collect()
    }

    pub fn against_measure(&self, measure: &str) -> Option<Plot> {
        let length = self.request.length.unwrap_or_else(|| self.usual_length());
        let strengths = self.strengths(&self.members, &[length]);
        let grouped = |by: Option<&str>| {
            let mut curves: Vec<(f64, Curve)> = Vec::new();
            for (member, found, _) in &strengths {
                let Some((_, x)) = member.measures.get(measure) else { continue };
                let common = by.and_then(|by| member.measures.get(by));
                let name = common.map_or(Text::default(), |(def, value)| stated(def, value));
                let at = curves.iter().position(|(_, curve)| curve.name == name).unwrap_or_else(|| {
                    curves.push((common.map_or(0.0, |(_, value)| value), Curve { name, readings: Vec::new() }));
                    curves.len() - 1
                });
                curves[at]
                    .1
                    .readings
                    .push(Reading { name: Some(member.name.clone()), ..self.reading(member, x, &found[0]) });
            }
            curves.sort_by(|(a, _), (b, _)| a.total_cmp(b));
            curves.iter_mut().for_each(|(_, curve)| curve.readings.sort_by(|a, b| a.x.total_cmp(&b.x)));
            curves.into_iter().map(|(_, curve)| curve).collect::<Vec<Curve>>()
        };
        let is_clear = |curves: &Vec<Curve>| curves.len() <= choice::MOST_MARKS && 2 * curves.len() <= strengths.len();
        let usual =
            ["depth", "thickness"].into_iter().filter(|by| *by != measure).map(|by| grouped(Some(by))).find(is_clear);
        let curves = self.request.by.map_or(usual.unwrap_or_else(|| grouped(None)), grouped);
        let rises =
            |curve: &Curve| curve.name != Text::default() && curve.readings.windows(2).all(|two| two[0].x < two[1].x);
        let drawn =
            if strengths.len() <= MOST_JOINED && curves.iter().all(rises) { Drawn::JoinedDots } else { Drawn::Dots };
        let (x, _) = self.members.iter().find_map(|member| member.measures.get(measure))?;
        let mut plot = Plot { drawn, ..self.plot(x, Some(length), &strengths, curves) };
        let is_positive = plot.readings().all(|reading| reading.x > 0.0);
        plot.x.logarithmic = is_positive && self.request.logarithmic.unwrap_or(is_wide(plot.readings().map(|it| it.x)));
        plot.notes.insert(0, if drawn == Drawn::Dots { w::CHARTS_DOTS } else { w::CHARTS_JOINED }.into());
        Some(plot)
    }

    /// `length` is `None` if it varies.
    fn plot(&self, x: &Def, length: Option<f64>, strengths: &[Strengths], curves: Vec<Curve>) -> Plot {
        let (request, unit) = (self.request, self.request.strength.unit());
        let (name, conditions) = match request.strength {
            Strength::Compression => {
                let (full, free) = (Text::symbol("K_x L_x"), Text::symbol("K_y L_y"));
                let braced = match length {
                    Some(length) => Text::Amount(length * request.fraction, M),
                    None if request.fraction == 0.0 => Text::number(0.0),
                    None if request.fraction == 1.0 => full,
                    None => Text::join("\u{a0}", [Text::number(request.fraction), full]),
                };
                let across = Text::join("\u{a0}=\u{a0}", [free, Text::symbol("K_t L_t"), braced]);
                (w::CHARTS_COMPRESSION, vec![length.map(|length| Text::stated("K_x L_x", length, M)), Some(across)])
            }
            Strength::Flexure => {
                let unbraced = length.map(|length| Text::stated("L_b", length, M));
                (w::CHARTS_FLEXURE, vec![unbraced, Some(Text::stated("C_b", 1.0, unit::NONE))])
            }
            Strength::FlexureY => (w::CHARTS_FLEXURE_Y, vec![Some(Text::stated("L_b", 0.0, M))]),
            Strength::Shear => (w::CHARTS_SHEAR, Vec::new()),
            Strength::Load => {
                let (system, bracing, direction) = request.layout(self.settings);
                let layout =
                    Text::join(", ", [system.name.into(), describe::bracing(bracing), direction.name().into()]);
                (w::CHARTS_LOAD, vec![Some(layout), length.map(|length| Text::stated("L", length, M))])
            }
        };
        let y = match request.per_kg {
            false => Axis::new(name, unit),
            true => Axis::new(Text::fill(w::CHARTS_PER_KG, [name.into()]), per_kg(unit)),
        };
        let usual_title = Text::join(" – ", [y.title.clone(), x.phrase.clone()]);
        let mut plot = Plot {
            key: request.key.clone(),
            topic: TOPIC,
            title: request.title.as_ref().map_or(usual_title, |title| title.text(self.settings.heading.lang).into()),
            conditions: Text::join(" · ", conditions.into_iter().flatten()),
            x: Axis::of(x),
            y,
            categories: Vec::new(),
            drawn: Drawn::Lines,
            curves,
            limit: None,
            notes: Vec::new(),
        };
        plot.y.logarithmic = request.logarithmic.unwrap_or(is_wide(plot.readings().filter_map(|it| it.y.ydkt)));
        let any = |holds: fn(&Found) -> bool| strengths.iter().flat_map(|(_, found, _)| found).any(holds);
        let own = [
            (plot.readings().any(|reading| reading.too_slender), w::CHARTS_SLENDER),
            (any(|found| found.outside_limits), w::CHARTS_OUTSIDE_LIMITS),
            (any(|found| found.available.ydkt.is_none()), w::CHARTS_GAPS),
            (any(|found| found.about_w), w::CHARTS_ABOUT_W),
            (request.strength == Strength::FlexureY, w::CHARTS_WEAKER_SENSE),
        ];
        let own = own.into_iter().filter(|(applies, _)| *applies).map(|(_, note)| Text::from(note));
        for note in own.chain(strengths.iter().flat_map(|(.., notes)| notes).cloned()) {
            plot.notes.extend((!plot.notes.contains(&note)).then_some(note));
        }
        plot
    }
}

fn stated(def: &Def, value: f64) -> Text {
    if def.symbol.is_empty() { Text::Amount(value, def.unit) } else { Text::stated(&def.symbol, value, def.unit) }
}

fn per_kg(unit: Unit) -> Unit {
    let label = match unit {
        unit::KN => "kN/(kg/m)",
        unit::KNM => "kNm/(kg/m)",
        _ => "kN/kg",
    };
    let dimension = KG_M.dimension.raised(-1.0).map_or(unit.dimension, |inverse| unit.dimension.times(inverse));
    Unit::new(label, dimension, unit.power - KG_M.power)
}
