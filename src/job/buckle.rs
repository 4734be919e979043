//! `buckle`.

use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use super::{Settings, made, pdf, section};
use crate::analysis::strip::Loading;
use crate::analysis::strip::modes::{Mode, Signature};
use crate::calc::chart::Axis;
use crate::calc::prelude::*;
use crate::check::Report;
use crate::check::cold_formed::basis;
use crate::codes::aisi_s100::elastic::{self, ACTIONS};
use crate::codes::aisi_s100::{CODE, Design, distortional};
use crate::codes::steel::Steel;
use crate::document::{Document, PROGRAM, Part, Stamp};
use crate::input::cold_formed::{ColdFormed, Givens};
use crate::input::fault::{Error, Log, Messages, Place};
use crate::input::fields::Fields;
use crate::input::project::Heading;
use crate::publish::files::Staging;
use crate::publish::names::Names;
use crate::words::Lang;

/// The signature curve of one cold-formed section, with its local and distortional buckling loads.
///
/// ```
/// let settings = cetvel::Settings::new().with("radius", "3 mm").with("action", "flexure-x");
/// let found = cetvel::Buckling::of("C 200x75x20x2", &settings)?;
/// assert!(found.distortional() < Some(found.local()));
/// # Ok::<(), cetvel::Error>(())
/// ```
#[derive(Debug)]
pub struct Buckling {
    action: &'static str,
    /// kN, kNm, or none for a multiple of mixed forces.
    unit: unit::Unit,
    signature: Signature,
    report: Report,
    heading: Heading,
    stamp: Stamp,
    messages: Messages,
}

impl Buckling {
    /// `settings` give the `action`; or for a mix, any of the forces `compression`, `Mx` and `My`. They may also give
    /// `radius`, `E`, `unrestrained`, more sizes as `section.*`, and a catalog to take the section `from`.
    pub fn of(designation: &str, settings: &Settings) -> Result<Buckling, Error> {
        let (log, flags, mut heading) = (Log::default(), settings.node(), Heading::default());
        let fields = Fields::new(&flags, &log);
        heading.update(&fields);
        let (section, modulus) = (section::named(designation, &fields), fields.positive("E", unit::MPA));
        let forces = [("compression", unit::KN), ("Mx", unit::KNM), ("My", unit::KNM)]
            .map(|(key, unit)| fields.get(key)?.amount(unit, Domain::Any));
        let mut actions = ACTIONS.map(|(name, stressing)| (name, (name, Some(stressing)))).to_vec();
        actions.push(("mixed", ("mixed", None)));
        let is_mixed = forces.iter().any(Option::is_some);
        let (action, stressing) =
            fields.choice("action", &actions).unwrap_or(actions[if is_mixed { ACTIONS.len() } else { 0 }].1);
        if is_mixed != stressing.is_none() {
            log.error(
                flags
                    .place
                    .fault("forces go with the action `mixed`, and with no other")
                    .hint("give them as in --set compression=20kN --set Mx=5kNm"),
            );
        }
        let unrestrained = fields.flag("unrestrained").unwrap_or(false);
        drop(fields);
        let (section, messages) = log.finish(section)?;

        let refused = |NotCovered(reason): NotCovered| Place::named(designation).fault(reason.plain(Lang::En));
        // Elastic buckling does not depend on the grade.
        let steel = Steel { grade: None, fy: 1.0, fu: None, e: modulus, g: None };
        let (options, scratch) =
            (ColdFormed { design: Some(Design::DirectStrength), ..Default::default() }, &mut Sheet::default());
        let member = basis::member(scratch, &section, &steel, &options, &Givens::default()).map_err(refused)?;
        let [axial, mx, my] = forces.map(Option::unwrap_or_default);
        let loading = Loading {
            unrestrained,
            ..stressing.map_or(Loading { axial, mx, my, unrestrained }, |stressing| stressing.loading())
        };
        let closed_form = stressing
            .filter(|_| !unrestrained)
            .and_then(|stressing| distortional::critical_length(scratch, &member, stressing.0));
        let signature = elastic::analysis(&member, loading)
            .signature(closed_form)
            .ok_or_else(|| refused(w::STRIP_ANALYSIS_FAILED.into()))?;

        let defs = match stressing {
            Some(stressing) => [stressing.local("cr"), stressing.local("crl"), stressing.distortional("crd")],
            None => [
                ratio("λ_cr", w::LOAD_FACTOR),
                ratio("λ_crl", w::LOCAL_BUCKLING),
                ratio("λ_crd", w::DISTORTIONAL_BUCKLING),
            ],
        };
        let mut sheet = Sheet::default();
        sheet.sketch = scratch.sketch.take();
        sheet.fact(w::SECTION, section.title());
        sheet.fact(
            w::LOADING,
            stressing.map_or(w::COMBINED_FORCES, |it| {
                it.0.map_or(w::COMPRESSION, |way| crate::check::cold_formed::beams::action_of(way).name)
            }),
        );
        section.assumptions.iter().for_each(|assumption| sheet.assume(assumption.clone()));
        if !unrestrained && !member.gross.ixy.is(0.0) && (loading.mx, loading.my) != (0.0, 0.0) {
            sheet.assume(w::RESTRAINED_BENDING);
        }
        let given =
            [kn("P", w::COMPRESSIVE_FORCE), knm("M_x", w::MOMENT_X), knm("M_y", w::MOMENT_Y)].into_iter().zip(forces);
        let elastic_data =
            [(mpa("E", w::MODULUS_OF_ELASTICITY), member.steel.e), (ratio("μ", w::POISSONS_RATIO), member.steel.mu)];
        for (def, value) in given
            .filter_map(|(def, value)| Some((def, value?)))
            .chain(elastic_data.map(|(def, var)| (def, var.value())))
        {
            sheet.input_in(def, value, Domain::Any);
        }
        sheet.heading(w::ELASTIC_BUCKLING);
        let [axis, local, distortional] = defs;
        elastic::record_mode(&mut sheet, &signature.local, ("L_crl", local), &[]);
        signature
            .distortional
            .as_ref()
            .map(|mode| elastic::record_mode(&mut sheet, mode, ("L_crd", distortional), &[]));
        elastic::draw(&mut sheet, &signature, Axis::new(Text::symbol(&axis.symbol), axis.unit));

        let stamp = Stamp::new([CODE], &(&section, loading, modulus, &heading));
        let report = Report { name: designation.into(), subject: section.title(), code: CODE, sheet };
        Ok(Buckling { action, unit: axis.unit, signature, report, heading, stamp, messages })
    }

