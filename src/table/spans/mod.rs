//! Load tables: purlins and beams over their spans, wall studs, and pallet beams.

mod capacity;
mod purlins;
mod racks;
mod studs;

use super::profile::{Computed, Listing, Work};
use super::{Cell, Column, Style, Table, Topic};
use crate::calc::prelude::*;
use crate::check::purlin::section::Basis;
use crate::codes::aisi_s100::limits::RATIONAL_ANALYSIS;
use crate::input::cold_formed::ColdFormed;
use crate::section::Shape;
use crate::section::folded::Family;
use crate::section::rolled::{Rolled, Sizes};

pub const TOPIC: Topic = Topic { rank: 70, title: w::LOAD_TABLES };

/// The columns that fit across a page beside the mass: pairs of strengths, and single numbers.
const STRENGTHS_ON_A_PAGE: usize = 5;
const NUMBERS_ON_A_PAGE: usize = 10;

/// A profile's rows; its basis is the column of mass that starts each.
type Rows<'a> = Work<'a, (Column, Cell)>;

pub fn add(listing: Listing, computed: &mut Computed) {
    let (options, shape) = (&listing.settings.spans, &listing.profile.section.shape);
    if !listing.settings.wants(TOPIC) {
        return;
    }
    let end_bay =
        options.details.end_bay.filter(|_| options.systems.iter().any(|it| it.has_end_bays() && it.suits(shape)));
    let is_cold = !matches!(shape, Shape::Rolled(_));
    if options.all_shapes || is_beam(shape) {
        chapter(listing, computed, options.punched, end_bay, purlins::add);
    }
    if let Some(given) = options.studs.as_ref().filter(|_| is_cold) {
        chapter(listing, computed, true, None, |rows, sections| studs::add(rows, sections, given));
    }
    if let Some(given) = &options.racks {
        chapter(listing, computed, options.punched, None, |rows, sections| racks::add(rows, sections, given));
    }
}

fn is_beam(shape: &Shape) -> bool {
    match shape {
        Shape::Channel(_) => true,
        Shape::Folded(outline) => outline.family == Family::Sigma,
        Shape::Rolled(_) => is_flanged(shape),
    }
}

fn is_flanged(shape: &Shape) -> bool {
    matches!(shape, Shape::Rolled(Sizes::I(_) | Sizes::Channel(_)))
}

/// Works on a sheet of its own, which is not published. A section that no rule covers gets no rows.
fn chapter(
    listing: Listing,
    computed: &mut Computed,
    punched: bool,
    end_bay: Option<f64>,
    add: impl FnOnce(&mut Rows, &[Basis]),
) {
    let (Listing { profile, settings, .. }, mut sheet) = (listing, Sheet::default());
    let holes = if punched { settings.cold_formed.holes.clone() } else { Vec::new() };
    let options = ColdFormed { holes, ..settings.cold_formed.clone() };
    let found =
        Basis::record(&mut sheet, (&profile.section, &profile.steel), (&options, settings.rolled.wall), end_bay);
    let sections = match found {
        Ok(sections) => sections,
        Err(NotCovered(reason)) => {
            return computed.not_covered.extend((!computed.not_covered.contains(&reason)).then_some(reason));
        }
    };
    let (mass, depth) = (sections[0].nominal_mass(), sections[0].depth());
    // As in the other chapters, a rule parts the depths of thin-walled sections and every few of rolled ones.
    let series = if is_flanged(&profile.section.shape) { (depth / 200.0).ceil() } else { (depth * 1e3).round() };
    let def = Def { unit: unit::KG_M, ..sheet.quantity(sections[0].mass()).def.clone() };
    let mut rows = Work::new(listing, sheet, (Column::of(def, Style::Figures(3)), Cell::Number(mass)), series);
    add(&mut rows, &sections);
    let found = rows.finish(computed.report.code);
    computed.rows.absorb(found.rows);
    computed.own_tables.extend(found.own_tables);
}

/// Whatever changes a strength, of the grade or of the project's choices.
fn option_notes(rows: &Rows, table: &mut Table, punched: bool) {
    let (options, profile) = (&rows.settings.cold_formed, rows.profile);
    if let Shape::Rolled(sizes) = &profile.section.shape {
        let steel = profile.steel.at_thickness(Rolled::nominal(sizes).thickest().value(), sizes.is_hollow());
        if let Some(steel) = steel.ok().filter(|steel| steel.fy != profile.steel.fy) {
            table.note(Text::fill(
                w::ROLLED_NOTE_THICK,
                [profile.section.title(), Text::stated("F_y", steel.fy, unit::MPA)],
            ));
        }
        return;
    }
    for (symbol, value, unit) in [("k_φ", options.k_phi, unit::N), ("L_m", options.restraint_spacing, unit::MM)] {
        value.iter().for_each(|value| table.note(Text::fill(w::NOTE_RESTRAINT, [Text::stated(symbol, *value, unit)])));
    }
    let has_holes = !options.holes.is_empty();
    let chosen = [
        (options.cold_work, w::NOTE_COLD_WORK),
        (options.inelastic_reserve, w::NOTE_RESERVE),
        (has_holes, if punched { w::SPANS_PUNCHED } else { w::SPANS_UNPUNCHED }),
    ];
    chosen.into_iter().filter(|(is_chosen, _)| *is_chosen).for_each(|(_, note)| table.note(note));
}

fn fallback_note() -> Text {
    Text::fill(w::NOTE_FALLBACK, [RATIONAL_ANALYSIS.phi, RATIONAL_ANALYSIS.omega].map(|factor| Text::fixed(factor, 2)))
}

/// Adds the profile's row, over as many tables as its columns need.
fn publish(rows: &mut Rows, table: &Table, cells: &[(Column, Cell)]) {
    let is_strength = cells.iter().any(|(column, _)| column.style == Style::Strength);
    let pages = cells.chunks(if is_strength { STRENGTHS_ON_A_PAGE } else { NUMBERS_ON_A_PAGE });
    let count = pages.len();
    for (at, cells) in pages.enumerate() {
        let numbered = |text: &Text| match count {
            1 => text.clone(),
            _ => Text::fill(w::PART_OF, [text.clone(), Text::number(at as f64 + 1.0)]),
        };
        let mass = rows.basis.clone();
        let page = Table { title: numbered(&table.title), tab: numbered(&table.tab), ..table.clone() };
        rows.row(page, [mass].into_iter().chain(cells.iter().cloned()));
    }
}

/// `L/200`.
fn limit_name(limit: f64) -> Text {
    Text::join("/", [Text::symbol("L"), Text::number(limit)])
}
