//! Steel grades.

use crate::calc::prelude::*;

/// Stresses in MPa. A standard supplies its own E and G unless they are given.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Steel {
    pub grade: Option<&'static str>,
    pub fy: f64,
    pub fu: Option<f64>,
    pub e: Option<f64>,
    pub g: Option<f64>,
}

/// Name, Fy and Fu: EN 10025-2 up to 40 mm as in ÇYTHYE Table 2.1A, then the galvanised sheet of EN 10346.
const GRADES: [(&str, f64, f64); 13] = [
    ("S235", 235.0, 360.0),
    ("S275", 275.0, 430.0),
    ("S355", 355.0, 510.0),
    ("S450", 440.0, 550.0),
    ("S220GD", 220.0, 300.0),
    ("S250GD", 250.0, 330.0),
    ("S280GD", 280.0, 360.0),
    ("S320GD", 320.0, 390.0),
    ("S350GD", 350.0, 420.0),
    ("S390GD", 390.0, 460.0),
    ("S420GD", 420.0, 480.0),
    ("S450GD", 450.0, 510.0),
    ("S550GD", 550.0, 560.0),
];

impl Steel {
    pub fn grades() -> impl Iterator<Item = &'static str> {
        GRADES.iter().map(|(name, ..)| *name)
    }

    pub fn of_grade(name: &str) -> Option<Steel> {
        let (grade, fy, fu) = *GRADES.iter().find(|(grade, ..)| *grade == name)?;
        Some(Steel { grade: Some(grade), fy, fu: Some(fu), e: None, g: None })
    }

    /// The grade, or the yield stress of a steel that has none.
    pub fn name(&self) -> Text {
        self.grade.map_or(Text::stated("F_y", self.fy, unit::MPA), Text::from)
    }

    /// `S235 · Fy = 235 MPa`.
    pub fn description(&self) -> Text {
        Text::join(" · ", self.grade.map(Text::from).into_iter().chain([Text::stated("F_y", self.fy, unit::MPA)]))
    }
}
