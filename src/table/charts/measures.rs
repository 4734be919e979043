//! The sizes and gross properties that a strength is drawn against.

use crate::calc::prelude::*;
use crate::calc::unit::{CM2, CM3, CM4, CM6, KG_M, MM};
use crate::check::cold_formed::basis;
use crate::input::catalog::Profile;
use crate::input::project::Settings;
use crate::section::Shape;
use crate::section::properties::Published;
use crate::section::rolled::{Rolled, Sizes};
use crate::section::sketch::Labels;
use crate::table::cold_formed::properties;

/// The key in a project, the column of `properties.csv`, and how it is shown.
const PROPERTIES: [(&str, &str, &str, unit::Unit, &Word); 12] = [
    ("mass", "mass_kg_m", "", KG_M, w::MASS),
    ("area", "A_mm2", "A", CM2, w::AREA),
    ("Ix", "Ix_mm4", "I_x", CM4, w::INERTIA_X),
    ("Iy", "Iy_mm4", "I_y", CM4, w::INERTIA_Y),
    ("Wex", "Wex_mm3", "W_ex", CM3, w::ELASTIC_MODULUS_X),
    ("Wey", "Wey_mm3", "W_ey", CM3, w::ELASTIC_MODULUS_Y),
    ("Wpx", "Wpx_mm3", "W_px", CM3, w::ROLLED_PLASTIC_X),
    ("Wpy", "Wpy_mm3", "W_py", CM3, w::ROLLED_PLASTIC_Y),
    ("J", "J_mm4", "J", CM4, w::TORSION_CONSTANT),
    ("Cw", "Cw_mm6", "C_w", CM6, w::WARPING_CONSTANT),
    ("radius-x", "ix_mm", "i_x", MM, w::GYRATION_X),
    ("radius-y", "iy_mm", "i_y", MM, w::GYRATION_Y),
];

/// What a profile has of [`crate::input::charts::MEASURES`], in N, mm and kg.
pub struct Measures(Vec<(&'static str, Def, f64)>);

impl Measures {
    pub fn of(profile: &Profile, settings: &Settings) -> Measures {
        let shape = &profile.section.shape;
        let data = match shape {
            Shape::Rolled(sizes) => Rolled::nominal(sizes).data(),
            thin => {
                let (sheet, convention) = (&mut Sheet::default(), settings.cold_formed.convention_of(thin));
                basis::geometry(sheet, thin, convention, &Published::default(), Labels::Symbols)
                    .map_or_else(Vec::new, |found| properties::data(&found.gross, &found.line, convention).into())
            }
        };
        let property = |(key, column, symbol, unit, phrase): (_, &str, &'static str, unit::Unit, &'static Word)| {
            let (_, value) = data.iter().find(|(known, _)| *known == column)?;
            Some((key, Def::new(symbol, unit, phrase), if unit == KG_M { unit.inner(*value) } else { *value }))
        };
        Measures(sizes(shape).into_iter().chain(PROPERTIES.into_iter().filter_map(property)).collect())
    }

    pub fn get(&self, key: &str) -> Option<(&Def, f64)> {
        self.0.iter().find(|(known, ..)| *known == key).map(|(_, def, value)| (def, *value))
    }
}

/// With the symbols of the table of sizes.
fn sizes(shape: &Shape) -> Vec<(&'static str, Def, f64)> {
    let of = |word: &'static Word, part: &'static Word| Text::fill(word, [part.into()]);
    let depth = |symbol: &'static str, value: f64| ("depth", mm(symbol, w::DEPTH), value);
    let flange = |symbol: &'static str, value: f64| ("width", mm(symbol, of(w::WIDTH_OF, w::FLANGE)), value);
    let width = |symbol: &'static str, value: f64| ("width", mm(symbol, w::ROLLED_WIDTH), value);
    let lip = |value: f64| ("lip", mm("C", of(w::LENGTH_OF, w::LIP)), value);
    let thickness = |value: f64| ("thickness", mm("t", w::THICKNESS), value);
    let diameter = |value: f64| ("depth", mm("D", w::ROLLED_DIAMETER), value);
    match shape {
        Shape::Channel(it) => {
            vec![depth("H", it.depth), flange("B", it.top.width), lip(it.top.lip), thickness(it.thickness)]
        }
        Shape::Folded(it) => {
            let given =
                [it.size("H").map(|h| depth("H", h)), it.size("B").map(|b| width("B", b)), it.size("C").map(lip)];
            given.into_iter().flatten().chain([thickness(it.thickness)]).collect()
        }
        Shape::Rolled(sizes) => match sizes {
            Sizes::I(it) | Sizes::Channel(it) | Sizes::Tee(it) | Sizes::DoubleChannel { channel: it, .. } => vec![
                depth("d", it.depth),
                flange("b_f", it.top.width),
                ("thickness", mm("t_f", of(w::ROLLED_THICKNESS_OF, w::FLANGE)), it.top.thickness),
                ("web-thickness", mm("t_w", of(w::ROLLED_THICKNESS_OF, w::WEB)), it.web),
            ],
            Sizes::Angle(it) | Sizes::DoubleAngle { angle: it, .. } => {
                vec![depth("b_1", it.long), width("b_2", it.short), thickness(it.thickness)]
            }
            Sizes::Box(it) => vec![depth("H", it.depth), width("B", it.width), thickness(it.thickness)],
            Sizes::Pipe { diameter: d, thickness: t } => vec![diameter(*d), thickness(*t)],
            Sizes::Plate { depth: d, thickness: t } => vec![depth("d", *d), thickness(*t)],
            Sizes::Bar { diameter: d } => vec![diameter(*d)],
        },
    }
}
