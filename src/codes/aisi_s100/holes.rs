//! Holes in the flats: the net section, what global buckling makes of them, and the limits of the rules for C webs.

use super::{Design, Member, table};
use crate::calc::prelude::*;
use crate::section::Convention;
use crate::section::centre_line::{Axis, CentreLine, Symmetry};
use crate::section::channel::Family;
use crate::section::net::{Loss, Net};
use crate::section::properties::{self, Properties, Published};
use crate::section::wire::distance;

/// One row of like holes, repeated along the member; in mm.
#[derive(Clone, Debug, PartialEq)]
pub struct HoleRow {
    pub depth: f64,
    /// `None` for a round hole.
    pub length: Option<f64>,
    /// Centre to centre.
    pub spacing: f64,
    /// `None` for a slot with round ends.
    pub corner_radius: Option<f64>,
    /// Clear of the member's end.
    pub end_distance: Option<f64>,
    pub flats: Flats,
    /// From the middle of the flat to each hole in it.
    pub offsets: Vec<f64>,
    /// Close perforations, which thin a flat by their share of its surface.
    pub patterned: bool,
    /// Whether the strip above a deep hole in bending is taken with its stress gradient.
    pub graded_strip: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Flats {
    Named(&'static [&'static Word]),
    /// Counted from 1 along the outline.
    Numbered(Vec<usize>),
}

#[derive(Clone, Debug)]
pub struct Row {
    pub given: HoleRow,
    pub depth: Var,
    pub length: Var,
    pub spacing: Var,
    pub corner_radius: Option<Var>,
    pub end_distance: Option<Var>,
    pub legs: Vec<usize>,
}

#[derive(Clone, Debug)]
pub struct Holes {
    pub rows: Vec<Row>,
    /// All at one section, which is on the safe side.
    pub losses: Vec<Loss>,
    pub net: Net,
    pub symmetry: Symmetry,
    /// Means along the length, where global buckling must allow for the holes.
    pub averaged: Option<Properties>,
    pub sizes: Vec<Var>,
}

impl Holes {
    pub fn record(
        sheet: &mut Sheet,
        member: &Member,
        given: &[HoleRow],
        convention: Convention,
        published: &Published,
    ) -> Result<Holes, NotCovered> {
        let line = &member.line;
        sheet.heading(w::NET_SECTION);
        let (mut rows, mut losses, mut sizes) = (Vec::new(), Vec::<Loss>::new(), Vec::new());
        for (at, given_row) in given.iter().enumerate() {
            let tag = if given.len() > 1 { (at + 1).to_string() } else { String::new() };
            let row = sheet.tagged(&tag, |sheet| row(sheet, line, given_row))?;
            for offset in &given_row.offsets {
                let def = mm("e_h", w::HOLE_OFFSET);
                let offset =
                    (*offset != 0.0).then(|| sheet.tagged(&tag, |sheet| sheet.input_in(def, *offset, Domain::Any)));
                sizes.extend(offset);
                for &leg in &row.legs {
                    // The first half of a symmetric outline runs towards the axis, and the second away from it.
                    let sense = if matches!(given_row.flats, Flats::Named(_)) && 2 * leg + 1 < line.legs.len() {
                        -1.0
                    } else {
                        1.0
                    };
                    let (flat, offset) = (line.legs[leg].flat, offset.map_or(number(0.0), |offset| sense * offset));
                    let reach = if offset.is(0.0) { row.depth.into() } else { row.depth + 2.0 * abs(&offset) };
                    sheet.covers(w::HOLE_FITS, reach.below(flat), Reference::MECHANICS)?;
                    let middle = flat / 2.0 + offset;
                    for other in losses.iter().filter(|other| other.leg == leg) {
                        sheet.covers(
                            w::HOLES_APART,
                            abs(&middle - &other.middle).above((row.depth + other.length) / 2.0),
                            Reference::MECHANICS,
                        )?;
                    }
                    losses.push(Loss { leg, middle, length: row.depth });
                }
            }
            sizes.extend([row.depth, row.length, row.spacing]);
            rows.push(row);
        }
        let symmetry = symmetry_left(line, &losses);
        let net = Net::record(sheet, (line, &member.gross, convention), (&losses, &sizes, symmetry), published);
        // Only the effective widths of 1.1.1 and 1.1.3, with their limits, let global buckling ignore the holes.
        let is_given = ["Ae", "Pcrl", "Mcrlx", "Mcrly"].iter().any(|key| member.known.get(key).is_some());
        let is_averaged = member.design == Design::DirectStrength || is_given;
        let averaged = is_averaged.then(|| averaged(sheet, &member.gross, &net, &rows));
        Ok(Holes { rows, losses, net, symmetry, averaged, sizes })
    }

