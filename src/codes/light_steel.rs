//! TBDY 2018 chapter 10: the materials and sections allowed in the wall panels of light steel buildings. They bind
//! only such panels, so a section that misses one gets a note and never another strength.

use super::aisi_s100::Member;
use crate::calc::Condition;
use crate::calc::prelude::*;
use crate::section::centre_line::Leg;

const fn clause(number: &'static str) -> Reference {
    Reference::clause("TBDY 2018", number)
}

/// Whether every limit is met.
pub fn limits(sheet: &mut Sheet, member: &Member) -> bool {
    let (t, steel, line) = (member.thickness(), member.steel, &member.line);
    let mm = |value: f64| amount(value, &unit::MM);
    let mut limits: Vec<(Text, Condition, &str)> = vec![
        (w::THICKNESS.into(), Expr::from(t).between(mm(0.45), mm(16.0)), "10.2.3.1"),
        (w::YIELD_STRESS.into(), steel.fy.at_least(amount(235.0, &unit::MPA)), "10.2.3.2"),
    ];
    limits.extend(steel.fu.map(|fu| (w::STRENGTH_RATIO.into(), (fu / steel.fy).at_least(1.08), "10.2.3.2")));
    limits.extend(steel.fu.map(|fu| (w::TBDY_NEEDS_TESTS.into(), fu.below(amount(550.0, &unit::MPA)), "10.2.3.2")));
    let of = |part: Text| Text::fill(w::WIDTH_RATIO_OF, [part]);
    match &member.channel {
        Some(channel) => {
            limits.push((of(w::WEB.into()), (channel.depth / t).at_most(500.0), "10.2.4.1"));
            for flange in channel.flanges() {
                let (widest, narrowest) = if flange.lip.is_some() { (60.0, 30.0) } else { (50.0, 20.0) };
                limits.push((of(flange.name.into()), (flange.width / t).at_most(widest), "10.2.4.1"));
                limits.push((
                    Text::fill(w::WIDTH_OF, [flange.name.into()]),
                    flange.width.at_least(mm(narrowest)),
                    "10.2.4.7",
                ));
                if let Some(lip) = &flange.lip {
                    limits.push((of(flange.lip_name.into()), (lip.length / t).at_most(50.0), "10.2.4.1"));
                    limits.push((
                        w::LIP_TO_FLANGE.into(),
                        (lip.length / flange.width).between(fixed(0.2, 2), fixed(0.6, 2)),
                        "10.2.4.2",
                    ));
                }
            }
        }
        None => {
            let outstands = line.legs.iter().filter(|leg| line.has_free_edge(leg));
            limits.extend(outstands.map(|leg: &Leg| (of(leg.name.clone()), (leg.span / t).at_most(50.0), "10.2.4.1")));
        }
    }
    let mut missed = Vec::new();
    for (phrase, condition, number) in limits {
        if !sheet.unprinted(|sheet| sheet.within(phrase.clone(), condition, clause(number))) {
            missed.push(Text::fill(w::TBDY_LIMIT, [phrase, number.into()]));
        }
    }
    let is_met = missed.is_empty();
    sheet.note(match (is_met, &member.channel) {
        (true, Some(_)) => w::TBDY_MET.into(),
        (true, None) => w::TBDY_MET_IN_PART.into(),
        (false, _) => Text::fill(w::TBDY_MISSED, [Text::join("; ", missed)]),
    });
    is_met
}
