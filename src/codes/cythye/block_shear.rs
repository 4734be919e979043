//! 13.4.3: block shear, for members and connected plates alike.

use super::eq;
use crate::calc::prelude::*;
use crate::codes::actions::state;

pub const BLOCK_SHEAR: LimitState = state("block-shear", w::BLOCK_SHEAR, w::MARK_RUPTURE);
pub const FACTORS: Factors = Factors { phi: 0.75, omega: 2.00 };

#[derive(Clone, Debug)]
pub struct Block {
    pub gross_shear: Var,
    pub net_shear: Var,
    pub net_tension: Var,
    /// Ubs: 1 for uniform tension, otherwise 0.5.
    pub uniformity: Expr,
}

pub fn nominal(sheet: &mut Sheet, def: Def, block: &Block, fy: Var, fu: Var) -> Var {
    let shear = min(fixed(0.6, 2) * fu * block.net_shear, fixed(0.6, 2) * fy * block.gross_shear);
    sheet.step(def, shear + &block.uniformity * fu * block.net_tension, eq("13.19"))
}
