//! G5 and G6: web crippling.

use super::limits::Applicability;
use super::{Member, clause, eq, table};
use crate::calc::prelude::*;
use crate::codes::actions::state;
use crate::section::channel::{Channel, Family};

pub const BEARING: Action =
    Action { key: "web_crippling", name: w::WEB_CRIPPLING, letter: "R", axis: "", factor_tag: "w", unit: unit::KN };
const CRIPPLING: LimitState = state("web-crippling", w::WEB_CRIPPLING, w::MARK_CRIPPLING);

/// End or interior; one flange loaded, or two.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    Eof,
    Iof,
    Etf,
    Itf,
}

impl Case {
    pub const NAMES: [(&'static str, Case); 4] =
        [("EOF", Case::Eof), ("IOF", Case::Iof), ("ETF", Case::Etf), ("ITF", Case::Itf)];

    pub fn name(self) -> &'static Word {
        [w::CASE_EOF, w::CASE_IOF, w::CASE_ETF, w::CASE_ITF][self as usize]
    }
}

/// In mm.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bearing {
    pub case: Case,
    pub length: f64,
    /// Whether the flange is fastened to the support.
    pub fastened: bool,
    /// From the bearing's edge to the member's end.
    pub overhang: Option<f64>,
    /// From the bearing's edge to the nearest hole's.
    pub hole_distance: Option<f64>,
}

/// C, CR, CN, Ch, Ω, φ and the greatest R/t; for each of the four cases.
type Coefficients = [f64; 7];

const EOF_LIPPED: Coefficients = [4.0, 0.14, 0.35, 0.02, 1.75, 0.85, 9.0];
const IOF_LIPPED: Coefficients = [13.0, 0.23, 0.14, 0.01, 1.65, 0.90, 5.0];
const ETF_UNFASTENED: Coefficients = [13.0, 0.32, 0.05, 0.04, 1.65, 0.90, 3.0];
const ITF_UNFASTENED: Coefficients = [24.0, 0.52, 0.15, 0.001, 1.90, 0.80, 3.0];
const C_FASTENED: [Coefficients; 4] =
    [EOF_LIPPED, IOF_LIPPED, [7.5, 0.08, 0.12, 0.048, 1.75, 0.85, 12.0], [20.0, 0.10, 0.08, 0.031, 1.75, 0.85, 12.0]];
const Z_FASTENED: [Coefficients; 4] = [
    EOF_LIPPED,
    [13.0, 0.23, 0.14, 0.01, 1.65, 0.90, 5.5],
    [9.0, 0.05, 0.16, 0.052, 1.75, 0.85, 12.0],
    [24.0, 0.07, 0.07, 0.04, 1.85, 0.80, 12.0],
];
const C_UNFASTENED: [Coefficients; 4] =
    [[4.0, 0.14, 0.35, 0.02, 1.85, 0.80, 5.0], IOF_LIPPED, ETF_UNFASTENED, ITF_UNFASTENED];
const Z_UNFASTENED: [Coefficients; 4] =
    [[5.0, 0.09, 0.02, 0.001, 1.80, 0.85, 5.0], IOF_LIPPED, ETF_UNFASTENED, ITF_UNFASTENED];
const PLAIN: [Coefficients; 4] = [
    [4.0, 0.40, 0.60, 0.03, 1.80, 0.85, 2.0],
    [13.0, 0.32, 0.10, 0.01, 1.80, 0.85, 1.0],
    [2.0, 0.11, 0.37, 0.01, 2.00, 0.75, 1.0],
    [13.0, 0.47, 0.25, 0.04, 1.90, 0.80, 1.0],
];
const BACK_TO_BACK: [Coefficients; 4] = [
    [10.0, 0.14, 0.28, 0.001, 2.00, 0.75, 5.0],
    [20.5, 0.17, 0.11, 0.001, 1.75, 0.85, 3.0],
    [15.5, 0.09, 0.08, 0.04, 2.00, 0.75, 3.0],
    [36.0, 0.14, 0.08, 0.04, 2.00, 0.75, 3.0],
];

#[derive(Clone, Copy, Debug)]
pub struct Crippling {
    pub strength: Strength,
    pub length: Var,
    /// Whether the limits of its table, and of Table B4.1-1, are met.
    pub applicability: Applicability,
}

struct Web<'a> {
    member: &'a Member,
    channel: &'a Channel,
    bearing: Bearing,
    length: Var,
}

