//! Hot-rolled, welded and hollow sections, plates and bars.
//!
//! An I, a tee and a pair are symmetric about y, a tee or a pair of angles with its flange on top. A channel has its web
//! on the left. An angle has its heel at the bottom left and its long leg upright.

mod angle;
mod closed;
mod flanged;
mod outline;
mod pair;
mod recorder;
mod sizes;
mod sketch;

pub use angle::{Angle, Principal};
pub use closed::{Pipe, Tube, Wall};
pub use flanged::{Flange, Flanged};
pub use pair::Pair;
pub use recorder::PUBLISHED_KEYS;
pub use sizes::{AngleSizes, Corners, FlangeSizes, FlangedSizes, Sizes, Taper, TubeSizes};

use super::properties::Published;
use crate::calc::prelude::*;
use recorder::Recorder;

/// A section on a sheet.
#[derive(Clone, Debug)]
pub struct Rolled {
    pub sizes: Sizes,
    pub form: Form,
    pub gross: Gross,
}

/// The dimensions of each kind of section.
#[derive(Clone, Debug)]
pub enum Form {
    I(Flanged),
    Channel(Flanged),
    /// Its one flange is both `top` and `bottom`.
    Tee(Flanged),
    Angle(Angle),
    Box(Tube),
    Pipe(Pipe),
    /// `long` is the upright leg, whichever is the longer.
    DoubleAngle(Angle, Box<Pair>),
    DoubleChannel(Flanged, Box<Pair>),
    Plate {
        depth: Var,
        thickness: Var,
    },
    Bar {
        diameter: Var,
    },
}

/// About centroidal axes parallel to x and y.
#[derive(Clone, Debug)]
pub struct Gross {
    pub area: Var,
    pub mass: Var,
    pub ix: Var,
    pub iy: Var,
    pub rx: Var,
    pub ry: Var,
    /// To the farther fibre.
    pub wex: Var,
    pub wey: Var,
    /// To the top and the bottom fibre.
    pub wex_fibres: [Var; 2],
    pub wpx: Var,
    pub wpy: Var,
    pub j: Var,
    /// `None` for a closed or solid section, and where it is too small to count.
    pub cw: Option<Var>,
    /// The centroid from the back of a channel or an angle.
    pub xg: Option<Var>,
    /// The centroid from the top, or from the heel of a single angle.
    pub yg: Option<Var>,
    /// The shear centre's distance from the centroid, along x and y; `None` where symmetry makes it zero.
    pub offset: [Option<Var>; 2],
    /// Only a single angle has principal axes other than x and y.
    pub principal: Option<Principal>,
}

impl Rolled {
    /// Records the sizes as inputs and the properties as steps, under no heading. `wall` matters to tubes only. For a
    /// pair, `published` describes one of the two.
    pub fn record(sheet: &mut Sheet, sizes: &Sizes, wall: Wall, published: &Published) -> Rolled {
        let on = &mut Recorder::new(sheet, published);
        let (form, gross) = match sizes {
            Sizes::I(sizes) => flanged::i_section(on, sizes),
            Sizes::Channel(sizes) => {
                let (shape, gross) = flanged::channel(on, sizes);
                (Form::Channel(shape), gross)
            }
            Sizes::Tee(sizes) => flanged::tee(on, sizes),
            Sizes::Angle(sizes) => {
                let (shape, gross) = angle::record(on, sizes, true);
                (Form::Angle(shape), gross)
            }
            Sizes::Box(sizes) => closed::tube(on, sizes, wall),
            Sizes::Pipe { diameter, thickness } => closed::pipe(on, *diameter, *thickness, wall),
            Sizes::DoubleAngle { angle, gap } => pair::angles(on, angle, *gap),
            Sizes::DoubleChannel { channel, gap, toes_in } => pair::channels(on, channel, *gap, *toes_in),
            Sizes::Plate { depth, thickness } => closed::plate(on, *depth, *thickness),
            Sizes::Bar { diameter } => closed::bar(on, *diameter),
        };
        if sizes.is_hollow() && wall != Wall::Nominal {
            // The last line is the mass, and that of the design wall would mislead.
            let end = sheet.lines().len();
            sheet.unprint(end - 1..end);
        }
        Rolled { sizes: *sizes, form, gross }
    }

