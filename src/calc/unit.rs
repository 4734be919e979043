//! Dimensions, and the units in which quantities are shown. Values are always held in N, mm, kg and radians.

/// Exponents are counted in twelfths, which is enough for square, cube and fourth roots.
const WHOLE: i16 = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dimension {
    force: i16,
    length: i16,
    mass: i16,
}

impl Dimension {
    pub const NONE: Dimension = Dimension::new(0, 0);

    pub const fn new(force: i16, length: i16) -> Self {
        Dimension { force: force * WHOLE, length: length * WHOLE, mass: 0 }
    }

    const fn mass_per(length: i16) -> Self {
        Dimension { force: 0, length: -length * WHOLE, mass: WHOLE }
    }

    pub fn times(self, other: Dimension) -> Dimension {
        Dimension { force: self.force + other.force, length: self.length + other.length, mass: self.mass + other.mass }
    }

    /// `None` for a power that no unit could express.
    pub fn raised(self, exponent: f64) -> Option<Dimension> {
        let scale = |twelfths: i16| {
            let scaled = f64::from(twelfths) * exponent;
            ((scaled - scaled.round()).abs() < 1e-9).then_some(scaled.round() as i16)
        };
        Some(Dimension { force: scale(self.force)?, length: scale(self.length)?, mass: scale(self.mass)? })
    }

    /// The unit in which an unnamed value of this dimension is shown.
    pub fn usual_unit(self) -> Unit {
        [MM, MM2, MM3, MM4, MM6, KN, KNM, MPA, KN_M]
            .into_iter()
            .find(|unit| unit.dimension == self)
            .unwrap_or(Unit::new("", self, 0))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unit {
    pub label: &'static str,
    pub dimension: Dimension,
    /// One of this unit is 10^power inner units.
    pub power: i32,
}

impl Unit {
    pub const fn new(label: &'static str, dimension: Dimension, power: i32) -> Self {
        Unit { label, dimension, power }
    }

    /// An inner value, as a number of this unit.
    pub fn shown(self, value: f64) -> f64 {
        if self == DEG { value.to_degrees() } else { times_ten_to(value, -self.power) }
    }

    /// A number of this unit, as an inner value.
    pub fn inner(self, shown: f64) -> f64 {
        if self == DEG { shown.to_radians() } else { times_ten_to(shown, self.power) }
    }

    /// The label in ASCII, for JSON.
    pub fn plain(self) -> String {
        const FORMS: [(char, &str); 7] =
            [('²', "2"), ('³', "3"), ('⁴', "4"), ('⁵', "5"), ('⁶', "6"), ('°', "deg"), ('·', "")];
        FORMS.iter().fold(self.label.to_owned(), |label, (from, to)| label.replace(*from, to))
    }
}

/// Divides for a negative power, since 0.001 is not exact in binary and 1000 is.
pub fn times_ten_to(value: f64, power: i32) -> f64 {
    if power < 0 { value / 10f64.powi(-power) } else { value * 10f64.powi(power) }
}

pub const NONE: Unit = Unit::new("", Dimension::NONE, 0);
pub const DEG: Unit = Unit::new("°", Dimension::NONE, 0);
pub const MM: Unit = Unit::new("mm", Dimension::new(0, 1), 0);
pub const M: Unit = Unit::new("m", Dimension::new(0, 1), 3);
pub const MM2: Unit = Unit::new("mm²", Dimension::new(0, 2), 0);
pub const MM3: Unit = Unit::new("mm³", Dimension::new(0, 3), 0);
pub const MM4: Unit = Unit::new("mm⁴", Dimension::new(0, 4), 0);
pub const MM5: Unit = Unit::new("mm⁵", Dimension::new(0, 5), 0);
pub const MM6: Unit = Unit::new("mm⁶", Dimension::new(0, 6), 0);
pub const CM2: Unit = Unit::new("cm²", Dimension::new(0, 2), 2);
pub const CM3: Unit = Unit::new("cm³", Dimension::new(0, 3), 3);
pub const CM4: Unit = Unit::new("cm⁴", Dimension::new(0, 4), 4);
pub const CM6: Unit = Unit::new("cm⁶", Dimension::new(0, 6), 6);
pub const N: Unit = Unit::new("N", Dimension::new(1, 0), 0);
pub const KN: Unit = Unit::new("kN", Dimension::new(1, 0), 3);
pub const KNM: Unit = Unit::new("kNm", Dimension::new(1, 1), 6);
pub const KN_M: Unit = Unit::new("kN/m", Dimension::new(1, -1), 0);
pub const MPA: Unit = Unit::new("MPa", Dimension::new(1, -2), 0);
pub const KG_M: Unit = Unit::new("kg/m", Dimension::mass_per(1), -3);
pub const KG_M3: Unit = Unit::new("kg/m³", Dimension::mass_per(3), -9);
pub const KN_M2: Unit = Unit::new("kN/m²", Dimension::new(1, -2), -3);