pub fn strength(sheet: &mut Sheet, member: &Member, bearing: Bearing) -> Result<Crippling, NotCovered> {
    let (channel, mut applicability) =
        (member.channel.as_ref().ok_or(w::CRIPPLING_ONLY_CHANNELS)?, member.applicability.clone()?);
    let (h, t, case) = (channel.web.flat, channel.thickness, bearing.case);
    sheet.note(Text::join(
        "; ",
        [case.name().into(), if bearing.fastened { w::FASTENED } else { w::UNFASTENED }.into()],
    ));
    let length = sheet.input(mm("N", w::BEARING_LENGTH), bearing.length);
    let web = Web { member, channel, bearing, length };
    let (row, at) = web.row(case)?;
    sheet.covers(w::BEARING_LENGTH, length.at_least(amount(19.0, &unit::MM)), clause("G5"))?;
    sheet.covers(Text::fill(w::WIDTH_RATIO_OF, [w::WEB.into()]), (h / t).at_most(200.0), at)?;
    applicability.test(sheet, w::BEARING_TO_THICKNESS.into(), (length / t).at_most(210.0), at);
    applicability.test(
        sheet,
        w::BEARING_TO_WEB.into(),
        (length / h).at_most(fixed(if member.pair.is_some() { 1.0 } else { 2.0 }, 1)),
        at,
    );
    applicability.test(sheet, w::RADIUS_TO_THICKNESS.into(), (channel.radius / t).at_most(row[6]), at);
    if row == C_FASTENED[Case::Itf as usize] {
        applicability.test(sheet, w::DEPTH.into(), channel.depth.at_least(amount(110.0, &unit::MM)), at);
    }
    let overhang =
        bearing.overhang.map(|overhang| sheet.input_in(mm("L_o", w::OVERHANG), overhang, Domain::NotNegative));
    if matches!(case, Case::Iof | Case::Itf) {
        let least = if case == Case::Itf && bearing.fastened { 2.5 } else { 1.5 };
        match overhang {
            Some(overhang) => sheet.covers(w::OVERHANG, overhang.at_least(least * h), at)?,
            None => sheet.assume(Text::fill(w::OVERHANG_ASSUMED, [Text::number(least)])),
        }
    }

    let mut nominal = Expr::from(web.nominal(sheet, "R_w", row));
    let is_helpful = |overhang: &Var| {
        case == Case::Eof
            && member.pair.is_none()
            && sheet.decide(w::OVERHANG, (*overhang / h).between(0.5, 1.5).and((h / t).at_most(154.0)), clause("G5"))
    };
    if let Some(overhang) = overhang.filter(is_helpful) {
        let gain = sheet.step(
            ratio("α_o", w::OVERHANG_FACTOR),
            max(1.34 * (overhang / h).pow(0.26) / (0.009 * (h / t) + 0.3), 1.0),
            eq("G5-3"),
        );
        nominal = min(gain * nominal, web.nominal(sheet, "R_w,IOF", web.row(Case::Iof)?.0));
    }
    let nominal = member.count() * web.at_a_hole(sheet)? * nominal;
    let nominal = sheet.step(BEARING.nominal(), nominal, clause("G5"));
    let (factors, at) = applicability.factors(Factors { phi: row[5], omega: row[4] }, at);
    let strength = sheet.strength(BEARING, (nominal, CRIPPLING), factors, at)?;
    Ok(Crippling { strength, length, applicability })
}

impl Web<'_> {
    /// A plain flange has rows only for being unfastened, which then serve for both.
    fn row(&self, case: Case) -> Result<(Coefficients, Reference), NotCovered> {
        let is_lipped = self.channel.flanges().all(|flange| flange.lip.is_some());
        let (fastened, at) = (self.bearing.fastened && is_lipped, case as usize);
        Ok(match (self.member.pair.is_some(), self.channel.family) {
            (true, _) if !is_lipped && matches!(case, Case::Etf | Case::Itf) => return Err(w::NO_CRIPPLING_ROW.into()),
            (true, _) if fastened && case == Case::Iof => {
                (std::array::from_fn(|column| if column == 6 { 5.0 } else { BACK_TO_BACK[at][column] }), table("G5-1"))
            }
            (true, _) => (BACK_TO_BACK[at], table("G5-1")),
            (false, Family::C) => (
                if fastened {
                    C_FASTENED
                } else if is_lipped {
                    C_UNFASTENED
                } else {
                    PLAIN
                }[at],
                table("G5-2"),
            ),
            (false, Family::Z) => (
                if fastened {
                    Z_FASTENED
                } else if is_lipped {
                    Z_UNFASTENED
                } else {
                    PLAIN
                }[at],
                table("G5-3"),
            ),
        })
    }

    fn nominal(&self, sheet: &mut Sheet, symbol: &'static str, [c, cr, cn, ch, ..]: Coefficients) -> Var {
        let (channel, t) = (self.channel, self.channel.thickness);
        let terms = (1.0 - cr * sqrt(channel.radius / t))
            * (1.0 + cn * sqrt(self.length / t))
            * (1.0 - ch * sqrt(channel.web.flat / t));
        sheet.step(kn(symbol, w::STRENGTH_OF_WEB), c * t.squared() * self.member.steel.fy * terms, eq("G5-1"))
    }

    /// Rc of G6; a literal 1 without holes in the web.
    fn at_a_hole(&self, sheet: &mut Sheet) -> Result<Expr, NotCovered> {
        let Some(holes) = &self.member.holes else { return Ok(number(1.0)) };
        let (at, h) = (clause("G6"), self.channel.web.flat);
        let row = holes.in_c_web(sheet, self.member, at)?;
        row.clear_of_end(sheet, self.channel.depth.into(), at)?;
        if self.bearing.hole_distance.is_none() {
            sheet.assume(w::HOLE_BESIDE_BEARING);
        }
        let distance = sheet.input_in(
            mm("x_h", w::HOLE_TO_BEARING),
            self.bearing.hole_distance.unwrap_or(0.0),
            Domain::NotNegative,
        );
        let (least_bearing, factor, equation) = match self.bearing.case {
            Case::Eof => (25.4, 1.01 - 0.325 * row.depth / h + 0.083 * distance / h, "G6-1"),
            Case::Iof => (76.2, fixed(0.9, 2) - 0.047 * row.depth / h + 0.053 * distance / h, "G6-2"),
            _ => return Err(w::HOLES_ONE_FLANGE_ONLY.into()),
        };
        sheet.covers(w::BEARING_LENGTH, self.length.at_least(amount(least_bearing, &unit::MM)), at)?;
        Ok(sheet.step(ratio("R_c", w::HOLE_REDUCTION), min(factor, 1.0), eq(equation)).into())
    }
}
