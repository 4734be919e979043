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

/// Name, Fy, Fu and the Fu of a hot-finished tube from 40 to 80 mm: ÇYTHYE Tables 2.1A and 2.1B.
const THICK_GRADES: [(&str, f64, f64, Option<f64>); 4] = [
    ("S235", 215.0, 360.0, Some(340.0)),
    ("S275", 255.0, 410.0, Some(410.0)),
    ("S355", 335.0, 470.0, Some(490.0)),
    ("S450", 410.0, 550.0, None),
];

/// The thicknesses, in mm, at which a grade's strengths step down and at which they end.
pub const THICKNESS_STEPS: [f64; 2] = [40.0, 80.0];

impl Steel {
    /// The steel in a part `thickness` mm thick. Strengths that were given as numbers are kept.
    pub fn at_thickness(&self, thickness: f64, is_hollow: bool) -> Result<Steel, NotCovered> {
        let Some(grade) = self.grade.filter(|_| thickness > THICKNESS_STEPS[0]) else { return Ok(*self) };
        let row = THICK_GRADES.iter().find(|(name, ..)| *name == grade).filter(|_| thickness <= THICKNESS_STEPS[1]);
        let found = row.and_then(|&(_, fy, fu, of_tube)| Some((fy, if is_hollow { of_tube? } else { fu })));
        let beyond = || NotCovered(Text::fill(w::ROLLED_TOO_THICK, [grade.into(), Text::Amount(thickness, unit::MM)]));
        let (fy, fu) = found.ok_or_else(beyond)?;
        let is_given = Steel::of_grade(grade).is_some_and(|listed| listed.fu != self.fu);
        Ok(Steel { fy, fu: if is_given { self.fu } else { Some(fu) }, ..*self })
    }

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
