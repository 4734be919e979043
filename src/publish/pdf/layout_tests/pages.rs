//! What must hold for every laid-out page.

use std::collections::HashSet;
use std::fs;

use typst::layout::{Frame, FrameItem, Point, Transform};
use typst::text::{FontStyle, FontWeight};
use typst::visualize::Paint;

use crate::publish::pdf::world::Layout;
use crate::words::Lang;

const MM: f64 = 72.0 / 25.4;

/// The side margins of the templates, less what an overhanging comma may take.
const MARGIN: f64 = 18.0 * MM - 3.0;

/// Only the footer and a last line's subscripts stand in the bottom margin, and nothing at the very edge.
const BOTTOM_MARGIN: f64 = 20.0 * MM - 3.0;
const EDGE: f64 = 5.0 * MM;
const FOOTER_SIZE: f64 = 7.5;

/// A run of text, and its box as left, top, right, bottom.
struct Run {
    text: String,
    bounds: [f64; 4],
    size: f64,
    has_missing_glyph: bool,
    /// Neither black nor grey.
    is_coloured: bool,
    is_emphatic: bool,
}

fn runs(frame: &Frame, outer: Transform, found: &mut Vec<Run>) {
    for (at, item) in frame.items() {
        let placed = outer.pre_concat(Transform::translate(at.x, at.y));
        match item {
            FrameItem::Group(group) => runs(&group.frame, placed.pre_concat(group.transform), found),
            FrameItem::Text(text) => {
                let [a, b] = [Point::with_y(-0.66 * text.size), Point::with_x(text.width())]
                    .map(|corner| corner.transform(placed));
                let variant = text.font.info().variant;
                found.push(Run {
                    text: text.text.to_string(),
                    bounds: [a.x.min(b.x), a.y.min(b.y), a.x.max(b.x), a.y.max(b.y)].map(|length| length.to_pt()),
                    size: text.size.to_pt(),
                    has_missing_glyph: text.glyphs.iter().any(|glyph| glyph.id == 0),
                    is_coloured: matches!(&text.fill, Paint::Solid(colour) if {
                        let [red, _, blue, _] = colour.to_vec4_u8();
                        red != blue
                    }),
                    is_emphatic: variant.weight > FontWeight::REGULAR || variant.style != FontStyle::Normal,
                });
            }
            _ => {}
        }
    }
}

/// The last line of a page, if it is a heading of any rank or the head of a side-by-side block.
fn stranded(body: &[&Run]) -> Option<String> {
    let lowest = body.iter().map(|run| run.bounds[3]).reduce(f64::max)?;
    let line: Vec<&&Run> = body.iter().filter(|run| run.bounds[3] > lowest - 4.0).collect();
    let text: String = line.iter().map(|run| run.text.as_str()).collect();
    let is_heading = line.iter().all(|run| run.is_coloured) || ["YDKTGKT", "LRFDASD"].contains(&text.as_str());
    // Entries of the contents have leaders, and a verdict may wrap to a line of its own.
    let is_other =
        ["..", "UYGUN", "ADEQUATE", "SAĞLANMIYOR", "NOT MET"].iter().any(|part| text.to_uppercase().contains(part));
    (is_heading && !is_other && line.iter().any(|run| run.is_emphatic)).then_some(text)
}

