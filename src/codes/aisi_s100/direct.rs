//! The Direct Strength curves of E3.2, E4, F3.2 and F4, which columns and beams share.

use super::elastic::Stressing;
use super::{clause, eq};
use crate::calc::prelude::*;

pub const LOCAL_LIMIT: f64 = 0.776;
pub const BEAM_LIMIT: f64 = 0.673;
const COLUMN_LIMIT: f64 = 0.561;

/// [1 − c x] x.
pub fn curve(coefficient: f64, x: Expr) -> Expr {
    (1.0 - coefficient * &x) * x
}

/// The branch of the local curve beyond its limit, which G2.2 uses too.
pub fn local_curve(critical: Var, strength: Var) -> Expr {
    curve(0.15, (critical / strength).pow(0.4)) * strength
}

fn pick(stressing: Stressing, column: &'static str, beam: &'static str) -> &'static str {
    if stressing.0.is_none() { column } else { beam }
}

pub fn local(sheet: &mut Sheet, stressing: Stressing, global: Var, critical: Var, net_yield: Option<Var>) -> Var {
    let cite = |column: &'static str, beam: &'static str| pick(stressing, column, beam);
    let lambda =
        sheet.step(ratio("λ_l", w::LOCAL_SLENDERNESS), sqrt(global / critical), clause(cite("E3.2.1", "F3.2.1")));
    let capped = |strength: Expr| least([strength].into_iter().chain(net_yield.map(Expr::from)));
    let with_holes =
        |reference: Reference| if net_yield.is_some() { clause(cite("E3.2.2", "F3.2.2")) } else { reference };
    sheet
        .choose(stressing.def("nl", w::LOCAL_STRENGTH, w::LOCAL_STRENGTH))
        .when(lambda.at_most(LOCAL_LIMIT), capped(global.into()), with_holes(eq(cite("E3.2.1-1", "F3.2.1-1"))))
        .otherwise(capped(local_curve(critical, global)), with_holes(eq(cite("E3.2.1-2", "F3.2.1-2"))))
}

pub fn distortional(
    sheet: &mut Sheet,
    stressing: Stressing,
    gross_yield: Var,
    critical: Var,
    net_yield: Option<Var>,
) -> Var {
    let (is_beam, cite) =
        (stressing.0.is_some(), |column: &'static str, beam: &'static str| pick(stressing, column, beam));
    let (limit, coefficient, exponent) = if is_beam { (BEAM_LIMIT, 0.22, 0.5) } else { (COLUMN_LIMIT, 0.25, 0.6) };
    let def = |subscript: &str, phrase: &'static Word| stressing.def(subscript, phrase, phrase);
    let lambda = sheet.step(
        ratio("λ_d", w::DISTORTIONAL_SLENDERNESS),
        sqrt(gross_yield / critical),
        clause(cite("E4.1", "F4.1")),
    );
    let (slender, beyond) =
        (curve(coefficient, (critical / gross_yield).pow(exponent)) * gross_yield, eq(cite("E4.1-2", "F4.1-2")));
    let Some(net) = net_yield else {
        let strength = sheet.choose(def("nd", w::DISTORTIONAL_STRENGTH));
        return strength
            .when(lambda.at_most(limit), gross_yield, eq(cite("E4.1-1", "F4.1-1")))
            .otherwise(slender, beyond);
    };
    let (first, second) = match is_beam {
        true => (limit * (net / gross_yield).cubed(), limit * (1.7 * (gross_yield / net).pow(2.7) - 0.7)),
        false => {
            (limit * (net / gross_yield), limit * (fixed(14.0, 1) * (gross_yield / net).pow(0.4) - fixed(13.0, 1)))
        }
    };
    let first = sheet.step(ratio("λ_d1", w::TRANSITION_SLENDERNESS), first, eq(cite("E4.2-4", "F4.2-4")));
    let second = sheet.step(ratio("λ_d2", w::TRANSITION_SLENDERNESS), second, eq(cite("E4.2-5", "F4.2-5")));
    let at_second = curve(coefficient, (1.0 / second).pow(2.0 * exponent)) * gross_yield;
    let at_second = sheet.step(def("d2", w::TRANSITION_STRENGTH), at_second, eq(cite("E4.2-6", "F4.2-6")));
    let between = net - (net - at_second) * ((lambda - first) / (second - first));
    sheet
        .choose(def("nd", w::DISTORTIONAL_STRENGTH))
        .when(lambda.at_most(first), net, eq(cite("E4.2-1", "F4.2-1")))
        .when(
            lambda.at_most(second),
            if is_beam { min(between, &slender) } else { between },
            eq(cite("E4.2-2", "F4.2-2")),
        )
        .otherwise(slender, beyond)
}

/// F3.2.3 and F4.3: the strength between yield and the plastic moment of a section stockier than `limit`.
pub fn reserve(
    sheet: &mut Sheet,
    def: Def,
    (yielding, plastic): (Var, Var),
    critical: Var,
    limit: f64,
    at: Reference,
) -> Option<Var> {
    let lambda = sqrt(yielding / critical);
    sheet.decide(w::INELASTIC_RESERVE, lambda.at_most(limit), at).then(|| {
        let strain = sheet.step(ratio("C_y", w::STRAIN_FACTOR), min(sqrt(limit / lambda), 3.0), at);
        sheet.step(def, yielding + (1.0 - 1.0 / strain.squared()) * (plastic - yielding), at)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::codes::aisi_s100::elastic::ACTIONS;

    /// The cases `branches-E4.2` and `branches-F4.2` of `tests/data/strip/cases-holes.toml`.
    #[test]
    fn every_branch_with_holes_is_reproduced() {
        for (action, cases) in [
            (0, [(800.0, 80.0), (150.0, 71.266), (100.0, 66.907), (30.0, 42.664)]),
            (1, [(1000.0, 80.0), (150.0, 70.141), (60.0, 60.227), (30.0, 48.172)]),
        ] {
            for (critical, expected) in cases {
                let (sheet, stressing) = (&mut Sheet::default(), ACTIONS[action].1);
                let [gross, net, critical] =
                    [100.0, 80.0, critical].map(|value| sheet.input(stressing.local("y"), value));
                assert!((distortional(sheet, stressing, gross, critical, Some(net)).value() - expected).abs() < 1e-3);
            }
        }
    }
}
