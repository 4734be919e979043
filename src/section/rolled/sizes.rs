//! Sizes in mm, before they are on a sheet.

use crate::calc::Text;
use crate::section::Impossible;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sizes {
    I(FlangedSizes),
    Channel(FlangedSizes),
    Tee(FlangedSizes),
    Angle(AngleSizes),
    Box(TubeSizes),
    Pipe {
        diameter: f64,
        thickness: f64,
    },
    /// The `long` legs stand back to back, `gap` apart.
    DoubleAngle {
        angle: AngleSizes,
        gap: f64,
    },
    /// `gap` is clear, between the backs or between the toes.
    DoubleChannel {
        channel: FlangedSizes,
        gap: f64,
        toes_in: bool,
    },
    Plate {
        depth: f64,
        thickness: f64,
    },
    Bar {
        diameter: f64,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FlangedSizes {
    pub depth: f64,
    pub web: f64,
    pub top: FlangeSizes,
    /// Only a welded I may differ from `top`.
    pub bottom: FlangeSizes,
    /// Zero for a welded section.
    pub radius: f64,
    pub taper: Option<Taper>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FlangeSizes {
    pub width: f64,
    pub thickness: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Taper {
    pub slope: f64,
    pub toe_radius: f64,
    /// How far from the tip the flange has its nominal thickness.
    pub gauge: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct AngleSizes {
    pub long: f64,
    pub short: f64,
    pub thickness: f64,
    pub radius: f64,
    pub toe_radius: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TubeSizes {
    pub depth: f64,
    pub width: f64,
    pub thickness: f64,
    pub corners: Corners,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Corners {
    /// 2t outside and t inside.
    Unstated,
    /// EN 10210-2.
    HotFinished,
    /// EN 10219-2.
    ColdFormed,
    /// The outside radius; the inside one is concentric.
    Given(f64),
}

impl TubeSizes {
    /// The outside and the inside radius, in wall thicknesses.
    pub(super) fn radii(&self) -> [f64; 2] {
        match self.corners {
            Corners::HotFinished => [1.5, 1.0],
            Corners::ColdFormed if self.thickness > 10.0 => [3.0, 2.0],
            Corners::ColdFormed if self.thickness > 6.0 => [2.5, 1.5],
            Corners::ColdFormed | Corners::Unstated => [2.0, 1.0],
            Corners::Given(outer) => [outer / self.thickness, (outer / self.thickness - 1.0).max(0.0)],
        }
    }
}

impl FlangedSizes {
    /// The thickness of the top flange at `reach` from its tip.
    pub(super) fn thickness_at(&self, reach: f64) -> f64 {
        self.top.thickness + self.taper.map_or(0.0, |taper| taper.slope * (reach - taper.gauge))
    }

    fn rules(&self, flanges: usize, outstands: f64) -> Vec<Rule> {
        let toe = self.taper.map_or(0.0, |taper| taper.toe_radius);
        let outstand = (self.top.width.min(self.bottom.width) - self.web) / outstands;
        let roots = [self.thickness_at(outstand), self.bottom.thickness.max(self.thickness_at(outstand))];
        let roots = if self.taper.is_some() { roots } else { [self.top.thickness, self.bottom.thickness] };
        let taken: f64 = roots[..flanges].iter().map(|root| root + self.radius).sum();
        vec![
            (self.depth > taken, "H", "the flanges and their fillets leave no web"),
            (outstand > self.radius + toe, "B", "the web and its fillets leave no flange"),
            (self.thickness_at(0.0) > toe, "tf", "the slope and the toe radius leave no thickness at the tip"),
            (self.top == self.bottom || self.radius == 0.0, "R", "unequal flanges are welded, so r must be 0 mm"),
            (self.top == self.bottom || self.taper.is_none(), "slope", "unequal flanges cannot be tapered"),
            (self.taper.is_none_or(|taper| taper.slope < 0.5), "slope", "the slope is a ratio, as in \"14 %\""),
        ]
    }
}

impl AngleSizes {
    fn rules(&self) -> Vec<Rule> {
        let flat = self.long.min(self.short) - self.thickness - self.radius - self.toe_radius.min(self.thickness);
        vec![(flat > 0.0, "t", "the thickness and the radii leave no leg")]
    }
}

/// What must hold, the size to blame, and the cause.
type Rule = (bool, &'static str, &'static str);

impl Sizes {
    pub fn faults(&self) -> Vec<Impossible> {
        let rules = match self {
            Sizes::I(sizes) => sizes.rules(2, 2.0),
            Sizes::Tee(sizes) => sizes.rules(1, 2.0),
            Sizes::Channel(sizes) | Sizes::DoubleChannel { channel: sizes, .. } => sizes.rules(2, 1.0),
            Sizes::Angle(sizes) => {
                let ordered = (sizes.long >= sizes.short, "H", "the long leg comes first");
                sizes.rules().into_iter().chain([ordered]).collect()
            }
            Sizes::DoubleAngle { angle, .. } => angle.rules(),
            Sizes::Box(sizes) => {
                let ([outer, inner], side) = (sizes.radii(), sizes.depth.min(sizes.width) / sizes.thickness);
                let fits = side >= 2.0 * outer.max(1.0 + inner) && side > 3.0;
                vec![(fits, "t", "the wall and its corners leave no flat")]
            }
            Sizes::Pipe { diameter, thickness } => vec![(*diameter > 2.0 * thickness, "t", "the wall leaves no bore")],
            Sizes::Plate { depth, thickness } => vec![(depth >= thickness, "t", "t must be the smaller side")],
            Sizes::Bar { .. } => Vec::new(),
        };
        let broken = rules.into_iter().filter(|(holds, ..)| !holds);
        broken.map(|(_, size, cause)| Impossible { size, cause: cause.into() }).collect()
    }

    pub fn designation(&self) -> Text {
        let flanged = |sizes: &FlangedSizes| vec![sizes.depth, sizes.top.width, sizes.web, sizes.top.thickness];
        let legs = |sizes: &AngleSizes| vec![sizes.long, sizes.short, sizes.thickness];
        let spelled = |numbers: Vec<f64>| Text::join("×", numbers.into_iter().map(|size| Text::fixed(size, 0)));
        let (family, numbers) = match self {
            Sizes::I(sizes) if sizes.top != sizes.bottom => {
                let bottom = spelled(vec![sizes.bottom.width, sizes.bottom.thickness]);
                return Text::join("\u{a0}", ["I".into(), Text::join("/", [spelled(flanged(sizes)), bottom])]);
            }
            Sizes::I(sizes) => ("I", flanged(sizes)),
            Sizes::Channel(sizes) => ("U", flanged(sizes)),
            Sizes::Tee(sizes) => ("T", flanged(sizes)),
            Sizes::Angle(sizes) => ("L", legs(sizes)),
            Sizes::Box(sizes) => (
                if sizes.depth == sizes.width { "SHS" } else { "RHS" },
                vec![sizes.depth, sizes.width, sizes.thickness],
            ),
            Sizes::Pipe { diameter, thickness } => ("CHS", vec![*diameter, *thickness]),
            Sizes::DoubleAngle { angle, .. } => ("2L", legs(angle)),
            Sizes::DoubleChannel { channel, .. } => ("2U", flanged(channel)),
            Sizes::Plate { depth, thickness } => ("PL", vec![*depth, *thickness]),
            Sizes::Bar { diameter } => ("Ø", vec![*diameter]),
        };
        Text::join("\u{a0}", [family.into(), spelled(numbers)])
    }

    pub fn depth(&self) -> f64 {
        match self {
            Sizes::I(sizes) | Sizes::Channel(sizes) | Sizes::Tee(sizes) => sizes.depth,
            Sizes::DoubleChannel { channel, .. } => channel.depth,
            Sizes::Angle(angle) | Sizes::DoubleAngle { angle, .. } => angle.long,
            Sizes::Box(TubeSizes { depth, .. }) | Sizes::Plate { depth, .. } => *depth,
            Sizes::Pipe { diameter, .. } | Sizes::Bar { diameter } => *diameter,
        }
    }

    pub fn is_hollow(&self) -> bool {
        matches!(self, Sizes::Box(_) | Sizes::Pipe { .. })
    }
}