    /// In kN or kNm, or as a multiple of mixed forces.
    pub fn local(&self) -> f64 {
        self.unit.shown(self.signature.local.factor)
    }

    /// As [`Buckling::local`]; `None` for a section that has no such mode.
    pub fn distortional(&self) -> Option<f64> {
        self.signature.distortional.as_ref().map(|mode| self.unit.shown(mode.factor))
    }

    /// What there is to say about the inputs.
    pub fn messages(&self) -> &Messages {
        &self.messages
    }

    /// As `buckle --json` prints it.
    pub fn to_json(&self) -> String {
        let unit = if self.unit == unit::NONE { "factor" } else { self.unit.label };
        let mode = |mode: &Mode| {
            let rule = elastic::rule_name(mode.rule).key.trim_start_matches("rule-");
            json!({ "value": self.unit.shown(mode.factor), "unit": unit, "half_wavelength_mm": mode.half_wavelength, "rule": rule })
        };
        let curve: Value = self
            .signature
            .curve
            .iter()
            .map(|[length, factor]| json!({ "half_wavelength_mm": length, "value": self.unit.shown(*factor) }))
            .collect();
        let (local, distortional) = (mode(&self.signature.local), self.signature.distortional.as_ref().map(mode));
        let found = json!({ "name": self.report.name, "action": self.action, "program": PROGRAM, "local": local, "distortional": distortional, "curve": curve });
        format!("{found:#}")
    }

    /// A line for each mode.
    pub fn summary(&self) -> String {
        let modes = [
            (w::LOCAL_BUCKLING, Some(&self.signature.local)),
            (w::DISTORTIONAL_BUCKLING, self.signature.distortional.as_ref()),
        ];
        let line = |(name, mode): (&'static Word, Option<&Mode>)| {
            let values = mode.map(|mode| {
                [
                    Text::Amount(mode.factor, self.unit),
                    Text::Amount(mode.half_wavelength, unit::MM),
                    elastic::rule_name(mode.rule).into(),
                ]
            });
            Text::join("  ", [name.into()].into_iter().chain(values.map_or(vec!["–".into()], Vec::from)))
                .plain(self.heading.lang)
                + "\n"
        };
        modes.map(line).concat()
    }

    /// Writes the curve and the mode shapes into `folder` as a PDF, and gives its path.
    pub fn write(&self, folder: &Path) -> Result<Vec<PathBuf>, Error> {
        let path = folder.join(format!("{} {}.pdf", Names::default().file(&self.report.name), self.action));
        let parts = vec![Part::Sheet(&self.report)];
        let document = Document {
            title: self.report.subject.clone(),
            heading: &self.heading,
            stamp: &self.stamp,
            cover: None,
            parts,
        };
        let staging = Staging::default();
        staging.add(&path, &made(&path, pdf(&document))?)?;
        staging.commit(&[])
    }
}
