//! Research proposals for beams with holes, as R. Oruç (KSÜ Mühendislik Bilimleri Dergisi 28(2), 2025) prints them.
//! They have no φ or Ω, and never enter a verdict.

use super::direct::{BEAM_LIMIT, LOCAL_LIMIT, curve, local_curve};
use crate::calc::prelude::*;

const PAPER: Reference = Reference::clause("Oruç 2025", "");

/// Of a laterally braced beam.
#[derive(Clone, Copy, Debug)]
pub struct Moments {
    pub gross_yield: Var,
    pub net_yield: Var,
    pub local: Var,
    pub distortional: Var,
}

pub fn compare(sheet: &mut Sheet, moments: Moments) {
    let Moments { gross_yield: my, net_yield: net, local: mcrl, distortional: mcrd } = moments;
    let (lambda_l, lambda_d) = (sqrt(my / mcrl), sqrt(my / mcrd));
    let def = |symbol: &'static str, authors: &str| knm(symbol, authors);
    sheet.subheading(w::RESEARCH_VARIANTS);
    let rows = sheet.unprinted(|sheet| {
        let stressing = super::elastic::ACTIONS[1].1;
        let standard = sheet.tagged("S100", |sheet| {
            [
                super::direct::local(sheet, stressing, my, mcrl, Some(net)),
                super::direct::distortional(sheet, stressing, my, mcrd, Some(net)),
            ]
        });
        let moen_local = sheet
            .choose(def("M_nl,MS", "Moen, Schafer"))
            .when(lambda_l.at_most(LOCAL_LIMIT), net, PAPER)
            .otherwise(min(local_curve(mcrl, my), net), PAPER);
        let first = sheet.step(ratio("λ_d1,MS", "Moen, Schafer"), BEAM_LIMIT * net / my, PAPER);
        let second =
            sheet.step(ratio("λ_d2,MS", "Moen, Schafer"), BEAM_LIMIT * (1.7 * (my / net).pow(1.7) - 0.7), PAPER);
        let at_second = curve(0.22, (1.0 / second).pow(0.5)) * my;
        let moen = sheet
            .choose(def("M_nd,MS", "Moen, Schafer"))
            .when(lambda_d.at_most(first), net, PAPER)
            .when(lambda_d.at_most(second), net - (net - at_second) * (&lambda_d - first) / (second - first), PAPER)
            .otherwise(curve(0.22, (mcrd / my).pow(0.6)) * my, PAPER);
        let mut local = |symbol: &'static str, authors: &str, limit: f64, coefficient: f64, exponent: f64| {
            sheet
                .choose(def(symbol, authors))
                .when(lambda_l.at_most(limit), net, PAPER)
                .otherwise(curve(coefficient, (mcrl / my).pow(exponent)) * my, PAPER)
        };
        let (wang, oruc) =
            (local("M_nl,WY", "Wang, Young", 0.936, 0.04, 0.32), local("M_nl,O", "Oruç", 0.6, 0.2, 0.63));
        let root = (mcrl / net).pow(0.5);
        let chandramohan = [
            sheet
                .choose(def("M_nl,C", "Chandramohan"))
                .when(sqrt(net / mcrl).at_most(LOCAL_LIMIT), net, PAPER)
                .otherwise((1.81 - 0.9 * &root) * root * net, PAPER),
            sheet
                .choose(def("M_nd,C", "Chandramohan"))
                .when(sqrt(net / mcrd).at_most(0.873), net, PAPER)
                .otherwise((1.2 - 0.99 * (net / mcrd).pow(0.06)) * net, PAPER),
        ];
        [
            ("AISI S100-16", standard.map(Some)),
            ("Moen, Schafer 2010 †", [Some(moen_local), Some(moen)]),
            ("Wang, Young 2017 †", [Some(wang), None]),
            ("Oruç 2025 †", [Some(oruc), None]),
            ("Chandramohan 2025 ‡", chandramohan.map(Some)),
        ]
    });
    sheet.note(w::VARIANTS_NOTE);
    sheet.grid(Grid {
        corner: w::PROPOSAL.into(),
        columns: ["M_nl", "M_nd"].map(|symbol| (Text::symbol(symbol), unit::KNM)).into(),
        rows: rows.map(|(name, cells)| (name.into(), cells.into())).into(),
        totalled: false,
    });
}
