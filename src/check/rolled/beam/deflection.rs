//! 15.2: the deflection of each span.

use super::{ALONG_X, ALONG_Y, Sizes, Spans};
use crate::calc::prelude::*;
use crate::calc::unit::{Dimension, Unit};
use crate::codes::cythye::clause;
use crate::codes::cythye::combinations::Case::{self, G, Q, Qr, S};
use crate::input::loads::Loads;

const KNM3: Unit = Unit::new("kNm³", Dimension::new(1, 3), 12);

/// A name, and the factor on each case.
type Service = (&'static str, &'static [(Case, f64)]);

/// 15.1; the roof's live load counts as live load.
const TOTAL: [Service; 4] = [
    ("G", &[(G, 1.0)]),
    ("G + Q", &[(G, 1.0), (Q, 1.0)]),
    ("G + Qr", &[(G, 1.0), (Qr, 1.0)]),
    ("G + S/2", &[(G, 1.0), (S, 0.5)]),
];
const VARIABLE: [Service; 3] = [("Q", &[(Q, 1.0)]), ("Qr", &[(Qr, 1.0)]), ("S", &[(S, 1.0)])];

pub(super) fn check(sheet: &mut Sheet, spans: &Spans) {
    let (Some([total, variable, cantilever]), Some(Loads::ByCase { cases, .. })) =
        (spans.beam.deflection_limits, &spans.strengths.input.loads)
    else {
        return sheet.not_checked(w::DEFLECTIONS);
    };
    let (member, gross) = (spans.strengths.member, &spans.strengths.member.section.gross);
    sheet.heading(w::ROLLED_DEFLECTION);
    if cases.iter().any(|(case, _)| ![G, Q, Qr, S].contains(case)) {
        sheet.not_checked(w::ROLLED_OTHER_DEFLECTIONS);
    }
    let sizes = |factors: &[(Case, f64)]| -> Sizes {
        let of = |&(case, factor): &(Case, f64)| {
            let own = cases.iter().filter(move |(own, _)| *own == case);
            own.flat_map(move |(_, forces)| forces.iter().map(move |(component, size)| (*component, factor * size)))
        };
        factors.iter().flat_map(of).collect()
    };
    let stretches = spans.stretches(&[]);
    for (direction, own, other, tag) in [(ALONG_Y, gross.ix, gross.iy, "y"), (ALONG_X, gross.iy, gross.ix, "x")] {
        // An angle that is free to move sideways bends about its principal axes.
        let skew = gross.principal.filter(|_| spans.beam.held != [true; 2]);
        let inertia = own - sum(skew.map(|axes| axes.product.squared() / other));
        for &stretch in &stretches {
            let limits =
                if spans.overhangs(stretch) { [Some(cantilever), None] } else { [Some(total), Some(variable)] };
            for ((name, services), limit) in
                [(w::ROLLED_TOTAL_DEFLECTION, &TOTAL[..]), (w::ROLLED_VARIABLE_DEFLECTION, &VARIABLE[..])]
                    .into_iter()
                    .zip(limits)
            {
                let found = services.iter().rev().filter_map(|(label, factors)| {
                    let response = spans.respond(&sizes(factors), direction)?;
                    Some((response.peak(stretch.from, stretch.to, |state| state.deflection), *label))
                });
                let worst = found.max_by(|a, b| a.0.total_cmp(&b.0)).filter(|(peak, _)| *peak > 0.0);
                let Some(((peak, label), limit)) = worst.zip(limit) else { continue };
                let name =
                    if direction == ALONG_Y { name.into() } else { Text::join(", ", [name.into(), Text::symbol(tag)]) };
                let subject = if stretches.len() > 1 { stretch.name(name) } else { name };
                sheet.caption(Text::join(": ", [subject.clone(), label.into()]));
                let scaled = spans.solved(sheet, Def::new("D", KNM3, w::ROLLED_SCALED_DEFLECTION), peak);
                let deflection = sheet.step(
                    mm(format!("δ_{tag}"), w::ROLLED_DEFLECTION),
                    scaled / (member.e * &inertia),
                    Reference::MECHANICS,
                );
                let length =
                    sheet.unprinted(|sheet| spans.laid_out(sheet, mm("L", w::ROLLED_LENGTH), stretch.length()));
                let allowed = sheet.step(mm("δ_lim", w::ROLLED_DEFLECTION_LIMIT), length / limit, clause("15.2"));
                sheet.verify(subject, None, deflection / allowed, clause("15.2"));
            }
        }
    }
}
