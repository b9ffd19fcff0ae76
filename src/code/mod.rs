//! Code provisions by edition. Each is a formula that cites its clause; `docs/provisions.md` says how far each
//! was verified.

pub mod clause;
mod columns;
mod development;
mod flexure;
mod loads;
mod one_way;
mod punching;
mod service;
mod shear;
mod two_way;

pub use clause::Clause;
pub use columns::Confinement;
pub use flexure::{CRUSHING_STRAIN, STRESS_BLOCK, bar_area, steel_modulus};
pub use loads::Combination;
pub use one_way::{Continuity, Family};

pub use two_way::{EndSpan, Station};

use crate::model::Edition;

impl Edition {
    fn is_saudi(self) -> bool {
        matches!(self, Self::Sbc07 | Self::Sbc18)
    }

    /// This edition's number for `clause`; empty where it has none that could be verified.
    pub fn at(self, clause: Clause) -> &'static str {
        match self {
            Self::Sbc07 => clause.sbc07,
            Self::Sbc18 | Self::Aci14 => clause.aci14,
            Self::Aci19 => clause.aci19,
        }
    }
}

#[cfg(test)]
mod tests;
