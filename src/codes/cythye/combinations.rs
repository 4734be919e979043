//! 5.3: load combinations.

use super::clause;
use crate::calc::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    G,
    Q,
    Qr,
    S,
    R,
    W,
    E,
}

use Case::{E, G, Q, Qr, R, S, W};

impl Case {
    pub const ALL: [Case; 7] = [G, Q, Qr, S, R, W, E];

    pub fn key(self) -> &'static str {
        ["G", "Q", "Qr", "S", "R", "W", "E"][self as usize]
    }

    pub fn name(self) -> &'static Word {
        [w::DEAD_LOAD, w::LIVE_LOAD, w::ROOF_LIVE_LOAD, w::SNOW_LOAD, w::RAIN_LOAD, w::WIND_LOAD, w::EARTHQUAKE_LOAD]
            [self as usize]
    }
}

/// A term of a combination: any one of its cases, each with its factor.
type Slot = &'static [(Case, f64)];

const fn roof(factor: f64) -> [(Case, f64); 3] {
    [(Qr, factor), (S, factor), (R, factor)]
}

const YDKT: [(&str, &[Slot]); 8] = [
    ("1", &[&[(G, 1.4)]]),
    ("2a", &[&[(G, 1.2)], &roof(1.6)]),
    ("2b", &[&[(G, 1.2)], &[(Q, 1.6)], &roof(0.5)]),
    ("3", &[&[(G, 1.2)], &roof(1.6), &[(Q, 1.0), (W, 0.8)]]),
    ("4", &[&[(G, 1.2)], &[(Q, 1.0)], &roof(0.5), &[(W, 1.6)]]),
    ("5", &[&[(G, 1.2)], &[(Q, 1.0)], &[(S, 0.2)], &[(E, 1.0)]]),
    ("6", &[&[(G, 0.9)], &[(W, 1.6)]]),
    ("7", &[&[(G, 0.9)], &[(E, 1.0)]]),
];

const GKT: [(&str, &[Slot]); 10] = [
    ("1", &[&[(G, 1.0)]]),
    ("2", &[&[(G, 1.0)], &[(Q, 1.0)]]),
    ("3", &[&[(G, 1.0)], &roof(1.0)]),
    ("4", &[&[(G, 1.0)], &[(Q, 0.75)], &roof(0.75)]),
    ("5a", &[&[(G, 1.0)], &[(W, 1.0)]]),
    ("5b", &[&[(G, 1.0)], &[(E, 0.7)]]),
    ("6a", &[&[(G, 1.0)], &[(Q, 0.75)], &roof(0.75), &[(W, 0.75)]]),
    ("6b", &[&[(G, 1.0)], &[(Q, 0.75)], &[(S, 0.75)], &[(E, 0.75 * 0.7)]]),
    ("7", &[&[(G, 0.6)], &[(W, 1.0)]]),
    ("8", &[&[(G, 0.6)], &[(E, 0.7)]]),
];

#[derive(Clone, Debug, PartialEq)]
pub struct Combination {
    pub number: &'static str,
    pub terms: Vec<(Case, f64)>,
}

/// Which loads a structure has, and how they may act.
#[derive(Clone, Copy, Debug)]
pub struct Situation<'a> {
    pub present: &'a [Case],
    /// Cases that also act in the opposite sense.
    pub reversible: &'a [Case],
    /// Whether one load can relieve another, so that each variable load must also be left out in turn.
    pub opposed: bool,
}

pub fn reference(method: Method) -> Reference {
    clause(method.pick("5.3.1", "5.3.2"))
}

/// Every distinct combination of the cases present.
pub fn combinations(method: Method, situation: Situation) -> Vec<Combination> {
    let mut found: Vec<Combination> = Vec::new();
    // Whole combinations come first, so that a set of terms takes the number of the one that spells it out.
    for partial in [false, true].into_iter().filter(|partial| !partial || situation.opposed) {
        for (number, slots) in method.pick(&YDKT[..], &GKT[..]) {
            let sets = slots.iter().fold(vec![Vec::new()], |sets, slot| extended(&sets, slot, situation, partial));
            for terms in sets {
                if !terms.is_empty() && !found.iter().any(|known| known.terms == terms) {
                    found.push(Combination { number, terms });
                }
            }
        }
    }
    if !situation.opposed {
        let all = found.clone();
        found.retain(|combination| !all.iter().any(|other| other != combination && other.includes(combination)));
    }
    found
}

fn extended(sets: &[Vec<(Case, f64)>], slot: Slot, situation: Situation, partial: bool) -> Vec<Vec<(Case, f64)>> {
    let mut options: Vec<Option<(Case, f64)>> = Vec::new();
    for &(case, factor) in slot.iter().filter(|(case, _)| situation.present.contains(case)) {
        options.push(Some((case, factor)));
        options.extend(situation.reversible.contains(&case).then_some(Some((case, -factor))));
    }
    if options.is_empty() || (partial && slot[0].0 != G) {
        options.push(None);
    }
    sets.iter().flat_map(|set| options.iter().map(|option| set.iter().copied().chain(*option).collect())).collect()
}

impl Combination {
    /// Whether this has at least as much of every load as `other`, which then cannot govern.
    fn includes(&self, other: &Combination) -> bool {
        other.terms.iter().all(|(case, factor)| self.terms.iter().any(|(own, more)| own == case && more >= factor))
    }

    /// The combined effect; a case without one adds nothing.
    pub fn apply(&self, effect: impl Fn(Case) -> Option<Expr>) -> Expr {
        sum(self.terms.iter().filter_map(|&(case, factor)| {
            let size = factor.abs() * effect(case)?;
            Some(if factor < 0.0 { -size } else { size })
        }))
    }

    /// `(2b) 1.2G + 1.6Q`.
    pub fn label(&self) -> Text {
        let mut parts = vec![Text::from(format!("({})", self.number).as_str())];
        for (at, (case, factor)) in self.terms.iter().enumerate() {
            parts.push(
                if *factor < 0.0 {
                    " − "
                } else if at > 0 {
                    " + "
                } else {
                    " "
                }
                .into(),
            );
            parts.extend((factor.abs() != 1.0).then(|| Text::number(factor.abs())));
            parts.push(case.key().into());
        }
        Text::join("", parts)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::words::Lang;

    fn labels(method: Method, present: &[Case], reversible: &[Case], opposed: bool) -> Vec<String> {
        let situation = Situation { present, reversible, opposed };
        combinations(method, situation).iter().map(|combination| combination.label().plain(Lang::En)).collect()
    }

    #[test]
    fn loads_of_one_sense_need_only_the_combinations_that_can_govern() {
        assert_eq!(labels(Method::Ydkt, &[G, Q], &[], false), ["(1) 1.4G", "(2b) 1.2G + 1.6Q"]);
        assert_eq!(labels(Method::Gkt, &[G, Q, S], &[], false), ["(2) G + Q", "(3) G + S", "(4) G + 0.75Q + 0.75S"]);
    }

    #[test]
    fn a_load_that_relieves_is_also_left_out() {
        let found = labels(Method::Ydkt, &[G, Q, S, E], &[E], true);
        for label in ["(2b) 1.2G + 1.6Q + 0.5S", "(2b) 1.2G + 1.6Q", "(5) 1.2G + Q + 0.2S − E", "(7) 0.9G − E"] {
            assert!(found.iter().any(|known| known == label), "{label} is not in {found:?}");
        }
        assert!(labels(Method::Gkt, &[G, W], &[], true).contains(&"(7) 0.6G + W".to_owned()));
    }
}
