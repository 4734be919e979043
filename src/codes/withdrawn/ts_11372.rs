//! TS 11372, an allowable stress standard. Its nominal strengths are the allowable ones over 0.6, as the thesis compares
//! them, and it has no φ: the YDKT column repeats the allowable value, which is on the safe side.

use super::{Beam, aisi_1996, clause, eq};
use crate::calc::prelude::*;
use crate::codes::actions::{FLEXURE_X, LOCAL, SHEAR_BUCKLING, SHEAR_Y, SHEAR_YIELDING, YIELDING};

fn finish(
    sheet: &mut Sheet,
    action: Action,
    allowable: Var,
    governing: LimitState,
    at: Reference,
) -> Result<Strength, NotCovered> {
    sheet.assume(w::TS_HAS_NO_PHI);
    let nominal = sheet.step(action.nominal(), allowable / 0.6, at);
    let available = sheet.both(|sheet, method| sheet.step(action.available(method), allowable, at));
    sheet.report(Strength { action, nominal, available, governing })
}

pub fn flexure(sheet: &mut Sheet, beam: &Beam) -> Result<Strength, NotCovered> {
    if beam.hole.is_some() {
        return Err(w::TS_HAS_NO_HOLES.into());
    }
    let (channel, fy, at) = (&beam.channel, beam.fy, clause("4.4.2"));
    let (t, w, d) = (channel.thickness, channel.top.wall.flat, beam.lip.wall.flat);
    let slenderness = w / t;
    sheet.assume(w::TS_WEB_IS_WHOLE);
    sheet.covers(Text::fill(w::WIDTH_RATIO_OF, [w::FLANGE.into()]), slenderness.at_most(90.0), eq("4.39"))?;
    let screen = (15.0 + 30.0 * sqrt(beam.lip.length / channel.depth)) * sqrt(amount(235.0, &unit::MPA) / (0.8 * fy));
    let screen = sheet.step(ratio("λ_o", w::TS_SCREEN), screen, eq("4.34"));
    let limit = sheet.step(ratio("m_b", w::TS_FLANGE_LIMIT), 0.95 * sqrt(beam.e / (0.6 * fy)), eq("4.37"));
    let width = sheet
        .choose(mm("b_e,f", w::EFFECTIVE_WIDTH))
        .when(slenderness.at_most(max(screen, limit)), w, eq("4.37"))
        .when(slenderness.at_most(60.0), limit * t, eq("4.38"))
        .otherwise((limit - w / (10.0 * t) + 6.0) * t, eq("4.39"));
    let share = sheet.choose(ratio("ρ_d", w::REDUCTION_FACTOR)).when(slenderness.at_most(60.0), 1.0, eq("4.40"));
    let share = share.otherwise(1.0 - (w / (30.0 * t) - 2.0) * (1.0 - width / w), eq("4.40"));
    let losses = beam.in_flange(sheet, width, share * d, at);
    let reduced = beam.without(sheet, &losses);
    let modulus = sheet.step(mm3("W_e", w::EFFECTIVE_MODULUS), reduced.inertia / reduced.depth, at);
    let allowable = sheet.step(knm("M_em", w::TS_ALLOWABLE_MOMENT), 0.6 * fy * modulus, at);

    // Last, so that the sheet of a lip that fails still shows what the thesis printed for it.
    sheet.caption(w::ADEQUACY_OF_LIP);
    let (excess, provided) = (max(slenderness.squared() - 144.0, 0.0), beam.lip_inertia(sheet));
    let inertia =
        sheet.step(mm4("I_a", w::REQUIRED_LIP_INERTIA), max(1.84 * sqrt(&excess), 9.2) * t.pow(4.0), eq("4.35"));
    let length = sheet.step(mm("C_a", w::TS_REQUIRED_LIP), max(2.8 * excess.root(6.0), 4.8) * t, eq("4.36"));
    sheet.covers(w::LIP_INERTIA, provided.at_least(inertia), eq("4.35"))?;
    sheet.covers(Text::fill(w::LENGTH_OF, [w::LIP.into()]), beam.lip.length.at_least(length), eq("4.36"))?;
    finish(sheet, FLEXURE_X, allowable, if width.value() < w.value() { LOCAL } else { YIELDING }, at)
}

/// Whether the web may be kept whole: whether AISI 1996 finds it so in symmetric bending at the allowable stress.
pub fn web_is_whole(sheet: &mut Sheet, beam: &Beam) -> bool {
    let lambda =
        sheet.tagged("w", |sheet| aisi_1996::slenderness(sheet, beam, beam.channel.web.flat, 24.0, 0.6 * beam.fy));
    sheet.within(w::WEB_IN_BENDING, lambda.at_most(0.673), eq("3.24"))
}

pub fn shear(sheet: &mut Sheet, beam: &Beam) -> Result<Strength, NotCovered> {
    if beam.hole.is_some() {
        return Err(w::TS_HAS_NO_HOLES.into());
    }
    let (h, t, at) = (beam.channel.web.flat, beam.channel.thickness, clause("4.4.3"));
    let (slenderness, root) = (h / t, sqrt(Expr::from(beam.fy).number_in(unit::MPA)));
    let stress = sheet
        .choose(mpa("τ_em", w::TS_ALLOWABLE_SHEAR_STRESS))
        .when(
            slenderness.at_most(1450.0 / &root),
            min((409.8 * root / &slenderness).taken_as(unit::MPA), 0.4 * beam.fy),
            eq("4.41"),
        )
        .otherwise((600_000.0 / slenderness.squared()).taken_as(unit::MPA), eq("4.42"));
    let allowable = sheet.step(kn("V_em", w::TS_ALLOWABLE_SHEAR), stress * h * t, eq("4.43"));
    finish(
        sheet,
        SHEAR_Y,
        allowable,
        if stress.value() < 0.4 * beam.fy.value() { SHEAR_BUCKLING } else { SHEAR_YIELDING },
        at,
    )
}
