//! Keys that a member may have, but that its section or its standard has no use for.

use crate::input::fields::Fields;
use crate::section::Shape;
use crate::section::rolled::Sizes;

/// Only the rules of AISI S100-16 for flat-sided sections take these.
const FLAT_SIDED: [&str; 10] = [
    "method",
    "convention",
    "kphi",
    "Lm",
    "beta",
    "end_moment_ratio",
    "cold_work",
    "inelastic_reserve",
    "service_stress",
    "compare_variants",
];

/// Leaving out an option is safe and gets a warning, since it may come from defaults that many members share. Leaving
/// out a given value may not be safe, and is an error.
pub fn report(fields: &Fields, shape: &Shape, is_withdrawn: bool) {
    let (place, options, values): (_, Vec<&'static str>, &[&'static str]) = match shape {
        _ if is_withdrawn => (
            "under a withdrawn standard",
            [&FLAT_SIDED[..], &["wall", "An", "bearing", "analysis", "Cb", "CTF", "Lby", "Lbt"]].concat(),
            &["given", "properties", "net"],
        ),
        Shape::Rolled(Sizes::Pipe { .. }) => {
            ("for a round tube", [&FLAT_SIDED[..], &["stiffener_spacing", "bearing"]].concat(), &["given"])
        }
        Shape::Rolled(_) => ("for a hollow section, whose grade includes it", vec!["cold_work"], &[]),
        _ => ("except for a hollow section", vec!["wall"], &[]),
    };
    for given in options.into_iter().filter_map(|key| fields.get(key)) {
        fields.log.warn(given.fault(format!("has no effect {place}")));
    }
    for given in values.iter().filter_map(|key| fields.get(key)) {
        fields.log.error(given.fault(format!("cannot be used {place}")));
    }
}
