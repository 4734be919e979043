//! A cold-formed C or Z member to AISI S100-16.

use super::demand::{Demands, Sense};
use crate::calc::prelude::*;
use crate::codes::actions::{FLEXURE_X, FLEXURE_Y, SHEAR_X, SHEAR_Y, TENSION, TORSION};
use crate::codes::aisi_s100::compression::{self, Column, Lengths};
use crate::codes::aisi_s100::limits::{self, Applicability};
use crate::codes::aisi_s100::{CODE, Material, Member, Restraint};
use crate::codes::steel::Steel;
use crate::input::cold_formed::{ColdFormed, ColdFormedMember};
use crate::input::loads::{AXIAL, MX, MY, TORQUE, VX, VY};
use crate::input::member::ColumnLengths;
use crate::input::shape::Section;
use crate::section::centre_line::CentreLine;
use crate::section::channel::{Channel, ChannelSizes};
use crate::section::properties::{Properties, Published};
use crate::section::{Convention, sketch};

/// Sizes and gross properties, with the drawing.
pub fn geometry(
    sheet: &mut Sheet,
    sizes: &ChannelSizes,
    convention: Convention,
    published: &Published,
) -> (Channel, CentreLine, Properties) {
    sheet.heading(w::SECTION_PROPERTIES);
    sheet.note(convention.description());
    sheet.subheading(w::CENTRE_LINE_SIZES);
    let shape = sizes.record(sheet);
    let line = shape.centre_line();
    let gross = Properties::record(sheet, &line, convention, published);
    sheet.sketch = Some(sketch::channel(sheet, &shape, &line, &gross, sketch::Labels::Values));
    (shape, line, gross)
}

/// What every strength of a member starts from. A check and a table's cell both go on from here.
#[derive(Clone, Debug)]
pub struct Basis {
    pub sizes: ChannelSizes,
    pub member: Member,
    pub line: CentreLine,
    pub restraint: Restraint,
    pub applicability: Result<Applicability, NotCovered>,
}

impl Basis {
    pub fn record(
        sheet: &mut Sheet,
        section: &Section,
        steel: &Steel,
        options: &ColdFormed,
        published: &Published,
    ) -> Basis {
        let crate::section::Shape::Channel(sizes) = &section.shape else { unreachable!("not a cold-formed section") };
        sheet.fact(w::SECTION, section.title());
        sheet.fact(w::STEEL, steel.name());
        sheet.fact(w::STANDARD, Text::join(", ", [CODE.into(), w::EFFECTIVE_WIDTH_METHOD.into()]));
        section.assumptions.iter().for_each(|assumption| sheet.assume(assumption.clone()));
        let (shape, line, gross) = geometry(sheet, sizes, options.convention, published);
        let member = Member { shape, gross, steel: Material::record(sheet, steel) };
        let stiffness = Def::new("k_φ", unit::N, w::SHEATHING_STIFFNESS);
        let restraint = Restraint {
            stiffness: options.k_phi.map(|value| sheet.input_in(stiffness, value, Domain::NotNegative)),
            spacing: options.restraint_spacing.map(|value| sheet.input(mm("L_m", w::RESTRAINT_SPACING), value)),
        };
        sheet.heading(w::LIMITS_OF_APPLICABILITY);
        let applicability = limits::effective_width(sheet, &member);
        Basis { sizes: *sizes, member, line, restraint, applicability }
    }

    pub fn column(&self, sheet: &mut Sheet, lengths: ColumnLengths) -> Result<Column, NotCovered> {
        sheet.heading(w::COMPRESSION);
        let twist = lengths.twist.unwrap_or_else(|| {
            sheet.assume(w::TWIST_LENGTH_ASSUMED);
            lengths.x.max(lengths.y)
        });
        let lengths = Lengths::record(sheet, [lengths.x, lengths.y, twist]);
        compression::strength(sheet, &self.member, self.applicability.clone()?, lengths, self.restraint)
    }
}

pub fn check(name: &str, input: &ColdFormedMember) -> super::Report {
    let mut finished = Sheet::default();
    let sheet = &mut finished;
    let basis = Basis::record(sheet, &input.section, &input.steel, &input.options, &input.published);
    let demands = Demands::record(sheet, input.loads.as_ref(), false);

    let compressed = demands.acts(sheet, AXIAL, Sense::Positive);
    match input.column.map(|lengths| basis.column(sheet, lengths)) {
        Some(Ok(column)) => demands.verify(sheet, AXIAL, &[Sense::Positive], &column.strength),
        Some(Err(reason)) => sheet.not_covered(reason),
        None if compressed => sheet.not_covered(w::LENGTHS_MISSING.into()),
        None => {}
    }
    let mut uncovered = Vec::new();
    uncovered.extend(demands.acts(sheet, AXIAL, Sense::Negative).then_some(TENSION));
    for (component, action) in [(MX, FLEXURE_X), (MY, FLEXURE_Y), (VY, SHEAR_Y), (VX, SHEAR_X), (TORQUE, TORSION)] {
        uncovered.extend((!demands.senses(sheet, component).is_empty()).then_some(action));
    }
    for action in uncovered {
        sheet.not_covered(NotCovered(Text::fill(w::NO_RULE_FOR, [action.name.into()])));
    }
    for subject in [w::CONNECTIONS, w::BRACES] {
        sheet.not_checked(subject);
    }
    super::Report { name: name.to_owned(), subject: input.section.title(), code: CODE, sheet: finished }
}
