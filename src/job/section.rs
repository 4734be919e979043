//! `section`.

use serde_json::{Map, Value};

use super::Settings;
use crate::calc::number::Numeral;
use crate::calc::{Sheet, Text};
use crate::check::cold_formed;
use crate::input::fault::{Error, Log, Messages, Place};
use crate::input::fields::{Fields, Given};
use crate::input::tree::{self, Node};
use crate::input::{rolled, shape};
use crate::section::properties::Published;
use crate::section::rolled::{Rolled, Wall};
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
        let radius = fields.not_negative("radius", crate::calc::unit::MM);
        let convention = fields.choice("convention", &Convention::NAMES).unwrap_or_default();
        let wall = rolled::wall(&fields).unwrap_or(Wall::Nominal);
        drop(fields);
        let node = Node { place: Place::named("the command line"), value: tree::Value::Text(designation.into()) };
        let section = shape::read(Given { key: "section", node: &node, log: &log }, radius);
        for assumption in section.iter().flat_map(|section| &section.assumptions) {
            log.warn(Place::named(designation).fault(assumption.plain(Lang::En)));
        }
        let (section, messages) = log.finish(section)?;
        let values = match &section.shape {
            Shape::Channel(sizes) => {
                let (_, line, gross) =
                    cold_formed::geometry(&mut Sheet::default(), sizes, convention, &Published::default());
                properties::data(&gross, &line, convention).into()
            }
            Shape::Rolled(sizes) => Rolled::record(&mut Sheet::default(), sizes, wall, &Published::default()).data(),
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