fn faults(found: &[Run], width: f64, height: f64) -> Vec<String> {
    let (mut faults, mut body) = (Vec::new(), Vec::new());
    // A cover has no footer, and may use its place.
    let is_cover = !found.iter().any(|run| run.size == FOOTER_SIZE && run.bounds[1] > height - BOTTOM_MARGIN);
    for run in found.iter().filter(|run| !run.text.trim().is_empty()) {
        let [left, top, right, bottom] = run.bounds;
        let lowest = height - if is_cover || run.size == FOOTER_SIZE { EDGE } else { BOTTOM_MARGIN };
        if run.has_missing_glyph {
            faults.push(format!("no glyph for part of `{}`", run.text));
        }
        if left < MARGIN || right > width - MARGIN || top < EDGE || bottom > lowest {
            faults.push(format!("`{}` passes the margin", run.text));
        }
        body.extend((!is_cover && bottom <= height - BOTTOM_MARGIN).then_some(run));
    }
    faults.extend(stranded(&body).map(|text| format!("`{text}` is stranded at the foot")));

    // Digits and letters keep to their boxes, as roots, accents and brackets do not.
    let mut solid: Vec<&Run> = found.iter().filter(|run| run.text.contains(char::is_alphanumeric)).collect();
    solid.sort_by(|a, b| a.bounds[1].total_cmp(&b.bounds[1]));
    for (at, a) in solid.iter().enumerate() {
        let overlap =
            |b: &Run, axis: usize| a.bounds[axis + 2].min(b.bounds[axis + 2]) - a.bounds[axis].max(b.bounds[axis]);
        let has_digit = |run: &Run| run.text.contains(|letter: char| letter.is_ascii_digit());
        // A script may tuck under a letter's overhang.
        let allowed = |b: &Run| if has_digit(a) && has_digit(b) { 1.0 } else { 0.25 * a.size.max(b.size) };
        let mut level = solid[at + 1..].iter().take_while(|b| b.bounds[1] < a.bounds[3]);
        if let Some(b) = level.find(|b| overlap(b, 0).min(overlap(b, 1)) > allowed(b)) {
            faults.push(format!("`{}` collides with `{}`", a.text, b.text));
        }
    }
    faults
}

/// Checks every page, and gives each one's text with a line for each run.
pub fn sound(layout: &Layout, name: &str) -> Vec<String> {
    assert_eq!(layout.warnings, [], "{name}");
    let (mut texts, mut all) = (Vec::new(), Vec::new());
    for (number, page) in (1..).zip(layout.pages.pages()) {
        let mut found = Vec::new();
        runs(&page.frame, Transform::identity(), &mut found);
        let own = faults(&found, page.frame.width().to_pt(), page.frame.height().to_pt());
        all.extend(own.into_iter().map(|fault| format!("page {number}: {fault}")));
        texts.push(found.into_iter().map(|run| run.text + "\n").collect());
    }
    assert!(all.is_empty(), "{name}:\n{}", all.join("\n"));
    texts
}

fn words(text: &str) -> impl Iterator<Item = String> {
    let long = text.split(|letter: char| !letter.is_alphabetic()).filter(|word| word.chars().count() > 3);
    long.map(|word| word.replace('İ', "i").to_lowercase())
}

fn vocabulary(lang: Lang) -> HashSet<String> {
    let files = fs::read_dir(format!("words/{}", lang.code())).unwrap();
    let tables = files.map(|file| fs::read_to_string(file.unwrap().path()).unwrap().parse::<toml::Table>().unwrap());
    tables.flatten().flat_map(|(_, text)| words(text.as_str().unwrap()).collect::<Vec<_>>()).collect()
}

/// No word that only the other language's labels use, nor in English a Turkish letter, except in the `proper` names.
pub fn assert_language(pages: &[String], lang: Lang, proper: &[&str]) {
    let (own, other) = (vocabulary(lang), vocabulary(if lang == Lang::Tr { Lang::En } else { Lang::Tr }));
    let mut known: HashSet<String> = proper.iter().flat_map(|name| words(name)).chain(own).collect();
    let mut foreign = Vec::new();
    for (number, page) in (1..).zip(pages) {
        for word in words(page) {
            let is_turkish = word.contains(['ç', 'ğ', 'ı', 'ö', 'ş', 'ü']);
            if (other.contains(&word) || (lang == Lang::En && is_turkish)) && known.insert(word.clone()) {
                foreign.push(format!("{word} (page {number})"));
            }
        }
    }
    assert!(foreign.is_empty(), "in the `{}` edition: {}", lang.code(), foreign.join(", "));
}