    /// The one row of central web holes that the effective width method and chapter G know.
    pub fn in_web(&self, member: &Member) -> Result<&Row, NotCovered> {
        match (&self.rows[..], &member.channel) {
            ([row], Some(channel)) if row.legs == [channel.web_leg()] && row.given.offsets == [0.0] => Ok(row),
            _ => Err(w::HOLES_NOT_IN_WEB.into()),
        }
    }

    /// The limits that 1.1.3, G3 and G6 share. Where the standard's inches allow more than its millimetres, they are taken.
    pub fn in_c_web(&self, sheet: &mut Sheet, member: &Member, at: Reference) -> Result<&Row, NotCovered> {
        let (row, t) = (self.in_web(member)?, member.thickness());
        let channel = member.channel.as_ref().filter(|channel| channel.family == Family::C);
        let web = channel.ok_or(NotCovered(Text::fill(w::HOLES_ONLY_IN_C, [at.in_full()])))?.web.flat;
        let mm = |value: f64| amount(value, &unit::MM);
        sheet.covers(w::HOLE_TO_WEB, (row.depth / web).at_most(0.7), at)?;
        sheet.covers(w::HOLE_CLEAR_SPACING, (row.spacing - row.length).at_least(mm(457.0)), at)?;
        sheet.covers(
            w::HOLE_DEPTH,
            Expr::from(row.depth).between(mm(14.3), mm(if row.is_round() { 152.4 } else { 63.5 })),
            at,
        )?;
        if !row.is_round() {
            sheet.covers(w::HOLE_LENGTH, row.length.at_most(mm(114.3)), at)?;
            slot_corners(sheet, [row.depth, row.length], row.corner_radius, t, at)?;
        }
        Ok(row)
    }
}

/// The corners of a slot of `sizes` must be rounded to 2t, here and in the 1996 edition.
pub fn slot_corners(
    sheet: &mut Sheet,
    sizes: [Var; 2],
    radius: Option<Var>,
    t: Var,
    at: Reference,
) -> Result<(), NotCovered> {
    if radius.is_none() {
        sheet.assume(w::SLOT_ENDS_ROUND);
    }
    sheet.covers(w::HOLE_CORNER, radius.map_or(least(sizes) / 2.0, Expr::from).at_least(2.0 * t), at)
}

impl Row {
    pub fn is_round(&self) -> bool {
        self.given.length.is_none()
    }

    /// Tests the distance from the member's end, or states what it is taken to be.
    pub fn clear_of_end(&self, sheet: &mut Sheet, least: Expr, at: Reference) -> Result<(), NotCovered> {
        match self.end_distance {
            Some(distance) => sheet.covers(w::HOLE_END_DISTANCE, distance.at_least(least), at)?,
            None => {
                sheet.assume(Text::fill(w::HOLE_END_ASSUMED, [Text::Amount(least.value(), unit::MM), at.in_full()]))
            }
        }
        Ok(())
    }
}

