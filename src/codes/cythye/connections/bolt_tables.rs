//! The tables of 13.3: grades, sizes, holes and faying surfaces.

use crate::calc::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grade {
    pub name: &'static str,
    pub fub: f64,
}

impl Grade {
    /// Table 2.2.
    pub const ALL: [Grade; 7] = [
        Grade { name: "4.6", fub: 400.0 },
        Grade { name: "4.8", fub: 400.0 },
        Grade { name: "5.6", fub: 500.0 },
        Grade { name: "5.8", fub: 500.0 },
        Grade { name: "6.8", fub: 600.0 },
        Grade { name: "8.8", fub: 800.0 },
        Grade { name: "10.9", fub: 1000.0 },
    ];

    pub fn is_high_strength(self) -> bool {
        self.fub >= 800.0
    }
}

/// Lengths in mm.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Size {
    pub name: &'static str,
    pub d: f64,
    /// Table 13.6, in kN, for 8.8 and 10.9.
    pretension: [f64; 2],
    /// Table 13.8: standard, oversized, and the lengths of a short and a long slot.
    holes: [f64; 4],
    /// Table 13.9, then what Table 13.10 adds for an oversized hole and for a short slot.
    edge: [f64; 3],
}

const fn size(name: &'static str, d: f64, pretension: [f64; 2], holes: [f64; 4], edge: [f64; 3]) -> Size {
    Size { name, d, pretension, holes, edge }
}

impl Size {
    pub const ALL: [Size; 7] = [
        size("M16", 16.0, [88.0, 110.0], [18.0, 20.0, 22.0, 40.0], [22.0, 2.0, 3.0]),
        size("M20", 20.0, [137.0, 172.0], [22.0, 24.0, 26.0, 50.0], [26.0, 2.0, 3.0]),
        size("M22", 22.0, [170.0, 212.0], [24.0, 28.0, 30.0, 55.0], [28.0, 2.0, 3.0]),
        size("M24", 24.0, [198.0, 247.0], [26.0, 30.0, 32.0, 60.0], [30.0, 3.0, 3.0]),
        size("M27", 27.0, [257.0, 321.0], [30.0, 35.0, 37.0, 67.0], [34.0, 3.0, 5.0]),
        size("M30", 30.0, [314.0, 393.0], [33.0, 38.0, 40.0, 75.0], [38.0, 3.0, 5.0]),
        size("M36", 36.0, [458.0, 572.0], [39.0, 44.0, 46.0, 90.0], [46.0, 3.0, 5.0]),
    ];

    /// In kN, for a high-strength grade.
    pub fn pretension(self, grade: Grade) -> f64 {
        self.pretension[usize::from(grade.fub > 800.0)]
    }

    /// Whether the application guide shows this pretension.
    pub fn is_pretension_confirmed(self, grade: Grade) -> bool {
        matches!((self.name, grade.name), ("M20", "8.8") | ("M24", "10.9"))
    }

    /// Whether the application guide shows this hole.
    pub fn is_hole_confirmed(self, hole: Hole) -> bool {
        hole == Hole::Standard && matches!(self.name, "M16" | "M20" | "M27")
    }

    /// The hole's size along x and along y.
    pub fn hole(self, hole: Hole) -> [f64; 2] {
        let [standard, oversized, short, long] = self.holes;
        let slot = |length: f64, axis: usize| if axis == 0 { [length, standard] } else { [standard, length] };
        match hole {
            Hole::Standard => [standard; 2],
            Hole::Oversized => [oversized; 2],
            Hole::ShortSlot(axis) => slot(short, axis),
            Hole::LongSlot(axis) => slot(long, axis),
        }
    }

    /// The least distance along `axis` from a hole's centre to an edge, and what the kind of hole adds to it.
    pub fn edge(self, hole: Hole, axis: usize) -> [f64; 2] {
        let added = match hole {
            Hole::Oversized => self.edge[1],
            Hole::ShortSlot(along) if along == axis => self.edge[2],
            Hole::LongSlot(along) if along == axis => 0.75 * self.d,
            _ => 0.0,
        };
        [self.edge[0], added]
    }
}

/// A slot runs along x (0) or y (1).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hole {
    Standard,
    Oversized,
    ShortSlot(usize),
    LongSlot(usize),
}

impl Hole {
    pub fn name(self) -> Text {
        let slot = |word: &'static Word, axis: usize| Text::fill(word, [Text::symbol(["x", "y"][axis])]);
        match self {
            Hole::Standard => w::HOLE_STANDARD.into(),
            Hole::Oversized => w::HOLE_OVERSIZED.into(),
            Hole::ShortSlot(axis) => slot(w::HOLE_SHORT_SLOT, axis),
            Hole::LongSlot(axis) => slot(w::HOLE_LONG_SLOT, axis),
        }
    }

    /// Whether a bolt bears at once under a force along `axis`; `None` is a force in any direction.
    pub fn bears(self, axis: Option<usize>) -> bool {
        match self {
            Hole::Standard => true,
            Hole::Oversized => false,
            Hole::ShortSlot(along) | Hole::LongSlot(along) => axis.is_some_and(|axis| axis != along),
        }
    }

    /// 13.3.11.
    pub fn slip_factors(self, axis: Option<usize>) -> Factors {
        match self {
            Hole::LongSlot(_) => Factors { phi: 0.70, omega: 2.14 },
            _ if self.bears(axis) => Factors { phi: 1.00, omega: 1.50 },
            _ => Factors { phi: 0.85, omega: 1.76 },
        }
    }
}

/// Table 13.11. The letters are those of EN 1090-2, not of AISC 360.
pub const SURFACES: [(&str, f64); 4] = [("A", 0.50), ("B", CLASS_B), ("C", 0.30), ("D", 0.20)];

/// The only class that the application guide shows.
pub const CLASS_B: f64 = 0.40;
