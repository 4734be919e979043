//! `section`.

use serde_json::{Map, Value};

use super::Settings;
use crate::calc::number::Numeral;
use crate::calc::{Sheet, Text};
use crate::check::cold_formed::basis;
use crate::input::fault::{Error, Log, Messages, Place};
use crate::input::fields::{Fields, Given};
use crate::input::shape::{self, Section};
use crate::input::tree::{self, Field, Node};
use crate::input::{catalog, project, rolled};
use crate::section::properties::Published;
use crate::section::rolled::{Rolled, Wall};
use crate::section::sketch::Labels;
use crate::section::{Convention, Shape};
use crate::table::cold_formed::properties;
use crate::words::Lang;

/// The gross properties of one section.
///
/// ```
/// let settings = cetvel::Settings::new().with("radius", "3 mm");
/// let section = cetvel::SectionProperties::of("Z 300x88x26x4", &settings)?;
/// assert_eq!(section.get("A_mm2").map(f64::round), Some(2014.0));
/// # Ok::<(), cetvel::Error>(())
/// ```
#[derive(Debug)]
pub struct SectionProperties {
    name: String,
    values: Vec<(&'static str, f64)>,
    assumptions: Vec<Text>,
    messages: Messages,
}

impl SectionProperties {
    /// `settings` may give `radius` and `convention`, or `wall`; a tube has its nominal wall unless that is `design`.
    pub fn of(designation: &str, settings: &Settings) -> Result<SectionProperties, Error> {
        let (log, flags) = (Log::default(), settings.node());
        let fields = Fields::new(&flags, &log);
        let convention = fields.choice("convention", &Convention::NAMES).unwrap_or_default();
        let wall = rolled::wall(&fields).unwrap_or(Wall::Nominal);
        let section = named(designation, &fields);
        drop(fields);
        let (section, messages) = log.finish(section)?;
        let (sheet, published) = (&mut Sheet::default(), &Published::default());
        let values = match &section.shape {
            Shape::Rolled(sizes) => Rolled::record(sheet, sizes, wall, published).data(),
            thin => basis::geometry(sheet, thin, convention, published, Labels::Values)
                .map_or_else(Vec::new, |found| properties::data(&found.gross, &found.line, convention).into()),
        };
        Ok(SectionProperties { name: designation.into(), values, assumptions: section.assumptions, messages })
    }

    /// A property by its key in `properties.csv`, such as `Ix_mm4`.
    pub fn get(&self, key: &str) -> Option<f64> {
        self.values.iter().find(|(known, _)| *known == key).map(|(_, value)| *value)
    }

    /// What there is to say about the inputs.
    pub fn messages(&self) -> &Messages {
        &self.messages
    }

    /// As `section --json` prints it.
    pub fn to_json(&self) -> String {
        let mut object = Map::from_iter([("name".to_owned(), self.name.as_str().into())]);
        object.extend(self.values.iter().map(|(key, value)| (key.to_string(), (value + 0.0).into())));
        object.insert("assumptions".into(), self.assumptions.iter().map(|text| text.plain(Lang::En)).collect());
        format!("{:#}", Value::Object(object))
    }

    /// A line for each property.
    pub fn summary(&self) -> String {
        let line = |(key, value): &(&str, f64)| {
            let (name, unit) = key.split_once('_').unwrap_or((key, ""));
            format!(
                "  {name:<6}{:>14} {}\n",
                Numeral::new(*value, 5).text(Lang::En).replace('\u{202f}', " "),
                unit.replace('_', "/")
            )
        };
        format!("{}\n{}", self.name, self.values.iter().map(line).collect::<String>())
    }
}

/// The section `name`: from the catalog or project that `from` names, or as a designation that `section.*` may add to.
pub(super) fn named(name: &str, fields: &Fields) -> Option<Section> {
    let (log, place, radius) =
        (fields.log, Place::named("the command line"), fields.not_negative("radius", crate::calc::unit::MM));
    let text = tree::Value::Text(name.into());
    let section = match (fields.text("from"), fields.get("section")) {
        (Some(path), _) => {
            // Only the shape matters here, so any grade will do.
            let flags = Settings::new().with("steel", "S235");
            let flags = radius.map_or(flags.clone(), |radius| flags.with("radius", &format!("{radius} mm")));
            let sources = project::sources(path.as_ref(), &flags.node(), log)?;
            let profiles: Vec<_> = sources
                .iter()
                .filter_map(|source| catalog::read(&source.path, &source.settings.reading, log))
                .flatten()
                .collect();
            let unknown = || {
                Place::named(&path)
                    .fault(format!("no profile is named `{name}`"))
                    .suggest(name, profiles.iter().map(|it| it.name.as_str()))
            };
            log.ok(catalog::find(&profiles, name).first().map(|profile| profile.section.clone()).ok_or_else(unknown))
        }
        (None, Some(sizes)) => {
            let mut node =
                Node { place: place.clone(), value: tree::Value::Table(vec![Field::new("name", &place, text)]) };
            node.overlay(sizes.node.clone());
            shape::read(Given { node: &node, ..sizes }, radius)
        }
        (None, None) => shape::read(Given { key: "section", node: &Node { place, value: text }, log }, radius),
    }?;
    section.assumptions.iter().for_each(|assumption| log.warn(Place::named(name).fault(assumption.plain(Lang::En))));
    Some(section)
}
