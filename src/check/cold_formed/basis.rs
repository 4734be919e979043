//! What every strength of a cold-formed member starts from. A check and a table's cell both go on from here.

use crate::calc::prelude::*;
use crate::codes::aisi_s100::compression::{self, Column, Lengths};
use crate::codes::aisi_s100::distortional::MomentGradient;
use crate::codes::aisi_s100::flexure::Bracing;
use crate::codes::aisi_s100::holes::Holes;
use crate::codes::aisi_s100::limits::{self, Applicability};
use crate::codes::aisi_s100::{CODE, Known, Material, Member, Restraint};
use crate::codes::steel::Steel;
use crate::input::cold_formed::{ColdFormed, Givens};
use crate::input::member::ColumnLengths;
use crate::input::shape::Section;
use crate::section::centre_line::CentreLine;
use crate::section::channel::Channel;
use crate::section::properties::{Properties, Published};
use crate::section::sketch::{self, Labels};
use crate::section::{Convention, Shape};

pub struct Geometry {
    pub channel: Option<Channel>,
    pub line: CentreLine,
    pub gross: Properties,
}

/// Sizes and gross properties, with the drawing; `None` for a shape that is not thin-walled.
pub fn geometry(
    sheet: &mut Sheet,
    shape: &Shape,
    convention: Convention,
    published: &Published,
    labels: Labels,
) -> Option<Geometry> {
    sheet.heading(w::SECTION_PROPERTIES);
    sheet.note(convention.description());
    sheet.subheading(w::CENTRE_LINE_SIZES);
    let (channel, line) = match shape {
        Shape::Channel(sizes) => {
            Some(sizes.record(sheet)).map(|channel| (Some(channel.clone()), channel.centre_line()))?
        }
        Shape::Folded(outline) => (None, outline.record(sheet)),
        Shape::Rolled(_) => return None,
    };
    let gross = Properties::record(sheet, &line, convention, published);
    sheet.sketch = match shape {
        Shape::Folded(outline) => Some(sketch::outline(outline, &line, &gross, labels)),
        _ => channel.as_ref().map(|channel| sketch::channel(sheet, channel, &line, &gross, labels)),
    };
    Some(Geometry { channel, line, gross })
}

pub fn introduce(sheet: &mut Sheet, section: &Section, steel: &Steel, standard: Text) {
    sheet.fact(w::SECTION, section.title());
    sheet.fact(w::STEEL, steel.name());
    sheet.fact(w::STANDARD, standard);
    section.assumptions.iter().for_each(|assumption| sheet.assume(assumption.clone()));
}

/// The member without its holes.
pub fn member(
    sheet: &mut Sheet,
    section: &Section,
    steel: &Steel,
    options: &ColdFormed,
    given: &Givens,
) -> Result<Member, NotCovered> {
    let design = options.design_of(&section.shape);
    introduce(sheet, section, steel, Text::join(", ", [CODE.into(), design.name().into()]));
    let found = geometry(sheet, &section.shape, options.convention_of(&section.shape), &given.gross, Labels::Values);
    let Geometry { channel, line, gross } = found.ok_or(w::NOT_COLD_FORMED)?;
    let (steel, stiffness) = (Material::record(sheet, steel), Def::new("k_φ", unit::N, w::SHEATHING_STIFFNESS));
    let restraint = Restraint {
        stiffness: options.k_phi.map(|value| sheet.input_in(stiffness, value, Domain::NotNegative)),
        spacing: options.restraint_spacing.map(|value| sheet.input(mm("L_m", w::RESTRAINT_SPACING), value)),
    };
    let mut member = Member {
        line,
        channel,
        gross,
        steel,
        design,
        holes: None,
        restraint,
        pair: None,
        known: Known::record(sheet, &given.known),
        cold_work: options.cold_work,
        inelastic_reserve: options.inelastic_reserve,
        applicability: Ok(Applicability { within: true }),
        signatures: Default::default(),
    };
    sheet.heading(w::LIMITS_OF_APPLICABILITY);
    member.applicability = limits::of_section(sheet, &member);
    Ok(member)
}

/// The same member with the holes of `options`. Holes that do not fit leave it with no strengths.
pub fn punched(sheet: &mut Sheet, member: &Member, shape: &Shape, options: &ColdFormed, net: &Published) -> Member {
    match (!options.holes.is_empty())
        .then(|| Holes::record(sheet, member, &options.holes, options.convention_of(shape), net))
        .transpose()
    {
        Ok(holes) => Member { holes, ..member.clone() },
        Err(reason) => Member { applicability: Err(reason), ..member.clone() },
    }
}

pub fn lengths(sheet: &mut Sheet, lengths: ColumnLengths) -> Lengths {
    let twist = lengths.twist.unwrap_or_else(|| {
        sheet.assume(w::TWIST_LENGTH_ASSUMED);
        lengths.x.max(lengths.y)
    });
    Lengths::record(sheet, [lengths.x, lengths.y, twist])
}

pub fn column(sheet: &mut Sheet, member: &Member, given: ColumnLengths) -> Result<Column, NotCovered> {
    sheet.heading(w::COMPRESSION);
    let lengths = lengths(sheet, given);
    compression::strength(sheet, member, lengths, None)
}

/// Held sideways and against twist at the ends of `length`, under a uniform moment.
pub fn bracing(sheet: &mut Sheet, symbol: &'static str, length: f64) -> Bracing {
    let length = sheet.input_in(mm(symbol, w::UNBRACED_LENGTH), length, Domain::NotNegative);
    Bracing { lateral: length, twist: length, cb: number(1.0), ctf: number(1.0), gradient: MomentGradient::None }
}