fn row(sheet: &mut Sheet, line: &CentreLine, given: &HoleRow) -> Result<Row, NotCovered> {
    let depth =
        sheet.input(mm("d_h", if given.length.is_some() { w::HOLE_DEPTH } else { w::HOLE_DIAMETER }), given.depth);
    let length = given.length.map_or(depth, |length| sheet.input(mm("L_h", w::HOLE_LENGTH), length));
    let spacing = sheet.input(mm("s_h", w::HOLE_SPACING), given.spacing);
    sheet.guard(w::HOLES_APART, spacing.above(length));
    let corner_radius =
        given.corner_radius.map(|radius| sheet.input_in(mm("r_h", w::HOLE_CORNER), radius, Domain::NotNegative));
    let end_distance = given.end_distance.map(|distance| sheet.input(mm("L_e", w::HOLE_END_DISTANCE), distance));
    let legs: Vec<usize> = match &given.flats {
        Flats::Named(parts) => (0..line.legs.len()).filter(|leg| parts.contains(&line.legs[*leg].part)).collect(),
        Flats::Numbered(numbers) => numbers.iter().map(|number| number - 1).collect(),
    };
    if legs.is_empty() || legs.iter().any(|leg| *leg >= line.legs.len()) {
        return Err(w::HOLE_HAS_NO_FLAT.into());
    }
    sheet.note(Text::fill(w::HOLES_LIE_IN, [Text::join(", ", legs.iter().map(|leg| line.legs[*leg].name.clone()))]));
    Ok(Row { given: given.clone(), depth, length, spacing, corner_radius, end_distance, legs })
}

fn symmetry_left(line: &CentreLine, holes: &[Loss]) -> Symmetry {
    let centre = |hole: &Loss| Axis::BOTH.map(|axis| line.coordinate(hole.leg, axis, &hole.middle).value());
    let keeps = |signs: [f64; 2]| {
        let is_image = |a: &Loss, b: &Loss| {
            a.length == b.length && distance([0, 1].map(|at| signs[at] * centre(a)[at]), centre(b)) < 1e-4
        };
        holes.iter().all(|hole| holes.iter().any(|other| is_image(hole, other)))
    };
    match (line.symmetry.is_about(Axis::X) && keeps([1.0, -1.0]), line.symmetry.is_about(Axis::Y) && keeps([-1.0, 1.0]))
    {
        (true, true) => Symmetry::Double,
        (true, false) => Symmetry::About(Axis::X),
        (false, true) => Symmetry::About(Axis::Y),
        _ if line.symmetry == Symmetry::Point && keeps([-1.0, -1.0]) => Symmetry::Point,
        _ => Symmetry::None,
    }
}

/// Length-weighted means, but the net Cw; stresses stay on the gross area.
fn averaged(sheet: &mut Sheet, gross: &Properties, net: &Net, rows: &[Row]) -> Properties {
    let at = table("2.3.2-1");
    sheet.subheading(w::AVERAGED_PROPERTIES);
    let share = sheet.step(ratio("η_h", w::HOLED_SHARE), greatest(rows.iter().map(|row| row.length / row.spacing)), at);
    sheet.tagged("avg", |sheet| {
        let mut mean = |def: Def, gross: Expr, net: Expr| sheet.step(def, (1.0 - share) * gross + share * net, at);
        let area = mean(mm2("A", w::AREA), gross.area.into(), net.area.into());
        let ix = mean(mm4("I_x", w::INERTIA_X), gross.ix.into(), net.ix.into());
        let iy = mean(mm4("I_y", w::INERTIA_Y), gross.iy.into(), net.iy.into());
        let j = mean(mm4("J", w::TORSION_CONSTANT), gross.j.into(), net.j.into());
        let mut unless_zero = |def: Def, gross: &Expr, net: &Expr| {
            if net.is(0.0) { net.clone() } else { mean(def, gross.clone(), net.clone()).into() }
        };
        let ixy = unless_zero(mm4("I_xy", w::PRODUCT_OF_INERTIA), &gross.ixy, &net.ixy);
        let offset = [0, 1].map(|axis| {
            unless_zero(mm(["x_o", "y_o"][axis], w::SHEAR_CENTRE_OFFSET), &gross.offset[axis], &net.offset[axis])
        });
        let rx = sheet.step(mm("i_x", w::GYRATION_X), sqrt(ix / gross.area), at);
        let ry = sheet.step(mm("i_y", w::GYRATION_Y), sqrt(iy / gross.area), at);
        let ro = sheet.step(
            mm("i_o", w::POLAR_GYRATION),
            sqrt(offset[0].squared() + offset[1].squared() + (ix + iy) / area),
            at,
        );
        let principal = (!ixy.is(0.0)).then(|| properties::principal(sheet, gross.area, ix, iy, &ixy));
        Properties { ix, iy, ixy, principal, rx, ry, j, cw: net.cw, offset, ro, ..gross.clone() }
    })
}