    /// With the nominal wall, on a sheet of its own, for the values alone.
    pub fn nominal(sizes: &Sizes) -> Rolled {
        Rolled::record(&mut Sheet::default(), sizes, Wall::Nominal, &Published::default())
    }

    /// The nominal thickness of the thickest part, which sets the strength of a grade.
    pub fn thickest(&self) -> Expr {
        match &self.form {
            Form::I(shape) if !shape.has_equal_flanges() => {
                greatest([shape.top.thickness, shape.bottom.thickness, shape.web])
            }
            Form::I(shape) | Form::Channel(shape) | Form::Tee(shape) | Form::DoubleChannel(shape, _) => {
                max(shape.top.thickness, shape.web)
            }
            Form::Angle(shape) | Form::DoubleAngle(shape, _) => shape.thickness.into(),
            Form::Box(Tube { nominal, .. }) | Form::Pipe(Pipe { nominal, .. }) => (*nominal).into(),
            Form::Plate { thickness, .. } => (*thickness).into(),
            Form::Bar { diameter } => (*diameter).into(),
        }
    }

    /// The least radius of gyration.
    pub fn least_gyration(&self) -> Expr {
        match self.gross.principal {
            Some(axes) => axes.r_minor.into(),
            None if self.gross.rx == self.gross.ry => self.gross.rx.into(),
            None => min(self.gross.rx, self.gross.ry),
        }
    }

    /// The numbers of `properties.csv` and `section --json`.
    pub fn data(&self) -> Vec<(&'static str, f64)> {
        let gross = &self.gross;
        let (ix, iy, area) = (gross.ix.value(), gross.iy.value(), gross.area.value());
        let upright = if ix >= iy { 0.0 } else { 90.0 };
        let [ixy, major, minor, alpha] = gross.principal.map_or([0.0, ix.max(iy), ix.min(iy), upright], |axes| {
            [axes.product.value(), axes.major.value(), axes.minor.value(), axes.angle.value().to_degrees()]
        });
        let [xo, yo] = self.shear_centre();
        let mut data = vec![
            ("mass_kg_m", unit::KG_M.shown(gross.mass.value())),
            ("A_mm2", area),
            ("Ix_mm4", ix),
            ("Iy_mm4", iy),
            ("Ixy_mm4", ixy),
            ("I1_mm4", major),
            ("I2_mm4", minor),
            ("J_mm4", gross.j.value()),
            ("Cw_mm6", gross.cw.map_or(0.0, Var::value)),
            ("Wex_mm3", gross.wex.value()),
            ("Wey_mm3", gross.wey.value()),
            ("Wpx_mm3", gross.wpx.value()),
            ("Wpy_mm3", gross.wpy.value()),
            ("alpha_deg", alpha),
            ("ix_mm", gross.rx.value()),
            ("iy_mm", gross.ry.value()),
            ("i2_mm", (minor / area).sqrt()),
            ("io_mm", ((ix + iy) / area + xo * xo + yo * yo).sqrt()),
            ("xo_mm", xo),
            ("yo_mm", yo),
        ];
        data.extend(gross.xg.map(|xg| ("xg_mm", xg.value())));
        data.extend(gross.yg.map(|yg| ("yg_mm", yg.value())));
        data
    }

    /// From the centroid, with its signs.
    fn shear_centre(&self) -> [f64; 2] {
        let [xo, yo] = self.gross.offset.map(|offset| offset.map_or(0.0, Var::value));
        [0.0 - xo, if matches!(self.form, Form::Angle(_)) { -yo } else { yo }]
    }
}
