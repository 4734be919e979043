//! Which charts a catalog gets, and which of its profiles are on them.

use super::measures::Measures;
use crate::input::catalog::Profile;
use crate::input::charts::{Request, Strength};
use crate::input::fault::Log;
use crate::input::project::Settings;
use crate::table::Tables;
use crate::words::fold;

/// Kinds of dot that can be told apart in grey.
pub const MOST_MARKS: usize = 15;

/// Those of the chapters that the book has; or of both, if it has neither.
pub fn usual(profiles: &[Profile], settings: &Settings, tables: &Tables) -> Vec<Request> {
    let both = [Strength::Compression, Strength::Flexure];
    let has_neither = !both.iter().any(|strength| settings.wants(strength.topic()));
    let mut requests = Vec::new();
    for strength in both.into_iter().filter(|strength| has_neither || settings.wants(strength.topic())) {
        requests.push(Request::new(strength, None, false));
        if profiles.len() > 1 {
            requests.extend([false, true].map(|per_kg| Request::new(strength, Some("mass"), per_kg)));
        }
    }
    let has_spans = tables.datasets.iter().any(|data| data.name == "spans");
    requests.extend(has_spans.then(|| Request::new(Strength::Load, None, false)));
    requests
}

/// Whether `name` is the profile's, or its beginning up to the end of a size: `Z 200` is in `Z 200x65`, not in `Z 2000`.
fn is_named(profile: &Profile, name: &str) -> bool {
    let plain = |name: &str| fold(name).replace(char::is_whitespace, "").replace(['*', '×'], "x").replace(',', ".");
    let (own, name) = (plain(&profile.name), plain(name));
    let goes_on = |letter: char| letter.is_ascii_digit() || letter == '.';
    own.strip_prefix(&name).is_some_and(|rest| !(name.ends_with(goes_on) && rest.starts_with(goes_on)))
}

pub fn includes(request: &Request, profile: &Profile) -> bool {
    request.profiles.is_empty() || request.profiles.iter().any(|named| is_named(profile, &named.name))
}

/// Logs what the project asks of the catalog `name` that it does not have.
pub fn verify(name: &str, profiles: &[Profile], settings: &Settings, log: &Log) {
    for request in settings.charts.chosen.iter().flatten() {
        for named in request.profiles.iter().filter(|named| !profiles.iter().any(|it| is_named(it, &named.name))) {
            let fault = named.place.fault(format!("no profile of the catalog `{name}` is named `{}`", named.name));
            log.error(fault.suggest(&named.name, profiles.iter().map(|profile| profile.name.as_str())));
        }
        let included = profiles.iter().filter(|profile| includes(request, profile));
        let measured: Vec<_> = included.map(|profile| (profile, Measures::of(profile, settings))).collect();
        for measure in request.against.into_iter().chain(request.by.flatten()) {
            if let Some((profile, _)) = measured.iter().find(|(_, measures)| measures.get(measure).is_none()) {
                let cause =
                    format!("the chart needs `{measure}`, which {} of the catalog `{name}` lacks", profile.name);
                log.error(request.origin.place.fault(cause));
            }
        }
        let Some(by) = request.by.flatten() else { continue };
        let mut values: Vec<f64> = measured.iter().filter_map(|(_, measures)| Some(measures.get(by)?.1)).collect();
        values.sort_by(f64::total_cmp);
        values.dedup();
        if values.len() > MOST_MARKS {
            let cause =
                format!("`by` makes {} curves in the catalog `{name}`; the limit is {MOST_MARKS}", values.len());
            log.error(request.origin.place.fault(cause).hint("name fewer `profiles`, or set by = \"none\""));
        }
    }
}
